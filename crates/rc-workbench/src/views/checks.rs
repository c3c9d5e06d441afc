//! The selected member's name and verdict, and the strip of its checks.

use eframe::egui::{
    Align, Button, Id, Label, Layout, RichText, Role, Sense, StrokeKind, TextEdit, TextStyle, Ui, UiBuilder,
    WidgetInfo, vec2,
};
use rc_core::assessment::Check;
use rc_core::units::significant;
use rc_core::{Verdict, text};

use crate::commands::{self, Command};
use crate::state::{Bench, View};
use crate::theme::{verdict_colour, verdict_sign};
use crate::widgets::{stale_mark, utilisation_bar, utilisation_text, verdict_badge};
use crate::words::Words;

const CHIP_HEIGHT: f32 = 46.0;
const NARROWEST_CHIP: f32 = 136.0;

fn name_id() -> Id {
    Id::unique("member name")
}

pub fn begin_renaming(ctx: &eframe::egui::Context, bench: &Bench) {
    ctx.memory_mut(|memory| memory.request_focus(name_id()));
    crate::widgets::entry::select_all(ctx, name_id(), bench.document.entry().map_or("", |entry| &entry.name));
}

pub fn header(ui: &mut Ui, bench: &mut Bench) {
    let Some(entry) = bench.document.entry().cloned() else { return };
    let verdict =
        bench.live.assessed().map(|assessed| assessed.map_or(Verdict::Error, |assessment| assessment.verdict()));
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 26.0), Layout::right_to_left(Align::Center), |ui| {
        let is_pinned = bench.live.pinned.is_some();
        let pin = Button::new(ui.say(&if is_pinned { text!("Unpin") } else { text!("Pin") })).selected(is_pinned);
        let help = text!("Keep this state's curves and numbers beside the live ones.");
        if ui.add_enabled(Command::Pin.is_possible(bench), pin).on_hover_text(ui.say(&help)).clicked() {
            commands::send(ui.ctx(), Command::Pin);
        }
        if let Some(pinned) = &bench.live.pinned {
            let words =
                RichText::new(ui.say(&text!("Pinned: {name}", name = pinned.entry.name.as_str()))).small().weak();
            crate::widgets::right_cell(ui, 140.0, |ui| ui.label(words));
        }
        if verdict == Some(Verdict::Fail) && bench.settings.view != View::Solve && ui.action(&text!("Find a fix")) {
            commands::send(ui.ctx(), Command::Show(View::Solve));
        }
        stale_mark(ui, bench.live.is_stale().then_some(0.0));
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            if let Some(verdict) = verdict {
                verdict_badge(ui, verdict);
            }
            let mut name = entry.name.clone();
            let edit = TextEdit::singleline(&mut name)
                .id(name_id())
                .font(TextStyle::Heading)
                .desired_width(ui.available_width());
            let response =
                ui.add(edit.background_color(ui.visuals().panel_fill)).accessible_name(ui.say(&text!("Member name")));
            if response.changed() {
                bench.document.edit_entry(|entry| entry.name = name);
            }
            if response.has_focus() {
                bench.document.hold();
            }
        });
    });
}

/// Clicking a check opens its calculation; `open` is the key of the one that is open.
pub fn strip(ui: &mut Ui, bench: &Bench, open: Option<&str>) {
    // An impossible member keeps the strip's height, so that the plots hold still as a drag passes through it.
    let count = bench.live.last_possible().map_or(0, |last| last.assessment.checks.len()).max(1);
    let gap = 5.0;
    let lines = count.div_ceil((((ui.available_width() + gap) / (NARROWEST_CHIP + gap)) as usize).max(1));
    let across = count.div_ceil(lines);
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), lines as f32 * (CHIP_HEIGHT + gap) - gap));
    let mut ui = ui.new_child(UiBuilder::new().max_rect(rect));
    let checks = match bench.live.assessed() {
        Some(Ok(assessment)) if assessment.checks.is_empty() => {
            ui.weak(ui.say(&text!(
                "No demand is given, so there are capacities but no checks. Give a demand in the form to check it."
            )));
            return;
        }
        Some(Ok(assessment)) => &assessment.checks,
        Some(Err(error)) => {
            ui.label(crate::words::typeset(&ui, &ui.say(&error.message), TextStyle::Body, ui.visuals().error_fg_color));
            ui.hint(&text!("An impossible member gives no numbers. The marked inputs are the cause; Undo goes back."));
            return;
        }
        None => return,
    };
    let pinned = bench.document.entry().and_then(|entry| bench.live.pinned_for(entry));
    let size = vec2(((rect.width() + gap) / across as f32 - gap).min(260.0), CHIP_HEIGHT);
    for (at, check) in checks.iter().enumerate() {
        let corner = rect.min + (size + vec2(gap, gap)) * vec2((at % across) as f32, (at / across) as f32);
        let pinned = pinned.and_then(|pinned| pinned.assessment.checks.iter().find(|other| other.key == check.key));
        chip(&mut ui, eframe::egui::Rect::from_min_size(corner, size), check, pinned, open == Some(check.key));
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

fn chip(ui: &mut Ui, rect: eframe::egui::Rect, check: &Check, pinned: Option<&Check>, is_open: bool) {
    let response = ui.interact(rect, ui.scope_id().with(check.key), Sense::click());
    let (verdict, utilisation) = (verdict_of(check), utilisation_text(check.utilisation()));
    response.widget_info(|| {
        let name = format!("{}: {}, {utilisation}", ui.say(&check.label), ui.say(&verdict.label()));
        WidgetInfo::labeled(Role::Button, true, name)
    });
    let colour = verdict_colour(ui, verdict);
    let visuals = ui.visuals();
    let is_lit = is_open || response.hovered() || response.has_focus();
    let stroke = if is_lit { (1.0, visuals.hyperlink_color).into() } else { visuals.widgets.noninteractive.bg_stroke };
    let fill =
        if check.holds() { visuals.extreme_bg_color } else { visuals.extreme_bg_color.lerp_to_gamma(colour, 0.1) };
    ui.painter().rect(rect, 6.0, fill, stroke, StrokeKind::Inside);

    let (label, numbers) = (ui.rich(&check.label), comparison(ui, check));
    let inner = rect.shrink2(vec2(7.0, 2.0));
    let mut line = |top: f32, height: f32, left: eframe::egui::WidgetText, right: RichText| {
        let rect = inner.with_min_y(inner.top() + top).with_max_y(inner.top() + top + height);
        let mut ui = ui.new_child(UiBuilder::new().max_rect(rect).layout(Layout::right_to_left(Align::Center)));
        ui.spacing_mut().item_spacing.x = 3.0;
        ui.label(right);
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(Label::new(left).truncate().show_tooltip_when_elided(false))
        });
    };
    let before = pinned.map_or_else(String::new, |pinned| format!("({})", utilisation_text(pinned.utilisation())));
    line(0.0, 19.0, label.into(), RichText::new(format!("{} {utilisation}", verdict_sign(verdict))).color(colour));
    line(26.0, 16.0, RichText::new(numbers).small().weak().into(), RichText::new(before).small().weak());
    utilisation_bar(
        ui,
        inner.with_min_y(inner.top() + 21.0).with_max_y(inner.top() + 25.0),
        check.utilisation(),
        colour,
    );

    let response = response.on_hover_cursor(eframe::egui::CursorIcon::PointingHand).on_hover_ui(|ui| {
        ui.title(&check.label);
        ui.label(comparison(ui, check));
        ui.hint(&text!("Click for the formulas, the numbers put in and their sources."));
    });
    if response.clicked() {
        commands::send(ui.ctx(), Command::Explain(check.key));
    }
}
