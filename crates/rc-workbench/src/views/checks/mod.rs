//! The strip of checks. A few are all shown, beside the leading results. Of many, it shows what governs and what fails.

mod chips;
pub mod wording;

use eframe::egui::{Label, Rect, RichText, TextStyle, Ui, UiBuilder, vec2};
use rc_core::assessment::Check;
use rc_core::{Assessment, text};

use crate::state::{Bench, Subject};
use crate::words::{Words, typeset};
use wording::{failing, ranked};

const HEIGHT: f32 = 46.0;
const NARROWEST_CHIP: f32 = 155.0;
const USUAL_CHIP: f32 = 205.0;
const OVERVIEW: f32 = 128.0;
const GAP: f32 = 5.0;
/// When more fail than there are chips, each takes a line, and this many lines fit the usual height.
const LINES: usize = 3;

/// Clicking a chip opens its calculation; `open` is the one that is open.
pub fn strip(ui: &mut Ui, bench: &Bench, open: Option<Subject>) {
    let width = ui.available_width();
    let fitting = |room: f32, chip: f32| (((room + GAP) / (chip + GAP)) as usize).max(1);
    let across = fitting(width - OVERVIEW - GAP, NARROWEST_CHIP);
    // The height holds during a drag, and through an impossible state, so that the plots below hold still.
    let id = ui.scope_id().with("lines of checks");
    let held = ui.data(|data| data.get_temp(id)).filter(|_| bench.is_dragging);
    let last_failing = bench.live.last_possible().map_or(0, |last| failing(&last.assessment));
    let lines: usize = held.unwrap_or(last_failing.div_ceil(across).max(LINES));
    ui.data_mut(|data| data.insert_temp(id, lines));
    let (_, rect) = ui.allocate_space(vec2(width, HEIGHT * lines as f32 / LINES as f32));
    let ui = &mut ui.new_child(UiBuilder::new().max_rect(rect));
    let (Some(entry), Some(assessment)) = (bench.document.entry(), possible(ui, bench)) else { return };
    let pinned = bench.live.pinned_for(entry).map(|pinned| pinned.assessment.as_ref());
    let check_chip = |ui: &mut Ui, slot: Rect, check: &Check| {
        let pinned = pinned.and_then(|pinned| pinned.checks.iter().find(|other| other.key == check.key));
        chips::check(ui, slot, check, pinned, open);
    };

    let count = assessment.checks.len();
    if count > fitting(width, NARROWEST_CHIP) || !assessment.unmade.is_empty() {
        let (worst, overview) = rect.split_left_right_at_x(rect.right() - OVERVIEW);
        let (worst, ranked) = (worst.with_max_x(worst.right() - GAP), ranked(assessment));
        if failing(assessment) > across {
            let listed = &ranked[..failing(assessment)];
            let grid = [listed.len().div_ceil(lines).min(across).max(2), lines];
            listed.iter().zip(slots(worst, grid)).for_each(|(check, slot)| chips::brief(ui, slot, check, open));
        } else {
            ranked.iter().zip(slots(worst, [across, 1])).for_each(|(check, slot)| check_chip(ui, slot, check));
        }
        return chips::overview(ui, overview.with_max_y(rect.top() + HEIGHT), assessment, &ranked);
    }

    let outputs = entry.member.kind().outputs().iter();
    let headlines = outputs.filter(|output| output.is_headline && assessment.result(output.key).is_some());
    // A member with no check takes a slot to say so.
    let wanted = (count.max(1) + headlines.clone().count()).max(3);
    let mut slots = slots(rect, [count.max(fitting(width, USUAL_CHIP).min(wanted)), 1]);
    assessment.checks.iter().zip(&mut slots).for_each(|(check, slot)| check_chip(ui, slot, check));
    if let Some(slot) = (count == 0).then(|| slots.next()).flatten() {
        ui.new_child(UiBuilder::new().max_rect(slot.shrink(4.0)))
            .hint(&text!("Capacities only. For a check, give a value under Demand in the form."));
    }
    headlines.zip(slots).for_each(|(output, slot)| chips::result(ui, slot, output, [Some(assessment), pinned], open));
}

/// The assessment, or else says why there is none.
fn possible<'a>(ui: &mut Ui, bench: &'a Bench) -> Option<&'a Assessment> {
    let error = match bench.live.assessed()? {
        Ok(assessment) => return Some(assessment),
        Err(error) => error,
    };
    ui.spacing_mut().item_spacing.y = 0.0;
    if error.is_refusal {
        ui.add(Label::new(RichText::new(ui.say(&error.message)).color(ui.visuals().error_fg_color)).truncate());
        ui.hint(&text!("There is no verdict until this text is corrected, or you go back to the value before it."));
    } else {
        ui.label(typeset(ui, &ui.say(&error.message), TextStyle::Body, ui.visuals().error_fg_color));
        ui.hint(&text!("An impossible member gives no numbers. The marked inputs are the cause; Undo goes back."));
    }
    None
}

/// Column by column.
fn slots(rect: Rect, [across, down]: [usize; 2]) -> impl Iterator<Item = Rect> {
    let pitch = vec2((rect.width() + GAP) / across as f32, rect.height() / down as f32);
    (0..across * down).map(move |at| {
        Rect::from_min_size(rect.min + pitch * vec2((at / down) as f32, (at % down) as f32), pitch - vec2(GAP, 0.0))
    })
}
