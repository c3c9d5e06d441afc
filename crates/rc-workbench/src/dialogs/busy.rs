//! Waits. None of them traps the window: each can be given up.

use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{Context, Ui};
use rc_core::{Text, text};

use super::buttons;
use super::question::Question;
use crate::commands::{self, Command, Dialog, Flow, Leave};
use crate::jobs::{Job, Watch};
use crate::state::Bench;
use crate::widgets::progress_bar;
use crate::words::Words;

/// After this many seconds, work may have stalled.
const PATIENCE: f64 = 2.0;

/// Work during which the project must not change, such as saving it.
pub struct Busy {
    title: Text,
    job: Job<Command>,
    since: Option<f64>,
    /// What can be done instead, besides nothing.
    way_out: Option<(Text, Command)>,
}

impl Busy {
    /// Runs `work` off the UI thread and then its command. The dialog only shows if that takes a noticeable time.
    pub fn run(ctx: &Context, title: Text, work: impl FnOnce() -> Command + Send + 'static) {
        Self::run_or(ctx, title, None, |_| work());
    }

    /// As [`run`](Self::run), with an answer to offer if the work stalls.
    pub fn run_or(
        ctx: &Context,
        title: Text,
        way_out: Option<(Text, Command)>,
        work: impl FnOnce(&Watch) -> Command + Send + 'static,
    ) {
        let job = Job::start(ctx, work);
        let command = match job.wait(Duration::from_millis(200)) {
            Some(outcome) => outcome.unwrap_or_else(|cause| Question::tell(title, cause)),
            None => Command::ask(Self { title, job, since: None, way_out }),
        };
        commands::send(ctx, command);
    }
}

impl Dialog for Busy {
    fn title(&self) -> Text {
        self.title.clone()
    }

    fn show(&mut self, ui: &mut Ui, _bench: &mut Bench) -> Flow {
        if let Some(outcome) = self.job.poll() {
            return Flow::Then(outcome.unwrap_or_else(|cause| Question::tell(self.title(), cause)));
        }
        let now = ui.input(|input| input.time);
        let is_slow = now - *self.since.get_or_insert(now) > PATIENCE;
        ui.horizontal(|ui| {
            ui.spinner();
            is_slow.then(|| ui.label(ui.say(&text!("This is taking long. The disk may not be answering."))));
        });
        if !is_slow {
            return Flow::Stay;
        }
        let labels = self.way_out.iter().map(|(label, _)| label.clone()).chain([text!("Cancel")]);
        match buttons(ui, &labels.map(|label| (label, true)).collect::<Vec<_>>()) {
            Some(at) => self.way_out.take().filter(|_| at == 0).map_or(Flow::Close, |(_, command)| Flow::Then(command)),
            None => Flow::Stay,
        }
    }

    fn can_be_dismissed(&self) -> bool {
        false
    }
}

/// Holds up a way of leaving until the work that it would drop has ended.
pub struct Unfinished {
    pub work: Vec<(Text, Arc<Watch>)>,
    pub leave: Leave,
}

impl Dialog for Unfinished {
    fn title(&self) -> Text {
        text!("Finishing first")
    }

    fn show(&mut self, ui: &mut Ui, _bench: &mut Bench) -> Flow {
        // A job is dropped, and so abandoned, as soon as its outcome has been taken.
        self.work.retain(|(_, watch)| !watch.is_abandoned());
        for (label, watch) in &self.work {
            ui.horizontal(|ui| progress_bar(ui, label, watch));
        }
        ui.hint(&text!("If you stop it, any file that it would replace stays as it was."));
        match buttons(ui, &[(text!("Cancel"), true), (text!("Stop it and go on"), true)]) {
            Some(0) => return Flow::Close,
            None if !self.work.is_empty() => return Flow::Stay,
            _ => self.work.iter().for_each(|(_, watch)| watch.abandon()),
        }
        Flow::Then(Command::leave(self.leave.clone()))
    }
}
