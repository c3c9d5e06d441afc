//! Tables of forces from an analysis, matched to a project's members.
//!
//! ```
//! use rc_project::building::forces::Table;
//! # let project = rc_project::examples::all()[1].project(&|text| text.to_string());
//! let table = Table::from_bytes(b"name,case,position,N [kN],M [kN m],V [kN]\nG1,long,start,0,-210,160")?;
//! let uses: Vec<_> = table.cases().iter().map(|case| case.suggested.unwrap_or_default()).collect();
//! assert_eq!(table.attach(&project, &uses).matches.len(), 1);
//! # Ok::<(), rc_core::Text>(())
//! ```

mod header;
mod matching;
mod read;
mod rows;

use std::path::Path;
use std::sync::Arc;

use rc_core::input::LoadCase;
use rc_core::{Kind, Text, Value, text};

use self::matching::Index;
use self::read::Contents;
use super::{Finding, Findings};
use crate::{Entry, Project, disk, limits};

/// The forces in a file. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Table(Arc<Contents>);

/// A load case as the table names it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// Its name.
    pub name: String,
    /// What it is, where its name leaves no doubt.
    pub suggested: Option<Use>,
    is_combination: bool,
}

/// What a table's load case is to the checks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Use {
    /// Nothing.
    #[default]
    Ignored,
    /// A whole case of this kind.
    As(LoadCase),
    /// Added to the other such parts, as dead load is to live load.
    PartOfLong,
}

/// A member of the table, found in the project.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Match {
    /// What the table calls it.
    pub source: String,
    /// Its place in the project.
    pub place: usize,
    /// What they have in common.
    pub by: Text,
    /// How many rows of forces it takes.
    pub rows: usize,
}

/// A project with a table's forces in it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Attached {
    /// The project afterwards.
    pub project: Project,
    /// The members that took forces.
    pub matches: Vec<Match>,
    /// The table's members whose forces were not taken, by the reason.
    pub unmatched: Vec<Finding>,
    /// The project's beams and columns that took none.
    pub without_forces: Vec<String>,
    /// What concerns the whole table.
    pub warnings: Vec<Text>,
}

impl Use {
    /// Every use.
    pub const ALL: &'static [Self] = &[
        Self::As(LoadCase::Long),
        Self::PartOfLong,
        Self::As(LoadCase::Seismic),
        Self::As(LoadCase::Ultimate),
        Self::Ignored,
    ];

    /// Its name on the command line.
    pub fn key(self) -> &'static str {
        match self {
            Self::Ignored => "ignore",
            Self::As(case) => case.key(),
            Self::PartOfLong => "long-part",
        }
    }

    /// Its name for a reader.
    pub fn label(self) -> Text {
        match self {
            Self::Ignored => text!("Not used"),
            Self::As(case) => case.label(),
            Self::PartOfLong => text!("Part of the long term"),
        }
    }

    fn case(self) -> Option<LoadCase> {
        match self {
            Self::Ignored => None,
            Self::As(case) => Some(case),
            Self::PartOfLong => Some(LoadCase::Long),
        }
    }
}

impl Case {
    fn new(name: &str, case_type: &str, is_design: bool) -> Self {
        let suggested = if is_design { Some(LoadCase::Ultimate) } else { name.parse().ok() };
        Self {
            name: name.to_owned(),
            suggested: suggested.map(Use::As),
            is_combination: is_design || case_type.starts_with("Comb"),
        }
    }
}

impl Table {
    /// Loads a CSV, TSV or xlsx file. Every sheet that holds forces is read.
    pub fn open(path: &Path) -> Result<Self, Text> {
        let table = disk::read(path, limits::SCHEDULE_BYTES).and_then(|bytes| Self::from_bytes(&bytes));
        table.map_err(|cause| disk::in_file(path, cause))
    }

    /// The contents of a file, or of the clipboard.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Text> {
        limits::check_size(bytes.len() as u64, limits::SCHEDULE_BYTES)?;
        read::read(bytes).map(|contents| Self(Arc::new(contents)))
    }

    /// Whether these bytes have the header of a table of forces, and so are no schedule.
    pub fn recognises(bytes: &[u8]) -> bool {
        read::has_forces(bytes)
    }

    /// Its load cases, in the order of the file.
    pub fn cases(&self) -> &[Case] {
        &self.0.cases
    }

    /// Gives each member that is found its forces. `uses` are in the order of [`cases`](Self::cases).
    ///
    /// They replace the member's rows of the same kinds of case, and its other rows stay.
    pub fn attach(&self, project: &Project, uses: &[Use]) -> Attached {
        let (index, mut unmatched) = (Index::of(project), Findings::default());
        let found: Vec<_> = self.0.members.iter().map(|listed| index.find(&listed.label)).collect();
        let mut claims = vec![0_usize; project.members.len()];
        found.iter().flatten().for_each(|(place, _)| claims[*place] += 1);
        let (mut attached, mut matches) = (project.clone(), Vec::new());
        for (listed, found) in self.0.members.iter().zip(found) {
            let source = matching::describe(&listed.label);
            let taken = found.and_then(|(place, by)| {
                if claims[place] > 1 {
                    return Err(text!("Several members of the table match the same member of the project"));
                }
                let samples = listed.samples.as_ref().map_err(Text::clone)?;
                let (entry, rows) = with_forces(&project.members[place], samples, uses)?;
                attached.members[place] = Arc::new(entry);
                Ok(Match { source: source.clone(), place, by, rows })
            });
            match taken {
                Ok(taken) => matches.push(taken),
                Err(reason) => unmatched.add(reason, &source),
            }
        }
        let mut has_forces = vec![false; project.members.len()];
        matches.iter().for_each(|found| has_forces[found.place] = true);
        let lacking = project.members.iter().zip(has_forces).filter(|(entry, has)| !has && takes_forces(entry));
        let without_forces = lacking.map(|(entry, _)| entry.name.clone()).collect();
        Attached {
            project: attached,
            matches,
            unmatched: unmatched.list,
            without_forces,
            warnings: self.warnings(uses),
        }
    }

    fn warnings(&self, uses: &[Use]) -> Vec<Text> {
        let alone = |case| {
            self.cases()
                .iter()
                .zip(uses)
                .filter(move |(own, purpose)| !own.is_combination && **purpose == Use::As(case))
        };
        let all = [
            (
                alone(LoadCase::Long).count() > 1,
                text!(
                    "Several cases are each taken as the whole long term. To add them up, as dead and live load, make each a part of it"
                ),
            ),
            (
                self.0.is_exported && alone(LoadCase::Ultimate).any(|(own, _)| own.suggested.is_none()),
                text!("A case that is no combination is taken as ultimate. Its forces are not factored here"),
            ),
            (
                self.0.is_exported,
                text!(
                    "End I is the start. M3 and V2 act in a column's direction X, along its depth. Torsion, and a beam's M2 and V3, are not used"
                ),
            ),
        ];
        self.0
            .warnings
            .iter()
            .cloned()
            .chain(all.into_iter().filter_map(|(applies, warning)| applies.then_some(warning)))
            .collect()
    }
}

fn takes_forces(entry: &Entry) -> bool {
    entry.member.kind().input("forces").is_some()
}

/// The member with the table's forces, and how many rows those are.
fn with_forces(entry: &Entry, samples: &[read::Sample], uses: &[Use]) -> Result<(Entry, usize), Text> {
    let new = rows::rows(samples, uses, entry.member.kind() == Kind::Beam)?;
    if new.is_empty() {
        return Err(text!("None of its load cases is used"));
    }
    let old = if let Some(Value::Forces(rows)) = entry.member.given("forces") { &rows[..] } else { &[] };
    let kept = old.iter().filter(|row| new.iter().all(|new| new.case != row.case));
    let (rows, mut entry) = (Value::Forces(Arc::new(kept.chain(&new).copied().collect())), entry.clone());
    if let Some(input) = entry.member.kind().input("forces") {
        input.check_limits(&rows).map_err(|error| error.message)?;
    }
    entry.member.set("forces", rows).map_err(|error| error.message)?;
    Ok((entry, new.len()))
}
