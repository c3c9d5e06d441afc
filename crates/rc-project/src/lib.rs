//! Projects and their files, member schedules, and measured records.

pub mod building;
mod disk;
pub mod evidence;
pub mod examples;
pub mod file;
pub mod limits;
mod project;
pub mod records;
pub mod recovery;
pub mod schedule;
mod table;

pub use project::{Entry, Project};
