//! A long history in few cycles, for a quick estimate.

use crate::input::{Cycle, History};

/// Classes of range, each this many times the one below, down to a thousandth of the largest.
const RANGE_STEP: f64 = 1.08;
const RANGE_CLASSES: usize = 90;
const MEAN_CLASSES: usize = 16;
/// Damage grows with about this power of the range, so a class is averaged in it.
const POWER: i32 = 8;
/// A bar's stress range is a sum of a cycle's two levels, weighted by the section. These stand for any weights.
const WEIGHTINGS: usize = 9;

#[derive(Clone, Copy, Default)]
struct Class {
    count: f64,
    /// Both weighted by the count; the range as a share of the largest, to the [`POWER`].
    mean: f64,
    range: f64,
}

/// The same history in at most 1,500 cycles, which do about the same damage to any beam.
///
/// The extreme cycles are kept as they are, and the rest are averaged in classes of range and mean. The damage is
/// then within a few per cent on either side, so no verdict should rest on it.
pub fn condense(history: &History) -> History {
    let cycles = &history.cycles;
    let mut extremes: Vec<usize> = (0..WEIGHTINGS).filter_map(|at| extreme(cycles, at)).collect();
    extremes.sort_unstable();
    extremes.dedup();
    let largest = cycles.iter().map(|cycle| cycle.range()).fold(f64::MIN_POSITIVE, f64::max);
    let [least, most] = cycles
        .iter()
        .fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], it| [least.min(it.mean()), most.max(it.mean())]);

    let mut classes = vec![Class::default(); RANGE_CLASSES * MEAN_CLASSES];
    for (_, cycle) in cycles.iter().enumerate().filter(|(at, _)| !extremes.contains(at)) {
        let share = cycle.range() / largest;
        let row = ((-share.log(RANGE_STEP)) as usize).min(RANGE_CLASSES - 1);
        let column = (((cycle.mean() - least) / (most - least) * MEAN_CLASSES as f64) as usize).min(MEAN_CLASSES - 1);
        let class = &mut classes[row * MEAN_CLASSES + column];
        class.count += cycle.count;
        class.mean += cycle.count * cycle.mean();
        class.range += cycle.count * share.powi(POWER);
    }
    let kept: Vec<Cycle> = extremes.iter().map(|at| cycles[*at]).collect();
    let [lowest, highest] =
        kept.iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], it| [low.min(it.low), high.max(it.high)]);
    let averaged = classes.iter().filter(|class| class.count > 0.0).map(|Class { count, mean, range }| {
        let (mean, half) = (mean / count, largest * (range / count).powf(1.0 / f64::from(POWER)) / 2.0);
        Cycle::new((mean - half).max(lowest), (mean + half).min(highest), *count)
    });
    History {
        source: history.source.clone(),
        samples: history.samples,
        cycles: kept.into_iter().chain(averaged).collect(),
        outline: history.outline.clone(),
    }
}

/// The place of the cycle that goes furthest, from the lowest at weighting 0 to the highest at the last.
fn extreme(cycles: &[Cycle], weighting: usize) -> Option<usize> {
    let weight = weighting as f64 / (WEIGHTINGS - 1) as f64;
    let reaches = cycles.iter().map(|cycle| weight * cycle.high - (1.0 - weight) * cycle.low);
    reaches.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).map(|(at, _)| at)
}
