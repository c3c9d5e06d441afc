//! A project as text.

use std::io::{self, Write};
use std::sync::Arc;

use rc_core::input::spelling::exact;
use rc_core::input::{Field, History, Input};
use rc_core::units::{Dimension, UnitSystem};
use rc_core::{Member, Value};

use super::VERSION;
use crate::building::Site;
use crate::{Entry, Project};

/// Histories come last, so that the members stay readable, and once, however many members share them.
pub(crate) fn write(project: &Project, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "// An RC Workbench project.\n(\n    version: {VERSION},")?;
    for (field, words) in [("title", &project.title), ("designer", &project.designer), ("notes", &project.notes)] {
        writeln!(out, "    {field}: {},", quoted(words))?;
    }
    let mut histories = Vec::new();
    writeln!(out, "    members: [")?;
    for entry in &project.members {
        write_entry(entry, &mut histories, out)?;
    }
    writeln!(out, "    ],")?;
    if !histories.is_empty() {
        writeln!(out, "    histories: [")?;
        for history in &histories {
            write_history(history, out)?;
        }
        writeln!(out, "    ],")?;
    }
    writeln!(out, ")")
}

fn write_entry(entry: &Entry, histories: &mut Vec<Arc<History>>, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "        (\n            name: {},", quoted(&entry.name))?;
    writeln!(out, "            kind: {},", quoted(entry.member.kind().key()))?;
    if !entry.notes.is_empty() {
        writeln!(out, "            notes: {},", quoted(&entry.notes))?;
    }
    if let Some(Site { id, storey, level, mark, plan: [[x0, y0], [x1, y1]] }) = &entry.site {
        let [id, storey, mark] = [id, storey, mark].map(|words| quoted(words));
        let plan = format!("[{x0:?}, {y0:?}, {x1:?}, {y1:?}]");
        writeln!(out, "            site: (id: {id}, storey: {storey}, level: {level:?}, mark: {mark}, plan: {plan}),")?;
    }
    write_member("inputs", &entry.member, histories, out)?;
    if entry.as_tested() != &entry.member {
        write_member("specimen", entry.as_tested(), histories, out)?;
    }
    if !entry.references.is_empty() {
        writeln!(out, "            references: [")?;
        for (header, cell) in &entry.references {
            writeln!(out, "                ({}, {}),", quoted(header), quoted(cell))?;
        }
        writeln!(out, "            ],")?;
    }
    writeln!(out, "        ),")
}

fn write_member(
    field: &str,
    member: &Member,
    histories: &mut Vec<Arc<History>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "            {field}: (")?;
    for (input, value) in member.entries() {
        if let Some(value) = value {
            writeln!(out, "                {}: {},", input.key, spell(input, value, histories))?;
        }
    }
    writeln!(out, "            ),")
}

fn spell(input: &Input, value: &Value, histories: &mut Vec<Arc<History>>) -> String {
    match (value, &input.field) {
        (Value::Number(number), Field::Number(scale)) => quantity(*number, scale.dimension),
        (Value::Flag(flag), _) => flag.to_string(),
        (Value::Rows(rows), Field::Table(columns)) => {
            let line = |row: &Vec<f64>| {
                let cells: Vec<_> = row.iter().zip(columns).map(|(cell, column)| quantity(*cell, column.1)).collect();
                format!("                    [{}],\n", cells.join(", "))
            };
            format!("[\n{}                ]", rows.iter().map(line).collect::<String>())
        }
        (Value::History(history), _) => {
            let known = histories.iter().position(|known| Arc::ptr_eq(known, history) || known == history);
            let at = known.unwrap_or_else(|| {
                histories.push(Arc::clone(history));
                histories.len() - 1
            });
            format!("(history: {})", at + 1)
        }
        _ => quoted(&input.spell(value)),
    }
}

fn quantity(number: f64, dimension: Dimension) -> String {
    match dimension.unit(UnitSystem::Si).ascii().as_str() {
        "" => format!("\"{}\"", exact(number, dimension)),
        unit => format!("\"{} {unit}\"", exact(number, dimension)),
    }
}

/// Millions of numbers are lines within one string, which reads many times faster than a list.
fn write_history(history: &History, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "        (\n            source: {},", quoted(&history.source))?;
    writeln!(out, "            samples: {},", history.samples)?;
    writeln!(out, "            // A line a point: sample number, value.\n            outline: \"")?;
    for [sample, value] in &history.outline {
        writeln!(out, "{sample:?} {value:?}")?;
    }
    writeln!(
        out,
        "\",\n            // A line a cycle: low, high, and the count unless it is 1.\n            cycles: \""
    )?;
    for cycle in &history.cycles {
        if cycle.count == 1.0 {
            writeln!(out, "{:?} {:?}", cycle.low, cycle.high)?;
        } else {
            writeln!(out, "{:?} {:?} {:?}", cycle.low, cycle.high, cycle.count)?;
        }
    }
    writeln!(out, "\",\n        ),")
}

/// A RON string on one line, escaping no more than it must.
pub(crate) fn quoted(words: &str) -> String {
    let mut quoted = String::from('"');
    for c in words.chars() {
        if c == '"' || c == '\\' || c.is_control() {
            quoted.extend(c.escape_default());
        } else {
            quoted.push(c);
        }
    }
    quoted + "\""
}
