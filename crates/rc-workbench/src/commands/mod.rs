//! What the user can ask for, by menu, button or key. Commands queue up and run at the end of the frame, after any
//! half-typed entry has taken effect.

mod file;
pub mod keys;

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

use eframe::egui::{Context, Id, Ui};
use rc_core::{Kind, Text, text};

pub use file::{Export, FileCommand, Import, Leave, Origin, PlotFormat};

use crate::jobs::Watch;
use crate::state::{Bench, Subject, View};

pub enum Command {
    File(FileCommand),
    Export(Export),
    Import(Import),
    /// Starts work that shows its progress in the menu bar.
    Start(Task),
    Undo,
    Redo,
    Add(Kind),
    Duplicate,
    Rename,
    Delete,
    MoveUp,
    MoveDown,
    Reorder {
        from: usize,
        to: usize,
    },
    Select(usize),
    SelectPrevious,
    SelectNext,
    Pin,
    /// Designs the stirrups of every member, and shows them before they are taken.
    DesignAll,
    Show(View),
    /// Opens the calculation of a check or a result.
    Explain(Subject),
    Ask(Box<dyn Dialog>),
    /// Shows a line in the status bar.
    Report(Text),
    /// Finishes background work by changing the project, or says why it cannot.
    Apply(Box<dyn FnOnce(&mut Bench) -> Command + Send>),
}

/// Work that goes on while the window stays in use. It ends in a command.
pub struct Task {
    pub label: Text,
    /// Whether its outcome belongs to the project that is open now.
    pub edits_project: bool,
    pub work: Box<dyn FnOnce(&Watch) -> Command + Send>,
}

#[allow(clippy::large_enum_variant, reason = "one is made in a frame, and none is kept")]
pub enum Flow {
    Stay,
    Close,
    /// Closes, and runs the command.
    Then(Command),
}

/// What [`Command::Ask`] opens. Each has a file in `dialogs`.
pub trait Dialog: Send {
    fn title(&self) -> Text;

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow;

    fn width(&self) -> f32 {
        460.0
    }

    /// Whether it goes before a dialog that is open already, which may have asked for it.
    fn interrupts(&self) -> bool {
        false
    }

    /// Whether Escape closes it.
    fn can_be_dismissed(&self) -> bool {
        true
    }
}

impl Command {
    pub fn leave(leave: Leave) -> Self {
        Self::File(FileCommand::Leave(leave))
    }

    pub fn ask(dialog: impl Dialog + 'static) -> Self {
        Self::Ask(Box::new(dialog))
    }

    /// Its name in a menu.
    pub fn label(&self) -> Text {
        match self {
            Self::File(FileCommand::Leave(Leave::New)) => text!("New"),
            Self::File(FileCommand::Leave(Leave::Browse)) => text!("Open…"),
            Self::File(FileCommand::Leave(Leave::Quit)) => text!("Quit"),
            Self::File(FileCommand::Save(_)) => text!("Save"),
            Self::File(FileCommand::SaveAs(_)) => text!("Save As…"),
            Self::Export(Export::ProjectSheet) => text!("Calculation sheet of the project…"),
            Self::Export(Export::MemberSheet) => text!("Calculation sheet of this member…"),
            Self::Export(Export::ResultsCsv) => text!("Export results as CSV…"),
            Self::Export(Export::ResultsXlsx) => text!("Export results as xlsx…"),
            Self::Import(Import::Model) => text!("Import a building (ST-Bridge)…"),
            Self::Import(Import::Forces) => text!("Import a table of forces…"),
            Self::DesignAll => text!("Design all stirrups…"),
            Self::Import(Import::Schedule) => text!("Import a member schedule…"),
            Self::Import(Import::History) => text!("Import a load history…"),
            Self::Import(Import::Record) => text!("Fit a load–CMOD record…"),
            Self::Import(Import::Sway) => text!("Compare a load–drift record…"),
            Self::Export(Export::Backbone) => text!("Export the backbone for OpenSees…"),
            Self::Undo => text!("Undo"),
            Self::Redo => text!("Redo"),
            Self::Duplicate => text!("Duplicate"),
            Self::Rename => text!("Rename"),
            Self::Delete => text!("Delete"),
            Self::MoveUp => text!("Move up"),
            Self::MoveDown => text!("Move down"),
            Self::SelectPrevious => text!("Previous member"),
            Self::SelectNext => text!("Next member"),
            Self::Pin => text!("Pin or unpin this state"),
            _ => Text::verbatim(""),
        }
    }

    pub fn is_possible(&self, bench: &Bench) -> bool {
        let document = &bench.document;
        let kind = document.entry().map(|entry| entry.member.kind());
        let any_takes = |key| document.project().members.iter().any(|entry| entry.member.kind().input(key).is_some());
        match self {
            Self::DesignAll => any_takes("stirrups"),
            Self::Import(Import::Forces) => any_takes("forces"),
            Self::Undo => document.can_undo(),
            Self::Redo => document.can_redo(),
            Self::MoveUp | Self::SelectPrevious => document.selected() > 0,
            Self::MoveDown | Self::SelectNext => document.selected() + 1 < document.project().members.len(),
            Self::Duplicate | Self::Rename | Self::Delete => kind.is_some(),
            Self::Import(Import::Sway) | Self::Export(Export::Backbone) => {
                matches!(kind, Some(Kind::Beam | Kind::Column))
            }
            Self::Export(export) => kind.is_some() || matches!(export, Export::Plot(..)),
            Self::Import(Import::History) => kind == Some(Kind::Beam),
            Self::Import(Import::Record) => kind == Some(Kind::JointedBeam),
            Self::Pin => bench.live.pinned.is_some() || bench.live.assessment().is_some(),
            _ => true,
        }
    }
}

type Queue = Arc<Mutex<VecDeque<Command>>>;

fn queue(ctx: &Context) -> Queue {
    ctx.data_mut(|data| Arc::clone(data.get_temp_mut_or_default::<Queue>(Id::NULL)))
}

pub fn send(ctx: &Context, command: Command) {
    queue(ctx).lock().unwrap_or_else(PoisonError::into_inner).push_back(command);
}

/// While a box `is_typing`, this ends the typing and keeps the command for the next frame, which reads the text.
pub fn next(ctx: &Context, is_typing: bool) -> Option<Command> {
    let queue = queue(ctx);
    let mut queue = queue.lock().unwrap_or_else(PoisonError::into_inner);
    if is_typing && !matches!(queue.front()?, Command::Report(_)) {
        ctx.memory_mut(|memory| memory.stop_text_input());
        ctx.request_repaint();
        return None;
    }
    queue.pop_front()
}

/// Sends a command that must see what is being typed, by ending the typing first.
pub fn send_after_typing(ctx: &Context, command: Command) {
    if ctx.text_edit_focused() {
        ctx.memory_mut(|memory| memory.stop_text_input());
    }
    send(ctx, command);
}
