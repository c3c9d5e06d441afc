//! Working on many members at once.

use eframe::egui::Key;
use rc_core::{Text, Value};
use rc_project::examples;
use rc_workbench::Options;

use crate::driver::Window;

fn office() -> Window {
    let example = examples::all().iter().find(|example| example.title().to_string().contains("office")).unwrap();
    let mut window = Window::on_project(&example.project(&Text::to_string), Options::default());
    window.click("All members");
    window.wait_for("✕ 2F");
    window
}

fn count(window: &Window, key: &str, value: &Value) -> usize {
    (0..window.names().len()).filter(|at| window.member(*at).value(key).as_ref() == Some(value)).count()
}

#[test]
fn a_mark_shows_its_worst_member_and_is_edited_as_one_step_of_undo() {
    let mut window = office();
    window.click("Groups");
    window.click("By mark");
    window.wait_for("(2) 1C1-");
    window.click("1C1: Cover");
    window.begin_typing("Cover, for these members", "5o");
    window.key_press(Key::Enter);
    window.settle();
    assert!(window.shows("For 2 members") && count(&window, "cover", &Value::Number(40.0)) == 58);
    window.enter("Cover, for these members", "55");
    window.settle();
    assert_eq!(count(&window, "cover", &Value::Number(55.0)), 2);
    window.ctrl(Key::Z);
    assert_eq!(count(&window, "cover", &Value::Number(40.0)), 58);
}

#[test]
fn a_setting_is_given_once_for_every_beam_and_column() {
    let mut window = office();
    window.click("For all members…");
    window.enter("Required drift, for these members", "1.5");
    window.settle();
    assert_eq!(count(&window, "required_drift", &Value::Number(0.015)), 58);
    assert_eq!(count(&window, "overstrength", &Value::Number(1.1)), 58);
}

#[test]
fn a_copy_has_no_place_in_the_building() {
    let mut window = office();
    window.ctrl(Key::D);
    let members = &window.state().project().members;
    assert!(members[0].site.is_some() && members[1].site.is_none());
}
