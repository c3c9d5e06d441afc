//! One row of the table: a member, or a group with its worst member.

use eframe::egui::text::LayoutJob;
use eframe::egui::{Button, RichText, TextStyle, Ui, vec2};
use egui_extras::TableRow;
use rc_core::assessment::show_utilisation;
use rc_core::units::Dimension::Length;
use rc_core::{Kind, Member, Value, text};

use super::cell::Cell;
use super::groups::Row;
use crate::commands::{self, Command};
use crate::state::{Bench, View};
use crate::theme::verdict_colour;
use crate::widgets::entry::shown_number;
use crate::widgets::{utilisation_bar, verdict_text};
use crate::words::{Words, typeset};

pub enum Click {
    Select,
    Fold,
    Edit(Cell),
}

pub fn kind_text(ui: &Ui, kind: Kind) -> LayoutJob {
    typeset(ui, &ui.say(kind.label()), TextStyle::Small, ui.visuals().text_color())
}

/// Whether some position or face has a value of its own, which one box could not show.
pub fn has_parts(member: &Member, key: &str) -> bool {
    let parts: &[&str] = match key {
        "cover" => &["cover_top", "cover_bottom", "cover_side"],
        "stirrups" => &["stirrups_centre", "stirrups_end"],
        _ => &[],
    };
    let has_other_legs = matches!(
        (member.given(key), member.given("legs_y")),
        (Some(Value::Stirrups(hoops)), Some(Value::Number(legs))) if f64::from(hoops.legs.count) != *legs
    );
    has_other_legs || parts.iter().any(|key| member.given(key).is_some())
}

fn spell(ui: &Ui, member: &Member, key: &str) -> Option<String> {
    let length = |key| member.number(key).map(|size| shown_number(ui, size, Length));
    match (key, member.value(key)?) {
        ("width", _) => Some(format!("{}×{}", length(key)?, length("depth")?)),
        (_, Value::Number(_)) => length(key),
        (_, value) => Some(ui.say(&member.kind().input(key)?.describe_in(&value, ui.units()))),
    }
}

pub fn show(
    bench: &Bench,
    shown: &Row,
    [has_kinds, has_sections]: [bool; 2],
    mut row: TableRow<'_, '_>,
) -> Option<Click> {
    let (Row::Member(at) | Row::Group { worst: at, .. }) = *shown;
    let (members, mut click) = (&bench.document.project().members, None);
    let (entry, summary) = (members.get(at)?, bench.summary(at));
    let summary = summary.as_deref();
    if let Row::Group { name, members, is_open, .. } = shown {
        let fold = Button::new(if *is_open { "▼" } else { "▶" }).frame(false);
        let label = text!("Members of {name}", name = name.as_str());
        row.col(|ui| click = ui.add(fold).accessible_name(ui.say(&label)).clicked().then_some(Click::Fold));
        row.col(|ui| drop((ui.strong(name), ui.weak(format!("({}) {}", members.len(), entry.name)))));
    } else {
        row.col(|ui| drop(ui.weak((at + 1).to_string())));
        row.col(|ui| drop(ui.label(&entry.name)));
    }
    if has_kinds {
        row.col(|ui| drop(ui.label(kind_text(ui, entry.member.kind()))));
    }
    for key in ["width", "stirrups", "cover"].into_iter().filter(|_| has_sections) {
        let is_alike = |other: &Member| {
            other.given(key) == entry.member.given(key)
                && (key != "width" || other.given("depth") == entry.member.given("depth"))
        };
        let is_shared = shown.members().iter().filter_map(|at| members.get(*at)).all(|other| is_alike(&other.member));
        row.col(|ui| {
            let Some(input) = entry.member.kind().input(key).filter(|input| input.applies_to(&entry.member)) else {
                return;
            };
            let shared = spell(ui, &entry.member, key).filter(|_| is_shared);
            let words = match &shared {
                Some(words) if has_parts(&entry.member, key) => format!("{words} +"),
                Some(words) => words.clone(),
                None => if is_shared { "–" } else { "…" }.to_owned(),
            };
            let name = if let Row::Group { name, .. } = shown { name } else { &entry.name };
            let button = Button::new(RichText::new(words).small().color(ui.visuals().hyperlink_color)).frame(false);
            let button = ui.add(button).accessible_name(format!("{name}: {}", ui.say(&input.label)));
            if button.clicked() {
                click = Some(Click::Edit(Cell { key, rect: ui.max_rect(), shown: shared.unwrap_or_default() }));
            }
        });
    }
    row.col(|ui| drop(summary.map(|summary| ui.label(verdict_text(ui, summary.verdict)))));
    row.col(|ui| {
        if let Some((utilisation, verdict)) = summary.and_then(|summary| Some((summary.utilisation?, summary.verdict)))
        {
            let (_, bar) = ui.allocate_space(vec2(30.0, 5.0));
            utilisation_bar(ui, bar, utilisation, verdict_colour(ui, verdict));
            ui.label(show_utilisation(utilisation));
        }
    });
    row.col(|ui| drop(summary.and_then(|summary| summary.reason.as_ref()).map(|reason| ui.label(ui.rich(reason)))));
    let mut response = row.response();
    if let Some(words) = summary.and_then(|summary| summary.not_checked.as_ref()) {
        response = response.on_hover_ui_at_pointer(|ui| drop(ui.label(ui.rich(words))));
    }
    if response.double_clicked() {
        commands::send(&response.ctx, Command::Show(View::Curves));
    }
    click.or(response.clicked().then_some(Click::Select))
}
