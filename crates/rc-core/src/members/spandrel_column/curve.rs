//! Load against drift, and the limit on the drift. For a layout of two columns the shears are totals.

use super::column::Column;
use super::frame::Frame;
use super::inputs::Walling;
use super::plots::{BOND, CRUSHING, GREATEST, GREY, HINGE, SHEAR, shear_against};
use crate::assessment::Standing::Ours;
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::assessment::{Term, Working, part, step};
use crate::members::beam::analysis::LAST_DRIFT;
use crate::members::common::ductility::{Cause, Limit, mark_limit};
use crate::models::response::{RESIDUAL, SAFETY_FACTOR, SCATTER};
use crate::models::search;
use crate::text;
use crate::units::Dimension::Percent;

/// A failed column falls to its residual strength over as much drift again, and at least this.
const SHORTEST_FALL: f64 = 0.02;

pub(super) fn load_drift(frame: &Frame) -> Plot {
    let mut plot = shear_against("load_drift", text!("Load and drift"), Axis::linear(text!("Drift R"), Percent));
    let (bare, inputs) = (Frame::new(&mut Working::silent(), frame.setup, Walling::NONE).ok(), &frame.setup.inputs);
    let last_corners = frame.columns().map(|column| column.drift.curve[2][0]).chain([*frame.bare.sway.yield_drift]);
    let end = last_corners.chain([*inputs.required_drift]).fold(0.02_f64, |end, drift| end.max(1.25 * drift));
    let walled = Curve::new(frame);
    let first = walled.first_failure();
    let end = end.max((first + SHORTEST_FALL).min(LAST_DRIFT));
    let failure = (first < end).then(|| walled.at(first, 1.0));
    plot.add(text!("With the wall"), Style::Line, GREATEST, walled.up_to(end));
    plot.add(text!("Bare"), Style::Thin, GREY, bare.iter().flat_map(|bare| Curve::new(bare).up_to(end)));
    let edge = |stretch| evenly(first..=end, 21).map(|drift| walled.at(drift, stretch)).collect::<Vec<_>>();
    let band = edge(1.0 / SCATTER[1]).into_iter().chain(edge(SCATTER[1]).into_iter().rev());
    plot.add(text!("Scatter"), Style::Band, GREATEST, band.filter(|_| first < end));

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
    let limits = frame.columns().map(|column| limit(&mut Working::silent(), frame, column).least().0);
    limits
        .reduce(f64::min)
        .filter(|limit| *limit < end)
        .into_iter()
        .for_each(|limit| mark_limit(&mut plot, limit, peak));
    plot.add(text!("Failure"), Style::Marker, HINGE, failure);
    let drift = if inputs.required_drift > 0.0 { inputs.required_drift } else { frame.found.peak_drift };
    plot.add(text!("Demand"), Style::Marker, CRUSHING, [[*drift, inputs.overstrength * peak]]);
    plot.caption = Some(text!(
        "An estimate, since the paper gives no drifts. A curve falls where the wall crushes or a column fails."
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

/// What crushing and buckling allow.
fn hinge_limit(w: &mut Working, frame: &Frame, column: &Column) -> Limit {
    let (inputs, found) = (&frame.setup.inputs, &column.found);
    let (h, h_0, η) = (inputs.clear_height, column.wall.opening, found.hinge_depth);
    let share = if column.is_shortened() { part!(w, Number = (h_0 + η) / h) } else { Term::ONE };
    let loading = [inputs.axial_force, found.shear_span, inputs.concrete_modulus];
    Limit::of_hinges(w, [frame.setup.section].into_iter(), loading).over(w, share)
}

/// Where the column fails in shear or bond, if it ever does.
fn failure_drift(frame: &Frame, column: &Column) -> Option<f64> {
    let (found, unhinged) = (&column.found, column.found.shear_capacities[0].min(*column.found.bond_capacity));
    search::first(drifts(frame, evenly(0.0..=LAST_DRIFT, 11)), |drift| {
        let shear = shear_at(frame, column, drift);
        // Only a hinge that has formed can wear out.
        shear > unhinged || (found.peak_drift <= drift && shear > hinge_capacity(frame, column, drift))
    })
}

pub(super) fn limit(w: &mut Working, frame: &Frame, column: &Column) -> Limit {
    let (found, hinge) = (&column.found, hinge_limit(w, frame, column));
    hinge.or(failure_drift(frame, column).map(|drift| {
        let uses = [found.strengths.greatest, found.shear_capacities[0], found.bond_capacity];
        let R_u = step!(w, R_u: Percent = numerical(drift, uses),
            text!("Drift capacity"), text!("The first drift at which the curve meets Q_su, V_b or V_h"), Ours);
        (R_u, if column.splits_first(frame.setup, R_u) { Cause::Bond } else { Cause::Shear })
    }))
}

/// The drifts of the corners, with these `others`, in order.
fn drifts(frame: &Frame, others: impl Iterator<Item = f64>) -> Vec<f64> {
    let bare = frame.bare.sway.backbone;
    let corners = frame.columns().flat_map(|column| column.drift.curve).chain([bare.cracking, bare.yielding]);
    // Sampling just past each corner too keeps a sudden drop vertical.
    let mut drifts: Vec<_> = corners.flat_map(|[drift, _]| [drift, drift.next_up()]).chain(others).collect();
    drifts.sort_by(f64::total_cmp);
    drifts
}

/// A frame's curve, in which each column falls once it has failed.
struct Curve<'a> {
    frame: &'a Frame<'a>,
    /// Each column, with the drift at which its fall starts.
    failures: Vec<(&'a Column, f64)>,
}

impl<'a> Curve<'a> {
    fn new(frame: &'a Frame<'a>) -> Self {
        let failure = |column| {
            let worn = SAFETY_FACTOR * hinge_limit(&mut Working::silent(), frame, column).least().0;
            let worn = worn.max(*column.found.peak_drift);
            (column, failure_drift(frame, column).map_or(worn, |drift| drift.min(worn)))
        };
        Self { frame, failures: frame.each_column().map(failure).collect() }
    }

    fn first_failure(&self) -> f64 {
        self.failures.iter().fold(f64::MAX, |first, failure| first.min(failure.1))
    }

    /// With each fall drawn out by `stretch`.
    fn at(&self, drift: f64, stretch: f64) -> [f64; 2] {
        let shear = |&(column, failure): &(&Column, f64)| {
            let fallen = ((drift - failure) / (stretch * failure.max(SHORTEST_FALL))).clamp(0.0, 1.0);
            let left = shear_at(self.frame, column, drift.min(failure)) * (1.0 - (1.0 - RESIDUAL) * fallen);
            left.min(shear_at(self.frame, column, drift))
        };
        [drift, self.failures.iter().map(shear).sum()]
    }

    fn up_to(&self, end: f64) -> Vec<[f64; 2]> {
        let drifts = drifts(self.frame, evenly(0.0..=end, 101).chain(self.failures.iter().map(|failure| failure.1)));
        let mut points: Vec<_> =
            drifts.into_iter().filter(|drift| *drift <= end).map(|drift| self.at(drift, 1.0)).collect();
        points.dedup_by(|next, last| next[0] <= last[0].next_up() && (next[1] - last[1]).abs() < 1e-6);
        points
    }
}
