//! Concrete: its usual properties, and its stress–strain laws with their integrals.

use crate::units::KGF_PER_CM2;

/// The strain at which plain concrete reaches its strength.
pub(crate) const PEAK_STRAIN: f64 = 0.002;

/// The share of its strength that crushed concrete keeps.
const RESIDUAL: f64 = 0.2;

/// f_t = 1.8 √σ_B in kgf/cm² (Maeda, under Eq. 5-29).
pub(crate) fn tensile_strength(strength: f64) -> f64 {
    1.8 * (strength * KGF_PER_CM2).sqrt()
}

/// AIJ's modulus, for a unit weight of 23 kN/m³.
pub(crate) fn modulus(strength: f64) -> f64 {
    33_500.0 * (strength / 60.0).cbrt() * (23.0_f64 / 24.0).powi(2)
}

/// What hoops do for the concrete inside them.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Confinement {
    /// ρ_s, the hoops' volume over the core's.
    pub volume_ratio: f64,
    pub hoop_yield: f64,
    /// b_c/s.
    pub width_over_spacing: f64,
}

/// Compression, positive: a parabola to the peak, a straight fall, then a constant. It carries no tension.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StressStrain {
    pieces: [Piece; 3],
}

/// From `start` on, σ = c₀ + c₁ ε + c₂ ε².
#[derive(Clone, Copy, Debug, Default)]
struct Piece {
    start: f64,
    coefficients: [f64; 3],
    /// The constants that make the two integrals continuous.
    offsets: [f64; 2],
}

/// The law at one strain.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Integrals {
    pub stress: f64,
    pub tangent: f64,
    /// ∫ σ dε from zero.
    pub area: f64,
    /// ∫ σ ε dε from zero.
    pub moment: f64,
}

impl Piece {
    #[inline]
    fn at(&self, strain: f64) -> Integrals {
        const THIRD: f64 = 1.0 / 3.0;
        let [c0, c1, c2] = self.coefficients;
        let square = strain * strain;
        Integrals {
            stress: c0 + c1 * strain + c2 * square,
            tangent: c1 + 2.0 * c2 * strain,
            area: self.offsets[0] + strain * (c0 + 0.5 * c1 * strain + THIRD * c2 * square),
            moment: self.offsets[1] + square * (0.5 * c0 + THIRD * c1 * strain + 0.25 * c2 * square),
        }
    }

    fn followed_by(&self, start: f64, coefficients: [f64; 3]) -> Self {
        let next = Self { start, coefficients, offsets: [0.0; 2] };
        let (before, after) = (self.at(start), next.at(start));
        Self { offsets: [before.area - after.area, before.moment - after.moment], ..next }
    }
}

impl StressStrain {
    /// A parabola to σ_B at 0.002, then flat.
    pub fn parabola_plateau(strength: f64) -> Self {
        let rise = Self::parabola(strength, PEAK_STRAIN);
        let flat = rise.followed_by(PEAK_STRAIN, [strength, 0.0, 0.0]);
        Self { pieces: [rise, flat, flat] }
    }

    /// The modified Kent–Park law.
    pub fn kent_park(strength: f64, hoops: Confinement) -> Self {
        let gain = 1.0 + hoops.volume_ratio * hoops.hoop_yield / strength;
        let (peak, peak_strain) = (gain * strength, gain * PEAK_STRAIN);
        // The fit has a pole at 6.9 MPa; weaker concrete stays on its ductile side.
        let plain_half = ((3.0 + 0.29 * strength) / (145.0 * strength - 1000.0).max(1.0)).max(0.0021);
        let half_strain = plain_half + 0.75 * hoops.volume_ratio * hoops.width_over_spacing.sqrt();
        let fall_rate = 0.5 / (half_strain - peak_strain).max(1e-4);
        let rise = Self::parabola(peak, peak_strain);
        let fall = rise.followed_by(peak_strain, [peak * (1.0 + fall_rate * peak_strain), -peak * fall_rate, 0.0]);
        let rest = fall.followed_by(peak_strain + (1.0 - RESIDUAL) / fall_rate, [RESIDUAL * peak, 0.0, 0.0]);
        Self { pieces: [rise, fall, rest] }
    }

    fn parabola(peak: f64, peak_strain: f64) -> Piece {
        Piece { coefficients: [0.0, 2.0 * peak / peak_strain, -peak / peak_strain.powi(2)], ..Piece::default() }
    }

    #[inline]
    pub fn at(&self, strain: f64) -> Integrals {
        let [rise, fall, rest] = &self.pieces;
        if strain <= 0.0 {
            Integrals::default()
        } else if strain <= fall.start {
            rise.at(strain)
        } else if strain <= rest.start {
            fall.at(strain)
        } else {
            rest.at(strain)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn kent_park_passes_through_its_defining_points() {
        let hoops = Confinement { volume_ratio: 0.01, hoop_yield: 300.0, width_over_spacing: 4.0 };
        let law = StressStrain::kent_park(30.0, hoops);
        assert_close(law.at(0.0022).stress, 33.0, 1e-12);
        assert_close(law.at(11.7 / 3350.0 + 0.015).stress, 16.5, 1e-12);
        assert_close(law.at(0.1).stress, 6.6, 1e-12);
    }
}
