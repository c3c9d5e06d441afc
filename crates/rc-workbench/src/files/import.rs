//! Buildings, tables and records that come in by menu, by being dropped on the window, or by the clipboard.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use eframe::egui::Context;
use rc_core::response::Response;
use rc_core::{Cache, Member, Text, text};
use rc_project::building::forces::Table;
use rc_project::building::st_bridge::Model;
use rc_project::schedule::Source;
use rc_project::{Project, limits, records};

use super::chooser::Chooser;
use crate::commands::{self, Command, FileCommand, Import, Leave};
use crate::dialogs::busy::Busy;
use crate::dialogs::forces::ForcesImport;
use crate::dialogs::history::HistoryImport;
use crate::dialogs::model::ModelImport;
use crate::dialogs::question::Question;
use crate::dialogs::record::RecordFit;
use crate::dialogs::schedule::ScheduleImport;
use crate::dialogs::sway::SwayImport;
use crate::state::Bench;
use crate::widgets::entry::take_paste;
use crate::words::file_name;

const MODELS: &[&str] = &["stb", "xml"];
const TABLES: &[&str] = &["csv", "tsv", "txt", "dat", "xlsx"];
/// A dropped file that is larger is taken for a record without being searched for a schedule's header.
const LARGEST_SEARCHED: u64 = 16 << 20;

pub fn choose(ctx: &Context, chooser: &Chooser, import: Import) {
    let title = match import {
        Import::Model => text!("Import a building"),
        Import::Forces => text!("Import a table of forces"),
        Import::Schedule => text!("Import a member schedule"),
        Import::History => text!("Import a load history"),
        Import::Record => text!("Fit a load–CMOD record"),
        Import::Sway => text!("Compare a load–drift record"),
    };
    let extensions = if matches!(import, Import::Model) { MODELS } else { TABLES };
    chooser.choose(ctx, title, extensions, None, move |path| Command::File(FileCommand::Read(import, path)));
}

pub fn read(ctx: &Context, bench: &Bench, import: Import, path: PathBuf) {
    off_the_ui_thread(ctx, bench, move |open| dialog(import, &path, open));
}

/// A table holds forces or is a schedule if its header says so, and otherwise is the record that the member takes.
pub fn read_dropped(ctx: &Context, bench: &Bench, path: PathBuf) {
    if Model::is_named(&path) {
        return read(ctx, bench, Import::Model, path);
    }
    let is_possible = |import: &Import| Command::Import(*import).is_possible(bench);
    let (record, sways) =
        ([Import::History, Import::Record, Import::Sway].into_iter().find(is_possible), is_possible(&Import::Sway));
    off_the_ui_thread(ctx, bench, move |open| {
        let is_large = path.metadata().is_ok_and(|metadata| metadata.len() > LARGEST_SEARCHED);
        if !is_large || record.is_none() || starts_with_forces(&path) {
            let (name, bytes) = (Text::verbatim(file_name(&path)), contents(&path)?);
            if Table::recognises(&bytes) {
                return Ok(Command::ask(ForcesImport::new(name, Table::from_bytes(&bytes)?)));
            }
            let source = Source::from_bytes(bytes);
            if let guess @ Some(_) = source.guess_kind() {
                return Ok(Command::ask(ScheduleImport::new(name, source, guess)));
            }
        }
        let unknown = || {
            text!(
                "{file} has no schedule's header. To read it as a load history, select a beam first; as a load–CMOD record, a jointed beam.",
                file = file_name(&path)
            )
        };
        let record = if sways && records::is_load_drift(&path) { Some(Import::Sway) } else { record };
        dialog(record.ok_or_else(unknown)?, &path, open)
    });
}

/// Whether a file that is too large to search has the header of a table of forces at its start.
fn starts_with_forces(path: &Path) -> bool {
    first_bytes(path, 1 << 16).is_ok_and(|start| Table::recognises(&start))
}

fn first_bytes(path: &Path, most: u64) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(most).read_to_end(&mut bytes).map(|_| bytes)
}

/// A table's bytes, read once, whatever it turns out to be.
fn contents(path: &Path) -> Result<Vec<u8>, Text> {
    let fits = path.metadata().is_ok_and(|metadata| metadata.len() <= limits::SCHEDULE_BYTES);
    let bytes = fits.then(|| first_bytes(path, limits::SCHEDULE_BYTES + 1).ok()).flatten();
    // The library puts the cause in plain words.
    bytes.ok_or_else(|| Source::open(path).err().unwrap_or_else(|| Text::verbatim(file_name(path))))
}

/// What a reader may need of the window.
struct Open {
    project: Project,
    selected: Option<Member>,
    cache: Cache,
}

fn off_the_ui_thread(ctx: &Context, bench: &Bench, read: impl FnOnce(Open) -> Result<Command, Text> + Send + 'static) {
    let selected = bench.document.entry().map(|entry| entry.member.clone());
    let open = Open { project: bench.document.project().clone(), selected, cache: bench.live.cache.clone() };
    Busy::run(ctx, text!("Opening…"), move || {
        read(open).unwrap_or_else(|cause| Question::tell(text!("The file could not be read"), cause))
    });
}

fn dialog(import: Import, path: &Path, open: Open) -> Result<Command, Text> {
    let name = Text::verbatim(file_name(path));
    Ok(match (import, open.selected) {
        (Import::Model, _) => Command::ask(ModelImport::new(name, Model::open(path)?, &open.project)),
        (Import::Forces, _) => Command::ask(ForcesImport::new(name, Table::open(path)?)),
        (Import::History, _) => Command::ask(HistoryImport::new(path.to_owned(), records::preview(path)?)),
        (Import::Record, Some(member)) => {
            Command::ask(RecordFit::new(file_name(path), records::load_cmod(path)?, &member, open.cache))
        }
        (Import::Sway, Some(member)) => {
            let height = Response::of(&member).map_err(|error| error.message)?.height();
            Command::ask(SwayImport::new(file_name(path), records::load_drift(path, height)?, member, height))
        }
        _ => table_dialog(name, contents(path)?)?,
    })
}

/// A table is a schedule unless it holds forces.
fn table_dialog(name: Text, bytes: Vec<u8>) -> Result<Command, Text> {
    if Table::recognises(&bytes) {
        return Ok(Command::ask(ForcesImport::new(name, Table::from_bytes(&bytes)?)));
    }
    let source = Source::from_bytes(bytes);
    let guess = source.guess_kind();
    Ok(Command::ask(ScheduleImport::new(name, source, guess)))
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
        Busy::run(ctx, text!("Opening…"), move || {
            table_dialog(text!("Pasted rows"), pasted.into_bytes())
                .unwrap_or_else(|cause| Question::tell(text!("The rows could not be pasted"), cause))
        });
    }
}
