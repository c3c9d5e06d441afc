use std::path::PathBuf;

use rc_core::{Text, text};
use rc_project::Project;

use super::{Status, conclude, impossible};
use crate::{console, options};

/// Turn a table of members into a project
///
/// If a row cannot be read, nothing is written. A member that is read but is impossible is kept, so that it can be put
/// right in the window. Either gives exit status 2.
#[derive(clap::Args)]
pub struct Import {
    #[command(flatten)]
    table: options::Table,
    /// The project file to write
    #[arg(short, long, value_name = "PROJECT.ron")]
    output: PathBuf,
    /// Write the project without the rows that cannot be read
    #[arg(long)]
    skip_bad_rows: bool,
}

impl Import {
    pub fn run(self) -> Result<Status, Text> {
        options::keep_apart(&self.table.path, &self.output)?;
        let schedule = self.table.read()?;
        let unread = schedule.rows.iter().filter_map(|row| Some((row.name.as_str(), row.entry.clone().err()?)));
        let mut errors: Vec<_> = unread.collect();
        if !errors.is_empty() && !self.skip_bad_rows {
            console::member_errors(&errors);
            return Err(text!("Nothing was written. Correct these rows, or leave them out with --skip-bad-rows"));
        }
        let mut project = Project::default();
        project.members = schedule.entries().cloned().collect();
        rc_project::file::save(&project, &self.output, None).map_err(|error| error.message())?;
        errors.extend(impossible(&project.members));
        let status = conclude(&errors);
        if status != Status::Done {
            let (count, rows) = (project.members.len(), schedule.rows.len());
            console::note(text!(
                "The project was written, with {count} of the {rows} rows",
                count = count,
                rows = rows
            ));
        }
        Ok(status)
    }
}
