//! The presets, and the ages that they give.

use proptest::prelude::*;
use rc_core::assessment::plot::Style;
use rc_core::assessment::{NoteKind, Standing};
use rc_core::{Kind, Member, Request, Value};
use rc_test_support::seeded;
use rc_tests::assert_close;

use crate::{assess, beam, cover_life, number};

fn step(changes: &[(&str, &str)], symbol: &str) -> f64 {
    assess(&beam(changes)).working.step(symbol).unwrap().result.value
}

#[test]
fn the_worked_values() {
    assert_close(step(&[], "k_ca"), 2.2167, 3e-5);
    assert_close(step(&[], "D_cl"), 50.119, 1e-5);
    assert_close(number(&[], "chloride_at_steel"), 7.7368, 1e-5);
    assert_close(number(&[], "years_to_initiation"), 6.71, 8e-4);
    assert_close(number(&[], "years_to_cracking"), 7.61, 7e-4);
    assert_close(cover_life(&assess(&beam(&[]))).utilisation(), 50.0 / 7.61, 7e-4);
}

#[test]
fn the_tables_are_straight_between_their_points_and_level_beyond() {
    let surface = |distance| step(&[("environment", "coast"), ("coast_distance", distance)], "C_0");
    assert_eq!(["0", "50", "250 m", "0.75 km", "9 km"].map(surface), [9.0, 6.75, 3.0, 1.75, 1.5]);
    for (ratio, expected) in [("0.3", 3.1), ("0.475", 6.0), ("60 %", 13.4), ("0.7", 13.4 * 0.7_f64.exp())] {
        assert_close(step(&[("water_cement_ratio", ratio)], "R_acc"), expected, 1e-12);
    }
}

#[test]
fn a_ratio_in_per_cent_needs_its_sign_and_an_untested_one_is_named() {
    let bare = beam(&[("water_cement_ratio", "50")]).assess(&Request::default());
    assert_eq!(bare.unwrap_err().inputs, ["water_cement_ratio"]);
    let is_untested = |environment, ratio| {
        let notes = assess(&beam(&[("environment", environment), ("water_cement_ratio", ratio)])).notes;
        notes.iter().any(|note| note.kind == NoteKind::OutOfRange && note.inputs == ["water_cement_ratio"])
    };
    assert!(is_untested("splash", "0.6") && is_untested("rain", "0.35") && is_untested("rain", "0.65"));
    assert!(!is_untested("splash", "0.35") && !is_untested("rain", "0.6"));
}

#[test]
fn far_from_the_sea_carbonation_comes_first() {
    // 0.3 + 1.5 kg/m³ never reaches the threshold of 1.9.
    let inland = number(&[("environment", "coast"), ("coast_distance", "1000")], "years_to_initiation");
    assert_close(inland, (40.0 / 2.2167_f64).powi(2), 1e-4);
}

#[test]
fn the_ends_of_time_are_plain_answers() {
    let new = assess(&beam(&[("design_life", "0")]));
    assert_eq!((cover_life(&new).utilisation(), new.number("chloride_at_steel")), (0.0, Some(0.3)));
    assert_eq!(number(&[("cover", "0")], "years_to_initiation"), 0.0);
    assert_eq!(number(&[("initial_chloride", "2")], "years_to_initiation"), 0.0);

    let never = assess(&beam(&[("environment", "rain"), ("carbonation_coefficient", "0")]));
    assert_eq!([never.number("years_to_initiation"), never.number("years_to_cracking")], [None; 2]);
    assert!(
        cover_life(&never).holds() && never.notes.iter().any(|note| note.text.to_string().contains("never starts"))
    );
    let passive = assess(&beam(&[("corrosion_rate", "0")]));
    assert!(passive.number("years_to_initiation").is_some() && passive.number("years_to_cracking").is_none());
}

#[test]
fn the_years_are_marked_and_banded_until_they_are_measured() {
    let preset = assess(&beam(&[]));
    assert_eq!(cover_life(&preset).standing, Standing::Unvalidated);
    let band = |assessment: &rc_core::Assessment| {
        let plot = assessment.plots.iter().find(|plot| plot.key == "life_cover").unwrap();
        let band = plot.series.iter().find(|series| series.style == Style::Band)?;
        Some([band.points[0][1], plot.series[0].points[0][1], band.points.last()?[1]])
    };
    assert!(band(&preset).is_some_and(|[mild, mean, harsh]| mild > 1.5 * mean && mean > 1.5 * harsh));
    let measured = [
        ("chloride_diffusion", "50"),
        ("surface_chloride", "13"),
        ("corrosion_rate", "0.05"),
        ("carbonation_coefficient", "2"),
    ];
    assert_eq!(band(&assess(&beam(&measured))), None);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn life_never_falls_with_cover(
        kind in prop::sample::select(vec![Kind::Beam, Kind::Column, Kind::SpandrelColumn, Kind::CorrodedBeam]),
        environment in prop::sample::select(vec!["sheltered", "rain", "coast", "splash"]),
        (cover, more, ratio, distance) in (0.0..70.0, 0.0..30.0_f64, 0.25..0.8, 0.0..1.2e6),
    ) {
        let mut member = Member::example(kind).with(&[("environment", environment)]).unwrap();
        let [thin, thick] = [cover, cover + more].map(|cover| {
            for (key, number) in [("cover", cover), ("water_cement_ratio", ratio), ("coast_distance", distance)] {
                member.set(key, Value::Number(number)).unwrap();
            }
            let assessment = member.assess(&Request::default()).unwrap();
            ["years_to_initiation", "years_to_cracking"].map(|key| assessment.number(key).unwrap())
        });
        prop_assert!(thin[0] <= thick[0] && thin[1] <= thick[1] && thin[0] < thin[1], "{thin:?} {thick:?}");
    }
}
