//! The best-estimate backbone and its loops.

use proptest::prelude::*;
use rc_core::assessment::plot::{Style, evenly};
use rc_core::response::{Response, keep_record};
use rc_core::units::Dimension::Force;
use rc_core::{Kind, Member};
use rc_test_support::seeded;
use rc_tests::{assert_close, measured, specimens};

use crate::{assess, beam, main_curve};

fn members() -> impl Strategy<Value = Member> {
    (40..400, 0..4000, 1500..9000, 2..7, prop::sample::select(&["fixed", "cantilever"])).prop_map(
        |(spacing, force, span, bars, support)| {
            let typed = [format!("2-D10@{spacing}"), format!("{force}"), format!("{span}"), format!("{bars}-D25")];
            let entries: Vec<_> = ["stirrups", "axial_force", "clear_span", "top_bars"]
                .into_iter()
                .zip(typed.iter().map(String::as_str))
                .collect();
            beam(&entries).with(&[("support", support)]).unwrap()
        },
    )
}

/// Turning points of every size.
fn histories() -> impl Strategy<Value = Vec<f64>> {
    prop::collection::vec((-0.45..0.45_f64).prop_map(|root| root.powi(3)), 1..24)
}

/// From rest through these turning points, in `steps` steps to each.
fn sampled(turns: &[f64], steps: usize) -> Vec<f64> {
    let from = std::iter::once(&0.0).chain(turns);
    from.zip(turns).flat_map(|(from, to)| evenly(*from..=*to, steps + 1).skip(1)).collect()
}

/// The work done up to each sample.
fn works(response: &Response, drifts: &[f64]) -> Vec<f64> {
    let points = drifts.iter().copied().zip(response.along(drifts.iter().copied()));
    let add = |(last, work): &mut ((f64, f64), f64), next: (f64, f64)| {
        (*work, *last) = (*work + (next.0 - last.0) * next.1.midpoint(last.1), next);
        Some(*work)
    };
    points.scan(((0.0, 0.0), 0.0), add).collect()
}

fn peak(response: &Response) -> f64 {
    response.backbones()[0].iter().fold(0.0, |peak, corner| corner[1].max(peak))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_sampling_step_changes_nothing(member in members(), turns in histories(), steps in 2..40_usize) {
        let response = Response::of(&member).unwrap();
        let fine = response.along(sampled(&turns, steps));
        for (coarse, fine) in response.along(turns).iter().zip(fine.iter().skip(steps - 1).step_by(steps)) {
            prop_assert!((coarse - fine).abs() <= 1e-9 * peak(&response), "{coarse} {fine}");
        }
    }

    #[test]
    fn no_loop_creates_energy(member in members(), turns in histories(), amplitude in 0.0005..0.05_f64) {
        const STEPS: usize = 400;
        let (response, turns) = (Response::of(&member).unwrap(), [turns, [amplitude, -amplitude].repeat(4)].concat());
        let drifts = sampled(&turns, STEPS);
        let (works, shears) = (works(&response, &drifts), response.along(drifts));
        // The samples cut the corners, and miss the zeros, by the square of a step.
        let step = turns.iter().fold(0.0, |most, turn: &f64| turn.abs().max(most)) * 2.0 / STEPS as f64;
        let slack = step * step * response.backbones()[0][0][1] / response.backbones()[0][0][0];
        prop_assert!(works.iter().all(|work| *work >= -slack));
        // A loop is closed where nothing is stored, or where a cycle comes back to its tip.
        let unloaded = (1..works.len()).filter(|&at| shears[at - 1] * shears[at] < 0.0).map(|at| works[at]).collect();
        let at_tips = works.iter().copied().rev().step_by(2 * STEPS).take(4).rev().collect();
        for closed in [unloaded, at_tips] as [Vec<f64>; 2] {
            prop_assert!(closed.array_windows().all(|[before, after]| *after >= before - slack), "{closed:?}");
        }
    }

    #[test]
    fn a_push_either_way_follows_a_backbone_that_falls(member in members()) {
        let response = Response::of(&member).unwrap();
        for corners in response.backbones() {
            prop_assert!(corners.array_windows().all(|[from, to]| from[0].abs() < to[0].abs()));
            for (shear, corner) in response.along(corners.iter().map(|corner| corner[0])).iter().zip(&corners) {
                assert_close(*shear, corner[1], 1e-9);
            }
            assert_close(corners[6][1], 0.2 * corners[3][1], 1e-9);
        }
    }
}

#[test]
fn the_peaks_of_the_thesis_columns_are_within_12_percent() {
    for column in specimens(Kind::Beam, "beam-columns.csv") {
        let ratio =
            measured(&column, "ref_test_peak_shear", Force).unwrap() / peak(&Response::of(&column.member).unwrap());
        println!("{} {ratio:.3}", column.name);
        assert!((ratio - 1.0).abs() <= 0.12, "{}: {ratio}", column.name);
    }
}

#[test]
fn fewer_stirrups_pinch_the_loops_and_wear_them_faster() {
    let [sparse, close] = ["2-D10@250", "4-D10@75"].map(|stirrups| {
        let assessment = assess(&beam(&[("stirrups", stirrups)]));
        let shears = Response::of(&beam(&[("stirrups", stirrups)])).unwrap().along([0.02, -0.02].repeat(3));
        [main_curve(&assessment, "damping")[3][1], shears[4] / shears[0]]
    });
    assert!(sparse[0] < close[0] && sparse[1] < close[1] && close[1] < 1.0, "{sparse:?} {close:?}");
}

#[test]
fn the_damping_is_the_work_of_a_cycle_over_its_elastic_energy() {
    let member = beam(&[("drift_protocol", "3 / 2")]);
    let (response, drifts) = (Response::of(&member).unwrap(), sampled(&[0.03, -0.03, 0.0].repeat(2), 3000));
    let (works, shears) = (works(&response, &drifts), response.along(drifts));
    let elastic = (shears[11_999] - shears[14_999]) * 0.03 / 4.0;
    let damping = (works[17_999] - works[8999]) / (4.0 * std::f64::consts::PI * elastic);
    assert_close(main_curve(&assess(&member), "damping")[0][1], damping, 1e-4);
}

#[test]
fn p_delta_takes_the_axial_force_times_the_drift_from_the_plots_alone() {
    let [without, with] = ["false", "true"].map(|flag| assess(&beam(&[("axial_force", "1000"), ("p_delta", flag)])));
    assert_eq!(without.checks, with.checks);
    for (upright, leaning) in main_curve(&without, "cyclic_loops").iter().zip(main_curve(&with, "cyclic_loops")) {
        assert!((upright[1] - 1e6 * upright[0] - leaning[1]).abs() < 1e-6);
    }
    let plot = with.plots.iter().find(|plot| plot.key == "load_drift").unwrap();
    assert!(plot.series.iter().any(|series| series.style == Style::Band));
}

#[test]
fn a_bad_protocol_is_refused_by_its_row() {
    for (protocol, words) in [("1 / 2; -1 / 2", "Row 2"), ("1 / 1.5", "Row 1"), ("1 / 1e9", "up to 200")] {
        let error = beam(&[("drift_protocol", protocol)]).assess(&Default::default()).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn a_long_record_leads_the_plots_with_its_tips_and_its_error() {
    let (mut member, drifts) = (beam(&[]), sampled(&[0.01, -0.02, 0.0312], 10_001));
    let shears = Response::of(&member).unwrap().along(drifts.iter().copied());
    let peak = shears.iter().fold(0.0, |peak, shear| shear.abs().max(peak));
    // A constant offset is its own root mean square.
    let record: Vec<_> = drifts.iter().zip(&shears).map(|(drift, shear)| [*drift, shear + peak / 4.0]).collect();
    let measured_peak = record.iter().fold(0.0, |peak, point| point[1].abs().max(peak));
    keep_record(&mut member, &record).unwrap();
    let plot = assess(&member).plots.remove(0);
    let (drawn, error) = (&plot.series[0].points, format!("Loop error {:.3}", peak / 4.0 / measured_peak));
    assert!(plot.caption.as_ref().unwrap().to_string().starts_with(&error), "{:?}", plot.caption);
    assert!(drawn.len() < 2000 && [0.01, -0.02, 0.0312].iter().all(|tip| drawn.iter().any(|point| point[0] == *tip)));
}

#[test]
fn a_column_sways_in_the_direction_that_is_chosen() {
    let [x, y] = ["x", "y"].map(|direction| {
        peak(&Response::of(&Member::example(Kind::Column).with(&[("drift_direction", direction)]).unwrap()).unwrap())
    });
    assert!(x > 1.1 * y, "the column is deeper than it is wide");
}
