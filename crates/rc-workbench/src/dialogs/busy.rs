//! A wait.

use std::time::Duration;

use eframe::egui::{Context, Ui};
use rc_core::Text;

use crate::commands::{self, Command, Dialog, Flow};
use crate::jobs::Job;
use crate::state::Bench;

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
