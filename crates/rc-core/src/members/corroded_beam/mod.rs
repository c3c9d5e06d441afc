//! A simply supported beam whose bars and stirrups have corroded, or will.

mod ageing;
mod capacity;
mod elevation;
mod failure;
mod inputs;
mod notes;
mod plots;
mod results;
mod stirrup_notes;

use super::Definition;
use super::common::durability::{self, drawing::close_up};
use crate::assessment::NoteKind;
use crate::input::Input;
use crate::{Assessment, InputError, Member, Request, text};
use ageing::Ageing;
use capacity::Capacities;
use failure::Failure;
use inputs::Inputs;

pub(super) fn definition() -> Definition {
    Definition {
        key: "corroded-beam",
        label: text!("Corroded beam"),
        inputs: declarations(),
        outputs: results::outputs(),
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

/// The environment stands near the losses that it drives, before the geometry.
fn declarations() -> Vec<Input> {
    let inputs = Inputs::declarations();
    let (before, after) = inputs.split_at(inputs.iter().take_while(|input| input.key != "width").count());
    durability::declarations(before, after)
}

fn assess(member: &Member, request: &Request, assessment: &mut Assessment) -> Result<(), InputError> {
    let typed = Inputs::of(member)?;
    let ageing = Ageing::record(member, &typed, assessment)?;
    let beam = ageing::at_design_life(&typed, ageing.as_ref(), assessment);
    let bond_is_preset = member.given("anchorage_bond").is_none();
    let capacities = Capacities::of(&mut assessment.working, &beam, bond_is_preset);
    let failure = Failure::likely(&beam, &capacities);
    results::record(&beam, &capacities, failure, assessment);
    let years_to_failure = ageing.as_ref().and_then(|ageing| ageing.record_failure(&capacities, assessment));

    let has_rust = beam.losses() != [0.0; 2];
    assessment.omit([
        (beam.shear_demand.is_none(), text!("any demand")),
        (has_rust, text!("pitting")),
        (has_rust && ageing.is_none(), text!("further corrosion")),
        (!beam.is_corroded() || beam.stirrups.is_some(), text!("anchorage")),
        (failure == Failure::Strut, text!("bearing")),
        (true, text!("fatigue")),
        (true, text!("crack width")),
        (true, text!("deflection")),
    ]);
    notes::write(&beam, &capacities, bond_is_preset, assessment);
    if ageing.is_some() {
        notes::cover(&beam, inputs::depth_to_bars(member), assessment);
    } else if beam.cover.or(beam.depth).is_some() && member.given("effective_depth").is_some() {
        let words = text!("With the effective depth given and no environment, the depth and the cover are only drawn.");
        assessment.note(NoteKind::Cap, &["cover", "depth"], words);
    }
    if let Some(evidence) = failure.evidence(&beam) {
        assessment.note(NoteKind::Remark, &[], evidence);
    }

    if request.plots {
        let losses_are_tied = ageing.is_none() && member.given("stirrup_mass_loss").is_none();
        assessment.plots = ageing.iter().flat_map(|ageing| ageing.plots(&capacities, years_to_failure)).collect();
        assessment.plots.extend(plots::all(&beam, &capacities, losses_are_tied));
    }
    if request.drawings {
        let forecast = ageing.as_ref().map(|ageing| &ageing.forecast);
        assessment.drawings.push(elevation::draw(&beam, failure));
        assessment.drawings.extend(beam.cage().map(|cage| close_up(cage, beam.losses(), forecast)));
    }
    Ok(())
}
