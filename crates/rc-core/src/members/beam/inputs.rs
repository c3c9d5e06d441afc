//! The beam's inputs, and the section that they describe.

use super::layout::{has_second, thickest};
use crate::assessment::{Standing, Term};
use crate::input::Field;
use crate::input::declare::{Choices, choice, input, inputs, number};
use crate::members::common::inputs as common;
use crate::models::bond::slip::SlipLaw;
use crate::models::section::ConcreteLaw;
use crate::units::Dimension::{Force, Length};
use crate::{Bars, Member, Stirrups, Text, Value, text};

inputs! {
    #[expect(dead_code, reason = "the layers are read by position")]
    pub(super) struct Inputs {
        text!("Stirrups and cover") => {
            stirrups: Option<Stirrups> = common::stirrups(),
            cover: Term = common::cover().designed_in_steps_of(5.0),
        }
        text!("Demand") => {
            gravity_shear: Option<Term> = number("V_g", Force, 0.0..=1e10, 0.0..=5e5, text!("Gravity shear"),
                text!("The shear at the supports from gravity, as a simple span. It adds to Ω V_f in the bond and shear checks."))
                .optional(text!("the long-term rows', or none")).standing(Standing::Ours),
            required_drift: Term = common::required_drift(),
            overstrength: Term = common::overstrength(),
            axial_force: Term = common::axial_force(),
        }
        text!("Section") => {
            width: Term = common::width().designed_in_steps_of(50.0),
            depth: Term = common::depth().designed_in_steps_of(50.0),
            clear_span: Term = number("L", Length, 10.0..=1e5, 600.0..=1e4, text!("Clear span"),
                text!("The length between the faces of the supports, over which the member bends in double curvature.")),
            top_bars: Bars = input(Field::Bars, text!("Top bars"), text!("The outer layer of top bars, such as 4-D25.")),
            top_bars_2: Option<Bars> =
                input(Field::Bars, text!("Top, second layer"), text!("A second layer of bars, below the top bars."))
                .default_value(Value::None),
            top_bars_3: Option<Bars> =
                input(Field::Bars, text!("Top, third layer"), text!("A third layer of bars, within the second."))
                .default_value(Value::None).when(has_second::<0>),
            bottom_bars: Bars =
                input(Field::Bars, text!("Bottom bars"), text!("The outer layer of bottom bars, such as 4-D25.")),
            bottom_bars_2: Option<Bars> =
                input(Field::Bars, text!("Bottom, second layer"), text!("A second layer of bars, above the bottom bars."))
                .default_value(Value::None),
            bottom_bars_3: Option<Bars> =
                input(Field::Bars, text!("Bottom, third layer"), text!("A third layer of bars, within the second."))
                .default_value(Value::None).when(has_second::<3>),
        }
        text!("Materials") => {
            concrete_strength: Term = common::bond_concrete_strength(),
            bar_yield: Term = common::bar_yield(),
            stirrup_yield: Option<Term> = common::stirrup_yield(),
        }
    }
}

inputs! {
    /// What the form shows last.
    pub(super) struct Advanced {
        text!("More bars") => {
            layer_gap: Term = number("g", Length, 0.0..=1000.0, 25.0..=100.0, text!("Layer gap"),
                text!("The clear gap between an outer layer and its second layer."))
                .derived(text!("max(25 mm, 1.5 d_b), by the thicker of the top and bottom bars"), usual_gap).standing(Standing::Ours)
                .when(|member| has_second::<0>(member) || has_second::<3>(member)),
            side_bars: Option<Bars> = common::side_bars(),
        }
        text!("Bond") => {
            top_cast: bool = input(Field::Flag, text!("Top bars cast on top"),
                text!("Concrete settles away from bars at the top of a pour, which weakens their bond. Turn this off for a column."))
                .default_value(Value::Flag(true)),
            slip_law: SlipLaw = choice(Some(SlipLaw::LimitCrack), text!("Local bond law"),
                text!("The law of bond stress against slip behind the τ–S curve. It does not enter the checks.")),
            bond_length: Term = number("l_b", Length, 1.0..=1e5, 100.0..=2000.0, text!("Bond length"),
                text!("The bonded length of the bottom bars for the τ–S curve. It does not enter the checks."))
                .derived(text!("max(L/2 − D, 10 d_b)"), |member| common::usual_bond_length(member, "clear_span", "bottom_bars")).standing(Standing::Ours),
        }
        text!("Material details") => {
            concrete_tensile_strength: Term = common::concrete_tensile_strength(),
            concrete_modulus: Term = common::concrete_modulus(),
            steel_modulus: Term = common::steel_modulus(),
            concrete_law: ConcreteLaw = common::concrete_law(),
        }
    }
}

fn usual_gap(member: &Member) -> Option<f64> {
    Some((1.5 * thickest(member)?).max(25.0))
}

impl Choices for SlipLaw {
    const ALL: &'static [Self] = &[Self::LimitCrack, Self::StirrupPlateau, Self::Brittle];

    fn key(self) -> &'static str {
        match self {
            Self::LimitCrack => "limit-crack",
            Self::StirrupPlateau => "stirrup-plateau",
            Self::Brittle => "brittle",
        }
    }

    fn label(self) -> Text {
        match self {
            Self::LimitCrack => text!("Limit crack width"),
            Self::StirrupPlateau => text!("Stirrup plateau"),
            Self::Brittle => text!("Brittle concrete"),
        }
    }
}
