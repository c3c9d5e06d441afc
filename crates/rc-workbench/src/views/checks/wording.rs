//! Checks and results, ranked and put into words.

use eframe::egui::Ui;
use rc_core::assessment::{Check, Outcome, Output};
use rc_core::units::significant;
use rc_core::{Assessment, Text, Verdict, text};

use crate::words::Words;

pub fn failing(assessment: &Assessment) -> usize {
    assessment.checks.iter().filter(|check| !check.holds()).count()
}

/// The governing check first.
pub fn ranked(assessment: &Assessment) -> Vec<&Check> {
    let mut checks: Vec<_> = assessment.checks.iter().collect();
    checks.sort_by(|a, b| b.utilisation().total_cmp(&a.utilisation()));
    checks
}

pub fn value_text(ui: &Ui, output: &Output, assessment: &Assessment) -> String {
    match (assessment.result(output.key), output.dimension) {
        (Some(Outcome::Number(number)), Some(dimension)) => dimension.of(*number).format(ui.units()),
        (Some(Outcome::Word(_, label)), _) => ui.say(label),
        _ => "–".to_owned(),
    }
}

pub fn verdict_of(check: &Check) -> Verdict {
    if check.holds() { Verdict::Pass } else { Verdict::Fail }
}

/// `demand ≤ capacity`, or `>`, in the reader's unit.
pub fn comparison(ui: &Ui, check: &Check) -> String {
    let unit = check.dimension.unit(ui.units());
    let sign = if check.holds() { "≤" } else { ">" };
    format!("{} {sign} {}", significant(unit.express(check.demand), 4), unit.format(check.capacity, 4))
}

pub fn governing_place(check: &Check) -> Option<Text> {
    check.place.as_ref().map(|place| text!("Worst at: {place}", place = place))
}
