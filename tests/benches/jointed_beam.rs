//! How long a jointed beam takes: in a sweep, in the window, after a change of proportions, and backwards.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed benchmark")]

use divan::Bencher;
use rc_core::softening::{Specimen, fit};
use rc_core::{Kind, Member, Request};

const SURFACES: [&str; 3] = ["monolithic", "joint-sheet", "fractured"];

fn main() {
    divan::main();
}

fn beam(surface: &str) -> Member {
    Member::example(Kind::JointedBeam).with(&[("surface", surface)]).unwrap()
}

fn with_matrix_cached(bencher: Bencher, member: &Member, request: &Request) {
    member.assess(request).unwrap();
    bencher.bench(|| member.assess(request).unwrap());
}

#[divan::bench(args = SURFACES)]
fn results_only(bencher: Bencher, surface: &str) {
    with_matrix_cached(bencher, &beam(surface), &Request::default());
}

#[divan::bench(args = SURFACES)]
fn plots_steps_and_drawings(bencher: Bencher, surface: &str) {
    with_matrix_cached(bencher, &beam(surface), &Request::everything());
}

#[divan::bench(sample_count = 20)]
fn new_proportions(bencher: Bencher) {
    let member = beam("joint-sheet");
    bencher.bench(|| member.assess(&Request::default()).unwrap());
}

#[divan::bench(sample_count = 20)]
fn inverse_analysis(bencher: Bencher) {
    let (member, request) = (beam("joint-sheet"), Request::plots());
    let record = member.assess(&request).unwrap().plots.remove(0).series.remove(0).points;
    let specimen = Specimen::of(&member).unwrap();
    bencher.bench(|| fit(&specimen, &record, &request.cache).unwrap());
}
