//! What the window remembers between runs. None of it changes a number.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rc_core::units::UnitSystem;
use rc_core::{Text, text};
use rc_project::building::forces::Use;
use rc_report::{Language, Locale};
use serde::{Deserialize, Serialize};

const MOST_RECENT: usize = 10;
const MOST_LOAD_CASES: usize = 5000;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub kgf_units: bool,
    us_units: bool,
    /// A language's code; `None` follows the system.
    pub language: Option<String>,
    pub recent: Vec<PathBuf>,
    pub view: View,
    /// The key of what each load case was last taken as, by its name.
    load_cases: BTreeMap<String, String>,
    /// For each grid of plots and type of member, the keys of the plots in the order that the reader has chosen.
    pub plot_orders: BTreeMap<String, Vec<String>>,
}

impl Settings {
    pub fn locale(&self, system_language: Language) -> Locale {
        let language = self.language.as_ref().and_then(|code| code.parse().ok()).unwrap_or(system_language);
        Locale::new(language, self.units())
    }

    pub fn units(&self) -> UnitSystem {
        match (self.kgf_units, self.us_units) {
            (true, _) => UnitSystem::Kgf,
            (_, true) => UnitSystem::Us,
            _ => UnitSystem::Si,
        }
    }

    pub fn set_units(&mut self, units: UnitSystem) {
        (self.kgf_units, self.us_units) = (units == UnitSystem::Kgf, units == UnitSystem::Us);
    }

    pub fn use_of(&self, load_case: &str) -> Option<Use> {
        let key = self.load_cases.get(load_case)?;
        Use::ALL.iter().copied().find(|each| each.key() == key)
    }

    pub fn remember_uses<'a>(&mut self, uses: impl Iterator<Item = (&'a str, Use)>) {
        if self.load_cases.len() > MOST_LOAD_CASES {
            self.load_cases.clear();
        }
        self.load_cases.extend(uses.take(MOST_LOAD_CASES).map(|(name, each)| (name.to_owned(), each.key().to_owned())));
    }

    pub fn remember(&mut self, path: &Path) {
        // The settings are stored as text.
        if path.to_str().is_some() {
            self.recent.retain(|recent| recent != path);
            self.recent.insert(0, path.to_owned());
            self.recent.truncate(MOST_RECENT);
        }
    }
}

/// What fills the window beside the form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum View {
    #[default]
    Curves,
    Calculation,
    Sweep,
    Map,
    Sensitivity,
    Solve,
    Evidence,
    Table,
    Forces,
}

impl View {
    /// In the order of their keys.
    pub const ALL: [Self; 9] = [
        Self::Curves,
        Self::Calculation,
        Self::Sweep,
        Self::Map,
        Self::Sensitivity,
        Self::Solve,
        Self::Evidence,
        Self::Table,
        Self::Forces,
    ];

    pub fn label(self) -> Text {
        match self {
            Self::Curves => text!("Curves"),
            Self::Forces => text!("Forces"),
            Self::Calculation => text!("Calculation"),
            Self::Sweep => text!("Sweep"),
            Self::Map => text!("Design map"),
            Self::Sensitivity => text!("What matters"),
            Self::Solve => text!("Solve"),
            Self::Evidence => text!("Evidence"),
            Self::Table => text!("All members"),
        }
    }
}
