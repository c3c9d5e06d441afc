//! The rows of bars and stirrups: pickers for count and size, and the same as text.

use eframe::egui::{Label, RichText, Ui};
use rc_core::input::spelling::DecimalMark;
use rc_core::input::{Fallback, Field, Input};
use rc_core::{BarSize, Bars, Text, Value, text};

use super::row::Fields;
use crate::widgets::entry::EntryBox;
use crate::widgets::{cell, picker};
use crate::words::Words;

const COUNT: f32 = 40.0;
const SIZE: f32 = 54.0;
const PLUS: f32 = 6.0;
const LETTER: f32 = 7.0;
const NARROWEST_BOX: f32 = 45.0;
/// How much two boxes can give up before their text is cut.
const SQUEEZE: f32 = 2.0;
const MOST_PICKED: u32 = 12;

impl Fields<'_> {
    /// A `second` layer has its box beside that of the first.
    pub(super) fn bars(&mut self, ui: &mut Ui, input: &'static Input, second: Option<&'static Input>) {
        let value = self.member.value(input.key);
        let mut refusals = Vec::new();
        self.row(ui, input, (&input.label, ""), |this, ui, width| {
            ui.spacing_mut().button_padding.x = 3.0;
            ui.spacing_mut().icon_spacing = 0.0;
            let gap = ui.spacing().item_spacing.x;
            let needs = [Some(input), second].map(|layer| layer.map_or(0.0, |layer| this.box_width(ui, layer)));
            let mut room = width - second.map_or(0.0, |_| PLUS + 2.0 * gap);
            // Mixed sizes, which cannot be picked anyway, need the pickers' room.
            if second.is_none() || needs[0] + needs[1] <= room - COUNT - SIZE - 2.0 * gap + SQUEEZE {
                room -= COUNT + SIZE + 2.0 * gap;
                if let Some(picked) = pickers(ui, input, value.as_ref()) {
                    this.set(input.key, picked);
                }
            }
            let widths = needs.map(|need| room * need / (needs[0] + needs[1]));
            refusals.push((input, this.bar_box(ui, input, widths[0], false)));
            if let Some(second) = second {
                cell(ui, PLUS, |ui| ui.add(Label::new(RichText::new("+").weak()).extend()));
                refusals.push((second, this.bar_box(ui, second, widths[1], true)));
            }
        });
        refusals.into_iter().for_each(|(layer, refusal)| self.refusal(ui, layer, refusal));
        if matches!(value, Some(Value::Stirrups(_))) {
            let variables = self.member.kind().variables().iter();
            for variable in variables.filter(|variable| variable.input == input.key && !variable.scale.whole) {
                self.number(ui, input, &variable.key);
            }
        }
    }

    fn spelling(&self, ui: &Ui, input: &Input) -> String {
        self.member.value(input.key).map_or_else(String::new, |value| ui.say(&input.describe_in(&value, ui.units())))
    }

    fn box_width(&self, ui: &Ui, input: &Input) -> f32 {
        (self.spelling(ui, input).chars().count() as f32 * LETTER + 10.0).max(NARROWEST_BOX)
    }

    /// Returns why its text was refused, if it was.
    fn bar_box(&mut self, ui: &mut Ui, input: &'static Input, width: f32, is_second: bool) -> Option<Text> {
        let (name, units, is_default) = (ui.say(&input.label), ui.units(), self.member.given(input.key).is_none());
        let shown = if is_second && is_default { String::new() } else { self.spelling(ui, input) };
        let mut entry = EntryBox::new(self.id.with(input.key), &name, shown, width);
        (entry.is_default, entry.is_at_fault) = (is_default, self.fault(input.key).is_some());
        if is_second {
            entry.hint = ui.say(&text!("2nd"));
        }
        let entered = entry.show(ui, |typed| match typed.trim() {
            "" if !matches!(input.fallback, Fallback::Required) => Ok(None),
            typed => input.read_in(typed, units).map(Some),
        });
        self.light(input, &entered.response);
        if is_second {
            entered.response.on_hover_ui(|ui| {
                ui.title(&input.label);
                ui.label(ui.rich(&input.help));
                ui.hint(&text!("Table column: {key}", key = input.key));
            });
        }
        match entered.value {
            Some(Some(value)) => self.set(input.key, value),
            Some(None) => self.member.clear(input.key),
            None => {}
        }
        entered.refusal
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
