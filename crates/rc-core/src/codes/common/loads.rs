//! The combinations of a member's rows of forces.

use super::{Design, Station};
use crate::assessment::{Term, Working, part, step};
use crate::input::{Forces, LoadCase, Position};
use crate::{Text, text};

/// One of a load's three forces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    Axial,
    Moment,
    Shear,
}

#[derive(Clone, Copy)]
struct Row {
    /// From 1; 0 stands for a long-term row that was not given.
    number: usize,
    case: LoadCase,
    values: [f64; 3],
}

/// What acts on one station in one combination.
#[derive(Clone, Copy)]
pub(crate) struct Load<'a> {
    pub station: Station<'a>,
    first: Row,
    /// With the sign by which it is added.
    seismic: Option<(Row, f64)>,
    /// Whether it is the shear where the centre's stirrups begin, and not a row's own.
    is_at_quarter: bool,
}

impl Row {
    fn term(&self, w: &mut Working, part: Part, is_at_quarter: bool) -> Term {
        const SYMBOLS: [[&str; 3]; 3] = [["N_L", "M_L", "V_L"], ["N_E", "M_E", "V_E"], ["N_U", "M_U", "V_U"]];
        let (symbol, value) = (SYMBOLS[self.case as usize][part as usize], self.values[part as usize]);
        let source = || match self.number {
            0 => text!("No row is given"),
            row if is_at_quarter => text!(
                "At the quarter point: midway between row {row} of the forces and the centre's greatest",
                row = row
            ),
            row => text!("Row {row} of the forces", row = row),
        };
        let label = |force: Text| text!("{step} ({bars})", step = force, bars = self.case.label());
        match part {
            Part::Axial => step!(w, N as symbol: Force = given(value), label(text!("Axial force")), source()),
            Part::Moment => step!(w, M as symbol: Moment = given(value), label(text!("Moment")), source()),
            Part::Shear => step!(w, V as symbol: Force = given(value), label(text!("Shear")), source()),
        }
    }
}

impl Load<'_> {
    pub fn value(&self, part: Part) -> f64 {
        self.first.values[part as usize] + self.seismic.map_or(0.0, |(row, sign)| sign * row.values[part as usize])
    }

    pub fn term(&self, w: &mut Working, part: Part) -> Term {
        let (first, seismic) = self.terms(w, part);
        let Some((second, (_, sign))) = seismic.zip(self.seismic) else { return first };
        let mut sum = if sign > 0.0 { part!(w, Force = first + second) } else { part!(w, Force = first - second) };
        sum.dimension = first.dimension;
        sum
    }

    /// Of its first row and of its seismic row, each as given.
    pub fn terms(&self, w: &mut Working, part: Part) -> (Term, Option<Term>) {
        let mut term = |row: &Row| row.term(w, part, self.is_at_quarter);
        (term(&self.first), self.seismic.map(|(row, _)| term(&row)))
    }

    /// The faces that it may pull, the top's as `true`: both, if it has no moment and they could differ.
    pub fn pulled(&self) -> &'static [bool] {
        match self.value(Part::Moment) {
            _ if self.station.direction.is_some() => &[false],
            moment if moment > 0.0 => &[false],
            moment if moment < 0.0 => &[true],
            _ => &[false, true],
        }
    }

    pub fn name(&self) -> Option<Text> {
        if self.is_at_quarter { Some(text!("Quarter point")) } else { self.station.name() }
    }
}

impl<'a> Design<'a> {
    pub(in crate::codes) fn has(&self, case: LoadCase) -> bool {
        self.rows.iter().any(|row| row.case == case)
    }

    /// Each row of a case; or for the seismic case, each with either sign on each long-term row at its position.
    ///
    /// A column's two directions of one combination follow each other.
    pub(in crate::codes) fn loads(&self, case: LoadCase) -> Vec<Load<'a>> {
        self.combine(case, &(1..).zip(self.rows.iter().copied()).collect::<Vec<_>>(), false)
    }

    /// Each load with each face that it may pull.
    pub(in crate::codes) fn pulls(&self, case: LoadCase) -> Vec<(Load<'a>, bool)> {
        with_faces(&self.loads(case))
    }

    /// The faces that the moments of a case pull; without any moment, all of them.
    pub(in crate::codes) fn pulled_faces(&self, case: LoadCase) -> Vec<(Station<'a>, bool)> {
        let bent = self.pulls(case).into_iter().filter(|(load, _)| load.value(Part::Moment) != 0.0);
        let faces: Vec<_> = bent.map(|(load, pulls_top)| (load.station, pulls_top)).collect();
        if faces.is_empty() { self.faces() } else { faces }
    }

    /// As [`pulls`](Self::pulls). Stirrups that change at the quarter points are checked there too.
    pub(in crate::codes) fn shears(&self, case: LoadCase) -> Vec<(Load<'a>, bool)> {
        let stirrups = |position: Position| self.sections[self.shapes[position as usize]].stirrups;
        let at_quarter = |(number, row): (usize, &Forces)| {
            let alike = self.rows.iter().filter(|other| other.case == row.case && other.position == Position::Centre);
            let centre = alike.map(|other| other.values[2].abs()).reduce(f64::max).unwrap_or(row.values[2].abs());
            let values = [row.values[0], 0.0, row.values[2].abs().midpoint(centre), 0.0, 0.0];
            (stirrups(row.position) != stirrups(Position::Centre))
                .then_some((number, Forces { position: Position::Centre, values, ..*row }))
        };
        let quarters: Vec<_> = (1..).zip(self.rows).filter_map(at_quarter).collect();
        with_faces(&[self.loads(case), self.combine(case, &quarters, true)].concat())
    }

    fn combine(&self, case: LoadCase, rows: &[(usize, Forces)], is_at_quarter: bool) -> Vec<Load<'a>> {
        let of_case = |case| rows.iter().copied().filter(move |(_, row)| row.case == case);
        let mut loads = Vec::new();
        let mut add = |first: (usize, Forces), seismic: Option<((usize, Forces), f64)>| {
            for station in self.stations_at(first.1.position) {
                let row = |(number, row): (usize, Forces)| Row {
                    number,
                    case: row.case,
                    values: row.acting(station.direction.unwrap_or(0)),
                };
                loads.push(Load {
                    station,
                    first: row(first),
                    seismic: seismic.map(|(given, sign)| (row(given), sign)),
                    is_at_quarter,
                });
            }
        };
        for given in of_case(case) {
            if case != LoadCase::Seismic {
                add(given, None);
                continue;
            }
            let position = given.1.position;
            let long = || of_case(LoadCase::Long).filter(|(_, long)| long.position == position);
            let nothing = long().next().is_none().then_some((0, Forces { position, ..Forces::default() }));
            for long in long().chain(nothing) {
                [1.0, -1.0].into_iter().for_each(|sign| add(long, Some((given, sign))));
            }
        }
        loads
    }
}

/// Each load with each face that it may pull.
fn with_faces<'a>(loads: &[Load<'a>]) -> Vec<(Load<'a>, bool)> {
    loads.iter().flat_map(|load| load.pulled().iter().map(|pulls_top| (*load, *pulls_top))).collect()
}
