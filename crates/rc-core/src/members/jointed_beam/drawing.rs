//! The elevation and the section of a jointed beam.

use super::analysis::Analysis;
use crate::assessment::drawing::{Drawing, Role, Shape};
use crate::models::fracture::NotchedBeam;
use crate::units::Dimension::Length;
use crate::{Text, text};

const JOINT: &[&str] = &[
    "surface",
    "softening_law",
    "initial_cohesion",
    "peak_crack_width",
    "peak_energy",
    "critical_crack_width",
    "fracture_energy",
    "softening_curve",
];

pub(super) fn all(analysis: &Analysis<'_>) -> Vec<Drawing> {
    let beam = &analysis.beam;
    let cohesive_crack = analysis.ligament.heights[analysis.peak.state.tip()] * beam.depth();
    let crack = analysis.blocks.as_ref().map_or(cohesive_crack, |blocks| *blocks.joint.crack);
    vec![elevation(beam, crack), section(beam, crack)]
}

fn length(value: f64) -> Text {
    text!("{value}", value = Length.of(value))
}

fn elevation(beam: &NotchedBeam, crack: f64) -> Drawing {
    let mut drawing = Drawing::new(text!("Elevation"));
    let (depth, support) = (beam.depth(), beam.span / 2.0);
    let end = support + depth / 2.0;
    let gap = depth.max(end / 2.0) / 8.0;
    let slit = if beam.notch > 0.0 { gap / 6.0 } else { 0.0 };
    for (side, role) in [(-1.0, Role::Concrete), (1.0, Role::Adjoining)] {
        // Each pour is one convex outline, so the notch is drawn as a narrow V.
        let mut outline = vec![[side * slit, 0.0], [side * end, 0.0], [side * end, depth], [0.0, depth]];
        outline.extend((beam.notch > 0.0).then_some([0.0, beam.notch]));
        drawing.add(role, &["concrete_modulus"], Shape::Area(outline));
        let x = side * support;
        drawing.add(
            Role::Adjoining,
            &["span"],
            Shape::Area(vec![[x, 0.0], [x - gap / 1.5, -gap], [x + gap / 1.5, -gap]]),
        );
    }
    drawing.add(Role::Annotation, JOINT, Shape::Dashed(vec![[0.0, beam.notch], [0.0, depth]]));
    drawing.add(Role::Damage, JOINT, Shape::Line(vec![[0.0, beam.notch], [0.0, beam.notch + crack]], gap / 4.0));
    drawing.add(Role::Annotation, &["moment_demand"], Shape::Arrow([0.0, depth + 3.0 * gap], [0.0, depth]));
    let below = -2.0 * gap;
    drawing.add(Role::Annotation, &["span"], Shape::Dimension([support, below], [-support, below], length(beam.span)));
    add_heights(&mut drawing, beam, -end - gap, end + gap);
    drawing
}

fn section(beam: &NotchedBeam, crack: f64) -> Drawing {
    let mut drawing = Drawing::new(text!("Section at the joint"));
    let (width, depth, tip) = (beam.width, beam.depth(), beam.notch + crack);
    let gap = width.max(depth) / 10.0;
    if beam.notch > 0.0 {
        drawing.add(Role::Adjoining, &["notch_depth"], Shape::rectangle([0.0, 0.0], [width, beam.notch]));
        drawing.add(Role::Annotation, &["notch_depth"], Shape::Label([width / 2.0, beam.notch / 2.0], text!("Notch")));
    }
    drawing.add(Role::Concrete, &["width", "ligament_height"], Shape::rectangle([0.0, beam.notch], [width, depth]));
    drawing.add(Role::Damage, JOINT, Shape::rectangle([0.0, beam.notch], [width, tip]));
    drawing.add(
        Role::Annotation,
        &["width"],
        Shape::Dimension([0.0, depth + gap], [width, depth + gap], length(width)),
    );
    add_heights(&mut drawing, beam, -gap, width + gap);
    drawing
}

/// The ligament on the left and the notch on the right, so that their words never meet.
fn add_heights(drawing: &mut Drawing, beam: &NotchedBeam, left: f64, right: f64) {
    let ligament = Shape::Dimension([left, beam.notch], [left, beam.depth()], length(beam.ligament));
    drawing.add(Role::Annotation, &["ligament_height"], ligament);
    if beam.notch > 0.0 {
        let notch = Shape::Dimension([right, beam.notch], [right, 0.0], length(beam.notch));
        drawing.add(Role::Annotation, &["notch_depth"], notch);
    }
}
