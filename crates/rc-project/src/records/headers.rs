//! The names and units of a record's columns, from the rows above its values.

use super::shape::{Shape, has_number, is_comment, marker};
use crate::table::heading::{is_unit, is_unit_label, lone_unit, unit_in, with_unit};
use crate::table::{Row, View};

/// No unit is longer.
const LONGEST_UNIT: usize = 12;

/// Takes the header, with any row of units, from the end of the rows above the values. It may be a comment.
pub(super) fn take(above: &mut Vec<Row>, view: &View, fits: impl Fn(&[String]) -> bool) -> Option<Vec<String>> {
    let is_header = |row: &Row| fits(&names(row, view));
    let ends_header = |row: &Row| marker(row).is_some() && row.width() > 1;
    if above.iter().any(|row| !is_comment(row) && is_header(row)) {
        above.retain(|row| !is_comment(row) || (ends_header(row) && is_header(row) && !has_number(row)));
    }
    let last = above.len().checked_sub(1)?;
    // One more row, such as how each channel was sampled, may follow the units.
    let with_units = (1..=last).rev().take(2).find_map(|at| {
        let is_wordy = |row: &Row| !has_number(row) && !ends_header(row);
        let units = units(&above[at], view).filter(|_| above[at..].iter().all(is_wordy))?;
        let header = &above[at - 1];
        (is_header(header) && !has_number(header) && (at == last || is_header(&above[last]))).then_some((at - 1, units))
    });
    let (at, mut units) = with_units.unwrap_or((last, Vec::new()));
    let mut headers = names(&above[at], view);
    if let Some(only_units) = cells(&above[at], view).map(lone_unit).collect::<Option<Vec<_>>>()
        && units.is_empty()
        && only_units.len() > 1
    {
        headers = only_units.iter().map(|unit| with_unit("", unit).trim().to_owned()).collect();
    }
    if !fits(&headers) || headers.iter().any(|header| Shape::of(header) == Shape::Number) {
        return None;
    }
    above.truncate(at);
    // A logger's settings may list the units, each in its channel's column.
    if let Some(listed) =
        above.iter().rfind(|row| units.is_empty() && row.width() > 2 && is_unit_label(row.cell(0).raw))
    {
        units = std::iter::once(String::new()).chain(listed.cells().skip(1).map(|cell| unit_in(cell.raw))).collect();
    }
    for (header, unit) in headers.iter_mut().zip(&units) {
        *header = with_unit(header, unit);
    }
    Some(headers)
}

fn cells<'a>(row: &'a Row, view: &View) -> impl Iterator<Item = &'a str> {
    let by_spaces = *view == View::Delimited(b' ');
    row.cells().map(|cell| cell.text().trim_start_matches('#')).skip_while(move |cell| cell.is_empty() && by_spaces)
}

/// The row as units, if it is one. Some may be unknown, or mere labels such as `No.`.
fn units(row: &Row, view: &View) -> Option<Vec<String>> {
    let units: Vec<String> = cells(row, view).map(unit_in).collect();
    let written = units.iter().filter(|unit| !unit.is_empty()).count();
    // A lone `t` is the time more often than the tonne.
    let known = units.iter().filter(|unit| *unit != "t" && is_unit(unit)).count();
    let is_short = units.iter().all(|unit| unit.chars().count() <= LONGEST_UNIT);
    let is_all_units = written > 0 && cells(row, view).all(|cell| lone_unit(cell).is_some());
    let is_aligned = *view != View::Delimited(b' ') || names(row, view).len() < 2 || known * 2 > written;
    (is_all_units || (is_short && is_aligned && known > 0 && known * 3 >= written)).then_some(units)
}

/// A row as headers. Where spaces part the cells, a unit belongs to the name before it.
fn names(row: &Row, view: &View) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for (at, cell) in row.cells().enumerate() {
        let name = match at {
            0 if marker(row).is_some() => "",
            0 if is_comment(row) => cell.text().trim_start_matches(['#', '%', '!', '/', ' ']),
            _ => cell.text(),
        };
        match names.last_mut() {
            _ if *view != View::Delimited(b' ') => names.push(name.to_owned()),
            // Single letters are names more often than units: `t`, `s`, `m`, `V`.
            Some(last) if lone_unit(name).is_some() && (name.len() > 1 || name == "N") => {
                *last = format!("{last} {name}")
            }
            _ => names.extend((!name.is_empty()).then(|| name.to_owned())),
        }
    }
    names
}
