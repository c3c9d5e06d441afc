//! Invariants of the section analysis.
