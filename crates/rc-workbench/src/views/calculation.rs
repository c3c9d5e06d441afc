//! Every result, and the steps that lead to a chosen result or check.

use eframe::egui::{Align, Frame, Label, Layout, Panel, ScrollArea, Sense, TextStyle, Ui};
use rc_core::assessment::{Check, Method, Output, Step, show_utilisation};
use rc_core::{Assessment, text};

use super::checks::{comparison, value_text, verdict_of};
use crate::state::{Bench, Subject};
use crate::widgets::{card, cell, right_cell, row_button, standing_tag, verdict_badge};
use crate::words::{Words, append, typeset};

#[derive(Default)]
pub struct Calculation {
    pub subject: Option<Subject>,
}

impl Calculation {
    pub fn show(&mut self, ui: &mut Ui, bench: &Bench) {
        let (Some(entry), Some(assessment)) = (bench.document.entry(), bench.live.assessment()) else { return };
        let outputs: Vec<_> =
            entry.member.kind().outputs().iter().filter(|output| assessment.result(output.key).is_some()).collect();
        let exists = |subject: &Subject| match subject {
            Subject::Check(key) => assessment.checks.iter().any(|check| check.key == *key),
            Subject::Result(key) => outputs.iter().any(|output| output.key == *key),
        };
        let governing = assessment.governing_check().map(|check| Subject::Check(check.key));
        self.subject =
            self.subject.filter(exists).or(governing).or(outputs.first().map(|output| Subject::Result(output.key)));

        let pinned = bench.live.pinned_for(entry).map(|pinned| pinned.assessment.as_ref());
        let width = (0.42 * ui.available_width()).min(380.0) + if pinned.is_some() { 60.0 } else { 0.0 };
        let panel =
            Panel::left("results").frame(Frame::NONE).resizable(false).show_separator_line(false).exact_size(width);
        panel.show(ui, |ui| self.results(ui, &outputs, assessment, pinned));

        card(ui).show(ui, |ui| {
            ScrollArea::vertical().id_salt(self.subject).auto_shrink(false).show(ui, |ui| {
                let check = assessment.checks.iter().find(|check| Some(Subject::Check(check.key)) == self.subject);
                let output = outputs.iter().find(|output| Some(Subject::Result(output.key)) == self.subject);
                if let Some(check) = check {
                    check_summary(ui, check);
                    steps(ui, &assessment.working.leading_to(&check.symbols));
                } else if let Some(output) = output {
                    ui.label(typeset(ui, &ui.say(&output.label), TextStyle::Heading, ui.visuals().strong_text_color()));
                    ui.label(value_text(ui, output, assessment));
                    steps(ui, &assessment.working.leading_to(&[output.symbol]));
                }
            });
        });
    }

    fn results(&mut self, ui: &mut Ui, outputs: &[&Output], assessment: &Assessment, pinned: Option<&Assessment>) {
        const VALUE: f32 = 92.0;
        ui.spacing_mut().item_spacing.y = 0.0;
        if pinned.is_some() {
            right_cell(ui, ui.available_width() - 12.0, |ui| {
                right_cell(ui, VALUE, |ui| ui.hint(&text!("Pinned")));
                ui.hint(&text!("Live"));
            });
        }
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            for output in outputs {
                let subject = Some(Subject::Result(output.key));
                let row = row_button(ui, &ui.say(&output.label), self.subject == subject, Sense::click(), |ui| {
                    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                        if let Some(pinned) = pinned {
                            right_cell(ui, VALUE, |ui| ui.weak(value_text(ui, output, pinned)));
                        }
                        ui.label(value_text(ui, output, assessment));
                        standing_tag(ui, output.standing);
                        cell(ui, ui.available_width(), |ui| ui.label(ui.rich(&output.label)));
                    });
                });
                if row.clicked() {
                    self.subject = subject;
                }
            }
        });
    }
}

fn check_summary(ui: &mut Ui, check: &Check) {
    ui.horizontal(|ui| {
        ui.label(typeset(ui, &ui.say(&check.label), TextStyle::Heading, ui.visuals().strong_text_color()));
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
    let mut answer = math(ui, &format!("{} = ", step.symbol));
    if let (Method::Formula(formula), Some(numbers)) = (&step.method, step.substituted(units)) {
        ui.add(Label::new(math(ui, &format!("{} = {formula}", step.symbol))).selectable(true));
        answer = math(ui, &format!("   = {numbers} = "));
    }
    // A number stays on one line with its unit.
    let result = step.printed_result(units).replace(' ', "\u{a0}").replace("\u{a0}=", " =");
    append(&mut answer, &result, &TextStyle::Body.resolve(ui.style()), ui.visuals().hyperlink_color);
    ui.add(Label::new(answer).selectable(true));
    if let Some(source) = &step.source {
        ui.hint(source);
    }
}

fn math(ui: &Ui, formula: &str) -> eframe::egui::text::LayoutJob {
    typeset(ui, formula, TextStyle::Body, ui.visuals().text_color())
}
