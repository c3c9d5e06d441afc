//! Project files, autosaves, schedules and records, as users save, damage and retype them.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a failure here is a failed test")]

mod forces;
mod loggers;
mod projects;
mod properties;
mod records;
mod recovery;
mod saving;
mod schedules;
mod shown;
mod version_1;
mod version_2;
mod workbooks;

use std::fmt::{Debug, Display};
use std::sync::Arc;

use rc_core::{Kind, Member};
use rc_project::{Entry, Project};

/// Holds that `result` is an error whose message has each of `words`.
#[track_caller]
fn assert_refused<T: Debug>(result: Result<T, impl Display>, words: &[&str]) {
    let message = match result {
        Ok(value) => panic!("accepted as {value:?}, not refused with {words:?}"),
        Err(error) => error.to_string(),
    };
    assert!(words.iter().all(|word| message.contains(word)), "“{message}” lacks one of {words:?}");
}

fn project(title: &str) -> Project {
    let mut project = Project::default();
    project.title = title.to_owned();
    project.members = Kind::ALL.iter().map(|kind| Arc::new(Entry::new(kind.key(), Member::example(*kind)))).collect();
    project
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}
