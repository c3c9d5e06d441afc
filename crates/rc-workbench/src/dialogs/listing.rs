//! The long lists of a preview, on tabs. They are worded off the UI thread, and only the rows in sight are drawn.

use std::collections::HashSet;

use eframe::egui::{Button, Label, RichText, ScrollArea, Sense, Ui};
use rc_core::{Text, Value, text};
use rc_project::building::{Finding, Update};
use rc_report::Locale;

use crate::theme::ROW;
use crate::widgets::{card, cell, row_button};
use crate::words::Words;

/// The height of a [`row_button`], which every row has.
const LINE: f32 = ROW + 2.0;
/// A list of findings with more members than this starts folded, so that every finding is in sight.
const MOST_UNFOLDED: usize = 12;

pub struct Page {
    title: Text,
    count: Option<usize>,
    is_warning: bool,
    /// Each with its share of the width.
    columns: Vec<(Text, f32)>,
    groups: Vec<Group>,
}

struct Group {
    heading: Option<String>,
    rows: Vec<Row>,
}

struct Row {
    cells: Vec<String>,
    /// The member that a click opens.
    place: Option<usize>,
}

impl Page {
    pub fn table(title: Text, columns: Vec<(Text, f32)>, rows: impl Iterator<Item = Vec<String>>) -> Self {
        let rows: Vec<_> = rows.map(|cells| Row { cells, place: None }).collect();
        Self { title, count: Some(rows.len()), is_warning: false, columns, groups: vec![Group { heading: None, rows }] }
    }

    pub fn findings(title: Text, findings: &[Finding], locale: Locale) -> Self {
        let group = |finding: &Finding| Group {
            heading: Some(locale.say(&finding.text)),
            rows: finding.members.iter().map(|name| Row { cells: vec![name.clone()], place: None }).collect(),
        };
        let members: HashSet<_> = findings.iter().flat_map(|finding| &finding.members).collect();
        let groups = findings.iter().map(group).collect();
        Self { title, count: Some(members.len()), is_warning: false, columns: Vec::new(), groups }
    }

    /// What importing again does to the members that are there already.
    pub fn changes(update: &Update, locale: Locale) -> Self {
        let rows = update.changes.iter().map(|change| {
            let spell = |value: &Option<Value>| {
                value
                    .as_ref()
                    .map_or("–".to_owned(), |value| locale.say(&change.input.describe_in(value, locale.units)))
            };
            let name = update.project.members[change.place].name.clone();
            vec![name, locale.say(&change.input.label), spell(&change.before), spell(&change.after)]
        });
        let columns =
            vec![(text!("Member"), 0.22), (text!("Input"), 0.38), (text!("Before"), 0.2), (text!("After"), 0.2)];
        Self::table(text!("Changes"), columns, rows)
    }

    /// Its tab is marked unless it is empty.
    pub fn warning(self) -> Self {
        Self { is_warning: self.count != Some(0), ..self }
    }

    pub fn uncounted(self) -> Self {
        Self { count: None, ..self }
    }

    /// A click on a name opens the member at its place.
    pub fn opening(mut self, place_of: impl Fn(&str) -> Option<usize>) -> Self {
        for row in self.groups.iter_mut().flat_map(|group| &mut group.rows) {
            row.place = row.cells.first().and_then(|name| place_of(name));
        }
        self
    }

    fn cells(&self, ui: &mut Ui, cells: impl Iterator<Item = RichText>) {
        let width = ui.available_width();
        ui.allocate_ui([width, LINE].into(), |ui| {
            ui.horizontal(|ui| {
                ui.set_height(LINE);
                ui.spacing_mut().item_spacing.x = 0.0;
                if self.columns.is_empty() {
                    ui.add_space(22.0);
                }
                for (at, words) in cells.enumerate() {
                    let share = self.columns.get(at).map_or(0.9, |(_, share)| *share);
                    cell(ui, share * width - 7.0, |ui| ui.label(words));
                    ui.add_space(6.0);
                }
            })
        });
    }
}

/// How many members an import adds, changes and leaves as they are.
pub fn tally(update: &Update) -> Text {
    let (added, changed) = (update.added, update.changed());
    let same = update.places.len().saturating_sub(added + changed);
    text!("New members: {added}. Changed: {changed}. Unchanged: {same}.", added = added, changed = changed, same = same)
}

#[derive(Default)]
pub struct Listing {
    tab: usize,
    /// The groups that were folded or unfolded, by tab and heading.
    turned: HashSet<(usize, String)>,
}

impl Listing {
    /// Returns the place of the member that was clicked.
    pub fn show(&mut self, ui: &mut Ui, pages: &[Page], height: f32) -> Option<usize> {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            for (at, page) in pages.iter().enumerate() {
                let count = page.count.map_or_else(String::new, |count| format!(" ({count})"));
                let words = match page.is_warning {
                    true => {
                        RichText::new(format!("⚠ {}{count}", ui.say(&page.title))).color(ui.visuals().warn_fg_color)
                    }
                    false => RichText::new(format!("{}{count}", ui.say(&page.title))),
                };
                if ui.add(Button::selectable(at == self.tab, words)).clicked() {
                    self.tab = at;
                }
            }
        });
        self.tab = self.tab.min(pages.len().saturating_sub(1));
        let page = pages.get(self.tab)?;
        let inside = card(ui).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.set_width(ui.available_width());
            ui.set_height(height);
            let count: usize = page.groups.iter().map(|group| group.rows.len()).sum();
            if count == 0 {
                ui.weak(ui.say(&text!("There are none.")));
                return None;
            }
            if page.columns.is_empty() {
                return self.rows(ui, page, count <= MOST_UNFOLDED, height);
            }
            let headings: Vec<_> = page.columns.iter().map(|(heading, _)| ui.say(heading)).collect();
            page.cells(ui, headings.into_iter().map(|heading| RichText::new(heading).small().weak()));
            self.rows(ui, page, true, height - LINE)
        });
        inside.inner
    }

    fn rows(&mut self, ui: &mut Ui, page: &Page, starts_unfolded: bool, height: f32) -> Option<usize> {
        let is_unfolded = |group: &Group| {
            group.heading.as_ref().is_none_or(|it| starts_unfolded != self.turned.contains(&(self.tab, it.clone())))
        };
        let groups: Vec<_> =
            page.groups.iter().map(|it| (it, if is_unfolded(it) { &it.rows[..] } else { &[] })).collect();
        let count = groups.iter().map(|(group, rows)| usize::from(group.heading.is_some()) + rows.len()).sum();
        let mut clicked = None;
        let area = ScrollArea::vertical().id_salt(("listing", self.tab)).max_height(height).auto_shrink(false);
        area.show_rows(ui, LINE, count, |ui, in_sight| {
            let mut next = 0;
            for (group, rows) in groups {
                if let Some(heading) = &group.heading {
                    if in_sight.contains(&next) && heading_row(ui, heading, group, !rows.is_empty()) {
                        let key = (self.tab, heading.clone());
                        if !self.turned.remove(&key) {
                            self.turned.insert(key);
                        }
                    }
                    next += 1;
                }
                for row in rows.iter().take(in_sight.end.saturating_sub(next)).skip(in_sight.start.saturating_sub(next))
                {
                    match (row.place, row.cells.first()) {
                        (Some(place), Some(name)) => clicked = link_row(ui, name).then_some(place).or(clicked),
                        _ => page.cells(ui, row.cells.iter().map(RichText::new)),
                    }
                }
                next += rows.len();
            }
        });
        clicked
    }
}

fn heading_row(ui: &mut Ui, heading: &str, group: &Group, is_unfolded: bool) -> bool {
    let words = format!("{} {heading}", if is_unfolded { "▼" } else { "▶" });
    let row = row_button(ui, heading, false, Sense::click(), |ui| {
        cell(ui, ui.available_width() - 50.0, |ui| ui.add(Label::new(words).show_tooltip_when_elided(false)));
        crate::widgets::right_cell(ui, 42.0, |ui| ui.weak(group.rows.len().to_string()));
    });
    row.on_hover_text(heading).clicked()
}

fn link_row(ui: &mut Ui, name: &str) -> bool {
    let words = RichText::new(name).color(ui.visuals().hyperlink_color);
    let label = ui.say(&text!("Open {name}", name = name));
    let contents = |ui: &mut Ui| {
        ui.add_space(17.0);
        ui.add(Label::new(words).truncate());
    };
    row_button(ui, &label, false, Sense::click(), contents).clicked()
}
