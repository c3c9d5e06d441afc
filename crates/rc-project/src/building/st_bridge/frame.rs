//! The members as lines in space: which are one span, what supports them, and so their clear lengths.

use std::collections::HashMap;

use rc_core::{Text, text};

use super::sections::{Shape, shape};
use super::xml::Element;

pub(super) type Point = [f64; 3];

/// The side of a cell of the grid by which beams are found near a point.
const CELL: f64 = 3000.0;
const LONGEST: f64 = 100_000.0;
/// More members than this never meet in a real building.
const MOST_MET: usize = 200;
/// The sine of the angle within which two members run the same way.
const PARALLEL: f64 = 0.02;

pub(super) struct Line<'a> {
    /// `column`, `post`, `girder` or `beam`.
    pub role: &'a str,
    pub element: &'a Element,
    pub section: Option<&'a Element>,
    pub nodes: [&'a str; 2],
    points: [Point; 2],
    /// From each node to the member's own end.
    offsets: [Point; 2],
    /// The concrete's outline, if it has any.
    shape: Option<Shape>,
    /// Of a column's X from the building's, in radians.
    turn: f64,
}

/// One member, of one or more lines end to end.
pub(super) struct Span {
    pub lines: Vec<usize>,
    /// The line and its end, at the span's start and at its end.
    ends: [(usize, usize); 2],
}

pub(super) struct Frame<'a> {
    pub lines: Vec<Line<'a>>,
    at_node: HashMap<[i64; 3], Vec<usize>>,
    beams_in_cell: HashMap<[i64; 3], Vec<usize>>,
    /// The nodes on a footing or a pile.
    founded: Vec<[i64; 3]>,
}

fn rounded(point: Point, step: f64) -> [i64; 3] {
    point.map(|coordinate| (coordinate / step).round() as i64)
}

fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}

fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// The sine of the angle in plan from one direction to another.
fn across(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

impl<'a> Line<'a> {
    pub fn new(
        role: &'a str,
        element: &'a Element,
        section: Option<&'a Element>,
        place_of: impl Fn(&str) -> Option<Point>,
    ) -> Result<Self, Text> {
        let is_upright = matches!(role, "column" | "post");
        let ends = if is_upright { ["bottom", "top"] } else { ["start", "end"] };
        let nodes = ends.map(|end| element.text(&format!("id_node_{end}")).unwrap_or_default());
        let [Some(start), Some(end)] = nodes.map(place_of) else {
            return Err(text!("One of its nodes is missing from the file, or has no place"));
        };
        let number = |name: &str| Ok::<_, Text>(element.number(name)?.unwrap_or(0.0));
        let mut line = Self {
            role,
            element,
            section,
            nodes,
            points: [start, end],
            offsets: [[0.0; 3]; 2],
            shape: section.and_then(|section| shape(section).ok()),
            turn: number("rotate")?.to_radians(),
        };
        if !(1.0..=LONGEST).contains(&line.length()) {
            return Err(text!("Its nodes coincide, or are over 100 m apart"));
        }
        // Version 1 gives one offset for both ends. Those of each end replace it.
        let (way, aside) = (line.way_from(0), number("offset")?);
        let whole = match is_upright {
            true => [number("offset_x")?, number("offset_y")?, 0.0],
            false => [-way[1] * aside, way[0] * aside, number("level")?],
        };
        for (offset, end) in line.offsets.iter_mut().zip(ends) {
            for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
                offset[axis] = element.number(&format!("offset_{end}_{name}"))?.unwrap_or(whole[axis]);
            }
        }
        Ok(line)
    }

    pub fn is_upright(&self) -> bool {
        matches!(self.role, "column" | "post")
    }

    fn length(&self) -> f64 {
        let run = minus(self.points[1], self.points[0]);
        dot(run, run).sqrt()
    }

    /// The unit vector from this end along the member.
    fn way_from(&self, end: usize) -> Point {
        minus(self.points[1 - end], self.points[end]).map(|part| part / self.length())
    }

    /// Whether this beam lies at the point, and if so whether it runs on past it both ways.
    fn passes(&self, point: Point) -> Option<bool> {
        let (way, from_start) = (self.way_from(0), minus(point, self.points[0]));
        let (along, aside) = (dot(way, from_start), across(way, from_start));
        let reach = self.shape.map_or(0.0, |shape| shape.sides[0] / 2.0).max(10.0);
        let is_level = (from_start[2] - along * way[2]).abs() < self.shape.map_or(10.0, |shape| shape.sides[1]);
        let is_on = is_level && aside.abs() < reach && (-1.0..self.length() + 1.0).contains(&along);
        is_on.then(|| (1.0..self.length() - 1.0).contains(&along))
    }

    /// How far a beam that leaves `from` along `way` runs within this column, at this end of it.
    fn column_face(&self, end: usize, from: Point, way: Point) -> f64 {
        let Some(shape) = self.shape else { return 0.0 };
        let centre = minus(self.offsets[end], minus(from, self.points[end]));
        if shape.is_round {
            return dot([centre[0], centre[1], 0.0], way) + shape.sides[0] / 2.0;
        }
        let (sin, cos) = self.turn.sin_cos();
        let exit = |axis: Point, side: f64| {
            (dot(axis, centre) * dot(axis, way).signum() + side / 2.0) / dot(axis, way).abs().max(1e-9)
        };
        let axes = [[cos, sin, 0.0], [-sin, cos, 0.0]].into_iter().zip(shape.sides);
        axes.filter(|(axis, _)| dot(*axis, way).abs() > PARALLEL)
            .map(|(axis, side)| exit(axis, side))
            .reduce(f64::min)
            .unwrap_or(0.0)
    }

    /// Likewise within this beam, which it meets at an angle.
    fn beam_face(&self, from: Point, way: Point) -> f64 {
        let (own, sine) = (self.way_from(0), across(self.way_from(0), way));
        let aside = across(own, minus(self.offsets[0], minus(from, self.points[0])));
        self.shape.map_or(0.0, |shape| (aside * sine.signum() + shape.sides[0] / 2.0) / sine.abs().max(PARALLEL))
    }
}

impl<'a> Frame<'a> {
    pub fn new(lines: Vec<Line<'a>>, founded: impl Iterator<Item = Point>) -> Self {
        let (mut at_node, mut beams_in_cell) = (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for (index, line) in lines.iter().enumerate() {
            line.points.iter().for_each(|point| at_node.entry(rounded(*point, 1.0)).or_default().push(index));
            if line.is_upright() {
                continue;
            }
            // Every cell that comes within a metre of the line.
            let (way, steps) = (line.way_from(0), (line.length() / 1000.0).ceil() as u32);
            let corners = (0..=steps).flat_map(|step| (0..8).map(move |corner| (f64::from(step) * 1000.0, corner)));
            let near = |(along, corner): (f64, usize)| {
                let shift = |axis: usize| if corner >> axis & 1 == 0 { -1400.0 } else { 1400.0 };
                rounded([0, 1, 2].map(|axis| line.points[0][axis] + along * way[axis] + shift(axis)), CELL)
            };
            let mut cells: Vec<_> = corners.map(near).collect();
            cells.sort_unstable();
            cells.dedup();
            cells.into_iter().for_each(|cell| beams_in_cell.entry(cell).or_default().push(index));
        }
        let mut founded: Vec<_> = founded.map(|point| rounded(point, 1.0)).collect();
        founded.sort_unstable();
        Self { lines, at_node, beams_in_cell, founded }
    }

    pub fn point(&self, span: &Span, end: usize) -> Point {
        let (line, end) = span.ends[end];
        self.lines[line].points[end]
    }

    pub fn node(&self, span: &Span, end: usize) -> &'a str {
        let (line, end) = span.ends[end];
        self.lines[line].nodes[end]
    }

    /// The other lines that end where this one does, each with that end of its own.
    fn met(&self, (line, end): (usize, usize)) -> impl Iterator<Item = (usize, usize)> {
        let node = rounded(self.lines[line].points[end], 1.0);
        let others = self.at_node.get(&node).into_iter().flatten().take(MOST_MET).filter(move |other| **other != line);
        others.map(move |&other| (other, usize::from(rounded(self.lines[other].points[1], 1.0) == node)))
    }

    /// The beams at a point, each with whether it runs on past it.
    fn beams_at(&self, point: Point) -> impl Iterator<Item = (usize, bool)> {
        let near = self.beams_in_cell.get(&rounded(point, CELL)).into_iter().flatten().take(MOST_MET);
        near.filter_map(move |&beam| Some((beam, self.lines[beam].passes(point)?)))
    }

    /// The line that carries straight on from this end.
    fn continuation(&self, (line, end): (usize, usize)) -> Option<(usize, usize)> {
        let way = self.lines[line].way_from(end);
        self.met((line, end))
            .find(|&(other, its)| dot(way, self.lines[other].way_from(its)) < PARALLEL * PARALLEL / 2.0 - 1.0)
    }

    /// The column below this end of a beam, or else the one above.
    fn column_at(&self, at: (usize, usize)) -> Option<(usize, usize)> {
        self.met(at).filter(|(other, _)| self.lines[*other].is_upright()).max_by_key(|(_, its)| *its)
    }

    /// The beams that can carry this end of a beam: they cross it, and outrank it or run on past it.
    fn carriers(&self, (line, end): (usize, usize)) -> Vec<&Line<'a>> {
        let (own, mut found) = (&self.lines[line], Vec::new());
        let runs_on = self.continuation((line, end)).is_some();
        for (index, passes) in self.beams_at(own.points[end]) {
            let other = &self.lines[index];
            let nearer_end = usize::from(dot(other.way_from(0), minus(own.points[end], other.points[0])) > 1.0);
            let carries = match (own.role, other.role) {
                ("beam", "girder") => true,
                ("girder", "beam") => false,
                _ => passes || (!runs_on && self.continuation((index, nearer_end)).is_some()),
            };
            if carries && across(own.way_from(end), other.way_from(0)).abs() > PARALLEL {
                found.push(other);
            }
        }
        found
    }

    fn is_supported(&self, at: (usize, usize)) -> bool {
        let point = self.lines[at.0].points[at.1];
        let is_held = match self.lines[at.0].is_upright() {
            true => self.beams_at(point).next().is_some(),
            false => self.column_at(at).is_some() || !self.carriers(at).is_empty(),
        };
        is_held || self.founded.binary_search(&rounded(point, 1.0)).is_ok()
    }

    /// The same member's next piece, beyond a node that holds nothing up.
    fn next_piece(&self, at: (usize, usize)) -> Option<(usize, usize)> {
        let (own, next) = (&self.lines[at.0], self.continuation(at)?);
        let other = &self.lines[next.0];
        let is_alike = own.role == other.role
            && ["id_section", "kind_structure"].iter().all(|name| own.element.text(name) == other.element.text(name));
        (is_alike && !self.is_supported(at) && !self.is_supported(next)).then_some(next)
    }

    pub fn spans(&self) -> Vec<Span> {
        let (mut is_taken, mut spans) = (vec![false; self.lines.len()], Vec::new());
        for first in 0..self.lines.len() {
            if std::mem::replace(&mut is_taken[first], true) {
                continue;
            }
            let mut span = Span { lines: vec![first], ends: [(first, 0), (first, 1)] };
            for end in &mut span.ends {
                while let Some((piece, its)) = self.next_piece(*end).filter(|(piece, _)| !is_taken[*piece]) {
                    (is_taken[piece], *end) = (true, (piece, 1 - its));
                    span.lines.push(piece);
                }
            }
            spans.push(span);
        }
        spans
    }

    pub fn supported_ends(&self, span: &Span) -> [bool; 2] {
        span.ends.map(|at| self.is_supported(at))
    }

    pub fn continued_ends(&self, span: &Span) -> [bool; 2] {
        span.ends.map(|at| self.continuation(at).is_some())
    }

    /// From this end's node to the face of its support. A writer may have moved the end there already.
    fn to_face(&self, (line, end): (usize, usize)) -> f64 {
        let own = &self.lines[line];
        let (way, moved) = (own.way_from(end), dot(own.offsets[end], own.way_from(end)));
        let from = [0, 1, 2].map(|axis| own.points[end][axis] + own.offsets[end][axis] - moved * way[axis]);
        let face = if own.is_upright() {
            let beams = self.beams_at(own.points[end]).map(|(beam, _)| &self.lines[beam]);
            let into_column = |beam: &Line<'_>| {
                let top = beam.offsets[0][2].midpoint(beam.offsets[1][2]);
                if way[2] > 0.0 { top } else { beam.shape.map_or(0.0, |shape| shape.sides[1]) - top }
            };
            beams.map(into_column).reduce(f64::max)
        } else if let Some((column, its)) = self.column_at((line, end)) {
            Some(self.lines[column].column_face(its, from, way))
        } else {
            self.carriers((line, end)).into_iter().map(|carrier| carrier.beam_face(from, way)).reduce(f64::max)
        };
        face.map_or(moved, |face| if moved > 0.0 { face.max(moved) } else { face })
    }

    /// To the millimetre. A column's is the least of its two directions'.
    pub fn clear_length(&self, span: &Span) -> f64 {
        let whole: f64 = span.lines.iter().map(|line| self.lines[*line].length()).sum();
        (whole - self.to_face(span.ends[0]) - self.to_face(span.ends[1])).round()
    }
}
