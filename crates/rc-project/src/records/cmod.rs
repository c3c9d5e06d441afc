//! The record of a notched-beam test: load against crack mouth opening displacement.

use std::path::Path;

use rc_core::units::Dimension;
use rc_core::{Text, text};

use super::columns::{self, says};
use super::doubts::Doubts;
use super::layout::{Channel, Record};
use super::shape::Shape;
use super::{Loaded, Progress};
use crate::disk::in_file;
use crate::limits::RECORD_ROWS;
use crate::table::heading::Heading;

/// Words that name each column, the surest first.
const OPENING: &[&[&str]] = &[&["cmod"], &["cod", "opening", "crack", "clip", "開口"]];
const LOAD: &[&[&str]] = &[columns::LOAD, &["p", "f", "kraft", "last"]];
const NEITHER: &[&str] = &["time", "index", "no", "step", "時間", "時刻"];
const DEFLECTION: &[&str] = &["deflection", "displacement", "disp", "stroke", "たわみ", "変位"];

/// Reads `[CMOD in mm, load in N]` points: from the first two columns, in those units, unless the header says otherwise.
pub fn load_cmod(path: &Path) -> Result<Loaded<Vec<[f64; 2]>>, Text> {
    read(path).map_err(|cause| in_file(path, cause))
}

fn read(path: &Path) -> Result<Loaded<Vec<[f64; 2]>>, Text> {
    let progress = Progress::default();
    let mut record = Record::open(path, 2, &progress)?;
    let layout = &record.layout;
    let headings: Vec<Heading> = layout.headers.iter().map(|header| Heading::parse(header)).collect();
    let used: Vec<usize> = (0..headings.len())
        .filter(|&at| layout.first_rows.iter().any(|row| Shape::of(row.cell(at).raw) < Shape::Words))
        .filter(|&at| !says(&headings[at], NEITHER))
        .collect();
    let [opening, load] = choose(&headings, &used).ok_or_else(|| {
        text!("It is not clear which columns hold the CMOD and the load. Head them “CMOD [mm]” and “load [N]”")
    })?;
    let channel = |column: usize, dimension: Dimension, assumed: &str| -> Result<Channel, Text> {
        let heading = Heading { unit: headings[column].unit.clone().or(Some(assumed.to_owned())), key: String::new() };
        let unit = heading.unit_of(dimension).map_err(|cause| layout.header_fault(column, cause))?;
        Ok(Channel { column, dimension, unit: unit.unwrap_or(dimension.units()[0]) })
    };
    let channels = [channel(opening, Dimension::Opening, "mm")?, channel(load, Dimension::Force, "N")?];
    if says(&headings[opening], DEFLECTION) && !OPENING.iter().any(|words| says(&headings[opening], words)) {
        let warning = layout.header_fault(opening, text!("This was read as the CMOD, which a deflection is not"));
        record.warnings.push(warning);
    }
    let (mut points, mut doubts) = (Vec::new(), [Doubts::default(), Doubts::default()]);
    let (layout, mut warnings) = record.rows(RECORD_ROWS, &progress, |layout, row| {
        let numbers = layout.numbers(row, &channels)?;
        doubts.iter_mut().zip(&numbers).for_each(|(doubts, number)| doubts.see(row.number, *number));
        points.extend(<[f64; 2]>::try_from(numbers));
        Ok(())
    })?;
    for (doubts, channel) in doubts.iter().zip(channels) {
        warnings.extend(doubts.spikes(&layout.view, |value| channel.unit.express(value)));
    }
    Ok(Loaded::new(points, warnings))
}

/// The columns of the CMOD and the load among those that are `used`: by name, then by unit, then by place.
fn choose(headings: &[Heading], used: &[usize]) -> Option<[usize; 2]> {
    let in_unit = |at: usize, dimension| matches!(headings[at].unit_of(dimension), Ok(Some(_)));
    let find = |names: &[&[&str]], dimension, other_dimension, taken: Option<usize>| -> Vec<usize> {
        // “Load point displacement [mm]” is no load.
        let free = || used.iter().copied().filter(|&at| Some(at) != taken && !in_unit(at, other_dimension));
        let named = names.iter().map(|words| free().filter(|&at| says(&headings[at], words)).collect::<Vec<_>>());
        let by_unit = free().filter(|&at| in_unit(at, dimension)).collect();
        named.chain([by_unit]).find(|found| !found.is_empty()).unwrap_or_default()
    };
    let openings = find(OPENING, Dimension::Opening, Dimension::Force, None);
    let loads = find(LOAD, Dimension::Force, Dimension::Opening, openings.first().copied());
    match (&openings[..], &loads[..], used) {
        ([opening], [load], _) => Some([*opening, *load]),
        ([], [], [first, second, ..]) => Some([*first, *second]),
        ([opening], [], [first, second, ..]) if opening == first => Some([*first, *second]),
        ([], [load], [first, second, ..]) if load == second => Some([*first, *second]),
        ([_], [], [first, second]) | ([], [_], [first, second]) => Some([*second, *first]),
        _ => None,
    }
}
