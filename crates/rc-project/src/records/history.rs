//! A load history, counted as it is read so that its samples are never all in memory.

use std::path::Path;

use rc_core::input::{Cycle, History};
use rc_core::rainflow::{Counter, Recorder};
use rc_core::{Text, text};

use super::columns::{self, Column, TIME, says};
use super::doubts::Doubts;
use super::layout::{Layout, Record};
use super::shape::Shape;
use super::{Loaded, Progress, wrapped};
use crate::disk::in_file;
use crate::limits::HISTORY_SAMPLES;
use crate::table::heading::Heading;
use crate::table::{Cell, Row};

/// Samples that are counted at a time.
const BATCH: usize = 1 << 14;

/// Counts one column of a file into a history for a member, in the units that the logger wrote.
pub fn history(path: &Path, column: &Column, progress: &Progress) -> Result<Loaded<History>, Text> {
    let mut recorder = Recorder::default();
    let read =
        stream(path, column, progress, |samples| recorder.extend(samples)).map_err(|cause| in_file(path, cause))?;
    let file = path.file_name().unwrap_or_default().to_string_lossy();
    let source = read.value.map_or_else(|| file.to_string(), |column| format!("{file}: {column}"));
    Ok(Loaded { value: recorder.finish(source), warnings: read.warnings, summary: read.summary })
}

/// Every cycle of one column of a file, in counting order and with none merged.
pub fn cycles(path: &Path, column: &Column, progress: &Progress) -> Result<Loaded<Vec<Cycle>>, Text> {
    let mut counter = Counter::default();
    let read =
        stream(path, column, progress, |samples| counter.extend(samples)).map_err(|cause| in_file(path, cause))?;
    Ok(Loaded { value: counter.finish(), warnings: read.warnings, summary: read.summary })
}

/// Passes the samples to `count` in batches, and gives the column's header or else its number, if it is one column.
fn stream(
    path: &Path,
    chosen: &Column,
    progress: &Progress,
    mut count: impl FnMut(&[f64]) -> Result<(), Text>,
) -> Result<Loaded<Option<String>>, Text> {
    let wanted = if let Column::Number(number) = chosen { *number } else { 1 };
    let record = Record::open(path, wanted, progress)?;
    let is_wrapped = *chosen == Column::All || (*chosen == Column::Last && record.layout.wrapping.is_some());
    let column = if is_wrapped { None } else { Some(chosen.find(&record.layout)?) };
    let unit = column.map_or("", |column| record.layout.unit_written(column)).to_owned();
    let (mut batch, mut doubts, mut samples) = (Vec::with_capacity(BATCH), Doubts::default(), 0_u64);
    let (layout, mut warnings) = record.rows(HISTORY_SAMPLES, progress, |layout, row| {
        let before = batch.len();
        match column {
            Some(column) => {
                layout.check_width(row)?;
                let sample = layout.bare_number(row.cell(column), &unit);
                batch.push(sample.map_err(|cause| layout.cell_fault(row, column, cause))?);
            }
            None => along(layout, row, &mut batch)?,
        }
        batch[before..].iter().for_each(|sample| doubts.see(row.number, *sample));
        samples += (batch.len() - before) as u64;
        if samples > HISTORY_SAMPLES {
            return Err(text!("There are more than the limit of {limit} samples", limit = HISTORY_SAMPLES));
        }
        if batch.len() >= BATCH {
            count(&batch)?;
            batch.clear();
        }
        Ok(())
    })?;
    count(&batch)?;
    warnings.extend(doubts.spikes(&layout.view, |value| value));
    let Some(column) = column else {
        if let Some(declared) = layout.wrapping.and_then(|wrapping| wrapping.declared).filter(|count| *count != samples)
        {
            warnings.push(text!(
                "The file says that it has {declared} samples, but {samples} were found",
                declared = declared,
                samples = samples
            ));
        }
        warnings.extend((*chosen == Column::Last).then(runs_along_lines));
        let summary = text!("Counted {samples} samples", samples = samples);
        return Ok(Loaded { value: None, warnings, summary: Some(summary) });
    };
    warnings.extend(doubts_about(&layout, column, *chosen == Column::Last, &doubts));
    let (number, header) = (column + 1, layout.headers[column].as_str());
    let name = if header.is_empty() { number.to_string() } else { header.to_owned() };
    let described = if header.is_empty() { name.clone() } else { format!("{number} ({header})") };
    let summary = text!("Counted {samples} samples in column {column}", samples = samples, column = described);
    Ok(Loaded { value: Some(name), warnings, summary: Some(summary) })
}

pub(super) fn runs_along_lines() -> Text {
    text!("The samples seem to run along the lines, so every number is counted, line by line")
}

/// Appends every number in a row, after its label or its margin.
fn along(layout: &Layout, row: &Row, samples: &mut Vec<f64>) -> Result<(), Text> {
    let is_first = layout.first_rows.first().is_some_and(|first| first.number == row.number);
    let is_label = |&(at, cell): &(usize, Cell<'_>)| {
        cell.raw.is_empty() || (is_first && at == 0 && Shape::of(cell.raw) == Shape::Words)
    };
    for (column, cell) in row.cells().enumerate().skip_while(is_label) {
        for raw in wrapped::split(cell.raw) {
            let sample = layout.bare_number(Cell { raw, ..cell }, "");
            samples.push(sample.map_err(|cause| layout.cell_fault(row, column, cause))?);
        }
    }
    Ok(())
}

/// Reasons to think that another column, or every number, was meant.
fn doubts_about(layout: &Layout, column: usize, is_default: bool, doubts: &Doubts) -> Vec<Text> {
    let heading = Heading::parse(&layout.headers[column]);
    let doubt = match columns::is_bookkeeping(&heading) {
        true if says(&heading, TIME) => Some(text!("This was counted, but looks like the time")),
        true => doubts.of_column().or(Some(text!("This was counted, but is named like a counter or a flag"))),
        false => doubts.of_column(),
    };
    let likely = columns::likely(layout);
    let mut warnings: Vec<Text> = doubt.map(|doubt| layout.header_fault(column, doubt)).into_iter().collect();
    if likely != column && (is_default || !warnings.is_empty()) {
        warnings.push(layout.header_fault(likely, text!("This is more like a load than the column that was counted")));
    }
    let is_unnamed = layout.headers.len() > 2 && layout.headers.iter().all(String::is_empty);
    if layout.wrapping.is_some() || (is_default && is_unnamed && !wrapped::has_time(&layout.first_rows)) {
        warnings.push(text!(
            "Only one number on each line was counted. If the samples run along the lines, count every number instead"
        ));
    }
    warnings
}
