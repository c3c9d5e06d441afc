//! The check, the classes that follow the environment, and choosing a cover.

use rc_core::explore::{Offer, offers};
use rc_core::{Kind, Member, Request, Verdict};
use rc_tests::assert_close;

use crate::{assess, beam, cover_life, number, warns};

const KINDS: [Kind; 3] = [Kind::Beam, Kind::Column, Kind::SpandrelColumn];
/// The steel is reached at x²/(4 D z²) with D = 50.119 and erfc z = 1.6/3, so 40 mm cracks at 42.6 years and 45 mm at 53.7.
const COAST: [(&str, &str); 2] = [("environment", "coast"), ("coast_distance", "250")];

fn least_cover(member: &Member) -> Option<Offer> {
    let found = offers(member, &Request::default(), &|| false);
    found.into_iter().find(|offer| offer.title.to_string() == "The least cover that lasts")
}

#[test]
fn each_member_is_checked_once_it_has_an_environment_and_asks_nothing_before() {
    for kind in KINDS {
        let plain = Member::example(kind);
        let group = &kind.input("environment").unwrap().group;
        let asked = kind.inputs().iter().filter(|input| input.group == *group && input.applies_to(&plain));
        assert_eq!(asked.map(|input| input.key).collect::<Vec<_>>(), ["environment"]);
        assert!(assess(&plain).checks.iter().all(|check| check.key != "cover_life"));
        let lasts =
            |environment| cover_life(&assess(&plain.clone().with(&[("environment", environment)]).unwrap())).holds();
        assert_eq!([lasts("rain"), lasts("splash")], [true, false], "{kind}");
    }
}

#[test]
fn the_least_cover_of_any_face_and_the_weakest_section_count() {
    for face in ["cover_top", "cover_bottom", "cover_side"] {
        assert_close(number(&[("cover", "70"), (face, "40")], "years_to_cracking"), 7.61, 7e-4);
    }
    let thick = number(&[("stirrups", "2-16@90")], "years_to_cracking");
    assert!(thick < 7.6 && thick == number(&[("stirrups_centre", "2-16@90")], "years_to_cracking"));
}

#[test]
fn the_form_asks_about_exposure_in_one_place() {
    for kind in KINDS {
        let group = &kind.input("environment").unwrap().group;
        assert!(
            kind.inputs().iter().filter(|input| input.key.ends_with("exposure")).all(|input| input.group == *group)
        );
        let runs = kind.inputs().chunk_by(|a, b| a.group == b.group);
        assert_eq!(runs.filter(|run| run[0].group == *group).count(), 1);
    }
}

#[test]
fn the_crack_limit_follows_the_environment_and_the_old_key_still_sets_it() {
    let limit = |changes: &[_]| {
        let loaded = beam(&[("fatigue_moment_max", "100"), ("fatigue_moment_min", "0")]).with(changes).unwrap();
        assess(&loaded).checks.iter().find(|check| check.key == "crack_width").map(|check| check.capacity)
    };
    assert_eq!([limit(&[]), limit(&[("environment", "rain")])], [Some(0.15), None]);
    assert_eq!([limit(&[("exposure", "submerged")]), limit(&[("exposure", "none")])], [Some(0.2), None]);
    assert_eq!(limit(&[("environment", "none"), ("exposure", "tidal")]), Some(0.15));
}

#[test]
fn the_codes_classes_follow_the_environment() {
    let needed = |code: &str, changes: &[_]| {
        let assessment = assess(&beam(&[("code", code)]).with(changes).unwrap());
        assessment.checks.iter().find(|check| check.key == format!("{code}_cover")).unwrap().demand
    };
    // EN 1992 Table 4.4N at class S4, or S6 for 100 years, plus 10 mm.
    assert_eq!([needed("ec2", &[]), needed("ec2", &[("design_life", "100")])], [55.0, 65.0]);
    assert_eq!([needed("ec2", &[("environment", "rain")]), needed("ec2", &[("environment", "coast")])], [40.0, 45.0]);
    let stirrups = ("stirrups", "2-D19@100");
    assert_eq!([needed("aci", &[stirrups]), needed("aci", &[stirrups, ("environment", "sheltered")])], [50.0, 40.0]);
    assert!(warns(&assess(&beam(&[("code", "ec2"), ("ec2_exposure", "XC1")])), "ec2_exposure"));
    assert!(!warns(&assess(&beam(&[("code", "ec2"), ("ec2_exposure", "XD3")])), "ec2_exposure"));
    assert!(warns(&assess(&beam(&[("code", "aci"), ("aci_exposure", "indoors")])), "aci_exposure"));
}

#[test]
fn solve_offers_the_least_cover_that_lasts_from_either_side() {
    for cover in ["22", "70"] {
        let offer = least_cover(&beam(&COAST).with(&[("cover", cover)]).unwrap()).unwrap();
        assert_eq!((offer.member.number("cover"), offer.changed), (Some(45.0), vec!["cover"]));
    }
    assert_eq!(least_cover(&beam(&COAST).with(&[("cover", "45")]).unwrap()), None);
    let one_face = least_cover(&beam(&COAST).with(&[("cover", "50"), ("cover_side", "25")]).unwrap()).unwrap();
    assert_eq!((one_face.member.number("cover_side"), one_face.changed), (Some(45.0), vec!["cover_side"]));
}

#[test]
fn denser_concrete_is_offered_unless_it_is_cast_already() {
    let denser = |changes: &[_]| {
        let found = offers(&beam(&COAST).with(changes).unwrap(), &Request::default(), &|| false);
        let offer = found.into_iter().find(|offer| offer.title.to_string() == "Denser concrete")?;
        Some(["water_cement_ratio", "cover"].map(|key| offer.member.number(key).unwrap()))
    };
    // At w = 0.4, D = 25.119 and erfc z = 1.9/3, so the steel is reached at x²/11.43: 42 years for 22 mm, 55 for 25 mm.
    assert_eq!(denser(&[("cover", "22")]), Some([0.4, 25.0]));
    assert_eq!(denser(&[("cover", "40")]), Some([0.4, 40.0]));
    assert_eq!([denser(&[("cover", "45")]), denser(&[("cover", "22"), ("survey_age", "10")])], [None, None]);
}

#[test]
fn the_trade_off_reaches_a_cover_that_lasts() {
    let plots = assess(&beam(&[])).plots;
    let life = &plots.iter().find(|plot| plot.key == "cover_trade_off").unwrap().series[0].points;
    assert!(life.iter().any(|[cover, used]| *cover > 100.0 && *used < 1.0));
}

#[test]
fn a_member_that_fails_twice_is_offered_both_changes() {
    let twice = beam(&COAST).with(&[("stirrups", "2-10@250")]).unwrap();
    let found = offers(&twice, &Request::default(), &|| false);
    assert!(found.iter().any(|offer| offer.changed == ["cover", "stirrups"]));
    for offer in found {
        assert_eq!(offer.member.number("cover"), Some(45.0));
        assert_ne!(assess(&offer.member).verdict(), Verdict::Fail);
    }
}

#[test]
fn the_trade_off_is_the_checks_at_each_cover() {
    let loads = [("fatigue_moment_max", "100"), ("fatigue_moment_min", "0"), ("exposure", "tidal")];
    let member = beam(&COAST).with(&loads).unwrap();
    let plots = assess(&member).plots;
    let plot = plots.iter().find(|plot| plot.key == "cover_trade_off").unwrap();
    let at_55 = assess(&member.with(&[("cover", "55")]).unwrap());
    for (label, rises) in [("Cover life", false), ("Crack width", true)] {
        let points = &plot.series.iter().find(|series| series.label.to_string() == label).unwrap().points;
        assert!(points.array_windows().all(|[a, b]| (b[1] > a[1]) == rises), "{label}");
        let check = at_55.checks.iter().find(|check| check.label.to_string() == label).unwrap();
        assert_close(points.iter().find(|point| (point[0] - 55.0).abs() < 1e-9).unwrap()[1], check.utilisation(), 1e-9);
    }
}

#[test]
fn the_age_moves_the_section_and_the_plots() {
    let [young, old] = ["10", "40"].map(|age| assess(&beam(&COAST).with(&[("design_life", age)]).unwrap()));
    assert!(young.drawings[0] != old.drawings[0] && young.drawings.last() != old.drawings.last());
    for key in ["cover_trade_off", "life_cover", "chloride_depth", "loss_age"] {
        let [young, old] = [&young, &old].map(|it| it.plots.iter().find(|plot| plot.key == key).unwrap());
        assert_ne!(young.series, old.series, "{key}");
    }
}
