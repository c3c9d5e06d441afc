//! The sample files that users are given to try.

use std::path::PathBuf;

use rc_core::softening::{Specimen, fit};
use rc_core::{Kind, Verdict};
use rc_project::records::{self, Column, Progress};
use rc_tests::{assert_close, read};

use crate::{CACHE, assess, in_repository};

fn synthetic(name: &str) -> PathBuf {
    let path = in_repository("assets/examples").join(name);
    assert!(std::fs::read_to_string(&path).unwrap().starts_with("# Synthetic"));
    path
}

#[test]
fn the_wave_history_reverses_within_the_sum_of_its_sines() {
    let cycles = records::cycles(&synthetic("wave-history.csv"), &Column::Last, &Progress::default()).unwrap();
    assert_eq!(cycles.warnings, []);
    assert!(cycles.value.iter().all(|cycle| cycle.low >= -100.0 && cycle.high <= 120.0));
    assert!(cycles.value.iter().filter(|cycle| cycle.low < 0.0 && cycle.high > 0.0).count() > 25);
}

#[test]
fn the_record_gives_back_the_concrete_that_it_names() {
    let record = records::load_cmod(&synthetic("load-cmod.csv")).unwrap();
    let fit = fit(&Specimen::new(100.0, 100.0, 50.0, 300.0).unwrap(), &record.value, &CACHE).unwrap();
    assert_eq!(record.warnings, []);
    assert_close(fit.modulus, 30_000.0, 0.03);
    assert_close(fit.initial_cohesion, 4.5, 0.05);
    assert_close(fit.fracture_energy, 0.08, 0.03);
}

#[test]
fn the_schedule_has_one_beam_to_mend() {
    let entries = read(Kind::Beam, &in_repository("assets/examples/beam-schedule.csv"));
    let not_passing = entries.iter().filter(|entry| assess(&entry.member).verdict() != Verdict::Pass);
    assert_eq!((entries.len(), not_passing.map(|entry| entry.name.as_str()).collect::<Vec<_>>()), (6, vec!["G3"]));
}
