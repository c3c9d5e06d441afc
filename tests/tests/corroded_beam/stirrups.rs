//! The beam with stirrups, at losses that are typed.

use proptest::prelude::*;
use rc_core::assessment::NoteKind::{OutOfRange, Remark, Warning};
use rc_core::assessment::drawing::{Role, Shape};
use rc_core::{Assessment, Request, Value, Verdict};
use rc_test_support::seeded;
use rc_tests::assert_close;

use crate::{example, notes, with_stirrups, worked};

/// Inside every tested range.
fn tested(changes: &[(&str, &str)]) -> Assessment {
    let beam = [("width", "200"), ("depth", "400"), ("bars", "3-25"), ("shear_span", "1000"), ("stirrups", "2-8@150")];
    worked(&[&beam, changes].concat())
}

#[test]
fn the_stirrups_are_eaten_as_deeply_as_the_bars_unless_their_loss_is_given() {
    assert_close(worked(&[("mass_loss", "10")]).number("stirrup_loss").unwrap(), 0.2401, 2e-4);
    assert_eq!(worked(&[("mass_loss", "10"), ("stirrup_mass_loss", "50")]).number("stirrup_loss"), Some(0.5));
}

#[test]
fn the_mode_is_the_term_that_governs() {
    let cases: [(&[_], _); 4] = [
        (&[], "flexure"),
        (&[("bar_yield", "600"), ("shear_span", "1800")], "truss"),
        (&[("bar_yield", "600"), ("shear_span", "750")], "strut"),
        (
            &[
                ("width", "120"),
                ("stirrups", "2-13@50"),
                ("bars", "2-40"),
                ("concrete_strength", "100"),
                ("shear_span", "800"),
                ("bar_yield", "900"),
                ("stirrup_yield", "600"),
            ],
            "web",
        ),
    ];
    for (changes, mode) in cases {
        assert_eq!(worked(changes).word("failure_mode"), Some(mode));
    }
}

#[test]
fn the_anchorage_stays_in_view_and_warns_when_it_may_govern() {
    let corroded = [("mass_loss", "8"), ("shear_demand", "60")];
    let (hooked, bare) = (tested(&corroded), tested(&[corroded[0], ("stirrups", "none"), ("cover", "48")]));
    assert_eq!(hooked.number("anchorage_capacity"), bare.number("anchorage_capacity"));
    assert!(notes(&hooked, Remark, "anchorage") && hooked.verdict() == Verdict::Pass, "{:?}", hooked.notes);
    let slipping = tested(&[corroded[0], corroded[1], ("anchorage", "straight")]);
    assert!(slipping.number("anchorage_capacity").unwrap() < 1.3 * 60e3);
    assert!(notes(&slipping, Warning, "anchorage") && slipping.verdict() == Verdict::Caution);
    assert!(!notes(&tested(&[("anchorage", "straight")]), Warning, "anchorage"));
}

#[test]
fn caution_is_given_where_tests_fell_below_the_design_capacity() {
    assert_eq!(tested(&[("shear_demand", "105")]).verdict(), Verdict::Pass);
    assert!(notes(&tested(&[("shear_demand", "95"), ("stirrup_mass_loss", "15")]), Warning, "shear_demand"));
    assert!(notes(&tested(&[("shear_demand", "60"), ("mass_loss", "12")]), Warning, "mass_loss"));
    assert!(notes(&tested(&[("shear_demand", "1"), ("mass_loss", "21")]), Warning, "mass_loss"));
    assert_eq!(example(&[("bar_yield", "295"), ("shear_demand", "10")]).verdict(), Verdict::Caution);
}

#[test]
fn each_untested_input_is_named_and_a_sound_short_span_has_a_wider_range() {
    let untested = [
        ("shear_span", "2000"),
        ("width", "300"),
        ("concrete_strength", "60"),
        ("stirrups", "2-4@200"),
        ("stirrup_yield", "800"),
        ("mass_loss", "30"),
        ("stirrup_mass_loss", "100"),
        ("span_bond", "unbonded"),
    ];
    for change in untested {
        assert!(notes(&tested(&[change]), OutOfRange, change.0), "{change:?}");
    }
    assert_eq!(worked(&[("shear_span", "750"), ("shear_demand", "300")]).verdict(), Verdict::Pass);
}

#[test]
fn stirrups_that_a_crack_can_miss_fail_once_they_are_needed() {
    let governing = |demand| tested(&[("stirrups", "2-16@400"), ("shear_demand", demand)]);
    assert_eq!(governing("100").governing_check().unwrap().key, "stirrup_spacing");
    assert_eq!([governing("100").verdict(), governing("40").verdict()], [Verdict::Fail, Verdict::Caution]);
}

#[test]
fn what_is_missing_or_impossible_is_named() {
    let fault = |cleared: &str, changes: &[(&str, &str)]| {
        let mut beam = with_stirrups(changes);
        beam.clear(cleared);
        beam.assess(&Request::default()).unwrap_err().inputs[0]
    };
    assert_eq!(fault("depth", &[]), "effective_depth");
    assert_eq!(fault("cover", &[]), "cover");
    assert_eq!(fault("cover", &[("effective_depth", "500"), ("environment", "rain")]), "cover");
    assert_eq!(fault("stirrup_yield", &[]), "stirrup_yield");
    assert_eq!(fault("", &[("effective_depth", "600")]), "effective_depth");
    assert_eq!(fault("", &[("cover", "590")]), "depth");
}

#[test]
fn the_drawing_shows_the_stirrups_and_what_is_left_of_them() {
    let thicknesses = |loss| -> Vec<f64> {
        let items = worked(&[("stirrup_mass_loss", loss)]).drawings.remove(0).items;
        let stirrups = items.into_iter().filter(|item| item.role == Role::Stirrup);
        stirrups.filter_map(|item| if let Shape::Line(_, width) = item.shape { Some(width) } else { None }).collect()
    };
    assert_eq!([thicknesses("0"), thicknesses("75"), thicknesses("100")], [vec![10.0; 9], vec![5.0; 9], vec![]]);
}

#[test]
fn a_total_loss_leaves_nothing() {
    let gone = worked(&[("mass_loss", "100"), ("shear_demand", "1")]);
    for key in ["moment_capacity", "expected_capacity", "design_capacity", "stirrup_share"] {
        assert_eq!(gone.number(key), Some(0.0), "{key}");
    }
    assert_eq!(gone.verdict(), Verdict::Fail);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn capacity_never_rises_with_a_loss_nor_falls_with_more_stirrups(
        (span, strength, bar_yield) in (150.0..3000.0, 15.0..90.0, 300.0..900.0),
        (bars, stirrups, spacing) in (0.0..1.0_f64, 0.0..1.0_f64, 30.0..400.0),
        (worse, share) in (0..3_usize, prop_oneof![0.0..0.01, 0.0..1.0_f64, Just(1.0)]),
    ) {
        let capacities = |[bars, stirrups, spacing]: [f64; 3]| {
            let mut beam = with_stirrups(&[("stirrups", &format!("2-10@{spacing:.4}"))]);
            let numbers = [("shear_span", span), ("concrete_strength", strength), ("bar_yield", bar_yield)];
            for (key, number) in numbers.into_iter().chain([("mass_loss", bars), ("stirrup_mass_loss", stirrups)]) {
                beam.set(key, Value::Number(number)).unwrap();
            }
            let assessment = beam.assess(&Request::default()).unwrap();
            ["expected_capacity", "design_capacity", "moment_capacity"].map(|key| assessment.number(key).unwrap())
        };
        let before = [bars, stirrups, spacing];
        let mut after = before;
        after[worse] = before[worse] * (1.0 - share) + [1.0, 1.0, 1000.0][worse] * share;
        for (before, after) in capacities(before).into_iter().zip(capacities(after)) {
            prop_assert!((0.0..=before * (1.0 + 1e-12)).contains(&after), "{after} against {before}");
        }
    }
}
