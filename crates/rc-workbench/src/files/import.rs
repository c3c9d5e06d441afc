//! Tables and records that come in by menu, by being dropped on the window, or by the clipboard.

use std::path::{Path, PathBuf};

use eframe::egui::Context;
use rc_core::response::Response;
use rc_core::{Cache, Member, Text, text};
use rc_project::records;
use rc_project::schedule::Source;

use super::chooser::Chooser;
use crate::commands::{self, Command, FileCommand, Import, Leave};
use crate::dialogs::busy::Busy;
use crate::dialogs::history::HistoryImport;
use crate::dialogs::question::Question;
use crate::dialogs::record::RecordFit;
use crate::dialogs::schedule::ScheduleImport;
use crate::dialogs::sway::SwayImport;
use crate::state::Bench;
use crate::widgets::entry::take_paste;
use crate::words::file_name;

const TABLES: &[&str] = &["csv", "tsv", "txt", "dat", "xlsx"];
/// A dropped file that is larger is taken for a record without being searched for a schedule's header.
const LARGEST_SEARCHED: u64 = 16 << 20;

pub fn choose(ctx: &Context, chooser: &Chooser, import: Import) {
    let title = match import {
        Import::Schedule => text!("Import a member schedule"),
        Import::History => text!("Import a load history"),
        Import::Record => text!("Fit a load–CMOD record"),
        Import::Sway => text!("Compare a load–drift record"),
    };
    chooser.choose(ctx, title, TABLES, None, move |path| Command::File(FileCommand::Read(import, path)));
}

pub fn read(ctx: &Context, bench: &Bench, import: Import, path: PathBuf) {
    off_the_ui_thread(ctx, bench, move |member, cache| dialog(import, &path, member, cache));
}

/// A table is a schedule if its header says so, and otherwise the record that the member takes.
pub fn read_dropped(ctx: &Context, bench: &Bench, path: PathBuf) {
    let is_possible = |import: &Import| Command::Import(*import).is_possible(bench);
    let (record, sways) =
        ([Import::History, Import::Record, Import::Sway].into_iter().find(is_possible), is_possible(&Import::Sway));
    off_the_ui_thread(ctx, bench, move |member, cache| {
        let is_large = path.metadata().is_ok_and(|metadata| metadata.len() > LARGEST_SEARCHED);
        if !is_large || record.is_none() {
            let source = Source::open(&path)?;
            if let guess @ Some(_) = source.guess_kind() {
                return Ok(Command::ask(ScheduleImport::new(Text::verbatim(file_name(&path)), source, guess)));
            }
        }
        let unknown = || {
            text!(
                "{file} has no schedule's header. To read it as a load history, select a beam first; as a load–CMOD record, a jointed beam.",
                file = file_name(&path)
            )
        };
        let record = if sways && records::is_load_drift(&path) { Some(Import::Sway) } else { record };
        dialog(record.ok_or_else(unknown)?, &path, member, cache)
    });
}

/// `read` is given the selected member.
fn off_the_ui_thread(
    ctx: &Context,
    bench: &Bench,
    read: impl FnOnce(Option<Member>, Cache) -> Result<Command, Text> + Send + 'static,
) {
    let (member, cache) = (bench.document.entry().map(|entry| entry.member.clone()), bench.live.cache.clone());
    Busy::run(ctx, text!("Opening…"), move || {
        read(member, cache).unwrap_or_else(|cause| Question::tell(text!("The file could not be read"), cause))
    });
}

fn dialog(import: Import, path: &Path, member: Option<Member>, cache: Cache) -> Result<Command, Text> {
    Ok(match (import, member) {
        (Import::History, _) => Command::ask(HistoryImport::new(path.to_owned(), records::preview(path)?)),
        (Import::Record, Some(member)) => {
            Command::ask(RecordFit::new(file_name(path), records::load_cmod(path)?, &member, cache))
        }
        (Import::Sway, Some(member)) => {
            let height = Response::of(&member).map_err(|error| error.message)?.height();
            Command::ask(SwayImport::new(file_name(path), records::load_drift(path, height)?, member, height))
        }
        _ => schedule_dialog(Text::verbatim(file_name(path)), Source::open(path)?),
    })
}

fn schedule_dialog(name: Text, source: Source) -> Command {
    let guess = source.guess_kind();
    Command::ask(ScheduleImport::new(name, source, guess))
}

/// Call this after the views, which take for themselves what is pasted into them.
pub fn receive_drops_and_pastes(ctx: &Context) {
    if let Some(path) = ctx.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned())) {
        let is_project = path.extension().is_some_and(|own| own.eq_ignore_ascii_case(rc_project::file::EXTENSION));
        let command = if is_project { FileCommand::Leave(Leave::Open(path)) } else { FileCommand::ReadDropped(path) };
        commands::send_after_typing(ctx, Command::File(command));
    }
    if !ctx.text_edit_focused()
        && let Some(pasted) = take_paste(ctx, |_| true)
    {
        Busy::run(ctx, text!("Opening…"), move || schedule_dialog(text!("Pasted rows"), Source::pasted(&pasted)));
    }
}
