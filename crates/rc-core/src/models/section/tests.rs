//! Invariants of the section analysis, against a plain sum over thin layers.

use proptest::prelude::*;

use super::*;
use crate::assessment::plot::evenly;
use crate::materials::concrete::{Confinement, StressStrain};
use crate::testing::{section, seeded};
use crate::{Bars, Stirrups};

/// The axial force and the moment about mid-depth.
fn by_layers(section: &Section, top_strain: f64, curvature: f64) -> [f64; 2] {
    const LAYERS: u32 = 2000;
    let (width, depth, cover, strength) = (*section.width, *section.depth, *section.cover, *section.concrete_strength);
    let [core_width, core_depth] = [width - 2.0 * cover, depth - 2.0 * cover];
    let law = |hoops| match section.concrete_law {
        ConcreteLaw::KentPark => StressStrain::kent_park(strength, hoops),
        ConcreteLaw::ParabolaPlateau => StressStrain::parabola_plateau(strength),
    };
    let plain = law(Confinement::default());
    let core = law(section.stirrups.map_or_else(Confinement::default, |stirrups| Confinement {
        volume_ratio: stirrups.legs.area() / stirrups.spacing * (1.0 / core_width + 1.0 / core_depth),
        hoop_yield: *section.web.yield_strength,
        width_over_spacing: core_width / stirrups.spacing,
    }));
    let strain = |y: f64| top_strain - curvature * y;
    let mut forces: Vec<_> = section
        .steel()
        .map(|(y, area)| (y, area * (section.steel_modulus * strain(y)).clamp(-section.bar_yield, *section.bar_yield)))
        .collect();
    for (from, height, inner) in [(0.0, cover, 0.0), (cover, core_depth, core_width), (depth - cover, cover, 0.0)] {
        let step = height / f64::from(LAYERS);
        for y in (0..LAYERS).map(|at| from + step * (f64::from(at) + 0.5)) {
            forces.push((y, step * (inner * core.at(strain(y)).stress + (width - inner) * plain.at(strain(y)).stress)));
        }
    }
    forces.iter().fold([0.0; 2], |[force, moment], (y, part)| [force + part, moment + part * (depth / 2.0 - y)])
}

prop_compose! {
    fn loaded_section()(
        (width, depth, cover) in (300.0..800.0, 400.0..1000.0, 0.0..60.0),
        (top, bottom, second, side) in (2..7_u32, 2..7_u32, 0..4_u32, 0..3_u32),
        spacing in prop::option::weighted(0.8, 40.0..300.0),
        (concrete_strength, bar_yield, is_plateau) in (15.0..120.0, 235.0..1000.0, prop::bool::weighted(0.2)),
        load in prop_oneof![1 => Just(0.0), 1 => -0.99..0.0, 4 => 0.0..0.99_f64],
    ) -> (Section, f64) {
        let bars = |count: u32| format!("{count}-D22").parse::<Bars>().ok().filter(|_| count > 0);
        let stirrups = spacing.map(|spacing| Stirrups { legs: "3-D10".parse().unwrap(), spacing });
        let faces = [(top, 0), (bottom, second)].map(|(count, second)| (bars(count).unwrap(), bars(second)));
        let mut section = section([width, depth, cover], [concrete_strength, bar_yield, 400.0], stirrups, faces);
        section.outline.side_bars = bars(side);
        section.outline.concrete_law = if is_plateau { ConcreteLaw::ParabolaPlateau } else { ConcreteLaw::KentPark };
        let [tension, compression] = axial_limits(&section);
        (section, if load < 0.0 { -load * tension } else { load * compression })
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_point_is_in_equilibrium_with_its_moment_about_mid_depth((section, axial_force) in loaded_section()) {
        let bending = Bending::new(&section, axial_force);
        let strength = Strength::of(&bending).unwrap();
        let scale = 1e-5 * axial_limits(&section)[1];
        for state in bending.path(strength.start, strength.end.top_strain, 12).chain([strength.peak, strength.end]) {
            let [force, moment] = by_layers(&section, state.top_strain, state.curvature);
            prop_assert!((force - axial_force).abs() < scale, "{force} at {state:?}");
            prop_assert!((moment - state.moment).abs() < scale * *section.depth, "{moment} at {state:?}");
        }
    }

    #[test]
    fn a_curve_stops_short_of_its_limit_strain_only_where_nothing_balances((section, axial_force) in loaded_section()) {
        let bending = Bending::new(&section, axial_force);
        let Strength { end, collapses, .. } = Strength::of(&bending).unwrap();
        if collapses {
            let nearby = evenly(0.8 * end.curvature..=1.2 * end.curvature, 30);
            let most = nearby.map(|curvature| by_layers(&section, 1.01 * end.top_strain, curvature)[0]).fold(0.0, f64::max);
            prop_assert!(most < axial_force, "{most} after {end:?}");
        } else {
            let bar_stress = (end.curvature * *section.bottom.effective_depth - end.top_strain) * 205_000.0;
            prop_assert!(end.top_strain == 0.01 || (end.top_strain >= 0.004 && bar_stress > 0.999_999 * *section.bar_yield));
        }
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_strength_is_the_curves_maximum_whatever_the_step((section, axial_force) in loaded_section()) {
        let bending = Bending::new(&section, axial_force);
        let [usual, fine] = [Strength::of(&bending), Strength::scanned(&bending, 311)].map(Option::unwrap);
        let scale = 1e-7 * axial_limits(&section)[1] * *section.depth;
        prop_assert!((usual.peak.moment - fine.peak.moment).abs() < scale, "{usual:?} against {fine:?}");
        for state in bending.path(usual.start, usual.end.top_strain, 200) {
            prop_assert!(state.moment < usual.peak.moment + scale, "{state:?} is over {usual:?}");
        }
    }
}
