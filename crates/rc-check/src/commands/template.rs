use rc_core::{Kind, Text};

use super::Status;
use crate::{console, options};

/// Print a table with every input column and one example row
///
/// An empty cell takes the input's default, and a column that is not needed can be deleted.
#[derive(clap::Args)]
pub struct Template {
    /// The type of member
    #[arg(value_parser = options::kind())]
    kind: Kind,
}

impl Template {
    pub fn run(self) -> Result<Status, Text> {
        console::print(|out| out.write_all(rc_project::schedule::template(self.kind).as_bytes()))?;
        Ok(Status::Done)
    }
}
