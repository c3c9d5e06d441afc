//! What each column of a schedule means.

use rc_core::input::{Field, Input};
use rc_core::units::{Dimension, Unit, UnitSystem};
use rc_core::{Kind, Text, text};

use crate::table::heading::{Heading, key_of, with_unit};
use crate::table::{Merge, Row, View, column_letters};

/// One column of a schedule.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Column {
    /// Its header as it was written, with any unit from the row below.
    pub header: String,
    /// How it was understood.
    pub meaning: Meaning,
    pub(super) index: usize,
}

/// How a column was understood.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Meaning {
    /// The member's name.
    Name,
    /// An input. A number has the unit in which it is read, unless its cell names another.
    Input(&'static Input, Option<Unit>),
    /// A `ref_` column, which is copied.
    Reference,
    /// Any other column, which is copied with a warning.
    Unknown,
}

impl Meaning {
    /// The meaning in words.
    pub fn describe(&self) -> Text {
        match self {
            Self::Name => text!("The member's name"),
            Self::Input(input, Some(unit)) if !unit.symbol().is_empty() => {
                text!("{input}, in {unit}", input = &input.label, unit = unit.symbol())
            }
            Self::Input(input, _) => input.label.clone(),
            Self::Reference => text!("Copied as it is"),
            Self::Unknown => text!("Not an input: copied, and not used"),
        }
    }
}

pub(super) fn is_name(key: &str) -> bool {
    key == "name"
}

/// The input with this key, wherever its words are parted.
pub(super) fn input_named(kind: Kind, key: &str) -> Option<&'static Input> {
    let letters = |key| str::bytes(key).filter(|&byte| byte != b'_');
    kind.inputs().iter().find(|input| letters(input.key).eq(letters(key)))
}

/// Every column that has a header or a value.
pub(super) fn understand(
    kind: Kind,
    headers: Vec<String>,
    (view, header_row): (&View, &Row),
    rows: &[Row],
    warnings: &mut Vec<Text>,
) -> Result<Vec<Column>, Text> {
    let mut columns: Vec<Column> = Vec::new();
    for (index, mut header) in headers.into_iter().enumerate() {
        // A column that is merged with the one on its left, from the header down, is part of that one.
        let has_own = |row: &Row| row.cell(index).merge != Merge::FromLeft && !row.cell(index).text().is_empty();
        if (header.is_empty() || !has_own(header_row)) && !rows.iter().any(has_own) {
            continue;
        }
        if header.is_empty() {
            header = format!("column {}", column_letters(index));
        }
        let fault = |cause| view.cell_fault(header_row.number, index, &header, cause);
        let meaning = meaning(kind, &header).map_err(fault)?;
        let repeats = |earlier: &&Column| match (&earlier.meaning, &meaning) {
            (Meaning::Input(earlier, _), Meaning::Input(input, _)) => earlier.key == input.key,
            (earlier, meaning) => matches!((earlier, meaning), (Meaning::Name, Meaning::Name)),
        };
        if let Some(earlier) = columns.iter().find(repeats) {
            return Err(fault(text!("This repeats column {column}", column = column_letters(earlier.index))));
        }
        if matches!(meaning, Meaning::Unknown) {
            warnings.push(text!(
                "The column “{header}” is not an input of a {kind}. It is copied, and not used",
                header = header.as_str(),
                kind = kind.key()
            ));
        }
        columns.push(Column { header, meaning, index });
    }
    Ok(columns)
}

fn meaning(kind: Kind, header: &str) -> Result<Meaning, Text> {
    let whole = key_of(header);
    if whole.starts_with("ref_") {
        return Ok(Meaning::Reference);
    }
    // A key may itself end in what looks like a unit.
    let heading = match input_named(kind, &whole) {
        Some(_) => Heading { key: whole, unit: None },
        None => Heading::parse(header),
    };
    if is_name(&heading.key) {
        return Ok(Meaning::Name);
    }
    let Some(input) = input_named(kind, &heading.key) else {
        // An input's key with a broken unit, or two units, must not pass for an unknown column.
        let before_unit = key_of(header.split(['[', '(', '［', '（']).next().unwrap_or_default());
        return match kind.nearest_input(&before_unit).or_else(|| kind.nearest_input(&heading.key)) {
            Some(input) if kind.output(&heading.key).is_none() => Err(text!(
                "This is not an input. Did you mean {nearest}? To copy the column, start its name with ref_",
                nearest = header_of(input)
            )),
            _ => Ok(Meaning::Unknown),
        };
    };
    match (&input.field, &heading.unit) {
        (Field::Number(scale), _) => {
            let unit = heading.unit_of(scale.dimension)?.unwrap_or(scale.dimension.unit(UnitSystem::Si));
            Ok(Meaning::Input(input, Some(unit)))
        }
        (_, None) => Ok(Meaning::Input(input, None)),
        (Field::Bars | Field::Stirrups, Some(unit)) if unit.eq_ignore_ascii_case("mm") => {
            Ok(Meaning::Input(input, None))
        }
        (_, Some(unit)) => Err(text!("This column takes no unit, but has “{unit}”", unit = unit.as_str())),
    }
}

/// The header that a clean table has for an input.
pub(super) fn header_of(input: &Input) -> String {
    with_unit(input.key, &input.scale().map_or(Dimension::Number, |scale| scale.dimension).unit(UnitSystem::Si).ascii())
}
