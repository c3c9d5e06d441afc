//! What the reader should know about a jointed beam's numbers.

use super::analysis::Analysis;
use super::inputs::LawKind;
use crate::assessment::NoteKind;
use crate::models::fracture::stress_block::crack_heights;
use crate::units::Dimension::{Length, Number, Opening, Stress};
use crate::{Assessment, Member, text};

pub(super) fn write(member: &Member, analysis: &Analysis<'_>, assessment: &mut Assessment) {
    range(analysis, assessment);
    laws(member, analysis, assessment);
    if analysis.blocks.is_none() {
        no_stress_block(analysis, assessment);
    }
    if member.given("span").is_none() {
        let words =
            text!("The paper's span is in a lost figure: {span} is inferred.", span = Length.of(analysis.beam.span));
        assessment.note(NoteKind::Assumption, &["span"], words);
    }
}

/// What Eq. 12 was fitted on, beyond the ranges that the inputs declare.
fn range(analysis: &Analysis<'_>, assessment: &mut Assessment) {
    let (inputs, joint) = (analysis.inputs, analysis.joint);
    let keys = inputs.joint().keys();
    if inputs.softening_law != LawKind::FiveValues {
        assessment.require_tested(&keys, &text!("Crack width at peak"), joint.width.quantity(), 0.003..=0.013);
    }
    // With the paper's own reference, the range of f_t says the same.
    if inputs.softening_law == LawKind::Polyline || analysis.reference.cohesion != 7.07 {
        let ratio = Number.of(joint.cohesion / analysis.reference.cohesion);
        assessment.require_tested(&keys, &text!("Cohesion ratio β"), ratio, 0.298..=1.03);
    }
    if analysis.beam.span < 2.0 * analysis.beam.depth() {
        let words = text!("The span is under twice the depth: the beam acts as a deep one, which no test covers.");
        assessment.note(NoteKind::OutOfRange, &["span"], words);
    }
}

fn laws(member: &Member, analysis: &Analysis<'_>, assessment: &mut Assessment) {
    let inputs = analysis.inputs;
    if inputs.softening_law == LawKind::FiveValues {
        let words = text!("The shape of the softening curve between its five values is the workbench's own.");
        assessment.note(NoteKind::Assumption, &["softening_law"], words);
    }
    let sides = [
        (inputs.softening_law, &inputs.softening_curve, ["softening_law", "softening_curve"]),
        (
            inputs.reference_softening_law,
            &inputs.reference_softening_curve,
            ["reference_softening_law", "reference_softening_curve"],
        ),
    ];
    for (kind, rows, [law_key, curve_key]) in sides {
        if kind != LawKind::FiveValues {
            let words = text!("For a bilinear law or a polyline, W_px and G_Fpx come from the cohesive analysis.");
            assessment.note(NoteKind::Assumption, &[law_key], words);
        }
        let last = rows.as_ref().filter(|_| kind == LawKind::Polyline).and_then(|rows| rows.last()?.first_chunk());
        if let Some(&[width, stress]) = last.filter(|[_, stress]| *stress > 0.0) {
            let words = text!(
                "A softening curve ends at {width} while it still carries {stress}. No stress is taken beyond it.",
                width = Opening.of(width),
                stress = Stress.of(stress),
            );
            assessment.note(NoteKind::Assumption, &[curve_key], words);
        }
    }
    if let Err(error) = &analysis.reference_law {
        let words = text!("The reference's curves are not drawn. {cause}.", cause = &error.message);
        assessment.note(NoteKind::Remark, &error.inputs, words);
    }
    let filled: &[&str] = match inputs.softening_law {
        LawKind::FiveValues => {
            &["initial_cohesion", "peak_crack_width", "peak_energy", "critical_crack_width", "fracture_energy"]
        }
        LawKind::Bilinear => &["initial_cohesion", "fracture_energy"],
        LawKind::Polyline => return,
    };
    if inputs.surface.is_some() && filled.iter().all(|key| member.given(key).is_some()) {
        let words = text!("The surface has no effect, because every softening value is given.");
        assessment.note(NoteKind::Cap, &["surface"], words);
    }
}

fn no_stress_block(analysis: &Analysis<'_>, assessment: &mut Assessment) {
    let heights = crack_heights(&analysis.joint, &analysis.reference);
    let side = if heights[0] >= heights[1] { analysis.inputs.joint() } else { analysis.inputs.reference() };
    let words = text!(
        "The stress-block model has no answer: its crack would be {height} high, in a ligament of {ligament}. The capacity rests on the cohesive analysis alone.",
        height = Length.of(heights[0].max(heights[1])),
        ligament = Length.of(analysis.beam.ligament),
    );
    assessment.note(NoteKind::Warning, &[vec!["ligament_height"], side.keys()].concat(), words);
}
