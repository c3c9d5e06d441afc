//! What cells and rows look like, and which delimiter makes numbers of them.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rc_core::input::spelling::{DecimalMark, normalise, read_quantity};
use rc_core::units::{Dimension, UnitSystem};
use rc_core::{Text, text};

use crate::table::heading::is_unit;
use crate::table::{Row, Table, View};

/// What loggers and spreadsheets write for a value that they do not have.
const GAPS: &[&str] = &["nan", "inf", "infinity", "na", "n/a", "null", "none", "nil", "err", "error", "over", "?", ""];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Shape {
    Number,
    /// Starts like a number and is none: a date, a time or a slip of the hand.
    Digits,
    Gap,
    Words,
    Empty,
}

impl Shape {
    pub(super) fn of(cell: &str) -> Self {
        let plain = normalise(cell);
        let unsigned = plain.trim_start_matches(['+', '-', '(']);
        if plain.is_empty() {
            Self::Empty
        } else if is_spreadsheet_error(&plain) || GAPS.iter().any(|gap| gap.eq_ignore_ascii_case(unsigned)) {
            Self::Gap
        } else if !unsigned.trim_start_matches(['.', ',']).starts_with(|c: char| c.is_ascii_digit()) {
            Self::Words
        } else if is_number(&plain) {
            Self::Number
        } else {
            Self::Digits
        }
    }
}

/// With either decimal mark, and with or without a unit.
fn is_number(plain: &str) -> bool {
    let bare = |number: &str| {
        read_quantity(number, Dimension::Number, Dimension::Number.unit(UnitSystem::Si), DecimalMark::Point).is_ok()
    };
    let unit_at = plain.find(|c: char| (c.is_alphabetic() && !"eE".contains(c)) || c == '%');
    match unit_at {
        Some(at) => is_unit(&plain[at..]) && bare(&plain[..at]),
        None => bare(plain),
    }
}

/// `#N/A`, or `#DIV/0!` and its like in any language: a gap, which must not pass for a comment.
fn is_spreadsheet_error(cell: &str) -> bool {
    cell.strip_prefix('#').filter(|word| !word.is_empty() && !word.contains(' ')).is_some_and(|word| {
        word.ends_with(['!', '?']) || word == "NV" || GAPS.iter().any(|gap| gap.eq_ignore_ascii_case(word))
    })
}

pub(super) fn is_comment(row: &Row) -> bool {
    let first = row.cell(0).raw;
    match first.as_bytes() {
        [b'#', ..] => !is_spreadsheet_error(first),
        [b'%' | b'!', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => true,
        _ => false,
    }
}

/// A line such as `#BeginHeader` or `#EndMark`, with which some loggers fence off what is not data.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Marker {
    Begin,
    End,
}

pub(super) fn marker(row: &Row) -> Option<Marker> {
    let is = |word| {
        let section = row.cell(0).raw.strip_prefix(word);
        section.is_some_and(|section: &str| ["Header", "Mark"].iter().any(|known| section.starts_with(known)))
    };
    is("#Begin").then_some(Marker::Begin).or(is("#End").then_some(Marker::End))
}

pub(super) fn has_number(row: &Row) -> bool {
    !is_comment(row) && row.cells().any(|cell| Shape::of(cell.raw) == Shape::Number)
}

/// The value that comes most often; of several, the least.
pub(super) fn commonest<T: Ord>(values: impl Iterator<Item = T>) -> Option<T> {
    let mut counts = BTreeMap::new();
    for value in values {
        *counts.entry(value).or_insert(0_usize) += 1;
    }
    counts.into_iter().min_by_key(|(_, count)| Reverse(*count)).map(|(value, _)| value)
}

/// One way to cut the start of a record.
struct Reading {
    view: View,
    rows: Vec<Row>,
    /// For each row that has any, how many of its digits fall into numbers.
    digits: BTreeMap<u64, usize>,
}

impl Reading {
    fn new(view: View, rows: Vec<Row>) -> Self {
        let digits_in = |row: &Row| -> usize {
            // On a line of its own, `1 200` is two numbers.
            let is_two = |cell: &str| {
                row.written() == 1 && cell.split(' ').filter(|p| Shape::of(p) == Shape::Number).count() > 1
            };
            let numbers = row.cells().filter(|cell| Shape::of(cell.raw) == Shape::Number && !is_two(cell.raw));
            numbers.map(|cell| cell.raw.chars().filter(|c| c.is_numeric()).count()).sum()
        };
        let digits = rows.iter().filter(|row| !is_comment(row)).map(|row| (row.number, digits_in(row)));
        Self { digits: digits.filter(|(_, count)| *count > 0).collect(), view, rows }
    }

    /// Titles hold numbers too, so only the later rows are counted.
    fn score(&self, from: u64) -> usize {
        self.digits.range(from..).map(|(_, count)| count).sum()
    }

    /// Whether its delimiter parts most rows, and not just a stray one.
    fn splits(&self) -> bool {
        self.values().filter(|row| row.written() > 1).count() * 2 >= self.digits.len()
    }

    fn values(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| self.digits.contains_key(&row.number))
    }
}

/// The view in which the most digits fall into numbers, with its first rows. `wanted` columns are known to exist.
pub(super) fn best_view(
    table: &mut Table<'_>,
    wanted: usize,
    warnings: &mut Vec<Text>,
) -> Result<(View, Vec<Row>), Text> {
    let (mut readings, mut fault) = (Vec::new(), None);
    for view in table.views() {
        let (rows, ended) = table.head(&view);
        fault = fault.or(ended);
        readings.push(Reading::new(view, rows));
    }
    // Tabs also stand for a single column.
    let may_be_whole = |view: &View| matches!(view, View::Sheet(_) | View::Delimited(b'\t'));
    readings.retain(|reading| !reading.digits.is_empty() && (reading.splits() || may_be_whole(&reading.view)));
    let is_text = |reading: &&Reading| matches!(reading.view, View::Delimited(_));
    let middle = |reading: &Reading| reading.digits.keys().nth(reading.digits.len() / 4).copied();
    let from = readings.iter().filter(is_text).max_by_key(|reading| reading.digits.len()).and_then(middle).unwrap_or(0);
    readings.sort_by_key(|reading| Reverse(reading.score(from)));
    let mut readings = readings.into_iter();
    let mut best = readings.next().ok_or_else(|| fault.unwrap_or_else(|| text!("No numbers were found")))?;
    if let View::Sheet(sheet) = &best.view {
        if readings.any(|other| other.digits.len() > 2) {
            warnings.push(text!("Several sheets hold numbers. Only “{sheet}” was read", sheet = sheet.as_str()));
        }
    } else if !best.splits()
        && let Some(by_commas) = readings.find(|other| other.view == View::Delimited(b','))
        && by_commas.score(from) == best.score(from)
        && commas_part_columns(&by_commas, wanted, warnings)?
    {
        best = by_commas;
    }
    Ok((best.view, best.rows))
}

/// Whether lines such as `1,5` are two columns, rather than one with a decimal comma or thousands.
fn commas_part_columns(by_commas: &Reading, wanted: usize, warnings: &mut Vec<Text>) -> Result<bool, Text> {
    let Some(example) = by_commas.values().find(|row| row.written() > 1) else { return Ok(false) };
    let start = by_commas.values().next().map_or(0, |row| row.number);
    let header = by_commas.rows.iter().rfind(|row| row.number < start && !is_comment(row));
    if wanted > 1 || header.is_some_and(|header| header.width() == example.written()) {
        return Ok(true);
    }
    let firsts: Vec<f64> = by_commas.values().filter_map(|row| row.cell(0).raw.parse().ok()).collect();
    let counts_up = firsts.len() > 3 && firsts.windows(3).all(|n| n[1] > n[0] && n[2] - n[1] == n[1] - n[0]);
    let entry = example.cells().map(|cell| cell.raw).collect::<Vec<_>>().join(",");
    let fault = |cause| by_commas.view.row_fault(example.number, cause);
    let has_lone_numbers = by_commas.values().filter(|row| row.written() == 1).count() > 1;
    let is_padded = by_commas.values().any(|row| matches!(row.cell(1).raw.as_bytes(), [b'0', b'0'..=b'9', ..]));
    match (counts_up, header.is_some() || has_lone_numbers || is_padded) {
        (true, false) => warnings.push(fault(text!("“{entry}” was read as two columns", entry = entry))),
        (false, true) => warnings.push(fault(text!("“{entry}” was read as one number", entry = entry))),
        _ => {
            return Err(fault(text!(
                "“{entry}” is ambiguous: it may be one number or two columns. Add a header line that names each column",
                entry = entry
            )));
        }
    }
    Ok(counts_up)
}
