//! The member's plots, in a grid or one alone. A title opens the list from which another takes its place.

use std::cell::Cell;

use eframe::egui::containers::menu::MenuButton;
use eframe::egui::{Button, Id, Rect, TextStyle, TextWrapMode, Ui, UiBuilder, vec2};
use rc_core::assessment::plot::{Plot, Probe};
use rc_core::text;

use crate::state::{Bench, Snapshot};
use crate::theme::ROW;
use crate::widgets::chart::Chart;
use crate::widgets::entry::{Drag, number_box};
use crate::widgets::{scroll_area_for, tile};
use crate::words::{Words, append, typeset};

const GAP: f32 = 6.0;
const SMALLEST: [f32; 2] = [320.0, 205.0];
/// How much of the next row shows, so that the reader knows that there is more below.
const PEEK: f32 = 28.0;

#[derive(Default)]
pub struct Curves {
    enlarged: Option<&'static str>,
}

impl Curves {
    pub fn show(&mut self, ui: &mut Ui, bench: &mut Bench) {
        self.show_some(ui, bench, "curves", &|_| true);
    }

    /// The plots whose keys are `wanted`, in the order that is remembered for this `grid`.
    pub fn show_some(&mut self, ui: &mut Ui, bench: &mut Bench, grid: &str, wanted: &dyn Fn(&str) -> bool) {
        let Some(snapshot) = bench.live.last_possible().cloned() else { return };
        let kind = snapshot.entry.member.kind();
        let grid = format!("{grid} {}", kind.key());
        let mut all: Vec<&Plot> = snapshot.assessment.plots.iter().filter(|plot| wanted(plot.key)).collect();
        if let Some(order) = bench.settings.plot_orders.get(&grid) {
            all.sort_by_key(|plot| order.iter().position(|key| key == plot.key).unwrap_or(order.len()));
        }
        let enlarged = all.iter().find(|plot| Some(plot.key) == self.enlarged).copied();
        let plots = enlarged.map_or_else(|| all.clone(), |plot| vec![plot]);
        let room = ui.available_size();
        let across =
            ((room.x / SMALLEST[0]) as usize).clamp(1, if room.x > 1500.0 { 3 } else { 2 }).min(plots.len().max(1));
        let rows = plots.len().div_ceil(across).max(1);
        let in_sight = ((room.y / SMALLEST[1]) as usize).clamp(1, if room.y > 1000.0 { 3 } else { 2 }).min(rows);
        let height = (room.y - if rows > in_sight { PEEK } else { 0.0 } + GAP) / in_sight as f32 - GAP;

        scroll_area_for(ui, (bench.document.opening(), kind)).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = GAP;
            for row in plots.chunks(across) {
                let (_, line) = ui.allocate_space(vec2(ui.available_width(), height));
                if bench.plot_to_reveal.take_if(|key| row.iter().any(|plot| plot.key == *key)).is_some() {
                    ui.scroll_to_rect(line, Some(eframe::egui::Align::TOP));
                }
                let size = vec2((line.width() + GAP) / row.len() as f32 - GAP, height);
                for (at, plot) in row.iter().enumerate().filter(|_| ui.is_rect_visible(line)).collect::<Vec<_>>() {
                    let rect = Rect::from_min_size(line.min + vec2((size.x + GAP) * at as f32, 0.0), size);
                    match self.tile(&mut tile(ui, rect, plot.key), bench, plot, &all, plots.len() == 1) {
                        Some(picked) if enlarged.is_some() => self.enlarged = Some(picked),
                        Some(picked) => {
                            swap(bench.settings.plot_orders.entry(grid.clone()).or_default(), &all, [plot.key, picked])
                        }
                        None => {}
                    }
                }
            }
        });
    }

    /// Returns the key of the one of `all` that was picked to take its place.
    fn tile(
        &mut self,
        ui: &mut Ui,
        bench: &mut Bench,
        plot: &Plot,
        all: &[&Plot],
        is_alone: bool,
    ) -> Option<&'static str> {
        // The curves of the last possible state stay as a faint trace: they are not this member's.
        if bench.live.assessment().is_none() {
            ui.multiply_opacity(0.3);
            ui.disable();
        }
        let mut area = ui.max_rect();
        // Of the row that peeks in, only the titles are in sight.
        if !ui.is_rect_visible(area.with_min_y(area.top() + PEEK)) {
            ui.title(&plot.title);
            return None;
        }
        let mut footer = |ui: &mut Ui, height: f32| {
            let strip = area.with_min_y(area.bottom() - height);
            area.max.y = strip.top() - 2.0;
            ui.new_child(UiBuilder::new().max_rect(strip))
        };
        if let Some(caption) = plot.caption.as_ref().filter(|_| is_alone) {
            footer(ui, 34.0).hint(caption);
        }
        if let Some(picked) = plot.probe.as_ref().and_then(|probe| probe_slider(&mut footer(ui, ROW), probe)) {
            bench.live.probe = Some(picked);
            ui.ctx().request_repaint();
        }

        let (live, picked) = (&bench.live, Cell::new(None));
        let heading = |ui: &mut Ui| picked.set(plot_menu(ui, plot, all));
        let mut chart =
            Chart::new(Id::unique(("curve", plot.key, bench.document.subject(), bench.settings.units())), plot);
        chart.ghost = counterpart(live.ghost(), plot);
        chart.pinned = counterpart(bench.document.entry().and_then(|entry| live.pinned_for(entry)), plot);
        chart.heading = Some(&heading);
        chart.hold_axes = bench.is_dragging;
        chart.stale = (live.is_stale() && !live.is_estimate()).then_some(0.0);
        let enlarge = |ui: &mut Ui| {
            let (sign, name) = if is_alone {
                ("✕", text!("Show all plots"))
            } else {
                ("↗", text!("Enlarge {plot}", plot = &plot.title))
            };
            let name = ui.say(&name);
            if ui.add(Button::new(sign).frame_when_inactive(false)).accessible_name(&name).on_hover_text(name).clicked()
            {
                self.enlarged = (!is_alone).then_some(plot.key);
            }
        };
        chart.show_with(&mut ui.new_child(UiBuilder::new().max_rect(area)), enlarge, |_, _| {});
        picked.get()
    }
}

/// The plot's title, which opens a list of them all.
fn plot_menu(ui: &mut Ui, shown: &Plot, all: &[&Plot]) -> Option<&'static str> {
    let mut title = typeset(ui, &ui.say(&shown.title), TextStyle::Body, ui.visuals().strong_text_color());
    append(&mut title, " ▾", &TextStyle::Body.resolve(ui.style()), ui.visuals().hyperlink_color);
    ui.spacing_mut().button_padding.x = 2.0;
    let (button, picked) = MenuButton::from_button(Button::new(title).frame_when_inactive(false)).ui(ui, |ui| {
        ui.style_mut().wrap_mode = Some(TextWrapMode::Extend);
        let clicked =
            all.iter().filter(|plot| ui.selectable_label(plot.key == shown.key, ui.rich(&plot.title)).clicked());
        clicked.fold(None, |_, plot| Some(plot.key))
    });
    button.accessible_name(ui.say(&text!("Show another plot in place of {plot}", plot = &shown.title)));
    picked?.inner
}

/// Two plots change places. The `order` keeps the places of plots that this member lacks.
fn swap(order: &mut Vec<String>, all: &[&Plot], keys: [&str; 2]) {
    for plot in all {
        if order.iter().all(|key| key != plot.key) {
            order.push(plot.key.to_owned());
        }
    }
    if let [Some(a), Some(b)] = keys.map(|key| order.iter().position(|other| other == key)) {
        order.swap(a, b);
    }
}

fn counterpart<'a>(snapshot: Option<&'a Snapshot>, plot: &Plot) -> Option<&'a Plot> {
    snapshot?.assessment.plots.iter().find(|other| other.key == plot.key)
}

fn probe_slider(ui: &mut Ui, probe: &Probe) -> Option<f64> {
    let row = ui.horizontal(|ui| {
        let name = ui.say(&probe.label);
        ui.hint(&probe.label);
        let (dimension, width) = (probe.dimension, ui.available_width() - 110.0);
        let (_, moved) = Drag { name: &name, dimension, range: probe.range.clone(), logarithmic: false, width }
            .show(ui, Some(probe.value));
        let typed = number_box(ui, ui.scope_id().with("probe"), &name, 64.0, probe.value, dimension).value;
        ui.hint(&rc_core::Text::verbatim(dimension.unit(ui.units()).symbol()));
        moved.or(typed)
    });
    row.inner
}
