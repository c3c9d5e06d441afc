//! The preview of a table of forces: what each load case is, and which members take it.

use eframe::egui::{ScrollArea, TextEdit, Ui};
use rc_core::{Text, text};
use rc_project::building::forces::{Attached, Table, Use};
use rc_report::Locale;

use super::listing::{Listing, Page};
use super::{buttons, current, list_height, side_by_side, waiting, warn, warnings};
use crate::commands::{Command, Dialog, Flow};
use crate::jobs::Latest;
use crate::state::{Bench, Settings};
use crate::theme::ROW;
use crate::widgets::{card, cell, picker};
use crate::words::Words;

const PICKER: f32 = 170.0;

pub struct ForcesImport {
    name: Text,
    table: Table,
    /// One for each load case once the dialog is shown; `None` while it is undecided.
    uses: Vec<Option<Use>>,
    remembered: usize,
    filter: String,
    latest: Latest<(u64, Vec<Use>), Preview>,
    listing: Listing,
}

struct Preview {
    attached: Attached,
    pages: [Page; 3],
}

impl ForcesImport {
    pub fn new(name: Text, table: Table) -> Self {
        let (uses, filter, latest, listing) = Default::default();
        Self { name, table, uses, remembered: 0, filter, latest, listing }
    }

    fn recall(&mut self, settings: &Settings) {
        let cases = self.table.cases();
        self.uses = cases.iter().map(|case| settings.use_of(&case.name).or(case.suggested)).collect();
        self.remembered = cases.iter().zip(&self.uses).filter(|(case, own)| case.suggested != **own).count();
    }

    fn cases(&mut self, ui: &mut Ui, height: f32) {
        let cases = self.table.cases();
        ui.horizontal(|ui| {
            ui.title(&text!("Load cases ({count})", count = cases.len()));
            let name = ui.say(&text!("Filter the load cases"));
            ui.add(TextEdit::singleline(&mut self.filter).hint_text(&name).desired_width(f32::INFINITY))
                .accessible_name(name);
        });
        let filter = self.filter.trim().to_lowercase();
        let listed: Vec<_> = (0..cases.len())
            .filter(|at| filter.is_empty() || cases[*at].name.to_lowercase().contains(&filter))
            .collect();
        card(ui).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 3.0;
            let area = ScrollArea::vertical().id_salt("cases").max_height(height - ROW - 7.0).auto_shrink(false);
            area.show_rows(ui, ROW, listed.len(), |ui, rows| {
                listed[rows].iter().for_each(|at| case_row(ui, &cases[*at].name, &mut self.uses[*at]));
            });
        });
        let undecided: Vec<_> = listed.iter().copied().filter(|at| self.uses[*at].is_none()).collect();
        let sets = [
            (text!("Set all listed ({count})", count = listed.len()), listed),
            (text!("Set the undecided ({count})", count = undecided.len()), undecided),
        ];
        let width = (ui.available_width() - ui.spacing().item_spacing.x) / 2.0;
        ui.horizontal(|ui| {
            for (label, places) in sets {
                let label = ui.say(&label);
                let pick = |ui: &mut Ui| picker(ui, &label, width, (&None, label.clone()), options);
                if let Some(picked) = ui.add_enabled_ui(!places.is_empty(), pick).inner {
                    places.into_iter().for_each(|at| self.uses[at] = picked);
                }
            }
        });
    }
}

fn options(ui: &Ui) -> Vec<(Option<Use>, String)> {
    Use::ALL.iter().map(|each| (Some(*each), ui.say(&each.label()))).collect()
}

fn case_row(ui: &mut Ui, name: &str, purpose: &mut Option<Use>) {
    ui.horizontal(|ui| {
        if purpose.is_none() {
            ui.visuals_mut().widgets.inactive.fg_stroke.color = ui.visuals().warn_fg_color;
        }
        cell(ui, ui.available_width() - PICKER - 8.0, |ui| ui.label(name));
        let shown = purpose.map_or_else(|| format!("⚠ {}", ui.say(&text!("Undecided"))), |it| ui.say(&it.label()));
        let label = ui.say(&text!("Use of {case}", case = name));
        *purpose = picker(ui, &label, PICKER, (&*purpose, shown), options).unwrap_or(*purpose);
    });
}

impl Dialog for ForcesImport {
    fn title(&self) -> Text {
        text!("Import forces: {source}", source = &self.name)
    }

    fn width(&self) -> f32 {
        1000.0
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        if self.uses.len() != self.table.cases().len() {
            self.recall(&bench.settings);
        }
        ui.hint(&text!(
            "Say what each load case is. A member's rows of the same kinds are replaced, and its others stay."
        ));
        let height = list_height(ui);
        side_by_side(ui, 390.0, |ui, is_left| match self.latest.answered() {
            _ if is_left => self.cases(ui, height),
            Some((_, preview)) => drop(self.listing.show(ui, &preview.pages, height)),
            None => waiting(ui, &self.latest, &text!("Reading…")),
        });
        let (table, project, locale) = (self.table.clone(), bench.document.project().clone(), ui.locale());
        let uses: Vec<_> = self.uses.iter().map(|each| each.unwrap_or_default()).collect();
        self.latest.ask_in_turn(ui.ctx(), (bench.document.revision(), uses), move |(_, uses)| {
            Preview::of(table.attach(&project, uses), locale)
        });
        self.latest.answered().inspect(|(_, preview)| warnings(ui, &preview.attached.warnings));
        let undecided = self.uses.iter().filter(|each| each.is_none()).count();
        if undecided > 0 {
            warn(ui, &text!("Load cases that are still undecided: {count}", count = undecided));
        }
        if self.remembered > 0 {
            ui.hint(&text!("Load cases that were filled in from an earlier import: {count}", count = self.remembered));
        }
        let count = self.latest.answered().map_or(0, |(_, preview)| preview.attached.matches.len());
        let ready = current(&self.latest).filter(|_| undecided == 0 && count > 0);
        let take = (text!("Take the forces ({count})", count = count), ready.is_some());
        match (buttons(ui, &[take, (text!("Cancel"), true)]), ready) {
            (Some(0), Some(preview)) => {
                bench.document.update_to(preview.attached.project.clone());
                let names = self.table.cases().iter().map(|case| case.name.as_str());
                bench.settings.remember_uses(names.zip(self.uses.iter().flatten().copied()));
                Flow::Then(Command::Report(text!("Members that took forces: {count}", count = count)))
            }
            (Some(_), _) => Flow::Close,
            (None, _) => Flow::Stay,
        }
    }
}

impl Preview {
    fn of(attached: Attached, locale: Locale) -> Self {
        let matches = attached.matches.iter().map(|found| {
            let name = attached.project.members[found.place].name.clone();
            vec![found.source.clone(), name, locale.say(&found.by), found.rows.to_string()]
        });
        let columns = vec![
            (text!("In the table"), 0.32),
            (text!("Member"), 0.3),
            (text!("Matched by"), 0.26),
            (text!("Rows"), 0.12),
        ];
        let without = attached.without_forces.iter().map(|name| vec![name.clone()]);
        let pages = [
            Page::table(text!("Matched"), columns, matches),
            Page::findings(text!("Not taken"), &attached.unmatched, locale).warning(),
            Page::table(text!("Given no forces"), vec![(text!("Member"), 1.0)], without).warning(),
        ];
        Self { attached, pages }
    }
}
