//! The record of a test under sway: drift or displacement, and perhaps the load.

use std::path::Path;

use rc_core::response::GREATEST_DRIFT;
use rc_core::units::Dimension::{self, Force, Length, Percent};
use rc_core::units::UnitSystem;
use rc_core::{Text, text};

use super::columns::{self, is_bookkeeping, says};
use super::doubts::Doubts;
use super::layout::{Channel, Layout, Record};
use super::{Loaded, Progress};
use crate::disk::in_file;
use crate::limits::RECORD_ROWS;
use crate::table::heading::Heading;

/// Words that name each column, the surest first.
const SWAY: &[&[&str]] = &[
    &["drift", "変形角", "部材角"],
    &["displacement", "disp", "deflection", "deformation", "変位", "たわみ"],
    &["r", "rotation", "delta", "δ", "stroke"],
];
const LOAD: &[&[&str]] = &[&["shear", "せん断", "水平力"], columns::LOAD, &["v", "q", "p", "f", "h"]];
const NEITHER: &[&str] = &["axial", "vertical", "軸", "鉛直"];
/// A record that stays below this drift was more likely written in radians.
const LEAST_LIKELY_DRIFT: f64 = 0.0015;

/// A history of sway.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sway {
    /// `[drift, shear]`. The shears are zeros if the record has no load.
    pub points: Vec<[f64; 2]>,
    /// Whether the record has a column of load.
    pub has_load: bool,
    /// Whether the drifts are displacements over the height.
    pub is_displacement: bool,
}

/// Reads a drift in % or a displacement in mm over `height`, and any load in kN, unless the header says otherwise.
pub fn load_drift(path: &Path, height: f64) -> Result<Loaded<Sway>, Text> {
    read(path, height).map_err(|cause| in_file(path, cause))
}

/// Whether a record's header names both a drift or a displacement, and a load.
pub fn is_load_drift(path: &Path) -> bool {
    let names_both = |record: Record<'_>| {
        let headings = headings(&record.layout);
        [&SWAY[..2], LOAD].iter().all(|names| names.iter().any(|words| headings.iter().any(|it| says(it, words))))
    };
    Record::open(path, 1, &Progress::default()).is_ok_and(names_both)
}

fn headings(layout: &Layout) -> Vec<Heading> {
    layout.headers.iter().map(|header| Heading::parse(header)).collect()
}

fn is_in(heading: &Heading, dimension: Dimension) -> bool {
    matches!(heading.unit_of(dimension), Ok(Some(_)))
}

/// The columns of the sway and of any load: by name, then by unit, or without a header by place.
fn choose(headings: &[Heading]) -> Option<(usize, Option<usize>)> {
    if headings.iter().all(|heading| heading.key.is_empty() && heading.unit.is_none()) {
        return (headings.len() <= 2).then(|| (0, (headings.len() == 2).then_some(1)));
    }
    let find = |names: &[&[&str]], own: &[Dimension], other: &[Dimension]| {
        let has = |at: usize, dimensions: &[Dimension]| dimensions.iter().any(|it| is_in(&headings[at], *it));
        let is_free = |&at: &usize| !is_bookkeeping(&headings[at]) && !says(&headings[at], NEITHER) && !has(at, other);
        let free = || (0..headings.len()).filter(is_free);
        let named = names.iter().map(|words| free().filter(|&at| says(&headings[at], words)).collect::<Vec<_>>());
        named.chain([free().filter(|&at| has(at, own)).collect()]).find(|found| !found.is_empty()).unwrap_or_default()
    };
    match (&find(SWAY, &[Percent, Length], &[Force])[..], &find(LOAD, &[Force], &[Percent, Length])[..]) {
        ([sway], []) => Some((*sway, None)),
        ([sway], [load]) if sway != load => Some((*sway, Some(*load))),
        _ => None,
    }
}

fn read(path: &Path, height: f64) -> Result<Loaded<Sway>, Text> {
    let progress = Progress::default();
    let mut record = Record::open(path, 1, &progress)?;
    let (layout, headings) = (&record.layout, headings(&record.layout));
    let (sway, load) = choose(&headings).ok_or_else(|| {
        text!("It is not clear which columns hold the drift and the load. Head them “drift [%]” or “displacement [mm]”, and “shear [kN]”")
    })?;
    let heading = &headings[sway];
    let is_named_so = says(heading, SWAY[1]) && !says(heading, SWAY[0]) && heading.unit.is_none();
    let is_displacement = is_in(heading, Length) || is_named_so;
    let mut channels = Vec::new();
    for (column, dimension) in
        [(sway, if is_displacement { Length } else { Percent })].into_iter().chain(load.zip(Some(Force)))
    {
        let named = headings[column].unit_of(dimension).map_err(|cause| layout.header_fault(column, cause))?;
        let unit = named.unwrap_or(dimension.unit(UnitSystem::Si));
        if named.is_none() && layout.unit_written(column).is_empty() {
            let guess = text!("It has no unit, and was read in {unit}", unit = unit.symbol());
            record.warnings.push(layout.header_fault(column, guess));
        }
        channels.push(Channel { column, dimension, unit });
    }
    let (mut points, mut doubts) = (Vec::new(), [Doubts::default(), Doubts::default()]);
    let (layout, mut warnings) = record.rows(RECORD_ROWS, &progress, |layout, row| {
        let numbers = layout.numbers(row, &channels)?;
        doubts.iter_mut().zip(&numbers).for_each(|(doubts, number)| doubts.see(row.number, *number));
        let drift = if is_displacement { numbers[0] / height } else { numbers[0] };
        if drift.abs() > GREATEST_DRIFT {
            let cause = text!("No member stands at a drift of {drift}. Check the unit", drift = Percent.of(drift));
            return Err(layout.cell_fault(row, sway, cause));
        }
        points.push([drift, numbers.get(1).copied().unwrap_or(0.0)]);
        Ok(())
    })?;
    for (doubts, channel) in doubts.iter().zip(channels) {
        warnings.extend(doubts.spikes(&layout.view, |value| channel.unit.express(value)));
    }
    if heading.unit.is_none() && points.iter().all(|point| point[0].abs() < LEAST_LIKELY_DRIFT) {
        warnings.push(text!("The drifts are very small. If they are in radians, head them “drift [rad]”"));
    }
    Ok(Loaded::new(Sway { points, has_load: load.is_some(), is_displacement }, warnings))
}
