//! Fatigue of beams under one-way and reversed loads (Ueda and Kojima, 1980).

pub(crate) mod comparison;
pub(crate) mod service;
pub(crate) mod strength;
pub(crate) mod stress;
