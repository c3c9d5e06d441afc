//! Each study's statistics, against figures that were worked out from the papers apart from this program.

use rc_core::Kind;
use rc_core::assessment::plot::Style;
use rc_project::evidence::{Comparison, Counting, studies};

use crate::{CACHE, in_repository};

fn compare(key: &str) -> Comparison {
    studies().iter().find(|study| study.key == key).unwrap().compare(&CACHE).unwrap()
}

#[track_caller]
fn assert_statistics(key: &str, count: usize, [mean, deviation]: [&str; 2]) {
    let statistics = compare(key).statistics;
    let like = |value: f64, expected: &str| format!("{value:.*}", expected.len() - 2);
    assert_eq!(
        (statistics.count, like(statistics.mean, mean).as_str(), like(statistics.deviation, deviation).as_str()),
        (count, mean, deviation)
    );
}

#[test]
fn the_bond_tests() {
    assert_statistics("bond", 20, ["1.005", "0.065"]);
}

#[test]
fn the_columns_peaks_and_yield_drifts() {
    for (key, count, tolerance) in [("column_peak", 6, 0.12), ("column_yield_drift", 3, 0.3)] {
        let specimens = compare(key).specimens;
        assert_eq!(specimens.len(), count);
        assert!(specimens.iter().all(|test| (test.predicted / test.measured - 1.0).abs() <= tolerance), "{key}");
    }
}

#[test]
fn fatigue_shows_every_beam_and_counts_the_sound_bar_failures() {
    assert_statistics("fatigue_life", 17, ["0.15", "0.17"]);
    let Comparison { specimens, plot, .. } = compare("fatigue_life");
    let counting = |name| &specimens.iter().find(|specimen| specimen.name == name).unwrap().counting;
    assert_eq!(counting("RA1II-4"), &Counting::RunOut);
    for (name, why) in [("RB1II-10", "0.99"), ("RB3II-10", "stirrup broke"), ("RA1I-2", "weaker concrete")] {
        assert!(counting(name).reason().unwrap().to_string().contains(why), "{name}");
    }
    let drawn: Vec<_> = plot.series.iter().map(|series| (series.style, series.points.len())).collect();
    assert_eq!(drawn, [(Style::Points, 17), (Style::Points, 9), (Style::RunOuts, 12), (Style::Thin, 2)]);
}

#[test]
fn the_spandrel_table_is_the_papers_prediction_and_cannot_be_opened() {
    assert_statistics("spandrel_printed", 86, ["1.03", "0.095"]);
    let Comparison { specimens, plot, .. } = compare("spandrel_printed");
    let counted = specimens.iter().filter(|specimen| specimen.counting == Counting::Counted);
    assert_eq!((specimens.len(), counted.filter(|test| (test.ratio() - 1.0).abs() <= 0.15).count()), (116, 73));
    assert!(specimens.iter().all(|specimen| specimen.entry.is_none()));
    assert!(plot.caption.unwrap().to_string().contains("the paper's predictions, not the workbench's"));
}

#[test]
fn the_fitted_spandrel_columns_meet_the_printed_shears_and_claim_nothing() {
    let Comparison { specimens, plot, .. } = compare("spandrel_fitted");
    assert_eq!(specimens.len(), 6);
    assert!(specimens.iter().all(|shear| (shear.measured - shear.predicted).abs() <= 0.1 * 9806.65));
    assert!(plot.title.to_string().contains("no validation"));
}

#[test]
fn fourteen_corroded_beams_are_close_and_two_are_safe() {
    let hundredths = compare("corroded_shear").specimens.into_iter().map(|test| (100.0 * test.ratio()).round());
    let (close, far): (Vec<_>, Vec<_>) = hundredths.partition(|ratio| (91.0..=112.0).contains(ratio));
    assert_eq!((close.len(), far), (14, vec![145.0, 148.0]));
}

#[test]
fn the_jointed_beams() {
    let correlation = |key| format!("{:.2}", compare(key).statistics.correlation);
    assert_eq!(["joint_strength", "joint_energy"].map(correlation), ["0.90", "0.96"]);
    assert_statistics("joint_cohesive", 18, ["0.97", "0.05"]);
}

#[test]
fn every_papers_type_has_a_study_whose_specimens_are_of_that_type() {
    for kind in Kind::ALL.iter().filter(|kind| **kind != Kind::Column) {
        assert!(studies().iter().any(|study| study.kind == *kind), "{kind}");
    }
    for study in studies() {
        let mut entries = compare(study.key).specimens.into_iter().filter_map(|specimen| specimen.entry);
        assert!(entries.all(|entry| entry.member.kind() == study.kind) && !study.caveats.is_empty(), "{}", study.key);
    }
}

#[test]
fn the_manual_has_todays_figures() {
    let manual = std::fs::read_to_string(in_repository("docs/validation.md")).unwrap();
    for study in studies() {
        let row = manual.lines().find(|line| line.starts_with(&format!("| `{}` |", study.key))).unwrap();
        let found = compare(study.key).statistics;
        let figures =
            format!("| {} | {:.3} | {:.3} | {:.2} |", found.count, found.mean, found.deviation, found.correlation);
        assert!(row.ends_with(&figures), "{row} should end with {figures}");
    }
}
