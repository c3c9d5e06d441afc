//! The checks and results, for a script to read.

use std::io::{self, Write};

use rc_core::assessment::{Check, Note, Outcome, Output, Unmade};
use rc_core::units::Dimension;
use rc_core::{Assessment, Verdict};
use rc_report::Locale;
use serde_json::{Map, Value, json};

use super::Assessed;

/// A member a line, so that a large project is never held as JSON all at once.
pub fn write(
    title: &str,
    worst: Verdict,
    members: &[Assessed<'_>],
    locale: Locale,
    out: &mut dyn Write,
) -> io::Result<()> {
    write!(out, "{{\"title\":{},\"verdict\":{},\"members\":[", json!(title), json!(worst.key()))?;
    for (at, assessed) in members.iter().enumerate() {
        write!(out, "{}\n{}", if at == 0 { "" } else { "," }, member(assessed, locale))?;
    }
    writeln!(out, "\n]}}")
}

fn member((entry, assessed): &Assessed<'_>, locale: Locale) -> Value {
    let nothing = Assessment::default();
    let assessment = assessed.as_ref().unwrap_or(&nothing);
    let outputs = entry.member.kind().outputs().iter();
    let results: Map<_, _> = outputs.filter_map(|o| Some((o.key.to_owned(), result(assessment, o, locale)?))).collect();
    json!({
        "name": entry.name,
        "kind": entry.member.kind().key(),
        "verdict": Verdict::of(assessed).key(),
        "utilisation": assessment.utilisation(),
        "governing_check": assessment.governing_check().map(|check| check.key),
        "checks": assessment.checks.iter().map(|one| check(one, locale)).collect::<Value>(),
        "results": results,
        "notes": assessment.notes.iter().map(|one| note(one, locale)).collect::<Value>(),
        "error": assessed.as_ref().err().map(|error| locale.say(&error.with_keys())),
        "not_checked": assessment.not_checked().map(|words| locale.say(&words)),
        "unmade": assessment.unmade.iter().map(|one| unmade(one, locale)).collect::<Value>(),
    })
}

fn result(assessment: &Assessment, output: &Output, locale: Locale) -> Option<Value> {
    let unit = output.dimension.unwrap_or(Dimension::Number).unit(locale.units);
    match assessment.result(output.key)? {
        Outcome::Number(number) => Some(json!({ "value": unit.express(*number), "unit": unit.ascii() })),
        Outcome::Word(word, _) => Some(json!({ "value": word, "unit": "" })),
        _ => None,
    }
}

fn check(check: &Check, locale: Locale) -> Value {
    let unit = check.dimension.unit(locale.units);
    json!({
        "key": check.key,
        "label": locale.say(&check.label),
        "demand": unit.express(check.demand),
        "capacity": unit.express(check.capacity),
        "unit": unit.ascii(),
        "utilisation": check.utilisation(),
        "holds": check.holds(),
        "source": locale.say(&check.source),
        "place": check.place.as_ref().map(|place| locale.say(place)),
    })
}

fn unmade(check: &Unmade, locale: Locale) -> Value {
    json!({ "key": check.key, "label": locale.say(&check.label), "reason": locale.say(&check.reason) })
}

fn note(note: &Note, locale: Locale) -> Value {
    json!({ "text": locale.say(&note.text), "inputs": note.inputs, "caution": note.kind.is_caution() })
}
