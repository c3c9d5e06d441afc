//! The capacities against a/d, the anchorage bond and the mass losses.

use std::ops::RangeInclusive;

use super::capacity::Capacities;
use super::inputs::Inputs;
use super::notes::{TESTED_BOND, TESTED_LOSS, TESTED_RATIO};
use super::stirrup_notes;
use crate::assessment::Term;
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::models::corroded_stirrups::loss_at_same_depth;
use crate::models::corrosion::LEAST_TESTED_LOSS;
use crate::units::Dimension::{Force, Number, Percent, Stress};
use crate::{BarSize, Text, text};

const POINTS: usize = 121;

/// A capacity, drawn alike on every plot.
#[derive(Clone, Copy)]
pub(super) enum Curve {
    Expected,
    Anchorage,
    Arch,
    DiagonalTension,
    Design,
    Truss,
    Strut,
    Flexure,
}

impl Curve {
    fn look(self) -> (Text, usize, fn(&Capacities) -> Term) {
        match self {
            Self::Expected => (text!("Expected"), 0, |capacities| capacities.expected),
            Self::Anchorage => (Text::verbatim("V_cor"), 1, |capacities| capacities.shear.anchorage),
            Self::Arch => (Text::verbatim("V_arch"), 2, |capacities| capacities.shear.arch),
            Self::DiagonalTension => (Text::verbatim("V_c"), 4, |capacities| capacities.shear.diagonal_tension),
            Self::Design => (text!("Design"), 5, |capacities| capacities.design),
            Self::Truss => (text!("Truss"), 4, |capacities| capacities.web.map_or(Term::ZERO, |web| web.truss)),
            Self::Strut => (text!("Strut"), 2, |capacities| capacities.web.map_or(Term::ZERO, |web| web.strut)),
            Self::Flexure => (text!("Flexure"), 6, |capacities| capacities.flexure.shear),
        }
    }
}

/// `losses_are_tied` if the stirrups' loss is its default, which follows that of the bars.
pub(super) fn all(beam: &Inputs, capacities: &Capacities, losses_are_tied: bool) -> Vec<Plot> {
    let mut plots = if beam.stirrups.is_some() {
        vec![
            against_stirrup_loss(beam, capacities),
            against_bar_loss(beam, capacities, losses_are_tied),
            against_span_with_stirrups(beam, capacities),
            against_bond(beam, capacities),
        ]
    } else {
        vec![against_span(beam, capacities), against_bond(beam, capacities), against_loss(beam, capacities)]
    };
    plots.iter_mut().for_each(|plot| add_demand(plot, beam));
    plots
}

pub(super) fn add_demand(plot: &mut Plot, beam: &Inputs) {
    let ends = plot.series.iter().take(1).flat_map(|curve| [curve.points.first(), curve.points.last()]).flatten();
    let level: Vec<_> = ends.filter_map(|end| Some([end[0], *beam.shear_demand?])).collect();
    plot.add(text!("Demand"), Style::Dashed, 7, level);
}

const WITH_STIRRUPS: &[Curve] = &[Curve::Expected, Curve::Truss, Curve::Strut, Curve::Flexure, Curve::Design];

fn against_stirrup_loss(beam: &Inputs, capacities: &Capacities) -> Plot {
    let x = Axis::linear(text!("Stirrup mass loss"), Percent);
    let mut plot = axes("stirrup_loss", text!("Capacity against stirrup loss"), x, stirrup_notes::TESTED_STIRRUP_LOSS);
    let with = |loss| Inputs { stirrup_mass_loss: beam.stirrup_mass_loss.valued(loss), ..beam.clone() };
    trace(&mut plot, WITH_STIRRUPS, evenly(0.0..=1.0, POINTS / 2), with);
    plot.add(text!("This beam"), Style::Marker, 3, [[*beam.stirrup_mass_loss, *capacities.expected]]);
    plot.caption = Some(text!("The bars stay as they are. The expected capacity counts the strut 1.2 times."));
    plot
}

fn against_bar_loss(beam: &Inputs, capacities: &Capacities, losses_are_tied: bool) -> Plot {
    let x = Axis::linear(text!("Mass loss"), Percent);
    let mut plot = axes("mass_loss", text!("Capacity against mass loss"), x, stirrup_notes::TESTED_BAR_LOSS);
    let stirrup = beam.stirrups.filter(|_| losses_are_tied).map(|stirrups| stirrups.legs.size.diameter());
    trace(&mut plot, WITH_STIRRUPS, evenly(0.0..=beam.mass_loss.max(0.4), POINTS / 2), |loss| {
        let tied = stirrup.map(|stirrup| loss_at_same_depth(loss, beam.bars.mean(BarSize::diameter), stirrup));
        let stirrup_mass_loss = beam.stirrup_mass_loss.valued(tied.unwrap_or(*beam.stirrup_mass_loss));
        Inputs { mass_loss: beam.mass_loss.valued(loss), stirrup_mass_loss, ..beam.clone() }
    });
    plot.add(text!("This beam"), Style::Marker, 3, [[*beam.mass_loss, *capacities.expected]]);
    plot.caption = Some(if losses_are_tied {
        text!("The stirrups are eaten as deeply as the bars.")
    } else {
        text!("The stirrups stay as they are.")
    });
    plot
}

fn against_span_with_stirrups(beam: &Inputs, capacities: &Capacities) -> Plot {
    let mut plot = over_span(beam, capacities, WITH_STIRRUPS, 1.0, stirrup_notes::TESTED_RATIO);
    plot.caption = Some(text!("The shear span varies and the section stays. A short span works as a strut."));
    plot
}

fn against_span(beam: &Inputs, capacities: &Capacities) -> Plot {
    let curves = [Curve::Expected, Curve::Anchorage, Curve::Arch, Curve::DiagonalTension, Curve::Design];
    let mut plot = over_span(beam, capacities, &curves, 2.0, TESTED_RATIO);
    plot.caption = Some(text!("The shear span varies and the section stays. Past a/d = 3.93 V_arch is below V_c."));
    plot
}

fn over_span(beam: &Inputs, capacities: &Capacities, curves: &[Curve], from: f64, tested: RangeInclusive<f64>) -> Plot {
    let ratio = beam.span_ratio();
    let x = Axis::linear(text!("Shear span ratio a/d"), Number);
    let mut plot = axes("shear_span_ratio", text!("Capacity against a/d"), x, tested);
    let with = |ratio: f64| Inputs { shear_span: beam.shear_span.valued(beam.effective_depth * ratio), ..beam.clone() };
    trace(&mut plot, curves, evenly(ratio.min(from)..=ratio.max(5.0), POINTS), with);
    plot.add(text!("This beam"), Style::Marker, 3, [[ratio, *capacities.expected]]);
    plot
}

fn against_bond(beam: &Inputs, capacities: &Capacities) -> Plot {
    let x = Axis::linear(text!("Anchorage bond τ_cor"), Stress);
    let mut plot = axes("anchorage_bond", text!("Capacity against anchorage bond"), x, TESTED_BOND);
    let with = |bond| Inputs { anchorage_bond: beam.anchorage_bond.valued(bond), ..beam.clone() };
    let curves: &[_] = match beam.stirrups {
        Some(_) => &[Curve::Expected, Curve::Anchorage, Curve::Design],
        None => &[Curve::Expected, Curve::Anchorage, Curve::Arch, Curve::DiagonalTension, Curve::Design],
    };
    trace(&mut plot, curves, evenly(0.0..=beam.anchorage_bond.max(6.0), POINTS), with);
    plot.add(text!("This beam"), Style::Marker, 3, [[*beam.anchorage_bond, *capacities.expected]]);
    plot.caption = Some(match beam.stirrups {
        Some(_) => text!("V_cor is what the anchorage held without stirrups. Where it is the lower, it may govern."),
        None => text!("The presets for τ_cor are fitted to the same tests that they are shown against."),
    });
    plot
}

fn against_loss(beam: &Inputs, capacities: &Capacities) -> Plot {
    let x = Axis::linear(text!("Mass loss"), Percent);
    let mut plot = axes("mass_loss", text!("Capacity against mass loss"), x, TESTED_LOSS);
    let most = beam.mass_loss.max(0.2);
    let losses = evenly(0.0..=LEAST_TESTED_LOSS, 30).chain(evenly(LEAST_TESTED_LOSS..=most, POINTS).skip(1));
    trace(&mut plot, &[Curve::Expected, Curve::Design], losses, |loss| Inputs {
        mass_loss: beam.mass_loss.valued(loss),
        ..beam.clone()
    });
    plot.add(text!("This beam"), Style::Marker, 3, [[*beam.mass_loss, *capacities.expected]]);
    plot.caption = Some(text!("The tests show no trend with mass loss. Below 5.7 % the line is interpolated."));
    plot
}

fn axes(key: &'static str, title: Text, x: Axis, tested: RangeInclusive<f64>) -> Plot {
    let mut plot = Plot::new(key, title, x, Axis::linear(text!("Shear"), Force));
    plot.untested = vec![0.0..=*tested.start(), *tested.end()..=1e4];
    plot
}

/// Draws the curves of the beam as one input varies, the first of them bold.
pub(super) fn trace(plot: &mut Plot, curves: &[Curve], xs: impl Iterator<Item = f64>, with: impl Fn(f64) -> Inputs) {
    let beams: Vec<_> = xs.map(|x| (x, Capacities::silent(&with(x)))).collect();
    for (at, curve) in curves.iter().enumerate() {
        let (label, colour, value) = curve.look();
        let style = if at == 0 { Style::Line } else { Style::Thin };
        plot.add(label, style, colour, beams.iter().map(|(x, capacities)| [*x, *value(capacities)]));
    }
}
