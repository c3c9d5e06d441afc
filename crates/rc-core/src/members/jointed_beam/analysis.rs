//! Both models, applied to one jointed beam.

use std::sync::Arc;

use super::inputs::{Inputs, LawKind};
use super::laws::Softening;
use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, steps};
use crate::models::fracture::cohesive::{Crack, Peak};
use crate::models::fracture::law::Law;
use crate::models::fracture::ligament::{DIVISIONS, Ligament};
use crate::models::fracture::stress_block::{Blocks, PeakSoftening};
use crate::models::fracture::{NotchedBeam, flexural_stress, moment};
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
    /// By the stress block.
    pub flexural_strength: Option<Term>,
    pub cohesive_load: Term,
    pub cohesive_strength: Term,
    pub moment_capacity: Term,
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
    pub fn new(w: &mut Working, inputs: &'a Inputs, cache: &Cache) -> Result<Self, InputError> {
        let beam = inputs.beam();
        check_proportions(&beam)?;
        let law = inputs.joint().law()?;
        let reference_law = inputs.reference().law();
        let ligament = Ligament::cached(&beam, cache).ok_or_else(|| unsolved(&inputs.joint()))?;
        let crack = Crack { beam, ligament: &ligament, modulus: *inputs.concrete_modulus, law: &law };
        let peak = resolved_peak(&crack, &inputs.joint())?;
        let Inputs { width: b, ligament_height: h, span: S, member_factor: γ_b, .. } = *inputs;
        let sizes = [b, h, inputs.notch_depth, S, inputs.concrete_modulus];
        let joint = match inputs.joint() {
            side if side.kind == LawKind::FiveValues => side.peak(w)?,
            side => side.found_peak(w, law.up_to(peak.width), sizes),
        };
        let reference = w.scoped("ref", |w| match inputs.reference() {
            side if side.kind == LawKind::FiveValues => side.peak(w),
            side => {
                let law = reference_law.as_ref().map_err(Clone::clone)?;
                Ok(side.found_peak(w, law.up_to(resolved_peak(&Crack { law, ..crack }, &side)?.width), sizes))
            }
        })?;

        let definition = || text!("The definition of flexural strength");
        let blocks = Blocks::new(w, joint, reference, [h, inputs.arm_factor]);
        let by_block = blocks.map(|Blocks { strength_ratio: r_f, .. }| {
            steps! { w,
                f_b: Stress = r_f*inputs.reference_flexural_strength, text!("Flexural strength"), text!("Satoh et al., section 4.2");
                M_sb: Moment = f_b*b*h^2/6, text!("Moment by the stress block"), definition(), Ours;
            }
            (f_b, M_sb)
        });
        let (uses, M_sb) = (inputs.joint().terms(w, &joint), by_block.map_or(Term::UNBOUNDED, |block| block.1));
        steps! { w,
            P_coh: Force = numerical(peak.state.load, uses.into_iter().chain(sizes)), text!("Cohesive peak load"),
                text!("Fictitious-crack analysis (Satoh et al., section 2.2): the highest load as the crack's tip climbs {count} elements", count = DIVISIONS),
                Ours;
            f_b_coh: Stress = flexural_stress(w, P_coh, [b, h, S]), text!("Cohesive strength"), definition(), Ours;
            M_coh: Moment = moment(w, P_coh, S),
                text!("Moment by the cohesive analysis"), text!("Statics of three-point bending"), Ours;
            M_ud: Moment = min(M_sb, M_coh)/γ_b,
                text!("Design moment capacity"), text!("The lesser of the stress block's and the cohesive analysis's moments"), Ours;
        }
        Ok(Self {
            inputs,
            beam,
            ligament,
            law,
            peak,
            joint,
            reference,
            reference_law,
            blocks,
            flexural_strength: by_block.map(|block| block.0),
            cohesive_load: P_coh,
            cohesive_strength: f_b_coh,
            moment_capacity: M_ud,
        })
    }

    pub fn crack<'b>(&'b self, law: &'b Law) -> Crack<'b> {
        Crack { beam: self.beam, ligament: &self.ligament, modulus: *self.inputs.concrete_modulus, law }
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
