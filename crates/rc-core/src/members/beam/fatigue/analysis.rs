//! The fatigue models, applied to one beam.

use super::enduring::Enduring;
use super::faces::{BarCycle, FatigueFace, Side};
use super::inputs::Inputs;
use super::loading::{Loading, Origin};
use crate::InputError;
use crate::assessment::{Term, Working};
use crate::models::fatigue::strength::{KNEE, MOST_DESIGN_CYCLES, TESTED_LIVES, damage, range_at};
use crate::models::section::Section;
use crate::units::Dimension::Stress;

/// The classes of range in a spectrum, which is only drawn: damage is summed over the cycles themselves.
pub(super) const CLASSES: usize = 200;

pub(super) struct Fatigue<'a> {
    pub inputs: &'a Inputs,
    pub section: &'a Section,
    pub loading: Loading<'a>,
    /// `None` without a repeated moment.
    pub bars: Option<Bars>,
}

/// What the loads do to the longitudinal bars.
pub(super) struct Bars {
    /// The bottom face, then the top.
    pub faces: [Wear; 2],
    /// The cycle with the largest stress range; `None` if no cycle pulls a bar.
    pub largest: Option<BarCycle>,
    /// `None` if no face meets a million cycles.
    pub enduring: Option<Enduring>,
}

/// What the loads do to one face.
pub(super) struct Wear {
    pub face: FatigueFace,
    /// The greatest moment that pulls it, or 0.
    pub peak_moment: f64,
    largest: Option<BarCycle>,
    pub has_reversal: bool,
    pub damage: Damage,
    /// With irregular loads, equal classes of factored range from zero to the largest.
    pub spectrum: Vec<Class>,
}

/// Miner's sum with the safety factor, and where it comes from.
#[derive(Clone, Copy, Default)]
pub(super) struct Damage {
    pub regular: f64,
    pub blocks: f64,
    pub history: f64,
    /// The cycles that pull the face.
    pub cycles: f64,
    /// The part from ranges whose life is below that of any test.
    pub short_lived: f64,
    /// The part from the curve's extension.
    pub extended: f64,
    /// The part from ranges whose life is beyond the paper's procedures.
    pub long_lived: f64,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Class {
    pub largest_range: f64,
    pub cycles: f64,
    pub damage: f64,
}

impl<'a> Fatigue<'a> {
    pub fn new(w: &mut Working, inputs: &'a Inputs, section: &'a Section) -> Result<Self, InputError> {
        let loading = Loading::new(inputs)?;
        let bars =
            (loading.regular.is_some() || loading.is_irregular()).then(|| Bars::new(w, inputs, section, &loading));
        Ok(Self { inputs, section, loading, bars })
    }
}

impl Bars {
    fn new(w: &mut Working, inputs: &Inputs, section: &Section, loading: &Loading) -> Self {
        let faces = FatigueFace::both(w, section, inputs.relative_amplitude)
            .map(|face| Wear::new(face, loading, *inputs.fatigue_safety_factor));
        let largest = faces.iter().filter_map(|wear| wear.largest).reduce(|a, b| if b.exceeds(&a) { b } else { a });
        let enduring = faces.iter().filter_map(|wear| Enduring::of(wear, loading)).reduce(Enduring::worse);
        Self { faces, largest, enduring }
    }

    pub fn face(&self, side: Side) -> &Wear {
        side.pick(&self.faces[0], &self.faces[1])
    }

    /// The faces that some moment pulls.
    pub fn pulled(&self) -> impl Iterator<Item = &Wear> {
        self.faces.iter().filter(|wear| wear.peak_moment > 0.0)
    }

    /// The face with more damage or, if they are equal, with the largest cycle.
    pub fn worse(&self) -> &Wear {
        let side = self.largest.map_or(Side::Bottom, |cycle| cycle.side);
        let (first, other) = (self.face(side), self.face(side.opposite()));
        if other.damage.total() > first.damage.total() { other } else { first }
    }
}

impl Wear {
    fn new(face: FatigueFace, loading: &Loading, safety_factor: f64) -> Self {
        let peak_moment = loading.outline().fold(0.0, |peak, [_, moment]| face.side.pick(moment, -moment).max(peak));
        let mut wear = Self {
            face,
            peak_moment,
            largest: None,
            has_reversal: false,
            damage: Damage::default(),
            spectrum: Vec::new(),
        };
        loading.all().filter_map(|load| face.feel(load)).for_each(|cycle| wear.survey(cycle));
        wear.sum_damage(loading, safety_factor);
        wear
    }

    fn survey(&mut self, cycle: BarCycle) {
        let pull = cycle.side.pick(cycle.load.max, -cycle.load.min);
        if pull > self.peak_moment {
            self.peak_moment = pull;
        }
        let is_measured = cycle.load.origin == Origin::Regular && self.face.relative_amplitude.is_some();
        self.has_reversal |= cycle.is_reversed() && !is_measured;
        if self.largest.as_ref().is_none_or(|largest| cycle.exceeds(largest)) {
            self.largest = Some(cycle);
        }
    }

    /// Miner's sum (Eq. 6.6). A history may hold millions of cycles.
    fn sum_damage(&mut self, loading: &Loading, safety_factor: f64) {
        let Some(largest) = self.largest else { return };
        let classes_per_stress = CLASSES as f64 / (safety_factor * largest.range);
        let (short_lived, long_lived) = (range_at(*TESTED_LIVES.start()), range_at(MOST_DESIGN_CYCLES));
        let mut spectrum = vec![Class::default(); if loading.is_irregular() { CLASSES } else { 0 }];
        let mut sum = Damage::default();
        loading.all().filter_map(|load| self.face.feel(load)).for_each(|BarCycle { load, range, .. }| {
            let [count, factor] = [Term::ONE.valued(load.count), Term::ONE.valued(safety_factor)];
            let damage = *damage(&mut Working::silent(), count, factor, Term::of(Stress, range));
            let range = safety_factor * range;
            match load.origin {
                Origin::Regular => sum.regular += damage,
                Origin::Block(_) => sum.blocks += damage,
                Origin::History => sum.history += damage,
            }
            sum.cycles += load.count;
            sum.short_lived += if range > short_lived { damage } else { 0.0 };
            sum.extended += if range < KNEE { damage } else { 0.0 };
            sum.long_lived += if range < long_lived { damage } else { 0.0 };
            if let Some(class) = spectrum.get_mut(((range * classes_per_stress) as usize).min(CLASSES - 1)) {
                class.largest_range = class.largest_range.max(range);
                class.cycles += load.count;
                class.damage += damage;
            }
        });
        (self.damage, self.spectrum) = (sum, spectrum);
    }
}

impl Damage {
    pub fn total(&self) -> f64 {
        self.regular + self.blocks + self.history
    }

    /// The one factored range that would do the same damage in as many cycles.
    pub fn equivalent_range(&self) -> f64 {
        if self.total() > 0.0 { range_at(self.cycles / self.total()) } else { 0.0 }
    }
}
