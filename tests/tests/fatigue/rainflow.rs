use proptest::prelude::*;
use rc_core::input::Cycle;
use rc_core::rainflow::{Counter, Recorder, count};
use rc_test_support::seeded;
use rc_tests::assert_close;

use crate::noise::noise;

fn ranges(samples: &[f64]) -> Vec<(f64, f64)> {
    count(samples).unwrap().iter().map(|cycle| (cycle.range(), cycle.count)).collect()
}

fn cubes(cycles: &[Cycle]) -> f64 {
    cycles.iter().map(|cycle| cycle.count * cycle.range().powi(3)).sum()
}

#[test]
fn the_standards_example() {
    let counted = ranges(&[-2.0, 1.0, -3.0, 5.0, -1.0, 3.0, -4.0, 4.0, -2.0]);
    let total = |range: u8| counted.iter().filter(|c| c.0 == f64::from(range)).map(|c| c.1).sum::<f64>();
    assert_eq!([1, 2, 3, 4, 5, 6, 7, 8, 9].map(total), [0.0, 0.0, 0.5, 1.5, 0.0, 0.5, 0.0, 1.0, 0.5]);
}

#[test]
fn a_million_samples_count_as_in_pylife_and_the_rainflow_package() {
    let samples = noise(1_000_000);
    assert_eq!(samples[0], 48.312_975_754_364_66);
    let cycles = count(&samples).unwrap();
    let with_count = |count: f64| cycles.iter().filter(|cycle| cycle.count == count).count();
    assert_eq!((with_count(1.0), with_count(0.5), cycles.len()), (333_497, 24, 333_521));
    assert_close(cubes(&cycles), 6.670_542_507_2e11, 1e-10);
}

#[test]
fn a_flat_record_has_no_cycle_and_a_monotonic_one_has_half() {
    for flat in [&[][..], &[3.0], &[3.0; 5000]] {
        assert_eq!(ranges(flat), []);
    }
    assert_eq!(count(&[1.0, 1.0, 2.0, 2.0, 7.0, 7.0]).unwrap(), [Cycle::new(1.0, 7.0, 0.5)]);
    assert_eq!(count(&[7.0, 1.0]).unwrap(), [Cycle::new(1.0, 7.0, 0.5)]);
}

#[test]
fn a_gap_is_refused_by_its_number_and_loses_nothing() {
    for gap in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        let mut counter = Counter::default();
        counter.extend(&[0.0, 4.0]).unwrap();
        assert_eq!(counter.extend(&[-9.0, gap]).unwrap_err().to_string(), "Sample 4 is not a finite number");
        assert_eq!(counter.finish(), [Cycle::new(0.0, 4.0, 0.5)]);
    }
}

#[test]
fn a_history_keeps_every_cycle_and_the_extremes() {
    let mut samples: Vec<f64> = noise(3_500_000).iter().map(|sample| sample.round()).collect();
    (samples[123_456], samples[3_499_998]) = (250.0, -300.0);
    let mut recorder = Recorder::default();
    samples.chunks(70_001).for_each(|piece| recorder.extend(piece).unwrap());
    let history = recorder.finish("gauge 3");

    assert_eq!((history.source.as_str(), history.samples), ("gauge 3", 3_500_000));
    assert_eq!(cubes(&history.cycles), cubes(&count(&samples).unwrap()));
    assert!(history.cycles.len() <= 203 * 202 / 2, "one entry for each pair of levels at most");
    assert!((2000..=4096).contains(&history.outline.len()));
    assert!(history.outline.is_sorted_by(|a, b| a[0] < b[0]));
    assert!(history.outline.iter().all(|&[number, value]| samples[number as usize - 1] == value));
    assert!(history.outline.contains(&[123_457.0, 250.0]) && history.outline.contains(&[3_499_999.0, -300.0]));
}

/// Section 5.4.4 of the standard, step by step.
fn count_by_the_book(samples: &[f64]) -> Vec<Cycle> {
    let mut levels = samples.to_vec();
    levels.dedup();
    let turns = |at: usize| {
        at == 0 || at + 1 == levels.len() || (levels[at] - levels[at - 1]) * (levels[at + 1] - levels[at]) < 0.0
    };
    let (mut points, mut cycles) = (Vec::new(), Vec::new());
    for at in (0..levels.len()).filter(|&at| turns(at)) {
        points.push(levels[at]);
        while let [.., a, b, c] = points[..]
            && (c - b).abs() >= (b - a).abs()
        {
            let (start, discarded) = (points.len() - 3, if points.len() == 3 { 1 } else { 2 });
            cycles.push(Cycle::new(a, b, discarded as f64 / 2.0));
            points.drain(start..start + discarded);
        }
    }
    cycles.extend(points.windows(2).map(|pair| Cycle::new(pair[0], pair[1], 0.5)));
    cycles
}

/// Whole numbers, so that plateaus and equal ranges are common and sums are exact.
fn record() -> impl Strategy<Value = Vec<f64>> {
    (1..60_i32, prop_oneof![0..40_usize, 0..2048_usize, 0..12_000_usize])
        .prop_flat_map(|(reach, length)| prop::collection::vec((-reach..=reach).prop_map(f64::from), length))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn pieces_of_any_size_count_as_the_standard_does(samples in record(), piece in prop_oneof![1..9_usize, 1..5000_usize]) {
        let mut counter = Counter::default();
        samples.chunks(piece).for_each(|piece| counter.extend(piece).unwrap());
        let (mut cycles, mut expected) = (counter.finish(), count_by_the_book(&samples));
        prop_assert_eq!(&cycles, &count(&samples).unwrap());
        if samples.len() >= 2048 {
            let order = |a: &Cycle, b: &Cycle| (a.low, a.high, a.count).partial_cmp(&(b.low, b.high, b.count)).unwrap();
            cycles.sort_by(order);
            expected.sort_by(order);
        }
        prop_assert_eq!(cycles, expected);
    }

    #[test]
    fn points_that_are_not_reversals_change_nothing(samples in record(), share in 0..=8_u8) {
        let between = |pair: &[f64]| [pair[0], pair[0] + (pair[1] - pair[0]) * f64::from(share) / 8.0];
        let padded: Vec<f64> = samples.windows(2).flat_map(between).chain(samples.last().copied()).collect();
        prop_assert_eq!(count(&padded), count(&samples));
    }

    #[test]
    fn an_offset_or_a_change_of_sign_keeps_the_ranges(samples in record(), offset in -500..500) {
        for sign in [1.0, -1.0] {
            let moved: Vec<f64> = samples.iter().map(|sample| sign * sample + f64::from(offset)).collect();
            prop_assert_eq!(ranges(&moved), ranges(&samples));
        }
    }
}
