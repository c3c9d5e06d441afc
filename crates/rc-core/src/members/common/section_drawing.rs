//! A reinforced section to scale, with its lower left corner at the origin.

use std::f64::consts::SQRT_2;

use crate::assessment::drawing::{Drawing, Point, Role, Shape};
use crate::models::bond::strength::Splitting;
use crate::models::section::{Layer, Section};
use crate::text;
use crate::units::Dimension::Length;

/// The inputs that light up the outer and the second layer of the top, then of the bottom.
pub(crate) type LayerInputs = [&'static [&'static str]; 4];

const STIRRUPS: &[&str] = &["stirrups", "stirrup_yield"];

pub(crate) fn section(section: &Section, inputs: LayerInputs) -> Drawing {
    let (width, depth) = (*section.width, *section.depth);
    let mut drawing = Drawing::new(text!("Section"));
    drawing.add(Role::Concrete, &["concrete_strength"], Shape::rectangle([0.0; 2], [width, depth]));
    stirrups(&mut drawing, section);
    let layers = [Some(section.top.outer), section.top.second, Some(section.bottom.outer), section.bottom.second];
    for (at, (layer, inputs)) in layers.into_iter().zip(inputs).enumerate() {
        let Some(layer) = layer else { continue };
        let y = if at < 2 { depth - *layer.inset } else { *layer.inset };
        // The thickest bars take the corners.
        let sizes = layer.bars.groups().flat_map(|(count, size)| std::iter::repeat_n(size, count as usize));
        for (rank, size) in (0..).zip(sizes) {
            let bar = if rank % 2 == 0 { rank / 2 } else { layer.bars.count - 1 - rank / 2 };
            drawing.add(Role::Bar, inputs, Shape::Disc([bar_x(section, &layer, bar), y], size.diameter() / 2.0));
        }
    }
    let radius = section.side_bars.map_or(0.0, |bars| bars.size.diameter() / 2.0);
    for below_top in section.side_bar_depths() {
        for x in [section.bar_cover() + radius, width - section.bar_cover() - radius] {
            drawing.add(Role::Bar, &["side_bars", "bar_yield"], Shape::Disc([x, depth - below_top], radius));
        }
    }
    let gap = 0.08 * width.max(depth);
    let mut dimension = |inputs, from, to, length: f64| {
        drawing.add(Role::Annotation, inputs, Shape::Dimension(from, to, text!("{value}", value = Length.of(length))));
    };
    dimension(&["width"], [width, -gap], [0.0, -gap], width);
    dimension(&["depth"], [-gap, 0.0], [-gap, depth], depth);
    if section.cover > 0.0 {
        dimension(&["cover"], [width + gap, depth], [width + gap, depth - *section.cover], *section.cover);
    }
    drawing
}

fn bar_x(section: &Section, layer: &Layer, bar: u32) -> f64 {
    let edge = section.bar_cover() + layer.diameter / 2.0;
    let share = if layer.bars.count > 1 { f64::from(bar) / (layer.count - 1.0) } else { 0.5 };
    edge + (section.width - 2.0 * edge) * share
}

fn stirrups(drawing: &mut Drawing, section: &Section) {
    let Some(legs) = section.stirrups.map(|stirrups| stirrups.legs) else { return };
    let thickness = legs.size.diameter();
    let near = section.cover + thickness / 2.0;
    let (right, top) = (section.width - near, section.depth - near);
    if legs.count > 1 {
        let hoop = vec![[near, near], [right, near], [right, top], [near, top], [near, near]];
        drawing.add(Role::Stirrup, &["stirrups", "stirrup_yield", "cover"], Shape::Line(hoop, thickness));
    }
    let (layer, gaps) = (&section.bottom.outer, legs.count.max(3) - 1);
    for tie in (1..gaps).filter(|_| legs.count != 2) {
        let share = f64::from(tie) / f64::from(gaps);
        // A tie passes beside the bar that it holds, where there are bars enough.
        let x = if gaps < layer.bars.count {
            let beside = (layer.diameter + thickness) / 2.0;
            bar_x(section, layer, (share * (layer.count - 1.0)).round() as u32) + beside.copysign(share - 0.5)
        } else {
            near + (right - near) * share
        };
        drawing.add(Role::Stirrup, STIRRUPS, Shape::Line(vec![[x, near], [x, top]], thickness));
    }
}

/// Adds the crack by which an outer layer splits: through all its bars, or across each corner.
pub(crate) fn splitting_crack(drawing: &mut Drawing, section: &Section, splitting: &Splitting, is_top: bool) {
    let (inset, width) = (*splitting.layer.inset, *section.width);
    let mut crack = |from: Point, to: Point| {
        const TEETH: u32 = 16;
        let tooth = 0.012 * width.min(4.0 * SQRT_2 * inset);
        let point = |at: u32| {
            let share = f64::from(at) / f64::from(TEETH);
            let jag = if at.is_multiple_of(TEETH) {
                0.0
            } else if at.is_multiple_of(2) {
                tooth
            } else {
                -tooth
            };
            let y = from[1] + (to[1] - from[1]) * share + jag;
            [from[0] + (to[0] - from[0]) * share, if is_top { section.depth - y } else { y }]
        };
        drawing.add(Role::Damage, &["concrete_tensile_strength"], Shape::Line((0..=TEETH).map(point).collect(), 0.0));
    };
    if splitting.splits_at_corner {
        let reach = 2.0 * inset;
        crack([0.0, reach], [reach, 0.0]);
        crack([width, reach], [width - reach, 0.0]);
    } else {
        crack([0.0, inset], [width, inset]);
    }
}
