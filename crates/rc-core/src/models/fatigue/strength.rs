//! The fatigue strength and life of SD35 bars in a beam (sections 5.3 and 6.3).

use std::ops::RangeInclusive;

use crate::assessment::Standing::{Inferred, Ours, Printed};
use crate::assessment::{Standing, Term, Working, part, step};
use crate::models::sources::{ueda, ueda_section};
use crate::units::KGF_PER_CM2;
use crate::{Text, text};

/// Where the tests stopped, and the count for which Eq. 5.5 holds.
pub(crate) const MILLION: f64 = 1e6;

/// The most cycles for which the paper has a procedure.
pub(crate) const MOST_DESIGN_CYCLES: f64 = 2e6;

/// The lives to which Eq. 5.3 was fitted.
pub(crate) const TESTED_LIVES: RangeInclusive<f64> = 5e4..=MILLION;

/// The static stress, over σ_y, up to which the curves hold.
pub(crate) const TESTED_SHARE_OF_YIELD: f64 = 0.9;

/// The range that Eq. 5.3 gives at a million cycles.
pub(crate) const KNEE: f64 = 2320.0 * KGF_PER_CM2;

/// Below the knee, the slope at which twice the cycles cost 10 % of the range.
const EXTENSION_SLOPE: f64 = 6.579;

/// The greatest σ_max that survives a million cycles at β = σ_min/σ_max. The signs are those of Table 6.1.
#[inline]
pub(crate) fn million_cycle_strength(w: &mut Working, β: Term) -> Term {
    step!(w, σ_fat: Stress = kgf(3000 + sign(β)*1200*sqrt(abs(β))), text!("Fatigue strength at a million cycles"), ueda("5.5"))
}

/// The share of Eq. 5.5 that is left after N cycles, a million or more: 0.9 from two million on.
pub(crate) fn reduction(w: &mut Working, N: Term) -> Term {
    step!(w, k_N: Number = max(0.9, 0.9^(ln(N/1e6)/ln(2))), text!("Reduction for more than a million cycles"),
        ueda_section("6.3"), if [MILLION, MOST_DESIGN_CYCLES].contains(&N) { Printed } else { Ours })
}

/// The values of β among the tests behind Eq. 5.5.
pub(crate) const TESTED_STRESS_RATIOS: RangeInclusive<f64> = -0.8..=0.5;

/// The stress range that breaks a bar in `cycles` (Eq. 5.3, with N in units of 10⁴).
///
/// That line reaches zero at 8e6 cycles, so past a million it is continued by a power law.
pub(crate) fn range_at(cycles: f64) -> f64 {
    if cycles <= MILLION {
        (7400.0 - 2540.0 * (cycles / 1e4).log10()) * KGF_PER_CM2
    } else {
        KNEE * (MILLION / cycles).powf(1.0 / EXTENSION_SLOPE)
    }
}

fn source(range: f64) -> Text {
    if range < KNEE {
        text!("Eq. 5.3 of Ueda and Kojima, continued at the slope of their 10 % rule")
    } else {
        text!("Ueda and Kojima, Eq. 5.3, with N in units of 1e4")
    }
}

fn standing(range: f64) -> Standing {
    if range < KNEE { Ours } else { Inferred }
}

/// n/N of N_d cycles at γ_f times the range Δσ. No cycle uses more than all of a bar's life.
#[inline(always)]
pub(crate) fn damage(w: &mut Working, N_d: Term, γ_f: Term, Δσ: Term) -> Term {
    let (range, label) = (part!(w, Stress = γ_f * Δσ), || text!("Fatigue damage"));
    if range < KNEE {
        step!(w, D_f: Number = kgf(N_d/1e6*(range/2320)^EXTENSION_SLOPE), label(), source(*range), standing(*range))
    } else {
        step!(w, D_f: Number = kgf(N_d/max(1, 1e4*10^((7400 - range)/2540))), label(), source(*range), standing(*range))
    }
}

/// N, the cycles of the range Δσ that break a bar; `None` if they never do.
pub(crate) fn life(w: &mut Working, Δσ: Term) -> Option<Term> {
    let label = text!("Cycles to failure");
    // Below this the life is beyond any number.
    (Δσ > 1e-40).then(|| match Δσ < KNEE {
        true => step!(w, N_f: Number = kgf(1e6*(2320/Δσ)^EXTENSION_SLOPE), label, source(*Δσ), standing(*Δσ)),
        false => step!(w, N_f: Number = kgf(max(1, 1e4*10^((7400 - Δσ)/2540))), label, source(*Δσ), standing(*Δσ)),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;
    use crate::units::Dimension::{Number, Stress};

    fn life(range: f64) -> Option<f64> {
        super::life(&mut Working::silent(), Term::of(Stress, range)).map(|life| *life)
    }

    fn reduction(cycles: f64) -> f64 {
        *super::reduction(&mut Working::silent(), Term::of(Number, cycles))
    }

    #[test]
    fn life_is_the_inverse_of_the_curve_on_both_sides_of_the_knee() {
        for cycles in [10.0, 5e4, 999_999.0, 1e6, 1_000_001.0, 2e6, 1e9] {
            assert_close(life(range_at(cycles)).unwrap(), cycles, 1e-9);
        }
        assert_eq!((life(0.0), life(1e9)), (None, Some(1.0)));
    }

    #[test]
    fn two_million_cycles_cost_a_tenth() {
        assert_close(range_at(2e6), 0.9 * range_at(1e6), 1e-5);
        assert_eq!([1e6, 2e6, 1e8].map(reduction), [1.0, 0.9, 0.9]);
    }
}
