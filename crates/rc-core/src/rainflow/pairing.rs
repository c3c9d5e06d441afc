//! Pairs reversals into cycles.
//!
//! The standard's rule branches at every reversal, and on noise the processor guesses half of those branches wrong. So
//! most cycles are first taken out by marking and gathering, which do not branch.

use super::CHUNK;
use crate::input::Cycle;

/// Reversals whose inner cycles are taken out together.
const BLOCK: usize = 2048;

#[derive(Clone, Debug)]
pub(super) struct Pairing {
    /// Its first `waiting` places hold the reversals that wait for a block to fill.
    block: Vec<f64>,
    waiting: usize,
    spare: Vec<f64>,
    /// Reversals that no cycle has closed yet. The first is the standard's starting point.
    open: Vec<f64>,
    pub cycles: Vec<Cycle>,
}

impl Default for Pairing {
    fn default() -> Self {
        let (block, spare) = (vec![0.0; BLOCK + CHUNK], vec![0.0; BLOCK]);
        Self { block, waiting: 0, spare, open: Vec::new(), cycles: Vec::new() }
    }
}

impl Pairing {
    pub fn push(&mut self, reversal: f64) {
        self.extend(&[reversal], &[true]);
    }

    /// Adds the marked ones of up to [`CHUNK`] levels.
    pub fn extend(&mut self, levels: &[f64], is_reversal: &[bool]) {
        self.waiting += gather(levels, is_reversal, true, &mut self.block[self.waiting..]);
        if self.waiting >= BLOCK {
            let outer = take_inner_cycles(&mut self.block[..BLOCK], &mut self.spare, &mut self.cycles);
            close_cycles(outer, &mut self.open, &mut self.cycles);
            self.block.copy_within(BLOCK..self.waiting, 0);
            self.waiting -= BLOCK;
        }
    }

    /// The cycles, with each range that is still open as a half.
    pub fn finish(mut self) -> Vec<Cycle> {
        close_cycles(&self.block[..self.waiting], &mut self.open, &mut self.cycles);
        self.cycles.extend(self.open.windows(2).map(|pair| cycle(pair[0], pair[1], 0.5)));
        self.cycles
    }
}

/// The standard's three-point rule (5.4.4): a range is counted once the range after it is as large.
fn close_cycles(reversals: &[f64], open: &mut Vec<f64>, cycles: &mut Vec<Cycle>) {
    for &next in reversals {
        while let [.., from, to] = open[..]
            && returns(from, to, next)
        {
            if open.len() == 2 {
                cycles.push(cycle(from, to, 0.5));
                open.remove(0);
            } else {
                cycles.push(cycle(from, to, 1.0));
                open.truncate(open.len() - 2);
            }
        }
        open.push(next);
    }
}

/// Counts each range that is smaller than the one before it and no larger than the one after, for as long as that
/// pays, and gives the reversals that are left. The standard counts such a range as a cycle whatever surrounds it.
fn take_inner_cycles<'a>(mut levels: &'a mut [f64], mut spare: &'a mut [f64], cycles: &mut Vec<Cycle>) -> &'a [f64] {
    // Whether each reversal gets back to the one two before it. The first two count as if they did.
    let mut returned = [true; BLOCK + 2];
    let mut is_inner = [false; BLOCK];
    loop {
        let length = levels.len();
        for (returned, triple) in returned[2..].iter_mut().zip(levels.windows(3)) {
            *returned = returns(triple[0], triple[1], triple[2]);
        }
        returned[length..length + 2].fill(false);
        for (is_inner, triple) in is_inner[..length].iter_mut().zip(returned.windows(3)) {
            *is_inner = (!triple[0] & triple[1]) | (!triple[1] & triple[2]);
        }
        let taken = gather(levels, &is_inner, true, spare);
        cycles.extend(spare[..taken].as_chunks().0.iter().map(|&[from, to]| cycle(from, to, 1.0)));
        let left = gather(levels, &is_inner, false, spare);
        (levels, spare) = (&mut spare[..left], levels);
        if left < 32 || taken < length / 4 {
            return levels;
        }
    }
}

/// Copies the levels whose mark is `wanted` to the start of `into`, which has room for them all, and says how many.
fn gather(levels: &[f64], marks: &[bool], wanted: bool, into: &mut [f64]) -> usize {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let (eights, rest) = levels.as_chunks::<8>();
    let (marks_of_eights, marks_of_rest) = marks[..levels.len()].as_chunks::<8>();
    let mut found = 0;
    for (&eight, marks) in eights.iter().zip(marks_of_eights) {
        let hits = u64::from_le_bytes(marks.map(u8::from)) ^ (ONES * u64::from(!wanted));
        // Each byte of the product counts the hits so far. A level that is not wanted is overwritten by the next.
        let counts = hits.wrapping_mul(ONES);
        let places = &mut into[found..found + 8];
        for (level, place) in eight.into_iter().zip((counts << 8).to_le_bytes()) {
            places[usize::from(place % 8)] = level;
        }
        found += (counts >> 56) as usize;
    }
    for (&level, &mark) in rest.iter().zip(marks_of_rest) {
        into[found] = level;
        found += usize::from(mark == wanted);
    }
    found
}

/// Whether `next` gets back to `from`. Levels are compared and not ranges, which would round.
fn returns(from: f64, to: f64, next: f64) -> bool {
    (next == from) | ((next < from) == (from < to))
}

/// As [`Cycle::new`], without the cost of its care for NaN.
fn cycle(from: f64, to: f64, count: f64) -> Cycle {
    Cycle { low: if from < to { from } else { to }, high: if from > to { from } else { to }, count }
}
