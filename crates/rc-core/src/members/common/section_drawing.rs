//! A reinforced section to scale, with its lower left corner at the origin.

use std::f64::consts::SQRT_2;

use crate::assessment::drawing::{Drawing, Point, Role, Shape};
use crate::models::bond::strength::Splitting;
use crate::models::section::{Layer, Section};
use crate::text;
use crate::units::Dimension::Length;

const STIRRUPS: &[&str] = &["stirrups", "stirrup_yield"];

/// `inputs` light up the bars of the top, and of the bottom.
pub(crate) fn section(section: &Section, inputs: [&'static [&'static str]; 2]) -> Drawing {
    let (width, depth) = (*section.width, *section.depth);
    let mut drawing = Drawing::new(text!("Section"));
    drawing.add(Role::Concrete, &["concrete_strength"], Shape::rectangle([0.0; 2], [width, depth]));
    let overhang = slab(&mut drawing, section);
    stirrups(&mut drawing, section);
    let layers = section.top.layers().map(|layer| (layer, depth - *layer.inset, inputs[0]));
    for (layer, y, inputs) in layers.chain(section.bottom.layers().map(|layer| (layer, *layer.inset, inputs[1]))) {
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
    dimension(&["depth"], [-gap - overhang, 0.0], [-gap - overhang, depth], depth);
    let cover = *section.top.outer.cover;
    if cover > 0.0 {
        let beside = width + gap + overhang;
        dimension(&["cover", "cover_top"], [beside, depth], [beside, depth - cover], cover);
    }
    drawing
}

fn bar_x(section: &Section, layer: &Layer, bar: u32) -> f64 {
    let edge = section.bar_cover() + layer.diameter / 2.0;
    let share = if layer.bars.count > 1 { f64::from(bar) / (layer.count - 1.0) } else { 0.5 };
    edge + (section.width - 2.0 * edge) * share
}

/// The slab, cut short where it would dwarf the beam. Gives how far it reaches on each side.
fn slab(drawing: &mut Drawing, section: &Section) -> f64 {
    let Some(slab) = section.slab else { return 0.0 };
    let (width, depth) = (*section.width, *section.depth);
    let overhang = ((slab.width - width) / 2.0).min(0.6 * width);
    for [from, to] in [[-overhang, 0.0], [width, width + overhang]] {
        drawing.add(
            Role::Concrete,
            &["slab_thickness", "flange_width"],
            Shape::rectangle([from, depth - *slab.thickness], [to, depth]),
        );
        if let Some([_, inset]) = slab.bars {
            let bar = |share: f64| Shape::Disc([from + (to - from) * share, depth - *inset], slab.thickness / 20.0);
            [0.3, 0.7].into_iter().for_each(|share| drawing.add(Role::Bar, &["slab_bars"], bar(share)));
        }
    }
    overhang
}

/// Where stirrups stand along a stretch of a member; only some of them, if there are too many to tell apart.
pub(crate) fn stirrup_places(section: &Section, [from, to]: [f64; 2]) -> impl Iterator<Item = f64> {
    let pitch = section.stirrups.map_or(f64::INFINITY, |stirrups| stirrups.spacing.max((to - from) / 80.0));
    (0..).map(move |at| from + pitch * (f64::from(at) + 0.5)).take_while(move |place| *place < to)
}

/// The left, right, bottom and top of the stirrups' centre line.
fn hoop_edges(section: &Section) -> [f64; 4] {
    let [top, bottom, side] = section.covers().map(|cover| cover + section.web.diameter / 2.0);
    [side, section.width - side, bottom, section.depth - top]
}

fn stirrups(drawing: &mut Drawing, section: &Section) {
    if section.web.legs > 1.0 {
        let [left, right, bottom, top] = hoop_edges(section);
        let hoop = vec![[left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]];
        let inputs = &["stirrups", "stirrup_yield", "cover", "cover_top", "cover_bottom", "cover_side"];
        drawing.add(Role::Stirrup, inputs, Shape::Line(hoop, *section.web.diameter));
    }
    ties(drawing, section, STIRRUPS);
}

/// The legs within the hoop.
pub(crate) fn ties(drawing: &mut Drawing, section: &Section, inputs: &'static [&'static str]) {
    let Some(legs) = section.stirrups.map(|stirrups| stirrups.legs) else { return };
    let (thickness, [near, right, bottom, top]) = (legs.size.diameter(), hoop_edges(section));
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
        drawing.add(Role::Stirrup, inputs, Shape::Line(vec![[x, bottom], [x, top]], thickness));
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
