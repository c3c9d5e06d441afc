//! A plot's points as a table.

use rc_core::assessment::plot::{Axis, Plot};
use rc_core::units::significant;

use crate::Locale;

const DIGITS: usize = 10;

/// Every point as CSV, a row each: its series, then x and y in the reader's units.
pub fn csv(plot: &Plot, locale: Locale) -> String {
    table(plot, locale, b',')
}

/// The same table as [`csv()`], separated by tabs, as spreadsheets take it from the clipboard.
pub fn tsv(plot: &Plot, locale: Locale) -> String {
    table(plot, locale, b'\t')
}

fn table(plot: &Plot, locale: Locale, delimiter: u8) -> String {
    let header = |axis: &Axis| match (inert(&locale.say(&axis.label)), axis.dimension.unit(locale.units).ascii()) {
        (label, unit) if unit.is_empty() => label,
        (label, unit) => format!("{label} [{unit}]"),
    };
    let cell = |axis: &Axis, value: f64| match axis.categories.get(value.round() as usize).filter(|_| value > -0.5) {
        Some(name) => inert(&locale.say(name)),
        None => significant(axis.dimension.unit(locale.units).express(value), DIGITS),
    };
    let points = plot.series.iter().flat_map(|series| {
        let label = inert(&locale.say(&series.label));
        series.points.iter().map(move |[x, y]| [label.clone(), cell(&plot.x, *x), cell(&plot.y, *y)])
    });
    let mut rows = std::iter::once(["series".to_owned(), header(&plot.x), header(&plot.y)]).chain(points);
    let mut writer = ::csv::WriterBuilder::new().delimiter(delimiter).from_writer(Vec::new());
    // Writing rows of one length to memory cannot fail.
    let bytes = rows.try_for_each(|row| writer.write_record(row)).ok().and_then(|()| writer.into_inner().ok());
    String::from_utf8_lossy(&bytes.unwrap_or_default()).into_owned()
}

/// Words that a spreadsheet will not run as a formula, on one line.
fn inert(words: &str) -> String {
    let words = words.replace(char::is_control, " ");
    if words.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        format!("'{words}")
    } else {
        words
    }
}
