//! The steps of a calculation: formula, numbers put in, result and source.

use super::Standing;
use super::formula::Formula;
use super::recording::Recording;
use crate::units::{Quantity, Unit, UnitSystem, significant};
use crate::{Text, text};

/// The steps of one member's calculation. Each uses only those before it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Working {
    pub(super) steps: Vec<Step>,
    /// `None` while only the numbers are wanted.
    pub(super) recording: Option<Box<Recording>>,
}

/// One line of a calculation.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// Unique within the calculation: `τ_bu`, or `τ_bu.top` for one of several.
    pub symbol: String,
    /// What it is.
    pub label: Text,
    /// The value that the model computed.
    pub result: Quantity,
    /// How it was found.
    pub method: Method,
    /// The paper and equation.
    pub source: Option<Text>,
    /// Where the formula comes from.
    pub standing: Standing,
    /// The units that an empirical formula needs; `None` if any coherent units do.
    pub(super) fixed_units: Option<UnitSystem>,
    pub(super) terms: Vec<(String, Quantity)>,
}

/// How a step's value was found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Method {
    /// An input, a property of a bar, or a constant.
    Given,
    /// By this formula, from earlier steps.
    Formula(Formula),
    /// By a numerical procedure that the source describes.
    Numerical,
}

impl Working {
    /// Every step, in order.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The step with this symbol.
    pub fn step(&self, symbol: &str) -> Option<&Step> {
        self.steps.iter().find(|step| step.symbol == symbol)
    }

    /// The steps with these symbols and all that they rest on, in order.
    pub fn leading_to(&self, symbols: &[&str]) -> Vec<&Step> {
        let mut wanted = symbols.to_vec();
        let mut chain = Vec::new();
        for step in self.steps.iter().rev() {
            if wanted.contains(&step.symbol.as_str()) {
                wanted.extend(step.terms.iter().map(|term| term.0.as_str()));
                chain.push(step);
            }
        }
        chain.reverse();
        chain
    }
}

impl Step {
    /// The significant digits of a printed result.
    pub const DIGITS: usize = 5;

    /// The units in which the formula takes its numbers: the reader's, unless it is empirical.
    pub fn formula_units(&self, system: UnitSystem) -> UnitSystem {
        self.fixed_units.unwrap_or(system)
    }

    /// The unit in which the formula gives its result, for a reader of `system`.
    pub fn unit(&self, system: UnitSystem) -> Unit {
        self.result.dimension.formula_unit(self.formula_units(system))
    }

    /// What a reader of `system` must know to redo it: that it takes other units, or cannot be done by hand.
    pub fn remark(&self, system: UnitSystem) -> Option<Text> {
        match (&self.method, self.formula_units(system)) {
            (Method::Numerical, _) => Some(text!("Found numerically")),
            (Method::Formula(_), units) if units == system => None,
            (Method::Formula(_), UnitSystem::Kgf) => Some(text!("In kgf and cm")),
            (Method::Formula(_), UnitSystem::Si) => Some(text!("In N and mm")),
            (Method::Formula(_), UnitSystem::Us) => Some(text!("In lbf and in")),
            (Method::Given, _) => None,
        }
    }

    /// The result as printed: in the formula's unit, then in the reader's if that differs.
    pub fn printed_result(&self, system: UnitSystem) -> String {
        let [own, readers] = [self.unit(system), self.result.dimension.unit(system)];
        let print = |unit: Unit| unit.format(self.result.value, Self::DIGITS);
        match self.method {
            Method::Formula(_) if own != readers => format!("{} = {}", print(own), print(readers)),
            _ => print(readers),
        }
    }

    /// The formula with its numbers put in, each with enough digits for a calculator to get the printed result.
    pub fn substituted(&self, system: UnitSystem) -> Option<Formula> {
        let Method::Formula(formula) = &self.method else { return None };
        let system = self.formula_units(system);
        let expected = self.unit(system).express(self.result.value);
        let with_digits = |digits: usize| {
            formula.replacing(&mut |name| {
                let (_, term) = self.terms.iter().find(|term| term.0 == name)?;
                let value = term.dimension.formula_unit(system).express(term.value);
                significant(value, digits).parse().ok().map(Formula::Number)
            })
        };
        let agrees =
            |numbers: &Formula| numbers.evaluate().is_some_and(|v| (v - expected).abs() <= 1e-4 * expected.abs());
        (Self::DIGITS..=12).filter_map(with_digits).find(agrees).or_else(|| with_digits(Self::DIGITS))
    }
}
