//! The axes that a jointed beam's plots share with those of a fitted record.

use crate::assessment::plot::Axis;
use crate::text;
use crate::units::Dimension::{Force, Opening, Stress};

pub(crate) fn load_cmod() -> [Axis; 2] {
    [Axis::linear(text!("CMOD"), Opening), Axis::linear(text!("Load"), Force)]
}

pub(crate) fn softening() -> [Axis; 2] {
    [Axis::linear(text!("Crack width"), Opening), Axis::linear(text!("Cohesive stress"), Stress)]
}
