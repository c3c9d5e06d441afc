//! The spandrel column's plots. For a layout of two columns, shears are totals unless the caption says otherwise.

use super::column::Column;
use super::frame::Frame;
use super::inputs::Walling;
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::assessment::{Term, Working};
use crate::models::spandrel::{Level, STRESS_BLOCK, Strengths};
use crate::units::Dimension::{Force, Length};
use crate::{Member, Text, text};

pub(super) const GREATEST: usize = 0;
pub(super) const BOND: usize = 1;
pub(super) const SHEAR: usize = 2;
pub(super) const HINGE: usize = 3;
pub(super) const CRUSHING: usize = 4;
pub(super) const BASE_HINGE: usize = 5;
pub(super) const GREY: usize = 7;

pub(super) fn shear_against(key: &'static str, title: Text, x: Axis) -> Plot {
    Plot::new(key, title, x, Axis::linear(text!("Shear Q"), Force))
}

fn one_column_caption(frame: &Frame) -> Option<Text> {
    frame.layout().has_two_columns().then(|| text!("For one column: that with the higher wall."))
}

pub(super) fn hinge_search(frame: &Frame) -> Plot {
    let x = Axis::linear(text!("Hinge below the wall's top η"), Length);
    let mut plot = shear_against("hinge_search", text!("Where the hinge forms"), x);
    let Column { search, wall, found, .. } = &frame.first;
    let (height, hinge_depth, strengths) = (*wall.height, found.hinge_depth, found.strengths);
    let mut depths: Vec<_> = evenly(0.0..=height, 81).chain([*hinge_depth]).collect();
    depths.sort_by(f64::total_cmp);
    depths.dedup();
    plot.add(
        Text::verbatim("Q(η)"),
        Style::Line,
        HINGE,
        depths.into_iter().map(|depth| [depth, search.shear_at(depth)]),
    );
    plot.add(text!("Least, Q_WF"), Style::Marker, HINGE, [[*hinge_depth, *strengths.hinge]]);
    if let Some(peak) = strengths.wall_peak {
        let shear = peak.max(*strengths.base_hinge);
        plot.add(text!("Wall crushes"), Style::Dashed, CRUSHING, [[0.0, shear], [height, shear]]);
    }
    plot.caption = one_column_caption(frame);
    plot
}

pub(super) fn wall_thickness(frame: &Frame, member: &Member) -> Plot {
    let inputs = &frame.setup.inputs;
    let x = Axis::linear(text!("Wall thickness t_w"), Length);
    let mut plot = shear_against("wall_thickness", text!("Strength and wall thickness"), x);
    let end = (inputs.width / 2.0).max(*inputs.wall_thickness);
    let row = |thickness| {
        let frame = Frame::new(&mut Working::silent(), frame.setup, Walling::resized(member, thickness)).ok()?;
        Some((thickness, frame.found.strengths, frame.found.shear_capacities[0]))
    };
    let rows: Vec<_> = evenly(0.0..=end, 81).filter_map(row).collect();
    let mut add = |symbol: &str, style, colour, of: &dyn Fn(&Strengths, Term) -> Option<Term>| {
        let points =
            rows.iter().filter_map(|(thickness, strengths, capacity)| Some([*thickness, *of(strengths, *capacity)?]));
        plot.add(Text::verbatim(symbol), style, colour, points);
    };
    add("Q_max", Style::Line, GREATEST, &|strengths, _| Some(strengths.greatest));
    add("Q_WF", Style::Thin, HINGE, &|strengths, _| Some(strengths.hinge));
    add("Q_WU", Style::Thin, CRUSHING, &|strengths, _| strengths.wall_peak);
    add("Q_WUF", Style::Thin, BASE_HINGE, &|strengths, _| Some(strengths.base_hinge));
    let Ω = inputs.overstrength;
    if Ω > 1.0 {
        add("Ω Q_max", Style::Dashed, GREATEST, &|strengths, _| {
            Some(strengths.greatest.valued(Ω * strengths.greatest))
        });
    }
    add("Q_su", Style::Dashed, SHEAR, &|_, capacity| Some(capacity));
    plot.add(text!("This wall"), Style::Marker, GREATEST, [[*inputs.wall_thickness, *frame.found.strengths.greatest]]);
    plot.untested.push(inputs.width * STRESS_BLOCK..=inputs.width.max(end));
    plot
}

/// The three cases of Table 2 on the curves of Eqs. 13 and 14.
pub(super) fn shear_span(frame: &Frame) -> Plot {
    let mut plot = shear_against(
        "shear_span",
        text!("Shear capacity and shear span"),
        Axis::linear(text!("Shear span a"), Length),
    );
    let (setup, depth) = (frame.setup, *frame.setup.section.bottom.effective_depth);
    let cases = frame.first.spans.map(|span| *span);
    let from = cases.into_iter().fold(depth, f64::min);
    let to = cases.into_iter().fold(3.0 * depth, f64::max);
    let point = |level| {
        move |span| {
            let (terms, unnamed) = ([Term::ONE, Term::of(Length, span)], ("", Text::new("")));
            [span, *setup.shear.capacity(&mut Working::silent(), &setup.section, level, terms, unnamed)]
        }
    };
    let design = point(Level::Design);
    plot.add(text!("Design"), Style::Line, SHEAR, evenly(from..=to, 61).map(design));
    plot.add(text!("Mean"), Style::Thin, GREY, evenly(from..=to, 61).map(point(Level::Mean)));
    plot.add(
        text!("Demand"),
        Style::Dashed,
        GREATEST,
        [from, to].map(|span| [span, setup.inputs.overstrength * frame.first.found.strengths.greatest]),
    );
    plot.add(text!("I: wall's top"), Style::Marker, CRUSHING, [design(cases[0])]);
    plot.add(text!("II: checked"), Style::Marker, SHEAR, [design(cases[1])]);
    plot.add(text!("III: hinge"), Style::Marker, HINGE, [design(cases[2])]);
    plot.caption = one_column_caption(frame);
    plot
}
