//! A section's flexural strength under its axial force.

use crate::assessment::Standing::Ours;
use crate::assessment::{NoteKind, Term, Working, step};
use crate::models::section::{Bending, Section, Strength, axial_limits};
use crate::units::Dimension::Force;
use crate::{Assessment, InputError, Text, text};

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
pub(crate) struct Flexure {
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

    /// Writes the strength, which was found for this section under the axial force N.
    pub fn moment(&self, w: &mut Working, symbol: &'static str, section: &Section, N: Term, label: Text) -> Term {
        let materials = [section.concrete_strength, section.bar_yield, section.steel_modulus];
        let hoops = [section.cover, section.web.ratio, section.web.yield_strength];
        let uses = section.steel_terms().chain(materials).chain(hoops).chain([N]);
        step!(w, M_u as symbol: Moment = numerical(self.strength.peak.moment, uses), label,
            text!("Plane sections: the largest moment until the bars have yielded and the concrete has passed 0.004, or it reaches 0.01"),
            Ours)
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
