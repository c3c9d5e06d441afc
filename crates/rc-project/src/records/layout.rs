//! Where a record's values start, what its columns are called, and reading its numbers.

use std::path::Path;

use rc_core::input::spelling::read_quantity;
use rc_core::units::{Dimension, Unit, UnitSystem};
use rc_core::{Text, text};

use super::columns::says;
use super::pattern::Pattern;
use super::shape::{self, Marker, Shape, has_number, is_comment, marker};
use super::wrapped::{self, Wrapping};
use super::{Progress, headers};
use crate::table::heading::{Heading, is_unit};
use crate::table::{Cell, Merge, Notation, Row, Table, View};
use crate::{disk, limits};

/// Instruments write 9.9e37 for an overload, and 9.91e37 for no reading.
const OVERLOAD: f64 = 9.9e37;
const REMARKS: &[&str] =
    &["comment", "comments", "remark", "remarks", "note", "notes", "memo", "event", "備考", "コメント", "メモ"];

/// A record whose start has been understood.
pub(super) struct Record<'a> {
    pub(super) table: Table<'a>,
    pub(super) layout: Layout,
    pub(super) warnings: Vec<Text>,
}

pub(super) struct Layout {
    pub(super) view: View,
    notation: Notation,
    pub(super) pattern: Pattern,
    /// One for each column; empty where it has none.
    pub(super) headers: Vec<String>,
    /// The first rows of values.
    pub(super) first_rows: Vec<Row>,
    /// Whether it is a file, which may have blocks and a footer, rather than pasted rows.
    pub(super) is_logged: bool,
    /// Set if the samples seem to run along the lines.
    pub(super) wrapping: Option<Wrapping>,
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
        Self::understand(Table::open(progress.watch(file, metadata.len()))?, wanted, Some(path))
    }

    pub(super) fn understand(mut table: Table<'a>, wanted: usize, path: Option<&Path>) -> Result<Self, Text> {
        let mut warnings = std::mem::take(&mut table.warnings);
        let (view, mut above) = shape::best_view(&mut table, wanted, &mut warnings)?;
        let from = cut_to_sections(&mut above);
        let wrapping = path
            .filter(|_| wanted <= 1)
            .and_then(|path| wrapped::detect(&above, wrapped::last_line_width(path, &view)));
        let mut pattern = Pattern::of(&above[from..]);
        let start = wrapping.map(|wrapping| wrapping.start);
        let start = start.or_else(|| (from..above.len()).find(|&at| pattern.holds_values(&above[at])));
        let mut first_rows = above.split_off(start.ok_or_else(|| text!("No numbers were found"))?);
        pattern.remember_titles(&above);
        let start = first_rows[0].number;
        first_rows.retain(|row| row.number == start || !(is_comment(row) || pattern.is_stray(row)));
        let written = pattern.usual.len();
        let fits = |names: &[String]| {
            let count = names.len();
            let is_padded = |row: &Row| matches!(view, View::Sheet(_)) || row.written() == count;
            let ends_in_remarks = || count == pattern.width + 1 && says(&Heading::parse(&names[count - 1]), REMARKS);
            count == written
                || count == pattern.width
                || (count > pattern.width && (first_rows.iter().any(is_padded) || ends_in_remarks()))
        };
        // A first row of values with a slip in it must not pass for the header.
        if let [.., header, last] = &above[..]
            && [header, last].iter().all(|row| !is_comment(row) && row.width() == written)
            && has_number(last)
            && !has_number(header)
            && wrapping.is_none()
        {
            let cause = text!("This row mixes words and numbers. Correct it, or start it with # if it is a comment");
            return Err(view.row_fault(last.number, cause));
        }
        let headers = if wrapping.is_some() { None } else { headers::take(&mut above, &view, fits) };
        if let Some(title) = above.iter().rfind(|row| !is_comment(row)) {
            let cause = text!("This and anything above it was taken for a title, and skipped");
            warnings.push(view.row_fault(title.number, cause));
        }
        let headers = headers.unwrap_or_else(|| vec![String::new(); pattern.width]);
        let numbers = first_rows.iter().flat_map(Row::cells).filter(|cell| Shape::of(cell.raw) == Shape::Number);
        let notation = Notation::infer(numbers, &view, &mut warnings);
        let layout = Layout { view, notation, pattern, headers, first_rows, is_logged: path.is_some(), wrapping };
        Ok(Self { table, layout, warnings })
    }
}

/// Drops a marked section that follows the values, and gives how many rows belong to one that leads them.
fn cut_to_sections(rows: &mut Vec<Row>) -> usize {
    let find = |from: usize, wanted| (from..rows.len()).find(|&at| marker(&rows[at]) == Some(wanted));
    let is_led = find(0, Marker::Begin) == Some(0);
    let leading = find(0, Marker::End).filter(|_| is_led).map_or(0, |end| end + 1);
    rows.truncate(find(leading.max(1), Marker::Begin).unwrap_or(rows.len()));
    leading
}

impl Layout {
    /// Leads a fault in a column with its header, or else its number.
    pub(super) fn header_fault(&self, column: usize, cause: Text) -> Text {
        match self.headers[column].as_str() {
            "" => text!("{place}: {cause}", place = text!("Column {number}", number = column + 1), cause = cause),
            header => text!("Column “{header}”: {cause}", header = header, cause = cause),
        }
    }

    /// A cell too many may be half of a number. Where spaces part the cells, a missing one would shift the rest.
    pub(super) fn check_width(&self, row: &Row) -> Result<(), Text> {
        let (expected, measured) = (self.headers.len(), self.pattern.width);
        let is_remark = |column| matches!(Shape::of(row.cell(column).raw), Shape::Words | Shape::Digits);
        let is_merged = || row.cells().skip(expected).all(|cell| cell.merge == Merge::FromLeft);
        let is_long = row.width() > expected && !is_remark(measured) && !is_merged();
        let has_remarks = expected > measured || row.width() > measured || self.pattern.usual.len() > measured;
        let is_short = self.view == View::Delimited(b' ')
            && (row.width() < measured
                || (has_remarks && Shape::of(row.cell(measured.saturating_sub(1)).raw) == Shape::Words));
        if is_long || is_short {
            let cause =
                text!("There are {count} cells, but {expected} columns", count = row.width(), expected = expected);
            return Err(self.view.row_fault(row.number, cause));
        }
        Ok(())
    }

    /// The unit that follows a column's first number, as a spreadsheet's format may add it to each; or nothing.
    pub(super) fn unit_written(&self, column: usize) -> &str {
        let cell = self.first_rows.first().map_or("", |row| row.cell(column).text());
        let at = cell.find(|c: char| (c.is_alphabetic() && !"eE".contains(c)) || c == '%');
        at.filter(|&at| at > 0).map(|at| &cell[at..]).filter(|unit| is_unit(unit)).unwrap_or_default()
    }

    /// A number in the file's own unit, which may follow it.
    pub(super) fn bare_number(&self, cell: Cell<'_>, unit: &str) -> Result<f64, Text> {
        let raw = if unit.is_empty() { cell.raw } else { cell.text().strip_suffix(unit).unwrap_or(cell.raw) };
        self.quantity(Cell { raw, ..cell }, Dimension::Number, Dimension::Number.unit(UnitSystem::Si))
    }

    /// A row's numbers. A gap is an error that names its cell.
    pub(super) fn numbers(&self, row: &Row, channels: &[Channel]) -> Result<Vec<f64>, Text> {
        self.check_width(row)?;
        let number = |&Channel { column, dimension, unit }: &Channel| {
            self.quantity(row.cell(column), dimension, unit).map_err(|cause| self.cell_fault(row, column, cause))
        };
        channels.iter().map(number).collect()
    }

    pub(super) fn cell_fault(&self, row: &Row, column: usize, cause: Text) -> Text {
        self.view.cell_fault(row.number, column, self.headers.get(column).map_or("", String::as_str), cause)
    }

    fn quantity(&self, cell: Cell<'_>, dimension: Dimension, unit: Unit) -> Result<f64, Text> {
        let plain = if dimension == Dimension::Number { self.notation.plain_number(cell) } else { None };
        let number = match plain {
            Some(number) => number,
            None if cell.text().is_empty() => {
                return Err(text!("The value is missing. Fill the gap, or remove the row"));
            }
            None => self.notation.read(cell, |spelling, mark| read_quantity(spelling, dimension, unit, mark))?,
        };
        if number.abs() < OVERLOAD {
            return Ok(number);
        }
        Err(text!("“{entry}” is an instrument's mark for an overload, not a reading", entry = cell.text()))
    }
}
