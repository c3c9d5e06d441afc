//! Irregular loads: the moments, their ranges, and which of those do the damage.

use super::analysis::{CLASSES, Class, Fatigue, Wear};
use super::loading::{Load, Loading, Origin};
use super::plots::{OWN, life_curve};
use crate::assessment::plot::{Axis, Plot, Style};
use crate::units::Dimension::{Moment, Number, Percent, Stress};
use crate::{Text, text};

const BARS: usize = 25;

/// Beyond this many blocks, each step of their plot spans several.
const MOST_STEPS: usize = 500;

pub(super) fn all(fatigue: &Fatigue) -> Vec<Plot> {
    let Some(bars) = fatigue.bars.as_ref().filter(|_| fatigue.loading.is_irregular()) else { return Vec::new() };
    let (wear, factor) = (bars.worse(), fatigue.inputs.fatigue_safety_factor);
    let caption = wear.face.side.pick(
        text!("For the bottom bars, with the safety factor of {factor}.", factor = factor),
        text!("For the top bars, with the safety factor of {factor}.", factor = factor),
    );
    let mut plots = vec![moments(&fatigue.loading)];
    if wear.damage.total() > 0.0 {
        plots.extend([spectrum(wear), damage(wear)].map(|plot| Plot { caption: Some(caption.clone()), ..plot }));
    }
    plots
}

fn moments(loading: &Loading) -> Plot {
    let axes =
        |title, x| Plot::new("load_history", title, Axis::linear(x, Number), Axis::linear(text!("Moment"), Moment));
    if let Some(record) = loading.record {
        let mut plot = axes(text!("Load history"), text!("Sample"));
        plot.add(text!("Moment"), Style::Thin, 0, loading.outline());
        plot.caption = Some(text!(
            "{source}: {samples} samples. A long record is drawn by the extremes of each stretch.",
            source = Text::verbatim(&record.history.source),
            samples = record.history.samples
        ));
        return plot;
    }
    let row =
        |load: Option<&Load>| if let Some(&Load { origin: Origin::Block(row), .. }) = load { row as f64 } else { 0.0 };
    let steps = |level: fn(&Load) -> f64, extreme: fn(f64, f64) -> f64| {
        loading.blocks.chunks(loading.blocks.len().div_ceil(MOST_STEPS).max(1)).flat_map(move |blocks| {
            let moment = blocks.iter().map(level).reduce(extreme).unwrap_or(0.0);
            [[row(blocks.first()) - 0.5, moment], [row(blocks.last()) + 0.5, moment]]
        })
    };
    let mut plot = axes(text!("Load blocks"), text!("Block"));
    plot.add(text!("Max moment"), Style::Line, 0, steps(|load| load.max, f64::max));
    plot.add(text!("Min moment"), Style::Line, 1, steps(|load| load.min, f64::min));
    plot
}

fn spectrum(wear: &Wear) -> Plot {
    let mut exceeding = 0.0_f64;
    let mut staircase = Vec::new();
    for class in wear.spectrum.iter().rev().filter(|class| class.cycles > 0.0) {
        let from = if staircase.is_empty() { class.cycles.min(1.0) } else { exceeding };
        exceeding += class.cycles;
        staircase.extend([[from, class.largest_range], [exceeding, class.largest_range]]);
    }
    let x_label = text!("Cycles with this range or more");
    let mut plot = life_curve("range_spectrum", text!("Range spectrum"), x_label, 1e4..=exceeding.max(1e7));
    plot.add(text!("Loads"), Style::Line, OWN, staircase);
    plot.series.rotate_right(1);
    plot
}

fn damage(wear: &Wear) -> Plot {
    let (x, y) = (Axis::linear(text!("Stress range"), Stress), Axis::linear(text!("Share"), Percent));
    let mut plot = Plot::new("damage_by_range", text!("Damage by range"), x, y);
    let width = wear.spectrum.iter().map(|class| class.largest_range).fold(0.0, f64::max) / BARS as f64;
    let shares = |part: fn(&Class) -> f64, whole: f64| {
        let bars = wear.spectrum.chunks(CLASSES / BARS).enumerate();
        bars.map(move |(at, classes)| [(at as f64 + 0.5) * width, classes.iter().map(part).sum::<f64>() / whole])
    };
    plot.add(text!("Damage"), Style::Bars, OWN, shares(|class| class.damage, wear.damage.total()));
    let cycles = shares(|class| class.cycles, wear.damage.cycles).filter(|point| point[1] > 0.0);
    plot.add(text!("Cycles"), Style::Points, 7, cycles);
    plot
}
