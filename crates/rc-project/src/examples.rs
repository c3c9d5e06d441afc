//! The bundled example projects and lessons, which are ordinary project files in `assets/examples`.

use std::sync::{Arc, LazyLock};

use rc_core::Text;

use crate::{Entry, Project, file};

macro_rules! bundled {
    ($($file:literal),* $(,)?) => {
        &[$(include_str!(concat!("../../../assets/examples/", $file, ".ron"))),*]
    };
}

const EXAMPLES: &[&str] = bundled![
    "tour",
    "aij",
    "ec2",
    "aci",
    "building",
    "caisson-wall",
    "spandrel-danger",
    "corroded-twins",
    "joint-treatments"
];
const LESSONS: &[&str] = bundled![
    "lesson-bond",
    "lesson-fatigue",
    "lesson-spandrel",
    "lesson-corrosion",
    "lesson-cover",
    "lesson-joint",
    "lesson-loops"
];

/// A bundled project.
#[derive(Debug)]
#[non_exhaustive]
pub struct Example {
    /// Whether its notes pose a question for a student.
    pub is_lesson: bool,
    project: Project,
}

/// Every example. The window opens on the first.
pub fn all() -> &'static [Example] {
    static ALL: LazyLock<Vec<Example>> = LazyLock::new(|| {
        // A test holds that every file parses.
        let read = |files: &'static [&str], is_lesson| {
            files
                .iter()
                .filter_map(move |text| Some(Example { is_lesson, project: file::parse(text.as_bytes()).ok()? }))
        };
        read(EXAMPLES, false).chain(read(LESSONS, true)).collect()
    });
    &ALL
}

impl Example {
    /// Its title.
    pub fn title(&'static self) -> Text {
        Text::new(&self.project.title)
    }

    /// The project, with its title, its notes and its members' names put in the reader's language by `say`.
    pub fn project(&'static self, say: &dyn Fn(&Text) -> String) -> Project {
        let translate = |words: &'static str| if words.is_empty() { String::new() } else { say(&Text::new(words)) };
        let member = |entry: &'static Arc<Entry>| {
            let name = if is_designation(&entry.name) { entry.name.clone() } else { translate(&entry.name) };
            Arc::new(Entry { name, notes: translate(&entry.notes), ..Entry::clone(entry) })
        };
        Project {
            title: translate(&self.project.title),
            designer: self.project.designer.clone(),
            notes: translate(&self.project.notes),
            members: self.project.members.iter().map(member).collect(),
        }
    }

    /// The English of everything that [`project`](Self::project) translates: its keys in the translations.
    pub fn templates(&'static self) -> impl Iterator<Item = &'static str> {
        let Project { title, notes, members, .. } = &self.project;
        let names = members.iter().map(|entry| &entry.name).filter(|name| !is_designation(name));
        let words = [title, notes].into_iter().chain(names).chain(members.iter().map(|entry| &entry.notes));
        words.map(String::as_str).filter(|words| !words.is_empty())
    }
}

/// Whether a name is a specimen's, such as C1, and not words.
fn is_designation(name: &str) -> bool {
    name.contains(|c: char| c.is_ascii_digit())
}
