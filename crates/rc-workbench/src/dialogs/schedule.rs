//! The preview of a member schedule: how each column was understood, the bad rows, and what it changes.

use std::collections::HashSet;
use std::sync::Arc;

use eframe::egui::{Label, RichText, ScrollArea, Ui};
use rayon::prelude::*;
use rc_core::{Kind, Request, Text, text};
use rc_project::building::{Update, update_from};
use rc_project::schedule::{Meaning, Schedule, Source};
use rc_project::{Entry, Project};

use super::listing::{Listing, Page, tally};
use super::{buttons, warnings};
use crate::commands::{Command, Dialog, Flow};
use crate::jobs::Latest;
use crate::state::{Bench, View};
use crate::theme::ROW;
use crate::widgets::{card, cell, picker};
use crate::words::Words;

pub struct ScheduleImport {
    name: Text,
    source: Source,
    kind: Kind,
    sheet: Option<String>,
    /// Whether members that the project has already are added again, rather than updated.
    adds_all: bool,
    /// By the project's revision.
    latest: Latest<(u64, Kind, Option<String>), Result<Preview, Text>>,
    listing: Listing,
}

struct Preview {
    schedule: Schedule,
    /// What is wrong with each row that is left out, then with each that comes in as an impossible member.
    faults: Vec<Text>,
    /// With its list of changes, if the project has some of the members already.
    update: Option<(Update, [Page; 1])>,
}

impl ScheduleImport {
    /// `guess` is the kind that the source's header suggests.
    pub fn new(name: Text, source: Source, guess: Option<Kind>) -> Self {
        let (latest, listing) = Default::default();
        Self { name, source, kind: guess.unwrap_or(Kind::Beam), sheet: None, adds_all: false, latest, listing }
    }

    fn pickers(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            let name = ui.say(&text!("Member type"));
            ui.label(&name);
            let kinds = |ui: &Ui| crate::widgets::kinds().map(|kind| (kind, ui.say(kind.label()))).collect();
            self.kind = picker(ui, &name, 220.0, (&self.kind, ui.say(self.kind.label())), kinds).unwrap_or(self.kind);
            if let Some((_, Ok(preview))) = self.latest.answered()
                && let sheets @ [current, _, ..] = preview.schedule.sheets.as_slice()
            {
                let name = ui.say(&text!("Sheet"));
                ui.label(&name);
                let options = |_: &Ui| sheets.iter().map(|sheet| (sheet.clone(), sheet.clone())).collect();
                self.sheet = picker(ui, &name, 160.0, (current, current.clone()), options).or(self.sheet.take());
            }
            if self.latest.progress().is_some() {
                ui.spinner();
            }
        });
    }
}

impl Dialog for ScheduleImport {
    fn title(&self) -> Text {
        text!("Import members: {source}", source = &self.name)
    }

    fn width(&self) -> f32 {
        720.0
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        self.pickers(ui);
        let (source, request) = (self.source.clone(), Request::default().cached(&bench.live.cache));
        let (project, locale) = (bench.document.project().clone(), ui.locale());
        let question = (bench.document.revision(), self.kind, self.sheet.clone());
        self.latest.ask(ui.ctx(), question, move |(_, kind, sheet), watch| {
            let schedule = sheet.iter().fold(source, Source::on_sheet).read(*kind)?;
            let update = Some(update_from(&project, &schedule)).filter(|update| update.added < update.places.len());
            let changes = update.as_ref().map(|update| [Page::changes(update, locale)]);
            Ok(Preview::of(schedule, update.zip(changes), &request, &|| watch.is_abandoned()))
        });
        let preview = match self.latest.answered().filter(|_| self.latest.progress().is_none()) {
            Some((_, Ok(preview))) => Some(preview),
            Some((_, Err(cause))) => {
                ui.fault(cause);
                None
            }
            None => {
                self.latest.failure().map(|cause| ui.fault(cause));
                None
            }
        };
        preview.inspect(|preview| preview.show(ui));
        let known = preview.and_then(|preview| preview.update.as_ref());
        if let Some((update, changes)) = known {
            ui.horizontal(|ui| {
                ui.radio_value(&mut self.adds_all, false, ui.say(&text!("Update the members of the same name")));
                ui.radio_value(&mut self.adds_all, true, ui.say(&text!("Add all as new members")));
            });
            ui.add_enabled_ui(!self.adds_all, |ui| {
                self.listing.show(ui, changes, (ui.ctx().content_rect().height() - 590.0).clamp(66.0, 240.0));
                ui.label(ui.say(&tally(update)));
            });
            if !self.adds_all {
                return match buttons(ui, &[(text!("Update the members"), true), (text!("Cancel"), true)]) {
                    Some(0) => {
                        bench.document.update_to(update.project.clone());
                        Flow::Then(Command::Report(tally(update)))
                    }
                    Some(_) => Flow::Close,
                    None => Flow::Stay,
                };
            }
        }
        let count = preview.map_or(0, |preview| preview.schedule.entries().count());
        match (
            buttons(ui, &[(text!("Add the members ({count})", count = count), count > 0), (text!("Cancel"), true)]),
            preview,
        ) {
            (Some(0), Some(preview)) => {
                let mut entries: Vec<_> = preview.schedule.entries().map(|it| Entry::clone(Arc::as_ref(it))).collect();
                if known.is_some() {
                    name_apart(&mut entries, bench.document.project());
                }
                bench.document.insert(entries);
                bench.settings.view = if count > 1 { View::Table } else { bench.settings.view };
                Flow::Then(Command::Report(text!("Members added: {count}", count = count)))
            }
            (Some(_), _) => Flow::Close,
            (None, _) => Flow::Stay,
        }
    }
}

/// Numbers each name that the project has already, as a duplicate's is.
fn name_apart(entries: &mut [Entry], project: &Project) {
    let old: HashSet<_> = project.members.iter().map(|entry| &entry.name).collect();
    let mut new: HashSet<_> = entries.iter().map(|entry| entry.name.clone()).collect();
    for entry in entries.iter_mut().filter(|entry| old.contains(&entry.name)) {
        let mut numbered = (2..).map(|number| format!("{} ({number})", entry.name));
        entry.name = numbered.find(|name| !old.contains(name) && new.insert(name.clone())).unwrap_or_default();
    }
}

impl Preview {
    fn of(
        schedule: Schedule,
        update: Option<(Update, [Page; 1])>,
        request: &Request,
        is_abandoned: &(dyn Fn() -> bool + Sync),
    ) -> Self {
        let left_out = schedule.rows.iter().filter_map(|row| {
            let cause = row.entry.as_ref().err()?;
            Some(text!(
                "Row {row}, {name}, is left out: {cause}",
                row = row.line,
                name = row.name.as_str(),
                cause = cause
            ))
        });
        // A row that updates a member is completed by that member's other inputs.
        let read: Vec<_> = schedule.rows.iter().filter_map(|row| Some((row, row.entry.as_ref().ok()?))).collect();
        let impossible = read.par_iter().enumerate().filter(|_| !is_abandoned()).filter_map(|(at, (row, entry))| {
            let updated = update.as_ref().and_then(|(update, _)| update.project.members.get(*update.places.get(at)?));
            let member = &updated.unwrap_or(entry).member;
            // A jointed beam of new proportions takes too long to be worth assessing for a preview.
            let cause = member.is_quick(&request.cache).then(|| member.assess(request))?.err()?.with_keys();
            Some(text!(
                "Row {row}, {name}, is added but impossible: {cause}",
                row = row.line,
                name = row.name.as_str(),
                cause = cause
            ))
        });
        let faults = left_out.chain(impossible.collect::<Vec<_>>()).collect();
        Self { schedule, faults, update }
    }

    fn show(&self, ui: &mut Ui) {
        let first = self.schedule.entries().next();
        let for_changes = if self.update.is_some() { 200.0 } else { 0.0 };
        let height = (ui.ctx().content_rect().height() - 430.0 - for_changes).clamp(90.0, 300.0);
        card(ui).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let row = |ui: &mut Ui, cells: [RichText; 3]| {
                let widths = [0.36, 0.4, 0.2].map(|share| share * ui.available_width());
                ui.horizontal(|ui| {
                    cells.into_iter().zip(widths).for_each(|(words, width)| drop(cell(ui, width, |ui| ui.label(words))))
                });
            };
            row(
                ui,
                [text!("Column header"), text!("Understood as"), text!("First member")]
                    .map(|heading| RichText::new(ui.say(&heading)).small().weak()),
            );
            let columns = &self.schedule.columns;
            ScrollArea::vertical().id_salt("columns").max_height(height).auto_shrink([false, true]).show_rows(
                ui,
                ROW,
                columns.len(),
                |ui, rows| {
                    for column in &columns[rows] {
                        let sample = first.and_then(|entry| match column.meaning {
                            Meaning::Name => Some(entry.name.clone()),
                            Meaning::Input(input, _) => {
                                entry.member.given(input.key).map(|value| ui.say(&input.describe(value)))
                            }
                            _ => entry
                                .references
                                .iter()
                                .find(|(header, _)| *header == column.header)
                                .map(|(_, cell)| cell.clone()),
                        });
                        let mut meaning = RichText::new(ui.say(&column.meaning.describe()));
                        if matches!(column.meaning, Meaning::Unknown) {
                            meaning = meaning.color(ui.visuals().warn_fg_color);
                        }
                        row(ui, [RichText::new(&column.header), meaning, RichText::new(sample.unwrap_or_default())]);
                    }
                },
            );
        });
        warnings(ui, &self.schedule.warnings);
        ui.label(ui.say(&text!(
            "Rows: {rows}. With faults: {faults}.",
            rows = self.schedule.rows.len(),
            faults = self.faults.len()
        )));
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let area = ScrollArea::vertical().id_salt("faults").max_height(5.5 * ROW).auto_shrink([false, true]);
            area.show_rows(ui, ROW, self.faults.len(), |ui, rows| {
                for fault in &self.faults[rows] {
                    let words = RichText::new(ui.say(fault)).small().color(ui.visuals().error_fg_color);
                    cell(ui, ui.available_width(), |ui| ui.add(Label::new(words).truncate()));
                }
            });
        });
    }
}
