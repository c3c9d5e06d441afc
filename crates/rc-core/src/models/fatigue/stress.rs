//! The stresses between which a bar cycles (section 6.2).

use crate::models::section::Section;
use crate::units::KGF_PER_CM2;

/// n, with which the paper computes every static stress.
const MODULAR_RATIO: f64 = 10.0;

/// What is left in a bar after one-way load is taken off.
const RESIDUAL_STRESS: f64 = 200.0 * KGF_PER_CM2;

/// A cracked, elastic section whose top is compressed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cracked {
    pub steel_area: f64,
    /// The first moment of all the bars about the top.
    pub steel_moment: f64,
    pub neutral_axis: f64,
    pub inertia: f64,
}

impl Cracked {
    pub fn new(section: &Section) -> Self {
        let steel_area: f64 = section.steel().map(|(_, area)| area).sum();
        let steel_moment: f64 = section.steel().map(|(depth, area)| area * depth).sum();
        let (area, moment) = (MODULAR_RATIO * steel_area, MODULAR_RATIO * steel_moment);
        let neutral_axis = ((area * area + 2.0 * section.width * moment).sqrt() - area) / section.width;
        let steel: f64 = section.steel().map(|(depth, area)| area * (depth - neutral_axis).powi(2)).sum();
        let inertia = section.width * neutral_axis.powi(3) / 3.0 + MODULAR_RATIO * steel;
        Self { steel_area, steel_moment, neutral_axis, inertia }
    }

    /// The stress of a bar this far below the top under a unit moment, tension positive.
    pub fn stress_per_moment(self, depth: f64) -> f64 {
        MODULAR_RATIO * (depth - self.neutral_axis) / self.inertia
    }
}

/// The static stress in the outer bars of one face, per unit of moment, in the cracked section.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Response {
    /// Under a moment that pulls this face.
    pub tension: f64,
    /// Under the opposite moment; 0 if the bars lie beyond its compression zone.
    pub compression: f64,
}

/// One cycle of bar stress, tension positive.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StressCycle {
    pub max: f64,
    pub min: f64,
}

impl Response {
    /// The cycle between two moments, each positive when it pulls this face. `most` must be positive.
    pub fn cycle(self, most: f64, least: f64) -> StressCycle {
        let max = 1.2 * self.tension * most;
        let min = if least < 0.0 {
            1.5 * self.compression * least
        } else {
            (1.2 * self.tension * least).max(RESIDUAL_STRESS).min(max)
        };
        StressCycle { max, min }
    }
}

impl StressCycle {
    /// The same peak, with (σ_max − σ_min)/σ_max read from Fig. 5.15.
    pub fn with_relative_amplitude(self, relative_amplitude: f64) -> Self {
        Self { min: self.max * (1.0 - relative_amplitude), ..self }
    }

    pub fn range(self) -> f64 {
        self.max - self.min
    }

    /// β. Eq. 5.5 ends at −1, and would soon give a negative strength to bars that are mostly compressed.
    pub fn ratio(self) -> f64 {
        (self.min / self.max).max(-1.0)
    }
}

/// Peak bar strain after `cycles`, over the static strain (Eq. 5.1, whose printed slash is a misprint).
pub(crate) fn strain_growth(cycles: f64) -> f64 {
    1.10 + 0.019 * cycles.max(1.0).log10()
}
