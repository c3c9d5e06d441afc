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

pub fn open(path: &Path) -> Result<(Project, Origin), Text> {
    let (project, stamp) = file::open(path)?;
    Ok((project, Origin { path: std::path::absolute(path).unwrap_or_else(|_| path.to_owned()), stamp }))
}

pub fn save(ctx: &Context, bench: &Bench, path: PathBuf, expected: Option<Stamp>, then: Option<Leave>) {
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
