//! What the reader should know about a beam's numbers.

use super::analysis::Beam;
use crate::assessment::NoteKind::{Assumption, Cap, OutOfRange, Remark, Warning};
use crate::assessment::Term;
use crate::members::common::limit_notes::{
    note_axial_ratio, note_bond_range, note_buildability, note_face_bond, note_secant,
};
use crate::models::bond::capacity::FITTED_MARGINS;
use crate::models::section::Section;
use crate::{Assessment, Text, text};

pub(crate) fn write(beam: &Beam, assessment: &mut Assessment) {
    if beam.lacks_gravity() {
        assessment.omit([(true, text!("gravity shear"))]);
        let words = text!(
            "No gravity shear is given, so the bond and shear checks leave it out. A beam that carries a floor needs it."
        );
        assessment.note(Assumption, &["gravity_shear"], words);
    }
    if beam.setting.length < beam.section.depth * 2.0 {
        let words = text!("The span is under twice the depth: the beam acts as a deep one, which no test covers.");
        assessment.note(OutOfRange, &[beam.setting.length_key, "depth"], words);
    }
    let [least, greatest] = beam.setting.axial_extremes;
    note_section(assessment, &beam.section, least);
    note_axial_ratio(assessment, &beam.section, greatest, beam.setting.required_drift);
    for (face, capacity) in [&beam.bond.top, &beam.bond.bottom].into_iter().zip(beam.bond_capacity.faces) {
        note_face_bond(assessment, face, capacity);
        for inner in face.inner.iter().flatten() {
            assessment.note(
                Assumption,
                &[inner.layer.key],
                text!("A second or third layer counts at 0.6 of its own bond strength."),
            );
        }
    }
    beam.hinges.sagging.write_notes(assessment);
    beam.hinges.hogging.write_notes(assessment);
    note_secant(assessment, beam.setting.length_key, &beam.sway.secant);
    if beam.sway.cracking_shear > beam.hinges.flexural_shear {
        let words =
            text!("The shear at cracking exceeds that at flexural strength, which the checks take as the demand.");
        assessment.note(Warning, &[beam.section.top.outer.key, beam.section.bottom.outer.key, "axial_force"], words);
    }
    shear(beam, assessment);
    expected_peak(beam, assessment);
    if beam.drift_capacity.is_none() {
        let words = text!("Neither capacity ever falls to V_f, so bond and shear set no drift capacity.");
        assessment.note(Remark, &[], words);
    }
    for words in slip_remarks(beam) {
        assessment.note(Remark, &["bond_length"], words);
    }
}

pub(crate) fn note_section(assessment: &mut Assessment, section: &Section, axial_force: Term) {
    note_buildability(assessment, section);
    note_bond_range(assessment, section, axial_force);
}

/// Called once every check is made.
pub(crate) fn omissions(beam: &Beam, assessment: &mut Assessment) {
    let (has_hinge, has_fatigue) = (beam.setting.required_drift > 0.0, assessment.has_check("fatigue_damage"));
    assessment.omit([
        (!has_hinge, text!("ductility")),
        (!has_fatigue, text!("fatigue")),
        (has_fatigue && !assessment.has_check("stirrup_fatigue"), text!("stirrup fatigue")),
        (!assessment.checks.iter().any(|check| check.key.contains("crack")), text!("crack width")),
        (true, text!("deflection")),
    ]);
}

/// What limits the τ–S curve, which enters no check.
pub(crate) fn slip_remarks(beam: &Beam) -> impl Iterator<Item = Text> {
    let is_long = beam.bond.bar.length > beam.section.bottom.outer.diameter * 20.0;
    let yields = beam.bond.peak_stress > beam.bond.bar.mean_bond_at(*beam.section.bar_yield);
    let long = is_long.then(|| text!("The τ–S curve overestimates the bond over lengths beyond 20 d_b."));
    yields
        .then(|| text!("The bar would yield before the peak of the τ–S curve, which takes it as elastic."))
        .into_iter()
        .chain(long)
}

fn shear(beam: &Beam, assessment: &mut Assessment) {
    let drift = beam.setting.required_drift;
    let usable = beam.member.usable_yield;
    if usable < beam.section.web.yield_strength {
        let words = text!("The stirrups' yield is held to 25 σ_B = {limit} in V_u.", limit = usable);
        assessment.note(Cap, &["stirrup_yield"], words);
    }
    if beam.shear_strength.struts_crush {
        let words = text!("The struts crush before the stirrups yield: more stirrups add nothing to V_u.");
        assessment.note(Cap, &["stirrups", "stirrup_yield"], words);
    }
    if drift > 0.04 {
        let words = text!("V_b falls no further beyond a drift of 4 %, nor V_u beyond 5 %.");
        assessment.note(Cap, &["required_drift"], words);
    }
}

fn expected_peak(beam: &Beam, assessment: &mut Assessment) {
    let ([least, greatest], expected) = (FITTED_MARGINS, beam.expected);
    if expected.peak >= beam.shear_at(0.0) {
        assessment.note(Cap, &[], text!("The expected peak is held to the shear capacity."));
    } else if expected.margin >= greatest {
        assessment.note(
            Cap,
            &[],
            text!("Bond has strength to spare, so the “Expected” line takes V_b/V_f as 1.1, the most that it was fitted on."),
        );
    }
    if expected.margin < least {
        assessment.note(Remark, &[], text!("V_b/V_f is below 0.55, the least that the expected peak was fitted on."));
    }
}
