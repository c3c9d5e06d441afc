//! The column's results and the papers' checks. A key without `_y` is for direction X.

use crate::assessment::Standing::Ours;
use crate::assessment::{Output, Term, check};
use crate::codes::direction_name;
use crate::members::beam::analysis::Beam;
use crate::members::common::limit_notes::check_stirrup_spacing;
use crate::models::sources::maeda_section;
use crate::units::Dimension::{self, Force, Moment, Percent, Stress};
use crate::{Assessment, Text, codes, text};

/// A result in both directions: its keys, its symbols, and how it is read.
struct Paired {
    keys: [&'static str; 2],
    symbols: [&'static str; 2],
    dimension: Dimension,
    label: Text,
    value: fn(&Beam) -> Option<Term>,
}

const FAILURE_MODES: [&str; 2] = ["failure_mode", "failure_mode_y"];

fn paired() -> [Paired; 7] {
    macro_rules! paired {
        ($key:literal, $symbol:literal, $dimension:ident, $label:expr, $value:expr) => {
            Paired {
                keys: [$key, concat!($key, "_y")],
                symbols: [concat!($symbol, ".x"), concat!($symbol, ".y")],
                dimension: $dimension,
                label: $label,
                value: $value,
            }
        };
    }
    [
        paired!("flexural_shear", "V_f", Force, text!("Shear at flexural strength"), |it| Some(
            it.hinges.flexural_shear
        )),
        paired!("bond_capacity", "V_b", Force, text!("Bond capacity"), |it| Some(it.bond_capacity.required)),
        paired!("shear_capacity", "V_u", Force, text!("Shear capacity"), |it| Some(it.shear_strength.capacity)),
        paired!("drift_capacity", "R_u", Percent, text!("Drift capacity"), |it| it.drift_capacity),
        paired!("yield_drift", "R_y", Percent, text!("Yield drift"), |it| Some(it.sway.yield_drift)),
        paired!("moment_capacity", "M_u", Moment, text!("Flexural strength"), |it| Some(it.hinges.moments[0])),
        paired!("bond_strength", "τ_bu", Stress, text!("Bond splitting strength"), |it| Some(
            it.bond.bottom.outer.strength
        )),
    ]
}

pub(super) fn outputs() -> Vec<Output> {
    let direction = |at: usize| {
        let number = move |each: Paired| {
            let output = Output::number(
                each.keys[at],
                each.symbols[at],
                each.dimension,
                codes::in_direction(each.label, Some(at)),
            );
            if each.dimension == Stress { output } else { output.standing(Ours) }
        };
        let mode =
            Output::word(FAILURE_MODES[at], codes::in_direction(text!("Failure mode without a hinge"), Some(at)));
        std::iter::once(mode).chain(paired().map(number))
    };
    direction(0).chain(direction(1)).collect()
}

/// Gives the direction that is nearer to failure.
pub(super) fn record(directions: &[Beam; 2], assessment: &mut Assessment) -> usize {
    for (at, direction) in directions.iter().enumerate() {
        assessment.set_word(FAILURE_MODES[at], direction.failure_mode());
        paired().into_iter().for_each(|each| assessment.set(each.keys[at], (each.value)(direction)));
    }
    let mut worse = |key, label, symbols: [&'static str; 2], source, standing, capacity: fn(&Beam) -> Term| {
        let [x, y] = directions.each_ref().map(|each| each.hinges.design_shear / capacity(each));
        let at = usize::from(y > x);
        let demand = directions[at].hinges.design_shear.named(["V_d.x", "V_d.y"][at]);
        let made = check(key, label, demand, capacity(&directions[at]).named(symbols[at]), source);
        assessment.checks.push(made.standing(standing).at(Some(direction_name(at))));
        (x.max(y), at)
    };
    let bond =
        worse("bond", text!("Bond splitting"), ["V_b.x", "V_b.y"], maeda_section("6.4"), Default::default(), |it| {
            it.bond_capacity.required
        });
    let shear = worse("shear", text!("Shear"), ["V_u.x", "V_u.y"], text!("AIJ 1990, method A"), Ours, |it| {
        it.shear_strength.capacity
    });
    check_stirrup_spacing(assessment, directions.iter().map(|direction| &direction.section));
    if shear.0 > bond.0 { shear.1 } else { bond.1 }
}
