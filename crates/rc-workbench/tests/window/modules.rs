//! The window's modules import each other in one direction only.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::iter::Peekable;
use std::path::Path;

/// A module's path from the crate's root.
type Module = Vec<String>;

fn sources(folder: &Path, module: &[String], found: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let inner = [module, &[name.to_owned()]].concat();
        match name {
            _ if path.is_dir() => sources(&path, &inner, found),
            "mod" | "lib" => drop(found.insert(module.to_vec(), fs::read_to_string(&path).unwrap())),
            _ => drop(found.insert(inner, fs::read_to_string(&path).unwrap())),
        }
    }
}

/// Every path of two or more names in the code, with the braces of a `use` multiplied out.
fn paths(source: &str) -> Vec<Module> {
    fn follow<'a>(mut path: Module, words: &mut Peekable<impl Iterator<Item = &'a str>>, found: &mut Vec<Module>) {
        while words.next_if_eq(&"::").is_some() {
            if words.next_if_eq(&"{").is_some() {
                while let Some(word) = words.next().filter(|word| *word != "}") {
                    follow([path.as_slice(), &[word.to_owned()]].concat(), words, found);
                }
                return;
            }
            path.extend(words.next().map(str::to_owned));
        }
        found.extend(Some(path).filter(|path| path.len() > 1));
    }
    let lines = source.lines().take_while(|line| *line != "mod tests {").flat_map(|line| line.split("//").next());
    let code = ["::", "{", "}"]
        .iter()
        .fold(lines.collect::<Vec<_>>().join(" "), |code, sign| code.replace(sign, &format!(" {sign} ")));
    let words = code.split(|c: char| !c.is_alphanumeric() && !"_:{}".contains(c));
    let (mut words, mut found) = (words.filter(|word| !word.is_empty()).peekable(), Vec::new());
    while let Some(word) = words.next() {
        follow(vec![word.to_owned()], &mut words, &mut found);
    }
    found
}

/// The modules that are in an import circle. A folder counts as one to all that is outside it.
fn in_circles(sources: &BTreeMap<Module, String>) -> BTreeSet<String> {
    let mut arrows = BTreeSet::new();
    for (from, source) in sources {
        for path in paths(source) {
            let mut to = from.clone();
            for name in path {
                match name.as_str() {
                    "crate" => to.clear(),
                    "super" => drop(to.pop()),
                    "self" => {}
                    _ => to.push(name),
                }
            }
            while !sources.contains_key(&to) && to.pop().is_some() {}
            let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
            let name = |module: &Module| {
                format!("{}/{}", module[..shared].join("/"), module.get(shared).map_or("mod", String::as_str))
            };
            arrows.extend((*from != to).then(|| (name(from), name(&to))));
        }
    }
    // An arrow that no other leads into, or on from, is in no circle.
    loop {
        let before = arrows.clone();
        arrows.retain(|(from, to)| {
            before.iter().any(|other| other.1 == *from) && before.iter().any(|other| other.0 == *to)
        });
        if arrows == before {
            return arrows.into_iter().map(|(from, _)| from).collect();
        }
    }
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    let mut found = BTreeMap::new();
    sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut found);
    assert_eq!(in_circles(&found), BTreeSet::new());

    let circles: [(&str, &str, &[&str]); 3] = [
        ("views/menu", "fn f() { super::members::f() }", &["views/members", "views/menu"]),
        ("files/import", "use super::Files;", &["files/import", "files/mod"]),
        ("dialogs/record", "use crate::{jobs::Job, views::{curves::Curves}};", &["/dialogs", "/views"]),
    ];
    for (module, line, expected) in circles {
        let mut spoilt = found.clone();
        spoilt.get_mut(&module.split('/').map(str::to_owned).collect::<Module>()).unwrap().insert_str(0, line);
        let circle = in_circles(&spoilt);
        assert!(expected.iter().all(|name| circle.contains(*name)), "{line}: {circle:?}");
    }
}
