//! Asking the user which file.

use std::path::PathBuf;

use eframe::egui::Context;
use rc_core::Text;

use crate::commands::{self, Command};
use crate::dialogs::path::{PathChoice, Wanted};

pub struct Chooser {
    pub last_folder: Option<PathBuf>,
    pub system_dialogs: bool,
}

impl Chooser {
    /// Has the user choose a file: a new one if `new_name` suggests its name, otherwise one that exists.
    pub fn choose(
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
