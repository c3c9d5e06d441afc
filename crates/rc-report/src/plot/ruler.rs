//! The span of an axis, and its ticks.

use rc_core::assessment::plot::Axis;
use rc_core::units::{Unit, significant};

use crate::Locale;
use crate::canvas::Words;

pub(super) const TICK_WORDS: f64 = 10.5;

/// An axis fitted to its data. Its coordinate is the value in the reader's unit, or the logarithm of that.
pub(super) struct Ruler {
    unit: Unit,
    logarithmic: bool,
    span: [f64; 2],
    /// Each with its share of the way along.
    pub ticks: Vec<(f64, Words)>,
}

impl Ruler {
    /// Spans every value that the axis can show, with about `intervals` between ticks.
    pub fn new(axis: &Axis, values: impl Iterator<Item = f64>, intervals: f64, locale: Locale) -> Self {
        let unit = axis.dimension.unit(locale.units);
        let mut ruler = Self { unit, logarithmic: axis.logarithmic, span: [0.0, 1.0], ticks: Vec::new() };
        let coordinates = values.map(|value| ruler.coordinate(value)).filter(|coordinate| coordinate.abs() < 1e300);
        let enclose = |a: [f64; 2], b: [f64; 2]| [a[0].min(b[0]), a[1].max(b[1])];
        let [low, high] = coordinates.map(|at| [at; 2]).reduce(enclose).unwrap_or(ruler.span);
        let ticks: Vec<(f64, Words)>;
        (ruler.span, ticks) = if !axis.categories.is_empty() {
            let names = axis.categories.iter().map(|name| Words::new(&locale.say(name), TICK_WORDS));
            let span = [low.min(-0.5), high.max(axis.categories.len() as f64 - 0.5)];
            (span, names.enumerate().map(|(at, name)| (at as f64, name)).collect())
        } else if axis.logarithmic {
            decades(low, high, intervals)
        } else {
            round_numbers(low, high, intervals)
        };
        ruler.ticks = ticks.into_iter().map(|(at, words)| (ruler.share_of(at), words)).collect();
        ruler
    }

    /// How far along a value is, from 0 to 1; `None` for one that the axis cannot show.
    pub fn share(&self, value: f64) -> Option<f64> {
        Some(self.share_of(self.coordinate(value))).filter(|share| (-1e-6..=1.0 + 1e-6).contains(share))
    }

    /// How far along a value is, held to the ends.
    pub fn nearest_share(&self, value: f64) -> f64 {
        let share = self.share_of(self.coordinate(value));
        if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) }
    }

    fn coordinate(&self, value: f64) -> f64 {
        if self.logarithmic { self.unit.express(value).log10() } else { self.unit.express(value) }
    }

    fn share_of(&self, coordinate: f64) -> f64 {
        (coordinate - self.span[0]) / (self.span[1] - self.span[0])
    }
}

type Ticked = ([f64; 2], Vec<(f64, Words)>);

fn round_numbers(low: f64, high: f64, intervals: f64) -> Ticked {
    let size = low.abs().max(high.abs());
    // Zero is shown if it is near, or if the data have no spread to show.
    let from_zero = high - low > 0.5 * size || high - low <= 1e-9 * size;
    let (low, high) = if from_zero { (low.min(0.0), high.max(0.0)) } else { (low, high) };
    let high = if high - low > 1e-300 { high } else { low + 1.0 };
    let rough = (high - low) / intervals;
    let power = 10_f64.powf(rough.log10().floor());
    let step = power * [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power * 1.3 >= rough).unwrap_or(10.0);
    // Each end is the next tick if that is near. Only at zero may the data run along the frame.
    let end = |value: f64| match value / step {
        0.0 => 0.0,
        steps => steps.ceil().max(steps + 0.12).min(steps + 0.4),
    };
    let (first, last) = (-end(-low), end(high));
    let ticks = (first.ceil() as i64..=last.floor() as i64).map(|at| at as f64 * step);
    ([first * step, last * step], ticks.map(|at| (at, number(at))).collect())
}

fn decades(low: f64, high: f64, intervals: f64) -> Ticked {
    let (factors, stride): (&[f64], f64) = match high - low {
        ..0.7 => (&[1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0], 1.0),
        ..2.2 => (&[1.0, 2.0, 5.0], 1.0),
        spread => (&[1.0], (spread / (1.5 * intervals)).ceil()),
    };
    let powers = ((low / stride).floor() as i32 - 1..=(high / stride).ceil() as i32 + 1).map(|at| at * stride as i32);
    let all: Vec<_> =
        powers.flat_map(|power| factors.iter().map(move |f| (f64::from(power) + f.log10(), power))).collect();
    let first = all.iter().map(|tick| tick.0).rfind(|at| *at <= low + 1e-9).unwrap_or(low);
    let last = all.iter().map(|tick| tick.0).find(|at| *at >= high - 1e-9 && *at > first).unwrap_or(first + 1.0);
    let as_powers = factors.len() == 1 && (first < -3.0 || last > 4.0);
    let label = |(at, power): (f64, i32)| {
        let exponent = power.to_string().replace('-', "−");
        (at, if as_powers { Words::plain("10", TICK_WORDS).with_exponent(&exponent) } else { number(10_f64.powf(at)) })
    };
    ([first, last], all.into_iter().filter(|tick| (first..=last).contains(&tick.0)).map(label).collect())
}

fn number(value: f64) -> Words {
    let digits = significant(value, 12).replace('-', "−");
    match digits.split_once('e') {
        Some((mantissa, exponent)) => Words::plain(&format!("{mantissa}×10"), TICK_WORDS).with_exponent(exponent),
        None => Words::plain(&digits, TICK_WORDS),
    }
}
