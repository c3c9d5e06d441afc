//! Shear in a beam without stirrups whose bars have corroded (Kanazuka, Murakami and Oshita).

use crate::assessment::Standing::Ours;
use crate::assessment::{Standing, Term, Working, part, step, steps};
use crate::{BarSize, Bars, Text, text};

/// The least mass loss that was tested, from which Eq. 2 applies in full.
pub(crate) const LEAST_TESTED_LOSS: f64 = 0.057;

/// What the capacities depend on, apart from the state of the bars.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShearSpan {
    pub width: Term,
    pub effective_depth: Term,
    pub length: Term,
    pub concrete_strength: Term,
}

/// The capacities of Eqs. 1 and 2.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shear {
    pub nominal_area: Term,
    pub diagonal_tension: Term,
    /// Of a beam with no bond in the span and a sound anchorage.
    pub arch: Term,
    /// The mean bond stress in the anchorage that the full arch needs.
    pub arch_bond: Term,
    /// Of an arch whose anchorage holds only the mean bond stress τ_cor.
    pub anchorage: Term,
}

/// What the remaining bars give in bending.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flexure {
    pub remaining_area: Term,
    pub moment: Term,
    /// The shear at that moment.
    pub shear: Term,
}

pub(crate) fn equation_2() -> Text {
    text!("Kanazuka et al., Eq. 2")
}

impl ShearSpan {
    /// Eq. 1, for bars of area A_s.
    pub fn diagonal_tension(&self, w: &mut Working, symbol: &'static str, A_s: Term, label: impl Fn() -> Text) -> Term {
        let Self { width: b, effective_depth: d, length: a, concrete_strength: σ_B } = *self;
        step!(w, V_c as symbol: Force = si(0.2*(σ_B*100*A_s/(b*d))^(1/3)*(1000/d)^(1/4)*(0.75 + 1.4*d/a)*b*d),
            label(), text!("Kanazuka et al., Eq. 1, after Niwa et al."))
    }

    /// `bond` is where τ_cor comes from. A beam with stirrups has a V_c of its own, and calls this one V_c0.
    pub fn shear(
        &self,
        w: &mut Working,
        bars: Bars,
        [l_d, τ_cor]: [Term; 2],
        bond: Standing,
        has_stirrups: bool,
    ) -> Shear {
        let Self { effective_depth: d, length: a, .. } = *self;
        steps! { w,
            n: Number = given(bars.count.into()), text!("Number of bars");
            d_b: Length = given(bars.mean(BarSize::diameter)), text!("Bar diameter");
            A_s: Area = given(bars.area()), text!("Nominal area of the bars");
        }
        let V_c = if has_stirrups {
            self.diagonal_tension(w, "V_c0", A_s, || text!("Diagonal tension capacity when sound"))
        } else {
            self.diagonal_tension(w, "V_c", A_s, || text!("Diagonal tension capacity"))
        };
        steps! { w,
            V_arch: Force = 4.861*exp(-(0.402*a/d))*V_c,
                text!("Arch capacity"), equation_2();
            τ_arch: Stress = 1.256*a*V_arch/(d*n*l_d*π*d_b),
                text!("Bond that the arch needs"), equation_2();
            V_cor: Force = V_arch*min(1, 1 - 0.941*(1 - τ_cor/τ_arch) + 0.0748*a/d),
                text!("Capacity with a corroded anchorage"), equation_2(), bond;
        }
        Shear { nominal_area: A_s, diagonal_tension: V_c, arch: V_arch, arch_bond: τ_arch, anchorage: V_cor }
    }

    /// The section under the load in bending, with the mass loss C. Heavy bars have not yielded.
    pub fn flexure(&self, w: &mut Working, A_s: Term, C: Term, σ_y: Term) -> Flexure {
        let Self { width: b, effective_depth: d, length: a, concrete_strength: σ_B } = *self;
        steps! { w,
            A_r: Area = A_s*(1 - C),
                text!("Remaining area of the bars"), text!("The mass is lost evenly along the bars"), Ours;
            T_u: Force = si(min(A_r*σ_y, sqrt((350*A_r)^2 + 476*σ_B*b*d*A_r) - 350*A_r)),
                text!("Bar force when the concrete crushes"),
                text!("Plane sections: 0.85 σ_B over 0.8 of the neutral axis's depth, strain 0.0035, E_s 200 GPa"), Ours;
            M_u: Moment = T_u*(d - T_u/(1.7*σ_B*b)),
                text!("Remaining flexural strength"), text!("Rectangular stress block"), Ours;
            V_f: Force = M_u/a, text!("Shear at flexural failure"), Ours;
        }
        Flexure { remaining_area: A_r, moment: M_u, shear: V_f }
    }

    /// The pull of the bars at the support under the shear V, and its index for cracking of the top edge.
    pub fn tie(&self, w: &mut Working, V: Term) -> [Term; 2] {
        steps! { w,
            T: Force = 1.256*self.length*V/self.effective_depth, text!("Bar force at the support"), equation_2();
            A_top: Area = T/(self.concrete_strength/10),
                text!("Bar force over tensile strength"), text!("Kanazuka et al., section 4.3");
        }
        [T, A_top]
    }
}

/// Across the mass losses C that no test covers.
pub(crate) fn capacity_at_loss(w: &mut Working, sound: Term, V_cor: Term, C: Term) -> Term {
    let progress = part!(w, Number = min(1, C / LEAST_TESTED_LOSS));
    step!(w, V_s: Force = (1 - progress)*sound + progress*V_cor, text!("Shear capacity at this mass loss"),
        text!("A straight line from the sound beam to the least mass loss that was tested"), Ours)
}
