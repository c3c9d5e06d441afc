//! Crashes, a minimised window, and disks that stall or fail.

use std::fs;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{Key, ViewportCommand, ViewportEvent};
use rc_project::{file, recovery};
use rc_workbench::Options;
use tempfile::TempDir;

use crate::driver::{Window, beam, edited, on_disk, project_of};

fn autosaving_in(folder: &Path) -> Options {
    let mut options = Options::default();
    options.recovery_folder = Some(folder.to_owned());
    options
}

fn with_autosave() -> (Window, TempDir) {
    let recovery = tempfile::tempdir().unwrap();
    (Window::on_project(&project_of([beam(&[])]), autosaving_in(recovery.path())), recovery)
}

fn autosave_holds(folder: &Path, words: &str) -> bool {
    let files = fs::read_dir(folder).into_iter().flatten().map(|file| file.unwrap().path());
    let mut whole = files.filter(|path| path.extension().is_some_and(|extension| extension == file::EXTENSION));
    whole.any(|path| fs::read_to_string(path).is_ok_and(|text| text.contains(words)))
}

/// Ends the window without a word, and recovers its work in another.
fn crash_and_recover(window: Window, recovery: &Path) -> Window {
    let folder = Arc::clone(&window.folder);
    drop(window);
    while recovery::abandoned(recovery).is_empty() {
        std::thread::yield_now();
    }
    let mut window = Window::start(folder, autosaving_in(recovery));
    window.click("Recover");
    window.wait_until("the recovered project", Window::is_unsaved);
    window
}

#[test]
fn work_that_a_window_never_saved_is_offered_back() {
    let (mut window, recovery) = with_autosave();
    window.enter("Cover", "45");
    window.wait_until("the autosave", |_| autosave_holds(recovery.path(), "45 mm"));
    let mut window = crash_and_recover(window, recovery.path());
    window.ctrl(Key::S);
    window.wait_for("Saved project.ron");
    assert_eq!(on_disk(&window, "project.ron").members[0].member.number("cover"), Some(45.0));
    window.wait_until("the end of the autosave", |_| !autosave_holds(recovery.path(), "45 mm"));
}

#[test]
fn ended_by_the_system_it_keeps_the_very_last_edit() {
    let (mut window, recovery) = with_autosave();
    window.enter("Cover", "45");
    window.wait_until("the autosave", |_| autosave_holds(recovery.path(), "45 mm"));
    window.enter("Cover", "46");
    eframe::App::on_exit(window.state_mut(), None);
    assert!(autosave_holds(recovery.path(), "46 mm"));
}

#[test]
fn recovered_work_does_not_overwrite_a_change_from_before_the_crash() {
    let (mut window, recovery) = with_autosave();
    let theirs = project_of([beam(&[("width", "500")])]);
    file::save(&theirs, &window.path("project.ron"), None).unwrap();
    window.enter("Cover", "45");
    window.wait_until("the autosave", |_| autosave_holds(recovery.path(), "45 mm"));
    let mut window = crash_and_recover(window, recovery.path());
    window.ctrl(Key::S);
    window.wait_for("Another program has changed the file");
    assert_eq!(on_disk(&window, "project.ron"), theirs);
}

#[test]
fn an_autosave_without_a_stamp_is_recovered_and_asks_before_overwriting() {
    let (window, recovery) = with_autosave();
    let (original, mine) = (window.path("project.ron"), project_of([beam(&[("cover", "45")])]));
    // As version 0.1.0 wrote it.
    let autosave = format!("// Unsaved changes to {original:?}\n{}", file::to_text(&mine));
    fs::write(recovery.path().join("autosave-old.ron"), autosave).unwrap();
    let mut window = crash_and_recover(window, recovery.path());
    window.ctrl(Key::S);
    window.wait_for("another program may have changed the file");
    assert_ne!(on_disk(&window, "project.ron"), mine);
    window.click("Overwrite the file");
    window.wait_for("Saved project.ron");
    assert_eq!(on_disk(&window, "project.ron"), mine);
}

#[test]
fn a_failed_autosave_is_tried_again_without_another_edit() {
    let (mut window, recovery) = with_autosave();
    fs::remove_dir(recovery.path()).unwrap();
    fs::write(recovery.path(), "a file in the folder's place").unwrap();
    window.enter("Cover", "45");
    window.wait_for("Autosave is not working");
    fs::remove_file(recovery.path()).unwrap();
    window.wait_until("the autosave", |_| autosave_holds(recovery.path(), "45 mm"));
}

#[test]
fn a_minimised_window_goes_on_autosaving() {
    let (mut window, recovery) = with_autosave();
    window.enter("Cover", "45");
    window.enter("Cover", "47");
    let is_kept = (0..3000).any(|_| {
        window.hidden_tick(Vec::new());
        std::thread::sleep(Duration::from_millis(20));
        autosave_holds(recovery.path(), "47 mm")
    });
    assert!(is_kept);
}

#[test]
fn a_minimised_window_comes_back_to_ask_before_it_closes() {
    let mut half_typed = Window::on([beam(&[])]);
    half_typed.begin_typing("Cover", "45");
    for mut window in [edited(), half_typed] {
        let told = [window.hidden_tick(vec![ViewportEvent::Close]), window.hidden_tick(Vec::new())].concat();
        assert!(told.contains(&ViewportCommand::CancelClose) && told.contains(&ViewportCommand::Minimized(false)));
        assert!(!told.contains(&ViewportCommand::Close));
        window.settle();
        assert!(window.shows("Save the changes?"));
    }
    assert!(Window::on([beam(&[])]).hidden_tick(vec![ViewportEvent::Close]).contains(&ViewportCommand::Close));
}

/// Quits during an export that cannot end until the returned pipe is opened.
#[cfg(unix)]
fn quitting_during_an_export(members: usize) -> (Window, std::path::PathBuf) {
    let mut window = Window::on(vec![beam(&[]); members]);
    let pipe = window.pipe("results.csv");
    window.menu("File", "Export results as CSV…");
    window.enter_path(&pipe);
    window.click("Replace");
    assert!(!window.close().contains(&ViewportCommand::Close));
    window.wait_for("Finishing first");
    (window, pipe)
}

#[test]
#[cfg(unix)]
fn quit_waits_for_an_export() {
    let (mut window, pipe) = quitting_during_an_export(1);
    assert!(fs::read_to_string(pipe).unwrap().contains("M1"));
    window.wait_until("the end", |window| window.told().contains(&ViewportCommand::Close));
}

#[test]
#[cfg(unix)]
fn quit_is_called_off_if_the_export_fails() {
    // More than a pipe holds, so the writer finds that the reader has gone.
    let (mut window, pipe) = quitting_during_an_export(1000);
    drop(fs::File::open(pipe).unwrap());
    window.wait_until("the message", |window| {
        assert!(!window.told().contains(&ViewportCommand::Close));
        window.shows("The file was not written")
    });
}

#[test]
#[cfg(unix)]
fn quit_can_stop_an_export_that_has_stalled() {
    let (mut window, _) = quitting_during_an_export(1);
    window.control("Stop it and go on").click_accesskit();
    window.wait_until("the end", |window| window.told().contains(&ViewportCommand::Close));
}

#[test]
#[cfg(unix)]
fn a_stalled_save_can_be_made_elsewhere() {
    let mut window = edited();
    fs::remove_file(window.path("project.ron")).unwrap();
    window.pipe("project.ron");
    window.ctrl(Key::S);
    window.wait_for("Save elsewhere…");
    window.click("Save elsewhere…");
    window.enter_path(&window.path("rescued.ron"));
    window.wait_for("Saved rescued.ron");
    assert_eq!(&on_disk(&window, "rescued.ron"), window.state().project());
}
