//! A member is the same member from its other end, and a column when it is turned.

use proptest::prelude::*;
use rc_core::{Kind, Member, Request};
use rc_test_support::seeded;

use crate::with;

/// A case, a position, and N, M and V in two directions.
type Row = (usize, usize, [f64; 5]);

fn rows(axial: f64) -> impl Strategy<Value = Vec<Row>> {
    let values = (prop_oneof![Just(0.0), -0.2 * axial..axial], prop::array::uniform4(-400.0..400.0));
    prop::collection::vec((0..3_usize, 0..3_usize, values.prop_map(|(n, [a, b, c, d])| [n, a, b, c, d])), 1..12)
}

fn spelt(rows: &[Row], change: impl Fn(usize, [f64; 5]) -> (usize, Vec<f64>)) -> String {
    let row = |&(case, position, values): &Row| {
        let (position, values) = change(position, values);
        let values: Vec<_> = values.iter().map(|value| format!("{value:e}")).collect();
        format!(
            "{}/{}/{}",
            ["long", "seismic", "ultimate"][case],
            ["start", "centre", "end"][position],
            values.join("/")
        )
    };
    rows.iter().map(row).collect::<Vec<_>>().join(";")
}

fn utilisations(member: &Member) -> Vec<(&'static str, f64)> {
    member.assess(&Request::default()).unwrap().checks.iter().map(|check| (check.key, check.utilisation())).collect()
}

fn assert_alike(first: &Member, second: &Member) {
    let [first, second] = [first, second].map(utilisations);
    assert_eq!(first.len(), second.len());
    for (a, b) in first.into_iter().zip(second) {
        assert!(a.0 == b.0 && (a.1 - b.1).abs() <= 1e-7 * a.1, "{a:?} against {b:?}");
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn mirroring_a_beam_and_its_forces_changes_no_utilisation(
        code in prop::sample::select(&["aij", "ec2", "aci"]),
        rows in rows(500.0),
        sections in prop::array::uniform3((2..6_u32, 0..3_u32, 2..6_u32, 2..4_u32, 3..9_u32)),
    ) {
        let built = |order: [usize; 3], forces: String| {
            let mut member = with(&Member::example(Kind::Beam), &[("code", code), ("forces", &forces), ("clear_span", "6000")]);
            for (suffix, at) in ["", "_centre", "_end"].into_iter().zip(order) {
                let (top, second, bottom, legs, spacing) = sections[at];
                let second = if second == 0 { "none".to_owned() } else { format!("{second}-D22") };
                let values = [format!("{top}-D25"), second, format!("{bottom}-D22"), format!("{legs}-D10@{}", 25 * spacing)];
                for (key, value) in ["top_bars", "top_bars_2", "bottom_bars", "stirrups"].into_iter().zip(values) {
                    member = with(&member, &[(&format!("{key}{suffix}"), &value)]);
                }
            }
            member
        };
        let beam = built([0, 1, 2], spelt(&rows, |at, [n, m, v, ..]| (at, vec![n, m, v])));
        assert_alike(&beam, &built([2, 1, 0], spelt(&rows, |at, [n, m, v, ..]| (2 - at, vec![n, m, -v]))));
    }

    #[test]
    fn turning_a_column_swaps_its_two_directions(
        code in prop::sample::select(&["aij", "ec2", "aci"]),
        rows in rows(4000.0),
        [x, y] in prop::array::uniform2((8..18_u32, 3..7_u32, 2..4_u32)),
    ) {
        let built = |(width, face, legs): (u32, u32, u32), (depth, side, across): (u32, u32, u32), forces: String| {
            let values = [(50 * width).to_string(), (50 * depth).to_string(), format!("{face}-D22"), format!("{}-D22", side - 2), format!("{legs}-D13@100"), across.to_string(), forces];
            let keys = ["width", "depth", "face_bars", "side_bars", "stirrups", "legs_y", "forces"];
            let changes: Vec<_> = keys.into_iter().zip(values.iter().map(String::as_str)).chain([("code", code)]).collect();
            with(&Member::example(Kind::Column), &changes)
        };
        let column = built(x, y, spelt(&rows, |at, values| (at, values.to_vec())));
        let turned = built(y, x, spelt(&rows, |at, [n, a, b, c, d]| (at, vec![n, c, d, a, b])));
        assert_alike(&column, &turned);
        let [column, turned] = [column, turned].map(|member| member.assess(&Request::default()).unwrap());
        for key in ["flexural_shear", "bond_capacity", "shear_capacity", "yield_drift"] {
            rc_tests::assert_close(column.number(key).unwrap(), turned.number(&format!("{key}_y")).unwrap(), 1e-9);
        }
    }
}
