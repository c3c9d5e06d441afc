//! What the reader should know about a spandrel column's numbers.

use super::column::Column;
use super::frame::Frame;
use super::inputs::{Head, Layout};
use crate::assessment::NoteKind::{Assumption, Cap, OutOfRange, Remark, Warning};
use crate::assessment::Working;
use crate::members::common::limit_notes::{
    note_axial_ratio, note_bond_range, note_buildability, note_face_bond, note_secant,
};
use crate::models::spandrel::{ColumnShear, Mechanism, STRESS_BLOCK};
use crate::units::Dimension::{Length, Moment};
use crate::{Assessment, text};

pub(super) fn write(frame: &Frame, assessment: &mut Assessment) {
    let (setup, inputs) = (frame.setup, &frame.setup.inputs);
    note_bond_range(assessment, &setup.section, inputs.axial_force);
    note_buildability(assessment, &setup.section);
    note_axial_ratio(assessment, &setup.section, inputs.axial_force, inputs.required_drift);
    let analysed = setup.flexure.strength.peak.moment;
    if inputs.column_moment.is_none() {
        setup.flexure.write_notes(assessment);
    } else if setup.hinge_moment < 0.9 * analysed {
        let words = text!(
            "The section itself reaches {moment}. A lower column moment understates the shear that it draws.",
            moment = Moment.of(analysed)
        );
        assessment.note(Warning, &["column_moment"], words);
    }
    if inputs.head() == Head::Given && frame.bare.column.head_moment > frame.bare.column.hinge_moment {
        assessment.note(Warning, &["head_moment"], text!("The head moment exceeds the column's flexural strength."));
    }
    if setup.section.web.ratio > ColumnShear::GREATEST_STIRRUP_RATIO {
        assessment.note(Cap, &["stirrups"], text!("p_w is held to 1.2 % in Q_su."));
    }
    if setup.shear.axial_stress != inputs.axial_force / (inputs.width * inputs.depth) {
        assessment.note(Cap, &["axial_force"], text!("σ_0 is held between 0 and 0.4 σ_B in Q_su."));
    }
    wall(frame, assessment);
    layout(frame, assessment);
    for each in frame.columns() {
        column(frame, each, assessment);
    }
}

fn wall(frame: &Frame, assessment: &mut Assessment) {
    let inputs = &frame.setup.inputs;
    if !frame.first.has_wall() {
        let words = text!("No wall touches the column: it is bare, and the wall's other inputs have no effect.");
        assessment.note(Remark, &["wall_thickness", "slit_thickness"], words);
        return;
    }
    if frame.first.wall.thickness() > inputs.width * STRESS_BLOCK {
        let words =
            text!("The wall is thicker than 0.85 of the column's width, where Eq. 6 may give too little shear.");
        assessment.note(OutOfRange, &["wall_thickness", "width"], words);
    }
    if inputs.slit_thickness < inputs.wall_thickness {
        let words =
            text!("The slit's κ, δ_w and EI are inferred: the paper leaves them to a reference that is not at hand.");
        assessment.note(Assumption, &["slit_thickness", "slit_factor", "crush_length"], words);
    }
    match (inputs.wall_length, inputs.short_wall()) {
        (_, Some(length)) => {
            let words = text!("A wall shorter than it is high acts as one only {length} high.", length = length);
            assessment.note(Cap, &["wall_length", "wall_height"], words);
        }
        (Some(_), None) => {
            assessment.note(
                Cap,
                &["wall_length"],
                text!("The wall's length has no effect once it reaches the wall's height."),
            );
        }
        (None, None) => {}
    }
}

fn layout(frame: &Frame, assessment: &mut Assessment) {
    let layout = frame.layout();
    if layout.is_mirrored() {
        let whole = Length.of(frame.setup.inputs.clear_height * 2.0);
        let words = text!("The clear height ends at mid-height: the whole column is {whole} high.", whole = whole);
        assessment.note(Remark, &["clear_height", "layout"], words);
    }
    if layout.has_two_columns() {
        let words = text!("The results are for both columns together; each check is for the column nearer to failure.");
        assessment.note(Remark, &["layout"], words);
    }
    if matches!(layout, Layout::F | Layout::G) && frame.second.is_some() {
        let words = text!("Only one column pushes against a short outer wall; the other has the full wall of the bay.");
        assessment.note(Assumption, &["wall_length", "layout"], words);
    }
}

fn column(frame: &Frame, column: &Column, assessment: &mut Assessment) {
    let setup = frame.setup;
    note_face_bond(assessment, &setup.bond, column.bond);
    let ratio = column.found.shear_span / setup.section.bottom.effective_depth;
    let held = ColumnShear::span_ratio(&mut Working::silent(), &setup.section, column.found.shear_span);
    if held != ratio {
        let words = text!("M/Qd is {ratio}, and is held to {held} in Q_su.", ratio = ratio, held = held);
        assessment.note(Cap, &["clear_height", "wall_height"], words);
    }
    if let Some(secant) = &column.drift.secant {
        note_secant(assessment, "clear_height", secant);
    }
    if column.mechanism() == Mechanism::WallCrushes {
        let words =
            text!("Q_WU governs. It rests on κ, δ_w and EI, which are inferred from two of the paper's specimens.");
        assessment.note(Assumption, &["flexural_stiffness", "slit_factor", "crush_length"], words);
        let (strengths, allowed) =
            (column.found.strengths, column.found.shear_capacities[0] / setup.inputs.overstrength);
        if strengths.greatest <= allowed && strengths.hinge > allowed {
            let words = text!("The shear check holds only because the wall crushes first, at the inferred Q_WU.");
            assessment.note(Warning, &["flexural_stiffness", "slit_factor", "crush_length"], words);
        }
    }
    if column.drift.is_held {
        assessment.note(Cap, &[], text!("The drift at Q_WU is held to that of the opening alone, fixed at both ends."));
    }
}
