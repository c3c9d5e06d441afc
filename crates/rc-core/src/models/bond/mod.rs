//! Bond splitting, after Maeda's thesis.

pub(crate) mod capacity;
pub(crate) mod comparison;
pub mod reduction;
pub(crate) mod slip;
pub(crate) mod strength;
