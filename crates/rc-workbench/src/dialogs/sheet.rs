//! The calculation sheet's title block and extent.

use eframe::egui::{Grid, TextEdit, Ui};
use rc_core::{Text, text};
use rc_report::sheet::Extent;

use super::{buttons, close_button, is_enter_pressed};
use crate::commands::{Command, Dialog, Export, Flow};
use crate::state::Bench;
use crate::words::Words;

/// For more members than this, the brief sheet is the first answer.
const MOST_IN_FULL: usize = 20;

pub struct TitleBlock;

impl Dialog for TitleBlock {
    fn title(&self) -> Text {
        text!("Title block")
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        title_block(ui, bench);
        ui.hint(&text!("These head the calculation sheet."));
        close_button(ui)
    }
}

pub struct SheetChoice {
    pub is_whole_project: bool,
}

impl Dialog for SheetChoice {
    fn title(&self) -> Text {
        text!("Calculation sheet")
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        title_block(ui, bench);
        ui.label(ui.say(&text!(
            "The full sheet shows every step of every check, in several pages for each member. The brief one has a summary, a bar schedule and one page for each. Everything adds the calculations and plots that no check uses."
        )));
        let mut extents =
            [(text!("Full"), Extent::Full), (text!("Brief"), Extent::Brief), (text!("Everything"), Extent::Everything)];
        if self.is_whole_project && bench.document.project().members.len() > MOST_IN_FULL {
            extents.swap(0, 1);
        }
        let labels = extents.iter().map(|(label, _)| label.clone()).chain([text!("Cancel")]);
        let by_enter = is_enter_pressed(ui);
        match buttons(ui, &labels.map(|label| (label, true)).collect::<Vec<_>>()).or(by_enter.then_some(0)) {
            Some(at) => extents.get(at).map_or(Flow::Close, |&(_, extent)| {
                Flow::Then(Command::Export(Export::Sheet { extent, is_whole_project: self.is_whole_project }))
            }),
            None => Flow::Stay,
        }
    }
}

fn title_block(ui: &mut Ui, bench: &mut Bench) {
    let project = bench.document.project();
    let mut fields = [project.title.clone(), project.designer.clone()];
    let mut is_changed = false;
    Grid::new("title block").num_columns(2).show(ui, |ui| {
        for (label, field) in [text!("Project"), text!("Designer")].iter().zip(&mut fields) {
            let label = ui.label(ui.say(label));
            is_changed |=
                ui.add(TextEdit::singleline(field).desired_width(f32::INFINITY)).labelled_by(label.id).changed();
            ui.end_row();
        }
    });
    if is_changed {
        bench.document.edit(|project| [project.title, project.designer] = fields);
    }
    bench.document.hold();
}
