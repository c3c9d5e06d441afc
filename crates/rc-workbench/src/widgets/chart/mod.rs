//! Draws a [`Plot`]: legend, axes, curves, hover read-out, zoom and reset.

mod axis;
mod band;
mod clip;
mod export;
mod layer;
mod legend;

use eframe::egui::{Align, Align2, Direction, Id, Layout, Rect, Role, TextStyle, Ui, UiBuilder, WidgetInfo, vec2};
use egui_plot::{AxisHints, HoverPosition, PlotBounds, PlotMemory, PlotTransform, PlotUi, Span};
use rc_core::assessment::plot::{Plot, Series, Style};
use rc_core::text::subscript_runs;
use rc_core::{Text, text};
use rc_report::plot::Ruler;

pub use export::export_button;
pub use legend::legend_entry;

use super::stale_mark;
use crate::theme::series_colour;
use crate::words::Words;
use axis::{Ticks, within_zoom};
use layer::{Age, Layer};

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
    /// Drawn in place of the title.
    pub heading: Option<&'a dyn Fn(&mut Ui)>,
}

/// Where the chart was drawn, for views that add to it.
pub struct Drawn {
    pub response: eframe::egui::Response,
    transform: PlotTransform,
    axes: [Ruler; 2],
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
    /// The label, style and colour of each entry. It holds still with the axes, which a longer one would push down.
    legend: Vec<(Text, Style, usize)>,
    hidden: Vec<String>,
    is_zoomed: bool,
}

impl<'a> Chart<'a> {
    pub fn new(id: Id, plot: &'a Plot) -> Self {
        Self {
            id,
            plot,
            ghost: None,
            pinned: None,
            hold_axes: false,
            stale: None,
            limits: None,
            read_out: true,
            heading: None,
        }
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
        beneath: impl FnOnce(&mut PlotUi<'_>, &[Ruler; 2]),
    ) -> Drawn {
        let mut memory: Memory = ui.data(|data| data.get_temp(self.id)).unwrap_or_default();
        let reset = self.title_bar(ui, memory.is_zoomed, buttons);
        self.legend(ui, &mut memory);
        ui.add_space(3.0);

        let axes = [&self.plot.x, &self.plot.y].map(|axis| Ruler::new(axis, ui.locale()));
        let layers = self.layers(ui, &axes, &memory.hidden);
        let bounds = memory.bounds.filter(|_| self.hold_axes).unwrap_or_else(|| self.fit(ui, &axes, &memory.hidden));
        memory.bounds = Some(bounds);

        let size = ui.available_size().max(vec2(120.0, 80.0));
        let [x, y] = [(0, size.x / 60.0), (1, size.y / 36.0)]
            .map(|(at, room)| Ticks { ruler: &axes[at], intervals: room.into() });
        let titles = [&self.plot.x, &self.plot.y].map(|axis| ui.locale().axis_title(axis));
        let shade = ui.visuals().weak_text_color().gamma_multiply(0.14);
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
            .custom_x_axes(vec![x.hints(ui, AxisHints::new_x(), &titles[0], [size.x, 34.0])])
            .custom_y_axes(vec![y.hints(ui, AxisHints::new_y(), &titles[1], [size.y - 24.0, 52.0])])
            .x_grid_spacer(|input| x.marks(input))
            .y_grid_spacer(|input| y.marks(input))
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
            // A zoom is only known from the frame before.
            let in_sight =
                if memory.is_zoomed && !reset { [0, 1].map(|at| [view.min()[at], view.max()[at]]) } else { bounds };
            layers.into_iter().for_each(|layer| layer.draw(plot_ui, bounds, in_sight));
        });
        let view = shown.transform.bounds();
        let was_zoomed = memory.is_zoomed;
        memory.is_zoomed = [view.min(), view.max()] != [[bounds[0][0], bounds[1][0]], [bounds[0][1], bounds[1][1]]];
        if memory.is_zoomed != was_zoomed {
            ui.ctx().request_repaint();
        }
        ui.data_mut(|data| data.insert_temp(self.id, memory));
        let title = ui.say(&self.plot.title);
        shown.response.widget_info(|| WidgetInfo::labeled(Role::Image, true, &title));
        let (response, transform) = (shown.response, shown.transform);
        let drawn = Drawn { response, transform, axes };
        limit_zoom(self.id.with("plot"), &drawn, bounds);
        self.name_untested(ui, &drawn);
        if let Some(reason) = self.plot.caption.as_ref().filter(|_| self.plot.series.is_empty()) {
            let over = UiBuilder::new()
                .max_rect(drawn.frame().shrink(16.0))
                .layout(Layout::centered_and_justified(Direction::TopDown));
            ui.new_child(over).label(ui.rich(reason));
        }
        drawn
    }

    /// Names the shading in its widest stretch.
    fn name_untested(&self, ui: &Ui, drawn: &Drawn) {
        let frame = drawn.frame();
        let across = |x: &f64| drawn.position([*x, 1.0]).x.max(frame.left()).min(frame.right());
        let stretches = self.plot.untested.iter().map(|range| (across(range.start()), across(range.end())));
        if let Some((left, right)) = stretches.max_by(|a, b| (a.1 - a.0).total_cmp(&(b.1 - b.0))).filter(|(l, r)| l < r)
        {
            let at = eframe::egui::pos2(
                left.midpoint(right).max(frame.left() + 26.0).min(frame.right() - 26.0),
                frame.top(),
            );
            let (font, colour) = (TextStyle::Small.resolve(ui.style()), ui.visuals().weak_text_color());
            ui.painter_at(frame).text(at, Align2::CENTER_TOP, ui.say(&text!("untested")), font, colour);
        }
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
                match self.heading {
                    Some(heading) => heading(ui),
                    None => drop(ui.title(&self.plot.title)),
                }
                if let Some(caption) = &self.plot.caption {
                    ui.colored_label(ui.visuals().hyperlink_color, "ⓘ").on_hover_text(ui.rich(caption));
                }
            });
            reset
        };
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 18.0), Layout::right_to_left(Align::Center), bar).inner
    }

    /// Above the plot, where it hides no data. Clicking an entry hides its curve.
    fn legend(&self, ui: &mut Ui, Memory { legend, hidden, .. }: &mut Memory) {
        if !self.hold_axes || legend.is_empty() {
            legend.clear();
            for series in &self.plot.series {
                if legend.iter().all(|(label, ..)| *label != series.label) {
                    legend.push((series.label.clone(), series.style, series.colour));
                }
            }
        }
        let lines = Layout::left_to_right(Align::Center).with_main_wrap(true);
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 14.0), lines, |ui| {
            ui.spacing_mut().item_spacing = vec2(8.0, 0.0);
            for (label, style, colour) in legend.iter() {
                let label = ui.say(label);
                let is_hidden = hidden.contains(&label);
                let colour = series_colour(ui, *colour).gamma_multiply(if is_hidden { 0.25 } else { 1.0 });
                if legend_entry(ui, &label, Some(*style), colour).clicked() {
                    if is_hidden { hidden.retain(|other| *other != label) } else { hidden.push(label) }
                }
            }
            if self.pinned.is_some() {
                legend_entry(ui, &ui.say(&text!("Pinned")), None, ui.visuals().text_color());
            }
        });
    }

    /// The curves of another state of the plot that differ from the live ones.
    fn moved(&self, plot: Option<&'a Plot>) -> impl Iterator<Item = &'a Series> {
        let series = plot.filter(|_| !self.plot.series.is_empty()).into_iter().flat_map(|plot| &plot.series);
        let curves =
            series.filter(|series| matches!(series.style, Style::Line | Style::Thin | Style::Dashed | Style::Marker));
        curves.filter(|series| !self.plot.series.contains(series))
    }

    fn layers(&self, ui: &Ui, axes: &[Ruler; 2], hidden: &[String]) -> Vec<Layer> {
        let moved = |plot: Option<&'a Plot>, age: Age| self.moved(plot).map(move |series| (series, age));
        let layer = |(series, age): (&Series, Age)| {
            let label = Some(ui.say(&series.label)).filter(|label| !hidden.contains(label))?;
            let place = |[x, y]: [f64; 2]| [axes[0].place(x), axes[1].place(y)];
            let is_shown = |[x, y]: &[f64; 2]| x.is_finite() && y.is_finite();
            let places = if series.style == Style::Band {
                let pieces = series.band_pieces().map(|piece| piece.map(place));
                pieces.filter(|piece| piece.iter().all(is_shown)).flatten().collect()
            } else {
                series.points.iter().copied().map(place).filter(is_shown).collect()
            };
            let name = match age {
                Age::Live => label,
                Age::Ghost => ui.say(&text!("{curve}, before the last change", curve = label)),
                Age::Pinned => ui.say(&text!("{curve}, pinned", curve = label)),
            };
            let strength = if age == Age::Ghost { 0.3 } else { 1.0 } * if self.stale.is_some() { 0.55 } else { 1.0 };
            Some(Layer {
                name: subscript_runs(&name).into_iter().map(|(run, _)| run).collect(),
                style: series.style,
                age,
                colour: series_colour(ui, series.colour).gamma_multiply(strength),
                places,
            })
        };
        // Thin lines go under the bold ones that they often coincide with.
        let mut live: Vec<_> = self.plot.series.iter().map(|series| (series, Age::Live)).collect();
        live.sort_by_key(|(series, _)| (series.style != Style::Thin, series.style == Style::Marker));
        let all = moved(self.ghost, Age::Ghost).chain(moved(self.pinned, Age::Pinned)).chain(live);
        let mut layers: Vec<_> = all.filter_map(layer).collect();
        layers.sort_by_key(|layer| layer.style != Style::Band);
        layers
    }

    fn fit(&self, ui: &Ui, axes: &[Ruler; 2], hidden: &[String]) -> [[f64; 2]; 2] {
        let pinned = self.moved(self.pinned);
        let shown = self.plot.series.iter().chain(pinned).filter(|series| !hidden.contains(&ui.say(&series.label)));
        let fitted = Ruler::limits(axes, &shown.collect::<Vec<_>>());
        [0, 1].map(|axis| {
            let limits = self.limits.map(|limits| limits[axis].map(|value| axes[axis].place(value)));
            limits.filter(|[low, high]| low < high && (high - low).is_finite()).unwrap_or(fitted[axis])
        })
    }
}

/// egui_plot zooms without end, so its memory is put right after it.
fn limit_zoom(id: Id, drawn: &Drawn, fitted: [[f64; 2]; 2]) {
    let (ctx, view) = (&drawn.response.ctx, drawn.transform.bounds());
    let pivot = drawn.response.hover_pos().map_or(view.center(), |at| drawn.transform.value_from_position(at));
    let [x, y] = [(0, pivot.x), (1, pivot.y)]
        .map(|(at, pivot)| within_zoom([view.min()[at], view.max()[at]], fitted[at], pivot));
    let limited = PlotBounds::from_min_max([x[0], y[0]], [x[1], y[1]]);
    if let Some(mut memory) = (limited != *view).then(|| PlotMemory::load(ctx, id)).flatten() {
        memory.set_bounds(limited);
        memory.store(ctx, id);
        ctx.request_repaint();
    }
}

fn read_out(axes: &[Ruler; 2], hover: &HoverPosition<'_>) -> Option<String> {
    let (name, at) = match hover {
        HoverPosition::NearDataPoint { plot_name, position, .. } => (*plot_name, position),
        HoverPosition::Elsewhere { position } => ("", position),
    };
    Some(format!("{name}\n{},  {}", axes[0].read_out(at.x), axes[1].read_out(at.y)).trim_start().to_owned())
}
