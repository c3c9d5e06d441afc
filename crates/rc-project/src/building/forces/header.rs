//! The header of a table of forces: which layout it is, and where its values stand.

use rc_core::units::{Dimension, Unit, UnitSystem};
use rc_core::{Text, text};

use crate::table::Row;
use crate::table::heading::{self, Heading};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Layout {
    Plain,
    Elements,
    Moments,
    Shears,
}

pub(super) struct Header {
    pub layout: Layout,
    pub row: Row,
    headings: Vec<Heading>,
    /// The last row that is not data.
    pub ends: u64,
}

pub(super) const NAMES: &[&str] = &["unique_name", "uniquename", "frame", "name", "member", "id", "名前", "部材"];
pub(super) const LABELS: &[&str] = &["label", "beam", "column"];
pub(super) const CASES: &[&str] = &["output_case", "outputcase", "load_case/combo", "case", "load_case", "ケース"];
pub(super) const POSITIONS: &[&str] = &["position", "location", "位置"];

impl Header {
    pub fn find(rows: &[Row]) -> Option<Self> {
        rows.iter().take(20).enumerate().find_map(|(at, row)| {
            let headings = row.cells().map(|cell| Heading::parse(cell.text())).collect();
            let mut header = Self { layout: Layout::Plain, row: row.clone(), headings, ends: row.number };
            let has = |keys: &[&str]| header.column(keys).is_some();
            header.layout = match () {
                () if !has(NAMES) && !has(LABELS) => return None,
                () if has(CASES) && has(&["station"]) && has(&["m3"]) => Layout::Elements,
                () if has(POSITIONS) && has(&["ve_moment"]) => Layout::Moments,
                () if has(POSITIONS) && has(&["shear_force"]) => Layout::Shears,
                () if has(CASES) && has(POSITIONS) => Layout::Plain,
                () => return None,
            };
            let columns = header.forces().into_iter().flatten();
            let is_unit = |row: &&Row| columns.clone().any(|column| heading::is_unit(row.cell(column).text()));
            if let Some(units) = rows.get(at + 1).filter(is_unit) {
                header.ends = units.number;
                for (heading, cell) in header.headings.iter_mut().zip(units.cells()) {
                    heading.unit = Some(cell.text().to_owned())
                        .filter(|unit| !["", "-"].contains(&unit.as_str()))
                        .or(heading.unit.take());
                }
            }
            Some(header)
        })
    }

    pub fn column(&self, keys: &[&str]) -> Option<usize> {
        keys.iter().find_map(|key| self.headings.iter().position(|heading| heading.key == *key))
    }

    /// The columns of the five values. In an envelope of moments, the last two are the least and the greatest.
    pub fn forces(&self) -> [Option<usize>; 5] {
        let keys: [&[&str]; 5] = match self.layout {
            Layout::Plain => [
                &["n"],
                &["m", "m_x", "mx"],
                &["v", "q", "v_x", "vx", "q_x", "qx"],
                &["m_y", "my"],
                &["v_y", "vy", "q_y", "qy"],
            ],
            Layout::Elements => [&["p"], &["m3"], &["v2"], &["m2"], &["v3"]],
            Layout::Moments => [&[], &["ve_moment"], &[], &["+ve_moment"], &[]],
            Layout::Shears => [&[], &[], &["shear_force"], &[], &[]],
        };
        keys.map(|keys| self.column(keys))
    }

    /// Each value's column with its unit.
    pub fn units(&self, warnings: &mut Vec<Text>) -> Result<[Option<(usize, Unit)>; 5], Text> {
        let (columns, mut units) = (self.forces(), [None; 5]);
        let is_missing = |at: usize| columns[at].is_none();
        let lacks = match self.layout {
            Layout::Plain => is_missing(1) || is_missing(2) || is_missing(3) != is_missing(4),
            Layout::Elements => (0..5).any(is_missing),
            Layout::Moments => is_missing(3),
            Layout::Shears => false,
        };
        if lacks {
            return Err(text!("A column of forces is missing. A table has M and V, or P, V2, V3, M2 and M3"));
        }
        for (at, column) in columns.into_iter().enumerate().filter_map(|(at, column)| Some((at, column?))) {
            let (dimension, header) = (dimension(at), self.row.cell(column).text());
            let unit = match self.headings[column].unit_of(dimension)? {
                None if self.layout != Layout::Plain => {
                    return Err(text!(
                        "The column {header} has no unit. Export the table with its row of units",
                        header = header
                    ));
                }
                None => {
                    let unit = dimension.unit(UnitSystem::Si);
                    warnings.push(text!(
                        "The column {header} has no unit, and is read in {unit}",
                        header = header,
                        unit = unit.symbol()
                    ));
                    unit
                }
                Some(unit) => unit,
            };
            units[at] = Some((column, unit));
        }
        if self.layout == Layout::Plain {
            let known = [NAMES, LABELS, CASES, POSITIONS, &["storey", "story", "階"]].map(|keys| self.column(keys));
            let is_unused = |column: &usize| !columns.contains(&Some(*column)) && !known.contains(&Some(*column));
            let unused: Vec<_> =
                (0..self.headings.len()).filter(is_unused).map(|column| self.row.cell(column).text()).collect();
            warnings.extend(
                (!unused.is_empty())
                    .then(|| text!("These columns are not used: {headers}", headers = unused.join(", "))),
            );
        }
        Ok(units)
    }
}

pub(super) fn dimension(value: usize) -> Dimension {
    if value % 2 == 1 { Dimension::Moment } else { Dimension::Force }
}
