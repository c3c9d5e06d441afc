//! The project's file: opening, saving, and never leaving with unsaved changes unasked.

mod autosave;
mod export;
mod import;
mod status;

use std::path::{Path, PathBuf};

use eframe::egui::{Context, ViewportCommand};
use rc_core::{Text, text};
use rc_project::Project;
use rc_project::examples::{self, Example};
use rc_project::file::{self, SaveError, Stamp};
use rc_project::recovery::Abandoned;

pub use export::{Export, PlotFormat};
pub use import::{Import, receive_drops_and_pastes, take_paste};

use crate::Options;
use crate::commands::{self, Command};
use crate::dialogs::{Busy, PathChoice, Question, Wanted};
use crate::state::Bench;
use crate::words::locale_of;
use autosave::Autosaver;
use status::Status;
pub use status::Task;

/// A way of leaving the present project.
#[derive(Clone)]
pub enum Leave {
    New,
    Browse,
    Open(PathBuf),
    Example(&'static Example),
    Quit,
}

/// Saving carries the way of leaving, if any, that waits for it.
pub enum FileCommand {
    Leave(Leave),
    LeaveUnasked(Leave),
    Save(Option<Leave>),
    SaveAs(Option<Leave>),
    /// Writes without looking for another program's changes.
    Overwrite(PathBuf, Option<Leave>),
    Saved(Project, Origin, Option<Leave>),
    Opened(Project, Origin),
    Recover(Abandoned),
    Recovered(Project, Option<Origin>, Abandoned),
    Read(Import, PathBuf),
    /// Starts work that shows its progress in the menu bar.
    Start(Task),
}

/// The file that the project is saved in, and what it held when last read or written.
#[derive(Clone)]
pub struct Origin {
    path: PathBuf,
    stamp: Stamp,
}

pub struct Files {
    pub status: Status,
    origin: Option<Origin>,
    last_folder: Option<PathBuf>,
    autosaver: Autosaver,
    system_dialogs: bool,
    is_quitting: bool,
}

impl Files {
    pub fn start(ctx: &Context, bench: &mut Bench, options: &Options) -> Self {
        let mut files = Self {
            status: Status::default(),
            origin: None,
            last_folder: bench.settings.recent.first().and_then(|path| path.parent()).map(Path::to_owned),
            autosaver: Autosaver::new(options.recovery_folder.clone()),
            system_dialogs: options.system_dialogs,
            is_quitting: false,
        };
        let example = || examples::all().first().map_or(Leave::New, Leave::Example);
        files.leave(ctx, bench, options.project.clone().map_or_else(example, Leave::Open));
        files.autosaver.offer_recovery(ctx);
        files
    }

    /// What to call the project in the title and in the names of exports.
    pub fn name(&self, ctx: &Context, bench: &Bench) -> String {
        match (self.origin.as_ref().and_then(|origin| origin.path.file_stem()), bench.document.project().title.trim()) {
            (Some(stem), _) => stem.to_string_lossy().into_owned(),
            (None, "") => locale_of(ctx).say(&text!("Untitled")),
            (None, title) => title.to_owned(),
        }
    }

    pub fn update(&mut self, ctx: &Context, bench: &Bench) {
        self.status.poll(ctx, bench.document.revision());
        if !self.is_quitting {
            self.autosaver.update(ctx, &bench.document, self.origin.as_ref().map(|origin| origin.path.as_path()));
        }
    }

    /// Turns the window's close button into a Quit, which asks.
    pub fn intercept_close(&self, ctx: &Context, is_in_dialog: bool) {
        if ctx.input(|input| input.viewport().close_requested()) && !self.is_quitting {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            if !is_in_dialog {
                commands::send_after_typing(ctx, Command::leave(Leave::Quit));
            }
        }
    }

    pub fn run(&mut self, ctx: &Context, bench: &mut Bench, command: FileCommand) {
        match command {
            FileCommand::Leave(leave) if bench.document.is_unsaved() => {
                let words = text!("“{project}” has changes that are not saved.", project = self.name(ctx, bench));
                let question = Question::new(text!("Save the changes?"), words)
                    .answer(text!("Save"), Command::File(FileCommand::Save(Some(leave.clone()))))
                    .answer(text!("Cancel"), None)
                    .answer(text!("Discard the changes"), Command::File(FileCommand::LeaveUnasked(leave)));
                commands::send(ctx, Command::ask(question));
            }
            FileCommand::Leave(leave) | FileCommand::LeaveUnasked(leave) => self.leave(ctx, bench, leave),
            FileCommand::Save(then) => match self.origin.clone() {
                Some(Origin { path, stamp }) => save(ctx, bench, path, Some(stamp), then),
                None => self.run(ctx, bench, FileCommand::SaveAs(then)),
            },
            FileCommand::SaveAs(then) => {
                let name = Some(self.name(ctx, bench));
                self.choose(ctx, text!("Save the project"), &[file::EXTENSION], name, |path| {
                    Command::File(FileCommand::Overwrite(path, then))
                });
            }
            FileCommand::Overwrite(path, then) => save(ctx, bench, path, None, then),
            FileCommand::Saved(project, origin, then) => {
                bench.document.mark_saved(project);
                self.status.report(text!("Saved {file}", file = file_name(&origin.path)));
                self.adopt(bench, Some(origin));
                then.into_iter().for_each(|leave| commands::send(ctx, Command::leave(leave)));
            }
            FileCommand::Opened(project, origin) => self.replace(bench, project, Some(origin), false),
            FileCommand::Recover(abandoned) => autosave::recover(ctx, abandoned),
            FileCommand::Recovered(project, origin, abandoned) => {
                self.replace(bench, project, origin, true);
                self.autosaver.supersede(abandoned);
            }
            FileCommand::Read(import, path) => import::read(ctx, bench, import, path),
            FileCommand::Start(task) => self.status.start(ctx, task),
        }
    }

    fn leave(&mut self, ctx: &Context, bench: &mut Bench, leave: Leave) {
        match leave {
            Leave::New => self.replace(bench, Project::default(), None, false),
            Leave::Example(example) => {
                self.replace(bench, example.project(&|words| locale_of(ctx).say(words)), None, false)
            }
            Leave::Browse => {
                let open = |path| Command::File(FileCommand::LeaveUnasked(Leave::Open(path)));
                self.choose(ctx, text!("Open a project"), &[file::EXTENSION], None, open);
            }
            Leave::Open(path) => Busy::run(ctx, text!("Opening…"), move || match open(&path) {
                Ok((project, origin)) => Command::File(FileCommand::Opened(project, origin)),
                Err(cause) => Question::tell(text!("The project could not be opened"), cause),
            }),
            Leave::Quit => {
                self.is_quitting = true;
                self.autosaver.finish();
                ctx.send_viewport_cmd(ViewportCommand::Close);
            }
        }
    }

    fn replace(&mut self, bench: &mut Bench, project: Project, origin: Option<Origin>, needs_saving: bool) {
        bench.document.replace(project, needs_saving);
        bench.live.pinned = None;
        self.status.leave_project();
        self.adopt(bench, origin);
    }

    fn adopt(&mut self, bench: &mut Bench, origin: Option<Origin>) {
        if let Some(Origin { path, .. }) = &origin {
            bench.settings.remember(path);
            self.last_folder = path.parent().map(Path::to_owned);
        }
        self.origin = origin;
    }

    /// Has the user choose a file: a new one if `new_name` suggests its name, otherwise one that exists.
    fn choose(
        &self,
        ctx: &Context,
        title: Text,
        extensions: &'static [&'static str],
        new_name: Option<String>,
        then: impl FnOnce(PathBuf) -> Command + Send + 'static,
    ) {
        let wanted = Wanted { title, extensions, folder: self.last_folder.clone(), new_name };
        commands::send(ctx, Command::ask(PathChoice::new(ctx, wanted, self.system_dialogs, then)));
    }
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

fn open(path: &Path) -> Result<(Project, Origin), Text> {
    let (project, stamp) = file::open(path)?;
    Ok((project, Origin { path: std::path::absolute(path).unwrap_or_else(|_| path.to_owned()), stamp }))
}

fn save(ctx: &Context, bench: &Bench, path: PathBuf, expected: Option<Stamp>, then: Option<Leave>) {
    let (project, is_edited) = (bench.document.project().clone(), bench.document.is_unsaved());
    Busy::run(ctx, text!("Saving…"), move || {
        // Rewriting a file that holds this very project would only lose its comments.
        let untouched = expected.filter(|stamp| !is_edited && file::open(&path).is_ok_and(|(_, now)| now == *stamp));
        let error = match untouched.map_or_else(|| file::save(&project, &path, expected.as_ref()), Ok) {
            Ok(stamp) => return Command::File(FileCommand::Saved(project, Origin { path, stamp }, then)),
            Err(error) => error,
        };
        let words = text!("{cause}. Your changes are still here in the window.", cause = error.message());
        let question = Question::new(text!("The project was not saved"), words)
            .answer(text!("Save As…"), Command::File(FileCommand::SaveAs(then.clone())))
            .answer(text!("Cancel"), None);
        Command::ask(match error {
            SaveError::ChangedOnDisk => {
                question.answer(text!("Overwrite the file"), Command::File(FileCommand::Overwrite(path, then)))
            }
            _ => question,
        })
    });
}
