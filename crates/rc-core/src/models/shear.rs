//! Shear capacity.
