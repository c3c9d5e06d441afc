//! Gives some inputs to many members at once.

use std::sync::Arc;

use eframe::egui::{Grid, TextEdit, Ui};
use rc_core::input::{Field, Input};
use rc_core::{Member, Text, Value, text};
use rc_project::Project;

use super::{buttons, is_enter_pressed};
use crate::commands::{Dialog, Flow};
use crate::state::Bench;
use crate::widgets::entry::shown_number;
use crate::widgets::picker;
use crate::words::Words;

pub struct SetInputs {
    title: Text,
    /// The members' places in the project.
    places: Vec<usize>,
    rows: Vec<Row>,
    is_new: bool,
}

struct Row {
    input: &'static Input,
    /// `None` where the members differ.
    shared: Option<Option<Value>>,
    /// What was typed or picked, once anything is.
    entered: Option<String>,
}

impl SetInputs {
    /// With those of the `keys` that any of the members takes.
    pub fn new(
        title: Text,
        project: &Project,
        places: Vec<usize>,
        keys: impl IntoIterator<Item = &'static str>,
    ) -> Self {
        let members = || places.iter().filter_map(|at| project.members.get(*at)).map(|entry| &entry.member);
        let row = |key: &'static str| {
            let input = members().find_map(|member| member.kind().input(key))?;
            let mut values =
                members().filter(|member| member.kind().input(key).is_some()).map(|member| member.value(key));
            let first = values.next()?;
            Some(Row { input, shared: values.all(|other| other == first).then_some(first), entered: None })
        };
        Self { title, rows: keys.into_iter().filter_map(row).collect(), places, is_new: true }
    }

    /// As if it were typed in that input's box.
    pub fn enter(&mut self, key: &str, typed: &str) {
        self.rows.iter_mut().filter(|row| row.input.key == key).for_each(|row| row.entered = Some(typed.to_owned()));
    }

    /// Sets what was entered, as one edit, unless any of it cannot be read.
    pub fn apply(&self, ui: &Ui, bench: &mut Bench) -> bool {
        if self.fault(ui).is_some() {
            return false;
        }
        bench.document.edit(|project| {
            for at in &self.places {
                let Some(entry) = project.members.get_mut(*at) else { continue };
                let member = self.changed(ui, &entry.member);
                if member != entry.member {
                    Arc::make_mut(entry).member = member;
                }
            }
        });
        true
    }

    fn fault(&self, ui: &Ui) -> Option<Text> {
        self.rows.iter().find_map(|row| row.read(ui)?.err())
    }

    /// The member with all that was entered and can be read.
    fn changed(&self, ui: &Ui, member: &Member) -> Member {
        let mut member = member.clone();
        for row in &self.rows {
            match row.read(ui) {
                // A type of member without this input refuses it, and is left as it is.
                Some(Ok(Some(value))) => drop(member.set(row.input.key, value)),
                Some(Ok(None)) => member.clear(row.input.key),
                _ => {}
            }
        }
        member
    }
}

impl Row {
    /// `None` if it is untouched; an empty box returns the input to its default.
    fn read(&self, ui: &Ui) -> Option<Result<Option<Value>, Text>> {
        let typed = self.entered.as_deref()?.trim();
        if typed.is_empty() {
            return matches!(self.shared, Some(Some(_))).then_some(Ok(None));
        }
        let value = self.input.read_in(typed, ui.units());
        Some(
            value
                .and_then(|value| self.input.check_limits(&value).map(|()| Some(value)).map_err(|error| error.message)),
        )
    }

    fn show(&mut self, ui: &mut Ui, takes_focus: bool) {
        let (input, differs) = (self.input, ui.say(&text!("differs")));
        let name = ui.say(&text!("{input}, for these members", input = &input.label));
        ui.label(ui.rich(&input.label)).on_hover_text(ui.rich(&input.help));
        let options: Vec<_> = match &input.field {
            Field::Choice(choices) => choices.iter().map(|choice| Value::Choice(choice.0)).collect(),
            Field::Flag => vec![Value::Flag(false), Value::Flag(true)],
            _ => Vec::new(),
        };
        if options.is_empty() {
            let spell = |value: &Value| match (value, input.scale()) {
                (Value::Number(number), Some(scale)) => shown_number(ui, *number, scale.dimension),
                (Value::Stirrups(_), _) => ui.say(&input.describe_in(value, ui.units())),
                _ => input.spell(value),
            };
            let mut typed =
                self.entered.clone().or_else(|| Some(spell(self.shared.as_ref()?.as_ref()?))).unwrap_or_default();
            let hint = if self.shared.is_none() { differs } else { String::new() };
            let edit =
                ui.add(TextEdit::singleline(&mut typed).hint_text(hint).desired_width(192.0)).accessible_name(name);
            if takes_focus {
                edit.request_focus();
                crate::widgets::entry::select_all(ui.ctx(), edit.id, &typed);
            }
            self.entered = if edit.changed() { Some(typed) } else { self.entered.take() };
            ui.weak(input.scale().map_or("", |scale| scale.dimension.unit(ui.units()).symbol()));
        } else {
            let now = self.read(ui).and_then(Result::ok).or_else(|| self.shared.clone()).flatten();
            let shown = now.as_ref().map_or(differs, |value| ui.say(&input.describe(value)));
            let listed =
                |ui: &Ui| options.iter().map(|value| (Some(value.clone()), ui.say(&input.describe(value)))).collect();
            if let Some(Some(picked)) = picker(ui, &name, 200.0, (&now, shown), listed) {
                self.entered = Some(input.spell(&picked));
            }
        }
        ui.end_row();
    }
}

impl Dialog for SetInputs {
    fn title(&self) -> Text {
        self.title.clone()
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        // One member of each type says which inputs apply, as they would be after the change.
        let mut samples: Vec<Member> = Vec::new();
        for entry in self.places.iter().filter_map(|at| bench.document.project().members.get(*at)) {
            if samples.iter().all(|sample| sample.kind() != entry.member.kind()) {
                samples.push(self.changed(ui, &entry.member));
            }
        }
        let applies =
            |key| samples.iter().any(|member| member.kind().input(key).is_some_and(|input| input.applies_to(member)));
        let mut is_new = std::mem::take(&mut self.is_new);
        ui.hint(&text!("For {count} members. Only what you change here is set.", count = self.places.len()));
        Grid::new("inputs").num_columns(3).show(ui, |ui| {
            let shown = self.rows.iter_mut().filter(|row| row.entered.is_some() || applies(row.input.key));
            shown.for_each(|row| row.show(ui, std::mem::take(&mut is_new)));
        });
        let fault = self.fault(ui);
        if let Some(fault) = &fault {
            ui.colored_label(ui.visuals().error_fg_color, ui.say(fault));
        }
        let by_enter = fault.is_none() && is_enter_pressed(ui);
        match buttons(ui, &[(text!("Apply"), fault.is_none()), (text!("Cancel"), true)]).or(by_enter.then_some(0)) {
            Some(0) => drop(self.apply(ui, bench)),
            Some(_) => {}
            None => return Flow::Stay,
        }
        Flow::Close
    }
}
