//! Where a record's values start, what its columns are called, and reading its numbers.

use std::ops::ControlFlow;
use std::path::Path;

use rc_core::input::spelling::read_quantity;
use rc_core::units::{Dimension, Unit};
use rc_core::{Text, text};

use super::shape::{self, Shape, commonest, has_number, is_comment};
use super::{Loaded, Progress};
use crate::table::heading::{lone_unit, with_unit};
use crate::table::{Notation, Row, Table, View};
use crate::{disk, limits};

/// Instruments write 9.9e37 for an overload, and 9.91e37 for no reading.
const OVERLOAD: f64 = 9.9e37;

/// A record whose start has been understood.
pub(super) struct Record<'a> {
    table: Table<'a>,
    pub(super) layout: Layout,
    pub(super) warnings: Vec<Text>,
}

pub(super) struct Layout {
    view: View,
    notation: Notation,
    /// One for each column; empty where it has none.
    pub(super) headers: Vec<String>,
    /// The first rows of values.
    pub(super) first_rows: Vec<Row>,
}

/// A column to be read, counted from 0, and the unit of its bare numbers.
#[derive(Clone, Copy)]
pub(super) struct Channel {
    pub(super) column: usize,
    pub(super) dimension: Dimension,
    pub(super) unit: Unit,
}

impl<'a> Record<'a> {
    /// Opens a file that is known to have at least `wanted` columns.
    pub(super) fn open(path: &Path, wanted: usize, progress: &Progress) -> Result<Self, Text> {
        let (file, metadata) = disk::open(path, limits::RECORD_BYTES)?;
        Self::understand(Table::open(progress.watch(file, metadata.len()))?, wanted)
    }

    pub(super) fn understand(mut table: Table<'a>, wanted: usize) -> Result<Self, Text> {
        let mut warnings = std::mem::take(&mut table.warnings);
        let (view, mut above) = shape::best_view(&mut table, wanted, &mut warnings)?;
        let usual = usual_shapes(&above);
        let start =
            above.iter().position(|row| holds_values(row, &usual)).ok_or_else(|| text!("No numbers were found"))?;
        let mut first_rows = above.split_off(start);
        first_rows.retain(|row| !is_comment(row));
        let fits = |count: usize| {
            let is_padded = |row: &Row| matches!(view, View::Sheet(_)) || row.written() == count;
            count == usual.len() || (count > usual.len() && first_rows.iter().any(is_padded))
        };
        // A first row of values with a slip in it must not pass for the header.
        if let [.., header, last] = &above[..]
            && [header, last].iter().all(|row| !is_comment(row) && row.width() == usual.len())
            && has_number(last)
            && !has_number(header)
        {
            let cause = text!("This row mixes words and numbers. Correct it, or start it with # if it is a comment");
            return Err(view.row_fault(last.number, cause));
        }
        let headers = take_headers(&mut above, &view, fits).unwrap_or_else(|| vec![String::new(); usual.len()]);
        if let Some(title) = above.iter().rfind(|row| !is_comment(row)) {
            let cause = text!("This and anything above it was taken for a title, and skipped");
            warnings.push(view.row_fault(title.number, cause));
        }
        let numbers = first_rows.iter().flat_map(Row::cells).filter(|cell| Shape::of(cell.raw) == Shape::Number);
        let notation = Notation::infer(numbers, &view, &mut warnings);
        Ok(Self { table, layout: Layout { view, notation, headers, first_rows }, warnings })
    }

    /// Passes `take` the numbers of each row, up to `limit` rows. A gap ends the read, and names its line.
    pub(super) fn read(
        self,
        channels: &[Channel],
        limit: u64,
        progress: &Progress,
        mut take: impl FnMut(&[f64]) -> Result<(), Text>,
    ) -> Result<Loaded<()>, Text> {
        let Self { table, layout, mut warnings } = self;
        let start = layout.first_rows.first().map_or(0, |row| row.number);
        let (mut count, mut numbers) = (0, Vec::new());
        let (mut last_row, mut first_skipped) = (start, None);
        table.scan(&layout.view, &mut |row| {
            if progress.is_cancelled() {
                return Err(text!("Reading was cancelled"));
            }
            if row.number < start || row.width() == 0 {
                return Ok(ControlFlow::Continue(()));
            }
            if row.number > last_row + 1 {
                first_skipped.get_or_insert(last_row + 1);
            }
            last_row = row.number;
            if is_comment(row) {
                return Ok(ControlFlow::Continue(()));
            }
            count += 1;
            if count > limit {
                return Err(text!("There are more than the limit of {limit} rows", limit = limit));
            }
            layout.check_width(row)?;
            numbers.clear();
            for channel in channels {
                numbers.push(layout.number(row, channel)?);
            }
            take(&numbers).map(ControlFlow::Continue)
        })?;
        if let Some(line) = first_skipped {
            let cause =
                text!("This is the first empty row among the values. Such rows were skipped: check that none is a gap");
            warnings.push(layout.view.row_fault(line, cause));
        }
        Ok(Loaded { value: (), warnings })
    }
}

impl Layout {
    /// Leads a fault in a column's header with that header.
    pub(super) fn header_fault(&self, column: usize, cause: Text) -> Text {
        text!("Column “{header}”: {cause}", header = self.headers[column].as_str(), cause = cause)
    }

    /// Where spaces part the cells, a missing one would shift the rest.
    fn check_width(&self, row: &Row) -> Result<(), Text> {
        let expected = self.headers.len();
        if row.width() > expected || (row.width() < expected && self.view == View::Delimited(b' ')) {
            let cause =
                text!("There are {count} cells, but {expected} columns", count = row.width(), expected = expected);
            return Err(self.view.row_fault(row.number, cause));
        }
        Ok(())
    }

    fn number(&self, row: &Row, channel: &Channel) -> Result<f64, Text> {
        let cell = row.cell(channel.column);
        let plain = if channel.dimension == Dimension::Number { self.notation.plain_number(cell) } else { None };
        let number = match plain {
            Some(number) => Ok(number),
            None if cell.text().is_empty() => Err(text!("The value is missing. Fill the gap, or remove the row")),
            None => self
                .notation
                .read(cell, |spelling, mark| read_quantity(spelling, channel.dimension, channel.unit, mark)),
        };
        let cause = match number {
            Ok(number) if number.abs() < OVERLOAD => return Ok(number),
            Ok(_) => text!("“{entry}” is an instrument's mark for an overload, not a reading", entry = cell.text()),
            Err(cause) => cause,
        };
        Err(self.view.cell_fault(row.number, channel.column, &self.headers[channel.column], cause))
    }
}

/// What each column mostly holds. Titles hold numbers too, so the later rows decide.
fn usual_shapes(rows: &[Row]) -> Vec<Shape> {
    let values: Vec<&Row> = rows.iter().filter(|row| has_number(row)).collect();
    let later = &values[values.len() / 2..];
    let width = commonest(later.iter().map(|row| std::cmp::Reverse(row.width()))).map_or(0, |width| width.0);
    (0..width).filter_map(|column| commonest(later.iter().map(|row| Shape::of(row.cell(column).raw)))).collect()
}

/// Whether a row is one of values, be they faulty, rather than a title or a header.
fn holds_values(row: &Row, usual: &[Shape]) -> bool {
    let shapes: Vec<Shape> = row.cells().map(|cell| Shape::of(cell.raw)).collect();
    let columns = || shapes.iter().copied().zip(usual.iter().copied());
    let is_full = shapes.len() == usual.len();
    let has_letters = || row.cells().any(|cell| cell.raw.chars().any(char::is_alphabetic));
    if is_comment(row) || row.cells().all(|cell| lone_unit(cell.raw).is_some() && Shape::of(cell.raw) != Shape::Digits)
    {
        return false;
    }
    let leading = columns().find(|(_, usual)| matches!(usual, Shape::Number | Shape::Digits));
    if shapes.iter().enumerate().any(|(at, shape)| *shape == Shape::Words && usual.get(at) != Some(&Shape::Words)) {
        return is_full && leading.is_some_and(|(shape, usual)| shape == usual);
    }
    shapes.iter().any(|shape| matches!(shape, Shape::Number | Shape::Gap))
        || (!has_letters() && (is_full || leading == Some((Shape::Digits, Shape::Digits))))
}

/// Takes the header, with any row of units, from the end of the rows above the values. It may be a comment.
fn take_headers(above: &mut Vec<Row>, view: &View, fits: impl Fn(usize) -> bool) -> Option<Vec<String>> {
    if above.iter().any(|row| !is_comment(row) && fits(names(row, view).len())) {
        above.retain(|row| !is_comment(row));
    }
    let units_of = |row: &Row| -> Option<Vec<String>> {
        let cells = row.cells().map(|cell| cell.text().trim_start_matches('#'));
        cells.skip_while(|cell| cell.is_empty() && *view == View::Delimited(b' ')).map(lone_unit).collect()
    };
    let (units, rows) = match &above[..] {
        [.., header, last] if fits(names(header, view).len()) => {
            units_of(last).map_or((Vec::new(), 1), |units| (units, 2))
        }
        _ => (Vec::new(), 1),
    };
    let at = above.len().checked_sub(rows)?;
    let mut headers = names(&above[at], view);
    if let Some(only_units) = units_of(&above[at]).filter(|only| units.is_empty() && only.len() > 1) {
        headers = only_units.iter().map(|unit| with_unit("", unit).trim().to_owned()).collect();
    }
    if !fits(headers.len()) || headers.iter().any(|header| Shape::of(header) == Shape::Number) {
        return None;
    }
    for (header, unit) in headers.iter_mut().zip(&units) {
        *header = with_unit(header, unit);
    }
    above.truncate(at);
    Some(headers)
}

/// A row as headers. Where spaces part the cells, a unit belongs to the name before it.
fn names(row: &Row, view: &View) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for (at, cell) in row.cells().enumerate() {
        let is_marked = at == 0 && is_comment(row);
        let name = if is_marked { cell.text().trim_start_matches(['#', '%', '!', '/', ' ']) } else { cell.text() };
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
