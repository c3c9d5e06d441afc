//! All the members in one table, sorted and filtered.

use std::cmp::Ordering;

use eframe::egui::text::LayoutJob;
use eframe::egui::{Align, Button, Key, Layout, Sense, TextEdit, TextStyle, Ui, vec2};
use egui_extras::{Column, TableBuilder};
use rc_core::assessment::show_utilisation;
use rc_core::{Kind, Text, Verdict, text};
use rc_report::Locale;

use crate::commands::{self, Command, Export, Import};
use crate::state::{Bench, View};
use crate::theme::{ROW, verdict_colour};
use crate::widgets::{picker, utilisation_bar, verdict_text};
use crate::words::{Words, typeset};

#[derive(Clone, Copy, Default, PartialEq)]
enum Heading {
    #[default]
    Number,
    Name,
    Kind,
    Verdict,
    Utilisation,
    Governing,
}

#[derive(Clone, Default, PartialEq)]
struct Query {
    words: String,
    verdict: Option<Verdict>,
    order: Heading,
    descending: bool,
}

#[derive(Default)]
pub struct Table {
    query: Query,
    /// The places in the project of the rows, and what they were listed for.
    rows: Vec<usize>,
    listed_for: Option<(Query, Locale, [u64; 3])>,
    /// The selection that was last scrolled into view.
    revealed: Option<u64>,
}

impl Table {
    pub fn show(&mut self, ui: &mut Ui, bench: &Bench) {
        self.toolbar(ui, bench);
        let state = [bench.document.revision(), bench.verdicts.generation(), bench.refusals.generation()];
        let wanted = Some((self.query.clone(), ui.locale(), state));
        if self.listed_for != wanted && !(bench.is_dragging && self.listed_for.is_some()) {
            (self.rows, self.listed_for) = (self.query.list(bench, ui.locale()), wanted);
            ui.ctx().request_repaint();
        }
        let width = |kind: &Kind| ui.painter().layout_job(kind_text(ui, *kind)).size().x;
        let widest_kind = Kind::ALL.iter().map(width).fold(0.0, f32::max);
        let headings: [(Heading, Text, Column); 6] = [
            (Heading::Number, Text::verbatim("#"), Column::exact(38.0)),
            (Heading::Name, text!("Name"), Column::remainder().at_least(80.0)),
            (Heading::Kind, text!("Type"), Column::exact(widest_kind + 2.0)),
            (Heading::Verdict, text!("Verdict"), Column::exact(92.0)),
            (Heading::Utilisation, text!("Utilisation"), Column::exact(100.0)),
            (Heading::Governing, text!("Governing check"), Column::exact(130.0)),
        ];
        let row = self.rows.iter().position(|at| *at == bench.document.selected());
        self.follow_arrow_keys(ui, row);
        let mut table = TableBuilder::new(ui).striped(true).sense(Sense::click()).auto_shrink(false);
        if let Some(row) =
            row.filter(|_| self.revealed.replace(bench.document.subject()) != Some(bench.document.subject()))
        {
            table = table.scroll_to_row(row, None);
        }
        let table = headings.iter().fold(table, |table, (_, _, column)| table.column(column.clip(true)));
        let table = table.cell_layout(Layout::left_to_right(Align::Center)).header(ROW, |mut header| {
            for (heading, label, _) in &headings {
                header.col(|ui| self.query.heading(ui, *heading, label));
            }
        });
        table.body(|body| body.rows(ROW, self.rows.len(), |row| member_row(bench, self.rows[row.index()], row)));
    }

    fn follow_arrow_keys(&self, ui: &Ui, row: Option<usize>) {
        if ui.memory(|memory| memory.focused().is_some() || memory.top_modal_layer().is_some()) {
            return;
        }
        for (key, step) in [(Key::ArrowUp, -1), (Key::ArrowDown, 1)] {
            let next = row.map_or(0, |row| row.saturating_add_signed(step));
            if let Some(at) = self.rows.get(next).filter(|_| ui.input(|input| input.key_pressed(key))) {
                commands::send(ui.ctx(), Command::Select(*at));
            }
        }
    }

    fn toolbar(&mut self, ui: &mut Ui, bench: &Bench) {
        ui.horizontal(|ui| {
            let name = ui.say(&text!("Filter"));
            ui.add(TextEdit::singleline(&mut self.query.words).hint_text(name.clone()).desired_width(100.0))
                .accessible_name(name);
            let say = |ui: &Ui, verdict: Option<Verdict>| ui.say(&verdict.map_or(text!("Any verdict"), Verdict::label));
            let options = |ui: &Ui| {
                std::iter::once(None).chain(Verdict::ALL.iter().copied().map(Some)).map(|v| (v, say(ui, v))).collect()
            };
            if let Some(verdict) = picker(
                ui,
                &ui.say(&text!("Verdict")),
                110.0,
                (&self.query.verdict, say(ui, self.query.verdict)),
                options,
            ) {
                self.query.verdict = verdict;
            }
            ui.hint(&text!(
                "{shown} of {total}",
                shown = self.rows.len(),
                total = bench.document.project().members.len()
            ));
            if bench.verdicts.is_busy() {
                ui.spinner();
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                for (label, command) in [
                    (text!("Export xlsx…"), Command::Export(Export::ResultsXlsx)),
                    (text!("Export CSV…"), Command::Export(Export::ResultsCsv)),
                    (text!("Import…"), Command::Import(Import::Schedule)),
                ] {
                    if ui.add_enabled(command.is_possible(bench), Button::new(ui.say(&label))).clicked() {
                        commands::send(ui.ctx(), command);
                    }
                }
            });
        });
    }
}

impl Query {
    fn heading(&mut self, ui: &mut Ui, heading: Heading, label: &Text) {
        let arrow = if self.order != heading {
            ""
        } else if self.descending {
            " ▼"
        } else {
            " ▲"
        };
        let button =
            Button::new(eframe::egui::RichText::new(format!("{}{arrow}", ui.say(label))).strong()).frame(false);
        if ui.add(button).accessible_name(ui.say(&text!("Sort by {column}", column = label))).clicked() {
            let worst_first = matches!(heading, Heading::Verdict | Heading::Utilisation);
            self.descending = if self.order == heading { !self.descending } else { worst_first };
            self.order = heading;
        }
    }

    fn list(&self, bench: &Bench, locale: Locale) -> Vec<usize> {
        let words = self.words.trim().to_lowercase();
        let mut rows: Vec<(usize, f64, String)> = Vec::new();
        for (at, entry) in bench.document.project().members.iter().enumerate() {
            let summary = bench.summary(at);
            let summary = summary.as_deref();
            let kind = || locale.say(entry.member.kind().label());
            let reason = || {
                summary
                    .and_then(|summary| summary.reason.as_ref())
                    .map_or_else(String::new, |reason| locale.say(reason))
            };
            let has_words = |text: String| text.to_lowercase().contains(&words);
            let matches = words.is_empty() || has_words(entry.name.clone()) || has_words(kind()) || has_words(reason());
            if matches && self.verdict.is_none_or(|verdict| summary.is_some_and(|summary| summary.verdict == verdict)) {
                rows.push(match self.order {
                    Heading::Number => (at, at as f64, String::new()),
                    Heading::Name => (at, 0.0, natural(&entry.name)),
                    Heading::Kind => (at, 0.0, kind()),
                    Heading::Verdict => {
                        (at, summary.map_or(-1.0, |summary| f64::from(summary.verdict as u8)), String::new())
                    }
                    Heading::Utilisation => {
                        (at, summary.and_then(|summary| summary.utilisation).unwrap_or(-1.0), String::new())
                    }
                    Heading::Governing => (at, 0.0, reason()),
                });
            }
        }
        let directed = |order: Ordering| if self.descending { order.reverse() } else { order };
        rows.sort_by(|a, b| directed(a.1.total_cmp(&b.1).then_with(|| a.2.cmp(&b.2))));
        rows.into_iter().map(|(at, ..)| at).collect()
    }
}

/// A key by which G2 sorts before G10.
fn natural(name: &str) -> String {
    let letters: Vec<char> = name.to_lowercase().chars().collect();
    let runs = letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter);
    runs.map(|run| if run.starts_with(|c: char| c.is_ascii_digit()) { format!("{run:0>12}") } else { run }).collect()
}

fn kind_text(ui: &Ui, kind: Kind) -> LayoutJob {
    typeset(ui, &ui.say(kind.label()), TextStyle::Small, ui.visuals().text_color())
}

fn member_row(bench: &Bench, at: usize, mut row: egui_extras::TableRow<'_, '_>) {
    let Some(entry) = bench.document.project().members.get(at) else { return };
    let summary = bench.summary(at);
    let summary = summary.as_deref();
    row.set_selected(at == bench.document.selected());
    row.col(|ui| drop(ui.weak((at + 1).to_string())));
    row.col(|ui| drop(ui.label(&entry.name)));
    row.col(|ui| drop(ui.label(kind_text(ui, entry.member.kind()))));
    row.col(|ui| drop(summary.map(|summary| ui.label(verdict_text(ui, summary.verdict)))));
    row.col(|ui| {
        if let Some((utilisation, verdict)) = summary.and_then(|summary| Some((summary.utilisation?, summary.verdict)))
        {
            let (_, bar) = ui.allocate_space(vec2(44.0, 5.0));
            utilisation_bar(ui, bar, utilisation, verdict_colour(ui, verdict));
            ui.label(show_utilisation(utilisation));
        }
    });
    row.col(|ui| drop(summary.and_then(|summary| summary.reason.as_ref()).map(|reason| ui.label(ui.rich(reason)))));
    let mut response = row.response();
    if let Some(words) = summary.and_then(|summary| summary.not_checked.as_ref()) {
        response = response.on_hover_ui_at_pointer(|ui| drop(ui.label(ui.rich(words))));
    }
    if response.clicked() {
        commands::send(&response.ctx, Command::Select(at));
    }
    if response.double_clicked() {
        commands::send(&response.ctx, Command::Show(View::Curves));
    }
}
