//! How far the years can be trusted.

use super::exposure::{Exposure, preset_surface};
use super::inputs::Environment;
use super::life::Life;
use crate::assessment::NoteKind::{Assumption, Remark, Warning};
use crate::assessment::Working;
use crate::models::durability::attack::Chloride;
use crate::models::durability::profile::Fit;
use crate::units::Dimension::{Concentration, Length, Percent};
use crate::{Assessment, text};

/// Steel that loses less than this in a year is passive.
const PASSIVE_RATE: f64 = 0.002;
const POOR_FIT: f64 = 0.1;

/// For a code's class that was set below what the environment implies.
pub(crate) fn note_milder_class(assessment: &mut Assessment, key: &'static str) {
    let words =
        text!("The code's class is milder than the environment and the design life imply. Reset it to follow them.");
    assessment.note(Warning, &[key, "environment"], words);
}

pub(super) fn write(exposure: &Exposure, life: &Life, assessment: &mut Assessment) {
    let words = text!(
        "The years are not validated, and several constants rest on one source: use them to compare covers. Load cracks, corners, temperature and faster corrosion after cracking are ignored."
    );
    assessment.note(Assumption, &["environment"], words);
    ages(exposure, life, assessment);
    ranges(exposure, life, assessment);
    survey(exposure, life, assessment);
    let Some(salt) = &exposure.attack.chloride else { return };
    match (&exposure.fit, exposure.inputs.environment) {
        (Some(fit), _) => profile(exposure, salt, fit, life, assessment),
        (None, Environment::Splash) if exposure.surface_is_preset() => {
            let words =
                text!("The preset surface chloride is no upper bound: one set of field data averaged 1.76 times it.");
            assessment.note(Assumption, &["surface_chloride"], words);
        }
        _ => {}
    }
    if !exposure.inputs.environment.is_marine() && exposure.inputs.corrosion_rate.is_none() {
        let words =
            text!("The chloride that you gave counts although this is inland, with the corrosion rate of the coast.");
        assessment.note(Assumption, &["environment", "corrosion_rate"], words);
    }
}

fn ages(exposure: &Exposure, life: &Life, assessment: &mut Assessment) {
    let [latest, soonest] = exposure.scatter().map(|attack| life.cage.under(&attack).cracking);
    let words = match (life.initiation, life.cracking, soonest.zip(latest)) {
        (None, ..) => text!("Corrosion never starts: neither carbonation nor enough chloride reaches the steel."),
        (_, None, _) => text!("With no corrosion rate, the steel loses nothing and the cover never cracks."),
        (.., Some((soonest, latest))) if soonest < latest => text!(
            "Within the presets' scatter, cracking comes after anything from {soonest} to {latest}. The bands on the plots show it.",
            soonest = soonest,
            latest = latest
        ),
        _ => return,
    };
    assessment.note(Remark, &["environment"], words);
}

fn ranges(exposure: &Exposure, life: &Life, assessment: &mut Assessment) {
    let (inputs, has_chloride) = (&exposure.inputs, exposure.attack.chloride.is_some());
    let mut require = |what, range| {
        assessment.require_tested(&["water_cement_ratio"], &what, inputs.water_cement_ratio.quantity(), range);
    };
    let matters_until = life.cracking.map_or(0.0, |age| *age).max(*inputs.design_life);
    if exposure.carbonation_is_preset() && (!has_chloride || life.carbonated() <= matters_until) {
        require(text!("For carbonation, the water–cement ratio"), 0.4..=0.6);
    }
    if has_chloride && (exposure.diffusion_is_preset() || inputs.chloride_threshold.is_none()) {
        require(text!("For chloride, the water–cement ratio"), 0.3..=0.55);
    }
}

fn survey(exposure: &Exposure, life: &Life, assessment: &mut Assessment) {
    let inputs = &exposure.inputs;
    let Some(age) = inputs.survey_age else { return };
    if age > inputs.design_life {
        let words =
            text!("The member is already older than the age at which it is checked. That age counts from casting.");
        assessment.note(Warning, &["design_life", "survey_age"], words);
    }
    if inputs.corrosion_rate.is_some_and(|rate| rate > PASSIVE_RATE) && life.initiation.is_none_or(|start| start > age)
    {
        let words = text!(
            "The model has corrosion start after the survey. If this rate was measured then, it has already started, and the years are too long."
        );
        assessment.note(Warning, &["corrosion_rate", "survey_age"], words);
    }
}

fn profile(exposure: &Exposure, salt: &Chloride, fit: &Fit, life: &Life, assessment: &mut Assessment) {
    let mut note = |kind, words| assessment.note(kind, &["chloride_profile"], words);
    let (readings, inputs) = (&exposure.readings, &exposure.inputs);
    note(
        Remark,
        text!(
            "The profile gives C_0 = {surface} and D_cl = {diffusion}, which are taken to stay as they are.",
            surface = salt.diffusion.surface,
            diffusion = salt.diffusion.coefficient
        ),
    );
    if readings.iter().any(|reading| reading[0] < fit.from_depth) {
        let depth = Length.of(fit.from_depth);
        note(
            Assumption,
            text!("Readings outside the peak at {depth} are left out of the fit, as washed out.", depth = depth),
        );
    }
    if fit.misfit > POOR_FIT {
        let miss = Percent.of(fit.misfit);
        note(
            Warning,
            text!(
                "The curve misses the readings by {miss} of the highest. Check them, and the initial chloride.",
                miss = miss
            ),
        );
    }
    let is_at_steel = |[depth, chloride]: &[f64; 2]| life.cage.cover <= *depth && salt.threshold <= *chloride;
    if readings.iter().any(is_at_steel) && life.initiation.zip(inputs.survey_age).is_none_or(|(start, age)| start > age)
    {
        note(
            Warning,
            text!(
                "A reading at the steel's depth or beyond is over the threshold, though the curve is not. Corrosion may have started."
            ),
        );
    }
    let preset = preset_surface(&mut Working::silent(), inputs);
    if fit.surface < preset / 4.0 {
        let words = text!(
            "The profile holds far less chloride than this environment's {preset}. Check that it is not in per cent.",
            preset = Concentration.of(*preset)
        );
        note(Warning, words);
    }
}
