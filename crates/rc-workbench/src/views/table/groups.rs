//! The table's rows, gathered by storey or by mark.

use std::collections::{HashMap, HashSet};

use rc_core::{Text, text};

use crate::state::Bench;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Grouping {
    #[default]
    None,
    Storey,
    Mark,
}

pub enum Row {
    Member(usize),
    Group { name: String, members: Vec<usize>, worst: usize, is_open: bool },
}

impl Row {
    pub fn members(&self) -> &[usize] {
        match self {
            Self::Member(at) => std::slice::from_ref(at),
            Self::Group { members, .. } => members,
        }
    }
}

impl Grouping {
    pub const ALL: [Self; 3] = [Self::None, Self::Storey, Self::Mark];

    pub fn label(self) -> Text {
        match self {
            Self::None => text!("No groups"),
            Self::Storey => text!("By storey"),
            Self::Mark => text!("By mark"),
        }
    }

    /// The groups stand in the order of their first members, and only the `open` ones show them.
    pub fn rows(self, bench: &Bench, listed: Vec<usize>, open: &HashSet<String>) -> Vec<Row> {
        if self == Self::None {
            return listed.into_iter().map(Row::Member).collect();
        }
        let (mut groups, mut known) = (Vec::<(&str, Vec<usize>)>::new(), HashMap::new());
        for at in listed {
            let entry = &bench.document.project().members[at];
            let name = if self == Self::Storey { entry.storey() } else { entry.mark() }.unwrap_or("–");
            let group = *known.entry(name).or_insert(groups.len());
            groups.extend((group == groups.len()).then(|| (name, Vec::new())));
            groups[group].1.push(at);
        }
        let badness =
            |at: &usize| bench.summary(*at).map(|it| (it.verdict, it.utilisation.unwrap_or(0.0).abs().to_bits()));
        let rows = |(name, members): (&str, Vec<usize>)| {
            let (worst, is_open) = (members.iter().copied().max_by_key(badness).unwrap_or(0), open.contains(name));
            let shown: Vec<_> = members.iter().filter(|_| is_open).copied().map(Row::Member).collect();
            std::iter::once(Row::Group { name: name.to_owned(), members, worst, is_open }).chain(shown)
        };
        groups.into_iter().flat_map(rows).collect()
    }
}
