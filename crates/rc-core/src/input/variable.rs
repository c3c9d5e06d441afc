//! The numbers by which a member can be varied: its numeric inputs, and those within its bars and stirrups.

use std::ops::RangeInclusive;

use super::{Field, Input, InputError, Scale, Value};
use crate::units::Dimension;
use crate::{Member, Text, text};

/// One number of a member that a slider, a sweep or a map can move.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Variable {
    /// Its name on the command line.
    pub key: String,
    /// The key of the input that it changes.
    pub input: &'static str,
    /// Its symbol; may be empty.
    pub symbol: &'static str,
    /// A short name.
    pub label: Text,
    /// Its dimension and ranges.
    pub scale: Scale,
    part: Part,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Part {
    Whole,
    Count,
    Spacing,
    /// Moves the spacing.
    Ratio,
}

impl Variable {
    pub(crate) fn within(input: &Input) -> Vec<Self> {
        let variable = |key: &str, symbol, label, scale, part| Self {
            key: key.to_owned(),
            input: input.key,
            symbol,
            label,
            scale,
            part,
        };
        let scale = |dimension: Dimension, limits: RangeInclusive<f64>, usual: RangeInclusive<f64>| Scale {
            whole: dimension == Dimension::Number,
            dimension,
            limits,
            usual,
            tested: None,
            logarithmic: false,
        };
        let count = |usual| scale(Dimension::Number, 1.0..=200.0, usual);
        match &input.field {
            Field::Number(scale) => {
                vec![variable(input.key, input.symbol, input.label.clone(), scale.clone(), Part::Whole)]
            }
            Field::Bars => {
                let label = text!("{bars}: count", bars = &input.label);
                vec![variable(&format!("{}_count", input.key), "", label, count(1.0..=10.0), Part::Count)]
            }
            Field::Stirrups => {
                let ratio = scale(Dimension::Percent, 1e-6..=0.5, 0.001..=0.016);
                let spacing = scale(Dimension::Length, 1.0..=1e5, 25.0..=400.0);
                let placed = |key: &str, symbol, label: Text, scale, part| match input.replaces {
                    None => variable(key, symbol, label, scale, part),
                    Some((_, at)) => {
                        let label = text!("{step} ({bars})", step = label, bars = at.label());
                        variable(&format!("{key}_{}", at.key()), symbol, label, scale, part)
                    }
                };
                vec![
                    placed("stirrup_ratio", "p_w", text!("Stirrup ratio"), ratio, Part::Ratio),
                    placed("stirrup_spacing", "s", text!("Stirrup spacing"), spacing, Part::Spacing),
                    placed("stirrup_legs", "", text!("Stirrup legs"), count(2.0..=8.0), Part::Count),
                ]
            }
            _ => Vec::new(),
        }
    }

    /// Whether it is worked out from other variables, and so must be set after them.
    pub(crate) fn is_dependent(&self) -> bool {
        self.part == Part::Ratio
    }

    /// Whether the two move the same number, so that they cannot be varied together.
    pub fn clashes_with(&self, other: &Self) -> bool {
        self.input == other.input && (self.part == Part::Count) == (other.part == Part::Count)
    }

    /// Whether it can be varied in this member, to some effect.
    pub fn applies_to(&self, member: &Member) -> bool {
        member.kind().input(self.input).is_some_and(|input| input.applies_to(member))
            && (self.part == Part::Whole || self.get(member).is_some())
    }

    /// Its value in the member, given or default.
    pub fn get(&self, member: &Member) -> Option<f64> {
        match (member.value(self.input)?, self.part) {
            (Value::Number(number), _) => Some(number),
            (Value::Bars(bars), _) => Some(f64::from(bars.count)),
            (Value::Stirrups(stirrups), Part::Count) => Some(f64::from(stirrups.legs.count)),
            (Value::Stirrups(stirrups), Part::Spacing) => Some(stirrups.spacing),
            (Value::Stirrups(stirrups), _) => Some(stirrups.ratio(member.number("width")?)).filter(|r| r.is_finite()),
            _ => None,
        }
    }

    /// Sets it in the member. A count is rounded; bars or stirrups that the member lacks cannot be varied.
    pub fn set(&self, member: &mut Member, number: f64) -> Result<(), InputError> {
        let refusal = |message| Err(InputError::new(&[self.input], message));
        if self.part != Part::Whole && !self.scale.limits.contains(&number) {
            let (low, high) = self.scale.limits.clone().into_inner();
            let of = |value| self.scale.dimension.of(value);
            return refusal(text!(
                "{input} must be from {low} to {high}, but is {value}",
                input = &self.label,
                low = of(low),
                high = of(high),
                value = of(number),
            ));
        }
        let mut value = member.value(self.input).unwrap_or(Value::None);
        match (&mut value, self.part) {
            (_, Part::Whole) => value = Value::Number(if self.scale.whole { number.round() } else { number }),
            (Value::Bars(bars), _) => bars.count = number.round() as u32,
            (Value::Stirrups(stirrups), Part::Count) => stirrups.legs.count = number.round() as u32,
            (Value::Stirrups(stirrups), Part::Spacing) => stirrups.spacing = number,
            (Value::Stirrups(stirrups), _) => {
                stirrups.spacing = stirrups.legs.area() / (super::declare::read::<f64>(member, "width")? * number);
            }
            _ => return refusal(text!("{input} cannot be varied, because there are none", input = &self.label)),
        }
        member.set(self.input, value)
    }
}
