//! What only shows inside the cohesive analysis: its mesh, its energy and its equilibrium.

use std::sync::LazyLock;

use proptest::prelude::*;

use super::NotchedBeam;
use super::cohesive::{Crack, State};
use super::inverse::Test;
use super::law::{FiveValues, Law};
use super::ligament::{DIVISIONS, Ligament};
use super::record::Record;
use super::stress_block::PeakSoftening;
use crate::testing::{assert_close, seeded};

const BEAM: NotchedBeam = NotchedBeam { width: 100.0, ligament: 50.0, notch: 50.0, span: 300.0 };

static USUAL: LazyLock<Ligament> = LazyLock::new(|| Ligament::new(&BEAM, DIVISIONS).unwrap());
static DOUBLED: LazyLock<Ligament> = LazyLock::new(|| Ligament::new(&BEAM, 2 * DIVISIONS).unwrap());

fn crack<'a>(ligament: &'a Ligament, law: &'a Law, scale: f64) -> Crack<'a> {
    Crack { beam: BEAM.scaled(scale), ligament, modulus: 26_990.0, law }
}

fn five_values([cohesion, width, energy, critical_width, fracture_energy]: [f64; 5]) -> Law {
    Law::FiveValues(
        FiveValues::new(PeakSoftening::of(cohesion, width, energy), critical_width, fracture_energy).unwrap(),
    )
}

fn papers_laws() -> Vec<Law> {
    let table =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../assets/specimens/jointed-beam.csv"));
    let law = |row: &str| five_values(std::array::from_fn(|at| row.split(',').nth(6 + at).unwrap().parse().unwrap()));
    let laws: Vec<_> = table.unwrap().lines().skip(1).map(law).collect();
    assert_eq!(laws.len(), 18);
    laws
}

fn any_law() -> impl Strategy<Value = Law> {
    let bilinear = (2.0..7.0, 0.03..0.2).prop_map(|(cohesion, energy)| Law::bilinear(cohesion, energy));
    let five = (2.0..7.5, 0.003..0.015, 0.25..0.65, 5.0..40.0, 0.05..0.19).prop_map(
        |(cohesion, width, head, length, tail): (f64, f64, f64, f64, f64)| {
            let unit = cohesion * width;
            five_values([cohesion, width, head * unit, (1.0 + length) * width, (head + tail * length) * unit])
        },
    );
    prop_oneof![bilinear, five]
}

fn change_on_doubling(law: &Law, scale: f64) -> f64 {
    let [usual, doubled] = [&USUAL, &DOUBLED].map(|ligament| crack(ligament, law, scale).peak().unwrap().state.load);
    (usual / doubled - 1.0).abs()
}

#[test]
fn doubling_the_nodes_moves_the_papers_peaks_by_under_two_percent() {
    for law in papers_laws() {
        assert!(change_on_doubling(&law, 1.0) < 0.02, "{law:?}");
    }
}

#[test]
fn the_papers_steep_laws_stay_resolved_in_far_larger_beams() {
    for (law, scale) in papers_laws().iter().zip([4.0, 8.0, 16.0].into_iter().cycle()) {
        assert!(change_on_doubling(law, scale) < 0.02, "{law:?}");
    }
}

#[test]
fn a_curve_from_a_finer_mesh_is_recovered() {
    let law = Law::bilinear(3.0, 0.1);
    let samples: Vec<_> = crack(&DOUBLED, &law, 1.0).curve().iter().map(|state| [state.cmod, state.load]).collect();
    let solution = Test { beam: BEAM, ligament: &USUAL, record: &Record::new(&samples).unwrap() }.solve().unwrap();
    assert_close(Law::through(&solution.points).energy(1.0), 0.1, 0.03);
    assert_close(solution.modulus, 26_990.0, 0.03);
}

#[test]
fn a_large_beam_nears_linear_fracture_mechanics() {
    // K_I = 1.5 P S/(b D²) √(π a) F, where Tada's F is 1.41 for a/D = 0.5 and S/D = 4.
    let beam = NotchedBeam { span: 400.0, ..BEAM }.scaled(40.0);
    let (ligament, law) = (Ligament::new(&beam, DIVISIONS).unwrap(), Law::through(&[[0.0, 4.0], [0.01, 0.0]]));
    let load = Crack { beam, ligament: &ligament, modulus: 30_000.0, law: &law }.peak().unwrap().state.load;
    let stress = 1.5 * load * beam.span / (beam.width * beam.depth().powi(2));
    assert_close(stress * (std::f64::consts::PI * beam.notch).sqrt() * 1.41, (30_000.0_f64 * 0.02).sqrt(), 0.05);
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn doubling_the_nodes_moves_a_bilinear_peak_by_under_one_percent(
        cohesion in 2.0..6.0, energy in 0.05..0.2, scale in 0.5..4.0
    ) {
        prop_assert!(change_on_doubling(&Law::bilinear(cohesion, energy), scale) < 0.01);
    }

    #[test]
    fn the_work_of_the_load_is_the_fracture_energy_of_the_ligament(law in any_law(), scale in 0.5..4.0) {
        let crack = crack(&USUAL, &law, scale);
        // By reciprocity the crack's share of the deflection is f·w. The elastic share does no work in all.
        let deflection = |state: &State| USUAL.load_forces.iter().zip(&state.openings).map(|(f, w)| f * w).sum::<f64>();
        let is_held = |state: &State| state.openings.last().is_some_and(|tip| *tip < law.critical_width());
        let states: Vec<_> = crack.states().take_while(is_held).collect();
        let work: f64 =
            states.array_windows().map(|[a, b]| a.load.midpoint(b.load) * (deflection(b) - deflection(a))).sum();
        assert_close(work, law.energy(f64::MAX) * crack.beam.width * crack.beam.ligament, 0.02);
    }

    #[test]
    fn every_state_is_in_equilibrium(law in any_law(), scale in 0.5..4.0) {
        let crack = crack(&USUAL, &law, scale);
        let depth = crack.beam.depth();
        for state in crack.curve() {
            let forces: Vec<_> = crack.stresses(&state).zip(&USUAL.shares).map(|(s, a)| s * a * depth * 100.0).collect();
            let moment: f64 = forces.iter().zip(&USUAL.heights).map(|(force, height)| -force * height * depth).sum();
            prop_assert!(forces.iter().sum::<f64>().abs() < 1e-4 * state.load);
            assert_close(moment, crack.beam.moment(state.load), 1e-4);
        }
    }

    #[test]
    fn a_five_value_curve_has_its_two_areas(law in any_law()) {
        let Law::FiveValues(values) = &law else { return Ok(()) };
        let area = |to: f64| (0..20_000).map(|at| law.stress((f64::from(at) + 0.5) * to / 2e4) * to / 2e4).sum::<f64>();
        assert_close(area(values.peak_width), values.peak_energy, 1e-4);
        assert_close(area(values.critical_width), values.fracture_energy, 1e-3);
        for width in [values.peak_width / 3.0, values.critical_width / 2.0] {
            assert_close(law.energy(width), area(width), 1e-3);
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn stopping_early_misses_no_higher_peak(law in any_law(), doublings in -2.0..3.0) {
        let crack = crack(&USUAL, &law, f64::exp2(doublings));
        let highest = crack.curve().iter().map(|state| state.load).fold(0.0, f64::max);
        prop_assert_eq!(crack.peak().unwrap().state.load, highest);
    }
}
