//! Keeps a copy of unsaved work, and offers it back after a crash.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use eframe::egui::Context;
use rc_core::{Text, text};
use rc_project::recovery::{self, Abandoned, Autosave};

use crate::commands::{self, Command, FileCommand, Origin};
use crate::dialogs::busy::Busy;
use crate::dialogs::question::Question;
use crate::jobs::Job;
use crate::state::Document;

const PAUSE: Duration = Duration::from_secs(1);
/// A large project rests this many times as long as it took to write.
const REST: u32 = 5;
const RETRY: Duration = Duration::from_secs(3);
const LONGEST_WRITE: Duration = Duration::from_secs(30);

#[derive(Default)]
pub struct Autosaver {
    folder: Option<PathBuf>,
    slot: Option<Arc<Autosave>>,
    writing: Option<Job<Result<Duration, Text>>>,
    /// The revision that the autosave holds, if there is one.
    kept: Option<u64>,
    /// Whether the slot may hold anything, which after a failure is an older revision.
    is_on_disk: bool,
    not_before: Option<Instant>,
    /// A crashed window's autosave that was restored. It stays until this window has kept the work itself.
    superseded: Option<Abandoned>,
    has_warned: bool,
}

impl Autosaver {
    pub fn new(folder: Option<PathBuf>) -> Self {
        Self { folder, ..Self::default() }
    }

    /// Offers the newest autosave that a crashed window left. Any others wait for a later start.
    ///
    /// Returns whether there is one.
    pub fn offer_recovery(&self, ctx: &Context) -> bool {
        let Some(abandoned) = self.folder.as_deref().and_then(|folder| recovery::abandoned(folder).into_iter().next())
        else {
            return false;
        };
        let minutes = abandoned.written.elapsed().unwrap_or_default().as_secs().div_ceil(60);
        let age = match minutes {
            ..120 => text!("{count} min", count = minutes),
            120..2880 => text!("{count} hours", count = minutes / 60),
            _ => text!("{count} days", count = minutes / 1440),
        };
        let project =
            abandoned.original.as_ref().map_or(text!("Untitled"), |path| Text::verbatim(path.display().to_string()));
        let words = text!(
            "A window ended {age} ago without saving its changes to “{project}”. A copy of them was kept.",
            age = age,
            project = project
        );
        // Both answers need the one autosave, and only one of them is ever taken.
        let shared = Arc::new(std::sync::Mutex::new(Some(abandoned)));
        let with_it = |act: fn(Abandoned) -> Command| {
            let shared = Arc::clone(&shared);
            Command::Apply(Box::new(move |_| {
                shared.lock().ok().and_then(|mut held| held.take()).map_or(Command::Report(Text::verbatim("")), act)
            }))
        };
        let discard = |abandoned: Abandoned| {
            abandoned.discard();
            Command::Report(text!("The unsaved changes were discarded"))
        };
        let question = Question::new(text!("Recover unsaved work?"), words)
            .answer(text!("Recover"), with_it(|abandoned| Command::File(FileCommand::Recover(abandoned))))
            .answer(text!("Ask next time"), None)
            .answer(text!("Discard the changes"), with_it(discard));
        commands::send(ctx, Command::ask(question));
        true
    }

    pub fn supersede(&mut self, abandoned: Abandoned) {
        self.superseded = Some(abandoned);
    }

    pub fn update(&mut self, ctx: &Context, document: &Document, origin: Option<&Origin>) {
        if let Some(writing) = &self.writing {
            let Some(outcome) = writing.poll() else { return };
            self.writing = None;
            match outcome.flatten() {
                Ok(took) => {
                    (self.not_before, self.has_warned) = (Some(Instant::now() + PAUSE.max(REST * took)), false);
                    self.superseded.take().into_iter().for_each(Abandoned::discard);
                }
                Err(cause) => self.fail(ctx, cause),
            }
        }
        if !document.is_unsaved() {
            return self.discard();
        }
        let Some(folder) = self.folder.clone().filter(|_| self.kept != Some(document.revision())) else { return };
        if let Some(wait) = self.not_before.and_then(|moment| moment.checked_duration_since(Instant::now())) {
            return ctx.request_repaint_after(wait);
        }
        // A folder that was removed took the slot's lock with it.
        match self.slot.clone().filter(|_| folder.is_dir()).map_or_else(|| Autosave::start(&folder).map(Arc::new), Ok) {
            Ok(slot) => {
                (self.slot, self.kept, self.is_on_disk) = (Some(Arc::clone(&slot)), Some(document.revision()), true);
                let (project, origin, started) = (document.project().clone(), origin.cloned(), Instant::now());
                self.writing = Some(Job::start(ctx, move |_| {
                    let (path, stamp) = origin.map(|origin| (origin.path, origin.stamp)).unzip();
                    slot.write_stamped(&project, path.as_deref(), stamp.flatten()).map(|()| started.elapsed())
                }));
            }
            Err(cause) => self.fail(ctx, cause),
        }
    }

    /// On quitting, when the work is saved or given up.
    pub fn finish(&mut self) {
        self.writing.take().and_then(|writing| writing.wait(LONGEST_WRITE));
        self.discard();
        self.slot = None;
    }

    /// When the system ends the program without asking it, as from the Dock on macOS.
    pub fn keep_now(&mut self, document: &Document, origin: Option<&Origin>) {
        let nowhere = Context::default();
        self.writing.take().and_then(|writing| writing.wait(LONGEST_WRITE));
        (self.kept, self.not_before) = (None, None);
        self.update(&nowhere, document, origin);
        self.writing.take().and_then(|writing| writing.wait(LONGEST_WRITE));
    }

    fn discard(&mut self) {
        self.superseded.take().into_iter().for_each(Abandoned::discard);
        self.kept = None;
        if let (true, Some(slot)) = (std::mem::take(&mut self.is_on_disk), &self.slot) {
            slot.discard();
        }
    }

    /// Says so once, and tries again until it works.
    fn fail(&mut self, ctx: &Context, cause: Text) {
        (self.kept, self.not_before) = (None, Some(Instant::now() + RETRY));
        ctx.request_repaint_after(RETRY);
        if !std::mem::replace(&mut self.has_warned, true) {
            commands::send(ctx, Question::tell(text!("Autosave is not working, so save often"), cause));
        }
    }
}

pub fn recover(ctx: &Context, abandoned: Abandoned) {
    Busy::run(ctx, text!("Opening…"), move || match abandoned.restore() {
        Ok(project) => Command::File(FileCommand::Recovered(project, abandoned)),
        Err(cause) => Question::tell(text!("The project could not be opened"), cause),
    });
}
