//! The beam in an environment.

use proptest::prelude::*;
use rc_core::assessment::NoteKind::Warning;
use rc_core::assessment::plot::Style;
use rc_core::{Request, Value, Verdict};
use rc_test_support::seeded;
use rc_tests::assert_close;

use crate::{notes, with_stirrups, worked};

const SPLASH: (&str, &str) = ("environment", "splash");

#[test]
fn the_worked_beam() {
    let columns = [
        ("years_to_initiation", 100.0),
        ("years_to_cracking", 100.0),
        ("bar_loss", 1e4),
        ("stirrup_loss", 1e4),
        ("diagonal_tension_capacity", 0.01),
        ("stirrup_share", 0.01),
        ("strut_capacity", 0.01),
        ("moment_capacity", 1e-5),
        ("expected_capacity", 0.01),
        ("design_capacity", 0.01),
    ];
    let rain = [("environment", "rain"), ("cover", "20"), ("water_cement_ratio", "60 %"), ("design_life", "100")];
    // Each figure is printed without its decimal point.
    let cases: [(&[_], [u32; 10]); 6] = [
        (&[SPLASH, ("design_life", "0")], [671, 761, 0, 0, 1564, 1083, 2178, 3733, 2488, 1914]),
        (&[SPLASH, ("design_life", "0"), ("shear_span", "750")], [671, 761, 0, 0, 2191, 1083, 4445, 3733, 4977, 3419]),
        (&[SPLASH], [671, 761, 2911, 6784, 1058, 348, 1322, 2725, 1586, 1082]),
        (&[SPLASH, ("cover", "70")], [2056, 2201, 1766, 5021, 1154, 509, 1421, 2940, 1705, 1279]),
        (&[("environment", "coast")], [879, 1028, 1665, 4334, 1251, 614, 1652, 3164, 1983, 1434]),
        (&rain, [4357, 4881, 16, 1097, 1552, 1000, 2205, 3880, 2587, 1963]),
    ];
    for (changes, expected) in cases {
        let beam = worked(changes);
        assert_eq!(
            columns.map(|(key, scale)| (beam.number(key).unwrap() * scale).round() as u32),
            expected,
            "{changes:?}"
        );
    }
}

#[test]
fn the_years_to_failure() {
    let years =
        |cover, demand| worked(&[SPLASH, ("cover", cover), ("shear_demand", demand)]).number("years_to_failure");
    assert_eq!(["40", "70"].map(|cover| (10.0 * years(cover, "150").unwrap()).round()), [285.0, 393.0]);
    assert_eq!([years("40", "200"), years("40", "0")], [Some(0.0), None]);
    let surveyed = worked(&[SPLASH, ("shear_demand", "150"), ("survey_age", "20")]);
    assert_close(surveyed.number("remaining_safe_life").unwrap(), 8.5, 0.006);
    assert_eq!(surveyed.number("remaining_life"), Some(0.0));
}

#[test]
fn without_stirrups_the_papers_model_takes_the_loss_at_that_age() {
    let aged = worked(&[SPLASH, ("stirrups", "none"), ("design_life", "20")]);
    // The bars lose 0.05 mm of radius a year from 6.71 years on.
    let loss = 1.0 - (1.0 - 2.0 * 0.05 * (20.0 - 6.71) / 25.0_f64).powi(2);
    assert_close(aged.number("bar_loss").unwrap(), loss, 5e-4);
    let typed = worked(&[("stirrups", "none"), ("mass_loss", &format!("{:.5}", 100.0 * loss))]);
    assert_close(aged.number("expected_capacity").unwrap(), typed.number("expected_capacity").unwrap(), 1e-4);
}

#[test]
fn an_environment_never_gives_back_steel_that_is_known_to_be_lost() {
    let (typed, sheltered) =
        (worked(&[("mass_loss", "9")]), worked(&[("mass_loss", "9"), ("environment", "sheltered")]));
    assert_eq!(sheltered.number("design_capacity"), typed.number("design_capacity"));
    assert!(notes(&sheltered, Warning, "mass_loss"));
}

#[test]
fn a_cover_that_the_section_has_no_room_for_is_doubted() {
    assert!(notes(&worked(&[SPLASH, ("effective_depth", "537.5"), ("cover", "70")]), Warning, "cover"));
    assert!(notes(&worked(&[SPLASH, ("cover", "100")]), Warning, "width"));
    assert!(!notes(&worked(&[SPLASH, ("effective_depth", "537.5")]), Warning, "cover"));
}

#[test]
fn a_beam_that_holds_only_with_the_mean_presets_is_doubted() {
    let at = |age| worked(&[SPLASH, ("shear_demand", "150"), ("design_life", age)]);
    assert!(notes(&at("25"), Warning, "design_life") && at("25").verdict() == Verdict::Caution);
    assert!(!notes(&at("5"), Warning, "design_life"));
}

#[test]
fn the_age_moves_the_drawings_and_every_plot() {
    let [young, old] = ["20", "40"].map(|age| worked(&[SPLASH, ("shear_demand", "150"), ("design_life", age)]));
    let keys: Vec<_> = old.plots.iter().map(|plot| plot.key).collect();
    assert_eq!(keys[..4], ["capacity_age", "life_cover", "loss_age", "chloride_depth"]);
    assert!(young.plots.iter().zip(&old.plots).all(|(young, old)| young.series != old.series));
    assert!(young.drawings.iter().zip(&old.drawings).all(|(young, old)| young != old));
    for plot in &old.plots[..4] {
        assert!(plot.series.iter().any(|series| series.style == Style::Band), "{}", plot.key);
    }
    let failure = old.plots[1].series.iter().find(|series| series.label.to_string() == "Failure").unwrap();
    let at = |cover: f64| failure.points.iter().find(|point| (point[0] - cover).abs() < 1e-9).unwrap()[1];
    assert_eq!([40.0, 70.0].map(|cover| (10.0 * at(cover)).round()), [285.0, 393.0]);
}

#[test]
fn the_end_of_the_steel_is_a_plain_answer() {
    let gone = worked(&[SPLASH, ("design_life", "1000"), ("shear_demand", "10")]);
    assert_eq!(["bar_loss", "stirrup_loss", "design_capacity"].map(|key| gone.number(key).unwrap()), [1.0, 1.0, 0.0]);
    assert_eq!(gone.verdict(), Verdict::Fail);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn capacity_never_rises_with_age(
        environment in prop::sample::select(vec!["sheltered", "rain", "coast", "splash"]),
        (cover, ratio, span) in (0.0..100.0, 0.25..0.8, 300.0..3000.0),
        (age, later, has_stirrups) in (0.0..150.0, 0.0..100.0_f64, any::<bool>()),
    ) {
        let mut beam = with_stirrups(&[("environment", environment), ("stirrups", if has_stirrups { "2-10@200" } else { "none" })]);
        let [young, old] = [age, age + later].map(|age| {
            for (key, number) in [("cover", cover), ("water_cement_ratio", ratio), ("shear_span", span), ("design_life", age)] {
                beam.set(key, Value::Number(number)).unwrap();
            }
            beam.assess(&Request::default()).unwrap()
        });
        // Without stirrups the paper's arch can exceed the sound beam, which the design capacity never counts.
        let keys = ["design_capacity", "moment_capacity", "expected_capacity"];
        for key in &keys[..2 + usize::from(has_stirrups)] {
            prop_assert!(old.number(key).unwrap() <= young.number(key).unwrap() * (1.0 + 1e-12), "{key}");
        }
    }
}
