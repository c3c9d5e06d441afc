//! The elevation, pushed to the right, with its walls, strut and hinges; and the column's section.

use super::column::Column;
use super::frame::Frame;
use super::inputs::{Head, Layout};
use crate::assessment::drawing::{Drawing, Point, Role, Shape};
use crate::members::common::section_drawing;
use crate::models::spandrel::Mechanism;
use crate::text;
use crate::units::Dimension::Length;

const WALL: &[&str] =
    &["wall_thickness", "wall_height", "wall_length", "wall_bar_ratio", "wall_bar_yield", "walls", "layout"];
const SLIT: &[&str] = &["slit_thickness", "slit_factor", "crush_length"];

pub(super) fn section(frame: &Frame) -> Drawing {
    section_drawing::section(&frame.setup.section, [&["face_bars", "bar_yield"]; 2])
}

/// One column, from its base to its head, with its left face at x = 0.
struct Placed<'a> {
    column: &'a Column,
    /// How much wall is drawn to its left and to its right.
    reach: [f64; 2],
    place: Box<dyn Fn(Point) -> Point>,
}

pub(super) fn elevation(frame: &Frame) -> Drawing {
    let (inputs, layout) = (&frame.setup.inputs, frame.layout());
    let (depth, height) = (*inputs.depth, *inputs.clear_height);
    let long = (1.3 * *inputs.wall_height).max(depth);
    let outer = inputs.wall_length.map_or(long, |length| length.min(long));
    let behind = if inputs.has_both_walls() { outer } else { 0.0 };
    let bay = if layout.is_one_bay() { outer } else { long };
    let pitch = depth + bay;
    let top = if layout.is_mirrored() { 2.0 * height } else { height };

    let mut placed = Vec::new();
    for flip in [false, true].into_iter().take(if layout.is_mirrored() { 2 } else { 1 }) {
        let mut add = |column, x: f64, reach| {
            // The upper half sways as the lower half does, turned about the point of inflection.
            let whole = if layout.has_two_columns() { pitch + depth } else { depth };
            let turned = flip || (layout == Layout::D && x > 0.0);
            let x = if layout == Layout::D { 0.0 } else { x };
            let place = move |[u, v]: Point| if turned { [whole - x - u, top - v] } else { [x + u, v] };
            placed.push(Placed { column, reach, place: Box::new(place) });
        };
        let second = frame.second.as_ref().unwrap_or(&frame.first);
        add(&frame.first, 0.0, [behind, if layout.has_two_columns() { bay } else { outer }]);
        if layout.has_two_columns() {
            add(second, pitch, [0.0, outer]);
        }
    }

    let mut drawing = Drawing::new(text!("Elevation"));
    let right = if layout.has_two_columns() { pitch + depth } else { depth };
    let [left_end, right_end] = [-outer, right + outer];
    let stub = 0.06 * top;
    drawing.add(Role::Adjoining, &[], Shape::rectangle([left_end, -stub], [right_end, 0.0]));
    if inputs.head() != Head::Free || layout.is_mirrored() {
        drawing.add(
            Role::Adjoining,
            &["head", "head_moment"],
            Shape::rectangle([left_end, top], [right_end, top + stub]),
        );
    }
    for each in &placed {
        concrete(&mut drawing, frame, each);
    }
    for each in &placed {
        mechanism(&mut drawing, frame, each);
    }
    let (arrow, level) = (0.2 * top, top - stub);
    if layout.is_mirrored() {
        drawing.add(Role::Annotation, &["layout"], Shape::Dashed(vec![[left_end, height], [right_end, height]]));
        drawing.add(
            Role::Annotation,
            &[],
            Shape::Arrow([left_end - arrow, top + stub / 2.0], [left_end, top + stub / 2.0]),
        );
    } else {
        drawing.add(Role::Annotation, &[], Shape::Arrow([-arrow, level], [0.0, level]));
    }
    let mut dimension = |inputs, from: Point, to: Point| {
        let words = text!("{value}", value = Length.of((to[1] - from[1]).abs()));
        drawing.add(Role::Annotation, inputs, Shape::Dimension(from, to, words));
    };
    dimension(&["clear_height"], [left_end - stub, 0.0], [left_end - stub, height]);
    dimension(&["wall_height"], [right_end + stub, *inputs.wall_height], [right_end + stub, 0.0]);
    drawing
}

impl Placed<'_> {
    fn rectangle(&self, from: Point, to: Point) -> Shape {
        Shape::rectangle((self.place)(from), (self.place)(to))
    }
}

fn concrete(drawing: &mut Drawing, frame: &Frame, placed: &Placed) {
    let inputs = &frame.setup.inputs;
    let (depth, wall_top) = (*inputs.depth, *inputs.wall_height);
    let has_wall = inputs.wall_thickness > 0.0;
    let is_bare_of_bay = frame.layout() == Layout::E && !std::ptr::eq(placed.column, &frame.first);
    let keys = &["depth", "width", "concrete_strength", "axial_force", "column_moment", "flexural_stiffness"];
    drawing.add(Role::Concrete, keys, placed.rectangle([0.0; 2], [depth, *inputs.clear_height]));
    let [left, right] = placed.reach;
    for (face, end) in [(0.0, -left), (depth, depth + right)] {
        if has_wall && !is_bare_of_bay && face != end {
            drawing.add(Role::Adjoining, WALL, placed.rectangle([face, 0.0], [end, wall_top]));
            if inputs.slit_thickness < inputs.wall_thickness {
                let slit = face + 0.03 * (end - face);
                drawing.add(
                    Role::Annotation,
                    SLIT,
                    Shape::Dashed([[slit, 0.0], [slit, wall_top]].map(&placed.place).into()),
                );
            }
        }
    }
    let inset = *frame.setup.section.bottom.outer.inset;
    for x in [inset, depth - inset] {
        let bar = [[x, 0.0], [x, *inputs.clear_height]].map(&placed.place);
        drawing.add(Role::Bar, &["face_bars", "bar_yield", "cover"], Shape::Line(bar.into(), 0.0));
    }
}

fn mechanism(drawing: &mut Drawing, frame: &Frame, placed: &Placed) {
    let (inputs, column) = (&frame.setup.inputs, placed.column);
    let (depth, wall_top) = (*inputs.depth, *column.wall.height);
    let hinge = if column.mechanism() == Mechanism::HingeInWall { wall_top - *column.found.hinge_depth } else { 0.0 };
    if column.has_wall() {
        // A hinge at the wall's very top leaves a strut without width, which would not show.
        let lower = hinge.min(0.96 * wall_top);
        let strut = [[depth, wall_top], [depth, lower], [depth + lower, 0.0], [depth + wall_top, 0.0]];
        drawing.add(Role::Strut, &["wall_thickness", "wall_length"], Shape::Area(strut.map(&placed.place).into()));
    }
    if column.mechanism() != Mechanism::HingeInWall {
        let length = column.wall.crush_length.min(placed.reach[1]);
        drawing.add(Role::Damage, SLIT, placed.rectangle([depth, wall_top / 2.0], [depth + length, wall_top]));
    }
    let radius = 0.2 * depth.min(*inputs.clear_height);
    let mut disc = |inputs, y| drawing.add(Role::Damage, inputs, Shape::Disc((placed.place)([depth / 2.0, y]), radius));
    disc(&["column_moment", "required_drift"], hinge);
    if inputs.head() == Head::Yielding {
        disc(&["head"], *inputs.clear_height);
    }
}
