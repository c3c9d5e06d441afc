//! The design codes against others' numbers, and the members that they check.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a failure here is a failed test")]

mod aci;
mod aij;
mod as_built;
mod detailing;
mod ec2;
mod forces;
mod solving;
mod symmetry;

use std::f64::consts::PI;

use rc_core::assessment::Check;
use rc_core::{Assessment, Kind, Member, Request};

const INCH: f64 = 25.4;
const KIP: f64 = 4_448.221_6;
const KIP_FOOT: f64 = KIP * 12.0 * INCH;

fn assess(member: &Member) -> Assessment {
    member.assess(&Request::everything()).unwrap()
}

#[track_caller]
fn check(member: &Member, key: &str) -> Check {
    assess(member).checks.into_iter().find(|check| check.key == key).unwrap_or_else(|| panic!("no check {key}"))
}

#[track_caller]
fn step(member: &Member, symbol: &str) -> f64 {
    assess(member).working.step(symbol).unwrap_or_else(|| panic!("no step {symbol}")).result.value
}

fn with(member: &Member, changes: &[(&str, &str)]) -> Member {
    member.clone().with(changes).unwrap()
}

fn has_note(member: &Member, words: &str) -> bool {
    assess(member).notes.iter().any(|note| note.text.to_string().contains(words))
}

fn diameter(count: f64, area: f64) -> f64 {
    (4.0 * area / (count * PI)).sqrt()
}

/// A member whose faces each have two bars of this `area` in all, `inset` from the face, inside these stirrups.
///
/// The stirrups are the area of their two legs and their spacing.
fn sized(
    kind: Kind,
    [width, depth, inset]: [f64; 3],
    area: f64,
    stirrups: Option<[f64; 2]>,
    rest: &[(&str, &str)],
) -> Member {
    let (bar, leg) = (diameter(2.0, area), stirrups.map_or(0.0, |[area, _]| diameter(2.0, area)));
    let stirrups = stirrups.map_or("none".to_owned(), |[_, spacing]| format!("2-{leg}@{spacing}"));
    let (sizes, bars) = ([width, depth, inset - leg - bar / 2.0].map(|size| format!("{size:e}")), format!("2-{bar}"));
    let common = [("width", &*sizes[0]), ("depth", &sizes[1]), ("cover", &sizes[2]), ("stirrups", &stirrups)];
    let own: &[(&str, &str)] = match kind {
        Kind::Column => &[("face_bars", &bars), ("clear_height", "3000")],
        _ => &[("top_bars", &bars), ("bottom_bars", &bars), ("clear_span", "6000")],
    };
    Member::new(kind).with(&[&common, own, rest].concat()).unwrap()
}

/// The members of a bundled example.
fn example(file: &str) -> Vec<Member> {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../assets/examples/{file}.ron"));
    rc_project::file::open(&path).unwrap().0.members.iter().map(|entry| entry.member.clone()).collect()
}
