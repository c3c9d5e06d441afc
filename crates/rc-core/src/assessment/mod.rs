//! What a member evaluates to. The window, the command line and the sheet only display it.

pub mod drawing;
pub mod formula;
pub mod plot;
mod record;
mod recording;
mod term;
mod working;

pub(crate) use rc_steps::{part, step, steps};
pub(crate) use record::check;
pub(crate) use recording::Caption;
pub(crate) use term::{Operand, Term};
pub use working::{Method, Step, Working};

use crate::units::{Dimension, significant};
use crate::{Cache, InputError, Text, text};
use drawing::Drawing;
use plot::Plot;

/// What an assessment should include beyond results, checks and notes. The default is nothing more.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Request {
    /// The steps of the calculation.
    pub steps: bool,
    /// The plots.
    pub plots: bool,
    /// The drawings.
    pub drawings: bool,
    /// Where the reader has put the member's [`Probe`](plot::Probe); `None` leaves it to the member.
    pub probe: Option<f64>,
    /// Keep one for as long as you assess similar members.
    pub cache: Cache,
}

impl Request {
    /// Steps, plots and drawings.
    pub fn everything() -> Self {
        Self { steps: true, plots: true, drawings: true, ..Self::default() }
    }

    /// Plots alone.
    pub fn plots() -> Self {
        Self { plots: true, ..Self::default() }
    }

    /// The same request, sharing `cache`.
    #[must_use]
    pub fn cached(self, cache: &Cache) -> Self {
        Self { cache: cache.clone(), ..self }
    }
}

/// Everything that is known about one member. No number in it is NaN or infinite.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Assessment {
    results: Vec<(&'static str, Outcome)>,
    /// What an engineer would check too, and no check here covers.
    omissions: Vec<Text>,
    /// What the loops were drawn from, if plots were requested.
    pub(crate) response: Option<Box<crate::response::Response>>,
    /// Demands against capacities.
    pub checks: Vec<Check>,
    /// The checks that were asked for, but whose formulas do not cover this member.
    pub unmade: Vec<Unmade>,
    /// What the reader should know before trusting the numbers.
    pub notes: Vec<Note>,
    /// The steps of the calculation, if requested.
    pub working: Working,
    /// The plots, if requested, the most telling first.
    pub plots: Vec<Plot>,
    /// The drawings, if requested.
    pub drawings: Vec<Drawing>,
}

impl Assessment {
    /// The result with this key, if it applies to the member.
    pub fn result(&self, key: &str) -> Option<&Outcome> {
        self.results.iter().find(|result| result.0 == key).map(|result| &result.1)
    }

    /// The numeric result with this key, in N, mm and MPa.
    pub fn number(&self, key: &str) -> Option<f64> {
        if let Outcome::Number(number) = self.result(key)? { Some(*number) } else { None }
    }

    /// The key of the word that this result is, such as `"bond"` for `failure_mode`.
    pub fn word(&self, key: &str) -> Option<&'static str> {
        if let Outcome::Word(word, _) = self.result(key)? { Some(word) } else { None }
    }

    /// The check with the highest utilisation.
    pub fn governing_check(&self) -> Option<&Check> {
        self.checks.iter().rev().max_by(|a, b| a.utilisation().total_cmp(&b.utilisation()))
    }

    /// The highest utilisation.
    pub fn utilisation(&self) -> Option<f64> {
        self.governing_check().map(Check::utilisation)
    }

    /// One sentence on what the verdict does not cover.
    pub fn not_checked(&self) -> Option<Text> {
        // A check's label may hold a comma itself.
        let unmade = self.unmade.iter().map(|check| text!("“{label}”", label = &check.label));
        let list = (unmade.chain(self.omissions.iter().cloned()))
            .reduce(|list, item| text!("{list}, {item}", list = list, item = item));
        list.map(|list| text!("Not checked: {list}.", list = list))
    }

    /// What the checks and notes add up to.
    pub fn verdict(&self) -> Verdict {
        if self.checks.is_empty() {
            Verdict::Unchecked
        } else if !self.checks.iter().all(Check::holds) {
            Verdict::Fail
        } else if self.notes.iter().any(|note| note.kind.is_caution()) {
            Verdict::Caution
        } else {
            Verdict::Pass
        }
    }
}

/// The outcome of all of a member's checks, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// Every check holds, inside the range that its model was tested in.
    Pass,
    /// Capacities only: no demand was given.
    Unchecked,
    /// Every check holds, but a note gives reason for doubt.
    Caution,
    /// A check does not hold.
    Fail,
    /// The member is impossible.
    Error,
}

impl Verdict {
    /// Every verdict, from best to worst.
    pub const ALL: &'static [Self] = &[Self::Pass, Self::Unchecked, Self::Caution, Self::Fail, Self::Error];

    /// The verdict on what [`Member::assess`](crate::Member::assess) returned.
    pub fn of(assessed: &Result<Assessment, InputError>) -> Self {
        assessed.as_ref().map_or(Self::Error, Assessment::verdict)
    }

    /// Its name in tables.
    pub fn key(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Unchecked => "unchecked",
            Self::Caution => "caution",
            Self::Fail => "fail",
            Self::Error => "error",
        }
    }

    /// Its name for a reader.
    pub fn label(self) -> Text {
        match self {
            Self::Pass => text!("Pass"),
            Self::Unchecked => text!("Unchecked"),
            Self::Caution => text!("Caution"),
            Self::Fail => text!("Fail"),
            Self::Error => text!("Error"),
        }
    }
}

/// Where a formula or a number comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Standing {
    /// Printed in the paper.
    #[default]
    Printed,
    /// Missing from the paper's scan, and recovered from its printed numbers.
    Inferred,
    /// The workbench's own choice, or a formula from elsewhere, where the paper is silent.
    Ours,
    /// A code's formula that only one secondary source gives.
    OneSource,
    /// A forecast that no test has checked.
    Unvalidated,
}

impl Standing {
    /// The tag to show beside the number; what is printed in the paper needs none.
    pub fn tag(self) -> Option<Text> {
        match self {
            Self::Printed => None,
            Self::Inferred => Some(text!("inferred")),
            Self::Ours => Some(text!("ours")),
            Self::OneSource => Some(text!("one source")),
            Self::Unvalidated => Some(text!("unvalidated")),
        }
    }

    /// What the tag means.
    pub fn meaning(self) -> Text {
        match self {
            Self::Printed => text!("Printed in the paper."),
            Self::Inferred => text!("Missing from the paper's scan, and recovered from its printed numbers."),
            Self::Ours => text!("The workbench's own choice, or a formula from elsewhere, where the paper is silent."),
            Self::OneSource => text!("A code's formula that only one secondary source gives, and so is unconfirmed."),
            Self::Unvalidated => text!("A forecast that no test has checked. Use it to compare covers."),
        }
    }
}

/// The declaration of one result.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Output {
    /// Its name in tables.
    pub key: &'static str,
    /// The symbol of the [`Step`] that gives it; empty for a word.
    pub symbol: &'static str,
    /// A short name.
    pub label: Text,
    /// What it measures; `None` for a word.
    pub dimension: Option<Dimension>,
    /// Whether it is one of the few that are worth showing beside the checks.
    pub is_headline: bool,
    /// Where its formula comes from.
    pub standing: Standing,
}

/// The value of a result.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Outcome {
    /// In N, mm and MPa.
    Number(f64),
    /// A word, such as a failure mode: its key in tables, and its label.
    Word(&'static str, Text),
}

/// A demand against a capacity.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Check {
    /// Its name in tables.
    pub key: &'static str,
    /// A short name.
    pub label: Text,
    /// What the demand and the capacity measure.
    pub dimension: Dimension,
    /// The demand.
    pub demand: f64,
    /// The capacity.
    pub capacity: f64,
    /// The symbols of the [`Step`]s that give the demand and the capacity.
    pub symbols: [&'static str; 2],
    /// Who asks for this check.
    pub source: Text,
    /// Where the check comes from.
    pub standing: Standing,
    /// The position, direction or row that governs, where there are several.
    pub place: Option<Text>,
}

/// A check that gives no verdict. It never counts as holding: a note makes the member's verdict `caution` at best.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Unmade {
    /// The check's name in tables.
    pub key: &'static str,
    /// A short name.
    pub label: Text,
    /// Why it is not made.
    pub reason: Text,
}

impl Check {
    /// The utilisation where there is no capacity. It stands for infinity, which JSON and spreadsheets cannot hold.
    pub const GREATEST_UTILISATION: f64 = 1e99;

    /// Demand over capacity.
    pub fn utilisation(&self) -> f64 {
        if self.demand <= 0.0 { 0.0 } else { (self.demand / self.capacity.abs()).min(Self::GREATEST_UTILISATION) }
    }

    /// Whether the capacity meets the demand.
    pub fn holds(&self) -> bool {
        self.utilisation() <= 1.0
    }
}

/// A utilisation as it is printed: two decimals, or as many as show that it is over 1, and fewer when it is large.
pub fn show_utilisation(utilisation: f64) -> String {
    match utilisation {
        Check::GREATEST_UTILISATION.. => "∞".to_owned(),
        1e6.. => significant(utilisation, 2),
        99.995.. => format!("{utilisation:.0}"),
        _ if utilisation > 1.0 && utilisation < 1.005 + 1e-9 => format!("{:.3}", utilisation.max(1.001)),
        _ => format!("{utilisation:.2}"),
    }
}

/// Something that the reader should know.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Note {
    /// Why it matters.
    pub kind: NoteKind,
    /// The keys of the inputs that it concerns.
    pub inputs: Vec<&'static str>,
    /// The words.
    pub text: Text,
}

/// Why a note matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum NoteKind {
    /// An input is outside a model's tested range.
    OutOfRange,
    /// The checks may hold, but the paper warns of this state.
    Warning,
    /// A cap is acting, or an input has no effect.
    Cap,
    /// A number rests on something inferred or chosen by the workbench.
    Assumption,
    /// Evidence or advice.
    Remark,
}

impl NoteKind {
    /// Whether it turns `pass` into `caution`.
    pub fn is_caution(self) -> bool {
        matches!(self, Self::OutOfRange | Self::Warning)
    }

    /// Its name for a reader.
    pub fn label(self) -> Text {
        match self {
            Self::OutOfRange => text!("Untested range"),
            Self::Warning => text!("Warning"),
            Self::Cap => text!("Limit acting"),
            Self::Assumption => text!("Assumption"),
            Self::Remark => text!("Remark"),
        }
    }
}
