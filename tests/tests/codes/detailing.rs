//! Each rule of detailing, against its limit worked out for one beam and one column.

use std::f64::consts::PI;

use rc_core::{Kind, Member};
use rc_tests::assert_close;

use crate::{check, with};

/// d = 600 − 40 − 10 − 10 = 540, and the bars are (300 − 100 − 60)/2 = 70 apart, clear.
fn beam(code: &str) -> Member {
    let bars = [("top_bars", "3-20"), ("bottom_bars", "3-20"), ("stirrups", "2-10@150"), ("cover", "40")];
    let sizes = [("width", "300"), ("depth", "600"), ("clear_span", "6000"), ("code", code)];
    let strengths = [("concrete_strength", "25"), ("bar_yield", "500"), ("stirrup_yield", "500")];
    with(&Member::new(Kind::Beam), &[&bars[..], &sizes, &strengths].concat())
}

/// Eight bars of 25, which are (400 − 100 − 75)/2 = 112.5 apart, clear, along the width.
fn column(code: &str) -> Member {
    let bars = [("face_bars", "3-25"), ("side_bars", "1-25"), ("stirrups", "3-10@100"), ("cover", "40")];
    let sizes = [("width", "400"), ("depth", "500"), ("clear_height", "3000"), ("code", code)];
    let strengths = [("concrete_strength", "25"), ("bar_yield", "390"), ("stirrup_yield", "390")];
    with(&Member::new(Kind::Column), &[&bars[..], &sizes, &strengths].concat())
}

const BEAM_BARS: f64 = 300.0 * PI;
const COLUMN_BARS: f64 = 1250.0 * PI;
const STIRRUP_RATIO: f64 = 50.0 * PI / (300.0 * 150.0);

/// Each row is a check's key, its demand and its capacity.
#[track_caller]
fn assert_checks(member: &Member, rows: &[(&str, f64, f64)]) {
    for (key, demand, capacity) in rows {
        let found = check(member, key);
        println!("{key}");
        assert_close(found.demand, *demand, 1e-9);
        assert_close(found.capacity, *capacity, 1e-9);
    }
}

#[test]
fn aij() {
    let forces = "long/start/0/-40/90; seismic/start/0/20/30";
    let loaded = with(&beam("aij"), &[("bar_yield", "345"), ("stirrup_yield", "295"), ("forces", forces)]);
    let lever_arm = 7.0 / 8.0 * 540.0;
    let allowed_bond = 2.0 / 3.0 * (1.35 + 25.0 / 25.0);
    let rows = [
        ("aij_stirrup_ratio", 0.002, STIRRUP_RATIO),
        ("aij_cover", 30.0, 40.0),
        ("aij_bar_gap", 30.0, 70.0),
        ("aij_bar_size", 13.0, 20.0),
        ("aij_stirrup_spacing", 150.0, 250.0),
        ("aij_least_steel", 4.0 / 3.0 * 40e6 / (215.0 * lever_arm), BEAM_BARS),
        ("aij_bond_long", 90e3 / (60.0 * PI * lever_arm), allowed_bond),
        ("aij_bond_short", 120e3 / (60.0 * PI * lever_arm), 1.5 * allowed_bond),
    ];
    assert_checks(&loaded, &rows);
    let rows = [
        ("aij_bar_gap", 37.5, 112.5),
        ("aij_stirrup_spacing", 100.0, 100.0),
        ("aij_stirrup_size", 6.0, 10.0),
        ("aij_least_steel", 1600.0, COLUMN_BARS),
        ("aij_least_side", 200.0, 400.0),
    ];
    assert_checks(&column("aij"), &rows);
}

#[test]
fn ec2() {
    let c25_with_b500_links = beam("ec2");
    assert_close(check(&c25_with_b500_links, "ec2_stirrup_ratio").demand, 0.08 * 5.0 / 500.0, 1e-9);
    let rows = [
        ("ec2_bar_gap", 25.0, 70.0),
        ("ec2_stirrup_spacing", 150.0, 405.0),
        ("ec2_leg_spacing", 210.0, 405.0),
        ("ec2_least_steel", 0.26 * 0.3 * 25_f64.powf(2.0 / 3.0) / 500.0 * 300.0 * 540.0, BEAM_BARS),
        ("ec2_most_steel", BEAM_BARS, 7200.0),
    ];
    assert_checks(&c25_with_b500_links, &rows);
    let rows = [
        ("ec2_stirrup_spacing", 100.0, 240.0),
        ("ec2_stirrup_size", 6.25, 10.0),
        ("ec2_least_steel", 0.1 * 2000e3 * 1.15 / 390.0, COLUMN_BARS),
        ("ec2_most_steel", COLUMN_BARS, 8000.0),
    ];
    assert_checks(&with(&column("ec2"), &[("forces", "ultimate/start/2000/0/0")]), &rows);
}

#[test]
fn aci() {
    let loaded = with(&beam("aci"), &[("forces", "ultimate/start/0/-100/100"), ("anchorage_length", "900")]);
    // Top bars of Grade 500, and c_b + K_tr = 45 + 13.96 is over 2.5 d_b.
    let development = 500.0 * 1.3 * 1.15 * 20.0 / (1.1 * 5.0 * 2.5);
    let rows = [
        ("aci_bar_gap", 80.0 / 3.0, 70.0),
        ("aci_stirrup_ratio", 0.35 / 420.0, STIRRUP_RATIO),
        ("aci_leg_spacing", 210.0, 540.0),
        ("aci_least_steel", 1.4 * 300.0 * 540.0 / 500.0, BEAM_BARS),
        ("aci_crack_control", 90.0, 380.0 * 0.84 - 125.0),
        ("aci_anchorage", development, 900.0),
    ];
    assert_checks(&loaded, &rows);
    let rows = [
        ("aci_bar_gap", 40.0, 112.5),
        ("aci_tie_spacing", 100.0, 400.0),
        ("aci_tie_size", 9.5, 10.0),
        ("aci_least_steel", 2000.0, COLUMN_BARS),
        ("aci_most_steel", COLUMN_BARS, 16_000.0),
    ];
    assert_checks(&column("aci"), &rows);
}
