//! The τ–S curve of the bottom bars, and what happens along them at one point of it.

use super::analysis::Beam;
use super::notes::slip_remarks;
use crate::assessment::plot::{Axis, Plot, Probe, Style, evenly};
use crate::models::bond::slip::BondedBar;
use crate::models::search;
use crate::text;
use crate::units::Dimension::{Length, Opening, Stress};

const MEAN: usize = 0;
const LOCAL: usize = 1;
const TOP: usize = 2;
const YIELD: usize = 3;

/// The free-end slip that the reader picked, or else that of the peak.
pub(crate) fn probe(beam: &Beam, picked: Option<f64>) -> Probe {
    let end = beam.bond.bar.greatest_slip();
    let value = picked.filter(|slip| slip.is_finite()).unwrap_or(beam.bond.peak_slip).max(0.0).min(end);
    Probe { label: text!("Free-end slip"), dimension: Opening, range: 0.0..=end, value }
}

pub(crate) fn tau_slip(beam: &Beam, probe: &Probe) -> Plot {
    let (bar, end) = (&beam.bond.bar, beam.bond.bar.greatest_slip());
    let x = Axis::linear(text!("Free-end slip S"), Opening);
    let mut plot =
        Plot::new("tau_slip", text!("Bond stress and slip"), x, Axis::linear(text!("Bond stress τ"), Stress));
    plot.add(text!("Mean"), Style::Line, MEAN, mean_curve(bar, beam.bond.peak_slip));
    plot.add(text!("Local law"), Style::Thin, LOCAL, bar.local_law());
    if beam.setting.top_cast || beam.section.top.outer != beam.section.bottom.outer {
        let top = BondedBar::new(&beam.section, &beam.bond.top.outer, beam.setting.slip_law, *beam.setting.bond_length);
        plot.add(text!("Mean, top bars"), Style::Thin, TOP, mean_curve(&top, top.peak()[0]));
    }
    let at_yield = bar.mean_bond_at(*beam.section.bar_yield);
    if at_yield < 1.2 * *beam.bond.peak_stress {
        plot.add(text!("Bar yields"), Style::Dashed, YIELD, [[0.0, at_yield], [end, at_yield]]);
    }
    plot.add(text!("Picked point"), Style::Marker, MEAN, [[probe.value, bar.mean_bond(probe.value)]]);
    let scope = match beam.is_column() {
        true => text!("For the bars of one face, in the direction that governs."),
        false => text!("For the bottom bars, except where the legend says top."),
    };
    plot.caption =
        Some(slip_remarks(beam).fold(scope, |caption, more| text!("{caption} {more}", caption = caption, more = more)));
    plot
}

/// Mean bond stress against free-end slip, through its peak.
fn mean_curve(bar: &BondedBar, peak_slip: f64) -> impl Iterator<Item = [f64; 2]> {
    let mut slips: Vec<_> =
        evenly(0.0..=bar.greatest_slip(), 80).chain(bar.free_slips(40)).chain([peak_slip]).collect();
    slips.sort_by(f64::total_cmp);
    slips.dedup();
    slips.into_iter().map(|slip| [slip, bar.mean_bond(slip)])
}

pub(crate) fn distributions(beam: &Beam, probe: &Probe) -> Vec<Plot> {
    let bar = &beam.bond.bar;
    let stations: Vec<_> = evenly(0.0..=bar.length, 81).map(|x| (x, bar.station(probe.value, x))).collect();
    let axes = |key, title, y| Plot {
        probe: Some(probe.clone()),
        ..Plot::new(key, title, Axis::linear(text!("Distance from the free end"), Length), y)
    };
    let level = |value| [[0.0, value], [bar.length, value]];
    let bar_yield = *beam.section.bar_yield;

    let mut bond =
        axes("bond_distribution", text!("Bond stress along the bar"), Axis::linear(text!("Bond stress τ"), Stress));
    bond.add(text!("Local"), Style::Line, LOCAL, stations.iter().map(|(x, at)| [*x, bar.bond_stress(at.slip)]));
    bond.add(text!("Mean"), Style::Dashed, MEAN, level(bar.mean_bond(probe.value)));

    let mut steel =
        axes("steel_distribution", text!("Steel stress along the bar"), Axis::linear(text!("Stress σ"), Stress));
    steel.add(text!("Bar"), Style::Line, 2, stations.iter().map(|(x, at)| [*x, at.bar_stress]));
    if beam.section.stirrups.is_some() {
        steel.add(text!("Stirrups"), Style::Thin, 4, stations.iter().map(|(x, at)| [*x, bar.stirrup_stress(at.slip)]));
    }
    steel.add(text!("Bar yields"), Style::Dashed, YIELD, level(bar_yield));
    let has_yielded = |x| bar.station(probe.value, x).bar_stress >= bar_yield;
    if let Some(x) = search::first([0.0, bar.length], has_yielded) {
        let stress = bar.bond_stress(bar.station(probe.value, x).slip);
        bond.add(text!("Bar yields"), Style::Marker, YIELD, [[x, stress]]);
        steel.add(text!("Bar yields"), Style::Marker, YIELD, [[x, bar_yield]]);
    }

    let mut slip = axes("slip_distribution", text!("Slip along the bar"), Axis::linear(text!("Slip S"), Opening));
    slip.add(text!("Slip"), Style::Line, 5, stations.iter().map(|(x, at)| [*x, at.slip]));
    vec![bond, steel, slip]
}
