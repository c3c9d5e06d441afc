//! The rows around a schedule's header that belong to it: a second tier of names, and the units.

use rc_core::input::spelling::{DecimalMark, normalise};
use rc_core::input::{Field, Input};
use rc_core::units::Dimension;
use rc_core::{Kind, Text, text};

use super::columns::{input_named, is_name};
use crate::table::heading::{Heading, is_unit, is_unit_label, key_of, unit_in, with_unit};
use crate::table::{Merge, Row, View};

/// What exports write in a row of units for a column that has none.
const NO_UNIT: &[&str] = &["", "text", "string", "none", "unitless", "n/a", "number", "no", "なし", "無次元"];
/// How many rows of labels may stand between the header and its units.
const MOST_LABEL_ROWS: usize = 2;

/// A header, as the input that each of its columns names.
struct Head<'a> {
    row: &'a Row,
    inputs: Vec<(usize, &'static Input)>,
}

/// How sure it is that a row holds units.
#[derive(Clone, Copy, PartialEq)]
enum Units {
    Known,
    /// It has words where a member would have numbers, and no member's name.
    Unknown,
}

impl<'a> Head<'a> {
    fn new(kind: Kind, row: &'a Row) -> Self {
        let cells = row.cells().enumerate().filter(|(_, cell)| cell.merge != Merge::FromLeft);
        let named = cells.filter_map(|(at, cell)| Some((at, input_named(kind, &Heading::parse(cell.text()).key)?)));
        Self { row, inputs: named.collect() }
    }

    /// The cells under its inputs that hold a number, a grade or a spreadsheet's error.
    fn values(&self, row: &Row) -> impl Iterator<Item = usize> {
        let is_value = |&&(at, input): &&(usize, &Input)| {
            let cell = row.cell(at).text();
            let is_grade = || input.scale().is_some() && input.read(cell, None, DecimalMark::Point).is_ok();
            cell.trim_start_matches(['+', '-', '.']).starts_with(|c: char| c.is_numeric() || c == '#' || c == '=')
                || (!cell.is_empty() && is_grade())
        };
        self.inputs.iter().filter(is_value).map(|(at, _)| *at)
    }

    fn has_value(&self, row: &Row) -> bool {
        self.values(row).next().is_some()
    }

    /// The unit that a row of units gives a column; empty for none. What is no known unit stays, to be refused.
    fn unit(&self, row: &Row, at: usize) -> String {
        let cell = row.cell(at);
        let unit = unit_in(cell.text());
        let needs_unit = match self.inputs.iter().find(|(column, _)| *column == at).map(|(_, input)| &input.field) {
            Some(Field::Number(scale)) => !matches!(scale.dimension, Dimension::Number | Dimension::Ratio),
            _ => false,
        };
        // A header that is merged over both rows repeats itself.
        let is_none = cell.text() == self.row.cell(at).text()
            || NO_UNIT.contains(&key_of(&unit).as_str())
            || is_name(&Heading::parse(self.row.cell(at).text()).key);
        if !is_none && (needs_unit || is_unit(&unit)) { unit } else { String::new() }
    }

    fn units(&self, row: &Row) -> Option<Units> {
        let numeric = self.inputs.iter().filter(|(_, input)| input.scale().is_some());
        let units: Vec<String> = numeric.map(|&(at, _)| self.unit(row, at)).collect();
        // A unit may itself start with a digit, as 1 and 1000 kN do.
        if units.iter().filter(|unit| is_unit(unit)).count() >= self.values(row).count().max(1) {
            return Some(Units::Known);
        }
        if self.has_value(row) {
            return None;
        }
        let name_at = self.row.cells().position(|cell| is_name(&Heading::parse(cell.text()).key));
        let is_nameless = name_at.map(|at| row.cell(at)).is_none_or(|name| {
            name.merge != Merge::Own || is_unit_label(name.text()) || NO_UNIT.contains(&key_of(name.text()).as_str())
        });
        let is_written =
            self.inputs.iter().any(|&(at, input)| input.scale().is_some() && !row.cell(at).text().is_empty());
        (is_nameless && is_written).then_some(Units::Unknown)
    }
}

/// The headers with their units. Whatever belongs to them is taken out of `body`.
pub(super) fn headers(
    kind: Kind,
    view: &View,
    (titles, header): (&[Row], &mut Row),
    body: &mut Vec<Row>,
    warnings: &mut Vec<Text>,
) -> Result<Vec<String>, Text> {
    // Under a heading that is merged across several columns, the next row names each of them.
    if body.first().is_some_and(|next| {
        next.cells().any(|cell| cell.merge == Merge::FromAbove)
            && Head::new(kind, next).inputs.len() > Head::new(kind, header).inputs.len()
    }) {
        *header = body.remove(0);
    }
    let head = Head::new(kind, header);
    let wordy = body.iter().take(MOST_LABEL_ROWS + 1).take_while(|row| !head.has_value(row)).count();
    let known =
        body.iter().take((wordy + 1).min(MOST_LABEL_ROWS + 1)).position(|row| head.units(row) == Some(Units::Known));
    let below = known.or_else(|| body.first().and_then(|row| head.units(row)).map(|_| 0));
    let taken: Vec<Row> = body.drain(..below.map_or(0, |at| at + 1)).collect();
    if let [.., labels, _] = &taken[..] {
        warnings.push(view.row_fault(labels.number, text!("This was taken for part of the header, and skipped")));
    }
    let above = titles.last().filter(|row| row.number + 1 == header.number && row.width() <= header.width());
    let is_label_and_unit = |row: &&Row| row.width() == 2 && header.width() > 2 && is_unit_label(row.cell(0).text());
    let above = above.filter(|row| !is_label_and_unit(row) && head.units(row) == Some(Units::Known));
    let units = taken.last().or(above);
    if let Some(title) = titles.iter().find(|title| units.is_none() && states_units(title)) {
        let cause = text!("Units in a title are not used. Give each in its column's header, such as width [cm]");
        warnings.push(view.row_fault(title.number, cause));
    }
    drop_repeats(&head, units, view, body)?;
    let unit = |at| units.map(|row| head.unit(row, at)).unwrap_or_default();
    Ok(header.cells().enumerate().map(|(at, cell)| with_unit(cell.text(), &unit(at))).collect())
}

/// Whether a title says something like “Units: tf, m” or “単位: cm”.
fn states_units(title: &Row) -> bool {
    let plain = normalise(&title.cells().map(|cell| cell.text()).collect::<Vec<_>>().join(" "));
    let words = || plain.split([' ', ':', ',', ';', '(', ')', '[', ']', '、', '=']);
    words().any(is_unit_label) && words().any(|word| word != "in" && is_unit(word))
}

/// A header may be repeated for each page. One that differs would change the meaning of the rows below it.
fn drop_repeats(head: &Head<'_>, units: Option<&Row>, view: &View, body: &mut Vec<Row>) -> Result<(), Text> {
    let is_same =
        |row: &Row, other: &Row| row.cells().map(|cell| cell.text()).eq(other.cells().map(|cell| cell.text()));
    body.retain(|row| !is_same(row, head.row) && !units.is_some_and(|units| is_same(row, units)));
    let keys: Vec<&str> = head.inputs.iter().map(|(_, input)| input.key).collect();
    let is_header = |row: &Row| {
        let named = row.cells().filter(|cell| keys.contains(&Heading::parse(cell.text()).key.as_str()));
        named.count() * 2 > keys.len()
    };
    match body.iter().find(|row| !head.has_value(row) && (is_header(row) || head.units(row) == Some(Units::Known))) {
        Some(row) => Err(view.row_fault(
            row.number,
            text!("Another header or row of units starts here. Give each table a file or a sheet of its own"),
        )),
        None => Ok(()),
    }
}
