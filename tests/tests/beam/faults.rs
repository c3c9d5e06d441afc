//! Faults that users of similar tools report.

use rc_core::{Kind, Member, Request, Verdict, flexure};
use rc_tests::assert_close;

use crate::{assert_each_has_an_effect, assess, beam, has_note, result};

#[test]
fn a_failed_solve_is_an_error_and_never_a_shorter_curve() {
    let crushed = beam(&[("stirrups", "none"), ("axial_force", "9000")]);
    assert_eq!(flexure::moment_curvature(&crushed, 0.01, 50).unwrap_err().inputs, ["axial_force"]);
    assert!(has_note(&assess(&crushed), "loses its axial force"));
}

#[test]
fn a_curve_that_cannot_be_drawn_says_why() {
    let example = beam(&[]);
    for (strain, count) in [(f64::NAN, 10), (0.0, 10), (2.0, 10), (0.004, 1), (0.004, usize::MAX)] {
        assert!(flexure::moment_curvature(&example, strain, count).is_err(), "{strain}, {count}");
    }
    assert_eq!(flexure::moment_curvature(&beam(&[("bar_yield", "-5")]), 0.004, 10).unwrap_err().inputs, ["bar_yield"]);
    assert!(flexure::moment_curvature(&Member::example(Kind::CorrodedBeam), 0.004, 10).is_err());
}

#[test]
fn a_straight_symmetric_section_has_no_moment_under_axial_force() {
    let column = beam(&[("top_bars", "4-D25"), ("axial_force", "3000")]);
    let start = flexure::moment_curvature(&column, 0.004, 10).unwrap()[0];
    assert!(start.curvature == 0.0 && start.moment.abs() < 1.0, "{start:?}");
}

#[test]
fn turning_the_section_over_swaps_its_strengths() {
    let upright = beam(&[("top_bars_2", "2-D19"), ("axial_force", "1500")]);
    let turned =
        beam(&[("top_bars", "4-D25"), ("bottom_bars", "5-D25"), ("bottom_bars_2", "2-D19"), ("axial_force", "1500")]);
    assert_close(result(&upright, "moment_capacity_top"), result(&turned, "moment_capacity_bottom"), 1e-8);
    assert_close(result(&upright, "flexural_shear"), result(&turned, "flexural_shear"), 1e-8);
}

#[test]
fn no_input_is_silently_unused() {
    assert_each_has_an_effect(
        &beam(&[("top_bars_2", "2-D25")]),
        &[
            ("stirrups", "3-D10@100"),
            ("cover", "50"),
            ("width", "450"),
            ("depth", "750"),
            ("clear_span", "5000"),
            ("top_bars", "4-D25"),
            ("bottom_bars", "3-D25"),
            ("concrete_strength", "36"),
            ("bar_yield", "345"),
            ("stirrup_yield", "345"),
            ("required_drift", "1"),
            ("overstrength", "1.1"),
            ("axial_force", "100"),
            ("top_bars_2", "none"),
            ("bottom_bars_2", "2-D25"),
            ("layer_gap", "60"),
            ("side_bars", "1-D13"),
            ("top_cast", "false"),
            ("slip_law", "brittle"),
            ("bond_length", "300"),
            ("concrete_tensile_strength", "2"),
            ("concrete_modulus", "20000"),
            ("steel_modulus", "190000"),
            ("concrete_law", "parabola-plateau"),
        ],
    );
    assert!(has_note(&assess(&beam(&[("layer_gap", "60")])), "Layer gap is given, but has no effect"));
}

#[test]
fn without_stirrups_or_cover_only_the_arch_and_the_concrete_remain() {
    let bare =
        beam(&[("stirrups", "none"), ("cover", "0"), ("required_drift", "0"), ("concrete_tensile_strength", "3")]);
    let slope = (3600.0_f64 / 700.0).hypot(1.0) - 3600.0 / 700.0;
    let strut = 3.68 * (30.0_f64 / 0.098_066_5).powf(2.0 / 3.0) * 0.098_066_5;
    assert_close(result(&bare, "shear_capacity"), slope * strut * 400.0 * 700.0 / 2.0, 1e-9);
    assert_close(result(&bare, "bond_strength_bottom"), (0.288 * (2.0_f64.sqrt() - 1.0) + 0.153) * 3.0, 1e-9);
    assert_eq!(assess(&bare).word("splitting_mode"), Some("corner"));
}

#[test]
fn tension_gives_no_negative_capacity() {
    let tie = beam(&[("top_bars", "4-D25"), ("axial_force", "-1550")]);
    let assessment = assess(&tie);
    assert!(Kind::Beam.outputs().iter().filter_map(|output| assessment.number(output.key)).all(|value| value >= 0.0));
    assert_eq!(assessment.number("cracking_shear"), Some(0.0));
    assert_eq!(assessment.verdict(), Verdict::Caution);
}

#[test]
fn an_impossible_beam_names_the_input_at_fault() {
    for change in [
        ("top_bars", "12-D25"),
        ("bottom_bars_2", "12-D25"),
        ("stirrups", "40-D10@100"),
        ("depth", "140"),
        ("side_bars", "30-D25"),
        ("clear_span", "600"),
        ("axial_force", "20000"),
        ("axial_force", "-1800"),
        // Within the bars' total yield force, but not at mid-depth.
        ("axial_force", "-1770"),
    ] {
        let error = beam(&[change]).assess(&Request::default()).unwrap_err();
        assert!(error.inputs.contains(&change.0), "{change:?}: {error}");
    }
}
