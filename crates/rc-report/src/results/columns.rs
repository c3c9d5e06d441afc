//! The columns that an assessment fills, and those that are copied.

use std::collections::HashMap;

use rc_core::assessment::Outcome;
use rc_core::units::{Dimension, UnitSystem};
use rc_core::{Assessment, Kind, Text, Verdict};

use super::cell::Cell;
use crate::Locale;

/// `key [unit]`, or the key alone for a word or a plain number.
pub(super) fn header(key: &str, dimension: Option<Dimension>, units: UnitSystem) -> String {
    match dimension.unwrap_or(Dimension::Number).unit(units).ascii().as_str() {
        "" => key.to_owned(),
        unit => format!("{key} [{unit}]"),
    }
}

/// What the verdict leaves out, and where each check is worst.
const COVERAGE: [&str; 3] = ["not_checked", "unmade_checks", "check_places"];

/// From `verdict` on. Kinds share the column of a result that has the same key and unit.
pub(super) struct Outcomes {
    results: Vec<ResultColumn>,
    locale: Locale,
}

struct ResultColumn {
    header: String,
    key: &'static str,
    dimension: Dimension,
    kinds: Vec<Kind>,
}

impl Outcomes {
    /// Results whose headers are already `taken` are left out.
    pub(super) fn new(kinds: &[Kind], taken: &[String], locale: Locale) -> Self {
        let mut results: Vec<ResultColumn> = Vec::new();
        for (kind, output) in kinds.iter().flat_map(|kind| kind.outputs().iter().map(|output| (*kind, output))) {
            let header = header(output.key, output.dimension, locale.units);
            if let Some(shared) = results.iter_mut().find(|column| column.header == header) {
                shared.kinds.push(kind);
            } else if !taken.contains(&header) {
                let dimension = output.dimension.unwrap_or(Dimension::Number);
                results.push(ResultColumn { header, key: output.key, dimension, kinds: vec![kind] });
            }
        }
        Self { results, locale }
    }

    pub(super) fn headers(&self) -> impl Iterator<Item = String> {
        let results = self.results.iter().map(|column| column.header.as_str());
        ["verdict", "utilisation", "governing_check"]
            .into_iter()
            .chain(results)
            .chain(["notes", "error"])
            .chain(COVERAGE)
            .map(str::to_owned)
    }

    pub(super) fn fill(&self, kind: Kind, assessed: &Result<Assessment, Text>, cells: &mut Vec<Cell>) {
        let assessment = match assessed {
            Ok(assessment) => assessment,
            Err(cause) => {
                cells.push(Cell::Key(Verdict::Error.key()));
                cells.extend(std::iter::repeat_n(Cell::Empty, self.results.len() + 3));
                cells.push(Cell::words(self.locale.say(cause)));
                cells.extend(COVERAGE.map(|_| Cell::Empty));
                return;
            }
        };
        cells.push(Cell::Key(assessment.verdict().key()));
        cells.push(assessment.utilisation().map_or(Cell::Empty, Cell::Number));
        cells.push(assessment.governing_check().map_or(Cell::Empty, |check| Cell::Key(check.key)));
        for column in &self.results {
            cells.push(match assessment.result(column.key).filter(|_| column.kinds.contains(&kind)) {
                Some(Outcome::Number(number)) => {
                    Cell::Number(column.dimension.unit(self.locale.units).express(*number))
                }
                Some(Outcome::Word(word, _)) => Cell::Key(word),
                _ => Cell::Empty,
            });
        }
        let notes: Vec<String> = assessment.notes.iter().map(|note| self.locale.say(&note.text)).collect();
        cells.extend([Cell::words(notes.join(" | ")), Cell::Empty]);
        let keyed = |key: &str, words: &Text| format!("{key}: {}", self.locale.say(words));
        let unmade: Vec<_> = assessment.unmade.iter().map(|check| keyed(check.key, &check.reason)).collect();
        let places: Vec<_> =
            assessment.checks.iter().filter_map(|it| Some(keyed(it.key, it.place.as_ref()?))).collect();
        let not_checked = assessment.not_checked().map(|words| self.locale.say(&words)).unwrap_or_default();
        cells.extend([not_checked, unmade.join(" | "), places.join(" | ")].map(Cell::words));
    }
}

/// The columns copied from users' tables, in the order in which they first appear. A header may come more than once.
#[derive(Default)]
pub(super) struct Copied<'a> {
    headers: Vec<&'a str>,
    places: HashMap<&'a str, Vec<usize>>,
}

impl<'a> Copied<'a> {
    /// Makes room for one row's columns.
    pub(super) fn include(&mut self, headers: impl Iterator<Item = &'a str>) {
        let mut seen = HashMap::new();
        for header in headers {
            let times = seen.entry(header).and_modify(|times| *times += 1).or_insert(1);
            let places = self.places.entry(header).or_default();
            if places.len() < *times {
                places.push(self.headers.len());
                self.headers.push(header);
            }
        }
    }

    /// A copied column must not pass for one of `ours`, so it gains `ref_`.
    pub(super) fn headers(&self, ours: &[String]) -> Vec<String> {
        let renamed = |header: &&str| match ours.iter().any(|our| our.eq_ignore_ascii_case(header)) {
            true => format!("ref_{header}"),
            false => (*header).to_owned(),
        };
        self.headers.iter().map(renamed).collect()
    }

    pub(super) fn fill(&self, references: &[(String, String)], cells: &mut Vec<Cell>) {
        let start = cells.len();
        cells.resize(start + self.headers.len(), Cell::Empty);
        let copied = &mut cells[start..];
        for (header, cell) in references {
            let mut places = self.places.get(header.as_str()).into_iter().flatten();
            if let Some(&place) = places.find(|&&place| matches!(copied[place], Cell::Empty)) {
                copied[place] = Cell::Copied(cell.as_str().into());
            }
        }
    }
}
