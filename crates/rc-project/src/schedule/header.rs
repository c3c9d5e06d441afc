//! Finding a schedule's header: among titles, sheets and delimiters, it is the row that names the most inputs.

use std::cmp::Reverse;

use rc_core::input::{Fallback, Input};
use rc_core::{Kind, Text, text};

use super::columns::{input_named, is_name};
use crate::table::heading::Heading;
use crate::table::{Row, Table, View};

/// How many rows of titles may stand above the header.
pub(super) const MOST_TITLE_ROWS: usize = 100;

pub(super) struct Header {
    pub(super) view: View,
    pub(super) row: Row,
    /// The sheets that have a header, led by this one's.
    pub(super) sheets: Vec<String>,
}

struct Candidate {
    view: View,
    row: Row,
    headings: Vec<Heading>,
}

impl Candidate {
    fn inputs(&self, kind: Kind) -> Vec<&'static Input> {
        self.headings.iter().filter_map(|heading| input_named(kind, &heading.key)).collect()
    }

    fn score(&self, kind: Kind) -> usize {
        2 * self.inputs(kind).len() + usize::from(self.headings.iter().any(|heading| is_name(&heading.key)))
    }
}

/// The rows that could be a header, or else why there are none.
fn candidates(table: &mut Table<'_>, sheet: Option<&str>) -> Result<Vec<Candidate>, Text> {
    let mut views = table.views();
    // Names and units hold spaces, so spaces cannot part a schedule's cells.
    views.retain(|view| *view != View::Delimited(b' '));
    if let Some(sheet) = sheet {
        views.retain(|view| matches!(view, View::Sheet(name) if name == sheet));
        if views.is_empty() {
            return Err(text!("There is no sheet named “{sheet}”", sheet = sheet));
        }
    }
    let (mut candidates, mut fault) = (Vec::new(), None);
    for view in views {
        let (rows, ended) = table.head(&view);
        fault = fault.or(ended);
        for row in rows.into_iter().take(MOST_TITLE_ROWS) {
            let is_wordy = |text: &&str| text.len() < 200 && text.chars().any(char::is_alphabetic);
            let headings = row.cells().map(|cell| cell.text()).filter(is_wordy).map(Heading::parse).collect();
            candidates.push(Candidate { view: view.clone(), row, headings });
        }
    }
    if candidates.is_empty() { Err(fault.unwrap_or_else(|| text!("The table is empty"))) } else { Ok(candidates) }
}

fn best(candidates: &[Candidate], kind: Kind) -> Option<&Candidate> {
    candidates.iter().min_by_key(|candidate| Reverse(candidate.score(kind))).filter(|best| best.score(kind) > 0)
}

pub(super) fn find(table: &mut Table<'_>, kind: Kind, sheet: Option<&str>) -> Result<Header, Text> {
    let candidates = candidates(table, sheet)?;
    let Some(best) = best(&candidates, kind) else {
        let keys: Vec<_> = kind.inputs().iter().take(3).map(|input| input.key).collect();
        return Err(text!(
            "No header was found. A row above the members must name the columns, such as name, {keys}",
            keys = keys.join(", ")
        ));
    };
    let mut sheets = Vec::new();
    for candidate in std::iter::once(best).chain(candidates.iter().filter(|other| other.inputs(kind).len() > 1)) {
        if let View::Sheet(name) = &candidate.view
            && !sheets.contains(name)
        {
            sheets.push(name.clone());
        }
    }
    Ok(Header { view: best.view.clone(), row: best.row.clone(), sheets })
}

pub(super) fn guess_kind(table: &mut Table<'_>, sheet: Option<&str>) -> Option<Kind> {
    let candidates = candidates(table, sheet).ok()?;
    let fit = |kind: Kind| {
        let named = best(&candidates, kind).map(|best| best.inputs(kind)).unwrap_or_default();
        let is_lacking =
            |input: &&Input| matches!(input.fallback, Fallback::Required) && named.iter().all(|n| n.key != input.key);
        (named.len(), Reverse(kind.inputs().iter().filter(is_lacking).count()))
    };
    let mut fits: Vec<_> = Kind::ALL.iter().map(|&kind| (fit(kind), kind)).collect();
    fits.sort_by_key(|(fit, _)| Reverse(*fit));
    match fits[..] {
        [(first, kind), (second, _), ..] if first.0 > 0 && first > second => Some(kind),
        _ => None,
    }
}
