//! Shear in a beam whose bars and stirrups have corroded: a truss, or in a short span a direct strut.

use super::corrosion::ShearSpan;
use crate::assessment::Standing::{OneSource, Ours};
use crate::assessment::{Term, Working, steps};
use crate::{Stirrups, text};

/// The stirrups as built, and what they have lost.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Web {
    pub stirrups: Stirrups,
    pub yield_strength: Term,
    pub mass_loss: Term,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct WebShear {
    pub spacing: Term,
    pub concrete: Term,
    pub stirrups: Term,
    pub crushing: Term,
    pub truss: Term,
    pub strut: Term,
}

/// The mass loss of stirrups of diameter `d_w` that are eaten as deeply as bars of `d_b` which have lost `m`.
pub(crate) fn loss_at_same_depth(m: f64, d_b: f64, d_w: f64) -> f64 {
    1.0 - (1.0 - (1.0 - (1.0 - m).sqrt()) * d_b / d_w).max(0.0).powi(2)
}

impl Web {
    /// With bars whose remaining area is A_r.
    pub fn shear(&self, w: &mut Working, span: &ShearSpan, A_r: Term) -> WebShear {
        let ShearSpan { width: b, effective_depth: d, length: a, concrete_strength: σ_B } = *span;
        let Self { yield_strength: σ_wy, mass_loss: m_w, .. } = *self;
        let railway = || text!("Japanese railway practice, without its limits on a/d and p_w");
        steps! { w,
            A_w: Area = given(self.stirrups.legs.area()), text!("Nominal area of a set of stirrups");
            s: Length = given(self.stirrups.spacing), text!("Stirrup spacing");
            A_wr: Area = A_w*(1 - m_w), text!("Remaining area of the stirrups"), Ours;
            b_e: Length = b*(1 - 0.5*m_w),
                text!("Width that still acts"), text!("Rusting stirrups split the cover off. Fitted to 44 tests"), Ours;
        }
        let V_c =
            ShearSpan { width: b_e, ..*span }.diagonal_tension(w, "V_c", A_r, || text!("Diagonal tension capacity"));
        steps! { w,
            V_st: Force = A_wr*σ_wy*d/(1.15*s), text!("Stirrups' share"), text!("JSCE, a truss at 45°"), OneSource;
            V_w: Force = si(1.25*sqrt(σ_B)*b_e*d),
                text!("Web crushing capacity"), text!("JSCE, without its cap of 7.8 MPa"), OneSource;
            V_t: Force = min(V_c + V_st, V_w), text!("Truss capacity");
            β_d: Number = si(min(1.5, (1000/d)^(1/4))), text!("Factor for depth"), railway(), OneSource;
            β_w: Number = si(max(0, 4.2*(100*A_wr/(b_e*s))^(1/3)*(a/d - 0.75)/sqrt(σ_B))),
                text!("Factor for stirrups"), railway(), OneSource;
            β_p: Number = min(1.5, (1 + sqrt(100*A_r/(b_e*d)))/2), text!("Factor for bars"), railway(), OneSource;
            β_a: Number = 5/(1 + (a/d)^2), text!("Factor for the shear span"), railway(), OneSource;
            V_str: Force = si((β_d + β_w)*β_p*β_a*0.19*sqrt(σ_B)*b_e*d), text!("Strut capacity"), railway(), OneSource;
        }
        WebShear { spacing: s, concrete: V_c, stirrups: V_st, crushing: V_w, truss: V_t, strut: V_str }
    }
}
