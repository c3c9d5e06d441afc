//! The estimate that the window draws during a drag, against the exact sum.

use std::sync::Arc;

use rc_core::input::History;
use rc_core::rainflow::{Recorder, condense};
use rc_core::{Assessment, Value};
use rc_tests::assert_close;

use crate::noise::noise;
use crate::{assess, beam};

fn history(samples: impl Iterator<Item = f64>) -> History {
    let mut recorder = Recorder::default();
    recorder.extend(&samples.collect::<Vec<_>>()).unwrap();
    recorder.finish("gauge")
}

fn under(history: &History, changes: &[(&str, &str)]) -> Assessment {
    let mut member = beam(changes);
    member.set("load_history", Value::History(Arc::new(history.clone()))).unwrap();
    assess(&member)
}

#[test]
fn a_condensed_history_keeps_its_count_and_its_peaks_and_nearly_its_damage() {
    let noise = noise(90_000);
    let white = history(noise.iter().copied());
    let bell = history(noise.chunks(3).map(|three| three.iter().sum::<f64>() / 3.0));
    let wandering = history((0..).zip(&noise).map(|(at, value)| 0.3 * value + 60.0 * (f64::from(at) / 3000.0).sin()));
    let spiked = history((0..).zip(&noise).map(|(at, value)| if at == 777 { 100.0 } else { 0.3 * value }));
    for exact in [white, bell, wandering, spiked] {
        let short = condense(&exact);
        let count = |history: &History| history.cycles.iter().map(|cycle| cycle.count).sum::<f64>();
        assert!(exact.cycles.len() > 9000 && short.cycles.len() <= 1500);
        assert_eq!(count(&short), count(&exact));
        for (scale, offset, top) in [("0.3", "0", "3-D16"), ("0.2", "20", "3-D16"), ("-0.25", "-8", "2-D13")] {
            let loads = [("history_scale", scale), ("history_offset", offset), ("top_bars", top)];
            let [short, exact] = [&short, &exact].map(|history| under(history, &loads));
            for (key, tolerance) in [("fatigue_damage", 0.03), ("crack_width", 1e-12), ("cycles_to_failure", 0.03)] {
                assert_close(short.number(key).unwrap(), exact.number(key).unwrap(), tolerance);
            }
        }
    }
}

#[test]
fn a_flat_or_a_one_cycle_history_is_its_own_condensation() {
    for samples in [&[5.0, 5.0][..], &[0.0, 9.0, 0.0]] {
        let exact = history(samples.iter().copied());
        assert_eq!(condense(&exact), exact);
    }
}
