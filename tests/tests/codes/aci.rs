//! A1 to A6 are published values in inch-pound units, listed in the manual. The SI constants differ by up to 2.5 %.

use rc_core::{Kind, Member};
use rc_tests::assert_close;

use crate::{INCH, KIP, KIP_FOOT, assess, check, sized, step, with};

/// In inches, with 4 and 60 ksi.
fn member(kind: Kind, sizes: [f64; 3], area: f64, stirrups: Option<[f64; 2]>, forces: &str) -> Member {
    let rest = [
        ("code", "aci"),
        ("concrete_strength", "4 ksi"),
        ("bar_yield", "60 ksi"),
        ("stirrup_yield", "60 ksi"),
        ("forces", forces),
    ];
    let stirrups = stirrups.map(|[area, spacing]| [area * INCH * INCH, spacing * INCH]);
    sized(kind, sizes.map(|size| size * INCH), area * INCH * INCH, stirrups, &rest)
}

#[test]
fn a1_interaction_of_a_tied_column() {
    let column = |force: f64| {
        let forces = format!("ultimate / start / {force} kip / 1 / 0");
        with(&member(Kind::Column, [16.0, 16.0, 2.5], 4.0, None, &forces), &[("concrete_strength", "5 ksi")])
    };
    // In SI β_1 is 0.804 and not 0.80.
    for (factor, force, moment) in
        [(0.65, 957.4, 261.33), (0.65, 649.1, 338.54), (0.65, 416.8, 385.81), (0.9, 190.7, 318.61)]
    {
        let column = column(factor * force);
        assert_close(step(&column, "M_n"), moment * KIP_FOOT, 3e-3);
        assert_close(check(&column, "aci_bending").capacity, step(&column, "φ") * step(&column, "M_n"), 1e-9);
        // The third point is the balance point, just past which the SI constants put it.
        assert_eq!((100.0 * step(&column, "φ")).round() / 100.0, factor);
    }
    assert_close(check(&column(0.0), "aci_bending").capacity, 213.96 * KIP_FOOT, 5e-4);
    assert_close(check(&column(100.0), "aci_axial").capacity, 797.7 * KIP, 1e-4);
}

#[test]
fn a2_and_a3_beams() {
    let beam = |[width, depth]: [f64; 2], area| {
        with(
            &member(Kind::Beam, [width, depth + 2.5, 2.5], area, None, "ultimate/centre/0/1/0"),
            &[("top_bars", "1-0.5")],
        )
    };
    assert_close(check(&beam([10.0, 13.5], 2.371), "aci_bending").capacity, 121.7 * KIP_FOOT, 5e-4);
    assert_close(check(&beam([12.0, 21.5], 2.2386), "aci_bending").capacity, 200.0 * KIP_FOOT, 5e-4);
    let top = crate::diameter(2.0, 0.7628 * INCH * INCH);
    let (bars, cover) = (format!("2-{top}"), (2.5 * INCH - top / 2.0).to_string());
    let doubly = with(
        &beam([12.0, 17.5], 3.0045),
        &[("top_bars", &bars), ("cover_top", &cover), ("concrete_strength", "2.5 ksi")],
    );
    assert_close(check(&doubly, "aci_bending").capacity, 200.0 * KIP_FOOT, 5e-4);
}

#[test]
fn a4_development_of_a_top_bar() {
    let beam = member(Kind::Beam, [2.33 + 5.0, 24.0, 2.5], std::f64::consts::FRAC_PI_2, Some([0.4, 10.0]), "none");
    assert_close(assess(&beam).number("aci_development_length").unwrap(), 47.0 * INCH, 0.01);
}

#[test]
fn a5_and_a6_shear_of_the_concrete() {
    let forces = "ultimate/start/0/1/10";
    let bare = member(Kind::Beam, [10.0, 360.4 / INCH + 2.0, 2.0], 396.0 / (INCH * INCH), None, forces);
    assert_close(check(&bare, "aci_shear").capacity, 35.48e3 * 0.66 / (8.0 * 0.006_894_757_f64.sqrt()), 5e-3);
    let tied = member(Kind::Beam, [12.0, 26.5, 2.5], 2.0, Some([0.22, 10.0]), forces);
    assert_close(step(&tied, "V_cn"), 36.4 * KIP * 0.17 / (2.0 * 0.006_894_757_f64.sqrt()), 1e-3);
}

#[test]
fn stirrups_are_needed_and_close_up_as_the_shear_grows() {
    let beam = |shear: &str| {
        member(Kind::Beam, [12.0, 26.5, 2.5], 2.0, Some([0.4, 10.0]), &format!("ultimate/start/0/1/{shear}"))
    };
    assert!(assess(&beam("30")).checks.iter().all(|check| check.key != "aci_stirrup_ratio"));
    assert!(check(&beam("200"), "aci_stirrup_ratio").holds());
    assert_close(check(&beam("200"), "aci_stirrup_spacing").capacity, 12.0 * INCH, 1e-9);
    assert_close(check(&beam("450"), "aci_stirrup_spacing").capacity, 6.0 * INCH, 1e-9);
}

#[test]
fn an_over_reinforced_beam_fails_by_its_strain() {
    let beam =
        with(&member(Kind::Beam, [10.0, 16.0, 2.5], 4.0, None, "ultimate/centre/0/1/0"), &[("top_bars", "1-0.5")]);
    assert!(check(&beam, "aci_bending").holds() && !check(&beam, "aci_tension_strain").holds());
}
