//! The evidence for each model, the tests on members' plots, and the bundled examples.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

mod examples;
mod lessons;
mod overlay;
mod samples;
mod studies;

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use rc_core::{Assessment, Cache, Member, Request};
use rc_project::Project;

/// Shared, so that each matrix is built once.
static CACHE: LazyLock<Cache> = LazyLock::new(Cache::default);

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn example(name: &str) -> Project {
    rc_project::file::open(&in_repository(&format!("assets/examples/{name}.ron"))).unwrap().0
}

fn members<const COUNT: usize>(name: &str) -> [Member; COUNT] {
    example(name).members.iter().map(|entry| entry.member.clone()).collect::<Vec<_>>().try_into().unwrap()
}

fn with(member: &Member, key: &str, value: &str) -> Member {
    member.clone().with(&[(key, value)]).unwrap()
}

fn assess(member: &Member) -> Assessment {
    member.assess(&Request::default().cached(&CACHE)).unwrap()
}

fn result(member: &Member, key: &str) -> f64 {
    assess(member).number(key).unwrap()
}

/// The keys of the checks that do not hold.
fn failures(member: &Member) -> Vec<&'static str> {
    assess(member).checks.iter().filter(|check| !check.holds()).map(|check| check.key).collect()
}

#[track_caller]
fn assert_passes(member: &Member) {
    let assessment = assess(member);
    assert_eq!(assessment.verdict(), rc_core::Verdict::Pass, "{:?} {:?}", assessment.checks, assessment.notes);
}

/// Holds the factor by which a result changes from one member to another.
#[track_caller]
fn assert_factor(from: &Member, to: &Member, key: &str, range: std::ops::RangeInclusive<f64>) {
    let factor = result(to, key) / result(from, key);
    assert!(range.contains(&factor), "{key} changes by {factor}");
}
