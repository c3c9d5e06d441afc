//! Plots as data, in internal units. The window and the SVG writer draw them.

use std::ops::RangeInclusive;

use crate::Text;
use crate::units::Dimension;

/// One pair of axes and what is on them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plot {
    /// Its name in exported files, such as `tau_slip`.
    pub key: &'static str,
    /// A short title.
    pub title: Text,
    /// The horizontal axis.
    pub x: Axis,
    /// The vertical axis.
    pub y: Axis,
    /// What is drawn. The first is the curve that a family or a comparison repeats.
    pub series: Vec<Series>,
    /// Stretches of x that no test covers, to be shaded. They may reach beyond the data.
    pub untested: Vec<RangeInclusive<f64>>,
    /// What the reader should know about this plot.
    pub caption: Option<Text>,
    /// The point on another curve that this plot shows in detail.
    pub probe: Option<Probe>,
}

/// An axis.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Axis {
    /// The quantity, without its unit.
    pub label: Text,
    /// What it measures.
    pub dimension: Dimension,
    /// Whether it is logarithmic. Points hold the values themselves.
    pub logarithmic: bool,
    /// If any, the names of the positions 0, 1, 2, … which replace the numbers.
    pub categories: Vec<Text>,
}

/// A point that the reader picks, and passes back as [`Request::probe`](crate::Request::probe).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Probe {
    /// What is picked.
    pub label: Text,
    /// What it measures.
    pub dimension: Dimension,
    /// What can be picked.
    pub range: RangeInclusive<f64>,
    /// What the plot shows now.
    pub value: f64,
}

/// One curve or set of points.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Series {
    /// Its name in the legend. Series with the same label share one entry.
    pub label: Text,
    /// How it is drawn.
    pub style: Style,
    /// Which colour of the palette, from 0 to 7; 7 is grey.
    pub colour: usize,
    /// `[x, y]`.
    pub points: Vec<[f64; 2]>,
}

/// How a series is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// A bold line.
    Line,
    /// A thin line, for comparison.
    Thin,
    /// A dashed line, for an extension, an estimate or a limit.
    Dashed,
    /// Small dots, for tests.
    Points,
    /// Dots with an arrow to the right, for tests that did not fail.
    RunOuts,
    /// Large diamonds, for the member's own state.
    Marker,
    /// Bars up from zero.
    Bars,
    /// A translucent area, for scatter. The points run along one edge, and back along the other through as many.
    Band,
}

impl Plot {
    /// Empty axes.
    pub fn new(key: &'static str, title: Text, x: Axis, y: Axis) -> Self {
        Self { key, title, x, y, series: Vec::new(), untested: Vec::new(), caption: None, probe: None }
    }

    /// Adds a series, unless it has no points.
    pub fn add(&mut self, label: Text, style: Style, colour: usize, points: impl IntoIterator<Item = [f64; 2]>) {
        let points: Vec<_> = points.into_iter().collect();
        if !points.is_empty() {
            self.series.push(Series { label, style, colour, points });
        }
    }
}

impl Series {
    /// The four-sided pieces of a [`Style::Band`].
    pub fn band_pieces(&self) -> impl Iterator<Item = [[f64; 2]; 4]> {
        let (out, back) = self.points.split_at(self.points.len() / 2);
        out.array_windows().zip(back.array_windows().rev()).map(|([a, b], [c, d])| [*a, *b, *c, *d])
    }
}

impl Axis {
    /// A linear axis.
    pub fn linear(label: Text, dimension: Dimension) -> Self {
        Self { label, dimension, logarithmic: false, categories: Vec::new() }
    }

    /// A logarithmic axis.
    pub fn logarithmic(label: Text, dimension: Dimension) -> Self {
        Self { logarithmic: true, ..Self::linear(label, dimension) }
    }

    /// An axis of named positions.
    pub fn categories(label: Text, categories: Vec<Text>) -> Self {
        Self { categories, ..Self::linear(label, Dimension::Number) }
    }
}

/// `count` evenly spaced values, from one end of `range` exactly to the other.
pub fn evenly(range: RangeInclusive<f64>, count: usize) -> impl Iterator<Item = f64> + Clone {
    let (from, to) = range.into_inner();
    let last = count.saturating_sub(1).max(1);
    (0..count).map(move |at| if at == last { to } else { from + (to - from) * at as f64 / last as f64 })
}
