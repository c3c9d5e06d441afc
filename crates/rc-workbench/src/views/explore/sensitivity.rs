//! A ranked chart of how one result responds to each input.

use eframe::egui::{Align, Align2, Layout, Rect, ScrollArea, Sense, TextStyle, Ui, vec2};
use rc_core::assessment::plot::{Axis, Plot, Style};
use rc_core::assessment::show_utilisation;
use rc_core::explore::{Influence, Measure, influence};
use rc_core::units::Dimension;
use rc_core::{Kind, Member, Request, Text, text};

use super::{in_parallel, is_drawable, measure_picker, resolve_measure};
use crate::jobs::Latest;
use crate::state::Bench;
use crate::theme::{ROW, series_colour};
use crate::widgets::chart::{export_button, legend_entry};
use crate::widgets::{card, right_cell, work_mark};
use crate::words::Words;

/// A change smaller than this share is rounding, not influence.
const NEGLIGIBLE: f64 = 1e-6;
const COLOURS: [usize; 2] = [0, 4];

#[derive(Default)]
pub struct Sensitivity {
    measure: Measure,
    latest: Latest<(Member, Measure), Option<Ranking>>,
}

struct Ranking {
    base: f64,
    /// The strongest first.
    influences: Vec<Influence>,
    /// The names of the inputs that change nothing.
    idle: Vec<Text>,
}

fn sides() -> [Text; 2] {
    [text!("Input −10 % (a count −1)"), text!("Input +10 % (a count +1)")]
}

impl Sensitivity {
    pub fn show(&mut self, ui: &mut Ui, bench: &Bench) {
        let Some(member) = bench.document.entry().map(|entry| &entry.member) else { return };
        let measure = resolve_measure(self.measure, member.kind(), bench);
        let request = Request::default().cached(&bench.live.cache);
        self.latest.ask(ui.ctx(), (member.clone(), measure), move |(member, measure), watch| {
            let base = measure
                .of(&member.assess(&request).ok()?)
                .filter(|base| *base != 0.0 && is_drawable(*measure, *base))?;
            let variables: Vec<_> = member.kind().variables().iter().collect();
            let all = in_parallel(&variables, watch, |variable| {
                let mut found = influence(member, variable, *measure, &request)?;
                found.responses =
                    found.responses.map(|response| response.filter(|value| is_drawable(*measure, *value)));
                Some(found)
            });
            let (mut influences, idle): (Vec<_>, Vec<_>) =
                all.into_iter().flatten().partition(|one| one.swing(base) > NEGLIGIBLE * base.abs());
            influences.sort_by(|a, b| b.swing(base).total_cmp(&a.swing(base)));
            Some(Ranking { base, influences, idle: idle.iter().map(|one| one.variable.label.clone()).collect() })
        });
        ui.horizontal(|ui| {
            measure_picker(ui, &mut self.measure, measure, member.kind());
            work_mark(ui, &self.latest);
        });
        match self.latest.answered() {
            Some(((member, measure), Some(ranking))) => {
                drop(card(ui).show(ui, |ui| ranking.show(ui, *measure, member.kind())))
            }
            Some(_) => drop(
                ui.weak(ui.say(&text!("This result is zero or unbounded, or does not apply to the member as it is."))),
            ),
            None => {}
        }
    }
}

impl Ranking {
    fn change(&self, response: f64) -> f64 {
        (response - self.base) / self.base.abs()
    }

    fn show(&self, ui: &mut Ui, measure: Measure, kind: Kind) {
        let (label, dimension) = measure.describe(kind);
        let value = match measure {
            Measure::Utilisation => show_utilisation(self.base),
            _ => dimension.of(self.base).format(ui.units()),
        };
        let title = text!("Change in {result}, now {value}", result = label, value = value);
        ui.horizontal(|ui| {
            ui.title(&title);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                export_button(ui, &self.plot(title.clone()));
                for (side, colour) in sides().iter().zip(COLOURS).rev() {
                    legend_entry(ui, &ui.say(side), Some(Style::Bars), series_colour(ui, colour));
                }
            });
        });
        let widest = self.influences.first().map_or(1.0, |first| first.swing(self.base) / self.base.abs());
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            for (row, influence) in self.influences.iter().enumerate() {
                if row % 2 == 0 {
                    let stripe = Rect::from_min_size(ui.cursor().min, vec2(ui.available_width(), ROW + 2.0))
                        .expand2(vec2(0.0, 2.0));
                    ui.painter().rect_filled(stripe, 3.0, ui.visuals().faint_bg_color.gamma_multiply(0.6));
                }
                ui.horizontal(|ui| {
                    right_cell(ui, 170.0, |ui| ui.label(ui.rich(&influence.variable.label)));
                    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW + 2.0), Sense::hover());
                    self.bars(ui, rect, influence, widest);
                });
            }
            if !self.idle.is_empty() {
                let idle: Vec<_> = self.idle.iter().map(|label| ui.say(label)).collect();
                ui.add_space(6.0);
                ui.hint(&text!("No effect within 10 %: {inputs}", inputs = idle.join(", ")));
            }
        });
    }

    fn bars(&self, ui: &Ui, rect: Rect, influence: &Influence, widest: f64) {
        let (painter, centre) = (ui.painter(), rect.center().x);
        let (upper, lower) = rect.split_top_bottom_at_fraction(0.5);
        for ((lane, response), colour) in [upper, lower].into_iter().zip(influence.responses).zip(COLOURS) {
            let change = response.map(|response| self.change(response));
            let end = centre + (change.unwrap_or(0.0) / widest) as f32 * (rect.width() / 2.0 - 60.0);
            painter.rect_filled(
                lane.shrink(0.5).with_min_x(end.min(centre)).with_max_x(end.max(centre)),
                1.0,
                series_colour(ui, colour),
            );
            let words =
                change.map_or_else(|| ui.say(&text!("no result")), |change| format!("{:+.1} %", 100.0 * change));
            let (anchor, gap) = if end < centre { (Align2::RIGHT_CENTER, -4.0) } else { (Align2::LEFT_CENTER, 4.0) };
            let at = eframe::egui::pos2(end + gap, lane.center().y);
            painter.text(at, anchor, words, TextStyle::Small.resolve(ui.style()), ui.visuals().weak_text_color());
        }
        painter.vline(centre, rect.y_range().expand(2.0), (1.0, ui.visuals().weak_text_color()));
    }

    /// The same ranking for export, with the strongest at the top.
    fn plot(&self, title: Text) -> Plot {
        let names = self.influences.iter().rev().map(|influence| influence.variable.label.clone()).collect();
        let axes = (Axis::linear(text!("Change"), Dimension::Percent), Axis::categories(text!("Input"), names));
        let mut plot = Plot::new("sensitivity", title, axes.0, axes.1);
        for (side, label) in sides().into_iter().enumerate() {
            let rows = self.influences.iter().rev().enumerate();
            plot.add(
                label,
                Style::Points,
                COLOURS[side],
                rows.filter_map(|(row, one)| Some([self.change(one.responses[side]?), row as f64])),
            );
        }
        plot
    }
}
