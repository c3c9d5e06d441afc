//! Histories whose samples run along the lines, as in strong-motion records, instead of down a column.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;

use super::shape::{Shape, commonest, has_number, is_comment};
use crate::table::{Row, View};

/// More than any line of such a file.
const TAIL_BYTES: u64 = 4096;

#[derive(Clone, Copy)]
pub(super) struct Wrapping {
    /// The first row of samples, among those that were looked at.
    pub(super) start: usize,
    /// How many samples a title says there are.
    pub(super) declared: Option<u64>,
}

/// The numbers in a cell. In fixed columns, a minus sign may be all that parts two of them.
pub(super) fn split(cell: &str) -> impl Iterator<Item = &str> {
    let cuts =
        cell.match_indices('-').map(|(at, _)| at).filter(|&at| cell[..at].ends_with(|c: char| c.is_ascii_digit()));
    // A date has no decimal point.
    let ends = cuts.filter(|_| cell.matches('.').count() > 1).chain([cell.len()]);
    ends.scan(0, |start, end| Some(&cell[std::mem::replace(start, end)..end]))
}

/// How many samples a row has, if it has nothing else.
fn samples(row: &Row) -> Option<usize> {
    let shapes = row.cells().flat_map(|cell| split(cell.raw)).map(Shape::of);
    shapes.into_iter().try_fold(0, |count, shape| matches!(shape, Shape::Number | Shape::Gap).then_some(count + 1))
}

/// How many cells a file's last line has.
pub(super) fn last_line_width(path: &Path, view: &View) -> Option<usize> {
    let View::Delimited(delimiter) = *view else { return None };
    let size = path.metadata().ok().filter(|metadata| metadata.is_file())?.len();
    let (mut file, mut tail) = (File::open(path).ok()?, Vec::new());
    file.seek(SeekFrom::Start(size.saturating_sub(TAIL_BYTES))).ok()?;
    file.take(TAIL_BYTES).read_to_end(&mut tail).ok()?;
    // UTF-16 has a zero beside each digit.
    tail.retain(|byte| *byte != 0);
    let tail = String::from_utf8_lossy(&tail);
    let cells = tail.trim_end().rsplit(['\n', '\r']).next()?.split([char::from(delimiter), '\t']);
    let numbers = cells.map(str::trim).filter(|cell| !cell.is_empty()).flat_map(split);
    numbers.into_iter().try_fold(0, |count, cell| (Shape::of(cell) == Shape::Number).then_some(count + 1))
}

/// Whether the first column is a time or a count of the rows.
pub(super) fn has_time(rows: &[Row]) -> bool {
    let firsts: Vec<f64> = rows.iter().map_while(|row| row.cell(0).raw.replace(',', ".").parse().ok()).collect();
    let is_even = |n: &[f64]| n[1] > n[0] && (n[2] - 2.0 * n[1] + n[0]).abs() <= 0.01 * (n[1] - n[0]);
    rows.first().is_some_and(|row| split(row.cell(0).raw).any(|first| Shape::of(first) == Shape::Digits))
        || (firsts.len() > 2 && firsts.windows(3).all(is_even))
        || (firsts.len() > 8 && firsts.is_sorted() && firsts.first() < firsts.last())
}

/// A record is wrapped if it has no header and no time column, and is one row, says so, or ends in a short line.
pub(super) fn detect(rows: &[Row], last_line_width: Option<usize>) -> Option<Wrapping> {
    let numeric: Vec<usize> = (0..rows.len()).filter(|&at| has_number(&rows[at])).collect();
    let names_columns = |at: usize, width: usize| {
        // A comment's mark may be a cell of its own.
        let fits =
            |above: &Row| above.width() == width + usize::from(is_comment(above) && above.cell(0).raw.len() == 1);
        rows[..at].last().is_some_and(|above| !has_number(above) && fits(above))
    };
    if let [only] = numeric[..] {
        let count = rows[only].cells().filter(|cell| Shape::of(cell.raw) == Shape::Number).count();
        let is_history = count > 2 && count + 1 >= rows[only].width() && !names_columns(only, rows[only].width());
        return is_history.then_some(Wrapping { start: only, declared: None });
    }
    let widths = numeric.iter().filter_map(|&at| samples(&rows[at])).map(std::cmp::Reverse);
    let width = commonest(widths).map(|width| width.0).filter(|width| *width > 2)?;
    let start = numeric.iter().copied().find(|&at| samples(&rows[at]) == Some(width))?;
    let titles = rows[..start].iter().flat_map(Row::cells).map(|cell| cell.text()).collect::<Vec<_>>().join(" ");
    let titles = titles.to_lowercase();
    let declared = titles.split_once("npts").and_then(|(_, after)| {
        after.trim_start_matches([' ', '=', ':']).split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
    });
    // PEER's records give NPTS, and those of K-NET and KiK-net a scale factor and a memo.
    let says_so = titles.contains("npts") || (titles.contains("scale factor") && titles.contains("memo."));
    let ends_short = last_line_width.is_some_and(|last| last < width) && !names_columns(start, width);
    (!has_time(&rows[start..]) && (says_so || ends_short)).then_some(Wrapping { start, declared })
}
