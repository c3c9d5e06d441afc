//! Shear strength by truss and arch.

use super::section::Section;
use crate::materials::concrete::strut_strength;

/// The geometry and the concrete that the truss and the arch share, in a member bent in double curvature.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TrussArch {
    pub width: f64,
    pub depth: f64,
    pub length: f64,
    /// j_t.
    pub lever_arm: f64,
    /// ν σ_B.
    pub strut_strength: f64,
    /// tan θ (Maeda, Eq. 6-5).
    pub arch_slope: f64,
    /// p_w σ_wy, with σ_wy at most 25 σ_B.
    pub stirrup_strength: f64,
}

/// AIJ 1990 method A at one hinge rotation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShearStrength {
    /// f, the strut strength left in the hinge.
    pub strut: f64,
    /// t, what the truss takes from the stirrups.
    pub tie: f64,
    /// cot φ.
    pub strut_cotangent: f64,
    /// V_u.
    pub capacity: f64,
}

/// The greatest stirrup yield strength that method A counts.
pub(crate) fn usable_stirrup_yield(section: &Section) -> f64 {
    section.stirrup_yield.min(25.0 * section.concrete_strength)
}

impl TrussArch {
    pub fn new(section: &Section, length: f64) -> Self {
        let slenderness = length / section.depth;
        Self {
            width: section.width,
            depth: section.depth,
            length,
            lever_arm: section.lever_arm(),
            strut_strength: strut_strength(section.concrete_strength),
            arch_slope: ((slenderness * slenderness + 1.0).sqrt() + slenderness).recip(),
            stirrup_strength: section.stirrup_ratio() * usable_stirrup_yield(section),
        }
    }

    /// The shear of an arch at this stress (Maeda, Eq. 6-4).
    pub fn arch_shear(&self, stress: f64) -> f64 {
        stress.max(0.0) * self.arch_slope * self.width * self.depth / 2.0
    }

    pub fn shear_strength(&self, rotation: f64) -> ShearStrength {
        let strut = self.strut_strength * (1.0 - 15.0 * rotation).max(0.25);
        let tie = self.stirrup_strength.min(strut / 2.0);
        let by_crushing = if tie > 0.0 { (strut / tie - 1.0).sqrt() } else { f64::INFINITY };
        let by_geometry = self.lever_arm / (self.depth * self.arch_slope);
        let strut_cotangent = (2.0 - 50.0 * rotation).max(1.0).min(by_geometry).min(by_crushing);
        let truss = self.width * self.lever_arm * tie * strut_cotangent;
        let capacity = truss + self.arch_shear(strut - (1.0 + strut_cotangent.powi(2)) * tie);
        ShearStrength { strut, tie, strut_cotangent, capacity }
    }
}
