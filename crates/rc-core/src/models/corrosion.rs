//! Shear in a beam without stirrups whose bars have corroded (Kanazuka, Murakami and Oshita).

use crate::Bars;

/// The least mass loss that was tested, from which Eq. 2 applies in full.
pub(crate) const LEAST_TESTED_LOSS: f64 = 0.057;

/// What the capacities depend on, apart from the state of the bars.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShearSpan {
    pub width: f64,
    pub effective_depth: f64,
    /// a/d.
    pub ratio: f64,
    pub bars: Bars,
    pub concrete_strength: f64,
    pub anchorage_length: f64,
}

impl ShearSpan {
    /// V_c, by Niwa's formula with the nominal bar area (Eq. 1).
    pub fn diagonal_tension_capacity(&self) -> f64 {
        let section = self.width * self.effective_depth;
        let materials = (self.concrete_strength * 100.0 * self.bars.area() / section).cbrt();
        0.2 * materials * (1000.0 / self.effective_depth).powf(0.25) * (0.75 + 1.4 / self.ratio) * section
    }

    /// V_arch, of a beam with no bond in the span and a sound anchorage (Eq. 2).
    pub fn arch_capacity(&self) -> f64 {
        4.861 * (-0.402 * self.ratio).exp() * self.diagonal_tension_capacity()
    }

    /// T, the force in the arch's tie at the support (Eq. 2).
    pub fn tie_force(&self, shear: f64) -> f64 {
        1.256 * self.ratio * shear
    }

    /// τ_arch, the mean bond stress in the anchorage that the full arch needs (Eq. 2).
    pub fn arch_bond(&self) -> f64 {
        self.tie_force(self.arch_capacity()) / (self.bars.perimeter() * self.anchorage_length)
    }

    /// V_cor, of an arch whose anchorage holds only the mean bond stress τ_cor (Eq. 2).
    pub fn anchorage_capacity(&self, anchorage_bond: f64) -> f64 {
        let share = 1.0 - 0.941 * (1.0 - anchorage_bond / self.arch_bond()) + 0.0748 * self.ratio;
        share.min(1.0) * self.arch_capacity()
    }

    /// The force in bars of this area when the concrete crushes; heavy ones have not yielded by then.
    ///
    /// The block is 0.85 σ_B over 0.8 of the neutral axis's depth, at a strain of 0.0035, and E_s is 200 GPa.
    pub fn ultimate_bar_force(&self, area: f64, bar_yield: f64) -> f64 {
        let block = self.concrete_strength * self.width * self.effective_depth;
        let elastic = ((350.0 * area).powi(2) + 476.0 * block * area).sqrt() - 350.0 * area;
        elastic.min(area * bar_yield)
    }

    /// The shear at which the section under the load fails in bending, with this force in its bars.
    pub fn flexural_shear(&self, bar_force: f64) -> f64 {
        let lever = self.effective_depth - bar_force / (1.7 * self.concrete_strength * self.width);
        bar_force * lever / (self.ratio * self.effective_depth)
    }
}

/// A straight line from the sound capacity to the corroded one, across the mass losses that no test covers.
pub(crate) fn capacity_at_loss(sound: f64, corroded: f64, mass_loss: f64) -> f64 {
    let progress = (mass_loss / LEAST_TESTED_LOSS).min(1.0);
    (1.0 - progress) * sound + progress * corroded
}
