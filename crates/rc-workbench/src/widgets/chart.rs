//! Draws a [`Plot`]: legend, axes, curves, hover read-out, zoom and reset.

use eframe::egui::containers::menu::MenuButton;
use eframe::egui::{
    Align, Button, Color32, Id, Layout, Rect, Role, Sense, Shape, Stroke, TextStyle, Ui, Vec2, WidgetInfo, vec2,
};
use egui_plot::{
    AxisHints, Bar, BarChart, HoverPosition, Line, LineStyle, MarkerShape, PlotTransform, PlotUi, Points, Span,
};
use rc_core::assessment::plot::{Plot, Series, Style};
use rc_core::text;
use rc_core::text::subscript_runs;

pub use super::chart_axis::ChartAxis;
use super::stale_mark;
use crate::commands::{self, Command};
use crate::files::{Export, PlotFormat};
use crate::theme::series_colour;
use crate::words::{Words, typeset};

pub struct Chart<'a> {
    pub id: Id,
    pub plot: &'a Plot,
    /// The same plot before the latest drag, drawn faintly.
    pub ghost: Option<&'a Plot>,
    /// The same plot for the pinned state, drawn dotted.
    pub pinned: Option<&'a Plot>,
    /// Keeps the axes where they were, as during a drag.
    pub hold_axes: bool,
    /// While the plot is out of date, the share of its replacement that is done.
    pub stale: Option<f32>,
    /// The limits of x and y, where the data should not decide them.
    pub limits: Option<[[f64; 2]; 2]>,
    /// Whether hovering reads out the nearest point.
    pub read_out: bool,
}

/// Where the chart was drawn, for views that add to it.
pub struct Drawn {
    pub response: eframe::egui::Response,
    transform: PlotTransform,
    axes: [ChartAxis; 2],
}

impl Drawn {
    pub fn frame(&self) -> Rect {
        *self.transform.frame()
    }

    pub fn position(&self, [x, y]: [f64; 2]) -> eframe::egui::Pos2 {
        self.transform.position_from_point(&[self.axes[0].place(x), self.axes[1].place(y)].into())
    }

    /// The values under the pointer.
    pub fn hovered(&self) -> Option<[f64; 2]> {
        let point = self.transform.value_from_position(self.response.hover_pos()?);
        Some([self.axes[0].value_at(point.x), self.axes[1].value_at(point.y)])
    }
}

#[derive(Clone, Default)]
struct Memory {
    bounds: Option<[[f64; 2]; 2]>,
    hidden: Vec<String>,
    is_zoomed: bool,
}

impl<'a> Chart<'a> {
    pub fn new(id: Id, plot: &'a Plot) -> Self {
        Self { id, plot, ghost: None, pinned: None, hold_axes: false, stale: None, limits: None, read_out: true }
    }

    /// Fills the space that is left in `ui`.
    pub fn show(self, ui: &mut Ui) -> Drawn {
        self.show_with(ui, |_| {}, |_, _| {})
    }

    /// `buttons` adds to the title bar, and `beneath` draws under the curves.
    pub fn show_with(
        self,
        ui: &mut Ui,
        buttons: impl FnOnce(&mut Ui),
        beneath: impl FnOnce(&mut PlotUi<'_>, &[ChartAxis; 2]),
    ) -> Drawn {
        let mut memory: Memory = ui.data(|data| data.get_temp(self.id)).unwrap_or_default();
        let reset = self.title_bar(ui, memory.is_zoomed, buttons);
        self.legend(ui, &mut memory.hidden);

        let axes = [ChartAxis::new(ui, &self.plot.x), ChartAxis::new(ui, &self.plot.y)];
        let layers = self.layers(ui, &axes, &memory.hidden);
        let bounds = memory.bounds.filter(|_| self.hold_axes).unwrap_or_else(|| self.fit(&axes, &layers));
        memory.bounds = Some(bounds);

        let size = ui.available_size().max(vec2(120.0, 80.0));
        let shade = untested_shade(ui);
        let mut widget = egui_plot::Plot::new(self.id)
            .id(self.id.with("plot"))
            .width(size.x)
            .height(size.y)
            .default_x_bounds(bounds[0][0], bounds[0][1])
            .default_y_bounds(bounds[1][0], bounds[1][1])
            .auto_bounds(false)
            .allow_scroll(false)
            .show_crosshair(false)
            .show_x(self.read_out)
            .show_y(self.read_out)
            .grid_spacing(4.0..=8.0)
            .grid_color(ui.visuals().widgets.noninteractive.bg_stroke.color.gamma_multiply(0.55))
            .custom_x_axes(vec![axes[0].hints(ui, AxisHints::new_x(), 34.0)])
            .custom_y_axes(vec![axes[1].hints(ui, AxisHints::new_y(), 52.0)])
            .x_grid_spacer(|input| axes[0].marks(&input, size.x / 55.0))
            .y_grid_spacer(|input| axes[1].marks(&input, size.y / 32.0))
            .label_formatter(|hover| read_out(&axes, hover));
        if reset {
            widget = widget.reset();
        }
        let shown = widget.show(ui, |plot_ui| {
            if !memory.is_zoomed || reset {
                plot_ui.set_auto_bounds(true);
            }
            beneath(plot_ui, &axes);
            let view = plot_ui.plot_bounds();
            let [left, right] = [view.min()[0].min(bounds[0][0]), view.max()[0].max(bounds[0][1])];
            for range in &self.plot.untested {
                let (from, to) = (axes[0].place(*range.start()).max(left), axes[0].place(*range.end()).min(right));
                if from < to {
                    plot_ui.span(Span::new("", from..=to).fill(shade).border_width(0.0));
                }
            }
            layers.into_iter().for_each(|layer| layer.draw(plot_ui, bounds));
        });
        let view = shown.transform.bounds();
        memory.is_zoomed = [view.min(), view.max()] != [[bounds[0][0], bounds[1][0]], [bounds[0][1], bounds[1][1]]];
        ui.data_mut(|data| data.insert_temp(self.id, memory));
        shown.response.widget_info(|| WidgetInfo::labeled(Role::Image, true, ui.say(&self.plot.title)));
        let (response, transform) = (shown.response, shown.transform);
        Drawn { response, transform, axes }
    }

    /// Returns whether the zoom is to be reset.
    fn title_bar(&self, ui: &mut Ui, is_zoomed: bool, buttons: impl FnOnce(&mut Ui)) -> bool {
        let bar = |ui: &mut Ui| {
            export_button(ui, self.plot);
            buttons(ui);
            let reset = is_zoomed && ui.link(ui.say(&text!("Reset zoom"))).clicked();
            stale_mark(ui, self.stale);
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.style_mut().wrap_mode = Some(eframe::egui::TextWrapMode::Truncate);
                ui.title(&self.plot.title);
                if let Some(caption) = &self.plot.caption {
                    ui.colored_label(ui.visuals().hyperlink_color, "ⓘ").on_hover_text(ui.rich(caption));
                }
            });
            reset
        };
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 18.0), Layout::right_to_left(Align::Center), bar).inner
    }

    /// Above the plot, where it hides no data. Clicking an entry hides its curve.
    fn legend(&self, ui: &mut Ui, hidden: &mut Vec<String>) {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = vec2(8.0, 0.0);
            ui.spacing_mut().interact_size.y = 14.0;
            let all = &self.plot.series;
            for (_, series) in all.iter().enumerate().filter(|(at, s)| all[..*at].iter().all(|e| e.label != s.label)) {
                let label = ui.say(&series.label);
                let is_hidden = hidden.contains(&label);
                let colour = series_colour(ui, series.colour).gamma_multiply(if is_hidden { 0.25 } else { 1.0 });
                if legend_entry(ui, &label, Some(series.style), colour).clicked() {
                    if is_hidden { hidden.retain(|other| *other != label) } else { hidden.push(label) }
                }
            }
            if !self.plot.untested.is_empty() {
                legend_entry(ui, &ui.say(&text!("Untested")), Some(Style::Bars), untested_shade(ui));
            }
            if self.pinned.is_some() {
                legend_entry(ui, &ui.say(&text!("Pinned")), None, ui.visuals().text_color());
            }
        });
    }

    fn layers(&self, ui: &Ui, axes: &[ChartAxis; 2], hidden: &[String]) -> Vec<Layer> {
        let moved = |plot: Option<&'a Plot>, age: Age| {
            let series = plot.into_iter().flat_map(|plot| &plot.series);
            let series = series.filter(|series| matches!(series.style, Style::Line | Style::Dashed | Style::Marker));
            series.filter(|series| !self.plot.series.contains(series)).map(move |series| (series, age))
        };
        let layer = |(series, age): (&Series, Age)| {
            let label = Some(ui.say(&series.label)).filter(|label| !hidden.contains(label))?;
            let places = series.points.iter().map(|[x, y]| [axes[0].place(*x), axes[1].place(*y)]);
            let name = match age {
                Age::Live => label,
                Age::Ghost => ui.say(&text!("{curve}, before the last change", curve = label)),
                Age::Pinned => ui.say(&text!("{curve}, pinned", curve = label)),
            };
            let strength = if age == Age::Ghost || self.stale.is_some() { 0.3 } else { 1.0 };
            Some(Layer {
                name: subscript_runs(&name).into_iter().map(|(run, _)| run).collect(),
                style: series.style,
                age,
                colour: series_colour(ui, series.colour).gamma_multiply(strength),
                places: places.filter(|[x, y]| x.is_finite() && y.is_finite()).collect(),
            })
        };
        let live = self.plot.series.iter().map(|series| (series, Age::Live));
        moved(self.ghost, Age::Ghost).chain(moved(self.pinned, Age::Pinned)).chain(live).filter_map(layer).collect()
    }

    fn fit(&self, axes: &[ChartAxis; 2], layers: &[Layer]) -> [[f64; 2]; 2] {
        [(0, 0.03), (1, 0.12)].map(|(axis, headroom)| {
            let limits = self.limits.map(|limits| limits[axis].map(|value| axes[axis].place(value)));
            limits.filter(|[low, high]| low < high && (high - low).is_finite()).unwrap_or_else(|| {
                let places = layers.iter().filter(|layer| layer.age != Age::Ghost).flat_map(|layer| &layer.places);
                axes[axis].bounds(places.map(|place| place[axis]), headroom)
            })
        })
    }
}

pub fn export_button(ui: &mut Ui, plot: &Plot) {
    let menu = |ui: &mut Ui| {
        let formats = [
            (PlotFormat::Svg, text!("Save as SVG…")),
            (PlotFormat::Png, text!("Save as PNG…")),
            (PlotFormat::Csv, text!("Save data as CSV…")),
        ];
        for (format, label) in formats {
            if ui.action(&label) {
                commands::send(ui.ctx(), Command::Export(Export::Plot(Box::new(plot.clone()), format)));
            }
        }
        if ui.action(&text!("Copy data")) {
            ui.ctx().copy_text(rc_report::plot::tsv(plot, ui.locale()));
        }
    };
    let name = ui.say(&text!("Export {plot}", plot = &plot.title));
    let button = MenuButton::from_button(Button::new("⋯").frame_when_inactive(false));
    button.ui(ui, menu).0.accessible_name(name).on_hover_text(ui.say(&text!("Save or copy this plot")));
}

fn untested_shade(ui: &Ui) -> Color32 {
    ui.visuals().weak_text_color().gamma_multiply(0.16)
}

fn read_out(axes: &[ChartAxis; 2], hover: &HoverPosition<'_>) -> Option<String> {
    let (name, at) = match hover {
        HoverPosition::NearDataPoint { plot_name, position, .. } => (*plot_name, position),
        HoverPosition::Elsewhere { position } => ("", position),
    };
    Some(format!("{name}\n{},  {}", axes[0].read_out(at.x), axes[1].read_out(at.y)).trim_start().to_owned())
}

/// A sample and its name. Without a style, the sample is the dotted line of a pinned curve.
pub fn legend_entry(ui: &mut Ui, label: &str, style: Option<Style>, colour: Color32) -> eframe::egui::Response {
    let galley = ui.painter().layout_job(typeset(ui, label, TextStyle::Small, ui.visuals().text_color()));
    let (rect, response) = ui.allocate_exact_size(vec2(19.0 + galley.size().x, 14.0), Sense::CLICK);
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, label));
    let centre = rect.left_center() + vec2(8.0, 0.0);
    let ends = [centre - vec2(8.0, 0.0), centre + vec2(8.0, 0.0)];
    let corners = [Vec2::UP, Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT].map(|corner| centre + 5.0 * corner);
    ui.painter().add(match style {
        Some(Style::Line) => Shape::line_segment(ends, (2.2, colour)),
        Some(Style::Dashed) => Shape::Vec(Shape::dashed_line(&ends, (1.5, colour), 6.0, 4.0)),
        Some(Style::Points) => Shape::circle_filled(centre, 3.0, colour),
        Some(Style::RunOuts) => Shape::Vec(run_out(centre - vec2(4.0, 0.0), colour)),
        Some(Style::Marker) => Shape::convex_polygon(corners.to_vec(), colour, Stroke::NONE),
        Some(Style::Bars) => Shape::rect_filled(Rect::from_center_size(centre, vec2(14.0, 10.0)), 1.0, colour),
        Some(_) => Shape::line_segment(ends, (1.2, colour)),
        None => Shape::Vec(Shape::dotted_line(&ends, colour, 5.0, 1.3)),
    });
    ui.painter().galley(rect.left_center() + vec2(19.0, -galley.size().y / 2.0), galley, colour);
    response
}

fn run_out(at: eframe::egui::Pos2, colour: Color32) -> Vec<Shape> {
    let tip = at + vec2(12.0, 0.0);
    let head = vec![tip + vec2(-4.0, -2.5), tip, tip + vec2(-4.0, 2.5)];
    let stroke = Stroke::new(1.0, colour);
    vec![
        Shape::circle_stroke(at, 2.5, stroke),
        Shape::line_segment([at + vec2(2.5, 0.0), tip], stroke),
        Shape::line(head, stroke),
    ]
}

#[derive(Clone, Copy, PartialEq)]
enum Age {
    Live,
    Ghost,
    Pinned,
}

/// A series, ready to draw.
struct Layer {
    name: String,
    style: Style,
    age: Age,
    colour: Color32,
    places: Vec<[f64; 2]>,
}

impl Layer {
    fn draw(self, plot_ui: &mut PlotUi<'_>, bounds: [[f64; 2]; 2]) {
        let Self { name, style, age, colour, places } = self;
        let points = |places: Vec<[f64; 2]>| Points::new(&name, places).color(colour);
        let line = |places: Vec<[f64; 2]>| Line::new(&name, places).color(colour);
        match style {
            Style::Points => plot_ui.points(points(places).radius(3.0)),
            Style::Marker => {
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
            _ if age == Age::Pinned => plot_ui.line(line(places).width(1.2).style(LineStyle::dotted_dense())),
            Style::Dashed => plot_ui.line(line(places).width(1.5).style(LineStyle::Dashed { length: 6.0 })),
            Style::Line => plot_ui.line(line(places).width(2.2)),
            _ => plot_ui.line(line(places).width(1.2)),
        }
    }
}
