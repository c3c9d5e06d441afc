//! An existing member, whose measurements replace the presets.

use rc_core::assessment::plot::Style;
use rc_core::{Assessment, Request};
use rc_tests::assert_close;

use crate::{assess, beam, number, warns};

/// 0.3 + 8 erfc(x/(2 √(20 × 15))), from Python's `math.erfc`.
const PROFILE: &str = "10 / 5.76473; 20 / 3.61373; 30 / 2.06537; 45 / 0.82954; 60 / 0.41445";

fn surveyed(profile: &str, changes: &[(&str, &str)]) -> Assessment {
    assess(&beam(&[("survey_age", "15"), ("cover", "60"), ("chloride_profile", profile)]).with(changes).unwrap())
}

#[test]
fn a_carbonation_depth_grows_with_the_root_of_time() {
    let changes = [("environment", "rain"), ("survey_age", "25"), ("carbonation_depth", "20")];
    assert_close(number(&changes, "years_to_initiation"), 100.0, 1e-12);
    assert_close(number(&changes, "remaining_life"), 75.0 + (7.53 + 9.32 * 4.0) / 5.0, 1e-12);
}

#[test]
fn a_profile_gives_back_the_curve_that_made_it() {
    let fitted = surveyed(PROFILE, &[]);
    assert_close(fitted.number("fitted_surface_chloride").unwrap(), 8.0, 1e-4);
    assert_close(fitted.number("fitted_diffusion").unwrap(), 20.0, 1e-4);
    // erfc z = 1.6/8 at z = 0.906194.
    let cracking = 60.0_f64.powi(2) / (80.0 * 0.906_194_f64.powi(2)) + (7.53 + 9.32 * 6.0) / 50.0;
    assert_close(fitted.number("remaining_life").unwrap(), cracking - 15.0, 2e-4);
    assert!(!warns(&fitted, "chloride_profile"));
    let plot = fitted.plots.iter().find(|plot| plot.key == "chloride_depth").unwrap();
    assert_eq!(plot.series.iter().find(|series| series.style == Style::Points).unwrap().points.len(), 5);
}

#[test]
fn a_washed_out_skin_and_the_order_of_the_rows_change_nothing() {
    let shuffled: Vec<_> = PROFILE.split(';').rev().chain(["2 / 3.1"]).collect();
    assert_close(surveyed(&shuffled.join(";"), &[]).number("fitted_surface_chloride").unwrap(), 8.0, 1e-4);
}

#[test]
fn measured_chloride_counts_inland_too() {
    let start = |environment| surveyed(PROFILE, &[("environment", environment)]).number("years_to_initiation");
    assert_eq!(start("sheltered"), start("splash"));
}

#[test]
fn doubtful_surveys_are_warned_of() {
    let in_per_cent = "10 / 0.6; 20 / 0.45; 30 / 0.36; 45 / 0.31";
    let rising = "10 / 1; 20 / 4; 30 / 7";
    let salted_at_the_steel = "5 / 20; 10 / 13; 15 / 7.5; 20 / 4; 25 / 2; 30 / 1; 35 / 0.5; 60 / 2";
    for profile in [in_per_cent, rising, salted_at_the_steel, "10 / 0; 20 / 0; 30 / 0"] {
        assert!(warns(&surveyed(profile, &[]), "chloride_profile"), "{profile}");
    }
    assert!(warns(&surveyed(PROFILE, &[("design_life", "10")]), "design_life"));
    assert!(warns(&surveyed(PROFILE, &[("corrosion_rate", "20 um/year")]), "corrosion_rate"));
}

#[test]
fn what_cannot_be_fitted_is_named() {
    let fault = |changes: &[_]| beam(changes).assess(&Request::default()).unwrap_err().inputs;
    assert_eq!(fault(&[("chloride_profile", PROFILE)]), ["survey_age"]);
    assert_eq!(fault(&[("carbonation_depth", "5")]), ["survey_age"]);
    for profile in ["10 / 5; 20 / 3", "10 / 5; 10 / 4; 10 / 3", "10 / 5; 20 / -3; 30 / 1"] {
        assert_eq!(fault(&[("survey_age", "15"), ("chloride_profile", profile)]), ["chloride_profile"]);
    }
}
