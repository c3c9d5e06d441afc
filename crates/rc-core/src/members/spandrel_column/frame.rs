//! How a layout combines its columns (Shioya and Tokuhiro, section 4.2 and Table 2).
//!
//! In a layout of two columns, each one's symbols end in 1 or 2.

use super::column::{Column, Found, peak_drift, shear_cases};
use super::inputs::{Layout, Walling};
use super::setup::{Bare, Setup};
use crate::assessment::{Term, Working, part, step, steps};
use crate::models::sources::shioya_section;
use crate::models::spandrel::Strengths;
use crate::{InputError, Text, text};

pub(super) struct Frame<'a> {
    pub setup: &'a Setup,
    pub bare: Bare,
    /// The column with the higher wall.
    pub first: Column,
    /// The other column, where it differs from the first.
    pub second: Option<Column>,
    /// With the shears of every column added up.
    pub found: Found,
}

impl<'a> Frame<'a> {
    pub fn new(w: &mut Working, setup: &'a Setup, walling: Walling) -> Result<Self, InputError> {
        let (inputs, bare) = (&setup.inputs, setup.bare(w, walling));
        let mut column =
            |scope: &str, walling, height| w.scoped(scope, |w| Column::new(w, setup, &bare, walling, height));
        let (full, short) = (inputs.wall_height, inputs.short_wall());
        let (first, second) = match inputs.layout {
            Layout::E => (column("1", walling, short.unwrap_or(full)), Some(column("2", Walling::NONE, full))),
            // One column pushes against the wall of the bay, and the other against a short outer wall.
            Layout::F | Layout::G => (column("1", walling, full), short.map(|length| column("2", walling, length))),
            layout => (column(if layout == Layout::D { "1" } else { "" }, walling, short.unwrap_or(full)), None),
        };
        let mut frame = Self { setup, bare, found: first.found, first, second };
        if frame.columns().any(|column| column.found.strengths.hinge <= 0.0) {
            let message =
                text!("The wall is so much thicker than the column's stress block that Eq. 6 gives no strength");
            return Err(InputError::new(&["wall_thickness", "width", "slit_factor"], message));
        }
        if inputs.layout.has_two_columns() {
            frame.found = frame.totals(w);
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

    /// Every column, alike or not.
    pub fn each_column(&self) -> impl Iterator<Item = &Column> {
        let other = self.layout().has_two_columns().then(|| self.second.as_ref().unwrap_or(&self.first));
        std::iter::once(&self.first).chain(other)
    }

    /// A shear of both columns. Layout E's bare column always counts at its flexural strength.
    fn total(&self, w: &mut Working, of: impl Fn(&Found) -> Term, label: Text) -> Term {
        let first = of(&self.first.found);
        let sum = match &self.second {
            Some(second) if self.layout() == Layout::E => part!(w, Force = first + second.found.strengths.greatest),
            Some(second) => part!(w, Force = first + of(&second.found)),
            None => part!(w, Force = 2 * first),
        };
        let symbol = first.symbol;
        step!(w, total as symbol: Force = sum, label, shioya_section("4.2"))
    }

    fn totals(&self, w: &mut Working) -> Found {
        let first = &self.first.found;
        let wall_top_shear = self.total(w, |found| found.wall_top_shear, text!("Hinge at the wall's top"));
        let hinge = self.total(w, |found| found.strengths.hinge, text!("Hinge within the wall"));
        let base_hinge = self.total(w, |found| found.strengths.base_hinge, text!("Base hinges after crushing"));
        let wall_peak = (self.first.has_wall())
            .then(|| self.total(w, |found| found.strengths.wall_peak.unwrap_or(Term::ZERO), text!("Wall crushes")));
        let strengths = Strengths::new(w, hinge, wall_peak, base_hinge);
        let mut shear_capacities = first.shear_capacities;
        for (at, (level, case, name)) in shear_cases().into_iter().enumerate() {
            // For layout G, Table 2 averages the two shear spans.
            shear_capacities[at] = match self.second.as_ref().filter(|_| self.layout() == Layout::G) {
                Some(second) => {
                    let span = part!(w, Length = (self.first.spans[case as usize] + second.spans[case as usize]) / 2);
                    self.setup.shear.capacity(w, &self.setup.section, level, [Term::ONE.valued(2.0), span], name)
                }
                None => self.total(w, |found| found.shear_capacities[at], name.1),
            };
        }
        let bond_capacity = self.total(w, |found| found.bond_capacity, text!("Bond capacity"));
        steps! { w,
            η: Length = first.hinge_depth, text!("Hinge below the wall's top");
            a_II: Length = first.shear_span, text!("Shear span");
        }
        let later = |second: &Column| part!(w, Percent = max(first.peak_drift, second.found.peak_drift));
        let drift = self.second.as_ref().map_or(first.peak_drift, later);
        let peak_drift = peak_drift(w, drift);
        Found {
            wall_top_shear,
            hinge_depth: η,
            strengths,
            shear_span: a_II,
            shear_capacities,
            bond_capacity,
            peak_drift,
        }
    }
}
