//! The embedded fonts, cut by `scripts/subset_fonts.py`. Their licences are in `assets/fonts`.

use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::layout::{Abs, Em};
use typst::text::{Font, FontInstance};

/// Noto Sans CJK JP: Japanese (CP932), Latin and Greek.
pub static TEXT: &[u8] = include_bytes!("../../../assets/fonts/NotoSansCJKjp-Regular.otf");

/// The bold of [`TEXT`], with only the common kanji.
pub static BOLD: &[u8] = include_bytes!("../../../assets/fonts/NotoSansCJKjp-Bold.otf");

/// DejaVu Sans, for what [`TEXT`] lacks: accents, Cyrillic, subscripts, arrows, mathematical and other signs.
pub static SYMBOLS: &[u8] = include_bytes!("../../../assets/fonts/DejaVuSans.ttf");

/// TeX Gyre Termes Math, for the sheet's formulas.
static MATHS: &[u8] = include_bytes!("../../../assets/fonts/TeXGyreTermesMath.otf");

/// Every font, parsed: [`TEXT`], [`SYMBOLS`], [`BOLD`], [`MATHS`].
pub(crate) static PARSED: LazyLock<Vec<Font>> = LazyLock::new(|| {
    [TEXT, SYMBOLS, BOLD, MATHS].into_iter().filter_map(|data| Font::new(Bytes::new(data), 0)).collect()
});

static INSTANCES: LazyLock<Vec<FontInstance>> = LazyLock::new(|| {
    let instance = |font: &Font| font.clone().instantiate(font.info().variant, Abs::pt(10.0), &Default::default());
    PARSED.iter().map(instance).collect()
});

/// A character's place in a font.
pub(crate) struct Glyph {
    pub font: &'static FontInstance,
    pub id: u16,
    pub advance: Em,
}

/// The glyph of a character in running text, if any font has one.
pub(crate) fn glyph(character: char, bold: bool) -> Option<Glyph> {
    let preference: &[usize] = if bold { &[2, 0, 1] } else { &[0, 1] };
    preference.iter().find_map(|&at| {
        let font = INSTANCES.get(at)?;
        let id = font.ttf().glyph_index(character)?.0;
        Some(Glyph { font, id, advance: font.x_advance(id)? })
    })
}

/// The words with nothing that would print as a box: a character that no font has is spelt as `[U+1F600]`.
pub(crate) fn printable(words: &str) -> String {
    let mut printable = String::with_capacity(words.len());
    for character in words.chars() {
        match character {
            '\n' | ' '..='~' => printable.push(character),
            '\r' | '\u{FE00}'..='\u{FE0F}' | '\u{E0100}'..='\u{E01EF}' => {}
            _ if character.is_control() => printable.push(' '),
            _ if glyph(character, false).is_some() => printable.push(character),
            _ => printable.push_str(&format!("[U+{:04X}]", u32::from(character))),
        }
    }
    printable
}
