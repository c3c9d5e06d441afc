//! A picture as a list of marks, which becomes SVG, PNG or part of the sheet. Lengths are in px, with y downwards.

mod frame;
mod svg;
mod words;

pub(crate) use words::Words;

use crate::palette::Rgb;

pub(crate) type Point = [f64; 2];

pub(crate) const INK: Rgb = [0x22; 3];
pub(crate) const FAINT_INK: Rgb = [0x5C; 3];
pub(crate) const PAPER: Rgb = [0xFF; 3];

#[derive(Clone, Debug, Default)]
pub(crate) struct Canvas {
    pub size: [f64; 2],
    marks: Vec<Mark>,
}

#[derive(Clone, Debug)]
enum Mark {
    Line(Vec<Point>, Pen),
    Area(Vec<Point>, Fill, Option<Pen>),
    Disc(Point, f64, Fill, Option<Pen>),
    Words(Words, Place),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pen {
    colour: Rgb,
    width: f64,
    dashed: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Fill {
    pub colour: Rgb,
    pub opacity: f64,
}

/// Where words go. `at` is level with the middle of their capitals.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    at: Point,
    anchor: Anchor,
    /// Clockwise about `at`.
    degrees: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

impl Pen {
    const DASHES: [f64; 2] = [5.0, 3.0];

    pub fn new(colour: Rgb, width: f64) -> Self {
        Self { colour, width, dashed: false }
    }

    pub fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }
}

impl Fill {
    pub const fn solid(colour: Rgb) -> Self {
        Self { colour, opacity: 1.0 }
    }
}

impl Anchor {
    pub fn at(self, at: Point) -> Place {
        Place { at, anchor: self, degrees: 0.0 }
    }
}

impl Place {
    pub fn turned(self, degrees: f64) -> Self {
        Self { degrees, ..self }
    }

    /// From `at` to the start of the words' baseline, before turning.
    fn offset(self, words: &Words) -> Point {
        let share = match self.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => 0.5,
            Anchor::End => 1.0,
        };
        [-share * words.width(), 0.36 * words.size]
    }
}

impl Canvas {
    pub fn line(&mut self, points: Vec<Point>, pen: Pen) {
        self.marks.push(Mark::Line(points, pen));
    }

    pub fn area(&mut self, points: Vec<Point>, fill: Fill, outline: Option<Pen>) {
        self.marks.push(Mark::Area(points, fill, outline));
    }

    pub fn rectangle(&mut self, [x0, y0]: Point, [x1, y1]: Point, fill: Fill, outline: Option<Pen>) {
        self.area(vec![[x0, y0], [x1, y0], [x1, y1], [x0, y1]], fill, outline);
    }

    pub fn disc(&mut self, centre: Point, radius: f64, fill: Fill, outline: Option<Pen>) {
        self.marks.push(Mark::Disc(centre, radius, fill, outline));
    }

    pub fn words(&mut self, words: Words, place: Place) {
        self.marks.push(Mark::Words(words, place));
    }

    /// A line with a head `head` long at its end.
    pub fn arrow(&mut self, from: Point, to: Point, head: f64, pen: Pen) {
        let (sin, cos) = (to[1] - from[1]).atan2(to[0] - from[0]).sin_cos();
        let behind = |across: f64| [to[0] - head * (cos - across * sin), to[1] - head * (sin + across * cos)];
        self.line(vec![from, behind(0.0)], pen);
        self.area(vec![to, behind(0.35), behind(-0.35)], Fill::solid(pen.colour), None);
    }

    /// Moves the marks and sets the size so that everything shows, with `margin` around it.
    pub fn crop(&mut self, margin: f64) {
        let corners: Vec<Point> = self.marks.iter().flat_map(Mark::corners).collect();
        let along = |axis: usize| corners.iter().map(move |corner| corner[axis]);
        let low = [0, 1].map(|axis| along(axis).reduce(f64::min).unwrap_or(0.0) - margin);
        self.size = [0, 1].map(|axis| along(axis).reduce(f64::max).unwrap_or(0.0) + margin - low[axis]);
        for mark in &mut self.marks {
            let points = match mark {
                Mark::Line(points, _) | Mark::Area(points, ..) => points.as_mut_slice(),
                Mark::Disc(at, ..) | Mark::Words(_, Place { at, .. }) => std::slice::from_mut(at),
            };
            for point in points {
                *point = [point[0] - low[0], point[1] - low[1]];
            }
        }
    }
}

impl Mark {
    /// Points that enclose it.
    fn corners(&self) -> Vec<Point> {
        match self {
            Self::Line(points, pen) => points.iter().flat_map(|point| around(*point, pen.width / 2.0)).collect(),
            Self::Area(points, ..) => points.clone(),
            Self::Disc(centre, radius, ..) => around(*centre, *radius).to_vec(),
            Self::Words(words, place) => {
                let (sin, cos) = place.degrees.to_radians().sin_cos();
                let (left, half) = (place.offset(words)[0], 0.65 * words.size);
                let turn = |x: f64, y: f64| [place.at[0] + x * cos - y * sin, place.at[1] + x * sin + y * cos];
                [left, left + words.width()].into_iter().flat_map(|x| [turn(x, -half), turn(x, half)]).collect()
            }
        }
    }
}

fn around([x, y]: Point, reach: f64) -> [Point; 2] {
    [[x - reach, y - reach], [x + reach, y + reach]]
}
