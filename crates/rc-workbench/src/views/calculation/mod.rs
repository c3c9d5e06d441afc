//! Every check and result, and the steps that lead to a chosen one.

mod breaks;
mod list;

use eframe::egui::{Frame, Label, Panel, ScrollArea, TextStyle, Ui};
use rc_core::assessment::{Check, Method, Step, show_utilisation};
use rc_core::{Text, text};

use super::checks::wording::{comparison, governing_place, value_text, verdict_of};
use crate::state::{Bench, Subject};
use crate::widgets::{card, standing_tag, verdict_badge};
use crate::words::{Words, append, typeset};

/// The usual width of a formula's letters, as a share of the font's size, with some to spare.
const LETTER: f32 = 0.53;

#[derive(Default)]
pub struct Calculation {
    pub subject: Option<Subject>,
}

impl Calculation {
    pub fn show(&mut self, ui: &mut Ui, bench: &Bench) {
        let (Some(entry), Some(assessment)) = (bench.document.entry(), bench.live.assessment()) else { return };
        let outputs: Vec<_> =
            entry.member.kind().outputs().iter().filter(|output| assessment.result(output.key).is_some()).collect();
        let unmade = |key: &str| assessment.unmade.iter().find(|unmade| unmade.key == key);
        let exists = |subject: &Subject| match subject {
            Subject::Governing => false,
            Subject::Check(key) => assessment.checks.iter().any(|check| check.key == *key) || unmade(key).is_some(),
            Subject::Result(key) => outputs.iter().any(|output| output.key == *key),
        };
        let governing = assessment.governing_check().map(|check| Subject::Check(check.key));
        self.subject =
            self.subject.filter(exists).or(governing).or(outputs.first().map(|output| Subject::Result(output.key)));

        let pinned = bench.live.pinned_for(entry).map(|pinned| pinned.assessment.as_ref());
        let width = (0.42 * ui.available_width()).min(380.0) + if pinned.is_some() { 60.0 } else { 0.0 };
        let panel =
            Panel::left("results").frame(Frame::NONE).resizable(false).show_separator_line(false).exact_size(width);
        panel.show(ui, |ui| list::show(ui, &mut self.subject, &outputs, (assessment, pinned)));

        card(ui).show(ui, |ui| {
            ScrollArea::vertical().id_salt(self.subject).auto_shrink(false).show(ui, |ui| {
                let check = assessment.checks.iter().find(|check| Some(Subject::Check(check.key)) == self.subject);
                let output = outputs.iter().find(|output| Some(Subject::Result(output.key)) == self.subject);
                if let Some(check) = check {
                    check_summary(ui, check);
                    steps(ui, &assessment.working.leading_to(&check.symbols));
                } else if let Some(output) = output {
                    heading(ui, &output.label);
                    ui.label(value_text(ui, output, assessment));
                    steps(ui, &assessment.working.leading_to(&[output.symbol]));
                } else if let Some(Subject::Check(key)) = self.subject
                    && let Some(unmade) = unmade(key)
                {
                    heading(ui, &unmade.label);
                    ui.colored_label(ui.visuals().warn_fg_color, format!("⚠ {}", ui.say(&text!("Not checked"))));
                    ui.label(ui.rich(&unmade.reason));
                }
            });
        });
    }
}

fn heading(ui: &mut Ui, words: &Text) {
    ui.label(typeset(ui, &ui.say(words), TextStyle::Heading, ui.visuals().strong_text_color()));
}

fn check_summary(ui: &mut Ui, check: &Check) {
    ui.horizontal(|ui| {
        heading(ui, &check.label);
        verdict_badge(ui, verdict_of(check));
    });
    let words = text!(
        "Needs {demand} ≤ {capacity}. Here {numbers}: utilisation {utilisation}.",
        demand = check.symbols[0],
        capacity = check.symbols[1],
        numbers = comparison(ui, check),
        utilisation = show_utilisation(check.utilisation()),
    );
    ui.label(ui.rich(&words));
    governing_place(check).map(|place| ui.label(ui.rich(&place)));
    ui.horizontal_wrapped(|ui| {
        ui.hint(&check.source);
        standing_tag(ui, check.standing);
    });
}

/// The answer first, then what it rests on, and last the given numbers.
fn steps(ui: &mut Ui, chain: &[&Step]) {
    ui.spacing_mut().item_spacing.y = 1.0;
    ui.spacing_mut().interact_size.y = 14.0;
    let (given, worked): (Vec<&Step>, Vec<&Step>) = chain.iter().partition(|step| step.method == Method::Given);
    for step in worked.into_iter().rev() {
        ui.separator();
        lazily(ui, &step.symbol, |ui| worked_step(ui, step));
    }
    if !given.is_empty() {
        ui.separator();
        ui.hint(&text!("Given"));
    }
    for step in given {
        lazily(ui, &step.symbol, |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.label(math(ui, &format!("{} = {}", step.symbol, step.printed_result(ui.units()))));
                ui.hint(&step.label);
                standing_tag(ui, step.standing);
            });
        });
    }
}

/// Skips what is scrolled out of sight, once its height is known: a long calculation is redone on every frame of a drag.
fn lazily(ui: &mut Ui, key: &str, contents: impl FnOnce(&mut Ui)) {
    let id = ui.scope_id().with(key);
    let top = ui.cursor().top();
    let known = ui.data(|data| data.get_temp::<f32>(id));
    match known.filter(|height| !ui.is_rect_visible(ui.max_rect().with_min_y(top).with_max_y(top + height))) {
        Some(height) => ui.add_space(height),
        None => {
            ui.push_id(key, contents);
            let height = ui.cursor().top() - top;
            ui.data_mut(|data| data.insert_temp(id, height));
        }
    }
}

fn worked_step(ui: &mut Ui, step: &Step) {
    ui.horizontal_wrapped(|ui| {
        ui.title(&step.label);
        standing_tag(ui, step.standing);
        if let Some(remark) = step.remark(ui.units()) {
            ui.hint(&remark);
        }
    });
    let units = ui.units();
    // A number stays on one line with its unit.
    let result = step.printed_result(units).replace(' ', "\u{a0}").replace("\u{a0}=", " =");
    let mut answer = math(ui, &format!("{} = ", step.symbol));
    if let (Method::Formula(formula), Some(numbers)) = (&step.method, step.substituted(units)) {
        let letters = (ui.available_width() / (LETTER * TextStyle::Body.resolve(ui.style()).size)) as usize;
        let is_short = |line: &str| line.chars().count() + result.chars().count() + 3 < letters;
        let broken = |line: String| if is_short(&line) { line } else { breaks::between_terms(&line, letters) };
        ui.add(Label::new(math(ui, &broken(format!("{} = {formula}", step.symbol)))).selectable(true));
        answer = math(ui, &format!("{} =\u{a0}", broken(format!("= {numbers}"))));
    }
    append(&mut answer, &result, &TextStyle::Body.resolve(ui.style()), ui.visuals().hyperlink_color);
    ui.add(Label::new(answer).selectable(true));
    if let Some(source) = &step.source {
        ui.hint(source);
    }
}

fn math(ui: &Ui, formula: &str) -> eframe::egui::text::LayoutJob {
    typeset(ui, formula, TextStyle::Body, ui.visuals().text_color())
}
