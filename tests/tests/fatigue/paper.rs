use rc_core::assessment::NoteKind;
use rc_core::units::Dimension::{Number, Stress};
use rc_core::units::KGF_PER_CM2;
use rc_core::{Assessment, Kind, Request};
use rc_project::Entry;
use rc_tests::{assert_close, mean_and_deviation, measured, reference, specimens};

use crate::{assess, beam, notes, plot, repeated, series};

fn tests() -> Vec<(Entry, Assessment)> {
    let assessed = |entry: Entry| {
        let assessment = entry.member.assess(&Request::default()).unwrap();
        (entry, assessment)
    };
    specimens(Kind::Beam, "beam-fatigue.csv").into_iter().map(assessed).collect()
}

fn specimen(name: &str) -> Assessment {
    tests().into_iter().find(|test| test.0.name == name).unwrap().1
}

#[test]
fn the_printed_bar_stresses() {
    let tests = tests();
    assert_eq!(tests.len(), 38);
    for (entry, assessment) in tests {
        let printed = measured(&entry, "ref_printed_bar_stress", Stress).unwrap();
        assert_close(assessment.number("static_bar_stress").unwrap(), printed, 0.01);
    }
}

#[test]
fn the_worked_specimen() {
    let beam = specimen("RB3II-4");
    let tenths = |key| (10.0 * beam.number(key).unwrap()).round() / 10.0;
    assert_eq!(["fatigue_stress_max", "fatigue_stress_min", "fatigue_strength"].map(tenths), [233.3, -99.6, 217.3]);
    assert_close(beam.number("cycles_to_failure").unwrap(), 3.78e5, 2e-3);
    assert_close(beam.number("strain_growth").unwrap(), 1.214, 1e-12);
}

#[test]
fn the_predicted_lives_are_on_the_safe_side_of_the_bar_failures() {
    let counts = |entry: &Entry| {
        let is_sound = reference(entry, "ref_stirrup_series") == "II" || entry.name.starts_with("RB");
        is_sound && ["A", "B"].contains(&reference(entry, "ref_test_mode")) && entry.name != "RB1II-10"
    };
    let error = |(entry, assessment): &(Entry, Assessment)| {
        (measured(entry, "ref_test_cycles", Number).unwrap() / assessment.number("cycles_to_failure").unwrap()).log10()
    };
    let errors: Vec<f64> = tests().iter().filter(|test| counts(&test.0)).map(error).collect();
    let (mean, of_sample) = mean_and_deviation(&errors);
    // The figure of 0.17 divides by n, and not by n − 1.
    let deviation = of_sample * (16.0_f64 / 17.0).sqrt();
    assert_eq!((errors.len(), (100.0 * mean).round(), (100.0 * deviation).round()), (17, 15.0, 17.0));
}

#[test]
fn no_beam_that_broke_passes_its_fatigue_checks() {
    for (entry, assessment) in tests().iter().filter(|test| reference(&test.0, "ref_test_mode") != "runout") {
        let mut fatigue = assessment.checks.iter().filter(|check| check.key.starts_with("fatigue"));
        assert!(fatigue.any(|check| !check.holds()), "{}", entry.name);
    }
}

#[test]
fn the_beam_that_broke_after_3000_cycles_is_out_of_range() {
    let near_yield = |name| specimen(name).notes.iter().any(|note| note.text.to_string().contains("0.9 σ_y"));
    assert!(near_yield("RB1II-10") && !near_yield("RB1II-6"));
    assert!(notes(&specimen("RB3II-4"), NoteKind::OutOfRange, "bottom_bars"), "1.59 % of steel, reversed");
    assert!(!notes(&specimen("RB3II-9"), NoteKind::OutOfRange, "bottom_bars"), "the same steel, one way");
}

#[test]
fn the_allowed_stresses_of_tables_6_1_and_6_2() {
    // From β = −1 to 1. Gerber's 2341 at β = 0.7 is a misprint for 2314.
    #[rustfmt::skip]
    let tables: [(&str, [u16; 21]); 3] = [
        ("Allowed", [1200, 1241, 1284, 1331, 1380, 1434, 1494, 1561, 1642, 1747, 2000,
                     2253, 2358, 2438, 2506, 2566, 2620, 2669, 2716, 2759, 2800]),
        ("Goodman", [1200, 1240, 1282, 1327, 1376, 1429, 1485, 1546, 1613, 1685, 1764,
                     1852, 1948, 2054, 2174, 2307, 2459, 2632, 2830, 3061, 3333]),
        ("Gerber",  [1200, 1262, 1329, 1400, 1476, 1556, 1638, 1723, 1808, 1891, 1972,
                     2046, 2114, 2172, 2222, 2262, 2292, 2314, 2327, 2334, 2333]),
    ];
    let assessment = assess(&beam(&[]));
    for (label, printed) in tables {
        let curve = series(plot(&assessment, "fatigue_limits"), label);
        for (tenths, printed) in (-10..=10).zip(printed) {
            let [_, stress] = curve.iter().find(|point| point[0] == f64::from(tenths) / 10.0).unwrap();
            assert!((stress / KGF_PER_CM2 - f64::from(printed)).abs() <= 2.0, "{label} at {tenths} tenths: {stress}");
        }
    }
}

#[test]
fn the_elastic_yield_moments_of_table_4_1() {
    let rows = [
        ("3-D13", "24.12", 3620.0, 3.33),
        ("3-D13", "24.12", 3967.0, 3.65),
        ("3-D16", "22.52", 3907.0, 5.51),
        ("3-D16", "22.52", 3774.0, 5.33),
        ("3-D19", "20.92", 3775.0, 7.54),
        ("3-D19", "20.92", 3794.0, 7.62),
    ];
    for (bars, cover, bar_yield, printed) in rows {
        let one_tonne_metre = repeated(9.80665, 0.0, &[("top_bars", bars), ("bottom_bars", bars), ("cover", cover)]);
        assert_close(bar_yield * KGF_PER_CM2 / one_tonne_metre.number("static_bar_stress").unwrap(), printed, 0.02);
    }
}
