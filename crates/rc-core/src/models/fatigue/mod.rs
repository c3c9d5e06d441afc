//! Fatigue of bars.
