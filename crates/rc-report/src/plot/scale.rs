//! A ruler between its limits, with its ticks set in type.

use super::ruler::{Ruler, Tick};
use crate::canvas::Words;

pub(super) const TICK_WORDS: f64 = 10.5;

pub(super) struct Scale {
    pub ruler: Ruler,
    limits: [f64; 2],
    /// Each with its share of the way along.
    pub ticks: Vec<(f64, Words)>,
}

impl Scale {
    pub fn new(ruler: Ruler, limits: [f64; 2], intervals: f64) -> Self {
        let mut scale = Self { ruler, limits, ticks: Vec::new() };
        let words = |tick: &Tick| match tick.exponent.as_str() {
            "" => Words::new(&tick.label, TICK_WORDS),
            exponent => Words::plain(&tick.label, TICK_WORDS).with_exponent(exponent),
        };
        let ticks = scale.ruler.ticks(limits, intervals);
        scale.ticks = ticks.iter().map(|tick| (scale.share_of(tick.place), words(tick))).collect();
        scale
    }

    /// How far along a value is, from 0 to 1; `None` for one that the axis cannot show.
    pub fn share(&self, value: f64) -> Option<f64> {
        Some(self.share_of(self.ruler.place(value))).filter(|share| (-1e-6..=1.0 + 1e-6).contains(share))
    }

    /// How far along a value is, held to the ends.
    pub fn nearest_share(&self, value: f64) -> f64 {
        let share = self.share_of(self.ruler.place(value));
        if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) }
    }

    fn share_of(&self, place: f64) -> f64 {
        (place - self.limits[0]) / (self.limits[1] - self.limits[0])
    }
}
