use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rc_core::assessment::plot::Plot;
use rc_core::{Request, Text, text};
use rc_project::Entry;
use rc_project::file::{safe_name, write_atomically};
use rc_report::results::for_excel;
use rc_report::{Locale, plot};

use super::{Status, conclude};
use crate::options;

/// Write every curve of a project as CSV and SVG
///
/// The files are named MEMBER-PLOT.csv and MEMBER-PLOT.svg. An impossible member has no curves, and gives exit status 2.
#[derive(clap::Args)]
pub struct Curves {
    #[command(flatten)]
    members: options::Members,
    /// The folder to write to, which is made if need be
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    #[command(flatten)]
    reader: options::Reader,
}

impl Curves {
    pub fn run(self) -> Result<Status, Text> {
        let project = self.members.open()?;
        std::fs::create_dir_all(&self.output).map_err(|error| {
            let folder = self.output.display().to_string();
            text!("The folder {folder} could not be made ({detail})", folder = folder, detail = error.to_string())
        })?;
        let (locale, request) = (self.reader.locale(), Request::plots());
        let errors =
            project.members.par_iter().zip(stems(&project.members)).map(|(entry, stem)| match entry.assess(&request) {
                Ok(assessment) => write(&assessment.plots, &self.output, &stem, locale).map(|()| None),
                Err(error) => Ok(Some((entry.name.as_str(), error.with_keys()))),
            });
        let errors: Vec<_> = errors.filter_map(Result::transpose).collect::<Result<_, Text>>()?;
        Ok(conclude(&errors))
    }
}

fn write(plots: &[Plot], folder: &Path, stem: &str, locale: Locale) -> Result<(), Text> {
    for plot in plots {
        for (extension, contents) in
            [("csv", for_excel(plot::csv(plot, locale))), ("svg", plot::svg(plot, locale).into())]
        {
            write_atomically(&folder.join(format!("{stem}-{}.{extension}", plot.key)), &contents)?;
        }
    }
    Ok(())
}

/// A different start of a file name for each member, even where the file system ignores case.
fn stems(members: &[Arc<Entry>]) -> Vec<String> {
    let mut taken = HashSet::new();
    let stem = |(entry, place): (&Arc<Entry>, usize)| {
        let mut stem = safe_name(&entry.name);
        while !taken.insert(stem.to_lowercase()) {
            stem = format!("{stem}_{place}");
        }
        stem
    };
    members.iter().zip(1..).map(stem).collect()
}
