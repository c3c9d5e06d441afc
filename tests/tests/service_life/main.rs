//! How long the cover of a beam or a column lasts.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

mod design;
mod ingress;
mod survey;

use rc_core::assessment::{Check, NoteKind};
use rc_core::{Assessment, Kind, Member, Request};

/// The example beam with the stirrups and bars of the manual's worked beam, in splash unless `changes` say otherwise.
fn beam(changes: &[(&str, &str)]) -> Member {
    let steel = [("stirrups", "2-10@90"), ("top_bars", "5-25"), ("environment", "splash")];
    Member::example(Kind::Beam).with(&steel).unwrap().with(changes).unwrap()
}

fn assess(member: &Member) -> Assessment {
    member.assess(&Request::everything()).unwrap()
}

fn number(changes: &[(&str, &str)], key: &str) -> f64 {
    assess(&beam(changes)).number(key).unwrap()
}

fn cover_life(assessment: &Assessment) -> &Check {
    assessment.checks.iter().find(|check| check.key == "cover_life").unwrap()
}

fn warns(assessment: &Assessment, input: &str) -> bool {
    assessment.notes.iter().any(|note| note.kind == NoteKind::Warning && note.inputs.contains(&input))
}
