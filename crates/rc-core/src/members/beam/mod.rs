//! A beam or plain column in double curvature: bond splitting, shear, load–drift and fatigue.

mod analysis;
mod bond;
mod drawing;
mod fatigue;
mod inputs;
mod notes;
mod plots;
mod results;
mod slip_plots;

use super::Definition;
use crate::assessment::Working;
use crate::models::section::Section;
use crate::{Assessment, InputError, Member, Request, text};
use analysis::Beam;
use inputs::{Advanced, Inputs};

/// Passes, with the bottom bars and the concrete inside the fatigue tests' range.
const EXAMPLE: &[(&str, &str)] = &[
    ("width", "400"),
    ("depth", "700"),
    ("clear_span", "3400"),
    ("cover", "40"),
    ("stirrups", "2-D10@100"),
    ("top_bars", "5-D25"),
    ("bottom_bars", "6-D19"),
    ("concrete_strength", "33"),
    ("bar_yield", "390"),
    ("stirrup_yield", "295"),
    ("required_drift", "2"),
    ("overstrength", "1.2"),
    ("bond_length", "380"),
];

pub(super) fn definition() -> Definition {
    Definition {
        key: "beam",
        label: text!("Beam"),
        inputs: [Inputs::declarations(), fatigue::declarations(), Advanced::declarations()].concat(),
        outputs: [results::outputs(), fatigue::outputs()].concat(),
        example: EXAMPLE,
        assess,
        is_quick: |member, _| fatigue::is_quick(member),
    }
}

/// The member's section and axial force.
pub(crate) fn loaded_section(member: &Member) -> Result<(Section, f64), InputError> {
    let inputs = Inputs::read(member)?;
    Ok((inputs.section(&mut Working::silent(), &Advanced::read(member)?)?, *inputs.axial_force))
}

fn assess(member: &Member, request: &Request, assessment: &mut Assessment) -> Result<(), InputError> {
    let beam = Beam::new(&mut assessment.working, Inputs::read(member)?, Advanced::read(member)?)?;
    results::record(&beam, assessment);
    notes::write(&beam, assessment);
    if request.plots {
        let probe = slip_plots::probe(&beam, request.probe);
        assessment.plots.extend([slip_plots::tau_slip(&beam, &probe), plots::load_drift(&beam)]);
        assessment.plots.push(plots::moment_curvature(&beam));
        assessment.plots.extend(slip_plots::distributions(&beam, &probe));
        assessment.plots.extend(plots::bond_formulas(&beam));
    }
    if request.drawings {
        assessment.drawings.push(drawing::section(&beam));
    }
    fatigue::assess(member, &beam.section, request, assessment)?;
    notes::omissions(&beam, assessment);
    const LEADING: [&str; 4] = ["tau_slip", "load_drift", "s_n", "fatigue_limits"];
    assessment.plots.sort_by_key(|plot| LEADING.iter().position(|key| *key == plot.key).unwrap_or(LEADING.len()));
    Ok(())
}
