//! What the user can ask for, by menu, button or key. Commands queue up and run at the end of the frame, after any
//! half-typed entry has taken effect.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

use eframe::egui::{Context, Id, Key, KeyboardShortcut, Modifiers};
use rc_core::{Kind, Text, text};

use crate::dialogs::Dialog;
use crate::files::{Export, FileCommand, Leave};
use crate::state::{Bench, View};
use crate::views::calculation::Subject;

pub enum Command {
    File(FileCommand),
    Export(Export),
    ImportSchedule,
    ImportHistory,
    ImportRecord,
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
    Show(View),
    /// Opens the calculation of a check or a result.
    Explain(Subject),
    Ask(Box<dyn Dialog>),
    /// Shows a line in the status bar.
    Report(Text),
    /// Finishes background work by changing the project, or says why it cannot.
    Apply(Box<dyn FnOnce(&mut Bench) -> Command + Send>),
}

/// Makes a command anew, since commands can hold what cannot be copied.
type Make = fn() -> Command;

const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

/// Those with Shift come first, since egui lets a shortcut without it match too.
const SHORTCUTS: &[(Modifiers, Key, Make)] = &[
    (CTRL_SHIFT, Key::S, || Command::File(FileCommand::SaveAs(None))),
    (CTRL_SHIFT, Key::Z, || Command::Redo),
    (CTRL_SHIFT, Key::P, || Command::Export(Export::MemberSheet)),
    (CTRL_SHIFT, Key::PageUp, || Command::MoveUp),
    (CTRL_SHIFT, Key::PageDown, || Command::MoveDown),
    (CTRL, Key::N, || Command::leave(Leave::New)),
    (CTRL, Key::O, || Command::leave(Leave::Browse)),
    (CTRL, Key::S, || Command::File(FileCommand::Save(None))),
    (CTRL, Key::Q, || Command::leave(Leave::Quit)),
    (CTRL, Key::P, || Command::Export(Export::ProjectSheet)),
    (CTRL, Key::I, || Command::ImportSchedule),
    (CTRL, Key::Z, || Command::Undo),
    (CTRL, Key::Y, || Command::Redo),
    (CTRL, Key::D, || Command::Duplicate),
    (CTRL, Key::B, || Command::Pin),
    (CTRL, Key::PageUp, || Command::SelectPrevious),
    (CTRL, Key::PageDown, || Command::SelectNext),
    (Modifiers::NONE, Key::F2, || Command::Rename),
];

pub const VIEW_KEYS: [Key; 8] =
    [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8];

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
            Self::ImportSchedule => text!("Import a member schedule…"),
            Self::ImportHistory => text!("Import a load history…"),
            Self::ImportRecord => text!("Fit a load–CMOD record…"),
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

    pub fn shortcut(&self) -> Option<KeyboardShortcut> {
        let (modifiers, key, _) = SHORTCUTS.iter().find(|(.., make)| make().label() == self.label())?;
        Some(KeyboardShortcut::new(*modifiers, *key))
    }

    pub fn is_possible(&self, bench: &Bench) -> bool {
        let document = &bench.document;
        let kind = document.entry().map(|entry| entry.member.kind());
        match self {
            Self::Undo => document.can_undo(),
            Self::Redo => document.can_redo(),
            Self::MoveUp | Self::SelectPrevious => document.selected() > 0,
            Self::MoveDown | Self::SelectNext => document.selected() + 1 < document.project().members.len(),
            Self::Duplicate | Self::Rename | Self::Delete => kind.is_some(),
            Self::Export(export) => kind.is_some() || matches!(export, Export::Plot(..)),
            Self::ImportHistory => kind == Some(Kind::Beam),
            Self::ImportRecord => kind == Some(Kind::JointedBeam),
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

pub fn next(ctx: &Context) -> Option<Command> {
    queue(ctx).lock().unwrap_or_else(PoisonError::into_inner).pop_front()
}

/// Sends a command that must see what is being typed, by ending the typing first.
pub fn send_after_typing(ctx: &Context, command: Command) {
    if ctx.text_edit_focused() {
        ctx.memory_mut(|memory| memory.stop_text_input());
    }
    send(ctx, command);
}

pub fn read_shortcuts(ctx: &Context) {
    let is_pressed = |modifiers, key| ctx.input_mut(|input| input.consume_key(modifiers, key));
    let general = SHORTCUTS.iter().filter(|(modifiers, key, _)| is_pressed(*modifiers, *key)).map(|(.., make)| make());
    let views =
        VIEW_KEYS.iter().zip(View::ALL).filter(|(key, _)| is_pressed(CTRL, **key)).map(|(_, view)| Command::Show(view));
    general.chain(views).for_each(|command| send_after_typing(ctx, command));
}
