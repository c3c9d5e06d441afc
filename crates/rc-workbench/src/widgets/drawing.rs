//! Paints a [`Drawing`] to scale.

use eframe::egui::epaint::TextShape;
use eframe::egui::{
    Color32, Painter, Pos2, Rect, Role as Accessible, Sense, Shape as Paint, Stroke, TextStyle, Ui, Vec2, WidgetInfo,
    vec2,
};
use rc_core::Text;
use rc_core::assessment::drawing::{Drawing, Point, Role, Shape};
use rc_report::palette;

use crate::theme::shade;
use crate::words::{Words, typeset};

/// Room for the words of dimension lines.
const MARGIN: f32 = 17.0;

/// Fits the drawing into `rect`, lighting up what belongs to the input `lit`.
pub fn paint(ui: &Ui, rect: Rect, drawing: &Drawing, lit: Option<&str>) {
    let response = ui.interact(rect, ui.scope_id().with("drawing"), Sense::hover());
    let title = ui.say(&drawing.title);
    response.widget_info(|| WidgetInfo::labeled(Accessible::Image, true, &title));
    let [low, high] = drawing.bounds();
    let room = rect.shrink(MARGIN).size().max(Vec2::splat(1.0));
    let scale = (f64::from(room.x) / (high[0] - low[0])).min(f64::from(room.y) / (high[1] - low[1]));
    if !scale.is_finite() {
        return;
    }
    let place = |[x, y]: &Point| {
        rect.center()
            + vec2(((x - low[0].midpoint(high[0])) * scale) as f32, ((low[1].midpoint(high[1]) - y) * scale) as f32)
    };
    let painter = ui.painter_at(rect);
    let accent = ui.visuals().hyperlink_color;
    for item in &drawing.items {
        let is_lit = lit.is_some_and(|key| item.inputs.contains(&key));
        let own = shade(ui, palette::role(item.role));
        let colour = if is_lit { accent } else { own };
        let pen = Stroke::new(
            if is_lit {
                2.0
            } else if item.role == Role::Damage {
                1.8
            } else {
                1.0
            },
            colour,
        );
        match &item.shape {
            Shape::Area(points) => {
                let fill = if is_lit { own.lerp_to_gamma(accent, 0.25) } else { own };
                let (fill, outline) = match item.role {
                    Role::Strut => (fill.gamma_multiply(0.3), Stroke::NONE),
                    Role::Concrete | Role::Adjoining => (fill, Stroke::new(1.0, ui.visuals().weak_text_color())),
                    _ => (fill, Stroke::NONE),
                };
                painter.add(Paint::convex_polygon(
                    points.iter().map(place).collect(),
                    fill,
                    if is_lit { pen } else { outline },
                ));
            }
            Shape::Line(points, thickness) => {
                let stroke = Stroke::new(pen.width.max((thickness * scale) as f32), colour);
                painter.line(points.iter().map(place).collect(), stroke);
            }
            Shape::Dashed(points) => {
                painter.extend(Paint::dashed_line(&points.iter().map(place).collect::<Vec<_>>(), pen, 4.0, 3.0));
            }
            Shape::Disc(centre, radius) => {
                painter.circle_filled(place(centre), ((radius * scale) as f32).max(1.2) + f32::from(is_lit), colour);
            }
            Shape::Arrow(from, to) => arrow(&painter, place(from), place(to), Stroke::new(pen.width.max(1.5), colour)),
            Shape::Dimension(from, to, words) => dimension(ui, &painter, [place(from), place(to)], words, pen),
            Shape::Label(at, words) => label(ui, &painter, place(at), 0.0, words, colour),
            _ => {}
        }
    }
}

fn arrow(painter: &Painter, from: Pos2, to: Pos2, pen: Stroke) {
    let along = (to - from).normalized();
    let neck = to - 6.0 * along;
    painter.line_segment([from, neck], pen);
    painter.add(Paint::convex_polygon(
        vec![to, neck + 3.0 * along.rot90(), neck - 3.0 * along.rot90()],
        pen.color,
        Stroke::NONE,
    ));
}

fn dimension(ui: &Ui, painter: &Painter, [from, to]: [Pos2; 2], words: &Text, pen: Stroke) {
    let along = (to - from).normalized();
    let left = along.rot90();
    painter.line_segment([from, to], pen);
    for end in [from, to] {
        painter.line_segment([end - 3.0 * left, end + 3.0 * left], pen);
    }
    let size = painter.layout_job(typeset(ui, &ui.say(words), TextStyle::Small, pen.color)).size();
    if size.x > 2.0 * from.distance(to) && along.x.abs() < 0.01 {
        return label(ui, painter, from.lerp(to, 0.5) + (6.0 + size.x / 2.0) * left, 0.0, words, pen.color);
    }
    // Words read from the left or from below, as on any drawing.
    let reading = if along.x < -0.01 || (along.x < 0.01 && along.y > 0.0) { -along } else { along };
    label(ui, painter, from.lerp(to, 0.5) + 9.0 * left, reading.angle(), words, pen.color);
}

fn label(ui: &Ui, painter: &Painter, centre: Pos2, angle: f32, words: &Text, colour: Color32) {
    let galley = painter.layout_job(typeset(ui, &ui.say(words), TextStyle::Small, colour));
    let corner = centre - eframe::emath::Rot2::from_angle(angle) * (galley.size() / 2.0);
    painter.add(TextShape::new(corner, galley, colour).with_angle(angle));
}
