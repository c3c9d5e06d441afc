//! Reading and writing the project's own file.

use std::path::{Path, PathBuf};

use eframe::egui::Context;
use rc_core::{Text, text};
use rc_project::Project;
use rc_project::file::{self, SaveError, Stamp};

use crate::commands::{Command, FileCommand, Leave, Origin};
use crate::dialogs::busy::Busy;
use crate::dialogs::question::Question;
use crate::state::Bench;
use crate::words::file_name;

pub fn open(path: &Path) -> Result<(Project, Origin), Text> {
    let (project, stamp) = file::open(path)?;
    Ok((project, Origin { path: std::path::absolute(path).unwrap_or_else(|_| path.to_owned()), stamp: Some(stamp) }))
}

/// Opens the last project at launch. Nobody asked for it, so a failure is only mentioned.
pub fn reopen(ctx: &Context, path: PathBuf) {
    Busy::run(ctx, text!("Opening…"), move || match open(&path) {
        Ok((project, origin)) => Command::File(FileCommand::Opened(project, origin)),
        Err(_) => Command::Report(text!("The last project, {file}, could not be opened", file = file_name(&path))),
    });
}

/// Saves to the project's own file, unless another program may have changed it.
pub fn save(ctx: &Context, bench: &Bench, Origin { path, stamp }: Origin, then: Option<Leave>) {
    write(ctx, bench, path, then, move |path| match stamp {
        None if path.exists() => {
            Err(text!("This work was recovered, and another program may have changed the file since it was opened"))
        }
        _ => Ok(stamp),
    });
}

pub fn overwrite(ctx: &Context, bench: &Bench, path: PathBuf, then: Option<Leave>) {
    write(ctx, bench, path, then, |_| Ok(None));
}

/// `expected` gives the stamp that the file must still have, or the reason to ask first.
fn write(
    ctx: &Context,
    bench: &Bench,
    path: PathBuf,
    then: Option<Leave>,
    expected: impl FnOnce(&Path) -> Result<Option<Stamp>, Text> + Send + 'static,
) {
    let (project, is_edited) = (bench.document.project().clone(), bench.document.is_unsaved());
    let elsewhere = (text!("Save elsewhere…"), Command::File(FileCommand::SaveElsewhere(then.clone())));
    Busy::run_or(ctx, text!("Saving…"), Some(elsewhere), move |watch| {
        let expected = match expected(&path) {
            Ok(expected) => expected,
            Err(doubt) => return not_saved(doubt, Some(path), then),
        };
        // Rewriting a file that holds this very project would only lose its comments.
        let untouched = expected.filter(|stamp| !is_edited && file::open(&path).is_ok_and(|(_, now)| now == *stamp));
        let save = || file::save_unless(&project, &path, expected.as_ref(), &|| watch.is_abandoned());
        match untouched.map_or_else(save, Ok) {
            Ok(stamp) => Command::File(FileCommand::Saved(project, Origin { path, stamp: Some(stamp) }, then)),
            Err(error) => not_saved(error.message(), (error == SaveError::ChangedOnDisk).then_some(path), then),
        }
    });
}

fn not_saved(cause: Text, to_overwrite: Option<PathBuf>, then: Option<Leave>) -> Command {
    let words = text!("{cause}. Your changes are still here in the window.", cause = cause);
    let question = Question::new(text!("The project was not saved"), words)
        .answer(text!("Save As…"), Command::File(FileCommand::SaveAs(then.clone())))
        .answer(text!("Cancel"), None);
    Command::ask(match to_overwrite {
        Some(path) => question.answer(text!("Overwrite the file"), Command::File(FileCommand::Overwrite(path, then))),
        None => question,
    })
}
