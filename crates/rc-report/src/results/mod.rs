//! The table of results: a row a member, as CSV or xlsx.
//!
//! ```
//! use rc_core::{Kind, Member};
//! use rc_project::Entry;
//! use rc_report::results::Results;
//!
//! let members = [Entry::new("=1+1", Member::example(Kind::CorrodedBeam)).into()];
//! let csv = Results::of_members(&members, Default::default()).csv();
//! assert!(csv.starts_with("name,verdict,utilisation,governing_check,"));
//! assert!(csv.contains("\n'=1+1,"));
//! ```

mod cell;
mod columns;
mod sweep;
mod workbook;

use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;
use rc_core::{Assessment, InputError, Kind, Request, Text};
use rc_project::Entry;
use rc_project::schedule::{Meaning, Schedule};

pub use sweep::write_sweep;

use crate::Locale;
use cell::{Cell, csv_line};
use columns::{Copied, Outcomes};

/// Members, assessed in parallel. Keys and verdicts are the same in every language; notes and errors are translated.
#[derive(Clone, Debug)]
pub struct Results {
    headers: Vec<Cell>,
    rows: Vec<Vec<Cell>>,
    errors: Vec<(usize, Text)>,
}

/// What a row is made from.
struct Subject<'a> {
    name: &'a str,
    kind: Kind,
    references: &'a [(String, String)],
    entry: Result<&'a Arc<Entry>, &'a Text>,
}

impl Results {
    /// A row for each row of the schedule, bad ones included.
    pub fn of_schedule(schedule: &Schedule, locale: Locale) -> Self {
        let is_copied = |meaning: &Meaning| matches!(meaning, Meaning::Reference | Meaning::Unknown);
        let mut copied = Copied::default();
        copied.include(schedule.columns.iter().filter(|column| is_copied(&column.meaning)).map(|c| c.header.as_str()));
        let subjects = schedule.rows.iter().map(|row| Subject {
            name: &row.name,
            kind: schedule.kind,
            references: &row.references,
            entry: row.entry.as_ref(),
        });
        Self::new(&subjects.collect::<Vec<_>>(), &[schedule.kind], &copied, locale)
    }

    /// A row for each member. If they are of several kinds, a `kind` column follows the name.
    pub fn of_members(members: &[Arc<Entry>], locale: Locale) -> Self {
        let is_present = |kind: &Kind| members.iter().any(|entry| entry.member.kind() == *kind);
        let kinds: Vec<Kind> = Kind::ALL.iter().copied().filter(is_present).collect();
        let mut copied = Copied::default();
        for entry in members {
            copied.include(entry.references.iter().map(|(header, _)| header.as_str()));
        }
        let subjects = members.iter().map(|entry| Subject {
            name: &entry.name,
            kind: entry.member.kind(),
            references: &entry.references,
            entry: Ok(entry),
        });
        Self::new(&subjects.collect::<Vec<_>>(), &kinds, &copied, locale)
    }

    fn new(subjects: &[Subject<'_>], kinds: &[Kind], copied: &Copied<'_>, locale: Locale) -> Self {
        let outcomes = Outcomes::new(kinds, &[], locale);
        let is_mixed = kinds.len() > 1;
        let mut headers = vec!["name".to_owned()];
        headers.extend(is_mixed.then(|| "kind".to_owned()));
        headers.extend(outcomes.headers());
        headers.extend(copied.headers(&headers));
        let request = Request::default();
        let row = |subject: &Subject<'_>| {
            let assessed = subject.entry.map_err(Text::clone).and_then(|entry| explained(entry.assess(&request)));
            let mut cells = Vec::with_capacity(headers.len());
            cells.push(Cell::words(subject.name));
            cells.extend(is_mixed.then_some(Cell::Key(subject.kind.key())));
            outcomes.fill(subject.kind, &assessed, &mut cells);
            copied.fill(subject.references, &mut cells);
            (cells, assessed.err())
        };
        let (rows, errors): (_, Vec<_>) = subjects.par_iter().map(row).unzip();
        let errors = errors.into_iter().enumerate().filter_map(|(at, error)| Some((at, error?))).collect();
        Self { headers: headers.into_iter().map(Cell::words).collect(), rows, errors }
    }

    /// The rows whose verdict is `error`, counted from 0, each with its cause.
    pub fn errors(&self) -> &[(usize, Text)] {
        &self.errors
    }

    /// The table as CSV. Text that a spreadsheet would run as a formula is led by an apostrophe.
    pub fn csv(&self) -> String {
        std::iter::once(&self.headers)
            .chain(&self.rows)
            .collect::<Vec<_>>()
            .par_iter()
            .map(|row| csv_line(row))
            .collect()
    }

    /// The table as an xlsx workbook, in which text is text and numbers are numbers.
    pub fn xlsx(&self) -> Result<Vec<u8>, Text> {
        workbook::write(&self.headers, &self.rows)
    }

    /// Writes the table, wholly or not at all: as xlsx if the name ends so, and otherwise as CSV.
    pub fn save(&self, path: &Path) -> Result<(), Text> {
        let bytes = if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xlsx")) {
            self.xlsx()?
        } else {
            for_excel(self.csv())
        };
        rc_project::file::write_atomically(path, &bytes)
    }
}

/// CSV as the bytes of a file. Without a byte-order mark, Excel takes anything beyond ASCII for its own code page.
pub fn for_excel(csv: String) -> Vec<u8> {
    if csv.is_ascii() { csv } else { format!("\u{feff}{csv}") }.into_bytes()
}

fn explained(assessed: Result<Assessment, InputError>) -> Result<Assessment, Text> {
    assessed.map_err(|error| error.with_keys())
}
