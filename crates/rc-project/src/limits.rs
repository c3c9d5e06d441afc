//! The most that is read. Each limit is far above real use, and keeps a wrong file from exhausting the machine.

use rc_core::{Text, text};

const MEGABYTE: u64 = 1_000_000;

/// Bytes in a project file.
pub const PROJECT_BYTES: u64 = 2000 * MEGABYTE;
/// Brackets within brackets in a project file.
pub const PROJECT_NESTING: usize = 16;
/// Fields and list items in a project file. A history's cycles count as one.
pub const PROJECT_VALUES: usize = 50_000_000;

/// Bytes in a member schedule.
pub const SCHEDULE_BYTES: u64 = 200 * MEGABYTE;
/// Members in a schedule.
pub const SCHEDULE_ROWS: usize = 250_000;
/// Bytes in a load history or a load–CMOD record.
pub const RECORD_BYTES: u64 = 4000 * MEGABYTE;
/// Samples in a load history.
pub const HISTORY_SAMPLES: u64 = 100_000_000;
/// Rows in a load–CMOD record, or pasted into a table.
pub const RECORD_ROWS: u64 = 5_000_000;
/// Bytes in an xlsx workbook, packed or unpacked.
pub const WORKBOOK_BYTES: u64 = 400 * MEGABYTE;
/// Bytes in a workbook's list of sheets or of styles, unpacked.
pub(crate) const WORKBOOK_INDEX_BYTES: u64 = 40 * MEGABYTE;
/// Parts, cell styles or number formats in a workbook. Excel stops at 65,490 styles.
pub(crate) const WORKBOOK_ITEMS: usize = 200_000;
/// Visible sheets in a workbook.
pub(crate) const WORKBOOK_SHEETS: usize = 2000;
/// Different texts in a workbook.
pub(crate) const WORKBOOK_TEXTS: usize = 10_000_000;
/// Merged areas in a sheet.
pub(crate) const WORKBOOK_MERGES: usize = 2_000_000;
/// Bytes of memory for a schedule's cells and their copies.
pub(crate) const SCHEDULE_MEMORY: u64 = 700 * MEGABYTE;
/// Bytes in a building's model file.
pub const MODEL_BYTES: u64 = 200 * MEGABYTE;
/// Elements in it, apart from those that are skipped.
pub(crate) const MODEL_ELEMENTS: usize = 3_000_000;
/// Elements within elements in it.
pub(crate) const MODEL_NESTING: usize = 32;
/// Rows in a table of forces.
pub(crate) const FORCE_ROWS: usize = 3_000_000;
/// Columns in any table.
pub const COLUMNS: usize = 2000;
/// Bytes in one row of any table.
pub const ROW_BYTES: usize = MEGABYTE as usize;

/// Refuses `size` bytes if that is more than `limit`.
pub(crate) fn check_size(size: u64, limit: u64) -> Result<(), Text> {
    if size <= limit {
        return Ok(());
    }
    Err(text!("The file is larger than the limit of {limit} MB", limit = limit / MEGABYTE))
}
