//! Moment against curvature.
