//! After ACI 318-19, with its SI constants, for beams and tied columns.

mod bending;
mod detailing;
mod shear;

use super::common::detailing::{Anchorage, Floor};
use super::common::{Checker, Objection};
use super::{Code, Role};
use crate::assessment::NoteKind::Remark;
use crate::assessment::{Output, Standing};
use crate::input::LoadCase;
use crate::input::declare::{choice, choices, inputs};
use crate::members::common::durability::inputs::{self as durability, Environment};
use crate::members::common::durability::note_milder_class;
use crate::units::Dimension::Length;
use crate::{InputError, Member, Text, Value, text};

pub(super) const CODE: Code = Code {
    key: "aci",
    label: || text!("After ACI 318"),
    inputs: |_| Inputs::declarations(),
    outputs,
    has_anchorage_rule: true,
    check,
};

/// 80 ksi is 551.6 MPa.
const STRONGEST_STEEL: f64 = 552.0;

choices! {
    enum Exposure {
        Indoors = "indoors", text!("Indoors");
        Weather = "weather", text!("In weather, or against soil");
        Ground = "ground", text!("Cast on the ground");
    }
}

inputs! {
    struct Inputs {
        durability::group() => {
            aci_exposure: Exposure = choice(Some(Exposure::Indoors), text!("Code's class"),
                text!("Sets the least cover: from 40 mm indoors to 75 mm on the ground. Unless you set it, it follows the environment."))
                .following(implied_exposure)
                .standing(Standing::Ours).when(|member| member.given("code") == Some(&Value::Choice(CODE.key))),
        }
    }
}

fn implied_exposure(member: &Member) -> Option<Value> {
    Environment::class(member, ["indoors", "weather", "weather", "weather"])
}

fn outputs(_: Role) -> Vec<Output> {
    vec![Output::number("aci_development_length", "l_d", Length, text!("ACI development length"))]
}

fn clause(number: &str) -> Text {
    text!("After ACI 318-19, {number}", number = number)
}

fn check(member: &Member, checker: &mut Checker<'_>) -> Result<(), InputError> {
    let (design, section) = (checker.design, &checker.design.sections[0]);
    if design.role != Role::WalledColumn {
        let outside = |input, what, value, range| Objection::outside("ACI", input, what, value, range);
        let scope = outside("concrete_strength", text!("Concrete strength"), section.concrete_strength, [17.0, 300.0])
            .or_else(|| outside("bar_yield", text!("Bar yield"), section.bar_yield, [0.0, STRONGEST_STEEL]));
        let ties = section
            .stirrup_yield
            .and_then(|strength| outside("stirrup_yield", text!("Stirrup yield"), strength, [0.0, STRONGEST_STEEL]));
        checker.expect_cases(
            &[(LoadCase::Ultimate, text!("bending and shear under design forces"))],
            &[LoadCase::Seismic],
        );
        if design.has(LoadCase::Long) {
            checker.assessment.note(
                Remark,
                &["forces"],
                text!("The ACI checks do not use the long-term rows. The papers' checks do."),
            );
        }
        bending::check(checker, &scope);
        shear::check(checker, &scope.clone().or(ties));
        detailing::development(checker, Anchorage::read(member)?.anchorage_length, &scope);
        checker
            .assessment
            .omit([(true, text!("seismic detailing")), (!design.is_beam(), text!("a tie at every other bar"))]);
    }
    let exposure = Inputs::read(member)?.aci_exposure;
    detailing::check(checker, exposure);
    if exposure == Exposure::Indoors && implied_exposure(member) == Some(Value::Choice("weather")) {
        note_milder_class(checker.assessment, "aci_exposure");
    }
    if design.is_beam() {
        detailing::flange(checker, Floor::read(member)?.beam_gap);
    }
    Ok(())
}
