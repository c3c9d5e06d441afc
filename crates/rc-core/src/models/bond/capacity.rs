//! The shear that a member carries when its bars split the concrete (Maeda, chapters 4 and 6).

use super::strength::Splitting;
use crate::assessment::Standing::{Ours, Printed};
use crate::assessment::{Term, Working, part, step, steps};
use crate::models::shear::TrussArch;
use crate::models::sources::maeda;
use crate::{Text, text};

/// The span of V_b/V_f in the five columns behind Eqs. 4-4 to 4-6.
pub(crate) const FITTED_MARGINS: [f64; 2] = [0.55, 1.1];

/// α_R, the bond strength left after a hinge has rotated to the drift R.
#[inline]
pub(crate) fn hinge_reduction(w: &mut Working, R: Term) -> Term {
    step!(w, α_R: Number = min(1, max(0.4, 1.2 - 20*R)), text!("Bond left at the required drift"), maeda("6-9"))
}

/// The bond of one face's bars.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FaceBond {
    pub outer: Splitting,
    /// The second layer and the third.
    pub inner: [Option<Splitting>; 2],
    pub effective_depth: Term,
}

/// Truss plus arch.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BondCapacity {
    pub shear: Term,
    /// Whether the truss is held to what its 45° struts can carry (Eq. 6-3).
    pub struts_crush: bool,
}

impl FaceBond {
    #[inline(always)]
    pub fn capacity(&self, w: &mut Working, member: &TrussArch, α_R: Term, label: Text) -> BondCapacity {
        let TrussArch {
            width: b, depth: D, length: L, lever_arm: j_t, strut_strength: σ_e, arch_slope: tanθ, ..
        } = *member;
        let (d, τ_d, ψ) = (self.effective_depth, self.outer.design_strength, self.outer.layer.perimeter);
        let mut force = part!(w, ForcePerLength = τ_d * ψ);
        for inner in self.inner.iter().flatten() {
            force = part!(w, ForcePerLength = force + 0.6 * inner.design_strength * inner.layer.perimeter);
        }
        let bonded = if L > d { part!(w, Length = L - d) } else { part!(w, Length = max(0, L - d)) };
        steps! { w,
            q_t: Stress = min(α_R*force/b, σ_e/2),
                text!("Shear stress of the truss"), maeda("6-2"), if self.inner[0].is_some() { Ours } else { Printed };
            V_b: Force = q_t*b*j_t*bonded/L + (σ_e - 2*q_t)*tanθ*b*D/2,
                label, maeda("6-6");
        }
        BondCapacity { shear: V_b, struts_crush: q_t >= σ_e / 2.0 }
    }
}

/// What the thesis's columns carried, by its regressions on V_b/V_f.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Expected {
    pub margin: Term,
    pub peak: Term,
    /// In the second cycle at a drift of 1/50.
    pub at_fiftieth: Term,
    pub at_twenty_fifth: Term,
}

impl Expected {
    /// V_b and V_u are those without a hinge.
    pub fn new(w: &mut Working, V_f: Term, V_b: Term, V_u: Term) -> Self {
        steps! { w,
            r_b: Number = min(FITTED_MARGINS[1], V_b/V_f), text!("Bond margin"), Ours;
            V_max: Force = min((0.605*r_b + 0.509)*V_f, V_u), text!("Expected peak shear"), maeda("4-4");
            V_50: Force = min((0.741*r_b + 0.198)*V_f, V_max), text!("Second cycle at 1/50"), maeda("4-5");
            V_25: Force = min(max(0, 0.768*r_b - 0.026)*V_f, V_max), text!("Second cycle at 1/25"), maeda("4-6");
        }
        Self { margin: r_b, peak: V_max, at_fiftieth: V_50, at_twenty_fifth: V_25 }
    }
}
