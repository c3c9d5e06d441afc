//! Load against drift.
