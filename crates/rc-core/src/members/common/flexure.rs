//! A section's flexural strength under its axial force.

use crate::assessment::Standing::Ours;
use crate::assessment::{NoteKind, Term, Working, part, step, steps};
use crate::models::section::{Bending, Section, Strength, axial_limits, balance, bar_stress};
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

    /// Writes the strength that was found for this section under the axial force N, with the top or the bottom pulled.
    pub fn moment(&self, w: &mut Working, section: &Section, N: Term, pulls_top: bool, label: Text) -> Term {
        let (D, σ_y, E_s, peak) = (section.depth, section.bar_yield, section.steel_modulus, &self.strength.peak);
        let concrete = [section.concrete_strength, section.cover, section.web.ratio, section.web.yield_strength];
        let ([force, first_moment], levels) = (self.bending.concrete(peak), section.levels(w, pulls_top, true));
        let law = || text!("The concrete's law, integrated over the compressed depth");
        steps! { w,
            ε_c: Number = numerical(peak.top_strain, section.steel_terms().chain(concrete).chain([σ_y, E_s, N])),
                text!("Strain of the compressed face"),
                text!("Plane sections: the largest moment until the bars have yielded and the concrete has passed 0.004, or it reaches 0.01"),
                Ours;
            φ_u: Curvature = numerical(peak.curvature.max(1e-18), [ε_c, N]), text!("Curvature"), text!("By equilibrium, which is shown below"), Ours;
            x_u: Length = ε_c/φ_u, text!("Depth of the neutral axis");
            C_c: Force = numerical(force, [x_u].into_iter().chain(concrete)), text!("Force of the concrete"), law(), Ours;
            y_c: Length = numerical(if force > 0.0 { first_moment / force } else { 0.0 }, [C_c]), text!("Depth of that force"), law(), Ours;
        }
        let middle = part!(w, Length = D / 2);
        let M_cc = part!(w, Moment = C_c * (middle - y_c));
        let found = balance(w, &levels, [C_c, M_cc], [middle, N], |w, y_s| {
            let strain = part!(w, Number = ε_c - φ_u * y_s);
            bar_stress(w, strain, E_s, σ_y)
        });
        step!(w, M_u: Moment = found.moment, label, text!("Moments about mid-depth"), Ours)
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
