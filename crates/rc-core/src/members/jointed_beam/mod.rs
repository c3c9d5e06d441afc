//! A plain, notched beam with a vertical construction joint, compared with one cast whole.

mod analysis;
pub(crate) mod axes;
mod drawing;
mod inputs;
mod laws;
mod notes;
mod plots;
mod surface;

pub(crate) use analysis::check_proportions;

use super::Definition;
use crate::assessment::{Output, Standing, check};
use crate::models::fracture::ligament::Ligament;
use crate::units::Dimension::{Force, Length, Moment, Number, Stress};
use crate::{Assessment, Cache, InputError, Member, Request, text};
use analysis::Analysis;
use inputs::Inputs;

pub(super) fn definition() -> Definition {
    Definition {
        key: "jointed-beam",
        label: text!("Jointed beam"),
        inputs: Inputs::declarations(),
        outputs: outputs(),
        example: &[("surface", "joint-sheet"), ("moment_demand", "0.09")],
        assess,
        is_quick,
    }
}

fn outputs() -> Vec<Output> {
    vec![
        Output::number("crack_height", "x", Length, text!("Crack height at peak")),
        Output::number("strength_ratio", "r_f", Number, text!("Strength ratio")).headline(),
        Output::number("fracture_energy_ratio", "r_G", Number, text!("Fracture energy ratio")).headline(),
        Output::number("flexural_strength", "f_b", Stress, text!("Flexural strength")),
        Output::number("cohesive_peak_load", "P_coh", Force, text!("Cohesive peak load"))
            .headline()
            .standing(Standing::Ours),
        Output::number("cohesive_flexural_strength", "f_b.coh", Stress, text!("Cohesive strength"))
            .standing(Standing::Ours),
        Output::number("moment_capacity", "M_ud", Moment, text!("Design moment capacity")).standing(Standing::Ours),
    ]
}

fn is_quick(member: &Member, cache: &Cache) -> bool {
    inputs::beam(member).is_none_or(|beam| check_proportions(&beam).is_err() || Ligament::is_cached(&beam, cache))
}

fn assess(member: &Member, request: &Request, assessment: &mut Assessment) -> Result<(), InputError> {
    let inputs = Inputs::read(member)?;
    let analysis = Analysis::new(&mut assessment.working, &inputs, &request.cache)?;
    if let Some(blocks) = &analysis.blocks {
        assessment.set("crack_height", blocks.joint.crack);
        assessment.set("strength_ratio", blocks.strength_ratio);
        assessment.set("fracture_energy_ratio", blocks.energy_ratio);
        assessment.set("flexural_strength", analysis.flexural_strength);
    }
    assessment.set("cohesive_peak_load", analysis.cohesive_load);
    assessment.set("cohesive_flexural_strength", analysis.cohesive_strength);
    assessment.set("moment_capacity", analysis.moment_capacity);
    if let Some(demand) = inputs.moment_demand {
        let source = text!("The lesser of the stress block's and the cohesive analysis's moments");
        let flexure = check("joint_flexure", text!("Flexure at the joint"), demand, analysis.moment_capacity, source);
        assessment.checks.push(flexure.standing(Standing::Ours));
    }
    assessment.omit([
        (inputs.moment_demand.is_none(), text!("any demand")),
        (true, text!("shear across the joint")),
        (true, text!("self-weight")),
        (true, text!("shrinkage")),
        (true, text!("fatigue")),
    ]);
    notes::write(member, &analysis, assessment);
    if request.plots {
        assessment.plots = plots::all(&analysis, request.probe, &request.cache);
    }
    if request.drawings {
        assessment.drawings = drawing::all(&analysis);
    }
    Ok(())
}
