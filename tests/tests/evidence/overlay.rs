//! Tests on a member's own plots.

use rc_core::assessment::plot::{Plot, Style};
use rc_core::{Kind, Member, Request};
use rc_project::Entry;
use rc_tests::{assert_close, specimens};

use crate::{CACHE, result, with};

const TONNE: f64 = 9806.65;

fn plot(entry: &Entry, key: &str) -> Plot {
    entry.assess(&Request::plots().cached(&CACHE)).unwrap().plots.into_iter().find(|plot| plot.key == key).unwrap()
}

fn points(plot: &Plot, label: &str, style: Style) -> Vec<[f64; 2]> {
    let series = plot.series.iter().filter(|series| series.label.to_string() == label && series.style == style);
    series.flat_map(|series| series.points.clone()).collect()
}

fn specimen(kind: Kind, file: &str, name: &str) -> Entry {
    specimens(kind, file).into_iter().find(|entry| entry.name == name).unwrap()
}

#[track_caller]
fn assert_has(points: &[[f64; 2]], [x, y]: [f64; 2]) {
    let is_near = |a: f64, b: f64| (a - b).abs() <= 1e-3 * b.abs();
    assert!(points.iter().any(|point| is_near(point[0], x) && is_near(point[1], y)), "no [{x}, {y}] in {points:?}");
}

#[test]
fn every_beam_shows_the_fatigue_tests() {
    let s_n = plot(&Entry::new("", Member::example(Kind::Beam)), "s_n");
    let (broken, unbroken) = (points(&s_n, "Tests", Style::Points), points(&s_n, "Tests", Style::RunOuts));
    assert_eq!((broken.len(), unbroken.len()), (23, 15));
    assert_has(&broken, [611_000.0, 233.3 + 99.6]);
    assert_eq!(s_n.series[0].style, Style::Line, "the member's own curve stays first");
}

#[test]
fn a_corroded_specimen_finds_its_own_test_unscaled_on_each_plot() {
    let entry = specimen(Kind::CorrodedBeam, "corroded-beam.csv", "H(3.19)-d180-10");
    for (key, x, count) in [("shear_span_ratio", 575.0 / 180.0, 8), ("anchorage_bond", 2.4, 4), ("mass_loss", 0.091, 4)]
    {
        let plot = plot(&entry, key);
        let tests = points(&plot, "Tests, scaled", Style::Points);
        assert_eq!(tests.len(), count, "{key}");
        assert_has(&tests, [x, 45e3]);
        assert_eq!(points(&plot, "Measured", Style::Dashed)[0][1], 45e3);
        assert!(plot.caption.unwrap().to_string().contains("scaled by this beam's V_c"));
    }
}

#[test]
fn corroded_tests_scale_with_the_diagonal_tension_capacity_alone() {
    let beam = Member::example(Kind::CorrodedBeam);
    let tests = |member| points(&plot(&Entry::new("", member), "shear_span_ratio"), "Tests, scaled", Style::Points);
    // V_c goes with the cube root of the strength.
    assert_has(&tests(with(&beam, "concrete_strength", "81")), [575.0 / 180.0, 1.5 * 45e3]);
    assert_eq!(tests(with(&beam, "anchorage_bond", "1")), tests(beam.clone()));
    assert_eq!(tests(with(&beam, "anchorage", "straight")).len(), 3);
    assert_eq!(tests(with(&beam, "mass_loss", "0")).len(), 4);
    assert!(tests(with(&beam, "span_bond", "unbonded")).is_empty(), "none was both unbonded and corroded");
}

#[test]
fn jointed_tests_stand_over_their_own_surface() {
    let entry = Entry::new("", with(&Member::example(Kind::JointedBeam), "surface", "roughened"));
    let surfaces = plot(&entry, "surfaces");
    let tests = points(&surfaces, "Tests", Style::Points);
    assert_eq!(tests.len(), 18);
    for (code, strength) in [("N", 4.94), ("J", 3.74), ("E", 2.85), ("FS", 1.61), ("R", 3.42), ("SP", 2.0)] {
        let at = surfaces.x.categories.iter().position(|name| name.to_string() == code).unwrap();
        assert_has(&tests, [at as f64, strength / 4.85]);
    }
    let by_size = points(&plot(&entry, "size_effect"), "Tests", Style::Points);
    assert_eq!(by_size, [[100.0, 3.42], [100.0, 3.03], [100.0, 3.6]]);
}

#[test]
fn a_column_shows_its_peak_limit_drift_and_yield() {
    let load_drift = plot(&specimen(Kind::Beam, "beam-columns.csv", "C1"), "load_drift");
    assert_has(&points(&load_drift, "Measured", Style::Dashed), [0.04, 31.7 * TONNE]);
    assert_has(&points(&load_drift, "Measured", Style::Points), [0.0133, 25.7 * TONNE]);
    let unyielded = plot(&specimen(Kind::Beam, "beam-columns.csv", "C2"), "load_drift");
    assert!(points(&unyielded, "Measured", Style::Points).is_empty());
}

#[test]
fn a_bond_test_says_when_it_is_not_of_the_plotted_bars() {
    for (name, label, bond) in [("B1 BTM-1", "Measured", 37.3), ("B1 TOP-1", "Measured, top bars", 27.1)] {
        let tau_slip = plot(&specimen(Kind::Beam, "beam-bond-tests.csv", name), "tau_slip");
        assert_close(points(&tau_slip, label, Style::Dashed)[0][1], bond * 0.0980665, 1e-12);
    }
}

#[test]
fn a_fatigue_test_shows_how_it_ended() {
    let endings =
        [("RB3II-4", "Measured life", 611e3), ("RB3II-6", "Test stopped", 1e6), ("RB3II-10", "Stirrup broke", 381.3e3)];
    for (name, label, cycles) in endings {
        let line = points(&plot(&specimen(Kind::Beam, "beam-fatigue.csv", name), "s_n"), label, Style::Dashed);
        assert_eq!([line[0][0], line[1][0]], [cycles; 2]);
    }
}

#[test]
fn a_jointed_specimen_shows_its_strength_as_a_load() {
    let entry = specimen(Kind::JointedBeam, "jointed-beam.csv", "J1");
    let load_per_stress =
        result(&entry.member, "cohesive_peak_load") / result(&entry.member, "cohesive_flexural_strength");
    let line = points(&plot(&entry, "load_cmod"), "Measured strength", Style::Dashed);
    assert_close(line[0][1], 3.74 * load_per_stress, 1e-9);
}

#[test]
fn a_users_measured_value_is_drawn_in_its_unit_or_not_at_all() {
    let drawn = |header: &str, cell: &str| {
        let mut entry = Entry::new("", Member::example(Kind::CorrodedBeam));
        entry.references.push((header.into(), cell.into()));
        points(&plot(&entry, "mass_loss"), "Measured", Style::Dashed).first().map(|point| point[1].round())
    };
    assert_eq!(drawn("ref_test_shear", " 45 "), Some(45e3));
    assert_eq!(drawn("Ref test shear (tf)", "4,5"), Some((4.5 * TONNE).round()));
    assert_eq!(drawn("ref_test_shear [stone]", "10"), None);
    for cell in ["", "n/a", "NaN", "inf", "-45", "1e400"] {
        assert_eq!(drawn("ref_test_shear", cell), None, "{cell}");
    }
}
