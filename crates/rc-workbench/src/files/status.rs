//! The last thing that was done with a file, and the work that is still going on.

use std::time::Duration;

use eframe::egui::{Context, Label, ProgressBar, RichText, Ui};
use rc_core::{Text, text};

use crate::commands::{self, Command, Task};
use crate::jobs::Job;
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

    pub fn leave_project(&mut self) {
        self.last = None;
        self.running.retain(|running| !running.edits_project);
    }

    /// A report goes with the next edit, after which "Saved" would mislead.
    pub fn poll(&mut self, ctx: &Context, revision: u64) {
        if *self.last_revision.get_or_insert(revision) != revision {
            self.last = None;
        }
        self.running.retain(|running| running.job.poll().map(|outcome| commands::send(ctx, outcome)).is_none());
    }

    /// In a right-to-left row.
    pub fn show(&mut self, ui: &mut Ui) {
        self.running.retain(|running| {
            let is_cancelled = ui.action(&text!("Cancel"));
            let label = ui.say(&running.label);
            ui.add(ProgressBar::new(running.job.share_done()).desired_width(140.0).desired_height(10.0))
                .accessible_name(&label);
            ui.label(label);
            ui.ctx().request_repaint_after(Duration::from_millis(80));
            !is_cancelled
        });
        if let Some(last) = &self.last {
            ui.add(Label::new(RichText::new(ui.say(last)).weak()).truncate());
        }
    }
}
