//! A message with a choice of answers, and a wait.

use std::time::Duration;

use eframe::egui::{Context, Key, Label, Ui};
use rc_core::{Text, text};

use super::{Dialog, Flow, buttons};
use crate::commands::{self, Command};
use crate::jobs::Job;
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
        let by_enter =
            ui.input(|input| input.key_pressed(Key::Enter)) && ui.memory(|memory| memory.focused().is_none());
        match buttons(ui, &labels).or(by_enter.then_some(0)).and_then(|at| self.answers.get_mut(at)) {
            Some((_, command)) => command.take().map_or(Flow::Close, Flow::Then),
            None => Flow::Stay,
        }
    }
}

/// Work during which the project must not change, such as saving it.
pub struct Busy {
    title: Text,
    job: Job<Command>,
}

impl Busy {
    /// Runs `work` off the UI thread and then its command. The dialog only shows if that takes a noticeable time.
    pub fn run(ctx: &Context, title: Text, work: impl FnOnce() -> Command + Send + 'static) {
        let job = Job::start(ctx, |_| work());
        commands::send(ctx, job.wait(Duration::from_millis(200)).unwrap_or_else(|| Command::ask(Self { title, job })));
    }
}

impl Dialog for Busy {
    fn title(&self) -> Text {
        self.title.clone()
    }

    fn show(&mut self, ui: &mut Ui, _bench: &mut Bench) -> Flow {
        ui.spinner();
        self.job.poll().map_or(Flow::Stay, Flow::Then)
    }

    fn can_be_dismissed(&self) -> bool {
        false
    }
}
