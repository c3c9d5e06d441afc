//! The stress-block model of the ligament at peak load (Satoh et al., section 4.1). It is good for ratios only.

/// The crack's opening angle, 2 tan θ, in the reference (Eq. 11).
const REFERENCE_ANGLE: f64 = 560e-6;

/// What the model needs of a softening curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PeakSoftening {
    /// f_t.
    pub cohesion: f64,
    /// W_px, the crack's width at peak load.
    pub width: f64,
    /// G_Fpx, the energy spent by then.
    pub energy: f64,
}

impl PeakSoftening {
    /// γ: the area under the curve over that of a triangle.
    pub fn fullness(&self) -> f64 {
        self.energy / (self.cohesion * self.width / 2.0)
    }
}

/// The stresses over the ligament: a crack, then elastic tension, then compression.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StressBlock {
    pub softening: PeakSoftening,
    /// β.
    pub cohesion_ratio: f64,
    /// x.
    pub crack: f64,
    /// e, the paper's h_α.
    pub tension: f64,
    /// z.
    pub compression: f64,
}

/// The height of the crack at peak load (Eq. 12).
pub(crate) fn crack_height(peak_width: f64, cohesion_ratio: f64) -> f64 {
    peak_width / (REFERENCE_ANGLE * cohesion_ratio)
}

impl StressBlock {
    /// Eqs. 3, 4 and 12; `None` if the crack would cross the whole ligament.
    pub fn new(softening: PeakSoftening, reference_cohesion: f64, ligament: f64) -> Option<Self> {
        let cohesion_ratio = softening.cohesion / reference_cohesion;
        let crack = crack_height(softening.width, cohesion_ratio);
        let intact = ligament - crack;
        let tension = intact.powi(2) / (2.0 * intact + crack * softening.fullness());
        (intact > 0.0).then_some(Self { softening, cohesion_ratio, crack, tension, compression: intact - tension })
    }

    /// The moment per unit width (Eqs. 5 and 9).
    pub fn moment(&self, arm_factor: f64) -> f64 {
        let (x, e, z) = (self.crack, self.tension, self.compression);
        let cracked = x * self.softening.fullness();
        self.softening.cohesion / 6.0
            * (2.0 * e * e + e * (2.0 * z + 3.0 * cracked) + cracked * (2.0 * z + arm_factor * x))
    }

    /// The stress at the top fibre (Eq. 2).
    pub fn top_stress(&self) -> f64 {
        -self.softening.cohesion * self.compression / self.tension
    }

    /// M/M_ref, which is also the ratio of the flexural strengths.
    pub fn strength_ratio(&self, reference: &Self, arm_factor: f64) -> f64 {
        self.moment(arm_factor) / reference.moment(arm_factor)
    }

    /// α (Eq. 13).
    pub fn crack_ratio(&self, reference: &Self) -> f64 {
        self.crack / reference.crack
    }

    /// Eq. 14, divided by the reference's γ, which the paper takes as 1.
    pub fn energy_ratio(&self, reference: &Self) -> f64 {
        self.crack_ratio(reference) * self.cohesion_ratio.powi(2) * self.softening.fullness()
            / reference.softening.fullness()
    }
}
