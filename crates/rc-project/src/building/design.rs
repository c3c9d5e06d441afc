//! The stirrups of a whole building at once.

use std::collections::HashMap;
use std::sync::Arc;

use rayon::prelude::*;
use rc_core::explore::{alike_stirrups, steel_per_metre};
use rc_core::{Member, Request, Text, text};

use super::{Finding, Findings};
use crate::{Entry, Project};

/// A project whose stirrups have been designed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Design {
    /// The project afterwards.
    pub project: Project,
    /// The marks whose stirrups were found, changed or not.
    pub marks: Vec<MarkDesign>,
    /// The members that stirrups cannot mend, by the reason. Their whole marks are left as they were.
    pub unmended: Vec<Finding>,
    /// What the designed members' checks leave out or doubt.
    pub cautions: Vec<Finding>,
}

/// The members of one mark, which have the same stirrups.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MarkDesign {
    /// The mark, or the name of a member that has none.
    pub mark: String,
    /// The members' places in the project.
    pub places: Vec<usize>,
    /// The steel that their new stirrups add, kg; negative where it is saved.
    pub added_steel: f64,
}

impl Design {
    /// In all, kg; negative where it is saved.
    pub fn added_steel(&self) -> f64 {
        self.marks.iter().map(|mark| mark.added_steel).sum::<f64>() + 0.0
    }
}

/// Gives each mark the lightest buildable stirrups with which every check of all its members holds.
///
/// A type of member that has no stirrups is passed over. The result is unfinished once `abandoned` returns true.
pub fn design_stirrups(project: &Project, abandoned: &(dyn Fn() -> bool + Sync)) -> Design {
    let (mut groups, mut known) = (Vec::<Vec<usize>>::new(), HashMap::new());
    for (place, entry) in
        project.members.iter().enumerate().filter(|(_, entry)| entry.member.kind().input("stirrups").is_some())
    {
        let group =
            entry.mark().map_or(groups.len(), |mark| *known.entry((entry.member.kind(), mark)).or_insert(groups.len()));
        groups.resize_with(groups.len().max(group + 1), Vec::new);
        groups[group].push(place);
    }
    let request = Request::default();
    let solve = |places: &Vec<usize>| {
        let members: Vec<_> = places.iter().map(|place| &project.members[*place].member).collect();
        alike_stirrups(&members, &request, abandoned)
    };
    let solved: Vec<_> = groups.par_iter().map(solve).collect();

    let (mut designed, mut marks) = (project.clone(), Vec::new());
    let (mut unmended, mut cautions) = (Findings::default(), Findings::default());
    for (places, solved) in groups.into_iter().zip(solved) {
        let entry = |at: usize| &project.members[places[at]];
        let members = match solved {
            Ok(members) => members,
            Err(reasons) => {
                reasons.into_iter().for_each(|(at, reason)| unmended.add(reason, &entry(at).name));
                continue;
            }
        };
        let mut added_steel = 0.0;
        for (at, member) in members.into_iter().enumerate() {
            added_steel += steel(&member) - steel(&entry(at).member);
            caution(&member).into_iter().for_each(|caution| cautions.add(caution, &entry(at).name));
            if member != entry(at).member {
                designed.members[places[at]] = Arc::new(Entry { member, ..Entry::clone(entry(at)) });
            }
        }
        marks.push(MarkDesign { mark: entry(0).mark().unwrap_or(&entry(0).name).to_owned(), places, added_steel });
    }
    Design { project: designed, marks, unmended: unmended.list, cautions: cautions.list }
}

/// Over the clear length, kg.
fn steel(member: &Member) -> f64 {
    steel_per_metre(member) * member.number("clear_span").or_else(|| member.number("clear_height")).unwrap_or(0.0)
        / 1000.0
}

fn caution(member: &Member) -> Option<Text> {
    if member.value("code").is_some_and(|code| code == rc_core::Value::Choice("none")) {
        return Some(text!("No code is chosen, so no rule of detailing limits this."));
    }
    let lacks_forces = member.kind().input("forces").is_some() && member.given("forces").is_none();
    lacks_forces.then(|| text!("It has no forces, so its stirrups are designed without them."))
}
