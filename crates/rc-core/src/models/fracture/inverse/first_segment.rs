//! E, f_t and the first segment of a softening curve, by least squares on a record's rising branch.
//!
//! There the load hardly depends on the law, so fitting point by point would only amplify noise. The crack also starts
//! under a small load, so the initial slope alone would make E too low.

use super::Test;
use crate::models::fracture::cohesive::State;
use crate::models::fracture::elimination::{self, dot};
use crate::models::fracture::interpolate;
use crate::models::fracture::law::Law;

/// The shares of the peak load at which the segment may end. The longest that fits about as well as any is taken.
const REACHES: [f64; 7] = [0.99, 0.95, 0.9, 0.82, 0.72, 0.6, 0.5];

/// Four unknowns would pass through fewer points, whatever their noise.
const FEWEST_POINTS: usize = 6;

pub(super) struct FirstSegment {
    pub modulus: f64,
    pub zero: f64,
    /// The segment, continued down to zero stress.
    pub law: Law,
    /// The states that it covers.
    pub states: Vec<State>,
}

/// Changes from the first guess: in the logarithms of E, f_t and the segment's end, and in the gauge's zero.
type Unknowns = [f64; 4];

/// How far each unknown may go.
const BOUNDS: Unknowns = [0.7, 1.5, 7.0, 0.5];

pub(super) fn fit(test: &Test<'_>) -> Option<FirstSegment> {
    let record = test.record;
    let mut fits = Vec::new();
    let mut unknowns = [0.0; 4];
    for reach in REACHES {
        let branch = Branch { test, points: record.rising_to(reach) };
        if fits.is_empty() || branch.points.len() >= FEWEST_POINTS {
            let Some((found, misfit)) = branch.least_squares(unknowns) else { continue };
            unknowns = found;
            fits.push((branch, found, misfit));
        }
    }
    let least = fits.iter().map(|fit| fit.2).fold(f64::INFINITY, f64::min);
    let allowed = (2.5 * least).max(5e-4);
    let (branch, unknowns, _) = fits.into_iter().find(|fit| fit.2 <= allowed)?;
    let mut segment = branch.segment(unknowns)?;
    // The last state lies beyond the points, and belongs to the next segment.
    segment.states.truncate(segment.states.len().saturating_sub(1).max(2));
    Some(segment).filter(|segment| segment.states.len() >= 2)
}

struct Branch<'a> {
    test: &'a Test<'a>,
    points: &'a [[f64; 2]],
}

impl Branch<'_> {
    /// The segment with its states, up to the first beyond the points.
    fn segment(&self, unknowns: Unknowns) -> Option<FirstSegment> {
        let (modulus, zero) = self.test.initial_slope();
        let [peak_cmod, peak_load] = self.test.record.first_peak();
        let cohesion = 0.8 * self.test.beam.flexural_stress(peak_load) * unknowns[1].exp();
        let law = Law::Polyline(vec![[0.0, cohesion], [(peak_cmod - zero) * unknowns[2].exp(), 0.0]]);
        let (modulus, zero) = (modulus * unknowns[0].exp(), zero + (peak_cmod - zero) * unknowns[3]);
        let end = self.points.last()?[0] - zero;
        let mut states = Vec::new();
        for state in self.test.crack(modulus, &law).states() {
            if states.push_mut(state).cmod > end {
                break;
            }
        }
        (states.last()?.cmod > end).then_some(FirstSegment { modulus, zero, law, states })
    }

    /// The computed load less the recorded one at each point, over the peak load.
    fn residuals(&self, unknowns: Unknowns) -> Option<Vec<f64>> {
        let segment = self.segment(unknowns)?;
        let mut computed = vec![[segment.zero, 0.0]];
        computed.extend(segment.states.iter().map(|state| [segment.zero + state.cmod, state.load]));
        let residual = |&[cmod, load]: &[f64; 2]| (interpolate(&computed, cmod) - load) / self.test.record.peak_load();
        Some(self.points.iter().map(residual).collect())
    }

    /// Levenberg–Marquardt. Gives the unknowns and the standard error of their residuals.
    fn least_squares(&self, mut unknowns: Unknowns) -> Option<(Unknowns, f64)> {
        const NUDGE: f64 = 1e-3;
        let mut residuals = self.residuals(unknowns)?;
        let mut damping = 1e-2;
        for _ in 0..30 {
            let slope = |at: usize| {
                let mut nudged = unknowns;
                nudged[at] += NUDGE;
                Some(self.residuals(nudged)?.iter().zip(&residuals).map(|(a, b)| (a - b) / NUDGE).collect())
            };
            let Some(slopes) = (0..4).map(slope).collect::<Option<Vec<Vec<f64>>>>() else { break };
            let squares = dot(&residuals, &residuals);
            let better = (0..8).find_map(|_| {
                let mut normal: Vec<f64> = slopes.iter().flat_map(|a| slopes.iter().map(|b| dot(a, b))).collect();
                normal.iter_mut().step_by(5).for_each(|diagonal| *diagonal += damping);
                damping *= 5.0;
                let mut change: Vec<f64> = slopes.iter().map(|slope| -dot(slope, &residuals)).collect();
                elimination::solve(&mut normal, &mut change)?;
                let trial = std::array::from_fn(|at| (unknowns[at] + change[at]).clamp(-BOUNDS[at], BOUNDS[at]));
                self.residuals(trial).filter(|found| dot(found, found) < squares).map(|found| (trial, found))
            });
            let Some(better) = better else { break };
            (unknowns, residuals) = better;
            damping /= 25.0;
            if dot(&residuals, &residuals) > 0.999 * squares {
                break;
            }
        }
        Some((
            unknowns,
            (dot(&residuals, &residuals) / residuals.len().saturating_sub(unknowns.len()).max(1) as f64).sqrt(),
        ))
    }
}
