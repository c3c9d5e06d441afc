//! The outer bars of the top and the bottom face, and what a cycle of moment does to them.

use super::loading::{Load, Origin};
use crate::models::fatigue::service::CrackControl;
use crate::models::fatigue::stress::{Cracked, Response, StressCycle};
use crate::models::section::{Face, Section};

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
    pub bars: Face,
    /// The section under a moment that pulls this face.
    pub cracked: Cracked,
    pub response: Response,
    /// Replaces the section's σ_min under the regular load.
    pub relative_amplitude: Option<f64>,
}

/// A load as the bars of one face feel it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct BarCycle {
    pub side: Side,
    pub load: Load,
    pub static_stress: f64,
    pub stress: StressCycle,
}

impl FatigueFace {
    /// The bottom face, then the top.
    pub fn both(section: &Section, relative_amplitude: Option<f64>) -> [Self; 2] {
        let [sagging, hogging] = [*section, section.flipped()].map(|section| Cracked::new(&section));
        [Side::Bottom, Side::Top].map(|side| {
            let (bars, cracked, opposite) =
                side.pick((section.bottom, sagging, hogging), (section.top, hogging, sagging));
            let response = Response {
                tension: cracked.stress_per_moment(section.effective_depth(&bars)),
                compression: (-opposite.stress_per_moment(bars.outer.inset)).max(0.0),
            };
            Self { side, bars, cracked, response, relative_amplitude }
        })
    }

    /// `None` if the load never pulls this face.
    pub fn feel(&self, load: Load) -> Option<BarCycle> {
        let (most, least) = self.side.pick((load.max, load.min), (-load.min, -load.max));
        let static_stress = self.response.tension * most;
        let stress = match (self.response.cycle(most, least), self.relative_amplitude, load.origin) {
            (stress, Some(amplitude), Origin::Regular) => stress.with_relative_amplitude(amplitude),
            (stress, ..) => stress,
        };
        (static_stress > 0.0).then_some(BarCycle { side: self.side, load, static_stress, stress })
    }

    pub fn crack_control(&self, section: &Section) -> CrackControl {
        let outer = self.bars.outer;
        let pitch = if outer.bars.count > 1 {
            (section.width - 2.0 * outer.inset) / (outer.count() - 1.0)
        } else {
            section.width
        };
        let layers = if self.bars.second.is_some() { 2.0 } else { 1.0 };
        CrackControl { cover: section.bar_cover(), pitch, diameter: outer.diameter(), layers }
    }
}

impl BarCycle {
    pub fn is_reversed(&self) -> bool {
        self.load.min < 0.0 && self.load.max > 0.0
    }

    /// Whether its range is the larger or, at the same range, its peak.
    pub fn exceeds(&self, other: &Self) -> bool {
        (self.stress.range(), self.stress.max) > (other.stress.range(), other.stress.max)
    }
}
