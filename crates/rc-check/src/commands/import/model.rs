//! `import st-bridge`.

use std::path::Path;

use rc_core::input::spelling::DecimalMark;
use rc_core::{Kind, Text, text};
use rc_project::Project;
use rc_project::building::Update;
use rc_project::building::st_bridge::{Answers, Lack, Model};

use crate::console;

const KINDS: [Kind; 2] = [Kind::Beam, Kind::Column];
const LEGS: &str = "stirrup_legs";

/// Reads the building, and reports all that was left out or assumed.
pub fn import(path: &Path, project: &Project, settings: &[String], swaps_columns: bool) -> Result<Update, Text> {
    let mut answers = Answers::default();
    answers.swaps_columns = swaps_columns;
    // The first answer stands, so one for a single kind goes before one for both.
    let (own, both): (Vec<_>, Vec<_>) =
        settings.iter().rev().partition(|setting| setting.split('=').next().is_some_and(|key| key.contains('.')));
    own.into_iter().chain(both).try_for_each(|setting| answer(setting, &mut answers))?;
    let import = Model::open(path)?.import(project, &answers);
    console::warnings(&import.warnings);
    console::findings("warning", &import.remarks);
    console::findings("left out", &import.left_out);
    console::warnings(&import.lacking.iter().filter(|lack| !lack.is_answered).map(question).collect::<Vec<_>>());
    if import.update.places.is_empty() {
        return Err(text!("Nothing was written"));
    }
    Ok(import.update)
}

fn question(lack: &Lack) -> Text {
    let key = format!("{}.{}", lack.kind, if lack.is_legs { LEGS } else { lack.input.key });
    text!("The file gives no {key} for {count} members. Give it with --set {key}=VALUE", key = key, count = lack.count)
}

fn answer(setting: &str, answers: &mut Answers) -> Result<(), Text> {
    let fault = |cause: Text| text!("{place}: {cause}", place = format!("--set {setting}"), cause = cause);
    let (name, spelling) = setting.split_once('=').ok_or_else(|| fault(text!("Write KEY=VALUE, such as cover=40")))?;
    let (kinds, key) = match name.trim().split_once('.') {
        Some((kind, key)) => (KINDS.into_iter().filter(|own| own.key() == kind).collect(), key),
        None => (KINDS.to_vec(), name.trim()),
    };
    let inputs: Vec<_> = kinds.iter().filter_map(|kind| Some((*kind, kind.input(key)?))).collect();
    if key == LEGS && !kinds.is_empty() {
        let legs = spelling.trim().parse().ok().filter(|legs| (1..=200).contains(legs));
        let legs = legs.ok_or_else(|| fault(text!("A whole number is expected here")))?;
        answers.legs.extend(kinds.into_iter().map(|kind| (kind, legs)));
    } else if inputs.is_empty() {
        return Err(fault(text!("This is no input of a beam or a column")));
    }
    for (kind, input) in inputs {
        let value = input.read(spelling, None, DecimalMark::Unknown).map_err(fault)?;
        input.check_limits(&value).map_err(|error| fault(error.message))?;
        answers.inputs.push((kind, input.key, value));
    }
    Ok(())
}
