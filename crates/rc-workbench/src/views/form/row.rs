//! One input's row in the form.

use eframe::egui::{Button, Checkbox, Id, Label, Response, RichText, TextStyle, Ui, UiBuilder, vec2};
use rc_core::explore::varied;
use rc_core::input::spelling::{DecimalMark, read_quantity};
use rc_core::input::{Fallback, Field, Input, Variable};
use rc_core::units::{Dimension, UnitSystem, significant};
use rc_core::{Assessment, Member, Text, Value, text};

use crate::commands::{self, Command, Import};
use crate::state::{Fault, Refusal, View};
use crate::theme::ROW;
use crate::widgets::entry::{Drag, EntryBox, shown_number, with_whole_spacing};
use crate::widgets::{cell, picker, refusal_row, standing_tag};
use crate::words::{Words, append, typeset};

pub(super) const BOX: f32 = 62.0;
pub(super) const UNIT: f32 = 42.0;
const RESET: f32 = 13.0;

/// The member as the form edits it during one frame.
pub(super) struct Fields<'a> {
    pub id: Id,
    pub member: Member,
    pub assessed: Option<Result<&'a Assessment, &'a Fault>>,
    /// The input under the pointer, and the one with the keyboard's focus.
    pub lit: Option<&'static str>,
    pub focused: Option<&'static str>,
    pub to_reveal: Option<&'static str>,
    pub refusals: Vec<Refusal>,
    pub skips_unseen: bool,
}

impl Fields<'_> {
    pub fn fault(&self, key: &str) -> Option<&Fault> {
        self.assessed?.err().filter(|error| error.inputs.contains(&key))
    }

    /// `beside` is a second layer of bars, which shares the row.
    pub fn input(&mut self, ui: &mut Ui, input: &'static Input, beside: Option<&'static Input>) {
        let top = ui.cursor().top();
        ui.push_id(input.key, |ui| match &input.field {
            Field::Number(_) => self.number(ui, input, input.key),
            Field::Bars | Field::Stirrups => self.bars(ui, input, beside),
            Field::Flag => self.flag(ui, input),
            Field::Choice(choices) => self.choice(ui, input, choices),
            Field::Table(_) if input.is_record() => self.record(ui, input),
            Field::Table(columns) => self.rows_table(ui, input, columns),
            Field::Forces(_) => self.forces(ui, input),
            _ => self.history(ui, input),
        });
        let keys = [Some(input.key), beside.map(|beside| beside.key)];
        let fault = self.assessed.and_then(Result::err).filter(|error| !error.is_refusal);
        if let Some(error) = fault.filter(|error| error.inputs.first().is_some_and(|key| keys.contains(&Some(key)))) {
            ui.label(typeset(ui, &ui.say(&error.message), TextStyle::Small, ui.visuals().error_fg_color));
        }
        let rect = ui.max_rect().with_min_y(top - 2.0).with_max_y(ui.cursor().top());
        if self.to_reveal.is_some() && keys.contains(&self.to_reveal) {
            ui.scroll_to_rect(rect, Some(eframe::egui::Align::Center));
        }
        if self.lit.is_none() && ui.rect_contains_pointer(rect) && !ui.input(|input| input.pointer.any_down()) {
            self.lit = Some(input.key);
        }
    }

    /// A row of label, controls and reset. `controls` gets the width that is left for it.
    pub fn row(
        &mut self,
        ui: &mut Ui,
        input: &'static Input,
        name: (&Text, &str),
        controls: impl FnOnce(&mut Self, &mut Ui, f32),
    ) {
        // An id of its own, or a message that comes or goes above the row would end a drag in it.
        let row = UiBuilder::new().scope_id(self.id.with(("row", input.key, name.1)));
        let (_, rect) = ui.allocate_space(vec2(ui.available_width(), ROW));
        // A row out of sight is needed for the Tab key and for its typed text, and a drag can spare it otherwise.
        if self.skips_unseen && !ui.is_rect_visible(rect.expand(2.0 * ROW)) {
            return;
        }
        ui.new_child(row.max_rect(rect)).horizontal(|ui| {
            let gap = ui.spacing().item_spacing.x;
            let label_width = (0.41 * ui.available_width()).min(220.0);
            let width = ui.available_width() - label_width - RESET - 2.0 * gap;
            cell(ui, label_width, |ui| self.label(ui, input, name));
            cell(ui, width, |ui| controls(self, ui, width));
            let can_reset = !matches!(input.fallback, Fallback::Required) && self.member.given(input.key).is_some();
            cell(ui, RESET, |ui| {
                let name = || ui.say(&text!("Reset {input}", input = &input.label));
                if let Some(name) = can_reset.then(name)
                    && ui
                        .add(Button::new(RichText::new("↺").weak()).frame(false).small())
                        .accessible_name(&name)
                        .on_hover_text(name)
                        .clicked()
                {
                    self.member.clear(input.key);
                }
            });
        });
    }

    /// The row of a number: slider, box and unit. `key` is the input's own, or that of a variable within it.
    pub fn number(&mut self, ui: &mut Ui, input: &'static Input, key: &str) {
        let Some(variable) = self.member.kind().variable(key) else { return };
        let mut refusal = None;
        self.row(ui, input, (&variable.label, variable.symbol), |this, ui, width| {
            let (scale, name) = (&variable.scale, ui.say(&variable.label));
            let (unit, units) = (scale.dimension.unit(ui.units()), ui.units());
            let value = variable.get(&this.member);
            let slider = Drag {
                name: &name,
                dimension: scale.dimension,
                range: scale.usual.clone(),
                logarithmic: scale.logarithmic,
                width: width - BOX - UNIT - 2.0 * ui.spacing().item_spacing.x,
            };
            let (response, moved) = slider.show(ui, value);
            this.light(input, &response);
            if let Some(moved) = moved {
                this.drag(variable, moved, response.interact_pointer_pos().is_none(), units);
            }

            // A stirrup ratio is computed from the spacing, however few its digits happen to be.
            let shown = value.map_or_else(String::new, |value| match scale.dimension {
                Dimension::Percent if key != input.key => significant(unit.express(value), 4),
                dimension => shown_number(ui, value, dimension),
            });
            let mut entry = EntryBox::new(this.id.with(key), &name, shown, BOX);
            entry.is_default = this.member.given(input.key).is_none();
            entry.is_at_fault = this.fault(input.key).is_some();
            let entered = entry.show(ui, |typed| {
                let mut member = this.member.clone();
                if typed.trim().is_empty() && key == input.key && !matches!(input.fallback, Fallback::Required) {
                    member.clear(key);
                } else {
                    let number = match (key == input.key).then(|| input.read_in(typed, units)).transpose()? {
                        Some(Value::Number(number)) => number,
                        _ => read_quantity(typed, scale.dimension, unit, DecimalMark::Unknown)?,
                    };
                    variable.set(&mut member, number).map_err(|error| error.message)?;
                }
                Ok(member)
            });
            this.light(input, &entered.response);
            refusal = entered.refusal;
            if let Some(member) = entered.value {
                this.member = member;
            }
            ui.add(Label::new(RichText::new(unit.symbol()).small().weak()).extend());
        });
        if let Some(cause) = refusal {
            let kept = variable.get(&self.member).map(|value| variable.scale.dimension.of(value));
            let kept = kept.map_or(text!("none"), |value| text!("{value}", value = value));
            self.refuse(ui, input, (self.id.with(key), &variable.label), &cause, kept);
        }
    }

    fn drag(&mut self, variable: &Variable, value: f64, by_key: bool, units: UnitSystem) {
        // A slider stays within the variable's limits, so this fails only where the form already shows a fault.
        if let Ok(moved) = varied(&self.member, &[(variable, value)]) {
            let buildable = with_whole_spacing(moved.clone(), variable, units);
            // An arrow key's step can be less than the rounding, and must still move the slider.
            self.member = if by_key && buildable == self.member { moved } else { buildable };
        }
    }

    /// For a value that the form built from the input's own declaration, which the member cannot refuse.
    pub fn set(&mut self, key: &str, value: Value) {
        let outcome = self.member.set(key, value);
        debug_assert!(outcome.is_ok(), "{outcome:?}");
    }

    pub fn light(&mut self, input: &'static Input, response: &Response) {
        if response.has_focus() {
            self.focused = Some(input.key);
        }
    }

    /// For the box that has the input's own key.
    pub fn refusal(&mut self, ui: &mut Ui, input: &Input, refusal: Option<Text>) {
        let Some(cause) = refusal else { return };
        let kept = self.member.value(input.key).map_or(text!("none"), |value| input.describe_in(&value, ui.units()));
        self.refuse(ui, input, (self.id.with(input.key), &input.label), &cause, kept);
    }

    /// Records that a box's text is no value, says why, and offers the value from before.
    pub fn refuse(&mut self, ui: &mut Ui, input: &Input, (id, name): (Id, &Text), cause: &Text, kept: Text) {
        let message = text!("{name}: {cause}", name = name, cause = cause);
        let shown = if matches!(input.field, Field::Table(_)) { &message } else { cause };
        if refusal_row(ui, id, shown, kept) {
            self.refusals.push(Refusal { id, input: input.key, message });
        }
    }

    fn label(&self, ui: &mut Ui, input: &'static Input, (label, symbol): (&Text, &str)) {
        let notes = self.assessed.and_then(Result::ok).into_iter().flat_map(|assessment| &assessment.notes);
        let notes = notes.filter(|note| note.inputs.contains(&input.key));
        let is_doubtful = notes.clone().any(|note| note.kind.is_caution());
        let visuals = ui.visuals();
        let (sign, colour) = match self.fault(input.key) {
            Some(_) => ("⊘ ", visuals.error_fg_color),
            None if is_doubtful => ("⚠ ", visuals.warn_fg_color),
            None => ("", visuals.text_color()),
        };
        let words = typeset(ui, &format!("{sign}{}", ui.say(label)), TextStyle::Body, colour);
        let mut job = words.clone();
        append(&mut job, &format!(" {symbol}"), &TextStyle::Body.resolve(ui.style()), visuals.weak_text_color());
        // The symbol gives way before the words are cut; the tooltip has both.
        if ui.painter().layout_job(job.clone()).size().x > ui.available_width() {
            job = words;
        }
        ui.add(Label::new(job).truncate().show_tooltip_when_elided(false)).on_hover_ui(|ui| {
            ui.title(&Text::verbatim(format!("{} {symbol}", ui.say(label))));
            ui.label(ui.rich(&input.help));
            explain(ui, input);
            for note in notes {
                ui.label(typeset(ui, &ui.say(&note.text), TextStyle::Small, ui.visuals().warn_fg_color));
            }
        });
    }

    fn flag(&mut self, ui: &mut Ui, input: &'static Input) {
        self.row(ui, input, (&input.label, ""), |this, ui, _| {
            let mut is_set = this.member.value(input.key) == Some(Value::Flag(true));
            if ui.add(Checkbox::without_text(&mut is_set)).accessible_name(ui.say(&input.label)).changed() {
                this.set(input.key, Value::Flag(is_set));
            }
        });
    }

    fn choice(&mut self, ui: &mut Ui, input: &'static Input, choices: &[(&'static str, Text)]) {
        self.row(ui, input, (&input.label, ""), |this, ui, width| {
            let absent = if let Fallback::Absent(meaning) = &input.fallback { Some(meaning) } else { None };
            let value = this.member.value(input.key);
            let shown = value.as_ref().map(|value| input.describe(value)).or(absent.cloned());
            let shown = shown.map_or_else(String::new, |shown| ui.say(&shown));
            let options = |ui: &Ui| {
                let choices = choices.iter().map(|(key, label)| (Some(Value::Choice(key)), ui.say(label)));
                absent.map(|meaning| (None, ui.say(meaning))).into_iter().chain(choices).collect()
            };
            match picker(ui, &ui.say(&input.label), width, (&value, shown), options) {
                Some(Some(choice)) => this.set(input.key, choice),
                Some(None) => this.member.clear(input.key),
                None => {}
            }
        });
    }

    /// The table is too wide for the form, and has a view of its own.
    fn forces(&mut self, ui: &mut Ui, input: &'static Input) {
        self.row(ui, input, (&input.label, ""), |this, ui, _| {
            if ui.action(&text!("Edit the forces")) || this.to_reveal == Some(input.key) {
                commands::send(ui.ctx(), Command::Show(View::Forces));
            }
            ui.hint(&this.member.value(input.key).map_or(text!("none"), |value| input.describe(&value)));
        });
    }

    fn record(&mut self, ui: &mut Ui, input: &'static Input) {
        self.row(ui, input, (&input.label, ""), |_, ui, _| {
            if ui.action(&text!("Open a file…")) {
                commands::send(ui.ctx(), Command::Import(Import::Sway));
            }
        });
        if let Some(rows) = self.member.given(input.key) {
            ui.label(RichText::new(ui.say(&input.describe(rows))).small().weak());
        }
    }

    fn history(&mut self, ui: &mut Ui, input: &'static Input) {
        self.row(ui, input, (&input.label, ""), |_, ui, _| {
            if ui.action(&text!("Open a file…")) {
                commands::send(ui.ctx(), Command::Import(Import::History));
            }
        });
        if let Some(Value::History(history)) = self.member.given(input.key) {
            let words =
                text!("{source}: {samples} samples", source = history.source.as_str(), samples = history.samples);
            ui.label(RichText::new(ui.say(&words)).small().weak());
        }
    }
}

fn explain(ui: &mut Ui, input: &Input) {
    let default = match &input.fallback {
        Fallback::Value(value) => Some(input.describe(value)),
        Fallback::Derived(rule, _) | Fallback::Absent(rule) => Some(rule.clone()),
        _ => None,
    };
    if let Some(default) = default {
        ui.horizontal_wrapped(|ui| {
            ui.hint(&text!("If left empty: {default}", default = default));
            standing_tag(ui, input.standing);
        });
    }
    if let Some((tested, dimension)) = input.scale().and_then(|scale| Some((scale.tested.as_ref()?, scale.dimension))) {
        ui.hint(&text!(
            "Tested from {low} to {high}",
            low = dimension.of(*tested.start()),
            high = dimension.of(*tested.end())
        ));
    }
    ui.hint(&text!("Table column: {key}", key = input.key));
}
