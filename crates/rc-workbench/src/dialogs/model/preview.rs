//! What is worked out of a model off the UI thread.

use std::collections::HashMap;

use rc_core::assessment::drawing::Drawing;
use rc_core::{Kind, Request, Value, text};
use rc_project::building::st_bridge::{Answers, Import, Model};
use rc_project::building::{shared_inputs, shared_value};
use rc_project::{Entry, Project};
use rc_report::Locale;

use crate::dialogs::listing::Page;

/// How many columns are tried for one that can be drawn.
const MOST_TRIED: usize = 50;

/// How a model stands to the open project. It decides what the dialog starts with.
pub struct Survey {
    /// Whether the project holds this building already.
    pub is_in_project: bool,
    /// Whether it holds another, whose members have some of the same ids.
    pub meets_another: bool,
    /// The id of a column that swapping X and Y changes.
    pub uneven_column: Option<String>,
    /// Whether the project has that column swapped.
    pub was_swapped: bool,
}

fn id(entry: &Entry) -> Option<&str> {
    entry.site.as_ref().map(|site| site.id.as_str())
}

impl Survey {
    pub fn of(model: &Model, project: &Project) -> Self {
        let [plain, swapped] = [false, true].map(|swaps| {
            let mut answers = Answers::default();
            answers.swaps_columns = swaps;
            model.import(&Project::default(), &answers).update.project.members
        });
        let known: HashMap<_, _> = project.members.iter().filter_map(|entry| Some((id(entry)?, entry))).collect();
        let own = |entry: &Entry| known.get(id(entry)?).copied();
        // Any two buildings share ids, but hardly the places or the names that go with them.
        let plan = |entry: &Entry| entry.site.as_ref().map(|site| site.plan);
        let alike: Vec<_> =
            plain.iter().filter_map(|new| own(new).map(|old| old.name == new.name || plan(old) == plan(new))).collect();
        let is_in_project = 2 * alike.iter().filter(|is_alike| **is_alike).count() > alike.len();
        let uneven = plain.iter().zip(&swapped).find(|(plain, swapped)| plain.member != swapped.member);
        let was_swapped = uneven.filter(|_| is_in_project).is_some_and(|(plain, swapped)| {
            let mut turned = swapped.member.entries().filter(|(input, value)| plain.member.given(input.key) != *value);
            own(plain).is_some_and(|old| turned.all(|(input, value)| old.member.given(input.key) == value))
        });
        Self {
            is_in_project,
            meets_another: !is_in_project && !alike.is_empty(),
            uneven_column: uneven.and_then(|(entry, _)| id(entry)).map(str::to_owned),
            was_swapped,
        }
    }
}

pub struct Preview {
    pub import: Import,
    pub pages: Vec<Page>,
    pub has_columns: bool,
    /// A column's name and its section.
    pub section: Option<(String, Drawing)>,
    /// The project-wide inputs that the building has already, and keeps.
    pub kept: Vec<(&'static str, Value)>,
}

impl Preview {
    pub fn of(import: Import, before: &Project, uneven_column: Option<&str>, locale: Locale) -> Self {
        let update = &import.update;
        let entries: Vec<&Entry> = update.places.iter().map(|place| &*update.project.members[*place]).collect();
        let columns = || entries.iter().filter(|entry| entry.member.kind() == Kind::Column);
        let mut request = Request::default();
        request.drawings = true;
        let uneven = columns().filter(|entry| id(entry) == uneven_column);
        let section = uneven.chain(columns().take(MOST_TRIED)).find_map(|entry| {
            Some((entry.name.clone(), entry.member.assess(&request).ok()?.drawings.into_iter().next()?))
        });
        let changes = (update.added < entries.len()).then(|| Page::changes(update, locale));
        let others = [
            by_storey(&entries, locale),
            Page::findings(text!("Left out"), &import.left_out, locale).warning(),
            Page::findings(text!("Remarks"), &import.remarks, locale).warning(),
        ];
        let mut building = before.clone();
        building.members.retain(|entry| entry.site.is_some());
        let kept = shared_inputs().filter_map(|input| Some((input.key, shared_value(&building, input.key)?))).collect();
        let (pages, has_columns) = (changes.into_iter().chain(others).collect(), columns().next().is_some());
        Self { import, pages, has_columns, section, kept }
    }
}

/// The counts of girders, beams and columns: in all, and then from the top storey down.
fn by_storey(entries: &[&Entry], locale: Locale) -> Page {
    let (mut storeys, mut all) = (HashMap::<&str, (f64, [usize; 3])>::new(), [0; 3]);
    for (entry, site) in entries.iter().filter_map(|entry| Some((entry, entry.site.as_ref()?))) {
        let kind = if entry.member.kind() == Kind::Column { 2 } else { usize::from(!site.id.starts_with("girder")) };
        storeys.entry(&site.storey).or_insert((site.level, [0; 3])).1[kind] += 1;
        all[kind] += 1;
    }
    let mut storeys: Vec<_> = storeys.into_iter().collect();
    storeys.sort_by(|(a, (low, _)), (b, (high, _))| high.total_cmp(low).then(a.cmp(b)));
    let storeys = storeys.into_iter().map(|(name, (_, counts))| (name.to_owned(), counts));
    let rows = std::iter::once((locale.say(&text!("All storeys")), all)).chain(storeys);
    let rows = rows.map(|(name, counts)| std::iter::once(name).chain(counts.map(|count| count.to_string())).collect());
    let columns = vec![
        (text!("Storey"), 0.34),
        (text!("Girders"), 0.22),
        (text!("Secondary beams"), 0.22),
        (text!("Columns"), 0.22),
    ];
    Page::table(text!("What was read"), columns, rows).uncounted()
}
