//! A member as a code sees it: sections at stations, and rows of forces.

use crate::assessment::{Term, Working, step};
use crate::input::{Forces, Position};
use crate::models::section::{Face, Section};
use crate::{Text, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Beam,
    Column,
    /// It takes a column's detailing rules, and no forces.
    WalledColumn,
}

pub(crate) struct Design<'a> {
    pub role: Role,
    /// A beam's sections that differ, or a column's in X and in Y.
    pub sections: &'a [Section],
    /// Which of a beam's sections stands at each position.
    pub shapes: [usize; 3],
    /// Clear.
    pub length: Term,
    /// The member's own, apart from the rows'.
    pub axial_force: Term,
    pub rows: &'a [Forces],
    pub is_cantilever: bool,
    pub gravity_shear: Option<Term>,
    pub top_cast: bool,
    pub layer_gap: Option<Term>,
}

/// One section, at one place.
#[derive(Clone, Copy)]
pub(crate) struct Station<'a> {
    pub section: &'a Section,
    /// Its index among the sections.
    pub shape: usize,
    /// `None` where it makes no difference.
    pub position: Option<Position>,
    /// A column's.
    pub direction: Option<usize>,
}

/// The bars of the face that a moment pulls.
#[derive(Clone, Copy)]
pub(crate) struct Tension {
    pub area: Term,
    /// To their centroid.
    pub depth: Term,
}

pub(crate) fn direction_name(direction: usize) -> Text {
    text!("Direction {name}", name = if direction == 0 { "X" } else { "Y" })
}

pub(crate) fn in_direction(what: Text, direction: Option<usize>) -> Text {
    match direction {
        Some(direction) => text!("{step} ({bars})", step = what, bars = if direction == 0 { "X" } else { "Y" }),
        None => what,
    }
}

impl<'a> Design<'a> {
    pub fn beam(
        sections: &'a [Section],
        shapes: [usize; 3],
        length: Term,
        axial_force: Term,
        rows: &'a [Forces],
    ) -> Self {
        Self { shapes, ..Self::column(Role::Beam, sections, length, axial_force, rows) }
    }

    pub fn column(role: Role, sections: &'a [Section], length: Term, axial_force: Term, rows: &'a [Forces]) -> Self {
        Self {
            role,
            sections,
            shapes: [0; 3],
            length,
            axial_force,
            rows,
            is_cantilever: false,
            gravity_shear: None,
            top_cast: false,
            layer_gap: None,
        }
    }

    pub fn is_beam(&self) -> bool {
        self.role == Role::Beam
    }

    /// One for a beam, and one in each direction for a column.
    pub(in crate::codes) fn stations_at(&self, position: Position) -> impl Iterator<Item = Station<'a>> + use<'a> {
        let (sections, is_beam, own) = (self.sections, self.is_beam(), self.shapes[position as usize]);
        let station = move |shape| Station {
            section: &sections[shape],
            shape,
            position: Some(position),
            direction: (!is_beam).then_some(shape),
        };
        (0..sections.len()).filter(move |shape| !is_beam || *shape == own).map(station)
    }

    /// Each section once.
    pub(in crate::codes) fn stations(&self) -> Vec<Station<'a>> {
        let mut stations: Vec<Station<'a>> = Vec::new();
        for station in Position::ALL.iter().flat_map(|position| self.stations_at(*position)) {
            if stations.iter().all(|other| other.shape != station.shape) {
                stations.push(Station {
                    position: station.position.filter(|_| self.is_beam() && self.sections.len() > 1),
                    ..station
                });
            }
        }
        stations
    }

    /// Each section once with each of its faces, the top's as `true`. A column's two are alike.
    pub(in crate::codes) fn faces(&self) -> Vec<(Station<'a>, bool)> {
        let tops: &[bool] = if self.is_beam() { &[true, false] } else { &[false] };
        self.stations().into_iter().flat_map(|station| tops.iter().map(move |is_top| (station, *is_top))).collect()
    }

    /// A column's section, for a rule that has no direction.
    pub(in crate::codes) fn whole(&self) -> [Station<'a>; 1] {
        [Station { section: &self.sections[0], shape: 0, position: None, direction: None }]
    }

    /// Whether at least this depth of concrete is poured below the bars of a face.
    pub(in crate::codes) fn is_cast_over(&self, section: &Section, is_top: bool, depth: f64) -> bool {
        self.top_cast && is_top && section.top.effective_depth - section.top.outer.diameter / 2.0 >= depth
    }
}

impl Station<'_> {
    pub fn name(&self) -> Option<Text> {
        match (self.position, self.direction) {
            (Some(position), direction) => Some(in_direction(position.label(), direction)),
            (None, direction) => direction.map(direction_name),
        }
    }

    /// With the face that is meant, if it is a beam's.
    pub fn face_name(&self, is_top: bool) -> Option<Text> {
        let face = if is_top { text!("top") } else { text!("bottom") };
        match self.name() {
            name if self.direction.is_some() => name,
            Some(name) => Some(text!("{list}, {item}", list = name, item = face)),
            None => Some(face),
        }
    }
}

impl Tension {
    pub fn of(w: &mut Working, section: &Section, pulls_top: bool) -> Self {
        let face: &Face = section.face(pulls_top);
        if face.second.is_none() {
            return Self { area: face.outer.area, depth: face.effective_depth };
        }
        let (area, inset) = (w.sum(face.layers().map(|layer| layer.area)), face.mean_inset(w, |layer| layer.area));
        w.for_layer(face.outer.scope, |w| Self {
            area: step!(w, A_s: Area = area, text!("Area of the tension bars")),
            depth: step!(w, d_s: Length = section.depth - inset, text!("Depth to their centroid")),
        })
    }
}
