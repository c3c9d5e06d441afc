mod model;

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use rc_core::{Kind, Text, text};
use rc_project::Project;
use rc_project::building::{Update, update_from};

use super::{Status, conclude, impossible};
use crate::{console, options};

const ST_BRIDGE: &str = "st-bridge";

/// Turn a table of members, or a building's ST-Bridge file, into a project
///
/// If a row cannot be read, nothing is written. A member that is read but is impossible is kept, so that it can be put
/// right in the window. Either gives exit status 2.
#[derive(clap::Args)]
pub struct Import {
    /// The type of every member in the table, or st-bridge
    #[arg(value_parser = PossibleValuesParser::new(Kind::ALL.iter().map(|kind| kind.key()).chain([ST_BRIDGE])))]
    kind: String,
    /// A CSV, TSV or xlsx file with a header and one member a row, or an ST-Bridge file
    #[arg(value_name = "FILE")]
    path: PathBuf,
    /// The project file to write
    #[arg(short, long, value_name = "PROJECT.ron")]
    output: PathBuf,
    /// Start from this project, and update the members that it has already
    #[arg(long, value_name = "PROJECT.ron")]
    update: Option<PathBuf>,
    /// The sheet of a workbook [default: the one whose header fits best]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Write the project without the rows that cannot be read
    #[arg(long)]
    skip_bad_rows: bool,
    /// For ST-Bridge: an input that the file does not give, such as cover=40, column.stirrup_legs=3 or code=aij
    #[arg(long, value_name = "[KIND.]KEY=VALUE")]
    set: Vec<String>,
    /// For ST-Bridge: take the bars and legs of each column's X as those of its Y
    #[arg(long)]
    swap_columns: bool,
}

/// The rows that could not be read, by name.
type Unread = Vec<(String, Text)>;

impl Import {
    pub fn run(self) -> Result<Status, Text> {
        options::keep_apart(&self.path, &self.output)?;
        let before = self
            .update
            .as_deref()
            .map(rc_project::file::open)
            .transpose()?
            .map(|(project, _)| project)
            .unwrap_or_default();
        let (update, unread) = match self.kind.as_str() {
            ST_BRIDGE => (model::import(&self.path, &before, &self.set, self.swap_columns)?, Vec::new()),
            kind => self.schedule(kind.parse()?, &before)?,
        };
        let mut errors: Vec<_> = unread.iter().map(|(name, cause)| (name.as_str(), cause.clone())).collect();
        if !errors.is_empty() && !self.skip_bad_rows {
            console::member_errors(&errors);
            return Err(text!("Nothing was written. Correct these rows, or leave them out with --skip-bad-rows"));
        }
        options::save(&update.project, &self.output)?;
        if self.update.is_some() || self.kind == ST_BRIDGE {
            console::print(|out| report(&update, out))?;
        }
        errors.extend(impossible(&update.project.members));
        let status = conclude(&errors);
        if status != Status::Done && self.kind != ST_BRIDGE {
            let (count, rows) = (update.places.len(), update.places.len() + unread.len());
            console::note(text!(
                "The project was written, with {count} of the {rows} rows",
                count = count,
                rows = rows
            ));
        }
        Ok(status)
    }

    fn schedule(&self, kind: Kind, before: &Project) -> Result<(Update, Unread), Text> {
        if !self.set.is_empty() || self.swap_columns {
            return Err(text!("--set and --swap-columns are for ST-Bridge files only"));
        }
        let schedule = options::read_schedule(kind, &self.path, self.sheet.as_deref())?;
        let unread = schedule.rows.iter().filter_map(|row| Some((row.name.clone(), row.entry.clone().err()?)));
        Ok((update_from(before, &schedule), unread.collect()))
    }
}

fn report(update: &Update, out: &mut dyn std::io::Write) -> std::io::Result<()> {
    for change in &update.changes {
        let [before, after] = [&change.before, &change.after]
            .map(|value| value.as_ref().map_or("–".to_owned(), |value| change.input.spell(value)));
        let name = &update.project.members[change.place].name;
        writeln!(out, "{}", console::printable(&format!("{name}: {}: {before} → {after}", change.input.key)))?;
    }
    let (added, changed) = (update.added, update.changed());
    writeln!(out, "{added} added, {changed} changed, {} unchanged", update.places.len() - added - changed)
}
