//! Every text in the sources has its Japanese, with the same gaps, and the fonts can draw both.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use rc_core::Text;
use rc_core::units::UnitSystem;
use rc_report::{Language, Locale, fonts};

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The programs' source files, without comments and tests.
fn sources() -> Vec<String> {
    let crates = fs::read_dir(root().join("crates")).unwrap().map(|entry| entry.unwrap().path().join("src"));
    let is_source = |path: &PathBuf| {
        path.extension().unwrap() == "rs" && !path.file_name().unwrap().to_string_lossy().starts_with("test")
    };
    let code = |path: PathBuf| {
        let source = fs::read_to_string(path).unwrap();
        let lines = source
            .lines()
            .take_while(|line| *line != "mod tests {")
            .filter(|line| !line.trim_start().starts_with("//"));
        lines.collect::<Vec<_>>().join("\n")
    };
    crates.flat_map(|folder| files(&folder)).filter(is_source).map(code).collect()
}

/// The string literal that `text` starts with.
fn literal(text: &str) -> Option<String> {
    serde_json::Deserializer::from_str(text).into_iter::<String>().next()?.ok()
}

fn templates() -> Vec<String> {
    let in_source = |source: String| {
        let calls = source.match_indices("text!(").filter(|(at, _)| !source[..*at].ends_with('_'));
        calls
            .map(|(at, call)| {
                literal(&source[at + call.len()..]).unwrap_or_else(|| panic!("no plain literal: {}", &source[at..]))
            })
            .collect::<Vec<_>>()
    };
    let examples = rc_project::examples::all().iter().flat_map(|example| example.templates()).map(str::to_owned);
    sources().into_iter().flat_map(in_source).chain(examples).collect()
}

fn catalogue() -> BTreeMap<String, String> {
    let text: String =
        files(&root().join("assets/locales")).iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let mut catalogue = BTreeMap::new();
    for line in text.lines().filter(|line| line.starts_with('"')) {
        let entry: BTreeMap<String, String> = serde_json::from_str(&format!("{{{line}}}")).unwrap();
        for (english, japanese) in entry {
            assert!(catalogue.insert(english, japanese).is_none(), "translated twice: {line}");
        }
    }
    catalogue
}

fn gaps(template: &str) -> Vec<&str> {
    let mut gaps: Vec<_> = template.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0)).collect();
    gaps.sort_unstable();
    gaps
}

#[test]
fn every_text_is_translated_and_no_translation_is_left_over() {
    let (templates, catalogue) = (templates(), catalogue());
    assert!(templates.len() > 1000);
    let missing: Vec<_> = templates.iter().filter(|template| !catalogue.contains_key(*template)).collect();
    assert!(missing.is_empty(), "missing from assets/locales: {missing:#?}");
    let unused: Vec<_> = catalogue.keys().filter(|english| !templates.contains(english)).collect();
    assert!(unused.is_empty(), "no longer used: {unused:#?}");
}

#[test]
fn each_translation_keeps_its_gaps_and_is_the_one_that_is_said() {
    let locale = Locale::new(Language::Japanese, UnitSystem::Si);
    for (english, japanese) in catalogue() {
        assert_eq!(gaps(&english), gaps(&japanese), "{english}");
        assert_eq!(locale.say(&Text::new(english.leak())), japanese);
    }
}

#[test]
fn the_fonts_have_every_letter_and_sign() {
    let faces = [fonts::TEXT, fonts::SYMBOLS].map(|font| ttf_parser::Face::parse(font, 0).unwrap());
    let words: String = catalogue().into_iter().flat_map(<[String; 2]>::from).collect();
    let missing: String =
        words.chars().filter(|c| !c.is_control() && faces.iter().all(|face| face.glyph_index(*c).is_none())).collect();
    assert_eq!(missing, "");
}
