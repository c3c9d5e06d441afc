use std::path::PathBuf;

use rc_core::{Text, text};
use rc_project::building::forces::{Table, Use};

use super::Status;
use crate::{console, options};

/// Give a project's beams and columns their forces from a table
///
/// The table has the columns name, case, position, N, M and V, or is exported from ETABS or SAP2000. If any of its
/// members cannot be matched or read, the rest are written, and the exit status is 2.
#[derive(clap::Args)]
pub struct Forces {
    /// A project file
    #[arg(value_name = "PROJECT.ron")]
    project: PathBuf,
    /// A CSV, TSV or xlsx file
    table: PathBuf,
    /// The project file to write, which may be the same
    #[arg(short, long, value_name = "PROJECT.ron")]
    output: PathBuf,
    /// What a load case is: long, long-part, seismic, ultimate or ignore. A * in NAME stands for anything
    #[arg(long, value_name = "NAME=USE")]
    case: Vec<String>,
}

impl Forces {
    pub fn run(self) -> Result<Status, Text> {
        options::keep_apart(&self.table, &self.output)?;
        let ((project, _), table) = (rc_project::file::open(&self.project)?, Table::open(&self.table)?);
        let attached = table.attach(&project, &self.uses(&table)?);
        console::warnings(&attached.warnings);
        console::findings("error", &attached.unmatched);
        if attached.matches.is_empty() {
            return Err(text!("Nothing was written"));
        } else if !attached.without_forces.is_empty() {
            let names = console::some_of(&attached.without_forces);
            console::warnings(&[text!("The table gives these members no forces: {names}", names = names)]);
        }
        options::save(&attached.project, &self.output)?;
        console::print(|out| {
            attached.matches.iter().try_for_each(|found| {
                let line = format!(
                    "{} → {} ({}), {} rows",
                    found.source, project.members[found.place].name, found.by, found.rows
                );
                writeln!(out, "{}", console::printable(&line))
            })
        })?;
        Ok(if attached.unmatched.is_empty() { Status::Done } else { Status::BadInput })
    }

    /// Each case takes the first `--case` that fits it. None is left out unless that is said.
    fn uses(&self, table: &Table) -> Result<Vec<Use>, Text> {
        let mut uses: Vec<_> = table.cases().iter().map(|case| case.suggested).collect();
        for setting in self.case.iter().rev() {
            let (pattern, key) = setting.rsplit_once('=').unwrap_or(("", setting));
            let choices = || Use::ALL.iter().map(|each| each.key()).collect::<Vec<_>>().join(", ");
            let purpose = Use::ALL.iter().find(|each| each.key() == key.trim());
            let purpose =
                purpose.ok_or_else(|| text!("“{entry}” is not one of {choices}", entry = key, choices = choices()))?;
            let fitting: Vec<_> =
                table.cases().iter().zip(&mut uses).filter(|(case, _)| fits(pattern.trim(), &case.name)).collect();
            if fitting.is_empty() {
                return Err(text!("The table has no load case “{name}”", name = pattern));
            }
            fitting.into_iter().for_each(|(_, own)| *own = Some(*purpose));
        }
        let open: Vec<_> = table
            .cases()
            .iter()
            .zip(&uses)
            .filter(|(_, own)| own.is_none())
            .map(|(case, _)| case.name.clone())
            .collect();
        let ask =
            || text!("Say what each of these load cases is, with --case NAME=USE: {names}", names = open.join(", "));
        uses.into_iter().collect::<Option<_>>().ok_or_else(ask)
    }
}

fn fits(pattern: &str, name: &str) -> bool {
    match pattern.split_once('*') {
        Some((start, end)) => name.strip_prefix(start).is_some_and(|rest| rest.ends_with(end)),
        None => pattern == name,
    }
}
