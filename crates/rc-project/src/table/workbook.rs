//! The sheets of an xlsx workbook as rows.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};
use rc_core::input::spelling::exact;
use rc_core::units::Dimension;
use rc_core::{Text, text};

use super::row::too_many_columns;
use super::{Row, View, Visit};
use crate::limits::{self, WORKBOOK_BYTES};

/// Starts every zip archive.
pub(super) const SIGNATURE: &[u8] = b"PK\x03\x04";

pub(super) struct Workbook(Xlsx<Cursor<Vec<u8>>>);

/// Cells that look empty in the file but are not, by row and column.
#[derive(Default)]
struct Hidden {
    /// Formulas that no spreadsheet has calculated. They must not pass for empty cells, which take defaults.
    formulas: BTreeMap<(u32, u32), String>,
    /// Cells that are merged downwards, each with its last row.
    merged: BTreeMap<(u32, u32), u32>,
}

#[derive(Clone)]
struct Content {
    text: String,
    is_typed: bool,
    last_row: u32,
}

impl Workbook {
    pub(super) fn open(bytes: Vec<u8>) -> Result<Self, Text> {
        limits::check_size(bytes.len() as u64, WORKBOOK_BYTES)?;
        refuse_swelling(&bytes)?;
        Xlsx::new(Cursor::new(bytes)).map(Self).map_err(damaged)
    }

    pub(super) fn sheets(&self) -> impl Iterator<Item = String> {
        let sheets = self.0.sheets_metadata().iter();
        sheets.filter(|s| s.typ == SheetType::WorkSheet && s.visible == SheetVisible::Visible).map(|s| s.name.clone())
    }

    /// Visits rows without first reading the whole sheet for its merged cells and formulas.
    pub(super) fn skim(&mut self, sheet: &str, visit: Visit<'_>) -> Result<(), Text> {
        self.rows(sheet, &Hidden::default(), visit)
    }

    pub(super) fn scan(&mut self, sheet: &str, visit: Visit<'_>) -> Result<(), Text> {
        let mut hidden = Hidden::default();
        for area in self.0.merge_cells_by_sheet_name(sheet).map_err(damaged)? {
            hidden.merged.insert(area.start, area.end.0);
        }
        let mut cells = self.0.worksheet_cells_reader(sheet).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
            if let (DataRef::Empty, Some(formula)) = (&cell.value, &cell.formula) {
                hidden.formulas.insert(cell.pos, format!("={formula}"));
            }
        }
        drop(cells);
        self.rows(sheet, &hidden, visit)
    }

    fn rows(&mut self, sheet: &str, hidden: &Hidden, visit: Visit<'_>) -> Result<(), Text> {
        let view = View::Sheet(sheet.to_owned());
        let mut cells = self.0.worksheet_cells_reader(sheet).map_err(damaged)?;
        let percent_styles: BTreeSet<usize> =
            cells.styles().iter().enumerate().filter(|(_, style)| is_percent(style)).map(|(id, _)| id).collect();
        let (mut row, mut current, mut size) = (Row::default(), None, 0);
        let mut contents = BTreeMap::<u32, Content>::new();
        loop {
            let next = cells.next_cell_with_style_id().map_err(damaged)?;
            let next_row = next.as_ref().map(|(cell, _)| cell.get_position().0);
            if let Some(index) = current.filter(|_| next_row != current) {
                row.restart(u64::from(index) + 1);
                fill(&mut row, &contents).map_err(|cause| view.row_fault(row.number, cause))?;
                // A few shared strings can stand for any amount of text.
                size += (row.size() + row.written()) as u64;
                if size > WORKBOOK_BYTES {
                    return Err(swollen());
                }
                if visit(&row)?.is_break() {
                    return Ok(());
                }
                contents.retain(|_, content| next_row.is_some_and(|next| next > index && next <= content.last_row));
            }
            current = next_row;
            let Some((cell, style)) = next else { return Ok(()) };
            let position = cell.get_position();
            let (text, is_typed) = match hidden.formulas.get(&position) {
                Some(formula) => (formula.clone(), false),
                None => spell(cell.get_value(), percent_styles.contains(&style)),
            };
            if !text.is_empty() {
                if position.1 as usize >= limits::COLUMNS {
                    return Err(view.row_fault(u64::from(position.0) + 1, too_many_columns()));
                }
                let last_row = hidden.merged.get(&position).copied().unwrap_or(position.0);
                contents.insert(position.1, Content { text, is_typed, last_row });
            }
        }
    }
}

fn fill(row: &mut Row, contents: &BTreeMap<u32, Content>) -> Result<(), Text> {
    for (&column, content) in contents {
        while row.written() < column as usize {
            row.push("", false)?;
        }
        row.push(&content.text, content.is_typed)?;
    }
    Ok(())
}

/// A cell as its reader sees it: 0.002 in a percent format is `0.2%`, and a date is no number.
fn spell(value: &DataRef<'_>, is_percent: bool) -> (String, bool) {
    let number = |number: f64| match is_percent {
        true => (exact(number, Dimension::Percent) + "%", true),
        false => (exact(number, Dimension::Number), true),
    };
    let words = match value {
        DataRef::Int(whole) => return number(*whole as f64),
        DataRef::Float(value) if value.is_finite() => return number(*value),
        DataRef::Float(value) => value.to_string(),
        DataRef::String(words) | DataRef::DateTimeIso(words) | DataRef::DurationIso(words) => words.clone(),
        DataRef::SharedString(words) => (*words).to_owned(),
        DataRef::Bool(flag) => flag.to_string(),
        DataRef::DateTime(time) if (0.0..3e6).contains(&time.as_f64()) => match time.to_ymd_hms_milli() {
            (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
            (year, month, day, hour, minute, second, _) => {
                format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
            }
        },
        DataRef::DateTime(_) => "#NUM!".to_owned(),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    };
    (words, false)
}

/// A quoted or escaped % is only a label, and does not scale the number.
fn is_percent(style: &Style) -> bool {
    style.number_format.as_ref().is_some_and(|format| {
        let scales = format.format_code.replace("\\%", "").split('"').step_by(2).any(|part| part.contains('%'));
        scales || matches!(format.format_id, Some(9 | 10))
    })
}

/// Checks the sizes that the archive states, and then that it keeps to them.
fn refuse_swelling(bytes: &[u8]) -> Result<(), Text> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut stated: u64 = 0;
    for index in 0..archive.len() {
        stated = stated.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    if stated > WORKBOOK_BYTES {
        return Err(swollen());
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = part.size();
        if io::copy(&mut part.take(size + 1), &mut io::sink()).map_err(damaged)? > size {
            return Err(damaged("a part is larger than it states"));
        }
    }
    Ok(())
}

fn swollen() -> Text {
    text!("The workbook unpacks to more than the limit of {limit} MB", limit = WORKBOOK_BYTES / 1_000_000)
}

fn damaged(detail: impl ToString) -> Text {
    text!("This is not an xlsx workbook, or it is damaged ({detail})", detail = detail.to_string())
}
