//! The capacities against a/d, the anchorage bond and the mass loss.

use std::ops::RangeInclusive;

use super::capacity::Capacities;
use super::inputs::Inputs;
use super::notes::{TESTED_BOND, TESTED_LOSS, TESTED_RATIO};
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::assessment::{Term, Working};
use crate::models::corrosion::LEAST_TESTED_LOSS;
use crate::units::Dimension::{Force, Number, Percent, Stress};
use crate::{Text, text};

const POINTS: usize = 121;

/// A capacity, drawn alike on every plot.
#[derive(Clone, Copy)]
enum Curve {
    Expected,
    Anchorage,
    Arch,
    DiagonalTension,
    Design,
}

impl Curve {
    fn look(self) -> (Text, usize, fn(&Capacities) -> Term) {
        match self {
            Self::Expected => (text!("Expected"), 0, |capacities| capacities.expected),
            Self::Anchorage => (Text::verbatim("V_cor"), 1, |capacities| capacities.shear.anchorage),
            Self::Arch => (Text::verbatim("V_arch"), 2, |capacities| capacities.shear.arch),
            Self::DiagonalTension => (Text::verbatim("V_c"), 4, |capacities| capacities.shear.diagonal_tension),
            Self::Design => (text!("Design"), 5, |capacities| capacities.design),
        }
    }
}

pub(super) fn all(beam: &Inputs, capacities: &Capacities) -> Vec<Plot> {
    let mut plots =
        vec![against_span(beam, capacities), against_bond(beam, capacities), against_loss(beam, capacities)];
    for plot in &mut plots {
        let ends = plot.series.iter().take(1).flat_map(|curve| [curve.points.first(), curve.points.last()]).flatten();
        let level: Vec<_> = ends.filter_map(|end| Some([end[0], *beam.shear_demand?])).collect();
        plot.add(text!("Demand"), Style::Dashed, 7, level);
    }
    plots
}

fn against_span(beam: &Inputs, capacities: &Capacities) -> Plot {
    let ratio = beam.span_ratio();
    let x = Axis::linear(text!("Shear span ratio a/d"), Number);
    let mut plot = axes("shear_span_ratio", text!("Capacity against a/d"), x, TESTED_RATIO);
    let with = |ratio: f64| Inputs { shear_span: beam.shear_span.valued(beam.effective_depth * ratio), ..beam.clone() };
    let curves = [Curve::Expected, Curve::Anchorage, Curve::Arch, Curve::DiagonalTension, Curve::Design];
    trace(&mut plot, &curves, evenly(ratio.min(2.0)..=ratio.max(5.0), POINTS), with);
    plot.add(text!("This beam"), Style::Marker, 3, [[ratio, *capacities.expected]]);
    plot.caption = Some(text!("The shear span varies and the section stays. Past a/d = 3.93 V_arch is below V_c."));
    plot
}

fn against_bond(beam: &Inputs, capacities: &Capacities) -> Plot {
    let x = Axis::linear(text!("Anchorage bond τ_cor"), Stress);
    let mut plot = axes("anchorage_bond", text!("Capacity against anchorage bond"), x, TESTED_BOND);
    let with = |bond| Inputs { anchorage_bond: beam.anchorage_bond.valued(bond), ..beam.clone() };
    let curves = [Curve::Expected, Curve::Anchorage, Curve::Arch, Curve::DiagonalTension, Curve::Design];
    trace(&mut plot, &curves, evenly(0.0..=beam.anchorage_bond.max(6.0), POINTS), with);
    plot.add(text!("This beam"), Style::Marker, 3, [[*beam.anchorage_bond, *capacities.expected]]);
    plot.caption = Some(text!("The presets for τ_cor are fitted to the same tests that they are shown against."));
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
fn trace(plot: &mut Plot, curves: &[Curve], xs: impl Iterator<Item = f64>, with: impl Fn(f64) -> Inputs) {
    let beams: Vec<_> = xs.map(|x| (x, Capacities::of(&mut Working::silent(), &with(x), false))).collect();
    for (at, curve) in curves.iter().enumerate() {
        let (label, colour, value) = curve.look();
        let style = if at == 0 { Style::Line } else { Style::Thin };
        plot.add(label, style, colour, beams.iter().map(|(x, capacities)| [*x, *value(capacities)]));
    }
}
