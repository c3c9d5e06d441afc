//! The column with spandrel walls.

use proptest::prelude::*;
use rc_core::assessment::drawing::{Role, Shape};
use rc_core::units::Dimension::{Force, Length};
use rc_core::units::KGF;
use rc_core::{Kind, Member, Request, Verdict};
use rc_test_support::seeded;
use rc_tests::{assert_close, mean_and_deviation, measured, reference, specimens};

use crate::{assert_each_has_an_effect, assess, has_note, main_curve, result};

const SHEARS: [&str; 3] = ["hinge_shear", "wall_peak_shear", "base_hinge_shear"];

fn column(changes: &[(&str, &str)]) -> Member {
    let plain = [("stirrups", "2-D10@100"), ("required_drift", "0"), ("overstrength", "1")];
    Member::example(Kind::SpandrelColumn).with(&plain).unwrap().with(changes).unwrap()
}

/// Eqs. 10 and 11.
fn greatest([hinge, wall_peak, base_hinge]: [f64; 3]) -> f64 {
    hinge.min(wall_peak.max(base_hinge))
}

#[test]
fn the_fitted_specimens_give_the_printed_shears_and_hinge_depths() {
    for entry in specimens(Kind::SpandrelColumn, "spandrel-fitted.csv") {
        for key in SHEARS {
            let printed = measured(&entry, &format!("ref_printed_{key}"), Force).unwrap();
            assert!((result(&entry.member, key) - printed).abs() <= 100.0 * KGF, "{} {key}", entry.name);
        }
        let printed = measured(&entry, "ref_printed_hinge_depth", Length).unwrap();
        assert!((result(&entry.member, "hinge_depth") - printed).abs() <= 1.0, "{}", entry.name);
    }
}

#[test]
fn table_1_follows_equations_10_and_11_but_for_its_last_row() {
    let table = specimens(Kind::SpandrelColumn, "spandrel-table.csv");
    let departs = |row: &&_| {
        greatest(SHEARS.map(|key| measured(row, key, Force).unwrap())) != measured(row, "max_shear", Force).unwrap()
    };
    assert_eq!(table.len(), 116);
    assert_eq!(
        table.iter().filter(departs).map(|row| row.name.as_str()).collect::<Vec<_>>(),
        [table[115].name.as_str()]
    );
}

/// The paper prints no geometry, so these are its predictions and not the workbench's.
#[test]
fn the_papers_own_predictions_are_within_15_percent_of_most_flexural_tests() {
    let ratios: Vec<_> = specimens(Kind::SpandrelColumn, "spandrel-table.csv")
        .iter()
        .filter(|row| ["WCF", "WCUF", "WUF"].contains(&reference(row, "test_mode")))
        .map(|row| measured(row, "test_peak", Force).unwrap() / measured(row, "max_shear", Force).unwrap())
        .collect();
    let (mean, deviation) = mean_and_deviation(&ratios);
    assert_eq!((ratios.len(), ratios.iter().filter(|ratio| (*ratio - 1.0).abs() <= 0.15).count()), (86, 73));
    assert!((mean - 1.03).abs() < 0.005 && (deviation - 0.095).abs() < 0.001, "{mean} ± {deviation}");
}

#[test]
fn the_example_is_safe_bare_fails_with_its_wall_and_is_mended_by_hoops() {
    assert_eq!(assess(&column(&[("wall_thickness", "0")])).verdict(), Verdict::Pass);
    let walled = assess(&column(&[]));
    assert_eq!((walled.verdict(), walled.governing_check().unwrap().key), (Verdict::Fail, "shear"));
    assert_eq!(assess(&column(&[("stirrups", "4-D13@100")])).verdict(), Verdict::Pass);
}

#[test]
fn without_a_wall_it_is_the_beam_member() {
    let bare = column(&[("wall_thickness", "0")]);
    let mut beam = Member::new(Kind::Beam)
        .with(&[("clear_span", "3000"), ("top_bars", "4-D22"), ("bottom_bars", "4-D22"), ("top_cast", "false")])
        .unwrap();
    for (input, value) in bare.entries().filter(|(input, _)| Kind::Beam.input(input.key).is_some()) {
        value.into_iter().for_each(|value| beam.set(input.key, value.clone()).unwrap());
    }
    for (key, of_beam) in
        [("max_shear", "flexural_shear"), ("bond_capacity", "bond_capacity"), ("peak_drift", "yield_drift")]
    {
        assert_close(result(&bare, key), result(&beam, of_beam), 1e-12);
        assert_close(result(&column(&[("slit_thickness", "0")]), key), result(&beam, of_beam), 1e-12);
    }
}

#[test]
fn a_thickening_wall_passes_through_the_three_mechanisms_and_lifts_the_hinge() {
    let assessments = ["10", "100", "160", "250"].map(|thickness| assess(&column(&[("wall_thickness", thickness)])));
    assert_eq!(assessments.each_ref().map(|each| each.word("mechanism").unwrap()), ["WUF", "WU", "WF", "WF"]);
    let hinge_heights = assessments.map(|each| {
        let hinge = |item: &rc_core::assessment::drawing::Item| match (&item.shape, item.role) {
            (Shape::Disc([_, y], _), Role::Damage) => Some(*y),
            _ => None,
        };
        each.drawings[0].items.iter().find_map(hinge).unwrap()
    });
    assert!(hinge_heights[1] == 0.0 && 0.0 < hinge_heights[2] && hinge_heights[2] < hinge_heights[3]);
}

#[test]
fn the_shear_capacity_is_equation_14_worked_in_kgf_and_cm() {
    let member = specimens(Kind::SpandrelColumn, "spandrel-fitted.csv").remove(0).member;
    let depth = 25.0 - 2.0 - 0.6 - 0.953 / 2.0;
    let steel: f64 = 100.0 * 3.0 * 0.7133 / (25.0 * depth);
    let rest = 2.7 * (2.0 * 0.282_743 / (25.0 * 5.0) * 3500.0_f64).sqrt() + 0.1 * 28_100.0 / 625.0;
    let by_hand =
        |k: f64, span: f64| (k * steel.powf(0.23) * 466.0 / (span / depth + 0.12) + rest) * 25.0 * 0.875 * depth * KGF;
    for (key, k, span) in [
        ("shear_capacity_wall_top", 0.053, 37.5),
        ("shear_capacity", 0.053, 37.5 + 3.6),
        ("shear_capacity_hinge", 0.053, 37.5 + 7.2),
        ("mean_shear_capacity", 0.115 * 0.72 * 0.82, 37.5 + 3.6),
    ] {
        assert_close(result(&member, key), by_hand(k, span), 1e-3);
    }
}

#[test]
fn a_short_wall_acts_as_a_low_one() {
    for key in ["max_shear", "shear_capacity", "hinge_depth"] {
        assert_eq!(result(&column(&[("wall_length", "700")]), key), result(&column(&[("wall_height", "700")]), key));
    }
}

#[test]
fn the_layouts_combine_columns_as_section_4_2_says() {
    let (free, one_sided, short) = (("head", "free"), ("walls", "compression-side"), ("wall_length", "700"));
    let moment = result(&column(&[]), "moment_capacity");
    let with_hanging_wall = format!("{} N*mm", moment + 295.0 * 0.0025 * 150.0 * 1200.0 * 1200.0 / 2.0);
    for key in SHEARS.into_iter().chain(["shear_capacity"]) {
        let of = |changes: &[(&str, &str)]| result(&column(changes), key);
        assert_eq!(of(&[("layout", "A")]), of(&[free]));
        assert_eq!(of(&[("layout", "B")]), of(&[free]));
        assert_eq!(of(&[("layout", "C"), free]), of(&[]));
        assert_close(
            of(&[("layout", "D")]),
            2.0 * of(&[one_sided, ("head", "given"), ("head_moment", &with_hanging_wall)]),
            1e-9,
        );
        assert_close(of(&[("layout", "E")]), of(&[one_sided]) + 2.0 * moment / 3000.0, 1e-12);
        assert_eq!(of(&[("layout", "F")]), 2.0 * of(&[]));
        assert_eq!(of(&[("layout", "F"), short]), of(&[]) + of(&[short]));
        assert_eq!(of(&[("layout", "G")]), 2.0 * of(&[free]));
    }
}

#[test]
fn a_frame_is_checked_by_its_worse_column() {
    let utilisation = |changes: &[(&str, &str)]| assess(&column(changes)).utilisation().unwrap();
    assert_eq!(utilisation(&[("layout", "F"), ("wall_length", "300")]), utilisation(&[]));
}

#[test]
fn no_input_is_silently_unused() {
    assert_each_has_an_effect(
        &column(&[("head", "given"), ("head_moment", "300")]),
        &[
            ("wall_thickness", "120"),
            ("wall_height", "900"),
            ("wall_bar_ratio", "0"),
            ("wall_bar_yield", "345"),
            ("stirrups", "none"),
            ("stirrup_yield", "345"),
            ("cover", "50"),
            ("width", "650"),
            ("depth", "650"),
            ("clear_height", "2800"),
            ("face_bars", "5-D22"),
            ("side_bars", "none"),
            ("axial_force", "0"),
            ("concrete_strength", "30"),
            ("bar_yield", "390"),
            ("layout", "E"),
            ("walls", "compression-side"),
            ("head", "free"),
            ("head_moment", "200"),
            ("wall_length", "600"),
            ("required_drift", "2"),
            ("slit_thickness", "50"),
            ("slit_factor", "1.5"),
            ("crush_length", "50"),
            ("column_moment", "500"),
            ("flexural_stiffness", "30000"),
            ("concrete_tensile_strength", "2"),
            ("concrete_modulus", "20000"),
            ("steel_modulus", "190000"),
            ("concrete_law", "parabola-plateau"),
        ],
    );
}

#[test]
fn what_is_inferred_or_held_is_noted() {
    for (change, words) in [
        (("wall_thickness", "100"), "Q_WU governs"),
        (("slit_thickness", "50"), "The slit's"),
        (("wall_thickness", "550"), "thicker than 0.85"),
        (("wall_height", "2400"), "is held to 1 in Q_su"),
        (("stirrups", "4-D13@50"), "p_w is held"),
        (("axial_force", "4500"), "σ_0 is held"),
    ] {
        assert!(has_note(&assess(&column(&[change])), words), "{change:?}");
        assert!(!has_note(&assess(&column(&[])), words), "{words}");
    }
}

#[test]
fn an_impossible_column_names_the_input_at_fault() {
    for change in
        [("wall_height", "3000"), ("slit_thickness", "200"), ("wall_thickness", "5000"), ("face_bars", "30-D22")]
    {
        assert_eq!(column(&[change]).assess(&Request::default()).unwrap_err().inputs[0], change.0);
    }
    assert_eq!(column(&[("head", "given")]).assess(&Request::default()).unwrap_err().inputs, ["head_moment"]);
}

prop_compose! {
    fn walled()(
        layout in prop::sample::select(&["column", "A", "B", "C", "D", "E", "F", "G"]),
        (height, thickness, length) in (200.0..1400.0_f64, 1.0..500.0_f64, 200.0..2500.0_f64),
    ) -> Member {
        let [height, thickness, length] = [height, thickness, length].map(|number| number.to_string());
        column(&[("layout", layout), ("wall_height", &height), ("wall_thickness", &thickness), ("wall_length", &length)])
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_vanishing_wall_gives_the_bare_column(member in walled()) {
        let [vanishing, bare] = ["1e-6", "0"].map(|thickness| member.clone().with(&[("wall_thickness", thickness)]).unwrap());
        assert_close(result(&vanishing, "max_shear"), result(&bare, "max_shear"), 1e-6);
        assert_close(result(&member, "bare_shear"), result(&bare, "max_shear"), 1e-12);
    }

    #[test]
    fn the_greatest_shear_follows_equations_10_and_11_and_a_wall_only_raises_it(member in walled()) {
        prop_assert_eq!(result(&member, "max_shear"), greatest(SHEARS.map(|key| result(&member, key))));
        prop_assert!(result(&member, "max_shear") > result(&member, "bare_shear"));
    }

    #[test]
    fn one_columns_load_drift_curve_peaks_at_its_results_or_its_failure(member in walled()) {
        let assessment = assess(&member.with(&[("layout", "column")]).unwrap());
        let curve = main_curve(&assessment, "load_drift");
        let peak = curve.iter().copied().reduce(|best, point| if point[1] > best[1] + 1e-3 { point } else { best }).unwrap();
        let [drift, greatest, shear, bond] =
            ["peak_drift", "max_shear", "shear_capacity", "bond_capacity"].map(|key| assessment.number(key).unwrap());
        assert_close(peak[1], greatest.min(shear).min(bond), 1e-9);
        if greatest < shear.min(bond) {
            assert_close(peak[0], drift, 1e-9);
        }
    }
}

#[test]
fn a_wall_beyond_equation_6_cannot_turn_a_failure_into_a_pass() {
    let sizes =
        [("width", "400"), ("depth", "400"), ("wall_height", "1500"), ("axial_force", "0"), ("side_bars", "none")];
    let weak =
        column(&sizes).with(&[("face_bars", "5-D25"), ("concrete_strength", "36"), ("stirrups", "2-D10@200")]).unwrap();
    for thickness in ["340", "380", "400", "410"] {
        assert_eq!(assess(&weak.clone().with(&[("wall_thickness", thickness)]).unwrap()).verdict(), Verdict::Fail);
    }
    let thickest = assess(&weak.with(&[("wall_thickness", "410")]).unwrap());
    assert!(thickest.number("max_shear") < thickest.number("bare_shear"));
}

/// Sugano's two fits jump at a/D = 2, which a clear height of 4 D meets exactly.
#[test]
fn rounding_does_not_choose_the_stiffness_formula() {
    let stiffness_ratio = |axial_force: u32| {
        let member = column(&[("clear_height", "2400"), ("axial_force", &axial_force.to_string())]);
        member.assess(&Request::everything()).unwrap().working.step("α_y.bare").unwrap().result.value
    };
    let ratios: Vec<_> = (1700..1760).map(stiffness_ratio).collect();
    ratios.windows(2).for_each(|pair| assert_close(pair[1], pair[0], 1e-3));
}
