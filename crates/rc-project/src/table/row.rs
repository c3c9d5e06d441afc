//! One row of a table.

use rc_core::{Text, text};

use crate::limits;

/// The cells of a row in one buffer, which is reused for millions of rows.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    /// The line on which it starts, or its number in the sheet, from 1.
    pub(crate) number: u64,
    text: String,
    /// Where each cell ends, and what a spreadsheet knew of it.
    ends: Vec<(u32, Origin, Merge)>,
    width: usize,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cell<'a> {
    /// As it was written.
    pub(crate) raw: &'a str,
    pub(crate) origin: Origin,
    pub(crate) merge: Merge,
}

/// What a cell's text was made from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Origin {
    #[default]
    Text,
    /// A spreadsheet's own number, so that its point is surely a decimal point.
    Number,
    /// Such a number that is shown as a fraction, and so is a plain ratio where per cent would be assumed.
    Fraction,
    /// A number that its format hides or disguises.
    Unclear,
    /// A formula with no result. It must not pass for an empty cell, which takes a default, or for zero.
    Uncalculated,
}

/// Whether a cell only repeats the first of a merged area.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Merge {
    #[default]
    Own,
    FromAbove,
    FromLeft,
}

impl<'a> Cell<'a> {
    pub(crate) fn text(self) -> &'a str {
        self.raw.trim()
    }

    pub(crate) fn is_typed(self) -> bool {
        matches!(self.origin, Origin::Number | Origin::Fraction)
    }

    /// Refuses a cell that has no value which a reader of the spreadsheet would see.
    pub(crate) fn check(self) -> Result<(), Text> {
        match self.origin {
            Origin::Uncalculated => Err(text!(
                "The formula {formula} has not been calculated. Open the workbook in a spreadsheet, recalculate it and save it",
                formula = self.raw
            )),
            Origin::Unclear => Err(text!(
                "The cell holds {number}, but its format shows something else. Give it a plain number format",
                number = self.raw
            )),
            _ => Ok(()),
        }
    }
}

impl Row {
    pub(super) fn restart(&mut self, number: u64) {
        self.number = number;
        self.text.clear();
        self.ends.clear();
        self.width = 0;
    }

    pub(super) fn push(&mut self, cell: &str) -> Result<(), Text> {
        self.push_shown(cell, Origin::Text, Merge::Own)
    }

    pub(super) fn push_shown(&mut self, cell: &str, origin: Origin, merge: Merge) -> Result<(), Text> {
        let is_blank = cell.trim_start().is_empty();
        if self.ends.len() >= limits::COLUMNS {
            // Spreadsheets pad rows with empty cells, to the edge of the sheet at worst.
            return if is_blank { Ok(()) } else { Err(too_many_columns()) };
        }
        if self.text.len() + cell.len() > limits::ROW_BYTES {
            return Err(too_long());
        }
        self.text.push_str(cell);
        self.ends.push((self.text.len() as u32, origin, merge));
        if !is_blank {
            self.width = self.ends.len();
        }
        Ok(())
    }

    /// How many cells were written, empty or not.
    pub(crate) fn written(&self) -> usize {
        self.ends.len()
    }

    /// How many cells there are up to the last that is not empty.
    pub(crate) fn width(&self) -> usize {
        self.width
    }

    /// Beyond the row's end, cells are empty.
    pub(crate) fn cell(&self, column: usize) -> Cell<'_> {
        let Some(&(end, origin, merge)) = self.ends.get(column) else { return Cell::default() };
        let start = column.checked_sub(1).map_or(0, |before| self.ends[before].0);
        Cell { raw: &self.text[start as usize..end as usize], origin, merge }
    }

    /// The cells up to the last that is not empty.
    pub(crate) fn cells(&self) -> impl Iterator<Item = Cell<'_>> {
        (0..self.width).map(|column| self.cell(column))
    }

    /// The bytes in its cells.
    pub(crate) fn size(&self) -> usize {
        self.text.len()
    }
}

pub(super) fn too_many_columns() -> Text {
    text!("There are more than the limit of {limit} columns", limit = limits::COLUMNS)
}

pub(super) fn too_long() -> Text {
    text!("The row is longer than the limit of {limit} bytes", limit = limits::ROW_BYTES)
}

/// A spreadsheet's name for a column counted from 0: A to Z, then AA.
pub(crate) fn column_letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.to_string() } else { format!("{}{last}", column_letters(column / 26 - 1)) }
}
