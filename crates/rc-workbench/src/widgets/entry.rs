//! The one way in for typed and dragged numbers. Drawing a value never changes it.

use std::ops::RangeInclusive;

use eframe::egui::style::HandleShape;
use eframe::egui::text::{CCursor, CCursorRange};
use eframe::egui::{
    Align2, Context, Event, Frame, Id, Key, Margin, Response, Sense, Slider, SliderClamping, Stroke, TextEdit, Ui,
};
use rc_core::input::Variable;
use rc_core::input::spelling::{DecimalMark, read_quantity};
use rc_core::units::{Dimension, Unit, UnitSystem, significant};
use rc_core::{Member, Text, Value};

use super::draft::{self, Draft};
use crate::words::Words;

/// A box whose text takes effect on Enter or on leaving it. Text that cannot be read stays, marked.
pub struct EntryBox<'a> {
    pub id: Id,
    /// For assistive tools.
    pub name: &'a str,
    pub shown: String,
    pub width: f32,
    /// Whether `shown` is a default rather than the user's.
    pub is_default: bool,
    pub is_at_fault: bool,
    /// What an empty box shows.
    pub hint: String,
}

pub struct Entered<T> {
    pub response: Response,
    pub value: Option<T>,
    pub refusal: Option<Text>,
}

impl<'a> EntryBox<'a> {
    pub fn new(id: Id, name: &'a str, shown: String, width: f32) -> Self {
        Self { id, name, shown, width, is_default: false, is_at_fault: false, hint: String::new() }
    }

    pub fn show<T>(self, ui: &mut Ui, read: impl FnOnce(&str) -> Result<T, Text>) -> Entered<T> {
        let mut draft = self.take_draft(ui);
        let mut typed = draft.as_ref().map_or(&self.shown, |draft| &draft.typed).clone();

        let visuals = ui.visuals();
        let stroke = if self.is_at_fault || draft.as_ref().is_some_and(|draft| draft.refusal.is_some()) {
            Stroke::new(1.0, visuals.error_fg_color)
        } else if ui.memory(|memory| memory.has_focus(self.id)) {
            Stroke::new(1.0, visuals.hyperlink_color)
        } else {
            visuals.widgets.noninteractive.bg_stroke
        };
        let frame = Frame::new().fill(visuals.extreme_bg_color).stroke(stroke).corner_radius(4);
        let edit = TextEdit::singleline(&mut typed)
            .id(self.id)
            .hint_text(&self.hint)
            .frame(frame.inner_margin(Margin::symmetric(4, 0)))
            .desired_width(self.width)
            .align(Align2::RIGHT_CENTER)
            .text_color_opt((self.is_default && draft.is_none()).then(|| visuals.weak_text_color()));
        let response = ui.add(edit).accessible_name(self.name);

        if response.gained_focus() {
            select_all(ui.ctx(), self.id, &typed);
        }
        if response.changed() {
            draft = Some(Draft { typed, over: self.over().to_owned(), locale: ui.locale(), refusal: None });
        }
        if response.lost_focus() && ui.input(|input| input.key_pressed(Key::Escape)) {
            draft = None;
        }
        let (value, refusal) = settle(ui, self.id, draft, ui.memory(|memory| memory.has_focus(self.id)), read);
        Entered { response, value, refusal }
    }

    fn over(&self) -> &str {
        if self.is_default { "" } else { &self.shown }
    }

    fn take_draft(&self, ui: &Ui) -> Option<Draft> {
        let draft = draft::take(ui.ctx(), self.id)?;
        let still_applies = draft.over == self.over() || draft.locale != ui.locale();
        still_applies.then(|| Draft { over: self.over().to_owned(), locale: ui.locale(), ..draft })
    }
}

/// Reads the draft of a box that has been left, and keeps any that is no value.
fn settle<T>(
    ui: &Ui,
    id: Id,
    draft: Option<Draft>,
    has_focus: bool,
    read: impl FnOnce(&str) -> Result<T, Text>,
) -> (Option<T>, Option<Text>) {
    let Some(mut draft) = draft else { return (None, None) };
    if !has_focus && draft.refusal.is_none() {
        ui.ctx().request_repaint();
        match read(&draft.typed) {
            Ok(value) => return (Some(value), None),
            Err(refusal) => draft.refusal = Some(refusal),
        }
    }
    let refusal = draft.refusal.clone();
    draft::keep(ui.ctx(), id, draft);
    (None, refusal)
}

/// Takes this frame's pasted text, if it is `wanted`, so that nothing else receives it.
pub fn take_paste(ctx: &Context, wanted: impl Fn(&str) -> bool) -> Option<String> {
    ctx.input_mut(|input| {
        let at = input.events.iter().position(|event| matches!(event, Event::Paste(pasted) if wanted(pasted)))?;
        if let Event::Paste(pasted) = input.events.remove(at) { Some(pasted) } else { None }
    })
}

pub fn select_all(ctx: &Context, id: Id, text: &str) {
    let mut state = TextEdit::load_state(ctx, id).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::new(text.chars().count()))));
    state.store(ctx, id);
}

/// A value as a box shows it, in the reader's unit.
pub fn shown_number(ui: &Ui, value: f64, dimension: Dimension) -> String {
    let amount = dimension.unit(ui.units()).express(value);
    // What was typed shows whole if the box has room for it; what was computed is rounded.
    let whole = significant(amount, 12);
    if whole.len() <= 7 { whole } else { significant(amount, 4) }
}

/// A box for a bare number, which is in the reader's unit unless another is typed.
pub fn number_box(ui: &mut Ui, id: Id, name: &str, width: f32, value: f64, dimension: Dimension) -> Entered<f64> {
    let unit = dimension.unit(ui.units());
    EntryBox::new(id, name, shown_number(ui, value, dimension), width)
        .show(ui, |typed| read_quantity(typed, dimension, unit, DecimalMark::Unknown))
}

/// For a [`number_box`] that is out of sight, which counts as leaving it. Gives its new value, or its refusal.
pub fn unseen_number_box(ui: &Ui, id: Id, value: f64, dimension: Dimension) -> (Option<f64>, Option<Text>) {
    let draft = EntryBox::new(id, "", shown_number(ui, value, dimension), 0.0).take_draft(ui);
    settle(ui, id, draft, false, |typed| {
        read_quantity(typed, dimension, dimension.unit(ui.units()), DecimalMark::Unknown)
    })
}

/// A slider over a range of internal values. It gives round numbers in the reader's unit.
pub struct Drag<'a> {
    pub name: &'a str,
    pub dimension: Dimension,
    pub range: RangeInclusive<f64>,
    pub logarithmic: bool,
    pub width: f32,
}

impl Drag<'_> {
    /// Also returns the new value, if the user moved the slider. A `value` beyond the range is left as it is.
    pub fn show(self, ui: &mut Ui, value: Option<f64>) -> (Response, Option<f64>) {
        let unit = self.dimension.unit(ui.units());
        let (low, high) = (unit.express(*self.range.start()), unit.express(*self.range.end()));
        let before = value.map_or(low, |value| unit.express(value));
        let mut amount = before;
        ui.spacing_mut().slider_width = self.width.max(20.0);
        let slider = Slider::new(&mut amount, low..=high)
            .show_value(false)
            .clamping(SliderClamping::Edits)
            .logarithmic(self.logarithmic)
            .trailing_fill(value.is_some())
            .handle_shape(HandleShape::Rect { aspect_ratio: 0.5 });
        // egui's slider senses only drags, and a press and release within one frame is none.
        let response = ui.add(slider).accessible_name(self.name).interact(Sense::click());
        if response.is_pointer_button_down_on() || response.clicked() {
            response.request_focus();
        }
        let moved = (amount != before).then(|| as_if_typed(amount, self.dimension, unit));
        (response, moved.map(|moved| moved.max(*self.range.start()).min(*self.range.end())))
    }
}

/// `value` as a round number, no further from it than about half of `step`.
pub fn rounded(value: f64, step: f64, dimension: Dimension) -> f64 {
    let unit = dimension.unit(UnitSystem::Si);
    let grain = 10_f64.powf((unit.express(step).abs().log10() - 0.3).ceil());
    if grain > 0.0 { as_if_typed((unit.express(value) / grain).round() * grain, dimension, unit) } else { value }
}

/// After a stirrup variable was moved by hand, the spacing goes to the nearest millimetre, or eighth of an inch.
pub fn with_whole_spacing(mut member: Member, moved: &Variable, units: UnitSystem) -> Member {
    if let Some(Value::Stirrups(mut stirrups)) = member.value(moved.input) {
        let micrometres = if units == UnitSystem::Us { 3175.0 } else { 1000.0 };
        stirrups.spacing = (stirrups.spacing * 1000.0 / micrometres).round().max(1.0) * micrometres / 1000.0;
        member.set(moved.input, Value::Stirrups(stirrups)).unwrap_or_default();
    }
    member
}

/// Converts through the decimal text, so that 0.35 % is saved as 0.35 % and not as 0.35000000000000003 %.
fn as_if_typed(amount: f64, dimension: Dimension, unit: Unit) -> f64 {
    read_quantity(&significant(amount, 5), dimension, unit, DecimalMark::Point).unwrap_or(unit.to_internal(amount))
}
