//! Reading and replacing files, with the system's errors put in plain words.

use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use rc_core::{Text, text};

use crate::limits::check_size;

/// Starts the name of a file that is still being written.
pub(crate) const DRAFT_PREFIX: &str = ".rc-";
const MOST_LINKS: usize = 40;

/// Leads `cause` with the file that it concerns.
pub(crate) fn in_file(path: &Path, cause: Text) -> Text {
    text!("{file}: {cause}", file = path.display().to_string(), cause = cause)
}

pub(crate) fn explain(error: &io::Error) -> Text {
    /// `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`, as when Excel or a PDF reader has the file open.
    const IN_USE: [i32; 2] = [32, 33];
    match error.kind() {
        _ if cfg!(windows) && error.raw_os_error().is_some_and(|code| IN_USE.contains(&code)) => {
            text!("Another program has the file open. Close it there, and try again")
        }
        ErrorKind::NotFound => text!("There is no such file or folder"),
        ErrorKind::IsADirectory => text!("This is a folder, not a file"),
        ErrorKind::PermissionDenied => text!("You have no permission to use this file"),
        ErrorKind::ReadOnlyFilesystem => text!("The disk is read-only. Choose another place"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => {
            text!("The disk is full. Free some space, or choose another place")
        }
        ErrorKind::FileTooLarge => text!("The file is larger than the disk allows. Choose another place"),
        _ => Text::verbatim(error.to_string()),
    }
}

/// Opens a file for reading, unless it is known to be larger than `limit`.
pub(crate) fn open(path: &Path, limit: u64) -> Result<(File, Metadata), Text> {
    // Windows refuses to open a folder as it does a protected file.
    let cause = |error: io::Error| if path.is_dir() { ErrorKind::IsADirectory.into() } else { error };
    let file = File::open(path).map_err(|error| explain(&cause(error)))?;
    let metadata = file.metadata().map_err(|error| explain(&error))?;
    if metadata.is_dir() {
        return Err(explain(&ErrorKind::IsADirectory.into()));
    }
    check_size(metadata.len(), limit)?;
    Ok((file, metadata))
}

/// The whole of a file of at most `limit` bytes.
pub(crate) fn read(path: &Path, limit: u64) -> Result<Vec<u8>, Text> {
    let (file, metadata) = open(path, limit)?;
    let mut bytes = Vec::with_capacity(metadata.len() as usize + 1);
    // A pipe states no size.
    file.take(limit + 1).read_to_end(&mut bytes).map_err(|error| explain(&error))?;
    check_size(bytes.len() as u64, limit)?;
    Ok(bytes)
}

/// Replaces the file with what `fill` writes: wholly or, on any failure or crash, not at all.
pub(crate) fn replace(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Text> {
    replace_unless(path, &|| false, fill)
}

/// As [`replace`], asking at the last moment whether the file is still wanted.
pub(crate) fn replace_unless(
    path: &Path,
    is_abandoned: &dyn Fn() -> bool,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Text> {
    let failed = |error: io::Error| explain(&error);
    let existing = fs::metadata(path).ok();
    if let Some(metadata) = &existing {
        if metadata.is_dir() {
            return Err(failed(ErrorKind::IsADirectory.into()));
        }
        // Renaming would get round the file's own protection, so ask for it first.
        let read_only = || text!("The file is read-only. Choose another name");
        if metadata.permissions().readonly() {
            return Err(read_only());
        }
        let file = File::options().write(true).open(path).map_err(|error| match error.kind() {
            ErrorKind::PermissionDenied => read_only(),
            _ => failed(error),
        })?;
        if !metadata.is_file() {
            // A device or a pipe must not be renamed over.
            return fill_file(&file, fill).map_err(failed);
        }
    }
    let target = behind_links(path);
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let draft = new_draft(folder).map_err(|error| match error.kind() {
        ErrorKind::PermissionDenied => text!("The folder is read-only. Choose another place"),
        ErrorKind::NotFound => text!("The folder does not exist"),
        _ => failed(error),
    })?;
    if let Some(metadata) = &existing {
        inherit(draft.as_file(), metadata);
    }
    fill_file(draft.as_file(), fill).and_then(|()| draft.as_file().sync_all()).map_err(failed)?;
    if is_abandoned() {
        return Err(failed(ErrorKind::Interrupted.into()));
    }
    // Not tempfile's own rename, which on Windows fails beyond 260 characters.
    let mut draft = draft.into_temp_path();
    fs::rename(&draft, &target).map_err(failed)?;
    draft.disable_cleanup(true);
    // Makes the rename survive a power cut, where the system lets a folder be opened.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

fn fill_file(file: &File, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut writer = BufWriter::with_capacity(1 << 16, file);
    fill(&mut writer)?;
    writer.flush()
}

/// The file at the end of any symbolic links, whether or not it exists yet.
fn behind_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path.pop();
        path.push(target);
    }
    path
}

/// A temporary file with the permissions of an ordinary new one.
fn new_draft(folder: &Path) -> io::Result<tempfile::NamedTempFile> {
    tempfile::Builder::new().prefix(DRAFT_PREFIX).suffix(".tmp").make_in(folder, |path| File::create_new(path))
}

/// Some file systems keep neither owners nor permissions, which is no reason to lose the save.
fn inherit(draft: &File, original: &Metadata) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(draft, Some(original.uid()), Some(original.gid()))
            .or_else(|_| fchown(draft, None, Some(original.gid())));
    }
    let _ = draft.set_permissions(original.permissions());
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_disk_that_fills_midway_leaves_the_old_file_and_no_draft() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.ron");
        fs::write(&path, "old").unwrap();
        let fill = |out: &mut dyn Write| out.write_all(&[0; 200_000]).and(Err(ErrorKind::StorageFull.into()));
        assert!(replace(&path, fill).unwrap_err().to_string().contains("The disk is full"));
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
