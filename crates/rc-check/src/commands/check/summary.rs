//! The checks, for a person to read.

use std::io::{self, Write};

use rc_core::{Assessment, Verdict, text};
use rc_report::Locale;

use super::Assessed;
use crate::console::printable;

pub fn write(members: &[Assessed<'_>], locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    for (entry, assessed) in members {
        writeln!(out, "{} ({}): {}", printable(&entry.name), entry.member.kind(), Verdict::of(assessed).key())?;
        match assessed {
            Ok(assessment) => write_member(assessment, locale, out)?,
            Err(error) => writeln!(out, "  {}", printable(&locale.say(&error.with_keys())))?,
        }
        writeln!(out)?;
    }
    let tally = Verdict::ALL.iter().filter_map(|verdict| {
        let count = members.iter().filter(|(_, assessed)| Verdict::of(assessed) == *verdict).count();
        (count > 0).then(|| format!("{count} {}", verdict.key()))
    });
    writeln!(out, "{}", tally.collect::<Vec<_>>().join(", "))
}

fn write_member(assessment: &Assessment, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    for check in &assessment.checks {
        let line = text!(
            "{check}: {demand} against {capacity}",
            check = &check.label,
            demand = check.dimension.of(check.demand),
            capacity = check.dimension.of(check.capacity),
        );
        let mark = if check.holds() { "ok" } else { "FAILS" };
        let place = check.place.as_ref().map(|place| format!(" ({})", locale.say(place))).unwrap_or_default();
        writeln!(out, "  {mark:<5} {:>7.3}  {}{place}", check.utilisation(), locale.say(&line))?;
    }
    for check in &assessment.unmade {
        writeln!(out, "  {:<13}  {}: {}", "NOT MADE", locale.say(&check.label), locale.say(&check.reason))?;
    }
    if let Some(words) = assessment.not_checked() {
        writeln!(out, "  {}", locale.say(&words))?;
    }
    for note in &assessment.notes {
        writeln!(out, "  {}: {}", locale.say(&note.kind.label()), printable(&locale.say(&note.text)))?;
    }
    Ok(())
}
