//! The drifts at which a hinge yields, crushes and wears out, with the section's top in compression.

use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, part, steps};
use crate::materials::concrete::PEAK_STRAIN;
use crate::models::search;
use crate::models::section::{Bending, ConcreteLaw, Outline, Section, State};
use crate::text;

/// EN 1998-3's γ_el, from the mean chord rotation to a safe one.
pub(crate) const SAFETY_FACTOR: f64 = 1.5;

/// The top strains at which the section is followed, in thousandths. They are closest where the cover spalls.
const STRAINS: [f64; 18] = [2., 2.5, 3., 3.5, 4., 5., 6., 7., 8.5, 10., 12., 15., 19., 25., 33., 45., 60., 80.];
/// How many of them reach 0.004, and 0.01.
const TO_NOMINAL: usize = 5;
const TO_PEAK: usize = 10;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Hinge {
    pub yield_shear: Term,
    /// The yield drift from bending, from the bars' slip out of the support, and from shear.
    pub parts: [Term; 3],
    /// EN 1998-3's mean chord rotation.
    pub rotation: Term,
    /// Where crushing has taken too much of the moment, if that comes before `rotation`.
    pub crushing: Option<Term>,
}

/// The section with Kent–Park concrete of this share of its strength: a plateau would hide the spalling.
fn softening(section: &Section, gain: f64, axial_force: f64) -> Bending {
    let concrete_strength = section.concrete_strength.valued(section.concrete_strength * gain);
    let outline = Outline { concrete_law: ConcreteLaw::KentPark, concrete_strength, ..section.outline };
    Bending::new(&Section { outline, ..*section }, axial_force)
}

/// The states at [`STRAINS`], for as long as the section carries its axial force.
fn states(bending: &Bending, start: State) -> impl Iterator<Item = State> {
    STRAINS.iter().scan(start, |last, strain| {
        *last = bending.advance(last, strain / 1000.0)?;
        Some(*last)
    })
}

impl Hinge {
    /// Under the axial force N, with the shear span a. `None` if the section then carries no moment.
    pub fn new(w: &mut Working, section: &Section, [N, a, E_c]: [Term; 3]) -> Option<Self> {
        let Outline { width: b, depth: D, concrete_strength: σ_B, bar_yield: σ_y, steel_modulus: E_s, .. } =
            section.outline;
        let (d, d_b, bending) =
            (section.bottom.effective_depth, section.bottom.outer.diameter, softening(section, 1.0, *N));
        let start = bending.straight()?;
        let mut later = states(&bending, start);
        let early: Vec<_> = later.by_ref().take(TO_NOMINAL).collect();
        let bar_stress = |state: &State| E_s * (state.curvature * *d - state.top_strain);
        let mut first = *early.first()?;
        if bar_stress(&first) > *σ_y {
            let excess = |strain| bending.advance(&start, strain).map_or(-σ_y, |state| bar_stress(&state) - *σ_y);
            let ends = [[start.top_strain, bar_stress(&start) - *σ_y], [PEAK_STRAIN, bar_stress(&first) - *σ_y]];
            first = bending.advance(&start, search::root(ends[0], ends[1], excess))?;
        }
        if first.moment <= 0.0 {
            return None;
        }
        let nominal = early.iter().fold(first.moment, |most, state| most.max(state.moment));
        let (yielding, method) =
            (|| text!("The outer bars yield, or the concrete reaches 0.002"), || text!("After Elwood and Eberhard"));
        steps! { w,
            φ_1: Curvature = numerical(first.curvature, section.steel_terms().chain([σ_B, σ_y, N])),
                text!("Curvature at first yield"), yielding(), Ours;
            M_1: Moment = numerical(first.moment, [φ_1]), text!("Moment at first yield"), yielding(), Ours;
            f_s: Stress = numerical(bar_stress(&first).max(0.0), [φ_1]), text!("Bar tension at first yield"), yielding(), Ours;
            M_n: Moment = numerical(nominal, section.steel_terms().chain([σ_B, σ_y, N])),
                text!("Greatest moment to a strain of 0.004"), Ours;
            φ_y: Curvature = φ_1*M_n/M_1, text!("Yield curvature"), method(), Ours;
            V_y: Force = M_n/a, text!("Shear at yield"), Ours;
            R_f: Percent = φ_y*a/3, text!("Yield drift from bending"), method(), Ours;
            R_s: Percent = si(d_b*f_s*φ_y/(6.4*sqrt(σ_B))), text!("Yield drift from bar slip"), method(), Ours;
            R_v: Percent = 6*V_y/(E_c*b*D), text!("Yield drift from shear"), method(), Ours;
            l_p: Length = si(min(max(0.08*a + 0.022*d_b*σ_y, 0.044*d_b*σ_y), a/2)),
                text!("Length of the hinge"), text!("After Paulay and Priestley"), Ours;
        }
        let rotation = chord_rotation(w, section, [N, a]);
        let drift = |w: &mut Working, φ: Term| {
            part!(w, Percent = R_f + R_s + R_v + max(0, φ - φ_y) * l_p * (1 - l_p / (2 * a)))
        };
        let is_beyond = |curvature| drift(&mut Working::silent(), φ_y.valued(curvature)) > rotation;
        let crushing = falls(first, early.iter().copied().chain(later), is_beyond).map(|[spalled, crushed]| {
            steps! { w,
                φ_85: Curvature = numerical(spalled, [M_n, section.cover, section.web.ratio]),
                    text!("Curvature at which the moment has fallen to 0.85"), Ours;
                φ_80: Curvature = numerical(crushed, [φ_85]), text!("The same to 0.8, or where the search ends"), Ours;
            }
            let (spalled, crushed) = (drift(w, φ_85), drift(w, φ_80));
            let thinnest = section.top.outer.diameter;
            let held =
                section.web.set.map_or(Term::ZERO, |[_, s]| part!(w, Number = min(1, max(0, (10 - s / thinnest) / 4))));
            steps! { w,
                k_s: Number = held, text!("Restraint of the bars against buckling"), Ours;
                R_cr: Percent = min((1 + 0.7*k_s)*spalled, crushed),
                    text!("Drift at crushing"), text!("The 0.7 is fitted to column tests"), Ours;
            }
            R_cr
        });
        Some(Self { yield_shear: V_y, parts: [R_f, R_s, R_v], rotation, crushing })
    }

    /// The greatest moment to a strain of 0.01, with 1 % strain hardening, and concrete that the support confines.
    pub fn peak_moment(section: &Section, axial_force: f64) -> Option<f64> {
        let (bending, strength) = (softening(section, 1.25, axial_force), *section.bar_yield);
        let hardened = |state: State| {
            let extra = |(depth, area): (f64, f64)| {
                let elastic = section.steel_modulus * (state.top_strain - state.curvature * depth);
                let hardening = 0.01 * (elastic - elastic.clamp(-strength, strength));
                hardening.clamp(-0.25 * strength, 0.25 * strength) * area * (section.depth / 2.0 - depth)
            };
            state.moment + section.steel().map(extra).sum::<f64>()
        };
        states(&bending, bending.straight()?).take(TO_PEAK).map(hardened).reduce(f64::max)
    }
}

/// The curvatures at which the moment has fallen to 0.85 and to 0.8 of its greatest, or at which the path ends.
/// `None` if a curvature that `is_beyond` all interest comes first.
fn falls(first: State, states: impl Iterator<Item = State>, is_beyond: impl Fn(f64) -> bool) -> Option<[f64; 2]> {
    let (mut last, mut greatest, mut spalled) = (first, first.moment, None);
    for state in states {
        let crossing = |share: f64| {
            let along = (last.moment - share * greatest) / (last.moment - state.moment);
            (state.moment < share * greatest).then_some(last.curvature + along * (state.curvature - last.curvature))
        };
        spalled = spalled.or(crossing(0.85));
        if let Some(crushed) = crossing(0.8) {
            return spalled.map(|spalled| [spalled, crushed]);
        }
        if is_beyond(state.curvature) {
            return spalled.map(|spalled| [spalled, state.curvature]);
        }
        (last, greatest) = (state, greatest.max(state.moment));
    }
    Some([spalled.unwrap_or(last.curvature), last.curvature])
}

fn chord_rotation(w: &mut Working, section: &Section, [N, a]: [Term; 2]) -> Term {
    let Outline { width: b, depth: D, concrete_strength: σ_B, bar_yield: σ_y, .. } = section.outline;
    let (d, web, [top, bottom, side]) = (section.bottom.effective_depth, section.web, section.covers());
    let compressed = w.sum(section.top.layers().map(|layer| layer.area));
    let slab = section.slab.filter(|slab| !slab.is_on_top).and_then(|slab| Some(slab.bars?[0]));
    let others = w.sum(section.bottom.layers().map(|layer| layer.area).chain(section.side_area).chain(slab));
    let source = || text!("EN 1998-3, Annex A");
    let effectiveness = web.set.map_or(Term::ZERO, |[_, s]| {
        // Each leg holds one bar. The legs across the depth are not given, so there are taken to be no more of them.
        let gaps = |bars: f64| (web.legs.min(bars) - 1.0).max(1.0);
        let [n_1, n_2] = [*section.top.outer.count, section.side_bar_depths().count() as f64 + 2.0].map(gaps);
        steps! { w,
            b_0: Length = b - 2*side - web.diameter, text!("Width of the core");
            h_0: Length = D - top - bottom - web.diameter, text!("Depth of the core");
        }
        part!(
            w,
            Number = max(0, 1 - s / (2 * b_0))
                * max(0, 1 - s / (2 * h_0))
                * max(0, 1 - (b_0 ^ 2 / n_1 + h_0 ^ 2 / n_2) / (3 * b_0 * h_0))
        )
    });
    steps! { w,
        η: Number = max(0, N)/(b*D*σ_B), text!("Axial force ratio");
        ω_c: Number = max(0.01, compressed*σ_y/(b*d*σ_B)), text!("Mechanical ratio of the compressed bars"), source(), Ours;
        ω_t: Number = max(0.01, others*σ_y/(b*d*σ_B)), text!("Mechanical ratio of the other bars"), source(), Ours;
        α: Number = effectiveness, text!("Effectiveness of the confinement"), source(), Ours;
        // The cap is beyond every test, and keeps the power finite.
        ω_w: Number = min(0.5, α*web.ratio*web.yield_strength/σ_B), text!("Effective confinement"), source(), Ours;
        θ_um: Percent = si(0.016*0.3^η*(σ_B*ω_c/ω_t)^0.225*min(9, a/D)^0.35*25^ω_w),
            text!("Mean chord rotation at failure"), source(), Ours;
    }
    θ_um
}
