//! A beam or plain column in double curvature: bond splitting, shear, load–drift and fatigue.

pub(super) mod analysis;
mod bond;
mod drawing;
mod fatigue;
pub(super) mod hinges;
mod inputs;
mod layout;
pub(super) mod notes;
pub(super) mod plots;
mod results;
pub(super) mod setting;
pub(super) mod slip_plots;
mod span;

use super::Definition;
use super::common::ductility;
use super::common::durability;
use super::common::loads::{AxialForces, long_term_shear};
use crate::assessment::Standing::Ours;
use crate::assessment::{NoteKind, Working, step};
use crate::codes::{self, Design, Role};
use crate::models::section::Section;
use crate::{Assessment, InputError, Member, Request, text};
use inputs::{Advanced, Inputs};
use layout::{Built, Layout, Support};
use setting::Setting;
use span::Span;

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
        inputs: durability::declarations(
            &Inputs::declarations(),
            &[
                codes::declarations(Role::Beam),
                layout::declarations(),
                Built::declarations(),
                fatigue::declarations(),
                ductility::declarations(false),
                Advanced::declarations(),
            ]
            .concat(),
        ),
        outputs: [
            results::outputs(),
            ductility::outputs(),
            fatigue::outputs(),
            codes::outputs(Role::Beam),
            durability::outputs(),
        ]
        .concat(),
        example: EXAMPLE,
        assess,
        is_quick: |member, _| fatigue::is_quick(member) && ductility::is_quick(member) && codes::is_quick(member),
    }
}

/// The member's section at its start, and its axial force.
pub(crate) fn loaded_section(member: &Member) -> Result<(Section, f64), InputError> {
    let inputs = Inputs::read(member)?;
    let layout = Layout::new(&mut Working::silent(), member, &inputs, &Advanced::read(member)?, &Built::read(member)?)?;
    Ok((layout.sections[0], *inputs.axial_force))
}

fn assess(member: &Member, request: &Request, assessment: &mut Assessment) -> Result<(), InputError> {
    let (inputs, advanced, built) = (Inputs::read(member)?, Advanced::read(member)?, Built::read(member)?);
    let (w, rows) = (&mut assessment.working, codes::forces(member));
    let layout = Layout::new(w, member, &inputs, &advanced, &built)?;
    let (axial_forces, cantilever) = (
        AxialForces::new(inputs.axial_force, &rows),
        (built.support == Support::Cantilever).then_some(inputs.clear_span),
    );
    let setting = Setting {
        length: cantilever
            .map_or(inputs.clear_span, |L| step!(w, L_e: Length = 2*L, text!("Length in double curvature"), Ours)),
        length_key: "clear_span",
        axial_force: axial_forces.strongest(w, &layout.sections[0]),
        axial_extremes: [axial_forces.least(), axial_forces.greatest()],
        required_drift: inputs.required_drift,
        overstrength: inputs.overstrength,
        gravity_shear: inputs.gravity_shear.or_else(|| long_term_shear(w, &rows)),
        top_cast: advanced.top_cast,
        slip_law: advanced.slip_law,
        bond_length: advanced.bond_length,
        concrete_tensile_strength: advanced.concrete_tensile_strength,
        concrete_modulus: advanced.concrete_modulus,
    };
    let span = Span::new(w, &layout, setting, cantilever)?;
    let beam = &span.beam;
    results::record(&span, &layout, cantilever, assessment);
    axial_forces.check_limits(assessment, &beam.section);
    notes::write(beam, assessment);
    span.others.iter().for_each(|other| notes::note_section(assessment, &other.section, axial_forces.least()));
    if cantilever.is_some() {
        let words = text!("The papers' models take a cantilever as half of a member in double curvature.");
        assessment.note(NoteKind::Assumption, &["support"], words);
    }
    if request.plots {
        let probe = slip_plots::probe(beam, request.probe);
        assessment.plots.extend([slip_plots::tau_slip(beam, &probe), plots::load_drift(beam, &span.others)]);
        assessment.plots.push(plots::moment_curvature(beam));
        assessment.plots.extend(slip_plots::distributions(beam, &probe));
        assessment.plots.extend(plots::bond_formulas(beam));
    }
    if request.drawings {
        assessment.drawings = drawing::all(&span, &layout, *inputs.clear_span, cantilever.is_some());
    }
    ductility::assess(member, &[span.swaying(&layout, cantilever.is_some())], 0, request, assessment)?;
    fatigue::assess(member, &layout.sections, request, assessment)?;
    let design = Design {
        is_cantilever: cantilever.is_some(),
        gravity_shear: inputs.gravity_shear,
        top_cast: advanced.top_cast,
        layer_gap: Some(advanced.layer_gap),
        ..Design::beam(&layout.sections, layout.shapes, inputs.clear_span, inputs.axial_force, &rows)
    };
    codes::assess(member, &design, request, assessment)?;
    durability::assess(member, &layout.sections, request, assessment)?;
    assessment.omit([(layout.sections.len() > 1, text!("where bars are cut off"))]);
    notes::omissions(beam, assessment);
    let only_sways = inputs.required_drift > 0.0 && rows.is_empty() && !assessment.has_check("fatigue_damage");
    assessment.lead_plots_with(&[
        "measured_loops",
        "tau_slip",
        "load_drift",
        "cover_trade_off",
        if only_sways { "cyclic_loops" } else { "s_n" },
        "s_n",
        "moment_diagram",
        "shear_diagram",
        "interaction",
        "fatigue_limits",
        "cyclic_loops",
    ]);
    Ok(())
}
