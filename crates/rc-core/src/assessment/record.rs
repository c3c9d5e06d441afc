//! How a member writes its assessment.

use std::ops::RangeInclusive;

use super::{Assessment, Caption, Check, Note, NoteKind, Outcome, Output, Request, Standing, Term};
use crate::input::declare::Choices;
use crate::input::{Fallback, InputError, Value};
use crate::units::{Dimension, Quantity};
use crate::{Member, Text, text};

impl Output {
    pub(crate) fn number(key: &'static str, symbol: &'static str, dimension: Dimension, label: Text) -> Self {
        Self { key, symbol, label, dimension: Some(dimension), is_headline: false, standing: Standing::Printed }
    }

    pub(crate) fn headline(self) -> Self {
        Self { is_headline: true, ..self }
    }

    pub(crate) fn word(key: &'static str, label: Text) -> Self {
        Self { key, symbol: "", label, dimension: None, is_headline: true, standing: Standing::Printed }
    }

    pub(crate) fn standing(self, standing: Standing) -> Self {
        Self { standing, ..self }
    }
}

/// A check. Its two terms are written outside any scope, or else are `named` with it.
pub(crate) fn check(key: &'static str, label: Text, demand: Term, capacity: Term, source: Text) -> Check {
    let (dimension, symbols, standing) = (demand.dimension, [demand.symbol, capacity.symbol], Standing::Printed);
    Check { key, label, dimension, demand: *demand, capacity: *capacity, symbols, source, standing, place: None }
}

impl Check {
    pub(crate) fn at(self, place: Option<Text>) -> Self {
        Self { place, ..self }
    }

    pub(crate) fn standing(self, standing: Standing) -> Self {
        Self { standing, ..self }
    }
}

impl Assessment {
    /// Starts with what the declarations alone say: range notes, unused inputs, and the inputs' symbols.
    pub(crate) fn begin(member: &Member, request: &Request) -> Self {
        let mut assessment = Self { results: Vec::with_capacity(member.kind().outputs().len()), ..Self::default() };
        assessment.working.recording = request.steps.then(Box::default);
        for (input, given) in member.entries() {
            if !input.applies_to(member) {
                let is_default =
                    |value: &Value| matches!(&input.fallback, Fallback::Value(default) if default == value);
                if given.is_some_and(|value| !is_default(value)) {
                    let words = text!(
                        "{input} is given, but has no effect with the other inputs as they are.",
                        input = &input.label
                    );
                    assessment.note(NoteKind::Cap, &[input.key], words);
                }
                continue;
            }
            let Some(scale) = input.scale().filter(|scale| request.steps || scale.tested.is_some()) else { continue };
            let Some(value) = member.number(input.key) else { continue };
            if let Some(tested) = &scale.tested {
                assessment.require_tested(&[input.key], &input.label, scale.dimension.of(value), tested.clone());
            }
            if request.steps && !input.symbol.is_empty() {
                let standing = if given.is_some() { Standing::Printed } else { input.standing };
                let term = Term::input(input.symbol, scale.dimension, value);
                assessment.working.write_given(term, Caption::new(input.label.clone()).with(standing));
            }
        }
        assessment
    }

    /// The last guard against showing a number that means nothing.
    pub(crate) fn finish(mut self) -> Result<Self, InputError> {
        let results_finite =
            self.results.iter().all(|(_, result)| !matches!(result, Outcome::Number(n) if !n.is_finite()));
        let checks_sound =
            self.checks.iter().all(|c| c.demand.is_finite() && c.capacity.is_finite() && c.capacity >= 0.0);
        if !(results_finite && checks_sound) {
            return Err(InputError::new(&[], text!("These inputs are too extreme for the models to give a number")));
        }
        for series in self.plots.iter_mut().flat_map(|plot| &mut plot.series) {
            series.points.retain(|[x, y]| x.is_finite() && y.is_finite());
        }
        self.working.recording = None;
        self.notes.sort_by_key(|note| note.kind);
        Ok(self)
    }

    /// Records a numeric result; `None` records nothing, for one that does not apply.
    pub(crate) fn set(&mut self, key: &'static str, value: impl Into<Option<Term>>) {
        self.results.extend(value.into().map(|value| (key, Outcome::Number(*value))));
    }

    pub(crate) fn set_word(&mut self, key: &'static str, word: impl Choices) {
        self.results.push((key, Outcome::Word(word.key(), word.label())));
    }

    pub(crate) fn note(&mut self, kind: NoteKind, inputs: &[&'static str], text: Text) {
        if !self.notes.iter().any(|note| note.text == text) {
            self.notes.push(Note { kind, inputs: inputs.to_vec(), text });
        }
    }

    /// Names what no check covers, if it `applies`. Each is a noun in a list, the most pressing first.
    pub(crate) fn omit<const N: usize>(&mut self, omissions: [(bool, Text); N]) {
        self.omissions.extend(omissions.into_iter().filter_map(|(applies, what)| applies.then_some(what)));
    }

    /// Puts the plots with these keys first, in this order.
    pub(crate) fn lead_plots_with(&mut self, keys: &[&str]) {
        self.plots.sort_by_key(|plot| keys.iter().position(|key| *key == plot.key).unwrap_or(keys.len()));
    }

    pub(crate) fn has_check(&self, key: &str) -> bool {
        self.checks.iter().any(|check| check.key == key)
    }

    /// Notes a value outside the range that a model was tested in.
    pub(crate) fn require_tested(
        &mut self,
        inputs: &[&'static str],
        what: &Text,
        value: Quantity,
        tested: RangeInclusive<f64>,
    ) {
        let (low, high) = tested.into_inner();
        // A bound typed in other units must not fall outside by rounding.
        let slack = 1e-9 * value.value.abs();
        if value.value < low - slack || value.value > high + slack {
            let (low, high) = (value.dimension.of(low), value.dimension.of(high));
            let words = if low == high {
                text!("{what} is {value}; only {low} was tested.", what = what, value = value, low = low)
            } else {
                text!(
                    "{what} is {value}, outside the tested range of {low} to {high}.",
                    what = what,
                    value = value,
                    low = low,
                    high = high
                )
            };
            self.note(NoteKind::OutOfRange, inputs, words);
        }
    }

    #[cfg(test)]
    pub(crate) fn result_keys(&self) -> impl Iterator<Item = &'static str> {
        self.results.iter().map(|result| result.0)
    }
}
