//! Rainflow counting by ASTM E1049, with the residue as half cycles.
//!
//! ```
//! let cycles = rc_core::rainflow::count(&[-2.0, 1.0, -3.0, 5.0, -1.0, 3.0, -4.0, 4.0, -2.0])?;
//! let counted: Vec<_> = cycles.iter().map(|cycle| (cycle.range(), cycle.count)).collect();
//! assert_eq!(counted, [(3.0, 0.5), (4.0, 0.5), (4.0, 1.0), (8.0, 0.5), (9.0, 0.5), (8.0, 0.5), (6.0, 0.5)]);
//! # Ok::<(), rc_core::Text>(())
//! ```

mod condense;
mod pairing;
mod recorder;

pub use condense::condense;
pub use recorder::Recorder;

use crate::input::Cycle;
use crate::{Text, text};
use pairing::Pairing;

/// Samples whose reversals are gathered at a time, so that they stay in the processor's cache.
const CHUNK: usize = 1024;

/// The cycles of a whole record, as [`Counter::finish`] gives them. A sample that is not finite is refused.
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
    pairing: Pairing,
}

impl Counter {
    /// Counts the next samples. If one of them is not finite, none is counted.
    pub fn extend(&mut self, samples: &[f64]) -> Result<(), Text> {
        self.refuse_gaps(samples)?;
        let moving = self.skip_flat_start(samples);
        self.samples += samples.len() as u64;
        // Noise closes a cycle in three samples. Room that is never written costs no memory.
        self.pairing.cycles.reserve(moving.len() / 3 + moving.len() / 64);
        moving.chunks(CHUNK).for_each(|chunk| self.find_reversals(chunk));
        Ok(())
    }

    /// Ends the record, and gives its cycles in counting order. A flat record has none.
    ///
    /// Below 2048 reversals that is the order of the standard. A longer record gives the same cycles, but the inner
    /// ones of each 2048 reversals come before the rest.
    pub fn finish(mut self) -> Vec<Cycle> {
        if self.rising.is_some() {
            self.pairing.push(self.latest);
        }
        self.pairing.finish()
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
        self.pairing.push(self.latest);
        &samples[at..]
    }

    fn find_reversals(&mut self, chunk: &[f64]) {
        let [first, ..] = *chunk else { return };
        let was_rising = self.rising == Some(true);
        // Whether the record rises to each sample. Along a plateau it keeps its direction.
        let mut rises = [first > self.latest || (was_rising && first == self.latest); CHUNK];
        let mut has_plateau = false;
        for (rises, pair) in rises[1..].iter_mut().zip(chunk.windows(2)) {
            *rises = pair[1] > pair[0];
            has_plateau |= pair[1] == pair[0];
        }
        if has_plateau {
            (1..chunk.len()).for_each(|at| rises[at] |= rises[at - 1] & (chunk[at] == chunk[at - 1]));
        }
        let mut turns = [false; CHUNK];
        turns.iter_mut().zip(rises.windows(2)).for_each(|(turns, pair)| *turns = pair[0] != pair[1]);

        if rises[0] != was_rising {
            self.pairing.push(self.latest);
        }
        let last = chunk.len() - 1;
        self.pairing.extend(&chunk[..last], &turns);
        (self.latest, self.rising) = (chunk[last], Some(rises[last]));
    }
}
