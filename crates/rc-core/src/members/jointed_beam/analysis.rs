//! Both models, applied to one jointed beam.

use std::sync::Arc;

use super::inputs::{Inputs, LawKind};
use super::laws::Softening;
use crate::models::fracture::NotchedBeam;
use crate::models::fracture::cohesive::{Crack, Peak};
use crate::models::fracture::law::Law;
use crate::models::fracture::ligament::Ligament;
use crate::models::fracture::stress_block::{PeakSoftening, StressBlock};
use crate::units::Dimension::Length;
use crate::{Cache, InputError, text};

pub(super) struct Analysis<'a> {
    pub inputs: &'a Inputs,
    pub beam: NotchedBeam,
    pub ligament: Arc<Ligament>,
    pub law: Law,
    pub peak: Peak,
    pub joint: PeakSoftening,
    pub reference: PeakSoftening,
    /// With five values the reference's tail serves only the plots, so a contradiction in it stops nothing else.
    pub reference_law: Result<Law, InputError>,
    /// `None` where a crack would cross the whole ligament.
    pub blocks: Option<Blocks>,
}

pub(super) struct Blocks {
    pub joint: StressBlock,
    pub reference: StressBlock,
    pub strength_ratio: f64,
    pub flexural_strength: f64,
}

/// Refuses proportions that are not those of a beam.
pub(crate) fn check_proportions(beam: &NotchedBeam) -> Result<(), InputError> {
    if beam.notch > 0.95 * beam.depth() {
        let message = text!("The notch must leave at least 5 % of the depth");
        return Err(InputError::new(&["notch_depth", "ligament_height"], message));
    }
    if !(0.25..=100.0).contains(&(beam.span / beam.depth())) {
        let message = text!(
            "The span must be from 0.25 to 100 times the depth of {depth}, but is {span}",
            depth = Length.of(beam.depth()),
            span = Length.of(beam.span),
        );
        return Err(InputError::new(&["span", "ligament_height", "notch_depth"], message));
    }
    Ok(())
}

impl<'a> Analysis<'a> {
    pub fn new(inputs: &'a Inputs, cache: &Cache) -> Result<Self, InputError> {
        let beam = inputs.beam();
        check_proportions(&beam)?;
        let law = inputs.joint().law()?;
        let reference_law = inputs.reference().law();
        let ligament = Ligament::cached(&beam, cache).ok_or_else(|| unsolved(&inputs.joint()))?;
        let crack = Crack { beam, ligament: &ligament, modulus: inputs.concrete_modulus, law: &law };
        let peak = resolved_peak(&crack, &inputs.joint())?;
        let joint = if let Law::FiveValues(law) = &law { law.peak } else { law.up_to(peak.width) };
        let reference = if inputs.reference_softening_law == LawKind::FiveValues {
            inputs.reference().peak()?
        } else {
            let law = reference_law.as_ref().map_err(Clone::clone)?;
            law.up_to(resolved_peak(&Crack { law, ..crack }, &inputs.reference())?.width)
        };
        let block = |softening| StressBlock::new(softening, reference.cohesion, beam.ligament);
        let blocks = block(joint).zip(block(reference)).map(|(joint, reference)| {
            let strength_ratio = joint.strength_ratio(&reference, inputs.arm_factor);
            let flexural_strength = strength_ratio * inputs.reference_flexural_strength;
            Blocks { joint, reference, strength_ratio, flexural_strength }
        });
        Ok(Self { inputs, beam, ligament, law, peak, joint, reference, reference_law, blocks })
    }

    pub fn crack<'b>(&'b self, law: &'b Law) -> Crack<'b> {
        Crack { beam: self.beam, ligament: &self.ligament, modulus: self.inputs.concrete_modulus, law }
    }

    pub fn cohesive_strength(&self) -> f64 {
        self.beam.flexural_stress(self.peak.state.load)
    }

    pub fn cohesive_moment(&self) -> f64 {
        self.beam.moment(self.peak.state.load)
    }

    pub fn block_moment(&self) -> Option<f64> {
        self.blocks.as_ref().map(|blocks| blocks.flexural_strength * self.beam.section_modulus())
    }

    /// The lesser of the two models' moments, over γ_b.
    pub fn moment_capacity(&self) -> f64 {
        self.cohesive_moment().min(self.block_moment().unwrap_or(f64::INFINITY)) / self.inputs.member_factor
    }
}

fn resolved_peak(crack: &Crack<'_>, softening: &Softening<'_>) -> Result<Peak, InputError> {
    let peak = crack.peak().ok_or_else(|| unsolved(softening))?;
    if crack.resolves(&peak) {
        return Ok(peak);
    }
    let message = text!(
        "The softening curve is too brittle for a beam of this size: its process zone is finer than the analysis can resolve"
    );
    Err(InputError::new(&[softening.keys(), vec!["ligament_height"]].concat(), message))
}

fn unsolved(softening: &Softening<'_>) -> InputError {
    let message = text!("The cohesive analysis finds no peak load for this softening curve and these proportions");
    InputError::new(&[softening.keys(), vec!["ligament_height", "span"]].concat(), message)
}
