//! The values that Maeda's thesis prints, closed forms, and public tests.

use rc_core::units::Dimension::{Force, Percent, Stress};
use rc_core::units::KGF_PER_CM2;
use rc_core::{Kind, Member, flexure};
use rc_tests::{assert_close, mean_and_deviation, measured, public_file, read, reference, specimens};

use crate::{assess, result};

fn c1(changes: &[(&str, &str)]) -> Member {
    specimens(Kind::Beam, "beam-columns.csv").remove(0).member.with(changes).unwrap()
}

#[test]
fn the_columns_bond_strengths_and_demands_are_those_of_table_4_13() {
    let mut compared = 0;
    for entry in specimens(Kind::Beam, "beam-columns.csv") {
        for (key, printed) in [
            ("bond_strength_bottom", "ref_printed_bond_mean"),
            ("bond_strength_corner", "ref_printed_bond_corner"),
            ("bond_strength_inner", "ref_printed_bond_inner"),
            ("bond_demand", "ref_printed_bond_demand"),
        ] {
            if let Some(printed) = measured(&entry, printed, Stress) {
                assert_close(result(&entry.member, key), printed, 0.003);
                compared += 1;
            }
        }
    }
    assert_eq!(compared, 21);
}

#[test]
fn the_columns_strengths_and_yield_drifts_are_near_the_thesis() {
    for entry in specimens(Kind::Beam, "beam-columns.csv") {
        let tolerance = if ["C1", "C2", "C4"].contains(&entry.name.as_str()) { 0.03 } else { 0.12 };
        let printed = measured(&entry, "ref_printed_flexural_shear", Force).unwrap();
        assert_close(result(&entry.member, "flexural_shear"), printed, tolerance);
        let peak = measured(&entry, "ref_test_peak_shear", Force).unwrap();
        assert_close(result(&entry.member, "expected_peak_shear"), peak, 0.12);
        if let Some(drift) = measured(&entry, "ref_test_yield_drift", Percent) {
            assert_close(result(&entry.member, "yield_drift"), drift, 0.3);
        }
    }
}

#[test]
fn c1_has_its_capacities() {
    assert_close(result(&c1(&[]), "bond_strength_bottom"), 7.12, 1e-3);
    assert_close(result(&c1(&[]), "bond_capacity"), 240.5e3, 3e-4);
    assert_close(result(&c1(&[]), "shear_capacity"), 687.0e3, 1e-4);
    // These two are worked with Table 4.9's ν σ_B = 3.67 σ_B^⅔, where chapter 6 has 3.68. The struts govern both.
    for (drift, tonnes) in [("1", 60.7), ("2", 50.1)] {
        let capacity = result(&c1(&[("required_drift", drift)]), "shear_capacity");
        assert_close(capacity * 3.67 / 3.68, tonnes * 9806.65, 1e-3);
    }
    assert_eq!(assess(&c1(&[])).word("failure_mode"), Some("bond"));
}

#[test]
fn c1_has_its_peak_mean_bond_under_each_law() {
    let peak = |law, stirrups, length| {
        result(&c1(&[("slip_law", law), ("stirrups", stirrups), ("bond_length", length)]), "slip_peak_bond")
    };
    assert_close(peak("limit-crack", "2-RB7.4@50", "150"), 6.85, 1e-3);
    assert_close(peak("stirrup-plateau", "2-RB7.4@50", "150"), 8.26, 1e-3);
    assert_close(peak("brittle", "none", "150"), 10.4 * KGF_PER_CM2, 0.005);
    assert_close(peak("brittle", "none", "300"), 5.2 * KGF_PER_CM2, 0.01);
}

#[test]
fn the_bond_tests_scatter_about_equation_5_29() {
    let ratios: Vec<_> = specimens(Kind::Beam, "beam-bond-tests.csv")
        .iter()
        .map(|entry| {
            let predicted = result(&entry.member, &format!("bond_strength_{}", reference(entry, "ref_face")));
            measured(entry, "ref_test_bond", Stress).unwrap() / predicted
        })
        .collect();
    let (mean, deviation) = mean_and_deviation(&ratios);
    assert_eq!(ratios.len(), 20);
    // Of the 20 tests themselves, not of a population that they sample.
    let deviation = deviation * (19.0_f64 / 20.0).sqrt();
    assert!((mean - 1.005).abs() < 0.001 && (deviation - 0.065).abs() < 0.001, "{mean} ± {deviation}");
}

#[test]
fn the_comparison_formulas_are_those_of_table_3_16() {
    for entry in specimens(Kind::Beam, "beam-bond-tests.csv") {
        // The table ignores Fujii and Morita's cap on the stirrups' share, which acts in these two.
        let is_capped = entry.name.starts_with("B3") && entry.name.ends_with("-2");
        for (formula, tolerance) in [("fujii_morita", if is_capped { 0.027 } else { 0.003 }), ("aij1990", 0.003)] {
            let printed = measured(&entry, &format!("ref_printed_{formula}"), Stress).unwrap();
            assert_close(
                result(&entry.member, &format!("{formula}_{}", reference(&entry, "ref_face"))),
                printed,
                tolerance,
            );
        }
    }
}

/// The cover is not printed, but it cancels between two specimens that differ only in their stirrups.
#[test]
fn oranguns_gain_from_stirrups_is_that_of_table_3_16() {
    let entries = specimens(Kind::Beam, "beam-bond-tests.csv");
    let orangun = |name| result(&entries.iter().find(|entry| entry.name == name).unwrap().member, "orangun_bottom");
    assert_close(orangun("B3 BTM-2") - orangun("B1 BTM-1"), (53.5 - 38.4) * KGF_PER_CM2, 0.01);
}

#[test]
fn the_moment_at_a_top_strain_of_0_004_is_the_closed_form() {
    for (axial_force, moment) in [("0", 123.839e6), ("657", 193.931e6)] {
        let section = c1(&[
            ("concrete_strength", "71.9"),
            ("bar_yield", "966"),
            ("steel_modulus", "183800"),
            ("concrete_law", "parabola-plateau"),
            ("axial_force", axial_force),
        ]);
        for count in [2, 7, 100] {
            let curve = flexure::moment_curvature(&section, 0.004, count).unwrap();
            assert_eq!((curve.len(), curve[count - 1].top_strain), (count, 0.004));
            assert_close(curve[count - 1].moment, moment, 5e-6);
        }
    }
}

#[test]
fn every_bundled_beam_is_possible() {
    for file in ["beam-columns.csv", "beam-bond-tests.csv", "beam-fatigue.csv"] {
        for entry in specimens(Kind::Beam, file) {
            assert_eq!(assess(&entry.member).checks[0].key, "bond", "{}", entry.name);
        }
    }
}

#[test]
fn the_public_columns_carried_about_a_fifth_more_than_predicted() {
    let Some(path) = public_file("columns.csv") else { return };
    let ratios: Vec<_> = read(Kind::Beam, &path)
        .iter()
        .map(|entry| {
            let predicted = result(&entry.member, "flexural_shear").min(result(&entry.member, "shear_capacity"));
            measured(entry, "ref_test_peak_shear", Force).unwrap() / predicted
        })
        .collect();
    let (mean, deviation) = mean_and_deviation(&ratios);
    assert_eq!(ratios.len(), 77);
    assert!((mean - 1.19).abs() < 0.01 && (deviation / mean - 0.16).abs() < 0.01, "{mean} ± {deviation}");
}
