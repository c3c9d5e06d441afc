//! The softening curve from a record.

use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};
use rc_core::softening::{Fit, Specimen, fit};
use rc_core::{Kind, Member, Text};
use rc_test_support::seeded;
use rc_tests::{assert_close, public_file};

use crate::{BILINEAR, CACHE, assess, load_cmod, member, result};

fn fit_to(beam: &Member, record: &[[f64; 2]]) -> Result<Fit, Text> {
    fit(&Specimen::of(beam).unwrap(), record, &CACHE)
}

fn along(points: &[[f64; 2]], x: f64) -> f64 {
    let segment = points.array_windows().find(|[_, to]| to[0] >= x);
    segment.map_or(0.0, |[from, to]| from[1] + (to[1] - from[1]) * (x - from[0]) / (to[0] - from[0]))
}

/// The curve as a logger would sample it.
fn logged(curve: &[[f64; 2]], count: u32) -> Vec<[f64; 2]> {
    let end = curve.last().unwrap()[0];
    (0..count).map(|at| end * f64::from(at) / f64::from(count)).map(|cmod| [cmod, along(curve, cmod)]).collect()
}

/// Nearly normal numbers of unit deviation.
fn noise(seed: u8) -> impl FnMut() -> f64 {
    let mut rng = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
    move || (0..12).map(|_| f64::from(rng.next_u32()) / f64::from(u32::MAX)).sum::<f64>() - 6.0
}

#[test]
fn a_beams_own_curve_gives_back_its_law() {
    let beam = member(BILINEAR);
    let fit = fit_to(&beam, &load_cmod(&beam)).unwrap();
    assert_close(fit.fracture_energy, 0.1, 0.03);
    assert_close(fit.initial_cohesion, 3.0, 0.03);
    assert_close(fit.modulus, 30_000.0, 0.01);
    assert!(!fit.is_tail_missing && fit.notes.len() == 1, "{:?}", fit.notes);
}

#[test]
fn one_percent_of_noise_leaves_the_fracture_energy_within_ten() {
    let beam = member(BILINEAR);
    let curve = load_cmod(&beam);
    let peak = result(&beam, "cohesive_peak_load");
    for seed in 0..4 {
        let mut noise = noise(seed);
        let sparse: Vec<_> = curve.iter().map(|[cmod, load]| [*cmod, load * (1.0 + 0.01 * noise())]).collect();
        let dense: Vec<_> =
            logged(&curve, 3000).iter().map(|[cmod, load]| [*cmod, load + 0.01 * peak * noise()]).collect();
        for record in [sparse, dense] {
            assert_close(fit_to(&beam, &record).unwrap().fracture_energy, 0.1, 0.1);
        }
    }
}

#[test]
fn an_offset_a_spike_an_unloading_loop_and_turned_signs_change_nothing() {
    let beam = member(BILINEAR);
    let mut record = logged(&load_cmod(&beam), 3000);
    let [cmod, load] = record[300];
    let unloading = (1..40).chain((1..40).rev()).map(|at| 1.0 - f64::from(at) / 50.0);
    record.splice(301..301, unloading.map(|share| [cmod * share, load * share]));
    record[150][1] *= 5.0;
    record[200][0] += 3.0;
    record[900] = [f64::NAN, f64::INFINITY];
    let record: Vec<_> = record[5..].iter().map(|[cmod, load]| [2.5 - cmod, -load]).collect();
    let fit = fit_to(&beam, &record).unwrap();
    assert_close(fit.fracture_energy, 0.1, 0.03);
    assert_close(fit.modulus, 30_000.0, 0.02);
    assert_eq!(fit.notes.len(), 3, "{:?}", fit.notes);
}

#[test]
fn a_record_that_stops_early_gives_a_lower_bound_and_says_so() {
    let beam = member(BILINEAR);
    let mut record = logged(&load_cmod(&beam), 3000);
    record.retain(|point| point[0] < 0.15);
    let fit = fit_to(&beam, &record).unwrap();
    assert!(fit.is_tail_missing && (0.05..0.09).contains(&fit.fracture_energy), "{}", fit.fracture_energy);
    assert!(fit.notes[0].to_string().contains("lower bound"));
    assert_close(fit.computed_peak_load, result(&beam, "cohesive_peak_load"), 0.01);
}

#[test]
fn a_curve_that_rises_again_is_recovered() {
    let beam = member(&[("softening_law", "polyline"), ("softening_curve", "0 / 4; 0.03 / 1; 0.5 / 1.6; 3 / 0")]);
    let fit = fit_to(&beam, &load_cmod(&beam)).unwrap();
    assert_close(fit.fracture_energy, 0.075 + 0.611 + 2.0, 0.03);
    assert_close(along(&fit.curve, 0.5), 1.6, 0.1);
}

#[test]
fn a_record_that_cannot_be_fitted_gets_a_reason() {
    let beam = member(BILINEAR);
    let good = logged(&load_cmod(&beam), 2000);
    let changed = |change: &mut dyn FnMut([f64; 2]) -> [f64; 2]| good.iter().copied().map(change).collect::<Vec<_>>();
    let mut noise = noise(1);
    let cases = [
        (Vec::new(), "too short"),
        (good[..5].to_vec(), "too short"),
        (good[..40].to_vec(), "no peak"),
        (good[100..].to_vec(), "way up"),
        (changed(&mut |[cmod, _]| [cmod, 2000.0 * cmod]), "no peak"),
        (changed(&mut |[cmod, _]| [cmod, 2000.0]), "way up"),
        (changed(&mut |_| [0.0, 0.0]), "way up"),
        (changed(&mut |[cmod, load]| [cmod, load / 1000.0]), "load's unit"),
        (changed(&mut |[cmod, load]| [cmod * 1000.0, load]), "modulus"),
        (changed(&mut |[cmod, load]| [cmod / 1000.0, load]), "modulus"),
        (changed(&mut |[cmod, _]| [cmod, 1500.0 + 500.0 * noise()]), "scattered"),
        (changed(&mut |_| [0.3 + 0.1 * noise(), 1500.0 + 500.0 * noise()]), "scattered"),
        (changed(&mut |[cmod, _]| [cmod, 2500.0 * (40.0 * cmod).sin().abs() / (1.0 + cmod)]), ""),
        (changed(&mut |[cmod, load]| [load, cmod]), ""),
    ];
    for (at, (record, words)) in cases.iter().enumerate() {
        let reason = fit_to(&beam, record).map(|fit| fit.curve).unwrap_err().to_string();
        assert!(reason.contains(words), "case {at}: {reason}");
    }
}

#[test]
fn only_a_notched_beam_is_a_specimen() {
    for [width, depth, notch, span] in [
        [0.0, 100.0, 50.0, 300.0],
        [100.0, 100.0, 100.0, 300.0],
        [100.0, 100.0, 0.0, 300.0],
        [100.0, 100.0, 50.0, f64::NAN],
    ] {
        assert!(Specimen::new(width, depth, notch, span).is_err());
    }
    assert!(Specimen::of(&Member::new(Kind::Beam)).is_err());
}

#[test]
fn a_fit_serves_as_the_joint_and_as_the_reference() {
    let mut beam = Member::example(Kind::JointedBeam);
    let peak = result(&beam, "cohesive_peak_load");
    let fit = fit_to(&beam, &load_cmod(&beam)).unwrap();
    fit.use_as_joint(&mut beam).unwrap();
    fit.use_as_reference(&mut beam).unwrap();
    assert_close(result(&beam, "cohesive_peak_load"), peak, 0.01);
    assert_close(result(&beam, "strength_ratio"), 1.0, 1e-12);
    assert_close(result(&beam, "flexural_strength"), 1.5 * peak * 300.0 / (100.0 * 50.0 * 50.0), 0.005);
    assert!(assess(&beam).notes.iter().all(|note| !note.text.to_string().contains("no effect")));
    assert!(fit.use_as_joint(&mut Member::new(Kind::Beam)).is_err());
}

#[test]
fn a_real_record_is_reproduced() {
    let Some(path) = public_file("notched-beam.csv") else { return };
    let record: Vec<[f64; 2]> = csv::Reader::from_path(path).unwrap().deserialize().map(Result::unwrap).collect();
    let mut beam = member(&[("width", "50"), ("ligament_height", "25"), ("notch_depth", "25"), ("span", "125")]);
    let fit = fit_to(&beam, &record).unwrap();
    fit.use_as_joint(&mut beam).unwrap();
    let peak = record.iter().map(|point| point[1]).fold(0.0, f64::max);
    assert_close(result(&beam, "cohesive_peak_load"), peak, 0.03);
    assert!(fit.is_tail_missing);
    assert!(fit.plots().iter().flat_map(|plot| &plot.series).all(|series| series.points.len() <= 1500));
}

proptest! {
    #![proptest_config(seeded(18))]

    #[test]
    fn linear_bilinear_and_exponential_laws_are_recovered(
        shape in 0..3, depth in prop::sample::select(&[50.0, 100.0, 200.0, 400.0][..]),
        notch in prop::sample::select(&[0.2, 0.3, 0.5][..]), cohesion in 2.5..5.0_f64, energy in 0.06..0.15_f64,
    ) {
        let unit_law: Vec<[f64; 2]> = match shape {
            0 => vec![[0.0, 1.0], [2.0, 0.0]],
            1 => vec![[0.0, 1.0], [0.75, 0.25], [5.0, 0.0]],
            _ => (0..80).map(|at| f64::from(at) / 10.0).map(|x| [x, (-x).exp()]).chain([[8.0, 0.0]]).collect(),
        };
        let law: Vec<_> = unit_law.iter().map(|[x, y]| [x * energy / cohesion, y * cohesion]).collect();
        let rows: Vec<_> = law.iter().map(|[width, stress]| format!("{width:.8} / {stress:.8}")).collect();
        let beam = member(&[
            ("softening_law", "polyline"),
            ("softening_curve", &rows.join(";")),
            ("ligament_height", &(depth * (1.0 - notch)).to_string()),
            ("notch_depth", &(depth * notch).to_string()),
            ("span", &(depth * 3.0).to_string()),
        ]);
        let fit = fit_to(&beam, &logged(&load_cmod(&beam), 5000)).unwrap();
        assert_close(fit.fracture_energy, energy, 0.03);
        assert_close(fit.modulus, 26_990.0, 0.02);
        for [width, _] in law.iter().chain(&fit.curve) {
            prop_assert!((along(&fit.curve, *width) - along(&law, *width)).abs() < 0.05 * cohesion, "at {width}");
        }
    }
}
