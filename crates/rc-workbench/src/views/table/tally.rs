//! How the whole project stands, and what it still needs.

use eframe::egui::{Button, RichText, Ui};
use rc_core::{Member, Value, Verdict, text};

use crate::commands::{self, Command, Import};
use crate::state::Bench;
use crate::theme::{verdict_colour, verdict_sign};
use crate::words::Words;

#[derive(Default)]
pub struct Tally {
    /// The worst first.
    verdicts: Vec<(Verdict, usize)>,
    without_forces: usize,
}

fn lacks_forces(member: &Member) -> bool {
    let has_code = member.given("code").is_some_and(|code| *code != Value::Choice("none"));
    let has_forces = matches!(member.given("forces"), Some(Value::Forces(rows)) if !rows.is_empty());
    has_code && !has_forces && member.kind().input("forces").is_some()
}

impl Tally {
    pub fn of(bench: &Bench) -> Self {
        let members = &bench.document.project().members;
        let mut all: Vec<_> = (0..members.len()).filter_map(|at| Some(bench.summary(at)?.verdict)).collect();
        all.sort_unstable();
        Self {
            verdicts: all.chunk_by(Verdict::eq).rev().map(|alike| (alike[0], alike.len())).collect(),
            without_forces: members.iter().filter(|entry| lacks_forces(&entry.member)).count(),
        }
    }

    /// Each count is a button that lists its members alone, or all of them again.
    pub fn show_counts(&self, ui: &mut Ui, filter: &mut Option<Verdict>) {
        let emptied = filter.filter(|filter| self.verdicts.iter().all(|(verdict, _)| verdict != filter));
        for (verdict, count) in self.verdicts.iter().copied().chain(emptied.map(|verdict| (verdict, 0))) {
            let words = RichText::new(format!("{} {count}", verdict_sign(verdict))).color(verdict_colour(ui, verdict));
            let name = ui.say(&text!("{name}: {cause}", name = verdict.label(), cause = count));
            let button = ui.add(Button::selectable(*filter == Some(verdict), words));
            if button.accessible_name(&name).on_hover_text(name).clicked() {
                *filter = Some(verdict).filter(|verdict| *filter != Some(*verdict));
            }
        }
    }

    pub fn show_next_step(&self, ui: &mut Ui) {
        if self.without_forces == 0 {
            return;
        }
        ui.horizontal(|ui| {
            let words = text!("Members with a code and no forces: {count}", count = self.without_forces);
            ui.colored_label(ui.visuals().warn_fg_color, format!("⚠ {}", ui.say(&words)));
            let import = Command::Import(Import::Forces);
            if ui.action(&import.label()) {
                commands::send(ui.ctx(), import);
            }
        });
    }
}
