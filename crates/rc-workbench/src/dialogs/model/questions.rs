//! What the user says beside a model file: the inputs that it lacks, and those of the whole building.

use eframe::egui::{Label, RichText, Ui};
use rc_core::input::{Fallback, Field, Input};
use rc_core::{Kind, Member, Text, Value, text};
use rc_project::building::shared_inputs;
use rc_project::building::st_bridge::{Answers, Lack};

use super::preview::Preview;
use crate::widgets::entry::{EntryBox, shown_number};
use crate::widgets::{cell, picker};
use crate::words::Words;

const KINDS: [Kind; 2] = [Kind::Beam, Kind::Column];
/// The shared inputs that are always offered. Others follow where these call for them.
const FIRST: [&str; 4] = ["code", "environment", "required_drift", "overstrength"];
const BOX: f32 = 110.0;
const CONTROLS: f32 = 180.0;

/// Returns whether any typed text was refused.
pub fn show(ui: &mut Ui, preview: &Preview, answers: &mut Answers) -> bool {
    ui.spacing_mut().item_spacing.y = 3.0;
    let mut form = Form { answers, has_refusal: false };
    for kind in KINDS {
        let lacking: Vec<_> = preview.import.lacking.iter().filter(|lack| lack.kind == kind).collect();
        if !lacking.is_empty() {
            ui.title(&if kind == Kind::Beam {
                text!("Not in the file, for beams")
            } else {
                text!("Not in the file, for columns")
            });
            lacking.into_iter().for_each(|lack| form.lack(ui, lack));
            ui.add_space(6.0);
        }
    }
    ui.title(&text!("For the whole building"));
    form.shared(ui, &preview.kept);
    if preview.import.update.added < preview.import.update.places.len() {
        ui.hint(&text!("A member that has a value already keeps it."));
    }
    form.has_refusal
}

struct Form<'a> {
    answers: &'a mut Answers,
    has_refusal: bool,
}

impl Form<'_> {
    fn lack(&mut self, ui: &mut Ui, lack: &Lack) {
        let label = if lack.is_legs { text!("Legs of the stirrups") } else { lack.input.label.clone() };
        let name = ui.say(&text!("{name}: {cause}", name = lack.kind.label(), cause = &label));
        let mut words = RichText::new(format!("{} ({})", ui.say(&label), lack.count));
        if !lack.is_answered {
            words = words.color(ui.visuals().warn_fg_color);
        }
        self.row(ui, words, lack.input, |this, ui| match lack.is_legs {
            true => this.legs(ui, lack.kind, &name),
            false => this.input(ui, &[lack.kind], lack.input, &name),
        });
    }

    fn shared(&mut self, ui: &mut Ui, kept: &[(&'static str, Value)]) {
        let (bare, mut chosen) = (Member::new(Kind::Beam), Member::new(Kind::Beam));
        let answered = self.answers.inputs.iter().map(|(_, key, value)| (*key, value));
        for (key, value) in answered.chain(kept.iter().map(|(key, value)| (*key, value))) {
            // An input that a beam does not have calls for no shared one.
            let _ = chosen.set(key, value.clone());
        }
        let mut inputs: Vec<_> = shared_inputs().collect();
        inputs.sort_by_key(|input| FIRST.iter().position(|key| *key == input.key).unwrap_or(FIRST.len()));
        for input in inputs {
            let name = ui.say(&input.label);
            if let Some((_, value)) = kept.iter().find(|(key, _)| *key == input.key) {
                self.set(&KINDS, input, None);
                self.row(ui, RichText::new(name), input, |_, ui| {
                    ui.label(ui.rich(&input.describe_in(value, ui.units())));
                    None
                });
            } else if FIRST.contains(&input.key) || (input.applies_to(&chosen) && !input.applies_to(&bare)) {
                self.row(ui, RichText::new(&name), input, |this, ui| this.input(ui, &KINDS, input, &name));
            } else {
                self.set(&KINDS, input, None);
            }
        }
    }

    /// `controls` gives the reason why their text was refused.
    fn row(
        &mut self,
        ui: &mut Ui,
        label: RichText,
        input: &Input,
        controls: impl FnOnce(&mut Self, &mut Ui) -> Option<Text>,
    ) {
        let row = ui.horizontal(|ui| {
            let label = Label::new(label);
            cell(ui, ui.available_width() - CONTROLS - 16.0, |ui| ui.add(label).on_hover_text(ui.rich(&input.help)));
            cell(ui, CONTROLS, |ui| controls(self, ui))
        });
        if let Some(cause) = row.inner {
            self.has_refusal = true;
            ui.label(RichText::new(ui.say(&cause)).small().color(ui.visuals().error_fg_color));
        }
    }

    fn set(&mut self, kinds: &[Kind], input: &'static Input, value: Option<Value>) {
        self.answers.inputs.retain(|(kind, key, _)| !(kinds.contains(kind) && *key == input.key));
        self.answers.inputs.extend(kinds.iter().filter_map(|kind| Some((*kind, input.key, value.clone()?))));
    }

    fn input(&mut self, ui: &mut Ui, kinds: &[Kind], input: &'static Input, name: &str) -> Option<Text> {
        let answer = self.answers.inputs.iter().find(|(kind, key, _)| kinds.contains(kind) && *key == input.key);
        let (value, units) = (answer.map(|(.., value)| value.clone()), ui.units());
        let default = match &input.fallback {
            Fallback::Value(value) => Some(value),
            _ => None,
        };
        let choices = match &input.field {
            Field::Choice(choices) => choices.iter().map(|(key, _)| Value::Choice(key)).collect(),
            Field::Flag => vec![Value::Flag(true), Value::Flag(false)],
            _ => Vec::new(),
        };
        if !choices.is_empty() {
            let words = |ui: &Ui, value: Option<&Value>| match (value.or(default), &input.fallback) {
                (Some(value), _) => ui.say(&input.describe(value)),
                (None, Fallback::Absent(meaning) | Fallback::Derived(meaning, _)) => ui.say(meaning),
                (None, _) => "–".to_owned(),
            };
            let all = std::iter::once(None).chain(choices.into_iter().filter(|it| Some(it) != default).map(Some));
            let options = |ui: &Ui| all.map(|option| (option.clone(), words(ui, option.as_ref()))).collect();
            if let Some(picked) = picker(ui, name, CONTROLS, (&value, words(ui, value.as_ref())), options) {
                self.set(kinds, input, picked);
            }
            return None;
        }
        let spell = |value: &Value| match (value, input.scale()) {
            (Value::Number(number), Some(scale)) => shown_number(ui, *number, scale.dimension),
            _ => ui.say(&input.describe_in(value, units)),
        };
        let mut entry = EntryBox::new(box_id(ui, name), name, value.as_ref().map(spell).unwrap_or_default(), BOX);
        entry.hint = default.map(spell).unwrap_or_default();
        if matches!(input.field, Field::Stirrups) {
            (entry.width, entry.hint) = (CONTROLS, ui.say(&text!("legs-size@spacing")));
        }
        let entered = entry.show(ui, |typed| {
            unless_empty(typed, || {
                let value = input.read_in(typed, units)?;
                input.check_limits(&value).map(|()| value).map_err(|error| error.message)
            })
        });
        entered.value.into_iter().for_each(|value| self.set(kinds, input, value));
        input.scale().map(|scale| ui.label(RichText::new(scale.dimension.unit(units).symbol()).small().weak()));
        entered.refusal
    }

    fn legs(&mut self, ui: &mut Ui, kind: Kind, name: &str) -> Option<Text> {
        let legs = &mut self.answers.legs;
        let shown = legs.iter().find(|(own, _)| *own == kind).map(|(_, count)| count.to_string());
        let entered = EntryBox::new(box_id(ui, name), name, shown.unwrap_or_default(), BOX).show(ui, |typed| {
            let count = typed.trim().parse().ok().filter(|count| (1..=200).contains(count));
            unless_empty(typed, || count.ok_or_else(|| text!("A whole number is expected here")))
        });
        if let Some(count) = entered.value {
            legs.retain(|(own, _)| *own != kind);
            legs.extend(count.map(|count| (kind, count)));
        }
        entered.refusal
    }
}

/// It stays the same as rows come and go, and is another in the next dialog.
fn box_id(ui: &Ui, name: &str) -> eframe::egui::Id {
    ui.layer_id().id.with(name)
}

fn unless_empty<T>(typed: &str, read: impl FnOnce() -> Result<T, Text>) -> Result<Option<T>, Text> {
    (!typed.trim().is_empty()).then(read).transpose()
}
