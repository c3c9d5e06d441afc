//! The fictitious-crack model, forwards (Satoh et al., section 2.2).
//!
//! The crack's tip climbs the ligament a node at a time, and each step finds the load that brings the tip to f_t.
//! The load is never prescribed, so snap-back is followed like any other branch.

use super::NotchedBeam;
use super::elimination::{self, dot};
use super::law::Law;
use super::ligament::Ligament;

/// The stress, over f_t, by which a node may be out of balance.
const TOLERANCE: f64 = 1e-6;
const MOST_ITERATIONS: usize = 60;

/// The most that the crack widens in one step in the ligament's upper half, where a node at a time would be coarse.
const GREATEST_WIDENING: f64 = 1.25;

/// A state depends on no earlier one, so a step that finds no equilibrium is tried again, longer.
const ATTEMPTS: usize = 3;

/// More steps than any curve needs; it bounds every walk along one.
pub(super) const MOST_STEPS: usize = 400;

/// The share of the peak load at which a curve is taken to have ended.
pub(crate) const SPENT: f64 = 0.01;

/// A cohesive crack above a beam's notch.
#[derive(Clone, Copy)]
pub(crate) struct Crack<'a> {
    pub beam: NotchedBeam,
    pub ligament: &'a Ligament,
    pub modulus: f64,
    pub law: &'a Law,
}

/// One point of equilibrium.
#[derive(Clone, Debug)]
pub(crate) struct State {
    pub load: f64,
    pub cmod: f64,
    /// The crack's width at each node from the notch up to its tip. The last is prescribed, and usually zero.
    pub openings: Vec<f64>,
}

impl State {
    /// The crack's width at the notch's tip.
    pub fn width(&self) -> f64 {
        self.openings.first().copied().unwrap_or(0.0)
    }

    pub fn tip(&self) -> usize {
        self.openings.len().saturating_sub(1)
    }
}

/// The highest load.
#[derive(Clone, Debug)]
pub(crate) struct Peak {
    pub state: State,
    /// W_px, interpolated between steps so that it varies smoothly.
    pub width: f64,
}

impl Crack<'_> {
    /// The load at which the crack starts.
    pub fn start(&self) -> Option<State> {
        self.balance(State { load: 0.0, cmod: 0.0, openings: vec![0.0] })
    }

    /// The next state; `None` if none is found.
    pub fn advance(&self, from: &State) -> Option<State> {
        let (tip, top) = (from.tip(), self.ligament.top());
        if tip + 1 == top {
            // Only the top node is left, and the halves turn about it.
            let heights = &self.ligament.heights;
            return (1..=ATTEMPTS).find_map(|steps| {
                let widening = GREATEST_WIDENING.powi(steps as i32);
                let turn = (widening - 1.0) * from.width() * (1.0 - heights[tip] / heights[top]);
                self.opened(from, from.openings[tip] + turn, widening)
            });
        }
        let next = (tip + 1..top).take(ATTEMPTS).find_map(|tip| self.with_tip(from, tip))?;
        let widening = next.width() / from.width();
        if 2 * tip <= top || next.tip() > tip + 1 || widening <= GREATEST_WIDENING {
            return Some(next);
        }
        let part = widening.powf(1.0 / widening.log(GREATEST_WIDENING).ceil());
        let share = (part - 1.0) / (widening - 1.0);
        self.opened(from, from.openings[tip] + share * (next.openings[tip] - from.openings[tip]), part).or(Some(next))
    }

    fn with_tip(&self, from: &State, tip: usize) -> Option<State> {
        let mut guess = from.clone();
        guess.openings.resize(tip + 1, 0.0);
        // Near its tip a crack keeps its shape, and further back it widens by about as much.
        let shift = from.openings.iter().rev().nth(1).copied().unwrap_or(0.0);
        guess.openings[..tip].iter_mut().for_each(|opening| *opening = (1.15 * *opening).max(*opening + shift));
        self.balance(guess)
    }

    fn opened(&self, from: &State, tip_opening: f64, widening: f64) -> Option<State> {
        let behind = from.openings[..from.tip()].iter().map(|opening| opening * widening);
        self.balance(State { openings: behind.chain([tip_opening]).collect(), ..*from })
    }

    pub fn states(&self) -> impl Iterator<Item = State> {
        // Lazily, since a caller that has seen enough should not pay for one more step.
        let mut last: Option<State> = None;
        let states = std::iter::from_fn(move || {
            last = Some(last.as_ref().map_or_else(|| self.start(), |state| self.advance(state))?);
            last.clone()
        });
        states.take(MOST_STEPS)
    }

    /// The states until the load is [`SPENT`], or until a step fails.
    pub fn curve(&self) -> Vec<State> {
        let mut curve = Vec::new();
        let mut highest = 0.0_f64;
        for state in self.states() {
            highest = highest.max(state.load);
            let is_spent = state.load < SPENT * highest;
            curve.push(state);
            if is_spent {
                break;
            }
        }
        curve
    }

    /// `None` if a step fails before the peak is certain.
    pub fn peak(&self) -> Option<Peak> {
        let mut path = Vec::with_capacity(self.ligament.top());
        let mut best: Option<(usize, State)> = None;
        for state in self.states() {
            path.push([state.width(), state.load]);
            match best {
                Some((at, peak)) if self.cannot_regain(&state, peak.load) => {
                    let around = at.checked_sub(1).and_then(|before| path[before..].first_chunk());
                    let width = around.and_then(summit).unwrap_or(path[1][0]);
                    return Some(Peak { state: peak, width });
                }
                Some((_, ref peak)) if state.load <= peak.load => {}
                _ => best = Some((path.len() - 1, state)),
            }
        }
        None
    }

    /// A long, level tail can lift the load to a second peak. At most it gives the moment of a plastic hinge.
    fn cannot_regain(&self, state: &State, peak_load: f64) -> bool {
        let plastic_stress = 3.0 * self.law.highest_stress_from(state.width());
        let has_fallen = state.load < 0.95 * peak_load && plastic_stress < 0.9 * self.beam.flexural_stress(peak_load);
        has_fallen || (state.load <= peak_load && state.tip() + 1 == self.ligament.top())
    }

    /// Whether the peak is the crack's own. In a notched beam, one within the first element is only the mesh's.
    pub fn resolves(&self, peak: &Peak) -> bool {
        let is_notched = self.ligament.mouth_per_load > 0.0;
        !is_notched || peak.state.tip() >= 2
    }

    /// The horizontal stress at each node, tension positive.
    pub fn stresses(&self, state: &State) -> impl Iterator<Item = f64> {
        (0..=self.ligament.top()).map(|node| self.elastic_stress(node, state.load, &state.openings))
    }

    fn elastic_stress(&self, node: usize, load: f64, openings: &[f64]) -> f64 {
        let relief = dot(self.ligament.stiffness_row(node), openings);
        (self.ligament.load_forces[node] * load / self.beam.width - self.modulus * relief) / self.length_at(node)
    }

    fn length_at(&self, node: usize) -> f64 {
        self.ligament.shares[node] * self.beam.depth()
    }

    /// Finds the load and the openings behind the tip by Newton's method, keeping the tip and its opening.
    pub fn balance(&self, guess: State) -> Option<State> {
        // Where the law is steep, the full tangent can hop about a corner for ever. Less of it converges, but slowly.
        let mut state = [1.0, 0.5, 0.0].into_iter().find_map(|tangent| self.iterate(guess.clone(), tangent))?;
        state.cmod = self.ligament.mouth_per_load * state.load / (self.modulus * self.beam.width)
            + dot(&self.ligament.mouth_per_opening, &state.openings);
        let is_open = state.openings.iter().all(|&opening| opening >= -0.05 * state.width());
        (is_open && state.load > 0.0).then_some(state)
    }

    /// The stress at the tip's node, and its slope with the opening of the node behind.
    ///
    /// One step opens the node about as far as the one behind it is open, and so replaces that part of the law by a
    /// chord. From f_t, the chord of a steep, hollow law would hold too much energy, and the load would be too high. So
    /// it starts from the stress that gives it the law's area. That is f_t once the nodes resolve the law; where they
    /// cannot, it is the virtual crack closure of linear fracture mechanics.
    fn at_tip(&self, state: &State) -> (f64, f64) {
        let (tip, heights) = (state.tip(), &self.ligament.heights);
        let [.., behind, opening] = state.openings[..] else { return (self.law.cohesion(), 0.0) };
        // The opening grows as the root of the distance from the tip, and the next element may be longer.
        let growth = ((heights[tip + 1] - heights[tip]) / (heights[tip] - heights[tip - 1])).max(1.0).sqrt();
        let reach = growth * behind;
        if reach <= opening.max(1e-9) || (opening > 0.0 && tip + 1 == self.ligament.top()) {
            return (self.law.stress(opening), 0.0);
        }
        let (end, end_slope) = self.law.stress_and_slope(reach);
        let (mean, ahead) = (self.law.energy(reach) / reach, 1.0 - opening / reach);
        let slope = end_slope * (1.0 - 2.0 * ahead) + 2.0 * (mean - end) * (1.0 - 2.0 * ahead) / reach;
        (end + 2.0 * (mean - end) * ahead, growth * slope)
    }

    fn iterate(&self, mut state: State, tangent: f64) -> Option<State> {
        let (tip, size) = (state.tip(), state.openings.len());
        let mut matrix = vec![0.0; size * size];
        let mut change = vec![0.0; size];
        let mut last_error = f64::INFINITY;
        let mut stride = 1.0_f64;
        for _ in 0..MOST_ITERATIONS {
            let mut error = 0.0;
            // The unknowns are the openings behind the tip, then the load.
            for (node, (row, unbalanced)) in matrix.chunks_exact_mut(size).zip(&mut change).enumerate() {
                // At the tip, the slope is that with the opening behind it.
                let (stress, slope) =
                    if node < tip { self.law.stress_and_slope(state.openings[node]) } else { self.at_tip(&state) };
                let excess = self.elastic_stress(node, state.load, &state.openings) - stress;
                let scale = self.length_at(node) / self.modulus;
                error += excess * excess;
                *unbalanced = excess * scale;
                row.copy_from_slice(&self.ligament.stiffness_row(node)[..size]);
                row[node.min(tip.saturating_sub(1))] += tangent * slope * scale;
                row[tip] = -self.ligament.load_forces[node] / (self.modulus * self.beam.width);
            }
            if error.sqrt() <= TOLERANCE * self.law.cohesion() {
                return Some(state);
            }
            stride = if error < last_error { (stride * 1.5).min(1.0) } else { stride / 2.0 };
            last_error = error;
            elimination::solve(&mut matrix, &mut change)?;
            state.load += stride * change[tip];
            state.openings[..tip].iter_mut().zip(&change).for_each(|(opening, change)| *opening += stride * change);
        }
        None
    }
}

/// Where the parabola through three points, the middle one highest, has its top.
fn summit(&[[x0, y0], [x1, y1], [x2, y2]]: &[[f64; 2]; 3]) -> Option<f64> {
    let (rise, fall) = ((y1 - y0) / (x1 - x0), (y2 - y1) / (x2 - x1));
    let top = x0.midpoint(x1) + (x2 - x0) / 2.0 * rise / (rise - fall);
    Some(if (x0..=x2).contains(&top) { top } else { x1 }).filter(|width| *width > 0.0)
}
