//! The column's section, with its legs in both directions, and its elevation.

use crate::Text;
use crate::assessment::drawing::{Drawing, Role, Shape};
use crate::members::beam::analysis::Beam;
use crate::members::common::section_drawing;
use crate::text;
use crate::units::Dimension::Length;

const FACE_BARS: &[&str] = &["face_bars", "bar_yield", "bond_length", "slip_law"];

pub(super) fn section(directions: &[Beam; 2], governing: usize) -> Drawing {
    let [x, y] = directions.each_ref().map(|direction| &direction.section);
    let (mut drawing, mut turned) = (section_drawing::section(x, [FACE_BARS; 2]), Drawing::new(Text::new("")));
    section_drawing::ties(&mut turned, y, &["legs_y", "stirrup_yield"]);
    let (cracked, column) = (if governing == 0 { &mut drawing } else { &mut turned }, &directions[governing]);
    section_drawing::splitting_crack(cracked, &column.section, &column.bond.bottom.outer, false);
    for mut item in turned.items {
        if let Shape::Line(points, _) = &mut item.shape {
            points.iter_mut().for_each(|point| point.reverse());
        }
        drawing.items.push(item);
    }
    let arrow = 0.22 * x.width.max(*x.depth);
    let [left, bottom] = [x.width + 0.6 * arrow, 0.0];
    for (name, [right, up]) in [("X", [0.0, arrow]), ("Y", [arrow, 0.0])] {
        drawing.add(Role::Annotation, &["forces"], Shape::Arrow([left, bottom], [left + right, bottom + up]));
        drawing.add(
            Role::Annotation,
            &["forces"],
            Shape::Label([left + 1.35 * right, bottom + 1.35 * up], Text::verbatim(name)),
        );
    }
    drawing
}

pub(super) fn elevation(column: &Beam) -> Drawing {
    let (section, height) = (&column.section, *column.setting.length);
    let (depth, cover) = (*section.depth, *section.cover);
    let (stub, mut drawing) = (0.08 * height, Drawing::new(text!("Elevation")));
    for [from, to] in [[-stub, 0.0], [height, height + stub]] {
        drawing.add(Role::Adjoining, &[], Shape::rectangle([-depth, from], [2.0 * depth, to]));
    }
    drawing.add(Role::Concrete, &["axial_force"], Shape::rectangle([0.0; 2], [depth, height]));
    for y in section_drawing::stirrup_places(section, [0.0, height]) {
        drawing.add(Role::Stirrup, &["stirrups"], Shape::Line(vec![[cover, y], [depth - cover, y]], 0.0));
    }
    for (x, _) in section.steel() {
        drawing.add(Role::Bar, &["face_bars", "side_bars"], Shape::Line(vec![[x, -stub], [x, height + stub]], 0.0));
    }
    let words = text!("{value}", value = Length.of(height));
    drawing.add(
        Role::Annotation,
        &["clear_height"],
        Shape::Dimension([-0.5 * depth, 0.0], [-0.5 * depth, height], words),
    );
    drawing
}
