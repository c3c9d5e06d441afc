use rc_core::assessment::NoteKind::{Assumption, Cap, OutOfRange, Warning};
use rc_core::assessment::plot::Style;
use rc_core::units::KGF_PER_CM2;
use rc_core::{Request, Verdict};
use rc_tests::assert_close;

use crate::{assess, beam, check, notes, plot, repeated, series};

#[test]
fn without_a_load_the_curves_are_drawn_and_nothing_is_checked() {
    let unloaded = assess(&beam(&[]));
    assert!(check(&unloaded, "fatigue_damage").is_none() && unloaded.number("crack_width").is_none());
    let s_n = plot(&unloaded, "s_n");
    assert!(s_n.x.logarithmic && s_n.series.iter().all(|series| series.style != Style::Marker));
    let at = |label, cycles| series(s_n, label).iter().find(|point| point[0] == cycles).unwrap()[1];
    assert_close(at("Ueda and Kojima", 1e6), 2320.0 * KGF_PER_CM2, 1e-12);
    assert_close(at("EN 1992", 1e6), 162.5, 1e-12);
    assert_close(at("EN 1992", 1e4), 162.5 * 100_f64.powf(0.2), 1e-12);
    assert_close(at("EN 1992", 1e7), 162.5 / 10_f64.powf(1.0 / 9.0), 1e-12);
    assert_close(at("JSCE", 1e7), 10_f64.powf(3.09 - 0.003 * 15.9 - 0.12 * 7.0), 1e-12);
}

#[test]
fn a_moderate_reversed_load_passes_and_is_marked_with_its_factor() {
    let loaded = repeated(12.0, -12.0, &[]);
    assert_eq!(loaded.verdict(), Verdict::Pass, "{:?}", loaded.notes);
    let range = loaded.number("fatigue_stress_max").unwrap() - loaded.number("fatigue_stress_min").unwrap();
    assert_eq!(series(plot(&loaded, "s_n"), "Design point"), [[1e6, 1.5 * range]]);
    assert_close(loaded.number("cycles_to_failure").unwrap(), 1e6 * (2320.0 * KGF_PER_CM2 / range).powf(6.579), 1e-9);
    assert_close(loaded.number("fatigue_damage").unwrap(), (1.5 * range / KGF_PER_CM2 / 2320.0).powf(6.579), 1e-9);
}

#[test]
fn one_way_load_keeps_a_residual_stress_or_its_own_minimum() {
    let least = |max, min| repeated(max, min, &[]).number("fatigue_stress_min").unwrap();
    assert_close(least(20.0, 0.0), 200.0 * KGF_PER_CM2, 1e-12);
    assert_close(least(20.0, 10.0), repeated(10.0, 0.0, &[]).number("fatigue_stress_max").unwrap(), 1e-12);
}

#[test]
fn no_range_does_no_damage() {
    for (max, min) in [(0.0, 0.0), (1.0, 0.0), (15.0, 15.0), (-15.0, -15.0)] {
        let still = repeated(max, min, &[]);
        assert_eq!((still.number("fatigue_damage"), still.number("cycles_to_failure")), (Some(0.0), None));
    }
}

#[test]
fn the_weaker_face_is_reported_whichever_way_up() {
    let weak_top = repeated(20.0, -15.0, &[("top_bars", "2-D13")]);
    let weak_bottom = repeated(15.0, -20.0, &[("bottom_bars", "2-D13")]);
    assert_eq!([&weak_top, &weak_bottom].map(|beam| beam.word("fatigue_face")), [Some("top"), Some("bottom")]);
    for key in ["fatigue_stress_max", "fatigue_stress_min", "fatigue_damage", "crack_width"] {
        assert_close(weak_top.number(key).unwrap(), weak_bottom.number(key).unwrap(), 1e-9);
    }
}

#[test]
fn a_slight_reversal_does_not_fail_the_bars_that_are_mostly_compressed() {
    let slight = repeated(15.0, -0.01, &[]);
    assert_eq!((slight.verdict(), slight.word("fatigue_face")), (Verdict::Pass, Some("bottom")));
}

#[test]
fn equation_5_5_applies_from_a_million_cycles_and_is_a_tenth_lower_at_two() {
    let capacity = |cycles| {
        check(&repeated(14.0, -14.0, &[("design_cycles", cycles)]), "fatigue_strength").map(|check| check.capacity)
    };
    let strength = repeated(14.0, -14.0, &[]).number("fatigue_strength").unwrap();
    assert_eq!(["9e5", "1e6", "2e6"].map(capacity), [None, Some(strength), Some(0.9 * strength)]);
}

#[test]
fn a_high_mean_stress_fails_by_equation_5_5_alone() {
    let loaded = repeated(36.0, 30.0, &[]);
    assert!(check(&loaded, "fatigue_damage").unwrap().holds() && !check(&loaded, "fatigue_strength").unwrap().holds());
}

#[test]
fn a_few_cycles_beyond_yield_fail() {
    let loaded = repeated(56.0, 0.0, &[("design_cycles", "10")]);
    assert!(check(&loaded, "fatigue_damage").unwrap().holds() && !check(&loaded, "fatigue_yield").unwrap().holds());
}

#[test]
fn a_relative_amplitude_sets_the_least_stress() {
    let loaded = repeated(14.0, -14.0, &[("relative_amplitude", "1.3")]);
    let greatest = loaded.number("fatigue_stress_max").unwrap();
    assert_close(loaded.number("fatigue_stress_min").unwrap(), -0.3 * greatest, 1e-12);
}

#[test]
fn each_untested_input_is_named() {
    let untested = [("design_cycles", "1e7"), ("bottom_bars", "2-D22"), ("bar_yield", "490"), ("axial_force", "50")];
    for change in untested {
        assert!(notes(&repeated(10.0, -10.0, &[change]), OutOfRange, change.0), "{change:?}");
    }
    let weak = |stirrups| repeated(10.0, -10.0, &[("concrete_strength", "24"), ("stirrups", stirrups)]);
    assert!(notes(&weak("2-D10@200"), OutOfRange, "concrete_strength"));
    assert!(!notes(&weak("2-D10@100"), OutOfRange, "concrete_strength"));
}

#[test]
fn missing_swapped_and_idle_inputs_are_reported() {
    assert!(notes(&assess(&beam(&[("fatigue_moment_max", "10")])), Assumption, "fatigue_moment_min"));
    assert!(notes(&assess(&beam(&[("exposure", "tidal")])), Cap, "exposure"));
    let swapped = beam(&[("fatigue_moment_max", "-10"), ("fatigue_moment_min", "10")]);
    assert_eq!(swapped.assess(&Request::default()).unwrap_err().inputs, ["fatigue_moment_max", "fatigue_moment_min"]);
}

#[test]
fn stirrups_pass_then_warn_then_fail() {
    let shear_at = |stress: f64| stress * KGF_PER_CM2 * 2.0 * 71.33 * (7.0 / 8.0 * 270.0) / 100.0 / 1000.0;
    for (stress, verdict) in [(1490.0, Verdict::Pass), (1510.0, Verdict::Caution), (2010.0, Verdict::Fail)] {
        let shear = (-shear_at(stress)).to_string();
        let loaded = assess(&beam(&[("fatigue_shear_max", "5"), ("fatigue_shear_min", &shear)]));
        assert_close(loaded.number("stirrup_stress").unwrap(), stress * KGF_PER_CM2, 1e-9);
        assert_eq!(loaded.verdict(), verdict);
    }
    let bare = assess(&beam(&[("stirrups", "none"), ("fatigue_shear_max", "5")]));
    assert!(!check(&bare, "stirrup_fatigue").unwrap().holds() && notes(&bare, Warning, "stirrups"));
}

#[test]
fn the_crack_width_follows_jsce_and_its_limit_follows_the_exposure() {
    let [none, tidal, submerged] =
        ["none", "tidal", "submerged"].map(|zone| repeated(20.0, 0.0, &[("exposure", zone)]));
    let strain = none.number("static_bar_stress").unwrap() / 205_000.0;
    let concrete = 15.0 / (397.0 * KGF_PER_CM2 + 20.0) + 0.7;
    let width = 1.1 * concrete * (4.0 * 32.05 + 0.7 * (60.0 - 15.9)) * (strain + 150e-6);
    assert_close(none.number("crack_width").unwrap(), width, 1e-9);
    let limits = [&none, &tidal, &submerged].map(|beam| check(beam, "crack_width").map(|check| check.capacity));
    assert_eq!(limits, [None, Some(0.15), Some(0.20)]);
}

#[test]
fn a_load_that_fails_at_a_million_cycles_is_no_clean_pass_just_below() {
    let verdicts = ["1e6", "999000", "1e5"].map(|cycles| repeated(38.0, 30.0, &[("design_cycles", cycles)]).verdict());
    assert_eq!(verdicts, [Verdict::Fail, Verdict::Caution, Verdict::Pass]);
}
