//! Small parts that several views share.

pub mod chart;
pub mod draft;
pub mod drawing;
pub mod entry;
mod tables;

pub use tables::{paste_button, refusal_row, remove_button, was_paste_asked};

use eframe::egui::{
    Align, Color32, Frame, Label, Layout, Margin, ProgressBar, Rect, Response, RichText, ScrollArea, Sense, Ui,
    UiBuilder, Vec2, vec2,
};
use rc_core::assessment::Standing;
use rc_core::{Text, Verdict, text};

use crate::jobs::{Latest, Watch};
use crate::theme::{ROW, verdict_colour, verdict_sign};
use crate::words::Words;

/// Lays out `contents` in exactly `width` of a row, so that rows line up.
pub fn cell<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    aligned_cell(ui, vec2(width, ROW), Layout::left_to_right(Align::Center), contents)
}

/// A [`cell`] for numbers.
pub fn right_cell<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    aligned_cell(ui, vec2(width, ROW), Layout::right_to_left(Align::Center), contents)
}

fn aligned_cell<R>(ui: &mut Ui, size: Vec2, layout: Layout, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let (_, rect) = ui.allocate_space(size.max(Vec2::ZERO));
    let mut child = ui.new_child(UiBuilder::new().max_rect(rect).layout(layout));
    child.style_mut().wrap_mode = Some(eframe::egui::TextWrapMode::Truncate);
    contents(&mut child)
}

/// A whole row that is clicked or focused like a button, and that assistive tools know as `name`.
pub fn row_button(ui: &mut Ui, name: &str, selected: bool, sense: Sense, contents: impl FnOnce(&mut Ui)) -> Response {
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW + 2.0), sense);
    response.widget_info(|| eframe::egui::WidgetInfo::selected(eframe::egui::Role::Button, true, selected, name));
    if ui.is_rect_visible(rect) {
        let visuals = ui.visuals();
        if selected || response.hovered() {
            let fill = if selected { visuals.selection.bg_fill } else { visuals.widgets.hovered.weak_bg_fill };
            ui.painter().rect_filled(rect, 4.0, fill);
        }
        if response.has_focus() {
            ui.painter().rect_stroke(rect, 4.0, visuals.selection.stroke, eframe::egui::StrokeKind::Inside);
        }
    }
    let layout = Layout::left_to_right(Align::Center);
    contents(&mut ui.new_child(UiBuilder::new().max_rect(rect.shrink2(vec2(5.0, 1.0))).layout(layout)));
    response
}

/// A scroll area that returns to its top when it comes to show another `subject`, as after a restart.
pub fn scroll_area_for(ui: &Ui, subject: (u64, rc_core::Kind)) -> ScrollArea {
    let id = ui.scope_id().with("scrolled subject");
    let is_new = ui.data_mut(|data| data.get_temp_mut_or_default::<Option<_>>(id).replace(subject)) != Some(subject);
    let area = ScrollArea::vertical().auto_shrink(false);
    if is_new { area.vertical_scroll_offset(0.0) } else { area }
}

/// A raised box for a group of things.
pub fn card(ui: &Ui) -> Frame {
    let visuals = ui.visuals();
    Frame::new()
        .fill(visuals.extreme_bg_color)
        .stroke(visuals.widgets.noninteractive.bg_stroke)
        .corner_radius(6)
        .inner_margin(8)
}

/// Paints a card at `rect`, and returns its inside.
pub fn tile(ui: &mut Ui, rect: Rect, key: &str) -> Ui {
    ui.painter().add(card(ui).inner_margin(0).paint(rect.shrink(1.0)));
    let mut inside = ui.new_child(UiBuilder::new().id_salt(key).max_rect(rect.shrink2(vec2(8.0, 4.0))));
    inside.spacing_mut().item_spacing.y = 2.0;
    inside
}

pub fn pill(ui: &mut Ui, words: RichText, colour: Color32) -> Response {
    let frame = Frame::new().fill(colour.gamma_multiply(0.14)).corner_radius(8).inner_margin(Margin::symmetric(7, 0));
    frame.show(ui, |ui| ui.add(Label::new(words.color(colour)).extend())).inner
}

/// A verdict in sign, word and colour.
pub fn verdict_text(ui: &Ui, verdict: Verdict) -> RichText {
    RichText::new(format!("{} {}", verdict_sign(verdict), ui.say(&verdict.label()))).color(verdict_colour(ui, verdict))
}

pub fn verdict_badge(ui: &mut Ui, verdict: Verdict) -> Response {
    pill(ui, verdict_text(ui, verdict), verdict_colour(ui, verdict))
}

/// Marks what is not printed in the paper.
pub fn standing_tag(ui: &mut Ui, standing: Standing) {
    if let Some(tag) = standing.tag() {
        let words = RichText::new(format!("[{}]", ui.say(&tag))).small().color(ui.visuals().hyperlink_color);
        ui.add(Label::new(words).extend()).on_hover_text(ui.say(&standing.meaning()));
    }
}

/// A bar with a tick at a utilisation of 1.
pub fn utilisation_bar(ui: &Ui, rect: Rect, utilisation: f64, colour: Color32) {
    const FULL: f32 = 1.25;
    let at = |utilisation: f32| rect.left() + rect.width() * (utilisation / FULL).min(1.0);
    let painter = ui.painter();
    painter.rect_filled(rect, 2.0, ui.visuals().widgets.inactive.weak_bg_fill);
    painter.rect_filled(rect.with_max_x(at(utilisation as f32)), 2.0, colour);
    painter.vline(at(1.0), rect.y_range().expand(2.0), (1.0, ui.visuals().text_color()));
}

/// Says that what is shown is out of date, while `progress` is the share of its replacement that is done.
pub fn stale_mark(ui: &mut Ui, progress: Option<f32>) {
    if let Some(share) = progress {
        let words = match share {
            0.0 => text!("Stale: recomputing…"),
            _ => text!("Stale: recomputing, {percent} %", percent = (100.0 * share) as u32),
        };
        pill(ui, RichText::new(ui.say(&words)).small(), ui.visuals().warn_fg_color);
        ui.ctx().request_repaint_after(std::time::Duration::from_millis(100));
    }
}

/// How far a job has come, and then its name.
pub fn progress_bar(ui: &mut Ui, label: &Text, watch: &Watch) {
    let label = ui.say(label);
    ui.add(ProgressBar::new(watch.share_done()).desired_width(140.0).desired_height(10.0)).accessible_name(&label);
    ui.add(Label::new(label).truncate());
    ui.ctx().request_repaint_after(std::time::Duration::from_millis(80));
}

/// Says that background work is still going on, or that it died.
pub fn work_mark<Q: Clone + PartialEq + Send + 'static, A: Send + 'static>(ui: &mut Ui, latest: &Latest<Q, A>) {
    match latest.failure() {
        Some(cause) => drop(ui.fault(cause)),
        None => stale_mark(ui, latest.noticeable_progress()),
    }
}

/// A drop-down list that assistive tools know as `name`. Returns the option that was picked.
pub fn picker<T: PartialEq>(
    ui: &mut Ui,
    name: &str,
    width: f32,
    (current, shown): (&T, String),
    options: impl FnOnce(&Ui) -> Vec<(T, String)>,
) -> Option<T> {
    let typeset =
        |ui: &Ui, words: &str| crate::words::typeset(ui, words, eframe::egui::TextStyle::Body, Color32::PLACEHOLDER);
    let mut picked = None;
    cell(ui, width, |ui| {
        let combo =
            eframe::egui::ComboBox::from_id_salt(name).width(width).truncate().selected_text(typeset(ui, &shown));
        let list = |ui: &mut Ui| {
            for (option, words) in options(ui) {
                if ui.selectable_label(option == *current, typeset(ui, &words)).clicked() {
                    picked = Some(option);
                }
            }
        };
        combo.show_ui(ui, list).response.accessible_name(name);
    });
    picked
}

/// The types of member as menus list them, with the column after the beam.
pub fn kinds() -> impl Iterator<Item = rc_core::Kind> {
    use rc_core::Kind;
    let leading = [Kind::Beam, Kind::Column];
    leading.into_iter().chain(Kind::ALL.iter().copied().filter(move |kind| !leading.contains(kind)))
}
