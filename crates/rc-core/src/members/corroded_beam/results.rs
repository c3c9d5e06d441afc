//! The results and the checks.

use super::capacity::Capacities;
use super::failure::Failure;
use super::inputs::Inputs;
use crate::assessment::Standing::{Inferred, OneSource, Ours, Unvalidated};
use crate::assessment::{Output, check, step};
use crate::members::common::durability;
use crate::units::Dimension::{Area, Force, Moment, Percent, Stress, Time};
use crate::{Assessment, text};

pub(super) fn outputs() -> Vec<Output> {
    let own = vec![
        Output::number("diagonal_tension_capacity", "V_c", Force, text!("Diagonal tension capacity")).headline(),
        Output::number("arch_capacity", "V_arch", Force, text!("Arch capacity")),
        Output::number("arch_bond", "τ_arch", Stress, text!("Bond that the arch needs")),
        Output::number("anchorage_capacity", "V_cor", Force, text!("Capacity with a corroded anchorage"))
            .standing(Inferred),
        Output::number("flexural_shear", "V_f", Force, text!("Shear at flexural failure")).standing(Ours),
        Output::number("expected_capacity", "V_exp", Force, text!("Expected capacity")).headline().standing(Ours),
        Output::number("design_capacity", "V_des", Force, text!("Design capacity")).standing(Ours),
        Output::word("failure_mode", text!("Likely failure")).standing(Ours),
        Output::number("support_bar_force", "T", Force, text!("Bar force at the support")),
        Output::number("top_edge_index", "A_top", Area, text!("Bar force over tensile strength")),
        Output::number("moment_capacity", "M_u", Moment, text!("Remaining flexural strength")).standing(Ours),
        Output::number("stirrup_share", "V_st", Force, text!("Stirrups' share")).standing(OneSource),
        Output::number("web_capacity", "V_w", Force, text!("Web crushing capacity")).standing(OneSource),
        Output::number("truss_capacity", "V_t", Force, text!("Truss capacity")),
        Output::number("strut_capacity", "V_str", Force, text!("Strut capacity")).standing(OneSource),
        Output::number("bar_loss", "m", Percent, text!("Bars' loss at this age")).standing(Ours),
        Output::number("stirrup_loss", "m_w", Percent, text!("Stirrups' loss at this age")).standing(Ours),
        Output::number("years_to_failure", "t_f", Time, text!("Years to failure")).headline().standing(Unvalidated),
        Output::number("remaining_safe_life", "t_safe", Time, text!("Years left until failure")).standing(Unvalidated),
    ];
    [own, durability::outputs()].concat()
}

pub(super) fn record(beam: &Inputs, capacities: &Capacities, failure: Failure, assessment: &mut Assessment) {
    let Capacities { shear, web, flexure, .. } = *capacities;
    assessment.set("diagonal_tension_capacity", web.map_or(shear.diagonal_tension, |web| web.concrete));
    assessment.set("arch_capacity", shear.arch);
    assessment.set("arch_bond", shear.arch_bond);
    assessment.set("anchorage_capacity", shear.anchorage);
    assessment.set("flexural_shear", flexure.shear);
    assessment.set("expected_capacity", capacities.expected);
    assessment.set("design_capacity", capacities.design);
    assessment.set_word("failure_mode", failure);
    assessment.set("support_bar_force", capacities.tie.map(|tie| tie[0]));
    assessment.set("top_edge_index", capacities.tie.map(|tie| tie[1]));
    assessment.set("moment_capacity", flexure.moment);
    assessment.set("stirrup_share", web.map(|web| web.stirrups));
    assessment.set("web_capacity", web.map(|web| web.crushing));
    assessment.set("truss_capacity", web.map(|web| web.truss));
    assessment.set("strut_capacity", web.map(|web| web.strut));

    let Some(demand) = beam.shear_demand else { return };
    let source = match web {
        Some(_) => text!("The stronger of the truss and the strut at these mass losses, over the member factor"),
        None => text!("The lesser of V_c and the shear capacity at this mass loss, over the member factor"),
    };
    let shear = check("shear", text!("Shear"), demand, capacities.design_shear, source);
    let source = text!("The remaining bars under the load, over the member factor");
    let flexure = check("flexure", text!("Flexure"), demand, capacities.design_flexure, source);
    // Stirrups that a crack can miss are harmless as long as the concrete needs no help.
    let sparse =
        web.filter(|web| web.spacing > beam.effective_depth / 1.15 && demand > web.concrete / beam.member_factor);
    let spacing = sparse.map(|web| {
        let z = step!(assessment.working, z: Length = beam.effective_depth/1.15, text!("Lever arm"));
        let source = text!("A 45° crack can pass between stirrups that are further apart than the lever arm");
        check("stirrup_spacing", text!("Stirrup spacing"), web.spacing, z, source)
    });
    assessment.checks.extend([shear, flexure].into_iter().chain(spacing).map(|check| check.standing(Ours)));
}
