//! A counted history, built as its record is read.

use super::Counter;
use crate::Text;
use crate::input::{Cycle, History};

/// Builds a [`History`] from a record that arrives in pieces, holding little more than its cycles.
///
/// Cycles between exactly the same two levels are merged, so they lose their order. Nothing is binned.
#[derive(Clone, Debug, Default)]
pub struct Recorder {
    counter: Counter,
    outline: Outline,
    /// How many cycles were left by the last merge.
    merged: usize,
}

impl Recorder {
    /// Fewer cycles than this are not worth merging before the end.
    const MERGE_FROM: usize = 1 << 20;

    /// Records the next samples. If one of them is not finite, none is recorded.
    pub fn extend(&mut self, samples: &[f64]) -> Result<(), Text> {
        let before = self.counter.samples;
        self.counter.extend(samples)?;
        self.outline.extend(before, samples);
        if self.counter.pairing.cycles.len() > Self::MERGE_FROM.max(4 * self.merged) {
            merge_equal(&mut self.counter.pairing.cycles);
            self.merged = self.counter.pairing.cycles.len();
        }
        Ok(())
    }

    /// Ends the record. `source` names the file and column that it came from.
    pub fn finish(self, source: impl Into<String>) -> History {
        let samples = self.counter.samples;
        let mut cycles = self.counter.finish();
        merge_equal(&mut cycles);
        cycles.shrink_to_fit();
        History { source: source.into(), samples, cycles, outline: self.outline.points() }
    }
}

fn merge_equal(cycles: &mut Vec<Cycle>) {
    cycles.sort_unstable_by(|a, b| a.low.total_cmp(&b.low).then_with(|| a.high.total_cmp(&b.high)));
    cycles.dedup_by(|next, kept| {
        let equal = (next.low, next.high) == (kept.low, kept.high);
        if equal {
            kept.count += next.count;
        }
        equal
    });
}

/// The lowest and highest `[sample number, value]` of each stretch of a record. Stretches double as it grows.
#[derive(Clone, Debug, Default)]
struct Outline {
    doublings: u32,
    stretches: Vec<Extremes>,
}

#[derive(Clone, Copy, Debug)]
struct Extremes {
    lowest: [f64; 2],
    highest: [f64; 2],
}

impl Extremes {
    fn join(self, later: Self) -> Self {
        Self {
            lowest: if later.lowest[1] < self.lowest[1] { later.lowest } else { self.lowest },
            highest: if later.highest[1] > self.highest[1] { later.highest } else { self.highest },
        }
    }
}

impl Outline {
    const STRETCHES: usize = 2048;

    fn extend(&mut self, before: u64, samples: &[f64]) {
        for (index, &sample) in (before..).zip(samples) {
            if index >> self.doublings == Self::STRETCHES as u64 {
                self.stretches = self.stretches.chunks_exact(2).map(|pair| pair[0].join(pair[1])).collect();
                self.doublings += 1;
            }
            let point = [(index + 1) as f64, sample];
            let alone = Extremes { lowest: point, highest: point };
            match self.stretches.get_mut((index >> self.doublings) as usize) {
                Some(stretch) => *stretch = stretch.join(alone),
                None => self.stretches.push(alone),
            }
        }
    }

    fn points(&self) -> Vec<[f64; 2]> {
        let in_order = |&Extremes { lowest, highest }: &Extremes| {
            if lowest[0] < highest[0] { [lowest, highest] } else { [highest, lowest] }
        };
        let mut points: Vec<_> = self.stretches.iter().flat_map(in_order).collect();
        points.dedup();
        points
    }
}
