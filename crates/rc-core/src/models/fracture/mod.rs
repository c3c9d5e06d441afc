//! Cohesive cracks.
