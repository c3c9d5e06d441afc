//! The selected member's inputs, in groups, under its drawing.

mod bars;
mod groups;
mod row;
mod rows_table;

use eframe::egui::{Id, Rect, RichText, Ui, UiBuilder, vec2};

use super::forces;
use crate::state::Bench;
use crate::widgets::{card, draft, drawing, scroll_area_for};
use crate::words::Words;
use row::Fields;

#[derive(Default)]
pub struct Form {
    /// The input under the pointer or being edited.
    lit: Option<&'static str>,
    drawing: usize,
}

impl Form {
    /// Shows the inputs, and returns the space above them: the drawing follows once the edit is assessed.
    pub fn show_inputs(&mut self, ui: &mut Ui, bench: &mut Bench) -> Rect {
        let (_, canvas) = ui.allocate_space(vec2(ui.available_width(), (0.26 * ui.available_height()).min(300.0)));
        let Some(entry) = bench.document.entry() else { return canvas };
        let mut fields = Fields {
            id: Id::unique(("form", bench.document.identity(bench.document.selected()))),
            member: entry.member.clone(),
            assessed: bench.live.assessed(),
            lit: None,
            focused: None,
            to_reveal: bench.input_to_reveal,
            refusals: Vec::new(),
            skips_unseen: bench.is_dragging && draft::boxes(ui.ctx()).is_empty(),
        };
        fields.refusals = forces::read_unseen(ui, forces::table_id(bench), &mut fields.member);
        let kind = entry.member.kind();
        scroll_area_for(ui, (bench.document.opening(), kind)).show(ui, |ui| {
            ui.spacing_mut().item_spacing = vec2(4.0, 3.0);
            groups::show(ui, &mut fields);
        });
        let Fields { member, lit, focused, to_reveal, refusals, .. } = fields;
        (self.lit, bench.input_to_reveal) = (lit.or(focused), to_reveal);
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
