//! The member's plots, in a grid or one alone.

use eframe::egui::{Button, Id, Rect, Ui, UiBuilder, vec2};
use rc_core::assessment::plot::{Plot, Probe};
use rc_core::text;

use crate::state::{Bench, Snapshot};
use crate::theme::ROW;
use crate::widgets::chart::Chart;
use crate::widgets::entry::{Drag, number_box};
use crate::widgets::{scroll_area_for, tile};
use crate::words::Words;

const GAP: f32 = 6.0;
const SMALLEST: [f32; 2] = [320.0, 205.0];
/// How much of the next row shows, so that the reader knows that there is more below.
const PEEK: f32 = 26.0;

#[derive(Default)]
pub struct Curves {
    enlarged: Option<&'static str>,
}

impl Curves {
    pub fn show(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let Some(snapshot) = bench.live.last_possible().cloned() else { return };
        let all = &snapshot.assessment.plots;
        let plots: Vec<&Plot> = match all.iter().find(|plot| Some(plot.key) == self.enlarged) {
            Some(plot) => vec![plot],
            None => all.iter().collect(),
        };
        let room = ui.available_size();
        let across =
            ((room.x / SMALLEST[0]) as usize).clamp(1, if room.x > 1500.0 { 3 } else { 2 }).min(plots.len().max(1));
        let rows = plots.len().div_ceil(across).max(1);
        let in_sight = ((room.y / SMALLEST[1]) as usize).clamp(1, if room.y > 1000.0 { 3 } else { 2 }).min(rows);
        let height = (room.y - if rows > in_sight { PEEK } else { 0.0 } + GAP) / in_sight as f32 - GAP;

        let kind = snapshot.entry.member.kind();
        scroll_area_for(ui, (bench.document.opening(), kind)).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = GAP;
            for row in plots.chunks(across) {
                let (_, line) = ui.allocate_space(vec2(ui.available_width(), height));
                if bench.plot_to_reveal.take_if(|key| row.iter().any(|plot| plot.key == *key)).is_some() {
                    ui.scroll_to_rect(line, Some(eframe::egui::Align::TOP));
                }
                let size = vec2((line.width() + GAP) / across as f32 - GAP, height);
                for (at, plot) in row.iter().enumerate().filter(|_| ui.is_rect_visible(line)).collect::<Vec<_>>() {
                    let rect = Rect::from_min_size(line.min + vec2((size.x + GAP) * at as f32, 0.0), size);
                    self.tile(&mut tile(ui, rect, plot.key), bench, plot, plots.len() == 1);
                }
            }
        });
    }

    fn tile(&mut self, ui: &mut Ui, bench: &mut Bench, plot: &Plot, is_alone: bool) {
        // The curves of the last possible state stay as a faint trace: they are not this member's.
        if bench.live.assessment().is_none() {
            ui.multiply_opacity(0.3);
            ui.disable();
        }
        let mut area = ui.max_rect();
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

        let live = &bench.live;
        let mut chart =
            Chart::new(Id::unique(("curve", plot.key, bench.document.subject(), bench.settings.units())), plot);
        chart.ghost = counterpart(live.ghost(), plot);
        chart.pinned = counterpart(bench.document.entry().and_then(|entry| live.pinned_for(entry)), plot);
        chart.hold_axes = bench.is_dragging;
        chart.stale = live.is_stale().then_some(0.0);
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
