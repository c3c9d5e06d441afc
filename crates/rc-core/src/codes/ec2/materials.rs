//! Design strengths, and Table 3.1.

use super::{Factors, clause};
use crate::assessment::{Term, Working, part, step, steps};
use crate::text;

impl Factors {
    pub(super) fn concrete(&self, w: &mut Working, f_ck: Term) -> Term {
        step!(w, f_cd: Stress = self.ec2_alpha_cc*f_ck/self.ec2_gamma_c, text!("Design strength of the concrete"), clause("3.1.6"))
    }
}

pub(super) fn steel(w: &mut Working, f_yk: Term, γ_s: Term) -> Term {
    step!(w, f_yd: Stress = f_yk/γ_s, text!("Design strength of the steel"), clause("3.2.7"))
}

pub(super) fn steel_modulus(w: &mut Working) -> Term {
    step!(w, E_s: Stress = given(200_000.0), text!("Steel modulus"), clause("3.2.7"))
}

pub(super) fn tensile_strength(w: &mut Working, f_ck: Term) -> Term {
    let label = text!("Mean tensile strength");
    if f_ck <= 50.0 {
        step!(w, f_ctm: Stress = si(0.3*f_ck^(2/3)), label, clause("3.1.2"))
    } else {
        step!(w, f_ctm: Stress = si(2.12*ln(1.8 + f_ck/10)), label, clause("3.1.2"))
    }
}

/// ε_c2, ε_cu2 and the parabola's exponent.
pub(super) fn parabola(w: &mut Working, f_ck: Term) -> [Term; 3] {
    let [peak, ultimate, power] = if f_ck <= 50.0 {
        [0.002, 0.0035, 2.0].map(|number| Term::ONE.valued(number))
    } else {
        let r = part!(w, Number = ((90 - f_ck) / 100) ^ 4);
        let ultimate = part!(w, Number = (2.6 + 35 * r) / 1000);
        [
            part!(w, Number = min(ultimate, (2 + 0.085 * (f_ck - 50) ^ 0.53) / 1000)),
            ultimate,
            part!(w, Number = 1.4 + 23.4 * r),
        ]
    };
    steps! { w,
        ε_c2: Number = si(peak), text!("Strain at the peak stress"), clause("3.1.7");
        ε_cu2: Number = si(ultimate), text!("Ultimate strain"), clause("3.1.7");
        n: Number = si(power), text!("Exponent of the parabola"), clause("3.1.7");
    }
    [ε_c2, ε_cu2, n]
}
