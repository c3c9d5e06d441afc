//! Which member of a project a table means.

use std::collections::HashMap;

use rc_core::input::spelling::normalise;
use rc_core::{Text, text};

use super::read::Label;
use crate::Project;

/// The places of the members that take forces, by each way of naming them.
pub(super) struct Index<'a> {
    project: &'a Project,
    by_name: HashMap<String, Vec<usize>>,
    by_id: HashMap<String, Vec<usize>>,
}

/// Without regard to case, width or the signs between words.
fn plain(name: &str) -> String {
    let lower = normalise(name).to_lowercase();
    lower.split([' ', '_', '-', '/']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

pub(super) fn describe(label: &Label) -> String {
    let placed = format!("{} {}", label.storey, label.label);
    match (label.name.as_str(), placed.trim()) {
        (name, "") | ("", name) => name.to_owned(),
        (name, placed) => format!("{name} ({placed})"),
    }
}

impl<'a> Index<'a> {
    pub fn of(project: &'a Project) -> Self {
        let mut index = Self { project, by_name: HashMap::new(), by_id: HashMap::new() };
        for (place, entry) in project.members.iter().enumerate().filter(|(_, entry)| super::takes_forces(entry)) {
            index.by_name.entry(plain(&entry.name)).or_default().push(place);
            let id = entry.site.as_ref().map(|site| site.id.as_str());
            for id in id.into_iter().chain(id.and_then(|id| Some(id.split_once(' ')?.1))) {
                index.by_id.entry(plain(id)).or_default().push(place);
            }
        }
        index
    }

    /// The member's place, and what it was found by.
    pub fn find(&self, label: &Label) -> Result<(usize, Text), Text> {
        let Label { name, label: own, storey, kind } = label;
        let on_storey = text!("Storey and label");
        let ways = [
            (&self.by_name, name.clone(), text!("Name")),
            (&self.by_name, format!("{storey} {own}"), on_storey.clone()),
            (&self.by_name, format!("{own} {storey}"), on_storey),
            (&self.by_name, own.clone(), text!("Label")),
            (&self.by_id, name.clone(), text!("Id in the model")),
        ];
        for (places, word, by) in ways.into_iter().filter(|way| !way.1.trim().is_empty()) {
            let found = places.get(&plain(&word)).into_iter().flatten().copied();
            let is_of_kind = |place: &usize| kind.is_none_or(|kind| kind == self.project.members[*place].member.kind());
            let is_on_storey = |place: &usize| {
                storey.is_empty() || self.project.members[*place].storey().is_none_or(|its| plain(its) == plain(storey))
            };
            let mut fitting = found.filter(is_of_kind).filter(is_on_storey);
            match (fitting.next(), fitting.next()) {
                (Some(place), None) => return Ok((place, by)),
                (Some(_), Some(_)) => return Err(text!("Several members of the project have this name or id")),
                _ => {}
            }
        }
        Err(text!("No beam or column of the project has this name or id"))
    }
}
