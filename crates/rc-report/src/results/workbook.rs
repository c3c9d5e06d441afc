//! The table as an xlsx workbook.

use rc_core::{Text, text};
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::cell::Cell;

/// The digits that a spreadsheet keeps of a number.
const SPREADSHEET_DIGITS: usize = 15;
const NARROWEST_COLUMN: usize = 12;

pub(super) fn write(headers: &[Cell], rows: &[Vec<Cell>]) -> Result<Vec<u8>, Text> {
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

/// A copied cell as a number, unless that would change it, as it would `007` or a long serial number.
fn as_number(copied: &str) -> Option<f64> {
    let unsigned = copied.trim_start_matches('-');
    let is_padded = matches!(unsigned.as_bytes(), [b'0', b'0'..=b'9', ..] | [b'+', ..]);
    let is_too_long = !unsigned.contains('.') && unsigned.len() > SPREADSHEET_DIGITS;
    copied.parse().ok().filter(|number: &f64| number.is_finite() && !is_padded && !is_too_long)
}
