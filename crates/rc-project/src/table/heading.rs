//! A column's header: a name, and perhaps a unit.

use rc_core::Text;
use rc_core::input::spelling::{normalise, unknown_unit};
use rc_core::units::{Dimension, Unit};

const DIMENSIONS: [Dimension; 8] = [
    Dimension::Percent,
    Dimension::Opening,
    Dimension::Area,
    Dimension::Stress,
    Dimension::Force,
    Dimension::ForcePerLength,
    Dimension::Moment,
    Dimension::Stiffness,
];

/// Units that are not converted. They are known so that they are refused rather than taken for part of a name.
const OTHER_UNITS: &[&str] = &[
    "s", "sec", "ms", "v", "mv", "in", "inch", "ft", "lb", "lbs", "lbf", "kip", "kips", "psi", "ksi", "kg", "t", "ton",
    "mn", "dan", "pa", "kpa", "micron", "microns",
];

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
    word.len() < 24
        && (OTHER_UNITS.iter().any(|unit| unit.eq_ignore_ascii_case(word.trim()))
            || DIMENSIONS.iter().any(|dimension| dimension.unit_named(word).is_some()))
}

fn is_no_unit(word: &str) -> bool {
    matches!(word, "" | "-")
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
