//! The chips of the strip. Each opens its calculation.

use eframe::egui::{
    Align, Color32, CursorIcon, Layout, Rect, Response, RichText, Role, Sense, StrokeKind, TextStyle, TextWrapMode, Ui,
    UiBuilder, WidgetInfo, vec2,
};
use rc_core::assessment::{Check, Output, show_utilisation};
use rc_core::{Assessment, Verdict, text};

use super::wording::{comparison, failing, governing_place, value_text, verdict_of};
use crate::commands::{self, Command};
use crate::state::Subject;
use crate::theme::{verdict_colour, verdict_sign};
use crate::widgets::{standing_tag, utilisation_bar};
use crate::words::{Words, typeset};

pub fn check(ui: &mut Ui, rect: Rect, check: &Check, pinned: Option<&Check>, open: Option<Subject>) {
    let mark = check_frame(ui, rect, check, open);
    line(ui, rect, [2.0, 21.0], |ui| fitted_line(ui, &ui.say(&check.label)), |ui| drop(ui.label(mark)));
    utilisation_bar(ui, band(rect, [23.0, 27.0]), check.utilisation(), verdict_colour(ui, verdict_of(check)));
    let numbers = match pinned.filter(|pinned| pinned.utilisation() != check.utilisation()) {
        Some(pinned) => ui.say(&text!("Pinned: {name}", name = show_utilisation(pinned.utilisation()))),
        None => comparison(ui, check),
    };
    let numbers = check.place.iter().fold(numbers, |numbers, place| format!("{numbers} · {}", ui.say(place)));
    line(ui, rect, [28.0, 44.0], |ui| faint(ui, numbers), |ui| standing_tag(ui, check.standing));
}

/// A check on one line.
pub fn brief(ui: &mut Ui, rect: Rect, check: &Check, open: Option<Subject>) {
    let mark = check_frame(ui, rect.with_max_y(rect.bottom() - 1.0), check, open).small();
    let name = typeset(ui, &ui.say(&check.label), TextStyle::Small, ui.visuals().text_color());
    ui.spacing_mut().interact_size.y = 0.0;
    line(ui, rect, [-1.0, rect.height()], |ui| ui.label(name), |ui| drop(ui.label(mark)));
}

/// Returns the check's sign and utilisation, to be put in it.
fn check_frame(ui: &Ui, rect: Rect, check: &Check, open: Option<Subject>) -> RichText {
    let (verdict, utilisation) = (verdict_of(check), show_utilisation(check.utilisation()));
    let (colour, plain) = (verdict_colour(ui, verdict), ui.visuals().extreme_bg_color);
    let name = format!("{}: {}, {utilisation}", ui.say(&check.label), ui.say(&verdict.label()));
    let fill = if check.holds() { plain } else { plain.lerp_to_gamma(colour, 0.1) };
    chip(ui, rect, &name, fill, Subject::Check(check.key), open).on_hover_ui(|ui| {
        ui.title(&check.label);
        ui.label(comparison(ui, check));
        governing_place(check).map(|place| ui.label(ui.rich(&place)));
        ui.hint(&text!("Click for the formulas, the numbers put in and their sources."));
    });
    RichText::new(format!("{} {utilisation}", verdict_sign(verdict))).color(colour)
}

/// Every check as a small bar, and how many fail or were not made. It opens the list of them all.
pub fn overview(ui: &mut Ui, rect: Rect, assessment: &Assessment, ranked: &[&Check]) {
    let (failing, unmade) = (failing(assessment), assessment.unmade.len());
    let name = ui.say(&text!("All {count} checks", count = ranked.len() + unmade));
    chip(ui, rect, &name, ui.visuals().extreme_bg_color, Subject::Governing, None);
    line(
        ui,
        rect,
        [1.0, 17.0],
        |ui| ui.label(RichText::new(&name).small().color(ui.visuals().hyperlink_color)),
        |_| {},
    );

    let bars = band(rect, [17.0, 30.0]);
    let pitch = (bars.width() / (ranked.len() + unmade) as f32).min(12.0);
    let bar = |at: usize, utilisation: f64| {
        let (left, height) =
            (bars.left() + pitch * at as f32, bars.height() * (utilisation as f32 / 1.25).clamp(0.1, 1.0));
        bars.with_min_x(left).with_max_x(left + pitch - 1.0).with_min_y(bars.bottom() - height)
    };
    for (at, check) in ranked.iter().enumerate() {
        ui.painter().rect_filled(bar(at, check.utilisation()), 0.0, verdict_colour(ui, verdict_of(check)));
    }
    for at in ranked.len()..ranked.len() + unmade {
        ui.painter().rect_stroke(bar(at, 1.0), 0.0, (1.0, ui.visuals().warn_fg_color), StrokeKind::Inside);
    }
    let (verdict, words) = match (failing, unmade) {
        (0, 0) => (Verdict::Pass, text!("All hold")),
        (0, _) => (Verdict::Caution, text!("{count} not checked", count = unmade)),
        _ => (Verdict::Fail, text!("{count} failing", count = failing)),
    };
    let words = RichText::new(format!("{} {}", verdict_sign(verdict), ui.say(&words))).small();
    line(ui, rect, [29.0, 45.0], |ui| ui.label(words.color(verdict_colour(ui, verdict))), |_| {});
}

/// `states` are the live assessment and the pinned one.
pub fn result(ui: &mut Ui, rect: Rect, output: &Output, states: [Option<&Assessment>; 2], open: Option<Subject>) {
    let [value, pinned] = states.map(|state| state.map(|assessment| value_text(ui, output, assessment)));
    let value = value.unwrap_or_default();
    let name = format!("{}: {value}", ui.say(&output.label));
    chip(ui, rect, &name, Color32::TRANSPARENT, Subject::Result(output.key), open).on_hover_text(name);
    line(ui, rect, [3.0, 20.0], |ui| ui.hint(&output.label), |ui| standing_tag(ui, output.standing));
    let pinned = pinned.filter(|pinned| *pinned != value && output.dimension.is_some());
    line(
        ui,
        rect,
        [20.0, 43.0],
        |ui| fitted(ui, value),
        |ui| drop(pinned.map(|pinned| faint(ui, format!("({pinned})")))),
    );
}

fn chip(ui: &Ui, rect: Rect, name: &str, fill: Color32, subject: Subject, open: Option<Subject>) -> Response {
    let response = ui.interact(rect, ui.scope_id().with(subject), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name));
    let visuals = ui.visuals();
    let is_lit = open == Some(subject) || response.hovered() || response.has_focus();
    let stroke = if is_lit { (1.0, visuals.hyperlink_color).into() } else { visuals.widgets.noninteractive.bg_stroke };
    ui.painter().rect(rect, (rect.height() / 4.0).min(6.0), fill, stroke, StrokeKind::Inside);
    if response.clicked() {
        commands::send(ui.ctx(), Command::Explain(subject));
    }
    response.on_hover_cursor(CursorIcon::PointingHand)
}

fn band(chip: Rect, [top, bottom]: [f32; 2]) -> Rect {
    chip.shrink2(vec2(7.0, 0.0)).with_min_y(chip.top() + top).with_max_y(chip.top() + bottom)
}

/// One line of a chip: what is on the left gives way to what is on the right.
fn line(ui: &mut Ui, chip: Rect, span: [f32; 2], left: impl FnOnce(&mut Ui) -> Response, right: impl FnOnce(&mut Ui)) {
    let mut ui = ui.new_child(UiBuilder::new().max_rect(band(chip, span)).layout(Layout::right_to_left(Align::Center)));
    ui.spacing_mut().item_spacing.x = 3.0;
    right(&mut ui);
    ui.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
    ui.with_layout(Layout::left_to_right(Align::Center), left);
}

/// A name that is too long for its line is set smaller.
fn fitted_line(ui: &mut Ui, words: &str) -> Response {
    let set = |style| typeset(ui, words, style, ui.visuals().text_color());
    let fits = ui.painter().layout_job(set(TextStyle::Body)).size().x <= ui.available_width();
    ui.label(set(if fits { TextStyle::Body } else { TextStyle::Small }))
}

/// Words that are too long for their line take two smaller ones.
fn fitted(ui: &mut Ui, words: String) -> Response {
    let (colour, room) = (ui.visuals().strong_text_color(), ui.available_width());
    let mut job = typeset(ui, &words, TextStyle::Body, colour);
    if ui.painter().layout_job(job.clone()).size().x > room {
        job = typeset(ui, &words, TextStyle::Small, colour);
        job.sections.iter_mut().for_each(|section| section.format.line_height = Some(12.0));
        (job.wrap.max_width, job.wrap.max_rows) = (room, 2);
    }
    ui.label(ui.painter().layout_job(job))
}

fn faint(ui: &mut Ui, words: String) -> Response {
    ui.label(RichText::new(words).small().weak())
}
