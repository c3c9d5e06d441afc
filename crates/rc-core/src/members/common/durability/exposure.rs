//! The attack on a member: from what was measured, and otherwise from the presets.

use super::inputs::{Environment, Inputs, has_chloride};
use crate::assessment::Standing::{OneSource, Ours};
use crate::assessment::{Term, Working, step, steps};
use crate::models::durability::attack::{Attack, Chloride, Diffusion};
use crate::models::durability::presets;
use crate::models::durability::profile::{FEWEST_DEPTHS, Fit, fit};
use crate::units::Dimension::{Concentration, Length};
use crate::{InputError, Member, Text, text};

const MOST_READINGS: usize = 200;

#[derive(Clone, Debug)]
pub(crate) struct Exposure {
    pub inputs: Inputs,
    pub attack: Attack,
    /// The measured `[depth, chloride]`.
    pub(super) readings: Vec<[f64; 2]>,
    pub(super) fit: Option<Fit>,
}

impl Exposure {
    /// `None` until an environment is chosen.
    pub fn of(w: &mut Working, member: &Member) -> Result<Option<Self>, InputError> {
        if Environment::of(member) == Environment::None {
            return Ok(None);
        }
        let inputs = Inputs::read(member)?;
        let readings: Vec<[f64; 2]> = inputs
            .chloride_profile
            .iter()
            .flat_map(|rows| rows.iter().filter_map(|row| row.first_chunk().copied()))
            .collect();
        let fit = if readings.is_empty() { None } else { Some(fitted(&inputs, &readings)?) };
        let carbonation = match (inputs.carbonation_depth, inputs.carbonation_coefficient) {
            (Some(x), _) => {
                let t = survey_age(&inputs)?;
                step!(w, k_ca: RootRate = x/sqrt(t), text!("Carbonation coefficient"), text!("From the survey"))
            }
            (None, Some(k)) => k,
            (None, None) => presets::carbonation(w, inputs.water_cement_ratio),
        };
        let preset = if inputs.environment == Environment::Sheltered { 0.002 } else { 0.005 };
        let rate = inputs.corrosion_rate.unwrap_or_else(
            || step!(w, r_ca: Rate = given(preset), text!("Corrosion rate after carbonation"), model_code(), OneSource),
        );
        let chloride = has_chloride(member).then(|| chloride(w, &inputs, fit.as_ref()));
        Ok(Some(Self { attack: Attack { carbonation, rate, chloride }, inputs, readings, fit }))
    }

    pub(super) fn carbonation_is_preset(&self) -> bool {
        self.inputs.carbonation_depth.or(self.inputs.carbonation_coefficient).is_none()
    }

    pub(super) fn diffusion_is_preset(&self) -> bool {
        self.fit.is_none() && self.inputs.chloride_diffusion.is_none()
    }

    pub(super) fn surface_is_preset(&self) -> bool {
        self.fit.is_none() && self.inputs.surface_chloride.is_none()
    }

    /// The attack with every preset at the mild end of its scatter, then at the harsh end. What was measured stays.
    pub fn scatter(&self) -> [Attack; 2] {
        [-1, 1].map(|power| {
            let moved = |term: Term, is_preset: bool, factor: f64| {
                term.valued(term * if is_preset { factor.powi(power) } else { 1.0 })
            };
            let rate = |rate| moved(rate, self.inputs.corrosion_rate.is_none(), 2.0);
            let chloride = self.attack.chloride.map(|salt| {
                let diffusion = Diffusion {
                    surface: moved(salt.diffusion.surface, self.surface_is_preset(), 1.5),
                    coefficient: moved(salt.diffusion.coefficient, self.diffusion_is_preset(), 1.6),
                    ..salt.diffusion
                };
                Chloride::new(&mut Working::silent(), diffusion, salt.threshold, rate(salt.rate))
            });
            let carbonation = moved(self.attack.carbonation, self.carbonation_is_preset(), 1.25);
            Attack { carbonation, rate: rate(self.attack.rate), chloride }
        })
    }
}

fn model_code() -> Text {
    text!("fib Model Code 2020, the mean")
}

fn survey_age(inputs: &Inputs) -> Result<Term, InputError> {
    let missing = || InputError::new(&["survey_age"], text!("A measurement needs the age at which it was taken"));
    inputs.survey_age.ok_or_else(missing)
}

fn fitted(inputs: &Inputs, readings: &[[f64; 2]]) -> Result<Fit, InputError> {
    let refusal = |message| InputError::new(&["chloride_profile"], message);
    let is_possible = |[depth, chloride]: &[f64; 2]| (0.0..=1000.0).contains(depth) && (0.0..=100.0).contains(chloride);
    if let Some(at) = readings.iter().position(|reading| !is_possible(reading)) {
        return Err(refusal(text!(
            "Row {row} of the profile needs a depth from 0 to {depth}, and chloride from 0 to {chloride}",
            row = at + 1,
            depth = Length.of(1000.0),
            chloride = Concentration.of(100.0)
        )));
    }
    let age = survey_age(inputs)?;
    let fit = (readings.len() <= MOST_READINGS).then(|| fit(readings, *age, *inputs.initial_chloride)).flatten();
    fit.ok_or_else(|| {
        refusal(text!(
            "A profile needs {fewest} different depths or more, in up to {most} rows",
            fewest = FEWEST_DEPTHS,
            most = MOST_READINGS
        ))
    })
}

/// C_0 where the environment alone decides it.
pub(super) fn preset_surface(w: &mut Working, inputs: &Inputs) -> Term {
    match inputs.environment {
        Environment::Splash => presets::surface_in_splash(w),
        Environment::Coast => presets::surface_on_coast(w, inputs.coast_distance),
        _ => step!(w, C_0: Concentration = given(0.0), text!("Surface chloride")),
    }
}

fn chloride(w: &mut Working, inputs: &Inputs, fit: Option<&Fit>) -> Chloride {
    let (ratio, initial) = (inputs.water_cement_ratio, inputs.initial_chloride);
    let diffusion = if let Some(fit) = fit {
        let (uses, source) =
            (|| inputs.survey_age.into_iter().chain([initial]), || text!("Least squares on the measured profile"));
        steps! { w,
            C_0: Concentration = numerical(fit.surface, uses()), text!("Surface chloride"), source();
            D_cl: Diffusivity = numerical(fit.diffusion, uses()), text!("Chloride diffusion"), source();
        }
        Diffusion { surface: C_0, initial, coefficient: D_cl }
    } else {
        Diffusion {
            surface: inputs.surface_chloride.unwrap_or_else(|| preset_surface(w, inputs)),
            initial,
            coefficient: inputs.chloride_diffusion.unwrap_or_else(|| presets::diffusion(w, ratio)),
        }
    };
    let threshold = inputs.chloride_threshold.unwrap_or_else(|| presets::threshold(w, ratio));
    let preset = if inputs.environment == Environment::Splash { 0.05 } else { 0.03 };
    // Inland, the coast's rate is borrowed.
    let standing = if inputs.environment.is_marine() { OneSource } else { Ours };
    let rate = inputs.corrosion_rate.unwrap_or_else(
        || step!(w, r_cl: Rate = given(preset), text!("Corrosion rate after chloride"), model_code(), standing),
    );
    Chloride::new(w, diffusion, threshold, rate)
}
