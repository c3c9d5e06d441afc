//! Project files: readable, versioned RON that is saved whole or not at all.
//!
//! ```
//! use rc_project::file;
//! let project = file::parse(br#"(version: 1, members: [(name: "G1", kind: "beam", inputs: (width: "0.4 m"))])"#)?;
//! assert_eq!(project.members[0].member.number("width"), Some(400.0));
//! assert!(file::to_text(&project).contains(r#"width: "400 mm""#));
//! # Ok::<(), rc_core::Text>(())
//! ```

mod name;
mod read;
mod stamp;
mod tree;
mod write;

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use rc_core::{Text, text};

pub use name::safe_name;
pub use stamp::Stamp;
pub(crate) use write::{quoted, write};

use crate::disk::{self, in_file};
use crate::{Project, limits};

/// The version of the format that is written, and the newest that is read.
pub const VERSION: u32 = 2;

/// The extension of a project file, without its dot.
pub const EXTENSION: &str = "ron";

/// How much of a file is searched for its version before it is overwritten.
const HEAD_BYTES: u64 = 1 << 20;

/// Why a project was not saved. The file is as it was.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum SaveError {
    /// Another program has changed the file since it was opened or saved.
    ChangedOnDisk,
    /// Any other cause, in words that name the file.
    Failed(Text),
}

impl SaveError {
    /// The cause in words.
    pub fn message(&self) -> Text {
        match self {
            Self::ChangedOnDisk => text!("Another program has changed the file since it was opened"),
            Self::Failed(cause) => cause.clone(),
        }
    }
}

impl fmt::Display for SaveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(f)
    }
}

impl std::error::Error for SaveError {}

/// Reads the contents of a project file. A member that lacks an input is kept, and says so when it is assessed.
pub fn parse(bytes: &[u8]) -> Result<Project, Text> {
    limits::check_size(bytes.len() as u64, limits::PROJECT_BYTES)?;
    read::project(bytes)
}

/// The contents of the project's file, which [`parse`] turns back exactly.
pub fn to_text(project: &Project) -> String {
    let mut bytes = Vec::new();
    // Writing to memory cannot fail, and only text is written.
    let _ = write(project, &mut bytes);
    String::from_utf8(bytes).unwrap_or_default()
}

/// Reads a project file. Keep the stamp for [`save`].
pub fn open(path: &Path) -> Result<(Project, Stamp), Text> {
    let opened = disk::read(path, limits::PROJECT_BYTES).and_then(|bytes| Ok((parse(&bytes)?, Stamp::of(&bytes))));
    opened.map_err(|cause| in_file(path, cause))
}

/// Saves a project, unless the file no longer has the `expected` stamp or comes from a newer version.
///
/// A file that has been deleted is simply written again.
pub fn save(project: &Project, path: &Path, expected: Option<&Stamp>) -> Result<Stamp, SaveError> {
    save_unless(project, path, expected, &|| false)
}

/// As [`save`], but a save that stalls and `is_abandoned` meanwhile leaves the file alone, which may hold newer work.
pub fn save_unless(
    project: &Project,
    path: &Path,
    expected: Option<&Stamp>,
    is_abandoned: &dyn Fn() -> bool,
) -> Result<Stamp, SaveError> {
    let failed = |cause| SaveError::Failed(in_file(path, cause));
    if path.is_file() {
        let mut head = Vec::new();
        File::open(path)
            .and_then(|file| file.take(HEAD_BYTES).read_to_end(&mut head))
            .map_err(|error| failed(disk::explain(&error)))?;
        if read::is_newer(&head) {
            return Err(failed(text!(
                "This file comes from a newer version of RC Workbench, and is not overwritten. Choose another name"
            )));
        }
        if let Some(expected) = expected
            && Stamp::of_file(path).map_err(|error| failed(disk::explain(&error)))? != *expected
        {
            return Err(SaveError::ChangedOnDisk);
        }
    }
    let mut stamp = Stamp::of(&[]);
    let written = disk::replace_unless(path, is_abandoned, |out| {
        stamp = Stamp::while_writing(out, |out| write(project, out))?;
        // What could not be opened again must not replace what can.
        limits::check_size(stamp.size(), limits::PROJECT_BYTES).map_err(|cause| io::Error::other(cause.to_string()))
    });
    written.map(|()| stamp).map_err(failed)
}

/// Writes any file wholly or not at all. An existing file keeps its permissions, and a link stays a link.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Text> {
    disk::replace(path, |out| out.write_all(bytes)).map_err(|cause| in_file(path, cause))
}
