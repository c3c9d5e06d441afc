//! The tables of forces in a file: our own layout, and those of ETABS and SAP2000.

use std::collections::HashMap;
use std::ops::ControlFlow;

use rc_core::input::Position;
use rc_core::input::spelling::read_quantity;
use rc_core::units::{Dimension, Unit, UnitSystem};
use rc_core::{Kind, Text, text};

use super::Case;
use super::header::{CASES, Header, LABELS, Layout, NAMES, POSITIONS, dimension};
use crate::limits::FORCE_ROWS;
use crate::table::{Notation, Row, Table, View};

/// The name of the one case of ETABS's design envelopes.
const ENVELOPE: &str = "Design envelope";

/// What a table calls a member.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Label {
    /// Unique in the table.
    pub name: String,
    /// Unique only within its storey.
    pub label: String,
    pub storey: String,
    pub kind: Option<Kind>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Place {
    At(Position),
    /// From end I, in any unit.
    Station(f64),
}

/// One row of a table, in N and mm, with compression positive.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sample {
    pub case: usize,
    /// Rows of one case and step act together.
    pub step: usize,
    /// Whether its forces are each the greatest or the least, and so need not act together.
    pub is_envelope: bool,
    pub place: Place,
    /// As in `Forces`.
    pub values: [f64; 5],
}

#[derive(Debug)]
pub(super) struct Listed {
    pub label: Label,
    /// The first fault in its rows, which then count for nothing.
    pub samples: Result<Vec<Sample>, Text>,
}

#[derive(Debug, Default)]
pub(super) struct Contents {
    pub members: Vec<Listed>,
    pub cases: Vec<Case>,
    pub warnings: Vec<Text>,
    pub is_exported: bool,
    places: HashMap<Label, usize>,
    case_places: HashMap<String, usize>,
    steps: HashMap<String, usize>,
    count: usize,
}

fn position(word: &str) -> Result<Position, Text> {
    match word.to_ascii_lowercase().as_str() {
        "end-i" | "i" | "bottom" => Ok(Position::Start),
        "end-j" | "j" | "top" => Ok(Position::End),
        _ => word.parse(),
    }
}

/// Whether any sheet of the file has the header of a table of forces.
pub(super) fn has_forces(bytes: &[u8]) -> bool {
    Table::from_bytes(bytes)
        .is_ok_and(|mut table| table.views().iter().any(|view| Header::find(&table.head(view).0).is_some()))
}

pub(super) fn read(bytes: &[u8]) -> Result<Contents, Text> {
    let mut table = Table::from_bytes(bytes)?;
    let mut contents = Contents { warnings: std::mem::take(&mut table.warnings), ..Contents::default() };
    let mut layouts = Vec::new();
    for view in table.views() {
        let (rows, _) = table.head(&view);
        let Some(header) = Header::find(&rows).filter(|_| layouts.is_empty() || matches!(view, View::Sheet(_))) else {
            continue;
        };
        layouts.push(header.layout);
        contents.read_sheet(Table::from_bytes(bytes)?, &view, &header, &rows).map_err(|cause| match &view {
            View::Sheet(sheet) => text!("{place}: {cause}", place = sheet.as_str(), cause = cause),
            View::Delimited(_) => cause,
        })?;
    }
    contents.is_exported = layouts.iter().any(|layout| *layout != Layout::Plain);
    if layouts.is_empty() {
        return Err(text!(
            "No table of forces was found. Its header is name, case, position, N, M and V, or that of an export from ETABS or SAP2000"
        ));
    } else if layouts.contains(&Layout::Moments) != layouts.contains(&Layout::Shears) {
        return Err(text!("The envelopes of flexure and of shear are both needed. Export them to one workbook"));
    }
    Ok(contents)
}

impl Contents {
    fn read_sheet(&mut self, table: Table<'_>, view: &View, header: &Header, head: &[Row]) -> Result<(), Text> {
        let (units, layout) = (header.units(&mut self.warnings)?, header.layout);
        let station = header.column(&["station"]);
        let numbers = head.iter().filter(|row| row.number > header.ends);
        let cells = numbers
            .flat_map(|row| header.forces().into_iter().chain([station]).flatten().map(|column| row.cell(column)));
        let notation = Notation::infer(cells, view, &mut self.warnings);
        let columns = [
            NAMES,
            LABELS,
            &["story", "storey", "階"],
            CASES,
            &["case_type", "casetype"],
            &["step_type", "steptype"],
            &["step_number", "stepnum"],
        ]
        .map(|keys| header.column(keys));
        let kind = match layout {
            Layout::Moments | Layout::Shears => Some(Kind::Beam),
            _ => [("beam", Kind::Beam), ("column", Kind::Column)]
                .into_iter()
                .find_map(|(key, kind)| header.column(&[key]).map(|_| kind)),
        };
        let place_column = if layout == Layout::Elements { station } else { header.column(POSITIONS) }.unwrap_or(0);
        let warnings = table.scan(view, &mut |row| {
            let [name, label, storey, case, case_type, step, number] =
                columns.map(|column| column.map_or("", |column| row.cell(column).text()));
            if row.number <= header.ends
                || row.width() == 0
                || step == "Mode"
                || ["LinModal", "LinModEigen", "LinModRitz"].contains(&case_type)
            {
                return Ok(ControlFlow::Continue(()));
            }
            self.count += 1;
            if self.count > FORCE_ROWS {
                return Err(text!("There are more than the limit of {limit} rows", limit = FORCE_ROWS));
            }
            let fault =
                |column: usize, cause| view.cell_fault(row.number, column, header.row.cell(column).text(), cause);
            let read = |column: usize, dimension, unit: Unit| match notation.plain_number(row.cell(column)) {
                Some(number) => Ok(unit.to_internal(number)),
                None => notation
                    .read(row.cell(column), |spelling, mark| read_quantity(spelling, dimension, unit, mark))
                    .map_err(|cause| fault(column, cause)),
            };
            let is_design = matches!(layout, Layout::Moments | Layout::Shears);
            let case = if is_design { ENVELOPE } else { case };
            let is_envelope = is_design || ["max", "min"].iter().any(|word| step.eq_ignore_ascii_case(word));
            let label = Label { name: name.to_owned(), label: label.to_owned(), storey: storey.to_owned(), kind };
            if case.is_empty() {
                self.add(label, Err(view.row_fault(row.number, text!("It has no load case"))));
                return Ok(ControlFlow::Continue(()));
            }
            let (case, step) =
                (self.case(case, case_type, is_design), self.step(if is_envelope { "" } else { step }, number));
            let sample = (|| {
                if row.width() > header.row.width() {
                    return Err(view.row_fault(row.number, text!("It has more cells than the header")));
                }
                let place = match layout {
                    Layout::Elements => {
                        Place::Station(read(place_column, Dimension::Number, Dimension::Number.unit(UnitSystem::Si))?)
                    }
                    _ => {
                        Place::At(position(row.cell(place_column).text()).map_err(|cause| fault(place_column, cause))?)
                    }
                };
                let mut values = [0.0; 5];
                for (at, (column, unit)) in units.iter().enumerate().filter_map(|(at, found)| Some((at, (*found)?))) {
                    // In a table of beams and columns together, a beam has nothing in the second direction.
                    let may_be_empty = layout == Layout::Plain && at > 2 && row.cell(column).raw.is_empty();
                    values[at] = if may_be_empty { 0.0 } else { read(column, dimension(at), unit)? };
                }
                values[0] = if layout == Layout::Elements { 0.0 - values[0] } else { values[0] };
                Ok(Sample { case, step, is_envelope, place, values })
            })();
            match sample {
                Ok(sample @ Sample { values: [_, least, _, greatest, _], .. }) if layout == Layout::Moments => {
                    [least, greatest].into_iter().for_each(|moment| {
                        self.add(label.clone(), Ok(Sample { values: [0.0, moment, 0.0, 0.0, 0.0], ..sample }))
                    });
                }
                sample => self.add(label, sample),
            }
            Ok(ControlFlow::Continue(()))
        })?;
        self.warnings.extend(warnings);
        Ok(())
    }

    fn case(&mut self, name: &str, case_type: &str, is_design: bool) -> usize {
        if let Some(place) = self.case_places.get(name) {
            return *place;
        }
        self.cases.push(Case::new(name, case_type, is_design));
        *self.case_places.entry(name.to_owned()).or_insert(self.cases.len() - 1)
    }

    fn step(&mut self, step: &str, number: &str) -> usize {
        let next = self.steps.len();
        *self.steps.entry([step, number].concat()).or_insert(next)
    }

    fn add(&mut self, label: Label, sample: Result<Sample, Text>) {
        let place = self.places.get(&label).copied().unwrap_or_else(|| {
            self.members.push(Listed { label: label.clone(), samples: Ok(Vec::new()) });
            *self.places.entry(label).or_insert(self.members.len() - 1)
        });
        match (&mut self.members[place].samples, sample) {
            (Ok(samples), Ok(sample)) => samples.push(sample),
            (samples @ Ok(_), Err(fault)) => *samples = Err(fault),
            (Err(_), _) => {}
        }
    }
}
