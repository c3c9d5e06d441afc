//! Text that could not be read, where it stands in the way of saving, printing or leaving.

use eframe::egui::Ui;
use rc_core::{Text, text};

use super::buttons;
use crate::commands::{Command, Dialog, Export, FileCommand, Flow};
use crate::state::Bench;
use crate::widgets::draft;
use crate::words::Words;

const MOST_LISTED: usize = 6;

pub struct RefusedText {
    /// The places of the members that hold it.
    members: Vec<usize>,
    held_up: Option<Command>,
}

impl RefusedText {
    /// The command itself, or this question if the command would pass over refused text.
    pub fn before(command: Command, bench: &Bench) -> Command {
        let all = bench.refusals.members(&bench.document);
        let members: Vec<_> = match command {
            Command::Duplicate | Command::Export(Export::MemberSheet | Export::Backbone) => {
                all.filter(|at| *at == bench.document.selected()).collect()
            }
            // A member with refused text offers no plot, and a sheet has been here before its extent is chosen.
            Command::Export(Export::Plot(..) | Export::Sheet { .. }) => Vec::new(),
            Command::Export(_)
            | Command::DesignAll
            | Command::File(FileCommand::Leave(_) | FileCommand::Save(_) | FileCommand::SaveAs(_)) => all.collect(),
            _ => Vec::new(),
        };
        if members.is_empty() { command } else { Command::ask(Self { members, held_up: Some(command) }) }
    }
}

impl Dialog for RefusedText {
    fn title(&self) -> Text {
        text!("Some text could not be read")
    }

    fn width(&self) -> f32 {
        520.0
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) -> Flow {
        let Bench { document, refusals, .. } = &*bench;
        let all: Vec<_> =
            self.members.iter().flat_map(|at| refusals.of(document, *at).iter().map(|it| (*at, it))).collect();
        for (at, refusal) in all.iter().take(MOST_LISTED) {
            let name = document.project().members.get(*at).map_or("", |entry| &entry.name);
            ui.fault(&text!("{name}: {cause}", name = name, cause = &refusal.message));
        }
        (all.len() > MOST_LISTED).then(|| ui.label("…"));
        ui.label(ui.say(&text!("Correct it, or discard it and go on with the values from before.")));
        match buttons(ui, &[(text!("Correct it"), true), (text!("Cancel"), true), (text!("Discard the text"), true)]) {
            None => Flow::Stay,
            Some(0) => {
                let Some((at, input)) = all.first().map(|(at, refusal)| (*at, refusal.input)) else {
                    return Flow::Close;
                };
                bench.document.select(at);
                bench.input_to_reveal = Some(input);
                Flow::Close
            }
            Some(1) => Flow::Close,
            Some(_) => {
                all.iter().for_each(|(_, refusal)| draft::discard(ui.ctx(), refusal.id));
                self.members.iter().for_each(|at| bench.refusals.set(&bench.document, *at, Vec::new()));
                self.held_up.take().map_or(Flow::Close, Flow::Then)
            }
        }
    }
}
