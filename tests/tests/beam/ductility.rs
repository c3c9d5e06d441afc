//! The check of the required drift.

use rc_core::{Kind, Member, Verdict};
use rc_tests::assert_close;

use crate::{assess, beam, main_curve, result};

/// Slender, of strong concrete under a thick cover, and with thin bars: shear and bond hold.
fn spalling(changes: &[(&str, &str)]) -> Member {
    let section =
        [("width", "260"), ("depth", "260"), ("clear_height", "2400"), ("cover", "32"), ("axial_force", "1300")];
    let steel = [("face_bars", "4-D10"), ("side_bars", "2-D10"), ("stirrups", "4-8@100"), ("bar_yield", "430")];
    let rest = [("concrete_strength", "80"), ("stirrup_yield", "430"), ("required_drift", "2")];
    Member::new(Kind::Column).with(&[&section[..], &steel, &rest, changes].concat()).unwrap()
}

#[test]
fn a_column_whose_cover_spalls_fails_in_ductility_alone_whatever_its_concrete_law() {
    for law in ["kent-park", "parabola-plateau"] {
        let assessment = assess(&spalling(&[("concrete_law", law)]));
        let failed: Vec<_> = assessment.checks.iter().filter(|check| !check.holds()).map(|check| check.key).collect();
        assert_eq!((failed, assessment.word("ductility_mode")), (vec!["ductility"], Some("crushing")));
    }
}

#[test]
fn closer_hoops_a_thinner_cover_and_less_compression_raise_the_limit() {
    let limit = |changes: &[(&str, &str)]| result(&spalling(changes), "ductility_limit");
    for change in [("stirrups", "4-8@50"), ("cover", "12"), ("axial_force", "300")] {
        assert!(limit(&[change]) > 1.3 * limit(&[]), "{change:?}");
    }
}

#[test]
fn rows_of_forces_count_with_their_greatest_compression() {
    let rows = [("axial_force", "0"), ("forces", "long / start / 2000 / 0 / 0; seismic / start / 1500 / 10 / 10")];
    let [by_rows, given] =
        [spalling(&rows), spalling(&[("axial_force", "3500")])].map(|it| result(&it, "ductility_limit"));
    assert_close(by_rows, given, 1e-9);
}

#[test]
fn a_well_tied_beam_is_limited_by_the_chord_rotation_of_en_1998() {
    let member =
        beam(&[("top_bars", "4-20"), ("bottom_bars", "4-20"), ("stirrups", "4-10@100"), ("clear_span", "7000")]);
    let (b_0, h_0) = (310.0, 610.0);
    let effectiveness =
        (1.0 - 50.0 / b_0) * (1.0 - 50.0 / h_0) * (1.0 - (b_0 * b_0 / 3.0 + h_0 * h_0) / (3.0 * b_0 * h_0));
    let ratio = 100.0 * std::f64::consts::PI / (400.0 * 100.0);
    let mean = 0.016 * 30_f64.powf(0.225) * 5_f64.powf(0.35) * 25_f64.powf(effectiveness * ratio * 295.0 / 30.0);
    assert_close(result(&member, "ductility_limit"), mean / 1.5, 1e-9);
    assert_eq!(assess(&member).word("ductility_mode"), Some("rotation"));
}

#[test]
fn shear_limits_the_drift_where_the_backbone_meets_it() {
    let assessment = assess(&beam(&[("stirrups", "2-D10@250")]));
    assert_eq!(assessment.number("ductility_limit"), assessment.number("drift_capacity"));
    assert_eq!((assessment.word("ductility_mode"), assessment.verdict()), (Some("shear"), Verdict::Fail));
}

#[test]
fn every_member_with_a_required_drift_is_checked_and_no_other() {
    for &kind in Kind::ALL.iter().filter(|kind| kind.input("required_drift").is_some()) {
        for (drift, is_checked) in [("0", false), ("1", true)] {
            let checks = assess(&Member::example(kind).with(&[("required_drift", drift)]).unwrap()).checks;
            assert_eq!(checks.iter().any(|check| check.key == "ductility"), is_checked, "{kind}");
        }
    }
}

#[test]
fn a_spandrel_columns_curve_falls_once_it_fails_in_shear() {
    let assessment = assess(&Member::example(Kind::SpandrelColumn).with(&[("stirrups", "2-D10@150")]).unwrap());
    let curve = main_curve(&assessment, "load_drift");
    let peak = curve.iter().fold(0.0, |peak, point| point[1].max(peak));
    assert!(peak < assessment.number("max_shear").unwrap() && curve.last().unwrap()[1] < 0.5 * peak);
}
