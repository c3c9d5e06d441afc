use std::path::PathBuf;

use rc_core::Text;
use rc_report::results::Results;

use super::{Status, conclude};
use crate::{console, options};

/// Assess a table of members: one member a row in, one CSV row out
///
/// A header is a key and an optional unit, such as `concrete_strength [kgf/cm2]`; `rc-check template` prints them all.
/// Columns that start with `ref_` are copied. A bad row fills the `error` column, the other rows are still computed, and
/// the exit status is 2.
#[derive(clap::Args)]
pub struct Batch {
    #[command(flatten)]
    table: options::Table,
    /// Write to this .csv or .xlsx file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    reader: options::Reader,
}

impl Batch {
    pub fn run(self) -> Result<Status, Text> {
        let schedule = self.table.read()?;
        let results = Results::of_schedule(&schedule, self.reader.locale());
        match &self.output {
            Some(path) => options::keep_apart(&self.table.path, path).and_then(|()| results.save(path))?,
            None => console::print(|out| out.write_all(results.csv().as_bytes()))?,
        }
        let errors = results.errors().iter().map(|(row, cause)| (schedule.rows[*row].name.as_str(), cause.clone()));
        Ok(conclude(&errors.collect::<Vec<_>>()))
    }
}
