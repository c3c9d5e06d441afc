//! Importing again: members that are known already take the new values, and keep their other inputs.

use std::collections::HashMap;
use std::sync::Arc;

use rc_core::input::{Field, Input};
use rc_core::{Kind, Member, Value};

use crate::schedule::{Meaning, Schedule};
use crate::{Entry, Project};

/// A project with imported members in it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Update {
    /// The project afterwards.
    pub project: Project,
    /// The place in it of each imported member, in the order of the file.
    pub places: Vec<usize>,
    /// How many of them are new.
    pub added: usize,
    /// What changes in the others.
    pub changes: Vec<Change>,
}

/// One input of a member that was there before.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Change {
    /// The member's place in the project.
    pub place: usize,
    /// The input.
    pub input: &'static Input,
    /// `None` where it was not given.
    pub before: Option<Value>,
    /// `None` where it returns to its default.
    pub after: Option<Value>,
}

/// The inputs that are usually the same throughout a building: the code, the environment and the required drift.
pub fn shared_inputs() -> impl Iterator<Item = &'static Input> {
    let of_a_code = |key: &str| key.split_once('_').is_some_and(|(start, _)| is_code(start));
    let is_shared = move |key: &str| {
        [
            "code",
            "required_drift",
            "overstrength",
            "aggregate_size",
            "environment",
            "design_life",
            "water_cement_ratio",
            "coast_distance",
        ]
        .contains(&key)
            || of_a_code(key)
    };
    Kind::Beam.inputs().iter().filter(move |input| is_shared(input.key))
}

fn is_code(word: &str) -> bool {
    let codes = Kind::Beam.input("code").map(|input| &input.field);
    matches!(codes, Some(Field::Choice(codes)) if codes.iter().any(|code| code.0 == word))
}

/// The value that every beam and column of the project is given for this input, if they agree.
pub fn shared_value(project: &Project, key: &str) -> Option<Value> {
    let takes =
        |member: &&Member| matches!(member.kind(), Kind::Beam | Kind::Column) && member.kind().input(key).is_some();
    let mut given = project.members.iter().map(|entry| &entry.member).filter(takes).map(|member| member.given(key));
    let first = given.next()??;
    given.all(|other| other == Some(first)).then(|| first.clone())
}

/// Adds a schedule's members. One with the name and the type of a member of the project updates that member.
///
/// Only the schedule's own columns change, and an empty cell returns its input to the default.
pub fn update_from(project: &Project, schedule: &Schedule) -> Update {
    let mut known: HashMap<&str, Vec<usize>> = HashMap::new();
    // Rows without a name are only numbered, and so are nobody's.
    let has_names = schedule.columns.iter().any(|column| matches!(column.meaning, Meaning::Name));
    for (place, entry) in project.members.iter().enumerate().rev() {
        if has_names && entry.member.kind() == schedule.kind {
            known.entry(&entry.name).or_default().push(place);
        }
    }
    let key = |meaning: &Meaning| if let Meaning::Input(input, _) = meaning { Some(input.key) } else { None };
    let keys: Vec<_> = schedule.columns.iter().filter_map(|column| key(&column.meaning)).collect();
    let mut update = Update::of(project);
    for entry in schedule.entries() {
        let Some(place) = known.get_mut(entry.name.as_str()).and_then(Vec::pop) else {
            update.put(None, Arc::clone(entry));
            continue;
        };
        let mut kept = Entry::clone(&project.members[place]);
        overlay(&mut kept.member, &entry.member, &keys);
        let kept = if entry.references.is_empty() { kept } else { kept.with_references(entry.references.clone()) };
        update.put(Some(place), Arc::new(kept));
    }
    update
}

/// Gives `member` all that `new` is given, and clears those of the `governed` inputs that it is not.
pub(super) fn overlay(member: &mut Member, new: &Member, governed: &[&str]) {
    governed.iter().for_each(|key| member.clear(key));
    for (input, value) in new.entries() {
        // The two are of one kind, so this cannot fail.
        let _ = value.map(|value| member.set(input.key, value.clone()));
    }
}

impl Update {
    pub(super) fn of(project: &Project) -> Self {
        Self { project: project.clone(), places: Vec::new(), added: 0, changes: Vec::new() }
    }

    /// Replaces the member at `place`, or adds one.
    pub(super) fn put(&mut self, place: Option<usize>, entry: Arc<Entry>) {
        let members = &mut self.project.members;
        self.places.push(place.unwrap_or(members.len()));
        let Some(place) = place else {
            self.added += 1;
            return members.push(entry);
        };
        for ((input, before), (_, after)) in members[place].member.entries().zip(entry.member.entries()) {
            if before != after {
                self.changes.push(Change { place, input, before: before.cloned(), after: after.cloned() });
            }
        }
        if members[place] != entry {
            members[place] = entry;
        }
    }

    /// How many members change.
    pub fn changed(&self) -> usize {
        self.changes.chunk_by(|a, b| a.place == b.place).count()
    }
}
