//! Rows of numbers from the clipboard, for an input that is a table.

use rc_core::units::{Dimension, UnitSystem};
use rc_core::{Text, text};

use super::layout::{Channel, Record};
use super::{Loaded, Progress};
use crate::limits::RECORD_ROWS;
use crate::table::Table;
use crate::table::heading::{Heading, key_of};

/// Reads rows for a [`Field::Table`](rc_core::input::Field::Table) with these `columns`, in internal units.
///
/// A header is optional, and may give units or another order. Numbers with no unit are in those of `system`.
pub fn pasted_rows(
    text: &str,
    columns: &[(Text, Dimension)],
    system: UnitSystem,
) -> Result<Loaded<Vec<Vec<f64>>>, Text> {
    let record = Record::understand(Table::from_bytes(text.as_bytes())?, columns.len(), None)?;
    let layout = &record.layout;
    let headings: Vec<Heading> = layout.headers.iter().map(|header| Heading::parse(header)).collect();
    let Some(order) = order(&headings, columns) else {
        let labels = columns.iter().map(|column| column.0.clone());
        let labels = labels.reduce(|first, next| text!("{first}, {next}", first = first, next = next));
        return Err(text!(
            "Paste these columns, in this order: {columns}",
            columns = labels.unwrap_or(Text::verbatim(""))
        ));
    };
    let channel = |(column, (_, dimension)): (usize, &(Text, Dimension))| {
        let unit = headings[column].unit_of(*dimension).map_err(|cause| layout.header_fault(column, cause))?;
        Ok(Channel { column, dimension: *dimension, unit: unit.unwrap_or(dimension.unit(system)) })
    };
    let channels = order.into_iter().zip(columns).map(channel).collect::<Result<Vec<_>, Text>>()?;
    let mut rows = Vec::new();
    let (_, warnings) = record.rows(RECORD_ROWS, &Progress::default(), |layout, row| {
        layout.numbers(row, &channels).map(|numbers| rows.push(numbers))
    })?;
    Ok(Loaded::new(rows, warnings))
}

/// Which pasted column each wanted one is: that whose header is like its label alone, or else the next that is left.
fn order(headings: &[Heading], columns: &[(Text, Dimension)]) -> Option<Vec<usize>> {
    if headings.len() != columns.len() {
        return None;
    }
    // “max” is like “Maximum”.
    let stems =
        |key: &str| -> Vec<String> { key.split('_').filter_map(|word| word.get(..3).map(str::to_owned)).collect() };
    let labels: Vec<_> = columns.iter().map(|column| stems(&key_of(&column.0.to_string()))).collect();
    let mut order = vec![None; columns.len()];
    let mut unnamed = Vec::new();
    for (pasted, heading) in headings.iter().enumerate() {
        let owner = stems(&heading.key).iter().find_map(|stem| {
            let mut owners = (0..labels.len()).filter(|&at| labels[at].contains(stem));
            owners.next().filter(|_| owners.next().is_none())
        });
        match owner {
            Some(wanted) if order[wanted].replace(pasted).is_some() => return None,
            Some(_) => {}
            None => unnamed.push(pasted),
        }
    }
    let is_moved = order.iter().enumerate().any(|(wanted, pasted)| pasted.is_some_and(|pasted| pasted != wanted));
    if is_moved && unnamed.len() > 1 {
        return None;
    }
    let mut unnamed = unnamed.into_iter();
    order.into_iter().map(|pasted| pasted.or_else(|| unnamed.next())).collect()
}
