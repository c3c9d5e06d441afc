//! The project: the only state that the workbench edits and saves.

use std::sync::Arc;

use rc_core::{Assessment, InputError, Member, Request};

use crate::building::Site;
use crate::table::heading::key_of;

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
#[derive(Clone, Debug)]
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
    /// Its place in a building, if it came from a model file.
    pub site: Option<Site>,
    /// The member as it was when its measured values were read.
    pub(crate) specimen: Option<Arc<Member>>,
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        (&self.name, &self.notes, &self.member, &self.references, &self.site)
            == (&other.name, &other.notes, &other.member, &other.references, &other.site)
            && self.as_tested() == other.as_tested()
    }
}

impl Entry {
    /// A member with a name and nothing else.
    pub fn new(name: impl Into<String>, member: Member) -> Self {
        Self { name: name.into(), notes: String::new(), member, references: Vec::new(), site: None, specimen: None }
    }

    /// Its storey: from its model file, or from a column of that name in its schedule.
    pub fn storey(&self) -> Option<&str> {
        self.placed(|site| &site.storey, &["storey", "story", "floor", "階"])
    }

    /// Its mark, likewise. Members of one mark are built alike.
    pub fn mark(&self) -> Option<&str> {
        self.placed(|site| &site.mark, &["mark", "section_mark", "断面符号"])
    }

    fn placed(&self, of_site: fn(&Site) -> &String, headers: &[&str]) -> Option<&str> {
        let column =
            || self.references.iter().find(|(header, _)| headers.contains(&key_of(header).trim_start_matches("ref_")));
        let word = self.site.as_ref().map(of_site).or_else(|| column().map(|(_, cell)| cell));
        word.map(|word| word.trim()).filter(|word| !word.is_empty())
    }

    /// With the other columns of its table. Any measured values among them belong to the member as it is now.
    pub(crate) fn with_references(self, references: Vec<(String, String)>) -> Self {
        let is_measured = references.iter().any(|(header, _)| header.to_lowercase().contains("ref_test"));
        Self { specimen: is_measured.then(|| Arc::new(self.member.clone())), references, ..self }
    }

    /// The member that its measured values belong to.
    pub(crate) fn as_tested(&self) -> &Member {
        self.specimen.as_deref().unwrap_or(&self.member)
    }

    /// Assesses the member. Any plots also show the papers' tests and this entry's own measured values.
    pub fn assess(&self, request: &Request) -> Result<Assessment, InputError> {
        let mut assessment = self.member.assess(request)?;
        crate::evidence::overlay(self, &mut assessment.plots);
        Ok(assessment)
    }
}
