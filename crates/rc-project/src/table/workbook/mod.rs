//! The sheets of an xlsx workbook as rows.
//!
//! The `calamine` crate would hide what decides a cell's meaning here: hidden rows, and whether the workbook was ever
//! calculated. It also keeps every style and expands every shared formula, so a small file can exhaust the memory.

mod archive;
mod book;
mod format;
mod sheet;

use std::ops::ControlFlow;

use rc_core::Text;

use super::Visit;
use crate::limits::{self, WORKBOOK_BYTES, WORKBOOK_MERGES};
use archive::{Archive, Node, cluttered, swollen};
use book::Book;
use sheet::{Merges, Sheet};

/// Starts every zip archive.
pub(super) const SIGNATURE: &[u8] = b"PK\x03\x04";
/// The bytes that a cell costs beside its text, when it is kept as a candidate for a header.
const KEPT_CELL_BYTES: usize = 32;

pub(super) struct Workbook {
    archive: Archive,
    book: Book,
    /// The bytes of all the rows that were skimmed, which their reader may be keeping.
    skimmed: u64,
}

impl Workbook {
    pub(super) fn open(bytes: Vec<u8>) -> Result<Self, Text> {
        limits::check_size(bytes.len() as u64, WORKBOOK_BYTES)?;
        let mut archive = Archive::open(bytes)?;
        let book = Book::read(&mut archive)?;
        archive.check_sizes()?;
        Ok(Self { archive, book, skimmed: 0 })
    }

    pub(super) fn sheets(&self) -> impl Iterator<Item = String> {
        self.book.sheets.iter().map(|(name, _)| name.clone())
    }

    /// Visits rows without first reading the whole sheet for its merged cells.
    pub(super) fn skim(&mut self, sheet: &str, visit: Visit<'_>) -> Result<(), Text> {
        let mut skimmed = self.skimmed;
        let ended = self.rows(sheet, &Merges::new(), &mut |row| {
            skimmed += (row.size() + KEPT_CELL_BYTES * row.written()) as u64;
            if skimmed > WORKBOOK_BYTES / 2 { Err(swollen()) } else { visit(row) }
        });
        self.skimmed = skimmed;
        ended.map(drop)
    }

    /// Visits every row, and gives the warnings.
    pub(super) fn scan(&mut self, sheet: &str, visit: Visit<'_>) -> Result<Vec<Text>, Text> {
        if self.skimmed > WORKBOOK_BYTES / 2 {
            return Err(swollen());
        }
        let mut merges = Merges::new();
        self.archive.tags(part(&self.book, sheet), |tag, attributes| {
            if tag == "mergeCell" {
                merges.extend(sheet::area(attributes));
            }
            if merges.len() > WORKBOOK_MERGES { Err(cluttered()) } else { Ok(()) }
        })?;
        self.rows(sheet, &merges, visit)
    }

    fn rows(&mut self, name: &str, merges: &Merges, visit: Visit<'_>) -> Result<Vec<Text>, Text> {
        let (mut sheet, mut size) = (Sheet::new(&self.book, name, merges), 0);
        self.archive.walk(part(&self.book, name), |node| {
            if let Node::Close("sheetData") = node {
                return Ok(ControlFlow::Break(()));
            }
            let ControlFlow::Break(row) = sheet.take(&node)? else { return Ok(ControlFlow::Continue(())) };
            // A few shared strings can stand for any amount of text.
            size += (row.size() + row.written()) as u64;
            if size > WORKBOOK_BYTES { Err(swollen()) } else { visit(row) }
        })?;
        Ok(sheet.warnings())
    }
}

fn part<'a>(book: &'a Book, sheet: &str) -> &'a str {
    book.sheets.iter().find(|(name, _)| name == sheet).map_or("", |(_, part)| part)
}
