//! The capacities of one beam, and which of them it can be expected to reach.

use super::inputs::{Inputs, SpanBond};
use crate::assessment::Standing::{Inferred, Ours, Printed};
use crate::assessment::{Term, Working, steps};
use crate::models::corrosion::{Shear, ShearSpan, capacity_at_loss};
use crate::text;

pub(super) struct Capacities {
    pub shear: Shear,
    pub flexural: Term,
    pub flexure_governs: bool,
    pub expected: Term,
    pub design_shear: Term,
    pub design_flexure: Term,
    pub design: Term,
    /// At the expected capacity, if the beam is an arch.
    pub tie: Option<[Term; 2]>,
}

impl Capacities {
    pub fn of(w: &mut Working, beam: &Inputs, bond_is_preset: bool) -> Self {
        let Inputs { width, effective_depth, concrete_strength, mass_loss: C, member_factor: γ_b, .. } = *beam;
        let span = ShearSpan { width, effective_depth, length: beam.shear_span, concrete_strength };
        let anchorage = [beam.anchorage_length, beam.anchorage_bond];
        let shear = span.shear(w, beam.bars, anchorage, if bond_is_preset { Inferred } else { Printed });
        let V_f = span.flexural_shear(w, shear.nominal_area, C, beam.bar_yield);
        let sound = if beam.span_bond == SpanBond::Bonded { shear.diagonal_tension } else { shear.arch };
        let V_s = capacity_at_loss(w, sound, shear.anchorage, C);
        steps! { w,
            V_exp: Force = min(V_s, V_f),
                text!("Expected capacity"), text!("Shear or flexure, whichever comes first"), Ours;
            V_sd: Force = min(shear.diagonal_tension, V_s)/γ_b,
                text!("Design capacity in shear"), text!("No credit for arch action, which corrosion may not deliver"), Ours;
            V_fd: Force = V_f/γ_b, text!("Design capacity in flexure"), Ours;
            V_des: Force = min(V_sd, V_fd), text!("Design capacity"), Ours;
        }
        let tie = beam.is_arch().then(|| span.tie(w, V_exp));
        Self {
            shear,
            flexural: V_f,
            flexure_governs: V_f < V_s,
            expected: V_exp,
            design_shear: V_sd,
            design_flexure: V_fd,
            design: V_des,
            tie,
        }
    }
}
