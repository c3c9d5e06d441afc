//! The table as an xlsx workbook.

use rc_core::{Text, text};
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::cell::Cell;

/// The digits that a spreadsheet keeps of a number, and those that it shows before it takes to an exponent.
const KEPT_DIGITS: usize = 15;
const SHOWN_BELOW: f64 = 1e11;
const LONGEST_CELL: usize = 32_767;
const QUOTED_LETTERS: usize = 40;
const NARROWEST_COLUMN: usize = 12;

pub(super) fn write(headers: &[Cell], rows: &[Vec<Cell>]) -> Result<Vec<u8>, Text> {
    check_lengths(headers, rows)?;
    let mut workbook = Workbook::new();
    fill(workbook.add_worksheet(), headers, rows)
        .and_then(|()| workbook.save_to_buffer())
        .map_err(|error| text!("The workbook could not be made ({detail})", detail = error.to_string()))
}

fn fill(sheet: &mut Worksheet, headers: &[Cell], rows: &[Vec<Cell>]) -> Result<(), XlsxError> {
    let last_column = u16::try_from(headers.len().saturating_sub(1)).map_err(|_| XlsxError::RowColumnLimitError)?;
    sheet.set_name("Results")?.set_freeze_panes(1, 1)?.autofilter(0, 0, rows.len() as u32, last_column)?;
    let bold = Format::new().set_bold();
    for (column, header) in (0..=last_column).zip(headers) {
        if let Cell::Words(header) = header {
            let width = (header.chars().count() + 3).clamp(NARROWEST_COLUMN, 4 * NARROWEST_COLUMN);
            sheet.write_string_with_format(0, column, &**header, &bold)?.set_column_width(column, width as f64)?;
        }
    }
    for (row, cells) in (1..).zip(rows) {
        for (column, cell) in (0..=last_column).zip(cells) {
            match cell {
                Cell::Empty => continue,
                Cell::Number(number) => sheet.write_number(row, column, *number),
                Cell::Key(key) => sheet.write_string(row, column, *key),
                Cell::Copied(copied) if let Some(number) = as_number(copied) => sheet.write_number(row, column, number),
                Cell::Words(words) | Cell::Copied(words) => sheet.write_string(row, column, &**words),
            }?;
        }
    }
    Ok(())
}

/// A copied cell as a number, if a spreadsheet would show it just as it was written. `007`, `3.10` and `2E1` stay text.
fn as_number(copied: &str) -> Option<f64> {
    let number = copied.parse::<f64>().ok().filter(|number| number.is_finite())?;
    let is_kept = number.abs() < SHOWN_BELOW && copied.matches(char::is_numeric).count() <= KEPT_DIGITS;
    (is_kept && number.to_string() == copied && copied != "-0").then_some(number)
}

/// Names the first cell that is longer than a spreadsheet allows.
fn check_lengths(headers: &[Cell], rows: &[Vec<Cell>]) -> Result<(), Text> {
    let start = |cell: Option<&Cell>| cell.map_or("", Cell::text).chars().take(QUOTED_LETTERS).collect::<String>();
    for (row, cells) in (1_usize..).zip(std::iter::once(headers).chain(rows.iter().map(Vec::as_slice))) {
        let is_too_long = |words: &str| words.len() > LONGEST_CELL && words.encode_utf16().count() > LONGEST_CELL;
        if let Some(column) = cells.iter().position(|cell| is_too_long(cell.text())) {
            return Err(text!(
                "Row {row} ({name}), column “{header}”, has more than the {limit} characters that a workbook's cell can hold. Shorten it, or export as CSV",
                row = row,
                name = start(cells.first()),
                header = start(headers.get(column)),
                limit = LONGEST_CELL
            ));
        }
    }
    Ok(())
}
