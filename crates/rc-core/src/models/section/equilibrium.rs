//! Plane sections under a constant axial force, with the top in compression.
//!
//! The top fibre's strain drives the analysis, because every limit is stated in it, and the curvature is solved for.
//! Compression is positive, and moments are about mid-depth.

use super::{ConcreteLaw, Section};
use crate::materials::concrete::{Confinement, PEAK_STRAIN, StressStrain};
use crate::models::search;

/// The share of the forces at play by which equilibrium may be missed.
const TOLERANCE: f64 = 1e-9;
const NEWTON_STEPS: usize = 12;
const MOST_STEPS: usize = 200;

/// A state of equilibrium.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct State {
    pub top_strain: f64,
    pub curvature: f64,
    pub moment: f64,
    /// The rates of curvature and moment with the top strain, at constant axial force.
    curvature_rate: f64,
    pub(super) moment_rate: f64,
}

/// A rectangle of one concrete, between two depths. A negative width takes concrete away.
#[derive(Clone, Copy, Debug)]
struct Block {
    law: StressStrain,
    width: f64,
    from: f64,
    to: f64,
}

/// Integrals over the area, with y the depth below the top.
#[derive(Default)]
struct Resultants {
    /// ∫ σ.
    force: f64,
    /// ∫ σ y.
    first_moment: f64,
    /// ∫ E, ∫ E y and ∫ E y², with E the tangent modulus.
    stiffness: [f64; 3],
}

/// A section prepared for bending.
#[derive(Clone, Debug)]
pub(crate) struct Bending {
    blocks: Vec<Block>,
    /// `(depth, area)`.
    steel: Vec<(f64, f64)>,
    depth: f64,
    tension_depth: f64,
    bar_yield: f64,
    steel_modulus: f64,
    axial_force: f64,
    tolerance: f64,
}

/// The tension (negative) at which every bar yields, and the compression at which plain concrete crushes.
pub(crate) fn axial_limits(section: &Section) -> [f64; 2] {
    Bending::new(section, 0.0).axial_limits()
}

impl Block {
    fn of(section: &Section) -> Vec<Self> {
        let (strength, [top, bottom, side]) = (*section.concrete_strength, section.covers().map(|cover| *cover));
        let plain = match section.concrete_law {
            ConcreteLaw::ParabolaPlateau => StressStrain::parabola_plateau(strength),
            ConcreteLaw::KentPark => StressStrain::kent_park(strength, Confinement::default()),
        };
        let mut blocks = Vec::with_capacity(4);
        blocks.push(Self { law: plain, width: *section.width, from: 0.0, to: *section.depth });
        blocks.extend(section.overhang().map(|[width, from, to]| Self { law: plain, width, from, to }));
        if let Some(stirrups) = section.stirrups.filter(|_| section.concrete_law == ConcreteLaw::KentPark) {
            let [width, height] = [section.width - 2.0 * side, section.depth - (top + bottom)];
            let hoops = Confinement {
                volume_ratio: stirrups.legs.area() * (width + height) / (width * height * stirrups.spacing),
                hoop_yield: *section.web.yield_strength,
                width_over_spacing: width / stirrups.spacing,
            };
            let core = |law, width| Self { law, width, from: top, to: top + height };
            blocks.extend([core(plain, -width), core(StressStrain::kent_park(strength, hoops), width)]);
        }
        blocks
    }

    /// In closed form: the strain is linear in depth, so each integral over depth is one over strain.
    #[inline]
    fn add_to(&self, sum: &mut Resultants, top_strain: f64, curvature: f64, radius: f64) {
        let (from, to) = (self.from, self.to);
        let height = to - from;
        let (force, first_moment, stiffness);
        if curvature * height > 1e-4 * top_strain.abs() {
            let upper = self.law.at(top_strain - curvature * from);
            let lower = self.law.at(top_strain - curvature * to);
            let area = upper.area - lower.area;
            force = area * radius;
            first_moment = (top_strain * area - (upper.moment - lower.moment)) * radius * radius;
            stiffness = [
                (upper.stress - lower.stress) * radius,
                (upper.stress * from - lower.stress * to + force) * radius,
                (upper.stress * from * from - lower.stress * to * to + 2.0 * first_moment) * radius,
            ];
        } else {
            // Those differences cancel at a nearly uniform strain, where the tangent is exact enough.
            let (middle, gyration) = (from.midpoint(to), height * height / 12.0);
            let at = self.law.at(top_strain - curvature * middle);
            force = at.stress * height;
            first_moment = force * middle - at.tangent * height * gyration * curvature;
            stiffness = [1.0, middle, middle * middle + gyration].map(|arm| at.tangent * height * arm);
        }
        sum.force += self.width * force;
        sum.first_moment += self.width * first_moment;
        for (sum, part) in sum.stiffness.iter_mut().zip(stiffness) {
            *sum += self.width * part;
        }
    }
}

impl Bending {
    pub fn new(section: &Section, axial_force: f64) -> Self {
        let steel: Vec<_> = section.steel().collect();
        let yield_force = section.bar_yield * steel.iter().map(|level| level.1).sum::<f64>();
        Self {
            blocks: Block::of(section),
            steel,
            depth: *section.depth,
            tension_depth: *section.bottom.effective_depth,
            bar_yield: *section.bar_yield,
            steel_modulus: *section.steel_modulus,
            axial_force,
            tolerance: TOLERANCE * (yield_force + axial_force.abs()),
        }
    }

    /// The state without curvature; `None` if the section cannot carry the axial force.
    pub fn straight(&self) -> Option<State> {
        let [tension, compression] = self.axial_limits();
        if self.axial_force <= tension || self.axial_force >= compression {
            return None;
        }
        let strain = if self.axial_force == 0.0 {
            0.0
        } else {
            let strains = [-self.yield_strain(), PEAK_STRAIN];
            search::first(strains, |strain| self.resultants(strain, 0.0).force >= self.axial_force)?
        };
        Some(self.state(strain, 0.0, &self.resultants(strain, 0.0)))
    }

    /// The state at `top_strain` on the path through `near`; `None` where no curvature balances the axial force.
    ///
    /// Newton's method, kept inside a bracket. The force falls as the curvature grows, except that it first rises
    /// where the whole depth is compressed and the top has softened. The path is on the falling side.
    pub fn advance(&self, near: &State, top_strain: f64) -> Option<State> {
        let predicted = near.curvature + near.curvature_rate * (top_strain - near.top_strain);
        let fallback = || near.curvature.max((top_strain - near.top_strain).abs() / self.depth);
        let mut curvature = if predicted > 0.0 && predicted.is_finite() { predicted } else { fallback() };
        let (mut low, mut high, mut is_bracketed) = (0.0, f64::INFINITY, false);
        for step in 0..MOST_STEPS {
            let sum = self.resultants(top_strain, curvature);
            let (excess, fall) = (sum.force - self.axial_force, sum.stiffness[1]);
            if excess.abs() <= self.tolerance && fall >= 0.0 {
                return Some(self.state(top_strain, curvature, &sum));
            }
            is_bracketed |= excess > 0.0;
            if excess > 0.0 || (fall < 0.0 && !is_bracketed) {
                low = curvature
            } else {
                high = curvature
            }
            let newton = curvature + excess / fall;
            curvature = if step < NEWTON_STEPS && low < newton && newton < high {
                newton
            } else if high.is_finite() {
                low.midpoint(high)
            } else {
                2.0 * curvature
            };
            if curvature <= low || curvature >= high {
                break;
            }
        }
        None
    }

    /// `count` states at even steps of top strain from `start` to `final_strain`; fewer if the path ends first.
    pub fn path(&self, start: State, final_strain: f64, count: usize) -> impl Iterator<Item = State> {
        let mut strains = crate::assessment::plot::evenly(start.top_strain..=final_strain, count);
        std::iter::successors(strains.next().map(|_| start), move |last| self.advance(last, strains.next()?))
    }

    /// The concrete's force, and its first moment about the top.
    pub fn concrete(&self, state: &State) -> [f64; 2] {
        let mut sum = Resultants::default();
        self.blocks
            .iter()
            .for_each(|block| block.add_to(&mut sum, state.top_strain, state.curvature, state.curvature.recip()));
        [sum.force, sum.first_moment]
    }

    /// Whether the outer tension bars have yielded.
    pub fn has_yielded(&self, state: &State) -> bool {
        state.curvature * self.tension_depth - state.top_strain >= self.yield_strain()
    }

    fn yield_strain(&self) -> f64 {
        self.bar_yield / self.steel_modulus
    }

    fn axial_limits(&self) -> [f64; 2] {
        [-self.yield_strain(), PEAK_STRAIN].map(|strain| self.resultants(strain, 0.0).force)
    }

    #[inline]
    fn resultants(&self, top_strain: f64, curvature: f64) -> Resultants {
        let mut sum = Resultants::default();
        let radius = curvature.recip();
        for &(depth, area) in &self.steel {
            let elastic = self.steel_modulus * (top_strain - curvature * depth);
            let force = if elastic.abs() < self.bar_yield {
                let stiffness = self.steel_modulus * area;
                sum.stiffness[0] += stiffness;
                sum.stiffness[1] += stiffness * depth;
                sum.stiffness[2] += stiffness * depth * depth;
                elastic * area
            } else {
                self.bar_yield.copysign(elastic) * area
            };
            sum.force += force;
            sum.first_moment += force * depth;
        }
        for block in &self.blocks {
            block.add_to(&mut sum, top_strain, curvature, radius);
        }
        sum
    }

    fn state(&self, top_strain: f64, curvature: f64, sum: &Resultants) -> State {
        let [axial, coupling, flexural] = sum.stiffness;
        let curvature_rate = axial / coupling;
        let moment = sum.force * self.depth / 2.0 - sum.first_moment;
        State { top_strain, curvature, moment, curvature_rate, moment_rate: flexural * curvature_rate - coupling }
    }
}
