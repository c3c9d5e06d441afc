//! Solving with a code: both ways, and within its detailing.

use rc_core::explore::{Offer, offers, steel_per_metre};
use rc_core::{Kind, Member, Request, Value, Verdict};

use crate::{assess, example, with};

fn solved(member: &Member) -> Vec<Offer> {
    offers(member, &Request::default(), &|| false)
}

#[test]
fn a_heavy_member_is_lightened_as_far_as_its_code_allows() {
    let light_loads =
        "long/start/0/-20/20; long/centre/0/15/0; long/end/0/-20/20; seismic/start/0/9/9; seismic/end/0/9/9";
    let heavy = with(
        &example("aij")[0],
        &[("stirrups", "3-D13@75"), ("forces", light_loads), ("clear_span", "14000"), ("required_drift", "0")],
    );
    let found = solved(&heavy);
    assert!(found.iter().all(|offer| assess(&offer.member).verdict() == Verdict::Pass));
    let stirrups = found.iter().find(|offer| offer.changed.contains(&"stirrups")).unwrap();
    let Some(Value::Stirrups(set)) = stirrups.member.value("stirrups") else { panic!("no stirrups") };
    assert!(steel_per_metre(&stirrups.member) < steel_per_metre(&heavy));
    assert!((0.002..0.0023).contains(&set.ratio(heavy.number("width").unwrap())) && set.spacing <= 250.0, "{set}");
    assert!(found.iter().any(|offer| offer.changed.contains(&"top_bars")));
}

#[test]
fn bars_are_not_taken_from_a_member_whose_bending_is_not_checked() {
    let unchecked = with(&Member::example(Kind::Beam), &[("stirrups", "4-D13@100")]);
    for member in [with(&unchecked, &[("code", "aij")]), unchecked] {
        let found = solved(&member);
        assert!(
            !found.is_empty() && found.iter().all(|offer| offer.changed == ["stirrups"] && !offer.cautions.is_empty())
        );
    }
    assert_eq!(solved(&with(&example("aij")[1], &[("stirrup_yield", "785")])), []);
}

#[test]
fn a_column_gets_legs_in_the_direction_that_needs_them() {
    let column = with(&Member::example(Kind::Column), &[("legs_y", "2"), ("stirrups", "4-D10@100")]);
    assert_eq!(assess(&column).verdict(), Verdict::Fail);
    let lightest = solved(&column).into_iter().find(|offer| offer.changed.contains(&"legs_y")).unwrap();
    assert!(lightest.member.number("legs_y").unwrap() <= 4.0 && assess(&lightest.member).verdict() == Verdict::Pass);
}

#[test]
fn stirrups_that_fail_at_the_ends_and_the_centre_are_mended_together() {
    let girder = with(&example("aij")[0], &[("stirrups", "2-D10@300"), ("stirrups_centre", "2-D10@300")]);
    let offer = solved(&girder).into_iter().find(|offer| offer.changed.contains(&"stirrups_centre")).unwrap();
    assert!(offer.changed.contains(&"stirrups") && assess(&offer.member).verdict() == Verdict::Pass);
}

#[test]
fn us_stirrups_are_offered_at_whole_inches() {
    let offers = rc_core::explore::offers(&example("aci")[0], &rc_core::Request::default(), &|| false);
    let offer = offers.iter().find(|offer| offer.changed == ["stirrups"]).unwrap();
    let inches = offer.member.kind().variable("stirrup_spacing").unwrap().get(&offer.member).unwrap() / crate::INCH;
    rc_tests::assert_close(inches, inches.round(), 1e-12);
}
