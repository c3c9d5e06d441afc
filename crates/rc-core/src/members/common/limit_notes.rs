//! Where the models of a reinforced section end: notes, and one check.

use crate::Assessment;
use crate::assessment::{NoteKind, Standing, Term, Working, check, steps};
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

/// What limits it for one face.
pub(crate) fn note_face_bond(assessment: &mut Assessment, face: &FaceBond, capacity: BondCapacity) {
    let key = face.outer.layer.key;
    if face.outer.splits_at_corner || face.inner.iter().flatten().any(|inner| inner.splits_at_corner) {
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

/// Stirrups further apart than the lever arm form no truss, though the capacities would count them.
pub(crate) fn check_stirrup_spacing<'a>(assessment: &mut Assessment, sections: impl IntoIterator<Item = &'a Section>) {
    let spaced = sections.into_iter().filter_map(|section| Some((section, section.web.set?[1])));
    let Some((section, s)) = spaced.max_by(|a, b| (a.1 / a.0.lever_arm).total_cmp(&(b.1 / b.0.lever_arm))) else {
        return;
    };
    if s > section.lever_arm {
        steps! { assessment.working,
            s_max: Length = s, text!("Stirrup spacing");
            j_min: Length = section.lever_arm, text!("Lever arm");
        }
        let source = text!("A 45° crack can pass between stirrups that are further apart than the lever arm");
        let spacing = check("stirrup_spacing", text!("Stirrup spacing"), s_max, j_min, source);
        assessment.checks.push(spacing.standing(Standing::Ours));
    } else if s > section.bottom.effective_depth * 0.75 {
        let words = text!("The stirrups are over 0.75 d apart. So few cross a crack that they may not act as a truss.");
        assessment.note(NoteKind::Warning, &["stirrups"], words);
    }
}

/// What fits on paper, but not on site.
pub(crate) fn note_buildability(assessment: &mut Assessment, section: &Section) {
    for layer in section.layers() {
        if let Some(gap) = section.clear_gap(&mut Working::silent(), &layer).filter(|gap| *gap < layer.diameter) {
            let words = text!(
                "The clear gap between {bars} is {gap}, less than their diameter. Concrete may not pass, and the bond would suffer.",
                bars = layer.bars.to_string(),
                gap = gap
            );
            assessment.note(NoteKind::Warning, &[layer.key, "width"], words);
        }
    }
    if section.web.legs > section.top.outer.count.min(*section.bottom.outer.count).max(2.0) {
        let words =
            text!("There are more stirrup legs than a face has bars to hold them. The capacities count them all.");
        assessment.note(NoteKind::Assumption, &["stirrups"], words);
    }
}

/// Heavily loaded hinges fail by crushing and buckling, which V_b and V_u know nothing of.
pub(crate) fn note_axial_ratio(assessment: &mut Assessment, section: &Section, axial_force: Term, drift: Term) {
    let ratio = axial_force / (section.width * section.depth * *section.concrete_strength);
    if drift > 0.0 && ratio > 0.4 {
        let words = text!(
            "The axial force is {ratio} b D σ_B. Above 0.4 a hinge may crush or buckle before the required drift.",
            ratio = ratio
        );
        assessment.note(NoteKind::Warning, &["axial_force", "required_drift"], words);
    }
}
