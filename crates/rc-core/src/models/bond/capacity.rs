//! The shear that a member carries when its bars split the concrete (Maeda, chapters 4 and 6).

use super::strength::Splitting;
use crate::models::section::{Face, Section};
use crate::models::shear::TrussArch;

/// τ_d/τ_bu, the tests' lower bound (Eq. 6-1).
pub(crate) const DESIGN_FACTOR: f64 = 0.72;
/// The share of its own strength at which a second layer counts.
const SECOND_LAYER: f64 = 0.6;
/// The span of V_b/V_f in the five columns behind Eqs. 4-4 to 4-6.
pub(crate) const FITTED_MARGINS: [f64; 2] = [0.55, 1.1];

/// α_R, the bond strength left after a hinge has rotated to `drift` (Eq. 6-9).
pub(crate) fn hinge_reduction(drift: f64) -> f64 {
    (1.2 - 20.0 * drift).clamp(0.4, 1.0)
}

/// The bond of one face's bars.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FaceBond {
    pub outer: Splitting,
    pub second: Option<Splitting>,
    pub effective_depth: f64,
    /// τ_d Σψ, per unit length.
    design_force: f64,
}

impl FaceBond {
    pub fn new(section: &Section, face: &Face, tensile_strength: f64, is_top_cast: bool) -> Self {
        let splitting = |layer| Splitting::new(section, layer, tensile_strength, is_top_cast);
        let force = |splitting: Splitting| DESIGN_FACTOR * splitting.strength() * splitting.layer.bars.perimeter();
        let (outer, second) = (splitting(face.outer), face.second.map(splitting));
        let design_force = force(outer) + SECOND_LAYER * second.map_or(0.0, force);
        Self { outer, second, effective_depth: section.effective_depth(face), design_force }
    }

    /// τ_f, with the outer bars yielding in tension at one end and in compression at the other.
    pub fn demand(&self, bar_yield: f64, length: f64) -> f64 {
        self.outer.layer.diameter() * bar_yield / (2.0 * (length - self.effective_depth))
    }

    /// q, the shear stress of the truss, held to what its 45° struts can carry (Eqs. 6-2, 6-3).
    pub fn truss_stress(&self, member: &TrussArch, drift: f64) -> f64 {
        (hinge_reduction(drift) * self.design_force / member.width).min(member.strut_strength / 2.0)
    }

    /// V_b, truss plus arch (Eqs. 6-2 to 6-6).
    pub fn capacity(&self, member: &TrussArch, drift: f64) -> f64 {
        let stress = self.truss_stress(member, drift);
        let bonded = (1.0 - self.effective_depth / member.length).max(0.0);
        stress * member.width * member.lever_arm * bonded + member.arch_shear(member.strut_strength - 2.0 * stress)
    }
}

/// What the thesis's columns carried, by its regressions on V_b/V_f.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Expected {
    /// V_b/V_f, held to the greatest that was fitted.
    pub margin: f64,
    /// Eq. 4-4, held to the shear strength.
    pub peak: f64,
    /// In the second cycle at a drift of 1/50 (Eq. 4-5), held to the peak.
    pub at_fiftieth: f64,
    /// Likewise at 1/25 (Eq. 4-6).
    pub at_twenty_fifth: f64,
}

impl Expected {
    /// From V_f, and V_b and V_u without a hinge.
    pub fn new(flexure: f64, bond: f64, shear: f64) -> Self {
        let margin = (bond / flexure).min(FITTED_MARGINS[1]);
        let peak = ((0.605 * margin + 0.509) * flexure).min(shear);
        Self {
            margin,
            peak,
            at_fiftieth: ((0.741 * margin + 0.198) * flexure).min(peak),
            at_twenty_fifth: ((0.768 * margin - 0.026).max(0.0) * flexure).min(peak),
        }
    }
}
