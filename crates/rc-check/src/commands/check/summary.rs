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
        writeln!(out, "  {mark:<5} {:>7.3}  {}", check.utilisation(), locale.say(&line))?;
    }
    for note in &assessment.notes {
        writeln!(out, "  {}: {}", locale.say(&note.kind.label()), printable(&locale.say(&note.text)))?;
    }
    Ok(())
}
