//! The paper's specimens, and values from handbooks.

use rc_core::Kind;
use rc_core::units::Dimension::{Number, Stress};
use rc_project::Entry;
use rc_tests::{assert_close, mean_and_deviation, measured, specimens};

use crate::{BILINEAR, load_cmod, member, result};

fn table() -> Vec<Entry> {
    let table = specimens(Kind::JointedBeam, "jointed-beam.csv");
    assert_eq!(table.len(), 18);
    table
}

fn tested_strength(entry: &Entry) -> f64 {
    measured(entry, "ref_test_flexural_strength", Stress).unwrap()
}

fn correlation(key: &str, tested: impl Fn(&Entry) -> f64) -> f64 {
    let (a, b): (Vec<_>, Vec<_>) = table().iter().map(|entry| (result(&entry.member, key), tested(entry))).unzip();
    let [(mean_a, deviation_a), (mean_b, deviation_b)] = [&a, &b].map(|values| mean_and_deviation(values));
    let products: f64 = a.iter().zip(&b).map(|(a, b)| (a - mean_a) * (b - mean_b)).sum();
    products / (a.len() - 1) as f64 / (deviation_a * deviation_b)
}

#[track_caller]
fn assert_rounds_to(actual: f64, expected: f64, last_place: f64) {
    assert!((actual - expected).abs() <= last_place / 2.0, "{actual} does not round to {expected}");
}

#[test]
fn specimen_j1() {
    let j1 = table().into_iter().find(|entry| entry.name == "J1").unwrap().member;
    assert_rounds_to(result(&j1, "crack_height"), 15.24, 0.01);
    assert_rounds_to(result(&j1, "strength_ratio"), 0.716, 0.001);
    assert_rounds_to(result(&j1, "fracture_energy_ratio"), 0.613, 0.001);
    assert_close(result(&j1, "flexural_strength"), 0.716 * 4.85, 0.001);
}

#[test]
fn the_stress_block_correlates_with_the_tests() {
    assert_rounds_to(correlation("strength_ratio", tested_strength), 0.90, 0.01);
    let tested_energy = |entry: &Entry| entry.member.number("fracture_energy").unwrap();
    assert_rounds_to(correlation("fracture_energy_ratio", tested_energy), 0.96, 0.01);
}

#[test]
fn table_6_is_met_as_closely_as_the_rounding_of_table_5_allows() {
    for entry in table() {
        let printed = measured(&entry, "ref_printed_strength_ratio", Number).unwrap();
        assert!((result(&entry.member, "strength_ratio") - printed).abs() <= 0.11, "{}", entry.name);
    }
}

#[test]
fn the_cohesive_analysis_is_consistent_with_the_tests() {
    let ratio = |entry: &Entry| tested_strength(entry) / result(&entry.member, "cohesive_flexural_strength");
    let (mean, deviation) = mean_and_deviation(&table().iter().map(ratio).collect::<Vec<_>>());
    assert_rounds_to(mean, 0.97, 0.01);
    assert_rounds_to(deviation, 0.05, 0.01);
}

#[test]
fn a_bilinear_beam_has_its_known_peak_and_tadas_compliance() {
    let beam = member(BILINEAR);
    assert_close(result(&beam, "cohesive_peak_load"), 2660.0, 0.02);
    let [cmod, load] = load_cmod(&beam)[1];
    assert_close(cmod / load, 8.9e-6, 0.05);
}

#[test]
fn each_surface_is_the_mean_of_its_three_specimens() {
    let surfaces = ["monolithic", "joint-sheet", "washed", "fractured", "roughened", "untreated"];
    for (surface, entries) in surfaces.into_iter().zip(table().chunks(3)) {
        for key in ["initial_cohesion", "peak_crack_width", "peak_energy", "critical_crack_width", "fracture_energy"] {
            let mean = entries.iter().map(|entry| entry.member.number(key).unwrap()).sum::<f64>() / 3.0;
            assert_close(member(&[("surface", surface)]).number(key).unwrap(), mean, 1e-12);
        }
    }
}
