//! The rows below a schedule's header, as members.

use std::ops::ControlFlow;
use std::sync::Arc;

use rayon::prelude::*;
use rc_core::input::{Field, Input};
use rc_core::units::{Dimension, Unit, UnitSystem};
use rc_core::{Kind, Member, Text, Value, text};

use super::header::{self, Header};
use super::{Column, Meaning, Row, Schedule, columns, head};
use crate::Entry;
use crate::limits::{SCHEDULE_MEMORY, SCHEDULE_ROWS};
use crate::table::{self, Cell, Merge, Notation, Origin, Table, View};

/// The memory that a copied cell takes beside its text: in its row, its member and the results.
const COPIED_CELL_BYTES: usize = 250;
/// Bytes in a cell that holds one value.
const LONGEST_VALUE: usize = 4096;
/// How many cells' faults are kept, over all the rows. Each row keeps at least its first.
const MOST_FAULTS: usize = 100_000;

pub(super) fn read(mut table: Table<'_>, kind: Kind, sheet: Option<&str>) -> Result<Schedule, Text> {
    let header = header::find(&mut table, kind, sheet)?;
    let mut warnings = std::mem::take(&mut table.warnings);
    if let [read, others @ ..] = &header.sheets[..]
        && !others.is_empty()
    {
        let (read, others) = (read.as_str(), others.join(", "));
        warnings.push(text!("Only the sheet “{read}” was read, and not {others}", read = read, others = others));
    }
    let Body { titles, mut names, rows: mut body } = body(table, &header, &mut warnings)?;
    let view = &header.view;
    let mut headers = head::headers(kind, view, (&titles, &mut names), &mut body, &mut warnings)?;
    let width = match view {
        View::Sheet(_) => body.iter().map(table::Row::width).fold(headers.len(), usize::max),
        View::Delimited(_) => header.row.written(),
    };
    headers.resize(width, String::new());
    let columns = columns::understand(kind, headers, (view, &names), &body, &mut warnings)?;
    if let View::Delimited(_) = view
        && let Some(short) = body.iter().find(|row| row.written() < header.row.width())
    {
        let cause = text!("This is the first row with fewer cells than the header. The missing cells count as empty");
        warnings.push(view.row_fault(short.number, cause));
    }
    let copied = columns.iter().filter(|column| matches!(column.meaning, Meaning::Reference | Meaning::Unknown));
    let copies: usize = copied.map(|column| COPIED_CELL_BYTES + 2 * column.header.len()).sum();
    if copies.saturating_mul(body.len()) as u64 > SCHEDULE_MEMORY {
        return Err(too_many_cells());
    }
    let numeric: Vec<_> =
        columns.iter().filter(|column| matches!(column.meaning, Meaning::Input(_, Some(_)))).collect();
    let numbers = body.iter().flat_map(|row| numeric.iter().map(|column| row.cell(column.index)));
    let notation = Notation::infer(numbers, view, &mut warnings);
    let usual_length = body.iter().map(table::Row::written).min().unwrap_or(0).max(width);
    let most_faults = (MOST_FAULTS / body.len().max(1)).max(1);
    let reader = Reader { kind, view, columns: &columns, notation, width, usual_length, most_faults };
    let rows = body.into_par_iter().enumerate().map(|(place, row)| reader.row(&row, place + 1)).collect();
    Ok(Schedule { kind, columns, warnings, rows, sheets: header.sheets })
}

struct Body {
    /// The rows above the header.
    titles: Vec<table::Row>,
    /// The header, now with the cells that are merged into it.
    names: table::Row,
    rows: Vec<table::Row>,
}

fn body(table: Table<'_>, header: &Header, warnings: &mut Vec<Text>) -> Result<Body, Text> {
    let mut body = Body { titles: Vec::new(), names: header.row.clone(), rows: Vec::new() };
    let mut size = 0;
    warnings.extend(table.scan(&header.view, &mut |row| {
        if row.number == header.row.number {
            body.names = row.clone();
        } else if row.number < header.row.number {
            body.titles.extend((row.width() > 0 && body.titles.len() < header::MOST_TITLE_ROWS).then(|| row.clone()));
        } else if row.width() > 0 && !is_comment(row, &header.row) {
            if body.rows.len() == SCHEDULE_ROWS {
                return Err(text!("There are more than the limit of {limit} rows", limit = SCHEDULE_ROWS));
            }
            body.rows.push(row.clone());
            size += 2 * row.size() + 8 * row.written();
            if size as u64 > SCHEDULE_MEMORY / 2 {
                return Err(too_many_cells());
            }
        }
        Ok(ControlFlow::Continue(()))
    })?);
    Ok(body)
}

fn too_many_cells() -> Text {
    text!("The table has too many cells to read at once. Split it, or remove the columns that are not inputs")
}

/// `#1` is a fair name for a member, so a comment must also be too short to be one.
fn is_comment(row: &table::Row, header: &table::Row) -> bool {
    let first = row.cell(0).text();
    let width = || row.cells().filter(|cell| cell.merge != Merge::FromLeft).count();
    (first.starts_with("# ") && width() * 2 <= header.width()) || (first == "```" && row.width() == 1)
}

struct Reader<'a> {
    kind: Kind,
    view: &'a View,
    columns: &'a [Column],
    notation: Notation,
    width: usize,
    /// How many cells a row may have, counting empty ones that every row ends in.
    usual_length: usize,
    most_faults: usize,
}

impl Reader<'_> {
    fn value(&self, cell: Cell<'_>, input: &Input, unit: Option<Unit>) -> Result<Value, Text> {
        // A message quotes its cell, and one shared text can fill any number of cells.
        if cell.raw.len() > LONGEST_VALUE && !matches!(input.field, Field::Table(_)) {
            return Err(text!("This is too long to be a value"));
        }
        let is_ratio = cell.origin == Origin::Fraction
            && input.scale().is_some_and(|s| matches!(s.dimension, Dimension::Percent | Dimension::Ratio));
        let unit = if is_ratio { Some(Dimension::Number.unit(UnitSystem::Si)) } else { unit };
        self.notation.read(cell, |spelling, mark| input.read(spelling, unit, mark))
    }

    fn row(&self, row: &table::Row, place: usize) -> Row {
        let (mut name, mut references) = (place.to_string(), Vec::new());
        let (mut member, mut faults) = (Member::new(self.kind), Vec::new());
        for column in self.columns {
            let cell = row.cell(column.index);
            match column.meaning {
                Meaning::Reference | Meaning::Unknown => references.push((column.header.clone(), cell.raw.to_owned())),
                _ if cell.text().is_empty() => {}
                Meaning::Name => cell.text().clone_into(&mut name),
                Meaning::Input(input, unit) => {
                    let value = self.value(cell, input, unit);
                    let set = value.and_then(|value| member.set(input.key, value).map_err(|error| error.message));
                    let fault = set.err().filter(|_| faults.len() < self.most_faults);
                    faults.extend(fault.map(|cause| self.view.cell_fault(row.number, column.index, input.key, cause)));
                }
            }
        }
        if row.width() > self.width || row.written() > self.usual_length {
            let cause = text!(
                "There are {count} cells, but the header has {expected}. Put a value that holds the separator in quotation marks",
                count = row.written(),
                expected = self.width
            );
            faults = vec![self.view.row_fault(row.number, cause)];
        }
        let entry = match faults.into_iter().reduce(|first, next| text!("{first}. {next}", first = first, next = next))
        {
            Some(fault) => Err(fault),
            None => Ok(Arc::new(Entry::new(name.clone(), member).with_references(references.clone()))),
        };
        Row { line: row.number, name, references, entry }
    }
}
