//! The form, the member list and undo.

use std::sync::Arc;

use eframe::egui::{Event, Key, Modifiers, Role};
use egui_kittest::kittest::Queryable;
use rc_core::{Kind, Member, Value, Verdict};
use rc_report::Language;
use rc_workbench::Options;

use crate::driver::{Window, beam, project_of};

#[test]
fn it_opens_on_an_example_with_its_curves_drawn() {
    let mut window = Window::start(Arc::new(tempfile::tempdir().unwrap()), Options::default());
    let plots: Vec<_> = window.assessed().plots.iter().map(|plot| plot.key).collect();
    assert_eq!(plots[..5], ["tau_slip", "load_drift", "cover_trade_off", "s_n", "fatigue_limits"]);
    assert!(window.names().iter().any(|name| name.contains("C1")));
    assert!(!window.is_unsaved());
}

#[test]
fn an_edit_moves_the_curves_and_the_verdict_and_is_undone() {
    let mut window = Window::on([beam(&[])]);
    let before = window.assessed();
    assert_eq!(before.verdict(), Verdict::Pass);

    window.enter("Stirrup ratio", "0.1");
    let after = window.assessed();
    assert_eq!(after.verdict(), Verdict::Fail);
    assert!(window.shows("✕ Fail"));
    assert_ne!(after.plots[0].series[0], before.plots[0].series[0]);
    // Two legs of D10 in a width of 400 mm: 2 × 71.33/(400 × 0.001).
    assert_eq!(window.text_in("Stirrup spacing"), "356.65");

    window.ctrl(Key::Z);
    assert_eq!(window.assessed(), before);
    assert!(!window.is_unsaved());
    window.ctrl(Key::Y);
    assert_eq!(window.assessed(), after);
}

#[test]
fn one_drag_is_one_step_of_undo() {
    let mut window = Window::on([beam(&[])]);
    window.slide("Cover", &[0.2, 0.3, 0.4, 0.45]);
    let after_first = window.member(0);
    window.slide("Stirrup ratio", &[0.2, 0.5, 0.8]);
    assert_ne!(window.member(0), after_first);
    window.ctrl(Key::Z);
    assert_eq!(window.member(0), after_first);
    assert_ne!(after_first, beam(&[]));
    window.ctrl(Key::Z);
    assert_eq!(window.member(0), beam(&[]));
}

#[test]
fn each_form_edits_its_member() {
    let edits = [
        (Kind::Beam, "Width", "width", "0.45 m", 450.0),
        (Kind::SpandrelColumn, "Wall thickness", "wall_thickness", "６０", 60.0),
        (Kind::CorrodedBeam, "Effective depth", "effective_depth", "20,5 cm", 205.0),
        (Kind::JointedBeam, "Ligament height", "ligament_height", " 60 ", 60.0),
    ];
    for (kind, label, key, typed, value) in edits {
        let mut window = Window::on([Member::example(kind)]);
        let before = window.assessed();
        window.enter(label, typed);
        assert_eq!(window.member(0).number(key), Some(value));
        let after = window.assessed();
        assert_ne!(after.utilisation(), before.utilisation(), "{kind}");
        assert_ne!(after.plots[0], before.plots[0], "{kind}");
        assert_ne!(after.drawings, before.drawings, "{kind}");
    }
}

#[test]
fn bars_are_picked_or_typed() {
    let mut window = Window::on([beam(&[])]);
    window.menu("Bottom bars: count", "3");
    window.menu("Bottom bars: size", "D29");
    window.enter("Stirrups", "4-d13 @150");
    assert_eq!(window.member(0), beam(&[("bottom_bars", "3-D29"), ("stirrups", "4-D13@150")]));
}

#[test]
fn text_that_is_no_number_stays_with_its_reason() {
    let mut window = Window::on([beam(&[]), beam(&[])]);
    for (typed, reason) in [("NaN", "is not a number"), ("1,234", "ambiguous"), ("400 kN", "is not a unit")] {
        window.enter("Width", typed);
        assert_eq!(window.text_in("Width"), typed);
        assert!(window.shows(reason) && window.shows("Go back to 400 mm"), "{typed}");
        assert_eq!(window.member(0), beam(&[]));
    }
    window.click("M2");
    assert_eq!(window.text_in("Width"), "400");
    window.click("M1");
    assert_eq!(window.text_in("Width"), "400 kN");
    window.enter("Width", "420");
    assert!(!window.shows("Go back to"));
}

#[test]
fn an_impossible_entry_is_marked_and_gives_no_number() {
    let mut window = Window::on([beam(&[])]);
    window.enter("Width", "-5");
    assert_eq!(window.text_in("Width"), "-5");
    assert!(window.shows("⊘ Width") && window.shows("Width must be from"));
    assert!(window.state().assessment().is_none());
    window.enter("Width", "400");
    assert_eq!(window.verdict(), Verdict::Pass);
}

#[test]
fn units_change_what_is_shown_and_typed_but_no_result() {
    let mut window = Window::on([beam(&[])]);
    let before = window.assessed();
    window.click("kgf–cm");
    assert_eq!(window.text_in("Width"), "40");
    assert_eq!(window.assessed(), before);
    assert!(!window.is_unsaved());
    window.enter("Axial force", "10");
    assert!((window.member(0).number("axial_force").unwrap() - 98_066.5).abs() < 1e-6);
}

#[test]
fn members_are_added_duplicated_renamed_reordered_and_deleted() {
    let mut window = Window::on([beam(&[])]);
    window.menu("+ Add", "Corroded beam");
    window.click("Duplicate");
    assert_eq!(window.names(), ["M1", "Corroded beam", "Corroded beam (2)"]);
    window.enter("Member name", "梁 G1");
    window.click("Move up");
    assert_eq!(window.names(), ["M1", "梁 G1", "Corroded beam"]);
    let [from, to] =
        ["Corroded beam", "M1"].map(|name| window.get_by_role_and_label(Role::Button, name).rect().center());
    window.drag(&[from, from.lerp(to, 0.5), to, to]);
    assert_eq!(window.names(), ["Corroded beam", "M1", "梁 G1"]);
    window.click("Delete");
    assert_eq!(window.names(), ["M1", "梁 G1"]);
    (0..6).for_each(|_| window.ctrl(Key::Z));
    assert_eq!(window.names(), ["M1"]);
}

#[test]
fn clicking_a_check_shows_formula_numbers_result_and_source() {
    let mut window = Window::on([Member::example(Kind::CorrodedBeam)]);
    window.get_by_label_contains("Shear: Pass").click();
    window.settle();
    for words in ["Vsd = min(Vc, Vs) / γb", "/ 1.3 =", "44.24", "Kanazuka"] {
        assert!(window.shows(words), "{words}");
    }
}

#[test]
fn load_blocks_are_typed_or_pasted() {
    let mut window = Window::on([beam(&[("load_blocks", "100 / 0 / 1000")])]);
    let Some(rc_core::input::Field::Table(columns)) = Kind::Beam.input("load_blocks").map(|input| &input.field) else {
        panic!()
    };
    let first_cell = format!("{}, row 1", columns[0].0);
    window.enter(&first_cell, "120");
    assert_eq!(window.member(0).value("load_blocks"), Some(Value::Rows(vec![vec![120e6, 0.0, 1000.0]].into())));
    window.get_by_label(&first_cell).focus();
    window.settle();
    window.paste("80\t-80\t1e5\r\n60\t-60\t2e6\r\n");
    assert_eq!(window.member(0), beam(&[("load_blocks", "80 / -80 / 1e5; 60 / -60 / 2e6")]));
    window.get_by_label(&first_cell).focus();
    window.settle();
    window.paste("20\t-10\t5000");
    assert_eq!(window.member(0), beam(&[("load_blocks", "20 / -10 / 5000; 60 / -60 / 2e6")]));
}

/// The harness refuses a missing glyph or an input without a label.
#[test]
fn every_view_of_every_member_draws_in_japanese() {
    let mut options = Options::default();
    options.system_language = Language::Japanese;
    let mut window = Window::on_project(&project_of(Kind::ALL.iter().map(|&kind| Member::example(kind))), options);
    assert!(window.shows("横補強筋比") && !window.shows("Stirrup ratio"));
    for _ in Kind::ALL {
        for key in [Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num1] {
            window.ctrl(key);
        }
        window.assessed();
        window.ctrl(Key::PageDown);
    }
    assert!(!window.is_unsaved());
}

#[test]
fn every_member_draws_with_an_input_at_either_of_its_limits() {
    for &kind in Kind::ALL {
        // A jointed beam of new proportions is slow to assess, and is covered by the core's own tests.
        let is_quick = |key: &str| !["ligament_height", "notch_depth", "span"].contains(&key);
        let variables = kind.variables().iter().filter(|variable| is_quick(&variable.key));
        let extremes = variables.flat_map(|variable| {
            let ends = [*variable.scale.limits.start(), *variable.scale.limits.end()];
            ends.map(|end| rc_core::explore::varied(&Member::example(kind), &[(variable, end)]))
        });
        let members: Vec<_> = extremes.flatten().collect();
        let mut window = Window::on(members.clone());
        for at in 0..members.len() {
            window.wait_until("an answer", |window| !window.shows("Stale"));
            assert_eq!(window.text_in("Member name"), format!("M{}", at + 1));
            window.key_press_modifiers(Modifiers::COMMAND, Key::PageDown);
        }
        assert!(!window.is_unsaved());
    }
}

#[test]
fn a_plot_zooms_and_is_reset() {
    let mut window = Window::on([beam(&[])]);
    let plot = window.get_by_role_and_label(Role::Image, "Load and drift").rect();
    window.hover_at(plot.center());
    (0..12).for_each(|_| window.event(Event::Zoom(4.0)));
    window.settle();
    window.click("Reset zoom");
    assert!(!window.shows("Reset zoom"));
}

#[test]
fn a_drag_survives_a_message_that_goes_from_above_its_slider() {
    let mut window = Window::on([beam(&[])]);
    window.enter("Stirrups", "plenty");
    window.slide("Stirrup spacing", &[0.5, 0.6, 0.7, 0.8, 1.0]);
    assert_eq!(window.text_in("Stirrups"), "2-D10@400");
}

#[test]
fn a_quick_click_on_a_rail_moves_its_slider() {
    let mut window = Window::on([beam(&[])]);
    let rail = window.get_by_role_and_label(Role::Slider, "Stirrup spacing").rect();
    window.quick_click(rail.right_center() - eframe::egui::vec2(1.0, 0.0));
    assert_eq!(window.text_in("Stirrups"), "2-D10@400");
}

#[test]
fn a_lesson_opens_with_its_slider_in_sight() {
    let sliders = [
        "Cover",
        "Min repeated moment",
        "Wall thickness",
        "Anchorage bond",
        "Cover",
        "Energy up to peak",
        "Stirrup spacing",
    ];
    let mut window = Window::on([]);
    window.set_size([1280.0, 720.0].into());
    for (lesson, slider) in rc_project::examples::all().iter().filter(|example| example.is_lesson).zip(sliders) {
        window.menu("Examples", &lesson.title().to_string());
        window.run_steps(20);
        let rail = window.query_all_by_role(Role::Slider).find(|node| format!("{node:?}").contains(slider));
        let rail = rail.unwrap_or_else(|| panic!("no {slider}")).rect();
        assert!(rail.top() > 230.0 && rail.bottom() < 715.0, "{slider} is at {rail}");
    }
}

#[test]
fn two_undos_within_one_frame_go_back_two_steps() {
    let mut window = Window::on([beam(&[("cover", "40")])]);
    ["45", "50", "55"].into_iter().for_each(|cover| window.enter("Cover", cover));
    let undo =
        Event::Key { key: Key::Z, physical_key: None, pressed: true, repeat: false, modifiers: Modifiers::COMMAND };
    window.input_mut().events.extend([undo.clone(), undo]);
    window.settle();
    assert_eq!(window.member(0).number("cover"), Some(45.0));
}
