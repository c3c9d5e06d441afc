//! Parts that the tables of inputs share.

use eframe::egui::{Button, Id, RichText, Ui, ViewportCommand};
use rc_core::{Text, text};

use super::draft;
use crate::words::Words;

/// How long the clipboard is given to answer the Paste button, in seconds.
const PASTE_WAIT: f64 = 1.0;

pub fn paste_button(ui: &mut Ui, table: Id) {
    let help = text!("Replaces the rows with those copied from a spreadsheet. A header may give the units.");
    if ui.button(ui.say(&text!("Paste"))).on_hover_text(ui.say(&help)).clicked() {
        let now = ui.input(|input| input.time);
        ui.data_mut(|data| data.insert_temp(table, now));
        ui.ctx().send_viewport_cmd(ViewportCommand::RequestPaste);
    }
}

pub fn was_paste_asked(ui: &Ui, table: Id) -> bool {
    let now = ui.input(|input| input.time);
    ui.data(|data| data.get_temp::<f64>(table)).is_some_and(|asked| now - asked < PASTE_WAIT)
}

/// Returns whether it was clicked.
pub fn remove_button(ui: &mut Ui, row: usize) -> bool {
    let name = ui.say(&text!("Remove row {row}", row = row + 1));
    ui.add(Button::new("✕").frame(false)).accessible_name(&name).on_hover_text(name).clicked()
}

/// Says why a box's text is no value, and offers the value that is `kept`. Returns whether the text still stands.
pub fn refusal_row(ui: &mut Ui, id: Id, message: &Text, kept: Text) -> bool {
    let row = ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().interact_size.y = 14.0;
        ui.label(RichText::new(ui.say(message)).small().color(ui.visuals().error_fg_color));
        let back = RichText::new(ui.say(&text!("Go back to {value}", value = kept))).small();
        ui.add(Button::new(back).small()).clicked()
    });
    if row.inner {
        draft::discard(ui.ctx(), id);
    }
    !row.inner
}
