//! The preview of a building's ST-Bridge file.

mod preview;
mod questions;

use eframe::egui::{ScrollArea, Ui};
use rc_core::{Text, text};
use rc_project::Project;
use rc_project::building::st_bridge::{Answers, Model};

use self::preview::{Preview, Survey};
use super::listing::{Listing, tally};
use super::{buttons, current, list_height, side_by_side, waiting, warn, warnings};
use crate::commands::{Command, Dialog, Flow, Leave};
use crate::jobs::Latest;
use crate::state::{Bench, View};
use crate::widgets::{card, draft, drawing};
use crate::words::Words;

const DRAWING: f32 = 170.0;

pub struct ModelImport {
    name: Text,
    model: Model,
    survey: Survey,
    choices: Choices,
    /// By the project's revision.
    latest: Latest<(u64, Choices), Preview>,
    listing: Listing,
    /// The button was clicked, and the last answer may still be on its way into the preview.
    is_confirmed: bool,
    /// Whether a box had the focus in the frame before this one, and in this one.
    had_focus: [bool; 2],
}

#[derive(Clone, PartialEq)]
struct Choices {
    is_new_project: bool,
    answers: Answers,
}

impl ModelImport {
    /// This reads the whole model, so call it off the UI thread.
    pub fn new(name: Text, model: Model, project: &Project) -> Self {
        let survey = Survey::of(&model, project);
        let mut answers = Answers::default();
        answers.swaps_columns = survey.was_swapped;
        let choices = Choices { is_new_project: !project.members.is_empty() && !survey.is_in_project, answers };
        let (latest, listing) = Default::default();
        Self { name, model, survey, choices, latest, listing, is_confirmed: false, had_focus: [false; 2] }
    }

    fn destination(&mut self, ui: &mut Ui, project: &Project) {
        if project.members.is_empty() {
            return;
        }
        ui.horizontal(|ui| {
            let here = match self.survey.is_in_project {
                true => text!("Update the open project"),
                false => text!("Add to the open project"),
            };
            for (is_new, label) in [(true, text!("Start a new project")), (false, here)] {
                ui.radio_value(&mut self.choices.is_new_project, is_new, ui.say(&label));
                ui.add_space(8.0);
            }
        });
        if self.survey.meets_another && !self.choices.is_new_project {
            warn(
                ui,
                &text!(
                    "The open project seems to hold another building. Its members with the same ids are overwritten."
                ),
            );
        }
    }

    /// Returns whether any typed text was refused.
    fn body(&mut self, ui: &mut Ui) -> bool {
        let Some((_, preview)) = self.latest.answered() else {
            waiting(ui, &self.latest, &text!("Reading…"));
            return false;
        };
        let (height, mut has_refusal) = (list_height(ui), false);
        side_by_side(ui, 400.0, |ui, is_left| {
            if is_left {
                let area = ScrollArea::vertical().id_salt("questions").max_height(height + 45.0).auto_shrink(false);
                has_refusal = area.show(ui, |ui| questions::show(ui, preview, &mut self.choices.answers)).inner;
            } else if preview.has_columns {
                self.listing.show(ui, &preview.pages, (height - DRAWING - 7.0).max(66.0));
                section(ui, preview, self.survey.uneven_column.is_some(), &mut self.choices.answers.swaps_columns);
            } else {
                self.listing.show(ui, &preview.pages, height);
            }
        });
        warnings(ui, &preview.import.warnings);
        // On one row, so that the buttons stay where they are when a click on one ends the last answer.
        ui.horizontal_wrapped(|ui| {
            ui.label(ui.say(&tally(&preview.import.update)));
            if preview.import.lacking.iter().any(|lack| !lack.is_answered) {
                warn(ui, &text!("Members that still lack an input are imported in error, and can be completed later."));
            }
        });
        has_refusal
    }
}

fn section(ui: &mut Ui, preview: &Preview, swap_matters: bool, is_swapped: &mut bool) {
    side_by_side(ui, 280.0, |ui, is_left| match (&preview.section, is_left) {
        (Some((_, section)), true) => {
            let (_, rect) = ui.allocate_space([ui.available_width(), DRAWING].into());
            ui.painter().add(card(ui).inner_margin(0).paint(rect.shrink(1.0)));
            drawing::paint(ui, rect.shrink(4.0), section, None);
        }
        (None, true) => {
            card(ui).show(ui, |ui| {
                ui.set_min_size([ui.available_width(), DRAWING - 18.0].into());
                ui.hint(&text!("A column is drawn here once it has all its inputs."));
            });
        }
        (section, false) => {
            section.as_ref().map(|(name, _)| ui.label(ui.say(&text!("Column {name}", name = name.as_str()))));
            ui.checkbox(is_swapped, ui.say(&text!("Swap the columns' X and Y")));
            ui.hint(&match swap_matters {
                true => text!(
                    "Programs may differ in which bars and legs they call X. Compare this section with your drawings."
                ),
                false => text!("Every column has the same bars in X and in Y."),
            });
        }
    });
}

impl Dialog for ModelImport {
    fn title(&self) -> Text {
        text!("Import a building: {source}", source = &self.name)
    }

    fn width(&self) -> f32 {
        1040.0
    }

    /// Escape in a box only leaves the box.
    fn can_be_dismissed(&self) -> bool {
        !self.had_focus[0]
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        self.destination(ui, bench.document.project());
        let has_refusal = self.body(ui);
        self.had_focus = [self.had_focus[1], ui.ctx().text_edit_focused()];
        let project = if self.choices.is_new_project { Project::default() } else { bench.document.project().clone() };
        let (model, column, locale) = (self.model.clone(), self.survey.uneven_column.clone(), ui.locale());
        self.latest.ask_in_turn(ui.ctx(), (bench.document.revision(), self.choices.clone()), move |(_, choices)| {
            Preview::of(model.import(&project, &choices.answers), &project, column.as_deref(), locale)
        });
        let count = self.latest.answered().map_or(0, |(_, preview)| preview.import.update.places.len());
        let can_import = count > 0 && !has_refusal;
        match buttons(
            ui,
            &[(text!("Import the members ({count})", count = count), can_import), (text!("Cancel"), true)],
        ) {
            Some(0) => {
                self.is_confirmed = true;
                ui.memory_mut(|memory| memory.stop_text_input());
                ui.ctx().request_repaint();
            }
            Some(_) => return Flow::Close,
            None => self.is_confirmed &= can_import,
        }
        let Some(preview) = current(&self.latest).filter(|_| self.is_confirmed && !draft::is_typing(ui.ctx())) else {
            return Flow::Stay;
        };
        let update = &preview.import.update;
        if self.choices.is_new_project {
            return Flow::Then(Command::leave(Leave::Imported(update.project.clone())));
        }
        bench.document.update_to(update.project.clone());
        bench.settings.view = View::Table;
        Flow::Then(Command::Report(tally(update)))
    }
}
