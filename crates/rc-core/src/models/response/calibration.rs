//! Fits the constants to the public columns, and scores each test programme with constants fitted without it.

use super::FITTED;
use super::estimate::Fit;
use super::public::{Specimen, specimens, summarise};

/// Round numbers, so that no fold starts from a fit that has seen its programme.
const START: Fit = Fit { strength: 1.0, shear_drift: 2.0, steel: 0.1, limit: 1.5, fullness: [1.0, 0.5], decay: 0.05 };

fn constants(fit: &mut Fit) -> [&mut f64; 7] {
    let Fit { strength, shear_drift, steel, limit, fullness: [a, b], decay } = fit;
    [strength, shear_drift, steel, limit, a, b, decay]
}

/// Each error is over its usual size. A test that merely stopped counts only against a limit that it passed.
fn cost(specimens: &[&Specimen], fit: &Fit) -> f64 {
    let of = |specimen: &&Specimen| {
        let score = specimen.score(fit);
        let limit = if specimen.lost_a_fifth { score.limit.ln().abs() } else { score.limit.ln().max(0.0) };
        let ratios = ((score.peak - 1.0) / 0.1).powi(2) + ((score.stiffness - 1.0) / 0.3).powi(2);
        score.loop_error / 0.13 + 0.15 * (limit / 0.4 + ratios)
    };
    specimens.iter().map(of).sum()
}

/// A search along each constant in turn.
fn fitted(specimens: &[&Specimen]) -> Fit {
    let (mut best, mut least) = (START, cost(specimens, &START));
    let mut steps = constants(&mut best).map(|constant| 0.2 * *constant);
    for _ in 0..12 {
        for (at, step) in steps.iter_mut().enumerate() {
            let moved = |step: f64| {
                let mut fit = best;
                *constants(&mut fit)[at] += step;
                Some((fit, cost(specimens, &fit), 1.3 * step)).filter(|moved| moved.1 < least)
            };
            (best, least, *step) = moved(*step).or_else(|| moved(-*step)).unwrap_or((best, least, *step / 2.0));
        }
    }
    best
}

#[test]
#[ignore = "takes a minute"]
fn cross_validated_by_programme() {
    let Some(all) = specimens() else { return };
    println!("Shipped: {FITTED:.3?}\nFitted to all: {:.3?}", fitted(&Vec::from_iter(&all)));
    let mut fits = std::collections::BTreeMap::new();
    let score = |specimen: &Specimen| {
        let others = || Vec::from_iter(all.iter().filter(|other| other.programme != specimen.programme));
        specimen.score(fits.entry(specimen.programme.clone()).or_insert_with(|| fitted(&others())))
    };
    let scores: Vec<_> = all.iter().map(score).collect();
    let [error, ..] = summarise(&format!("Leaving out each of {} programmes", fits.len()), &all, &scores);
    assert!(error[0] < 0.156 && error[1] < 0.39, "a fibre hinge in OpenSees does better");
}
