//! What the beam and the spandrel column do alike with a reinforced section: refuse it, bend it, and warn about it.

use crate::assessment::NoteKind;
use crate::models::bond::capacity::FaceBond;
use crate::models::drift::Secant;
use crate::models::section::{Bending, Section, Strength, axial_limits};
use crate::models::shear::TrussArch;
use crate::units::Dimension::{Force, Length, Percent};
use crate::{Assessment, InputError, text};

/// The greatest p_w in the tests behind Maeda's Eq. 5-29.
pub(super) const TESTED_STIRRUP_RATIO: f64 = 0.012;

/// Refuses bars that do not fit. `keys` name the outer and the second layer of the top, then of the bottom.
pub(super) fn check_fit(section: &Section, keys: [&'static str; 4]) -> Result<(), InputError> {
    let across = |key, steel: f64, cover: f64| {
        let needed = steel + 2.0 * cover;
        if needed <= section.width {
            return Ok(());
        }
        let message = text!(
            "The bars and their cover need a width of {needed}, but it is {width}",
            needed = Length.of(needed),
            width = Length.of(section.width)
        );
        Err(InputError::new(&[key, "width", "cover"], message))
    };
    let layers = [Some(section.top.outer), section.top.second, Some(section.bottom.outer), section.bottom.second];
    for (key, layer) in keys.into_iter().zip(layers) {
        layer.map_or(Ok(()), |layer| across(key, layer.count() * layer.diameter(), section.bar_cover()))?;
    }
    if let Some(legs) = section.stirrups.map(|stirrups| stirrups.legs) {
        across("stirrups", f64::from(legs.count) * legs.size.diameter(), section.cover)?;
    }
    let mut needed: f64 = [section.top, section.bottom]
        .map(|face| face.second.unwrap_or(face.outer))
        .map(|innermost| innermost.inset + innermost.diameter() / 2.0)
        .iter()
        .sum();
    let mut at_fault = vec!["depth", "cover"];
    if let Some(bars) = section.side_bars {
        across("side_bars", 2.0 * bars.size.diameter(), section.bar_cover())?;
        needed += f64::from(bars.count) * bars.size.diameter();
        at_fault.push("side_bars");
    }
    if needed <= section.depth {
        return Ok(());
    }
    if section.top.second.or(section.bottom.second).is_some() {
        at_fault.push("layer_gap");
    }
    let message = text!(
        "The bars and their cover need a depth of {needed}, but it is {depth}",
        needed = Length.of(needed),
        depth = Length.of(section.depth)
    );
    Err(InputError::new(&at_fault, message))
}

pub(crate) fn axial_error(section: &Section, axial_force: f64) -> InputError {
    let [low, high] = axial_limits(section).map(|limit| Force.of(limit));
    let message = text!(
        "The section carries an axial force between {low} and {high}, but it is {value}",
        low = low,
        high = high,
        value = Force.of(axial_force)
    );
    InputError::new(&["axial_force"], message)
}

/// A section bent with its bottom bars in tension.
#[derive(Clone, Debug)]
pub(super) struct Flexure {
    pub bending: Bending,
    pub strength: Strength,
}

impl Flexure {
    pub fn new(section: &Section, axial_force: f64) -> Result<Self, InputError> {
        let bending = Bending::new(section, axial_force);
        let strength = Strength::of(&bending).ok_or_else(|| axial_error(section, axial_force))?;
        if strength.peak.moment <= 0.0 {
            let message = text!("The section cannot carry this axial force at its mid-depth");
            return Err(InputError::new(&["axial_force"], message));
        }
        Ok(Self { bending, strength })
    }

    pub fn moment(&self) -> f64 {
        self.strength.peak.moment
    }

    pub fn write_notes(&self, assessment: &mut Assessment) {
        if self.strength.collapses {
            let words = text!("The section loses its axial force as the concrete crushes, before its limit strain.");
            assessment.note(NoteKind::Warning, &["axial_force"], words);
        } else if !self.strength.yields() {
            let words = text!("The concrete crushes before the tension bars yield, so no ductile hinge forms.");
            assessment.note(NoteKind::Warning, &["axial_force", "bar_yield"], words);
        }
    }
}

/// What limits the bond model for the section as a whole.
pub(super) fn note_bond_range(assessment: &mut Assessment, section: &Section, axial_force: f64) {
    let ratio = Percent.of(section.stirrup_ratio());
    assessment.require_tested(&["stirrups"], &text!("Stirrup ratio"), ratio, 0.0..=TESTED_STIRRUP_RATIO);
    if axial_force < 0.0 {
        let words = text!("No member was tested in tension, and the bond and shear capacities do not allow for it.");
        assessment.note(NoteKind::OutOfRange, &["axial_force"], words);
    }
}

/// What limits it for one face, whose outer bars are the input `key`.
pub(super) fn note_face_bond(
    assessment: &mut Assessment,
    key: &'static str,
    face: &FaceBond,
    member: &TrussArch,
    drift: f64,
) {
    if face.outer.splits_at_corner() || face.second.is_some_and(|second| second.splits_at_corner()) {
        let words = text!("Corner splitting governs a layer of bars. Eq. 5-29 was tested for side splitting only.");
        assessment.note(NoteKind::OutOfRange, &["cover", key], words);
    }
    if face.truss_stress(member, drift) >= member.strut_strength / 2.0 {
        let words = text!("The struts crush before the bars split the concrete: more bond adds nothing to V_b.");
        assessment.note(NoteKind::Cap, &["concrete_strength"], words);
    }
}

/// The limits on Sugano's ratio that are acting, in a member whose length is the input `key`.
pub(super) fn note_secant(assessment: &mut Assessment, key: &'static str, secant: &Secant) {
    if secant.span_ratio <= 1.0 {
        assessment.note(NoteKind::Cap, &[key], text!("a/D is held to 1 in the stiffness at yield."));
    }
    if secant.ratio >= 1.0 {
        assessment.note(NoteKind::Cap, &[key], text!("The stiffness at yield is held to the elastic stiffness."));
    }
}
