//! A column with spandrel walls, alone or in one of the paper's frames.

mod checks;
mod column;
mod curve;
mod drawing;
mod frame;
mod inputs;
mod notes;
mod plots;
mod results;
mod setup;

use super::Definition;
use super::common::ductility;
use super::common::durability;
use super::common::fit::turned;
use crate::codes::{self, Design, Role};
use crate::{Assessment, InputError, Member, Request, text};
use frame::Frame;
use inputs::Inputs;
use setup::Setup;

/// Safe without its wall, and fails in shear with it.
const EXAMPLE: &[(&str, &str)] = &[
    ("wall_thickness", "150"),
    ("wall_height", "1200"),
    ("wall_bar_ratio", "0.25"),
    ("wall_bar_yield", "295"),
    ("stirrups", "4-D13@100"),
    ("required_drift", "2"),
    ("overstrength", "1.2"),
    ("cover", "40"),
    ("width", "600"),
    ("depth", "600"),
    ("clear_height", "3000"),
    ("face_bars", "4-D22"),
    ("side_bars", "2-D22"),
    ("axial_force", "1200"),
    ("concrete_strength", "27"),
    ("bar_yield", "345"),
    ("stirrup_yield", "295"),
];

pub(super) fn definition() -> Definition {
    Definition {
        key: "spandrel-column",
        label: text!("Column with spandrel walls"),
        inputs: durability::declarations(&Inputs::declarations(), &codes::declarations(Role::WalledColumn)),
        outputs: [results::outputs(), ductility::outputs(), durability::outputs()].concat(),
        example: EXAMPLE,
        assess,
        is_quick: |_, _| true,
    }
}

fn assess(member: &Member, request: &Request, assessment: &mut Assessment) -> Result<(), InputError> {
    let setup = Setup::new(&mut assessment.working, Inputs::read(member)?)?;
    let frame = Frame::new(&mut assessment.working, &setup, setup.inputs.walling())?;
    results::record(&frame, assessment);
    checks::record(&frame, assessment);
    notes::write(&frame, assessment);
    let mut sections = vec![setup.section];
    if codes::is_chosen(member) {
        sections.push(assessment.working.scoped("y", |w| turned(w, &setup.section, None))?);
    }
    let design =
        Design::column(Role::WalledColumn, &sections, setup.inputs.clear_height, setup.inputs.axial_force, &[]);
    codes::assess(member, &design, request, assessment)?;
    if request.plots {
        assessment.plots.extend([curve::load_drift(&frame), plots::hinge_search(&frame)]);
        assessment.plots.extend([plots::wall_thickness(&frame, member), plots::shear_span(&frame)]);
    }
    if request.drawings {
        assessment.drawings.extend([drawing::elevation(&frame), drawing::section(&frame)]);
    }
    durability::assess(member, &[setup.section], request, assessment)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::testing::{assess_traceably, seeded, varied};
    use crate::{Kind, Request};

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn every_layout_is_traceable(
            member in varied(Kind::SpandrelColumn, 12, false),
            layout in prop::sample::select(&["column", "A", "B", "C", "D", "E", "F", "G"]),
        ) {
            let member = member.with(&[("layout", layout)]).unwrap();
            match member.assess(&Request::default()) {
                Ok(_) => drop(assess_traceably(&member)),
                Err(error) => prop_assert!(!error.inputs.is_empty(), "{error}"),
            }
        }
    }
}
