//! The project being edited, and what is derived from it.

mod document;
mod live;
mod settings;
mod verdicts;

pub use document::Document;
pub use live::{Live, Snapshot};
pub use settings::{Settings, View};
pub use verdicts::{Summary, Verdicts};

/// The key of a check or of a result.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Subject {
    Check(&'static str),
    Result(&'static str),
}

/// What every view reads, and edits through the document.
#[derive(Default)]
pub struct Bench {
    pub document: Document,
    pub live: Live,
    pub verdicts: Verdicts,
    pub settings: Settings,
    /// Whether a pointer button is down.
    pub is_dragging: bool,
    /// The keys of an input and of a plot that are to be scrolled into sight, once they are there.
    pub input_to_reveal: Option<&'static str>,
    pub plot_to_reveal: Option<&'static str>,
}
