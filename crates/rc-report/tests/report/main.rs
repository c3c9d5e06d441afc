//! The sheet and the plots, as their readers get them.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a failure here is a failed test")]

mod formulas;
mod pdf;
mod plots;
mod sheet;

use rc_core::units::UnitSystem;
use rc_report::{Language, Locale};

fn locales() -> impl Iterator<Item = Locale> {
    Language::ALL
        .iter()
        .flat_map(|&language| [UnitSystem::Si, UnitSystem::Kgf].map(|units| Locale::new(language, units)))
}

/// Leaves a file in cargo's `tmp` folder, to be looked at.
fn keep(name: &str, bytes: impl AsRef<[u8]>) {
    std::fs::write(std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), bytes).unwrap();
}
