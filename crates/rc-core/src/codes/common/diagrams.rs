//! Forces against capacities: along the member, and as N against M.

use super::bending::{Bent, Curves, Resistance};
use super::{Checker, Load, Part, Rule, in_direction};
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::assessment::{Term, Working};
use crate::input::Position;
use crate::units::Dimension::{self, Force, Length, Moment};
use crate::{Text, text};

/// The stretch of the length that each position's section stands for, and where its forces act.
const ZONES: [[f64; 3]; 3] = [[0.0, 0.25, 0.0], [0.25, 0.75, 0.5], [0.75, 1.0, 1.0]];

/// The colours of the levels that one plot shows. Colour 3 is kept for what fails.
const COLOURS: [usize; 3] = [0, 2, 5];
const OUTSIDE: usize = 3;

type ByPosition = [Option<f64>; 3];

fn keep(kept: &mut ByPosition, load: &Load<'_>, value: f64, pick: fn(f64, f64) -> f64) {
    let slot = &mut kept[load.station.position.unwrap_or(Position::Start) as usize];
    *slot = Some(slot.map_or(value, |old| pick(old, value)));
}

impl Checker<'_> {
    fn directions(&self) -> &'static [Option<usize>] {
        if self.design.is_beam() { &[None] } else { &[Some(0), Some(1)] }
    }

    /// The plot with one of these keys, by direction, and the colour of the level that is added to it next.
    fn plot(
        &mut self,
        keys: [&'static str; 2],
        direction: Option<usize>,
        new: impl FnOnce(&'static str) -> Plot,
    ) -> (&mut Plot, usize) {
        let (key, plots) = (keys[direction.unwrap_or(0)], &mut self.assessment.plots);
        let at = plots.iter().position(|plot| plot.key == key).unwrap_or_else(|| {
            let plot = new(key);
            plots.push(Plot { title: in_direction(plot.title, direction), ..plot });
            plots.len() - 1
        });
        let is_free = |colour: &usize| plots[at].series.iter().all(|series| series.colour != *colour);
        let colour = COLOURS.into_iter().find(is_free).unwrap_or(7);
        (&mut plots[at], colour)
    }

    /// Adds lines of demand through the positions, and steps of capacity over their zones.
    fn diagram(
        &mut self,
        keys: [&'static str; 2],
        direction: Option<usize>,
        name: &Text,
        dimension: Dimension,
        lines: &[[ByPosition; 2]],
    ) {
        let length = *self.design.length;
        let (plot, colour) = self.plot(keys, direction, |key| {
            let (title, y) = if dimension == Moment { (text!("Moments and capacities"), text!("Moment, sagging positive")) } else { (text!("Shears and capacities"), text!("Shear")) };
            let caption = text!("Dashes are the capacities. Only the marked positions are checked, and the lines between them are straight.");
            let plot = Plot::new(key, title, Axis::linear(text!("Distance from the start"), Length), Axis::linear(y, dimension));
            Plot { caption: Some(caption), ..plot }
        });
        for [demands, capacities] in lines {
            let points = || ZONES.iter().zip(demands).filter_map(|(zone, demand)| Some([zone[2] * length, (*demand)?]));
            plot.add(name.clone(), Style::Line, colour, points());
            plot.add(name.clone(), Style::Points, colour, points());
            let steps = ZONES
                .iter()
                .zip(capacities)
                .filter_map(|(zone, capacity)| capacity.map(|it| [[zone[0] * length, it], [zone[1] * length, it]]));
            plot.add(name.clone(), Style::Dashed, colour, steps.flatten());
        }
    }

    /// At each position and in each sense, the moment that is nearest to its capacity, and that capacity.
    pub(super) fn draw_moments<R: Resistance>(&mut self, name: &Text, bent: &[Bent<'_>], curves: &Curves<'_, R>) {
        for &direction in self.directions() {
            let loads = || bent.iter().filter(|bent| bent.load.station.direction == direction);
            if direction == Some(1) && loads().all(|bent| bent.load.value(Part::Moment) == 0.0) {
                continue;
            }
            let lines = [1.0, -1.0].map(|sign: f64| {
                let (mut line, pulls_top) = ([[None; 3]; 2], sign < 0.0 && direction.is_none());
                let mut nearest = [f64::NEG_INFINITY; 3];
                for Bent { load, pulls_top: own, moment } in loads() {
                    let capacity = if *own == pulls_top {
                        *moment
                    } else {
                        curves.of(load, pulls_top).moment(load.value(Part::Axial))
                    };
                    let (demand, capacity) = (sign * load.value(Part::Moment), capacity.unwrap_or(0.0).max(0.0));
                    let (at, ratio) =
                        (load.station.position.unwrap_or(Position::Start) as usize, demand / capacity.max(1.0));
                    if ratio > nearest[at] {
                        (nearest[at], line[0][at], line[1][at]) = (ratio, Some(sign * demand), Some(sign * capacity));
                    }
                }
                line
            });
            self.diagram(["moment_diagram", "moment_diagram_y"], direction, name, Moment, &lines);
        }
    }

    /// As [`worst`](Self::worst), for a check of shear that is drawn too, under this `name`.
    pub fn shear<'l>(
        &mut self,
        rule: Rule,
        name: Text,
        loads: &[(Load<'l>, bool)],
        sides: impl Fn(&mut Working, &(Load<'l>, bool)) -> Option<[Term; 2]>,
    ) {
        if self.worst(rule, loads.iter().copied(), &sides).is_none() || !self.draws {
            return;
        }
        for &direction in self.directions() {
            let (mut line, mut nearest) = ([[None; 3]; 2], [None; 3]);
            for each in loads.iter().filter(|each| each.0.station.direction == direction) {
                let Some([demand, capacity]) = sides(&mut Working::silent(), each) else { continue };
                let before = nearest;
                keep(&mut nearest, &each.0, demand / capacity.max(1.0), f64::max);
                if nearest != before {
                    keep(&mut line[0], &each.0, *demand, |_, new| new);
                    keep(&mut line[1], &each.0, *capacity, |_, new| new);
                }
            }
            if direction != Some(1) || line[0].iter().flatten().any(|demand| *demand > 0.0) {
                self.diagram(["shear_diagram", "shear_diagram_y"], direction, &name, Force, &[line]);
            }
        }
    }

    /// For a column in both directions, and for a beam with an axial force at its `worst` section.
    pub(super) fn draw_interaction<R: Resistance>(
        &mut self,
        name: &Text,
        bent: &[Bent<'_>],
        worst: &Bent<'_>,
        curves: &Curves<'_, R>,
        fails: &dyn Fn(&Bent<'_>) -> bool,
    ) {
        if self.design.is_beam() && bent.iter().all(|bent| bent.load.value(Part::Axial) == 0.0) {
            return;
        }
        for &direction in self.directions() {
            let shape = direction.unwrap_or(worst.load.station.shape);
            let loads: Vec<_> = bent.iter().filter(|bent| bent.load.station.shape == shape).collect();
            let Some(any) = loads.first().map(|bent| &bent.load) else { continue };
            let side = |pulls_top: bool, sign: f64| {
                let curve = curves.of(any, pulls_top);
                let [tension, compression] = curve.limits;
                let states = evenly(0.0..=1.0, 65).map(|t| curve.at(t)).map(|state| [*state.moment, state.axial_force]);
                let top = curve.solve(compression).map(|[_, moment]| [moment, compression]);
                let within =
                    states.filter(move |point| (-tension * 1.0001..compression).contains(&point[1])).chain(top);
                within.map(|[moment, force]| [sign * curve.bounded(moment), force]).collect::<Vec<_>>()
            };
            let (sagging, hogging) = (side(false, 1.0), side(direction.is_none(), -1.0));
            let (plot, colour) = self.plot(["interaction", "interaction_y"], direction, |key| {
                let axes = [Axis::linear(text!("Moment M"), Moment), Axis::linear(text!("Axial force N"), Force)];
                let [x, y] = axes;
                Plot::new(key, text!("N–M interaction"), x, y)
            });
            plot.add(name.clone(), Style::Line, colour, sagging.into_iter().chain(hogging.into_iter().rev()));
            let point = |bent: &&Bent<'_>| {
                let [N, M] = [Part::Axial, Part::Moment].map(|part| bent.load.value(part));
                let least = curves
                    .of(&bent.load, bent.pulls_top)
                    .resistance
                    .least_moment(&mut Working::silent(), Term::of(Force, N));
                [M.abs().max(least.map_or(0.0, |least| *least)).copysign(M), N]
            };
            let outside: Vec<_> = loads.iter().filter(|bent| fails(bent)).map(point).collect();
            plot.add(
                text!("Inside"),
                Style::Points,
                colour,
                loads.iter().map(point).filter(|point| !outside.contains(point)),
            );
            plot.add(text!("Outside"), Style::Marker, OUTSIDE, outside);
        }
    }
}
