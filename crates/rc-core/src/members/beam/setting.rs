//! What the models need of a member, beyond its section.

use crate::assessment::Term;
use crate::models::bond::slip::SlipLaw;
use crate::models::section::Section;
use crate::units::Dimension::Length;
use crate::{InputError, text};

#[derive(Clone, Copy)]
pub(crate) struct Setting {
    /// In double curvature, and the input that gives it.
    pub length: Term,
    pub length_key: &'static str,
    /// That under which the hinges draw the most shear.
    pub axial_force: Term,
    /// The least and the greatest of all its loads.
    pub axial_extremes: [Term; 2],
    pub required_drift: Term,
    pub overstrength: Term,
    pub gravity_shear: Option<Term>,
    pub top_cast: bool,
    pub slip_law: SlipLaw,
    pub bond_length: Term,
    pub concrete_tensile_strength: Term,
    pub concrete_modulus: Term,
}

impl Setting {
    /// Refuses a `length` that leaves the bars none to bond over.
    pub fn check_length(&self, section: &Section, length: Term) -> Result<(), InputError> {
        let depth = section.top.effective_depth.max(*section.bottom.effective_depth);
        let message = || text!("The clear span must exceed the effective depth, {depth}", depth = Length.of(depth));
        if length > depth { Ok(()) } else { Err(InputError::new(&[self.length_key, "depth"], message())) }
    }
}
