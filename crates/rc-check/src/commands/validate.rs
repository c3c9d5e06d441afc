use std::io::{self, Write};

use clap::builder::PossibleValuesParser;
use rc_core::units::significant;
use rc_core::{Cache, Text, text};
use rc_project::evidence::{Comparison, Study, studies};
use rc_report::Locale;

use super::Status;
use crate::{console, options};

/// Recompute every bundled test, and print test against prediction
///
/// Each study says whose prediction it is, what was inferred or fitted, and which specimens are not counted.
#[derive(clap::Args)]
pub struct Validate {
    /// Only this study
    #[arg(long, value_parser = PossibleValuesParser::new(studies().iter().map(|study| study.key)))]
    study: Option<String>,
    /// Leave out the specimens
    #[arg(long)]
    summary: bool,
    #[command(flatten)]
    reader: options::Reader,
}

impl Validate {
    pub fn run(self) -> Result<Status, Text> {
        let (cache, locale) = (Cache::default(), self.reader.locale());
        for study in studies().iter().filter(|study| self.study.as_ref().is_none_or(|key| key == study.key)) {
            let comparison = study.compare(&cache)?;
            console::print(|out| {
                write_summary(study, &comparison, locale, out)?;
                if self.summary { Ok(()) } else { write_specimens(study, &comparison, locale, out) }
            })?;
        }
        Ok(Status::Done)
    }
}

fn write_summary(study: &Study, comparison: &Comparison, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{} ({})", locale.say(&study.title), study.key)?;
    writeln!(out, "  {}", locale.say(&comparison.summary))?;
    writeln!(out, "  {}", locale.say(&study.method))?;
    for caveat in &study.caveats {
        writeln!(out, "  - {}", locale.say(caveat))?;
    }
    writeln!(out)
}

fn write_specimens(study: &Study, comparison: &Comparison, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    let mut line = |[name, measured, predicted, ratio, remark]: [String; 5]| {
        writeln!(out, "{}", format!("  {name:<20}{measured:>16}{predicted:>16}{ratio:>10}  {remark}").trim_end())
    };
    let [measured, predicted] = study.axes.each_ref().map(|axis| locale.axis_title(axis));
    line([locale.say(&text!("Specimen")), measured, predicted, locale.say(&text!("Ratio")), String::new()])?;
    let unit = study.axes[0].dimension.unit(locale.units);
    for specimen in &comparison.specimens {
        let [measured, predicted] = specimen.point().map(|value| significant(unit.express(value), 4));
        let remark = specimen.counting.reason().map(|reason| locale.say(&reason)).unwrap_or_default();
        line([specimen.name.clone(), measured, predicted, format!("{:.3}", specimen.ratio()), remark])?;
    }
    writeln!(out)
}
