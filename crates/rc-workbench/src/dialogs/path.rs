//! Choosing a file: in the system's dialog, or by typing its path where there is none.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use eframe::egui::{Context, Key, TextEdit, Ui};
use rc_core::{Text, text};

use super::buttons;
use super::question::Question;
use crate::commands::{Command, Dialog, Flow};
use crate::jobs::Job;
use crate::state::Bench;
use crate::widgets::entry::select_all;
use crate::words::{Words, locale_of};

/// Nobody cancels a dialog sooner than this: it failed to open.
const QUICKEST_CANCEL: Duration = Duration::from_millis(300);

/// The file to be chosen.
#[derive(Clone)]
pub struct Wanted {
    pub title: Text,
    /// The first is added to a new file's name.
    pub extensions: &'static [&'static str],
    pub folder: Option<PathBuf>,
    /// The name to suggest, without its extension, for a file that is to be written.
    pub new_name: Option<String>,
}

enum Reply {
    Chosen(PathBuf),
    Cancelled,
    NoDialog,
}

pub struct PathChoice {
    wanted: Wanted,
    system: Option<Job<Reply>>,
    typed: String,
    is_fresh: bool,
    then: Option<Box<dyn FnOnce(PathBuf) -> Command + Send>>,
}

impl PathChoice {
    pub fn new(
        ctx: &Context,
        wanted: Wanted,
        system_dialog: bool,
        then: impl FnOnce(PathBuf) -> Command + Send + 'static,
    ) -> Self {
        let folder = wanted.folder.clone().or_else(|| std::env::current_dir().ok()).unwrap_or_default();
        let typed = folder.join(wanted.file_name().unwrap_or_default()).display().to_string();
        let (locale, asked) = (locale_of(ctx), wanted.clone());
        let system = system_dialog.then(|| Job::start(ctx, move |_| ask_the_system(&asked, locale)));
        Self { wanted, system, typed, is_fresh: true, then: Some(Box::new(then)) }
    }

    /// Adds the extension, and asks before replacing a file that no dialog has asked about.
    fn finish(&mut self, chosen: PathBuf, was_confirmed: bool) -> Flow {
        let mut path = chosen.clone();
        let is_new = self.wanted.new_name.is_some();
        if let Some(extension) = self.wanted.extensions.first().filter(|_| is_new)
            && !path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
        {
            path.add_extension(extension);
        }
        let Some(command) = self.then.take().map(|then| then(path.clone())) else { return Flow::Close };
        if !is_new || !path.exists() || (was_confirmed && path == chosen) {
            return Flow::Then(command);
        }
        let question = Question::new(
            text!("Replace the file?"),
            text!("{file} exists already.", file = path.display().to_string()),
        );
        Flow::Then(Command::ask(question.answer(text!("Cancel"), None).answer(text!("Replace"), command)))
    }

    fn typed_path(&mut self, ui: &mut Ui) -> Flow {
        let label = ui.label(ui.say(&text!("Path of the file")));
        let response = ui.add(TextEdit::singleline(&mut self.typed).desired_width(f32::INFINITY)).labelled_by(label.id);
        if self.is_fresh && !ui.is_sizing_pass() {
            self.is_fresh = false;
            response.request_focus();
            select_all(ui.ctx(), response.id, &self.typed);
        }
        let path = expand(&self.typed);
        let fault = if self.wanted.new_name.is_none() {
            (!path.is_file()).then(|| text!("There is no such file."))
        } else if path.is_dir() || path.file_name().is_none() {
            Some(text!("Add a name for the file."))
        } else {
            (!path.parent().is_some_and(Path::is_dir)).then(|| text!("There is no such folder."))
        };
        ui.hint(fault.as_ref().unwrap_or(&Text::verbatim(" ")));
        let by_enter = response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        match buttons(ui, &[(text!("OK"), fault.is_none()), (text!("Cancel"), true)]).or(by_enter.then_some(0)) {
            Some(0) if fault.is_none() => return self.finish(path, false),
            Some(0) => response.request_focus(),
            Some(_) => return Flow::Close,
            None => {}
        }
        Flow::Stay
    }
}

impl Dialog for PathChoice {
    fn title(&self) -> Text {
        self.wanted.title.clone()
    }

    fn interrupts(&self) -> bool {
        true
    }

    fn show(&mut self, ui: &mut Ui, _bench: &mut Bench) -> Flow {
        match self.system.as_ref().map(Job::poll) {
            None => return self.typed_path(ui),
            Some(Some(Ok(Reply::Chosen(path)))) => return self.finish(path, true),
            Some(Some(Ok(Reply::Cancelled))) => return Flow::Close,
            Some(Some(Ok(Reply::NoDialog) | Err(_))) => {}
            Some(None) => {
                ui.label(ui.say(&text!("Choose the file in the system's dialog.")));
                match buttons(ui, &[(text!("Cancel"), true), (text!("Type a path instead"), true)]) {
                    Some(0) => return Flow::Close,
                    Some(_) => {}
                    None => return Flow::Stay,
                }
            }
        }
        self.system = None;
        ui.ctx().request_repaint();
        Flow::Stay
    }
}

impl Wanted {
    fn file_name(&self) -> Option<String> {
        Some(format!("{}.{}", rc_project::file::safe_name(self.new_name.as_ref()?), self.extensions.first()?))
    }
}

/// Takes a path as it is pasted from a file manager or typed in a shell: in quotes, or from `~`.
fn expand(typed: &str) -> PathBuf {
    let path = Path::new(typed.trim().trim_matches('"'));
    let from_home = path.strip_prefix("~").ok().zip(std::env::home_dir()).map(|(rest, home)| home.join(rest));
    from_home.unwrap_or_else(|| std::path::absolute(path).unwrap_or_default())
}

fn ask_the_system(wanted: &Wanted, locale: rc_report::Locale) -> Reply {
    if log::set_logger(&MISSING_DIALOG).is_ok() {
        log::set_max_level(log::LevelFilter::Error);
    }
    let mut dialog = rfd::FileDialog::new().set_title(locale.say(&wanted.title));
    dialog = dialog.add_filter(wanted.extensions.join(", "), wanted.extensions);
    if let Some(folder) = wanted.folder.as_ref().filter(|folder| folder.is_dir()) {
        dialog = dialog.set_directory(folder);
    }
    let started = Instant::now();
    let chosen = match wanted.file_name() {
        Some(name) => dialog.set_file_name(name).save_file(),
        None => dialog.add_filter(locale.say(&text!("All files")), &["*"]).pick_file(),
    };
    match chosen {
        Some(path) => Reply::Chosen(path),
        None if MISSING_DIALOG.0.swap(false, Relaxed) || started.elapsed() < QUICKEST_CANCEL => Reply::NoDialog,
        None => Reply::Cancelled,
    }
}

/// rfd answers "no dialog on this system" just as it answers Cancel. Only its log, on its last resort, tells them apart.
struct MissingDialog(AtomicBool);

static MISSING_DIALOG: MissingDialog = MissingDialog(AtomicBool::new(false));

impl log::Log for MissingDialog {
    fn enabled(&self, metadata: &log::Metadata<'_>) -> bool {
        metadata.target().starts_with("rfd")
    }

    fn log(&self, record: &log::Record<'_>) {
        if self.enabled(record.metadata()) && record.args().to_string().contains("zenity") {
            self.0.store(true, Relaxed);
        }
    }

    fn flush(&self) {}
}
