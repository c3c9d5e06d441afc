//! The jointed beam: Satoh, Yamada and Ishiyama's tests, closed forms, and the inverse analysis.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

mod behaviour;
mod inverse;
mod published;

use std::sync::LazyLock;

use rc_core::assessment::plot::Plot;
use rc_core::{Assessment, Cache, Kind, Member, Request};

/// Shared, so that each matrix is built once.
static CACHE: LazyLock<Cache> = LazyLock::new(Cache::default);

/// The paper's beam in concrete of E = 30 000 MPa, f_t = 3 MPa and G_F = 0.1 N/mm.
const BILINEAR: &[(&str, &str)] = &[
    ("softening_law", "bilinear"),
    ("concrete_modulus", "30000"),
    ("initial_cohesion", "3"),
    ("fracture_energy", "0.1"),
];

fn member(entries: &[(&str, &str)]) -> Member {
    Member::new(Kind::JointedBeam).with(entries).unwrap()
}

fn assess(member: &Member) -> Assessment {
    member.assess(&Request::default().cached(&CACHE)).unwrap()
}

fn result(member: &Member, key: &str) -> f64 {
    assess(member).number(key).unwrap()
}

fn plot(member: &Member, key: &str, probe: Option<f64>) -> Plot {
    let mut request = Request::plots().cached(&CACHE);
    request.probe = probe;
    member.assess(&request).unwrap().plots.into_iter().find(|plot| plot.key == key).unwrap()
}

fn load_cmod(member: &Member) -> Vec<[f64; 2]> {
    plot(member, "load_cmod", None).series.remove(0).points
}
