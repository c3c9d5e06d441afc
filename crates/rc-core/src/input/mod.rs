//! Each input is declared once. The form, table columns, sweeps, sheet and reference page all read the declaration.

pub(crate) mod declare;
mod forces;
mod grade;
mod shown;
pub mod spelling;
mod value;
mod variable;

use std::fmt;
use std::ops::RangeInclusive;

pub use forces::{Forces, LoadCase, Position};
pub use value::{Cycle, History, Value};
pub use variable::Variable;

use crate::assessment::Standing;
use crate::units::Dimension;
use crate::{Member, Text, text};

/// Each seismic row is combined with each long-term row, so the work grows as the square of this.
const MOST_FORCE_ROWS: usize = 500;

/// The declaration of one input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Input {
    /// Its name in tables and project files.
    pub key: &'static str,
    /// Its symbol in formulas, such as `σ_B`; may be empty.
    pub symbol: &'static str,
    /// A short name.
    pub label: Text,
    /// A sentence or two on what it is.
    pub help: Text,
    /// The heading under which the form shows it.
    pub group: Text,
    /// What kind of value it takes.
    pub field: Field,
    /// What holds when it is not given.
    pub fallback: Fallback,
    /// Where its default comes from.
    pub standing: Standing,
    pub(crate) condition: Option<fn(&Member) -> bool>,
    /// A default that other inputs impose, ahead of the fallback.
    pub(crate) follows: Option<fn(&Member) -> Option<Value>>,
    /// For a size that a designer may change to make a member pass: the step in which it is built, mm.
    pub(crate) design_step: Option<f64>,
    /// For a choice that a designer may change likewise: its keys, from the weakest to the strongest.
    pub(crate) improvements: &'static [&'static str],
    /// For bars or stirrups that take the place of another input along part of the member: its key, and where.
    pub(crate) replaces: Option<(&'static str, Position)>,
    /// For bars: how many such layers the section has.
    pub(crate) layers: f64,
}

/// The kind of value that an input takes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Field {
    /// A [`Value::Number`].
    Number(Scale),
    /// A [`Value::Bars`], or [`Value::None`] where the input has a default.
    Bars,
    /// A [`Value::Stirrups`] or [`Value::None`].
    Stirrups,
    /// A [`Value::Flag`].
    Flag,
    /// A [`Value::Choice`]: one of these keys, each with its label.
    Choice(Vec<(&'static str, Text)>),
    /// A [`Value::Rows`] with these columns.
    Table(Vec<(Text, Dimension)>),
    /// A [`Value::History`].
    History,
    /// A [`Value::Forces`] in this many directions.
    Forces(usize),
}

/// The ranges of a number, in internal units.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scale {
    /// What it measures.
    pub dimension: Dimension,
    /// Beyond these the member is impossible.
    pub limits: RangeInclusive<f64>,
    /// What a slider or a sweep spans.
    pub usual: RangeInclusive<f64>,
    /// Where the model was tested, if that does not depend on other inputs.
    pub tested: Option<RangeInclusive<f64>>,
    /// Whether it spans orders of magnitude.
    pub logarithmic: bool,
    /// Whether it is a count.
    pub whole: bool,
}

/// What holds when an input is not given.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Fallback {
    /// Nothing: it must be given.
    Required,
    /// It may be left out; the words say what that means.
    Absent(Text),
    /// A fixed default.
    Value(Value),
    /// A default that follows from other inputs, by the rule that the words give.
    Derived(Text, fn(&Member) -> Option<f64>),
}

impl Input {
    /// Whether the member's other inputs let this one have any effect.
    pub fn applies_to(&self, member: &Member) -> bool {
        self.condition.is_none_or(|holds| holds(member))
    }

    /// The ranges, if this is a number.
    pub fn scale(&self) -> Option<&Scale> {
        match &self.field {
            Field::Number(scale) => Some(scale),
            _ => None,
        }
    }

    /// Refuses a value beyond the hard limits.
    pub fn check_limits(&self, value: &Value) -> Result<(), InputError> {
        let message = match (value, self.scale()) {
            (Value::Number(number), Some(scale)) if !scale.limits.contains(number) => text!(
                "{input} must be from {low} to {high}, but is {value}",
                input = &self.label,
                low = scale.dimension.of(*scale.limits.start()),
                high = scale.dimension.of(*scale.limits.end()),
                value = scale.dimension.of(*number),
            ),
            (Value::Number(number), Some(scale)) if scale.whole && number.fract() != 0.0 => {
                text!("{input} must be a whole number", input = &self.label)
            }
            (Value::Stirrups(stirrups), _) if !(stirrups.legs.size.diameter()..=1e5).contains(&stirrups.spacing) => {
                text!("The stirrups' spacing must be from their own diameter to 100 m")
            }
            (Value::Forces(rows), _) if rows.len() > MOST_FORCE_ROWS => {
                text!("A member takes up to {most} rows of forces", most = MOST_FORCE_ROWS)
            }
            (Value::Forces(rows), _) if rows.iter().flat_map(|row| row.values).any(|value| value.abs() > 1e14) => {
                text!("A force or a moment is too large to be real")
            }
            // A bare spacing is in mm, and 12 inches read as 12 mm would pass anything.
            (Value::Stirrups(stirrups), _) if stirrups.legs.size.is_us() && stirrups.spacing <= 24.0 => text!(
                "The stirrups are {spacing} mm apart. If that is inches, write “{spacing} in”",
                spacing = stirrups.spacing
            ),
            _ => return Ok(()),
        };
        Err(InputError::new(&[self.key], message))
    }
}

/// Why a member is impossible, or an entry could not be read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct InputError {
    /// The keys of the inputs at fault, the likeliest first.
    pub inputs: Vec<&'static str>,
    /// The cause.
    pub message: Text,
}

impl InputError {
    pub(crate) fn new(inputs: &[&'static str], message: Text) -> Self {
        Self { inputs: inputs.to_vec(), message }
    }

    /// The cause, led by the keys of the inputs at fault.
    pub fn with_keys(&self) -> Text {
        if self.inputs.is_empty() {
            return self.message.clone();
        }
        text!("{keys}: {cause}", keys = self.inputs.join(", "), cause = &self.message)
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with_keys().fmt(f)
    }
}

impl std::error::Error for InputError {}
