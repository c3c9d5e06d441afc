//! Where a member stands, and what was measured on it.

use std::sync::Arc;

use crate::assessment::Standing::Ours;
use crate::assessment::Term;
use crate::input::Field;
use crate::input::declare::{choice, choices, input, inputs, number, read};
use crate::units::Dimension::{Concentration, Diffusivity, Distance, Length, Rate, Ratio, RootRate, Time};
use crate::{Member, Text, Value, text};

choices! {
    pub(crate) enum Environment {
        None = "none", text!("Not considered");
        Sheltered = "sheltered", text!("Sheltered from rain");
        Rain = "rain", text!("In the rain");
        Coast = "coast", text!("Near the coast");
        Splash = "splash", text!("Splash or tidal zone");
    }
}

impl Environment {
    pub fn of(member: &Member) -> Self {
        read(member, "environment").unwrap_or(Self::None)
    }

    /// Of a class's keys for `sheltered`, `rain`, `coast` and `splash`, the one that the member's environment implies.
    pub fn class(member: &Member, [sheltered, rain, coast, splash]: [&'static str; 4]) -> Option<Value> {
        Some(Value::Choice(match Self::of(member) {
            Self::None => return None,
            Self::Sheltered => sheltered,
            Self::Rain => rain,
            Self::Coast => coast,
            Self::Splash => splash,
        }))
    }

    pub fn is_marine(self) -> bool {
        matches!(self, Self::Coast | Self::Splash)
    }
}

/// The heading under which the form asks about exposure.
pub(crate) fn group() -> Text {
    text!("Environment and life")
}

inputs! {
    pub(crate) struct Inputs {
        group() => {
            environment: Environment = choice(Some(Environment::None), text!("Environment"),
                text!("What the concrete is exposed to. It sets how soon the steel starts to corrode, and how fast.")),
            design_life: Term = number("t_d", Time, 0.0..=1000.0, 0.0..=150.0, text!("Age, or design life"),
                text!("The age from casting at which the member is checked and drawn."))
                .default(50.0).when(is_exposed),
            water_cement_ratio: Term = number("w_c", Ratio, 0.2..=1.0, 0.3..=0.65, text!("Water–cement ratio"),
                text!("By mass, as 0.5 or 50 %. The presets are for Portland cement."))
                .default(0.5).when(is_exposed),
            coast_distance: Term = number("x_sea", Distance, 0.0..=1e8, 0.0..=1e6, text!("Distance from the sea"),
                text!("From the shoreline. It sets the chloride at the surface."))
                .default(0.0).when(uses_distance),
            survey_age: Option<Term> = number("t_sv", Time, 0.01..=1000.0, 1.0..=100.0, text!("Age at the survey"),
                text!("The age of an existing member when it was measured. The remaining life counts from then."))
                .optional(text!("a new member")).when(is_exposed),
            carbonation_depth: Option<Term> = number("x_sv", Length, 0.0..=1000.0, 0.0..=60.0, text!("Measured carbonation"),
                text!("The depth of carbonation at the survey. It replaces the preset."))
                .optional(text!("not measured")).when(is_exposed),
            chloride_profile: Option<Arc<Vec<Vec<f64>>>> = input(
                Field::Table(vec![(text!("Depth from surface"), Length), (text!("Chloride"), Concentration)]),
                text!("Chloride profile"),
                text!("Total chloride per volume of concrete, at three depths or more. The curve that fits it replaces the presets."),
            ).optional(text!("not measured")).when(is_exposed),
            carbonation_coefficient: Option<Term> = number("k_ca", RootRate, 0.0..=100.0, 0.0..=8.0, text!("Carbonation coefficient"),
                text!("The depth of carbonation over the root of the age, if known."))
                .optional(text!("from the water–cement ratio"))
                .when(|member| is_exposed(member) && member.given("carbonation_depth").is_none()),
            chloride_diffusion: Option<Term> = number("D_cl", Diffusivity, 0.0..=1e5, 5.0..=200.0, text!("Chloride diffusion"),
                text!("The apparent diffusion coefficient, if known."))
                .optional(text!("from the water–cement ratio")).when(has_unfitted_chloride),
            surface_chloride: Option<Term> = number("C_0", Concentration, 0.0..=100.0, 0.0..=25.0, text!("Surface chloride"),
                text!("What the surface holds above the initial chloride, if known."))
                .optional(text!("from the environment")).when(has_unfitted_chloride),
            initial_chloride: Term = number("C_i", Concentration, 0.0..=100.0, 0.0..=2.0, text!("Initial chloride"),
                text!("What the mix held when it was cast."))
                .default(0.3).standing(Ours).when(has_chloride),
            chloride_threshold: Option<Term> = number("C_lim", Concentration, 0.0..=100.0, 0.6..=4.0, text!("Chloride threshold"),
                text!("The content at the steel that starts corrosion, if known."))
                .optional(text!("from the water–cement ratio")).when(has_chloride),
            corrosion_rate: Option<Term> = number("r_sv", Rate, 0.0..=10.0, 0.0..=0.15, text!("Corrosion rate"),
                text!("The steel's yearly loss of radius once corrosion has started, if known. 1 μA/cm² is 0.0116 mm a year."))
                .optional(text!("from the environment")).when(is_exposed),
        }
    }
}

pub(crate) fn is_exposed(member: &Member) -> bool {
    Environment::of(member) != Environment::None
}

/// Chloride that was measured counts wherever the member stands: it may come from road salt or sea sand.
pub(super) fn has_chloride(member: &Member) -> bool {
    let is_measured =
        || ["chloride_profile", "surface_chloride", "initial_chloride"].iter().any(|key| member.given(key).is_some());
    match Environment::of(member) {
        Environment::None => false,
        environment => environment.is_marine() || is_measured(),
    }
}

fn has_profile(member: &Member) -> bool {
    matches!(member.given("chloride_profile"), Some(Value::Rows(rows)) if !rows.is_empty())
}

fn has_unfitted_chloride(member: &Member) -> bool {
    has_chloride(member) && !has_profile(member)
}

fn uses_distance(member: &Member) -> bool {
    Environment::of(member) == Environment::Coast && !has_profile(member) && member.given("surface_chloride").is_none()
}
