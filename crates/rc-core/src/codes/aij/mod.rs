//! After the AIJ standard for reinforced concrete, the Building Standard Law's Enforcement Order, and their commentary.

mod allowable;
mod bending;
mod bond;
mod detailing;
mod shear;
mod ultimate;

use super::common::{Checker, Objection};
use super::{Code, Role, group};
use crate::assessment::NoteKind::Assumption;
use crate::assessment::{Output, Standing, Term};
use crate::input::declare::{choice, choices, input, inputs, number};
use crate::input::{Field, Input, LoadCase};
use crate::members::common::durability::inputs as durability;
use crate::units::Dimension::{Force, Number};
use crate::{InputError, Member, Text, Value, text};
use allowable::Duration;

pub(super) const CODE: Code =
    Code { key: "aij", label: || text!("After AIJ"), inputs: declarations, outputs, has_anchorage_rule: false, check };

choices! {
    enum Exposure {
        Air = "air", text!("Not against soil");
        Soil = "soil", text!("Against soil");
        Footing = "footing", text!("In a footing");
    }
}

inputs! {
    struct Detailing {
        durability::group() => {
            aij_exposure: Exposure = choice(Some(Exposure::Air), text!("Code's class"),
                text!("Sets the least cover: 30 mm, 40 mm against soil, and 60 mm in a footing.")).when(is_chosen),
        }
    }
}

inputs! {
    struct Factors {
        group() => {
            aij_seismic_factor: Term = number("k_E", Number, 1.0..=5.0, 1.5..=2.0, text!("Seismic shear factor"),
                text!("The factor on the seismic shear in the safety check: 1.5, or 2 in design route 2.")).default(1.5).when(is_chosen),
            aij_shear_margin: Term = number("γ_s", Number, 1.0..=5.0, 1.1..=1.25, text!("Ultimate shear margin"),
                text!("The factor on the mechanism's shear in the ultimate check: 1.1, 1.2 or 1.25."))
                .default(1.25).standing(Standing::Ours).when(is_chosen),
        }
    }
}

inputs! {
    struct Cracks {
        group() => {
            aij_shear_cracks: bool = input(Field::Flag, text!("Accept shear cracks"),
                text!("Lets the stirrups carry part of a beam's long-term shear, which they do only once it has cracked."))
                .default_value(Value::Flag(false)).when(is_chosen),
        }
    }
}

fn is_chosen(member: &Member) -> bool {
    member.given("code") == Some(&Value::Choice(CODE.key))
}

fn declarations(role: Role) -> Vec<Input> {
    let groups = [Detailing::declarations(), Factors::declarations(), Cracks::declarations()];
    groups[..match role {
        Role::WalledColumn => 1,
        Role::Column => 2,
        Role::Beam => 3,
    }]
        .concat()
}

fn outputs(_: Role) -> Vec<Output> {
    vec![
        Output::number("aij_ultimate_shear", "Q_su", Force, text!("AIJ ultimate shear")),
        Output::number("aij_mean_shear", "Q_mean", Force, text!("AIJ ultimate shear, mean")),
        Output::word("aij_rank", text!("Rank, an indication")),
    ]
}

fn article(number: &str) -> Text {
    text!("After AIJ, Art. {number}", number = number)
}

/// What the member's concrete and bars, and with them its stirrups, put outside the standard.
struct Scope {
    bars: Option<Objection>,
    stirrups: Option<Objection>,
}

impl Scope {
    fn of(checker: &Checker<'_>) -> Self {
        let sections = checker.design.sections;
        let outside = |input, what, value, range| Objection::outside("AIJ", input, what, value, range);
        let mut layers = sections.iter().flat_map(|section| section.layers());
        let bars =
            outside("concrete_strength", text!("Concrete strength"), sections[0].concrete_strength, [18.0, 60.0])
                .or_else(|| outside("bar_yield", text!("Bar yield"), sections[0].bar_yield, [295.0, 490.0]))
                .or_else(|| {
                    layers.find_map(|layer| outside(layer.key, text!("Bar diameter"), layer.diameter, [0.0, 41.3]))
                });
        let hooped = sections.iter().find(|section| section.stirrups.is_some());
        let stirrups = hooped.and_then(|section| {
            outside("stirrup_yield", text!("Stirrup yield"), section.web.yield_strength, [295.0, 490.0])
        });
        Self { stirrups: bars.clone().or(stirrups), bars }
    }
}

fn check(member: &Member, checker: &mut Checker<'_>) -> Result<(), InputError> {
    let design = checker.design;
    if design.role != Role::WalledColumn {
        let (scope, factors) = (Scope::of(checker), Factors::read(member)?);
        let needs = [(LoadCase::Long, text!("long-term forces")), (LoadCase::Seismic, text!("short-term forces"))];
        checker.expect_cases(&needs, &[LoadCase::Ultimate]);
        if scope.bars.is_none() && ![295.0, 345.0, 390.0, 490.0].contains(&*design.sections[0].bar_yield) {
            let words = text!(
                "The AIJ checks take the bar yield as the grade, and it is none of SD295, SD345, SD390 and SD490."
            );
            checker.assessment.note(Assumption, &["bar_yield"], words);
        }
        for duration in [Duration::Long, Duration::Short] {
            bending::check(checker, &scope, duration);
        }
        shear::check(
            checker,
            &scope,
            factors.aij_seismic_factor,
            design.is_beam() && Cracks::read(member)?.aij_shear_cracks,
        );
        bond::check(checker, &scope);
        ultimate::check(checker, &scope, factors.aij_shear_margin);
    }
    detailing::check(checker, Detailing::read(member)?.aij_exposure);
    Ok(())
}
