use std::path::PathBuf;

use rc_core::Text;
use rc_project::records::{self, Column, Progress};

use super::Status;
use crate::console;

/// Count the cycles of a load history: CSV `range,mean,count`, a row a cycle
///
/// Counting follows ASTM E1049, with the residue as half cycles, in the units of the file. A gap or NaN is an error that
/// names its line.
#[derive(clap::Args)]
pub struct Rainflow {
    /// A text or xlsx file with a sample a row, with or without a header
    history: PathBuf,
    /// The column to count, by its number from 1 or by its header [default: the last with numbers]
    #[arg(long, value_name = "N|NAME")]
    column: Option<Column>,
    /// Count every number, line by line, as where several samples stand on a line
    #[arg(long, conflicts_with = "column")]
    all: bool,
}

impl Rainflow {
    pub fn run(self) -> Result<Status, Text> {
        let column = if self.all { Column::All } else { self.column.unwrap_or_default() };
        let cycles = records::cycles(&self.history, &column, &Progress::default())?;
        cycles.summary.iter().for_each(console::note);
        console::warnings(&cycles.warnings);
        console::print(|out| {
            writeln!(out, "range,mean,count")?;
            cycles
                .value
                .iter()
                .try_for_each(|cycle| writeln!(out, "{},{},{}", cycle.range(), cycle.mean(), cycle.count))
        })?;
        Ok(Status::Done)
    }
}
