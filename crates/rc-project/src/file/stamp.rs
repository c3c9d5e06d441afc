//! Telling whether a file has changed.

use std::fs::File;
use std::hash::{DefaultHasher, Hasher};
use std::io::{self, BufWriter, Write};
use std::path::Path;

/// A fingerprint of a file's contents. Unlike its date, it is not changed by a backup and misses no quick edit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    size: u64,
    hash: u64,
}

impl Stamp {
    pub(super) fn of(bytes: &[u8]) -> Self {
        let mut hasher = DefaultHasher::new();
        hasher.write(bytes);
        Self { size: bytes.len() as u64, hash: hasher.finish() }
    }

    pub(super) fn of_file(path: &Path) -> io::Result<Self> {
        Self::while_writing(&mut io::sink(), |out| io::copy(&mut File::open(path)?, out).map(drop))
    }

    /// The stamp of what `fill` writes to `out`.
    pub(super) fn while_writing(
        out: &mut dyn Write,
        fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<Self> {
        let mut writer = BufWriter::with_capacity(1 << 16, Stamping { out, size: 0, hasher: DefaultHasher::new() });
        fill(&mut writer)?;
        writer.flush()?;
        Ok(Self { size: writer.get_ref().size, hash: writer.get_ref().hasher.finish() })
    }

    pub(super) fn size(self) -> u64 {
        self.size
    }
}

struct Stamping<'a> {
    out: &'a mut dyn Write,
    size: u64,
    hasher: DefaultHasher,
}

impl Write for Stamping<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write_all(bytes)?;
        self.hasher.write(bytes);
        self.size += bytes.len() as u64;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
