//! What the workbench writes for people: translations, plots, result tables and the calculation sheet.

pub mod fonts;
mod locale;
pub mod palette;

pub use locale::{Language, Locale};

rust_i18n::i18n!("../../assets/locales");
