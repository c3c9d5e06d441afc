//! Projects and their files, member schedules, and measured records.

pub mod evidence;
pub mod examples;
mod project;

pub use project::{Entry, Project};
