//! The beam's sections, with the splitting crack that governs, and its elevation.

use super::layout::Layout;
use super::span::Span;
use crate::assessment::drawing::{Drawing, Role, Shape};
use crate::input::Position;
use crate::members::common::section_drawing;
use crate::text;
use crate::units::Dimension::Length;

const FACES: [&[&str]; 2] = [
    &["top_bars", "top_bars_2", "top_bars_3", "bar_yield", "top_cast", "layer_gap"],
    &["bottom_bars", "bottom_bars_2", "bottom_bars_3", "bar_yield", "bond_length", "slip_law", "layer_gap"],
];

/// The inputs that light up the steel of each position in the elevation, and its stretch of the span.
const ZONES: [(&[&str], [f64; 2]); 3] = [
    (&[], [0.0, 0.25]),
    (
        &[
            "stirrups_centre",
            "top_bars_centre",
            "top_bars_2_centre",
            "top_bars_3_centre",
            "bottom_bars_centre",
            "bottom_bars_2_centre",
            "bottom_bars_3_centre",
        ],
        [0.25, 0.75],
    ),
    (
        &[
            "stirrups_end",
            "top_bars_end",
            "top_bars_2_end",
            "top_bars_3_end",
            "bottom_bars_end",
            "bottom_bars_2_end",
            "bottom_bars_3_end",
        ],
        [0.75, 1.0],
    ),
];

pub(super) fn all(span: &Span, layout: &Layout, length: f64, is_cantilever: bool) -> Vec<Drawing> {
    let section = |position: Position| {
        let drawing = section_drawing::section(layout.at(position), FACES);
        Drawing { title: layout.place(position).unwrap_or(drawing.title), ..drawing }
    };
    let (beam, mut governing) = (&span.beam, section(span.position));
    section_drawing::splitting_crack(&mut governing, &beam.section, &beam.governing_face().outer, beam.top_governs());
    let others = span.others.iter().map(|other| section(other.position));
    [governing].into_iter().chain(others).chain([elevation(layout, length, is_cantilever)]).collect()
}

fn elevation(layout: &Layout, length: f64, is_cantilever: bool) -> Drawing {
    let (mut drawing, start) = (Drawing::new(text!("Elevation")), layout.at(Position::Start));
    let depth = *start.depth;
    let stub = (0.7 * depth).min(0.15 * length);
    for [from, to] in [[-stub, 0.0], [length, length + stub]].into_iter().take(if is_cantilever { 1 } else { 2 }) {
        drawing.add(Role::Adjoining, &["support"], Shape::rectangle([from, -stub], [to, depth + stub]));
    }
    drawing.add(Role::Concrete, &["gravity_shear"], Shape::rectangle([0.0; 2], [length, depth]));
    if let Some(slab) = start.slab {
        let soffit = depth - *slab.thickness;
        drawing.add(Role::Annotation, &["slab_thickness"], Shape::Dashed(vec![[0.0, soffit], [length, soffit]]));
    }
    for (&position, (inputs, shares)) in Position::ALL.iter().zip(ZONES) {
        let (section, [from, to]) = (layout.at(position), shares.map(|share| share * length));
        let [low, high] = [*section.bottom.outer.cover, depth - *section.top.outer.cover];
        for x in section_drawing::stirrup_places(section, [from, to]) {
            drawing.add(Role::Stirrup, inputs, Shape::Line(vec![[x, low], [x, high]], 0.0));
        }
        // The bars run on into the supports.
        let from = if position == Position::Start { -0.8 * stub } else { from };
        let to = if position == Position::End && !is_cantilever { to + 0.8 * stub } else { to };
        let top = section.top.layers().map(|layer| (depth - *layer.inset, layer));
        for (y, layer) in top.chain(section.bottom.layers().map(|layer| (*layer.inset, layer))) {
            drawing.add(Role::Bar, inputs, Shape::Line(vec![[from, y], [to, y]], *layer.diameter));
        }
    }
    let words = text!("{value}", value = Length.of(length));
    drawing.add(Role::Annotation, &["clear_span"], Shape::Dimension([length, -0.6 * stub], [0.0, -0.6 * stub], words));
    drawing
}
