//! A rectangular reinforced section: its layout, and its response to axial force and bending.

mod balance;
mod equilibrium;
mod layout;
mod steel;
mod strength;
#[cfg(test)]
mod tests;

pub(crate) use balance::{Balance, Level, balance, bar_stress};
pub(crate) use equilibrium::{Bending, State, axial_limits};
pub(crate) use layout::{ConcreteLaw, Outline, Section, Slab, Stack};
pub(crate) use steel::{Face, Layer, Web};
pub(crate) use strength::{Strength, cracking_moment};
