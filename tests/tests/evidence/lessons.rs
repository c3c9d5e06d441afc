//! Each lesson's slider gives the answer that its notes do.

use rc_core::Member;

use crate::{assert_factor, assert_passes, assess, failures, members, result, with};

/// The question and the answer, which differ by one input.
#[track_caller]
fn lesson(name: &str, key: &str, value: &str) -> [Member; 2] {
    let [question, answer] = members(name);
    assert_eq!(answer, with(&question, key, value));
    [question, answer]
}

#[test]
fn inner_ties_help_more_than_cover() {
    let [question, answer] = lesson("lesson-bond", "stirrups", "4-D10@100");
    let covered = with(&question, "cover", "70");
    assert_eq!([failures(&question), failures(&covered)], [["bond"]; 2]);
    assert_eq!(assess(&question).word("splitting_mode"), Some("side"));
    assert_passes(&answer);
    let gain = |changed| result(changed, "bond_strength_top") - result(&question, "bond_strength_top");
    assert!(gain(&answer) > 10.0 * gain(&covered).abs());
    let same_steel = with(&question, "stirrups", "2-D10@50");
    assert!(gain(&answer) > gain(&same_steel), "it is not the added steel alone");
}

#[test]
fn a_reversed_load_has_the_same_peak_and_a_shorter_life() {
    let [question, answer] = lesson("lesson-fatigue", "fatigue_moment_min", "-150");
    assert_passes(&question);
    assert_eq!(failures(&answer), ["fatigue_damage"]);
    assert_factor(&question, &answer, "fatigue_stress_max", 0.999..=1.001);
    assert!(result(&question, "fatigue_stress_min") > 0.0 && result(&answer, "fatigue_stress_min") < 0.0);
}

#[test]
fn a_thicker_wall_raises_the_shear_more_than_the_capacity() {
    let [question, answer] = lesson("lesson-spandrel", "wall_thickness", "150");
    assert_passes(&question);
    assert_eq!(failures(&answer), ["shear", "bond", "hinge", "ductility"]);
    assert_eq!([&question, &answer].map(|column| assess(column).word("mechanism")), [Some("WUF"), Some("WF")]);
    assert!(result(&answer, "hinge_depth") < answer.number("wall_height").unwrap() / 4.0);
    assert_factor(&question, &answer, "max_shear", 1.3..=1.4);
    assert_factor(&question, &answer, "shear_capacity", 1.0..=1.07);
}

#[test]
fn the_anchorage_sets_a_corroded_beams_strength() {
    let [question, answer] = lesson("lesson-corrosion", "anchorage_bond", "1");
    assert_passes(&question);
    assert_factor(
        &with(&question, "mass_loss", "6"),
        &with(&question, "mass_loss", "11"),
        "expected_capacity",
        1.0..=1.0,
    );
    assert_factor(&question, &answer, "expected_capacity", 0.6..=0.7);
    assert_eq!(failures(&answer), ["shear"]);
}

#[test]
fn cover_buys_years_and_costs_depth_and_crack_width() {
    let [question, answer] = lesson("lesson-cover", "cover", "65");
    assert_eq!(result(&question, "years_to_cracking").round(), 23.0);
    assert_passes(&answer);
    let failing = ["55", "60", "70", "75", "100"].map(|cover| failures(&with(&question, "cover", cover)).join(" "));
    assert_eq!(failing, ["cover_life", "", "", "crack_width", "crack_width"]);
    assert_factor(&question, &answer, "moment_capacity_bottom", 0.9..=0.99);
}

#[test]
fn only_the_energy_up_to_the_peak_strengthens_a_joint() {
    let [question, answer] = lesson("lesson-joint", "peak_energy", "0.025");
    let tough = with(&question, "fracture_energy", &(2.0 * question.number("fracture_energy").unwrap()).to_string());
    assert_eq!([failures(&question), failures(&tough)], [["joint_flexure"]; 2]);
    assert_factor(&question, &tough, "cohesive_peak_load", 1.0..=1.02);
    assert_factor(&question, &answer, "cohesive_peak_load", 1.2..=1.4);
    assert!(question.number("peak_crack_width").unwrap() < 0.01);
    assert_passes(&answer);
}

#[test]
fn the_joint_that_fails_is_drawn_with_its_demand_above_its_design_capacity() {
    let [question, _] = members("lesson-joint");
    let assessment = question.assess(&rc_core::Request::plots()).unwrap();
    let level = |label: &str| {
        assessment.plots[0].series.iter().find(|series| series.label.to_string() == label).unwrap().points[0][1]
    };
    rc_tests::assert_close(level("Demand") / level("Design capacity"), assessment.utilisation().unwrap(), 1e-12);
}

#[test]
fn solving_offers_a_better_joint_surface() {
    let [question, _] = members("lesson-joint");
    let offers =
        rc_core::explore::offers(&with(&question, "surface", "washed"), &rc_core::Request::default(), &|| false);
    let better = offers.iter().find(|offer| offer.changed == ["surface"]).unwrap();
    assert!(failures(&better.member).is_empty() && !failures(better.step_before.as_ref().unwrap()).is_empty());
}

#[test]
fn stirrups_fatten_the_loops_more_than_they_raise_the_peak() {
    let [question, answer] = lesson("lesson-loops", "stirrups", "4-D10@75");
    assert!(failures(&question).contains(&"ductility"));
    assert_passes(&answer);
    let [[sparse_peak, sparse_energy], [peak, energy]] = [question, answer].map(|member| {
        let plots = member.assess(&rc_core::Request::plots()).unwrap().plots;
        let points = &plots.iter().find(|plot| plot.key == "cyclic_loops").unwrap().series[0].points;
        let work = points.array_windows().map(|[from, to]| (to[0] - from[0]) * from[1].midpoint(to[1]));
        [points.iter().fold(0.0, |peak, point| point[1].max(peak)), work.sum()]
    });
    assert!(
        peak < 1.2 * sparse_peak && energy > 1.5 * sparse_energy,
        "{} {}",
        peak / sparse_peak,
        energy / sparse_energy
    );
}
