//! Bond splitting strength of one layer of bars (Maeda, Eq. 5-29).

use std::f64::consts::SQRT_2;

use crate::models::section::{Layer, Section};
use crate::units::KGF_PER_CM2;

/// α of a bar that a stirrup's corner or a tie holds.
pub(crate) const HELD: f64 = 0.358;
/// α of a bar that none holds.
pub(crate) const UNHELD: f64 = 0.194;

/// The terms of Eq. 5-29.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Splitting {
    pub layer: Layer,
    /// b_si, the concrete across a crack through the whole layer.
    pub side_index: f64,
    /// b_ci, that across a crack which cuts off a corner.
    pub corner_index: f64,
    /// τ_co.
    pub concrete_share: f64,
    /// k'.
    pub confinement: f64,
    /// α, averaged over the layer.
    pub effectiveness: f64,
    /// λ.
    pub casting_factor: f64,
    pub concrete_strength: f64,
}

impl Splitting {
    pub fn new(section: &Section, layer: Layer, tensile_strength: f64, is_top_cast: bool) -> Self {
        let side_index = section.width / (layer.count() * layer.diameter()) - 1.0;
        let corner_index = 2.0 * SQRT_2 * layer.inset / layer.diameter() - 1.0;
        let held = f64::from(section.stirrup_legs().min(layer.bars.count));
        let concrete_strength = section.concrete_strength;
        Self {
            layer,
            side_index,
            corner_index,
            concrete_share: (0.288 * side_index.min(corner_index) + 0.153) * tensile_strength,
            confinement: (side_index + 1.0) * section.stirrup_ratio() * layer.diameter() / section.lever_arm(),
            effectiveness: UNHELD + (HELD - UNHELD) * held / layer.count(),
            casting_factor: if is_top_cast { (0.75 + concrete_strength / KGF_PER_CM2 / 4000.0).min(1.0) } else { 1.0 },
            concrete_strength,
        }
    }

    /// τ_bu of the layer.
    pub fn strength(&self) -> f64 {
        self.strength_with(self.effectiveness)
    }

    /// τ_bu of a bar with this α.
    pub fn strength_with(&self, effectiveness: f64) -> f64 {
        let restraint = effectiveness * self.confinement * KGF_PER_CM2;
        self.casting_factor * (self.concrete_share + 7.8e4 * restraint)
            / (1.0 + 9.2e4 * restraint / self.concrete_strength)
    }

    /// τ_rib, at which the concrete crushes against the ribs: what τ_bu tends to with ever more stirrups.
    pub fn rib_strength(&self) -> f64 {
        7.8 / 9.2 * self.concrete_strength
    }

    pub fn splits_at_corner(&self) -> bool {
        self.corner_index < self.side_index
    }
}
