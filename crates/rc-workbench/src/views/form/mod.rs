//! The selected member's inputs, in groups, under its drawing.

mod bars;
mod row;
mod rows_table;

use eframe::egui::{CollapsingHeader, Id, Rect, RichText, Ui, UiBuilder, vec2};
use rc_core::input::{Fallback, Input};

use crate::state::Bench;
use crate::widgets::{card, drawing, scroll_area_for};
use crate::words::Words;
use row::Fields;

/// These start open even if they hold only defaults.
const LEADING_GROUPS: usize = 3;

#[derive(Default)]
pub struct Form {
    /// The input under the pointer or being edited.
    lit: Option<&'static str>,
    /// The input with the keyboard's focus.
    focused: Option<&'static str>,
    drawing: usize,
}

impl Form {
    /// Shows the inputs, and returns the space above them: the drawing follows once the edit is assessed.
    pub fn show_inputs(&mut self, ui: &mut Ui, bench: &mut Bench) -> Rect {
        let (_, canvas) = ui.allocate_space(vec2(ui.available_width(), (0.29 * ui.available_height()).min(300.0)));
        let Some(entry) = bench.document.entry() else { return canvas };
        let mut fields = Fields {
            id: Id::unique(("form", bench.document.identity(bench.document.selected()))),
            member: entry.member.clone(),
            assessed: bench.live.assessed(),
            lit: None,
            focused: None,
            to_reveal: bench.input_to_reveal,
            refusals: Vec::new(),
        };
        let kind = entry.member.kind();
        scroll_area_for(ui, (bench.document.opening(), kind)).show(ui, |ui| {
            ui.spacing_mut().item_spacing = vec2(4.0, 3.0);
            for (at, inputs) in kind.inputs().chunk_by(|a, b| a.group == b.group).enumerate() {
                ui.push_id((kind.key(), at), |ui| group(ui, &mut fields, inputs, at < LEADING_GROUPS, self.focused));
            }
        });
        let Fields { member, lit, focused, to_reveal, refusals, .. } = fields;
        (self.lit, self.focused, bench.input_to_reveal) = (lit.or(focused), focused, to_reveal);
        bench.refusals.set(&bench.document, bench.document.selected(), refusals);
        if member != entry.member {
            bench.document.set_member(member);
            ui.ctx().request_repaint();
        }
        canvas
    }

    pub fn show_drawing(&mut self, ui: &mut Ui, canvas: Rect, bench: &Bench) {
        ui.painter().add(card(ui).inner_margin(0).paint(canvas.shrink(1.0)));
        let Some(drawings) = bench.live.last_possible().map(|snapshot| &snapshot.assessment.drawings) else { return };
        let mut ui = ui.new_child(UiBuilder::new().max_rect(canvas.shrink(4.0)));
        let lights =
            |at: &usize| drawings[*at].items.iter().any(|item| self.lit.is_some_and(|key| item.inputs.contains(&key)));
        let chosen = self.drawing.min(drawings.len().saturating_sub(1));
        // An input that only another drawing shows brings that drawing forward.
        let shown = (chosen..drawings.len()).chain(0..chosen).find(lights).unwrap_or(chosen);
        let mut area = canvas.shrink(3.0);
        if drawings.len() > 1 {
            area.min.y += 14.0;
            ui.horizontal(|ui| {
                ui.spacing_mut().interact_size.y = 16.0;
                for (at, drawing) in drawings.iter().enumerate() {
                    if ui.selectable_label(at == shown, RichText::new(ui.say(&drawing.title)).small()).clicked() {
                        self.drawing = at;
                    }
                }
            });
        }
        if bench.live.assessment().is_none() {
            ui.multiply_opacity(0.25);
        }
        if let Some(drawing) = drawings.get(shown) {
            drawing::paint(&ui, area, drawing, self.lit);
        }
    }
}

fn group(ui: &mut Ui, fields: &mut Fields<'_>, inputs: &'static [Input], is_leading: bool, was_focused: Option<&str>) {
    let shown: Vec<_> = inputs.iter().filter(|input| is_shown(input, fields)).collect();
    let Some(first) = shown.first() else { return };
    let in_use = shown
        .iter()
        .any(|input| matches!(input.fallback, Fallback::Required) || fields.member.given(input.key).is_some());
    let is_at_fault = shown.iter().any(|input| fields.fault(input.key).is_some());
    let heading = RichText::new(ui.say(&first.group)).color(ui.visuals().hyperlink_color);
    // A group opens when it comes into use, as on selecting a member that uses it, and otherwise stays as it was left.
    let use_id = ui.scope_id().with(("in use", inputs[0].key));
    let was_in_use = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(use_id, in_use), in_use));
    let header = CollapsingHeader::new(heading).id_salt(inputs[0].key).default_open(in_use || is_leading);
    let holds = |key: Option<&str>| shown.iter().any(|input| Some(input.key) == key);
    let is_sought = holds(fields.to_reveal);
    let mut body = |ui: &mut Ui| {
        shown.iter().for_each(|input| fields.input(ui, input));
        ui.add_space(3.0);
    };
    let must_open = is_at_fault || is_sought || (in_use && !was_in_use);
    let group = header.open(must_open.then_some(true)).show_unindented(ui, &mut body);
    if group.body_returned.is_none() && holds(was_focused) {
        // Closed over a box that was being typed in, which is drawn once more so that its text takes effect.
        ui.memory_mut(|memory| memory.stop_text_input());
        body(ui);
    }
    if is_sought && group.fully_open() {
        fields.to_reveal = None;
    }
}

/// A value that was given stays in sight even when it has no effect, so that it can be cleared. So does refused text.
fn is_shown(input: &Input, fields: &Fields<'_>) -> bool {
    input.applies_to(&fields.member)
        || fields.member.given(input.key).is_some()
        || fields.fault(input.key).is_some_and(|fault| fault.is_refusal)
}
