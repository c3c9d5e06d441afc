//! The real program in a real window, killed at bad moments. These need a display, xdotool, openbox and wmctrl,
//! so run them with `xvfb-run -s -noreset cargo test --workspace --test real_window -- --ignored --test-threads 1`.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a failure here is a failed test")]

use std::fs;
use std::path::Path;
use std::process::{Child, Command};
use std::thread::sleep;
use std::time::Duration;

use rc_core::{Kind, Member};
use rc_project::{Entry, Project, file};

struct Running {
    process: Child,
    window: String,
}

fn xdotool(arguments: &[&str]) -> String {
    String::from_utf8(Command::new("xdotool").args(arguments).output().unwrap().stdout).unwrap().trim().to_owned()
}

#[track_caller]
fn wait_until(what: &str, pause: Duration, mut holds: impl FnMut() -> bool) {
    let mut tries = 0..Duration::from_secs(60).as_micros() / pause.as_micros();
    assert!(tries.any(|_| holds() || (sleep(pause), false).1), "{what} never came");
}

impl Running {
    fn start(folder: &Path) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rc-workbench"));
        command.arg(folder.join("saved/project.ron")).env("RC_WORKBENCH_DATA", folder.join("data"));
        let mut running =
            Self { process: command.env_remove("WAYLAND_DISPLAY").spawn().unwrap(), window: String::new() };
        wait_until("the window", Duration::from_millis(50), || {
            running.window = xdotool(&["search", "--onlyvisible", "--name", "^project .* RC Workbench"]);
            running.window = running.window.lines().next().unwrap_or_default().to_owned();
            !running.window.is_empty()
        });
        xdotool(&["windowfocus", "--sync", &running.window]);
        running
    }

    /// Presses a key, and again now and then while the window is too busy starting to have taken it.
    #[track_caller]
    fn press_until_unsaved(&self, key: &str, is_unsaved: bool) {
        let mut polls = 0..;
        wait_until("a change of title", Duration::from_millis(50), || {
            if polls.next().unwrap() % 100 == 0 {
                xdotool(&["key", key]);
            }
            xdotool(&["getwindowname", &self.window]).starts_with('*') == is_unsaved
        });
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

fn folder_with_beams(count: usize) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let mut project = Project::default();
    project.members = (0..count).map(|at| Entry::new(format!("G{at}"), Member::example(Kind::Beam)).into()).collect();
    fs::create_dir(folder.path().join("saved")).unwrap();
    file::save(&project, &folder.path().join("saved/project.ron"), None).unwrap();
    folder
}

fn members_saved(folder: &Path) -> usize {
    file::open(&folder.join("saved/project.ron")).unwrap().0.members.len()
}

#[test]
#[ignore = "needs a display"]
fn it_opens_edits_saves_and_quits() {
    let folder = folder_with_beams(1);
    let mut running = Running::start(folder.path());
    running.press_until_unsaved("ctrl+d", true);
    running.press_until_unsaved("ctrl+s", false);
    xdotool(&["key", "ctrl+q"]);
    assert!(running.process.wait().unwrap().success());
    assert!(members_saved(folder.path()) > 1);
    assert!(fs::read_to_string(folder.path().join("data/settings.ron")).unwrap().contains("project.ron"));
    assert!(rc_project::recovery::abandoned(&folder.path().join("data/recovery")).is_empty());
}

#[test]
#[ignore = "needs a display"]
fn killed_mid_edit_it_offers_the_work_back() {
    let folder = folder_with_beams(1);
    let running = Running::start(folder.path());
    running.press_until_unsaved("ctrl+d", true);
    wait_until("the autosave", Duration::from_millis(50), || {
        let files = fs::read_dir(folder.path().join("data/recovery")).into_iter().flatten().flatten();
        files.map(|file| file.path()).any(|path| path.extension().is_some_and(|extension| extension == file::EXTENSION))
    });
    drop(running);
    assert_eq!(members_saved(folder.path()), 1);

    let running = Running::start(folder.path());
    running.press_until_unsaved("Return", true);
    running.press_until_unsaved("ctrl+s", false);
    assert!(members_saved(folder.path()) > 1);
}

#[test]
#[ignore = "needs a display"]
fn killed_mid_save_the_last_saved_file_is_whole() {
    const BEAMS: usize = 10_000;
    let folder = folder_with_beams(BEAMS);
    let running = Running::start(folder.path());
    running.press_until_unsaved("ctrl+d", true);
    let mut keys = Command::new("xdotool").args(["key", "ctrl+s"]).spawn().unwrap();
    wait_until("the draft", Duration::from_micros(200), || {
        fs::read_dir(folder.path().join("saved")).unwrap().count() > 1
    });
    drop(running);
    keys.wait().unwrap();
    assert!(members_saved(folder.path()) >= BEAMS);
}

/// Minimising and closing need a window manager.
struct Manager(Child);

impl Manager {
    fn start() -> Self {
        let manager = Self(Command::new("openbox").spawn().unwrap());
        let is_up = || Command::new("wmctrl").arg("-m").output().unwrap().status.success();
        wait_until("the window manager", Duration::from_millis(50), is_up);
        manager
    }
}

impl Drop for Manager {
    fn drop(&mut self) {
        // Asked, not killed, so that it hands the display back to the other tests.
        Command::new("openbox").arg("--exit").status().unwrap();
        self.0.wait().unwrap();
    }
}

#[test]
#[ignore = "needs a display"]
fn closed_while_minimised_it_keeps_the_last_edit_and_asks() {
    let (_manager, folder) = (Manager::start(), folder_with_beams(1));
    let mut running = Running::start(folder.path());
    running.press_until_unsaved("ctrl+d", true);
    running.press_until_unsaved("ctrl+s", false);
    let saved = members_saved(folder.path());
    // This edit comes while the autosave is resting after the first.
    running.press_until_unsaved("ctrl+d", true);
    xdotool(&["windowminimize", "--sync", &running.window]);
    wait_until("the autosave", Duration::from_millis(50), || {
        let files = fs::read_dir(folder.path().join("data/recovery")).into_iter().flatten().flatten();
        files.filter_map(|file| file::open(&file.path()).ok()).any(|(project, _)| project.members.len() > saved)
    });

    Command::new("wmctrl").args(["-i", "-c", &running.window]).status().unwrap();
    wait_until("the question", Duration::from_millis(50), || xdotool(&["getactivewindow"]) == running.window);
    wait_until("the end", Duration::from_millis(500), || {
        xdotool(&["key", "Return"]);
        running.process.try_wait().unwrap().is_some()
    });
    assert!(members_saved(folder.path()) > saved);
}

#[cfg(target_os = "linux")]
#[test]
fn without_a_display_it_says_what_it_needs() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_rc-workbench"));
    let output = command.env_clear().env("RC_WORKBENCH_DATA", folder.path()).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8(output.stderr).unwrap().contains("It needs a display with OpenGL"));
}
