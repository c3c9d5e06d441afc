//! Sweep, design map, what matters, solve, compare and evidence.

use eframe::egui::{Key, Role, vec2};
use egui_kittest::kittest::Queryable;
use rc_core::assessment::show_utilisation;
use rc_core::{Kind, Member, Request, Verdict};

use crate::driver::{Window, beam};

#[test]
fn a_sweep_marks_where_the_governing_check_changes_above_a_family_of_curves() {
    let mut window = Window::on([beam(&[])]);
    window.click("Sweep");
    window.wait_for("Utilisation against Stirrup ratio");
    assert!(window.shows("Shear → Ductility at") && window.shows("This member"));
    window.wait_for("by Stirrup ratio");
    window.menu("Against", "Cover");
    window.wait_for("Utilisation against Cover");
    assert!(!window.is_unsaved());
}

#[test]
fn clicking_the_design_map_adopts_the_point() {
    let mut window = Window::on([beam(&[])]);
    window.click("Design map");
    window.wait_for("Pass boundary");
    let map = window.get_by_role_and_label(Role::Image, "Utilisation").rect();
    let corner = map.left_bottom() + vec2(0.01, -0.2) * map.size();
    window.drag(&[corner]);
    assert_eq!(window.verdict(), Verdict::Fail);
    assert_ne!(window.member(0).number("cover"), Some(40.0));
    window.ctrl(Key::Z);
    assert_eq!(window.member(0), beam(&[]));
}

#[test]
fn what_matters_ranks_the_inputs() {
    let mut window = Window::on([Member::example(Kind::CorrodedBeam)]);
    window.click("What matters");
    window.menu("Result", "Diagonal tension capacity");
    window.wait_for("Change in Diagonal tension capacity, now 44.24 kN");
    // V_c goes as b^⅔ and as σ_B^⅓, and has no term in the bars' yield strength.
    let top = |label| window.get_by_role_and_label(Role::Label, label).rect().top();
    assert!(top("Width") < top("Concrete strength"));
    assert!(window.query_all_by_label_contains("No effect").any(|node| node.value().unwrap().contains("Bar yield")));
}

#[test]
fn a_fix_is_applied_in_one_click_and_undone() {
    let failing = beam(&[("stirrups", "2-D10@250")]);
    let mut window = Window::on([failing.clone()]);
    window.click("Find a fix");
    window.wait_for("Apply: Closer stirrups");
    assert!(window.shows("kg/m"));
    window.click("Apply: Closer stirrups");
    assert_eq!(window.verdict(), Verdict::Pass);
    window.ctrl(Key::Z);
    assert_eq!(window.member(0), failing);
}

#[test]
fn solve_says_when_nothing_works() {
    let mut window = Window::on([Member::example(Kind::CorrodedBeam).with(&[("shear_demand", "5000")]).unwrap()]);
    window.click("Solve");
    window.wait_for("Nothing in range works");
}

#[test]
fn a_pinned_state_keeps_its_numbers_beside_the_live_ones() {
    let mut window = Window::on([Member::example(Kind::CorrodedBeam)]);
    window.click("Pin");
    window.enter("Width", "300");
    assert!(window.shows("Pinned: M1"));
    window.click("Calculation");
    // V_c is 44.24 kN as pinned, and 1.5^⅔ of that live.
    assert!(window.shows("44.24 kN") && window.shows("57.97 kN"));
    window.click("Unpin");
    assert!(!window.shows("44.24 kN"));
}

#[test]
fn a_specimen_opens_from_the_evidence_as_a_member() {
    let mut window = Window::on([Member::example(Kind::CorrodedBeam)]);
    window.click("Evidence");
    window.wait_for("H(2.40)-d240-10");
    window
        .query_all_by_role(Role::Button)
        .find(|node| format!("{node:?}").contains("H(2.40)-d240-10"))
        .unwrap()
        .click();
    window.settle();
    assert_eq!(window.names(), ["M1", "H(2.40)-d240-10"]);
    assert_eq!(window.member(1).number("effective_depth"), Some(240.0));
}

#[test]
fn clicking_find_a_fix_twice_does_not_start_renaming() {
    let mut window = Window::on([beam(&[("stirrups", "2-D10@250")])]);
    let at = window.get_by_label("Find a fix").rect().center();
    (0..2).for_each(|_| window.quick_click(at));
    assert!(!window.get_by_role_and_label(Role::TextInput, "Member name").is_focused());
}

#[test]
fn a_verdict_comes_with_what_was_not_checked() {
    let mut window = Window::on([beam(&[]), Member::example(Kind::CorrodedBeam)]);
    let words = |window: &Window, at| window.member(at).assess(&Request::default()).unwrap().not_checked().unwrap();
    let [first, second] = [0, 1].map(|at| words(&window, at).to_string());
    assert!(window.shows(&first) && !window.shows(&second));
    window.click("All members");
    window.query_all_by_role_and_label(Role::Label, "M2").next_back().unwrap().hover();
    window.wait_for(&second);
}

#[test]
fn a_huge_utilisation_is_shown_as_it_is_and_every_view_survives_it() {
    let mut window = Window::on([Member::example(Kind::CorrodedBeam).with(&[("shear_demand", "100000")]).unwrap()]);
    let utilisation = window.assessed().utilisation().unwrap();
    assert!(utilisation > 1000.0 && window.shows(&format!("Fail, {}", show_utilisation(utilisation))));
    for (view, words) in [("Sweep", "Utilisation against"), ("Design map", "Impossible"), ("What matters", "Change in")]
    {
        window.click(view);
        window.wait_for(words);
    }
}

#[test]
fn a_check_with_no_capacity_reads_as_infinite_in_every_view() {
    let mut window = Window::on([Member::example(Kind::CorrodedBeam).with(&[("mass_loss", "100")]).unwrap()]);
    assert!(window.shows("Fail, ∞"));
    for (view, words) in [("Sweep", "Utilisation against"), ("Design map", "Impossible"), ("What matters", "unbounded")]
    {
        window.click(view);
        window.wait_for(words);
    }
}
