//! The member types, which assemble the models into an assessment.

pub(crate) mod beam;
mod column;
pub(crate) mod common;
mod corroded_beam;
pub(crate) mod jointed_beam;
mod spandrel_column;

use crate::assessment::Output;
use crate::input::Input;
use crate::{Assessment, Cache, InputError, Member, Request, Text};

/// All that the rest of the workbench knows about a member type.
pub(crate) struct Definition {
    pub key: &'static str,
    pub label: Text,
    pub inputs: Vec<Input>,
    pub outputs: Vec<Output>,
    /// The inputs of a new member, as typed.
    pub example: &'static [(&'static str, &'static str)],
    /// Called with every given input inside its hard limits.
    pub assess: fn(&Member, &Request, &mut Assessment) -> Result<(), InputError>,
    pub is_quick: fn(&Member, &Cache) -> bool,
}

/// In the order of [`crate::Kind`].
pub(crate) fn definitions() -> [Definition; 5] {
    [
        beam::definition(),
        spandrel_column::definition(),
        corroded_beam::definition(),
        jointed_beam::definition(),
        column::definition(),
    ]
}
