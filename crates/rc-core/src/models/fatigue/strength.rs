//! The fatigue strength and life of SD35 bars in a beam (sections 5.3 and 6.3).

use std::ops::RangeInclusive;

use crate::units::KGF_PER_CM2;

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

/// The greatest σ_max that survives a million cycles at β = σ_min/σ_max (Eq. 5.5, with the signs of Table 6.1).
pub(crate) fn million_cycle_strength(ratio: f64) -> f64 {
    (3000.0 + 1200.0 * ratio.abs().sqrt().copysign(ratio)) * KGF_PER_CM2
}

/// The share of Eq. 5.5 that is left after more than a million cycles: 0.9 from two million on (section 6.3).
pub(crate) fn reduction(cycles: f64) -> f64 {
    0.9_f64.powf((cycles / MILLION).log2()).clamp(0.9, 1.0)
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

/// 1/N, the share of a bar's life that one cycle of this range uses. No cycle uses more than all of it.
pub(crate) fn damage_per_cycle(range: f64) -> f64 {
    if range < KNEE {
        (range / KNEE).powf(EXTENSION_SLOPE) / MILLION
    } else {
        (10_f64.powf((range / KGF_PER_CM2 - 7400.0) / 2540.0) / 1e4).min(1.0)
    }
}

/// N, the cycles of this range that break a bar; `None` if they never do.
pub(crate) fn life(range: f64) -> Option<f64> {
    Some(damage_per_cycle(range)).filter(|damage| damage.is_normal()).map(f64::recip)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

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
        assert_eq!([1e5, 1e6, 2e6, 1e8].map(reduction), [1.0, 1.0, 0.9, 0.9]);
    }
}
