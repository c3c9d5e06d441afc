//! Arguments that several commands share.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use rc_core::input::spelling::{DecimalMark, read_quantity};
use rc_core::units::{Dimension, UnitSystem};
use rc_core::{Kind, Text, text};
use rc_project::schedule::{Schedule, Source};
use rc_project::{Entry, Project};
use rc_report::{Language, Locale};

use crate::console;

pub fn kind() -> impl TypedValueParser<Value = Kind> {
    PossibleValuesParser::new(Kind::ALL.iter().map(|kind| kind.key())).try_map(|key| key.parse::<Kind>())
}

/// A number in the dimension's SI unit, or with a unit of its own.
pub fn quantity(spelling: &str, dimension: Dimension) -> Result<f64, Text> {
    read_quantity(spelling, dimension, dimension.unit(UnitSystem::Si), DecimalMark::Unknown)
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Units {
    /// mm, MPa, kN
    Si,
    /// cm, kgf/cm2, tf
    Kgf,
    /// in, ksi, kip
    Us,
}

#[derive(clap::Args)]
pub struct Reader {
    /// The units of the output
    #[arg(long, value_enum, default_value = "si")]
    units: Units,
    /// The language of labels and notes in the output
    #[arg(long, default_value = "en", value_parser = language())]
    lang: Language,
}

fn language() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::ALL.iter().map(|language| language.code()))
        .try_map(|code| code.parse::<Language>())
}

impl Reader {
    pub fn locale(&self) -> Locale {
        let units = match self.units {
            Units::Si => UnitSystem::Si,
            Units::Kgf => UnitSystem::Kgf,
            Units::Us => UnitSystem::Us,
        };
        Locale::new(self.lang, units)
    }
}

#[derive(clap::Args)]
pub struct Table {
    /// The type of every member in the table
    #[arg(value_parser = kind())]
    kind: Kind,
    /// A CSV, TSV or xlsx file with a header and one member a row
    #[arg(value_name = "TABLE")]
    pub path: PathBuf,
    /// The sheet of a workbook [default: the one whose header fits best]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

impl Table {
    pub fn read(&self) -> Result<Schedule, Text> {
        read_schedule(self.kind, &self.path, self.sheet.as_deref())
    }
}

/// Reads a table, and reports its warnings.
pub fn read_schedule(kind: Kind, path: &Path, sheet: Option<&str>) -> Result<Schedule, Text> {
    let schedule = sheet.into_iter().fold(Source::open(path)?, Source::on_sheet).read(kind)?;
    console::warnings(&schedule.warnings);
    if schedule.rows.is_empty() {
        console::warnings(&[text!("The table has a header, but no members")]);
    }
    Ok(schedule)
}

pub fn save(project: &Project, path: &Path) -> Result<(), Text> {
    rc_project::file::save(project, path, None).map(drop).map_err(|error| error.message())
}

#[derive(clap::Args)]
pub struct Members {
    /// A project file
    #[arg(value_name = "PROJECT.ron")]
    pub path: PathBuf,
    /// Only the member with this name
    #[arg(long, value_name = "NAME")]
    member: Option<String>,
}

impl Members {
    /// The project, with only the members that were asked for.
    pub fn open(&self) -> Result<Project, Text> {
        let (mut project, _) = rc_project::file::open(&self.path)?;
        if let Some(name) = self.member.as_deref() {
            if project.members.iter().all(|entry| entry.name != name) {
                let known = names(&project.members);
                return Err(text!("No member is named “{name}”. The members are {known}", name = name, known = known));
            }
            project.members.retain(|entry| entry.name == name);
        }
        Ok(project)
    }

    /// The one member that was asked for, or that the project has.
    pub fn open_one(&self) -> Result<Arc<Entry>, Text> {
        match (&self.open()?.members[..], self.member.as_deref()) {
            ([entry], _) => Ok(Arc::clone(entry)),
            ([], _) => Err(text!("The project has no members")),
            (_, Some(name)) => Err(text!("Several members are named “{name}”. Rename all but one", name = name)),
            (members, None) => {
                Err(text!("Choose a member with --member. The members are {known}", known = names(members)))
            }
        }
    }
}

fn names(members: &[Arc<Entry>]) -> String {
    const MOST_NAMED: usize = 12;
    let names = members.iter().take(MOST_NAMED).map(|entry| entry.name.as_str());
    names.chain((members.len() > MOST_NAMED).then_some("…")).collect::<Vec<_>>().join(", ")
}

/// Refuses to write over the file that is being read.
pub fn keep_apart(input: &Path, output: &Path) -> Result<(), Text> {
    match (input.canonicalize(), output.canonicalize()) {
        (Ok(input), Ok(output)) if input == output => {
            Err(text!("The output would replace the input. Choose another name"))
        }
        _ => Ok(()),
    }
}
