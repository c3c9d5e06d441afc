//! Stirrups and cracks under repeated load (sections 5.1, 5.4 and 6.7).

use crate::Stirrups;
use crate::units::KGF_PER_CM2;

/// The stirrup stress above which some beams failed in shear (Fig. 5.3).
pub(crate) const SHEAR_FATIGUE_POSSIBLE: f64 = 1500.0 * KGF_PER_CM2;

/// The stirrup stress from which they are expected to.
pub(crate) const SHEAR_FATIGUE_EXPECTED: f64 = 2000.0 * KGF_PER_CM2;

/// The stress at which the doubled stirrups of series II carry the shear at flexural failure (section 3.1).
pub(crate) const DOUBLED_STIRRUP_STRESS: f64 = 1800.0 * KGF_PER_CM2;

/// The stress in stirrups that carry all of the shear.
pub(crate) fn stirrup_stress(shear: f64, stirrups: Stirrups, effective_depth: f64) -> f64 {
    shear * stirrups.spacing / (stirrups.legs.area() * 7.0 / 8.0 * effective_depth)
}

/// The bars of one face, as JSCE's crack width formula sees them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CrackControl {
    /// Clear, to the bar.
    pub cover: f64,
    pub pitch: f64,
    pub diameter: f64,
    pub layers: f64,
}

impl CrackControl {
    /// The width of a flexural crack at this bar strain, with 150e-6 for shrinkage and creep.
    pub fn width(self, bar_strain: f64, concrete_strength: f64) -> f64 {
        let concrete = 15.0 / (concrete_strength + 20.0) + 0.7;
        let layers = 5.0 * (self.layers + 2.0) / (7.0 * self.layers + 8.0);
        1.1 * concrete * layers * (4.0 * self.cover + 0.7 * (self.pitch - self.diameter)) * (bar_strain + 150e-6)
    }
}
