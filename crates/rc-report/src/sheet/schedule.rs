//! The brief sheet's bar schedule: a row, with its drawings, for the members that are built alike.

use std::collections::HashMap;

use rayon::prelude::*;
use rc_core::assessment::drawing::{Drawing, Role};
use rc_core::input::{Field, Input};
use rc_core::{Request, text};
use rc_project::{Entry, Project};
use serde_json::{Value as Json, json};
use typst::layout::Frame;

use super::inputs;
use super::wording::{runs, shortened};
use crate::{Locale, drawing};

/// The width for a row's drawings, and the most for one, in pt.
const ROOM: [f64; 2] = [270.0, 125.0];
/// The rest are counted.
const MOST_NAMED: usize = 40;
const LONGEST_NAME: usize = 30;

/// What a bar schedule says of a member.
fn is_scheduled(input: &Input) -> bool {
    let sizes = ["width", "depth", "effective_depth", "legs_y", "concrete_strength", "bar_yield", "stirrup_yield"];
    matches!(input.field, Field::Bars | Field::Stirrups) || sizes.contains(&input.key) || input.key.starts_with("cover")
}

fn has_bars(entry: &Entry) -> bool {
    entry.member.kind().inputs().iter().any(|input| matches!(input.field, Field::Bars))
}

/// The members of each row, in the order of their first.
fn alike(project: &Project) -> Vec<Vec<&Entry>> {
    let (mut rows, mut known) = (Vec::<Vec<&Entry>>::new(), HashMap::new());
    for entry in project.members.iter().filter(|entry| has_bars(entry)) {
        let given = entry.member.entries().filter(|(input, _)| is_scheduled(input));
        let built: Vec<_> = given.map(|(input, value)| value.map(|value| input.spell(value))).collect();
        let row = *known.entry((entry.member.kind(), entry.mark(), built)).or_insert(rows.len());
        rows.resize_with(rows.len().max(row + 1), Vec::new);
        rows[row].push(entry);
    }
    rows
}

/// The data, and the figures that it leaves spaces for; `None` if no member has bars.
pub(super) fn data(project: &Project, locale: Locale) -> Option<(Json, Vec<Frame>)> {
    let (rows, figures): (Vec<_>, Vec<_>) = alike(project).par_iter().map(|members| row(members, locale)).unzip();
    let title = locale.say(&text!("Bar schedule"));
    let data = json!({ "part": "schedule", "language": locale.language.code(), "title": title, "rows": rows });
    (!rows.is_empty()).then(|| (data, figures.concat()))
}

fn row(members: &[&Entry], locale: Locale) -> (Json, Vec<Frame>) {
    let (first, mut request) = (members[0], Request::default());
    request.drawings = true;
    let drawings =
        members.iter().find_map(|entry| entry.member.assess(&request).ok()).map(|assessment| assessment.drawings);
    let is_section = |drawing: &&Drawing| ![text!("Elevation"), text!("Cover")].contains(&drawing.title);
    let sections: Vec<_> = drawings.iter().flatten().filter(is_section).take(3).collect();
    let width = (ROOM[0] / sections.len().max(1) as f64).min(ROOM[1]) - 6.0;
    let (mut figures, mut spaces) = (Vec::new(), Vec::new());
    for section in &sections {
        let mut built = Drawing::clone(section);
        built.items.retain(|item| item.role != Role::Damage);
        let canvas = drawing::paint(&built, locale, [130.0, 130.0]);
        let scale = (width / canvas.size[0]).min(0.62);
        let [wide, high] = canvas.size.map(|px| px * scale);
        figures.push(canvas.frame(scale));
        spaces.push(json!({ "width": wide, "height": high, "title": (sections.len() > 1).then(|| runs(locale, &section.title)) }));
    }
    let names: Vec<_> = members.iter().take(MOST_NAMED).map(|entry| shortened(&entry.name, LONGEST_NAME)).collect();
    let more =
        members.len().checked_sub(MOST_NAMED + 1).map(|more| locale.say(&text!("and {count} more", count = more + 1)));
    let row = json!({
        "mark": shortened(first.mark().unwrap_or(&first.name), LONGEST_NAME),
        "kind": locale.say(first.member.kind().label()),
        "members": (members.len() > 1 || first.mark().is_some()).then(|| names.into_iter().chain(more).collect::<Vec<_>>().join(", ")),
        "inputs": inputs::given(&first.member, locale, is_scheduled),
        "drawings": spaces,
    });
    (row, figures)
}
