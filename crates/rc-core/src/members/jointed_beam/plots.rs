//! The plots of a jointed beam.

use super::analysis::Analysis;
use super::axes;
use super::surface::Surface;
use crate::assessment::plot::{Axis, Plot, Probe, Style};
use crate::assessment::{Term, Working};
use crate::input::declare::Choices;
use crate::models::fracture::cohesive::{Crack, SPENT, State};
use crate::models::fracture::stress_block::{Blocks, StressBlock};
use crate::units::Dimension::{Length, Number, Opening, Stress};
use crate::{Cache, Text, text};

const JOINT: usize = 0;
const REFERENCE: usize = 1;
const STRESS_BLOCK: usize = 2;
const DEMAND: usize = 3;
const PICKED: usize = 4;
const GREY: usize = 7;

pub(super) fn all(analysis: &Analysis<'_>, probe: Option<f64>, cache: &Cache) -> Vec<Plot> {
    let curve = analysis.crack(&analysis.law).curve();
    let picked = picked_state(&curve, probe).unwrap_or_else(|| analysis.peak.state.clone());
    vec![
        load_cmod(analysis, &curve, probe.map(|_| &picked), cache),
        softening(analysis),
        stress_blocks(analysis),
        surfaces(analysis),
        ligament_stress(analysis, &curve, &picked),
        size_effect(analysis),
    ]
}

fn from_origin(curve: &[State]) -> impl Iterator<Item = [f64; 2]> {
    [[0.0, 0.0]].into_iter().chain(curve.iter().map(|state| [state.cmod, state.load]))
}

/// Cached, since it takes a third of a frame and stays the same while the joint is dragged.
fn reference_curve(analysis: &Analysis<'_>, cache: &Cache) -> Vec<[f64; 2]> {
    let Ok(law) = &analysis.reference_law else { return Vec::new() };
    let crack = analysis.crack(law);
    let trace = || match crack.peak() {
        Some(peak) if crack.resolves(&peak) => from_origin(&crack.curve()).collect(),
        _ => Vec::new(),
    };
    cache.get_or_compute(Cache::key_of(&(law, crack.beam, crack.modulus)), trace).to_vec()
}

fn load_cmod(analysis: &Analysis<'_>, curve: &[State], picked: Option<&State>, cache: &Cache) -> Plot {
    let [x, y] = axes::load_cmod();
    let mut plot = Plot::new("load_cmod", text!("Load and crack mouth opening"), x, y);
    plot.add(text!("Joint"), Style::Line, JOINT, from_origin(curve));
    plot.add(text!("Reference"), Style::Thin, REFERENCE, reference_curve(analysis, cache));
    let peak = &analysis.peak.state;
    let last = curve.last().unwrap_or(peak);
    if let Some(demand) = analysis.inputs.moment_demand {
        let level = |moment: Term| [0.0, last.cmod].map(|cmod| [cmod, moment / analysis.beam.moment(1.0)]);
        plot.add(text!("Demand"), Style::Dashed, DEMAND, level(demand));
        plot.add(text!("Design capacity"), Style::Thin, STRESS_BLOCK, level(analysis.moment_capacity));
    }
    plot.add(text!("Peak"), Style::Marker, JOINT, [[peak.cmod, peak.load]]);
    plot.add(text!("Picked point"), Style::Marker, PICKED, picked.map(|state| [state.cmod, state.load]));
    plot.caption = (last.load > SPENT * peak.load)
        .then(|| text!("The joint's curve stops early: the analysis finds no equilibrium beyond its last point."));
    plot
}

fn softening(analysis: &Analysis<'_>) -> Plot {
    let [x, y] = axes::softening();
    let mut plot = Plot::new("softening", text!("Softening curves"), x, y);
    let sides = [
        (text!("Joint"), Style::Line, JOINT, Some(&analysis.law), *analysis.joint.width),
        (text!("Reference"), Style::Thin, REFERENCE, analysis.reference_law.as_ref().ok(), *analysis.reference.width),
    ];
    for (label, style, colour, law, peak_width) in sides {
        let Some(law) = law else { continue };
        plot.add(label.clone(), style, colour, law.outline());
        plot.add(label, Style::Marker, colour, [[peak_width, law.stress(peak_width)]]);
    }
    plot.caption = Some(text!("Diamonds mark W_px, the crack's width at peak load."));
    plot
}

fn over_ligament(key: &'static str, title: Text) -> Plot {
    let x = Axis::linear(text!("Stress, tension positive"), Stress);
    Plot::new(key, title, x, Axis::linear(text!("Height above notch"), Length))
}

fn stress_blocks(analysis: &Analysis<'_>) -> Plot {
    let mut plot = over_ligament("stress_blocks", text!("Stress blocks at peak load"));
    let Some(blocks) = &analysis.blocks else {
        plot.caption = Some(text!("The model has no answer: its crack would cross the whole ligament."));
        return plot;
    };
    let height = analysis.beam.ligament;
    let outline = |block: &StressBlock| {
        [[0.0, 0.0], [*block.softening.cohesion, *block.crack], [block.top_stress, height], [0.0, height]]
    };
    plot.add(text!("Joint"), Style::Line, JOINT, outline(&blocks.joint));
    plot.add(text!("Reference"), Style::Thin, REFERENCE, outline(&blocks.reference));
    plot.caption = Some(text!("The crack's block is drawn as the paper's triangle; γ scales its force and m its arm."));
    plot
}

fn surfaces(analysis: &Analysis<'_>) -> Plot {
    let names = Surface::ALL.iter().map(|surface| Text::verbatim(surface.code())).chain([text!("This")]);
    let x = Axis::categories(text!("Surface"), names.collect());
    let y = Axis::linear(text!("Ratio to the reference"), Number);
    let mut plot = Plot::new("surfaces", text!("Surfaces compared"), x, y);
    let sizes = [analysis.inputs.ligament_height, analysis.inputs.arm_factor];
    let compared = |(at, peak)| Some((at, Blocks::new(&mut Working::silent(), peak, analysis.reference, sizes)?));
    let softenings = Surface::ALL.iter().map(|surface| surface.peak_softening()).chain([analysis.joint]);
    let blocks: Vec<_> = softenings.enumerate().filter_map(compared).collect();
    let bars = |is_own: bool| {
        let chosen = blocks.iter().filter(move |(at, _)| (*at == Surface::ALL.len()) == is_own);
        chosen.map(|(at, blocks)| [*at as f64, *blocks.strength_ratio])
    };
    plot.add(text!("Strength"), Style::Bars, GREY, bars(false));
    plot.add(text!("This joint"), Style::Bars, JOINT, bars(true));
    let energies = blocks.iter().map(|(at, blocks)| [*at as f64, *blocks.energy_ratio]);
    plot.add(text!("Fracture energy"), Style::Marker, STRESS_BLOCK, energies);
    plot.caption = Some(text!("N monolithic, J joint sheet, E washed out, FS fractured, R roughened, SP untreated."));
    plot
}

/// The state where the curve first reaches a CMOD, between the computed ones.
fn picked_state(curve: &[State], cmod: Option<f64>) -> Option<State> {
    let cmod = cmod.filter(|cmod| !cmod.is_nan())?.max(0.0);
    let Some(at) = curve.iter().position(|state| state.cmod >= cmod) else { return curve.last().cloned() };
    let unloaded = State { load: 0.0, cmod: 0.0, openings: Vec::new() };
    let (from, to) = (at.checked_sub(1).map_or(&unloaded, |before| &curve[before]), &curve[at]);
    let share = if to.cmod > from.cmod { (cmod - from.cmod) / (to.cmod - from.cmod) } else { 1.0 };
    let between = |from: f64, to: f64| from + share * (to - from);
    let earlier = from.openings.iter().copied().chain(std::iter::repeat(0.0));
    let openings = earlier.zip(&to.openings).map(|(from, to)| between(from, *to)).collect();
    Some(State { load: between(from.load, to.load), cmod, openings })
}

fn ligament_stress(analysis: &Analysis<'_>, curve: &[State], picked: &State) -> Plot {
    /// The share of the ligament that is drawn. Above it the point load's own, singular stress takes over.
    const DRAWN: f64 = 0.98;
    let mut plot = over_ligament("ligament_stress", text!("Stress along the ligament"));
    let crack = analysis.crack(&analysis.law);
    let heights = analysis.ligament.heights.iter().map(|height| height * analysis.beam.depth());
    let points = crack.stresses(picked).zip(heights).map(|(stress, height)| [stress, height]);
    let points: Vec<_> = points.filter(|point| point[1] <= DRAWN * analysis.beam.ligament).collect();
    let tip = points.get(picked.tip()).copied().filter(|_| picked.width() > 0.0);
    plot.add(text!("Joint"), Style::Line, JOINT, points);
    plot.add(text!("Crack tip"), Style::Marker, JOINT, tip);
    plot.caption = Some(text!("By the cohesive analysis. The top 2 % is left out, where the point load distorts it."));
    let range = 0.0..=curve.iter().map(|state| state.cmod).fold(picked.cmod, f64::max);
    plot.probe = Some(Probe { label: text!("CMOD"), dimension: Opening, range, value: picked.cmod });
    plot
}

fn size_effect(analysis: &Analysis<'_>) -> Plot {
    const SCALES: [f64; 9] = [0.25, 0.4, 0.63, 1.0, 1.6, 2.5, 4.0, 8.0, 16.0];
    let (x, y) = (Axis::logarithmic(text!("Beam depth"), Length), Axis::linear(text!("Flexural strength"), Stress));
    let mut plot = Plot::new("size_effect", text!("Size effect"), x, y);
    let strength_at = |scale: f64| {
        let crack = Crack { beam: analysis.beam.scaled(scale), ..analysis.crack(&analysis.law) };
        let peak = crack.peak().filter(|peak| crack.resolves(peak))?;
        Some([crack.beam.depth(), crack.beam.flexural_stress(peak.state.load)])
    };
    let depth = analysis.beam.depth();
    plot.add(text!("Joint"), Style::Line, JOINT, SCALES.into_iter().filter_map(strength_at));
    plot.add(text!("This beam"), Style::Marker, JOINT, [[depth, *analysis.cohesive_strength]]);
    let by_block = analysis.flexural_strength.map(|strength| [depth, *strength]);
    plot.add(text!("Stress block"), Style::Marker, STRESS_BLOCK, by_block);
    plot.caption = Some(text!("Beams of the same proportions, by the cohesive analysis. The paper tested one size."));
    plot
}
