//! The embedded fonts, cut by `scripts/subset_fonts.py`. Their licences are in `assets/fonts`.

/// Noto Sans CJK JP: Japanese (CP932), Latin and Greek.
pub static TEXT: &[u8] = include_bytes!("../../../assets/fonts/NotoSansCJKjp-Regular.otf");

/// The bold of [`TEXT`], with only the common kanji.
pub static BOLD: &[u8] = include_bytes!("../../../assets/fonts/NotoSansCJKjp-Bold.otf");

/// DejaVu Sans, for what [`TEXT`] lacks: accents, Cyrillic, subscripts, arrows, mathematical and other signs.
pub static SYMBOLS: &[u8] = include_bytes!("../../../assets/fonts/DejaVuSans.ttf");
