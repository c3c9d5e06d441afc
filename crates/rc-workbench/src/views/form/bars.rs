//! The rows of bars and stirrups: pickers for count and size, and the same as text.

use eframe::egui::Ui;
use rc_core::input::spelling::DecimalMark;
use rc_core::input::{Fallback, Field, Input};
use rc_core::{BarSize, Bars, Value, text};

use super::row::Fields;
use crate::widgets::entry::EntryBox;
use crate::widgets::picker;
use crate::words::Words;

const COUNT: f32 = 40.0;
const SIZE: f32 = 54.0;
const MOST_PICKED: u32 = 12;

impl Fields<'_> {
    pub(super) fn bars(&mut self, ui: &mut Ui, input: &'static Input) {
        let value = self.member.value(input.key);
        let mut refusal = None;
        self.row(ui, input, (&input.label, ""), |this, ui, width| {
            ui.spacing_mut().button_padding.x = 3.0;
            ui.spacing_mut().icon_spacing = 0.0;
            if let Some(picked) = pickers(ui, input, value.as_ref()) {
                this.set(input.key, picked);
            }
            let name = ui.say(&input.label);
            let shown = value.as_ref().map_or_else(String::new, |value| ui.say(&input.describe(value)));
            let width = width - COUNT - SIZE - 2.0 * ui.spacing().item_spacing.x;
            let mut entry = EntryBox::new(this.id.with(input.key), &name, shown, width);
            entry.is_default = this.member.given(input.key).is_none();
            entry.is_at_fault = this.fault(input.key).is_some();
            let entered = entry.show(ui, |typed| match typed.trim() {
                "" if !matches!(input.fallback, Fallback::Required) => Ok(None),
                typed => input.read(typed, None, DecimalMark::Unknown).map(Some),
            });
            this.light(input, &entered.response);
            refusal = entered.refusal;
            match entered.value {
                Some(Some(value)) => this.set(input.key, value),
                Some(None) => this.member.clear(input.key),
                None => {}
            }
        });
        self.refusal(ui, input, refusal);
        if matches!(value, Some(Value::Stirrups(_))) {
            let variables = self.member.kind().variables().iter();
            for variable in variables.filter(|variable| variable.input == input.key && !variable.scale.whole) {
                self.number(ui, input, &variable.key);
            }
        }
    }
}

fn pickers(ui: &mut Ui, input: &Input, value: Option<&Value>) -> Option<Value> {
    let bars = layer(value);
    let count = bars.map_or(0, |bars| bars.count);
    let spell_count = |count: u32| if count == 0 { "–".to_owned() } else { count.to_string() };
    let counts = |_: &Ui| {
        (u32::from(!input.takes(&Value::None))..=MOST_PICKED).map(|count| (count, spell_count(count))).collect()
    };
    let name = ui.say(&text!("{bars}: count", bars = &input.label));
    let new_count = picker(ui, &name, COUNT, (&count, spell_count(count)), counts);

    let size = bars.map(|bars| bars.size);
    let sizes = |_: &Ui| BarSize::catalogue().map(|size| (Some(size), size.to_string())).collect();
    let name = ui.say(&text!("{bars}: size", bars = &input.label));
    let new_size =
        picker(ui, &name, SIZE, (&size, size.map_or_else(|| "–".to_owned(), |size| size.to_string())), sizes).flatten();

    match (new_count, new_size) {
        (None, None) => return None,
        (Some(0), _) => return Some(Value::None),
        _ => {}
    }
    let first_choice = if matches!(input.field, Field::Stirrups) { "2-D10@100" } else { "2-D19" };
    let mut value = value
        .filter(|_| bars.is_some())
        .cloned()
        .or_else(|| input.read(first_choice, None, DecimalMark::Point).ok())?;
    let bars = match &mut value {
        Value::Bars(bars) => bars,
        Value::Stirrups(stirrups) => &mut stirrups.legs,
        _ => return None,
    };
    bars.count = new_count.unwrap_or(bars.count);
    *bars = new_size.map_or(*bars, |size| Bars::new(bars.count, size));
    Some(value)
}

fn layer(value: Option<&Value>) -> Option<Bars> {
    match value? {
        Value::Bars(bars) => Some(*bars),
        Value::Stirrups(stirrups) => Some(stirrups.legs),
        _ => None,
    }
}
