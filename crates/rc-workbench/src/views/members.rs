//! The list of members, each with its verdict, and the user's own notes.

use eframe::egui::containers::menu::MenuButton;
use eframe::egui::{
    Align, Button, Label, Layout, Panel, Response, RichText, ScrollArea, Sense, TextEdit, TextStyle, Ui,
};
use rc_core::assessment::show_utilisation;
use rc_core::{Text, text};

use super::menu::{add_menu, member_items};
use crate::commands::{self, Command};
use crate::state::Bench;
use crate::theme::{ROW, verdict_colour, verdict_sign};
use crate::widgets::{cell, row_button};
use crate::words::Words;

#[derive(Default)]
pub struct MemberList {
    /// The selection that was last scrolled into view.
    revealed: Option<u64>,
    /// For the project that was opened, whether its notes start with half the height.
    has_roomy_notes: Option<(u64, bool)>,
}

/// The place in the list of the member that is being dragged.
struct Dragged(usize);

impl MemberList {
    pub fn show(&mut self, ui: &mut Ui, bench: &mut Bench) {
        toolbar(ui, bench);
        let frame = eframe::egui::Frame::NONE;
        let (opening, project) = (bench.document.opening(), bench.document.project());
        self.has_roomy_notes.take_if(|(known, _)| *known != opening);
        let (_, is_roomy) = *self.has_roomy_notes.get_or_insert((opening, !project.notes.is_empty()));
        let height = if is_roomy { 0.48 } else { 0.2 } * ui.available_height();
        Panel::bottom(if is_roomy { "own notes" } else { "few notes" })
            .frame(frame)
            .resizable(true)
            .default_size(height)
            .show(ui, |ui| own_notes(ui, bench));

        ui.spacing_mut().item_spacing.y = 0.0;
        let height = ROW + 2.0;
        let count = bench.document.project().members.len();
        ScrollArea::vertical().auto_shrink(false).show_rows(ui, height, count, |ui, rows| {
            if self.revealed.replace(bench.document.subject()) != Some(bench.document.subject()) {
                let top = ui.max_rect().top() + height * (bench.document.selected() as f32 - rows.start as f32);
                ui.scroll_to_rect(ui.max_rect().with_min_y(top).with_max_y(top + height), None);
            }
            rows.for_each(|at| row(ui, bench, at));
        });
    }
}

fn toolbar(ui: &mut Ui, bench: &Bench) {
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        MenuButton::new(format!("+ {}", ui.say(&text!("Add")))).ui(ui, add_menu);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().button_padding.x = 4.0;
            for (sign, command) in
                [("✕", Command::Delete), ("↓", Command::MoveDown), ("↑", Command::MoveUp), ("❐", Command::Duplicate)]
            {
                let name = ui.say(&command.label());
                let button = ui.add_enabled(command.is_possible(bench), Button::new(sign).frame_when_inactive(false));
                if button.accessible_name(&name).on_hover_text(name).clicked() {
                    commands::send(ui.ctx(), command);
                }
            }
        });
    });
}

fn row(ui: &mut Ui, bench: &Bench, at: usize) {
    let Some(entry) = bench.document.project().members.get(at) else { return };
    let summary = bench.summary(at);
    let summary = summary.as_deref();
    let response = row_button(ui, &entry.name, at == bench.document.selected(), Sense::click_and_drag(), |ui| {
        cell(ui, 12.0, |ui| match summary {
            Some(summary) => ui.add(
                Label::new(RichText::new(verdict_sign(summary.verdict)).color(verdict_colour(ui, summary.verdict)))
                    .extend(),
            ),
            None => ui.weak("·"),
        });
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if let Some(utilisation) = summary.and_then(|summary| summary.utilisation) {
                ui.label(RichText::new(show_utilisation(utilisation)).small().weak());
            }
            cell(ui, ui.available_width(), |ui| {
                ui.add(Label::new(&entry.name).truncate().show_tooltip_when_elided(false))
            });
        });
    });
    let response = response.on_hover_ui(|ui| {
        ui.label(&entry.name);
        ui.hint(entry.member.kind().label());
        if let Some(summary) = summary {
            ui.label(crate::widgets::verdict_text(ui, summary.verdict));
            summary.not_checked.as_ref().map(|words| ui.hint(words));
        }
    });
    if (response.clicked() || response.secondary_clicked()) && at != bench.document.selected() {
        commands::send(ui.ctx(), Command::Select(at));
    }
    if response.double_clicked() {
        commands::send(ui.ctx(), Command::Rename);
    }
    response.context_menu(|ui| member_items(ui, bench));
    drag_to_reorder(ui, &response, at);
}

fn drag_to_reorder(ui: &Ui, response: &Response, at: usize) {
    response.dnd_set_drag_payload(Dragged(at));
    if let Some(dragged) = response.dnd_hover_payload::<Dragged>().filter(|dragged| dragged.0 != at) {
        let edge = if dragged.0 > at { response.rect.top() } else { response.rect.bottom() };
        ui.painter().hline(response.rect.x_range(), edge, (2.0, ui.visuals().hyperlink_color));
    }
    if let Some(dragged) = response.dnd_release_payload::<Dragged>() {
        commands::send(ui.ctx(), Command::Reorder { from: dragged.0, to: at });
    }
}

fn own_notes(ui: &mut Ui, bench: &mut Bench) {
    let document = &mut bench.document;
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.add_space(4.0);
        let (typed, mut is_typing) = note_box(ui, &text!("Notes on the project"), &document.project().notes);
        if let Some(notes) = typed {
            document.edit(|project| project.notes = notes);
        }
        if let Some(entry) = document.entry() {
            let (typed, has_focus) = note_box(ui, &text!("Notes on this member"), &entry.notes);
            is_typing |= has_focus;
            if let Some(notes) = typed {
                document.edit_entry(|entry| entry.notes = notes);
            }
        }
        if is_typing {
            document.hold();
        }
    });
}

/// The new notes if they were changed, and whether they are being typed in.
fn note_box(ui: &mut Ui, label: &Text, notes: &str) -> (Option<String>, bool) {
    let label = ui.hint(label);
    let mut notes = notes.to_owned();
    let font = eframe::egui::FontId::proportional(TextStyle::Small.resolve(ui.style()).size + 1.0);
    let edit = TextEdit::multiline(&mut notes).font(font).desired_rows(1).desired_width(f32::INFINITY);
    let response = ui.add(edit).labelled_by(label.id);
    (response.changed().then_some(notes), response.has_focus())
}
