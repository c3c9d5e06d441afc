//! What the codes do alike: combine loads, find the worst, and draw it.

pub(super) mod bending;
mod checker;
pub(super) mod cracked;
mod design;
pub(super) mod detailing;
mod diagrams;
mod loads;

pub(super) use checker::{Checker, Objection, Rule};
pub(crate) use design::{Design, Role, direction_name, in_direction};
pub(super) use design::{Station, Tension};
pub(super) use detailing::declarations;
pub(super) use loads::{Load, Part};
