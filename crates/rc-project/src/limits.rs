//! The most that is read. Each limit is far above real use, and keeps a wrong file from exhausting the machine.

use rc_core::{Text, text};

const MEGABYTE: u64 = 1_000_000;

/// Bytes in a project file.
pub const PROJECT_BYTES: u64 = 2000 * MEGABYTE;
/// Brackets within brackets in a project file.
pub const PROJECT_NESTING: usize = 16;
/// Fields and list items in a project file. A history's cycles count as one.
pub const PROJECT_VALUES: usize = 20_000_000;

/// Refuses `size` bytes if that is more than `limit`.
pub(crate) fn check_size(size: u64, limit: u64) -> Result<(), Text> {
    if size <= limit {
        return Ok(());
    }
    Err(text!("The file is larger than the limit of {limit} MB", limit = limit / MEGABYTE))
}
