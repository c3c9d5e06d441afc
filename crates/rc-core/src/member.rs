//! A member: its type and the inputs that were given.

use std::fmt;
use std::str::FromStr;
use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

use crate::assessment::{Assessment, Output, Request};
use crate::input::declare::missing;
use crate::input::spelling::DecimalMark;
use crate::input::{Fallback, Input, InputError, Value, Variable};
use crate::members::{self, Definition};
use crate::{Cache, Text, text};

/// A type of member.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    #[doc = include_str!("guide/beam.md")]
    Beam,
    #[doc = include_str!("guide/spandrel-column.md")]
    SpandrelColumn,
    #[doc = include_str!("guide/corroded-beam.md")]
    CorrodedBeam,
    #[doc = include_str!("guide/jointed-beam.md")]
    JointedBeam,
    #[doc = include_str!("guide/column.md")]
    Column,
}

struct Declared {
    definition: Definition,
    variables: Vec<Variable>,
    /// Of each input, by its key. An assessment looks up every one.
    positions: FxHashMap<&'static str, usize>,
}

static DECLARED: LazyLock<[Declared; 5]> = LazyLock::new(|| {
    members::definitions().map(|definition| Declared {
        variables: definition.inputs.iter().flat_map(Variable::within).collect(),
        positions: definition.inputs.iter().map(|input| input.key).zip(0..).collect(),
        definition,
    })
});

impl Kind {
    /// Every type.
    pub const ALL: &'static [Self] =
        &[Self::Beam, Self::SpandrelColumn, Self::CorrodedBeam, Self::JointedBeam, Self::Column];

    /// Its name on the command line and in project files.
    pub fn key(self) -> &'static str {
        self.definition().key
    }

    /// Its name for a reader.
    pub fn label(self) -> &'static Text {
        &self.definition().label
    }

    /// Its inputs, in the order of the form.
    pub fn inputs(self) -> &'static [Input] {
        &self.definition().inputs
    }

    /// The input with this key.
    pub fn input(self, key: &str) -> Option<&'static Input> {
        self.inputs().get(self.position(key)?)
    }

    /// The input whose key `misspelt` most likely meant, if any is close.
    pub fn nearest_input(self, misspelt: &str) -> Option<&'static Input> {
        let distance = |input: &&Input| strsim::damerau_levenshtein(input.key, misspelt);
        let allowed = |input: &Input| if input.key.len() < 8 { 1 } else { 2 };
        self.inputs().iter().filter(|input| distance(input) <= allowed(input)).min_by_key(distance)
    }

    /// The results that it can give.
    pub fn outputs(self) -> &'static [Output] {
        &self.definition().outputs
    }

    /// The result with this key.
    pub fn output(self, key: &str) -> Option<&'static Output> {
        self.outputs().iter().find(|output| output.key == key)
    }

    /// The numbers by which it can be varied.
    pub fn variables(self) -> &'static [Variable] {
        &DECLARED[self as usize].variables
    }

    /// The variable with this key.
    pub fn variable(self, key: &str) -> Option<&'static Variable> {
        self.variables().iter().find(|variable| variable.key == key)
    }

    fn position(self, key: &str) -> Option<usize> {
        DECLARED[self as usize].positions.get(key).copied()
    }

    fn definition(self) -> &'static Definition {
        &DECLARED[self as usize].definition
    }
}

impl FromStr for Kind {
    type Err = Text;

    fn from_str(key: &str) -> Result<Self, Text> {
        Self::ALL.iter().copied().find(|kind| kind.key() == key).ok_or_else(|| {
            let choices = Self::ALL.iter().map(|kind| kind.key()).collect::<Vec<_>>().join(", ");
            text!("“{entry}” is not one of {choices}", entry = key, choices = choices)
        })
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.key())
    }
}

/// One member. It holds only what was given, which may be impossible: [`assess`](Self::assess) says so.
#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    kind: Kind,
    /// In the order of [`Kind::inputs`]. Most are not given, so each is held apart, and shared between copies.
    given: Vec<Option<Arc<Value>>>,
}

impl Member {
    /// A member with nothing given.
    pub fn new(kind: Kind) -> Self {
        Self { kind, given: vec![None; kind.inputs().len()] }
    }

    /// A realistic member to start from.
    pub fn example(kind: Kind) -> Self {
        Self::new(kind).with(kind.definition().example).unwrap_or_else(|_| Self::new(kind))
    }

    /// The member with these inputs typed in, as `(key, text)`. A number without a unit is in mm, MPa, kN or %.
    pub fn with(mut self, entries: &[(&str, &str)]) -> Result<Self, InputError> {
        for (key, spelling) in entries {
            let input = &self.kind.inputs()[self.position(key)?];
            let value = input.read(spelling, None, DecimalMark::Unknown);
            self.set(key, value.map_err(|cause| InputError::new(&[input.key], cause))?)?;
        }
        Ok(self)
    }

    /// Its type.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// Gives an input. Only an unknown key or a value of the wrong kind is refused here.
    pub fn set(&mut self, key: &str, value: Value) -> Result<(), InputError> {
        let at = self.position(key)?;
        let input = &self.kind.inputs()[at];
        if !input.takes(&value) {
            return Err(InputError::new(&[input.key], text!("{input} cannot take this value", input = &input.label)));
        }
        self.given[at] = Some(Arc::new(value));
        Ok(())
    }

    /// Returns an input to its default.
    pub fn clear(&mut self, key: &str) {
        if let Some(at) = self.kind.position(key) {
            self.given[at] = None;
        }
    }

    /// The value that was given, if any.
    pub fn given(&self, key: &str) -> Option<&Value> {
        self.given[self.kind.position(key)?].as_deref()
    }

    /// The value in force: given, or else the default.
    pub fn value(&self, key: &str) -> Option<Value> {
        self.lookup(key)?.1
    }

    /// The input with this key, and its value in force.
    pub(crate) fn lookup(&self, key: &str) -> Option<(&'static Input, Option<Value>)> {
        let at = self.kind.position(key)?;
        let input = &self.kind.inputs()[at];
        let value =
            self.given[at].as_deref().cloned().or_else(|| input.follows?(self)).or_else(|| match &input.fallback {
                Fallback::Value(value) => Some(value.clone()),
                Fallback::Derived(_, compute) => compute(self).filter(|number| number.is_finite()).map(Value::Number),
                Fallback::Required | Fallback::Absent(_) => None,
            });
        Some((input, value))
    }

    /// The number in force, in N, mm and MPa.
    pub fn number(&self, key: &str) -> Option<f64> {
        if let Value::Number(number) = self.value(key)? { Some(number) } else { None }
    }

    /// Evaluates the member, or says why it is impossible.
    pub fn assess(&self, request: &Request) -> Result<Assessment, InputError> {
        self.check_inputs()?;
        let mut assessment = Assessment::begin(self, request);
        (self.kind.definition().assess)(self, request, &mut assessment)?;
        assessment.finish()
    }

    /// Whether, with this cache, an assessment takes a few milliseconds at most.
    pub fn is_quick(&self, cache: &Cache) -> bool {
        (self.kind.definition().is_quick)(self, cache)
    }

    /// Each input with the value that was given for it.
    pub fn entries(&self) -> impl Iterator<Item = (&'static Input, Option<&Value>)> {
        self.kind.inputs().iter().zip(self.given.iter().map(Option::as_deref))
    }

    /// Refuses an input that is missing or beyond its hard limits.
    pub(crate) fn check_inputs(&self) -> Result<(), InputError> {
        for (input, given) in self.entries() {
            match given {
                Some(value) => input.check_limits(value)?,
                None if matches!(input.fallback, Fallback::Required) && input.applies_to(self) => {
                    return Err(missing(Some(input), input.key));
                }
                None => {}
            }
        }
        Ok(())
    }

    fn position(&self, key: &str) -> Result<usize, InputError> {
        self.kind.position(key).ok_or_else(|| {
            let message = match self.kind.nearest_input(key) {
                Some(input) => {
                    text!("“{key}” is not an input. Did you mean {nearest}?", key = key, nearest = input.key)
                }
                None => text!("“{key}” is not an input of a {kind}", key = key, kind = self.kind.key()),
            };
            InputError::new(&[], message)
        })
    }
}
