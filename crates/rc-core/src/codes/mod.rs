//! Checks after design codes, each in its own folder. No standard was at hand, so none is a check of compliance.
//!
//! A new code is a folder and a line in [`CODES`].

mod aci;
mod aij;
mod common;
mod ec2;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use crate::assessment::NoteKind::{Assumption, Warning};
use crate::assessment::{Output, Standing, Term};
use crate::input::declare::{input, number, read};
use crate::input::{Field, Forces, Input, Position};
use crate::members::common::durability::inputs::is_exposed;
use crate::units::Dimension::Length;
use crate::{Assessment, InputError, Member, Request, Text, Value, text};
use common::Checker;
pub(crate) use common::{Design, Role, direction_name, in_direction};

/// More rows than this are checked in the background.
const QUICK_ROWS: usize = 60;

struct Code {
    key: &'static str,
    label: fn() -> Text,
    /// Its own inputs for such a member, which apply only while it is chosen.
    inputs: fn(Role) -> Vec<Input>,
    outputs: fn(Role) -> Vec<Output>,
    /// Whether it gives a straight anchorage length and limits a flange, which take inputs.
    has_anchorage_rule: bool,
    check: fn(&Member, &mut Checker<'_>) -> Result<(), InputError>,
}

const CODES: [Code; 3] = [aij::CODE, ec2::CODE, aci::CODE];

fn chosen(member: &Member) -> Option<&'static Code> {
    let Some(Value::Choice(key)) = member.given("code") else { return None };
    CODES.iter().find(|code| code.key == *key)
}

pub(crate) fn is_chosen(member: &Member) -> bool {
    chosen(member).is_some()
}

pub(crate) fn declarations(role: Role) -> Vec<Input> {
    let codes = std::iter::once(("none", text!("None"))).chain(CODES.iter().map(|code| (code.key, (code.label)())));
    let help = text!(
        "The code after which the member is checked too. Its formulas come from secondary sources, and show no compliance."
    );
    let mut inputs =
        vec![("code", input(Field::Choice(codes.collect()), text!("Code"), help).default_value(Value::Choice("none")))];
    if role != Role::WalledColumn {
        let help = text!(
            "Rows of case / position / N / M / V. The cases are long, seismic (added to long with either sign) and ultimate. Compression and sagging are positive."
        );
        let directions = if role == Role::Column { 2 } else { 1 };
        inputs.push(("forces", input(Field::Forces(directions), text!("Forces"), help).optional(text!("none"))));
    }
    let help = text!("The greatest size of the aggregate, which must pass between the bars.");
    let aggregate = number("d_g", Length, 1.0..=200.0, 10.0..=40.0, text!("Aggregate size"), help);
    inputs.push(("aggregate_size", aggregate.default(20.0).standing(Standing::Ours).when(is_chosen)));
    let common = inputs.into_iter().map(|(key, input)| input.placed(key, group()));
    common.chain(CODES.iter().flat_map(|code| (code.inputs)(role))).chain(common::declarations(role)).collect()
}

pub(crate) fn outputs(role: Role) -> Vec<Output> {
    CODES.iter().flat_map(|code| (code.outputs)(role)).collect()
}

fn group() -> Text {
    text!("Design code")
}

pub(crate) fn forces(member: &Member) -> Arc<Vec<Forces>> {
    if let Some(Value::Forces(rows)) = member.given("forces") { Arc::clone(rows) } else { Arc::default() }
}

pub(crate) fn is_quick(member: &Member) -> bool {
    forces(member).len() <= QUICK_ROWS
}

/// Called after the papers' steps are written, whose terms it uses.
pub(crate) fn assess(
    member: &Member,
    design: &Design<'_>,
    request: &Request,
    assessment: &mut Assessment,
) -> Result<(), InputError> {
    let Some(code) = chosen(member) else {
        if !design.rows.is_empty() {
            let words = text!("Forces are given, but no code is chosen, so the member is not checked for them.");
            assessment.note(Warning, &["code", "forces"], words);
        }
        assessment.omit([
            (true, text!("bending under design forces")),
            (!is_exposed(member), text!("cover and detailing")),
            (is_exposed(member), text!("detailing")),
            (true, text!("anchorage")),
        ]);
        return Ok(());
    };
    let aggregate: Term = read(member, "aggregate_size")?;
    note_positions(design, assessment);
    assessment.omit([(design.role == Role::WalledColumn, text!("bending under design forces"))]);
    let mut checker = Checker::new(design, aggregate, request.plots, assessment);
    (code.check)(member, &mut checker)?;
    let has_anchorage = assessment.checks.iter().any(|check| check.key.ends_with("anchorage"));
    assessment.omit([(!has_anchorage, text!("anchorage")), (true, text!("torsion")), (true, text!("laps and hooks"))]);
    Ok(())
}

fn note_positions(design: &Design<'_>, assessment: &mut Assessment) {
    // A column's moments are greatest at its ends, and a cantilever's at its support.
    let needed: &[Position] = match design.role {
        _ if design.rows.is_empty() => &[],
        Role::Beam if design.is_cantilever && design.sections.len() == 1 => &[Position::Start],
        Role::Beam => Position::ALL,
        _ => &[Position::Start, Position::End],
    };
    for position in needed.iter().filter(|position| design.rows.iter().all(|row| row.position != **position)) {
        let words = text!(
            "No forces are given at this position, so it is not checked for them: {position}.",
            position = position.label()
        );
        assessment.note(Warning, &["forces"], words);
    }
    if !design.rows.is_empty() && design.rows.iter().all(|row| row.values == [0.0; 5]) {
        assessment.note(Warning, &["forces"], text!("Every force is zero, so the checks of strength show nothing."));
    }
    if design.role == Role::Beam && design.axial_force != 0.0 {
        let words = text!(
            "The code's rules for a beam are applied, with the rows' own axial forces. For a column's rules, add a column."
        );
        assessment.note(Assumption, &["axial_force", "code"], words);
    } else if design.axial_force != 0.0 && !design.rows.is_empty() {
        let words =
            text!("The code's checks take the rows' own axial forces. The papers' checks take this one as well.");
        assessment.note(Assumption, &["axial_force", "forces"], words);
    }
}
