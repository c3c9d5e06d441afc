//! The form's groups. Those that are closed and hold nothing wait as buttons at its foot.

use eframe::egui::{Button, CollapsingHeader, Id, RichText, Ui, vec2};
use rc_core::input::{Fallback, Field, Input};

use super::row::Fields;
use crate::words::Words;

/// These start open even if they hold only defaults.
const LEADING_GROUPS: usize = 3;

pub(super) fn show(ui: &mut Ui, fields: &mut Fields<'_>) {
    let kind = fields.member.kind();
    let mut waiting = Vec::new();
    for (at, inputs) in kind.inputs().chunk_by(|a, b| a.group == b.group).enumerate() {
        let shown: Vec<_> = inputs.iter().filter(|input| is_shown(input, fields)).collect();
        let id = ui.scope_id().with((kind.key(), at));
        waiting.extend(shown.first().filter(|_| !group(ui, id, fields, &shown, at < LEADING_GROUPS)).copied());
    }
    ui.add_space(3.0);
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = vec2(4.0, 4.0);
        ui.spacing_mut().interact_size.y = 18.0;
        for first in waiting {
            let name = ui.say(&first.group);
            let words = RichText::new(format!("+ {name}")).small().color(ui.visuals().hyperlink_color);
            if ui.add(Button::new(words).corner_radius(9)).accessible_name(name).clicked() {
                fields.to_reveal = Some(first.key);
                ui.ctx().request_repaint();
            }
        }
    });
}

/// Returns whether it has a place in the form.
fn group(ui: &mut Ui, id: Id, fields: &mut Fields<'_>, shown: &[&'static Input], is_leading: bool) -> bool {
    let is_given = |input: &Input| fields.member.given(input.key).is_some();
    let in_use = shown.iter().any(|input| matches!(input.fallback, Fallback::Required) || is_given(input));
    let is_sought = shown.iter().any(|input| Some(input.key) == fields.to_reveal);
    let is_at_fault = shown.iter().any(|input| fields.fault(input.key).is_some());
    // A group opens when it comes into use, closes on selecting a member that has no use for it, and otherwise stays.
    let (owner, was_in_use, was_open) = ui.data(|data| data.get_temp(id)).unwrap_or((fields.id, false, is_leading));
    let was_open = was_open && (owner == fields.id || is_leading || in_use || !was_in_use);
    let mut is_open = was_open || is_at_fault || is_sought || (in_use && !was_in_use);
    let has_place = is_open || in_use || is_leading;
    if has_place {
        ui.scope_builder(eframe::egui::UiBuilder::new().scope_id(id), |ui| {
            ui.style_mut().animation_time = 0.0;
            let heading = RichText::new(ui.say(&shown[0].group)).color(ui.visuals().hyperlink_color);
            let header = CollapsingHeader::new(heading).id_salt("group").open(Some(is_open));
            let was_clicked = header.show_unindented(ui, |_| {}).header_response.clicked();
            if was_clicked {
                // The rows are drawn once more, so that what was being typed in them takes effect.
                ui.memory_mut(|memory| memory.stop_text_input());
                ui.ctx().request_repaint();
            }
            if is_open {
                ui.add_space(-ui.spacing().item_spacing.y);
                rows(ui, fields, shown);
                ui.add_space(3.0);
            }
            is_open ^= was_clicked;
        });
    }
    ui.data_mut(|data| data.insert_temp(id, (fields.id, in_use, is_open)));
    if is_sought {
        fields.to_reveal = None;
    }
    has_place
}

fn rows(ui: &mut Ui, fields: &mut Fields<'_>, shown: &[&'static Input]) {
    let mut inputs = shown.iter().copied().peekable();
    while let Some(input) = inputs.next() {
        let is_second_layer =
            |next: &&Input| matches!(next.field, Field::Bars) && next.key.replacen("_2", "", 1) == input.key;
        fields.input(ui, input, inputs.next_if(is_second_layer));
    }
}

/// A value that was given stays in sight even when it has no effect, so that it can be cleared. So does refused text.
fn is_shown(input: &Input, fields: &Fields<'_>) -> bool {
    input.applies_to(&fields.member)
        || fields.member.given(input.key).is_some()
        || fields.fault(input.key).is_some_and(|fault| fault.is_refusal)
}
