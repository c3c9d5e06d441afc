//! Design all: the stirrups of every mark, shown before they are taken.

use std::collections::{HashMap, HashSet};

use eframe::egui::Ui;
use rc_core::input::Field;
use rc_core::{Member, Text, text};
use rc_project::Project;
use rc_project::building::{Design, design_stirrups};
use rc_report::Locale;

use super::listing::{Listing, Page};
use super::{buttons, current, list_height, waiting};
use crate::commands::{Command, Dialog, Flow};
use crate::jobs::Latest;
use crate::state::{Bench, View};
use crate::words::Words;

#[derive(Default)]
pub struct DesignAll {
    /// By the project's revision, so that a project that changes meanwhile is designed anew.
    latest: Latest<u64, Preview>,
    listing: Listing,
}

struct Preview {
    design: Design,
    /// How many members get other stirrups.
    changed: usize,
    pages: [Page; 3],
}

impl Dialog for DesignAll {
    fn title(&self) -> Text {
        text!("Design the stirrups of all members")
    }

    fn width(&self) -> f32 {
        920.0
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        let (project, locale) = (bench.document.project().clone(), ui.locale());
        self.latest.ask(ui.ctx(), bench.document.revision(), move |_, watch| {
            Preview::of(&project, design_stirrups(&project, &|| watch.is_abandoned()), locale)
        });
        ui.hint(&text!("Each mark gets the lightest buildable stirrups with which every check of its members holds."));
        let Some(preview) = current(&self.latest) else {
            waiting(ui, &self.latest, &text!("Designing…"));
            return buttons(ui, &[(text!("Cancel"), true)]).map_or(Flow::Stay, |_| Flow::Close);
        };
        ui.label(ui.say(&preview.summary()));
        if let Some(place) = self.listing.show(ui, &preview.pages, list_height(ui)) {
            bench.settings.view = if bench.settings.view == View::Table { View::Curves } else { bench.settings.view };
            return Flow::Then(Command::Select(place));
        }
        if !preview.design.unmended.is_empty() {
            ui.hint(&text!(
                "A mark with a member that stirrups cannot mend stays as it is. A click on the member opens it, and applies nothing."
            ));
        }
        match buttons(ui, &[(text!("Apply the stirrups"), preview.changed > 0), (text!("Cancel"), true)]) {
            Some(0) => {
                bench.document.update_to(preview.design.project.clone());
                Flow::Then(Command::Report(preview.summary()))
            }
            Some(_) => Flow::Close,
            None => Flow::Stay,
        }
    }
}

impl Preview {
    fn of(before: &Project, design: Design, locale: Locale) -> Self {
        let rows = design.marks.iter().map(|mark| {
            let [old, new] = [before, &design.project].map(|project| {
                let mut all: Vec<_> =
                    mark.places.iter().map(|at| stirrups(&project.members[*at].member, locale)).collect();
                all.sort_unstable();
                all.dedup();
                all.join(" | ")
            });
            let new = if new == old { locale.say(&text!("unchanged")) } else { new };
            let steel = match mark.added_steel.round() {
                0.0 => "0".to_owned(),
                steel => format!("{steel:+}").replace('-', "−"),
            };
            vec![mark.mark.clone(), mark.places.len().to_string(), old, new, steel]
        });
        let columns = vec![
            (text!("Mark"), 0.16),
            (text!("Members"), 0.08),
            (text!("Before"), 0.33),
            (text!("After"), 0.33),
            (text!("Steel, kg"), 0.1),
        ];
        // Of members with one name, it is one that was not designed.
        let designed: HashSet<_> = design.marks.iter().flat_map(|mark| &mark.places).collect();
        let others = before.members.iter().enumerate().rev().filter(|(place, _)| !designed.contains(place));
        let places: HashMap<_, _> = others.map(|(place, entry)| (entry.name.as_str(), place)).collect();
        let pages = [
            Page::table(text!("Marks"), columns, rows),
            Page::findings(text!("Not mended"), &design.unmended, locale)
                .warning()
                .opening(|it| places.get(it).copied()),
            Page::findings(text!("Cautions"), &design.cautions, locale).warning(),
        ];
        let changed = before.members.iter().zip(&design.project.members).filter(|(old, new)| old != new).count();
        Self { design, changed, pages }
    }

    fn summary(&self) -> Text {
        let (count, steel) = (self.changed, self.design.added_steel());
        let mass = format!("{:.0}", steel.abs());
        match count {
            0 => text!("No member gets other stirrups."),
            _ if steel > 0.0 => {
                text!("Members with new stirrups: {count}. Steel added: {mass} kg.", count = count, mass = mass)
            }
            _ => text!("Members with new stirrups: {count}. Steel saved: {mass} kg.", count = count, mass = mass),
        }
    }
}

fn stirrups(member: &Member, locale: Locale) -> String {
    let parts = member.entries().filter(|(input, _)| matches!(input.field, Field::Stirrups) || input.key == "legs_y");
    let parts = parts.filter_map(|(input, value)| {
        let value = input.describe_in(value?, locale.units);
        Some(locale.say(&match input.key {
            "stirrups" => value,
            "stirrups_centre" => text!("centre {value}", value = value),
            "legs_y" => text!("{value} legs in Y", value = value),
            _ => text!("{name}: {cause}", name = &input.label, cause = value),
        }))
    });
    Some(parts.collect::<Vec<_>>().join(", ")).filter(|all| !all.is_empty()).unwrap_or_else(|| "–".to_owned())
}
