//! Fatigue: rainflow counting, and the values of Ueda and Kojima (1980).
#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

mod condensed;
mod design;
mod irregular;
mod noise;
mod paper;
mod rainflow;

use rc_core::assessment::plot::Plot;
use rc_core::assessment::{Check, NoteKind};
use rc_core::{Assessment, Kind, Member, Request};

/// A beam of series RB2 II, which is inside every tested range, with some inputs added or changed.
fn beam(changes: &[(&str, &str)]) -> Member {
    let section = [
        ("width", "200"),
        ("depth", "310"),
        ("clear_span", "2400"),
        ("cover", "22.52"),
        ("top_bars", "3-D16"),
        ("bottom_bars", "3-D16"),
        ("bar_yield", "3774 kgf/cm2"),
        ("stirrups", "2-D10@100"),
        ("stirrup_yield", "3500 kgf/cm2"),
        ("concrete_strength", "397 kgf/cm2"),
    ];
    Member::new(Kind::Beam).with(&section).unwrap().with(changes).unwrap()
}

fn assess(member: &Member) -> Assessment {
    member.assess(&Request::everything()).unwrap()
}

/// The beam under a load that repeats between two moments, in kN·m.
fn repeated(max: f64, min: f64, changes: &[(&str, &str)]) -> Assessment {
    let (max, min) = (max.to_string(), min.to_string());
    assess(&beam(changes).with(&[("fatigue_moment_max", &max), ("fatigue_moment_min", &min)]).unwrap())
}

fn check<'a>(assessment: &'a Assessment, key: &str) -> Option<&'a Check> {
    assessment.checks.iter().find(|check| check.key == key)
}

fn plot<'a>(assessment: &'a Assessment, key: &str) -> &'a Plot {
    assessment.plots.iter().find(|plot| plot.key == key).unwrap()
}

fn series<'a>(plot: &'a Plot, label: &str) -> &'a [[f64; 2]] {
    &plot.series.iter().find(|series| series.label.to_string() == label).unwrap().points
}

fn notes(assessment: &Assessment, kind: NoteKind, input: &str) -> bool {
    assessment.notes.iter().any(|note| note.kind == kind && note.inputs.contains(&input))
}
