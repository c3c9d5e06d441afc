//! Delimited text as rows.
//!
//! The `csv` crate would hide what must be reported here: empty lines, true line numbers and a quotation that is never
//! closed. Nor does it split at runs of spaces, or bound a row's length.

use std::io::BufRead;

use rc_core::{Text, text};

use super::row::too_long;
use super::{Row, View, Visit};
use crate::disk::explain;
use crate::limits::ROW_BYTES;

pub(super) fn scan(reader: impl BufRead, delimiter: u8, visit: Visit<'_>) -> Result<(), Text> {
    let mut lines = Lines { reader, number: 0, after_return: false };
    let (mut bytes, mut row) = (Vec::new(), Row::default());
    loop {
        row.restart(lines.number + 1);
        let found = read_row(&mut lines, &mut bytes, delimiter, &mut row)
            .map_err(|cause| View::Delimited(delimiter).row_fault(row.number, cause))?;
        if !found || visit(&row)?.is_break() {
            return Ok(());
        }
    }
}

/// Lines that end in LF, CRLF or CR.
struct Lines<R> {
    reader: R,
    number: u64,
    after_return: bool,
}

impl<R: BufRead> Lines<R> {
    /// Appends the next line, if there is one.
    fn append(&mut self, line: &mut Vec<u8>) -> Result<bool, Text> {
        let start = line.len();
        self.number += 1;
        loop {
            let buffer = self.reader.fill_buf().map_err(|error| explain(&error))?;
            if buffer.is_empty() {
                return Ok(line.len() > start);
            }
            let skip = usize::from(std::mem::take(&mut self.after_return) && buffer[0] == b'\n');
            let buffer = &buffer[skip..];
            let end = buffer.iter().position(|&byte| byte == b'\n' || byte == b'\r');
            line.extend_from_slice(&buffer[..end.unwrap_or(buffer.len())]);
            self.after_return = end.is_some_and(|end| buffer[end] == b'\r');
            let used = skip + end.map_or(buffer.len(), |end| end + 1);
            self.reader.consume(used);
            if line.len() > ROW_BYTES {
                return Err(too_long());
            }
            if end.is_some() {
                return Ok(true);
            }
        }
    }
}

fn read_row(lines: &mut Lines<impl BufRead>, bytes: &mut Vec<u8>, delimiter: u8, row: &mut Row) -> Result<bool, Text> {
    bytes.clear();
    if !lines.append(bytes)? {
        return Ok(false);
    }
    let by_spaces = delimiter == b' ';
    let ends_cell = |byte: &u8| *byte == delimiter || (by_spaces && *byte == b'\t');
    let is_padding = |byte: &u8| *byte == b' ' || (*byte == b'\t' && delimiter != b'\t');
    let mut at = 0;
    while at <= bytes.len() {
        at += bytes[at..].iter().take_while(|byte| is_padding(byte)).count();
        if by_spaces && at == bytes.len() {
            break;
        }
        // Words in a comment may open a quotation and not close it.
        let is_quoted = bytes.get(at) == Some(&b'"') && !(by_spaces && bytes.starts_with(b"#"));
        let quotation = if is_quoted { Some(read_quotation(lines, bytes, &mut at)?) } else { None };
        let end = bytes[at..].iter().position(ends_cell).map_or(bytes.len(), |length| at + length);
        let plain = bytes[at..end].trim_ascii_end();
        match quotation {
            Some(quotation) => push(row, &[&quotation, plain].concat())?,
            None => push(row, plain)?,
        }
        at = end + 1;
    }
    Ok(true)
}

fn push(row: &mut Row, cell: &[u8]) -> Result<(), Text> {
    match std::str::from_utf8(cell) {
        Ok(cell) => row.push(cell),
        Err(_) => row.push(&String::from_utf8_lossy(cell)),
    }
}

/// What lies between the quotation mark at `at` and its partner, which may be on a later line.
fn read_quotation(lines: &mut Lines<impl BufRead>, bytes: &mut Vec<u8>, at: &mut usize) -> Result<Vec<u8>, Text> {
    let mut quotation = Vec::new();
    *at += 1;
    loop {
        match bytes[*at..] {
            [b'"', b'"', ..] => {
                quotation.push(b'"');
                *at += 1;
            }
            [b'"', ..] => {
                *at += 1;
                return Ok(quotation);
            }
            [byte, ..] => quotation.push(byte),
            [] => {
                bytes.push(b'\n');
                if lines.append(bytes) != Ok(true) {
                    return Err(text!("A closing quotation mark is missing"));
                }
                continue;
            }
        }
        *at += 1;
    }
}
