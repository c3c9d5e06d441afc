//! Rainflow counting.
