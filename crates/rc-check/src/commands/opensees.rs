use rc_core::Text;
use rc_report::opensees::{Script, material};

use super::Status;
use crate::{console, options};

/// Print a beam's or a column's best-estimate backbone as an OpenSees material, in N and mm
#[derive(clap::Args)]
pub struct Opensees {
    #[command(flatten)]
    members: options::Members,
    /// Write Tcl instead of Python
    #[arg(long)]
    tcl: bool,
    /// The material's tag
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(..=i64::from(i32::MAX)))]
    tag: u32,
}

impl Opensees {
    pub fn run(self) -> Result<Status, Text> {
        let (name, response) = super::respond::response(&self.members)?;
        let script = material(&name, &response, self.tag, if self.tcl { Script::Tcl } else { Script::Python });
        console::print(|out| out.write_all(script.as_bytes()))?;
        Ok(Status::Done)
    }
}
