//! The capacities of one beam, and which of them it can be expected to reach.

use super::inputs::{Inputs, SpanBond};
use crate::assessment::Standing::{Inferred, Ours, Printed};
use crate::assessment::{Term, Working, steps};
use crate::models::corroded_stirrups::WebShear;
use crate::models::corrosion::{Flexure, Shear, ShearSpan, capacity_at_loss};
use crate::text;

pub(super) struct Capacities {
    /// The paper's model, which knows no stirrups.
    pub shear: Shear,
    pub web: Option<WebShear>,
    pub flexure: Flexure,
    pub flexure_governs: bool,
    pub expected: Term,
    pub design_shear: Term,
    pub design_flexure: Term,
    pub design: Term,
    /// At the expected capacity, if the beam is an arch.
    pub tie: Option<[Term; 2]>,
}

impl Capacities {
    /// Without any steps, for curves and searches.
    pub fn silent(beam: &Inputs) -> Self {
        Self::of(&mut Working::silent(), beam, false)
    }

    pub fn of(w: &mut Working, beam: &Inputs, bond_is_preset: bool) -> Self {
        let Inputs { width, effective_depth, concrete_strength, mass_loss: C, member_factor: γ_b, .. } = *beam;
        let span = ShearSpan { width, effective_depth, length: beam.shear_span, concrete_strength };
        let (anchorage, bond) =
            ([beam.anchorage_length, beam.anchorage_bond], if bond_is_preset { Inferred } else { Printed });
        let shear = span.shear(w, beam.bars, anchorage, bond, beam.stirrups.is_some());
        let flexure = span.flexure(w, shear.nominal_area, C, beam.bar_yield);
        let web = beam.web().map(|web| web.shear(w, &span, flexure.remaining_area));
        let [V_s, V_sd] = if let Some(WebShear { truss: V_t, strut: V_str, .. }) = web {
            steps! { w,
                V_s: Force = max(V_t, 1.2*V_str),
                    text!("Shear capacity at this mass loss"), text!("The stronger mechanism. The 1.2 is fitted to tests"), Ours;
                V_sd: Force = max(V_t, V_str)/γ_b, text!("Design capacity in shear"), Ours;
            }
            [V_s, V_sd]
        } else {
            let sound = if beam.span_bond == SpanBond::Bonded { shear.diagonal_tension } else { shear.arch };
            let V_s = capacity_at_loss(w, sound, shear.anchorage, C);
            steps! { w,
                V_sd: Force = min(shear.diagonal_tension, V_s)/γ_b,
                    text!("Design capacity in shear"), text!("No credit for arch action, which corrosion may not deliver"), Ours;
            }
            [V_s, V_sd]
        };
        steps! { w,
            V_exp: Force = min(V_s, flexure.shear),
                text!("Expected capacity"), text!("Shear or flexure, whichever comes first"), Ours;
            V_fd: Force = flexure.shear/γ_b, text!("Design capacity in flexure"), Ours;
            V_des: Force = min(V_sd, V_fd), text!("Design capacity"), Ours;
        }
        Self {
            shear,
            web,
            flexure,
            flexure_governs: flexure.shear < V_s,
            expected: V_exp,
            design_shear: V_sd,
            design_flexure: V_fd,
            design: V_des,
            tie: (beam.is_arch() && web.is_none()).then(|| span.tie(w, V_exp)),
        }
    }
}
