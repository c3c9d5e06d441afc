//! The outer bars of the top and the bottom face, and what a cycle of moment does to them.

use super::loading::{Load, Origin};
use crate::assessment::{Term, Working, part};
use crate::models::fatigue::strength::million_cycle_strength;
use crate::models::fatigue::stress::{Response, StressCycle, stress_ratio};
use crate::models::section::Section;
use crate::text;
use crate::units::Dimension::{Moment, Number, Stress};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Bottom,
    Top,
}

impl Side {
    /// The suffix of its symbols.
    pub fn scope(self) -> &'static str {
        self.pick("bot", "top")
    }

    pub fn opposite(self) -> Self {
        self.pick(Self::Top, Self::Bottom)
    }

    pub fn pick<T>(self, bottom: T, top: T) -> T {
        match self {
            Self::Bottom => bottom,
            Self::Top => top,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct FatigueFace {
    pub side: Side,
    pub response: Response,
    /// Replaces the section's σ_min under the regular load.
    pub relative_amplitude: Option<Term>,
}

/// A load as the bars of one face feel it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct BarCycle {
    pub side: Side,
    pub load: Load,
    /// Of bar stress, tension positive.
    pub max: f64,
    pub min: f64,
    pub range: f64,
}

impl FatigueFace {
    /// The bottom face, then the top.
    pub fn both(w: &mut Working, section: &Section, relative_amplitude: Option<Term>) -> [Self; 2] {
        let [bottom, top] = Response::both(w, section);
        [Side::Bottom, Side::Top].map(|side| Self { side, response: side.pick(bottom, top), relative_amplitude })
    }

    /// A load's two moments, each positive when it pulls this face, the greater first.
    #[inline(always)]
    pub fn pulling(&self, w: &mut Working, [max, min]: [Term; 2]) -> [Term; 2] {
        if self.side == Side::Bottom { [max, min] } else { [part!(w, Moment = -min), part!(w, Moment = -max)] }
    }

    #[inline(always)]
    pub fn cycle(&self, w: &mut Working, moments: [Term; 2], origin: Origin) -> StressCycle {
        let label = || match self.side {
            Side::Bottom => text!("Static stress of the bottom bars"),
            Side::Top => text!("Static stress of the top bars"),
        };
        let moments = self.pulling(w, moments);
        self.response.cycle(w, moments, self.relative_amplitude.filter(|_| origin == Origin::Regular), label)
    }

    /// `None` if the load never pulls this face.
    #[inline]
    pub fn feel(&self, load: Load) -> Option<BarCycle> {
        let moments = [Term::of(Moment, load.max), Term::of(Moment, load.min)];
        let StressCycle { static_stress, max, min, range } = self.cycle(&mut Working::silent(), moments, load.origin);
        (static_stress > 0.0).then_some(BarCycle { side: self.side, load, max: *max, min: *min, range: *range })
    }
}

/// Eq. 5.5 at this β.
pub(super) fn strength_at(ratio: f64) -> f64 {
    *million_cycle_strength(&mut Working::silent(), Term::of(Number, ratio))
}

impl BarCycle {
    pub fn is_reversed(&self) -> bool {
        self.load.min < 0.0 && self.load.max > 0.0
    }

    /// β.
    pub fn ratio(&self) -> f64 {
        *stress_ratio(&mut Working::silent(), Term::of(Stress, self.max), Term::of(Stress, self.min))
    }

    /// Whether its range is the larger or, at the same range, its peak.
    pub fn exceeds(&self, other: &Self) -> bool {
        (self.range, self.max) > (other.range, other.max)
    }
}
