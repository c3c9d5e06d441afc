//! Load against drift, as far as the first failure. For a layout of two columns the shears are totals.

use super::column::Column;
use super::frame::Frame;
use super::inputs::Walling;
use super::plots::{BOND, CRUSHING, GREATEST, GREY, HINGE, SHEAR, shear_against};
use crate::assessment::Working;
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::models::search;
use crate::text;
use crate::units::Dimension::Percent;

pub(super) fn load_drift(frame: &Frame) -> Plot {
    let mut plot = shear_against("load_drift", text!("Load and drift"), Axis::linear(text!("Drift R"), Percent));
    let (bare, inputs) = (Frame::new(&mut Working::silent(), frame.setup, Walling::NONE).ok(), &frame.setup.inputs);
    let last_corners = frame.columns().map(|column| column.drift.curve[2][0]).chain([*frame.bare.sway.yield_drift]);
    let end = last_corners.chain([*inputs.required_drift]).fold(0.02_f64, |end, drift| end.max(1.25 * drift));
    let walled = curve(frame, end);
    let failure = walled.last().copied().filter(|last| last[0] < end);
    plot.add(text!("With the wall"), Style::Line, GREATEST, walled);
    plot.add(text!("Bare"), Style::Thin, GREY, bare.iter().flat_map(|bare| curve(bare, end)));

    // Scaled to the column that is nearest to its own, so that a curve or a demand above a line means a failure.
    let peak = frame.each_column().map(|column| *column.found.strengths.greatest).sum::<f64>();
    let total = |capacity: &dyn Fn(&Column) -> f64| {
        frame
            .columns()
            .map(|column| peak * capacity(column) / *column.found.strengths.greatest)
            .fold(f64::MAX, f64::min)
    };
    let level = |shear| [[0.0, shear], [end, shear]];
    plot.add(text!("Shear Q_su"), Style::Dashed, SHEAR, level(total(&|column| *column.found.shear_capacities[0])));
    plot.add(text!("Bond V_b"), Style::Dashed, BOND, level(total(&|column| *column.found.bond_capacity)));
    let hinge = evenly(0.0..=end, 41).map(|drift| [drift, total(&|column| hinge_capacity(frame, column, drift))]);
    plot.add(text!("Hinge V_h"), Style::Thin, SHEAR, hinge);
    plot.add(text!("Failure"), Style::Marker, HINGE, failure);
    let drift = if inputs.required_drift > 0.0 { inputs.required_drift } else { frame.found.peak_drift };
    plot.add(text!("Demand"), Style::Marker, CRUSHING, [[*drift, inputs.overstrength * peak]]);
    plot.caption = Some(text!(
        "An estimate, since the paper gives no drifts. A curve ends where a column fails in shear or bond."
    ));
    plot
}

fn hinge_capacity(frame: &Frame, column: &Column, drift: f64) -> f64 {
    *column.hinge_capacity(&mut Working::silent(), frame.setup, frame.setup.inputs.required_drift.valued(drift))
}

/// On the lines between corners; at a sudden drop, the shear before it.
fn along(corners: &[[f64; 2]; 3], drift: f64) -> f64 {
    let piece = corners.array_windows().find(|[from, to]| drift <= to[0] && from[0] < to[0]);
    piece.map_or(corners[2][1], |[from, to]| from[1] + (to[1] - from[1]) * (drift - from[0]) / (to[0] - from[0]))
}

/// A wall never softens a column. The mechanisms' curves are secants to their peaks, and can start below the bare one.
fn shear_at(frame: &Frame, column: &Column, drift: f64) -> f64 {
    let bare = frame.bare.sway.backbone.shear_at(drift).min(*column.found.strengths.greatest);
    along(&column.drift.curve, drift).max(bare)
}

/// Only a hinge that has formed can wear out.
fn failure_drift(frame: &Frame, column: &Column, grid: &[f64]) -> Option<f64> {
    let (found, unhinged) = (&column.found, column.found.shear_capacities[0].min(*column.found.bond_capacity));
    search::first(grid.iter().copied(), |drift| {
        let shear = shear_at(frame, column, drift);
        shear > unhinged || (found.peak_drift <= drift && shear > hinge_capacity(frame, column, drift))
    })
}

fn curve(frame: &Frame, end: f64) -> Vec<[f64; 2]> {
    let bare = frame.bare.sway.backbone;
    let corners = frame.columns().flat_map(|column| column.drift.curve).chain([bare.cracking, bare.yielding]);
    // Sampling just past each corner too keeps a sudden drop vertical.
    let corners = corners.flat_map(|[drift, _]| [drift, drift.next_up()]);
    let mut drifts: Vec<_> = corners.chain(evenly(0.0..=end, 101)).collect();
    drifts.sort_by(f64::total_cmp);
    let failure = frame.columns().filter_map(|column| failure_drift(frame, column, &drifts)).fold(end, f64::min);
    let drifts = drifts.into_iter().filter(|drift| *drift < failure).chain([failure]);
    let point = |drift| [drift, frame.each_column().map(|column| shear_at(frame, column, drift)).sum()];
    let mut points: Vec<[f64; 2]> = drifts.map(point).collect();
    points.dedup_by(|next, last| next[0] <= last[0].next_up() && (next[1] - last[1]).abs() < 1e-6);
    points
}
