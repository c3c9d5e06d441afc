//! An entry of a legend.

use eframe::egui::{Color32, Rect, Role, Sense, Shape, Stroke, TextStyle, Ui, Vec2, WidgetInfo, vec2};
use rc_core::assessment::plot::Style;

use super::band::band_fill;
use crate::words::typeset;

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
        Some(Style::Band) => {
            Shape::rect_filled(Rect::from_center_size(centre, vec2(16.0, 10.0)), 0.0, band_fill(colour))
        }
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
