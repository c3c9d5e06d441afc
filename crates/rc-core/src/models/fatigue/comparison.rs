//! Other fatigue limits, which are drawn beside the paper's and never checked.

use crate::units::KGF_PER_CM2;

/// SD35 as section 6.4 takes it: σ_N under full reversal, σ_B and σ_sy.
const REVERSED_STRENGTH: f64 = 1800.0 * KGF_PER_CM2;
const TENSILE_STRENGTH: f64 = 5000.0 * KGF_PER_CM2;
const YIELD_STRENGTH: f64 = 3500.0 * KGF_PER_CM2;

/// The stress range that ACI and FIP (both 1977) allow in straight bars (Table 2.1).
pub(crate) const ACI_FIP_RANGE: f64 = 140.0;

/// The stress that JSCE allowed in SD35 under fatigue (Table 2.1).
pub(crate) const JSCE_ALLOWABLE_STRESS: f64 = 1800.0 * KGF_PER_CM2;

/// σ_max at β by the modified Goodman law (Eq. 6.4).
pub(crate) fn goodman(ratio: f64) -> f64 {
    2.0 * TENSILE_STRENGTH * REVERSED_STRENGTH / (REVERSED_STRENGTH * (1.0 + ratio) + TENSILE_STRENGTH * (1.0 - ratio))
}

/// σ_max at β by Gerber's law (Eq. 6.5, rationalised: as printed it is 0/0 at β = −1).
pub(crate) fn gerber(ratio: f64) -> f64 {
    let mean = 2.0 * (1.0 + ratio) * REVERSED_STRENGTH / YIELD_STRENGTH;
    4.0 * REVERSED_STRENGTH / (1.0 - ratio + (1.0 - ratio).hypot(mean))
}

/// The range at `cycles` on JSCE's later curve. Compression earns no credit.
pub(crate) fn jsce_range(cycles: f64, diameter: f64, least_stress: f64) -> f64 {
    let mean_stress_factor = (1.0 - least_stress / TENSILE_STRENGTH).clamp(0.0, 1.0);
    10_f64.powf(3.09 - 0.003 * diameter) * cycles.powf(-0.12) * mean_stress_factor
}

/// The range at `cycles` on the curve of EN 1992-1-1 for straight bars.
pub(crate) fn en_range(cycles: f64) -> f64 {
    let slope = if cycles < 1e6 { 5.0 } else { 9.0 };
    162.5 * (1e6 / cycles).powf(1.0 / slope)
}
