//! Working on many members at once.

use eframe::egui::{Key, Modifiers, Role};
use egui_kittest::kittest::Queryable;
use rc_core::{Text, Value};
use rc_project::building::Site;
use rc_project::{Entry, Project, examples};
use rc_workbench::Options;

use crate::driver::{Window, beam};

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
    window.enter("New value", "5o");
    assert_eq!(window.text_in("Cover, for these members"), "5o");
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
    window.menu("+ Add", "Column");
    assert_eq!(count(&window, "required_drift", &Value::Number(0.015)), 59);
    assert_eq!(count(&window, "code", &Value::Choice("aij")), 59);
}

#[test]
fn the_tally_lists_a_verdicts_members_and_asks_for_missing_forces() {
    let mut window = Window::on([beam(&[]), beam(&[("stirrups", "2-D10@300"), ("code", "aij")]), beam(&[])]);
    window.click("All members");
    window.wait_for("Members with a code and no forces: 1");
    window.wait_for("Fail: 1");
    window.click("Fail: 1");
    assert!(window.shows("1 of 3") && window.shows("M2: Cover") && !window.shows("M1: Cover"));
    window.click("M2");
    window.click("Delete");
    window.click("Fail: 0");
    assert!(window.shows("2 of 2"));
}

fn four_beams() -> Window {
    let mut window = Window::on([(); 4].map(|()| beam(&[("cover", "40")])));
    window.click("All members");
    window
}

fn covers(window: &Window) -> Vec<f64> {
    (0..4).map(|at| window.member(at).number("cover").unwrap()).collect()
}

#[test]
fn a_cell_is_edited_where_it_stands() {
    let mut window = four_beams();
    window.click("M3: Width");
    window.enter("New value", "450 x 0.8 m");
    assert_eq!(["width", "depth"].map(|key| window.member(2).number(key)), [Some(450.0), Some(800.0)]);

    window.click("M2: Cover");
    window.begin_typing("New value", "70");
    window.key_press(Key::Escape);
    window.settle();
    window.click("M4: Cover");
    window.begin_typing("New value", "55");
    window.ctrl(Key::S);
    window.wait_for("Saved project.ron");
    assert_eq!((covers(&window), window.is_unsaved()), (vec![40.0, 40.0, 40.0, 55.0], false));
}

#[test]
fn a_spacing_in_a_cell_is_in_the_readers_units() {
    let mut window = four_beams();
    window.click("US");
    window.click("M2: Stirrups");
    window.enter("New value", "2-#4@6");
    let Some(Value::Stirrups(stirrups)) = window.member(1).value("stirrups") else { panic!("no stirrups") };
    assert!((stirrups.spacing - 152.4).abs() < 1e-9);
}

#[test]
fn ctrl_and_shift_select_several_members_for_one_edit() {
    for (modifiers, expected) in
        [(Modifiers::COMMAND, [50.0, 40.0, 50.0, 40.0]), (Modifiers::SHIFT, [50.0, 50.0, 50.0, 40.0])]
    {
        let mut window = four_beams();
        window.control("M3: Cover").click_modifiers(modifiers);
        window.settle();
        window.click("M1: Cover");
        window.enter("New value", "50");
        assert_eq!(covers(&window), expected);
    }
}

#[test]
fn a_click_on_the_plan_selects_the_member_that_lies_there() {
    let placed = |(name, y): (&str, f64)| {
        let (mut entry, mut site) = (Entry::new(name, beam(&[])), Site::default());
        (site.storey, site.plan) = ("2F".to_owned(), [[0.0, y], [6000.0, y]]);
        entry.site = Some(site);
        entry.into()
    };
    let mut project = Project::default();
    project.members = [("south", 0.0), ("north", 8000.0), ("middle", 4000.0)].map(placed).into();
    let mut window = Window::on_project(&project, Options::default());
    window.click("All members");
    let centre = window.get_by_role_and_label(Role::Image, "Plan of").rect().center();
    window.quick_click(centre);
    assert_eq!(window.text_in("Member name"), "middle");
}

#[test]
fn a_copy_has_no_place_in_the_building() {
    let mut window = office();
    window.ctrl(Key::D);
    let members = &window.state().project().members;
    assert!(members[0].site.is_some() && members[1].site.is_none());
}
