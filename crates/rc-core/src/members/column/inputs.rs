//! The column's inputs. Direction X bends it in the plane of its depth, and Y in the plane of its width.

use crate::assessment::{Standing, Term};
use crate::input::Field;
use crate::input::declare::{choice, input, inputs, number, read};
use crate::members::common::inputs as common;
use crate::models::bond::slip::SlipLaw;
use crate::models::section::{ConcreteLaw, Outline};
use crate::units::Dimension::{Length, Number};
use crate::{Bars, Member, Stirrups, Value, text};

inputs! {
    pub(super) struct Inputs {
        text!("Hoops and cover") => {
            stirrups: Option<Stirrups> = crate::input::Input {
                label: text!("Hoops"),
                help: text!("Legs, size and spacing, such as 4-D13@100, or none. These legs run in direction X, along the depth."),
                ..common::stirrups()
            },
            legs_y: Option<f64> = number("", Number, 1.0..=200.0, 2.0..=8.0, text!("Legs in Y"),
                text!("The legs of each set of hoops that run in direction Y, along the width."))
                .whole().derived(text!("as many as in X, if each has a bar to hold"), usual_legs).standing(Standing::Ours)
                .when(|member| member.given("stirrups") != Some(&Value::None)),
            cover: Term = common::cover().designed_in_steps_of(5.0),
        }
        text!("Demand") => {
            required_drift: Term = common::required_drift(),
            overstrength: Term = common::overstrength(),
            axial_force: Term = common::axial_force(),
        }
        text!("Section") => {
            width: Term = common::width().designed_in_steps_of(50.0),
            depth: Term = common::depth().designed_in_steps_of(50.0),
            clear_height: Term = number("h", Length, 10.0..=1e5, 1500.0..=5000.0, text!("Clear height"),
                text!("From the top of one floor's beams to the underside of the next, over which the column bends in double curvature.")),
            face_bars: Bars = input(Field::Bars, text!("Face bars"),
                text!("The bars along the width on each of two faces, corners included, such as 4-D25.")).on_both_faces(),
            side_bars: Option<Bars> = input(Field::Bars, text!("Side bars"),
                text!("The bars along the depth on each of the other two faces, between the corners."))
                .default_value(Value::None).on_both_faces(),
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
        text!("Bond") => {
            slip_law: SlipLaw = choice(Some(SlipLaw::LimitCrack), text!("Local bond law"),
                text!("The law of bond stress against slip behind the τ–S curve. It does not enter the checks.")),
            bond_length: Term = number("l_b", Length, 1.0..=1e5, 100.0..=2000.0, text!("Bond length"),
                text!("The bonded length of the bars for the τ–S curve. It does not enter the checks."))
                .derived(text!("max(h/2 − D, 10 d_b)"), |member| common::usual_bond_length(member, "clear_height", "face_bars"))
                .standing(Standing::Ours),
        }
        text!("Material details") => {
            concrete_tensile_strength: Term = common::concrete_tensile_strength(),
            concrete_modulus: Term = common::concrete_modulus(),
            steel_modulus: Term = common::steel_modulus(),
            concrete_law: ConcreteLaw = common::concrete_law(),
        }
    }
}

fn usual_legs(member: &Member) -> Option<f64> {
    let side_bars = read::<Option<Bars>>(member, "side_bars").ok()?.map_or(0, |bars| bars.count);
    Some(read::<Stirrups>(member, "stirrups").ok()?.legs.count.min(side_bars + 2).into())
}

impl Inputs {
    pub fn outline(&self, advanced: &Advanced) -> Outline {
        let Self { width, depth, cover, side_bars, stirrups, stirrup_yield, bar_yield, concrete_strength, .. } = *self;
        let Advanced { steel_modulus, concrete_law, .. } = *advanced;
        Outline {
            width,
            depth,
            cover,
            side_bars,
            stirrups,
            stirrup_yield,
            bar_yield,
            steel_modulus,
            concrete_strength,
            concrete_law,
            slab: None,
        }
    }
}
