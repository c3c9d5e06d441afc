//! Which column of a record is counted, and which one is likely to be the load.

use std::convert::Infallible;
use std::str::FromStr;

use rc_core::input::spelling::normalise;
use rc_core::units::Dimension;
use rc_core::{Text, text};

use super::doubts::Doubts;
use super::layout::Layout;
use super::shape::Shape;
use crate::table::heading::{Heading, is_unit, key_of};

pub(super) const LOAD: &[&str] = &["load", "force", "荷重"];
const MOMENT: &[&str] = &["moment", "モーメント"];
pub(super) const TIME: &[&str] = &["time", "時間", "時刻"];
const BOOKKEEPING: &[&str] = &[
    "index", "no", "number", "step", "cycle", "cycles", "count", "counter", "event", "flag", "status", "番号", "回数",
];

/// Which column of a record holds the load.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// The last that is not one of remarks. If the samples turn out to run along the lines, all of them.
    #[default]
    Last,
    /// Counted from 1.
    Number(usize),
    /// By its header, in any case, with or without its unit.
    Named(String),
    /// Every number, line by line.
    All,
}

impl FromStr for Column {
    type Err = Infallible;

    fn from_str(spelling: &str) -> Result<Self, Infallible> {
        Ok(normalise(spelling).parse().map_or_else(|_| Self::Named(spelling.to_owned()), Self::Number))
    }
}

/// Japanese has no spaces between its words.
pub(super) fn says(heading: &Heading, words: &[&str]) -> bool {
    let has = |word: &&str| match word.is_ascii() {
        true => heading.key.split(|c: char| !c.is_ascii_alphabetic()).any(|part| part == *word),
        false => heading.key.contains(word),
    };
    words.iter().any(has)
}

impl Column {
    /// Its place, from 0.
    pub(super) fn find(&self, layout: &Layout) -> Result<usize, Text> {
        let headers = &layout.headers;
        let name = match self {
            Self::Last | Self::All => return last(layout).ok_or_else(|| text!("No numbers were found")),
            Self::Number(number) if (1..=headers.len()).contains(number) => return Ok(number - 1),
            Self::Number(number) => {
                let (number, count) = (*number, headers.len());
                return Err(text!(
                    "There is no column {number}. They count from 1 to {count}",
                    number = number,
                    count = count
                ));
            }
            Self::Named(name) => name.as_str(),
        };
        let matching = |key: fn(&str) -> String, wanted: String| {
            (0..headers.len()).filter(|&at| key(&headers[at]) == wanted).collect::<Vec<_>>()
        };
        let ways = [
            matching(str::to_owned, name.to_owned()),
            matching(key_of, key_of(name)),
            matching(|header| Heading::parse(header).key, Heading::parse(name).key),
            // A short name may have been taken for a unit.
            matching(|header| key_of(&Heading::parse(header).unit.unwrap_or_default()), key_of(name)),
        ];
        match ways.iter().find(|found| !found.is_empty()).map(Vec::as_slice) {
            Some([at]) => Ok(*at),
            Some(_) => Err(text!("Several columns are named “{name}”. Choose one by its number", name = name)),
            None if headers.iter().all(String::is_empty) => {
                Err(text!("There is no header, so no column is named “{name}”. Choose one by its number", name = name))
            }
            None => Err(text!(
                "No column is named “{name}”. The columns are {known}",
                name = name,
                known = headers.join(", ")
            )),
        }
    }
}

/// Whether the column holds readings, be they few, rather than remarks.
fn has_readings(layout: &Layout, column: usize) -> bool {
    let count = |shape| layout.first_rows.iter().filter(|row| Shape::of(row.cell(column).raw) == shape).count();
    column < layout.pattern.width || count(Shape::Number) > count(Shape::Words)
}

fn last(layout: &Layout) -> Option<usize> {
    // A load whose readings are missing is a gap to be reported, and no column to pass over.
    let is_measurement = |heading: Heading| {
        says(&heading, LOAD) || says(&heading, MOMENT) || heading.unit.is_some_and(|unit| is_unit(&unit))
    };
    let is_empty = |column| layout.first_rows.iter().all(|row| row.cell(column).text().is_empty());
    (0..layout.headers.len())
        .rfind(|&at| has_readings(layout, at) || (is_empty(at) && is_measurement(Heading::parse(&layout.headers[at]))))
}

/// Whether its header says that a column is the time, a counter or a flag.
pub(super) fn is_bookkeeping(heading: &Heading) -> bool {
    !says(heading, LOAD) && !says(heading, MOMENT) && (says(heading, TIME) || says(heading, BOOKKEEPING))
}

/// The column that is most like a load: by its name, its unit, and whether its first values go up and down.
pub(super) fn likely(layout: &Layout) -> usize {
    let likeness = |&column: &usize| {
        let heading = Heading::parse(&layout.headers[column]);
        let is_in = |dimension| matches!(heading.unit_of(dimension), Ok(Some(_)));
        let mut doubts = Doubts::default();
        for row in &layout.first_rows {
            let number = layout.bare_number(row.cell(column), layout.unit_written(column));
            number.into_iter().for_each(|number| doubts.see(row.number, number));
        }
        (
            !is_bookkeeping(&heading),
            says(&heading, MOMENT) || is_in(Dimension::Moment),
            (says(&heading, LOAD) && !is_in(Dimension::Length)) || is_in(Dimension::Force),
            doubts.of_column().is_none(),
        )
    };
    (0..layout.headers.len()).filter(|&column| has_readings(layout, column)).max_by_key(likeness).unwrap_or(0)
}
