//! The rows of forces, edited by cell.

use eframe::egui::{Id, ScrollArea, TextStyle, Ui, vec2};
use rc_core::input::{Forces, LoadCase, Position};
use rc_core::{Member, Text, text};

use super::rows::{KEY, directions, rows_of, set_rows};
use crate::state::Refusal;
use crate::theme::ROW;
use crate::widgets::entry::{number_box, unseen_number_box};
use crate::widgets::{cell, draft, picker, refusal_row, remove_button, right_cell};
use crate::words::{Words, typeset};

const NUMBER: f32 = 20.0;
const PICKERS: [f32; 2] = [104.0, 84.0];
const REMOVE: f32 = 30.0;
const WIDEST_BOX: f32 = 120.0;

fn cell_name(directions: usize, [row, column]: [usize; 2]) -> Text {
    text!("{column}, row {row}", column = Forces::columns(directions)[column].0.replace('_', ""), row = row + 1)
}

/// The cells that hold text which is not, or not yet, a value.
fn typed_in(ui: &Ui, id: Id, directions: usize, rows: usize) -> Vec<[usize; 2]> {
    let (boxes, columns) = (draft::boxes(ui.ctx()), Forces::columns(directions).len());
    let all = (0..if boxes.is_empty() { 0 } else { rows }).flat_map(|row| (0..columns).map(move |at| [row, at]));
    all.filter(|cell| boxes.contains(&id.with(*cell))).collect()
}

/// Reads the cells that have been left, and returns those that were refused. It runs in every view, so that text in a
/// table that is out of sight still counts.
pub fn read_unseen(ui: &Ui, id: Id, member: &mut Member) -> Vec<Refusal> {
    let Some(directions) = directions(member) else { return Vec::new() };
    let mut refusals = Vec::new();
    for [row, column] in typed_in(ui, id, directions, rows_of(member).len()) {
        let (cell, mut rows) = (id.with([row, column]), rows_of(member).to_vec());
        // A box that has the focus, or is just losing it, reads its own text.
        let (value, refusal) = if ui.memory(|memory| memory.has_focus(cell) || memory.had_focus_last_frame(cell)) {
            ui.memory(|memory| !memory.has_focus(cell)).then(|| ui.ctx().request_repaint());
            (None, draft::refusal(ui.ctx(), cell))
        } else {
            unseen_number_box(ui, cell, rows[row].values[column], Forces::columns(directions)[column].1)
        };
        if let Some(value) = value {
            rows[row].values[column] = value;
            set_rows(member, rows);
        }
        let message = |cause| text!("{name}: {cause}", name = cell_name(directions, [row, column]), cause = cause);
        refusals.extend(refusal.map(|cause| Refusal { id: cell, input: KEY, message: message(cause) }));
    }
    refusals
}

pub(super) fn show(ui: &mut Ui, id: Id, directions: usize, rows: &mut Vec<Forces>, greatest_height: f32) {
    let (columns, gap) = (Forces::columns(directions), vec2(6.0, 4.0));
    ui.spacing_mut().item_spacing = gap;
    let spare = ui.available_width() - NUMBER - PICKERS[0] - PICKERS[1] - REMOVE - 3.0 * gap.x;
    let width = (spare / columns.len() as f32 - gap.x).min(WIDEST_BOX);
    ui.horizontal(|ui| {
        cell(ui, NUMBER, |_| {});
        cell(ui, PICKERS[0], |ui| ui.weak(ui.say(&text!("Case"))));
        cell(ui, PICKERS[1], |ui| ui.weak(ui.say(&text!("Position"))));
        for (symbol, dimension) in columns {
            let title = format!("{symbol} [{}]", dimension.unit(ui.units()).symbol());
            right_cell(ui, width, |ui| ui.label(typeset(ui, &title, TextStyle::Body, ui.visuals().weak_text_color())));
        }
    });
    let count_id = id.with("count");
    let has_grown =
        ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(count_id, rows.len()), rows.len())) + 1 == rows.len();
    let whole = (ROW + gap.y) * rows.len() as f32;
    let height = whole.min(greatest_height);
    let area =
        ScrollArea::vertical().id_salt(id).max_height(height).min_scrolled_height(height).auto_shrink([false, true]);
    let area = if has_grown { area.vertical_scroll_offset(whole - height) } else { area };
    let mut removed = None;
    area.show_rows(ui, ROW, rows.len(), |ui, in_sight| {
        for at in in_sight {
            ui.horizontal(|ui| {
                right_cell(ui, NUMBER, |ui| ui.weak((at + 1).to_string()));
                row(ui, id, directions, (at, &mut rows[at]), width);
                removed = removed.or(remove_button(ui, at).then_some(at));
            });
        }
    });
    let typed_in = typed_in(ui, id, directions, rows.len());
    for &[row, column] in &typed_in {
        let Some(cause) = draft::refusal(ui.ctx(), id.with([row, column])) else { continue };
        let message = text!("{name}: {cause}", name = cell_name(directions, [row, column]), cause = cause);
        let kept = text!("{value}", value = columns[column].1.of(rows[row].values[column]));
        refusal_row(ui, id.with([row, column]), &message, kept);
    }
    if let Some(removed) = removed {
        rows.remove(removed);
        draft::remove_row(ui.ctx(), id, &typed_in, removed);
    }
}

fn row(ui: &mut Ui, id: Id, directions: usize, (at, row): (usize, &mut Forces), width: f32) {
    let name = |ui: &Ui, column: Text| ui.say(&text!("{column}, row {row}", column = column, row = at + 1));
    let cases = |ui: &Ui| LoadCase::ALL.iter().map(|case| (*case, ui.say(&case.label()))).collect();
    let shown = (&row.case, ui.say(&row.case.label()));
    row.case = picker(ui, &name(ui, text!("Case")), PICKERS[0], shown, cases).unwrap_or(row.case);
    let positions = |ui: &Ui| Position::ALL.iter().map(|position| (*position, ui.say(&position.label()))).collect();
    let shown = (&row.position, ui.say(&row.position.label()));
    row.position = picker(ui, &name(ui, text!("Position")), PICKERS[1], shown, positions).unwrap_or(row.position);
    for (column, ((_, dimension), value)) in Forces::columns(directions).iter().zip(&mut row.values).enumerate() {
        let name = ui.say(&cell_name(directions, [at, column]));
        let entered =
            right_cell(ui, width, |ui| number_box(ui, id.with([at, column]), &name, width, *value, *dimension));
        if entered.response.has_focus() {
            ui.data_mut(|data| data.insert_temp(id, (entered.response.id, [at, column])));
        }
        *value = entered.value.unwrap_or(*value);
    }
}
