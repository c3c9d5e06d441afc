use proptest::prelude::*;

use super::*;
use crate::Verdict;
use crate::testing::{self, assert_close, seeded};

fn holds(member: &Member) -> bool {
    matches!(Verdict::of(&member.assess(&Request::default())), Verdict::Pass | Verdict::Caution)
}

#[test]
fn a_sweep_point_equals_a_single_evaluation() {
    let request = Request::default();
    for &kind in Kind::ALL {
        let member = Member::example(kind);
        for variable in kind.variables().iter().filter(|variable| variable.key == variable.input) {
            let x = stations(variable, variable.scale.usual.clone(), 4)[1];
            let typed = crate::input::spelling::exact(x, variable.scale.dimension);
            let single = member.clone().with(&[(variable.input, &typed)]).unwrap().assess(&request);
            assert_eq!(assess_at(&member, &[(variable, x)], &request), single, "{kind} {}", variable.key);
        }
    }
}

#[test]
fn the_stirrup_ratio_is_met_whatever_is_varied_with_it() {
    let [ratio, width, spacing] =
        ["stirrup_ratio", "width", "stirrup_spacing"].map(|key| Kind::Beam.variable(key).unwrap());
    let beam = Member::example(Kind::Beam).with(&[("stirrups", "2-RB7.4@100")]).unwrap();
    assert_close(spacing.get(&varied(&beam, &[(ratio, 0.008), (width, 200.0)]).unwrap()).unwrap(), 50.0, 1e-12);
    assert!(varied(&beam, &[(ratio, 0.008), (spacing, 200.0)]).is_err());
}

#[test]
fn influence_follows_the_exponent_of_the_formula() {
    let kind = Kind::CorrodedBeam;
    let (member, measure) = (Member::example(kind), Measure::Result("diagonal_tension_capacity"));
    let base = measure.of(&member.assess(&Request::default()).unwrap()).unwrap();
    let found = influence(&member, kind.variable("concrete_strength").unwrap(), measure, &Request::default()).unwrap();
    for (response, factor) in found.responses.into_iter().zip([0.9_f64, 1.1]) {
        assert_close(response.unwrap(), base * factor.cbrt(), 1e-12);
    }
}

#[test]
fn closer_stirrups_stop_at_the_first_spacing_that_passes() {
    let spaced = |spacing: f64| Member::example(Kind::Beam).with(&[("stirrups", &format!("2-D10@{spacing}"))]).unwrap();
    let found = offers(&spaced(290.0), &Request::default(), &|| false);
    let closer = found.iter().find(|offer| offer.title == text!("Closer stirrups")).unwrap();
    let spacing = Kind::Beam.variable("stirrup_spacing").unwrap().get(&closer.member).unwrap();
    assert_eq!(spacing % 25.0, 0.0);
    assert!(holds(&spaced(spacing)) && !holds(&spaced(spacing + 25.0)));
}

#[test]
fn steel_is_the_bars_and_the_stirrups() {
    let section =
        [("width", "400"), ("depth", "700"), ("cover", "50"), ("top_bars", "4-D25"), ("bottom_bars", "2-D19")];
    let beam = Member::new(Kind::Beam)
        .with(&section)
        .unwrap()
        .with(&[("side_bars", "1-D13"), ("stirrups", "2-D10@200")])
        .unwrap();
    // Five hoops of 300 × 600 mm in a metre.
    let volume = (4.0 * 506.7 + 2.0 * 286.5 + 2.0 * 126.7) * 1000.0 + 5.0 * 1800.0 * 71.33;
    assert_close(steel_per_metre(&beam), volume * 7850e-9, 1e-12);
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_offer_passes_and_the_step_before_it_does_not(
        member in prop::sample::select(Kind::ALL)
            .prop_flat_map(|kind| testing::varied(kind, 3, false))
            .prop_filter("must fail", |member| Verdict::of(&member.assess(&Request::default())) == Verdict::Fail)
    ) {
        for offer in offers(&member, &Request::default(), &|| false) {
            prop_assert!(holds(&offer.member), "{}", offer.title);
            prop_assert!(!holds(offer.step_before.as_ref().unwrap_or(&member)), "{}", offer.title);
        }
    }
}
