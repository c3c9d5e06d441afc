//! The strip of checks with their utilisation, and the leading results in any room that is left.

use eframe::egui::{
    Align, Color32, CursorIcon, Label, Layout, Rect, Response, RichText, Role, Sense, StrokeKind, TextStyle,
    TextWrapMode, Ui, UiBuilder, WidgetInfo, vec2,
};
use rc_core::assessment::{Check, Outcome, Output, show_utilisation};
use rc_core::units::significant;
use rc_core::{Assessment, Kind, Verdict, text};

use crate::commands::{self, Command};
use crate::state::{Bench, Subject};
use crate::theme::{verdict_colour, verdict_sign};
use crate::widgets::{standing_tag, utilisation_bar};
use crate::words::{Words, typeset};

const CHIP_HEIGHT: f32 = 46.0;
const NARROWEST_CHIP: f32 = 132.0;
const USUAL_CHIP: f32 = 205.0;
const GAP: f32 = 5.0;

/// Clicking a chip opens its calculation; `open` is the one that is open.
pub fn strip(ui: &mut Ui, bench: &Bench, open: Option<Subject>) {
    let last = bench.live.last_possible();
    // A member with no check takes a slot to say so.
    let count = last.map_or(0, |last| last.assessment.checks.len()).max(1);
    let results = last.map_or(0, |last| headlines(last.entry.member.kind(), &last.assessment).count());
    let fitting = |width: f32| (((ui.available_width() + GAP) / (width + GAP)) as usize).max(1);
    // The height holds during a drag, and through an impossible state, so that the plots below hold still.
    let id = ui.scope_id().with("lines of checks");
    let held = ui.data(|data| data.get_temp(id)).filter(|_| bench.is_dragging);
    let lines: usize = held.unwrap_or(count.div_ceil(fitting(NARROWEST_CHIP)));
    let across = count.div_ceil(lines).max(fitting(USUAL_CHIP).min((count + results).max(3)));
    ui.data_mut(|data| data.insert_temp(id, lines));
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), lines as f32 * (CHIP_HEIGHT + GAP) - GAP));
    let ui = &mut ui.new_child(UiBuilder::new().max_rect(rect));
    let (Some(entry), Some(assessed)) = (bench.document.entry(), bench.live.assessed()) else { return };
    let assessment = match assessed {
        Ok(assessment) => assessment,
        Err(error) => {
            ui.spacing_mut().item_spacing.y = 0.0;
            if error.is_refusal {
                ui.add(Label::new(RichText::new(ui.say(&error.message)).color(ui.visuals().error_fg_color)).truncate());
                ui.hint(&text!(
                    "There is no verdict until this text is corrected, or you go back to the value before it."
                ));
                return;
            }
            ui.label(typeset(ui, &ui.say(&error.message), TextStyle::Body, ui.visuals().error_fg_color));
            ui.hint(&text!("An impossible member gives no numbers. The marked inputs are the cause; Undo goes back."));
            return;
        }
    };
    let pinned = bench.live.pinned_for(entry).map(|pinned| pinned.assessment.as_ref());
    let size = vec2((rect.width() + GAP) / across as f32 - GAP, CHIP_HEIGHT);
    let mut slots = (0..across * lines).map(|at| {
        Rect::from_min_size(rect.min + (size + vec2(GAP, GAP)) * vec2((at % across) as f32, (at / across) as f32), size)
    });
    for (check, slot) in assessment.checks.iter().zip(&mut slots) {
        let pinned = pinned.and_then(|pinned| pinned.checks.iter().find(|other| other.key == check.key));
        check_chip(ui, slot, check, pinned, open);
    }
    if let Some(slot) = assessment.checks.is_empty().then(|| slots.next()).flatten() {
        ui.new_child(UiBuilder::new().max_rect(slot.shrink(4.0)))
            .hint(&text!("Capacities only. For a check, give a value under Demand in the form."));
    }
    for (output, slot) in headlines(entry.member.kind(), assessment).zip(slots) {
        result_chip(ui, slot, output, [Some(assessment), pinned], open);
    }
}

fn headlines(kind: Kind, assessment: &Assessment) -> impl Iterator<Item = &'static Output> {
    kind.outputs().iter().filter(|output| output.is_headline && assessment.result(output.key).is_some())
}

pub fn value_text(ui: &Ui, output: &Output, assessment: &Assessment) -> String {
    match (assessment.result(output.key), output.dimension) {
        (Some(Outcome::Number(number)), Some(dimension)) => dimension.of(*number).format(ui.units()),
        (Some(Outcome::Word(_, label)), _) => ui.say(label),
        _ => "–".to_owned(),
    }
}

pub fn verdict_of(check: &Check) -> Verdict {
    if check.holds() { Verdict::Pass } else { Verdict::Fail }
}

/// `demand ≤ capacity`, or `>`, in the reader's unit.
pub fn comparison(ui: &Ui, check: &Check) -> String {
    let unit = check.dimension.unit(ui.units());
    let sign = if check.holds() { "≤" } else { ">" };
    format!("{} {sign} {}", significant(unit.express(check.demand), 4), unit.format(check.capacity, 4))
}

fn check_chip(ui: &mut Ui, rect: Rect, check: &Check, pinned: Option<&Check>, open: Option<Subject>) {
    let (verdict, utilisation) = (verdict_of(check), show_utilisation(check.utilisation()));
    let (colour, plain) = (verdict_colour(ui, verdict), ui.visuals().extreme_bg_color);
    let name = format!("{}: {}, {utilisation}", ui.say(&check.label), ui.say(&verdict.label()));
    let fill = if check.holds() { plain } else { plain.lerp_to_gamma(colour, 0.1) };
    let response = chip(ui, rect, &name, fill, Subject::Check(check.key), open);

    let mark = RichText::new(format!("{} {utilisation}", verdict_sign(verdict))).color(colour);
    line(ui, rect, [2.0, 21.0], |ui| ui.label(ui.rich(&check.label)), |ui| drop(ui.label(mark)));
    utilisation_bar(ui, band(rect, [23.0, 27.0]), check.utilisation(), colour);
    let numbers = match pinned.filter(|pinned| pinned.utilisation() != check.utilisation()) {
        Some(pinned) => ui.say(&text!("Pinned: {name}", name = show_utilisation(pinned.utilisation()))),
        None => comparison(ui, check),
    };
    line(ui, rect, [28.0, 44.0], |ui| faint(ui, numbers), |ui| standing_tag(ui, check.standing));
    response.on_hover_ui(|ui| {
        ui.title(&check.label);
        ui.label(comparison(ui, check));
        ui.hint(&text!("Click for the formulas, the numbers put in and their sources."));
    });
}

/// `states` are the live assessment and the pinned one.
fn result_chip(ui: &mut Ui, rect: Rect, output: &Output, states: [Option<&Assessment>; 2], open: Option<Subject>) {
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
    ui.painter().rect(rect, 6.0, fill, stroke, StrokeKind::Inside);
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
