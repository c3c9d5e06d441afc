//! `rc-check`: RC Workbench on the command line.

mod commands;
mod console;
mod options;

use std::process::ExitCode;

use clap::Parser;

use commands::{Command, Status};

const AFTER_HELP: &str = "\
Start with:
  rc-check template beam > beams.csv
  rc-check batch beam beams.csv

Exit status: 0 done; 1 a member fails `check` or `design`; 2 bad input. Messages go to standard error.";

/// Checks reinforced-concrete members with research models. It certifies compliance with no design code.
#[derive(Parser)]
#[command(version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    let status = Arguments::parse().command.run().unwrap_or_else(|cause| {
        console::error(&cause);
        Status::BadInput
    });
    ExitCode::from(status as u8)
}
