//! The loops, under a protocol or along a measured record. `lean` is the axial force that P–Δ counts, or 0.

use std::f64::consts::PI;

use super::plots::{ESTIMATE, backbone, leaning, shear_and_drift};
use crate::assessment::plot::{Axis, Plot, Style};
use crate::models::response::{Loops, work};
use crate::response::Response;
use crate::text;
use crate::units::Dimension::{Moment, Percent};

const GREY: usize = 7;
/// A longer record is thinned to about this many points when it is drawn.
const MOST_DRAWN: usize = 1600;

/// The loops, and the equivalent damping of each cycle.
pub(super) fn under_protocol(response: &Response, amplitudes: &[f64], lean: f64) -> [Plot; 2] {
    let (mut loops, mut points, mut dampings) = (Loops::new(&response.sides), vec![[0.0; 2]], Vec::new());
    let mut go = |points: &mut Vec<[f64; 2]>, drift| {
        let shear = loops.go(drift, |corner| points.push(corner));
        points.push([drift, shear]);
        shear
    };
    for &amplitude in amplitudes {
        let from = points.len() - 1;
        let [push, pull, _] = [amplitude, -amplitude, 0.0].map(|drift| go(&mut points, drift));
        dampings.push([amplitude, work(&points[from..]) / (PI * (push - pull) * amplitude)]);
    }
    let greatest = dampings.iter().copied().max_by(|a, b| a[0].total_cmp(&b[0])).unwrap_or_default();
    let mut plot = shear_and_drift("cyclic_loops", text!("Cyclic loops"));
    plot.caption = Some(text!(
        "Dissipated energy {energy}. Equivalent damping {damping} in the last cycle at {drift}.",
        energy = Moment.of(work(&points) * response.height()),
        damping = Percent.of(greatest[1]),
        drift = Percent.of(greatest[0])
    ));
    plot.add(text!("Best estimate"), Style::Line, ESTIMATE, leaning(points, lean));
    let [positive, negative] = response.sides.each_ref().map(|side| backbone(side, greatest[0]));
    let both = negative.into_iter().rev().map(|point| point.map(|value| -value)).chain(positive);
    plot.add(text!("Backbone"), Style::Dashed, GREY, leaning(both, lean));

    let (x, y) = (Axis::linear(text!("Drift R"), Percent), Axis::linear(text!("Damping h_eq"), Percent));
    let mut damping = Plot::new("damping", text!("Equivalent damping"), x, y);
    let last_cycles = dampings.chunk_by(|a, b| a[0] == b[0]).filter_map(|cycles| cycles.last().copied());
    damping.add(text!("Last cycle at each drift"), Style::Line, ESTIMATE, last_cycles);
    damping.add(text!("Every cycle"), Style::Points, GREY, dampings);
    damping.caption = Some(text!("The work of a cycle, over 4π times the elastic energy at its tips."));
    [plot, damping]
}

pub(super) fn measured(response: &Response, rows: &[Vec<f64>], lean: f64) -> Option<Plot> {
    let record: Vec<_> = rows.iter().map(|row| [row[0], row[1]]).collect();
    let mut predicted = response.along(record.iter().map(|point| point[0]));
    predicted.iter_mut().zip(&record).for_each(|(shear, point)| *shear -= lean * point[0]);
    let (mut plot, drawn) = (shear_and_drift("measured_loops", text!("Test and prediction")), thinned(&record));
    plot.add(text!("Measured"), Style::Thin, GREY, drawn.iter().map(|&at| record[at]));
    plot.add(text!("Best estimate"), Style::Thin, ESTIMATE, drawn.iter().map(|&at| [record[at][0], predicted[at]]));
    plot.caption = response.compare(&record, &predicted).map(|comparison| comparison.summary());
    (!record.is_empty()).then_some(plot)
}

/// The samples to draw: those with the least and the greatest drift of each stretch, so that every tip stays.
fn thinned(record: &[[f64; 2]]) -> Vec<usize> {
    let stretch = (2 * record.len()).div_ceil(MOST_DRAWN).max(1);
    let tips = |from: usize| {
        let (all, order) =
            (from..record.len().min(from + stretch), |a: &usize, b: &usize| record[*a][0].total_cmp(&record[*b][0]));
        let [least, greatest] = [all.clone().min_by(order), all.max_by(order)].map(|at| at.unwrap_or(from));
        [least.min(greatest), least.max(greatest)]
    };
    let mut drawn: Vec<_> = (0..record.len()).step_by(stretch).flat_map(tips).collect();
    drawn.dedup();
    drawn
}
