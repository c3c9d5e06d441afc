//! The project's file: opening, saving, and never leaving with unsaved changes unasked.

mod autosave;
mod chooser;
mod export;
mod import;
mod project;
mod status;

use std::path::{Path, PathBuf};

use eframe::egui::{Context, ViewportCommand};
use rc_core::text;
use rc_project::{Project, examples, file};

pub use import::receive_drops_and_pastes;

use crate::commands::{self, Command, Export, FileCommand, Import, Leave, Origin};
use crate::dialogs::busy::{Busy, Unfinished};
use crate::dialogs::question::Question;
use crate::state::{Bench, View};
use crate::words::{file_name, locale_of};
use autosave::Autosaver;
use chooser::Chooser;
use project::{open, overwrite, save};
use status::Status;

pub struct Files {
    pub status: Status,
    origin: Option<Origin>,
    chooser: Chooser,
    autosaver: Autosaver,
    is_quitting: bool,
}

impl Files {
    pub fn new(bench: &Bench, recovery_folder: Option<PathBuf>, system_dialogs: bool) -> Self {
        let last_folder = bench.settings.recent.first().and_then(|path| path.parent()).map(Path::to_owned);
        Self {
            status: Status::default(),
            origin: None,
            chooser: Chooser { last_folder, system_dialogs },
            autosaver: Autosaver::new(recovery_folder),
            is_quitting: false,
        }
    }

    /// Opens `project`, or else the last one or the first example, and offers back what a crash left.
    pub fn start(&mut self, ctx: &Context, bench: &mut Bench, project: Option<PathBuf>) {
        let example = || examples::all().first().map_or(Leave::New, Leave::Example);
        let last = bench.settings.recent.first().filter(|_| project.is_none()).cloned();
        self.leave(ctx, bench, project.map_or_else(example, Leave::Open));
        if !self.autosaver.offer_recovery(ctx) {
            last.into_iter().for_each(|path| project::reopen(ctx, path));
        }
    }

    pub fn import(&self, ctx: &Context, import: Import) {
        import::choose(ctx, &self.chooser, import);
    }

    pub fn export(&self, ctx: &Context, bench: &Bench, export: Export) {
        export::choose(ctx, &self.chooser, bench, self.name(ctx, bench), export);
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
            self.autosaver.update(ctx, &bench.document, self.origin.as_ref());
        }
    }

    pub fn on_exit(&mut self, bench: &Bench) {
        if !self.is_quitting {
            self.autosaver.keep_now(&bench.document, self.origin.as_ref());
        }
    }

    pub fn is_quitting(&self) -> bool {
        self.is_quitting
    }

    pub fn run(&mut self, ctx: &Context, bench: &mut Bench, command: FileCommand) {
        match command {
            FileCommand::Leave(leave) => self.leave_with_care(ctx, bench, leave),
            FileCommand::LeaveUnasked(leave) => self.leave(ctx, bench, leave),
            FileCommand::Save(then) => match self.origin.clone() {
                Some(origin) => save(ctx, bench, origin, then),
                None => self.run(ctx, bench, FileCommand::SaveAs(then)),
            },
            FileCommand::SaveAs(then) => {
                let name = Some(self.name(ctx, bench));
                self.chooser.choose(ctx, text!("Save the project"), &[file::EXTENSION], name, |path| {
                    Command::File(FileCommand::Overwrite(path, then))
                });
            }
            FileCommand::SaveElsewhere(then) => {
                self.chooser.last_folder = std::env::home_dir();
                self.run(ctx, bench, FileCommand::SaveAs(then));
            }
            FileCommand::Overwrite(path, then) => overwrite(ctx, bench, path, then),
            FileCommand::Saved(project, origin, then) => {
                bench.document.mark_saved(project);
                self.status.report(text!("Saved {file}", file = file_name(&origin.path)));
                self.adopt(bench, Some(origin));
                then.into_iter().for_each(|leave| commands::send(ctx, Command::leave(leave)));
            }
            FileCommand::Opened(project, origin) => self.replace(bench, project, Some(origin), false),
            FileCommand::Recover(abandoned) => autosave::recover(ctx, abandoned),
            FileCommand::Recovered(project, abandoned) => {
                let origin = abandoned.original.clone().map(|path| Origin { path, stamp: abandoned.stamp });
                self.replace(bench, project, origin, true);
                self.autosaver.supersede(abandoned);
            }
            FileCommand::Read(import, path) => import::read(ctx, bench, import, path),
            FileCommand::ReadDropped(path) => import::read_dropped(ctx, bench, path),
        }
    }

    /// Waits for the work that leaving would drop, and then asks about unsaved changes.
    fn leave_with_care(&mut self, ctx: &Context, bench: &mut Bench, leave: Leave) {
        let work = self.status.at_stake(&leave);
        if !work.is_empty() {
            return commands::send(ctx, Command::ask(Unfinished { work, leave }));
        }
        if !bench.document.is_unsaved() {
            return self.leave(ctx, bench, leave);
        }
        let words = text!("“{project}” has changes that are not saved.", project = self.name(ctx, bench));
        let question = Question::new(text!("Save the changes?"), words)
            .answer(text!("Save"), Command::File(FileCommand::Save(Some(leave.clone()))))
            .answer(text!("Cancel"), None)
            .answer(text!("Discard the changes"), Command::File(FileCommand::LeaveUnasked(leave)));
        commands::send(ctx, Command::ask(question));
    }

    fn leave(&mut self, ctx: &Context, bench: &mut Bench, leave: Leave) {
        match leave {
            Leave::New => self.replace(bench, Project::default(), None, false),
            Leave::Example(example) => {
                let project = example.project(&|words| locale_of(ctx).say(words));
                bench.input_to_reveal = lesson_input(&project).filter(|_| example.is_lesson);
                self.replace(bench, project, None, false);
            }
            Leave::Imported(project) => {
                self.replace(bench, Project::default(), None, false);
                self.status.report(text!("Members added: {count}", count = project.members.len()));
                bench.document.update_to(project);
                bench.settings.view = View::Table;
            }
            Leave::Browse => {
                let open = |path| Command::File(FileCommand::LeaveUnasked(Leave::Open(path)));
                self.chooser.choose(ctx, text!("Open a project"), &[file::EXTENSION], None, open);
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
            self.chooser.last_folder = path.parent().map(Path::to_owned);
        }
        self.origin = origin;
    }
}

/// The input that a lesson is about: the one in which its answer differs from its question.
fn lesson_input(lesson: &Project) -> Option<&'static str> {
    let [question, answer, ..] = lesson.members.as_slice() else { return None };
    let mut keys = question.member.kind().inputs().iter().map(|input| input.key);
    keys.find(|key| question.member.given(key) != answer.member.given(key))
}
