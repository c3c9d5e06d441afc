//! The ages against cover, what has entered the concrete, and the losses against the years.

use super::Forecast;
use super::life::Life;
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::assessment::{Term, Working};
use crate::models::durability::attack::Attack;
use crate::units::Dimension::{Concentration, Length, Percent, Time};
use crate::{Text, text};

const POINTS: usize = 41;
/// The ages that the logarithmic axis shows.
const SHOWN: [f64; 2] = [0.1, 1e4];
const MARK: usize = 3;
const LIMIT: usize = 7;

/// Adds the area between two curves over the same `xs`, unless they are one curve.
pub(crate) fn add_band(plot: &mut Plot, colour: usize, xs: &[f64], edge: impl Fn(usize, f64) -> f64) {
    let [out, back] = [0, 1].map(|side| xs.iter().map(|&x| [x, edge(side, x)]).collect::<Vec<_>>());
    if out != back {
        plot.add(text!("Scatter"), Style::Band, colour, out.into_iter().chain(back.into_iter().rev()));
    }
}

pub(crate) fn band_caption() -> Text {
    text!("The years are not validated. The band has every preset at the mild, then the harsh end of its scatter.")
}

pub(crate) fn age_axis() -> Axis {
    Axis::linear(text!("Age"), Time)
}

impl Forecast {
    /// The covers along which the member is redrawn: up to 100 mm, or 150 mm if that would not last.
    pub fn covers(&self, count: usize) -> Vec<f64> {
        let now = *self.life.cage.cover;
        let cracking = self.life.cage.covered_by(100.0).under(&self.exposure.attack).cracking;
        let is_short = cracking.is_some_and(|age| age < self.exposure.inputs.design_life);
        evenly(now.min(10.0)..=if now > 100.0 || is_short { now.max(150.0) } else { 100.0 }, count).collect()
    }

    /// The ages along which it is redrawn: a century, or as far as the design life and `also`.
    pub fn ages(&self, also: Option<Term>) -> Vec<f64> {
        let last = self.exposure.inputs.design_life.max(also.map_or(0.0, |age| *age));
        evenly(0.0..=(last / 50.0).ceil().max(2.0) * 50.0, POINTS).collect()
    }

    /// The life at the mild end of the presets' scatter, and at the harsh.
    pub fn extremes(&self) -> [Life; 2] {
        self.exposure.scatter().map(|attack| self.life.cage.under(&attack))
    }

    /// `failure` is a curve of `[cover, age]` that the member may add. `None` if no age comes at any cover.
    pub fn ages_against_cover(&self, failure: &[[f64; 2]]) -> Option<Plot> {
        let axes = (Axis::linear(text!("Cover"), Length), Axis::logarithmic(text!("Age"), Time));
        let mut plot = Plot::new("life_cover", text!("Years against cover"), axes.0, axes.1);
        let (cage, covers, scatter) = (self.life.cage, self.covers(POINTS), self.exposure.scatter());
        let is_shown = |point: &[f64; 2]| (SHOWN[0]..=SHOWN[1]).contains(&point[1]);
        let lives: Vec<_> = covers.iter().map(|&cover| cage.covered_by(cover).under(&self.exposure.attack)).collect();
        let curve = |lives: &[Life], age: fn(&Life) -> Option<Term>| -> Vec<_> {
            lives.iter().filter_map(|life| Some([*life.cage.cover, *age(life)?])).filter(is_shown).collect()
        };
        plot.add(text!("Cracking"), Style::Line, 0, curve(&lives, |life| life.cracking));
        plot.add(text!("Initiation"), Style::Thin, 2, curve(&lives, |life| life.initiation));
        plot.add(text!("Failure"), Style::Line, 1, failure.iter().copied().filter(is_shown));
        plot.series.first()?;
        add_band(&mut plot, 0, &covers, |side, cover| {
            cage.covered_by(cover).under(&scatter[side]).cracking.map_or(SHOWN[1], |age| age.clamp(SHOWN[0], SHOWN[1]))
        });
        let level = [covers[0], covers[POINTS - 1]].map(|cover| [cover, *self.exposure.inputs.design_life]);
        plot.add(text!("Design life"), Style::Dashed, LIMIT, level.into_iter().filter(is_shown));
        plot.add(text!("This cover"), Style::Marker, MARK, curve(&[self.life], |life| life.cracking));
        plot.caption = Some(band_caption());
        Some(plot)
    }

    /// Chloride where there is any, and carbonation where it was measured or comes first.
    pub fn ingress(&self) -> impl Iterator<Item = Plot> {
        let comes_first = self.life.initiation.is_some_and(|start| start >= self.life.carbonated());
        let matters = comes_first || self.exposure.attack.chloride.is_none() || !self.exposure.carbonation_is_preset();
        self.chloride().into_iter().chain(matters.then(|| self.carbonation()))
    }

    fn chloride(&self) -> Option<Plot> {
        let (exposure, cover) = (&self.exposure, *self.life.cage.cover);
        let (salt, age) = (exposure.attack.chloride?, *exposure.inputs.design_life);
        let axes = (Axis::linear(text!("Depth from surface"), Length), Axis::linear(text!("Chloride"), Concentration));
        let mut plot = Plot::new("chloride_depth", text!("Chloride against depth"), axes.0, axes.1);
        let deepest = exposure.readings.iter().map(|reading| reading[0]).fold(cover.max(120.0), f64::max);
        let depths: Vec<_> = evenly(0.0..=deepest, POINTS).collect();
        let curve = |age: f64| depths.iter().map(move |&x| [x, salt.diffusion.at(x, age)]);
        plot.add(text!("At this age"), Style::Line, 0, curve(age));
        let scatter = exposure.scatter().map(|attack| attack.chloride.unwrap_or(salt).diffusion);
        add_band(&mut plot, 0, &depths, |side, x| scatter[side].at(x, age));
        if let Some(survey) = exposure.inputs.survey_age.filter(|_| exposure.fit.is_some()) {
            plot.add(text!("Fit at the survey"), Style::Thin, 1, curve(*survey));
            plot.add(text!("Measured"), Style::Points, 1, exposure.readings.iter().copied());
        }
        plot.add(text!("Threshold"), Style::Dashed, LIMIT, [0.0, deepest].map(|x| [x, *salt.threshold]));
        plot.add(text!("At the steel"), Style::Marker, MARK, [[cover, salt.diffusion.at(cover, age)]]);
        plot.caption = Some(band_caption());
        Some(plot)
    }

    fn carbonation(&self) -> Plot {
        let (exposure, inputs) = (&self.exposure, &self.exposure.inputs);
        let y = Axis::linear(text!("Carbonated depth"), Length);
        let mut plot = Plot::new("carbonation_age", text!("Carbonation against age"), age_axis(), y);
        let (ages, scatter) = (self.ages(inputs.survey_age), exposure.scatter());
        let depth = |attack: &Attack, age| *attack.carbonated_depth(&mut Working::silent(), Term::of(Time, age));
        let point = |age: f64| [age, depth(&exposure.attack, age)];
        plot.add(text!("Carbonated depth"), Style::Line, 0, ages.iter().copied().map(point));
        add_band(&mut plot, 0, &ages, |side, age| depth(&scatter[side], age));
        plot.add(
            text!("Measured"),
            Style::Points,
            1,
            inputs.survey_age.zip(inputs.carbonation_depth).map(|(t, x)| [*t, *x]),
        );
        plot.add(
            text!("Cover"),
            Style::Dashed,
            LIMIT,
            [0.0, ages[ages.len() - 1]].map(|age| [age, *self.life.cage.cover]),
        );
        plot.add(text!("At this age"), Style::Marker, MARK, [point(*inputs.design_life)]);
        plot.caption = Some(band_caption());
        plot
    }

    /// `least` are the losses of the bars and the stirrups that are known already.
    pub fn losses_against_age(&self, ages: &[f64], least: [f64; 2]) -> Plot {
        let y = Axis::linear(text!("Mass loss"), Percent);
        let mut plot = Plot::new("loss_age", text!("Mass loss against age"), age_axis(), y);
        let (extremes, now) = (self.extremes(), *self.exposure.inputs.design_life);
        let steels = [(text!("Bars"), 0), (text!("Stirrups"), 1)];
        for (label, steel) in steels.into_iter().take(1 + usize::from(self.life.cage.stirrup.is_some())) {
            let loss = |life: &Life, age| life.losses_at(age)[steel].max(least[steel]);
            plot.add(label, Style::Line, steel, ages.iter().map(|&age| [age, loss(&self.life, age)]));
            add_band(&mut plot, steel, ages, |side, age| loss(&extremes[side], age));
            plot.add(text!("At this age"), Style::Marker, MARK, [[now, loss(&self.life, now)]]);
        }
        plot.caption = Some(band_caption());
        plot
    }
}
