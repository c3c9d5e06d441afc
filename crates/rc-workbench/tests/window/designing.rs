//! A member with many checks, in a window of 1280 × 720.

use eframe::egui::{Key, Rect, Role, pos2, vec2};
use egui_kittest::kittest::Queryable;
use rc_core::explore::steel_per_metre;
use rc_core::{Kind, Member, Verdict};

use crate::driver::{Window, beam, designed};

const SCREEN: Rect = Rect::from_min_max(pos2(0.0, 0.0), pos2(1280.0, 720.0));

fn small(members: impl IntoIterator<Item = Member>) -> Window {
    let mut window = Window::on(members);
    window.set_size(SCREEN.size());
    window.settle();
    window
}

fn girder(changes: &[(&str, &str)]) -> Member {
    designed("aij").remove(0).with(changes).unwrap()
}

fn is_in_sight(window: &Window, words: &str) -> bool {
    window.query_all_by_label_contains(words).any(|node| SCREEN.contains_rect(node.rect()))
}

#[test]
fn every_failing_check_and_warning_is_in_sight_above_readable_plots() {
    let weak = [("stirrups", "2-D10@400"), ("stirrups_centre", "2-D10@400"), ("cover", "15"), ("depth", "550")];
    let mut window = small([girder(&weak)]);
    let assessment = window.assessed();
    let failing: Vec<_> = assessment.checks.iter().filter(|check| !check.holds()).collect();
    assert!(assessment.checks.len() >= 15 && failing.len() > 6);
    for check in failing {
        assert!(is_in_sight(&window, &format!("{}: Fail", check.label)), "{}", check.key);
    }
    let warnings: Vec<_> = assessment.notes.iter().filter(|note| note.kind.is_caution()).collect();
    assert!(!warnings.is_empty());
    for note in warnings {
        assert!(is_in_sight(&window, &note.text.to_string().replace('_', "")), "{}", note.text);
    }
    for plot in &assessment.plots[..4] {
        let rect = window.get_by_role_and_label(Role::Image, &plot.title.to_string()).rect();
        assert!(SCREEN.contains_rect(rect) && rect.height() > 110.0, "{}: {rect}", plot.key);
    }
}

#[test]
fn every_check_is_one_click_away_and_one_that_is_not_made_says_why() {
    let mut window = Window::on([girder(&[("stirrup_yield", "785")])]);
    let assessment = window.assessed();
    assert!(!assessment.unmade.is_empty() && !window.shows("All hold"));
    window.click(&format!("All {} checks", assessment.checks.len() + assessment.unmade.len()));
    assert!(assessment.checks.iter().all(|check| window.shows(&check.label.to_string())));
    window.click(&assessment.unmade[0].label.to_string());
    assert!(window.shows("⚠ Not checked") && !window.shows("Needs "));
}

#[test]
fn the_demand_of_every_type_of_member_is_in_sight() {
    for &kind in Kind::ALL {
        let window = small([Member::example(kind)]);
        let member = window.member(0);
        let demands = kind.inputs().iter().filter(|input| input.group.to_string() == "Demand");
        for input in demands.filter(|input| input.applies_to(&member)) {
            assert!(is_in_sight(&window, &input.label.to_string()), "{}", input.key);
        }
    }
}

#[test]
fn a_second_layer_is_typed_beside_the_first() {
    let mut window = small([beam(&[])]);
    let [first, second] =
        ["Top bars", "Top, second layer"].map(|label| window.get_by_role_and_label(Role::TextInput, label).rect());
    assert!(first.top() == second.top() && first.right() < second.left());
    window.enter("Top, second layer", "2-D25");
    assert_eq!(window.member(0), beam(&[("top_bars_2", "2-D25")]));
    window.enter("Top, second layer", " ");
    assert_eq!(window.member(0), beam(&[]));
}

#[test]
fn a_plot_that_is_brought_forward_stays_there_for_the_next_member() {
    let mut window = small([beam(&[]), beam(&[("cover", "45")])]);
    let plots = window.assessed().plots;
    let [first, last] = [&plots[0], &plots[plots.len() - 1]].map(|plot| plot.title.to_string());
    let corner = |window: &Window, title: &str| window.get_by_role_and_label(Role::Image, title).rect().min;
    let place = corner(&window, &first);
    window.menu(&format!("Show another plot in place of {first}"), &last);
    window.ctrl(Key::PageDown);
    assert!(Rect::from_center_size(place, vec2(80.0, 80.0)).contains(corner(&window, &last)));
}

#[test]
fn a_passing_member_is_made_lighter() {
    let heavy = beam(&[("stirrups", "4-D13@75")]);
    let mut window = Window::on([heavy.clone()]);
    window.click("Make it lighter");
    window.wait_for("Saves ");
    window.click("Apply: The lightest stirrups that work");
    assert!(window.verdict() != Verdict::Fail && steel_per_metre(&window.member(0)) < steel_per_metre(&heavy));
}

#[test]
fn in_us_units_a_spacing_is_shown_and_typed_in_inches() {
    let mut window = Window::on([beam(&[("stirrups", "2-#4@127")])]);
    window.click("US");
    assert_eq!(window.text_in("Stirrups"), "2-#4@5 in");
    for (typed, meant) in [("2-#3@6", "2-#3@152.4"), ("2-#3@4.125", "2-#3@104.775"), ("2-#3@100 mm", "2-#3@100")] {
        window.enter("Stirrups", typed);
        assert_eq!(window.member(0), beam(&[("stirrups", meant)]));
    }
}

#[test]
fn a_group_is_open_for_the_member_that_uses_it_and_a_button_for_one_that_does_not() {
    let mut window = Window::on([beam(&[("slab_thickness", "0")]), beam(&[])]);
    assert!(window.shows("Slab thickness"));
    window.click("M2");
    assert!(!window.shows("Slab thickness"));
    window.click("Slab, covers and support");
    assert!(window.shows("Slab thickness"));
}
