//! The load that Eq. 5.5 is checked for: the worst that is reached or passed a million times.

use super::analysis::Wear;
use super::faces::{BarCycle, strength_at};
use super::loading::Loading;
use crate::assessment::{Term, Working};
use crate::models::fatigue::strength::{self, MILLION, MOST_DESIGN_CYCLES};

#[derive(Clone, Copy)]
pub(super) struct Enduring {
    pub cycle: BarCycle,
    /// How many cycles are this severe or more so. It does not matter how they are split among the inputs.
    pub count: f64,
}

/// σ_max over Eq. 5.5.
fn severity(cycle: &BarCycle) -> f64 {
    cycle.max / strength_at(cycle.ratio())
}

pub(super) fn reduction(count: f64) -> f64 {
    *strength::reduction(&mut Working::silent(), Term::ONE.valued(count))
}

impl Enduring {
    pub fn of(wear: &Wear, loading: &Loading) -> Option<Self> {
        if wear.damage.cycles < MILLION {
            return None;
        }
        let cycles = || loading.all().filter_map(|load| wear.face.feel(load));
        let mut ranked: Vec<[f64; 2]> = cycles().map(|cycle| [severity(&cycle), cycle.load.count]).collect();
        ranked.sort_unstable_by(|a, b| b[0].total_cmp(&a[0]));
        let (mut count, mut worst) = (0.0, None::<[f64; 2]>);
        for equals in ranked.chunk_by(|a, b| a[0] == b[0]) {
            count += equals.iter().map(|[_, count]| count).sum::<f64>();
            let level = equals[0][0];
            if count >= MILLION && worst.is_none_or(|[other, its]| level / reduction(count) > other / reduction(its)) {
                worst = Some([level, count]);
            }
            // The strength falls no further, and the cycles that follow are milder.
            if count >= MOST_DESIGN_CYCLES {
                break;
            }
        }
        let [level, count] = worst?;
        Some(Self { cycle: cycles().find(|cycle| severity(cycle) == level)?, count })
    }

    pub fn worse(self, other: Self) -> Self {
        let usage = |enduring: &Self| enduring.cycle.max / enduring.strength();
        if usage(&other) > usage(&self) { other } else { self }
    }

    /// Eq. 5.5 at the cycle's β, reduced for the count.
    pub fn strength(&self) -> f64 {
        reduction(self.count) * strength_at(self.cycle.ratio())
    }
}
