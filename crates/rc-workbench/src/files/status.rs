//! The last thing that was done with a file, and the work that is still going on.

use std::sync::Arc;

use eframe::egui::{Context, Label, RichText, Ui};
use rc_core::{Text, text};

use crate::commands::{self, Command, Leave, Task};
use crate::dialogs::question::Question;
use crate::jobs::{Job, Watch};
use crate::widgets::progress_bar;
use crate::words::Words;

struct Running {
    label: Text,
    edits_project: bool,
    job: Job<Command>,
}

#[derive(Default)]
pub struct Status {
    last: Option<Text>,
    /// The revision of the project that `last` speaks of.
    last_revision: Option<u64>,
    running: Vec<Running>,
}

impl Status {
    pub fn report(&mut self, words: Text) {
        (self.last, self.last_revision) = (Some(words), None);
    }

    pub fn start(&mut self, ctx: &Context, Task { label, edits_project, work }: Task) {
        self.last = None;
        self.running.push(Running { label, edits_project, job: Job::start(ctx, work) });
    }

    /// The work that would be dropped by leaving in this way.
    pub fn at_stake(&self, leave: &Leave) -> Vec<(Text, Arc<Watch>)> {
        let dropped = self.running.iter().filter(|running| running.edits_project || matches!(leave, Leave::Quit));
        let wanted = dropped.filter(|running| !running.job.watch.is_abandoned());
        wanted.map(|running| (running.label.clone(), Arc::clone(&running.job.watch))).collect()
    }

    pub fn leave_project(&mut self) {
        self.last = None;
        self.running.retain(|running| !running.edits_project);
    }

    /// A report goes with the next edit, after which "Saved" would mislead.
    pub fn poll(&mut self, ctx: &Context, revision: u64) {
        if *self.last_revision.get_or_insert(revision) != revision {
            self.last = None;
        }
        self.running.retain(|Running { label, job, .. }| {
            let Some(outcome) = job.poll() else { return !job.watch.is_abandoned() };
            if !job.watch.is_abandoned() {
                commands::send(ctx, outcome.unwrap_or_else(|cause| Question::tell(label.clone(), cause)));
            }
            false
        });
    }

    /// In a right-to-left row.
    pub fn show(&mut self, ui: &mut Ui) {
        self.running.retain(|running| {
            let is_cancelled = ui.action(&text!("Cancel"));
            progress_bar(ui, &running.label, &running.job.watch);
            !is_cancelled
        });
        if let Some(last) = &self.last {
            ui.add(Label::new(RichText::new(ui.say(last)).weak()).truncate());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dialogs::busy::Busy;

    #[test]
    fn a_task_or_a_wait_whose_thread_dies_ends_in_a_message() {
        let (ctx, mut status) = (Context::default(), Status::default());
        let work = Box::new(|_: &Watch| panic!("lost"));
        status.start(&ctx, Task { label: Text::verbatim("Writing"), edits_project: false, work });
        while !status.at_stake(&Leave::Quit).is_empty() {
            status.poll(&ctx, 0);
        }
        Busy::run(&ctx, Text::verbatim("Saving"), || panic!("lost"));
        for title in ["Writing", "Saving"] {
            let Some(Command::Ask(message)) = commands::next(&ctx, false) else { panic!("nothing was said") };
            assert_eq!(message.title().to_string(), title);
        }
    }
}
