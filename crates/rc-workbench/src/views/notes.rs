//! The assessment's notes. Warnings are always shown whole, and the rest on request.

use std::sync::Arc;

use eframe::egui::{Button, Galley, Rect, RichText, ScrollArea, Sense, TextStyle, Ui, UiBuilder, vec2};
use rc_core::assessment::Note;
use rc_core::text;

use crate::state::Bench;
use crate::words::{Words, append, typeset};

const LINE: f32 = 17.0;
const MARGIN: f32 = 4.0;
/// The most of the view that the notes take before they scroll.
const GREATEST_SHARE: f32 = 0.6;

#[derive(Default)]
pub struct Notes {
    shows_all: bool,
    /// It holds during a drag, so that the plots hold still. A warning that comes up meanwhile is laid over them.
    kept_height: f32,
}

impl Notes {
    /// Shows the `view` in the room that the notes leave above them.
    pub fn show_below(&mut self, ui: &mut Ui, bench: &mut Bench, view: impl FnOnce(&mut Ui, &mut Bench)) {
        let room = ui.available_rect_before_wrap();
        let notes = bench.live.assessment().map_or(&[][..], |assessment| &assessment.notes);
        let others = notes.iter().filter(|note| !note.kind.is_caution()).count();
        let shown = notes.iter().filter(|note| self.shows_all || note.kind.is_caution());
        let lines: Vec<_> = shown.map(|note| line(ui, note, room.width() - 10.0)).collect();
        let needed = lines.iter().map(|line| line.size().y + 1.0).sum::<f32>() + if others > 0 { LINE } else { 0.0 };
        let height = needed.clamp(LINE, (GREATEST_SHARE * room.height()).max(LINE)) + MARGIN;
        if !bench.is_dragging || self.kept_height == 0.0 {
            self.kept_height = height;
        }
        let first_other = notes.iter().find(|note| !note.kind.is_caution()).map(|note| ui.say(&note.text));

        let above = room.with_max_y(room.bottom() - self.kept_height);
        view(&mut ui.new_child(UiBuilder::new().id_salt("view").max_rect(above)), bench);

        let pane = room.with_min_y(room.bottom() - height.max(self.kept_height));
        let backing = Rect::from_min_max(pane.min - vec2(4.0, 0.0), pane.max + vec2(4.0, 4.0));
        ui.interact(backing, ui.scope_id().with("notes"), Sense::hover());
        ui.painter().rect_filled(backing, 0.0, ui.visuals().panel_fill);
        let inside = pane.with_min_y(pane.top() + MARGIN).with_max_y(pane.bottom() + 2.0);
        let ui = &mut ui.new_child(UiBuilder::new().id_salt("notes").max_rect(inside));
        ui.spacing_mut().item_spacing.y = 1.0;
        ui.spacing_mut().interact_size.y = LINE - 1.0;
        ui.spacing_mut().scroll.dormant_handle_opacity = 1.0;
        ScrollArea::vertical().min_scrolled_height(0.0).show(ui, |ui| {
            lines.into_iter().for_each(|line| drop(ui.label(line)));
            if let Some(first) = first_other {
                ui.horizontal(|ui| self.switch(ui, others, &first));
            }
        });
    }

    fn switch(&mut self, ui: &mut Ui, others: usize, first: &str) {
        let words = if self.shows_all { text!("Hide the notes") } else { text!("Notes ({count})", count = others) };
        let words = RichText::new(ui.say(&words)).small().color(ui.visuals().hyperlink_color);
        if !self.shows_all {
            ui.label(RichText::new("ⓘ").small().color(ui.visuals().hyperlink_color));
        }
        self.shows_all ^= ui.add(Button::new(words).frame(false).small()).clicked();
        if !self.shows_all {
            ui.style_mut().wrap_mode = Some(eframe::egui::TextWrapMode::Truncate);
            ui.label(typeset(ui, first, TextStyle::Small, ui.visuals().weak_text_color()));
        }
    }
}

fn line(ui: &Ui, note: &Note, width: f32) -> Arc<Galley> {
    let visuals = ui.visuals();
    let (sign, colour) =
        if note.kind.is_caution() { ("⚠", visuals.warn_fg_color) } else { ("ⓘ", visuals.weak_text_color()) };
    let mut job = typeset(ui, &format!("{sign} {}   ", ui.say(&note.kind.label())), TextStyle::Small, colour);
    append(&mut job, &ui.say(&note.text), &TextStyle::Small.resolve(ui.style()), visuals.text_color());
    job.wrap.max_width = width;
    ui.painter().layout_job(job)
}
