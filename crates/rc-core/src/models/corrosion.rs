//! Shear of corroded beams.
