//! Satoh, Yamada and Ishiyama's beams on a jointed beam's plots.

use std::sync::LazyLock;

use rc_core::assessment::plot::{Plot, Style};
use rc_core::units::Dimension::Stress;
use rc_core::{Member, Text, Value, text};

use super::{TESTS, add_to_caption};
use crate::evidence::references::References;
use crate::evidence::tables::JOINTED;

/// The table has three specimens of each of these in turn, which is also the order of the `surfaces` plot.
const SURFACES: [&str; 6] = ["monolithic", "joint-sheet", "washed", "fractured", "roughened", "untreated"];

const TESTED_DEPTH: f64 = 100.0;

/// Dots on grey bars cannot be grey.
const ON_BARS: usize = 1;

/// The flexural strengths of each surface.
fn strengths() -> impl Iterator<Item = &'static [f64]> {
    static STRENGTHS: LazyLock<Vec<f64>> = LazyLock::new(|| read().unwrap_or_default());
    STRENGTHS.chunks(3)
}

fn read() -> Result<Vec<f64>, Text> {
    let entries = JOINTED.entries()?;
    Ok(entries.iter().filter_map(|entry| References::of(entry).number("ref_test_flexural_strength", Stress)).collect())
}

pub(super) fn on_surfaces(member: &Member, plot: &mut Plot) {
    let Some(reference) = member.number("reference_flexural_strength") else { return };
    let points =
        strengths().enumerate().flat_map(|(at, tests)| tests.iter().map(move |test| [at as f64, test / reference]));
    plot.add(text!("Tests"), Style::Points, ON_BARS, points);
    add_to_caption(plot, text!("Dots are the paper's measured strengths over this reference's."));
}

pub(super) fn on_size_effect(member: &Member, plot: &mut Plot) {
    let is_chosen = |surface| member.value("surface") == Some(Value::Choice(surface));
    let is_used = member.value("softening_law") != Some(Value::Choice("polyline"));
    if let Some((_, tests)) = SURFACES.into_iter().zip(strengths()).find(|(surface, _)| is_used && is_chosen(surface)) {
        plot.add(text!("Tests"), Style::Points, TESTS, tests.iter().map(|test| [TESTED_DEPTH, *test]));
        add_to_caption(plot, text!("Dots are the paper's three beams with this surface, notched to half their depth."));
    }
}
