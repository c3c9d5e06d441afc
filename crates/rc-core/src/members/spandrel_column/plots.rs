//! The spandrel column's plots. For a layout of two columns, shears are totals unless the caption says otherwise.

use super::column::{Case, Column};
use super::frame::Frame;
use super::inputs::Walling;
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::models::spandrel::{ColumnShear, STRESS_BLOCK, Strengths};
use crate::units::Dimension::{Force, Length, Percent};
use crate::{Member, Text, text};

const GREATEST: usize = 0;
const BOND: usize = 1;
const SHEAR: usize = 2;
const HINGE: usize = 3;
const CRUSHING: usize = 4;
const BASE_HINGE: usize = 5;
const GREY: usize = 7;

fn shear_against(key: &'static str, title: Text, x: Axis) -> Plot {
    Plot::new(key, title, x, Axis::linear(text!("Shear Q"), Force))
}

fn design_capacity(frame: &Frame) -> f64 {
    frame.shear_capacity(ColumnShear::DESIGN, Case::Midway)
}

fn one_column_caption(frame: &Frame) -> Option<Text> {
    frame.layout().has_two_columns().then(|| text!("For one column: that with the higher wall."))
}

fn curve(frame: &Frame, end: f64) -> Vec<[f64; 2]> {
    let corners = frame.columns().flat_map(|column| column.curve.map(|corner| corner[0]));
    // Sampling just past each corner too keeps a sudden drop vertical.
    let mut drifts: Vec<_> = corners.flat_map(|drift| [drift, drift.next_up()]).chain([end]).collect();
    drifts.sort_by(f64::total_cmp);
    let mut points: Vec<_> =
        drifts.into_iter().map(|drift| [drift, frame.sum(|column| column.shear_at(drift))]).collect();
    points.dedup_by(|next, last| next[0] <= last[0].next_up() && (next[1] - last[1]).abs() < 1e-6);
    points
}

pub(super) fn load_drift(frame: &Frame) -> Plot {
    let mut plot = shear_against("load_drift", text!("Load and drift"), Axis::linear(text!("Drift R"), Percent));
    let bare = Frame::new(frame.setup, Walling::NONE).ok();
    let last_corners = frame.columns().chain(bare.iter().flat_map(Frame::columns)).map(|column| column.curve[2][0]);
    let end = last_corners.fold(0.02_f64, |end, drift| end.max(1.25 * drift));
    let level = |shear| [[0.0, shear], [end, shear]];
    plot.add(text!("With the wall"), Style::Line, GREATEST, curve(frame, end));
    plot.add(text!("Bare"), Style::Thin, GREY, bare.iter().flat_map(|bare| curve(bare, end)));
    plot.add(text!("Shear Q_su"), Style::Dashed, SHEAR, level(design_capacity(frame)));
    plot.add(text!("Bond V_b"), Style::Dashed, BOND, level(frame.total(|column| column.bond_capacity(frame.setup))));
    plot.caption = Some(text!("The curve is an estimate: the paper gives strengths, not drifts."));
    plot
}

pub(super) fn hinge_search(frame: &Frame) -> Plot {
    let x = Axis::linear(text!("Hinge below the wall's top η"), Length);
    let mut plot = shear_against("hinge_search", text!("Where the hinge forms"), x);
    let Column { search, wall, hinge_depth, strengths, .. } = &frame.first;
    let mut depths: Vec<_> = evenly(0.0..=wall.height, 81).chain([*hinge_depth]).collect();
    depths.sort_by(f64::total_cmp);
    depths.dedup();
    plot.add(Text::verbatim("Q(η)"), Style::Line, HINGE, depths.into_iter().map(|depth| [depth, search.shear(depth)]));
    plot.add(text!("Least, Q_WF"), Style::Marker, HINGE, [[*hinge_depth, strengths.hinge]]);
    if let Some(peak) = strengths.wall_peak {
        let shear = peak.max(strengths.base_hinge);
        plot.add(text!("Wall crushes"), Style::Dashed, CRUSHING, [[0.0, shear], [wall.height, shear]]);
    }
    plot.caption = one_column_caption(frame);
    plot
}

pub(super) fn wall_thickness(frame: &Frame, member: &Member) -> Plot {
    let inputs = &frame.setup.inputs;
    let x = Axis::linear(text!("Wall thickness t_w"), Length);
    let mut plot = shear_against("wall_thickness", text!("Strength and wall thickness"), x);
    let end = (0.5 * inputs.width).max(inputs.wall_thickness);
    let row = |thickness| {
        let frame = Frame::new(frame.setup, Walling::resized(member, thickness)).ok()?;
        Some((thickness, frame.strengths(), design_capacity(&frame)))
    };
    let rows: Vec<_> = evenly(0.0..=end, 81).filter_map(row).collect();
    let mut add = |symbol: &str, style, colour, of: &dyn Fn(&Strengths, f64) -> Option<f64>| {
        let points =
            rows.iter().filter_map(|(thickness, strengths, capacity)| Some([*thickness, of(strengths, *capacity)?]));
        plot.add(Text::verbatim(symbol), style, colour, points);
    };
    add("Q_max", Style::Line, GREATEST, &|strengths, _| Some(strengths.governing().1));
    add("Q_WF", Style::Thin, HINGE, &|strengths, _| Some(strengths.hinge));
    add("Q_WU", Style::Thin, CRUSHING, &|strengths, _| strengths.wall_peak);
    add("Q_WUF", Style::Thin, BASE_HINGE, &|strengths, _| Some(strengths.base_hinge));
    add("Q_su", Style::Dashed, SHEAR, &|_, capacity| Some(capacity));
    plot.add(text!("This wall"), Style::Marker, GREATEST, [[inputs.wall_thickness, frame.strengths().governing().1]]);
    plot.untested.push(STRESS_BLOCK * inputs.width..=inputs.width.max(end));
    plot
}

/// The three cases of Table 2 on the curves of Eqs. 13 and 14.
pub(super) fn shear_span(frame: &Frame) -> Plot {
    let mut plot = shear_against(
        "shear_span",
        text!("Shear capacity and shear span"),
        Axis::linear(text!("Shear span a"), Length),
    );
    let (shear, column) = (&frame.setup.shear, &frame.first);
    let cases = [Case::WallTop, Case::Midway, Case::Hinge].map(|case| column.span(case));
    let from = cases.into_iter().fold(shear.effective_depth, f64::min);
    let to = cases.into_iter().fold(3.0 * shear.effective_depth, f64::max);
    let point = |factor| move |span| [span, shear.capacity(factor, span)];
    let design = point(ColumnShear::DESIGN);
    plot.add(text!("Design"), Style::Line, SHEAR, evenly(from..=to, 61).map(design));
    plot.add(text!("Mean"), Style::Thin, GREY, evenly(from..=to, 61).map(point(ColumnShear::MEAN)));
    plot.add(Text::verbatim("Q_max"), Style::Dashed, GREATEST, [[from, column.max_shear], [to, column.max_shear]]);
    plot.add(text!("I: wall's top"), Style::Marker, CRUSHING, [design(cases[0])]);
    plot.add(text!("II: checked"), Style::Marker, SHEAR, [design(cases[1])]);
    plot.add(text!("III: hinge"), Style::Marker, HINGE, [design(cases[2])]);
    plot.caption = one_column_caption(frame);
    plot
}
