//! Rainflow counting by ASTM E1049, with the residue as half cycles.
//!
//! ```
//! let cycles = rc_core::rainflow::count(&[-2.0, 1.0, -3.0, 5.0, -1.0, 3.0, -4.0, 4.0, -2.0])?;
//! let counted: Vec<_> = cycles.iter().map(|cycle| (cycle.range(), cycle.count)).collect();
//! assert_eq!(counted, [(3.0, 0.5), (4.0, 0.5), (4.0, 1.0), (8.0, 0.5), (9.0, 0.5), (8.0, 0.5), (6.0, 0.5)]);
//! # Ok::<(), rc_core::Text>(())
//! ```

use crate::input::{Cycle, History};
use crate::{Text, text};

/// Samples whose reversals are gathered at a time, so that they stay in the processor's cache.
const CHUNK: usize = 1024;

/// The cycles of a whole record, in counting order. A sample that is not finite is refused.
pub fn count(samples: &[f64]) -> Result<Vec<Cycle>, Text> {
    let mut counter = Counter::default();
    counter.extend(samples)?;
    Ok(counter.finish())
}

/// Counts a record that arrives in pieces. Where the pieces are cut makes no difference.
#[derive(Clone, Debug, Default)]
pub struct Counter {
    samples: u64,
    /// The latest sample, which is not yet known to be a reversal.
    latest: f64,
    /// Whether the record last moved up. `None` while it has been flat.
    rising: Option<bool>,
    /// Reversals that no cycle has closed yet. The first is the standard's starting point.
    open: Vec<f64>,
    cycles: Vec<Cycle>,
}

impl Counter {
    /// Counts the next samples. If one of them is not finite, none is counted.
    pub fn extend(&mut self, samples: &[f64]) -> Result<(), Text> {
        self.refuse_gaps(samples)?;
        let moving = self.skip_flat_start(samples);
        self.samples += samples.len() as u64;
        let Some(mut rising) = self.rising else { return Ok(()) };
        let mut latest = self.latest;
        let mut reversals = [0.0; CHUNK];
        // Noise closes a cycle in three samples. Room that is never written costs no memory.
        self.cycles.reserve(moving.len() / 3 + moving.len() / 64);
        for chunk in moving.chunks(CHUNK) {
            // Every sample is written and only a reversal is kept: noise would defeat a branch here.
            let mut found = 0;
            for &sample in chunk {
                let now_rising = (sample > latest) | (rising & (sample == latest));
                reversals[found % CHUNK] = latest;
                found += usize::from(now_rising != rising);
                (latest, rising) = (sample, now_rising);
            }
            self.close_cycles(&reversals[..found]);
        }
        (self.latest, self.rising) = (latest, Some(rising));
        Ok(())
    }

    /// Ends the record, and gives its cycles in counting order. A flat record has none.
    pub fn finish(mut self) -> Vec<Cycle> {
        if self.rising.is_some() {
            self.close_cycles(&[self.latest]);
        }
        self.cycles.extend(self.open.windows(2).map(|pair| Cycle::new(pair[0], pair[1], 0.5)));
        self.cycles
    }

    fn refuse_gaps(&self, samples: &[f64]) -> Result<(), Text> {
        // A fold does not stop early, so it runs on vector instructions.
        if samples.iter().fold(true, |finite, sample| finite & sample.is_finite()) {
            return Ok(());
        }
        let before = samples.iter().take_while(|sample| sample.is_finite()).count() as u64;
        Err(text!("Sample {number} is not a finite number", number = self.samples + before + 1))
    }

    /// Opens the count at the record's first movement, and gives the samples from there on.
    fn skip_flat_start<'a>(&mut self, samples: &'a [f64]) -> &'a [f64] {
        let (None, Some(&first)) = (self.rising, samples.first()) else { return samples };
        if self.samples == 0 {
            self.latest = first;
        }
        let Some(at) = samples.iter().position(|&sample| sample != self.latest) else { return &[] };
        self.rising = Some(samples[at] > self.latest);
        self.open.push(self.latest);
        &samples[at..]
    }

    /// The standard's three-point rule (5.4.4): a range is counted once the range after it is as large.
    fn close_cycles(&mut self, reversals: &[f64]) {
        for &next in reversals {
            while let [.., from, to] = self.open[..] {
                // Levels are compared and not ranges, which would round.
                let (low, high) = if from < to { (from, to) } else { (to, from) };
                let reached = ((from < to) & (next <= from)) | ((from > to) & (next >= from));
                if !reached {
                    break;
                }
                if self.open.len() == 2 {
                    self.cycles.push(Cycle { low, high, count: 0.5 });
                    self.open.remove(0);
                } else {
                    self.cycles.push(Cycle { low, high, count: 1.0 });
                    self.open.truncate(self.open.len() - 2);
                }
            }
            self.open.push(next);
        }
    }
}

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
        if self.counter.cycles.len() > Self::MERGE_FROM.max(4 * self.merged) {
            merge_equal(&mut self.counter.cycles);
            self.merged = self.counter.cycles.len();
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
