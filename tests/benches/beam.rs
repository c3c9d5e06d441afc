//! What a sweep and a drag cost. Run with `cargo bench --workspace --bench beam`.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed benchmark")]

use divan::{Bencher, black_box};
use rc_core::response::Response;
use rc_core::{Kind, Member, Request, flexure};

fn main() {
    divan::main();
}

/// 200 × 300 mm with 4-D13 centred 30 mm from each face, in 100 points to a top strain of 0.004.
#[divan::bench(args = ["0 kN", "657 kN"])]
fn moment_curvature(bencher: Bencher, axial_force: &str) {
    let section = Member::new(Kind::Beam)
        .with(&[
            ("width", "200"),
            ("depth", "300"),
            ("clear_span", "900"),
            ("cover", "23.65"),
            ("stirrups", "none"),
            ("top_bars", "4-D13"),
            ("bottom_bars", "4-D13"),
            ("concrete_strength", "71.9"),
            ("bar_yield", "966"),
            ("steel_modulus", "183800"),
            ("concrete_law", "parabola-plateau"),
            ("axial_force", axial_force),
        ])
        .unwrap();
    bencher.bench(|| flexure::moment_curvature(black_box(&section), 0.004, 100).unwrap());
}

/// The column of `scripts/peers.py` along 4000 samples: ten cycles that grow to 3 %. The time includes the backbone.
#[divan::bench]
fn along_a_history(bencher: Bencher) {
    let column = Member::new(Kind::Beam)
        .with(&[
            ("width", "400"),
            ("depth", "400"),
            ("clear_span", "3200"),
            ("cover", "30"),
            ("stirrups", "4-10@100"),
            ("top_bars", "4-20"),
            ("bottom_bars", "4-20"),
            ("concrete_strength", "30"),
            ("bar_yield", "400"),
            ("stirrup_yield", "400"),
            ("axial_force", "480"),
        ])
        .unwrap();
    let drift = |at: u32| 0.03 * f64::from(at) / 4000.0 * (std::f64::consts::TAU * f64::from(at) / 400.0).sin();
    let drifts: Vec<_> = (1..=4000).map(drift).collect();
    bencher.bench(|| Response::of(black_box(&column)).unwrap().along(drifts.iter().copied()));
}

fn assess(bencher: Bencher, kind: Kind, request: &Request) {
    let member = Member::example(kind);
    bencher.bench(|| black_box(&member).assess(request).unwrap());
}

const KINDS: [Kind; 2] = [Kind::Beam, Kind::SpandrelColumn];

#[divan::bench(args = KINDS)]
fn every_result(bencher: Bencher, kind: Kind) {
    assess(bencher, kind, &Request::default());
}

#[divan::bench(args = KINDS)]
fn every_result_with_cover_life(bencher: Bencher, kind: Kind) {
    let member = Member::example(kind).with(&[("environment", "splash")]).unwrap();
    bencher.bench(|| black_box(&member).assess(&Request::default()).unwrap());
}

#[divan::bench(args = KINDS)]
fn with_all_curves(bencher: Bencher, kind: Kind) {
    assess(bencher, kind, &Request::plots());
}

#[divan::bench(args = KINDS)]
fn with_curves_steps_and_drawings(bencher: Bencher, kind: Kind) {
    assess(bencher, kind, &Request::everything());
}

/// Thirty rows, each bending the column both ways.
fn loaded_column(code: &str) -> Member {
    let row = |at: u32| {
        let case = if code != "aij" {
            "ultimate"
        } else if at < 2 {
            "long"
        } else {
            "seismic"
        };
        let (position, step) = (["start", "end"][at as usize % 2], f64::from(at));
        let axial = if case == "seismic" { 20.0 * step } else { 1200.0 + 60.0 * step };
        format!(
            "{case} / {position} / {axial} / {} / {} / {} / {}",
            90.0 + 7.0 * step,
            60.0 + step,
            150.0 - 4.0 * step,
            90.0 - step
        )
    };
    let forces = (0..30).map(row).collect::<Vec<_>>().join("; ");
    Member::example(Kind::Column).with(&[("code", code), ("forces", &forces)]).unwrap()
}

const CODES: [&str; 3] = ["aij", "ec2", "aci"];

#[divan::bench(args = CODES)]
fn column_of_30_rows(bencher: Bencher, code: &str) {
    let column = loaded_column(code);
    bencher.bench(|| black_box(&column).assess(&Request::default()).unwrap());
}

/// The N–M diagrams, and every other curve too.
#[divan::bench(args = CODES)]
fn column_of_30_rows_with_curves(bencher: Bencher, code: &str) {
    let column = loaded_column(code);
    bencher.bench(|| black_box(&column).assess(&Request::plots()).unwrap());
}
