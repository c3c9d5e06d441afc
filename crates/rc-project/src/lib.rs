//! Projects and their files, member schedules, and measured records.

mod disk;
pub mod evidence;
pub mod examples;
pub mod file;
pub mod limits;
mod project;
pub mod recovery;

pub use project::{Entry, Project};
