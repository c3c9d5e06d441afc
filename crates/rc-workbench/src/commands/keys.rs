//! The keyboard's shortcuts.

use eframe::egui::{Context, Key, KeyboardShortcut, Modifiers};

use super::{Command, Export, FileCommand, Import, Leave, send_after_typing};
use crate::state::View;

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
    (CTRL, Key::I, || Command::Import(Import::Schedule)),
    (CTRL, Key::Z, || Command::Undo),
    (CTRL, Key::Y, || Command::Redo),
    (CTRL, Key::D, || Command::Duplicate),
    (CTRL, Key::B, || Command::Pin),
    (CTRL, Key::PageUp, || Command::SelectPrevious),
    (CTRL, Key::PageDown, || Command::SelectNext),
    (Modifiers::NONE, Key::F2, || Command::Rename),
];

pub const VIEW_KEYS: [Key; 9] =
    [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num9];

impl Command {
    pub fn shortcut(&self) -> Option<KeyboardShortcut> {
        let (modifiers, key, _) = SHORTCUTS.iter().find(|(.., make)| make().label() == self.label())?;
        Some(KeyboardShortcut::new(*modifiers, *key))
    }
}

pub fn read_shortcuts(ctx: &Context) {
    let is_pressed = |modifiers, key| ctx.input_mut(|input| input.consume_key(modifiers, key));
    // A slow frame can hold several presses. Each step through history or the list counts, but one dialog is enough.
    let presses = |modifiers, key| match ctx.input_mut(|input| input.count_and_consume_key(modifiers, key)) {
        count if matches!(key, Key::Z | Key::Y | Key::PageUp | Key::PageDown) => count,
        count => count.min(1),
    };
    let general = SHORTCUTS.iter().flat_map(|(modifiers, key, make)| (0..presses(*modifiers, *key)).map(|_| make()));
    let views =
        VIEW_KEYS.iter().zip(View::ALL).filter(|(key, _)| is_pressed(CTRL, **key)).map(|(_, view)| Command::Show(view));
    general.chain(views).for_each(|command| send_after_typing(ctx, command));
}
