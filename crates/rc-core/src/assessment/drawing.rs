//! Drawings to scale as data, in mm with y upwards. The window and the SVG writer paint them.

use crate::Text;

/// A point, `[x, y]`.
pub type Point = [f64; 2];

/// A section or an elevation.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Drawing {
    /// A short title.
    pub title: Text,
    /// Painted in order.
    pub items: Vec<Item>,
}

/// One thing in a drawing.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Item {
    /// Its geometry.
    pub shape: Shape,
    /// What it is, which sets its colour.
    pub role: Role,
    /// The keys of the inputs that light it up.
    pub inputs: &'static [&'static str],
}

/// Geometry.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// A filled convex polygon.
    Area(Vec<Point>),
    /// A line through points, and its true thickness; 0 is a pen line.
    Line(Vec<Point>, f64),
    /// A dashed pen line.
    Dashed(Vec<Point>),
    /// A filled circle: centre and radius.
    Disc(Point, f64),
    /// An arrow from the first point to the second.
    Arrow(Point, Point),
    /// A dimension line, with its words on the left as seen going from the first point to the second.
    Dimension(Point, Point, Text),
    /// A few words, centred on a point.
    Label(Point, Text),
}

/// What an item is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// The member's concrete.
    Concrete,
    /// Other concrete: a wall, a stub, a later pour, or a support.
    Adjoining,
    /// A longitudinal bar.
    Bar,
    /// A stirrup or hoop.
    Stirrup,
    /// A crack, a hinge or corrosion.
    Damage,
    /// A compression strut or an arch; areas are translucent.
    Strut,
    /// Loads, dimensions and labels.
    Annotation,
}

impl Shape {
    pub(crate) fn rectangle([x0, y0]: Point, [x1, y1]: Point) -> Self {
        Self::Area(vec![[x0, y0], [x1, y0], [x1, y1], [x0, y1]])
    }
}

impl Drawing {
    pub(crate) fn new(title: Text) -> Self {
        Self { title, items: Vec::new() }
    }

    pub(crate) fn add(&mut self, role: Role, inputs: &'static [&'static str], shape: Shape) {
        self.items.push(Item { shape, role, inputs });
    }

    /// The lower left and upper right corners of the geometry. Words need a margin around it.
    pub fn bounds(&self) -> [Point; 2] {
        let points = self.items.iter().flat_map(|item| match &item.shape {
            Shape::Area(points) | Shape::Line(points, _) | Shape::Dashed(points) => points.clone(),
            Shape::Disc([x, y], radius) => vec![[x - radius, y - radius], [x + radius, y + radius]],
            Shape::Arrow(from, to) | Shape::Dimension(from, to, _) => vec![*from, *to],
            Shape::Label(at, _) => vec![*at],
        });
        let enclose = |[low, high]: [Point; 2], [[x, y], _]: [Point; 2]| {
            [[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]
        };
        points.map(|point| [point; 2]).reduce(enclose).unwrap_or([[0.0; 2], [1.0; 2]])
    }
}
