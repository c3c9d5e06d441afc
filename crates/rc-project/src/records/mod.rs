//! Measured records, as loggers and spreadsheets write them: load histories, load–CMOD and load–drift curves, and pasted numbers.

mod body;
mod cmod;
mod columns;
mod doubts;
mod drift;
mod forces;
mod headers;
mod history;
mod layout;
mod pasted;
mod pattern;
mod progress;
mod shape;
mod wrapped;

use std::path::Path;

use rc_core::Text;

pub use cmod::load_cmod;
pub use columns::Column;
pub use drift::{Sway, is_load_drift, load_drift};
pub use forces::pasted_forces;
pub use history::{cycles, history};
pub use pasted::pasted_rows;
pub use progress::Progress;

use crate::disk::in_file;
use crate::table::heading::with_unit;
use layout::Record;

const PREVIEW_ROWS: usize = 8;

/// What was read, with what the user should know about how.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Loaded<T> {
    /// What was read.
    pub value: T,
    /// What was guessed or skipped.
    pub warnings: Vec<Text>,
    /// For a history: how many samples were counted, and in which column.
    pub summary: Option<Text>,
}

impl<T> Loaded<T> {
    fn new(value: T, warnings: Vec<Text>) -> Self {
        Self { value, warnings, summary: None }
    }
}

/// The start of a record.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Preview {
    /// The header of each column, with any unit that its cells show; empty where it has neither.
    pub columns: Vec<String>,
    /// The first few rows of values, each with a cell for every column.
    pub rows: Vec<Vec<String>>,
    /// What is most like a load history: a [`Column::Number`], or [`Column::All`].
    pub likely: Column,
    /// What was guessed or skipped.
    pub warnings: Vec<Text>,
}

/// Lists a record's columns. Only the start of a text is read, however long it is.
pub fn preview(path: &Path) -> Result<Preview, Text> {
    let Record { layout, mut warnings, .. } =
        Record::open(path, 1, &Progress::default()).map_err(|e| in_file(path, e))?;
    let cells = |row: &crate::table::Row| (0..layout.headers.len()).map(|at| row.cell(at).text().to_owned()).collect();
    let rows = layout.first_rows.iter().take(PREVIEW_ROWS).map(cells).collect();
    warnings.extend(layout.wrapping.map(|_| history::runs_along_lines()));
    let likely = layout.wrapping.map_or_else(|| Column::Number(columns::likely(&layout) + 1), |_| Column::All);
    let header = |(at, header): (usize, &String)| with_unit(header, layout.unit_written(at)).trim().to_owned();
    let columns = layout.headers.iter().enumerate().map(header).collect();
    Ok(Preview { columns, rows, likely, warnings })
}
