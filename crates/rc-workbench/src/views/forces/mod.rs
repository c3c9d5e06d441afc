//! The member's design forces: their table, above the diagrams that set them against the capacities.

mod paste;
mod rows;
mod table;

use eframe::egui::{Button, Id, Ui};
use rc_core::input::{Field, Forces, LoadCase, Position};
use rc_core::{Member, Value, text};

use super::curves::Curves;
use crate::commands::{self, Command};
use crate::state::{Bench, View};
use crate::widgets::{card, paste_button, picker};
use crate::words::Words;

use rows::{KEY, rows_of, set_rows};

pub use rows::directions;
pub use table::read_unseen;

const DIAGRAMS: [&str; 3] = ["interaction", "moment_diagram", "shear_diagram"];

fn code_of(member: &Member) -> Option<&'static str> {
    if let Value::Choice(code) = member.value("code")? { Some(code).filter(|code| *code != "none") } else { None }
}

pub fn table_id(bench: &Bench) -> Id {
    Id::unique((KEY, bench.document.identity(bench.document.selected())))
}

pub fn show(ui: &mut Ui, bench: &mut Bench, curves: &mut Curves) {
    let Some(mut member) = bench.document.entry().map(|entry| entry.member.clone()) else { return };
    let Some(directions) = directions(&member) else {
        ui.weak(ui.say(&text!("This type of member takes no rows of forces. Its demand is in the form.")));
        return;
    };
    let (id, before) = (table_id(bench), rows_of(&member));
    let mut rows = before.to_vec();
    let height = (ui.available_height() - 330.0).max(0.3 * ui.available_height());
    card(ui).show(ui, |ui| {
        ui.set_width(ui.available_width());
        paste::receive(ui, id, directions, &mut rows);
        ui.horizontal(|ui| buttons(ui, id, &member, directions, &mut rows));
        if rows.is_empty() {
            ui.label(ui.say(&text!("Type the member's forces by case and position, or paste them from a spreadsheet with Ctrl+V.")));
            let columns: Vec<_> = Forces::columns(directions).iter().map(|column| column.0).collect();
            ui.hint(&text!(
                "The columns are case, position, {columns}. The cases are long, seismic and ultimate, and the positions start, centre and end.",
                columns = columns.join(", ")
            ));
        } else {
            table::show(ui, id, directions, &mut rows, height);
        }
    });
    let has_forces = rows.iter().any(|row| row.values != [0.0; 5]);
    if code_of(&member).is_none() {
        ui.weak(ui.say(&text!("Choose a code at the top of the window to check the member for its forces.")));
    } else if has_forces {
        let is_diagram = |key: &str| DIAGRAMS.contains(&key.trim_end_matches("_y"));
        curves.show_some(ui, bench, KEY, &is_diagram);
    } else if !rows.is_empty() {
        let words = text!("Every force is zero, so the checks of bending and shear say nothing yet.");
        ui.colored_label(ui.visuals().warn_fg_color, format!("⚠ {}", ui.say(&words)));
    }
    if rows != *before {
        set_rows(&mut member, rows);
        bench.document.set_member(member);
        ui.ctx().request_repaint();
    }
}

fn buttons(ui: &mut Ui, id: Id, member: &Member, directions: usize, rows: &mut Vec<Forces>) {
    let usual = usual_rows(code_of(member), directions);
    if rows.is_empty() && ui.add(Button::new(ui.say(&text!("Start with the usual rows"))).selected(true)).clicked() {
        rows.clone_from(&usual);
    }
    if ui.action(&text!("Add a row")) {
        let is_there = |new: &Forces| rows.iter().any(|row| (row.case, row.position) == (new.case, new.position));
        let next = usual.into_iter().find(|new| !is_there(new)).or(rows.last().copied());
        rows.extend(next);
    }
    paste_button(ui, id);
    ui.style_mut().wrap_mode = Some(eframe::egui::TextWrapMode::Truncate);
    ui.hint(&text!("Compression and sagging are positive. Seismic rows add to long-term ones with either sign."));
}

/// A row of zeros for each case that the code checks, at each position that it needs.
fn usual_rows(code: Option<&str>, directions: usize) -> Vec<Forces> {
    let is_beam = directions == 1;
    let cases: &[LoadCase] = match code {
        Some("ec2") if is_beam => &[LoadCase::Ultimate, LoadCase::Long],
        Some("ec2" | "aci") => &[LoadCase::Ultimate],
        _ => &[LoadCase::Long, LoadCase::Seismic],
    };
    let positions = if is_beam { Position::ALL } else { &[Position::Start, Position::End] };
    let row = |case: LoadCase, position: Position| {
        let mut row = Forces::default();
        (row.case, row.position) = (case, position);
        row
    };
    cases.iter().flat_map(|case| positions.iter().map(move |position| row(*case, *position))).collect()
}

/// Choosing a code for a member that has no forces yet leads on to them.
pub fn code_picker(ui: &mut Ui, bench: &mut Bench) {
    let Some(mut member) = bench.document.entry().map(|entry| entry.member.clone()) else { return };
    let Some(Field::Choice(choices)) = member.kind().input("code").map(|input| &input.field) else { return };
    let name = |ui: &Ui, key: &str| match choices.iter().find(|choice| choice.0 == key && key != "none") {
        Some((_, label)) => ui.say(label),
        None => ui.say(&text!("No design code")),
    };
    let options = |ui: &Ui| choices.iter().map(|(key, _)| (*key, name(ui, key))).collect();
    let now = code_of(&member).unwrap_or("none");
    let Some(key) = picker(ui, &ui.say(&text!("Choose a code")), 140.0, (&now, name(ui, now)), options) else { return };
    if key == "none" {
        member.clear("code");
    } else if member.set("code", Value::Choice(key)).is_ok()
        && directions(&member).is_some()
        && rows_of(&member).is_empty()
    {
        commands::send(ui.ctx(), Command::Show(View::Forces));
    }
    bench.document.set_member(member);
    ui.ctx().request_repaint();
}
