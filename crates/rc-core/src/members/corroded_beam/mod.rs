//! A simply supported beam without stirrups whose hooked or straight bars have corroded.

mod capacity;
mod elevation;
mod failure;
mod inputs;
mod notes;
mod plots;

use super::Definition;
use crate::assessment::{NoteKind, Output, Standing, check};
use crate::units::Dimension::{Area, Force, Stress};
use crate::{Assessment, InputError, Member, Request, text};
use capacity::Capacities;
use failure::Failure;
use inputs::Inputs;

pub(super) fn definition() -> Definition {
    Definition {
        key: "corroded-beam",
        label: text!("Corroded beam"),
        inputs: Inputs::declarations(),
        outputs: outputs(),
        // Specimen H(3.19)-d180-10, which failed at 45 kN.
        example: &[
            ("width", "200"),
            ("effective_depth", "180"),
            ("shear_span", "575"),
            ("bars", "2-D19"),
            ("bar_yield", "685"),
            ("concrete_strength", "24"),
            ("mass_loss", "9.1"),
            ("shear_demand", "30"),
        ],
        assess,
        is_quick: |_, _| true,
    }
}

fn outputs() -> Vec<Output> {
    use Standing::{Inferred, Ours};
    vec![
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
    ]
}

fn assess(member: &Member, request: &Request, assessment: &mut Assessment) -> Result<(), InputError> {
    let beam = Inputs::read(member)?;
    beam.refuse_impossible()?;
    let bond_is_preset = member.given("anchorage_bond").is_none();
    let capacities = Capacities::of(&mut assessment.working, &beam, bond_is_preset);
    let failure = Failure::likely(&beam, &capacities);

    assessment.set("diagonal_tension_capacity", capacities.shear.diagonal_tension);
    assessment.set("arch_capacity", capacities.shear.arch);
    assessment.set("arch_bond", capacities.shear.arch_bond);
    assessment.set("anchorage_capacity", capacities.shear.anchorage);
    assessment.set("flexural_shear", capacities.flexural);
    assessment.set("expected_capacity", capacities.expected);
    assessment.set("design_capacity", capacities.design);
    assessment.set_word("failure_mode", failure);
    assessment.set("support_bar_force", capacities.tie.map(|tie| tie[0]));
    assessment.set("top_edge_index", capacities.tie.map(|tie| tie[1]));
    if let Some(demand) = beam.shear_demand {
        let source = text!("The lesser of V_c and the shear capacity at this mass loss, over the member factor");
        let shear = check("shear", text!("Shear"), demand, capacities.design_shear, source);
        let source = text!("The remaining bars under the load, over the member factor");
        let flexure = check("flexure", text!("Flexure"), demand, capacities.design_flexure, source);
        assessment.checks.extend([shear, flexure].map(|check| check.standing(Standing::Ours)));
    }
    assessment.omit([
        (beam.shear_demand.is_none(), text!("any demand")),
        (beam.is_corroded(), text!("pitting")),
        (beam.is_corroded(), text!("further corrosion")),
        (!beam.is_corroded(), text!("anchorage")),
        (true, text!("fatigue")),
        (true, text!("crack width")),
        (true, text!("deflection")),
    ]);
    notes::write(&beam, &capacities, bond_is_preset, assessment);
    assessment.note(NoteKind::Remark, &[], failure.evidence(&beam));

    if request.plots {
        assessment.plots = plots::all(&beam, &capacities);
    }
    if request.drawings {
        assessment.drawings.push(elevation::draw(&beam, failure));
    }
    Ok(())
}
