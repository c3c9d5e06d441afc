//! Shear strength by truss and arch.

use super::section::Section;
use super::sources::{maeda, maeda_section};
use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, part, steps};
use crate::{Text, text};

/// The geometry and the concrete that the truss and the arch share, in a member bent in double curvature.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TrussArch {
    pub width: Term,
    pub depth: Term,
    pub length: Term,
    pub lever_arm: Term,
    pub strut_strength: Term,
    pub arch_slope: Term,
    /// The greatest σ_wy that method A counts.
    pub usable_yield: Term,
    stirrup_ratio: Term,
}

/// AIJ 1990 method A at one hinge rotation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShearStrength {
    pub capacity: Term,
    /// Whether the struts crush before the stirrups yield.
    pub struts_crush: bool,
}

impl TrussArch {
    pub fn new(w: &mut Working, section: &Section, L: Term) -> Self {
        let (D, σ_B) = (section.depth, section.concrete_strength);
        steps! { w,
            σ_e: Stress = kgf(3.68*σ_B^(2/3)), text!("Strut strength, ν σ_B"), maeda_section("6.3.2");
            tanθ: Number = sqrt((L/D)^2 + 1) - L/D, text!("Slope of the arch"), maeda("6-5");
        }
        Self {
            width: section.width,
            depth: D,
            length: L,
            lever_arm: section.lever_arm,
            strut_strength: σ_e,
            arch_slope: tanθ,
            usable_yield: part!(w, Stress = min(section.web.yield_strength, 25 * σ_B)),
            stirrup_ratio: section.web.ratio,
        }
    }

    /// With a hinge that has rotated by R, or without one.
    #[inline(always)]
    pub fn shear_strength(&self, w: &mut Working, R: Option<Term>, label: Text) -> ShearStrength {
        let Self {
            width: b, depth: D, lever_arm: j_t, strut_strength: σ_e, arch_slope: tanθ, stirrup_ratio: p_w,
        ..
        } = *self;
        let method = || text!("AIJ 1990, method A");
        let left = R.map_or(Term::ONE, |R| part!(w, Number = max(0.25, 1 - 15 * R)));
        let flattest = R.map_or(Term::ONE.valued(2.0), |R| part!(w, Number = max(1, 2 - 50 * R)));
        steps! { w,
            f_u: Stress = σ_e*left, text!("Strut strength in shear"), method(), Ours;
            t_u: Stress = min(p_w*self.usable_yield, f_u/2), text!("Stirrup strength in the truss"), method(), Ours;
        }
        let by_crushing = if t_u > 0.0 { part!(w, Number = sqrt(f_u / t_u - 1)) } else { Term::UNBOUNDED };
        steps! { w,
            cotφ: Number = min(flattest, j_t/(D*tanθ), by_crushing), text!("Angle of the truss's struts"), method(), Ours;
            V_u: Force = b*j_t*t_u*cotφ + tanθ*(f_u - (1 + cotφ^2)*t_u)*b*D/2, label, method(), Ours;
        }
        ShearStrength { capacity: V_u, struts_crush: t_u < p_w * self.usable_yield }
    }
}
