//! One end of the beam, from the anchorage to just past the load. The support is at x = 0 and the bars at y = 0.

use super::failure::Failure;
use super::inputs::{Anchorage, Inputs, Zone};
use crate::assessment::drawing::{Drawing, Point, Role, Shape};
use crate::text;
use crate::units::Dimension::Length;

const MOST_STIRRUPS: u8 = 80;

/// The outline. The split of l_d between tail and hook only looks right, as does a cover that is not given.
struct Outline {
    top: f64,
    bottom: f64,
    end: f64,
    cut: f64,
    load: f64,
    /// Where the bars end or turn up.
    bend: f64,
    /// How far the hooks rise; 0 for straight bars.
    hook: f64,
    /// The size of supports, arrows and gaps.
    module: f64,
}

impl Outline {
    fn of(beam: &Inputs) -> Self {
        let (depth, diameter) = (*beam.effective_depth, beam.bars.size.diameter());
        let stirrup = beam.stirrups.map_or(0.0, |stirrups| stirrups.legs.size.diameter());
        let from_cover = beam.cover.map_or(2.5 * diameter, |cover| cover + stirrup + diameter / 2.0);
        let cover = beam.depth.map_or(from_cover, |overall| overall - depth);
        let hook = match beam.anchorage {
            Anchorage::Hook => (0.7 * depth).min(beam.anchorage_length / 2.0),
            Anchorage::Straight => 0.0,
        };
        let bend = hook - *beam.anchorage_length;
        let module = ((beam.shear_span - bend) / 20.0).max(depth / 6.0);
        let (end, cut) = (bend - cover, beam.shear_span + 2.5 * module);
        Self { top: depth, bottom: -cover, end, cut, load: *beam.shear_span, bend, hook, module }
    }

    fn anchorage(&self) -> Vec<Point> {
        let mut path = vec![[self.bend, self.hook], [self.bend, 0.0], [0.0, 0.0]];
        path.dedup();
        path
    }
}

pub(super) fn draw(beam: &Inputs, failure: Failure) -> Drawing {
    let outline = Outline::of(beam);
    let Outline { top, bottom, end, cut, load, module, .. } = outline;
    let mut drawing = Drawing::new(text!("Elevation"));
    drawing.add(Role::Concrete, &["width", "depth", "concrete_strength"], Shape::rectangle([end, bottom], [cut, top]));
    let support = vec![[0.0, bottom], [-0.6 * module, bottom - module], [0.6 * module, bottom - module]];
    drawing.add(Role::Adjoining, &[], Shape::Area(support));
    if beam.stirrups.map_or(beam.is_arch(), |_| failure == Failure::Strut) {
        let (rise, seat) = (0.7 * top, (0.6 * module).min(0.2 * load).min(-end));
        let strut = vec![[-seat, 0.0], [seat, 0.0], [load, rise], [load, top], [load - seat, top], [-seat, 0.2 * top]];
        drawing.add(Role::Strut, &["span_bond"], Shape::Area(strut));
        drawing.add(Role::Strut, &["span_bond"], Shape::rectangle([load, rise], [cut, top]));
    }
    stirrups(beam, &outline, &mut drawing);
    bars(beam, &outline, &mut drawing);
    drawing.add(Role::Damage, &[], Shape::Line(jagged(&crack(failure, &outline), 0.12 * module), 0.0));
    drawing.add(Role::Annotation, &["shear_demand"], Shape::Arrow([load, top + 2.0 * module], [load, top]));
    dimensions(beam, &outline, &mut drawing);
    drawing
}

fn stirrups(beam: &Inputs, outline: &Outline, drawing: &mut Drawing) {
    let Some(stirrups) = beam.stirrups else { return };
    let (diameter, loss) = (stirrups.legs.size.diameter(), *beam.stirrup_mass_loss);
    let low = (-(beam.bars.size.diameter() + diameter) / 2.0).max(outline.bottom);
    let high = (outline.top - (low - outline.bottom)).max(0.0);
    let spacing = stirrups.spacing.max(outline.cut / f64::from(MOST_STIRRUPS));
    for x in (0..MOST_STIRRUPS).map(|at| spacing * f64::from(at)).take_while(|x| *x < outline.cut - diameter) {
        let leg = vec![[x, low], [x, high]];
        if loss > 0.0 {
            let rust = Shape::Line(leg.clone(), sheath(diameter, loss));
            drawing.add(Role::Damage, &["stirrup_mass_loss", "design_life"], rust);
        }
        if loss < 1.0 {
            let inputs = &["stirrups", "stirrup_yield", "cover"];
            drawing.add(Role::Stirrup, inputs, Shape::Line(leg, diameter * (1.0 - loss).sqrt()));
        }
    }
}

/// The rust is a sheath around what is left of the steel.
fn sheath(diameter: f64, loss: f64) -> f64 {
    diameter * (1.2 + loss.sqrt())
}

fn bars(beam: &Inputs, outline: &Outline, drawing: &mut Drawing) {
    let diameter = beam.bars.size.diameter();
    let span = vec![[0.0, 0.0], [outline.cut, 0.0]];
    if beam.is_corroded() {
        let mut rusty = if beam.corroded_zone == Zone::Whole { outline.anchorage() } else { vec![[0.0, 0.0]] };
        rusty.push([outline.cut, 0.0]);
        let rust = Shape::Line(rusty, sheath(diameter, *beam.mass_loss));
        drawing.add(Role::Damage, &["mass_loss", "corroded_zone", "design_life"], rust);
    }
    let remaining = diameter * (1.0 - *beam.mass_loss).sqrt();
    let anchored = if beam.corroded_zone == Zone::Whole { remaining } else { diameter };
    drawing.add(Role::Bar, &["bars", "bar_yield", "span_bond"], Shape::Line(span, remaining));
    let inputs = &["bars", "anchorage", "anchorage_length", "anchorage_bond"];
    drawing.add(Role::Bar, inputs, Shape::Line(outline.anchorage(), anchored));
}

/// The crack that ends the test, as section 3.2 describes it.
fn crack(failure: Failure, outline: &Outline) -> Vec<Point> {
    let &Outline { top, bottom, end, load, bend, hook, .. } = outline;
    let above_bars = (-0.5 * bottom).min(0.3 * top);
    match failure {
        Failure::DiagonalTension | Failure::Truss => {
            vec![[0.1 * load, above_bars], [0.4 * load, 0.35 * top], [0.92 * load, 0.9 * top]]
        }
        Failure::Splitting => vec![[end, above_bars], [0.55 * load, above_bars], [0.92 * load, 0.85 * top]],
        Failure::TopEdge => vec![[0.0, top], [0.2 * bend, 0.65 * top], [0.9 * bend, above_bars]],
        Failure::HookShear => vec![[bend, hook], [0.3 * load, 0.75 * top], [0.9 * load, 0.9 * top]],
        Failure::Web | Failure::Strut => vec![[0.1 * load, above_bars], [0.9 * load, 0.85 * top]],
        Failure::Flexure => vec![[load, bottom], [load, 0.7 * top]],
    }
}

/// The path with small zigzags across it.
fn jagged(path: &[Point], amplitude: f64) -> Vec<Point> {
    const TEETH: u8 = 7;
    let leg = |pair: &[Point]| {
        let ([x, y], [dx, dy]) = (pair[0], [pair[1][0] - pair[0][0], pair[1][1] - pair[0][1]]);
        let across = amplitude / dx.hypot(dy).max(amplitude);
        (0..TEETH).map(move |tooth| {
            let along = f64::from(tooth) / f64::from(TEETH);
            let side = if tooth == 0 { 0.0 } else { across * (f64::from(tooth % 2) * 2.0 - 1.0) };
            [x + along * dx - side * dy, y + along * dy + side * dx]
        })
    };
    path.windows(2).flat_map(leg).chain(path.last().copied()).collect()
}

fn dimensions(beam: &Inputs, outline: &Outline, drawing: &mut Drawing) {
    let &Outline { top, bottom, cut, load, bend, module, .. } = outline;
    let (below, beside) = (bottom - 1.6 * module, cut + 0.8 * module);
    let span = text!("a = {length}", length = Length.of(load));
    drawing.add(Role::Annotation, &["shear_span"], Shape::Dimension([load, below], [0.0, below], span));
    let depth = text!("d = {length}", length = Length.of(top));
    drawing.add(Role::Annotation, &["effective_depth"], Shape::Dimension([beside, top], [beside, 0.0], depth));
    // Measured round the hook, l_d is longer than any straight line that could stand for it.
    let anchorage = text!("l_d = {length}", length = beam.anchorage_length);
    let shape = match beam.anchorage {
        Anchorage::Straight => Shape::Dimension([0.0, below], [bend, below], anchorage),
        Anchorage::Hook => Shape::Label([0.65 * bend, below - 0.5 * module], anchorage),
    };
    drawing.add(Role::Annotation, &["anchorage_length"], shape);
}
