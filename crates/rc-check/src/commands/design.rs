use std::io::{self, Write};
use std::path::PathBuf;

use rc_core::{Member, Text};
use rc_project::Project;
use rc_project::building::design_stirrups;

use super::{Status, conclude, impossible};
use crate::{console, options};

/// Give each mark the lightest buildable stirrups with which all its checks hold
///
/// A mark with a member that stirrups cannot mend is left as it was, and gives exit status 1.
#[derive(clap::Args)]
pub struct Design {
    /// A project file
    #[arg(value_name = "PROJECT.ron")]
    project: PathBuf,
    /// The project file to write, which may be the same [default: only report]
    #[arg(short, long, value_name = "PROJECT.ron")]
    output: Option<PathBuf>,
}

impl Design {
    pub fn run(self) -> Result<Status, Text> {
        let (project, _) = rc_project::file::open(&self.project)?;
        let design = design_stirrups(&project, &|| false);
        self.output.iter().try_for_each(|output| options::save(&design.project, output))?;
        console::print(|out| report(&project, &design, out))?;
        console::findings("warning", &design.cautions);
        Ok(match conclude(&impossible(&design.project.members)) {
            Status::Done if !design.unmended.is_empty() => Status::MemberFails,
            status => status,
        })
    }
}

fn stirrups(member: &Member) -> String {
    let spell = |key: &str| Some(member.kind().input(key)?.spell(member.given(key)?));
    let parts = [("stirrups", ""), ("stirrups_centre", "centre "), ("legs_y", "legs in Y ")];
    parts.iter().filter_map(|(key, name)| Some(format!("{name}{}", spell(key)?))).collect::<Vec<_>>().join(", ")
}

fn report(before: &Project, design: &rc_project::building::Design, out: &mut dyn Write) -> io::Result<()> {
    for mark in &design.marks {
        let [old, new] = [before, &design.project].map(|project| stirrups(&project.members[mark.places[0]].member));
        let line = format!("{} × {}: {old} → {new}, {:+.0} kg", mark.mark, mark.places.len(), mark.added_steel);
        writeln!(out, "{}", console::printable(&line))?;
    }
    for finding in &design.unmended {
        writeln!(
            out,
            "{}",
            console::printable(&format!("Not mended: {}: {}", finding.members.join(", "), finding.text))
        )?;
    }
    let steel = design.added_steel();
    writeln!(out, "Steel {}: {:.0} kg", if steel > 0.0 { "added" } else { "saved" }, steel.abs())
}
