//! Sweeps, design maps, sensitivity and solving. They work from the input declarations, for any member.

mod alike;
mod cover;
mod lighten;
mod sensitivity;
mod solve;
mod steel;
mod stirrups;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

pub use alike::alike_stirrups;
pub use sensitivity::{Influence, influence};
pub use solve::{Offer, offers};
pub use steel::steel_per_metre;

use crate::assessment::plot::evenly;
use crate::input::Variable;
use crate::units::Dimension;
use crate::{Assessment, InputError, Kind, Member, Request, Text, text};

/// A copy of the member with each variable set to its value.
pub fn varied(member: &Member, settings: &[(&Variable, f64)]) -> Result<Member, InputError> {
    let mut member = member.clone();
    for (at, (variable, _)) in settings.iter().enumerate() {
        if let Some((other, _)) = settings[..at].iter().find(|(other, _)| other.clashes_with(variable)) {
            let message = text!(
                "{first} and {second} move the same number, and cannot be varied together",
                first = &other.label,
                second = &variable.label
            );
            return Err(InputError::new(&[variable.input], message));
        }
    }
    for dependent in [false, true] {
        for (variable, value) in settings.iter().filter(|(variable, _)| variable.is_dependent() == dependent) {
            variable.set(&mut member, *value)?;
        }
    }
    Ok(member)
}

/// One point of a sweep or a map.
pub fn assess_at(member: &Member, settings: &[(&Variable, f64)], request: &Request) -> Result<Assessment, InputError> {
    varied(member, settings)?.assess(request)
}

/// `count` values across `range`, spaced as suits the variable. A count takes each whole number at most once.
pub fn stations(variable: &Variable, range: RangeInclusive<f64>, count: usize) -> Vec<f64> {
    let (from, to) = range.clone().into_inner();
    let mut values: Vec<f64> = if variable.scale.logarithmic && from > 0.0 && to > 0.0 {
        evenly(0.0..=1.0, count).map(|share| if share < 1.0 { from * (to / from).powf(share) } else { to }).collect()
    } else {
        evenly(range, count).collect()
    };
    if variable.scale.whole {
        values.iter_mut().for_each(|value| *value = value.round());
        values.dedup();
    }
    values
}

/// A number that can be read off an assessment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// The highest utilisation.
    #[default]
    Utilisation,
    /// The numeric result with this key.
    Result(&'static str),
}

impl Measure {
    /// Everything that can be measured on this kind of member.
    pub fn all(kind: Kind) -> impl Iterator<Item = Self> {
        let results = kind.outputs().iter().filter(|output| output.dimension.is_some());
        std::iter::once(Self::Utilisation).chain(results.map(|output| Self::Result(output.key)))
    }

    /// Its value, if it applies.
    pub fn of(self, assessment: &Assessment) -> Option<f64> {
        match self {
            Self::Utilisation => assessment.utilisation(),
            Self::Result(key) => assessment.number(key),
        }
    }

    /// Its name and dimension.
    pub fn describe(self, kind: Kind) -> (Text, Dimension) {
        let output = if let Self::Result(key) = self { kind.output(key) } else { None };
        match output {
            Some(output) => (output.label.clone(), output.dimension.unwrap_or(Dimension::Number)),
            None => (text!("Utilisation"), Dimension::Number),
        }
    }
}
