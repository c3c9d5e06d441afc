//! How each style of series is drawn.

use eframe::egui::{Color32, Stroke};
use egui_plot::{Bar, BarChart, Line, LineStyle, MarkerShape, PlotUi, Points};
use rc_core::assessment::plot::Style;

use super::band::Band;
use super::clip;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Age {
    Live,
    Ghost,
    Pinned,
}

/// A series, ready to draw.
pub(super) struct Layer {
    pub name: String,
    pub style: Style,
    pub age: Age,
    pub colour: Color32,
    pub places: Vec<[f64; 2]>,
}

impl Layer {
    pub fn draw(self, plot_ui: &mut PlotUi<'_>, bounds: [[f64; 2]; 2], in_sight: [[f64; 2]; 2]) {
        let Self { name, style, age, colour, places } = self;
        let points = |places: Vec<[f64; 2]>| Points::new(&name, places).color(colour);
        match style {
            Style::Points => plot_ui.points(points(places).radius(3.0)),
            Style::Band => plot_ui.add(Band::new(name, places, colour)),
            Style::Marker => {
                // A rim keeps the diamond in sight on a line or a map of its own colour.
                let rim =
                    plot_ui.ctx().global_style().visuals.extreme_bg_color.gamma_multiply(f32::from(colour.a()) / 255.0);
                plot_ui.points(
                    points(places.clone()).color(rim).shape(MarkerShape::Diamond).radius(8.0).allow_hover(false),
                );
                plot_ui.points(points(places).shape(MarkerShape::Diamond).radius(6.5).filled(age != Age::Pinned))
            }
            Style::RunOuts => {
                let length = 0.04 * (bounds[0][1] - bounds[0][0]);
                let tips: Vec<_> = places.iter().map(|[x, y]| [x + length, *y]).collect();
                plot_ui.arrows(egui_plot::Arrows::new(&name, places.clone(), tips).color(colour).tip_length(4.0));
                plot_ui.points(points(places).radius(2.5).filled(false));
            }
            Style::Bars => {
                let gaps = places.windows(2).map(|pair| (pair[1][0] - pair[0][0]).abs());
                let width = 0.7 * gaps.fold((bounds[0][1] - bounds[0][0]) / 6.0, f64::min);
                let bars = places
                    .iter()
                    .map(|[x, y]| Bar::new(*x, *y).width(width).fill(colour.gamma_multiply(0.75)).stroke(Stroke::NONE));
                plot_ui.bar_chart(BarChart::new(&name, bars.collect()).allow_hover(false));
            }
            _ => {
                let (width, dashes) = match style {
                    _ if age == Age::Pinned => (1.2, LineStyle::dotted_dense()),
                    Style::Dashed => (1.5, LineStyle::Dashed { length: 6.0 }),
                    Style::Line => (2.2, LineStyle::Solid),
                    _ => (1.2, LineStyle::Solid),
                };
                let near = in_sight.map(|[low, high]| [low - (high - low), high + (high - low)]);
                for piece in clip::pieces(&places, near) {
                    // Drawn as a band, a curve with a steep stretch turns into a filled area.
                    plot_ui.line(Line::new(&name, piece).color(colour).width(width).style(dashes).allow_band(false));
                }
            }
        }
    }
}
