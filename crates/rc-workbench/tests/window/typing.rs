//! Typed text is never lost, and text that is no value is never passed over.

use eframe::egui::{Event, Key, Modifiers, MouseWheelUnit, Role, TouchPhase, vec2};
use egui_kittest::kittest::Queryable;
use rc_core::input::Field;
use rc_core::{Kind, Value, Verdict};

use crate::driver::{Window, beam, on_disk};

const QUESTION: &str = "Some text could not be read";

fn block_cell(row: usize) -> String {
    let Some(Field::Table(columns)) = Kind::Beam.input("load_blocks").map(|input| &input.field) else { panic!() };
    format!("{}, row {row}", columns[0].0)
}

fn with_many_blocks() -> Window {
    Window::on([beam(&[("load_blocks", &["100 / 0 / 1000"; 40].join("; "))])])
}

fn type_and_scroll_away(window: &mut Window, text: &str) {
    window.begin_typing(&block_cell(1), text);
    window.get_by_role_and_label(Role::TextInput, &block_cell(3)).hover();
    let (unit, delta) = (MouseWheelUnit::Point, vec2(0.0, -400.0));
    window.event(Event::MouseWheel {
        unit,
        delta,
        source: eframe::egui::MouseWheelSource::Wheel,
        phase: TouchPhase::Move,
        modifiers: Modifiers::NONE,
    });
    window.wait_until("the scrolling", |window| window.query_by_label(&block_cell(1)).is_none());
}

#[test]
fn a_cell_that_scrolls_out_of_sight_takes_effect() {
    let mut window = with_many_blocks();
    type_and_scroll_away(&mut window, "120");
    let Some(Value::Rows(rows)) = window.member(0).value("load_blocks") else { panic!() };
    assert_eq!(rows[0][0], 120e6);
}

#[test]
fn a_cell_that_is_refused_out_of_sight_is_named() {
    let mut window = with_many_blocks();
    type_and_scroll_away(&mut window, "12o");
    assert!(window.shows(&format!("{}: ", block_cell(1))) && window.state().assessment().is_none());
}

#[test]
fn refused_text_moves_up_with_its_row() {
    let mut window = with_many_blocks();
    window.enter(&block_cell(3), "12o");
    window.click("Remove row 1");
    assert_eq!([2, 3].map(|row| window.text_in(&block_cell(row))), ["12o", "100"]);
    window.click("Remove row 2");
    assert!(!window.shows("Go back to"));
}

/// A screen reader presses a control without taking the focus from the box.
#[test]
fn typing_takes_effect_whatever_ends_it() {
    let group = Kind::Beam.input("cover").unwrap().group.to_string();
    for control in ["M2", "Duplicate", "All members", &group] {
        let mut window = Window::on([beam(&[]), beam(&[])]);
        window.begin_typing("Cover", "45");
        window.control(control).click_accesskit();
        window.run_steps(12);
        assert_eq!(window.member(0).number("cover"), Some(45.0), "{control}");
    }
    for key in [Key::PageDown, Key::D, Key::Num8, Key::B] {
        let mut window = Window::on([beam(&[]), beam(&[])]);
        window.begin_typing("Cover", "45");
        window.ctrl(key);
        assert_eq!(window.member(0).number("cover"), Some(45.0), "{key:?}");
    }
}

#[test]
fn a_member_with_refused_text_has_no_verdict_in_any_view() {
    let mut window = Window::on([beam(&[])]);
    let before = window.verdict();
    window.enter("Width", "3oo");
    assert!(window.is_unsaved());
    for key in [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num8] {
        window.ctrl(key);
        assert!(window.shows("⊘ Error") && !window.shows("✓") && !window.shows("Pass"), "{key:?}");
    }
    window.click("Go back to 400 mm");
    assert_eq!((window.verdict(), window.text_in("Width")), (before, "400".to_owned()));
    assert!(before != Verdict::Error && !window.is_unsaved());
}

#[test]
fn refused_text_stays_with_its_member_through_a_new_name_place_or_unit() {
    let mut window = Window::on([beam(&[]), beam(&[])]);
    window.enter("Width", "3oo");
    window.enter("Member name", "G1");
    window.click("Move down");
    window.click("kgf–cm");
    assert_eq!(window.text_in("Width"), "3oo");
    window.click("Delete");
    assert!(!window.shows("⊘"));
    window.ctrl(Key::Z);
    assert_eq!(window.text_in("Width"), "3oo");
}

#[test]
fn saving_exporting_and_leaving_ask_about_refused_text_in_any_member() {
    let mut window = Window::on([beam(&[]), beam(&[])]);
    window.enter("Cover", "45");
    window.begin_typing("Width", "3oo");
    for key in [Key::S, Key::D] {
        window.ctrl(key);
        assert!(window.shows(QUESTION), "{key:?}");
        window.click("Cancel");
    }
    window.click("M2");
    let exports = ["Calculation sheet of the project…", "Export results as CSV…", "Export results as xlsx…"];
    for item in ["Save", "Save As…", "New", "Open…", "Quit"].into_iter().chain(exports) {
        window.menu("File", item);
        assert!(window.shows(QUESTION) && window.shows("M1: Width: "), "{item}");
        window.click("Cancel");
    }
    window.close();
    window.settle();
    window.click("Correct it");
    assert_eq!(window.text_in("Width"), "3oo");
    assert_eq!(on_disk(&window, "project.ron").members[0].member, beam(&[]));

    window.ctrl(Key::S);
    window.click("Discard the text");
    window.wait_for("Saved project.ron");
    assert_eq!(window.text_in("Width"), "400");
    assert_eq!(on_disk(&window, "project.ron").members[0].member, beam(&[("cover", "45")]));
}

#[test]
fn a_grade_is_taken_only_for_the_strength_that_it_names() {
    let mut window = Window::on([beam(&[])]);
    window.enter("Concrete strength", "SD295");
    assert!(window.shows("Go back to") && window.member(0) == beam(&[]));
    window.enter("Concrete strength", "Fc27");
    window.enter("Bar yield", "SD295");
    assert_eq!(window.member(0), beam(&[("concrete_strength", "27"), ("bar_yield", "295")]));
}
