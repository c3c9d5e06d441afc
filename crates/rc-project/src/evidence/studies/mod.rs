//! What each paper measured, and what must be said of the comparison.

mod bond;
mod corroded;
pub(super) mod fatigue;
mod jointed;
mod spandrel;

use std::sync::Arc;

use rc_core::assessment::plot::Axis;
use rc_core::units::Dimension;
use rc_core::{Assessment, Request, Text, text};

use super::references::References;
use super::tables::Table;
use super::{Counting, Specimen, Study};
use crate::Entry;

pub(super) fn all() -> Vec<Study> {
    vec![
        bond::strength(),
        bond::column_peak(),
        bond::column_yield_drift(),
        fatigue::life(),
        spandrel::printed(),
        spandrel::fitted(),
        corroded::shear(),
        jointed::stress_block(),
        jointed::energy(),
        jointed::cohesive(),
    ]
}

fn axes(dimension: Dimension) -> [Axis; 2] {
    [text!("Test"), text!("Predicted")].map(|label| Axis::linear(label, dimension))
}

/// One row of a table, assessed.
pub(super) struct Test {
    pub entry: Arc<Entry>,
    pub assessment: Assessment,
}

impl Test {
    pub fn all(table: &Table, request: &Request) -> Result<Vec<Self>, Text> {
        let assess = |entry: Arc<Entry>| match entry.member.assess(request) {
            Ok(assessment) => Ok(Self { entry, assessment }),
            Err(error) => Err(text!("{name}: {cause}", name = entry.name.as_str(), cause = error.message)),
        };
        table.entries()?.into_iter().map(assess).collect()
    }

    pub fn references(&self) -> References<'_> {
        References::of(&self.entry)
    }

    /// Sets a measured value against a result.
    fn against(&self, measured: Option<f64>, result: &str) -> Result<Specimen, Text> {
        let name = self.entry.name.clone();
        let (measured, predicted) = measured.zip(self.assessment.number(result)).ok_or_else(|| {
            text!("{name} has no test or no prediction of {result}", name = name.as_str(), result = result)
        })?;
        Ok(Specimen { name, measured, predicted, counting: Counting::Counted, entry: Some(Arc::clone(&self.entry)) })
    }
}

/// A column of a table against a result, for the rows in which it was measured.
fn column_against(
    table: &Table,
    (column, dimension): (&str, Dimension),
    result: &str,
    request: &Request,
) -> Result<Vec<Specimen>, Text> {
    let tests = Test::all(table, request)?;
    let measured = tests.iter().filter(|test| test.references().word(column) != Some(""));
    measured.map(|test| test.against(test.references().number(column, dimension), result)).collect()
}
