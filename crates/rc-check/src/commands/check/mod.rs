mod json;
mod summary;

use std::path::PathBuf;

use rayon::prelude::*;
use rc_core::{Assessment, InputError, Request, Text, Verdict, text};
use rc_project::Entry;
use rc_report::results::Results;

use super::{Status, conclude};
use crate::{console, options};

/// Check every member of a project
///
/// The exit status is 1 if a check does not hold, and 2 if a member is impossible or the file cannot be read. The
/// verdicts `caution` and `unchecked` give 0.
#[derive(clap::Args)]
pub struct Check {
    #[command(flatten)]
    members: options::Members,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Also write the table of results to this .csv or .xlsx file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    reader: options::Reader,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// Verdicts, checks and notes
    Text,
    /// The same, with every result
    Json,
}

type Assessed<'a> = (&'a Entry, Result<Assessment, InputError>);

impl Check {
    pub fn run(self) -> Result<Status, Text> {
        let project = self.members.open()?;
        let (locale, request) = (self.reader.locale(), Request::default());
        if project.members.is_empty() {
            console::warnings(&[text!("The project has no members")]);
        }
        if let Some(path) = &self.output {
            options::keep_apart(&self.members.path, path)?;
            Results::of_members(&project.members, locale).save(path)?;
        }
        let members: Vec<Assessed<'_>> =
            project.members.par_iter().map(|entry| (&**entry, entry.assess(&request))).collect();
        let worst = members.iter().map(|(_, assessed)| Verdict::of(assessed)).max().unwrap_or(Verdict::Unchecked);
        console::print(|out| match self.format {
            Format::Text => summary::write(&members, locale, out),
            Format::Json => json::write(&project.title, worst, &members, locale, out),
        })?;
        let errors =
            members.iter().filter_map(|(e, assessed)| Some((e.name.as_str(), assessed.as_ref().err()?.with_keys())));
        let status = conclude(&errors.collect::<Vec<_>>());
        Ok(if worst == Verdict::Fail { Status::MemberFails } else { status })
    }
}
