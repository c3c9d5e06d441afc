//! The selected member's verdict and name, and what the verdict leaves out.

use eframe::egui::{Align, Button, Id, Label, Layout, RichText, TextEdit, TextStyle, Ui, UiBuilder, vec2};
use rc_core::explore::steel_per_metre;
use rc_core::{Assessment, Kind, Verdict, text};

use crate::commands::{self, Command};
use crate::state::{Bench, View};
use crate::widgets::{pill, stale_mark, verdict_badge};
use crate::words::{Words, typeset};

fn name_id() -> Id {
    Id::unique("member name")
}

pub fn begin_renaming(ctx: &eframe::egui::Context, bench: &Bench) {
    ctx.memory_mut(|memory| memory.request_focus(name_id()));
    crate::widgets::entry::select_all(ctx, name_id(), bench.document.entry().map_or("", |entry| &entry.name));
}

pub fn show(ui: &mut Ui, bench: &mut Bench) {
    let Some(entry) = bench.document.entry().cloned() else { return };
    let verdict =
        bench.live.assessed().map(|assessed| assessed.map_or(Verdict::Error, |assessment| assessment.verdict()));
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 26.0), Layout::right_to_left(Align::Center), |ui| {
        let is_pinned = bench.live.pinned.is_some();
        let pin = Button::new(ui.say(&if is_pinned { text!("Unpin") } else { text!("Pin") })).selected(is_pinned);
        let help = text!("Keep this state's curves and numbers beside the live ones.");
        if ui.add_enabled(Command::Pin.is_possible(bench), pin).on_hover_text(ui.say(&help)).clicked() {
            commands::send(ui.ctx(), Command::Pin);
        }
        if let Some(pinned) = &bench.live.pinned {
            let words =
                RichText::new(ui.say(&text!("Pinned: {name}", name = pinned.entry.name.as_str()))).small().weak();
            crate::widgets::right_cell(ui, 100.0, |ui| ui.label(words));
        }
        // It stays once clicked, or the second click of two would land on the name.
        let aim = match verdict {
            Some(Verdict::Fail) => Some(text!("Find a fix")),
            // A corroded beam stands already.
            Some(_) if entry.member.kind() == Kind::CorrodedBeam => None,
            Some(Verdict::Pass | Verdict::Caution) if steel_per_metre(&entry.member) > 0.0 => {
                Some(text!("Make it lighter"))
            }
            _ => None,
        };
        let is_solving = bench.settings.view == View::Solve;
        if aim.is_some_and(|aim| ui.add(Button::new(ui.say(&aim)).selected(is_solving)).clicked()) {
            commands::send(ui.ctx(), Command::Show(View::Solve));
        }
        super::forces::code_picker(ui, bench);
        if bench.live.is_estimate() {
            let words = RichText::new(ui.say(&text!("Estimate: the exact sum follows"))).small();
            pill(ui, words, ui.visuals().warn_fg_color);
        } else {
            stale_mark(ui, bench.live.is_stale().then_some(0.0));
        }
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            if let Some(verdict) = verdict {
                verdict_badge(ui, verdict);
            }
            let mut name = entry.name.clone();
            let edit = TextEdit::singleline(&mut name)
                .id(name_id())
                .font(TextStyle::Heading)
                .desired_width(ui.available_width());
            let response =
                ui.add(edit.background_color(ui.visuals().panel_fill)).accessible_name(ui.say(&text!("Member name")));
            if response.changed() {
                bench.document.edit_entry(|entry| entry.name = name);
            }
            if response.has_focus() {
                bench.document.hold();
            }
        });
    });
}

/// One line, whose room is kept even when it is empty so that the plots below hold still. Hovering gives all of it.
pub fn not_checked(ui: &mut Ui, bench: &Bench) {
    let (_, line) = ui.allocate_space(vec2(ui.available_width(), 12.0));
    let Some(words) = bench.live.assessment().and_then(Assessment::not_checked) else { return };
    let job = typeset(ui, &ui.say(&words), TextStyle::Small, ui.visuals().text_color());
    let ui = &mut ui.new_child(UiBuilder::new().max_rect(line.expand2(vec2(-2.0, 2.0))));
    ui.add(Label::new(job).truncate().show_tooltip_when_elided(false)).on_hover_text(ui.rich(&words));
}
