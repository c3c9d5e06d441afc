//! Test against prediction for the papers' specimens. Clicking one opens it as a member.

use eframe::egui::{Align, Id, Layout, Response, ScrollArea, Sense, TextStyle, Ui, UiBuilder};
use rc_core::{Kind, Text, text};
use rc_project::Entry;
use rc_project::evidence::{Comparison, Counting, Specimen, Study, studies};

use crate::commands::{self, Command};
use crate::jobs::Latest;
use crate::state::{Bench, View};
use crate::theme::ROW;
use crate::widgets::chart::Chart;
use crate::widgets::{cell, picker, right_cell, row_button, tile, work_mark};
use crate::words::{Words, typeset};

const LIST_WIDTH: f32 = 316.0;
const NUMBER_WIDTH: f32 = 58.0;

/// How near the pointer must be to a point to pick it.
const REACH: f32 = 10.0;

#[derive(Default)]
pub struct Evidence {
    /// The study that was picked, and the type of the member that was selected then.
    picked: Option<(&'static str, Kind)>,
    latest: Latest<&'static str, Result<Comparison, Text>>,
}

impl Evidence {
    pub fn show(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let Some(study) = bench.document.entry().and_then(|entry| self.pick(ui, entry.member.kind())) else { return };
        let cache = bench.live.cache.clone();
        self.latest.ask_in_turn(ui.ctx(), study.key, move |_| study.compare(&cache));
        match self.latest.answered().filter(|(key, _)| *key == study.key) {
            Some((_, Ok(comparison))) => {
                if let Some(entry) = show_study(ui, study, comparison).and_then(|specimen| specimen.entry.as_deref()) {
                    let caveats: Vec<_> = study.caveats.iter().map(|caveat| ui.say(caveat)).collect();
                    open(bench, entry, caveats.join("\n"));
                    commands::send(ui.ctx(), Command::Show(View::Curves));
                }
            }
            Some((_, Err(cause))) => drop(ui.fault(cause)),
            None => work_mark(ui, &self.latest),
        }
    }

    /// The picked study, until a member of another type is selected; then the first study of that type.
    fn pick(&mut self, ui: &mut Ui, kind: Kind) -> Option<&'static Study> {
        let picked = self.picked.filter(|(_, then)| *then == kind).map(|(key, _)| key);
        let shown = studies().iter().find(|study| picked.map_or(study.kind == kind, |key| study.key == key))?;
        ui.horizontal(|ui| {
            let name = ui.say(&text!("Study"));
            ui.weak(&name);
            let options = |ui: &Ui| studies().iter().map(|study| (study.key, ui.say(&study.title))).collect();
            if let Some(key) = picker(ui, &name, 300.0, (&shown.key, ui.say(&shown.title)), options) {
                self.picked = Some((key, kind));
                ui.ctx().request_repaint();
            }
        });
        Some(shown)
    }
}

/// Selects the specimen, which is added to the project, with the caveats as its notes, unless it is there already.
fn open(bench: &mut Bench, specimen: &Entry, caveats: String) {
    let document = &mut bench.document;
    let is_same = |entry: &Entry| (&entry.member, &entry.references) == (&specimen.member, &specimen.references);
    if let Some(at) = document.project().members.iter().position(|entry| is_same(entry)) {
        return document.select(at);
    }
    let mut entry = specimen.clone();
    entry.name = document.unused_name(&specimen.name);
    entry.notes = caveats;
    document.insert([entry]);
}

/// Returns the specimen that was clicked.
fn show_study<'a>(ui: &mut Ui, study: &Study, comparison: &'a Comparison) -> Option<&'a Specimen> {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        ui.title(&comparison.summary);
        small(ui, &ui.say(&study.method));
        for caveat in &study.caveats {
            small(ui, &format!("⚠ {}", ui.say(caveat)));
        }
    });
    let area = ui.available_rect_before_wrap();
    let (left, right) = area.split_left_right_at_x(area.right() - LIST_WIDTH.min(area.width() / 2.0));
    let row = list(&mut tile(ui, right, "specimens"), study, &comparison.specimens);
    let point = scatter(&mut tile(ui, left, "scatter"), comparison, row.as_ref().map(|(specimen, _)| *specimen));
    let (specimen, response) = point.or(row)?;
    response.on_hover_ui_at_pointer(|ui| describe(ui, study, specimen)).clicked().then_some(specimen)
}

fn small(ui: &mut Ui, words: &str) {
    ui.label(typeset(ui, words, TextStyle::Small, ui.visuals().text_color()));
}

/// Rings the point under the pointer, which it returns, or else that of the `row`.
fn scatter<'a>(ui: &mut Ui, comparison: &'a Comparison, row: Option<&Specimen>) -> Option<(&'a Specimen, Response)> {
    let plot = &comparison.plot;
    let mut chart = Chart::new(Id::unique(("evidence", plot.key, ui.units())), plot);
    let values = || plot.series.iter().flat_map(|series| &series.points).flatten().copied();
    chart.limits = Some([[values().fold(f64::INFINITY, f64::min), values().fold(0.0, f64::max)]; 2]);
    chart.read_out = false;
    let drawn = chart.show(ui);
    let nearest = drawn.response.hover_pos().and_then(|pointer| {
        let distance = |specimen: &Specimen| drawn.position(specimen.point()).distance(pointer);
        let near = comparison.specimens.iter().filter(|specimen| distance(specimen) <= REACH);
        near.min_by(|a, b| distance(a).total_cmp(&distance(b)))
    });
    if let Some(specimen) = nearest.or(row) {
        let stroke = (1.5, ui.visuals().strong_text_color());
        ui.painter_at(drawn.frame()).circle_stroke(drawn.position(specimen.point()), 6.5, stroke);
    }
    Some((nearest?, drawn.response))
}

/// Returns the row that is clicked, or else hovered, or else focused.
fn list<'a>(ui: &mut Ui, study: &Study, specimens: &'a [Specimen]) -> Option<(&'a Specimen, Response)> {
    let unit = study.axes[0].dimension.unit(ui.units());
    let name = match unit.symbol() {
        "" => text!("Specimen"),
        symbol => text!("Specimen [{unit}]", unit = symbol),
    };
    let heading = [name, study.axes[0].label.clone(), study.axes[1].label.clone(), text!("Ratio")];
    let (_, rect) = ui.allocate_space([ui.available_width(), ROW].into());
    let layout = Layout::left_to_right(Align::Center);
    let header = &mut ui.new_child(UiBuilder::new().max_rect(rect.shrink2([5.0, 0.0].into())).layout(layout));
    cells(header, heading.map(|words| ui.say(&words)), true);

    // Three digits in the least value, and the same decimals in all, so that they line up.
    let least = specimens.iter().flat_map(Specimen::point).fold(f64::INFINITY, f64::min);
    let decimals = (2.0 - unit.express(least).log10().floor()).clamp(0.0, 3.0) as usize;
    let mut rows = Vec::new();
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().id_salt(study.key).auto_shrink(false).show(ui, |ui| {
        for specimen in specimens {
            let is_counted = specimen.counting == Counting::Counted;
            let [measured, predicted] = specimen.point().map(|value| format!("{:.decimals$}", unit.express(value)));
            let ratio = match specimen.counting {
                Counting::Counted => format!("{:.2}", specimen.ratio()),
                Counting::RunOut => "–".to_owned(),
                _ => format!("({:.2})", specimen.ratio()),
            };
            let sense = if specimen.entry.is_some() { Sense::click() } else { Sense::hover() };
            let row = |ui: &mut Ui| cells(ui, [specimen.name.clone(), measured, predicted, ratio], !is_counted);
            let response = row_button(ui, &specimen.name, false, sense, row);
            if response.gained_focus() {
                response.scroll_to_me(None);
            }
            rows.push((specimen, response));
        }
    });
    let interest = |response: &Response| (response.clicked(), response.hovered(), response.has_focus());
    rows.into_iter().filter(|(_, row)| interest(row) != (false, false, false)).max_by_key(|(_, row)| interest(row))
}

fn cells(ui: &mut Ui, [name, numbers @ ..]: [String; 4], is_faint: bool) {
    let colour = if is_faint { ui.visuals().weak_text_color() } else { ui.visuals().text_color() };
    let show = |ui: &mut Ui, words: &str| drop(ui.label(typeset(ui, words, TextStyle::Small, colour)));
    ui.spacing_mut().item_spacing.x = 0.0;
    cell(ui, ui.available_width() - 3.0 * NUMBER_WIDTH - 6.0, |ui| show(ui, &name));
    for number in numbers {
        right_cell(ui, NUMBER_WIDTH, |ui| show(ui, &number));
    }
}

fn describe(ui: &mut Ui, study: &Study, specimen: &Specimen) {
    ui.title(&Text::verbatim(&specimen.name));
    for (axis, value) in study.axes.iter().zip(specimen.point()) {
        ui.label(format!("{}: {}", ui.say(&axis.label), axis.dimension.of(value).format(ui.units())));
    }
    if let Some(reason) = specimen.counting.reason() {
        ui.label(ui.rich(&reason));
    }
    ui.hint(&match specimen.entry {
        Some(_) => text!("Click to open it as a member."),
        None => text!("It cannot be opened: the paper prints no geometry."),
    });
}
