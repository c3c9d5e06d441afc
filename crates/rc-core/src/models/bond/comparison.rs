//! Earlier formulas for bond splitting strength, which Maeda's Table 3.16 compares. They read the outer layer.

use super::strength::Splitting;
use crate::assessment::Standing::{Inferred, Ours};
use crate::assessment::{Term, Working, part, steps};
use crate::models::section::{Layer, Section, Web};
use crate::models::sources::maeda_table;
use crate::text;

/// MPa in one psi.
const PSI: f64 = 0.006_894_757;

/// By Fujii and Morita, by the AIJ guidelines of 1990, and by Orangun, Jirsa and Breen over the bond length l_b.
pub(crate) fn strengths(
    w: &mut Working,
    section: &Section,
    bars: &Splitting,
    l_b: Term,
    is_top_cast: bool,
) -> [Term; 3] {
    let (b, c, σ_B, b_si) = (section.width, section.cover, section.concrete_strength, bars.side_index);
    let Web { diameter: d_w, legs: n_w, ratio: p_w, yield_strength: σ_wy, set } = section.web;
    let Layer { count: n_b, diameter: d_b, .. } = bars.layer;
    let casting = if is_top_cast { [1.0, 0.8, 1.3] } else { [1.22, 1.0, 1.0] };
    steps! { w,
        τ_FM: Stress = kgf(casting[0]*(0.307*b_si + 0.427 + min(0.87, 24.9*p_w*b/(n_b*d_b)))*sqrt(σ_B)),
            text!("Bond strength by Fujii and Morita"), maeda_table("3.16"), Inferred;
        N_s: Number = max(0, min(n_w, n_b) - 2), text!("Inner bars that a tie holds");
        N_u: Number = max(0, n_b - 2) - N_s, text!("Inner bars that no tie holds");
    }
    let ties =
        set.map_or(Term::ZERO, |[a_w, s]| part!(w, Number = (20 + 5 * N_u + 15 * N_s) / n_b * 2 * a_w / (s * d_b)));
    let face = if bars.layer.cover < c { part!(w, Length = bars.layer.cover + d_w) } else { Term::UNBOUNDED };
    let half_gap = if n_b > 1.0 {
        part!(w, Length = (b - 2 * (c + d_w) - bars.layer.breadth) / (2 * (n_b - 1)))
    } else {
        Term::UNBOUNDED
    };
    steps! { w,
        τ_AIJ: Stress = kgf(casting[1]*(0.4*b_si + 0.5 + ties)*sqrt(σ_B)),
            text!("Bond strength by AIJ 1990"), maeda_table("3.16"), Inferred;
        C_min: Length = min(c + d_w, face, half_gap), text!("Least cover or half spacing");
        τ_OJB: Stress = si((1.2 + 3*C_min/d_b + 50*d_b/l_b + p_w*b*σ_wy/(500*PSI*n_b*d_b))*sqrt(PSI*σ_B)/casting[2]),
            text!("Bond strength by Orangun"), text!("Orangun, Jirsa and Breen, converted from psi"), Ours;
    }
    [τ_FM, τ_AIJ, τ_OJB]
}
