//! A column's header: a name, and perhaps a unit.

use rc_core::Text;
use rc_core::input::spelling::{normalise, unknown_unit};
use rc_core::units::{Dimension, Unit};

const DIMENSIONS: [Dimension; 14] = [
    Dimension::Percent,
    Dimension::Length,
    Dimension::Opening,
    Dimension::Area,
    Dimension::Stress,
    Dimension::Force,
    Dimension::ForcePerLength,
    Dimension::Moment,
    Dimension::Stiffness,
    Dimension::Time,
    Dimension::Concentration,
    Dimension::Diffusivity,
    Dimension::Rate,
    Dimension::RootRate,
];

/// Units that are not converted. They are known so that they are refused rather than taken for part of a name.
const OTHER_UNITS: &[&str] =
    &["s", "sec", "ms", "us", "μs", "hz", "v", "mv", "mv/v", "kg", "t", "ton", "tons", "dan", "pa", "gal", "με", "°c"];

#[derive(Clone, Debug, Default)]
pub(crate) struct Heading {
    /// In lower case, with underscores between its words.
    pub(crate) key: String,
    pub(crate) unit: Option<String>,
}

impl Heading {
    /// Reads `Clear span [m]`, `clear_span (m)`, `clear span m` or `clear_span/m`.
    pub(crate) fn parse(header: &str) -> Self {
        let plain = normalise(header);
        let bracketed =
            plain.strip_suffix([']', ')', '】', '〕']).and_then(|open| open.rsplit_once(['[', '(', '【', '〔']));
        let trailing = || {
            let splits = plain.match_indices([' ', '_', '/', ',']).map(|(at, _)| (&plain[..at], &plain[at + 1..]));
            splits.take(16).find(|(name, unit)| !name.is_empty() && is_unit(unit))
        };
        let (name, unit) =
            bracketed.or_else(trailing).map_or((plain.as_str(), None), |(name, unit)| (name, Some(unit)));
        Self { key: key_of(name), unit: unit.map(str::trim).filter(|unit| !is_no_unit(unit)).map(str::to_owned) }
    }

    /// The unit that it names, if it names any.
    pub(crate) fn unit_of(&self, dimension: Dimension) -> Result<Option<Unit>, Text> {
        self.unit
            .as_deref()
            .map(|name| dimension.unit_named(name).ok_or_else(|| unknown_unit(name, dimension)))
            .transpose()
    }
}

/// Words in lower case with underscores between them.
pub(crate) fn key_of(name: &str) -> String {
    let lower = normalise(name).to_lowercase();
    let words = lower.split(|c: char| c.is_whitespace() || "_-.,:#".contains(c));
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
}

pub(crate) fn is_unit(word: &str) -> bool {
    (1..24).contains(&word.len())
        && (OTHER_UNITS.contains(&normalise(word).to_lowercase().as_str())
            || DIMENSIONS.iter().any(|dimension| dimension.unit_named(word).is_some()))
}

fn is_no_unit(word: &str) -> bool {
    matches!(word, "" | "-" | "--" | "―" | "ー")
}

/// Whether a word says that units follow it.
pub(crate) fn is_unit_label(word: &str) -> bool {
    ["unit", "units", "y_unit_label", "単位", "einheit", "unité", "unidad"].contains(&key_of(word).as_str())
}

/// A cell in a row of units, without its brackets; empty for none.
pub(crate) fn unit_in(cell: &str) -> String {
    lone_unit(cell).unwrap_or_else(|| normalise(cell))
}

/// The unit in a cell of a row of units, empty for none; `None` if the cell is anything else.
pub(crate) fn lone_unit(cell: &str) -> Option<String> {
    let plain = normalise(cell);
    let bracketed = plain.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')']));
    match bracketed.unwrap_or(&plain).trim() {
        word if is_no_unit(word) => Some(String::new()),
        word => (bracketed.is_some() || is_unit(word)).then(|| word.to_owned()),
    }
}

/// A header with the unit that stands below it.
pub(crate) fn with_unit(header: &str, unit: &str) -> String {
    let is_repeated = || Heading::parse(header).unit.as_deref() == Some(unit);
    if unit.is_empty() || is_repeated() { header.to_owned() } else { format!("{header} [{unit}]") }
}
