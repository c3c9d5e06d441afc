//! An entry's own `ref_test_` values on its plots.
//!
//! A single measured value is a line across the plot. It is drawn only while the member is the one that was tested.

use rc_core::assessment::plot::{Plot, Style};
use rc_core::units::Dimension::{Force, Number, Percent, Stress};
use rc_core::{Kind, Member, Text, text};

use super::add_to_caption;
use crate::evidence::references::References;
use crate::evidence::studies::fatigue::Ending;

const MEASURED: usize = 6;

/// What is asked of a member, or how it is analysed. Any other input changes what a test would measure.
const CHOICES: &[&str] = &[
    "required_drift",
    "overstrength",
    "shear_demand",
    "moment_demand",
    "member_factor",
    "fatigue_safety_factor",
    "damage_limit",
    "design_cycles",
    "slip_law",
    "concrete_law",
    "softening_law",
    "anchorage_bond",
    "code",
    "aggregate_size",
];

pub(super) fn is_built_and_loaded_like(member: &Member, specimen: &Member) -> bool {
    let is_alike = |key: &str| member.given(key) == specimen.given(key) || member.value(key) == specimen.value(key);
    let is_choice =
        |key: &str| CHOICES.contains(&key) || ["aij_", "ec2_", "aci_"].iter().any(|code| key.starts_with(code));
    // Only a corroded beam loses steel to its environment.
    let exposure = member.kind().input("environment").filter(|_| member.kind() != Kind::CorrodedBeam);
    let mut built = member.kind().inputs().iter().filter(|input| exposure.is_none_or(|it| it.group != input.group));
    member.kind() == specimen.kind() && built.all(|input| is_choice(input.key) || is_alike(input.key))
}

pub(super) fn draw(member: &Member, references: &References<'_>, plot: &mut Plot) {
    let strength = || references.number("ref_test_flexural_strength", Stress);
    match plot.key {
        "tau_slip" => {
            let is_top = references.word("ref_face") == Some("top");
            let label = if is_top { text!("Measured, top bars") } else { text!("Measured") };
            level(plot, label, references.number("ref_test_bond", Stress));
        }
        "load_drift" => load_drift(references, plot),
        "s_n" => life(references, plot),
        "shear_span_ratio" | "anchorage_bond" | "mass_loss" | "stirrup_loss" => {
            level(plot, text!("Measured"), references.number("ref_test_shear", Force));
        }
        "size_effect" => level(plot, text!("Measured"), strength()),
        "load_cmod" => level(plot, text!("Measured strength"), strength().and_then(|stress| load_at(member, stress))),
        _ => {}
    }
}

fn level(plot: &mut Plot, label: Text, value: Option<f64>) {
    if let Some((value, ends)) = value.zip(extent(plot, 0)) {
        plot.add(label, Style::Dashed, MEASURED, ends.map(|x| [x, value]));
    }
}

fn load_drift(references: &References<'_>, plot: &mut Plot) {
    let peak = references.number("ref_test_peak_shear", Force);
    match peak.zip(references.number("ref_test_limit_drift", Percent)) {
        Some((peak, limit)) => {
            plot.add(text!("Measured"), Style::Dashed, MEASURED, [[0.0, peak], [limit, peak]]);
            add_to_caption(plot, text!("The level line is the measured peak, and ends at the measured limit drift."));
        }
        None => level(plot, text!("Measured"), peak),
    }
    let drift = references.number("ref_test_yield_drift", Percent);
    if let Some(point) = drift.zip(references.number("ref_test_yield_shear", Force)) {
        plot.add(text!("Measured"), Style::Points, MEASURED, [point.into()]);
        add_to_caption(plot, text!("The dot is where the bars yielded in the test."));
    }
}

fn life(references: &References<'_>, plot: &mut Plot) {
    if let Some((cycles, ends)) = references.number("ref_test_cycles", Number).zip(extent(plot, 1)) {
        let label = match Ending::of(references) {
            Ending::BarBroke => text!("Measured life"),
            Ending::StirrupBroke => text!("Stirrup broke"),
            Ending::RunOut => text!("Test stopped"),
        };
        plot.add(label, Style::Dashed, MEASURED, ends.map(|y| [cycles, y]));
    }
}

/// The load on a jointed beam at a flexural stress of 1.5 P S/(b h²).
fn load_at(member: &Member, stress: f64) -> Option<f64> {
    let [width, ligament, span] = ["width", "ligament_height", "span"].map(|key| member.number(key));
    Some(stress * width? * ligament?.powi(2) / (1.5 * span?))
}

/// The least and the greatest of what is drawn along an axis.
fn extent(plot: &Plot, axis: usize) -> Option<[f64; 2]> {
    let values = || plot.series.iter().flat_map(|series| &series.points).map(|point| point[axis]);
    Some([values().reduce(f64::min)?, values().reduce(f64::max)?])
}
