use rc_core::assessment::NoteKind;
use rc_core::units::Dimension::Force;
use rc_core::{Assessment, Kind, Request, Value, Verdict};
use rc_project::Entry;
use rc_tests::{assert_close, mean_and_deviation, measured, public_file, read, reference, specimens};

use crate::example;

/// Each specimen, its assessment and the shear at which it failed.
fn tests() -> Vec<(Entry, Assessment, f64)> {
    let assessed = |entry: Entry| {
        let assessment = entry.member.assess(&Request::default()).unwrap();
        let shear = measured(&entry, "ref_test_shear", Force).unwrap();
        (entry, assessment, shear)
    };
    specimens(Kind::CorrodedBeam, "corroded-beam.csv").into_iter().map(assessed).collect()
}

#[test]
fn the_worked_specimen() {
    let beam = example(&[]);
    assert_close(beam.number("diagonal_tension_capacity").unwrap(), 44_240.0, 2e-4);
    assert_close(beam.number("arch_capacity").unwrap(), 59_540.0, 2e-4);
    assert_close(beam.number("arch_bond").unwrap(), 4.98, 1e-3);
    assert_close(beam.number("anchorage_capacity").unwrap(), 44_760.0, 2e-4);
    assert_close(beam.number("design_capacity").unwrap(), 44_240.0 / 1.3, 2e-4);
    assert_close(beam.number("support_bar_force").unwrap(), 1.256 * 575.0 / 180.0 * 44_760.0, 2e-4);
    assert_close(beam.number("top_edge_index").unwrap(), 1.256 * 575.0 / 180.0 * 44_760.0 / 2.4, 2e-4);
    assert_eq!(beam.verdict(), Verdict::Pass);
}

#[test]
fn fourteen_tests_are_near_the_expected_capacity_and_two_are_well_above() {
    let tests = tests();
    assert_eq!(tests.len(), 16);
    for (entry, assessment, shear) in tests {
        let hundredths = (100.0 * shear / assessment.number("expected_capacity").unwrap()).round();
        match entry.name.as_str() {
            "H(2.40)-d130-Nb" => assert_eq!(hundredths, 145.0),
            "ipb(2.40)-d240-10" => assert_eq!(hundredths, 148.0),
            name => assert!((91.0..=112.0).contains(&hundredths), "{name}: {hundredths}"),
        }
        assert!(assessment.number("design_capacity").unwrap() < shear, "{}", entry.name);
    }
}

#[test]
fn every_specimen_is_in_range_and_fails_as_it_did() {
    for (entry, assessment, _) in tests() {
        assert_eq!(assessment.word("failure_mode"), Some(reference(&entry, "ref_test_mode")), "{}", entry.name);
        assert!(assessment.notes.iter().all(|note| note.kind != NoteKind::OutOfRange), "{}", entry.name);
    }
}

#[test]
fn the_presets_come_from_solving_the_tests_backwards() {
    let bonds = |anchorage, zone| -> Vec<f64> {
        let is = |entry: &Entry, key, choice| entry.member.value(key) == Some(Value::Choice(choice));
        let alike = |entry: &Entry| is(entry, "anchorage", anchorage) && is(entry, "corroded_zone", zone);
        let solve = |(entry, assessment, shear): (Entry, Assessment, f64)| {
            let ratio = entry.member.number("shear_span").unwrap() / entry.member.number("effective_depth").unwrap();
            let share = shear / assessment.number("arch_capacity").unwrap();
            assessment.number("arch_bond").unwrap() * (1.0 - (1.0 + 0.0748 * ratio - share) / 0.941)
        };
        let corroded = tests().into_iter().filter(|test| test.0.member.number("mass_loss") > Some(0.0));
        let mut bonds: Vec<f64> = corroded.filter(|test| alike(&test.0)).map(solve).collect();
        bonds.sort_by(f64::total_cmp);
        bonds
    };
    let rounded =
        |bonds: &[f64], scale: f64| bonds.iter().map(|bond| (bond * scale).round() / scale).collect::<Vec<_>>();
    let hooked = bonds("hook", "whole");
    assert_eq!(hooked.len(), 7);
    assert_eq!(rounded(&[hooked[0], hooked[6]], 10.0), [2.0, 2.9]);
    assert_eq!((10.0 * mean_and_deviation(&hooked).0).floor(), 24.0, "the preset is their mean, rounded down");
    assert_eq!(rounded(&bonds("hook", "span"), 10.0), [3.1]);
    assert_eq!(rounded(&bonds("straight", "whole"), 100.0), [0.86, 1.04, 2.15]);
}

#[test]
fn diagonal_tension_fits_the_public_tests_without_stirrups() {
    let Some(path) = public_file("shear-no-stirrups.csv") else { return };
    let ratio = |entry: &Entry| {
        let capacity = entry.member.assess(&Request::default()).unwrap().number("diagonal_tension_capacity");
        measured(entry, "ref_test_shear", Force).unwrap() / capacity.unwrap()
    };
    let ratios: Vec<f64> = read(Kind::CorrodedBeam, &path).iter().map(ratio).collect();
    let (mean, deviation) = mean_and_deviation(&ratios);
    assert_eq!((ratios.len(), (mean * 100.0).round(), (deviation / mean * 100.0).round()), (391, 108.0, 13.0));
}
