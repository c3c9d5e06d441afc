use proptest::prelude::*;
use rc_core::assessment::NoteKind;
use rc_core::assessment::drawing::Role;
use rc_core::assessment::plot::Style;
use rc_core::{Kind, Member, Request, Value, Verdict};
use rc_test_support::seeded;
use rc_tests::assert_close;

use crate::{example, notes};

#[test]
fn slight_corrosion_is_interpolated_and_out_of_range() {
    let halfway = example(&[("mass_loss", "2.85")]);
    assert_close(halfway.number("expected_capacity").unwrap(), (44_240.0 + 44_760.0) / 2.0, 2e-4);
    assert_eq!(halfway.verdict(), Verdict::Caution);
}

#[test]
fn each_untested_input_is_named() {
    let untested = [
        ("mass_loss", "15"),
        ("shear_span", "400"),
        ("effective_depth", "250"),
        ("bars", "3-D19"),
        ("anchorage_length", "500"),
        ("concrete_strength", "50"),
        ("span_bond", "unbonded"),
    ];
    for change in untested {
        assert!(notes(&example(&[change]), NoteKind::OutOfRange, change.0), "{change:?}");
    }
    let sound = [("mass_loss", "0"), ("effective_depth", "500"), ("bars", "4-D25"), ("shear_span", "3000")];
    assert_eq!(example(&sound).verdict(), Verdict::Pass);
}

#[test]
fn a_preset_says_where_it_came_from_and_a_measured_bond_replaces_it() {
    assert!(notes(&example(&[]), NoteKind::Assumption, "anchorage_bond"));
    let measured = example(&[("anchorage_bond", "6")]);
    assert!(!notes(&measured, NoteKind::Assumption, "anchorage_bond"));
    assert!(notes(&measured, NoteKind::Cap, "anchorage_bond"));
    assert_eq!(measured.number("anchorage_capacity"), measured.number("arch_capacity"));
}

#[test]
fn flexure_caps_the_capacity_with_the_bar_area_that_is_left() {
    let wasted = example(&[("mass_loss", "80")]);
    let force = 0.2 * 573.0 * 685.0;
    let block = force / (0.85 * 24.0 * 200.0);
    assert_close(wasted.number("expected_capacity").unwrap(), force * (180.0 - block / 2.0) / 575.0, 1e-9);
    assert_eq!((wasted.word("failure_mode"), wasted.verdict()), (Some("flexure"), Verdict::Fail));
    assert_eq!(example(&[("mass_loss", "100")]).number("design_capacity"), Some(0.0));
}

#[test]
fn bars_that_do_not_yield_keep_to_plane_sections() {
    let force = example(&[("mass_loss", "0")]).working.step("T_u").unwrap().result.value;
    let neutral_axis = force / (0.85 * 24.0 * 200.0 * 0.8);
    assert!(force < 573.0 * 685.0);
    assert_close(force, 573.0 * 200_000.0 * 0.0035 * (180.0 - neutral_axis) / neutral_axis, 1e-9);
}

#[test]
fn bars_that_do_not_fit_are_an_error() {
    let crowded = Member::example(Kind::CorrodedBeam).with(&[("bars", "11-D19")]).unwrap();
    assert_eq!(crowded.assess(&Request::default()).unwrap_err().inputs, ["bars", "width"]);
}

#[test]
fn the_beam_is_marked_on_the_main_curve_of_each_plot() {
    let plots = example(&[]).plots;
    assert_eq!(
        plots.iter().map(|plot| plot.key).collect::<Vec<_>>(),
        ["shear_span_ratio", "anchorage_bond", "mass_loss"]
    );
    for plot in plots {
        let [x, y] = plot.series.iter().find(|series| series.style == Style::Marker).unwrap().points[0];
        let nearest = plot.series[0].points.iter().min_by(|a, b| (a[0] - x).abs().total_cmp(&(b[0] - x).abs()));
        assert_close(nearest.unwrap()[1], y, 0.01);
        assert!(plot.untested.len() == 2 && plot.untested.iter().all(|stretch| !stretch.contains(&x)));
    }
}

#[test]
fn the_arch_is_drawn_once_the_span_has_lost_its_bond() {
    let has_arch = |changes| example(changes).drawings[0].items.iter().any(|item| item.role == Role::Strut);
    assert!(has_arch(&[]) && has_arch(&[("mass_loss", "0"), ("span_bond", "unbonded")]));
    assert!(!has_arch(&[("mass_loss", "0")]));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn corrosion_never_raises_the_design_capacity(
        (depth, ratio, strength) in (100.0..900.0_f64, 0.5..9.0_f64, 12.0..80.0),
        loss in prop_oneof![0.0..0.12, 0.0..1.0],
        bond in prop::option::of(0.0..8.0),
        (hooked, bonded, whole) in any::<(bool, bool, bool)>(),
    ) {
        let mut beam = Member::example(Kind::CorrodedBeam).with(&[
            ("anchorage", if hooked { "hook" } else { "straight" }),
            ("span_bond", if bonded { "bonded" } else { "unbonded" }),
            ("corroded_zone", if whole { "whole" } else { "span" }),
        ]).unwrap();
        let numbers = [("effective_depth", depth), ("shear_span", ratio * depth), ("concrete_strength", strength)];
        for (key, number) in numbers.into_iter().chain(bond.map(|bond| ("anchorage_bond", bond))) {
            beam.set(key, Value::Number(number)).unwrap();
        }
        let [sound, corroded] = [0.0, loss].map(|loss| {
            beam.set("mass_loss", Value::Number(loss)).unwrap();
            beam.assess(&Request::default()).unwrap().number("design_capacity").unwrap()
        });
        prop_assert!((0.0..=sound * (1.0 + 1e-12)).contains(&corroded), "{corroded} against {sound}");
    }
}

#[test]
fn a_beam_is_drawn_at_one_capacity_and_its_check_names_what_governs() {
    let wasted = rc_core::Member::example(rc_core::Kind::CorrodedBeam).with(&[("mass_loss", "80")]).unwrap();
    let assessment = wasted.assess(&rc_core::Request::everything()).unwrap();
    assert_eq!(assessment.word("failure_mode"), Some("flexure"));
    assert_eq!(assessment.governing_check().unwrap().key, "flexure");
    for plot in &assessment.plots {
        let height = |label: &str| {
            plot.series.iter().find(|series| series.label.to_string() == label).map(|series| series.points[0][1])
        };
        assert_eq!(height("This beam"), assessment.number("flexural_shear"), "{}", plot.key);
        assert!(height("Demand") == Some(30e3) && height("Design").is_some(), "{}", plot.key);
    }
}
