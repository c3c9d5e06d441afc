//! Rows of design forces from the clipboard.

use rc_core::input::Forces;
use rc_core::input::spelling::{DecimalMark, read_quantity};
use rc_core::units::{Unit, UnitSystem};
use rc_core::{Text, text};

use super::Loaded;
use crate::table::heading::{Heading, lone_unit, with_unit};

/// The headers of case, position, and each of [`Forces::values`], without spaces or underscores.
const NAMES: [&[&str]; 7] = [
    &["case", "loadcase", "ケース", "荷重ケース"],
    &["position", "location", "位置"],
    &["n", "axial", "axialforce", "軸力"],
    &["m", "mx", "moment", "曲げ", "曲げモーメント"],
    &["v", "vx", "q", "qx", "shear", "せん断", "せん断力"],
    &["my"],
    &["vy", "qy"],
];
const WORDS: usize = 2;
const AXIAL: usize = 2;
const SECOND_DIRECTION: usize = 5;

/// Which of [`NAMES`] a pasted column is, and the unit that its header gives.
type Column = (usize, Option<Unit>);

/// Reads the rows of a [`Field::Forces`](rc_core::input::Field::Forces) in this many `directions`.
///
/// Cells are parted by tabs or by `/`, and rows by lines or by `;`. A header is optional, and may give units or another
/// order. Numbers with no unit are in those of `system`.
pub fn pasted_forces(text: &str, directions: usize, system: UnitSystem) -> Result<Loaded<Vec<Forces>>, Text> {
    let separators: &[char] = if text.contains('\t') { &['\t'] } else { &['/', '／'] };
    let lines = text.trim_start_matches('\u{feff}').split(['\n', ';', '；']);
    let rows = lines.map(|line| line.split(separators).map(|cell| cell.trim().trim_matches('"')).collect::<Vec<_>>());
    let mut rows = (1_usize..).zip(rows).filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty())).peekable();

    let is_header = |cells: &[&str]| cells.iter().any(|cell| meaning(&Heading::parse(cell)).is_some());
    let columns = match rows.next_if(|(_, cells)| is_header(cells)) {
        Some((_, headers)) => {
            let units = rows.next_if(|(_, cells)| cells.iter().all(|cell| lone_unit(cell).is_some()));
            header(&headers, &units.map_or_else(Vec::new, |(_, cells)| cells), directions)?
        }
        None => (0..WORDS + Forces::columns(directions).len()).map(|at| Some((at, None))).collect(),
    };
    let read = |(number, cells): (usize, Vec<&str>)| {
        row(&cells, &columns, directions, system)
            .map_err(|cause| text!("Row {row}: {cause}", row = number, cause = cause))
    };
    let forces = rows.map(read).collect::<Result<Vec<_>, _>>()?;
    if forces.is_empty() {
        return Err(expected(directions));
    }
    let lacks_axial = columns.iter().flatten().all(|column| column.0 != AXIAL);
    let warning = lacks_axial.then(|| text!("There is no column N, so every axial force is zero."));
    Ok(Loaded::new(forces, warning.into_iter().collect()))
}

fn meaning(heading: &Heading) -> Option<usize> {
    let key = heading.key.replace('_', "");
    NAMES.iter().position(|names| names.contains(&key.as_str()))
}

fn expected(directions: usize) -> Text {
    let symbols = Forces::columns(directions).iter().map(|column| column.0);
    let columns = ["case", "position"].into_iter().chain(symbols).collect::<Vec<_>>().join(", ");
    text!("The columns are {columns}, parted by tabs or by /", columns = columns)
}

/// A column that is not understood is refused, since it may be a force.
fn header(headers: &[&str], units: &[&str], directions: usize) -> Result<Vec<Option<Column>>, Text> {
    let mut columns: Vec<Option<Column>> = Vec::new();
    let has = |columns: &[Option<Column>], wanted: usize| columns.iter().flatten().any(|column| column.0 == wanted);
    for (at, header) in headers.iter().enumerate() {
        let unit = units.get(at).and_then(|cell| lone_unit(cell)).unwrap_or_default();
        let heading = Heading::parse(&with_unit(header, &unit));
        let fault = |cause: Text| text!("Column “{header}”: {cause}", header = *header, cause = cause);
        columns.push(match meaning(&heading).filter(|found| !has(&columns, *found)) {
            None if header.is_empty() => None,
            None => return Err(fault(expected(directions))),
            Some(word @ ..WORDS) => Some((word, None)),
            Some(number) => {
                let found = Forces::columns(directions).get(number - WORDS);
                let (_, dimension) = found.ok_or_else(|| fault(expected(directions)))?;
                Some((number, heading.unit_of(*dimension).map_err(fault)?))
            }
        });
    }
    let is_whole = (0..SECOND_DIRECTION).all(|wanted| wanted == AXIAL || has(&columns, wanted))
        && has(&columns, SECOND_DIRECTION) == has(&columns, SECOND_DIRECTION + 1);
    if is_whole { Ok(columns) } else { Err(expected(directions)) }
}

fn row(cells: &[&str], columns: &[Option<Column>], directions: usize, system: UnitSystem) -> Result<Forces, Text> {
    let placed = || columns.iter().enumerate().filter_map(|(at, it)| Some(((*it)?, *cells.get(at).unwrap_or(&""))));
    let is_stray = |(at, cell): (usize, &&str)| !cell.is_empty() && columns.get(at).is_none_or(Option::is_none);
    if cells.len() <= WORDS || cells.iter().enumerate().any(is_stray) {
        return Err(expected(directions));
    }
    let has_second = placed().any(|((meaning, _), cell)| meaning >= SECOND_DIRECTION && !cell.is_empty());
    let mut forces = Forces::default();
    for ((meaning, unit), cell) in placed() {
        match meaning {
            0 => forces.case = cell.parse()?,
            1 => forces.position = cell.parse()?,
            SECOND_DIRECTION.. if !has_second => {}
            _ => {
                let (symbol, dimension) = Forces::columns(directions)[meaning - WORDS];
                if cell.is_empty() {
                    return Err(text!("{symbol} is empty. If there is no such force, write 0", symbol = symbol));
                }
                let unit = unit.unwrap_or(dimension.unit(system));
                forces.values[meaning - WORDS] = read_quantity(cell, dimension, unit, DecimalMark::Unknown)
                    .map_err(|cause| text!("{name}: {cause}", name = symbol, cause = cause))?;
            }
        }
    }
    Ok(forces)
}
