//! The box that opens over a cell of the table, to edit its row or the whole selection.

use eframe::egui::{Id, Rect, Ui, UiBuilder, Vec2, vec2};
use rc_core::text;

use crate::commands::{self, Command};
use crate::dialogs::set_inputs::SetInputs;
use crate::state::Bench;
use crate::theme::ROW;
use crate::widgets::entry::{EntryBox, select_all};
use crate::words::Words;

/// A cell that was clicked. The section's has the key of the width.
pub struct Cell {
    pub key: &'static str,
    pub rect: Rect,
    /// Empty where its members differ.
    pub shown: String,
}

pub struct Editor {
    cell: Cell,
    /// Does the setting, and takes over with the typed text if that cannot be read.
    dialog: SetInputs,
    /// The dialog knows its members by their places, which another change could move.
    revision: u64,
    is_new: bool,
}

impl Editor {
    pub fn new(cell: Cell, dialog: SetInputs, bench: &Bench) -> Self {
        Self { cell, dialog, revision: bench.document.revision(), is_new: true }
    }

    /// Gives itself back while it stays open.
    pub fn show(mut self, ui: &mut Ui, bench: &mut Bench) -> Option<Self> {
        let (id, Cell { key, rect, shown }) = (Id::unique("table cell"), &self.cell);
        if self.revision != bench.document.revision() {
            return None;
        }
        if std::mem::take(&mut self.is_new) {
            ui.memory_mut(|memory| memory.request_focus(id));
            select_all(ui.ctx(), id, shown);
        } else if ui.input(|input| input.smooth_scroll_delta() != Vec2::ZERO) {
            ui.memory_mut(|memory| memory.surrender_focus(id));
        }
        let place = Rect::from_center_size(rect.center(), vec2(rect.width() + 8.0, ROW));
        let name = ui.say(&text!("New value"));
        let entered = EntryBox::new(id, &name, shown.clone(), place.width())
            .show(&mut ui.new_child(UiBuilder::new().max_rect(place)), |typed| Ok(typed.to_owned()));
        let Some(typed) = entered.value else { return ui.memory(|memory| memory.has_focus(id)).then_some(self) };
        let sides = typed.split_once(['×', 'x', 'X', '*', 'ｘ']).filter(|_| *key == "width");
        match sides {
            Some((width, depth)) => drop((self.dialog.enter("width", width), self.dialog.enter("depth", depth))),
            None => self.dialog.enter(key, &typed),
        }
        // One number could be either side of the section.
        if (*key == "width" && sides.is_none()) || !self.dialog.apply(ui, bench) {
            commands::send(ui.ctx(), Command::ask(self.dialog));
        }
        None
    }
}
