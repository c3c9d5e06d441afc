//! The S–N curves, and the limits on σ_max against the stress ratio.

use std::ops::RangeInclusive;

use super::analysis::Fatigue;
use super::enduring::reduction;
use super::faces::{Side, strength_at};
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::models::fatigue::comparison::{ACI_FIP_RANGE, JSCE_ALLOWABLE_STRESS, en_range, gerber, goodman, jsce_range};
use crate::models::fatigue::strength::{MILLION, TESTED_LIVES, TESTED_STRESS_RATIOS, range_at};
use crate::units::Dimension::{Number, Stress};
use crate::{Text, text};

/// The colour of the member's own state.
pub(super) const OWN: usize = 3;

/// Points of a curve, evenly spaced on a logarithmic axis of cycles.
fn over_cycles(cycles: RangeInclusive<f64>, curve: impl Fn(f64) -> f64) -> impl Iterator<Item = [f64; 2]> {
    let (from, to) = cycles.into_inner();
    let between = evenly(from.ln()..=to.ln(), 41).skip(1).take(39).map(f64::exp);
    [from].into_iter().chain(between).chain([to]).map(move |cycles| [cycles, curve(cycles)])
}

/// Axes with the paper's curve where it was tested, and dashed on to `cycles`, which must reach beyond that.
pub(super) fn life_curve(key: &'static str, title: Text, x_label: Text, cycles: RangeInclusive<f64>) -> Plot {
    let mut plot =
        Plot::new(key, title, Axis::logarithmic(x_label, Number), Axis::linear(text!("Stress range"), Stress));
    plot.add(text!("Ueda and Kojima"), Style::Line, 0, over_cycles(TESTED_LIVES, range_at));
    for stretch in [*cycles.start()..=*TESTED_LIVES.start(), MILLION..=*cycles.end()] {
        plot.add(text!("Extension"), Style::Dashed, 0, over_cycles(stretch, range_at));
    }
    plot
}

pub(super) fn s_n(fatigue: &Fatigue) -> Plot {
    let safety_factor = *fatigue.inputs.fatigue_safety_factor;
    let largest = fatigue.bars.as_ref().and_then(|bars| bars.largest);
    let point = fatigue.bars.as_ref().zip(largest).map(|(bars, cycle)| {
        let damage = bars.worse().damage;
        let is_irregular = fatigue.loading.is_irregular();
        [damage.cycles, if is_irregular { damage.equivalent_range() } else { safety_factor * cycle.range }]
    });
    let cycles = point.map_or(MILLION, |point| point[0]);
    let (from, to) = (cycles.clamp(1.0, 1e4), cycles.max(1e7));
    let mut plot = life_curve("s_n", text!("S–N curve"), text!("Cycles"), from..=to);

    let side = largest.map_or(Side::Bottom, |cycle| cycle.side);
    let diameter = *side.pick(fatigue.section.bottom, fatigue.section.top).outer.diameter;
    let least_stress = largest.map_or(0.0, |cycle| cycle.min);
    let jsce = over_cycles(from..=to, |cycles| jsce_range(cycles, diameter, least_stress));
    plot.add(Text::verbatim("JSCE"), Style::Thin, 1, jsce);
    let en = over_cycles(from..=MILLION, en_range).chain(over_cycles(MILLION..=to, en_range).skip(1));
    plot.add(Text::verbatim("EN 1992"), Style::Thin, 2, en);
    let limit = *fatigue.inputs.damage_limit;
    if point.is_some() && limit != 1.0 {
        plot.add(text!("Allowed"), Style::Dashed, OWN, over_cycles(from..=to, |cycles| range_at(cycles / limit)));
    }
    plot.add(text!("Design point"), Style::Marker, OWN, point);
    plot.caption = Some(match point {
        None => text!("Give the repeated moments to see the design point. JSCE and EN 1992 are for comparison only."),
        Some(_) if fatigue.loading.is_irregular() => text!(
            "The design point is the one range that does the same damage in as many cycles, with the safety factor of {factor}.",
            factor = safety_factor
        ),
        Some(_) => text!(
            "The design point includes the safety factor of {factor}. JSCE and EN 1992 are for comparison only.",
            factor = safety_factor
        ),
    });
    plot
}

pub(super) fn limits(fatigue: &Fatigue) -> Plot {
    let safety_factor = *fatigue.inputs.fatigue_safety_factor;
    let enduring = fatigue.bars.as_ref().and_then(|bars| bars.enduring);
    let cycle = enduring.map(|enduring| enduring.cycle).or_else(|| fatigue.bars.as_ref()?.largest);
    let allowed = enduring.map_or(1.0, |enduring| reduction(enduring.count)) / safety_factor;
    let x = Axis::linear(text!("Stress ratio σ_min/σ_max"), Number);
    let mut plot = Plot::new("fatigue_limits", text!("Fatigue limits"), x, Axis::linear(text!("Stress σ_max"), Stress));
    let ratios = || (-100..=100).map(|hundredths| f64::from(hundredths) / 100.0);
    let curve = |limit: fn(f64) -> f64, factor: f64| ratios().map(move |ratio| [ratio, factor * limit(ratio)]);

    plot.add(text!("Eq. 5.5"), Style::Line, 0, curve(strength_at, 1.0));
    plot.add(text!("Allowed"), Style::Dashed, 0, curve(strength_at, allowed));
    plot.add(Text::verbatim("Goodman"), Style::Thin, 4, curve(goodman, 1.0 / safety_factor));
    plot.add(Text::verbatim("Gerber"), Style::Thin, 5, curve(gerber, 1.0 / safety_factor));
    // The limit on the range rises without bound, and is drawn as far as the other curves reach.
    let by_range = curve(|ratio| ACI_FIP_RANGE / (1.0 - ratio), 1.0).take_while(|point| point[1] <= goodman(0.8));
    plot.add(text!("Older codes"), Style::Dashed, 7, by_range);
    plot.add(text!("Older codes"), Style::Dashed, 7, [-1.0, 1.0].map(|ratio| [ratio, JSCE_ALLOWABLE_STRESS]));
    plot.add(text!("Design point"), Style::Marker, OWN, cycle.map(|cycle| [cycle.ratio(), cycle.max]));
    plot.untested = vec![-1.0..=*TESTED_STRESS_RATIOS.start(), *TESTED_STRESS_RATIOS.end()..=1.0];
    plot.caption = Some(text!(
        "For a million cycles or more. Allowed, Goodman and Gerber are divided by {factor}. Of the codes in Table 2.1, JSCE is level; ACI and FIP rise.",
        factor = safety_factor
    ));
    plot
}
