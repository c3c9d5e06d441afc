//! How a layout combines its columns (Shioya and Tokuhiro, section 4.2 and Table 2).

use super::column::{Bare, Case, Column, Setup};
use super::inputs::{Layout, Walling};
use crate::models::spandrel::Strengths;
use crate::{InputError, text};

pub(super) struct Frame<'a> {
    pub setup: &'a Setup,
    pub bare: Bare,
    /// The column with the higher wall.
    pub first: Column,
    /// The other column, where it differs from the first.
    pub second: Option<Column>,
}

impl<'a> Frame<'a> {
    pub fn new(setup: &'a Setup, walling: Walling) -> Result<Self, InputError> {
        let (inputs, bare) = (&setup.inputs, setup.bare(walling));
        let column = |walling, height| Column::new(setup, &bare, setup.wall(walling, height));
        let (full, short) = (inputs.wall_height, inputs.short_wall());
        let (first, second) = match inputs.layout {
            Layout::E => (column(walling, short.unwrap_or(full)), Some(column(Walling::NONE, full))),
            // One column pushes against the wall of the bay, and the other against a short outer wall.
            Layout::F | Layout::G => (column(walling, full), short.map(|length| column(walling, length))),
            _ => (column(walling, short.unwrap_or(full)), None),
        };
        let frame = Self { setup, bare, first, second };
        if frame.columns().any(|column| column.strengths.hinge <= 0.0) {
            let message =
                text!("The wall is so much thicker than the column's stress block that Eq. 6 gives no strength");
            return Err(InputError::new(&["wall_thickness", "width", "slit_factor"], message));
        }
        Ok(frame)
    }

    pub fn layout(&self) -> Layout {
        self.setup.inputs.layout
    }

    /// The columns that differ.
    pub fn columns(&self) -> impl Iterator<Item = &Column> {
        std::iter::once(&self.first).chain(&self.second)
    }

    /// A quantity, added over every column.
    pub fn sum(&self, of: impl Fn(&Column) -> f64) -> f64 {
        let other = self.layout().has_two_columns().then(|| self.second.as_ref().unwrap_or(&self.first));
        of(&self.first) + other.map_or(0.0, of)
    }

    /// A shear of the whole layout. Layout E's bare column always counts at its flexural strength.
    pub fn total(&self, of: impl Fn(&Column) -> f64) -> f64 {
        if self.layout() == Layout::E { of(&self.first) + self.bare.shear } else { self.sum(of) }
    }

    pub fn strengths(&self) -> Strengths {
        let wall_peak = || self.total(|column| column.strengths.wall_peak.unwrap_or(0.0));
        Strengths {
            hinge: self.total(|column| column.strengths.hinge),
            wall_peak: self.first.crushing.map(|_| wall_peak()),
            base_hinge: self.total(|column| column.strengths.base_hinge),
        }
    }

    /// The second column, where Table 2 averages the two shear spans.
    pub fn averaged_with(&self) -> Option<&Column> {
        self.second.as_ref().filter(|_| self.layout() == Layout::G)
    }

    /// Q_su of the whole layout.
    pub fn shear_capacity(&self, factor: f64, case: Case) -> f64 {
        let capacity = |span| self.setup.shear.capacity(factor, span);
        match self.averaged_with() {
            Some(second) => 2.0 * capacity(self.first.span(case).midpoint(second.span(case))),
            None => self.total(|column| capacity(column.span(case))),
        }
    }

    /// The shear if the hinges formed at the wall's top.
    pub fn wall_top_shear(&self) -> f64 {
        self.total(|column| column.search.shear(0.0))
    }

    /// The shear if there were no walls.
    pub fn bare_shear(&self) -> f64 {
        let shear = self.setup.bare(Walling::NONE).shear;
        self.sum(|_| shear)
    }

    pub fn peak_drift(&self) -> f64 {
        self.columns().map(Column::peak_drift).fold(0.0, f64::max)
    }
}
