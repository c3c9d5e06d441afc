//! The assessment's notes: untested ranges, acting limits and assumptions.

use eframe::egui::{ScrollArea, TextStyle, Ui};
use rc_core::{Assessment, text};

use crate::words::{Words, append, typeset};

pub fn show(ui: &mut Ui, assessment: Option<&Assessment>) {
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let Some(assessment) = assessment else { return };
        ui.spacing_mut().item_spacing.y = 1.0;
        if assessment.notes.is_empty() {
            ui.hint(&text!("No notes on these results."));
        }
        for note in &assessment.notes {
            let visuals = ui.visuals();
            let (sign, colour) = if note.kind.is_caution() {
                ("⚠", visuals.warn_fg_color)
            } else {
                ("ⓘ", visuals.weak_text_color())
            };
            let mut job = typeset(ui, &format!("{sign} {}   ", ui.say(&note.kind.label())), TextStyle::Small, colour);
            append(&mut job, &ui.say(&note.text), &TextStyle::Small.resolve(ui.style()), visuals.text_color());
            ui.label(job);
        }
    });
}
