use std::sync::Arc;

use rc_core::assessment::NoteKind::Cap;
use rc_core::input::{Cycle, History};
use rc_core::rainflow::{Recorder, count};
use rc_core::{Assessment, Cache, Member, Request, Value};
use rc_tests::assert_close;

use crate::noise::noise;
use crate::{assess, beam, check, notes, plot, repeated, series};

fn recorded(samples: &[f64], changes: &[(&str, &str)]) -> Member {
    let mut recorder = Recorder::default();
    recorder.extend(samples).unwrap();
    let mut member = beam(changes);
    member.set("load_history", Value::History(Arc::new(recorder.finish("gauge")))).unwrap();
    member
}

fn damage(member: &Member) -> f64 {
    assess(member).number("fatigue_damage").unwrap()
}

fn regular_damage(max: f64, min: f64, cycles: &str) -> f64 {
    repeated(max, min, &[("design_cycles", cycles)]).number("fatigue_damage").unwrap()
}

#[test]
fn blocks_and_the_regular_load_add_by_miners_rule() {
    let blocks = ("load_blocks", "25 / -25 / 2e4; 40 / 0 / 0; 15 / -10 / 5e5");
    let sum = regular_damage(25.0, -25.0, "2e4") + regular_damage(15.0, -10.0, "5e5");
    assert_close(damage(&beam(&[blocks])), sum, 1e-12);
    let together = repeated(12.0, 0.0, &[blocks, ("damage_limit", "0.1")]);
    assert_close(together.number("fatigue_damage").unwrap(), sum + regular_damage(12.0, 0.0, "1e6"), 1e-12);
    assert_eq!(together.number("fatigue_stress_max"), repeated(25.0, -25.0, &[]).number("fatigue_stress_max"));
    assert_eq!(check(&together, "fatigue_damage").unwrap().capacity, 0.1);
}

#[test]
fn each_face_keeps_its_own_damage() {
    let alternating = beam(&[("load_blocks", "30 / 0 / 1e5; 0 / -30 / 2e5")]);
    assert_close(damage(&alternating), regular_damage(30.0, 0.0, "2e5"), 1e-12);
}

#[test]
fn a_block_of_a_million_cycles_must_meet_equation_5_5() {
    let blocks = assess(&beam(&[("load_blocks", "20 / -20 / 100; 36 / 30 / 1e6")]));
    let regular = repeated(36.0, 30.0, &[]);
    assert_eq!(check(&blocks, "fatigue_strength").unwrap(), check(&regular, "fatigue_strength").unwrap());
}

#[test]
fn a_bad_block_is_named_by_its_row() {
    for rows in ["10 / 0 / 5; 0 / 10 / 5", "10 / 0 / 5; 10 / 0 / -5", "10 / 0 / 5; 1e30 / 0 / 5"] {
        let error = beam(&[("load_blocks", rows)]).assess(&Request::default()).unwrap_err();
        assert!(error.inputs == ["load_blocks"] && error.to_string().contains("block 2"), "{error}");
    }
}

#[test]
fn a_steady_wave_does_the_damage_of_its_regular_load() {
    let wave: Vec<f64> = (0..=2000).map(|at| [0.0, 4.0][at % 2]).collect();
    for (scale, offset) in [("10", "-15"), ("-10", "25")] {
        let member =
            recorded(&wave, &[("history_scale", scale), ("history_offset", offset), ("history_repeats", "300")]);
        assert_close(damage(&member), regular_damage(25.0, -15.0, "3e5"), 1e-12);
        let regular = repeated(25.0, -15.0, &[("design_cycles", "3e5")]);
        let [own, expected] = [&assess(&member), &regular].map(|beam| series(plot(beam, "s_n"), "Design point")[0]);
        assert_eq!(own[0], expected[0]);
        assert_close(own[1], expected[1], 1e-9);
    }
}

#[test]
fn damage_is_summed_over_the_cycles_and_not_over_bins() {
    // Mostly sagging, so that the bottom bars are the worse under every cycle that matters.
    let samples: Vec<f64> = noise(300).iter().map(|sample| 20.0 + sample / 5.0).collect();
    let cycles = count(&samples).unwrap();
    let each = cycles.iter().map(|cycle| cycle.count * regular_damage(cycle.high, cycle.low, "1"));
    assert_close(damage(&recorded(&samples, &[])), each.sum(), 1e-9);
}

#[test]
fn a_long_history_is_slow_but_its_plots_stay_small_and_whole() {
    let member = recorded(&noise(200_000), &[("history_scale", "0.25")]);
    assert!(!member.is_quick(&Cache::default()) && recorded(&noise(2000), &[]).is_quick(&Cache::default()));
    let assessment = assess(&member);
    assert!(assessment.plots.iter().flat_map(|plot| &plot.series).all(|series| series.points.len() <= 4096));
    let highest = series(plot(&assessment, "load_history"), "Moment").iter().map(|point| point[1]).fold(0.0, f64::max);
    assert_close(highest, 25e6, 1e-4);
    let shares = series(plot(&assessment, "damage_by_range"), "Damage");
    assert_close(shares.iter().map(|point| point[1]).sum(), 1.0, 1e-9);
    let spectrum = series(plot(&assessment, "range_spectrum"), "Loads");
    assert!(spectrum.is_sorted_by(|a, b| a[0] <= b[0] && a[1] >= b[1]));
    assert_eq!(spectrum.last().unwrap()[0], series(plot(&assessment, "s_n"), "Design point")[0][0]);
}

#[test]
fn a_flat_history_does_no_damage_but_holds_its_cracks_open() {
    let flat = assess(&recorded(&[20.0; 50], &[]));
    assert_eq!(flat.number("fatigue_damage"), Some(0.0));
    assert_eq!(flat.number("crack_width"), repeated(20.0, 0.0, &[]).number("crack_width"));
}

#[test]
fn a_scale_without_a_history_or_beyond_reason_is_reported() {
    assert!(notes(&assess(&beam(&[("history_scale", "2")])), Cap, "history_scale"));
    let error = recorded(&[0.0, 1e300], &[]).assess(&Request::default()).unwrap_err();
    assert_eq!(error.inputs, ["history_scale", "load_history"]);
}

#[test]
fn equation_5_5_does_not_depend_on_how_a_million_cycles_are_given() {
    let strength =
        |assessment: &Assessment| check(assessment, "fatigue_strength").map(|check| [check.demand, check.capacity]);
    let whole = strength(&repeated(36.0, 22.0, &[("design_cycles", "1.2e6")])).unwrap();
    assert!(whole[0] > whole[1]);
    // A few storms and many ripples change neither the level that is reached a million times nor its count by much.
    let split = "36 / 22 / 6e5; 36 / 22 / 6e5; 40 / 0 / 1; 23 / 22 / 1e5";
    let mut history = History::default();
    history.cycles = [(22.0, 36.0, 1.2e6), (0.0, 40.0, 1.0)].map(|(from, to, n)| Cycle::new(from, to, n)).to_vec();
    let mut measured = beam(&[]);
    measured.set("load_history", Value::History(history.into())).unwrap();
    for member in [beam(&[("load_blocks", split)]), measured] {
        let assessment = assess(&member);
        let found = strength(&assessment).unwrap();
        assert_close(found[0], whole[0], 1e-12);
        assert_close(found[1], whole[1], 1e-6);
        let step = assessment.working.step("σ_max.e").unwrap();
        let moment =
            assessment.working.leading_to(&["σ_fd"]).into_iter().find(|step| step.symbol.starts_with("M_max")).unwrap();
        assert_eq!((1.5 * step.result.value, moment.result.value), (found[0], 36e6));
    }
    assert_eq!(strength(&assess(&beam(&[("load_blocks", "36 / 22 / 4e5; 36 / 22 / 4e5")]))), None);
}
