//! The project with its selection, its undo history and what was last saved.

use std::collections::VecDeque;
use std::sync::Arc;

use rc_core::Member;
use rc_project::{Entry, Project};

const UNDO_DEPTH: usize = 300;

/// Stays with a member while it is edited, renamed or moved, and is never used for another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Identity(u64);

#[derive(Clone, Default)]
struct State {
    project: Project,
    selected: usize,
    /// One for each member.
    identities: Vec<Identity>,
}

#[derive(Default)]
pub struct Document {
    now: State,
    /// The state before the gesture in progress; `None` between gestures.
    before_gesture: Option<State>,
    undo: VecDeque<State>,
    redo: Vec<State>,
    /// `None` for work that no file or example holds.
    saved: Option<Project>,
    unsaved: bool,
    held: bool,
    revision: u64,
    subject: u64,
    opening: u64,
    identities_used: u64,
}

impl Document {
    pub fn project(&self) -> &Project {
        &self.now.project
    }

    pub fn selected(&self) -> usize {
        self.now.selected
    }

    pub fn entry(&self) -> Option<&Arc<Entry>> {
        self.now.project.members.get(self.now.selected)
    }

    pub fn identity(&self, at: usize) -> Option<Identity> {
        self.now.identities.get(at).copied()
    }

    /// Changes with every change to the project.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Changes whenever the selection may have become another member.
    pub fn subject(&self) -> u64 {
        self.subject
    }

    /// Changes when another project is opened.
    pub fn opening(&self) -> u64 {
        self.opening
    }

    pub fn is_unsaved(&self) -> bool {
        self.unsaved
    }

    /// Starts afresh on `project`. It counts as unsaved if it `needs_saving`.
    pub fn replace(&mut self, project: Project, needs_saving: bool) {
        let saved = (!needs_saving).then(|| project.clone());
        let now = State { identities: self.new_identities(project.members.len()), project, selected: 0 };
        *self = Self {
            now,
            saved,
            revision: self.revision,
            identities_used: self.identities_used,
            subject: self.subject + 1,
            opening: self.opening + 1,
            ..Self::default()
        };
        self.changed();
    }

    pub fn mark_saved(&mut self, project: Project) {
        self.saved = Some(project);
        self.changed();
    }

    pub fn select(&mut self, index: usize) {
        self.now.selected = index.min(self.now.project.members.len().saturating_sub(1));
        self.subject += 1;
    }

    /// Not for adding, removing or moving members.
    pub fn edit(&mut self, change: impl FnOnce(&mut Project)) {
        self.before_gesture.get_or_insert_with(|| self.now.clone());
        change(&mut self.now.project);
        self.changed();
    }

    pub fn edit_entry(&mut self, change: impl FnOnce(&mut Entry)) {
        let selected = self.now.selected;
        self.edit(|project| {
            if let Some(entry) = project.members.get_mut(selected) {
                change(Arc::make_mut(entry));
            }
        });
    }

    pub fn set_member(&mut self, member: Member) {
        self.edit_entry(|entry| entry.member = member);
    }

    /// Inserts entries after the selection, and selects the first of them.
    pub fn insert(&mut self, entries: impl IntoIterator<Item = Entry>) {
        let at = (self.now.selected + 1).min(self.now.project.members.len());
        let entries: Vec<_> = entries.into_iter().map(Arc::new).collect();
        let identities = self.new_identities(entries.len());
        self.edit(|project| drop(project.members.splice(at..at, entries)));
        self.now.identities.splice(at..at, identities);
        self.select(at);
    }

    /// Takes the outcome of an import or a design, which keeps every member in its place and may add some at the end.
    pub fn update_to(&mut self, updated: Project) {
        let added = self.new_identities(updated.members.len().saturating_sub(self.now.identities.len()));
        self.edit(|project| *project = updated);
        self.now.identities.extend(added);
        self.select(self.now.selected);
    }

    pub fn delete(&mut self) {
        let at = self.now.selected;
        if self.entry().is_some() {
            self.edit(|project| drop(project.members.remove(at)));
            self.now.identities.remove(at);
            self.select(at);
        }
    }

    pub fn reorder(&mut self, from: usize, to: usize) {
        if from.max(to) < self.now.project.members.len() {
            self.edit(|project| {
                let entry = project.members.remove(from);
                project.members.insert(to, entry);
            });
            let identity = self.now.identities.remove(from);
            self.now.identities.insert(to, identity);
            self.select(to);
        }
    }

    /// `name`, numbered if a member has it already.
    pub fn unused_name(&self, name: &str) -> String {
        let is_free = |name: &String| self.now.project.members.iter().all(|entry| entry.name != *name);
        let numbered = (2..).map(|number| format!("{name} ({number})"));
        std::iter::once(name.to_owned()).chain(numbered).find(is_free).unwrap_or_default()
    }

    /// Keeps the gesture open for this frame, as while a name is being typed.
    pub fn hold(&mut self) {
        self.held = true;
    }

    /// Called once a frame: all the edits of one drag become one step of undo.
    pub fn settle(&mut self, is_dragging: bool) {
        if std::mem::take(&mut self.held) || is_dragging {
            return;
        }
        if let Some(before) = self.before_gesture.take().filter(|before| !same_project(&before.project, self.project()))
        {
            if self.undo.len() == UNDO_DEPTH {
                self.undo.pop_front();
            }
            self.undo.push_back(before);
            self.redo.clear();
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty() || self.before_gesture.is_some()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn undo(&mut self) {
        self.end_gesture();
        if let Some(earlier) = self.undo.pop_back() {
            let left = self.restore(earlier);
            self.redo.push(left);
        }
    }

    pub fn redo(&mut self) {
        self.end_gesture();
        if let Some(later) = self.redo.pop() {
            let left = self.restore(later);
            self.undo.push_back(left);
        }
    }

    fn new_identities(&mut self, count: usize) -> Vec<Identity> {
        let first = self.identities_used;
        self.identities_used += count as u64;
        (first..self.identities_used).map(Identity).collect()
    }

    fn end_gesture(&mut self) {
        self.held = false;
        self.settle(false);
    }

    fn restore(&mut self, state: State) -> State {
        let left = std::mem::replace(&mut self.now, state);
        self.subject += 1;
        self.changed();
        left
    }

    fn changed(&mut self) {
        self.revision += 1;
        self.unsaved = !self.saved.as_ref().is_some_and(|saved| same_project(saved, self.project()));
    }
}

/// Equality that skips the members which two projects share, and so stays quick with thousands.
fn same_project(a: &Project, b: &Project) -> bool {
    (&a.title, &a.designer, &a.notes, a.members.len()) == (&b.title, &b.designer, &b.notes, b.members.len())
        && a.members.iter().zip(&b.members).all(|(a, b)| Arc::ptr_eq(a, b) || a == b)
}
