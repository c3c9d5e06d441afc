//! The `ref_` columns that an entry keeps from its table.

use rc_core::input::spelling::{DecimalMark, read_quantity};
use rc_core::units::{Dimension, UnitSystem};

use crate::Entry;
use crate::table::heading::{Heading, key_of};

/// Each whole header as a key, the header, and its cell.
pub(super) struct References<'a>(Vec<(String, &'a str, &'a str)>);

impl<'a> References<'a> {
    pub fn of(entry: &'a Entry) -> Self {
        Self(entry.references.iter().map(|(header, cell)| (key_of(header), header.as_str(), cell.trim())).collect())
    }

    pub fn word(&self, key: &str) -> Option<&'a str> {
        Some(self.column(key)?.1)
    }

    /// In N, mm and MPa. These are users' cells too, so anything but a positive amount in a known unit is nothing.
    pub fn number(&self, key: &str, dimension: Dimension) -> Option<f64> {
        let (heading, cell) = self.column(key)?;
        let unit = heading.unit_of(dimension).ok()?.unwrap_or(dimension.unit(UnitSystem::Si));
        read_quantity(cell, dimension, unit, DecimalMark::Unknown).ok().filter(|value| (1e-12..1e15).contains(value))
    }

    /// Finding a header's unit is slow, and this runs on every frame, so only a header that may match is parsed.
    fn column(&self, key: &str) -> Option<(Heading, &'a str)> {
        self.0.iter().filter(|(whole, ..)| whole.starts_with(key)).find_map(|(whole, header, cell)| {
            let heading =
                if whole == key { Heading { key: whole.clone(), unit: None } } else { Heading::parse(header) };
            (heading.key == key).then_some((heading, *cell))
        })
    }
}
