//! One of the member's curves for several values of an input.

use eframe::egui::{Id, Ui};
use rc_core::assessment::plot::{Plot, Style};
use rc_core::explore::assess_at;
use rc_core::{Member, Request, Text, text};

use super::{Span, in_parallel};
use crate::jobs::Latest;
use crate::state::Bench;
use crate::widgets::chart::Chart;
use crate::widgets::{picker, work_mark};
use crate::words::Words;

const MEMBERS: usize = 5;

#[derive(Default)]
pub(super) struct Family {
    chosen: Option<&'static str>,
    /// A family for each of the member's plots.
    latest: Latest<(Member, Span), Vec<Plot>>,
}

impl Family {
    pub fn show(&mut self, ui: &mut Ui, bench: &Bench, member: Member, span: Span) {
        let request = Request::plots().cached(&bench.live.cache);
        self.latest.ask(ui.ctx(), (member, span), move |(member, span), watch| {
            let plots_at = |&x: &f64| Some((x, assess_at(member, &[(span.variable, x)], &request).ok()?.plots));
            families(
                span,
                &in_parallel(&span.stations(MEMBERS), watch, plots_at).into_iter().flatten().collect::<Vec<_>>(),
            )
        });
        let Some((_, families)) = self.latest.answered() else { return work_mark(ui, &self.latest) };
        let Some(plot) = families.iter().find(|plot| Some(plot.key) == self.chosen).or(families.first()) else {
            ui.hint(&text!("The member is impossible all through this range."));
            return;
        };
        let choose = |ui: &mut Ui| {
            let options = |ui: &Ui| families.iter().map(|plot| (plot.key, ui.say(&plot.title))).collect();
            let name = ui.say(&text!("Choose the curve"));
            if let Some(key) = picker(ui, &name, 150.0, (&plot.key, name.clone()), options) {
                self.chosen = Some(key);
            }
        };
        let mut chart = Chart::new(Id::unique(("family", plot.key, bench.settings.units())), plot);
        (chart.hold_axes, chart.stale) = (bench.is_dragging, self.latest.noticeable_progress());
        chart.show_with(ui, choose, |_, _| {});
    }
}

fn families(span: &Span, members: &[(f64, Vec<Plot>)]) -> Vec<Plot> {
    let family = |pattern: &Plot| {
        let main = pattern.series.first().filter(|series| series.style != Style::Bars)?;
        let title = text!("{plot}, by {input}", plot = &pattern.title, input = &span.variable.label);
        let mut family = Plot::new(pattern.key, title, pattern.x.clone(), pattern.y.clone());
        family.caption =
            Some(text!("The curve is: {curve}. A diamond is that member's own state.", curve = &main.label));
        for (colour, (value, plots)) in members.iter().enumerate() {
            let label: Text = text!("{value}", value = span.variable.scale.dimension.of(*value));
            let all = plots.iter().filter(|plot| plot.key == pattern.key).flat_map(|plot| &plot.series);
            for series in all.filter(|series| series.label == main.label || series.style == Style::Marker) {
                family.add(label.clone(), series.style, colour, series.points.iter().copied());
            }
        }
        Some(family)
    };
    members
        .iter()
        .map(|(_, plots)| plots)
        .max_by_key(|plots| plots.len())
        .into_iter()
        .flatten()
        .filter_map(family)
        .collect()
}
