//! Members that an engineer would not pass, and curves that must agree with the verdict.

use proptest::prelude::*;
use rc_core::assessment::plot::Series;
use rc_core::assessment::{Check, show_utilisation};
use rc_core::explore::offers;
use rc_core::input::Field;
use rc_core::{Assessment, Kind, Member, Request, Value, Verdict};
use rc_test_support::seeded;
use rc_tests::assert_close;

use crate::{assess, beam, has_note, main_curve, result};

fn office_girder(changes: &[(&str, &str)]) -> Member {
    let girder = [
        ("width", "450"),
        ("depth", "800"),
        ("clear_span", "6.4 m"),
        ("top_bars", "5-D25"),
        ("top_bars_2", "2-D25"),
        ("stirrups", "D13@250"),
        ("concrete_strength", "Fc27"),
        ("bar_yield", "SD345"),
        ("stirrup_yield", "SD295A"),
        ("required_drift", "1/50"),
        ("overstrength", "1.2"),
    ];
    beam(&girder).with(changes).unwrap()
}

fn check<'a>(assessment: &'a Assessment, key: &str) -> &'a Check {
    assessment.checks.iter().find(|check| check.key == key).unwrap()
}

fn series<'a>(assessment: &'a Assessment, label: &str) -> &'a Series {
    let plot = assessment.plots.iter().find(|plot| plot.key == "load_drift").unwrap();
    plot.series.iter().find(|series| series.label.to_string() == label).unwrap()
}

#[test]
fn gravity_fails_the_office_girder() {
    let (bare, loaded) = (assess(&office_girder(&[])), assess(&office_girder(&[("gravity_shear", "160")])));
    assert_eq!([&bare, &loaded].map(|each| show_utilisation(check(each, "shear").utilisation())), ["0.83", "1.37"]);
    assert_eq!(loaded.verdict(), Verdict::Fail);
    for key in ["bond", "shear"] {
        assert_close(check(&loaded, key).demand, check(&bare, key).demand + 160e3, 1e-12);
    }
    assert_eq!(series(&loaded, "Demand").points, [[0.02, check(&loaded, "shear").demand]]);
    assert_eq!(series(&loaded, "With gravity").points[0], [0.0, 160e3]);
    assert!(
        loaded.number("drift_capacity").unwrap() < 0.02
            && bare.number("drift_capacity").is_none_or(|drift| drift > 0.02)
    );
}

#[test]
fn only_a_beam_with_neither_gravity_nor_axial_force_says_that_gravity_is_left_out() {
    for (change, is_left_out) in
        [(("cover", "40"), true), (("gravity_shear", "0"), false), (("axial_force", "500"), false)]
    {
        let assessment = assess(&office_girder(&[change]));
        assert_eq!(has_note(&assessment, "No gravity shear"), is_left_out);
        assert_eq!(assessment.not_checked().unwrap().to_string().contains("gravity shear"), is_left_out);
    }
}

#[test]
fn every_member_says_what_was_not_checked() {
    for &kind in Kind::ALL {
        assert!(assess(&Member::example(kind)).not_checked().unwrap().to_string().starts_with("Not checked: "));
    }
    let lists_fatigue = |member: &Member| assess(member).not_checked().unwrap().to_string().contains(", fatigue");
    assert!(lists_fatigue(&beam(&[])) && !lists_fatigue(&beam(&[("fatigue_moment_max", "100")])));
}

#[test]
fn a_new_member_has_its_loads_in_the_leading_groups_of_its_form() {
    use rc_core::units::Dimension::{Force, Moment};
    for &kind in Kind::ALL {
        let member = Member::example(kind);
        for input in kind.inputs().chunk_by(|a, b| a.group == b.group).skip(2).flatten() {
            let is_load = input.scale().is_some_and(|scale| [Force, Moment].contains(&scale.dimension))
                || matches!(input.field, Field::Table(_) | Field::History)
                || ["required_drift", "overstrength"].contains(&input.key);
            assert!(!is_load || member.given(input.key).is_none(), "{kind} {}", input.key);
        }
    }
}

#[test]
fn weak_bars_do_not_pass_a_beam_that_its_own_load_would_collapse() {
    let weak = assess(&office_girder(&[
        ("top_bars", "2-D13"),
        ("top_bars_2", "none"),
        ("bottom_bars", "2-D13"),
        ("gravity_shear", "160"),
    ]));
    assert_close(check(&weak, "gravity_collapse").demand, 160e3 * 6400.0 / 4.0, 1e-12);
    assert!(check(&weak, "shear").holds() && weak.verdict() == Verdict::Fail);
}

#[test]
fn what_cannot_be_built_or_was_never_tested_does_not_pass() {
    let cases: [(&[(&str, &str)], Verdict); 5] = [
        (&[("stirrups", "4-D32@900"), ("top_bars", "4-D19"), ("bottom_bars", "4-D19")], Verdict::Fail),
        (&[("stirrups", "4-D22@500"), ("top_bars", "4-D19"), ("bottom_bars", "4-D19")], Verdict::Caution),
        (&[("top_bars", "11-D16"), ("clear_span", "7000")], Verdict::Caution),
        (
            &[("top_bars", "3-D13"), ("bottom_bars", "3-D13"), ("clear_span", "1300"), ("bond_length", "200")],
            Verdict::Caution,
        ),
        (&[("axial_force", "3500"), ("clear_span", "9000"), ("stirrups", "4-D13@125")], Verdict::Caution),
    ];
    for (changes, verdict) in cases {
        let assessment = assess(&beam(changes));
        assert!(check(&assessment, "bond").holds() && check(&assessment, "shear").holds(), "{changes:?}");
        assert_eq!(assessment.verdict(), verdict, "{changes:?}");
    }
}

#[test]
fn inches_without_their_unit_are_not_taken_for_millimetres() {
    let error = beam(&[("stirrups", "2-#3@12")]).assess(&Request::default()).unwrap_err();
    assert!(error.to_string().contains("12 in"), "{error}");
    assert_eq!(beam(&[("stirrups", "#3@12 in")]), beam(&[("stirrups", "2-#3@304.8")]));
}

#[test]
fn a_mixed_layer_counts_each_bar_at_its_own_size() {
    let working = assess(&beam(&[("bottom_bars", "2-D25+1-D22")])).working;
    let value = |symbol| working.step(symbol).unwrap().result.value;
    assert_close(value("a_t.bot"), 2.0 * 506.7 + 387.1, 1e-12);
    assert_close(value("ψ_bot"), std::f64::consts::PI * 73.0, 1e-12);
    assert_close(value("b_si.bot"), 400.0 / 73.0 - 1.0, 1e-12);
}

#[test]
fn a_utilisation_is_shown_at_its_true_size() {
    let assessment = assess(&beam(&[("fatigue_moment_max", "600"), ("fatigue_moment_min", "-600")]));
    let damage = check(&assessment, "fatigue_damage");
    assert!(damage.demand > 999.0 && damage.utilisation() == damage.demand);
    let shown = [0.834, 1.0, 1.0001, 19_300.4, 2.5e7, Check::GREATEST_UTILISATION].map(show_utilisation);
    assert_eq!(shown, ["0.83", "1.00", "1.001", "19300", "2.5e7", "∞"]);
}

#[test]
fn solving_offers_no_leg_without_a_bar_to_hold() {
    let failing =
        beam(&[("top_bars", "6-D25"), ("bottom_bars", "3-D25"), ("side_bars", "5-D13"), ("stirrups", "2-D10@200")]);
    let found = offers(&failing, &Request::default(), &|| false);
    assert!(!found.is_empty());
    for offer in found {
        let Some(Value::Stirrups(stirrups)) = offer.member.value("stirrups") else { panic!("no stirrups") };
        assert!(stirrups.legs.count <= 3, "{stirrups}");
    }
}

#[test]
fn a_bare_column_meets_the_same_demands_in_either_form() {
    let column =
        Member::example(Kind::SpandrelColumn).with(&[("wall_thickness", "0"), ("stirrups", "2-D10@100")]).unwrap();
    let as_beam = [
        ("width", "600"),
        ("depth", "600"),
        ("clear_span", "3000"),
        ("top_bars", "4-D22"),
        ("bottom_bars", "4-D22"),
        ("side_bars", "2-D22"),
        ("axial_force", "1200"),
        ("concrete_strength", "27"),
        ("bar_yield", "345"),
        ("top_cast", "no"),
    ];
    let as_beam = Member::example(Kind::Beam).with(&as_beam).unwrap();
    assert_close(assess(&column).utilisation().unwrap(), assess(&as_beam).utilisation().unwrap(), 1e-9);
    assert_eq!(show_utilisation(assess(&column).utilisation().unwrap()), "1.46");
    let demands =
        |kind: Kind| kind.inputs().chunk_by(|a, b| a.group == b.group).nth(1).unwrap().iter().map(|input| input.key);
    assert!(demands(Kind::SpandrelColumn).eq(demands(Kind::Beam).filter(|key| *key != "gravity_shear")));
}

#[test]
fn a_column_that_fails_in_shear_is_drawn_no_higher() {
    let column = Member::example(Kind::SpandrelColumn).with(&[("stirrups", "2-D10@100")]).unwrap();
    let assessment = assess(&column);
    let last = *main_curve(&assessment, "load_drift").iter().max_by(|a, b| a[1].total_cmp(&b[1])).unwrap();
    assert_close(last[1], result(&column, "shear_capacity"), 1e-9);
    assert!(last[0] < result(&column, "peak_drift") && series(&assessment, "Failure").points == [last]);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_wall_never_softens_its_column(
        thickness in 10.0..300.0, height in 300.0..2000.0, axial_force in prop_oneof![Just(6e6), 0.0..6e6],
    ) {
        let mut column = Member::example(Kind::SpandrelColumn);
        for (key, value) in [("wall_thickness", thickness), ("wall_height", height), ("axial_force", axial_force)] {
            column.set(key, Value::Number(value)).unwrap();
        }
        let assessment = assess(&column);
        let (walled, bare) = (main_curve(&assessment, "load_drift"), &series(&assessment, "Bare").points);
        let marked = assessment.plots[0].series.iter().find(|series| series.label.to_string() == "Failure");
        let failure = marked.map_or(f64::MAX, |series| series.points[0][0]);
        for &[drift, shear] in bare.iter().filter(|point| point[0] <= failure) {
            let Some([from, to]) = walled.array_windows().find(|[from, to]| from[0] < drift && drift <= to[0]) else { continue };
            let with_wall = from[1] + (to[1] - from[1]) * (drift - from[0]) / (to[0] - from[0]);
            prop_assert!(with_wall >= shear * (1.0 - 1e-9), "{with_wall} against {shear} at {drift}");
        }
    }
}
