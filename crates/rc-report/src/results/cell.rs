//! A cell of the table, and its form in CSV.

use rc_core::units::significant;

const DIGITS: usize = 8;

#[derive(Clone, Debug)]
pub(super) enum Cell {
    Empty,
    Number(f64),
    /// One of the program's own words, such as a verdict.
    Key(&'static str),
    Words(Box<str>),
    /// From the user's table, where it may have been a number.
    Copied(Box<str>),
}

impl Cell {
    pub(super) fn words(words: impl Into<Box<str>>) -> Self {
        Self::Words(words.into())
    }

    /// Its free text, if it has any.
    pub(super) fn text(&self) -> &str {
        if let Self::Words(words) | Self::Copied(words) = self { words } else { "" }
    }
}

pub(super) fn csv_line(cells: &[Cell]) -> String {
    let mut line = String::new();
    for (at, cell) in cells.iter().enumerate() {
        if at > 0 {
            line.push(',');
        }
        match cell {
            Cell::Empty => {}
            Cell::Number(number) => line.push_str(&significant(*number, DIGITS)),
            Cell::Key(key) => line.push_str(key),
            Cell::Words(words) | Cell::Copied(words) => push_words(words, &mut line),
        }
    }
    line + "\n"
}

fn push_words(words: &str, line: &mut String) {
    let guard = if would_run(words) { "'" } else { "" };
    // Some spreadsheets part cells at semicolons or tabs, and would find a formula after one.
    if words.contains([',', ';', '"', '\t', '\n', '\r']) || words.trim() != words {
        line.extend(["\"", guard, &words.replace('"', "\"\""), "\""]);
    } else {
        line.extend([guard, words]);
    }
}

/// Whether a spreadsheet would take the words for a formula. A signed number is none.
fn would_run(words: &str) -> bool {
    let words = words.trim_start();
    match words.strip_prefix(['+', '-']) {
        Some(unsigned) => {
            let is_number =
                unsigned.trim_end_matches('%').replace([',', '.', ' ', '\u{a0}'], "").parse::<f64>().is_ok()
                    && unsigned.starts_with(|c: char| c.is_ascii_digit() || c == '.');
            !is_number && !unsigned.is_empty()
        }
        None => words.starts_with(['=', '@', '＝', '＋', '－', '＠']),
    }
}
