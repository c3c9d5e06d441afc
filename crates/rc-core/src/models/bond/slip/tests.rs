//! The exact solution against the thesis's own stepping.

use proptest::prelude::*;

use super::*;
use crate::Stirrups;
use crate::assessment::Working;
use crate::testing::{section, seeded};

prop_compose! {
    /// A few bars in weak concrete with a high f_t reach τ_co ≥ τ_rib.
    fn bonded_bar()(
        law in prop::sample::select(&[SlipLaw::LimitCrack, SlipLaw::StirrupPlateau, SlipLaw::Brittle]),
        spacing in prop::option::weighted(0.8, 30.0..300.0),
        (count, concrete_strength, tensile_strength, length) in (2..7_u32, 5.0..60.0, 1.0..6.0, 50.0..1500.0),
    ) -> BondedBar {
        let stirrups = spacing.map(|spacing| Stirrups { legs: "2-D10".parse().unwrap(), spacing });
        let faces = [(format!("{count}-D19").parse().unwrap(), None); 2];
        let section = section([300.0, 500.0, 40.0], [concrete_strength, 345.0, 295.0], stirrups, faces);
        let f_t = section.concrete_strength.valued(tensile_strength);
        let splitting = Splitting::new(&mut Working::silent(), &section, section.bottom.outer, f_t, false);
        BondedBar::new(&section, &splitting, law, length)
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn it_is_the_limit_of_equations_5_10_to_5_13(bar in bonded_bar(), pick in 0..20_usize) {
        const STEPS: u32 = 20_000;
        let free_slip = bar.free_slips(20).nth(pick).unwrap();
        let (step, mut slip, mut strain) = (bar.length / f64::from(STEPS), free_slip, 0.0);
        for _ in 0..STEPS {
            let gain = bar.compliance * bar.bond_stress(slip + strain * step / 2.0) * step;
            slip += (strain + gain / 2.0) * step;
            strain += gain;
        }
        let exact = bar.station(free_slip, bar.length);
        prop_assert!((exact.slip - slip).abs() <= 1e-4 * slip, "{exact:?} against {slip}");
        prop_assert!((exact.bar_stress - strain * 205_000.0).abs() <= 1e-4 * exact.bar_stress + 1e-9);
    }

    #[test]
    fn the_peak_does_not_depend_on_the_grid(bar in bonded_bar()) {
        let brute = bar.free_slips(3000).map(|slip| bar.mean_bond(slip)).fold(0.0, f64::max);
        prop_assert!((-1e-6..1e-3).contains(&(bar.peak()[1] / brute - 1.0)), "{:?} against {brute}", bar.peak());
    }

    #[test]
    fn a_bar_at_rest_carries_nothing(bar in bonded_bar()) {
        prop_assert_eq!(bar.mean_bond(0.0), 0.0);
    }
}
