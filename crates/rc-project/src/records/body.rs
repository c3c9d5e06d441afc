//! Going through a record's rows, past its comments, its repeated headers and its footer.

use std::ops::ControlFlow;

use rc_core::{Text, text};

use super::Progress;
use super::layout::{Layout, Record};
use super::shape::{Marker, is_comment, marker};
use crate::table::{Row, Table};

/// Rows of words that may end a record. More are read as values, and so refused.
const MOST_FOOTER_BYTES: usize = 1 << 16;

impl Record<'_> {
    /// Passes `take` each row of values, up to `limit` rows, and gives every warning.
    pub(super) fn rows(
        self,
        limit: u64,
        progress: &Progress,
        mut take: impl FnMut(&Layout, &Row) -> Result<(), Text>,
    ) -> Result<(Layout, Vec<Text>), Text> {
        let Self { table, layout, mut warnings } = self;
        let mut count = 0;
        warnings.extend(scan(table, &layout, progress, |row| {
            count += 1;
            if count > limit {
                return Err(text!("There are more than the limit of {limit} rows", limit = limit));
            }
            take(&layout, row)
        })?);
        Ok((layout, warnings))
    }
}

/// Passes `take` each row of values, and gives the warnings.
fn scan(
    table: Table<'_>,
    layout: &Layout,
    progress: &Progress,
    mut take: impl FnMut(&Row) -> Result<(), Text>,
) -> Result<Vec<Text>, Text> {
    let start = layout.first_rows.first().map_or(0, |row| row.number);
    let (mut last_row, mut follows_values) = (start, true);
    let (mut first_empty, mut first_repeat, mut first_stray, mut open_section) = (None, None, None, None);
    let (mut footer, mut footer_bytes) = (Vec::<Row>::new(), 0);
    let mut warnings = table.scan(&layout.view, &mut |row| {
        if progress.is_cancelled() {
            return Err(text!("Reading was cancelled"));
        }
        if row.number < start || row.width() == 0 {
            return Ok(ControlFlow::Continue(()));
        }
        let gap = (row.number > last_row + 1 && follows_values).then_some(last_row + 1);
        let is_stray = layout.is_logged && row.number > start && layout.pattern.is_stray(row);
        (last_row, follows_values) = (row.number, !is_stray);
        if is_comment(row) || open_section.is_some() {
            match marker(row) {
                Some(Marker::Begin) => open_section = Some(row.number),
                Some(Marker::End) => open_section = None,
                None => {}
            }
            (first_empty, follows_values) = (first_empty.or(gap.filter(|_| !is_stray)), open_section.is_none());
        } else if is_stray && layout.pattern.repeats_title(row) {
            first_repeat.get_or_insert(row.number);
        } else if is_stray && footer_bytes < MOST_FOOTER_BYTES {
            footer_bytes += row.size() + row.written();
            footer.push(row.clone());
        } else {
            // Values follow them, so they were no footer.
            for stray in footer.drain(..) {
                first_stray.get_or_insert(stray.number);
                take(&stray)?;
            }
            (first_empty, footer_bytes) = (first_empty.or(gap), 0);
            take(row)?;
        }
        Ok(ControlFlow::Continue(()))
    })?;
    let findings = [
        (
            first_empty,
            text!("This is the first empty row among the values. Such rows were skipped: check that none is a gap"),
        ),
        (first_repeat, text!("The header comes again here. The blocks were joined into one record")),
        (first_stray, text!("This row starts with words, but was read as values. Start it with # if it is a comment")),
        (
            footer.first().map(|row| row.number).or(open_section),
            text!("This and anything below it was taken for a footer, and skipped"),
        ),
    ];
    warnings.extend(findings.into_iter().filter_map(|(line, cause)| Some(layout.view.row_fault(line?, cause))));
    Ok(warnings)
}
