//! A rectangular reinforced section: its layout, and its response to axial force and bending.

mod equilibrium;
mod layout;
mod strength;
#[cfg(test)]
mod tests;

pub(crate) use equilibrium::{Bending, State, axial_limits};
pub(crate) use layout::{ConcreteLaw, Face, Layer, Outline, Section, Web};
pub(crate) use strength::{Strength, cracking_moment};
