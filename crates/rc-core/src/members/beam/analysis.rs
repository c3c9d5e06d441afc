//! The models, applied to one beam.

use super::inputs::{Advanced, Inputs};
use crate::assessment::plot::evenly;
use crate::input::declare::choices;
use crate::members::shared_section::Flexure;
use crate::models::bond::capacity::{DESIGN_FACTOR, Expected, FaceBond};
use crate::models::bond::comparison;
use crate::models::bond::slip::BondedBar;
use crate::models::bond::strength::{HELD, UNHELD};
use crate::models::drift::{Backbone, Secant, elastic_stiffness};
use crate::models::search;
use crate::models::section::{Section, Uncracked};
use crate::models::shear::TrussArch;
use crate::units::Dimension::Length;
use crate::{InputError, text};

/// Beyond this drift neither V_b nor V_u falls any further.
pub(super) const LAST_DRIFT: f64 = 0.05;

choices! {
    pub(super) enum FailureMode {
        Flexure = "flexure", text!("Flexure");
        Bond = "bond", text!("Bond splitting");
        Shear = "shear", text!("Shear");
    }
}

pub(super) struct Beam {
    pub inputs: Inputs,
    pub advanced: Advanced,
    pub section: Section,
    pub member: TrussArch,
    pub top: FaceBond,
    pub bottom: FaceBond,
    pub bar: BondedBar,
    /// `[free-end slip, mean bond stress]`.
    pub slip_peak: [f64; 2],
    /// With the bottom bars in tension.
    pub sagging: Flexure,
    pub hogging: Flexure,
    pub uncracked: Uncracked,
    /// V_c.
    pub cracking_shear: f64,
    /// V_f.
    pub flexural_shear: f64,
    pub stiffness: f64,
    pub secant: Secant,
    pub backbone: Backbone,
    /// Where the backbone first meets V_b or V_u, if it ever does.
    pub drift_capacity: Option<f64>,
}

impl Beam {
    pub fn new(inputs: Inputs, advanced: Advanced) -> Result<Self, InputError> {
        let section = inputs.section(&advanced)?;
        let (length, axial_force) = (inputs.clear_span, inputs.axial_force);
        let top = FaceBond::new(&section, &section.top, advanced.concrete_tensile_strength, advanced.top_cast);
        let bottom = FaceBond::new(&section, &section.bottom, advanced.concrete_tensile_strength, false);
        let depth = top.effective_depth.max(bottom.effective_depth);
        if length <= depth {
            let message = text!("The clear span must exceed the effective depth, {depth}", depth = Length.of(depth));
            return Err(InputError::new(&["clear_span", "depth"], message));
        }
        let sagging = Flexure::new(&section, axial_force)?;
        let hogging = if section.top == section.bottom {
            sagging.clone()
        } else {
            Flexure::new(&section.flipped(), axial_force)?
        };
        let uncracked = Uncracked::new(&section, axial_force);
        let cracking_shear = 2.0 * uncracked.cracking_moment / length;
        let flexural_shear = (sagging.moment() + hogging.moment()) / length;
        let stiffness = elastic_stiffness(&section, advanced.concrete_modulus, length);
        let secant = Secant::new(&section, advanced.concrete_modulus, axial_force, length / 2.0);
        let bar = BondedBar::new(&section, &bottom.outer, advanced.slip_law, advanced.bond_length);
        let mut beam = Self {
            member: TrussArch::new(&section, length),
            backbone: Backbone::new(stiffness, secant.ratio, cracking_shear, flexural_shear),
            slip_peak: bar.peak(),
            drift_capacity: None,
            inputs,
            advanced,
            section,
            top,
            bottom,
            bar,
            sagging,
            hogging,
            uncracked,
            cracking_shear,
            flexural_shear,
            stiffness,
            secant,
        };
        let drifts = evenly(0.0..=LAST_DRIFT, 21).chain([beam.backbone.yielding[0].max(LAST_DRIFT)]);
        beam.drift_capacity = search::first(drifts, |drift| {
            beam.backbone.shear_at(drift) > beam.bond_capacity(drift).min(beam.shear_capacity(drift))
        });
        Ok(beam)
    }

    /// V_b of the weaker face.
    pub fn bond_capacity(&self, drift: f64) -> f64 {
        self.top.capacity(&self.member, drift).min(self.bottom.capacity(&self.member, drift))
    }

    /// V_u.
    pub fn shear_capacity(&self, drift: f64) -> f64 {
        self.member.shear_strength(drift).capacity
    }

    /// V_d, the demand of both checks.
    pub fn design_shear(&self) -> f64 {
        self.inputs.overstrength * self.flexural_shear
    }

    /// Whether the top bars have the lower V_b at the required drift.
    pub fn top_governs(&self) -> bool {
        let capacity = |face: &FaceBond| face.capacity(&self.member, self.inputs.required_drift);
        capacity(&self.top) < capacity(&self.bottom)
    }

    pub fn governing_face(&self) -> &FaceBond {
        if self.top_governs() { &self.top } else { &self.bottom }
    }

    /// τ_f of one face.
    pub fn bond_demand(&self, face: &FaceBond) -> f64 {
        face.demand(self.section.bar_yield, self.member.length)
    }

    /// τ_d/τ_f of the face where it is lower.
    pub fn bond_stress_margin(&self) -> f64 {
        let margin = |face: &FaceBond| face.outer.strength() / self.bond_demand(face);
        DESIGN_FACTOR * margin(&self.top).min(margin(&self.bottom))
    }

    /// α of a corner bar at the bottom, and of its weakest inner bar if it has any.
    pub fn bar_effectiveness(&self) -> (f64, Option<f64>) {
        let (legs, bars) = (self.section.stirrup_legs(), self.section.bottom.outer.bars.count);
        let when_held = |count: u32| if legs >= count { HELD } else { UNHELD };
        (when_held(bars.min(2)), (bars > 2).then(|| when_held(bars)))
    }

    /// By Fujii and Morita, by AIJ 1990 and by Orangun.
    pub fn earlier_strengths(&self, section: &Section, face: &FaceBond, is_top_cast: bool) -> [f64; 3] {
        [
            comparison::fujii_morita(section, &face.outer, is_top_cast),
            comparison::aij_1990(section, &face.outer, is_top_cast),
            comparison::orangun(section, &face.outer.layer, self.bar.length, is_top_cast),
        ]
    }

    pub fn expected(&self) -> Expected {
        Expected::new(self.flexural_shear, self.bond_capacity(0.0), self.shear_capacity(0.0))
    }

    /// The least of V_f, V_b and V_u, without a hinge.
    pub fn failure_mode(&self) -> FailureMode {
        let holds = self.flexural_shear <= self.bond_capacity(0.0).min(self.shear_capacity(0.0));
        if holds { FailureMode::Flexure } else { self.weaker_at(0.0) }
    }

    /// Whether bond or shear is the weaker at this drift.
    pub fn weaker_at(&self, drift: f64) -> FailureMode {
        if self.bond_capacity(drift) <= self.shear_capacity(drift) { FailureMode::Bond } else { FailureMode::Shear }
    }
}
