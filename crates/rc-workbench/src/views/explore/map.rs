//! Utilisation over two inputs, with the pass boundary and the check that governs. Clicking a point adopts it.

use eframe::egui::{Color32, ColorImage, Context, Id, Sense, TextureHandle, TextureOptions, Ui, vec2};
use egui_plot::{PlotImage, PlotPoint};
use rc_core::assessment::plot::{Plot, Style};
use rc_core::assessment::show_utilisation;
use rc_core::explore::{assess_at, varied};
use rc_core::units::UnitSystem;
use rc_core::{Cache, Member, Request, Verdict, text};
use rc_report::plot::Ruler;

use super::boundary::contour;
use super::regions::{self, Sign};
use super::{Span, SpanChoice, apart_from, in_parallel};
use crate::jobs::{Latest, Watch};
use crate::state::{Bench, Summary};
use crate::widgets::chart::{Chart, legend_entry};
use crate::widgets::entry::with_whole_spacing;
use crate::widgets::{tile, verdict_text, work_mark};
use crate::words::Words;

const SIDE: usize = 100;
const COARSE_SIDE: usize = 12;
const IMPOSSIBLE: Color32 = Color32::from_gray(150);
/// The verdicts' own hues. The green leans to blue, so that colour-blind readers can tell it from the red.
const GREEN: [Color32; 2] = [Color32::from_rgb(214, 240, 230), Color32::from_rgb(84, 186, 156)];
const AMBER: [Color32; 2] = [Color32::from_rgb(253, 240, 180), Color32::from_rgb(240, 204, 84)];
const RED: [Color32; 2] = [Color32::from_rgb(250, 204, 198), Color32::from_rgb(222, 98, 84)];

#[derive(Default)]
pub struct Map {
    choices: [SpanChoice; 2],
    latest: Latest<(Member, [Span; 2]), Grid>,
}

struct Grid {
    stations: [Vec<f64>; 2],
    /// Row by row, from the lowest.
    cells: Vec<Summary>,
    plot: Plot,
    texture: Option<TextureHandle>,
    signs: Vec<Sign>,
}

impl Map {
    pub fn show(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let Some(member) = bench.document.entry().map(|entry| entry.member.clone()) else { return };
        let Some(x) = self.choices[0].resolve(&member, "stirrup_ratio", None) else { return };
        let Some(y) = self.choices[1].resolve(&member, "cover", Some(&x)) else { return };
        ui.horizontal_wrapped(|ui| {
            self.choices[0].show(ui, &text!("Across"), &member, &x, None);
            self.choices[1].show(ui, &text!("Up"), &member, &y, Some(&x));
        });
        let (request, ctx) = (Request::default().cached(&bench.live.cache), ui.ctx().clone());
        let question = (apart_from(&member, &[&x, &y]), [x, y]);
        self.latest
            .ask(ui.ctx(), question, move |(member, spans), watch| Grid::compute(&ctx, member, spans, &request, watch));

        let area = ui.available_rect_before_wrap();
        let ui = &mut tile(ui, area, "map");
        let Some(((_, spans), grid)) = self.latest.answered() else { return work_mark(ui, &self.latest) };
        let (above, below) = ui.max_rect().split_top_bottom_at_y(ui.max_rect().bottom() - 20.0);
        key(&mut ui.new_child(eframe::egui::UiBuilder::new().max_rect(below)), grid);
        let ui = &mut ui.new_child(eframe::egui::UiBuilder::new().max_rect(above));

        let mut plot = grid.plot.clone();
        let now = spans[0].variable.get(&member).zip(spans[1].variable.get(&member));
        plot.add(text!("This member"), Style::Marker, 1, now.map(<[f64; 2]>::from));
        let mut chart = Chart::new(
            Id::unique(("map", &spans[0].variable.key, &spans[1].variable.key, bench.settings.units())),
            &plot,
        );
        chart.limits = Some([0, 1].map(|axis| [*spans[axis].range.start(), *spans[axis].range.end()]));
        (chart.stale, chart.read_out) = (self.latest.noticeable_progress(), false);
        let drawn = chart.show_with(
            ui,
            |_| {},
            |plot_ui, axes| grid.image(axes).into_iter().for_each(|image| plot_ui.image(image)),
        );
        regions::paint(ui, &drawn, &grid.signs);

        let Some((values, cell)) = drawn.hovered().and_then(|at| grid.nearest(at)) else { return };
        let Some((point, assessed)) = point_near(&member, spans, values, &bench.live.cache, ui.units()) else { return };
        let (cell, settings) = (
            assessed.as_ref().unwrap_or(cell),
            spans.each_ref().map(|span| (span.variable, span.variable.get(&point).unwrap_or(0.0))),
        );
        if drawn.response.clicked() {
            bench.document.set_member(point);
            ui.ctx().request_repaint();
        }
        drawn.response.on_hover_ui_at_pointer(|ui| {
            for (variable, value) in settings {
                ui.label(format!(
                    "{}: {}",
                    ui.say(&variable.label),
                    variable.scale.dimension.of(value).format(ui.units())
                ));
            }
            ui.horizontal(|ui| {
                ui.label(verdict_text(ui, cell.verdict));
                cell.utilisation.map(|utilisation| ui.label(show_utilisation(utilisation)));
            });
            cell.reason.as_ref().map(|reason| ui.label(ui.rich(reason)));
            ui.hint(&text!("Click to adopt this point."));
        });
    }
}

impl Grid {
    fn compute(ctx: &Context, member: &Member, spans: &[Span; 2], request: &Request, watch: &Watch) -> Self {
        let side = if is_each_cell_slow(member, spans, request) { COARSE_SIDE } else { SIDE };
        let stations = [0, 1].map(|axis| spans[axis].stations(side));
        let [xs, ys] = &stations;
        let points: Vec<[f64; 2]> = ys.iter().flat_map(|y| xs.iter().map(|x| [*x, *y])).collect();
        let cell = |[x, y]: &[f64; 2]| {
            let assessed = assess_at(member, &[(spans[0].variable, *x), (spans[1].variable, *y)], request);
            (Summary::brief(assessed.as_ref()), assessed.as_ref().map(regions::utilisations).unwrap_or_default())
        };
        let (cells, utilisations): (Vec<_>, Vec<_>) = in_parallel(&points, watch, cell).into_iter().unzip();

        let mut plot = Plot::new("design_map", text!("Utilisation"), spans[0].axis(), spans[1].axis());
        for line in regions::borders(xs, ys, &utilisations) {
            plot.add(text!("Another check governs"), Style::Thin, 7, line);
        }
        for line in contour(xs, ys, 1.0, |column, row| cells.get(row * xs.len() + column)?.utilisation) {
            plot.add(text!("Pass boundary"), Style::Line, 6, line);
        }
        let pixels: Vec<_> = cells.chunks(xs.len()).rev().flatten().map(cell_colour).collect();
        let texture = (pixels.len() == points.len()).then(|| {
            ctx.load_texture("design map", ColorImage::new([xs.len(), ys.len()], pixels), TextureOptions::NEAREST)
        });
        let signs = regions::signs(&cells, &points, xs.len());
        Self { stations, cells, plot, texture, signs }
    }

    /// Each cell is centred on its station.
    fn image(&self, axes: &[Ruler; 2]) -> Option<PlotImage> {
        let [x, y] = [0, 1].map(|axis| {
            let stations = &self.stations[axis];
            let [low, high] = [stations[0], stations[stations.len() - 1]].map(|value| axes[axis].place(value));
            (low.midpoint(high), ((high - low) * stations.len() as f64 / (stations.len() - 1).max(1) as f64) as f32)
        });
        Some(
            PlotImage::new("", self.texture.as_ref()?.id(), PlotPoint::new(x.0, y.0), vec2(x.1, y.1))
                .allow_hover(false),
        )
    }

    fn nearest(&self, at: [f64; 2]) -> Option<([f64; 2], &Summary)> {
        let [column, row] = [0, 1].map(|axis| {
            let distance = |index: &usize| (self.stations[axis][*index] - at[axis]).abs();
            (0..self.stations[axis].len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0)
        });
        Some((
            [*self.stations[0].get(column)?, *self.stations[1].get(row)?],
            self.cells.get(row * self.stations[0].len() + column)?,
        ))
    }
}

/// The member at a cell. Where that is quick, it is moved to round numbers nearby and comes with its own verdict.
fn point_near(
    member: &Member,
    spans: &[Span; 2],
    cell: [f64; 2],
    cache: &Cache,
    units: UnitSystem,
) -> Option<(Member, Option<Summary>)> {
    let at = |values: [f64; 2]| varied(member, &[0, 1].map(|axis| (spans[axis].variable, values[axis]))).ok();
    let round = at([0, 1].map(|axis| spans[axis].rounded(cell[axis], SIDE)));
    let round =
        round.map(|point| spans.iter().fold(point, |point, span| with_whole_spacing(point, span.variable, units)));
    match round.filter(|point| point.is_quick(cache)) {
        Some(point) => {
            let summary = Summary::brief(point.assess(&Request::default().cached(cache)).as_ref());
            Some((point, Some(summary)))
        }
        None => Some((at(cell)?, None)),
    }
}

/// Whether a cell is slow even after others in its row and its column, as under a long load history, or when both
/// axes change a jointed beam's proportions.
fn is_each_cell_slow(member: &Member, spans: &[Span; 2], request: &Request) -> bool {
    let [xs, ys] = [0, 1].map(|axis| spans[axis].stations(SIDE));
    let cell = |column: usize, row: usize| {
        let settings =
            [(spans[0].variable, *xs.get(xs.len() / 2 + column)?), (spans[1].variable, *ys.get(ys.len() / 2 + row)?)];
        varied(member, &settings).ok()
    };
    [cell(0, 1), cell(1, 0)].into_iter().flatten().for_each(|neighbour| drop(neighbour.assess(request)));
    cell(1, 1).is_some_and(|cell| !cell.is_quick(&request.cache))
}

fn cell_colour(cell: &Summary) -> Color32 {
    match (cell.verdict, cell.utilisation) {
        (Verdict::Caution, Some(utilisation)) => shaded(AMBER, utilisation),
        (_, Some(utilisation)) => ramp(utilisation),
        (Verdict::Unchecked, _) => Color32::from_gray(225),
        _ => IMPOSSIBLE,
    }
}

fn ramp(utilisation: f64) -> Color32 {
    shaded(if utilisation <= 1.0 { GREEN } else { RED }, utilisation)
}

/// Deeper the further the utilisation is from 1.
fn shaded([pale, deep]: [Color32; 2], utilisation: f64) -> Color32 {
    pale.lerp_to_gamma(deep, (2.0 * (utilisation - 1.0).abs()).min(1.0) as f32)
}

fn key(ui: &mut Ui, grid: &Grid) {
    ui.horizontal(|ui| {
        if grid.cells.iter().all(|cell| cell.utilisation.is_none()) {
            ui.hint(&text!("A map needs a check. Give the member a demand in the form."));
            return;
        }
        ui.small("≤ 0.5");
        let (bar, _) = ui.allocate_exact_size(vec2(120.0, 10.0), Sense::hover());
        for step in 0..20_u8 {
            let left = bar.left() + 6.0 * f32::from(step);
            ui.painter().rect_filled(
                bar.with_min_x(left).with_max_x(left + 6.0),
                0.0,
                ramp(0.525 + 0.05 * f64::from(step)),
            );
        }
        ui.small("≥ 1.5");
        ui.add_space(12.0);
        let caution = shaded(AMBER, 0.75);
        legend_entry(ui, &ui.say(&text!("Holds, with a caution")), Some(Style::Bars), caution);
        legend_entry(ui, &ui.say(&text!("Impossible")), Some(Style::Bars), IMPOSSIBLE);
    });
}
