//! An input that is a small table, such as load blocks: edited by cell, or pasted from a spreadsheet.

use std::sync::Arc;

use eframe::egui::{Id, ScrollArea, Ui};
use rc_core::input::Input;
use rc_core::units::Dimension;
use rc_core::{Text, Value, text};
use rc_project::records::pasted_rows;

use super::row::Fields;
use crate::commands;
use crate::dialogs::question::Question;
use crate::theme::ROW;
use crate::widgets::entry::{number_box, take_paste, unseen_number_box};
use crate::widgets::{draft, paste_button, remove_button, right_cell, was_paste_asked};
use crate::words::Words;

const ROWS_IN_SIGHT: f32 = 7.5;
const REMOVE: f32 = 22.0;

type Rows = Arc<Vec<Vec<f64>>>;

impl Fields<'_> {
    pub(super) fn rows_table(&mut self, ui: &mut Ui, input: &'static Input, columns: &[(Text, Dimension)]) {
        let id = self.id.with(input.key);
        let before = if let Some(Value::Rows(rows)) = self.member.value(input.key) { rows } else { Rows::default() };
        let mut rows = Arc::clone(&before);
        receive_paste(ui, id, columns, &mut rows);
        self.row(ui, input, (&input.label, ""), |_, ui, _| {
            if ui.action(&text!("Add a row")) {
                let like_the_last = rows.last().cloned().unwrap_or_else(|| vec![0.0; columns.len()]);
                Arc::make_mut(&mut rows).push(like_the_last);
            }
            paste_button(ui, id);
        });
        if !rows.is_empty() {
            for ([row, column], kept, cause) in cells(ui, id, columns, &mut rows) {
                let (name, kept) = (cell_name(columns, [row, column]), columns[column].1.of(kept));
                self.refuse(ui, input, (id.with([row, column]), &name), &cause, text!("{value}", value = kept));
            }
        }
        if rows.is_empty() && !before.is_empty() {
            self.member.clear(input.key);
        } else if !Arc::ptr_eq(&rows, &before) {
            self.set(input.key, Value::Rows(rows));
        }
    }
}

/// The button replaces all the rows. Rows pasted into a cell overwrite from its row down, as in a spreadsheet.
fn receive_paste(ui: &Ui, id: Id, columns: &[(Text, Dimension)], rows: &mut Rows) {
    let was_asked = was_paste_asked(ui, id);
    let focus = ui.memory(|memory| memory.focused());
    let focused_row =
        ui.data(|data| data.get_temp::<(Id, usize)>(id)).filter(|cell| Some(cell.0) == focus).map(|cell| cell.1);
    let Some(pasted) =
        take_paste(ui.ctx(), |pasted| was_asked || (focused_row.is_some() && pasted.trim().contains(['\t', '\n'])))
    else {
        return;
    };
    match pasted_rows(&pasted, columns, ui.units()) {
        Ok(loaded) => {
            let covered = match focused_row.filter(|_| !was_asked) {
                Some(row) => row.min(rows.len())..(row + loaded.value.len()).min(rows.len()),
                None => 0..rows.len(),
            };
            Arc::make_mut(rows).splice(covered, loaded.value);
            for warning in loaded.warnings {
                commands::send(ui.ctx(), Question::tell(text!("Pasted rows"), warning));
            }
        }
        Err(cause) => commands::send(ui.ctx(), Question::tell(text!("The rows could not be pasted"), cause)),
    }
}

fn cell_name(columns: &[(Text, Dimension)], [row, column]: [usize; 2]) -> Text {
    text!("{column}, row {row}", column = &columns[column].0, row = row + 1)
}

/// Returns each cell whose text was refused, with the value that it keeps and the cause.
fn cells(ui: &mut Ui, id: Id, columns: &[(Text, Dimension)], rows: &mut Rows) -> Vec<([usize; 2], f64, Text)> {
    let gap = ui.spacing().item_spacing;
    let width = (ui.available_width() - REMOVE - 8.0) / columns.len() as f32 - gap.x;
    ui.horizontal(|ui| {
        for (label, dimension) in columns {
            let title = ui.locale().axis_title(&rc_core::assessment::plot::Axis::linear(label.clone(), *dimension));
            right_cell(ui, width, |ui| ui.hint(&Text::verbatim(title)));
        }
    });
    let (mut entries, mut removed) = (Vec::new(), None);
    let height = (ROW + gap.y) * ROWS_IN_SIGHT.min(rows.len() as f32);
    let area = ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink([false, true]);
    let drawn = area.show_rows(ui, ROW, rows.len(), |ui, in_sight| {
        for row in in_sight.clone() {
            ui.horizontal(|ui| {
                for (column, (_, dimension)) in columns.iter().enumerate() {
                    let name = ui.say(&cell_name(columns, [row, column]));
                    let entered = right_cell(ui, width, |ui| {
                        number_box(ui, id.with([row, column]), &name, width, rows[row][column], *dimension)
                    });
                    if entered.response.has_focus() {
                        ui.data_mut(|data| data.insert_temp(id, (entered.response.id, row)));
                    }
                    entries.push(([row, column], (entered.value, entered.refusal)));
                }
                if remove_button(ui, row) {
                    removed = Some(row);
                }
            });
        }
        in_sight
    });
    let boxes = draft::boxes(ui.ctx());
    let all =
        (0..if boxes.is_empty() { 0 } else { rows.len() }).flat_map(|row| (0..columns.len()).map(move |at| [row, at]));
    let typed_in: Vec<_> = all.filter(|cell| boxes.contains(&id.with(*cell))).collect();
    for &[row, column] in typed_in.iter().filter(|[row, _]| !drawn.inner.contains(row)) {
        entries
            .push(([row, column], unseen_number_box(ui, id.with([row, column]), rows[row][column], columns[column].1)));
    }
    entries.sort_by_key(|(cell, _)| *cell);
    let mut refusals = Vec::new();
    for ([row, column], (value, refusal)) in entries {
        if let Some(number) = value {
            Arc::make_mut(rows)[row][column] = number;
        }
        refusals.extend(refusal.map(|cause| ([row, column], rows[row][column], cause)));
    }
    if let Some(removed) = removed {
        Arc::make_mut(rows).remove(removed);
        draft::remove_row(ui.ctx(), id, &typed_in, removed);
    }
    refusals
}
