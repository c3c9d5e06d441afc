//! A message with a choice of answers.

use eframe::egui::{Label, Ui};
use rc_core::{Text, text};

use super::{buttons, is_enter_pressed};
use crate::commands::{Command, Dialog, Flow};
use crate::state::Bench;
use crate::words::Words;

pub struct Question {
    title: Text,
    words: Text,
    /// The main answer first; `None` just closes.
    answers: Vec<(Text, Option<Command>)>,
}

impl Question {
    pub fn new(title: Text, words: Text) -> Self {
        Self { title, words, answers: Vec::new() }
    }

    #[must_use]
    pub fn answer(mut self, label: Text, command: impl Into<Option<Command>>) -> Self {
        self.answers.push((label, command.into()));
        self
    }

    /// A message that needs no decision.
    pub fn tell(title: Text, words: Text) -> Command {
        Command::ask(Self::new(title, words).answer(text!("OK"), None))
    }
}

impl Dialog for Question {
    fn title(&self) -> Text {
        self.title.clone()
    }

    fn show(&mut self, ui: &mut Ui, _bench: &mut Bench) -> Flow {
        ui.add(Label::new(ui.say(&self.words)).selectable(true));
        let labels: Vec<_> = self.answers.iter().map(|(label, _)| (label.clone(), true)).collect();
        let by_enter = is_enter_pressed(ui);
        match buttons(ui, &labels).or(by_enter.then_some(0)).and_then(|at| self.answers.get_mut(at)) {
            Some((_, command)) => command.take().map_or(Flow::Close, Flow::Then),
            None => Flow::Stay,
        }
    }
}
