//! A load history, counted as it is read so that its samples are never all in memory.

use std::convert::Infallible;
use std::path::Path;
use std::str::FromStr;

use rc_core::input::spelling::normalise;
use rc_core::input::{Cycle, History};
use rc_core::rainflow::{Counter, Recorder};
use rc_core::units::{Dimension, UnitSystem};
use rc_core::{Text, text};

use super::layout::{Channel, Record};
use super::{Loaded, Progress};
use crate::disk::in_file;
use crate::limits::HISTORY_SAMPLES;
use crate::table::heading::{Heading, key_of};

/// Samples that are counted at a time.
const BATCH: usize = 1 << 14;

/// Which column of a record holds the load.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// The last.
    #[default]
    Last,
    /// Counted from 1.
    Number(usize),
    /// By its header, in any case, with or without its unit.
    Named(String),
}

impl FromStr for Column {
    type Err = Infallible;

    fn from_str(spelling: &str) -> Result<Self, Infallible> {
        Ok(normalise(spelling).parse().map_or_else(|_| Self::Named(spelling.to_owned()), Self::Number))
    }
}

impl Column {
    /// Its place among `headers`, from 0.
    fn find(&self, headers: &[String]) -> Result<usize, Text> {
        let name = match self {
            Self::Last => return headers.len().checked_sub(1).ok_or_else(|| text!("No numbers were found")),
            Self::Number(number) if (1..=headers.len()).contains(number) => return Ok(number - 1),
            Self::Number(number) => {
                let (number, count) = (*number, headers.len());
                return Err(text!(
                    "There is no column {number}. They count from 1 to {count}",
                    number = number,
                    count = count
                ));
            }
            Self::Named(name) => name.as_str(),
        };
        let matching =
            |key: fn(&str) -> String| (0..headers.len()).filter(|&at| key(&headers[at]) == key(name)).collect();
        let ways: [Vec<usize>; 3] =
            [matching(str::to_owned), matching(key_of), matching(|header| Heading::parse(header).key)];
        match ways.iter().find(|found| !found.is_empty()).map(Vec::as_slice) {
            Some([at]) => Ok(*at),
            Some(_) => Err(text!("Several columns are named “{name}”. Choose one by its number", name = name)),
            None if headers.iter().all(String::is_empty) => {
                Err(text!("There is no header, so no column is named “{name}”. Choose one by its number", name = name))
            }
            None => Err(text!(
                "No column is named “{name}”. The columns are {known}",
                name = name,
                known = headers.join(", ")
            )),
        }
    }
}

/// Counts one column of a file into a history for a member, in the units that the logger wrote.
pub fn history(path: &Path, column: &Column, progress: &Progress) -> Result<Loaded<History>, Text> {
    let mut recorder = Recorder::default();
    let read = stream(path, column, progress, |samples| recorder.extend(samples))?;
    let file = path.file_name().unwrap_or_default().to_string_lossy();
    Ok(Loaded { value: recorder.finish(format!("{file}: {}", read.value)), warnings: read.warnings })
}

/// Every cycle of one column of a file, in counting order and with none merged.
pub fn cycles(path: &Path, column: &Column, progress: &Progress) -> Result<Loaded<Vec<Cycle>>, Text> {
    let mut counter = Counter::default();
    let read = stream(path, column, progress, |samples| counter.extend(samples))?;
    Ok(Loaded { value: counter.finish(), warnings: read.warnings })
}

/// Passes the samples to `count` in batches, and gives the column's header or else its number.
fn stream(
    path: &Path,
    column: &Column,
    progress: &Progress,
    mut count: impl FnMut(&[f64]) -> Result<(), Text>,
) -> Result<Loaded<String>, Text> {
    let mut read = || {
        let mut record = Record::open(path, if let Column::Number(number) = column { *number } else { 1 }, progress)?;
        let column = column.find(&record.layout.headers)?;
        if ["time", "時間", "時刻"].contains(&Heading::parse(&record.layout.headers[column]).key.as_str()) {
            record
                .warnings
                .push(record.layout.header_fault(column, text!("This was counted, but looks like the time")));
        }
        let name = Some(record.layout.headers[column].clone()).filter(|name| !name.is_empty());
        let channel = Channel { column, dimension: Dimension::Number, unit: Dimension::Number.unit(UnitSystem::Si) };
        let mut batch = Vec::with_capacity(BATCH);
        let read = record.read(&[channel], HISTORY_SAMPLES, progress, |sample| {
            batch.extend_from_slice(sample);
            if batch.len() == BATCH {
                count(&batch)?;
                batch.clear();
            }
            Ok(())
        })?;
        count(&batch)?;
        Ok(Loaded { value: name.unwrap_or_else(|| (column + 1).to_string()), warnings: read.warnings })
    };
    read().map_err(|cause| in_file(path, cause))
}
