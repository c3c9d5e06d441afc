//! The beam and the spandrel column against their papers, and against the faults of similar tools.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a failure here is a failed test")]

mod behaviour;
mod ductility;
mod faults;
mod loops;
mod published;
mod spandrel;
mod verdicts;

use rc_core::{Assessment, Kind, Member, Request};

fn assess(member: &Member) -> Assessment {
    member.assess(&Request::everything()).unwrap()
}

fn result(member: &Member, key: &str) -> f64 {
    member.assess(&Request::default()).unwrap().number(key).unwrap()
}

/// A building beam that passes.
fn beam(changes: &[(&str, &str)]) -> Member {
    let entries = [
        ("width", "400"),
        ("depth", "700"),
        ("clear_span", "3600"),
        ("cover", "40"),
        ("stirrups", "2-D10@100"),
        ("top_bars", "5-D25"),
        ("bottom_bars", "4-D25"),
        ("concrete_strength", "30"),
        ("bar_yield", "390"),
        ("stirrup_yield", "295"),
        ("required_drift", "2"),
        ("overstrength", "1.15"),
        ("bond_length", "400"),
    ];
    Member::new(Kind::Beam).with(&entries).unwrap().with(changes).unwrap()
}

fn has_note(assessment: &Assessment, words: &str) -> bool {
    assessment.notes.iter().any(|note| note.text.to_string().contains(words))
}

/// The points of a plot's main curve.
fn main_curve<'a>(assessment: &'a Assessment, key: &str) -> &'a [[f64; 2]] {
    &assessment.plots.iter().find(|plot| plot.key == key).unwrap().series[0].points
}

/// Holds that each change moves a number or a curve.
fn assert_each_has_an_effect(base: &Member, changes: &[(&str, &str)]) {
    let numbers = |member: &Member| {
        let assessment = assess(member);
        let results: Vec<_> = member.kind().outputs().iter().map(|output| assessment.number(output.key)).collect();
        (results, assessment.checks, assessment.plots)
    };
    for &change in changes {
        assert!(numbers(&base.clone().with(&[change]).unwrap()) != numbers(base), "{change:?} has no effect");
    }
}
