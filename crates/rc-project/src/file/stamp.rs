//! Telling whether a file has changed.

use std::fs::File;
use std::hash::Hasher;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use siphasher::sip::SipHasher24;

/// Autosaves keep stamps, so neither the hash nor this key may ever change. It is the key of SipHash's own test vector.
const KEY: [u8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// A fingerprint of a file's contents. Unlike its date, it is not changed by a backup and misses no quick edit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    size: u64,
    hash: u64,
}

impl Stamp {
    pub(super) fn of(bytes: &[u8]) -> Self {
        let mut hasher = SipHasher24::new_with_key(&KEY);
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
        let mut writer =
            BufWriter::with_capacity(1 << 16, Stamping { out, size: 0, hasher: SipHasher24::new_with_key(&KEY) });
        fill(&mut writer)?;
        writer.flush()?;
        Ok(Self { size: writer.get_ref().size, hash: writer.get_ref().hasher.finish() })
    }

    /// As an autosave keeps it.
    pub(crate) fn spelt(self) -> String {
        format!("{} {:016x}", self.size, self.hash)
    }

    pub(crate) fn read(spelt: &str) -> Option<Self> {
        let (size, hash) = spelt.trim().split_once(' ')?;
        Some(Self { size: size.parse().ok()?, hash: u64::from_str_radix(hash, 16).ok()? })
    }

    pub(super) fn size(self) -> u64 {
        self.size
    }
}

struct Stamping<'a> {
    out: &'a mut dyn Write,
    size: u64,
    hasher: SipHasher24,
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

#[cfg(test)]
mod tests {
    use super::*;

    /// Aumasson and Bernstein, "SipHash: a fast short-input PRF", appendix A.
    #[test]
    fn the_hash_is_the_published_one_however_the_bytes_arrive() {
        let message = &KEY[..15];
        let in_pieces =
            |out: &mut dyn Write| message.chunks(4).try_for_each(|piece| out.write_all(piece).and(out.flush()));
        assert_eq!(Stamp::of(message).spelt(), "15 a129ca6149be45e5");
        assert_eq!(Stamp::while_writing(&mut io::sink(), in_pieces).ok(), Stamp::read("15 a129ca6149be45e5"));
    }
}
