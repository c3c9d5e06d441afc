//! The fictitious-crack model, backwards: the poly-linear method of the JCI (Satoh et al., section 2.2).
//!
//! The rising branch gives E, f_t and the first segment. Then the tip advances, the points already found are kept, and
//! the newest segment is turned until the computed curve lies on the record.

mod first_segment;

use super::cohesive::{Crack, MOST_STEPS, State};
use super::law::Law;
use super::ligament::Ligament;
use super::record::Record;
use super::{NotchedBeam, interpolate};

/// Each segment is fitted to this many coming steps. With one alone, an error is overcorrected and the curve zigzags.
const LOOK_AHEAD: usize = 2;

/// A curve that may rise again is tried when one that only falls misses by more than this share of the peak.
const GOOD_MISFIT: f64 = 0.015;

/// A record of a test on a beam.
#[derive(Clone, Copy)]
pub(crate) struct Test<'a> {
    pub beam: NotchedBeam,
    pub ligament: &'a Ligament,
    pub record: &'a Record,
}

/// A softening curve, and how well it explains the record.
#[derive(Clone, Debug)]
pub(crate) struct Solution {
    pub modulus: f64,
    /// What the gauge would have read under no load.
    pub zero: f64,
    /// `[width, stress]`, as far as the record reaches.
    pub points: Vec<[f64; 2]>,
    /// The computed `[CMOD, load]`, with the gauge's zero.
    pub computed: Vec<[f64; 2]>,
    /// The root mean square of the differences in load, over the peak load.
    pub misfit: f64,
}

impl Test<'_> {
    /// E and the gauge's zero, from the line through the first part of the record.
    pub fn initial_slope(&self) -> (f64, f64) {
        let points = self.record.rising_to(0.4);
        let points = if points.len() < 2 { &self.record.envelope[..2] } else { points };
        let [x, y] = [0, 1].map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / points.len() as f64);
        let moment = |axis: usize, mean: f64| points.iter().map(|p| (p[0] - x) * (p[axis] - mean)).sum::<f64>();
        let slope = moment(1, y) / moment(0, x);
        (slope * self.ligament.mouth_per_load / self.beam.width, x - y / slope)
    }

    pub fn solve(&self) -> Option<Solution> {
        let first = first_segment::fit(self)?;
        let falling = self.continued(&first, false);
        if falling.as_ref().is_some_and(|solution| solution.misfit <= GOOD_MISFIT) {
            return falling;
        }
        falling.into_iter().chain(self.continued(&first, true)).min_by(|a, b| a.misfit.total_cmp(&b.misfit))
    }

    fn crack<'a>(&'a self, modulus: f64, law: &'a Law) -> Crack<'a> {
        Crack { beam: self.beam, ligament: self.ligament, modulus, law }
    }

    fn continued(&self, first: &first_segment::FirstSegment, may_rise: bool) -> Option<Solution> {
        let mut state = first.states.last()?.clone();
        let mut points = vec![[0.0, first.law.cohesion()], [state.width(), first.law.stress(state.width())]];
        let mut computed = vec![[first.zero, 0.0]];
        computed.extend(first.states.iter().map(|state| [first.zero + state.cmod, state.load]));
        let end = self.record.last()[0];
        for _ in 0..MOST_STEPS {
            let step = Step { test: self, modulus: first.modulus, zero: first.zero, known: &points, from: &state };
            let (law, next) = step.fit(may_rise)?;
            let cmod = first.zero + next.cmod;
            // The last segment reaches only as far as the record does.
            let share = if cmod < end { 1.0 } else { (end - first.zero - state.cmod) / (next.cmod - state.cmod) };
            let width = (state.width() + share * (next.width() - state.width())).min(law.critical_width());
            if points.last().is_some_and(|last| width > 1.001 * last[0]) {
                points.push([width, law.stress(width)]);
            } else if let Some(last) = points.last_mut().filter(|_| width == law.critical_width()) {
                last[1] = 0.0;
            }
            computed.push([cmod, next.load]);
            state = next;
            if cmod >= end {
                break;
            }
        }
        let misses = self.record.envelope.iter().map(|&[cmod, load]| (interpolate(&computed, cmod) - load).powi(2));
        let misfit = (misses.sum::<f64>() / self.record.envelope.len() as f64).sqrt() / self.record.peak_load();
        Some(Solution { modulus: first.modulus, zero: first.zero, points, computed, misfit })
    }
}

/// The search for one more segment.
struct Step<'a> {
    test: &'a Test<'a>,
    modulus: f64,
    zero: f64,
    known: &'a [[f64; 2]],
    from: &'a State,
}

impl Step<'_> {
    /// The law with its new segment, and the next state under it.
    fn fit(&self, may_rise: bool) -> Option<(Law, State)> {
        let &[width, stress] = self.known.last()?;
        let level = self.extended(0.0);
        let ahead = self.ahead(&level)?;
        if stress <= 0.0 {
            return Some((level, ahead.into_iter().next()?));
        }
        // The same tips are used for every trial, so that the excess load is continuous in the slope.
        let mut ahead = ahead;
        let mut excess_at = |slope: f64| {
            let law = self.extended(slope);
            let crack = self.test.crack(self.modulus, &law);
            ahead = ahead.iter().map(|state| crack.balance(state.clone())).collect::<Option<_>>()?;
            Some(ahead.iter().map(|state| state.load - self.test.record.load_at(self.zero + state.cmod)).sum::<f64>())
        };
        let usual = stress / width;
        let is_too_strong = excess_at(0.0)? > 0.0;
        let slope = match (is_too_strong, may_rise) {
            (true, _) => sign_change(-usual / 8.0, true, &mut excess_at),
            (false, true) => sign_change(usual / 64.0, false, &mut excess_at),
            (false, false) => 0.0,
        };
        let law = self.extended(slope);
        let next = self.test.crack(self.modulus, &law).advance(self.from)?;
        Some((law, next))
    }

    /// The coming states that the record reaches, and at least one.
    fn ahead(&self, law: &Law) -> Option<Vec<State>> {
        let crack = self.test.crack(self.modulus, law);
        let mut states = vec![crack.advance(self.from)?];
        while states.len() < LOOK_AHEAD {
            let next = crack.advance(states.last()?).filter(|next| self.zero + next.cmod <= self.test.record.last()[0]);
            let Some(next) = next else { break };
            states.push(next);
        }
        Some(states)
    }

    /// The known points, continued at `slope` until the stress is zero or f_t.
    fn extended(&self, slope: f64) -> Law {
        let mut points = self.known.to_vec();
        if let [[_, cohesion], .., [width, stress]] = *self.known
            && stress > 0.0
        {
            let far = 100.0 * width;
            let limit = if slope < 0.0 { 0.0 } else { cohesion };
            let meets = width + (limit - stress) / slope;
            if meets > width && meets < far {
                points.extend([[meets, limit]].into_iter().chain((limit > 0.0).then_some([far, limit])));
            } else {
                points.push([far, (stress + slope * (far - width)).min(cohesion).max(0.0)]);
            }
        }
        Law::through(&points)
    }
}

/// Where `excess` changes its sign from that at zero: by doubling from `first`, then halving. If it never does, or
/// cannot be computed, the furthest slope that was tried with success.
fn sign_change(first: f64, is_positive: bool, excess: &mut impl FnMut(f64) -> Option<f64>) -> f64 {
    let mut is_short = |slope: f64| excess(slope).is_some_and(|value| (value > 0.0) == is_positive);
    let (mut short, mut beyond) = (0.0, first);
    for _ in 0..9 {
        if !is_short(beyond) {
            break;
        }
        (short, beyond) = (beyond, 2.0 * beyond);
    }
    for _ in 0..9 {
        let middle = short.midpoint(beyond);
        *(if is_short(middle) { &mut short } else { &mut beyond }) = middle;
    }
    short
}
