//! The results that every exposed member gives.

use super::exposure::Exposure;
use super::life::{Life, remaining};
use crate::assessment::Standing::Unvalidated;
use crate::assessment::{Output, step};
use crate::units::Dimension::{Concentration, Diffusivity, Length, Time};
use crate::{Assessment, Text, text};

pub(crate) fn outputs() -> Vec<Output> {
    let forecasts = [
        Output::number("years_to_initiation", "t_ini", Time, text!("Years to initiation")),
        Output::number("years_to_cracking", "t_cr", Time, text!("Years to cracking")).headline(),
        Output::number("remaining_life", "t_rem", Time, text!("Years left until cracking")).headline(),
        Output::number("carbonated_depth", "x_ca", Length, text!("Carbonated depth")),
        Output::number("chloride_at_steel", "C_st", Concentration, text!("Chloride at the steel")),
    ];
    let fitted = [
        Output::number("fitted_surface_chloride", "C_0", Concentration, text!("Fitted surface chloride")),
        Output::number("fitted_diffusion", "D_cl", Diffusivity, text!("Fitted chloride diffusion")),
    ];
    forecasts.into_iter().map(|output| output.standing(Unvalidated)).chain(fitted).collect()
}

pub(super) fn record(exposure: &Exposure, life: &Life, assessment: &mut Assessment) {
    let (w, t, x) = (&mut assessment.working, exposure.inputs.design_life, life.cage.cover);
    let left = life.cracking.zip(exposure.inputs.survey_age);
    let left = left.map(|(age, survey)| remaining(w, "t_rem", age, survey, text!("Years left until cracking")));
    let carbonated = exposure.attack.carbonated_depth(w, t);
    let diffusion = exposure.attack.chloride.map(|salt| salt.diffusion);
    let at_steel = diffusion.map(|salt| {
        step!(w, C_st: Concentration = numerical(salt.at(*x, *t), [salt.initial, salt.surface, salt.coefficient, x, t]),
            text!("Chloride at the steel"), Text::verbatim("C_i + C_0 erfc(c/(2 √(D_cl t_d)))"), Unvalidated)
    });
    let fitted = diffusion.filter(|_| exposure.fit.is_some());
    assessment.set("years_to_initiation", life.initiation);
    assessment.set("years_to_cracking", life.cracking);
    assessment.set("remaining_life", left);
    assessment.set("carbonated_depth", carbonated);
    assessment.set("chloride_at_steel", at_steel);
    assessment.set("fitted_surface_chloride", fitted.map(|salt| salt.surface));
    assessment.set("fitted_diffusion", fitted.map(|salt| salt.coefficient));
}
