//! All the members in one table, sorted, filtered and grouped, under a plan if they are a building's.

mod cell;
mod groups;
mod plan;
mod query;
mod rows;
mod tally;

use std::collections::HashSet;

use eframe::egui::{Align, Button, Frame, Key, Layout, Modifiers, Panel, Sense, TextEdit, Ui};
use egui_extras::{Column, TableBuilder};
use rc_core::{Kind, Text, text};
use rc_project::building::shared_inputs;
use rc_report::Locale;

use self::cell::Editor;
use self::groups::{Grouping, Row};
use self::plan::Plan;
use self::query::{Heading, Query};
use self::rows::Click;
use self::tally::Tally;
use super::menu::items;
use crate::commands::{self, Command, Export, Import};
use crate::dialogs::set_inputs::SetInputs;
use crate::state::{Bench, Identity};
use crate::theme::ROW;
use crate::widgets::picker;
use crate::words::Words;

/// What a selection is edited in. Those after the first four are shown only where a member has been given them.
const EDITED: [&str; 10] = [
    "stirrups",
    "cover",
    "width",
    "depth",
    "stirrups_centre",
    "stirrups_end",
    "legs_y",
    "cover_top",
    "cover_bottom",
    "cover_side",
];

#[derive(Default)]
pub struct Table {
    query: Query,
    grouping: Grouping,
    open: HashSet<String>,
    /// The rows, and what they were listed for.
    rows: Vec<Row>,
    listed_for: Option<(Query, Locale, [u64; 3])>,
    listed: usize,
    tally: Tally,
    has_groups: bool,
    kinds: Vec<Kind>,
    /// The members that are selected together, if there are several.
    together: HashSet<Identity>,
    /// The selection that was last scrolled into view.
    revealed: Option<u64>,
    plan: Plan,
    editor: Option<Editor>,
}

impl Table {
    pub fn show(&mut self, ui: &mut Ui, bench: &mut Bench) {
        self.refresh(ui, bench);
        self.toolbar(ui, bench);
        self.actions(ui, bench);
        self.tally.show_next_step(ui);
        if !self.plan.is_empty() {
            let panel = Panel::top("plan").frame(Frame::NONE).resizable(true).default_size(0.5 * ui.available_height());
            panel.show(ui, |ui| self.plan.show(ui, bench));
        }
        let width = |kind: &Kind| ui.painter().layout_job(rows::kind_text(ui, *kind)).size().x;
        let widest_kind = self.kinds.iter().map(width).fold(0.0, f32::max);
        // A building's members are all beams and columns, and their names say which.
        let has_kinds = self.plan.is_empty();
        let has_sections = !has_kinds || ui.available_width() > widest_kind + 610.0;
        let headings: [Option<(Option<Heading>, Text, Column)>; 9] = [
            Some((Some(Heading::Number), Text::verbatim("#"), Column::exact(34.0))),
            Some((Some(Heading::Name), text!("Name"), Column::remainder().at_least(70.0))),
            has_kinds.then(|| (Some(Heading::Kind), text!("Type"), Column::exact(widest_kind.max(40.0) + 2.0))),
            has_sections.then(|| (None, text!("Section"), Column::exact(66.0))),
            has_sections.then(|| (None, text!("Stirrups"), Column::exact(88.0))),
            has_sections.then(|| (None, text!("Cover"), Column::exact(40.0))),
            Some((Some(Heading::Verdict), text!("Verdict"), Column::exact(84.0))),
            Some((Some(Heading::Utilisation), text!("Utilisation"), Column::exact(78.0))),
            Some((Some(Heading::Governing), text!("Governing check"), Column::remainder().at_least(60.0))),
        ];
        let row = self.row_of(bench.document.selected());
        self.follow_arrow_keys(ui, row);
        let modifiers = ui.input(|input| input.modifiers);
        let mut table = TableBuilder::new(ui)
            .id_salt((has_kinds, has_sections))
            .striped(true)
            .sense(Sense::click())
            .auto_shrink(false);
        if let Some(row) =
            row.filter(|_| self.revealed.replace(bench.document.subject()) != Some(bench.document.subject()))
        {
            table = table.scroll_to_row(row, None);
        }
        let table = headings.iter().flatten().fold(table, |table, (_, _, column)| table.column(column.clip(true)));
        let table = table.cell_layout(Layout::left_to_right(Align::Center)).header(ROW, |mut header| {
            for (heading, label, _) in headings.iter().flatten() {
                header.col(|ui| match heading {
                    Some(heading) => self.query.heading(ui, *heading, label),
                    None => drop(ui.strong(ui.say(label))),
                });
            }
        });
        let mut clicked = None;
        table.body(|body| {
            body.rows(ROW, self.rows.len(), |mut row| {
                let index = row.index();
                row.set_selected(self.rows[index].members().iter().all(|at| self.is_selected(bench, *at)));
                if let Some(click) = rows::show(bench, &self.rows[index], [has_kinds, has_sections], row) {
                    clicked = Some((index, click));
                }
            });
        });
        self.editor = self.editor.take().and_then(|editor| editor.show(ui, bench));
        if let Some((index, click)) = clicked {
            self.click(ui, bench, index, click, modifiers);
        }
    }

    fn refresh(&mut self, ui: &Ui, bench: &Bench) {
        self.plan.refresh(bench);
        let state = [bench.document.revision(), bench.verdicts.generation(), bench.refusals.generation()];
        let wanted = Some((self.query.clone(), ui.locale(), state));
        if self.listed_for != wanted && !(bench.is_dragging && self.listed_for.is_some()) {
            let has = |kind: &Kind| bench.document.project().members.iter().any(|entry| entry.member.kind() == *kind);
            self.kinds = Kind::ALL.iter().copied().filter(has).collect();
            self.has_groups =
                bench.document.project().members.iter().any(|entry| entry.storey().or(entry.mark()).is_some());
            let (listed, grouping) =
                (self.query.list(bench, ui.locale()), if self.has_groups { self.grouping } else { Grouping::None });
            (self.listed, self.listed_for) = (listed.len(), wanted);
            self.tally = Tally::of(bench);
            self.rows = grouping.rows(bench, listed, &self.open);
            ui.ctx().request_repaint();
        }
        if !self.together.is_empty()
            && !self.is_selected(bench, bench.document.selected())
            && self.revealed != Some(bench.document.subject())
        {
            self.together.clear();
        }
    }

    fn row_of(&self, at: usize) -> Option<usize> {
        self.rows.iter().position(|row| matches!(row, Row::Member(own) if *own == at))
    }

    fn is_selected(&self, bench: &Bench, at: usize) -> bool {
        match bench.document.identity(at) {
            Some(identity) if !self.together.is_empty() => self.together.contains(&identity),
            _ => at == bench.document.selected(),
        }
    }

    fn selection(&self, bench: &Bench) -> Vec<usize> {
        (0..bench.document.project().members.len()).filter(|at| self.is_selected(bench, *at)).collect()
    }

    fn click(&mut self, ui: &Ui, bench: &Bench, index: usize, click: Click, modifiers: Modifiers) {
        let (document, members) = (&bench.document, self.rows[index].members().to_vec());
        let identities =
            |places: &[usize]| places.iter().filter_map(|at| document.identity(*at)).collect::<HashSet<_>>();
        let is_selected = members.iter().all(|at| self.is_selected(bench, *at));
        match (click, &self.rows[index]) {
            (Click::Fold, Row::Group { name, .. }) => {
                if !self.open.remove(name) {
                    self.open.insert(name.clone());
                }
                self.listed_for = None;
            }
            (Click::Edit(cell), _) if !modifiers.command && !modifiers.shift => {
                let places = if is_selected { self.selection(bench) } else { members };
                let members = &document.project().members;
                let has_parts =
                    places.iter().filter_map(|at| members.get(*at)).any(|it| rows::has_parts(&it.member, cell.key));
                let dialog = sizes_dialog(bench, places, cell.key);
                if has_parts {
                    commands::send(ui.ctx(), Command::ask(dialog));
                } else {
                    self.editor = Some(Editor::new(cell, dialog, bench));
                }
            }
            _ if modifiers.command => {
                let (now, own) = (identities(&self.selection(bench)), identities(&members));
                self.together = if is_selected { &now - &own } else { &now | &own };
            }
            _ if modifiers.shift => {
                let from = self.row_of(document.selected()).unwrap_or(index);
                self.together = self.rows[from.min(index)..=from.max(index)]
                    .iter()
                    .flat_map(|row| identities(row.members()))
                    .collect();
            }
            (_, Row::Member(at) | Row::Group { worst: at, .. }) => {
                self.together = if members.len() > 1 { identities(&members) } else { HashSet::new() };
                commands::send(ui.ctx(), Command::Select(*at));
            }
        }
    }

    fn follow_arrow_keys(&self, ui: &Ui, row: Option<usize>) {
        if ui.memory(|memory| memory.focused().is_some() || memory.top_modal_layer().is_some()) {
            return;
        }
        let member = |row: &Row| if let Row::Member(at) = row { Some(*at) } else { None };
        let next = if ui.input(|input| input.key_pressed(Key::ArrowDown)) {
            self.rows[row.map_or(0, |row| row + 1)..].iter().find_map(member)
        } else if ui.input(|input| input.key_pressed(Key::ArrowUp)) {
            self.rows[..row.unwrap_or(0)].iter().rev().find_map(member)
        } else {
            None
        };
        next.into_iter().for_each(|at| commands::send(ui.ctx(), Command::Select(at)));
    }

    fn actions(&mut self, ui: &mut Ui, bench: &Bench) {
        ui.horizontal(|ui| {
            let options = |ui: &Ui| Grouping::ALL.map(|each| (each, ui.say(&each.label()))).into();
            if self.has_groups
                && let Some(grouping) = picker(
                    ui,
                    &ui.say(&text!("Groups")),
                    116.0,
                    (&self.grouping, ui.say(&self.grouping.label())),
                    options,
                )
            {
                (self.grouping, self.listed_for) = (grouping, None);
            }
            let label = text!("Edit the selection ({count})…", count = self.together.len().max(1));
            if ui
                .button(ui.say(&label))
                .on_hover_text(ui.say(&text!("Ctrl and Shift select several members")))
                .clicked()
            {
                commands::send(ui.ctx(), Command::ask(sizes_dialog(bench, self.selection(bench), EDITED[0])));
            }
            if ui.button(ui.say(&text!("For all members…"))).clicked() {
                let project = bench.document.project();
                let places =
                    (0..project.members.len()).filter(|at| project.members[*at].member.kind().input("code").is_some());
                let dialog = SetInputs::new(
                    text!("For every beam and column"),
                    project,
                    places.collect(),
                    shared_inputs().map(|input| input.key),
                );
                commands::send(ui.ctx(), Command::ask(dialog));
            }
            if ui
                .add_enabled(Command::DesignAll.is_possible(bench), Button::new(ui.say(&Command::DesignAll.label())))
                .clicked()
            {
                commands::send(ui.ctx(), Command::DesignAll);
            }
        });
    }

    fn toolbar(&mut self, ui: &mut Ui, bench: &Bench) {
        ui.horizontal(|ui| {
            let name = ui.say(&text!("Filter"));
            ui.add(TextEdit::singleline(&mut self.query.words).hint_text(name.clone()).desired_width(100.0))
                .accessible_name(name);
            self.tally.show_counts(ui, &mut self.query.verdict);
            ui.hint(&text!("{shown} of {total}", shown = self.listed, total = bench.document.project().members.len()));
            if bench.verdicts.is_busy() {
                ui.spinner();
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let exports = [Export::ResultsCsv, Export::ResultsXlsx].map(Command::Export);
                ui.menu_button(ui.say(&text!("Export…")), |ui| items(ui, bench, exports));
                let imports = [Import::Model, Import::Forces, Import::Schedule].map(Command::Import);
                ui.menu_button(ui.say(&text!("Import…")), |ui| items(ui, bench, imports));
            });
        });
    }
}

/// For the members' sizes, stirrups and cover, with this input first.
fn sizes_dialog(bench: &Bench, places: Vec<usize>, first: &'static str) -> SetInputs {
    let project = bench.document.project();
    let is_given = |key: &&str| {
        places.iter().filter_map(|at| project.members.get(*at)).any(|entry| entry.member.given(key).is_some())
    };
    let others = EDITED[..4].iter().copied().chain(EDITED[4..].iter().copied().filter(is_given));
    let keys: Vec<_> = std::iter::once(first).chain(others.filter(|key| *key != first)).collect();
    SetInputs::new(text!("Edit the members"), project, places, keys)
}
