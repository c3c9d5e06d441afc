//! What the sheet opens with: title block, summary, and how to read the rest.

use rc_core::assessment::Standing;
use rc_core::units::UnitSystem;
use rc_core::{Member, Text, Value, Verdict, text};
use rc_project::Project;
use serde_json::{Value as Json, json};

use super::wording::{literal, tag, verdict};
use super::{Chapter, Extent, PROGRAM};
use crate::Locale;

/// `pages_before` are those between the front and the first member.
pub(super) fn data(
    project: &Project,
    chapters: &[Chapter],
    (extent, mut pages_before): (Extent, usize),
    date: &str,
    locale: Locale,
) -> Json {
    let say = |text: Text| locale.say(&text);
    let row = |chapter: &Chapter| {
        let row = json!({ "member": chapter.summary, "pages-before": pages_before });
        pages_before += chapter.pages.len();
        row
    };
    let (units, formula_units) = match locale.units {
        UnitSystem::Kgf => ("cm, kgf/cm², tf", "kgf, cm, kgf/cm²"),
        UnitSystem::Us => ("in, ksi, kip, kip·ft", "lbf, in, psi"),
        _ => ("mm, MPa, kN", "N, mm, MPa"),
    };
    let verdicts = Verdict::ALL.iter().map(|&each| json!([verdict(locale, each), say(meaning(each))]));
    let tags = [Standing::Inferred, Standing::Ours, Standing::OneSource, Standing::Unvalidated]
        .map(|each| json!([tag(locale, each), say(each.meaning())]));
    json!({
        "part": "front",
        "language": locale.language.code(),
        "title": say(text!("Calculation sheet")),
        "facts": [
            [say(text!("Project")), literal(&project.title)],
            [say(text!("Designer")), literal(&project.designer)],
            [say(text!("Date")), date],
            [say(text!("Program")), PROGRAM],
            [say(text!("Units")), units],
        ],
        "signing": [say(text!("Checked by")), say(text!("Date checked")), say(text!("Signature"))],
        "disclaimer": say(text!("These calculations use research models from published papers. They certify compliance with no design code.")),
        "codes": project.members.iter().any(|entry| has_code(&entry.member)).then(|| {
            say(text!("The code checks are made after the codes, from secondary sources. No standard was at hand, and they certify compliance with none."))
        }),
        "notes": literal(&project.notes),
        "summary": {
            "title": say(text!("Summary")),
            "columns": [
                say(text!("No.")),
                say(text!("Member")),
                say(text!("Type")),
                say(text!("Governing check")),
                say(text!("Utilisation")),
                say(text!("Verdict")),
                say(text!("Page")),
            ],
            "rows": chapters.iter().map(row).collect::<Json>(),
        },
        "key": {
            "title": say(text!("How to read this sheet")),
            "paragraphs": if extent == Extent::Brief { vec![
                say(text!("This brief sheet gives the bars of each mark, and each member's checks and the inputs that were given. Utilisation is demand over capacity. The full sheet gives the steps behind them.")),
            ] } else { vec![
                say(text!("Each step gives its formula, the numbers put in, the result and the source. A step is printed once, under the first check that needs it. Utilisation is demand over capacity.")),
                say(text!("Numbers go into formulas in {units}, and ratios as fractions, unless a step names other units.", units = formula_units)),
            ] },
            "verdicts": verdicts.collect::<Json>(),
            "unmade": [
                { "key": "caution", "label": say(text!("Not checked")) },
                say(text!("A check whose formulas do not cover the member. It gives no number, and does not count as holding.")),
            ],
            "tags": tags,
            "default": [say(text!("default")), say(text!("An input that was not given, and took its default."))],
        },
    })
}

fn has_code(member: &Member) -> bool {
    matches!(member.given("code"), Some(Value::Choice(code)) if *code != "none")
}

fn meaning(verdict: Verdict) -> Text {
    match verdict {
        Verdict::Pass => text!("Every check holds, inside the range that its model was tested in."),
        Verdict::Unchecked => text!("Capacities only: no demand was given."),
        Verdict::Caution => text!("Every check holds, but a note gives reason for doubt."),
        Verdict::Fail => text!("A check does not hold."),
        _ => text!("The member is impossible, and has no results."),
    }
}
