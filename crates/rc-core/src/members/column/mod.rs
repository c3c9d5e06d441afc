//! A column in double curvature, checked in both directions. Symbols end in `x` or `y`.

mod drawing;
mod inputs;
mod results;

use super::Definition;
use super::beam::analysis::Beam;
use super::beam::hinges::Hinges;
use super::beam::setting::Setting;
use super::beam::{notes, plots, slip_plots};
use super::common::ductility::{self, Swaying};
use super::common::durability;
use super::common::fit::{check_fit, turned};
use super::common::loads::AxialForces;
use crate::assessment::plot::Plot;
use crate::codes::{self, Design, Role};
use crate::models::section::Section;
use crate::{Assessment, InputError, Member, Request, text};
use inputs::{Advanced, Inputs};

/// Passes in both directions.
const EXAMPLE: &[(&str, &str)] = &[
    ("stirrups", "4-D13@100"),
    ("cover", "40"),
    ("required_drift", "2"),
    ("overstrength", "1.2"),
    ("axial_force", "1200"),
    ("width", "600"),
    ("depth", "700"),
    ("clear_height", "2800"),
    ("face_bars", "4-D22"),
    ("side_bars", "2-D22"),
    ("concrete_strength", "27"),
    ("bar_yield", "345"),
    ("stirrup_yield", "295"),
    ("bond_length", "400"),
];

pub(super) fn definition() -> Definition {
    Definition {
        key: "column",
        label: text!("Column"),
        inputs: durability::declarations(
            &Inputs::declarations(),
            &[codes::declarations(Role::Column), ductility::declarations(true), Advanced::declarations()].concat(),
        ),
        outputs: [results::outputs(), ductility::outputs(), codes::outputs(Role::Column), durability::outputs()]
            .concat(),
        example: EXAMPLE,
        assess,
        is_quick: |member, _| ductility::is_quick(member) && codes::is_quick(member),
    }
}

fn assess(member: &Member, request: &Request, assessment: &mut Assessment) -> Result<(), InputError> {
    let (inputs, advanced, rows) = (Inputs::read(member)?, Advanced::read(member)?, codes::forces(member));
    let (w, outline) = (&mut assessment.working, inputs.outline(&advanced));
    let x = w.scoped("x", |w| Section::symmetric(w, outline, ("face_bars", inputs.face_bars)));
    check_fit(&x)?;
    let y = w.scoped("y", |w| turned(w, &x, inputs.legs_y))?;
    let axial_forces = AxialForces::new(inputs.axial_force, &rows);
    let mut direction = |scope: &str, section: Section| {
        w.scoped(scope, |w| {
            let setting = Setting {
                length: inputs.clear_height,
                length_key: "clear_height",
                axial_force: axial_forces.strongest(w, &section),
                axial_extremes: [axial_forces.least(), axial_forces.greatest()],
                required_drift: inputs.required_drift,
                overstrength: inputs.overstrength,
                gravity_shear: None,
                top_cast: false,
                slip_law: advanced.slip_law,
                bond_length: advanced.bond_length,
                concrete_tensile_strength: advanced.concrete_tensile_strength,
                concrete_modulus: advanced.concrete_modulus,
            };
            setting.check_length(&section, setting.length)?;
            let hinges = Hinges::of_column(w, &section, &setting)?;
            Ok(Beam::new(w, section, setting, hinges))
        })
    };
    let directions: [Beam; 2] = [direction("x", x)?, direction("y", y)?];
    let governing = results::record(&directions, assessment);
    axial_forces.check_limits(assessment, &x);
    directions.iter().for_each(|direction| notes::write(direction, assessment));
    let column = &directions[governing];
    if request.plots {
        let probe = slip_plots::probe(column, request.probe);
        let mut own =
            vec![slip_plots::tau_slip(column, &probe), plots::load_drift(column, &[]), plots::moment_curvature(column)];
        own.extend(slip_plots::distributions(column, &probe));
        let name = |plot: Plot| Plot { title: codes::in_direction(plot.title, Some(governing)), ..plot };
        assessment.plots.extend(own.into_iter().map(name));
    }
    if request.drawings {
        assessment.drawings.extend([drawing::section(&directions, governing), drawing::elevation(&directions[0])]);
    }
    ductility::assess(member, &directions.each_ref().map(Swaying::uniform), governing, request, assessment)?;
    let has_hinge = inputs.required_drift > 0.0;
    let sections = [x, y];
    let design = Design::column(Role::Column, &sections, inputs.clear_height, inputs.axial_force, &rows);
    codes::assess(member, &design, request, assessment)?;
    durability::assess(member, &[x], request, assessment)?;
    assessment.omit([(!has_hinge, text!("ductility")), (true, text!("slenderness")), (true, text!("the joints"))]);
    assessment.lead_plots_with(&[
        "measured_loops",
        "tau_slip",
        "load_drift",
        "cover_trade_off",
        "interaction",
        "interaction_y",
        "moment_diagram",
        "shear_diagram",
        "cyclic_loops",
    ]);
    Ok(())
}
