//! Opens the window, with another renderer if need be, or says why it cannot where the user will see it.

use std::cell::Cell;
use std::io::Write;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use eframe::egui::ViewportBuilder;
use rc_core::text;
use rc_core::units::UnitSystem;
use rc_report::{Language, Locale};
use rc_workbench::{Options, Workbench};
use rfd::{MessageDialog, MessageLevel};

const APP_ID: &str = "rc-workbench";
const NAME: &str = "RC Workbench";
/// On Windows, `wgpu` here draws with Direct3D or Vulkan in place of OpenGL.
const RENDERER: &str = "RC_WORKBENCH_RENDERER";

pub fn run(project: Option<PathBuf>) -> ExitCode {
    let data = std::env::var_os("RC_WORKBENCH_DATA").map(PathBuf::from).or_else(|| eframe::storage_dir(APP_ID));
    let mut options = Options::default();
    options.project = project;
    options.recovery_folder = data.as_ref().map(|data| data.join("recovery"));
    options.system_dialogs = true;
    options.system_language = Language::of_system();

    let has_opened = Cell::new(false);
    let open = || {
        let create = |context: &eframe::CreationContext<'_>| {
            has_opened.set(true);
            Ok(Box::new(Workbench::new(context, options)) as Box<dyn eframe::App>)
        };
        eframe::run_native(APP_ID, native_options(data.as_deref()), Box::new(create))
    };
    // eframe panics where a driver offers no pixel format.
    let cause = match catch_unwind(AssertUnwindSafe(open)) {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(cause)) => cause.to_string(),
        Err(panic) => {
            let words = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            words.unwrap_or("?").to_owned()
        }
    };
    if has_opened.get() {
        return fail(&text!(
            "The window stopped unexpectedly ({cause}). Start it again, and it offers back any unsaved work that it kept.",
            cause = cause
        ));
    }
    run_with_wgpu().unwrap_or_else(|| {
        fail(&text!(
            "The window could not be opened. It needs a display with OpenGL 2, or on Windows with Direct3D 12 or Vulkan. Updating the graphics driver may help. rc-check makes the same checks and sheets without a display. The cause: {cause}",
            cause = cause
        ))
    })
}

fn native_options(data: Option<&Path>) -> eframe::NativeOptions {
    let icon =
        eframe::icon_data::from_png_bytes(include_bytes!("../../../assets/icon/rc-workbench.png")).unwrap_or_default();
    let viewport = ViewportBuilder::default().with_app_id(APP_ID).with_title(NAME).with_icon(icon);
    eframe::NativeOptions {
        viewport: viewport.with_inner_size([1280.0, 720.0]).with_min_inner_size([800.0, 500.0]),
        persistence_path: data.map(|data| data.join("settings.ron")),
        #[cfg(windows)]
        renderer: if uses_wgpu() { eframe::Renderer::Wgpu } else { eframe::Renderer::Glow },
        // winit's own menu sends Cmd+Q straight to `terminate:`, past the question about unsaved work.
        #[cfg(target_os = "macos")]
        event_loop_builder: Some(Box::new(|builder| {
            winit::platform::macos::EventLoopBuilderExtMacOS::with_default_menu(builder, false);
        })),
        ..Default::default()
    }
}

fn uses_wgpu() -> bool {
    std::env::var_os(RENDERER).is_some_and(|name| name == "wgpu")
}

/// In a new process, since a panic may have left this one's event loop unusable. That one reports its own failure.
fn run_with_wgpu() -> Option<ExitCode> {
    let program = std::env::current_exe().ok().filter(|_| cfg!(windows) && !uses_wgpu())?;
    let status = Command::new(program).args(std::env::args_os().skip(1)).env(RENDERER, "wgpu").status().ok()?;
    status.code().and_then(|code| u8::try_from(code).ok()).map(ExitCode::from)
}

/// A program that was started from a desktop has no console that anyone reads.
fn fail(message: &rc_core::Text) -> ExitCode {
    let words = Locale::new(Language::of_system(), UnitSystem::Si).say(message);
    let _ = writeln!(std::io::stderr(), "{words}");
    let has_desktop = cfg!(any(windows, target_os = "macos"))
        || ["DISPLAY", "WAYLAND_DISPLAY"].iter().any(|name| std::env::var_os(name).is_some());
    if has_desktop {
        show_box(&words, MessageLevel::Error);
    }
    ExitCode::from(2)
}

/// Prints, or shows a box where Windows gave the program nowhere to print.
#[cfg(windows)]
pub fn tell(words: &str, mut out: impl Write + std::os::windows::io::AsRawHandle) {
    if out.as_raw_handle().is_null() || writeln!(out, "{words}").is_err() {
        show_box(words, MessageLevel::Info);
    }
}

#[cfg(not(windows))]
pub fn tell(words: &str, mut out: impl Write) {
    let _ = writeln!(out, "{words}");
}

fn show_box(words: &str, level: MessageLevel) {
    MessageDialog::new().set_title(NAME).set_level(level).set_description(words).show();
}
