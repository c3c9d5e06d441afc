//! The selected member's assessment, kept up with every edit.

use std::sync::Arc;

use eframe::egui::Context;
use rc_core::{Assessment, Cache, InputError, Request};
use rc_project::Entry;

use super::document::Document;
use crate::jobs::Latest;

/// A member as it was at some moment, with its assessment.
#[derive(Clone)]
pub struct Snapshot {
    pub entry: Arc<Entry>,
    pub assessment: Arc<Assessment>,
}

#[derive(Clone, PartialEq)]
struct Question {
    subject: u64,
    entry: Arc<Entry>,
    probe: Option<f64>,
    steps: bool,
}

#[derive(Default)]
pub struct Live {
    pub cache: Cache,
    /// Where the reader has put the plots' probe.
    pub probe: Option<f64>,
    /// A state kept for comparison.
    pub pinned: Option<Snapshot>,
    latest: Latest<Question, Result<Arc<Assessment>, InputError>>,
    subject: u64,
    last_possible: Option<Snapshot>,
    ghost: Option<Snapshot>,
    ghost_is_of_this_gesture: bool,
}

impl Live {
    /// Assesses at once where that is quick, and otherwise in the background.
    pub fn update(&mut self, ctx: &Context, document: &Document, steps: bool, is_dragging: bool) {
        if self.subject != document.subject() {
            *self = Self {
                subject: document.subject(),
                cache: self.cache.clone(),
                pinned: self.pinned.take(),
                ..Self::default()
            };
        }
        let Some(entry) = document.entry() else { return };
        if !self.ghost_is_of_this_gesture
            && self.last_possible.as_ref().is_some_and(|last| last.entry.member != entry.member)
        {
            self.ghost = self.last_possible.clone();
            self.ghost_is_of_this_gesture = true;
        }
        let mut request = Request::everything().cached(&self.cache);
        (request.probe, request.steps) = (self.probe, steps);
        let question = Question { subject: self.subject, entry: Arc::clone(entry), probe: self.probe, steps };
        let assess = move |question: &Question| question.entry.assess(&request).map(Arc::new);
        if entry.member.is_quick(&self.cache) {
            self.latest.answer_now(question, assess);
        } else {
            self.latest.ask_in_turn(ctx, question, assess);
        }
        if let Some((question, Ok(assessment))) = self.latest.answered() {
            self.last_possible =
                Some(Snapshot { entry: Arc::clone(&question.entry), assessment: Arc::clone(assessment) });
        }
        self.ghost_is_of_this_gesture &= is_dragging || self.is_stale();
    }

    /// The newest answer; `None` until the first arrives.
    pub fn assessed(&self) -> Option<Result<&Assessment, &InputError>> {
        self.latest.answered().map(|(_, assessed)| assessed.as_deref())
    }

    pub fn assessment(&self) -> Option<&Assessment> {
        self.assessed()?.ok()
    }

    /// Whether the answer is to an earlier state of the member.
    pub fn is_stale(&self) -> bool {
        self.latest.progress().is_some()
    }

    /// The newest state that was not impossible.
    pub fn last_possible(&self) -> Option<&Snapshot> {
        self.last_possible.as_ref()
    }

    /// The state before the latest drag or edit.
    pub fn ghost(&self) -> Option<&Snapshot> {
        self.ghost.as_ref()
    }

    /// The pinned state, if it can be compared with this entry.
    pub fn pinned_for(&self, entry: &Entry) -> Option<&Snapshot> {
        self.pinned.as_ref().filter(|pinned| pinned.entry.member.kind() == entry.member.kind())
    }
}
