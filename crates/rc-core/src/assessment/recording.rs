//! How steps are written down. The macros of `rc-steps` call the `write_` methods, and only while recording.

use std::fmt::Display;

use super::formula::Formula;
use super::term::Origin;
use super::{Method, Standing, Step, Term, Working, part};
use crate::units::{Quantity, UnitSystem};
use crate::{Text, text};

/// The steps that a formula rests on.
type Terms = Vec<(String, Quantity)>;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Recording {
    scope: String,
    tag: &'static str,
    is_apart: bool,
    parts: Vec<(Formula, Terms)>,
}

/// The words of a step.
pub(crate) struct Caption {
    label: Text,
    source: Option<Text>,
    standing: Standing,
}

/// A source or a standing.
pub(crate) trait Mark {
    fn put_on(self, caption: Caption) -> Caption;
}

impl Mark for Text {
    fn put_on(self, caption: Caption) -> Caption {
        Caption { source: Some(self), ..caption }
    }
}

impl Mark for Standing {
    fn put_on(self, caption: Caption) -> Caption {
        Caption { standing: self, ..caption }
    }
}

impl Caption {
    pub fn new(label: Text) -> Self {
        Self { label, source: None, standing: Standing::Printed }
    }

    pub fn with(self, mark: impl Mark) -> Self {
        mark.put_on(self)
    }
}

impl Working {
    /// For numbers that are not printed, such as the points of a curve.
    #[inline]
    pub(crate) fn silent() -> Self {
        Self { steps: Vec::new(), recording: None }
    }

    #[inline]
    pub(crate) fn is_recording(&self) -> bool {
        self.recording.is_some()
    }

    /// Writes steps whose symbols gain a suffix: `τ_bu.top`, `d_top`. Scopes nest, the inner first, and may be empty.
    #[inline]
    pub(crate) fn scoped<T>(&mut self, name: impl Display, write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.recording.as_mut().map(|recording| {
            let nested = format!("{name}.{}", recording.scope).trim_matches('.').to_owned();
            std::mem::replace(&mut recording.scope, nested)
        });
        let written = write(self);
        if let Some((recording, outer)) = self.recording.as_mut().zip(outer) {
            recording.scope = outer;
        }
        written
    }

    /// Writes steps that keep a standard's own symbols: one that is taken gains a number, as in `j_2`.
    pub(crate) fn apart<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.recording.as_mut().map(|recording| std::mem::replace(&mut recording.is_apart, true));
        let written = write(self);
        self.recording.iter_mut().zip(outer).for_each(|(recording, outer)| recording.is_apart = outer);
        written
    }

    /// The term, as a part that also rests on steps which its formula does not name.
    pub(crate) fn citing(&mut self, term: Term, cited: impl IntoIterator<Item = Term>) -> Term {
        if !self.is_recording() {
            return term;
        }
        let mut terms = Vec::new();
        let formula = self.printed(term, &mut terms);
        cited.into_iter().for_each(|cited| drop(self.printed(cited, &mut terms)));
        self.keep_part(term, (formula, terms))
    }

    /// Writes steps whose subscripts gain a tag: `V_u0`, `cotφ_0`.
    pub(crate) fn tagged<T>(&mut self, tag: &'static str, write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.recording.as_mut().map(|recording| std::mem::replace(&mut recording.tag, tag));
        let written = write(self);
        self.recording.iter_mut().zip(outer).for_each(|(recording, outer)| recording.tag = outer);
        written
    }

    /// As [`scoped`](Self::scoped), for one of a section's layers of bars, which each step's label then names.
    pub(crate) fn for_layer<T>(&mut self, layer: &'static str, write: impl FnOnce(&mut Self) -> T) -> T {
        let first = self.steps.len();
        let written = self.scoped(layer, write);
        let bars = match layer {
            "top" => text!("top"),
            "top2" => text!("top, layer 2"),
            "top3" => text!("top, layer 3"),
            "bot3" => text!("bottom, layer 3"),
            "bot" => text!("bottom"),
            "bot2" => text!("bottom, layer 2"),
            _ => return written,
        };
        for step in &mut self.steps[first..] {
            step.label = text!("{step} ({bars})", step = &step.label, bars = &bars);
        }
        written
    }

    /// The sum of terms of one dimension, as a part of a formula.
    pub(crate) fn sum(&mut self, terms: impl IntoIterator<Item = Term>) -> Term {
        let add = |sum: Term, term: Term| {
            let mut sum = part!(self, Number = sum + term);
            sum.dimension = term.dimension;
            sum
        };
        terms.into_iter().fold(Term::ZERO, add)
    }

    pub(crate) fn write_part(&mut self, term: Term, template: &str, operands: &[Term]) -> Term {
        self.keep_part(term, self.fill(template, operands))
    }

    fn keep_part(&mut self, term: Term, part: (Formula, Terms)) -> Term {
        let Some(Recording { parts, .. }) = self.recording.as_deref_mut() else { return term };
        parts.push(part);
        Term { origin: Origin::Part(parts.len() as u32 - 1), ..term }
    }

    pub(crate) fn write_formula(
        &mut self,
        term: Term,
        template: &str,
        operands: &[Term],
        fixed_units: Option<UnitSystem>,
        caption: Caption,
    ) -> Term {
        let (formula, terms) = self.fill(template, operands);
        self.push(term, Method::Formula(formula), terms, fixed_units, caption)
    }

    pub(crate) fn write_given(&mut self, term: Term, caption: Caption) -> Term {
        self.push(term, Method::Given, Vec::new(), None, caption)
    }

    pub(crate) fn write_numerical(
        &mut self,
        term: Term,
        uses: impl IntoIterator<Item = Term>,
        caption: Caption,
    ) -> Term {
        let mut terms = Vec::new();
        uses.into_iter().for_each(|used| drop(self.printed(used, &mut terms)));
        self.push(term, Method::Numerical, terms, None, caption)
    }

    fn fill(&self, template: &str, operands: &[Term]) -> (Formula, Terms) {
        let mut terms = Vec::new();
        let formula = Formula::parse(template).and_then(|formula| {
            formula
                .replacing(&mut |name| Some(self.printed(*operands.get(name[1..].parse::<usize>().ok()?)?, &mut terms)))
        });
        (formula.map_or_else(|| Formula::Symbol(template.to_owned()), Formula::simplified), terms)
    }

    /// How a term is printed in a formula. The steps that it stands for are added to `terms`.
    fn printed(&self, term: Term, terms: &mut Terms) -> Formula {
        let step = match term.origin {
            Origin::Plain => None,
            Origin::Input => self.step(term.symbol),
            Origin::Step(at) => self.steps.get(at as usize),
            Origin::Part(at) => {
                let part = self.recording.as_ref().and_then(|recording| recording.parts.get(at as usize));
                terms.extend(part.into_iter().flat_map(|part| part.1.iter().cloned()));
                return part.map_or(Formula::Number(term.value), |part| part.0.clone());
            }
        };
        terms.extend(step.map(|step| (step.symbol.clone(), step.result)));
        step.map_or(Formula::Number(term.value), |step| Formula::Symbol(step.symbol.clone()))
    }

    /// A step that is already written is not written again.
    fn push(
        &mut self,
        term: Term,
        method: Method,
        terms: Terms,
        fixed_units: Option<UnitSystem>,
        caption: Caption,
    ) -> Term {
        let Some(Recording { scope, tag, is_apart, .. }) = self.recording.as_deref() else { return term };
        let mut symbol = term.symbol.to_owned();
        for (joint, suffix) in [("", *tag), (".", scope)].into_iter().filter(|(_, suffix)| !suffix.is_empty()) {
            symbol = [symbol.as_str(), if symbol.contains('_') { joint } else { "_" }, suffix].concat();
        }
        let is_other = |step: &Step| step.result != term.quantity() || step.method != method || step.terms != terms;
        let (plain, joint) = (symbol.clone(), if symbol.contains('_') { '.' } else { '_' });
        for number in (2..).take_while(|_| *is_apart) {
            if !self.step(&symbol).is_some_and(is_other) {
                break;
            }
            symbol = format!("{plain}{joint}{number}");
        }
        let at = self.steps.iter().position(|step| step.symbol == symbol).unwrap_or(self.steps.len());
        if let Some(written) = self.steps.get(at) {
            debug_assert!(written.result.value.total_cmp(&term.value).is_eq(), "{symbol} stands for two numbers");
        } else {
            let Caption { label, source, standing } = caption;
            self.steps.push(Step {
                symbol,
                label,
                result: term.quantity(),
                method,
                source,
                standing,
                fixed_units,
                terms,
            });
        }
        Term { origin: Origin::Step(at as u32), ..term }
    }
}
