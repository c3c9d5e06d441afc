//! The model with stirrups, and the flexural strength, against public tests.

use rc_core::units::Dimension::{Force, Moment};
use rc_core::{Assessment, Kind, Request, Value, Verdict};
use rc_project::Entry;
use rc_tests::{mean_and_deviation, measured, public_file, read, reference};

/// Every row must give numbers.
fn assessed(file: &str) -> Option<Vec<(Entry, Assessment)>> {
    let assess = |entry: Entry| {
        let assessment = entry.member.assess(&Request::default()).unwrap();
        (entry, assessment)
    };
    Some(read(Kind::CorrodedBeam, &public_file(file)?).into_iter().map(assess).collect())
}

/// The count, then the mean and the population's coefficient of variation in hundredths.
fn figures(ratios: impl Iterator<Item = f64>) -> (usize, f64, f64) {
    let ratios: Vec<f64> = ratios.collect();
    let (mean, deviation) = mean_and_deviation(&ratios);
    let deviation = deviation * (1.0 - 1.0 / ratios.len() as f64).sqrt();
    (ratios.len(), (100.0 * mean).round(), (100.0 * deviation / mean).round())
}

fn shear_ratio((entry, assessment): &(Entry, Assessment)) -> f64 {
    measured(entry, "ref_test_shear", Force).unwrap() / assessment.number("expected_capacity").unwrap()
}

fn is_credible(test: &&(Entry, Assessment)) -> bool {
    reference(&test.0, "ref_flag").is_empty()
}

/// Whether the beam passes under a little more than the shear at which it failed.
fn passes_beyond(entry: &Entry, shear: f64, changes: &[(&str, &str)]) -> bool {
    let mut member = entry.member.clone().with(changes).unwrap();
    member.set("shear_demand", Value::Number(1.001 * shear)).unwrap();
    member.assess(&Request::default()).unwrap().verdict() == Verdict::Pass
}

#[test]
fn corroded_beams_with_stirrups() {
    let Some(tests) = assessed("corroded-shear.csv") else { return };
    assert_eq!(figures(tests.iter().filter(is_credible).map(shear_ratio)), (44, 110.0, 28.0));
    assert_eq!(figures(tests.iter().map(shear_ratio)), (82, 142.0, 33.0));
    for (entry, _) in &tests {
        assert!(!passes_beyond(entry, measured(entry, "ref_test_shear", Force).unwrap(), &[]), "{}", entry.name);
    }
}

#[test]
fn sound_short_spans() {
    let Some(tests) = assessed("short-span.csv") else { return };
    assert_eq!(tests.len(), 412);
    let with_stirrups = || tests.iter().filter(|test| test.1.number("stirrup_share").is_some());
    assert_eq!(figures(with_stirrups().map(shear_ratio)), (228, 133.0, 24.0));
    for (entry, assessment) in with_stirrups() {
        assert!(assessment.number("design_capacity") < measured(entry, "ref_test_shear", Force), "{}", entry.name);
    }
}

#[test]
fn corroded_beams_in_flexure() {
    let Some(tests) = assessed("corroded-flexure.csv") else { return };
    let moment = |entry: &Entry| measured(entry, "ref_test_moment", Moment).unwrap();
    let ratio = |test: &(Entry, Assessment)| moment(&test.0) / test.1.number("moment_capacity").unwrap();
    assert_eq!(figures(tests.iter().filter(is_credible).map(ratio)), (310, 106.0, 26.0));
    assert_eq!(figures(tests.iter().map(ratio)), (326, 111.0, 32.0));
    for (entry, _) in &tests {
        // The table does not size the stirrups, so these are the tested ratio of 0.5 %.
        let stirrups = format!("2-6@{:.0}", 11_300.0 / entry.member.number("width").unwrap());
        let changes = [("stirrups", stirrups.as_str()), ("stirrup_yield", "400")];
        let changes = if reference(entry, "ref_has_stirrups") == "yes" { &changes[..] } else { &[] };
        let shear = moment(entry) / entry.member.number("shear_span").unwrap();
        assert!(!passes_beyond(entry, shear, changes), "{}", entry.name);
    }
}
