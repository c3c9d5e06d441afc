//! The values that inputs take, and their spelling as text.

use std::sync::Arc;

use super::spelling::{DecimalMark, exact, normalise, read_quantity};
use super::{Fallback, Field, Forces, Input, grade};
use crate::units::{Dimension, Unit, UnitSystem};
use crate::{Bars, Stirrups, Text, text};

/// The value of an input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Value {
    /// In N, mm and MPa; a ratio as a fraction.
    Number(f64),
    /// A layer of bars.
    Bars(Bars),
    /// Stirrups or hoops.
    Stirrups(Stirrups),
    /// No bars, or no stirrups.
    None,
    /// Yes or no.
    Flag(bool),
    /// The key of one of the input's choices.
    Choice(&'static str),
    /// The rows of a small table, in internal units.
    Rows(Arc<Vec<Vec<f64>>>),
    /// A counted load history.
    History(Arc<History>),
    /// Rows of design forces.
    Forces(Arc<Vec<Forces>>),
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(a), Self::Number(b)) => a == b,
            (Self::Bars(a), Self::Bars(b)) => a == b,
            (Self::Stirrups(a), Self::Stirrups(b)) => a == b,
            (Self::None, Self::None) => true,
            (Self::Flag(a), Self::Flag(b)) => a == b,
            (Self::Choice(a), Self::Choice(b)) => a == b,
            (Self::Forces(a), Self::Forces(b)) => a == b,
            // The window compares members every frame, and a history holds millions of cycles.
            (Self::Rows(a), Self::Rows(b)) => Arc::ptr_eq(a, b) || a == b,
            (Self::History(a), Self::History(b)) => Arc::ptr_eq(a, b) || a == b,
            _ => false,
        }
    }
}

/// A load history after rainflow counting, in the units that the logger wrote.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct History {
    /// The file and column that it came from.
    pub source: String,
    /// How many samples were counted.
    pub samples: u64,
    /// The counted cycles.
    pub cycles: Vec<Cycle>,
    /// A few thousand `[sample number, value]` points that keep the record's extremes, for plotting.
    pub outline: Vec<[f64; 2]>,
}

/// Cycles between two levels.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cycle {
    /// The lower level.
    pub low: f64,
    /// The higher level.
    pub high: f64,
    /// How many; a half cycle is 0.5.
    pub count: f64,
}

impl Cycle {
    /// `count` cycles between two levels, in either order.
    pub fn new(from: f64, to: f64, count: f64) -> Self {
        Self { low: from.min(to), high: from.max(to), count }
    }

    /// From the lower level to the higher.
    pub fn range(self) -> f64 {
        self.high - self.low
    }

    /// Midway between the levels.
    pub fn mean(self) -> f64 {
        self.low.midpoint(self.high)
    }
}

impl Input {
    /// Reads a value as a person or a table spells it. A number without a unit is in `unit`, or else in SI.
    ///
    /// A grade such as `Fc27` or `SD345` is taken only for the strength that it names.
    /// The rows of a table are separated by `;` and their numbers by `/`.
    pub fn read(&self, spelling: &str, unit: Option<Unit>, mark: DecimalMark) -> Result<Value, Text> {
        let word = || normalise(spelling).to_lowercase().replace([' ', '_'], "-");
        let is_none = || matches!(word().as_str(), "none" | "-" | "なし" | "無し");
        let number = |spelling: &str, dimension: Dimension, unit: Option<Unit>| {
            read_quantity(spelling, dimension, unit.unwrap_or(dimension.unit(UnitSystem::Si)), mark)
        };
        match &self.field {
            Field::Number(scale) => {
                if scale.dimension == Dimension::Stress {
                    grade::check_suits(self.key, spelling)?;
                }
                number(spelling, scale.dimension, unit).map(Value::Number)
            }
            Field::Bars | Field::Stirrups if self.takes(&Value::None) && is_none() => Ok(Value::None),
            Field::Bars => spelling.parse().map(Value::Bars),
            Field::Stirrups => spelling.parse().map(Value::Stirrups),
            Field::Flag => match word().as_str() {
                "true" | "yes" | "y" | "1" | "はい" => Ok(Value::Flag(true)),
                "false" | "no" | "n" | "0" | "いいえ" => Ok(Value::Flag(false)),
                _ => Err(text!("“{entry}” is neither true nor false", entry = spelling.trim())),
            },
            Field::Choice(choices) => {
                let word = word();
                let keys = || choices.iter().map(|(key, _)| *key);
                keys().find(|key| key.eq_ignore_ascii_case(&word)).map(Value::Choice).ok_or_else(|| {
                    let choices = keys().collect::<Vec<_>>().join(", ");
                    text!("“{entry}” is not one of {choices}", entry = spelling.trim(), choices = choices)
                })
            }
            Field::Table(columns) => {
                let row = |row: &str| -> Result<Vec<f64>, Text> {
                    let cells = split_cells(row);
                    if cells.len() != columns.len() {
                        let count = columns.len();
                        return Err(text!(
                            "“{entry}” is not {count} numbers separated by /",
                            entry = row.trim(),
                            count = count
                        ));
                    }
                    cells.iter().zip(columns).map(|(cell, (_, dimension))| number(cell, *dimension, None)).collect()
                };
                let rows = spelling.split(';').filter(|row| !row.trim().is_empty()).map(row);
                Ok(Value::Rows(Arc::new(rows.collect::<Result<_, _>>()?)))
            }
            Field::Forces(directions) => {
                let rows = spelling.split([';', '；', '\n']).filter(|row| !row.trim().is_empty() && !is_none());
                Ok(Value::Forces(Arc::new(
                    rows.map(|row| Forces::read(row, *directions, mark)).collect::<Result<_, _>>()?,
                )))
            }
            Field::History => Err(text!("A load history is read from its own file, and cannot be typed")),
        }
    }

    /// The value as text that [`read`](Self::read) turns back exactly, with numbers in SI and without their unit.
    /// A history has no such spelling, and gives its source.
    pub fn spell(&self, value: &Value) -> String {
        match (value, &self.field) {
            (Value::Number(number), _) => exact(*number, self.scale().map_or(Dimension::Number, |s| s.dimension)),
            (Value::Bars(bars), _) => bars.to_string(),
            (Value::Stirrups(stirrups), _) => stirrups.to_string(),
            (Value::Flag(flag), _) => flag.to_string(),
            (Value::Choice(key), _) => (*key).to_owned(),
            (Value::Rows(rows), Field::Table(columns)) => {
                let spell_row = |row: &Vec<f64>| {
                    row.iter().zip(columns).map(|(cell, column)| exact(*cell, column.1)).collect::<Vec<_>>().join(" / ")
                };
                rows.iter().map(spell_row).collect::<Vec<_>>().join("; ")
            }
            (Value::Forces(rows), _) => rows.iter().map(Forces::spell).collect::<Vec<_>>().join("; "),
            (Value::History(history), _) => history.source.clone(),
            (Value::None | Value::Rows(_), _) => "none".to_owned(),
        }
    }

    /// The value in words for a reader, with its unit.
    pub fn describe(&self, value: &Value) -> Text {
        match (value, &self.field) {
            (Value::Number(number), Field::Number(scale)) => text!("{value}", value = scale.dimension.of(*number)),
            (Value::Stirrups(stirrups), _) => {
                Text::verbatim(format!("{}@{}", stirrups.legs, crate::units::significant(stirrups.spacing, 4)))
            }
            (Value::None, _) => text!("none"),
            (Value::Flag(true), _) => text!("yes"),
            (Value::Flag(false), _) => text!("no"),
            (Value::Choice(key), Field::Choice(choices)) => {
                choices.iter().find(|choice| choice.0 == *key).map_or_else(|| Text::verbatim(*key), |c| c.1.clone())
            }
            (Value::Rows(rows), _) => text!("{count} rows", count = rows.len()),
            (Value::Forces(rows), _) => text!("{count} rows", count = rows.len()),
            _ => Text::verbatim(self.spell(value)),
        }
    }

    /// Whether the value is of this input's kind, and finite.
    pub fn takes(&self, value: &Value) -> bool {
        match (value, &self.field) {
            (Value::Number(number), Field::Number(_)) => number.is_finite(),
            (Value::Bars(bars), Field::Bars) => bars.is_spellable(),
            (Value::Stirrups(stirrups), Field::Stirrups) => {
                stirrups.legs.is_spellable() && stirrups.spacing.is_finite()
            }
            (Value::None, Field::Bars) => !matches!(self.fallback, Fallback::Required),
            (Value::None, Field::Stirrups) | (Value::Flag(_), Field::Flag) | (Value::History(_), Field::History) => {
                true
            }
            (Value::Choice(key), Field::Choice(choices)) => choices.iter().any(|choice| choice.0 == *key),
            (Value::Rows(rows), Field::Table(columns)) => {
                rows.iter().all(|row| row.len() == columns.len() && row.iter().all(|cell| cell.is_finite()))
            }
            (Value::Forces(rows), Field::Forces(directions)) => rows.iter().all(|row| {
                let (taken, beyond) = row.values.split_at(Forces::columns(*directions).len());
                taken.iter().all(|value| value.is_finite()) && beyond.iter().all(|value| *value == 0.0)
            }),
            _ => false,
        }
    }
}

/// Splits a row at each slash that is not part of a unit such as `N/mm2`.
pub(super) fn split_cells(row: &str) -> Vec<&str> {
    let mut cells = Vec::new();
    let mut start = 0;
    for (at, _) in row.match_indices('/').filter(|(at, _)| !row[at + 1..].starts_with(char::is_alphabetic)) {
        cells.push(&row[start..at]);
        start = at + 1;
    }
    cells.push(&row[start..]);
    cells
}
