//! Rows of forces: how they combine, and that nothing about them passes in silence.

use rc_core::assessment::plot::{Plot, Series};
use rc_core::{Kind, Member, Request, Verdict};
use rc_tests::assert_close;

use crate::{assess, check, example, has_note, step, with};

fn plot(member: &Member, key: &str) -> Plot {
    assess(member).plots.into_iter().find(|plot| plot.key == key).unwrap()
}

fn points(plot: &Plot, label: &str) -> Vec<[f64; 2]> {
    plot.series
        .iter()
        .filter(|series: &&Series| series.label.to_string() == label)
        .flat_map(|series| series.points.clone())
        .collect()
}

#[test]
fn every_example_passes_its_code_and_the_papers() {
    for code in ["aij", "ec2", "aci"] {
        let members = example(code);
        assert_eq!(members.iter().map(Member::kind).collect::<Vec<_>>(), [Kind::Beam, Kind::Column]);
        for assessment in members.iter().map(assess) {
            assert_eq!(assessment.verdict(), Verdict::Pass, "{code}");
            assert!(assessment.checks.iter().filter(|check| check.key.starts_with(code)).count() >= 9);
        }
    }
}

#[test]
fn rows_read_back_and_a_bad_one_is_named() {
    let input = Kind::Column.input("forces").unwrap();
    let column = with(
        &Member::example(Kind::Column),
        &[("forces", "長期/柱脚/100 tf/-2.5/3; Seismic / center / 0 / 1 / 2 / 3 kip*ft / 4")],
    );
    let spelt = input.spell(&column.value("forces").unwrap());
    assert!(spelt.starts_with("long / start / 980.665 / -2.5 / 3; seismic / centre / 0 / 1 / 2 / 4.067"), "{spelt}");
    assert_eq!(with(&column, &[("forces", &spelt)]), column);
    for (kind, row, cause) in [
        (Kind::Beam, "long/start/0/1/2/3/4", "N / M / V"),
        (Kind::Column, "wind/start/0/1/2", "wind"),
        (Kind::Beam, "long/start/0/1 kN/2", "kN"),
    ] {
        let error = Member::example(kind).with(&[("forces", row)]).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_seismic_row_is_added_to_the_long_one_with_either_sign() {
    let girder =
        with(&example("aij")[0], &[("forces", "long / start / 0 / -210 / 160; seismic / start / 0 / 380 / 120")]);
    assert_close(check(&girder, "aij_bending_short").demand, 590e6, 1e-12);
    assert_close(check(&girder, "aij_shear_damage").demand, 280e3, 1e-12);
    let weak_below = with(&girder, &[("bottom_bars", "2-D13")]);
    assert_close(check(&weak_below, "aij_bending_short").demand, 170e6, 1e-12);
}

#[test]
fn the_long_term_shear_stands_in_for_a_gravity_shear_that_is_not_given() {
    let girder = with(&Member::example(Kind::Beam), &[("forces", "long/start/0/-50/40; long/end/0/-50/-55")]);
    assert_close(check(&girder, "shear").demand, 1.2 * step(&girder, "V_f") + 55e3, 1e-12);
    assert!(!has_note(&girder, "No gravity shear"));
}

#[test]
fn what_is_missing_or_unused_never_passes_in_silence() {
    let [aij, ec2] = ["aij", "ec2"].map(|code| example(code).remove(0));
    let long = "long/start/0/-50/40; long/centre/0/30/0; long/end/0/-50/40";
    let cases = [
        (with(&aij, &[("code", "none")]), "no code is chosen"),
        (with(&aij, &[("forces", "none")]), "the case “long”"),
        (with(&aij, &[("forces", long)]), "the case “seismic”"),
        (with(&aij, &[("forces", &format!("{long}; seismic/start/0/9/9"))]), "no row at this position: End"),
        (
            with(&aij, &[("forces", "long/start/0/-50/40; seismic/start/0/9/9")]),
            "at this position, so it is not checked for them: Centre",
        ),
        (with(&ec2, &[("forces", long)]), "the case “ultimate”"),
        (with(&ec2, &[("forces", "seismic/start/0/9999/9999")]), "does not check the rows of the case “seismic”"),
    ];
    for (member, words) in cases {
        assert!(has_note(&member, words), "{words}");
        assert_eq!(assess(&member).verdict(), Verdict::Caution, "{words}");
    }
}

#[test]
fn a_load_beyond_the_sections_limits_fails_even_without_a_moment() {
    for (code, case, key) in [
        ("aij", "long", "aij_bending_long"),
        ("ec2", "ultimate", "ec2_bending"),
        ("aci", "ultimate", "aci_bending"),
        ("none", "long", "axial_limit"),
    ] {
        for force in ["30000", "-9000"] {
            let column = with(
                &Member::example(Kind::Column),
                &[("code", code), ("forces", &format!("{case}/start/{force}/0/0"))],
            );
            assert!(!check(&column, key).holds(), "{code} {force}");
        }
    }
}

#[test]
fn a_tension_that_the_bars_of_one_face_would_have_to_carry_fails() {
    let beam = with(
        &example("ec2")[0],
        &[
            ("top_bars", "2-8"),
            ("bottom_bars", "4-25"),
            ("stirrups", "2-10@100"),
            ("forces", "ultimate/start/-600/1/0"),
        ],
    );
    assert!(check(&beam, "ec2_axial").holds() && !check(&beam, "ec2_bending").holds());
}

#[test]
fn two_moments_that_hold_alone_do_not_pass_together() {
    let column = with(&example("ec2")[1], &[("forces", "ultimate/start/1000/100/0/100/0")]);
    let [x, y] = ["M_Rx", "M_Ry"].map(|symbol| step(&column, symbol));
    let loaded = |share: f64| {
        let row = |position| format!("ultimate/{position}/1000/{} N*mm/0/{} N*mm/0", share * x, share * y);
        with(&column, &[("forces", &format!("{}; {}", row("start"), row("end")))])
    };
    assert_eq!(
        [0.45, 0.6, 0.8].map(|share| assess(&loaded(share)).verdict()),
        [Verdict::Pass, Verdict::Caution, Verdict::Fail]
    );
    assert!(check(&loaded(0.8), "ec2_bending").holds());
}

#[test]
fn each_load_is_marked_inside_or_outside_the_interaction_curve() {
    for code in ["ec2", "aci"] {
        let column = with(
            &example(code)[1],
            &[("forces", "ultimate/start/1000/80/0; ultimate/end/1000/-2000/0; ultimate/end/30000/900/0")],
        );
        let interaction = plot(&column, "interaction");
        assert_eq!(points(&interaction, "Inside"), [[80e6, 1000e3]]);
        assert_eq!(points(&interaction, "Outside"), [[-2000e6, 1000e3], [900e6, 30_000e3]]);
        let top = interaction.series[0].points.iter().map(|point| point[1]).fold(0.0, f64::max);
        assert_close(top, check(&column, &format!("{code}_axial")).capacity, 1e-6);
    }
}

#[test]
fn the_diagrams_draw_the_demand_and_the_capacity_of_the_check() {
    let girder = &example("aij")[0];
    for (key, label, check_key) in
        [("moment_diagram", "Short term", "aij_bending_short"), ("shear_diagram", "Safety", "aij_shear_safety")]
    {
        let (drawn, check) = (points(&plot(girder, key), label), check(girder, check_key));
        for value in [check.demand, check.capacity] {
            assert!(drawn.iter().any(|point| (point[1].abs() / value - 1.0).abs() < 1e-9), "{key} {value}");
        }
    }
}

#[test]
fn a_column_draws_the_shear_of_the_row_under_which_it_is_strongest() {
    let column = with(&Member::example(Kind::Column), &[("axial_force", "0")]);
    let shear = |member: &Member| member.assess(&Request::default()).unwrap().number("flexural_shear").unwrap();
    let rows = with(&column, &[("forces", "long/start/2000/0/0; seismic/start/1000/0/0")]);
    assert_eq!(shear(&rows), shear(&with(&column, &[("axial_force", "3000")])));
}

#[test]
fn the_spandrel_column_takes_the_codes_detailing() {
    let column = with(&Member::example(Kind::SpandrelColumn), &[("wall_thickness", "0"), ("cover", "16")]);
    for code in ["aij", "ec2", "aci"] {
        assert!(!check(&with(&column, &[("code", code)]), &format!("{code}_cover")).holds());
    }
}

#[test]
fn rows_that_are_all_zero_do_not_pass() {
    let column = with(&example("aci")[1], &[("forces", "ultimate/start/0/0/0; ultimate/end/0/0/0")]);
    assert!(has_note(&column, "Every force is zero") && assess(&column).verdict() == Verdict::Caution);
}
