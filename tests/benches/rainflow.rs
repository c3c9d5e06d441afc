//! Rainflow counting of a million samples of white noise, the record with the most reversals.

use std::sync::Arc;

use divan::{Bencher, black_box};
use rc_core::rainflow::{Recorder, count};
use rc_core::{Kind, Member, Request, Value};

#[path = "../tests/fatigue/noise.rs"]
mod noise;

fn main() {
    divan::main();
}

#[divan::bench]
fn count_a_million_samples(bencher: Bencher) {
    let samples = noise::noise(1_000_000);
    bencher.bench(|| drop(black_box(count(black_box(&samples)))));
}

#[divan::bench(sample_count = 10)]
fn record_a_million_samples(bencher: Bencher) {
    let samples = noise::noise(1_000_000);
    bencher.bench(|| {
        let mut recorder = Recorder::default();
        recorder.extend(black_box(&samples)).map(|()| recorder.finish("noise"))
    });
}

#[divan::bench(sample_count = 10)]
fn assess_a_beam_under_a_million_samples(bencher: Bencher) {
    let mut recorder = Recorder::default();
    let mut beam = Member::example(Kind::Beam);
    assert!(recorder.extend(&noise::noise(1_000_000)).is_ok());
    assert!(beam.set("load_history", Value::History(Arc::new(recorder.finish("noise")))).is_ok());
    bencher.bench(|| black_box(&beam).assess(&Request::plots()));
}
