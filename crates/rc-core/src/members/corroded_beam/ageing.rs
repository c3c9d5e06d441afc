//! The beam as its environment eats it: the losses at an age, and the age at which it no longer carries its demand.

use super::capacity::Capacities;
use super::inputs::Inputs;
use super::plots::{Curve, add_demand, trace};
use crate::assessment::NoteKind::{Assumption, Remark, Warning};
use crate::assessment::Standing::{Ours, Unvalidated};
use crate::assessment::plot::{Axis, Plot, Style};
use crate::assessment::{Term, Working, step};
use crate::members::common::durability::life::{Life, remaining};
use crate::members::common::durability::plots::{add_band, age_axis, band_caption};
use crate::members::common::durability::{Exposure, Forecast};
use crate::models::search::first;
use crate::units::Dimension::{Force, Time};
use crate::{Assessment, InputError, Member, text};

/// How far failure is sought, unless the design life is longer.
const HORIZON: f64 = 200.0;

pub(super) struct Ageing<'a> {
    typed: &'a Inputs,
    /// Whether more cover costs effective depth.
    depth_follows_cover: bool,
    pub forecast: Forecast,
}

/// The beam with these losses. Steel that is known to be lost does not come back, so the typed losses are the least.
fn eaten(w: &mut Working, typed: &Inputs, [bars, stirrups]: [Term; 2]) -> Inputs {
    let mass_loss = step!(w, m: Percent = max(typed.mass_loss, bars), text!("Bars' loss at this age"), Ours);
    let stirrup_mass_loss = typed.stirrups.map_or(
        typed.stirrup_mass_loss,
        |_| step!(w, m_w: Percent = max(typed.stirrup_mass_loss, stirrups), text!("Stirrups' loss at this age"), Ours),
    );
    Inputs { mass_loss, stirrup_mass_loss, ..typed.clone() }
}

fn at_age(typed: &Inputs, life: &Life, age: f64) -> Inputs {
    let w = &mut Working::silent();
    let losses = life.losses(w, Term::of(Time, age));
    eaten(w, typed, losses)
}

/// The beam that is checked. Its losses are recorded wherever they may differ from what was typed.
pub(super) fn at_design_life(typed: &Inputs, ageing: Option<&Ageing<'_>>, assessment: &mut Assessment) -> Inputs {
    let w = &mut assessment.working;
    let losses = match ageing {
        Some(Ageing { forecast, .. }) => forecast.life.losses(w, forecast.exposure.inputs.design_life),
        None if typed.stirrups.is_some() => [Term::ZERO.valued(f64::NEG_INFINITY); 2],
        None => return typed.clone(),
    };
    let beam = eaten(w, typed, losses);
    assessment.set("bar_loss", beam.mass_loss);
    assessment.set("stirrup_loss", beam.stirrups.map(|_| beam.stirrup_mass_loss));
    beam
}

impl<'a> Ageing<'a> {
    /// `None` without an environment.
    pub fn record(member: &Member, typed: &'a Inputs, assessment: &mut Assessment) -> Result<Option<Self>, InputError> {
        let Some(exposure) = Exposure::of(&mut assessment.working, member)? else { return Ok(None) };
        let cage = typed.cage().ok_or_else(|| InputError::new(&["cover"], text!("The years need the cover")))?;
        let forecast = Forecast::record(exposure, cage, assessment);
        let ageing = Self { typed, depth_follows_cover: member.given("effective_depth").is_none(), forecast };
        ageing.note_typed_losses(assessment);
        Ok(Some(ageing))
    }

    fn note_typed_losses(&self, assessment: &mut Assessment) {
        let (typed, inputs) = (self.typed.losses(), &self.forecast.exposure.inputs);
        let modelled =
            self.forecast.life.losses(&mut Working::silent(), inputs.survey_age.unwrap_or(inputs.design_life));
        let (kind, words) = if typed.iter().zip(modelled).any(|(typed, modelled)| modelled < *typed) {
            (
                Warning,
                text!(
                    "The typed mass loss is more than this environment explains, and is kept as the least. The steel corrodes faster than the years assume."
                ),
            )
        } else if typed != [0.0; 2] {
            (Assumption, text!("The typed mass loss is kept as the least at any age."))
        } else {
            return;
        };
        assessment.note(kind, &["mass_loss", "stirrup_mass_loss"], words);
    }

    fn horizon(&self) -> f64 {
        self.forecast.exposure.inputs.design_life.max(HORIZON)
    }

    /// The design capacity never rises with age, so there is one crossing.
    fn failure(&self, beam: &Inputs, life: &Life) -> Option<f64> {
        let demand = beam.shear_demand?;
        first([0.0, self.horizon()], |age| Capacities::silent(&at_age(beam, life, age)).design < demand)
    }

    /// Records the years to failure, and returns them.
    pub fn record_failure(&self, now: &Capacities, assessment: &mut Assessment) -> Option<Term> {
        let (demand, inputs) = (self.typed.shear_demand?, &self.forecast.exposure.inputs);
        let [_, harsh] = self.forecast.extremes();
        let at_worst = Capacities::silent(&at_age(self.typed, &harsh, *inputs.design_life)).design;
        if now.design >= demand && at_worst < demand {
            let words = text!(
                "At the harsh end of the presets' scatter the design capacity at this age is {capacity}, below the demand.",
                capacity = at_worst
            );
            assessment.note(Warning, &["environment", "design_life"], words);
        }
        let Some(age) = self.failure(self.typed, &self.forecast.life) else {
            let words = text!("The design capacity still meets the demand after {age}.", age = Time.of(self.horizon()));
            assessment.note(Remark, &["environment"], words);
            return None;
        };
        let words = if age > 0.0 {
            text!(
                "The design capacity falls below the demand after {age}, a figure that is not validated.",
                age = Time.of(age)
            )
        } else {
            text!("The design capacity is below the demand from the start.")
        };
        assessment.note(Remark, &["environment"], words);
        let w = &mut assessment.working;
        let t_f = step!(w, t_f: Time = numerical(age, [demand, now.design]), text!("Years to failure"),
            text!("The age at which the design capacity falls below the demand"), Unvalidated);
        let left =
            inputs.survey_age.map(|survey| remaining(w, "t_safe", t_f, survey, text!("Years left until failure")));
        assessment.set("years_to_failure", t_f);
        assessment.set("remaining_safe_life", left);
        Some(t_f)
    }

    pub fn plots(&self, now: &Capacities, failure: Option<Term>) -> Vec<Plot> {
        let ages = self.forecast.ages(failure);
        let mut plots = vec![self.capacity_against_age(&ages, now)];
        plots.extend(self.forecast.ages_against_cover(&self.failure_against_cover()));
        plots.push(self.forecast.losses_against_age(&ages, self.typed.losses()));
        plots.extend(self.forecast.ingress());
        plots
    }

    fn capacity_against_age(&self, ages: &[f64], now: &Capacities) -> Plot {
        let y = Axis::linear(text!("Shear"), Force);
        let mut plot = Plot::new("capacity_age", text!("Capacity against age"), age_axis(), y);
        let (life, extremes) = (&self.forecast.life, self.forecast.extremes());
        trace(&mut plot, &[Curve::Design, Curve::Expected], ages.iter().copied(), |age| at_age(self.typed, life, age));
        let colour = plot.series[0].colour;
        add_band(&mut plot, colour, ages, |side, age| {
            *Capacities::silent(&at_age(self.typed, &extremes[side], age)).design
        });
        add_demand(&mut plot, self.typed);
        plot.add(text!("At this age"), Style::Marker, 3, [[*self.forecast.exposure.inputs.design_life, *now.design]]);
        plot.caption = Some(band_caption());
        plot
    }

    fn failure_against_cover(&self) -> Vec<[f64; 2]> {
        let (cage, depth) = (self.forecast.life.cage, self.typed.effective_depth);
        let point = |cover: f64| {
            let shift = if self.depth_follows_cover { cage.cover - cover } else { 0.0 };
            let beam = Inputs { effective_depth: depth.valued(depth + shift), ..self.typed.clone() };
            let life = cage.covered_by(cover).under(&self.forecast.exposure.attack);
            let is_possible = beam.effective_depth >= beam.bars.size.diameter();
            Some([cover, is_possible.then(|| self.failure(&beam, &life))??])
        };
        self.forecast.covers(10).into_iter().filter_map(point).collect()
    }
}
