//! A file for each command.

mod batch;
mod check;
mod curves;
mod design;
mod forces;
mod import;
mod opensees;
mod rainflow;
mod report;
mod respond;
mod softening;
mod sweep;
mod template;
mod validate;

use std::sync::Arc;

use rayon::prelude::*;
use rc_core::{Request, Text};
use rc_project::Entry;

use crate::console;

#[derive(clap::Subcommand)]
pub enum Command {
    Check(check::Check),
    Batch(batch::Batch),
    Import(import::Import),
    Forces(forces::Forces),
    Design(design::Design),
    Template(template::Template),
    Curves(curves::Curves),
    Report(report::Report),
    Sweep(sweep::Sweep),
    Rainflow(rainflow::Rainflow),
    Softening(softening::Softening),
    Respond(respond::Respond),
    Opensees(opensees::Opensees),
    Validate(validate::Validate),
}

/// The exit status.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Done = 0,
    MemberFails = 1,
    BadInput = 2,
}

impl Command {
    /// An error is bad input that has not been reported yet.
    pub fn run(self) -> Result<Status, Text> {
        match self {
            Self::Check(command) => command.run(),
            Self::Batch(command) => command.run(),
            Self::Import(command) => command.run(),
            Self::Forces(command) => command.run(),
            Self::Design(command) => command.run(),
            Self::Template(command) => command.run(),
            Self::Curves(command) => command.run(),
            Self::Report(command) => command.run(),
            Self::Sweep(command) => command.run(),
            Self::Rainflow(command) => command.run(),
            Self::Softening(command) => command.run(),
            Self::Respond(command) => command.run(),
            Self::Opensees(command) => command.run(),
            Self::Validate(command) => command.run(),
        }
    }
}

/// Reports the members that are in error, any of which is bad input.
fn conclude(errors: &[(&str, Text)]) -> Status {
    console::member_errors(errors);
    if errors.is_empty() { Status::Done } else { Status::BadInput }
}

/// The members that are impossible, each with its cause.
fn impossible(members: &[Arc<Entry>]) -> Vec<(&str, Text)> {
    let request = Request::default();
    members
        .par_iter()
        .filter_map(|entry| Some((entry.name.as_str(), entry.assess(&request).err()?.with_keys())))
        .collect()
}
