//! Design forces: a row for each load case and position.

use super::spelling::{DecimalMark, exact, normalise, read_quantity};
use super::value::split_cells;
use crate::units::Dimension::{self, Force, Moment};
use crate::units::UnitSystem;
use crate::{Text, text};

/// What a row of forces stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LoadCase {
    /// Gravity in service.
    #[default]
    Long,
    /// Added to [`Long`](Self::Long) with either sign.
    Seismic,
    /// Already factored.
    Ultimate,
}

/// Where along a member. A column starts at its foot, and a cantilever at its support.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Position {
    /// At the face of the first support.
    #[default]
    Start,
    /// Midway.
    Centre,
    /// At the face of the second support.
    End,
}

/// One row, in N and N·mm. Compression and sagging are positive.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Forces {
    /// Its load case.
    pub case: LoadCase,
    /// Where it acts.
    pub position: Position,
    /// N, M and V, then M and V in a column's other direction.
    pub values: [f64; 5],
}

/// The first of `all` that has the word among its spellings.
fn read_word<T: Copy>(spelling: &str, all: &[T], spellings: fn(T) -> &'static [&'static str]) -> Result<T, Text> {
    let word = normalise(spelling).to_lowercase();
    all.iter().copied().find(|each| spellings(*each).contains(&word.as_str())).ok_or_else(|| {
        let choices = all.iter().map(|each| spellings(*each)[0]).collect::<Vec<_>>().join(", ");
        text!("“{entry}” is not one of {choices}", entry = spelling.trim(), choices = choices)
    })
}

impl LoadCase {
    /// Every case.
    pub const ALL: &'static [Self] = &[Self::Long, Self::Seismic, Self::Ultimate];

    fn spellings(self) -> &'static [&'static str] {
        match self {
            Self::Long => &["long", "long-term", "long term", "長期"],
            Self::Seismic => &["seismic", "earthquake", "地震", "地震時"],
            Self::Ultimate => &["ultimate", "uls", "factored", "終局"],
        }
    }

    /// Its name in tables.
    pub fn key(self) -> &'static str {
        self.spellings()[0]
    }

    /// Its name for a reader.
    pub fn label(self) -> Text {
        match self {
            Self::Long => text!("Long term"),
            Self::Seismic => text!("Seismic"),
            Self::Ultimate => text!("Ultimate"),
        }
    }
}

impl Position {
    /// Every position, in order.
    pub const ALL: &'static [Self] = &[Self::Start, Self::Centre, Self::End];

    fn spellings(self) -> &'static [&'static str] {
        match self {
            Self::Start => &["start", "left", "foot", "base", "始端", "左端", "柱脚"],
            Self::Centre => &["centre", "center", "middle", "mid", "中央"],
            Self::End => &["end", "right", "head", "tip", "終端", "右端", "柱頭"],
        }
    }

    /// Its name in tables.
    pub fn key(self) -> &'static str {
        self.spellings()[0]
    }

    /// Its name for a reader.
    pub fn label(self) -> Text {
        match self {
            Self::Start => text!("Start"),
            Self::Centre => text!("Centre"),
            Self::End => text!("End"),
        }
    }
}

impl std::str::FromStr for LoadCase {
    type Err = Text;

    fn from_str(spelling: &str) -> Result<Self, Text> {
        read_word(spelling, Self::ALL, Self::spellings)
    }
}

impl std::str::FromStr for Position {
    type Err = Text;

    fn from_str(spelling: &str) -> Result<Self, Text> {
        read_word(spelling, Self::ALL, Self::spellings)
    }
}

impl Forces {
    /// The symbol and the dimension of each of the [`values`](Self::values) that a member of these `directions` takes.
    pub fn columns(directions: usize) -> &'static [(&'static str, Dimension)] {
        if directions < 2 {
            &[("N", Force), ("M", Moment), ("V", Force)]
        } else {
            &[("N", Force), ("M_x", Moment), ("V_x", Force), ("M_y", Moment), ("V_y", Force)]
        }
    }

    /// N, M and V in the first or the second direction.
    pub(crate) fn acting(&self, direction: usize) -> [f64; 3] {
        let [axial, moment, shear, other_moment, other_shear] = self.values;
        if direction == 0 { [axial, moment, shear] } else { [axial, other_moment, other_shear] }
    }

    pub(super) fn read(row: &str, directions: usize, mark: DecimalMark) -> Result<Self, Text> {
        let (plain, mut values) = (row.replace('／', "/"), [0.0; 5]);
        let parts: Vec<_> = plain.splitn(3, '/').collect();
        let cells = parts.get(2).map_or_else(Vec::new, |numbers| split_cells(numbers));
        if cells.len() != 3 && cells.len() != Self::columns(directions).len() {
            let form = if directions < 2 { "N / M / V" } else { "N / M_x / V_x / M_y / V_y" };
            return Err(text!("“{entry}” is not case / position / {form}", entry = row.trim(), form = form));
        }
        for ((value, cell), (_, dimension)) in values.iter_mut().zip(cells).zip(Self::columns(directions)) {
            *value = read_quantity(cell, *dimension, dimension.unit(UnitSystem::Si), mark)?;
        }
        Ok(Self { case: parts[0].parse()?, position: parts[1].parse()?, values })
    }

    pub(super) fn spell(&self) -> String {
        let columns = Self::columns(if self.values[3..] == [0.0; 2] { 1 } else { 2 });
        let numbers: Vec<_> = self.values.iter().zip(columns).map(|(value, column)| exact(*value, column.1)).collect();
        format!("{} / {} / {}", self.case.key(), self.position.key(), numbers.join(" / "))
    }
}
