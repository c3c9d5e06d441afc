//! The steps of a calculation: formula, numbers put in, result and source.

use super::Standing;
use super::formula::Formula;
use crate::units::{Quantity, Unit, UnitSystem, significant};
use crate::{Text, text};

/// The steps of one member's calculation. Each uses only those before it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Working {
    steps: Vec<Step>,
    scope: &'static str,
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
    fixed_units: Option<UnitSystem>,
    terms: Vec<(String, Quantity)>,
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

    /// Writes steps whose symbols gain the suffix `.name`. Their formulas prefer symbols with that suffix.
    pub(crate) fn scoped(&mut self, name: &'static str, write: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.scope, name);
        write(self);
        self.scope = outer;
    }

    /// As [`scoped`](Self::scoped), for one of a section's layers of bars, which each step's label then names.
    pub(crate) fn for_layer(&mut self, layer: &'static str, write: impl FnOnce(&mut Self)) {
        let first = self.steps.len();
        self.scoped(layer, write);
        let bars = match layer {
            "top" => text!("top"),
            "top2" => text!("top, layer 2"),
            "bot2" => text!("bottom, layer 2"),
            _ => text!("bottom"),
        };
        for step in &mut self.steps[first..] {
            step.label = text!("{step} ({bars})", step = &step.label, bars = &bars);
        }
    }

    /// A number that formulas use. Inputs with a symbol are given already.
    pub(crate) fn given(&mut self, symbol: &str, label: Text, value: Quantity) -> &mut Step {
        self.push(symbol, label, value, Method::Given, Vec::new())
    }

    /// `equation` is `symbol = formula`. `result` is what the model computed: tests hold the two to agree.
    pub(crate) fn formula(&mut self, equation: &str, label: Text, result: Quantity) -> &mut Step {
        let (symbol, formula) = equation.split_once('=').unwrap_or((equation, ""));
        let mut terms = Vec::new();
        let formula = Formula::parse(formula).and_then(|formula| {
            formula.replacing(&mut |name| {
                let term = self.term(name)?;
                terms.push(term.clone());
                Some(Formula::Symbol(term.0))
            })
        });
        debug_assert!(formula.is_some(), "bad syntax or an unknown symbol in {equation}");
        self.push(symbol.trim(), label, result, formula.map_or(Method::Numerical, Method::Formula), terms)
    }

    /// A result of iteration or integration, from the steps named in `uses`. Describe the procedure in its source.
    pub(crate) fn numerical(&mut self, symbol: &str, uses: &[&str], label: Text, result: Quantity) -> &mut Step {
        let terms = uses.iter().filter_map(|name| self.term(name)).collect();
        self.push(symbol, label, result, Method::Numerical, terms)
    }

    fn term(&self, name: &str) -> Option<(String, Quantity)> {
        let step = self.step(&self.qualified(name)).or_else(|| self.step(name))?;
        Some((step.symbol.clone(), step.result))
    }

    fn qualified(&self, symbol: &str) -> String {
        match self.scope {
            "" => symbol.to_owned(),
            scope if symbol.contains('_') => format!("{symbol}.{scope}"),
            scope => format!("{symbol}_{scope}"),
        }
    }

    fn push(
        &mut self,
        symbol: &str,
        label: Text,
        result: Quantity,
        method: Method,
        terms: Vec<(String, Quantity)>,
    ) -> &mut Step {
        let symbol = self.qualified(symbol);
        debug_assert!(self.step(&symbol).is_none(), "{symbol} is defined twice");
        let standing = Standing::Printed;
        self.steps.push_mut(Step { symbol, label, result, method, source: None, standing, fixed_units: None, terms })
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

    /// The formula takes kgf and cm, whatever the reader's units.
    pub(crate) fn in_kgf(&mut self) -> &mut Self {
        self.fixed_units = Some(UnitSystem::Kgf);
        self
    }

    /// The formula takes N and mm, whatever the reader's units.
    pub(crate) fn in_si(&mut self) -> &mut Self {
        self.fixed_units = Some(UnitSystem::Si);
        self
    }

    pub(crate) fn source(&mut self, source: Text) -> &mut Self {
        self.source = Some(source);
        self
    }

    pub(crate) fn standing(&mut self, standing: Standing) -> &mut Self {
        self.standing = standing;
        self
    }
}
