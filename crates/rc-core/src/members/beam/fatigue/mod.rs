//! Fatigue of the beam's bars and stirrups.

use crate::assessment::Output;
use crate::input::Input;
use crate::models::section::Section;
use crate::{Assessment, InputError, Member, Request};

pub(super) fn declarations() -> Vec<Input> {
    Vec::new()
}

pub(super) fn outputs() -> Vec<Output> {
    Vec::new()
}

pub(super) fn is_quick(_member: &Member) -> bool {
    true
}

/// Called after the beam's own steps are written. Its plot `s_n` is then moved to second place.
pub(super) fn assess(
    _member: &Member,
    _section: &Section,
    _request: &Request,
    _assessment: &mut Assessment,
) -> Result<(), InputError> {
    Ok(())
}
