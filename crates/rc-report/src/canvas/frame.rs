//! A canvas as a typst frame. Going through SVG instead would cost the sheet most of its time in laying out labels.

use typst::layout::{Abs, Angle, Em, Frame, FrameItem, GroupItem, Point, Ratio, Size, Transform};
use typst::syntax::Span;
use typst::text::{Glyph, Lang, TextItem};
use typst::visualize::{Color, Curve, DashPattern, FillRule, FixedStroke, Geometry, LineJoin, Paint, Shape};

use super::{Canvas, Fill, Mark, Pen, Place, Words};

impl Canvas {
    /// With `scale` pt to the px.
    pub fn frame(&self, scale: f64) -> Frame {
        let mut frame = Frame::soft(point(self.size).to_size());
        for mark in &self.marks {
            match mark {
                Mark::Line(points, pen) => frame.push(Point::zero(), shape(through(points), None, Some(*pen))),
                Mark::Area(points, fill, pen) => {
                    let mut outline = through(points);
                    outline.close();
                    frame.push(Point::zero(), shape(outline, Some(*fill), *pen));
                }
                Mark::Disc([x, y], radius, fill, pen) => {
                    let circle = Curve::ellipse(Size::splat(Abs::pt(2.0 * radius)));
                    frame.push(point([x - radius, y - radius]), shape(circle, Some(*fill), *pen));
                }
                Mark::Words(words, place) => frame.push(point(place.at), set(words, *place)),
            }
        }
        frame.transform(Transform::scale(Ratio::new(scale), Ratio::new(scale)));
        frame
    }
}

fn point([x, y]: super::Point) -> Point {
    Point::new(Abs::pt(x), Abs::pt(y))
}

fn through(points: &[super::Point]) -> Curve {
    let mut curve = Curve::new();
    for next in points.iter().copied().map(point) {
        if curve.is_empty() { curve.move_(next) } else { curve.line(next) }
    }
    curve
}

fn paint(Fill { colour: [red, green, blue], opacity }: Fill) -> Paint {
    Color::from_u8(red, green, blue, (255.0 * opacity) as u8).into()
}

fn shape(curve: Curve, fill: Option<Fill>, pen: Option<Pen>) -> FrameItem {
    let stroke = pen.map(|pen| FixedStroke {
        join: LineJoin::Round,
        dash: pen.dashed.then(|| DashPattern { array: Pen::DASHES.map(Abs::pt).to_vec(), phase: Abs::zero() }),
        ..FixedStroke::from_pair(paint(Fill::solid(pen.colour)), Abs::pt(pen.width))
    });
    let shape = Shape { geometry: Geometry::Curve(curve), fill: fill.map(paint), fill_rule: FillRule::NonZero, stroke };
    FrameItem::Shape(shape, Span::detached())
}

fn set(words: &Words, place: Place) -> FrameItem {
    let mut line = Frame::soft(Size::zero());
    let start = point(place.offset(words));
    for run in words.runs() {
        let mut end = 0_u16;
        let glyphs = run.glyphs.iter().map(|(character, glyph)| {
            let from = end;
            end = from.saturating_add(character.len_utf8() as u16);
            Glyph {
                id: glyph.id,
                x_advance: glyph.advance,
                x_offset: Em::zero(),
                y_advance: Em::zero(),
                y_offset: Em::zero(),
                range: from..end,
                span: (Span::detached(), 0),
            }
        });
        let text = TextItem {
            font: run.font.clone(),
            size: Abs::pt(run.size),
            fill: paint(Fill::solid(words.colour)),
            stroke: None,
            lang: Lang::ENGLISH,
            region: None,
            text: run.text().into(),
            glyphs: glyphs.collect(),
        };
        line.push(start + point(run.offset), FrameItem::Text(text));
    }
    FrameItem::Group(GroupItem { transform: Transform::rotate(Angle::deg(place.degrees)), ..GroupItem::new(line) })
}
