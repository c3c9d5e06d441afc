//! The one rule for an axis's limits and ticks, in the window and on paper.

use std::fmt;

use rc_core::assessment::plot::{Axis, Series, Style};
use rc_core::units::{Unit, significant};

use crate::Locale;

/// The room left around the data, as shares of their spread. There is more above, where a dragged curve grows.
const MARGIN: f64 = 0.03;
const HEADROOM: f64 = 0.18;
const MOST_TICKS: u32 = 100;

/// An axis as it is drawn. A value's place on it is its amount in the reader's unit, or the logarithm of that.
#[derive(Clone, Debug)]
pub struct Ruler {
    unit: Unit,
    logarithmic: bool,
    categories: Vec<String>,
}

/// A labelled place on a [`Ruler`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tick {
    /// Where it is.
    pub place: f64,
    /// Its number or name.
    pub label: String,
    /// What is raised after the label; may be empty.
    pub exponent: String,
}

impl Ruler {
    /// The axis in the reader's units and language.
    pub fn new(axis: &Axis, locale: Locale) -> Self {
        let categories = axis.categories.iter().map(|name| locale.say(name)).collect();
        Self { unit: axis.dimension.unit(locale.units), logarithmic: axis.logarithmic, categories }
    }

    /// Where a value is drawn; not finite if a logarithmic axis cannot show it.
    pub fn place(&self, value: f64) -> f64 {
        if self.logarithmic { self.unit.express(value).log10() } else { self.unit.express(value) }
    }

    /// The value that is drawn at a place.
    pub fn value_at(&self, place: f64) -> f64 {
        self.unit.to_internal(if self.logarithmic { 10_f64.powf(place) } else { place })
    }

    /// What stands at a place: its name, or its value and unit.
    pub fn read_out(&self, place: f64) -> String {
        let name = usize::try_from(place.round() as i64).ok().and_then(|at| self.categories.get(at));
        name.cloned().unwrap_or_else(|| self.unit.format(self.value_at(place), 4))
    }

    /// The least and greatest place of the x and the y axis that show all of `series`.
    ///
    /// A linear y axis always shows zero, and a linear x axis does if the data come near it.
    pub fn limits([x, y]: &[Self; 2], series: &[&Series]) -> [[f64; 2]; 2] {
        let half_bar = x.bar_pitch(series) / 2.0;
        let mut ends = [[f64::INFINITY, f64::NEG_INFINITY]; 2];
        for series in series {
            let is_bar = series.style == Style::Bars;
            let reach = [[half_bar; 2], [if y.logarithmic { 2_f64.log10() } else { 0.0 }, 0.0]];
            let places = series.points.iter().map(|point| [x.place(point[0]), y.place(point[1])]);
            for place in places.filter(|place| place.iter().all(|at| at.abs() < 1e300)) {
                for (([low, high], at), reach) in ends.iter_mut().zip(place).zip(reach) {
                    let [below, above] = if is_bar { reach } else { [0.0; 2] };
                    (*low, *high) = (low.min(at - below), high.max(at + above));
                }
            }
        }
        [x.around(ends[0], false), y.around(ends[1], true)]
    }

    /// The least distance between two bars along this axis.
    pub(super) fn bar_pitch(&self, series: &[&Series]) -> f64 {
        if !self.categories.is_empty() {
            return 1.0;
        }
        let bars = series.iter().filter(|series| series.style == Style::Bars).flat_map(|series| &series.points);
        let mut places: Vec<f64> = bars.map(|point| self.place(point[0])).filter(|at| at.abs() < 1e300).collect();
        places.sort_by(f64::total_cmp);
        let gaps = places.windows(2).map(|pair| pair[1] - pair[0]).filter(|gap| *gap > 0.0);
        gaps.reduce(f64::min).unwrap_or_else(|| places.first().map_or(1.0, |at| 0.1 * at.abs()))
    }

    fn around(&self, [low, high]: [f64; 2], is_upright: bool) -> [f64; 2] {
        if !self.categories.is_empty() {
            return [-0.6, self.categories.len() as f64 - 0.4];
        }
        if low > high {
            return [0.0, 1.0];
        }
        let size = low.abs().max(high.abs());
        let is_flat = high - low <= 1e-9 * size;
        let [low, high] = match self.logarithmic {
            true if is_flat => [low - 0.5, high + 0.5],
            false if size < 1e-300 => [0.0, 1.0],
            false if is_upright || is_flat || high - low > 0.75 * size => [low.min(0.0), high.max(0.0)],
            _ => [low, high],
        };
        // Only at zero may the data run along the frame.
        let beyond = |end: f64, share: f64| if end == 0.0 && !self.logarithmic { 0.0 } else { share * (high - low) };
        [low - beyond(low, MARGIN), high + beyond(high, if is_upright { HEADROOM } else { MARGIN })]
    }

    /// Round values between two places, with no more than about `intervals` between them.
    pub fn ticks(&self, [low, high]: [f64; 2], intervals: f64) -> Vec<Tick> {
        let intervals = intervals.max(2.0);
        let decades = |factors: &[f64]| {
            let powers = multiples(low.floor(), high, 1.0).map(|power| 10_f64.powf(power));
            let amounts = powers.flat_map(|power| factors.iter().map(move |factor| factor * power));
            amounts.map(|amount| Tick::number(amount.log10(), amount)).collect()
        };
        let mut ticks: Vec<Tick> = match high - low {
            _ if !self.categories.is_empty() => {
                (0..).zip(&self.categories).map(|(at, name)| Tick::new(f64::from(at), name, "")).collect()
            }
            _ if !self.logarithmic => round_numbers(low, high, intervals).map(|at| Tick::number(at, at)).collect(),
            ..0.8 => {
                let amounts = round_numbers(10_f64.powf(low), 10_f64.powf(high), intervals);
                amounts.map(|amount| Tick::number(amount.log10(), amount)).collect()
            }
            ..2.5 => decades(&[1.0, 2.0, 5.0]),
            spread => {
                let as_powers = low < -3.5 || high > 4.5;
                let tick = |power: f64| match as_powers {
                    true => Tick::new(power, "10", &significant(power, 6).replace('-', "−")),
                    false => Tick::number(power, 10_f64.powf(power)),
                };
                multiples(low, high, (spread / (1.5 * intervals)).ceil()).map(tick).collect()
            }
        };
        ticks.retain(|tick| (low..=high).contains(&tick.place));
        ticks
    }
}

fn round_numbers(low: f64, high: f64, intervals: f64) -> impl Iterator<Item = f64> {
    let rough = (high - low) / intervals;
    let power = 10_f64.powf(rough.log10().floor());
    let factor = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power * 1.2 >= rough).unwrap_or(10.0);
    multiples(low, high, factor * power)
}

fn multiples(low: f64, high: f64, step: f64) -> impl Iterator<Item = f64> {
    (0..MOST_TICKS).map(move |at| ((low / step).ceil() + f64::from(at)) * step).take_while(move |at| *at <= high)
}

impl Tick {
    fn new(place: f64, label: &str, exponent: &str) -> Self {
        Self { place, label: label.to_owned(), exponent: exponent.to_owned() }
    }

    fn number(place: f64, amount: f64) -> Self {
        let digits = significant(amount, 12).replace('-', "−");
        match digits.split_once('e') {
            Some((mantissa, exponent)) => Self::new(place, &format!("{mantissa}×10"), exponent),
            None => Self::new(place, &digits, ""),
        }
    }
}

/// As plain text, with the exponent in raised digits.
impl fmt::Display for Tick {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let raise =
            |digit: char| digit.to_digit(10).and_then(|at| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(at as usize)).unwrap_or('⁻');
        write!(f, "{}{}", self.label, self.exponent.chars().map(raise).collect::<String>())
    }
}
