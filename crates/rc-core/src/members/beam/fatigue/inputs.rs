//! The repeated loads on a beam, and how safely it must bear them.

use std::sync::Arc;

use crate::assessment::Standing::Ours;
use crate::assessment::Term;
use crate::input::declare::{choice, choices, input, inputs, number};
use crate::input::{Field, History, Input};
use crate::members::common::durability::inputs::{self as durability, Environment};
use crate::units::Dimension::{Force, Moment, Number};
use crate::{Member, Text, Value, text};

/// The hard limit on any repeated moment.
pub(super) const GREATEST_MOMENT: f64 = 1e13;

/// The hard limit on any count of cycles.
pub(super) const MOST_CYCLES: f64 = 1e12;

choices! {
    pub(super) enum Exposure {
        None = "none", text!("No crack limit");
        Tidal = "tidal", text!("0.15 mm, as for tides");
        Submerged = "submerged", text!("0.20 mm, as under water");
    }
}

impl Exposure {
    /// The residual crack width that is allowed (section 5.4; section 6.7 swaps the two).
    pub fn crack_limit(self) -> Option<f64> {
        match self {
            Self::None => None,
            Self::Tidal => Some(0.15),
            Self::Submerged => Some(0.20),
        }
    }
}

inputs! {
    pub(super) struct Inputs {
        text!("Fatigue") => {
            fatigue_moment_max: Option<f64> = moment("M_r.max", text!("Max repeated moment"),
                text!("The greater moment of a load that repeats. Sagging is positive.")),
            fatigue_moment_min: Option<f64> = moment("M_r.min", text!("Min repeated moment"),
                text!("The lesser moment of a load that repeats. Hogging is negative, so a reversed load has both signs.")),
            design_cycles: f64 = number("N_d", Number, 1.0..=MOST_CYCLES, 1e4..=1e7, text!("Design cycles"),
                text!("How often the load goes from one repeated moment to the other and back."))
                .default(1e6).logarithmic().when(has_moments),
            fatigue_shear_max: Option<Term> = shear("V_r.max", text!("Max repeated shear")),
            fatigue_shear_min: Option<Term> = shear("V_r.min", text!("Min repeated shear")),
        }
        durability::group() => {
            exposure: Exposure = choice(Some(Exposure::None), text!("Fatigue crack limit"),
                text!("Limits the cracks that repeated load leaves: 0.15 mm in the tidal zone, 0.20 mm under sea water. Unless you set it, the splash environment takes the first."))
                .following(|member| Environment::class(member, ["none", "none", "none", "tidal"])).when(has_load),
        }
        text!("Irregular loads") => {
            load_blocks: Option<Arc<Vec<Vec<f64>>>> = input(
                Field::Table(vec![(text!("Max moment"), Moment), (text!("Min moment"), Moment), (text!("Cycles"), Number)]),
                text!("Load blocks"),
                text!("Each row is a load that repeats between two moments. Its damage adds to that of the other loads."),
            ).optional(text!("none")),
            load_history: Option<Arc<History>> = input(Field::History, text!("Load history"),
                text!("A measured record, counted by rainflow. Its damage adds to that of the other loads."))
                .optional(text!("none")),
            history_scale: Term = number("k_h", Moment, -GREATEST_MOMENT..=GREATEST_MOMENT, 0.0..=1e7, text!("History scale"),
                text!("The moment for one unit of the record. Make it negative if the record counts hogging as positive."))
                .default(1e6).when(has_history),
            history_offset: Term = number("M_h", Moment, -GREATEST_MOMENT..=GREATEST_MOMENT, -3e8..=3e8, text!("History offset"),
                text!("The moment when the record reads zero, such as that of the dead load."))
                .default(0.0).when(has_history),
            history_repeats: Term = number("n_h", Number, 1e-6..=MOST_CYCLES, 1.0..=1e6, text!("History repeats"),
                text!("How many times the record occurs in the member's life."))
                .default(1.0).logarithmic().when(has_history),
        }
        text!("Fatigue factors") => {
            fatigue_safety_factor: Term = number("γ_f", Number, 1.0..=10.0, 1.0..=2.0, text!("Fatigue safety factor"),
                text!("The bar stresses are multiplied by this factor in the fatigue checks."))
                .default(1.5),
            damage_limit: Term = number("η", Number, 1e-3..=10.0, 0.1..=1.0, text!("Damage limit"),
                text!("The greatest Miner's sum allowed. The paper cites 0.1 for parts that cannot be inspected."))
                .default(1.0).standing(Ours).when(has_load),
            relative_amplitude: Option<Term> = number("r_Δ", Number, 0.0..=2.0, 0.5..=2.0, text!("Relative amplitude"),
                text!("(σ_max − σ_min)/σ_max under the two repeated moments, if measured or read from the paper's Fig. 5.15."))
                .optional(text!("from the section")).when(has_moments),
        }
    }
}

fn moment(symbol: &'static str, label: Text, help: Text) -> Input {
    number(symbol, Moment, -GREATEST_MOMENT..=GREATEST_MOMENT, -3e8..=3e8, label, help).optional(text!("none"))
}

fn shear(symbol: &'static str, label: Text) -> Input {
    let help =
        text!("One extreme of the shear that repeats. The stirrups are checked for the larger, whatever its sign.");
    number(symbol, Force, -1e10..=1e10, -3e5..=3e5, label, help).optional(text!("none"))
}

fn has_moments(member: &Member) -> bool {
    member.given("fatigue_moment_max").or(member.given("fatigue_moment_min")).is_some()
}

fn has_history(member: &Member) -> bool {
    member.given("load_history").is_some()
}

fn has_load(member: &Member) -> bool {
    let has_blocks = matches!(member.given("load_blocks"), Some(Value::Rows(rows)) if !rows.is_empty());
    has_moments(member) || has_history(member) || has_blocks
}
