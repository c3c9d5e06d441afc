//! Stirrups and cracks under repeated load (sections 5.1, 5.4 and 6.7).

use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, step, steps};
use crate::models::section::{Face, Section};
use crate::models::sources::ueda_section;
use crate::text;
use crate::units::KGF_PER_CM2;

/// The stirrup stress above which some beams failed in shear (Fig. 5.3).
pub(crate) const SHEAR_FATIGUE_POSSIBLE: f64 = 1500.0 * KGF_PER_CM2;

/// The stirrup stress from which they are expected to.
pub(crate) const SHEAR_FATIGUE_EXPECTED: f64 = 2000.0 * KGF_PER_CM2;

/// The stress at which the doubled stirrups of series II carry the shear at flexural failure (section 3.1).
pub(crate) const DOUBLED_STIRRUP_STRESS: f64 = 1800.0 * KGF_PER_CM2;

/// The stress in stirrups, if there are any, that carry all of the shear V, with the lesser effective depth.
pub(crate) fn stirrup_stress(w: &mut Working, section: &Section, V: Term) -> Option<Term> {
    let ([a_w, s], n_w) = (section.web.set?, section.web.legs);
    let (d_top, d_bot) = (section.top.effective_depth, section.bottom.effective_depth);
    Some(step!(w, σ_w: Stress = V*s/(n_w*a_w*7*min(d_top, d_bot)/8), text!("Stirrup stress"), ueda_section("5.1")))
}

/// The width of a flexural crack at the bar stress σ, with 150e-6 for shrinkage and creep.
pub(crate) fn crack_width(w: &mut Working, section: &Section, face: &Face, σ: Term) -> Term {
    let (c, σ_B, E_s) = (face.outer.cover, section.concrete_strength, section.steel_modulus);
    let (d_b, d_w) = (face.outer.diameter, section.web.diameter);
    steps! { w,
        c_s: Length = section.pitch(w, &face.outer), text!("Pitch of the bars");
        n_l: Number = given(face.layers().count() as f64), text!("Layers of bars");
        w_r: Opening = si(1.1*(15/(σ_B + 20) + 0.7)*5*(n_l + 2)/(7*n_l + 8)*(4*(c + d_w) + 0.7*(c_s - d_b))*(σ/E_s + 150e-6)),
            text!("Static crack width"),
            text!("JSCE's formula, in place of those of Okamura and PHRI, which the paper does not print"), Ours;
    }
    w_r
}
