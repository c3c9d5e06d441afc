//! Every check, the worst first, and then every result.

use eframe::egui::{Align, Layout, RichText, ScrollArea, Sense, TextStyle, Ui, vec2};
use rc_core::assessment::{Check, Output, show_utilisation};
use rc_core::{Assessment, Text, text};

use crate::state::Subject;
use crate::theme::{ROW, verdict_colour, verdict_sign};
use crate::views::checks::wording::{ranked, value_text, verdict_of};
use crate::widgets::{cell, right_cell, row_button, standing_tag, utilisation_bar};
use crate::words::{Words, append, typeset};

const VALUE: f32 = 92.0;

/// `states` are the live assessment and the pinned one.
pub fn show(
    ui: &mut Ui,
    chosen: &mut Option<Subject>,
    outputs: &[&Output],
    states: (&Assessment, Option<&Assessment>),
) {
    let (assessment, pinned) = states;
    ui.spacing_mut().item_spacing.y = 0.0;
    if pinned.is_some() {
        right_cell(ui, ui.available_width() - 12.0, |ui| {
            right_cell(ui, VALUE, |ui| ui.hint(&text!("Pinned")));
            ui.hint(&text!("Live"));
        });
    }
    // The order holds during a drag, so that the eye can follow a bar.
    let id = ui.scope_id().with("order of checks");
    let mut checks = ranked(assessment);
    match ui.data(|data| data.get_temp::<Vec<&str>>(id)).filter(|_| ui.input(|input| input.pointer.any_down())) {
        Some(order) => checks.sort_by_key(|check| order.iter().position(|key| *key == check.key)),
        None => drop(ui.data_mut(|data| data.insert_temp(id, checks.iter().map(|it| it.key).collect::<Vec<_>>()))),
    }
    let (failing, holding): (Vec<&Check>, Vec<_>) = checks.into_iter().partition(|check| !check.holds());
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let mut row = |ui: &mut Ui, subject: Subject, label: &Text, contents: &dyn Fn(&mut Ui)| {
            let in_sight = ui.is_rect_visible(ui.cursor().with_max_y(ui.cursor().top() + ROW));
            let from_the_right = |ui: &mut Ui| {
                in_sight.then(|| ui.with_layout(Layout::right_to_left(Align::Center), contents));
            };
            if row_button(ui, &ui.say(label), *chosen == Some(subject), Sense::click(), from_the_right).clicked() {
                *chosen = Some(subject);
            }
        };
        for check in failing {
            row(ui, Subject::Check(check.key), &check.label, &|ui| check_row(ui, check, pinned));
        }
        for unmade in &assessment.unmade {
            row(ui, Subject::Check(unmade.key), &unmade.label, &|ui| {
                ui.colored_label(ui.visuals().warn_fg_color, format!("⚠ {}", ui.say(&text!("Not checked"))));
                cell(ui, ui.available_width(), |ui| ui.label(ui.rich(&unmade.label)));
            });
        }
        for check in holding {
            row(ui, Subject::Check(check.key), &check.label, &|ui| check_row(ui, check, pinned));
        }
        if !assessment.checks.is_empty() {
            ui.add_space(8.0);
            ui.colored_label(ui.visuals().hyperlink_color, ui.say(&text!("Results")));
        }
        for output in outputs {
            row(ui, Subject::Result(output.key), &output.label, &|ui| {
                if let Some(pinned) = pinned {
                    right_cell(ui, VALUE, |ui| ui.weak(value_text(ui, output, pinned)));
                }
                ui.label(value_text(ui, output, assessment));
                standing_tag(ui, output.standing);
                cell(ui, ui.available_width(), |ui| ui.label(ui.rich(&output.label)));
            });
        }
    });
}

fn check_row(ui: &mut Ui, check: &Check, pinned: Option<&Assessment>) {
    if let Some(pinned) = pinned {
        let same = pinned.checks.iter().find(|other| other.key == check.key);
        right_cell(ui, VALUE, |ui| ui.weak(same.map_or("–".to_owned(), |same| show_utilisation(same.utilisation()))));
    }
    let (verdict, visuals) = (verdict_of(check), ui.visuals());
    let mut name = typeset(ui, &ui.say(&check.label), TextStyle::Body, visuals.text_color());
    if let Some(place) = &check.place {
        let small = TextStyle::Small.resolve(ui.style());
        append(&mut name, &format!("  {}", ui.say(place)), &small, visuals.weak_text_color());
    }
    let colour = verdict_colour(ui, verdict);
    let mark = format!("{} {}", verdict_sign(verdict), show_utilisation(check.utilisation()));
    ui.label(RichText::new(mark).color(colour));
    let (_, bar) = ui.allocate_space(vec2(36.0, 4.0));
    utilisation_bar(ui, bar, check.utilisation(), colour);
    cell(ui, ui.available_width(), |ui| ui.label(name));
}
