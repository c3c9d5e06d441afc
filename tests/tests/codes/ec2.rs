//! E1 to E3 are published or peers' values, listed in the manual.

use std::f64::consts::PI;

use rc_core::{Kind, Member};
use rc_tests::assert_close;

use crate::{assess, check, has_note, sized, step, with};

const C25: [(&str, &str); 4] =
    [("code", "ec2"), ("concrete_strength", "C25/30"), ("bar_yield", "B500B"), ("stirrup_yield", "500")];

fn beam(depth: f64, area: f64, stirrups: Option<[f64; 2]>, forces: &str) -> Member {
    with(&sized(Kind::Beam, [200.0, depth + 50.0, 50.0], area, stirrups, &C25), &[("forces", forces)])
}

#[test]
fn e1_anchorage() {
    let bars = with(&beam(500.0, 72.0 * PI, None, "none"), &[("cover", "35")]);
    for (top_cast, lengths) in [("no", [345.0, 484.0]), ("yes", [493.0, 692.0])] {
        let found = assess(&with(&bars, &[("top_cast", top_cast)]));
        for (key, length) in ["ec2_anchorage_length", "ec2_compression_anchorage"].into_iter().zip(lengths) {
            assert!((found.number(key).unwrap() - length).abs() < 0.5, "{key}");
        }
    }
    assert!(!check(&with(&bars, &[("anchorage_length", "490")]), "ec2_anchorage").holds());
}

#[test]
fn e2_and_e3_shear() {
    let forces = "ultimate/start/0/10/100";
    assert_close(check(&beam(566.0, 256.0 * PI, None, forces), "ec2_shear").capacity, 56.51e3, 1e-4);
    let linked = beam(560.0, 256.0 * PI, Some([18.0 * PI, 250.0]), forces);
    assert_close(check(&linked, "ec2_shear").capacity, 123.924e3, 1e-4);
    assert_close(step(&linked, "V_Rd.max"), 312.811e3, 1e-4);
    assert_close(step(&with(&linked, &[("concrete_strength", "30")]), "V_Rd.max") / (200.0 * 560.0), 3.27, 3e-3);
}

#[test]
fn a_singly_reinforced_beam_has_the_textbook_moment() {
    let single = with(&beam(550.0, 1000.0, None, "ultimate/centre/0/100/0"), &[("top_bars", "1-0.5")]);
    let (force, strength) = (1000.0 * 500.0 / 1.15, 25.0 / 1.5);
    let lever = 550.0 - 99.0 / 238.0 * force / (17.0 / 21.0 * strength * 200.0);
    assert_close(check(&single, "ec2_bending").capacity, force * lever, 1e-4);
    let flanged = with(&single, &[("slab_thickness", "150"), ("flange_width", "1000"), ("top_bars", "1-0.5")]);
    let lever = 550.0 - 99.0 / 238.0 * force / (17.0 / 21.0 * strength * 1000.0);
    assert_close(check(&flanged, "ec2_bending").capacity, force * lever, 1e-4);
    assert!(
        has_note(&with(&single, &[("bottom_bars", "2-40")]), "have not yielded")
            && !has_note(&single, "have not yielded")
    );
}

#[test]
fn a_crack_has_the_width_of_the_closed_form() {
    let single = with(&beam(550.0, 1000.0, None, "long/centre/0/110/0"), &[("top_bars", "1-0.5"), ("ec2_creep", "0")]);
    let (ratio, bar) = (200_000.0 / (22_000.0 * 3.3_f64.powf(0.3)), crate::diameter(2.0, 1000.0));
    let share = ratio * 1000.0 / (200.0 * 550.0);
    let axis = 550.0 * ((share * share + 2.0 * share).sqrt() - share);
    let (stress, steel) = (110e6 / (1000.0 * (550.0 - axis / 3.0)), 1000.0 / (200.0 * 125.0));
    let strain = (stress - 0.4 * 0.3 * 25_f64.powf(2.0 / 3.0) * (1.0 / steel + ratio)) / 200_000.0;
    assert_close(
        check(&single, "ec2_crack_width").demand,
        (3.4 * (50.0 - bar / 2.0) + 0.17 * bar / steel) * strain,
        1e-4,
    );
}

#[test]
fn the_cover_follows_the_exposure_the_strength_and_the_life() {
    let linked = beam(560.0, 200.0, Some([100.0, 200.0]), "none");
    for (exposure, strength, long_life, cover) in [
        ("XC1", "25", "no", 25.0),
        ("XC3", "30", "no", 35.0),
        ("XC3", "35", "no", 30.0),
        ("XS3", "40", "no", 55.0),
        ("XD1", "30", "yes", 55.0),
    ] {
        let changes = [("ec2_exposure", exposure), ("concrete_strength", strength), ("ec2_long_life", long_life)];
        assert_close(check(&with(&linked, &changes), "ec2_cover").demand, cover, 1e-9);
    }
}

#[test]
fn a_column_takes_the_least_eccentricity() {
    let column = sized(Kind::Column, [400.0, 400.0, 50.0], 1000.0, Some([100.0, 150.0]), &C25);
    assert_close(
        check(&with(&column, &[("forces", "ultimate/start/2000/0/0")]), "ec2_bending").demand,
        2000e3 * 20.0,
        1e-12,
    );
}
