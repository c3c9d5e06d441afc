//! A number that formulas can use, and that knows which step gave it.

use std::cmp::Ordering;
use std::ops::{Add, Deref, Div, Mul, Neg, Sub};

use crate::text::Arg;
use crate::units::{Dimension, KGF, Quantity};

/// In N, mm and MPa. Outside `steps!` it acts as its value, and arithmetic on it gives a plain `f64`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Term {
    pub value: f64,
    pub dimension: Dimension,
    /// Without any scope; empty if it has none.
    pub symbol: &'static str,
    pub(super) origin: Origin,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Origin {
    /// No step gave it, so it prints as its number.
    Plain,
    /// The step with its symbol.
    Input,
    Step(u32),
    Part(u32),
}

impl Term {
    /// As a summand, a factor and a bound on a minimum, these three are not printed.
    pub const ZERO: Self = Self::of(Dimension::Number, 0.0);
    pub const ONE: Self = Self::of(Dimension::Number, 1.0);
    pub const UNBOUNDED: Self = Self::of(Dimension::Number, f64::INFINITY);

    /// A number without a step, such as a point on a curve.
    #[inline]
    pub const fn of(dimension: Dimension, value: f64) -> Self {
        Self { value, dimension, symbol: "", origin: Origin::Plain }
    }

    pub fn input(symbol: &'static str, dimension: Dimension, value: f64) -> Self {
        Self { value, dimension, symbol, origin: Origin::Input }
    }

    #[inline]
    pub fn named(self, symbol: &'static str) -> Self {
        Self { symbol, ..self }
    }

    /// Another amount of the same thing, without a step.
    #[inline]
    pub fn valued(self, value: f64) -> Self {
        Self { value, origin: Origin::Plain, ..self }
    }

    #[inline]
    pub fn valued_in_kgf(self, amount: f64) -> Self {
        self.valued(amount * kgf_unit(self.dimension))
    }

    #[inline]
    pub fn in_kgf(self) -> f64 {
        self.value / kgf_unit(self.dimension)
    }

    pub fn quantity(self) -> Quantity {
        self.dimension.of(self.value)
    }
}

/// The size of the dimension's unit in kgf and cm. Spelt out so that it folds away in a loop over a load history.
#[inline]
const fn kgf_unit(dimension: Dimension) -> f64 {
    match dimension {
        Dimension::Number | Dimension::Percent | Dimension::Ratio | Dimension::Time | Dimension::Concentration => 1.0,
        Dimension::Length | Dimension::Opening | Dimension::Distance | Dimension::Rate | Dimension::RootRate => 10.0,
        Dimension::Area | Dimension::Diffusivity => 1e2,
        Dimension::Volume => 1e3,
        Dimension::Inertia => 1e4,
        Dimension::Curvature => 0.1,
        Dimension::Stress => KGF / 100.0,
        Dimension::Force => KGF,
        Dimension::ForcePerLength => KGF / 10.0,
        Dimension::Moment => KGF * 10.0,
        Dimension::Stiffness => KGF * 100.0,
    }
}

/// What may stand in a formula: a term, or a pure number.
pub(crate) trait Operand: Copy {
    fn term(self) -> Term;
}

impl Operand for Term {
    #[inline]
    fn term(self) -> Term {
        self
    }
}

impl Operand for f64 {
    #[inline]
    fn term(self) -> Term {
        Term::of(Dimension::Number, self)
    }
}

impl From<Term> for Arg {
    fn from(term: Term) -> Self {
        Self::Quantity(term.quantity())
    }
}

impl Deref for Term {
    type Target = f64;

    #[inline]
    fn deref(&self) -> &f64 {
        &self.value
    }
}

impl Neg for Term {
    type Output = f64;

    fn neg(self) -> f64 {
        -self.value
    }
}

macro_rules! arithmetic {
    ($($operator:ident $method:ident),*) => {$(
        impl<T: Operand> $operator<T> for Term {
            type Output = f64;

            #[inline]
            fn $method(self, other: T) -> f64 {
                self.value.$method(other.term().value)
            }
        }
    )*};
}

arithmetic!(Add add, Sub sub, Mul mul, Div div);

impl<T: Operand> PartialEq<T> for Term {
    #[inline]
    fn eq(&self, other: &T) -> bool {
        self.value == other.term().value
    }
}

impl<T: Operand> PartialOrd<T> for Term {
    #[inline]
    fn partial_cmp(&self, other: &T) -> Option<Ordering> {
        self.value.partial_cmp(&other.term().value)
    }
}
