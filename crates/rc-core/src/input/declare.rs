//! How a member declares its inputs and reads them into a typed struct.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{Fallback, Field, History, Input, InputError, Position, Scale, Value};
use crate::assessment::{Standing, Term};
use crate::units::Dimension;
use crate::{Bars, Member, Stirrups, Text, text};

/// Declares a struct whose fields are inputs, in groups. A field's name is the input's key.
///
/// It gains `declarations()` and `read(&Member)`. An input that may be absent or `none` is an `Option`.
macro_rules! inputs {
    ($(#[$meta:meta])* $vis:vis struct $name:ident {
        $($group:expr => { $($key:ident: $type:ty = $input:expr,)+ })+
    }) => {
        $(#[$meta])*
        #[derive(Clone, Debug)]
        $vis struct $name {
            $($(pub $key: $type,)+)+
        }

        impl $name {
            pub fn declarations() -> Vec<$crate::input::Input> {
                vec![$($($input.placed(stringify!($key), $group),)+)+]
            }

            pub fn read(member: &$crate::Member) -> Result<Self, $crate::InputError> {
                Ok(Self { $($($key: $crate::input::declare::read(member, stringify!($key))?,)+)+ })
            }
        }
    };
}

/// Declares an enum whose variants are the choices of an input: `Variant = "key", label;`.
macro_rules! choices {
    ($(#[$meta:meta])* $vis:vis enum $name:ident { $($variant:ident = $key:literal, $label:expr;)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $vis enum $name {
            $($variant,)+
        }

        impl $crate::input::declare::Choices for $name {
            const ALL: &'static [Self] = &[$(Self::$variant,)+];

            fn key(self) -> &'static str {
                match self { $(Self::$variant => $key,)+ }
            }

            fn label(self) -> $crate::Text {
                match self { $(Self::$variant => $label,)+ }
            }
        }
    };
}

pub(crate) use {choices, inputs};

/// An enum made by [`choices!`].
pub(crate) trait Choices: Copy + 'static {
    const ALL: &'static [Self];
    fn key(self) -> &'static str;
    fn label(self) -> Text;
}

/// A type that a field of an [`inputs!`] struct can have.
pub(crate) trait FromValue: Sized {
    fn from_value(input: &Input, value: Option<Value>) -> Option<Self>;
}

macro_rules! from_value {
    ($($type:ty = $variant:ident;)*) => {
        $(impl FromValue for $type {
            fn from_value(_: &Input, value: Option<Value>) -> Option<Self> {
                if let Some(Value::$variant(inner)) = value { Some(inner) } else { None }
            }
        })*
    };
}

from_value! {
    f64 = Number;
    bool = Flag;
    Bars = Bars;
    Stirrups = Stirrups;
    Arc<Vec<Vec<f64>>> = Rows;
    Arc<History> = History;
}

impl FromValue for Term {
    fn from_value(input: &Input, value: Option<Value>) -> Option<Self> {
        Some(Self::input(input.symbol, input.scale()?.dimension, f64::from_value(input, value)?))
    }
}

impl<T: Choices> FromValue for T {
    fn from_value(_: &Input, value: Option<Value>) -> Option<Self> {
        let Some(Value::Choice(key)) = value else { return None };
        T::ALL.iter().copied().find(|choice| choice.key() == key)
    }
}

impl<T: FromValue> FromValue for Option<T> {
    fn from_value(input: &Input, value: Option<Value>) -> Option<Self> {
        Some(T::from_value(input, value))
    }
}

/// The member's value for `key`, given or default, as a `T`.
pub(crate) fn read<T: FromValue>(member: &Member, key: &'static str) -> Result<T, InputError> {
    let found = member.lookup(key);
    let input = found.as_ref().map(|found| found.0);
    found.and_then(|(input, value)| T::from_value(input, value)).ok_or_else(|| missing(input, key))
}

pub(crate) fn missing(input: Option<&Input>, key: &'static str) -> InputError {
    let label = input.map_or_else(|| Text::verbatim(key), |input| input.label.clone());
    InputError::new(&[key], text!("{input} is missing, and has no default", input = label))
}

/// A required input; refine it with the methods of [`Input`].
pub(crate) fn input(field: Field, label: Text, help: Text) -> Input {
    Input {
        key: "",
        symbol: "",
        label,
        help,
        group: Text::new(""),
        field,
        fallback: Fallback::Required,
        standing: Standing::Printed,
        condition: None,
        follows: None,
        design_step: None,
        improvements: &[],
        replaces: None,
        layers: 1.0,
    }
}

/// A required number, with its hard `limits` and the `usual` span of its slider in internal units.
pub(crate) fn number(
    symbol: &'static str,
    dimension: Dimension,
    limits: RangeInclusive<f64>,
    usual: RangeInclusive<f64>,
    label: Text,
    help: Text,
) -> Input {
    let scale = Scale { dimension, limits, usual, tested: None, logarithmic: false, whole: false };
    Input { symbol, ..input(Field::Number(scale), label, help) }
}

/// One of `T`'s variants; without a default it may be left out.
pub(crate) fn choice<T: Choices>(default: Option<T>, label: Text, help: Text) -> Input {
    let field = Field::Choice(T::ALL.iter().map(|choice| (choice.key(), choice.label())).collect());
    let fallback =
        default.map_or(Fallback::Absent(text!("none")), |choice| Fallback::Value(Value::Choice(choice.key())));
    Input { fallback, ..input(field, label, help) }
}

impl Input {
    pub(crate) fn placed(self, key: &'static str, group: Text) -> Self {
        Self { key, group, ..self }
    }

    pub(crate) fn default(self, number: f64) -> Self {
        self.default_value(Value::Number(number))
    }

    pub(crate) fn default_value(self, value: Value) -> Self {
        Self { fallback: Fallback::Value(value), ..self }
    }

    pub(crate) fn derived(self, rule: Text, compute: fn(&Member) -> Option<f64>) -> Self {
        Self { fallback: Fallback::Derived(rule, compute), ..self }
    }

    /// Where it is not given and `rule` has a value, that holds instead of the default.
    pub(crate) fn following(self, rule: fn(&Member) -> Option<Value>) -> Self {
        Self { follows: Some(rule), ..self }
    }

    pub(crate) fn optional(self, meaning: Text) -> Self {
        Self { fallback: Fallback::Absent(meaning), ..self }
    }

    pub(crate) fn standing(self, standing: Standing) -> Self {
        Self { standing, ..self }
    }

    /// The form hides the input unless this holds, and a value given regardless gets a note.
    pub(crate) fn when(self, condition: fn(&Member) -> bool) -> Self {
        Self { condition: Some(condition), ..self }
    }

    /// A value outside gets a note and the verdict `caution`.
    pub(crate) fn tested(self, range: RangeInclusive<f64>) -> Self {
        self.rescaled(|scale| scale.tested = Some(range))
    }

    /// Solving may change this size, in steps of `step` within its usual span.
    pub(crate) fn designed_in_steps_of(self, step: f64) -> Self {
        Self { design_step: Some(step), ..self }
    }

    /// Solving may change this choice to a later one of these.
    pub(crate) fn improving_through(self, improvements: &'static [&'static str]) -> Self {
        Self { improvements, ..self }
    }

    /// These bars stand on two opposite faces.
    pub(crate) fn on_both_faces(self) -> Self {
        Self { layers: 2.0, ..self }
    }

    /// These bars belong to something else, so they are neither weighed nor changed with the member's.
    pub(crate) fn adjoining(self) -> Self {
        Self { layers: 0.0, ..self }
    }

    /// This takes the place of the input `key`, at the position with this index.
    pub(crate) fn replacing(self, key: &'static str, position: usize) -> Self {
        Self { replaces: Position::ALL.get(position).map(|position| (key, *position)), ..self }
    }

    pub(crate) fn whole(self) -> Self {
        self.rescaled(|scale| scale.whole = true)
    }

    pub(crate) fn logarithmic(self) -> Self {
        self.rescaled(|scale| scale.logarithmic = true)
    }

    fn rescaled(mut self, change: impl FnOnce(&mut Scale)) -> Self {
        if let Field::Number(scale) = &mut self.field {
            change(scale);
        }
        self
    }
}
