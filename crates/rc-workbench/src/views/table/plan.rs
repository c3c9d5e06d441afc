//! One storey from above, with each member in the colour of its verdict, the stronger the more it is used.

use eframe::egui::{Align2, Pos2, Rect, Role, Sense, Stroke, TextStyle, Ui, Vec2, WidgetInfo, pos2, vec2};
use rc_core::assessment::show_utilisation;
use rc_core::{Verdict, text};

use crate::commands::{self, Command};
use crate::state::{Bench, View};
use crate::theme::{verdict_colour, verdict_sign};
use crate::widgets::verdict_text;
use crate::words::Words;

/// How near the pointer must be to a member, in points.
const REACH: f32 = 9.0;

#[derive(Default)]
pub struct Plan {
    /// From the lowest up, each with the places of its members.
    storeys: Vec<(String, Vec<usize>)>,
    listed_for: Option<u64>,
    /// Of each storey, and the state for which they were found.
    worst: Vec<Option<Verdict>>,
    judged_for: Option<[u64; 3]>,
    shown: usize,
    /// The selection whose storey was last turned to.
    followed: Option<u64>,
}

impl Plan {
    pub fn refresh(&mut self, bench: &Bench) {
        let document = &bench.document;
        if !bench.is_dragging && self.listed_for.replace(document.revision()) != Some(document.revision()) {
            let members = document.project().members.iter().enumerate();
            let mut sites: Vec<_> = members.filter_map(|(at, entry)| Some((at, entry.site.as_ref()?))).collect();
            sites.sort_by(|a, b| a.1.level.total_cmp(&b.1.level).then_with(|| a.1.storey.cmp(&b.1.storey)));
            let storeys = sites.chunk_by(|a, b| a.1.storey == b.1.storey);
            self.storeys =
                storeys.map(|alike| (alike[0].1.storey.clone(), alike.iter().map(|site| site.0).collect())).collect();
        }
        let state = [document.revision(), bench.verdicts.generation(), bench.refusals.generation()];
        if !bench.is_dragging && self.judged_for.replace(state) != Some(state) {
            let worst = |members: &[usize]| members.iter().filter_map(|at| Some(bench.summary(*at)?.verdict)).max();
            self.worst = self.storeys.iter().map(|storey| worst(&storey.1)).collect();
        }
        if !bench.is_dragging && self.followed.replace(document.subject()) != Some(document.subject()) {
            let own = self.storeys.iter().position(|storey| storey.1.contains(&document.selected()));
            self.shown = own.unwrap_or(self.shown);
        }
        self.shown = self.shown.min(self.storeys.len().saturating_sub(1));
    }

    pub fn is_empty(&self) -> bool {
        self.storeys.is_empty()
    }

    pub fn show(&mut self, ui: &mut Ui, bench: &Bench) {
        ui.horizontal_wrapped(|ui| {
            ui.hint(&text!("Plan of"));
            for (at, ((name, _), worst)) in self.storeys.iter().zip(&self.worst).enumerate() {
                let label = eframe::egui::RichText::new(format!("{} {name}", worst.map_or("·", verdict_sign)));
                ui.selectable_value(
                    &mut self.shown,
                    at,
                    label.color(worst.map_or(ui.visuals().text_color(), |it| verdict_colour(ui, it))),
                );
            }
        });
        ui.hint(&text!(
            "The colour is the verdict, and the fainter it is, the lower the utilisation. Click a member to select it."
        ));
        let (response, painter) = ui.allocate_painter(ui.available_size().max(Vec2::splat(60.0)), Sense::click());
        let name = ui.say(&text!("Plan of"));
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, &name));
        let members = self.storeys.get(self.shown).map_or(&[][..], |storey| &storey.1);
        let line = |at: &usize| {
            let site = bench.document.project().members.get(*at)?.site.as_ref()?;
            Some((*at, site.plan.map(|[x, y]| pos2(x as f32, -y as f32))))
        };
        let mut lines: Vec<_> = members.iter().filter_map(line).collect();
        let bounds = lines.iter().fold(Rect::NOTHING, |bounds, (_, [a, b])| bounds.union(Rect::from_two_pos(*a, *b)));
        let scale = ((response.rect.size() - vec2(40.0, 28.0)) / bounds.size().max(Vec2::splat(1.0))).min_elem();
        for (_, ends) in &mut lines {
            *ends = ends.map(|point| response.rect.center() + (point - bounds.center()) * scale);
        }
        // Columns come last, over the ends of their beams.
        lines.sort_by_key(|(_, [a, b])| a.distance(*b) < 1.0);
        let reach = |pointer: Pos2, [a, b]: [Pos2; 2]| {
            let along = ((pointer - a).dot(b - a) / (b - a).length_sq().max(1.0)).clamp(0.0, 1.0);
            pointer.distance(a.lerp(b, along)) - if a.distance(b) < 1.0 { 5.0 } else { 0.0 }
        };
        let near = response.hover_pos().and_then(|pointer| {
            let reaches =
                lines.iter().map(|(at, ends)| (*at, reach(pointer, *ends))).filter(|(_, reach)| *reach < REACH);
            reaches.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(at, _)| at)
        });
        for (at, [a, b]) in lines {
            let summary = bench.summary(at);
            let used = summary.as_ref().and_then(|it| it.utilisation);
            let colour = summary.map_or(ui.visuals().weak_text_color(), |it| verdict_colour(ui, it.verdict));
            let colour =
                ui.visuals().panel_fill.lerp_to_gamma(colour, 0.2 + 0.8 * used.unwrap_or(1.0).min(1.0).powi(2) as f32);
            let draw = |width: f32, colour| match a.distance(b) < 1.0 {
                true => painter.rect_filled(Rect::from_center_size(a, Vec2::splat(width + 6.0)), 1.0, colour),
                false => painter.line_segment([a, b], Stroke::new(width, colour)),
            };
            if at == bench.document.selected() || near == Some(at) {
                draw(8.0, ui.visuals().strong_text_color());
            }
            draw(4.0, colour);
            if let Some(used) = used.filter(|_| a.distance(b) > 56.0) {
                let (anchor, aside) = if (b - a).x.abs() > (b - a).y.abs() {
                    (Align2::CENTER_BOTTOM, vec2(0.0, -3.0))
                } else {
                    (Align2::LEFT_CENTER, vec2(5.0, 0.0))
                };
                painter.text(
                    a.lerp(b, 0.5) + aside,
                    anchor,
                    show_utilisation(used),
                    TextStyle::Small.resolve(ui.style()),
                    ui.visuals().text_color(),
                );
            }
        }
        let Some(at) = near else { return };
        if response.clicked() {
            commands::send(ui.ctx(), Command::Select(at));
        }
        if response.double_clicked() {
            commands::send(ui.ctx(), Command::Show(View::Curves));
        }
        response.on_hover_ui_at_pointer(|ui| {
            ui.strong(&bench.document.project().members[at].name);
            if let Some(summary) = bench.summary(at) {
                ui.horizontal(|ui| {
                    (
                        ui.label(verdict_text(ui, summary.verdict)),
                        summary.utilisation.map(|it| ui.label(show_utilisation(it))),
                    )
                });
                summary.reason.as_ref().map(|reason| ui.hint(reason));
            }
        });
    }
}
