//! Choosing the column of a load history, and the scale and offset that turn it into moment.

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{Grid, ScrollArea, Ui};
use rc_core::input::{Field, History};
use rc_core::units::Dimension;
use rc_core::{Kind, Text, Value, text};
use rc_project::records::{self, Column, Loaded, Preview};

use super::question::Question;
use super::{buttons, warnings};
use crate::commands::{Command, Dialog, Flow, Task};
use crate::jobs::Watch;
use crate::state::{Bench, View};
use crate::widgets::entry::number_box;
use crate::widgets::{card, cell};
use crate::words::{Words, file_name};

const CONVERSION: [&str; 3] = ["history_scale", "history_offset", "history_repeats"];

pub struct HistoryImport {
    path: PathBuf,
    preview: Preview,
    /// From 0; `None` for every number, line by line.
    column: Option<usize>,
    /// What was typed for each of [`CONVERSION`].
    conversion: [Option<f64>; 3],
}

impl HistoryImport {
    pub fn new(path: PathBuf, preview: Preview) -> Self {
        let column = if let Column::Number(number) = preview.likely { number.checked_sub(1) } else { None };
        let mut import = Self { path, column, preview, conversion: [None; 3] };
        import.take_scale_from_header();
        import
    }

    /// A column headed `M [tf*m]` is in tf·m, whatever scale the member had.
    fn take_scale_from_header(&mut self) {
        let header = self.column.and_then(|at| self.preview.columns.get(at)).map_or("", String::as_str);
        let unit = header.rsplit(['[', ']', '(', ')', ' ']).find_map(|word| Dimension::Moment.unit_named(word));
        self.conversion[0] = unit.map(|unit| unit.to_internal(1.0)).or(self.conversion[0]);
    }

    fn columns(&mut self, ui: &mut Ui) {
        Grid::new("preview").spacing([18.0, 1.0]).show(ui, |ui| {
            for (at, header) in self.preview.columns.iter().enumerate() {
                let name =
                    if header.is_empty() { ui.say(&text!("Column {number}", number = at + 1)) } else { header.clone() };
                ui.radio_value(&mut self.column, Some(at), name);
            }
            ui.end_row();
            for row in self.preview.rows.iter().take(5) {
                for (at, cell) in row.iter().enumerate() {
                    let _ = if self.column.is_none_or(|chosen| chosen == at) { ui.label(cell) } else { ui.weak(cell) };
                }
                ui.end_row();
            }
        });
    }

    /// Returns whether every box holds a number.
    fn conversion(&mut self, ui: &mut Ui, member: &rc_core::Member) -> bool {
        let mut is_sound = true;
        for (key, typed) in CONVERSION.into_iter().zip(&mut self.conversion) {
            let Some(variable) = member.kind().variable(key) else { continue };
            let (name, dimension) = (ui.say(&variable.label), variable.scale.dimension);
            ui.horizontal(|ui| {
                cell(ui, 170.0, |ui| ui.label(&name));
                let entered = number_box(
                    ui,
                    ui.scope_id().with(key),
                    &name,
                    90.0,
                    typed.or(variable.get(member)).unwrap_or(0.0),
                    dimension,
                );
                *typed = entered.value.or(*typed);
                ui.hint(&Text::verbatim(dimension.unit(ui.units()).symbol()));
                is_sound &= entered.refusal.inspect(|refusal| drop(ui.fault(refusal))).is_none();
            });
        }
        is_sound
    }
}

impl Dialog for HistoryImport {
    fn title(&self) -> Text {
        text!("Load history: {file}", file = file_name(&self.path))
    }

    fn width(&self) -> f32 {
        560.0
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        let Some(entry) = bench.document.entry() else { return Flow::Close };
        ui.label(ui.say(&text!("Which column is the load on “{member}”?", member = entry.name.as_str())));
        let before = self.column;
        card(ui).show(ui, |ui| ScrollArea::horizontal().auto_shrink([false, true]).show(ui, |ui| self.columns(ui)));
        if self.preview.columns.len() > 1 && self.preview.columns.iter().all(String::is_empty) {
            let every_number = ui.say(&text!("Count every number, line by line"));
            ui.radio_value(&mut self.column, None, every_number);
        }
        if self.column != before {
            self.take_scale_from_header();
        }
        warnings(ui, &self.preview.warnings);
        ui.hint(&text!("Moment = scale × value + offset, sagging positive. The damage, times the repeats, adds to that of the member's other loads. All three can be changed later in the form."));
        let is_sound = self.conversion(ui, &entry.member);
        match buttons(ui, &[(text!("Count the cycles"), is_sound), (text!("Cancel"), true)]) {
            None => return Flow::Stay,
            Some(0) => {}
            Some(_) => return Flow::Close,
        }
        let (path, column) = (self.path.clone(), self.column.map_or(Column::All, |at| Column::Number(at + 1)));
        let target = Target { place: bench.document.selected(), name: entry.name.clone(), conversion: self.conversion };
        let shown = self.preview.warnings.clone();
        let work = move |watch: &Watch| match records::history(&path, &column, &watch.reading) {
            Ok(mut loaded) => {
                loaded.warnings.retain(|warning| !shown.contains(warning));
                Command::Apply(Box::new(move |bench| target.receive(bench, loaded)))
            }
            Err(cause) => Question::tell(text!("The file could not be read"), cause),
        };
        let label = text!("Counting {file}", file = file_name(&self.path));
        Flow::Then(Command::Start(Task { label, edits_project: true, work: Box::new(work) }))
    }
}

/// The member that a history is for. The project can be edited while the file is read.
struct Target {
    place: usize,
    name: String,
    conversion: [Option<f64>; 3],
}

impl Target {
    fn receive(self, bench: &mut Bench, loaded: Loaded<History>) -> Command {
        let members = &bench.document.project().members;
        let is_it = |at: &usize| {
            members.get(*at).is_some_and(|entry| entry.name == self.name && entry.member.kind() == Kind::Beam)
        };
        let Some(place) = std::iter::once(self.place).chain(0..members.len()).find(is_it) else {
            let words = text!(
                "“{member}” was renamed or deleted while the file was read. Import it again.",
                member = self.name
            );
            return Question::tell(text!("The history was not added"), words);
        };
        let mut member = members[place].member.clone();
        let counted = loaded.summary.unwrap_or_else(|| Text::verbatim(&loaded.value.source));
        let history = Value::History(Arc::new(loaded.value));
        let key = Kind::Beam
            .inputs()
            .iter()
            .find(|input| matches!(input.field, Field::History))
            .map_or("", |input| input.key);
        let numbers =
            CONVERSION.into_iter().zip(self.conversion).filter_map(|(key, typed)| Some((key, Value::Number(typed?))));
        if let Err(error) = numbers.chain([(key, history)]).try_for_each(|(key, value)| member.set(key, value)) {
            return Question::tell(text!("The history was not added"), error.message);
        }
        bench.document.select(place);
        bench.document.set_member(member);
        (bench.input_to_reveal, bench.plot_to_reveal, bench.settings.view) = (Some(key), Some(key), View::Curves);
        let warnings =
            loaded.warnings.into_iter().reduce(|first, next| text!("{first}\n\n{next}", first = first, next = next));
        warnings.map_or(Command::Report(counted.clone()), |warnings| Question::tell(counted, warnings))
    }
}
