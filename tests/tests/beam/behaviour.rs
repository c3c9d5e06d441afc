//! What a designer sees as the beam changes.

use rc_core::{Kind, Member, Request, Verdict};
use rc_tests::assert_close;

use crate::{assess, beam, has_note, main_curve, result};

fn example(changes: &[(&str, &str)]) -> Member {
    Member::example(Kind::Beam).with(changes).unwrap()
}

#[test]
fn the_example_passes_and_fails_with_fewer_stirrups() {
    assert_eq!(assess(&example(&[])).verdict(), Verdict::Pass);
    assert_eq!(assess(&example(&[("stirrups", "2-D10@150")])).verdict(), Verdict::Fail);
}

#[test]
fn cover_moves_the_curves() {
    let [thin, thick] = ["40", "70"].map(|cover| assess(&example(&[("cover", cover)])));
    for key in ["load_drift", "moment_curvature"] {
        let [thin, thick] =
            [&thin, &thick].map(|beam| main_curve(beam, key).iter().fold(0.0, |most, point| point[1].max(most)));
        assert!(thick < 0.97 * thin, "{key}");
    }
}

#[test]
fn the_plots_come_in_order() {
    let keys: Vec<_> = assess(&beam(&[])).plots.iter().map(|plot| plot.key).collect();
    assert_eq!(keys[..5], ["tau_slip", "load_drift", "cyclic_loops", "s_n", "fatigue_limits"]);
}

#[test]
fn the_curves_peak_at_the_results() {
    let assessment = assess(&beam(&[]));
    for (plot, key) in [
        ("tau_slip", "slip_peak_bond"),
        ("moment_curvature", "moment_capacity_bottom"),
        ("load_drift", "flexural_shear"),
    ] {
        let peak = main_curve(&assessment, plot).iter().fold(0.0, |most, point| point[1].max(most));
        assert_close(peak, assessment.number(key).unwrap(), 1e-7);
    }
}

#[test]
fn the_distributions_follow_the_probe_and_balance_the_bar() {
    let mut request = Request::plots();
    request.probe = Some(0.3);
    let assessment = beam(&[]).assess(&request).unwrap();
    assert_eq!(main_curve(&assessment, "slip_distribution")[0], [0.0, 0.3]);
    let bond = main_curve(&assessment, "bond_distribution");
    let force: f64 = bond.windows(2).map(|pair| (pair[1][0] - pair[0][0]) * pair[0][1].midpoint(pair[1][1])).sum();
    assert_close(main_curve(&assessment, "steel_distribution").last().unwrap()[1], 4.0 * force / 25.4, 1e-4);
}

#[test]
fn at_its_drift_capacity_the_beam_is_just_used_up() {
    let limit = result(&beam(&[]), "drift_capacity");
    let at_limit = assess(&beam(&[("required_drift", &format!("{limit} rad")), ("overstrength", "1")]));
    let strengths = at_limit.checks.iter().filter(|check| check.key != "ductility");
    let governing = strengths.max_by(|a, b| a.utilisation().total_cmp(&b.utilisation())).unwrap();
    assert_close(governing.utilisation(), 1.0, 1e-8);
    assert_eq!(at_limit.word("drift_limit_mode"), Some(governing.key));
}

#[test]
fn a_second_layer_shortens_the_lever_arm_by_equation_6_7() {
    let assessment = assess(&beam(&[
        ("top_bars", "4-D25"),
        ("top_bars_2", "2-D25"),
        ("bottom_bars_2", "2-D25"),
        ("layer_gap", "40"),
    ]));
    let outer = 700.0 - 2.0 * (40.0 + 9.53 + 12.7);
    let second = outer - 2.0 * (25.4 + 40.0);
    assert_close(assessment.working.step("j_t").unwrap().result.value, (4.0 * outer + 2.0 * second) / 6.0, 1e-12);
    assert!(has_note(&assessment, "counts at 0.6"));
}

#[test]
fn ranges_and_caps_are_noted() {
    for (change, words) in [
        (("stirrups", "4-D13@80"), "Stirrup ratio is 1.584 %, outside"),
        (("concrete_strength", "15"), "Concrete strength is 15 MPa, outside"),
        (("bottom_bars", "2-D22"), "Corner splitting governs"),
        (("stirrup_yield", "1275"), "held to 25 σ_B = 750 MPa"),
        (("stirrups", "6-D13@50"), "more stirrups add nothing"),
        (("bond_length", "600"), "beyond 20 d_b"),
        (("bond_length", "2000"), "would yield"),
    ] {
        assert!(has_note(&assess(&beam(&[change])), words), "{change:?}");
        assert!(!has_note(&assess(&beam(&[])), words), "{words}");
    }
}
