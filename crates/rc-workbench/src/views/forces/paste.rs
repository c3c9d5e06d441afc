//! Forces from the clipboard.

use eframe::egui::{Id, Ui};
use rc_core::input::Forces;
use rc_core::input::spelling::{DecimalMark, read_quantity};
use rc_core::units::UnitSystem;
use rc_core::{Text, text};
use rc_project::building::forces::Table;
use rc_project::records::pasted_forces;

use crate::commands;
use crate::dialogs::question::Question;
use crate::widgets::entry::take_paste;
use crate::widgets::{draft, was_paste_asked};
use crate::words::Words;

/// Pasting replaces all the rows. In a cell it overwrites from there on, as in a spreadsheet.
pub(super) fn receive(ui: &Ui, id: Id, directions: usize, rows: &mut Vec<Forces>) {
    let (focus, was_asked) = (ui.memory(|memory| memory.focused()), was_paste_asked(ui, id));
    let cell = ui.data(|data| data.get_temp::<(Id, [usize; 2])>(id)).filter(|cell| Some(cell.0) == focus && !was_asked);
    let is_free = !ui.ctx().text_edit_focused() && ui.memory(|memory| memory.top_modal_layer().is_none());
    // A table that names its members is for the whole project.
    let is_own = |pasted: &str| !Table::recognises(pasted.as_bytes());
    let is_wanted = |pasted: &str| {
        was_asked || (is_free && is_own(pasted)) || (cell.is_some() && pasted.trim().contains(['\t', '\n', '/']))
    };
    let Some(pasted) = take_paste(ui.ctx(), is_wanted) else { return };
    let starts_with_number =
        pasted.trim_start().starts_with(|first: char| first.is_numeric() || "+-−.".contains(first));
    let outcome = match cell {
        Some((_, corner)) if starts_with_number => numbers(&pasted, corner, directions, ui.units(), rows),
        _ => pasted_forces(&pasted, directions, ui.units()).map(|loaded| {
            for warning in loaded.warnings {
                commands::send(ui.ctx(), Question::tell(text!("Pasted rows"), warning));
            }
            let Some((_, [first, _])) = cell else { return loaded.value };
            let below = rows.iter().skip(first + loaded.value.len());
            rows.iter().take(first).chain(&loaded.value).chain(below).copied().collect()
        }),
    };
    match outcome {
        Ok(new) => {
            *rows = new;
            cell.into_iter().for_each(|(cell, _)| draft::discard(ui.ctx(), cell));
        }
        Err(cause) => commands::send(ui.ctx(), Question::tell(text!("The rows could not be pasted"), cause)),
    }
}

/// The rows, with a block of numbers written over them from this cell.
fn numbers(
    pasted: &str,
    [top, left]: [usize; 2],
    directions: usize,
    units: UnitSystem,
    rows: &[Forces],
) -> Result<Vec<Forces>, Text> {
    let mut rows = rows.to_vec();
    for (down, line) in pasted.trim_end().lines().enumerate() {
        for (column, cell) in (left..).zip(line.trim_end().split(['\t', '/'])) {
            let (Some(row), Some((_, dimension))) = (rows.get_mut(top + down), Forces::columns(directions).get(column))
            else {
                return Err(text!(
                    "These numbers reach beyond the table. Add rows first, or paste each with its case and position."
                ));
            };
            row.values[column] = read_quantity(cell, *dimension, dimension.unit(units), DecimalMark::Unknown)
                .map_err(|cause| text!("Row {row}: {cause}", row = down + 1, cause = cause))?;
        }
    }
    Ok(rows)
}
