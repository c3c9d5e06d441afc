//! The project: the only state that the workbench edits and saves.

use std::sync::Arc;

use rc_core::{Assessment, InputError, Member, Request};

/// A list of members with a title block.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Project {
    /// The project's name on the sheet.
    pub title: String,
    /// The designer's name on the sheet.
    pub designer: String,
    /// Free text.
    pub notes: String,
    /// Shared, so that a copy of a large project is cheap.
    pub members: Vec<Arc<Entry>>,
}

/// One member of a project.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entry {
    /// Its name.
    pub name: String,
    /// Free text.
    pub notes: String,
    /// Its type and inputs.
    pub member: Member,
    /// The other columns of the table that it came from, as `(header, cell)`: measured values, for a specimen.
    pub references: Vec<(String, String)>,
}

impl Entry {
    /// A member with a name and nothing else.
    pub fn new(name: impl Into<String>, member: Member) -> Self {
        Self { name: name.into(), notes: String::new(), member, references: Vec::new() }
    }

    /// Assesses the member. Any plots also show the papers' tests and this entry's own measured values.
    pub fn assess(&self, request: &Request) -> Result<Assessment, InputError> {
        let mut assessment = self.member.assess(request)?;
        crate::evidence::overlay(self, &mut assessment.plots);
        Ok(assessment)
    }
}
