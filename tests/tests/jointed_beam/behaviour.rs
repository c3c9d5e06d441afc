//! What must hold of any jointed beam.

use proptest::prelude::*;
use rc_core::assessment::NoteKind;
use rc_core::{Cache, Kind, Member, Request, Value, Verdict};
use rc_test_support::seeded;
use rc_tests::assert_close;

use crate::{BILINEAR, CACHE, assess, load_cmod, member, plot, result};

fn washed(entries: &[(&str, &str)]) -> Member {
    member(&[("surface", "washed")]).with(entries).unwrap()
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn a_joint_equal_to_its_reference_has_ratios_of_one(
        law in prop::sample::select(&["five-values", "bilinear", "polyline"][..]),
        cohesion in 4.0..8.0_f64, width in 0.003..0.013_f64, fullness in 0.3..0.6_f64,
    ) {
        let energy = fullness * cohesion * width;
        let values = [
            ("softening_law", law.to_owned()),
            ("initial_cohesion", cohesion.to_string()),
            ("peak_crack_width", width.to_string()),
            ("peak_energy", energy.to_string()),
            ("critical_crack_width", "0.2".to_owned()),
            ("fracture_energy", (3.0 * energy).to_string()),
            ("softening_curve", format!("0 / {cohesion}; {width} / 1; 0.1 / 0")),
        ];
        let mut beam = member(&[]);
        for (key, value) in &values {
            beam = beam.with(&[(key, value), (&format!("reference_{key}"), value)]).unwrap();
        }
        assert_close(result(&beam, "strength_ratio"), 1.0, 1e-12);
        assert_close(result(&beam, "fracture_energy_ratio"), 1.0, 1e-12);
    }
}

#[test]
fn the_capacity_is_the_lesser_moment_over_the_member_factor() {
    for reference_strength in ["2", "9"] {
        let beam = washed(&[("reference_flexural_strength", reference_strength), ("member_factor", "1.5")]);
        let lesser = result(&beam, "flexural_strength").min(result(&beam, "cohesive_flexural_strength"));
        assert_close(result(&beam, "moment_capacity"), lesser * 100.0 * 50.0 * 50.0 / 6.0 / 1.5, 1e-12);
    }
}

#[test]
fn the_verdict_follows_the_demand_and_the_tested_range() {
    let verdict = |entries| assess(&washed(entries)).verdict();
    assert_eq!(verdict(&[]), Verdict::Unchecked);
    assert_eq!(verdict(&[("moment_demand", "0.05")]), Verdict::Pass);
    assert_eq!(verdict(&[("moment_demand", "0.2")]), Verdict::Fail);
    let doubled = [("moment_demand", "0.05"), ("ligament_height", "100"), ("notch_depth", "100"), ("span", "600")];
    assert_eq!(verdict(&doubled), Verdict::Caution);
}

#[test]
fn a_given_value_wins_over_the_surface() {
    let beam = washed(&[("initial_cohesion", "3.535"), ("peak_crack_width", "0.0056")]);
    assert_close(result(&beam, "crack_height"), 20.0, 1e-12);
}

#[test]
fn a_crack_across_the_ligament_leaves_only_the_cohesive_analysis() {
    let assessment = assess(&washed(&[("peak_crack_width", "0.02")]));
    assert_eq!((assessment.number("strength_ratio"), assessment.number("crack_height")), (None, None));
    assert!(assessment.notes.iter().any(|note| note.kind == NoteKind::Warning));
    let moment = assessment.number("cohesive_peak_load").unwrap() * 300.0 / 4.0;
    assert_close(assessment.number("moment_capacity").unwrap(), moment / 1.3, 1e-12);
}

#[test]
fn an_impossible_member_names_its_input() {
    let polyline = |points| member(&[("softening_law", "polyline"), ("softening_curve", points)]);
    let huge = [("ligament_height", "10 m"), ("notch_depth", "10 m"), ("span", "60 m"), ("fracture_energy", "0.001")];
    let cases = [
        (member(&[]), "initial_cohesion"),
        (washed(&[("peak_energy", "0.03")]), "peak_energy"),
        (washed(&[("critical_crack_width", "0.005")]), "critical_crack_width"),
        (washed(&[("fracture_energy", "0.005")]), "fracture_energy"),
        (washed(&[("fracture_energy", "0.5")]), "fracture_energy"),
        (washed(&[("reference_peak_energy", "0.09")]), "reference_peak_energy"),
        (washed(&[("span", "10")]), "span"),
        (washed(&[("notch_depth", "5000")]), "notch_depth"),
        (member(BILINEAR).with(&huge).unwrap(), "fracture_energy"),
        (member(&[("softening_law", "polyline")]), "softening_curve"),
        (polyline("0 / 3"), "softening_curve"),
        (polyline("0.01 / 3; 0.1 / 0"), "softening_curve"),
        (polyline("0 / 3; 0.1 / 1; 0.1 / 0"), "softening_curve"),
        (polyline("0 / 3; 0.1 / -1"), "softening_curve"),
    ];
    for (beam, key) in cases {
        assert_eq!(beam.assess(&Request::default().cached(&CACHE)).unwrap_err().inputs[0], key, "{beam:?}");
    }
}

#[test]
fn the_bilinear_law_typed_as_a_polyline_gives_the_same_results() {
    let typed = [("softening_law", "polyline"), ("softening_curve", "0 / 3; 0.025 / 0.75; 0.1666666667 / 0")];
    let polyline = member(&typed).with(&[("concrete_modulus", "30000")]).unwrap();
    assert_close(result(&polyline, "cohesive_peak_load"), result(&member(BILINEAR), "cohesive_peak_load"), 1e-6);
}

#[test]
fn the_cache_changes_the_speed_and_never_the_answer() {
    let beam = Member::example(Kind::JointedBeam);
    let cache = Cache::default();
    assert!(!beam.is_quick(&cache));
    let similar = washed(&[("ligament_height", "70.7"), ("notch_depth", "70.7"), ("span", "424.2")]);
    similar.assess(&Request::default().cached(&cache)).unwrap();
    assert!(beam.is_quick(&cache));
    assert!(!washed(&[("span", "400")]).is_quick(&cache));
    assert_eq!(beam.assess(&Request::everything().cached(&cache)), beam.assess(&Request::everything()));
}

#[test]
fn the_curve_passes_through_the_peak_and_runs_until_the_load_is_spent() {
    for surface in ["monolithic", "joint-sheet", "washed", "fractured", "roughened", "untreated"] {
        let beam = member(&[("surface", surface)]);
        let (curve, peak) = (load_cmod(&beam), result(&beam, "cohesive_peak_load"));
        assert_eq!(curve.iter().map(|point| point[1]).fold(0.0, f64::max), peak);
        assert!(curve.last().unwrap()[1] < 0.01 * peak, "{surface}");
    }
}

#[test]
fn strength_falls_with_size_but_never_faster_than_its_square_root() {
    let sizes = plot(&member(BILINEAR), "size_effect", None).series.remove(0).points;
    assert_eq!(sizes.len(), 9);
    for [small, large] in sizes.array_windows() {
        assert!((small[1] * (small[0] / large[0]).sqrt()..small[1]).contains(&large[1]), "{small:?} {large:?}");
    }
}

#[test]
fn without_a_notch_the_strength_lies_between_the_brittle_and_the_plastic_limits() {
    let mut beam = member(BILINEAR).with(&[("notch_depth", "0")]).unwrap();
    beam.set("fracture_energy", Value::Number(1e-4)).unwrap();
    // Under a point load the bottom fibre of a beam with S = 6 h has 3 % less than the beam theory's stress.
    assert_close(result(&beam, "cohesive_flexural_strength"), 3.0 / 0.97, 0.03);
    beam.set("fracture_energy", Value::Number(100.0)).unwrap();
    assert!((0.9 * 9.0..9.0).contains(&result(&beam, "cohesive_flexural_strength")));
}

#[test]
fn the_probe_moves_the_crack_up_the_ligament() {
    let beam = member(BILINEAR);
    let tip = |probe| plot(&beam, "ligament_stress", probe).series[1].points[0];
    let [early, peak, late] = [Some(0.02), None, Some(0.2)].map(tip);
    assert!(early[1] < peak[1] && peak[1] < late[1]);
    assert_close(peak[0], 3.0, 1e-5);
    for wild in [-1.0, 0.0, f64::INFINITY, f64::NAN] {
        let probe = plot(&beam, "ligament_stress", Some(wild)).probe.unwrap();
        assert!(probe.range.contains(&probe.value));
    }
}
