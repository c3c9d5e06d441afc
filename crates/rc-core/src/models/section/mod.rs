//! Section analysis.
