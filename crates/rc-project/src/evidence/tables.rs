//! The papers' test tables, which are built into the program.

use std::sync::Arc;

use rc_core::input::spelling::DecimalMark;
use rc_core::{Kind, Member, Text};

use crate::Entry;
use crate::table::heading::Heading;

macro_rules! bundled {
    ($file:literal) => {
        include_str!(concat!("../../../../assets/specimens/", $file))
    };
}

pub(super) const BOND: Table = Table(Kind::Beam, bundled!("beam-bond-tests.csv"));
pub(super) const COLUMNS: Table = Table(Kind::Beam, bundled!("beam-columns.csv"));
pub(super) const FATIGUE: Table = Table(Kind::Beam, bundled!("beam-fatigue.csv"));
pub(super) const SPANDREL_FITTED: Table = Table(Kind::SpandrelColumn, bundled!("spandrel-fitted.csv"));
pub(super) const CORRODED: Table = Table(Kind::CorrodedBeam, bundled!("corroded-beam.csv"));
pub(super) const JOINTED: Table = Table(Kind::JointedBeam, bundled!("jointed-beam.csv"));

/// Results without inputs, and so no schedule.
pub(super) const SPANDREL_PRINTED: &str = bundled!("spandrel-table.csv");

/// A schedule of specimens.
pub(super) struct Table(Kind, &'static str);

impl Table {
    /// What [`schedule`](crate::schedule) would read, as a test holds. That searches for the layout and waits on the
    /// thread pool, which the first frame of a window cannot afford.
    pub fn entries(&self) -> Result<Vec<Arc<Entry>>, Text> {
        let mut reader = csv::Reader::from_reader(self.1.as_bytes());
        let headers = reader.headers().map_err(unreadable)?.clone();
        let columns: Vec<_> = headers.iter().map(|header| (header, Heading::parse(header))).collect();
        reader.records().map(|row| self.entry(&columns, &row.map_err(unreadable)?).map(Arc::new)).collect()
    }

    /// The first cell is the name.
    fn entry(&self, columns: &[(&str, Heading)], row: &csv::StringRecord) -> Result<Entry, Text> {
        let mut entry = Entry::new(row.get(0).unwrap_or_default(), Member::new(self.0));
        for ((header, heading), cell) in columns.iter().zip(row).skip(1) {
            let Some(input) = self.0.input(&heading.key) else {
                entry.references.push(((*header).to_owned(), cell.to_owned()));
                continue;
            };
            let unit = input.scale().map_or(Ok(None), |scale| heading.unit_of(scale.dimension))?;
            entry.member.set(input.key, input.read(cell, unit, DecimalMark::Point)?).map_err(|error| error.message)?;
        }
        Ok(entry)
    }
}

pub(super) fn unreadable(error: csv::Error) -> Text {
    Text::verbatim(error.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::Source;

    #[test]
    fn every_table_is_read_as_a_users_schedule_would_be() {
        for table in [BOND, COLUMNS, FATIGUE, SPANDREL_FITTED, CORRODED, JOINTED] {
            let schedule = Source::pasted(table.1).read(table.0).unwrap();
            assert_eq!(schedule.warnings, []);
            assert_eq!(table.entries().unwrap(), schedule.entries().cloned().collect::<Vec<_>>());
        }
    }
}
