//! ST-Bridge, the format in which Japanese structural programs exchange a building.

mod frame;
mod model;
mod sections;
mod xml;

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use rc_core::input::{Fallback, Field, Input};
use rc_core::{Kind, Member, Text, Value, text};

use self::model::Part;
use self::xml::Element;
use super::update::overlay;
use super::{Finding, Update, shared_inputs, shared_value};
use crate::{Entry, Project, disk, limits};

/// A model file that has been parsed. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Model {
    root: Arc<Element>,
    has_bad_characters: bool,
}

/// What the user says beside the file.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Answers {
    /// Values for the members of a kind, as `(kind, key, value)`. Each goes only where neither the file nor the project
    /// gives one.
    pub inputs: Vec<(Kind, &'static str, Value)>,
    /// The legs of stirrups of which the file gives only the size and the spacing, in members of a kind.
    pub legs: Vec<(Kind, u32)>,
    /// Whether the bars and legs that the file calls a column's X are those of its Y.
    pub swaps_columns: bool,
}

/// Something that members need, and that the file does not give.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Lack {
    /// Their kind.
    pub kind: Kind,
    /// The input.
    pub input: &'static Input,
    /// Whether only the number of its legs is lacking, which [`Answers::legs`] gives.
    pub is_legs: bool,
    /// How many lack it, answered or not.
    pub count: usize,
    /// Whether the answers give it. If not, those members are imported in error.
    pub is_answered: bool,
}

/// A building, read into a project.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Import {
    /// The project with the members in it, and what changed.
    pub update: Update,
    /// What has to be asked for.
    pub lacking: Vec<Lack>,
    /// The members that cannot be represented, by the reason.
    pub left_out: Vec<Finding>,
    /// What was assumed of the others, or not taken from them.
    pub remarks: Vec<Finding>,
    /// What concerns the whole file.
    pub warnings: Vec<Text>,
}

impl Model {
    /// Whether a file is named like one.
    pub fn is_named(path: &Path) -> bool {
        path.extension().is_some_and(|end| end.eq_ignore_ascii_case("stb") || end.eq_ignore_ascii_case("xml"))
    }

    /// Loads a file.
    pub fn open(path: &Path) -> Result<Self, Text> {
        let parsed = disk::read(path, limits::MODEL_BYTES).and_then(|bytes| Self::from_bytes(&bytes));
        parsed.map_err(|cause| disk::in_file(path, cause))
    }

    /// The contents of a file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Text> {
        limits::check_size(bytes.len() as u64, limits::MODEL_BYTES)?;
        let (root, has_bad_characters) = xml::parse(bytes)?;
        let model = Self { root: Arc::new(root), has_bad_characters };
        if !["1.", "2."].iter().any(|start| model.version().starts_with(start)) {
            return Err(text!(
                "This is ST-Bridge of version “{version}”. Versions 1 and 2 are read",
                version = model.version()
            ));
        }
        Ok(model)
    }

    /// The version of the format, as the file states it.
    pub fn version(&self) -> &str {
        self.root.text("version").unwrap_or_default()
    }

    /// The building's name.
    pub fn title(&self) -> &str {
        self.root.named("stbcommon").find_map(|common| common.text("project_name")).unwrap_or_default()
    }

    /// Reads the girders, beams and columns into a copy of `project`, updating those that an earlier import put there.
    pub fn import(&self, project: &Project, answers: &Answers) -> Import {
        let found = model::read(&self.root, answers.swaps_columns);
        let site = |(place, entry): (usize, &'_ Arc<Entry>)| Some((entry.site.as_ref()?.id.clone(), place));
        let mut known: HashMap<_, _> = project.members.iter().enumerate().rev().filter_map(site).collect();
        // Only a building's own members share their settings with those that join it.
        let building = Project {
            members: known.values().map(|place| Arc::clone(&project.members[*place])).collect(),
            ..Project::default()
        };
        let shared: Vec<_> =
            shared_inputs().filter_map(|input| Some((input.key, shared_value(&building, input.key)?))).collect();
        let (mut update, mut lacking) = (Update::of(project), Vec::new());
        let governed = [Kind::Beam, Kind::Column].map(governed);
        for part in found.parts {
            let kind = part.member.kind();
            let place = known.remove(&part.site.id).filter(|place| project.members[*place].member.kind() == kind);
            let mut entry = match place {
                Some(place) => Entry::clone(&project.members[place]),
                None => Entry::new(&part.name, Member::new(kind)),
            };
            let before = entry.member.clone();
            let mut cleared = governed[usize::from(kind == Kind::Column)].clone();
            // The user's own stirrups stay where the file has none.
            cleared.retain(|key| {
                !(key.starts_with("stirrups") || *key == "legs_y") || part.member.given("stirrups").is_some()
            });
            cleared.retain(|key| !key.starts_with("cover") || part.member.given("cover").is_some());
            overlay(&mut entry.member, &part.member, &cleared);
            answers.complete(&mut entry.member, &part, &before, &mut lacking);
            shared.iter().filter(|_| place.is_none()).for_each(|(key, value)| fill(&mut entry.member, key, value));
            let has_own_name =
                part.name.rsplit_once('-').is_some_and(|(_, id)| !entry.name.ends_with(&format!("-{id}")));
            entry.name = if has_own_name { entry.name } else { part.name };
            update.put(place, Arc::new(Entry { site: Some(part.site), ..entry }));
        }
        if update.project.title.is_empty() {
            self.title().clone_into(&mut update.project.title);
        }
        let mut remarks = found.remarks.list;
        let mut gone: Vec<_> = known.into_values().collect();
        gone.sort_unstable();
        let members: Vec<_> = gone.into_iter().map(|place| project.members[place].name.clone()).collect();
        if !members.is_empty() {
            remarks.insert(
                0,
                Finding {
                    text: text!("It is in the project, but was not read from this file. It is kept as it was"),
                    members,
                },
            );
        }
        Import { warnings: self.warnings(&update), update, lacking, left_out: found.left_out.list, remarks }
    }

    fn warnings(&self, update: &Update) -> Vec<Text> {
        let count = |name: &str| {
            model::listed(&self.root, "stbmembers")
                .flat_map(|list| &list.children)
                .filter(|element| element.name == name)
                .count()
        };
        let (walls, slabs) = (count("stbwall"), count("stbslab"));
        let all = [
            (update.places.is_empty(), text!("The file has no girder, beam or column that can be imported")),
            (
                !self.version().starts_with("2.0"),
                text!(
                    "Few real files of version {version} were seen. Compare the members with the drawings",
                    version = self.version()
                ),
            ),
            (
                self.has_bad_characters,
                text!("Some characters are neither UTF-8 nor Shift_JIS, so names may look wrong"),
            ),
            (
                walls > 0,
                text!(
                    "The {count} walls are not read. Check a column that a wall shortens as a column with spandrel walls",
                    count = walls
                ),
            ),
            (
                slabs > 0,
                text!(
                    "The {count} slabs are not read. Their bars would raise the shear that a beam draws",
                    count = slabs
                ),
            ),
        ];
        all.into_iter().filter_map(|(applies, warning)| applies.then_some(warning)).collect()
    }
}

/// The inputs that return to their defaults when the file no longer gives them.
fn governed(kind: Kind) -> Vec<&'static str> {
    let is_governed = |input: &&Input| {
        let is_steel = matches!(input.field, Field::Bars | Field::Stirrups)
            && input.key != "slab_bars"
            && (kind == Kind::Column || input.key != "side_bars");
        (is_steel || ["legs_y", "support", "cover_top", "cover_bottom", "cover_side"].contains(&input.key))
            && !matches!(input.fallback, Fallback::Required)
    };
    kind.inputs().iter().filter(is_governed).map(|input| input.key).collect()
}

fn fill(member: &mut Member, key: &str, value: &Value) {
    if member.given(key).is_none() {
        // An input that this kind does not have is not for it.
        let _ = member.set(key, value.clone());
    }
}

impl Answers {
    /// Gives the member what it lacks, and counts that. Legs that it had `before` stand.
    fn complete(&self, member: &mut Member, part: &Part, before: &Member, lacking: &mut Vec<Lack>) {
        let kind = member.kind();
        let mut count = |input: &'static Input, is_legs, is_answered| match lacking
            .iter_mut()
            .find(|lack| (lack.kind, lack.input.key, lack.is_legs) == (kind, input.key, is_legs))
        {
            Some(lack) => lack.count += 1,
            None => lacking.push(Lack { kind, input, is_legs, count: 1, is_answered }),
        };
        let had = if let Some(Value::Stirrups(set)) = before.given("stirrups") { Some(set.legs.count) } else { None };
        let legs = had.or_else(|| self.legs.iter().find(|(own, _)| *own == kind).map(|(_, legs)| *legs));
        for (key, set) in &part.legless {
            match legs.and_then(|legs| format!("{legs}-{set}").parse().ok()) {
                Some(stirrups) => drop(member.set(key, Value::Stirrups(stirrups))),
                // Without this, the stirrups of the start would stand in for those of another position.
                None => member.clear("stirrups"),
            }
        }
        let answer = |key: &str| self.inputs.iter().find(|answer| (answer.0, answer.1) == (kind, key));
        for input in kind.inputs().iter().filter(|input| matches!(input.fallback, Fallback::Required)) {
            if input.key == "stirrups" && !part.legless.is_empty() {
                if had.is_none() {
                    count(input, true, legs.is_some());
                }
            } else if member.given(input.key).is_none() && (input.key == "stirrup_yield" || input.applies_to(member)) {
                count(input, false, answer(input.key).is_some());
            }
        }
        let is_open = |key: &str| key != "stirrups" || part.legless.is_empty();
        self.inputs
            .iter()
            .filter(|answer| answer.0 == kind && is_open(answer.1))
            .for_each(|(_, key, value)| fill(member, key, value));
    }
}
