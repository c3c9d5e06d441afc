//! The corroded beam, against the tests of Kanazuka, Murakami and Oshita, and with stirrups and time.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

mod ageing;
mod behaviour;
mod paper;
mod public;
mod stirrups;

use rc_core::assessment::NoteKind;
use rc_core::{Assessment, Kind, Member, Request};

/// H(3.19)-d180-10 under a shear of 30 kN, with some inputs changed.
fn example(changes: &[(&str, &str)]) -> Assessment {
    Member::example(Kind::CorrodedBeam).with(changes).unwrap().assess(&Request::everything()).unwrap()
}

/// The worked beam of the manual, with some inputs changed.
fn with_stirrups(changes: &[(&str, &str)]) -> Member {
    let worked = [
        ("width", "300"),
        ("depth", "600"),
        ("cover", "40"),
        ("bars", "4-25"),
        ("stirrups", "2-10@200"),
        ("concrete_strength", "30"),
        ("bar_yield", "390"),
        ("stirrup_yield", "295"),
        ("shear_span", "1500"),
    ];
    Member::new(Kind::CorrodedBeam).with(&worked).unwrap().with(changes).unwrap()
}

fn worked(changes: &[(&str, &str)]) -> Assessment {
    with_stirrups(changes).assess(&Request::everything()).unwrap()
}

fn notes(assessment: &Assessment, kind: NoteKind, input: &str) -> bool {
    assessment.notes.iter().any(|note| note.kind == kind && note.inputs.contains(&input))
}
