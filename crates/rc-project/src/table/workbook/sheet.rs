//! A worksheet's cells, as the spreadsheet shows them.

use std::collections::BTreeMap;
use std::ops::{ControlFlow, RangeInclusive};

use rc_core::input::spelling::exact;
use rc_core::units::Dimension;
use rc_core::{Text, text};

use super::archive::{Attributes, Node, damaged};
use super::book::{Book, RichText, append};
use crate::limits::{COLUMNS, ROW_BYTES};
use crate::table::row::{Merge, Origin, too_long, too_many_columns};
use crate::table::{Row, View, column_letters};

/// How much of a formula a message quotes.
const QUOTED_LETTERS: usize = 60;
const MOST_NAMED: usize = 8;

/// A row and a column, from 0.
type Position = (u32, u32);

/// The last cell of each merged area, by its first.
pub(super) type Merges = BTreeMap<Position, Position>;

fn position(reference: &str) -> Option<Position> {
    let plain = reference.replace('$', "");
    let (letters, digits) = plain.split_at(plain.find(|c: char| !c.is_ascii_alphabetic()).filter(|at| *at < 4)?);
    let column = letters.bytes().fold(0, |sum, letter| 26 * sum + u32::from(letter.to_ascii_uppercase() - b'A') + 1);
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

/// The first and last cells of a reference such as `B2:C4`.
pub(super) fn area(attributes: Attributes<'_>) -> Option<(Position, Position)> {
    let reference = attributes.get("ref")?;
    let (first, last) = reference.split_once(':')?;
    Some((position(first)?, position(last)?))
}

/// A cell as the file stores it.
#[derive(Default)]
struct Stored {
    style: usize,
    kind: String,
    value: Option<String>,
    formula: Option<String>,
    /// The last cell that an array formula fills.
    fills: Option<Position>,
}

#[derive(Clone)]
struct Shown {
    text: String,
    origin: Origin,
    /// The cell that holds it, which for a merged area is the first.
    first: Position,
    last_row: u32,
}

/// Takes a worksheet's XML piece by piece, and gives its rows.
pub(super) struct Sheet<'a> {
    book: &'a Book,
    view: View,
    merges: &'a Merges,
    at: Position,
    stored: Stored,
    inline: RichText,
    /// Whether text belongs to a formula rather than to a value; `None` outside both.
    is_in_formula: Option<bool>,
    /// The row so far, by column, with what is merged into it from above.
    shown: BTreeMap<u32, Shown>,
    size: usize,
    row: Row,
    is_row_hidden: bool,
    hidden_rows: Vec<String>,
    /// For each column, whether it is hidden; and then whether it also holds anything.
    hidden_columns: Vec<Option<bool>>,
    first_unconfirmed: Option<Position>,
}

impl<'a> Sheet<'a> {
    pub(super) fn new(book: &'a Book, name: &str, merges: &'a Merges) -> Self {
        Self {
            book,
            view: View::Sheet(name.to_owned()),
            merges,
            at: (0, 0),
            stored: Stored::default(),
            inline: RichText::default(),
            is_in_formula: None,
            shown: BTreeMap::new(),
            size: 0,
            row: Row::default(),
            is_row_hidden: false,
            hidden_rows: Vec::new(),
            hidden_columns: vec![None; COLUMNS],
            first_unconfirmed: None,
        }
    }

    /// Breaks with a row when one is complete.
    pub(super) fn take(&mut self, node: &Node<'_>) -> Result<ControlFlow<&Row>, Text> {
        match self.advance(node) {
            Ok(true) => Ok(ControlFlow::Break(&self.row)),
            Ok(false) => Ok(ControlFlow::Continue(())),
            Err(cause) => Err(self.view.row_fault(u64::from(self.at.0) + 1, cause)),
        }
    }

    fn advance(&mut self, node: &Node<'_>) -> Result<bool, Text> {
        let is_hidden =
            |item: Attributes<'_>, size| item.flag("hidden") == Some(true) || item.number(size) == Some(0.0);
        match *node {
            Node::Open("col", columns) if is_hidden(columns, "width") => {
                let [first, last] = ["min", "max"].map(|end| columns.number(end).unwrap_or(0_usize));
                self.hidden_columns.iter_mut().take(last).skip(first.saturating_sub(1)).for_each(|c| *c = Some(false));
            }
            Node::Open("row", row) => {
                self.at = (row.number::<u32>("r").and_then(|number| number.checked_sub(1)).unwrap_or(self.at.0), 0);
                self.is_row_hidden = is_hidden(row, "ht");
                self.start_row();
            }
            Node::Open("c", cell) => {
                if let Some(reference) = cell.get("r") {
                    let row = self.at.0;
                    self.at = position(&reference).ok_or_else(|| damaged(&reference))?;
                    if self.at.0 != row {
                        self.start_row();
                    }
                }
                let (style, kind) = (cell.number("s").unwrap_or(0), cell.get("t").unwrap_or_default().into_owned());
                self.stored = Stored { style, kind, ..Stored::default() };
            }
            Node::Open("v", _) => (self.stored.value, self.is_in_formula) = (Some(String::new()), Some(false)),
            Node::Open("f", formula) => {
                (self.stored.formula, self.is_in_formula) = (Some(String::new()), Some(true));
                let is_array = formula.get("t").is_some_and(|kind| kind == "array");
                self.stored.fills = area(formula).filter(|_| is_array).map(|(_, last)| last);
            }
            Node::Text(words) if let Some(is_formula) = self.is_in_formula => {
                let to = if is_formula { &mut self.stored.formula } else { &mut self.stored.value };
                append(to.get_or_insert_default(), words)?;
            }
            Node::Close("v" | "f") => self.is_in_formula = None,
            Node::Close("is") => (self.stored.value, self.stored.kind) = (Some(self.inline.take()), "str".to_owned()),
            Node::Close("c") => {
                self.end_cell()?;
                self.at.1 = self.at.1.saturating_add(1);
            }
            Node::Close("row") => {
                let has_content = self.end_row()?;
                self.at.0 = self.at.0.saturating_add(1);
                return Ok(has_content);
            }
            _ => self.inline.add(node)?,
        }
        Ok(false)
    }

    fn start_row(&mut self) {
        let row = self.at.0;
        self.shown.retain(|_, shown| shown.first.0 < row && row <= shown.last_row);
        self.size = self.shown.values().map(|shown| shown.text.len()).sum();
    }

    fn end_cell(&mut self) -> Result<(), Text> {
        let stored = std::mem::take(&mut self.stored);
        // What lies under a merged cell is not shown.
        if self.shown.get(&self.at.1).is_some_and(|shown| shown.first != self.at) {
            return Ok(());
        }
        let (text, origin) = self.show(&stored)?;
        let filled = stored.fills.filter(|_| origin == Origin::Uncalculated);
        let last = self.merges.get(&self.at).copied().or(filled).unwrap_or(self.at);
        if self.at.1 as usize >= COLUMNS {
            return if text.trim().is_empty() { Ok(()) } else { Err(too_many_columns()) };
        }
        if !text.is_empty() || last != self.at {
            let columns: RangeInclusive<u32> = self.at.1..=last.1.min(COLUMNS as u32 - 1);
            self.size += text.len() * columns.clone().count();
            if self.size > ROW_BYTES {
                return Err(too_long());
            }
            let shown = Shown { text, origin, first: self.at, last_row: last.0 };
            self.shown.extend(columns.map(|column| (column, shown.clone())));
        }
        Ok(())
    }

    fn show(&mut self, stored: &Stored) -> Result<(String, Origin), Text> {
        let value = stored.value.as_deref().unwrap_or_default();
        if let Some(formula) = &stored.formula {
            let has_no_result = stored.value.is_none() || (value.is_empty() && stored.kind != "str");
            // Programs that cannot calculate store a zero, and ask the spreadsheet to do it.
            if has_no_result || (self.book.awaits_calculation && stored.kind != "s" && value.parse() == Ok(0.0)) {
                let quoted: String = formula.chars().take(QUOTED_LETTERS).collect();
                let end = if quoted.len() < formula.len() || formula.is_empty() { "…" } else { "" };
                return Ok((format!("={quoted}{end}"), Origin::Uncalculated));
            }
            if self.book.awaits_calculation {
                self.first_unconfirmed.get_or_insert(self.at);
            }
        }
        let format = self.book.format(stored.style);
        let words = match stored.kind.as_str() {
            _ if value.is_empty() => "",
            "s" => value.trim().parse().ok().and_then(|at| self.book.text(at)).ok_or_else(|| damaged("a lost text"))?,
            "b" => ["true", "false"][usize::from(value == "0" || value == "false")],
            "" | "n" if let Some(number) = value.trim().parse().ok().filter(|number: &f64| number.is_finite()) => {
                let plain = || (exact(number, Dimension::Number), Origin::Number);
                return Ok(format.map_or_else(plain, |format| format.number(number, self.book.counts_from_1904)));
            }
            _ => value,
        };
        Ok((format.map_or_else(|| words.to_owned(), |format| format.text(words)), Origin::Text))
    }

    /// Whether the row has anything of its own. If not, it is empty or the lower part of the row above.
    fn end_row(&mut self) -> Result<bool, Text> {
        let mut has_content = false;
        self.row.restart(u64::from(self.at.0) + 1);
        for (&column, shown) in self.shown.iter().filter(|(_, shown)| !shown.text.is_empty()) {
            while self.row.written() < column as usize {
                self.row.push("")?;
            }
            let merge = match shown.first {
                (_, first) if first != column => Merge::FromLeft,
                (first, _) if first != self.at.0 => Merge::FromAbove,
                _ => Merge::Own,
            };
            self.row.push_shown(&shown.text, shown.origin, merge)?;
            has_content |= merge == Merge::Own || shown.origin == Origin::Uncalculated;
            if let Some(is_used) = &mut self.hidden_columns[column as usize] {
                *is_used |= merge == Merge::Own;
            }
        }
        if has_content && self.is_row_hidden && self.hidden_rows.len() <= MOST_NAMED {
            self.hidden_rows.push(self.row.number.to_string());
        }
        Ok(has_content)
    }

    /// What was read although the spreadsheet might not show it.
    pub(super) fn warnings(self) -> Vec<Text> {
        let listed = |mut names: Vec<String>| {
            if names.len() > MOST_NAMED {
                names.splice(MOST_NAMED.., ["…".to_owned()]);
            }
            Some(names.join(", ")).filter(|list| !list.is_empty())
        };
        let columns = (0..COLUMNS).filter(|&at| self.hidden_columns[at] == Some(true)).map(column_letters).collect();
        let unconfirmed = self.first_unconfirmed.map(|(row, column)| {
            let cause = text!(
                "This is the first formula whose stored result may be out of date. To be sure, open the workbook in a spreadsheet and save it"
            );
            self.view.cell_fault(u64::from(row) + 1, column as usize, "", cause)
        });
        let rows = listed(self.hidden_rows).map(|rows| text!("Hidden rows were read too: {rows}", rows = rows));
        let columns = listed(columns).map(|list| text!("Hidden columns were read too: {columns}", columns = list));
        [rows, columns, unconfirmed].into_iter().flatten().collect()
    }
}
