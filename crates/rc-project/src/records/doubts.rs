//! Signs that a column is not the measurement that it is taken for, or that it holds something else as well.

use rc_core::units::significant;
use rc_core::{Text, text};

use crate::table::View;

/// How many of the highest values, and of the lowest, may be spikes.
const EXTREMES: usize = 8;
/// A spike stands further from the rest than this many times their range.
const SPIKE_RANGES: f64 = 3.0;
/// What loggers write for a reading that they lost.
const DROPOUTS: [f64; 8] = [999.0, 999.9, 999.99, 9999.0, 9999.9, 9999.99, 99_999.0, 999_999.0];

/// Watches one column as it is read.
#[derive(Default)]
pub(super) struct Doubts {
    count: u64,
    latest: Option<f64>,
    has_risen: bool,
    has_fallen: bool,
    /// The highest values, and the highest of their negatives.
    sides: [Vec<Extreme>; 2],
}

#[derive(Clone, Copy)]
struct Extreme {
    value: f64,
    count: u64,
    first_line: u64,
}

impl Doubts {
    pub(super) fn see(&mut self, line: u64, sample: f64) {
        let before = self.latest.replace(sample).unwrap_or(sample);
        self.count += 1;
        self.has_risen |= sample > before;
        self.has_fallen |= sample < before;
        for (side, value) in self.sides.iter_mut().zip([sample, -sample]) {
            if side.len() == EXTREMES && value < side[EXTREMES - 1].value {
                continue;
            }
            let at = side.partition_point(|extreme| extreme.value > value);
            match side.get_mut(at).filter(|extreme| extreme.value == value) {
                Some(same) => same.count += 1,
                None => side.insert(at, Extreme { value, count: 1, first_line: line }),
            }
            side.truncate(EXTREMES);
        }
    }

    /// Why the column is unlikely to be a load history, if it is.
    pub(super) fn of_column(&self) -> Option<Text> {
        let is_flag = matches!(self.sides[0][..], [high, low] if high.value == 1.0 && low.value == 0.0);
        match (self.has_risen, self.has_fallen) {
            (false, false) => Some(text!("This was counted, but never changes")),
            (true, false) => Some(text!("This was counted, but only rises, as a time or a counter does")),
            (false, true) => Some(text!("This was counted, but only falls")),
            _ => is_flag.then(|| text!("This was counted, but holds only 0 and 1, as a flag does")),
        }
    }

    /// A warning for each side on which a few values stand far outside the rest. `shown` gives them in the file's unit.
    pub(super) fn spikes(&self, view: &View, shown: impl Fn(f64) -> f64) -> Vec<Text> {
        let [highs, lows] = &self.sides;
        let stand_apart = |&(high, low): &(usize, usize)| {
            let range = highs[high].value + lows[low].value;
            let is_far =
                |side: &[Extreme], at: usize| at == 0 || side[at - 1].value - side[at].value > SPIKE_RANGES * range;
            let outside: u64 = highs[..high].iter().chain(&lows[..low]).map(|extreme| extreme.count).sum();
            // Beside a flat line, only one sample is a spike. More are pulses.
            let most = if range > 0.0 { self.count / 4 } else { (self.count / 4).min(1) };
            range >= 0.0 && outside <= most && is_far(highs, high) && is_far(lows, low)
        };
        let pairs = (0..highs.len()).flat_map(|high| (0..lows.len()).map(move |low| (high, low)));
        let (high, low) = pairs.filter(|pair| *pair != (0, 0)).find(stand_apart).unwrap_or((0, 0));
        let warning = |(side, spikes, sign): (&Vec<Extreme>, usize, f64)| {
            let is_dropout = |extreme: &Extreme| {
                let is_apart = side.get(1).is_some_and(|next| extreme.value - next.value > 0.05 * extreme.value.abs());
                is_apart && DROPOUTS.contains(&shown(extreme.value))
            };
            let extreme = side.first().filter(|extreme| spikes > 0 || is_dropout(extreme))?;
            let cause = text!(
                "{value} stands far outside the other values, and was read as it is. If it marks a lost reading, remove each row that has it",
                value = significant(shown(sign * extreme.value), 8)
            );
            Some(view.row_fault(extreme.first_line, cause))
        };
        [(highs, high, 1.0), (lows, low, -1.0)].into_iter().filter_map(warning).collect()
    }
}
