//! The project being edited, and what is derived from it.

mod document;
mod live;
mod refusals;
mod settings;
mod stand_in;
mod verdicts;

use std::borrow::Cow;

pub use document::{Document, Identity};
pub use live::{Fault, Live, Snapshot};
pub use refusals::{Refusal, Refusals};
pub use settings::{Settings, View};
pub use verdicts::{Summary, Verdicts};

/// The key of a check or of a result.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Subject {
    /// Whichever check governs.
    Governing,
    Check(&'static str),
    Result(&'static str),
}

/// What every view reads, and edits through the document.
#[derive(Default)]
pub struct Bench {
    pub document: Document,
    pub live: Live,
    pub verdicts: Verdicts,
    pub refusals: Refusals,
    pub settings: Settings,
    /// Whether a pointer button is down.
    pub is_dragging: bool,
    /// The keys of an input and of a plot that are to be scrolled into sight, once they are there.
    pub input_to_reveal: Option<&'static str>,
    pub plot_to_reveal: Option<&'static str>,
}

impl Bench {
    /// Brings the selected member's assessment up to date.
    pub fn assess(&mut self, ctx: &eframe::egui::Context) {
        self.live.update(ctx, &self.document, self.settings.view == View::Calculation, self.is_dragging);
        self.live.withhold_for(self.refusals.of(&self.document, self.document.selected()));
    }

    /// The verdict of the member at this place, once it is known.
    pub fn summary(&self, at: usize) -> Option<Cow<'_, Summary>> {
        match self.refusals.of(&self.document, at).first() {
            Some(refusal) => Some(Cow::Owned(Summary::error(refusal.message.clone()))),
            None => self.verdicts.of(self.document.project().members.get(at)?).map(Cow::Borrowed),
        }
    }

    /// Whether the window holds anything that the project's file does not.
    pub fn is_unsaved(&self) -> bool {
        self.document.is_unsaved() || self.refusals.members(&self.document).next().is_some()
    }
}
