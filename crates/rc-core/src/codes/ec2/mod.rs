//! After EN 1992-1-1:2004, with its recommended values.

mod bending;
mod cracks;
mod detailing;
mod materials;
mod shear;

use super::common::detailing::{Anchorage, Floor};
use super::common::{Checker, Objection};
use super::{Code, Role, group};
use crate::assessment::{Output, Standing, Term, Working};
use crate::input::declare::{choice, choices, input, inputs, number};
use crate::input::{Field, Input, LoadCase};
use crate::members::common::durability::inputs::{self as durability, Environment};
use crate::members::common::durability::note_milder_class;
use crate::units::Dimension::{Length, Number};
use crate::{InputError, Member, Text, Value, text};

pub(super) const CODE: Code = Code {
    key: "ec2",
    label: || text!("After Eurocode 2"),
    inputs: declarations,
    outputs,
    has_anchorage_rule: true,
    check,
};

choices! {
    enum Exposure {
        X0 = "X0", text!("X0: no risk");
        Xc1 = "XC1", text!("XC1: dry, or always wet");
        Xc2 = "XC2", text!("XC2: wet, rarely dry");
        Xc3 = "XC3", text!("XC3: moderately humid");
        Xc4 = "XC4", text!("XC4: wet and dry");
        Xd1 = "XD1", text!("XD1: chlorides, humid");
        Xd2 = "XD2", text!("XD2: chlorides, wet");
        Xd3 = "XD3", text!("XD3: chlorides, wet and dry");
        Xs1 = "XS1", text!("XS1: sea air");
        Xs2 = "XS2", text!("XS2: under the sea");
        Xs3 = "XS3", text!("XS3: tide and spray");
    }
}

inputs! {
    struct Inputs {
        durability::group() => {
            ec2_exposure: Exposure = choice(Some(Exposure::Xc1), text!("Code's class"),
                text!("The exposure class, which sets the least cover and the widest crack. Unless you set it, it follows the environment."))
                .following(|member| Environment::class(member, ["XC3", "XC4", "XS1", "XS3"])).standing(Standing::Ours).when(is_chosen),
            ec2_long_life: bool = input(Field::Flag, text!("100-year life"), text!("Raises the structural class by two, and the least cover with it. Unless you set it, a design life over 50 years does so."))
                .default_value(Value::Flag(false)).following(outlives_fifty_years).when(is_chosen),
        }
    }
}

fn outlives_fifty_years(member: &Member) -> Option<Value> {
    durability::is_exposed(member).then(|| Value::Flag(member.number("design_life") > Some(50.0)))
}

inputs! {
    struct Factors {
        group() => {
            ec2_alpha_cc: Term = number("α_cc", Number, 0.5..=1.0, 0.8..=1.0, text!("Long-term factor"),
                text!("The factor on the concrete's strength for long-term effects. Several national annexes take 0.85.")).default(1.0).when(is_chosen),
            ec2_gamma_c: Term = number("γ_c", Number, 1.0..=3.0, 1.2..=1.5, text!("Concrete factor"),
                text!("The partial factor of the concrete.")).default(1.5).when(is_chosen),
            ec2_gamma_s: Term = number("γ_s", Number, 1.0..=3.0, 1.0..=1.15, text!("Steel factor"),
                text!("The partial factor of the bars and the stirrups.")).default(1.15).when(is_chosen),
            ec2_creep: Term = number("φ_cr", Number, 0.0..=10.0, 0.0..=4.0, text!("Creep coefficient"),
                text!("Raises the modular ratio of the cracked section in the check of crack width."))
                .default(2.0).standing(Standing::Ours).when(is_chosen),
        }
    }
}

fn is_chosen(member: &Member) -> bool {
    member.given("code") == Some(&Value::Choice(CODE.key))
}

fn declarations(role: Role) -> Vec<Input> {
    [Inputs::declarations(), if role == Role::WalledColumn { Vec::new() } else { Factors::declarations() }].concat()
}

fn outputs(_: Role) -> Vec<Output> {
    vec![
        Output::number("ec2_anchorage_length", "l_bd", Length, text!("EC2 anchorage in tension")),
        Output::number("ec2_compression_anchorage", "l_bdc", Length, text!("EC2 anchorage in compression")),
    ]
}

fn clause(number: &str) -> Text {
    text!("After EN 1992-1-1, {number}", number = number)
}

fn check(member: &Member, checker: &mut Checker<'_>) -> Result<(), InputError> {
    let (design, inputs) = (checker.design, Inputs::read(member)?);
    for key in ["ec2_exposure", "ec2_long_life"].into_iter().filter(|_| durability::is_exposed(member)) {
        let mut following = member.clone();
        following.clear(key);
        let cover = |inputs: &Inputs| {
            detailing::durable_cover(&mut Working::silent(), inputs, design.sections[0].concrete_strength)
        };
        if cover(&inputs) < cover(&Inputs::read(&following)?) {
            note_milder_class(checker.assessment, key);
        }
    }
    if design.role == Role::WalledColumn {
        detailing::check(checker, &inputs, Term::ONE.valued(1.15));
        return Ok(());
    }
    let (section, factors) = (&design.sections[0], Factors::read(member)?);
    let outside = |input, what, value, range| Objection::outside("EC2", input, what, value, range);
    let scope = outside("concrete_strength", text!("Concrete strength"), section.concrete_strength, [12.0, 90.0])
        .or_else(|| outside("bar_yield", text!("Bar yield"), section.bar_yield, [0.0, 600.0]));
    let links = section
        .stirrup_yield
        .and_then(|strength| outside("stirrup_yield", text!("Stirrup yield"), strength, [0.0, 600.0]));
    let needs = [
        (LoadCase::Ultimate, text!("bending and shear under design forces")),
        (LoadCase::Long, text!("long-term forces")),
    ];
    checker.expect_cases(&needs[..if design.is_beam() { 2 } else { 1 }], &[LoadCase::Seismic]);
    bending::check(checker, &factors, &scope);
    shear::check(checker, &factors, &scope.clone().or(links));
    cracks::check(checker, inputs.ec2_exposure, &factors, &scope);
    detailing::anchorage(checker, &factors, Anchorage::read(member)?.anchorage_length, &scope);
    detailing::check(checker, &inputs, factors.ec2_gamma_s);
    if design.is_beam() {
        detailing::flange(checker, Floor::read(member)?.beam_gap);
    }
    checker
        .assessment
        .omit([(true, text!("seismic detailing")), (!design.is_beam(), text!("a tie at every other bar"))]);
    Ok(())
}
