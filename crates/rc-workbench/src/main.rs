//! `rc-workbench [PROJECT.ron]` opens the window.
#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

use std::path::PathBuf;
use std::process::ExitCode;

use eframe::egui::ViewportBuilder;
use rc_workbench::{Options, Workbench};

const APP_ID: &str = "rc-workbench";
const USAGE: &str = "Checks reinforced-concrete members in a window.

Usage: rc-workbench [PROJECT.ron]

Without a project it reopens the last one, or else an example. Settings and
autosaves are kept in the user's data folder, or in the folder that
RC_WORKBENCH_DATA names.";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    match arguments.iter().map(|argument| argument.to_str().unwrap_or_default()).collect::<Vec<_>>().as_slice() {
        ["-h" | "--help"] => println!("{USAGE}"),
        ["-V" | "--version"] => println!("{APP_ID} {}", env!("CARGO_PKG_VERSION")),
        [] => return run(None),
        [path] if !path.starts_with('-') => return run(arguments.first().map(PathBuf::from)),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}

fn run(project: Option<PathBuf>) -> ExitCode {
    let data = std::env::var_os("RC_WORKBENCH_DATA").map(PathBuf::from).or_else(|| eframe::storage_dir(APP_ID));
    let mut options = Options::default();
    options.project = project;
    options.recovery_folder = data.as_ref().map(|data| data.join("recovery"));
    options.system_dialogs = true;
    options.system_language = rc_report::Language::of_system();

    let icon =
        eframe::icon_data::from_png_bytes(include_bytes!("../../../assets/icon/rc-workbench.png")).unwrap_or_default();
    let viewport = ViewportBuilder::default().with_app_id(APP_ID).with_title("RC Workbench").with_icon(icon);
    let native = eframe::NativeOptions {
        viewport: viewport.with_inner_size([1280.0, 720.0]).with_min_inner_size([800.0, 500.0]),
        persistence_path: data.map(|data| data.join("settings.ron")),
        ..Default::default()
    };
    match eframe::run_native(APP_ID, native, Box::new(|context| Ok(Box::new(Workbench::new(context, options))))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            eprintln!("The window could not be opened: {cause}\nIt needs a display with OpenGL. rc-check needs none.");
            ExitCode::from(2)
        }
    }
}
