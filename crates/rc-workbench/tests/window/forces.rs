//! The table of design forces.

use eframe::egui::{Key, Role};
use egui_kittest::kittest::Queryable;
use rc_core::{Kind, Member};

use crate::driver::{Window, beam};

const TWO_ROWS: &str = "long / start / 0 / -210 / 160; seismic / start / 0 / 380 / 120";

fn with_forces(rows: &str) -> Member {
    beam(&[("code", "aij"), ("forces", rows)])
}

fn on_two_rows() -> Window {
    let mut window = Window::on([with_forces(TWO_ROWS)]);
    window.click("Edit the forces");
    window
}

#[test]
fn choosing_a_code_leads_to_its_usual_rows() {
    let mut window = Window::on([Member::example(Kind::Column)]);
    window.menu("Choose a code", "After ACI 318");
    window.click("Start with the usual rows");
    assert!(window.shows("Every force is zero"));
    window.enter("N, row 1", "1500");
    window.enter("My, row 2", "-0.5 tf*m");
    let rows = "ultimate / start / 1500 / 0 / 0; ultimate / end / 0 / 0 / 0 / -0.5 tf*m / 0";
    assert_eq!(window.member(0), Member::example(Kind::Column).with(&[("code", "aci"), ("forces", rows)]).unwrap());
    assert!(window.shows("N–M interaction"));
}

#[test]
fn rows_are_added_picked_removed_and_undone() {
    let mut window = on_two_rows();
    window.click("Add a row");
    window.menu("Position, row 3", "End");
    window.menu("Case, row 3", "Seismic");
    window.click("Remove row 2");
    assert_eq!(window.member(0), with_forces("long / start / 0 / -210 / 160; seismic / end / 0 / 0 / 0"));
    (0..4).for_each(|_| window.ctrl(Key::Z));
    assert_eq!(window.member(0), with_forces(TWO_ROWS));
}

#[test]
fn a_paste_replaces_the_rows_in_the_units_shown_unless_one_is_bad() {
    let mut window = on_two_rows();
    window.paste("long\tend\t0\t1\t2\nwind\tend\t0\t1\t2\n");
    assert!(window.shows("Row 2: “wind”") && window.member(0) == with_forces(TWO_ROWS));
    window.key_press(Key::Escape);
    window.settle();
    window.click("kgf–cm");
    window.paste("long\tend\t0\t1\t2\n");
    assert_eq!(window.member(0), with_forces("long / end / 0 / 1 tf*m / 2 tf"));
}

#[test]
fn a_paste_into_a_cell_overwrites_from_there() {
    let mut window = on_two_rows();
    window.begin_typing("M, row 1", "7");
    window.paste("1\t2\n3\t4\n");
    assert_eq!(window.member(0), with_forces("long / start / 0 / 1 / 2; seismic / start / 0 / 3 / 4"));
    window.get_by_role_and_label(Role::TextInput, "N, row 2").focus();
    window.settle();
    window.paste("long / end / 0 / 5 / 6; seismic / end / 0 / 7 / 8");
    let rows = "long / start / 0 / 1 / 2; long / end / 0 / 5 / 6; seismic / end / 0 / 7 / 8";
    assert_eq!(window.member(0), with_forces(rows));
}

#[test]
fn too_many_rows_make_the_member_impossible_and_are_undone() {
    let mut window = on_two_rows();
    window.paste(&"long / end / 0 / 1 / 2;".repeat(600));
    window.wait_for("up to 500 rows");
    window.ctrl(Key::Z);
    assert_eq!(window.member(0), with_forces(TWO_ROWS));
}

#[test]
fn a_force_that_is_being_typed_survives_leaving_the_view_and_not_escape() {
    let mut window = on_two_rows();
    window.begin_typing("V, row 1", "999");
    window.key_press(Key::Escape);
    window.settle();
    window.begin_typing("M, row 2", "400");
    window.ctrl(Key::Num1);
    assert_eq!(window.member(0), with_forces(&TWO_ROWS.replace("380", "400")));
}

#[test]
fn a_refused_force_withholds_the_verdict_in_other_views_and_moves_with_its_row() {
    let mut window = on_two_rows();
    window.enter("M, row 2", "38o");
    window.click("Curves");
    assert!(window.shows("M, row 2: ") && window.state().assessment().is_none());
    window.ctrl(Key::S);
    window.click("Correct it");
    window.click("Remove row 1");
    assert_eq!(window.text_in("M, row 1"), "38o");
    window.click("Go back to 380 kN·m");
    assert!(window.state().assessment().is_some());
}
