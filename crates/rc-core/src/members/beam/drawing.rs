//! The beam's section, with the splitting crack that governs.

use super::analysis::Beam;
use crate::assessment::drawing::Drawing;
use crate::members::common::section_drawing::{self, LayerInputs};

const LAYERS: LayerInputs = [
    &["top_bars", "bar_yield", "top_cast"],
    &["top_bars_2", "bar_yield", "layer_gap"],
    &["bottom_bars", "bar_yield", "bond_length", "slip_law"],
    &["bottom_bars_2", "bar_yield", "layer_gap"],
];

pub(super) fn section(beam: &Beam) -> Drawing {
    let mut drawing = section_drawing::section(&beam.section, LAYERS);
    section_drawing::splitting_crack(&mut drawing, &beam.section, &beam.governing_face().outer, beam.top_governs());
    drawing
}
