//! Notes on where the bond and stiffness models end.

use crate::Assessment;
use crate::assessment::{NoteKind, Term};
use crate::models::bond::capacity::{BondCapacity, FaceBond};
use crate::models::drift::Secant;
use crate::models::section::Section;
use crate::text;

/// The greatest p_w in the tests behind Maeda's Eq. 5-29.
pub(crate) const TESTED_STIRRUP_RATIO: f64 = 0.012;

/// What limits the bond model for the section as a whole.
pub(crate) fn note_bond_range(assessment: &mut Assessment, section: &Section, axial_force: Term) {
    let ratio = section.web.ratio.quantity();
    assessment.require_tested(&["stirrups"], &text!("Stirrup ratio"), ratio, 0.0..=TESTED_STIRRUP_RATIO);
    if axial_force < 0.0 {
        let words = text!("No member was tested in tension, and the bond and shear capacities do not allow for it.");
        assessment.note(NoteKind::OutOfRange, &["axial_force"], words);
    }
}

/// What limits it for one face, whose outer bars are the input `key`.
pub(crate) fn note_face_bond(assessment: &mut Assessment, key: &'static str, face: &FaceBond, capacity: BondCapacity) {
    if face.outer.splits_at_corner || face.second.is_some_and(|second| second.splits_at_corner) {
        let words = text!("Corner splitting governs a layer of bars. Eq. 5-29 was tested for side splitting only.");
        assessment.note(NoteKind::OutOfRange, &["cover", key], words);
    }
    if capacity.struts_crush {
        let words = text!("The struts crush before the bars split the concrete: more bond adds nothing to V_b.");
        assessment.note(NoteKind::Cap, &["concrete_strength"], words);
    }
}

/// The limits on Sugano's ratio that are acting, in a member whose length is the input `key`.
pub(crate) fn note_secant(assessment: &mut Assessment, key: &'static str, secant: &Secant) {
    if secant.span_ratio <= 1.0 {
        assessment.note(NoteKind::Cap, &[key], text!("a/D is held to 1 in the stiffness at yield."));
    }
    if secant.ratio >= 1.0 {
        assessment.note(NoteKind::Cap, &[key], text!("The stiffness at yield is held to the elastic stiffness."));
    }
}
