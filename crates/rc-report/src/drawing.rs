//! A member's drawings as SVG.

use rc_core::assessment::drawing::{Drawing, Item, Role, Shape};

use crate::canvas::{Anchor, Canvas, Fill, INK, Pen, Point, Words};
use crate::{Locale, palette};

const WORDS: f64 = 11.0;

/// The drawing, to scale, as an SVG document.
pub fn svg(drawing: &Drawing, locale: Locale) -> String {
    paint(drawing, locale, [560.0, 320.0]).svg(&locale.say(&drawing.title))
}

/// The geometry is fitted into `room`; words may make the canvas a little larger.
pub(crate) fn paint(drawing: &Drawing, locale: Locale, room: [f64; 2]) -> Canvas {
    let [low, high] = drawing.bounds();
    let scale = (room[0] / (high[0] - low[0])).min(room[1] / (high[1] - low[1]));
    let scale = if scale.is_finite() { scale } else { 1.0 };
    let mut canvas = Canvas::default();
    for item in &drawing.items {
        paint_item(&mut canvas, item, locale, scale);
    }
    canvas.crop(3.0);
    canvas
}

fn paint_item(canvas: &mut Canvas, item: &Item, locale: Locale, scale: f64) {
    let place = |[x, y]: &Point| [x * scale, -y * scale];
    let path = |points: &[Point]| points.iter().map(place).collect();
    let is_concrete = matches!(item.role, Role::Concrete | Role::Adjoining);
    let (colour, outline) = (palette::role(item.role).light, palette::role(Role::Annotation).light);
    let ink = if is_concrete { outline } else { colour };
    let outline = is_concrete.then(|| Pen::new(outline, 0.9));
    match &item.shape {
        Shape::Area(points) => {
            let opacity = if matches!(item.role, Role::Strut | Role::Damage) { 0.3 } else { 1.0 };
            canvas.area(path(points), Fill { colour, opacity }, outline);
        }
        Shape::Line(points, thickness) => canvas.line(path(points), Pen::new(ink, (thickness * scale).max(1.0))),
        Shape::Dashed(points) => canvas.line(path(points), Pen::new(ink, 1.0).dashed()),
        Shape::Disc(centre, radius) => {
            canvas.disc(place(centre), (radius * scale).max(1.0), Fill::solid(colour), outline);
        }
        Shape::Arrow(from, to) => canvas.arrow(place(from), place(to), 8.0, Pen::new(ink, 1.4)),
        Shape::Dimension(from, to, words) => {
            dimension(canvas, place(from), place(to), Words::new(&locale.say(words), WORDS), Pen::new(ink, 0.7));
        }
        Shape::Label(at, words) => {
            let words = Words::new(&locale.say(words), WORDS);
            canvas.words(words.coloured(if is_concrete { INK } else { ink }), Anchor::Middle.at(place(at)));
        }
        _ => {}
    }
}

fn dimension(canvas: &mut Canvas, from: Point, to: Point, words: Words, pen: Pen) {
    let angle = (to[1] - from[1]).atan2(to[0] - from[0]);
    let leftwards = |[x, y]: Point, distance: f64| [x + distance * angle.sin(), y - distance * angle.cos()];
    canvas.line(vec![from, to], pen);
    for end in [from, to] {
        canvas.line(vec![leftwards(end, 3.5), leftwards(end, -3.5)], pen);
    }
    // Read from below or from the right, as on any drawing.
    let upright = (angle.to_degrees() + 90.5).rem_euclid(180.0) - 90.5;
    let middle = [from[0].midpoint(to[0]), from[1].midpoint(to[1])];
    canvas.words(words, Anchor::Middle.at(leftwards(middle, 0.9 * WORDS)).turned(upright));
}
