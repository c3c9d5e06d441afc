//! What a member really does under sway: the limits of its hinges, a best estimate of its backbone, and its loops.

#[cfg(test)]
mod calibration;
mod estimate;
mod hinge;
mod loops;
#[cfg(test)]
mod public;

pub(crate) use estimate::{Basis, Estimate, FITTED, Margins, RESIDUAL, SCATTER};
pub(crate) use hinge::{Hinge, SAFETY_FACTOR};
pub(crate) use loops::{Loops, UNLOADING, work};
