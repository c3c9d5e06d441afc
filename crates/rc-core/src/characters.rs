//! The plain forms of the characters that people type.

use unicode_normalization::UnicodeNormalization;

/// Trims, and turns full-width forms, superscripts, odd spaces and dashes into their plain forms.
pub fn normalise(spelling: &str) -> String {
    if spelling.is_ascii() {
        return spelling.trim().to_owned();
    }
    let plain = spelling.nfkc().filter(|c| !matches!(c, '\u{200b}' | '\u{feff}'));
    plain.map(|c| if "−‐‑–—".contains(c) { '-' } else { c }).collect::<String>().trim().to_owned()
}
