//! The reader's language and units. Each `assets/locales/AREA.ja.yml` maps English templates to Japanese.

use std::borrow::Cow;
use std::collections::HashMap;
use std::str::FromStr;
use std::sync::LazyLock;

use rc_core::assessment::plot::Axis;
use rc_core::units::UnitSystem;
use rc_core::{Text, text};

/// An entry is one line of two quoted strings, which is JSON as well as YAML.
static JAPANESE: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
    let entries = include_str!(concat!(env!("OUT_DIR"), "/ja.yml")).lines().filter(|line| line.starts_with('"'));
    entries.flat_map(|line| serde_json::from_str::<HashMap<_, _>>(&format!("{{{line}}}"))).flatten().collect()
});

/// A language of the window, the messages and the sheet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// English.
    #[default]
    English,
    /// Japanese.
    Japanese,
}

impl Language {
    /// Every language.
    pub const ALL: &'static [Self] = &[Self::English, Self::Japanese];

    /// Its ISO 639-1 code.
    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Japanese => "ja",
        }
    }

    /// Its name in itself.
    pub fn native_name(self) -> &'static str {
        match self {
            Self::English => "English",
            Self::Japanese => "日本語",
        }
    }

    /// The system's language, or else English.
    pub fn of_system() -> Self {
        sys_locale::get_locale().and_then(|tag| tag.split(['-', '_', '.']).next()?.parse().ok()).unwrap_or_default()
    }

    /// The template in this language, or as it is where there is no translation.
    fn translate(self, template: &'static str) -> Cow<'static, str> {
        match self {
            Self::English => Cow::Borrowed(template),
            Self::Japanese => Cow::Borrowed(JAPANESE.get(template).map_or(template, String::as_str)),
        }
    }
}

impl FromStr for Language {
    type Err = Text;

    fn from_str(code: &str) -> Result<Self, Text> {
        Self::ALL.iter().copied().find(|language| language.code().eq_ignore_ascii_case(code)).ok_or_else(|| {
            let choices = Self::ALL.iter().map(|language| language.code()).collect::<Vec<_>>().join(", ");
            text!("“{entry}” is not one of {choices}", entry = code, choices = choices)
        })
    }
}

/// How one reader wants words and numbers. The default is English and SI.
///
/// ```
/// use rc_core::{text, units::{Dimension, UnitSystem}};
/// use rc_report::{Language, Locale};
///
/// let locale = Locale::new(Language::English, UnitSystem::Kgf);
/// assert_eq!(locale.say(&text!("{value}", value = Dimension::Length.of(40.0))), "4 cm");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Locale {
    /// The language of words.
    pub language: Language,
    /// The units of numbers.
    pub units: UnitSystem,
}

impl Locale {
    /// This language with these units.
    pub fn new(language: Language, units: UnitSystem) -> Self {
        Self { language, units }
    }

    /// The text in the reader's language and units.
    pub fn say(self, text: &Text) -> String {
        text.render(&|template| self.language.translate(template), self.units)
    }

    /// An axis's quantity and unit, as `label [unit]`.
    pub fn axis_title(self, axis: &Axis) -> String {
        match (self.say(&axis.label), axis.dimension.unit(self.units).symbol()) {
            (label, "") => label,
            (label, unit) => format!("{label} [{unit}]"),
        }
    }
}
