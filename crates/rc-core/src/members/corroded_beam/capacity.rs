//! The capacities of one beam, and which of them it can be expected to reach.

use super::inputs::{Inputs, SpanBond};
use crate::models::corrosion::capacity_at_loss;

pub(super) struct Capacities {
    pub diagonal_tension: f64,
    pub arch: f64,
    pub arch_bond: f64,
    pub anchorage: f64,
    /// In shear, at this mass loss.
    pub shear: f64,
    pub remaining_area: f64,
    pub ultimate_bar_force: f64,
    pub flexural: f64,
    pub expected: f64,
    pub design: f64,
    /// At the expected capacity, if the beam is an arch.
    pub tie: Option<Tie>,
}

/// The pull of the bars at the support, which cracks the top edge (section 4.3).
#[derive(Clone, Copy)]
pub(super) struct Tie {
    pub force: f64,
    pub over_tensile_strength: f64,
}

impl Capacities {
    pub fn of(beam: &Inputs) -> Self {
        let span = beam.span();
        let (diagonal_tension, arch) = (span.diagonal_tension_capacity(), span.arch_capacity());
        let anchorage = span.anchorage_capacity(beam.anchorage_bond);
        let sound = if beam.span_bond == SpanBond::Bonded { diagonal_tension } else { arch };
        let shear = capacity_at_loss(sound, anchorage, beam.mass_loss);

        let remaining_area = beam.bars.area() * (1.0 - beam.mass_loss);
        let ultimate_bar_force = span.ultimate_bar_force(remaining_area, beam.bar_yield);
        let flexural = span.flexural_shear(ultimate_bar_force);

        let expected = shear.min(flexural);
        let force = span.tie_force(expected);
        let tie = Tie { force, over_tensile_strength: force / (beam.concrete_strength / 10.0) };
        Self {
            diagonal_tension,
            arch,
            arch_bond: span.arch_bond(),
            anchorage,
            shear,
            remaining_area,
            ultimate_bar_force,
            flexural,
            expected,
            // Corrosion may not deliver the arch, so design takes no credit for it.
            design: expected.min(diagonal_tension) / beam.member_factor,
            tie: beam.is_arch().then_some(tie),
        }
    }

    pub fn flexure_governs(&self) -> bool {
        self.flexural < self.shear
    }
}
