//! Text in the members' boxes that could not be read. Until it is corrected or given up, its member has no verdict.

use std::collections::HashMap;

use eframe::egui::Id;
use rc_core::Text;

use super::document::{Document, Identity};

#[derive(Clone, PartialEq)]
pub struct Refusal {
    /// The box that holds the text.
    pub id: Id,
    pub input: &'static str,
    /// Names the box and the cause.
    pub message: Text,
}

/// What the form last showed for each member.
#[derive(Default)]
pub struct Refusals {
    by_member: HashMap<Identity, Vec<Refusal>>,
    generation: u64,
}

impl Refusals {
    pub fn of(&self, document: &Document, at: usize) -> &[Refusal] {
        document.identity(at).and_then(|identity| self.by_member.get(&identity)).map_or(&[], Vec::as_slice)
    }

    /// The places of the members that have any.
    pub fn members<'a>(&'a self, document: &'a Document) -> impl Iterator<Item = usize> + 'a {
        let searched = if self.by_member.is_empty() { 0 } else { document.project().members.len() };
        (0..searched).filter(|at| !self.of(document, *at).is_empty())
    }

    pub fn set(&mut self, document: &Document, at: usize, refusals: Vec<Refusal>) {
        if let Some(identity) = document.identity(at).filter(|_| self.of(document, at) != refusals) {
            self.by_member.insert(identity, refusals);
            self.by_member.retain(|_, refusals| !refusals.is_empty());
            self.generation += 1;
        }
    }

    /// Changes whenever they do.
    pub fn generation(&self) -> u64 {
        self.generation
    }
}
