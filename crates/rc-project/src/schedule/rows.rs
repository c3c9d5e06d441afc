//! The rows below a schedule's header, as members.

use std::ops::ControlFlow;
use std::sync::Arc;

use rayon::prelude::*;
use rc_core::{Kind, Member, Text, text};

use super::header::{self, Header};
use super::{Column, Meaning, Row, Schedule, columns};
use crate::Entry;
use crate::limits::{SCHEDULE_BYTES, SCHEDULE_ROWS, check_size};
use crate::table::{self, Notation, Table, View};

pub(super) fn read(mut table: Table<'_>, kind: Kind, sheet: Option<&str>) -> Result<Schedule, Text> {
    let header = header::find(&mut table, kind, sheet)?;
    let mut warnings = std::mem::take(&mut table.warnings);
    if let [read, others @ ..] = &header.sheets[..]
        && !others.is_empty()
    {
        let (read, others) = (read.as_str(), others.join(", "));
        warnings.push(text!("Only the sheet “{read}” was read, and not {others}", read = read, others = others));
    }
    let mut body = body(table, &header)?;
    let with_units = body.first().and_then(|below| columns::with_units(kind, &header.row, below));
    if with_units.is_some() {
        body.remove(0);
    }
    let mut headers = with_units.unwrap_or_else(|| header.row.cells().map(|cell| cell.text().to_owned()).collect());
    let view = &header.view;
    let width = match view {
        View::Sheet(_) => body.iter().map(table::Row::width).fold(headers.len(), usize::max),
        View::Delimited(_) => header.row.written(),
    };
    headers.resize(width, String::new());
    let columns = columns::understand(kind, headers, (view, header.row.number), &body, &mut warnings)?;
    if let View::Delimited(_) = view
        && let Some(short) = body.iter().find(|row| row.written() < header.row.width())
    {
        let cause = text!("This is the first row with fewer cells than the header. The missing cells count as empty");
        warnings.push(view.row_fault(short.number, cause));
    }
    let numeric: Vec<_> =
        columns.iter().filter(|column| matches!(column.meaning, Meaning::Input(_, Some(_)))).collect();
    let numbers = body.iter().flat_map(|row| numeric.iter().map(|column| row.cell(column.index)));
    let notation = Notation::infer(numbers, view, &mut warnings);
    let usual_length = body.iter().map(table::Row::written).min().unwrap_or(0).max(width);
    let reader = Reader { kind, view, columns: &columns, notation, width, usual_length };
    let rows = body.into_par_iter().enumerate().map(|(place, row)| reader.row(&row, place + 1)).collect();
    Ok(Schedule { kind, columns, warnings, rows, sheets: header.sheets })
}

fn body(table: Table<'_>, header: &Header) -> Result<Vec<table::Row>, Text> {
    let (mut body, mut size) = (Vec::new(), 0);
    table.scan(&header.view, &mut |row| {
        if row.number > header.row.number && row.width() > 0 && !is_comment(row, &header.row) {
            if body.len() == SCHEDULE_ROWS {
                return Err(text!("There are more than the limit of {limit} rows", limit = SCHEDULE_ROWS));
            }
            // Each member keeps its own copy of the headers of copied cells.
            size += (row.size() + header.row.size() / 4 + header.row.written()) as u64;
            check_size(size, 2 * SCHEDULE_BYTES)?;
            body.push(row.clone());
        }
        Ok(ControlFlow::Continue(()))
    })?;
    Ok(body)
}

/// `#1` is a fair name for a member, so a comment must also be too short to be one.
fn is_comment(row: &table::Row, header: &table::Row) -> bool {
    let first = row.cell(0).text();
    (first.starts_with("# ") && row.width() * 2 <= header.width()) || (first == "```" && row.width() == 1)
}

struct Reader<'a> {
    kind: Kind,
    view: &'a View,
    columns: &'a [Column],
    notation: Notation,
    width: usize,
    /// How many cells a row may have, counting empty ones that every row ends in.
    usual_length: usize,
}

impl Reader<'_> {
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
                    let value = self.notation.read(cell, |spelling, mark| input.read(spelling, unit, mark));
                    let set = value.and_then(|value| member.set(input.key, value).map_err(|error| error.message));
                    faults.extend(
                        set.err().map(|cause| self.view.cell_fault(row.number, column.index, input.key, cause)),
                    );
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
            None => Ok(Arc::new(Entry { references: references.clone(), ..Entry::new(name.clone(), member) })),
        };
        Row { line: row.number, name, references, entry }
    }
}
