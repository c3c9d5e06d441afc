//! Member schedules: tables with a header and one member a row, from CSV, TSV, xlsx or the clipboard.
//!
//! ```
//! use rc_core::Kind;
//! use rc_project::schedule::Source;
//! let schedule = Source::pasted("Name\tWidth (cm)\nG1\t42,5\nG2\twide").read(Kind::Beam)?;
//! assert_eq!(schedule.rows[0].entry.clone()?.member.number("width"), Some(425.0));
//! assert!(schedule.rows[1].entry.clone().unwrap_err().to_string().contains("cell B3"));
//! # Ok::<(), rc_core::Text>(())
//! ```

mod columns;
mod head;
mod header;
mod rows;
mod template;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rc_core::{Kind, Text};

pub use columns::{Column, Meaning};
pub use template::template;

use crate::table::Table;
use crate::{Entry, disk, limits};

/// A table that is yet to be understood. It is cheap to clone, and can be read as one kind after another.
#[derive(Clone, Debug)]
pub struct Source {
    bytes: Arc<Vec<u8>>,
    path: Option<PathBuf>,
    sheet: Option<String>,
}

/// A table, understood as members of one kind.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Schedule {
    /// The kind of every member.
    pub kind: Kind,
    /// How each column was understood, from the left.
    pub columns: Vec<Column>,
    /// What was guessed, copied without being understood, or left out.
    pub warnings: Vec<Text>,
    /// Every row that is not empty, good or bad.
    pub rows: Vec<Row>,
    /// The sheets of a workbook that hold such a table, led by the one that was read. Empty for text.
    pub sheets: Vec<String>,
}

/// One row of a schedule.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Row {
    /// Its line in the file or its row in the sheet, from 1.
    pub line: u64,
    /// Its name; a row without one is named by its place in the schedule.
    pub name: String,
    /// The copied cells, as `(header, cell)`.
    pub references: Vec<(String, String)>,
    /// The member, or the cells that could not be read. A member may still be impossible, which assessing it shows.
    pub entry: Result<Arc<Entry>, Text>,
}

impl Schedule {
    /// The members of the rows that could be read.
    pub fn entries(&self) -> impl Iterator<Item = &Arc<Entry>> {
        self.rows.iter().filter_map(|row| row.entry.as_ref().ok())
    }
}

impl Source {
    /// Loads a file. Its contents tell its format, not its name.
    pub fn open(path: &Path) -> Result<Self, Text> {
        let bytes = disk::read(path, limits::SCHEDULE_BYTES).map_err(|cause| disk::in_file(path, cause))?;
        Ok(Self { path: Some(path.to_owned()), ..Self::from_bytes(bytes) })
    }

    /// The contents of a file.
    pub fn from_bytes(bytes: impl Into<Vec<u8>>) -> Self {
        Self { bytes: Arc::new(bytes.into()), path: None, sheet: None }
    }

    /// Rows from the clipboard, with their header.
    pub fn pasted(text: &str) -> Self {
        Self::from_bytes(text)
    }

    /// The same workbook, to be read from this sheet instead of the one that fits best.
    #[must_use]
    pub fn on_sheet(self, sheet: impl Into<String>) -> Self {
        Self { sheet: Some(sheet.into()), ..self }
    }

    /// The kind that the header fits better than any other, if there is one.
    pub fn guess_kind(&self) -> Option<Kind> {
        header::guess_kind(&mut self.table().ok()?, self.sheet.as_deref())
    }

    /// Reads the table. A fault in a row stays with that row; one in the file or its header is an error.
    pub fn read(&self, kind: Kind) -> Result<Schedule, Text> {
        let schedule = self.table().and_then(|table| rows::read(table, kind, self.sheet.as_deref()));
        schedule.map_err(|cause| match &self.path {
            Some(path) => disk::in_file(path, cause),
            None => cause,
        })
    }

    fn table(&self) -> Result<Table<'_>, Text> {
        limits::check_size(self.bytes.len() as u64, limits::SCHEDULE_BYTES)?;
        Table::from_bytes(&self.bytes)
    }
}
