//! A beam whose sections differ, with a slab, or as a cantilever; and flexural strength redone by hand.

use rc_core::{Kind, Member, Request};
use rc_tests::assert_close;

use crate::{assess, check, example, step, with};

fn beam(changes: &[(&str, &str)]) -> Member {
    with(&Member::example(Kind::Beam), changes)
}

#[test]
fn saying_again_what_the_start_has_changes_no_number() {
    let same = [
        ("top_bars_centre", "5-D25"),
        ("stirrups_end", "2-D10@100"),
        ("cover_top", "40"),
        ("cover_bottom", "40"),
        ("cover_side", "40"),
        ("top_bars_2_end", "none"),
    ];
    let [plain, repeated] = [beam(&[]), beam(&same)].map(|member| member.assess(&Request::default()).unwrap());
    assert_eq!(plain, repeated);
}

#[test]
fn the_stronger_way_round_sets_the_shear() {
    let strength = |key, bars| step(&beam(&[(key, bars)]), if key == "top_bars" { "M_u.top" } else { "M_u.bot" });
    let uneven = beam(&[("top_bars_end", "6-D29")]);
    let expected = (strength("top_bars", "6-D29") + strength("bottom_bars", "6-D19")) / 3400.0;
    assert_close(step(&uneven, "V_f"), expected, 1e-12);
}

#[test]
fn a_weak_centre_or_end_governs_and_is_named() {
    for (key, place) in [("stirrups_centre", "Centre"), ("stirrups_end", "End")] {
        let shear = check(&beam(&[(key, "2-D6@250")]), "shear");
        assert_eq!((shear.holds(), shear.place.unwrap().to_string().as_str()), (false, place));
    }
    // No hinge forms at the centre, so it needs fewer stirrups than an end.
    assert!(
        check(&beam(&[("stirrups_centre", "2-D10@125")]), "shear").holds()
            && !check(&beam(&[("stirrups_end", "2-D10@125")]), "shear").holds()
    );
}

#[test]
fn the_centres_stirrups_are_checked_where_they_begin() {
    let forces = "ultimate/start/0/-100/300; ultimate/centre/0/100/20; ultimate/end/0/-100/-300";
    let shear = check(
        &with(&example("ec2")[0], &[("stirrups", "2-12@100"), ("stirrups_centre", "2-8@300"), ("forces", forces)]),
        "ec2_shear",
    );
    assert_eq!((shear.demand, shear.place.unwrap().to_string().as_str()), (160e3, "Quarter point"));
}

#[test]
fn each_face_and_layer_has_its_own_depth() {
    let layered = beam(&[
        ("cover_top", "60"),
        ("cover_bottom", "30"),
        ("top_bars_2", "2-D25"),
        ("top_bars_3", "2-D19"),
        ("layer_gap", "40"),
    ]);
    assert_close(step(&layered, "d_c.bot"), 30.0 + 9.53 + 19.1 / 2.0, 1e-12);
    assert_close(step(&layered, "d_c.top3"), 60.0 + 9.53 + 2.0 * (25.4 + 40.0) + 19.1 / 2.0, 1e-12);
    assert!(!check(&with(&example("aij")[0], &[("cover_side", "25")]), "aij_cover").holds());
}

#[test]
fn slab_bars_raise_the_hogging_strength_and_the_shear() {
    let slab = [("slab_thickness", "150"), ("flange_width", "1400"), ("slab_bars", "8-D10")];
    let (plain, flanged) = (beam(&[]), beam(&slab));
    let gain = step(&flanged, "M_u.top") - step(&plain, "M_u.top");
    assert_close(gain, 8.0 * 71.33 * 390.0 * 0.9 * (700.0 - 75.0), 0.06);
    assert!(
        step(&flanged, "M_u.bot") > step(&plain, "M_u.bot")
            && check(&flanged, "shear").demand > check(&plain, "shear").demand
    );
}

#[test]
fn a_cantilever_is_half_of_a_beam_in_double_curvature() {
    let whole = beam(&[("bottom_bars", "5-D25")]);
    let half = with(&whole, &[("support", "cantilever"), ("clear_span", "1700")]);
    for key in ["bond", "shear"] {
        assert_close(check(&half, key).utilisation(), check(&whole, key).utilisation(), 1e-12);
    }
    assert_close(
        check(&with(&half, &[("gravity_shear", "100")]), "gravity_collapse").demand,
        100e3 * 1700.0 / 2.0,
        1e-12,
    );
}

#[test]
fn flexural_strength_prints_its_neutral_axis_its_layers_and_its_equilibrium() {
    let loaded = with(&example("aci")[1], &[("forces", "ultimate/start/900/300/0")]);
    for (member, moment, suffix) in [(beam(&[("axial_force", "500")]), "M_u.top", ".top"), (loaded, "φM_n", "")] {
        let assessment = assess(&member);
        let chain = assessment.working.leading_to(&[moment]);
        let value = |symbol: &str| {
            chain
                .iter()
                .find(|step| step.symbol == format!("{symbol}{suffix}"))
                .unwrap_or_else(|| panic!("{symbol}"))
                .result
                .value
        };
        assert_close(value("Σ_C"), value("Σ_T"), 1e-7);
        assert!(value("x_u") > 0.0 && value("ε_s.1") > 0.0 && value("F_s.2") < 0.0);
    }
}
