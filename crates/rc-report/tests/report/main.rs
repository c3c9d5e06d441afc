//! The sheet and the plots, as their readers get them.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a failure here is a failed test")]

mod extents;
mod formulas;
mod plots;
mod sheet;
mod translations;

use rc_core::units::UnitSystem;
use rc_core::{Kind, Member};
use rc_report::{Language, Locale};

fn locales() -> impl Iterator<Item = Locale> {
    Language::ALL
        .iter()
        .flat_map(|&language| [UnitSystem::Si, UnitSystem::Kgf].map(|units| Locale::new(language, units)))
}

/// One member of each type, with the beam under every kind of repeated load.
fn examples() -> impl Iterator<Item = Member> {
    let repeated = [
        ("fatigue_moment_max", "200"),
        ("fatigue_moment_min", "-50"),
        ("fatigue_shear_max", "150"),
        ("load_blocks", "180 / 20 / 12345; 220 / 30 / 678"),
    ];
    Kind::ALL
        .iter()
        .map(move |&kind| Member::example(kind).with(if kind == Kind::Beam { &repeated } else { &[] }).unwrap())
}

/// Leaves a file in cargo's `tmp` folder, to be looked at.
fn keep(name: &str, bytes: impl AsRef<[u8]>) {
    std::fs::write(std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), bytes).unwrap();
}
