//! Which encoding a text is in.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};
use rc_core::{Text, text};

/// Starts an xls workbook, and an xlsx one that has a password.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
/// Enough to tell code pages apart.
const SAMPLE_BYTES: usize = 1 << 16;

/// The encoding of `bytes`, which are the whole file or else its start.
pub(super) fn detect(bytes: &[u8], is_whole: bool) -> Result<&'static Encoding, Text> {
    if bytes.starts_with(COMPOUND_FILE) {
        return Err(text!("This is an old or password-protected workbook. Save it as xlsx or CSV, without a password"));
    }
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    if let Some(encoding) = marked.filter(|encoding| *encoding != UTF_8).or_else(|| unmarked_utf16(bytes)) {
        return Ok(encoding);
    }
    if bytes[..bytes.len().min(1024)].contains(&0) {
        return Err(text!("This is not a table. Use CSV, TSV or xlsx"));
    }
    let valid = match std::str::from_utf8(bytes) {
        Err(error) if is_whole || error.error_len().is_some() => error.valid_up_to(),
        _ => return Ok(UTF_8),
    };
    let first_foreign = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(64);
    let sample = &bytes[first_foreign..bytes.len().min(first_foreign + SAMPLE_BYTES)];
    if marked.is_some() || is_mostly_utf8(sample) {
        let line = bytes[..valid].split(|&byte| byte == b'\n').count();
        return Err(text!("Line {line} is not UTF-8 text. Save the file as UTF-8", line = line));
    }
    Ok(code_page(sample))
}

/// A table is mostly ASCII, which in UTF-16 leaves every other byte zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes.chunks_exact(2).take(512);
    let mostly = |zero: usize| pairs.clone().filter(|p| p[zero] == 0 && p[1 - zero] != 0).count() * 2 > pairs.len();
    mostly(1).then_some(UTF_16LE).or_else(|| mostly(0).then_some(UTF_16BE))
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (valid, invalid) = bytes.utf8_chunks().fold((0, 0), |(valid, invalid), chunk| {
        (valid + chunk.valid().chars().filter(|c| !c.is_ascii()).count(), invalid + chunk.invalid().len())
    });
    valid > 2 * invalid
}

/// A schedule may have only one or two words to go by, too few for the detector alone.
fn code_page(sample: &[u8]) -> &'static Encoding {
    // The sample may end within a character.
    let is_valid_shift_jis =
        !SHIFT_JIS.decode_without_bom_handling(sample).0.trim_end_matches('\u{fffd}').contains('\u{fffd}');
    // In Windows-1252 these would be rare signs, or punctuation that runs into an accented letter.
    let is_japanese =
        |pair: &[u8]| matches!(pair, [0x81..=0x83 | 0x88..=0x89 | 0x8d | 0x8f..=0x90, _] | [0x84..=0x9f, 0x80..=0xff]);
    let has_foreign_words = sample.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii()));
    let is_half_width_kana = has_foreign_words && sample.iter().all(|byte| matches!(byte, 0..=0x7f | 0xa1..=0xdf));
    if is_half_width_kana || (is_valid_shift_jis && sample.windows(2).any(is_japanese)) {
        return SHIFT_JIS;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, false);
    let guess = detector.guess(None, Utf8Detection::Deny);
    match guess {
        _ if guess == SHIFT_JIS && sample.iter().any(|byte| (0x81..=0x9f).contains(byte)) => guess,
        _ if has_foreign_words && (guess == WINDOWS_1251 || !guess.is_single_byte()) => guess,
        _ => WINDOWS_1252,
    }
}
