//! How a code makes a check: over every load or section, reporting the worst.

use super::{Design, Load, Station};
use crate::assessment::NoteKind::{OutOfRange, Warning};
use crate::assessment::{Check, Standing, Term, Unmade, Working, check};
use crate::input::{LoadCase, Position};
use crate::{Assessment, Text, text};

pub(crate) struct Checker<'a> {
    pub design: &'a Design<'a>,
    pub aggregate: Term,
    pub assessment: &'a mut Assessment,
    pub(super) draws: bool,
}

/// Why a member is outside a formula's scope.
#[derive(Clone)]
pub(crate) struct Objection {
    pub input: &'static str,
    pub reason: Text,
}

/// A check, before it is made.
#[derive(Clone)]
pub(crate) struct Rule {
    pub key: &'static str,
    pub label: Text,
    source: Text,
    standing: Standing,
    objection: Option<Objection>,
}

impl Objection {
    /// If the input's `value` is outside the `range` that the `code` covers.
    pub fn outside(code: &str, input: &'static str, what: Text, value: Term, [low, high]: [f64; 2]) -> Option<Self> {
        // A bound typed in other units must not fall outside by rounding.
        (value < low * (1.0 - 1e-9) || value > high * (1.0 + 1e-9)).then(|| {
            let reason = text!(
                "{what} is {value}, and the {code} formulas here cover {low} to {high}. The checks that need it are not made.",
                what = what, value = value, code = code, low = value.valued(low), high = value.valued(high)
            );
            Self { input, reason }
        })
    }
}

impl Rule {
    pub fn new(key: &'static str, label: Text, source: Text) -> Self {
        Self { key, label, source, standing: Standing::Printed, objection: None }
    }

    pub fn standing(self, standing: Standing) -> Self {
        Self { standing, ..self }
    }

    pub(super) fn is_made(&self) -> bool {
        self.objection.is_none()
    }

    /// It is not made if there is an objection.
    pub fn unless(self, objection: &Option<Objection>) -> Self {
        Self { objection: self.objection.or_else(|| objection.clone()), ..self }
    }
}

/// What a check is tried on.
pub(crate) trait Candidate {
    fn place(&self) -> Option<Text>;
}

impl Candidate for Station<'_> {
    fn place(&self) -> Option<Text> {
        self.name()
    }
}

impl Candidate for Load<'_> {
    fn place(&self) -> Option<Text> {
        self.name()
    }
}

impl Candidate for (Station<'_>, bool) {
    fn place(&self) -> Option<Text> {
        self.0.face_name(self.1)
    }
}

impl Candidate for (Load<'_>, bool) {
    fn place(&self) -> Option<Text> {
        self.0.name()
    }
}

/// With a detail that needs no name, such as a layer.
impl<C: Candidate, T> Candidate for (C, [T; 1]) {
    fn place(&self) -> Option<Text> {
        self.0.place()
    }
}

impl<'a> Checker<'a> {
    pub(in crate::codes) fn new(
        design: &'a Design<'a>,
        aggregate: Term,
        draws: bool,
        assessment: &'a mut Assessment,
    ) -> Self {
        Self { design, aggregate, assessment, draws }
    }

    /// Whether the rule is made. If not, the assessment says why.
    pub fn admits(&mut self, rule: &Rule) -> bool {
        let Some(Objection { input, reason }) = &rule.objection else { return true };
        self.assessment.note(OutOfRange, &[input], reason.clone());
        self.assessment.unmade.push(Unmade { key: rule.key, label: rule.label.clone(), reason: reason.clone() });
        false
    }

    /// Finds the candidate whose `sides`, a demand and a capacity, are worst, and writes its steps and the check.
    ///
    /// The two terms need symbols that no other step has. A candidate that the rule does not apply to gives `None`.
    pub fn worst<C: Candidate>(
        &mut self,
        rule: Rule,
        candidates: impl IntoIterator<Item = C>,
        sides: impl Fn(&mut Working, &C) -> Option<[Term; 2]>,
    ) -> Option<C> {
        let mut candidates = candidates.into_iter().peekable();
        candidates.peek().filter(|_| self.admits(&rule))?;
        let mut worst: Option<(f64, C, [Term; 2])> = None;
        for candidate in candidates {
            let Some(found) = sides(&mut Working::silent(), &candidate) else { continue };
            // A number that is no number must come out on top, where it refuses the member.
            let ratio = if found[0] <= 0.0 { 0.0 } else { found[0] / found[1] };
            if worst.as_ref().is_none_or(|worst| ratio > worst.0 || ratio.is_nan()) {
                worst = Some((ratio, candidate, found));
            }
        }
        let (_, candidate, mut found) = worst?;
        if self.assessment.working.is_recording() {
            found = self.assessment.working.apart(|w| sides(w, &candidate))?;
        }
        let made = check(rule.key, rule.label, found[0], found[1], rule.source);
        self.assessment.checks.push(made.standing(rule.standing).at(candidate.place()));
        Some(candidate)
    }

    pub fn made(&self, key: &str) -> Option<&Check> {
        self.assessment.checks.iter().find(|check| check.key == key)
    }

    /// Warns of a case that the code `needs` and that is missing anywhere, and of rows that it has no use for.
    pub fn expect_cases(&mut self, needs: &[(LoadCase, Text)], unused: &[LoadCase]) {
        let design = self.design;
        for (case, what) in needs {
            let lacks = |position: &&Position| {
                let mut there = design.rows.iter().filter(|row| row.position == **position).peekable();
                // At midspan a seismic moment is usually nothing.
                let is_optional = *case == LoadCase::Seismic && **position == Position::Centre;
                there.peek().is_some() && !is_optional && there.all(|row| row.case != *case)
            };
            let words = match Position::ALL.iter().find(lacks) {
                _ if !design.has(*case) => {
                    self.assessment.omit([(true, what.clone())]);
                    text!(
                        "No row of forces has the case “{case}”. Not checked: {what}. If it has no forces, give a row of zeros.",
                        case = case.key(),
                        what = what
                    )
                }
                Some(position) => text!(
                    "The case “{case}” has no row at this position: {position}.",
                    case = case.key(),
                    position = position.label()
                ),
                None => continue,
            };
            self.assessment.note(Warning, &["forces"], words);
        }
        for case in unused.iter().filter(|case| design.has(**case)) {
            let words = text!("This code does not check the rows of the case “{case}”.", case = case.key());
            self.assessment.note(Warning, &["forces", "code"], words);
        }
    }
}
