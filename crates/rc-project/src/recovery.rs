//! Autosaves, and getting them back after a crash.
//!
//! Each running window holds a lock that the system releases when its process ends, however it ends. An autosave whose
//! lock is free was abandoned.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use rc_core::Text;

use crate::Project;
use crate::disk::{self, in_file};
use crate::file::{self, Stamp};

const PREFIX: &str = "autosave-";
/// Starts the first line of an autosave, which is otherwise an ordinary project file.
const ORIGINAL: &str = "// Unsaved changes to ";
/// Starts the second line, unless the original's stamp was not known.
const STAMP: &str = "// Its size and hash were ";
const LONGEST_HEAD: u64 = 1 << 16;
/// A lock or a draft that has not been touched for this long is not one that a window is just making.
const SETTLED: Duration = Duration::from_secs(3600);

/// A locked place for one autosave.
#[derive(Debug)]
struct Slot {
    lock_path: PathBuf,
    _lock: File,
}

impl Slot {
    fn take(lock_path: PathBuf) -> Option<Self> {
        let lock = File::options().write(true).create(true).truncate(false).open(&lock_path).ok()?;
        lock.try_lock().ok()?;
        Some(Self { lock_path, _lock: lock })
    }

    fn path(&self) -> PathBuf {
        self.lock_path.with_extension(file::EXTENSION)
    }

    fn discard(&self) {
        // One that cannot be removed is merely offered again.
        let _ = fs::remove_file(self.path());
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        if !self.path().exists() {
            let _ = fs::remove_file(&self.lock_path);
        }
    }
}

/// One window's autosave. Dropping it keeps what was written, since a panic drops it too.
#[derive(Debug)]
pub struct Autosave(Slot);

impl Autosave {
    /// Takes a new place in `folder`, which is made if need be.
    pub fn start(folder: &Path) -> Result<Self, Text> {
        let start = || -> std::io::Result<Self> {
            fs::create_dir_all(folder)?;
            let mut name = tempfile::Builder::new();
            name.prefix(PREFIX).suffix(".lock").disable_cleanup(true);
            let (lock, lock_path) = name.make_in(folder, |path| File::create_new(path))?.into_parts();
            lock.try_lock()?;
            Ok(Self(Slot { lock_path: lock_path.to_path_buf(), _lock: lock }))
        };
        start().map_err(|error| in_file(folder, disk::explain(&error)))
    }

    /// Replaces the autosave, wholly or not at all. `original` is the file that the project came from, if any.
    pub fn write(&self, project: &Project, original: Option<&Path>) -> Result<(), Text> {
        self.write_stamped(project, original, None)
    }

    /// As [`write`](Self::write), keeping the stamp that the original had when it was last opened or saved.
    pub fn write_stamped(&self, project: &Project, original: Option<&Path>, stamp: Option<Stamp>) -> Result<(), Text> {
        let original = original.and_then(|path| std::path::absolute(path).ok());
        let path = self.0.path();
        let written = disk::replace(&path, |out| {
            if let Some(original) = original.as_deref().and_then(Path::to_str) {
                writeln!(out, "{ORIGINAL}{}", file::quoted(original))?;
                stamp.iter().try_for_each(|stamp| writeln!(out, "{STAMP}{}", stamp.spelt()))?;
            }
            file::write(project, out)
        });
        written.map_err(|cause| in_file(&path, cause))
    }

    /// Removes the autosave, once the project is saved or its changes are given up. It can be written again.
    pub fn discard(&self) {
        self.0.discard();
    }
}

/// An autosave whose window is gone. While this exists, no other window is offered it; dropping it keeps the file.
#[derive(Debug)]
#[non_exhaustive]
pub struct Abandoned {
    /// The file that the project came from, if it had one.
    pub original: Option<PathBuf>,
    /// What that file held when the work began, for [`file::save`]. Without it, ask before saving over the file.
    pub stamp: Option<Stamp>,
    /// Whether that file was written after the autosave, so that saving over it would lose newer work.
    pub original_is_newer: bool,
    /// When the autosave was written.
    pub written: SystemTime,
    slot: Slot,
}

impl Abandoned {
    /// The project as it was last autosaved. Discard this only when the project is safe elsewhere.
    pub fn restore(&self) -> Result<Project, Text> {
        Ok(file::open(&self.slot.path())?.0)
    }

    /// Removes it for good.
    pub fn discard(self) {
        self.slot.discard();
    }
}

/// What crashed windows left in `folder`, the newest first.
pub fn abandoned(folder: &Path) -> Vec<Abandoned> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let (path, name) = (entry.path(), entry.file_name());
        let Some((stem, extension)) = name.to_str().and_then(|name| name.rsplit_once('.')) else { continue };
        let is_settled = || modified(&path).and_then(|time| time.elapsed().ok()).is_some_and(|age| age > SETTLED);
        match extension {
            file::EXTENSION if stem.starts_with(PREFIX) => found.extend(claim(&path)),
            // Dropping a slot that has no autosave clears its lock away.
            "lock" if stem.starts_with(PREFIX) && is_settled() && !path.with_extension(file::EXTENSION).exists() => {
                drop(Slot::take(path));
            }
            "tmp" if stem.starts_with(disk::DRAFT_PREFIX) && is_settled() => drop(fs::remove_file(path)),
            _ => {}
        }
    }
    found.sort_by_key(|abandoned| std::cmp::Reverse(abandoned.written));
    found
}

fn claim(path: &Path) -> Option<Abandoned> {
    let slot = Slot::take(path.with_extension("lock"))?;
    let written = modified(path)?;
    let mut lines = BufReader::new(File::open(path).ok()?.take(LONGEST_HEAD)).lines().map_while(Result::ok);
    let original = lines.next().and_then(|line| ron::from_str::<PathBuf>(line.strip_prefix(ORIGINAL)?).ok());
    let stamp = lines.next().and_then(|line| Stamp::read(line.strip_prefix(STAMP)?));
    let original_is_newer = original.as_deref().and_then(modified).is_some_and(|time| time > written);
    Some(Abandoned { original, stamp, original_is_newer, written, slot })
}

fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).ok()?.modified().ok()
}
