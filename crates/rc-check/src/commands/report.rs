use std::ops::ControlFlow;
use std::path::PathBuf;

use rc_core::Text;

use super::{Status, conclude, impossible};
use crate::options;

/// Write the calculation sheet as a PDF
///
/// An impossible member is listed on the sheet with its cause, and gives exit status 2.
#[derive(clap::Args)]
pub struct Report {
    #[command(flatten)]
    members: options::Members,
    /// The PDF file to write
    #[arg(short, long, value_name = "FILE.pdf")]
    output: PathBuf,
    #[command(flatten)]
    reader: options::Reader,
}

impl Report {
    pub fn run(self) -> Result<Status, Text> {
        options::keep_apart(&self.members.path, &self.output)?;
        let project = self.members.open()?;
        let pdf = rc_report::sheet::pdf(&project, self.reader.locale(), |_| ControlFlow::Continue(()))?;
        rc_project::file::write_atomically(&self.output, &pdf)?;
        Ok(conclude(&impossible(&project.members)))
    }
}
