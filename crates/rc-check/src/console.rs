//! Standard output and standard error, either of which may be closed.

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, Write};

use rc_core::{Text, text};
use rc_project::building::Finding;

/// More messages of one sort than this would only bury the first.
const MOST_LISTED: usize = 20;

/// Runs `write` on standard output. A reader that leaves early, as `head` does, is no error.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Text> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(text!("The output could not be written ({detail})", detail = error.to_string()))
        }
        _ => Ok(()),
    }
}

/// Says something beside the output.
pub fn note(words: impl Display) {
    // There is nowhere left to report a failure to.
    let _ = writeln!(io::stderr(), "{}", printable(&words.to_string()));
}

pub fn error(cause: &Text) {
    note(format_args!("error: {cause}"));
}

pub fn warnings(warnings: &[Text]) {
    for warning in warnings {
        note(format_args!("warning: {warning}"));
    }
}

/// Each finding with all its members, after a `heading` such as "warning".
pub fn findings(heading: &str, findings: &[Finding]) {
    for finding in findings {
        note(format_args!("{heading}: {}: {}", finding.members.join(", "), finding.text));
    }
}

pub fn some_of(names: &[String]) -> String {
    let listed = names.iter().take(MOST_LISTED).map(String::as_str);
    listed.chain((names.len() > MOST_LISTED).then_some("…")).collect::<Vec<_>>().join(", ")
}

/// Lists the members that are in error, by name.
pub fn member_errors(errors: &[(&str, Text)]) {
    for (name, cause) in errors.iter().take(MOST_LISTED) {
        error(&text!("{name}: {cause}", name = *name, cause = cause));
    }
    if errors.len() > MOST_LISTED {
        error(&text!("{count} more members are in error", count = errors.len() - MOST_LISTED));
    }
}

/// Users' text on one line, with nothing that a terminal would obey.
pub fn printable(words: &str) -> String {
    words.replace(char::is_control, " ")
}
