//! The bundled example projects and lessons.

use std::sync::{Arc, LazyLock};

use rc_core::{Kind, Member, Text};

use crate::{Entry, Project};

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
        let members =
            Kind::ALL.iter().map(|&kind| Arc::new(Entry::new(kind.label().to_string(), Member::example(kind))));
        vec![Example {
            is_lesson: false,
            project: Project { title: "Example".into(), members: members.collect(), ..Project::default() },
        }]
    });
    &ALL
}

impl Example {
    /// Its title.
    pub fn title(&'static self) -> Text {
        Text::new(&self.project.title)
    }

    /// The project, with its title and notes put in the reader's language by `say`.
    pub fn project(&'static self, say: &dyn Fn(&Text) -> String) -> Project {
        Project { title: say(&self.title()), ..self.project.clone() }
    }
}
