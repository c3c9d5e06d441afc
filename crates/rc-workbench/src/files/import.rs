//! Tables and records that come in by menu, by being dropped on the window, or by the clipboard.

use std::path::{Path, PathBuf};

use eframe::egui::{Context, Event};
use rc_core::{Cache, Member, Text, text};
use rc_project::records;
use rc_project::schedule::Source;

use super::{Files, Leave, file_name};
use crate::commands::{self, Command};
use crate::dialogs::{Busy, Question, history::HistoryImport, record::RecordFit, schedule::ScheduleImport};
use crate::state::Bench;

const TABLES: &[&str] = &["csv", "tsv", "txt", "dat", "xlsx"];
/// A dropped file that is larger is taken for a record without being searched for a schedule's header.
const LARGEST_SEARCHED: u64 = 16 << 20;

#[derive(Clone, Copy)]
pub enum Import {
    Schedule,
    History,
    Record,
}

impl Files {
    pub fn import(&self, ctx: &Context, import: Import) {
        let title = match import {
            Import::Schedule => text!("Import a member schedule"),
            Import::History => text!("Import a load history"),
            Import::Record => text!("Fit a load–CMOD record"),
        };
        self.choose(ctx, title, TABLES, None, move |path| Command::File(super::FileCommand::Read(import, path)));
    }
}

pub(super) fn read(ctx: &Context, bench: &Bench, import: Import, path: PathBuf) {
    let member = bench.document.entry().map(|entry| entry.member.clone());
    let cache = bench.live.cache.clone();
    Busy::run(ctx, text!("Opening…"), move || {
        dialog(import, &path, member, cache)
            .unwrap_or_else(|cause| Question::tell(text!("The file could not be read"), cause))
    });
}

fn dialog(import: Import, path: &Path, member: Option<Member>, cache: Cache) -> Result<Command, Text> {
    Ok(match (import, member) {
        (Import::History, _) => Command::ask(HistoryImport::new(path.to_owned(), records::preview(path)?)),
        (Import::Record, Some(member)) => {
            Command::ask(RecordFit::new(file_name(path), records::load_cmod(path)?, &member, cache))
        }
        _ => Command::ask(ScheduleImport::new(Text::verbatim(file_name(path)), Source::open(path)?)),
    })
}

/// Call this after the views, which take for themselves what is pasted into them.
pub fn receive_drops_and_pastes(ctx: &Context, bench: &Bench) {
    if let Some(path) = ctx.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned())) {
        commands::send_after_typing(ctx, dropped(path, bench));
    }
    if !ctx.text_edit_focused()
        && let Some(pasted) = take_paste(ctx, |_| true)
    {
        commands::send(ctx, Command::ask(ScheduleImport::new(text!("Pasted rows"), Source::pasted(&pasted))));
    }
}

/// Takes this frame's pasted text, if it is `wanted`, so that nothing else receives it.
pub fn take_paste(ctx: &Context, wanted: impl Fn(&str) -> bool) -> Option<String> {
    ctx.input_mut(|input| {
        let at = input.events.iter().position(|event| matches!(event, Event::Paste(pasted) if wanted(pasted)))?;
        if let Event::Paste(pasted) = input.events.remove(at) { Some(pasted) } else { None }
    })
}

/// A project opens. A table is a schedule if its header says so, and otherwise the record that the member takes.
fn dropped(path: PathBuf, bench: &Bench) -> Command {
    if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(rc_project::file::EXTENSION)) {
        return Command::leave(Leave::Open(path));
    }
    let is_small = path.metadata().is_ok_and(|metadata| metadata.len() <= LARGEST_SEARCHED);
    let import = if is_small && Source::open(&path).is_ok_and(|source| source.guess_kind().is_some()) {
        Import::Schedule
    } else if Command::ImportHistory.is_possible(bench) {
        Import::History
    } else if Command::ImportRecord.is_possible(bench) {
        Import::Record
    } else {
        let words = text!(
            "{file} has no schedule's header. To read it as a load history, select a beam first; as a load–CMOD record, a jointed beam.",
            file = file_name(&path)
        );
        return Question::tell(text!("The file could not be read"), words);
    };
    Command::File(super::FileCommand::Read(import, path))
}
