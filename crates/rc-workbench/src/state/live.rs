//! The selected member's assessment, kept up with every edit.

use std::sync::Arc;

use eframe::egui::Context;
use rc_core::{Assessment, Cache, Request, Text};
use rc_project::Entry;

use super::document::Document;
use super::refusals::Refusal;
use super::stand_in::StandIn;
use crate::jobs::Latest;

/// A member as it was at some moment, with its assessment.
#[derive(Clone)]
pub struct Snapshot {
    pub entry: Arc<Entry>,
    pub assessment: Arc<Assessment>,
}

/// Why a member has no numbers.
pub struct Fault {
    /// The keys of the inputs at fault.
    pub inputs: Vec<&'static str>,
    pub message: Text,
    /// Whether it is text that could not be read, and not the member itself.
    pub is_refusal: bool,
}

#[derive(Clone, PartialEq)]
struct Question {
    subject: u64,
    entry: Arc<Entry>,
    probe: Option<f64>,
    steps: bool,
}

type Answer = Result<Arc<Assessment>, Fault>;

#[derive(Default)]
pub struct Live {
    pub cache: Cache,
    /// Where the reader has put the plots' probe.
    pub probe: Option<f64>,
    /// A state kept for comparison.
    pub pinned: Option<Snapshot>,
    latest: Latest<Question, Answer>,
    stand_in: StandIn,
    /// The stand-in's answer, while the exact one is awaited.
    estimate: Option<Latest<Question, Answer>>,
    /// Stands in place of the answer: refused text, or work that died.
    withheld: Option<Fault>,
    subject: u64,
    last_possible: Option<Snapshot>,
    ghost: Option<Snapshot>,
    ghost_is_of_this_gesture: bool,
}

impl Live {
    /// Assesses at once where that is quick, and otherwise in the background, behind an estimate if there is one.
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
        if entry.member.is_quick(&self.cache) {
            self.estimate = None;
            self.latest.answer_now(question, |question| assess(&question.entry, &request));
        } else {
            self.follow_slowly(ctx, question, request, is_dragging);
        }
        if let Some((question, Ok(assessment))) = self.estimate.as_ref().unwrap_or(&self.latest).answered() {
            self.last_possible =
                Some(Snapshot { entry: Arc::clone(&question.entry), assessment: Arc::clone(assessment) });
        }
        self.ghost_is_of_this_gesture &= is_dragging || self.is_stale();
    }

    fn follow_slowly(&mut self, ctx: &Context, question: Question, request: Request, is_dragging: bool) {
        let stand_in = self.stand_in.of(ctx, &question.entry, &self.cache);
        // An exact sum begun during the drag would only hold up the one that counts.
        if stand_in.is_none() || !is_dragging {
            let request = request.clone();
            self.latest.ask_in_turn(ctx, question.clone(), move |question| assess(&question.entry, &request));
        }
        match stand_in.filter(|_| !self.latest.has_settled(&question)) {
            Some(entry) => self.estimate.get_or_insert_default().answer_now(question, |_| assess(&entry, &request)),
            None => self.estimate = None,
        }
    }

    /// Call this after [`update`](Self::update), with the member's refused text.
    pub fn withhold_for(&mut self, refusals: &[Refusal]) {
        let inputs = refusals.iter().map(|refusal| refusal.input).collect();
        let message = refusals.first().map(|refusal| &refusal.message).or(self.latest.failure()).cloned();
        self.withheld = message.map(|message| Fault { inputs, message, is_refusal: !refusals.is_empty() });
    }

    pub fn has_refused_text(&self) -> bool {
        self.withheld.as_ref().is_some_and(|fault| fault.is_refusal)
    }

    /// The newest answer; `None` until the first arrives.
    pub fn assessed(&self) -> Option<Result<&Assessment, &Fault>> {
        let newest = self.estimate.as_ref().unwrap_or(&self.latest);
        self.withheld.as_ref().map(Err).or_else(|| newest.answered().map(|(_, assessed)| assessed.as_deref()))
    }

    pub fn assessment(&self) -> Option<&Assessment> {
        self.assessed()?.ok()
    }

    /// Whether the answer is to an earlier state of the member, or only an estimate.
    pub fn is_stale(&self) -> bool {
        self.latest.progress().is_some() || self.is_estimate()
    }

    pub fn is_estimate(&self) -> bool {
        self.estimate.is_some()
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

fn assess(entry: &Entry, request: &Request) -> Answer {
    let assessed = entry.assess(request).map(Arc::new);
    assessed.map_err(|error| Fault { inputs: error.inputs, message: error.message, is_refusal: false })
}
