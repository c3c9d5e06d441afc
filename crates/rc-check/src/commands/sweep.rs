use rc_core::explore::{stations, varied};
use rc_core::input::Variable;
use rc_core::{Kind, Text, text};
use rc_report::results::write_sweep;

use super::Status;
use crate::{console, options};

const MOST_POINTS: usize = 1_000_000;

/// Vary a member's inputs: CSV with the varied keys, then the results
///
/// A point at which the member is impossible fills the `error` column. The exit status is 2 only if every point is.
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  rc-check sweep frame.ron --member G1 --vary stirrup_ratio=0.2:1.2:11 --vary cover=30:60:4"
)]
pub struct Sweep {
    #[command(flatten)]
    members: options::Members,
    /// COUNT values of a numeric input, in mm, MPa, kN or % unless FROM and TO carry a unit. Give it twice for a grid
    #[arg(long, required = true, value_name = "KEY=FROM:TO:COUNT")]
    vary: Vec<String>,
    #[command(flatten)]
    reader: options::Reader,
}

impl Sweep {
    pub fn run(self) -> Result<Status, Text> {
        let entry = self.members.open_one()?;
        let read = |spelling: &String| {
            axis(entry.member.kind(), spelling)
                .map_err(|cause| text!("--vary {entry}: {cause}", entry = spelling.as_str(), cause = cause))
        };
        let axes = self.vary.iter().map(read).collect::<Result<Vec<_>, Text>>()?;
        let points = axes.iter().fold(1_usize, |points, (_, values)| points.saturating_mul(values.len()));
        if points > MOST_POINTS {
            return Err(text!("The grid has more than the limit of {limit} points", limit = MOST_POINTS));
        }
        // Variables that clash, or that the member lacks, are refused whatever their values.
        let usual: Vec<_> = axes.iter().map(|(variable, _)| (*variable, *variable.scale.usual.end())).collect();
        varied(&entry.member, &usual).map_err(|error| error.with_keys())?;
        let mut impossible = 0;
        console::print(|out| {
            write_sweep(&entry.member, &axes, self.reader.locale(), out).map(|count| impossible = count)
        })?;
        let trouble = text!(
            "The member is impossible at {count} of the {points} points. The error column says why",
            count = impossible,
            points = points
        );
        if impossible == points {
            return Err(trouble);
        }
        console::warnings(&Vec::from_iter((impossible > 0).then_some(trouble)));
        Ok(Status::Done)
    }
}

fn axis(kind: Kind, spelling: &str) -> Result<(&'static Variable, Vec<f64>), Text> {
    let (key, range) = spelling.split_once('=').unwrap_or_default();
    let [from, to, count] = range.split(':').collect::<Vec<_>>()[..] else {
        return Err(text!("Write KEY=FROM:TO:COUNT, such as width=300:600:7"));
    };
    let variable = kind.variable(key.trim()).ok_or_else(|| {
        let choices: Vec<_> = kind.variables().iter().map(|variable| variable.key.as_str()).collect();
        text!("“{entry}” is not one of {choices}", entry = key, choices = choices.join(", "))
    })?;
    let (from, to) =
        (options::quantity(from, variable.scale.dimension)?, options::quantity(to, variable.scale.dimension)?);
    let count = count.trim().parse().ok().filter(|count| (1..=MOST_POINTS).contains(count));
    let count = count.ok_or_else(|| text!("The count must be from 1 to {most}", most = MOST_POINTS))?;
    Ok((variable, stations(variable, from..=to, count)))
}
