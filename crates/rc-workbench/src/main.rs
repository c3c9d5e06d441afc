//! `rc-workbench [PROJECT.ron]` opens the window.
#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod launch;

use std::path::PathBuf;
use std::process::ExitCode;

const USAGE: &str = "Checks reinforced-concrete members in a window.

Usage: rc-workbench [PROJECT.ron]

Without a project it reopens the last one, or else an example. Settings and
autosaves are kept in the user's data folder, or in the folder that
RC_WORKBENCH_DATA names.";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    match arguments.iter().map(|argument| argument.to_str().unwrap_or_default()).collect::<Vec<_>>().as_slice() {
        ["-h" | "--help"] => launch::tell(USAGE, std::io::stdout()),
        ["-V" | "--version"] => launch::tell(concat!("rc-workbench ", env!("CARGO_PKG_VERSION")), std::io::stdout()),
        [] => return launch::run(None),
        [path] if !path.starts_with('-') => return launch::run(arguments.first().map(PathBuf::from)),
        _ => {
            launch::tell(USAGE, std::io::stderr());
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}
