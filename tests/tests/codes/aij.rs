//! J1 to J5 are other programmers' check values, listed in the manual. They test arithmetic, not the standard.

use rc_core::{Kind, Member, Verdict};
use rc_tests::assert_close;

use crate::{assess, check, example, has_note, sized, step, with};

const SD490: [(&str, &str); 4] =
    [("code", "aij"), ("concrete_strength", "24"), ("bar_yield", "490"), ("stirrup_yield", "490")];

/// b 300, d 560, p_w 0.008.
fn j1(kind: Kind, area: f64, forces: &str) -> Member {
    with(&sized(kind, [300.0, 620.0, 60.0], area, Some([240.0, 100.0]), &SD490), &[("forces", forces)])
}

#[test]
fn j1_allowable_shear() {
    let forces = "long/start/0/0/100; seismic/start/0/0/150";
    let beam = with(&j1(Kind::Beam, 1000.0, forces), &[("aij_shear_cracks", "yes")]);
    for (key, capacity) in [("aij_shear_long", 271.950), ("aij_shear_damage", 386.610), ("aij_shear_safety", 493.920)] {
        assert_close(check(&beam, key).capacity, capacity * 1e3, 1e-6);
    }
    let column = j1(Kind::Column, 1000.0, "long/start/0/200/100; seismic/start/0/0/150");
    for (key, capacity) in [("aij_shear_long", 107.310), ("aij_shear_damage", 332.955), ("aij_shear_safety", 332.955)] {
        assert_close(check(&column, key).capacity, capacity * 1e3, 1e-6);
    }
}

#[test]
fn j1_design_shear() {
    let (forces, strength) = ("long/start/0/0/100; seismic/start/0/0/150", 1.1 * 490.0);
    let beam = with(&j1(Kind::Beam, 600e6 / (0.9 * strength * 560.0), forces), &[("gravity_shear", "120")]);
    assert_close(check(&beam, "aij_shear_safety").demand, 320e3, 1e-9);
    let column = j1(Kind::Column, 450e6 / (0.8 * strength * 620.0), forces);
    assert_close(check(&column, "aij_shear_safety").demand, 300e3, 1e-9);
    assert_close(check(&with(&beam, &[("gravity_shear", "200")]), "aij_shear_safety").demand, 325e3, 1e-9);
}

#[test]
fn j2_allowable_shear_stress() {
    // With α = 1 and no stirrups counted, the capacity is b j f_s.
    let column =
        with(&j1(Kind::Column, 1000.0, "long/start/0/900/100; seismic/start/0/0/10"), &[("stirrups", "2-6@500")]);
    for (strength, long, short) in [("21", 0.70, 1.05), ("24", 0.73, 1.095), ("36", 0.85, 1.275)] {
        let column = with(&column, &[("concrete_strength", strength)]);
        let area = 300.0 * 7.0 / 8.0 * step(&column, "d_x");
        assert_close(check(&column, "aij_shear_long").capacity / area, long, 1e-9);
        assert_close(check(&column, "aij_shear_safety").capacity / area, short, 1e-9);
    }
}

#[test]
fn j3_and_j4_ultimate_shear() {
    let arakawa = |[width, depth]: [f64; 2], area, stirrups, grade: &str, axial_stress: f64| {
        let (span, force) = ((4.0 * depth).to_string(), format!("{} N", axial_stress * width * (depth + 60.0)));
        let rest = [("stirrup_yield", grade), ("clear_span", &*span), ("axial_force", &*force)];
        let found = assess(&with(&sized(Kind::Beam, [width, depth + 60.0, 60.0], area, Some(stirrups), &SD490), &rest));
        ["aij_ultimate_shear", "aij_mean_shear"].map(|key| found.number(key).unwrap())
    };
    let [least, mean] = arakawa([400.0, 640.0], 2048.0, [160.0, 100.0], "295", 0.0);
    assert_close(least, 430.3e3, 2e-4);
    assert_close(mean, 493.5e3, 2e-4);
    assert_close(arakawa([250.0, 290.5], 859.5, [142.66, 100.0], "345", 0.0)[1], 164.779e3, 1e-5);
    assert_close(arakawa([400.0, 540.5], 859.5, [142.66, 100.0], "345", 2.0)[1], 422.334e3, 1e-5);
}

#[test]
fn j5_bond_at_yield() {
    let beam = sized(Kind::Beam, [140.0, 550.0, 50.0], 200.0 * std::f64::consts::PI, Some([50.0, 100.0]), &SD490);
    let rest = [("bar_yield", "363.63636"), ("clear_span", "2000"), ("support", "cantilever"), ("top_cast", "no")];
    let bond = check(&with(&beam, &rest), "aij_bond_safety");
    assert_close(bond.demand, 1.333, 3e-4);
    assert_close(bond.capacity, 1.5, 1e-9);
}

#[test]
fn a_beams_allowable_moment_is_that_of_its_bars_or_of_its_concrete() {
    let light = j1(Kind::Beam, 1000.0, "long/centre/0/50/0");
    assert_close(check(&light, "aij_bending_long").capacity, 1000.0 * 215.0 * 490.0, 1e-9);
    // Singly reinforced, with n p = 0.45: x/d = √(0.45² + 0.9) − 0.45 = 0.6.
    let heavy = with(
        &light,
        &[
            ("bottom_bars", "3-46.25"),
            ("top_bars", "1-0.5"),
            ("depth", "623.125"),
            ("cover", "40"),
            ("stirrups", "none"),
        ],
    );
    assert!(assess(&heavy).unmade.iter().any(|unmade| unmade.key == "aij_bending_long"), "bars beyond D41");
    let heavy = with(&heavy, &[("bottom_bars", "5-35.825"), ("depth", "617.9125")]);
    assert_close(check(&heavy, "aij_bending_long").capacity, 8.0 * 0.6 * 0.8 / 2.0 * 300.0 * 560.0 * 560.0, 1e-4);
}

#[test]
fn an_uncracked_column_follows_the_elastic_formula() {
    let (area, inertia) =
        (300.0 * 620.0 + 15.0 * 2000.0, 300.0 * 620_f64.powi(3) / 12.0 + 15.0 * 2000.0 * 250.0 * 250.0);
    let column = j1(Kind::Column, 1000.0, "long/start/1300/10/0");
    assert_close(check(&column, "aij_bending_long").capacity, (8.0 - 1300e3 / area) * inertia / 310.0, 1e-8);
    assert_close(check(&column, "aij_axial_long").capacity, 8.0 * (300.0 * 620.0 + 14.0 * 2000.0), 1e-9);
}

#[test]
fn thin_cover_and_sparse_stirrups_draw_an_objection() {
    let girder = &example("aij")[0];
    assert_eq!(assess(girder).verdict(), Verdict::Pass);
    assert!(!check(&with(girder, &[("cover", "16")]), "aij_cover").holds());
    assert!(check(&with(girder, &[("cover", "30")]), "aij_cover").holds());
    let sparse = with(girder, &[("width", "400"), ("stirrups", "2-D10@188")]);
    assert_close(check(&sparse, "aij_stirrup_ratio").utilisation(), 0.002 / (142.66 / (400.0 * 188.0)), 1e-9);
}

#[test]
fn high_strength_hoops_get_no_verdict_where_they_count() {
    let column = with(&example("aij")[1], &[("stirrups", "4-S13@100"), ("stirrup_yield", "KSS785")]);
    let assessment = assess(&column);
    let unmade: Vec<_> = assessment.unmade.iter().map(|unmade| unmade.key).collect();
    assert_eq!(unmade, ["aij_shear_damage", "aij_shear_safety", "aij_shear_ultimate"]);
    assert!(
        assessment.checks.iter().all(|check| !unmade.contains(&check.key)) && check(&column, "aij_shear_long").holds()
    );
    assert_eq!((assessment.verdict(), assessment.word("aij_rank")), (Verdict::Caution, None));
    assert!(has_note(&column, "785") && assessment.not_checked().unwrap().to_string().contains("Shear, safety"));
}

#[test]
fn the_rank_falls_with_the_axial_force_and_with_a_brittle_failure() {
    let column = with(
        &example("aij")[1],
        &[("forces", "none"), ("stirrups", "4-D13@60"), ("stirrup_yield", "490"), ("clear_height", "4500")],
    );
    let gross =
        column.number("width").unwrap() * column.number("depth").unwrap() * column.number("concrete_strength").unwrap();
    let rank = |share: f64| {
        assess(&with(&column, &[("axial_force", &format!("{} N", share * gross))])).word("aij_rank").unwrap()
    };
    assert_eq!([0.1, 0.4, 0.5, 0.6].map(rank), ["FA", "FB", "FC", "FD"]);
    assert_eq!(
        assess(&with(&column, &[("stirrups", "2-D6@300"), ("clear_height", "2000")])).word("aij_rank"),
        Some("FD")
    );
}
