use std::ops::ControlFlow;
use std::path::PathBuf;

use rc_core::Text;
use rc_report::sheet::{self, Extent};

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
    /// Only a summary, a bar schedule and one page for each member
    #[arg(long)]
    brief: bool,
    /// Also the calculations and the plots that no check uses
    #[arg(long, conflicts_with = "brief")]
    everything: bool,
    #[command(flatten)]
    reader: options::Reader,
}

impl Report {
    pub fn run(self) -> Result<Status, Text> {
        options::keep_apart(&self.members.path, &self.output)?;
        let project = self.members.open()?;
        let extent = match (self.brief, self.everything) {
            (true, _) => Extent::Brief,
            (_, true) => Extent::Everything,
            _ => Extent::Full,
        };
        let pdf = sheet::pdf_of(&project, extent, self.reader.locale(), |_| ControlFlow::Continue(()))?;
        rc_project::file::write_atomically(&self.output, &pdf)?;
        Ok(conclude(&impossible(&project.members)))
    }
}
