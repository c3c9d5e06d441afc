//! The project that the window starts on.

use std::path::Path;
use std::time::Duration;

use eframe::Storage;
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use rc_project::recovery::Autosave;
use rc_workbench::{Options, Workbench};

use crate::driver::{Window, beam, project_of};

/// Settings that hold nothing but the last project.
struct Last(String);

impl Storage for Last {
    fn get_string(&self, key: &str) -> Option<String> {
        (key == eframe::APP_KEY).then(|| format!("(recent: [{:?}])", self.0))
    }

    fn set_string(&mut self, _: &str, _: String) {}

    fn remove_string(&mut self, _: &str) {}

    fn flush(&mut self) {}
}

/// The title of a window that was started after `last`, and whether it shows these words.
fn launch(last: &Path, options: Options, words: &str) -> (String, bool) {
    let storage: &'static Last = Box::leak(Box::new(Last(last.to_str().unwrap().to_owned())));
    let mut window = Harness::builder().with_size([1280.0, 720.0]).build_eframe(|context| {
        context.storage = Some(storage);
        Workbench::new(context, options)
    });
    window.run_steps(4);
    while window.query_by_label("Opening…").is_some() {
        std::thread::sleep(Duration::from_millis(20));
        window.run_steps(4);
    }
    window.run_steps(4);
    (window.state().title().to_owned(), window.query_all_by_label_contains(words).next().is_some())
}

#[test]
fn the_last_project_is_reopened_unless_it_is_gone_or_something_else_comes_first() {
    let earlier = Window::on([beam(&[])]);
    let (last, other) = (earlier.path("project.ron"), earlier.path("other.ron"));
    assert_eq!(launch(&last, Options::default(), "M1"), ("project – RC Workbench".to_owned(), true));

    let (example, is_told) = launch(&other, Options::default(), "The last project, other.ron, could not be opened");
    assert!(is_told && example.starts_with(&rc_project::examples::all()[0].title().to_string()));

    std::fs::copy(&last, &other).unwrap();
    let mut options = Options::default();
    options.project = Some(other);
    assert_eq!(launch(&last, options, "M1").0, "other – RC Workbench");

    let mut options = Options::default();
    options.recovery_folder = Some(earlier.path("recovery"));
    Autosave::start(&earlier.path("recovery")).unwrap().write(&project_of([beam(&[])]), None).unwrap();
    assert_eq!(launch(&last, options, "Recover unsaved work?"), (example, true));
}
