//! What the tests of the papers' values share.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a failure here is a failed test")]

use std::path::Path;
use std::sync::Arc;

use rc_core::Kind;
use rc_core::units::Dimension;
use rc_project::Entry;
use rc_project::schedule::Source;
pub use rc_test_support::assert_close;

/// The rows of a table in `assets/specimens`.
pub fn specimens(kind: Kind, file: &str) -> Vec<Entry> {
    read(kind, &Path::new(env!("CARGO_MANIFEST_DIR")).join("../assets/specimens").join(file))
}

/// Public test data is not ours to ship: this is where it lies when it is at hand, beside the checkout.
pub fn public_file(file: &str) -> Option<std::path::PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/public").join(file);
    if !path.exists() {
        // Written past the harness's capture, so that a passing run still says so.
        std::io::Write::write_all(&mut std::io::stderr(), format!("skipped: {file} is absent\n").as_bytes()).unwrap();
    }
    path.exists().then_some(path)
}

/// The rows of a table.
pub fn read(kind: Kind, path: &Path) -> Vec<Entry> {
    let schedule = Source::open(path).unwrap().read(kind).unwrap_or_else(|error| panic!("{error}"));
    schedule
        .rows
        .into_iter()
        .map(|row| Arc::unwrap_or_clone(row.entry.unwrap_or_else(|error| panic!("{error}"))))
        .collect()
}

/// The cell of a `ref_` column.
pub fn reference<'a>(entry: &'a Entry, key: &str) -> &'a str {
    &column(entry, key).1
}

/// The number in a `ref_` column, in N, mm and MPa; `None` for an empty cell.
pub fn measured(entry: &Entry, key: &str, dimension: Dimension) -> Option<f64> {
    let (header, cell) = column(entry, key);
    let unit = header.split_once('[').and_then(|(_, unit)| dimension.unit_named(unit.trim_end_matches(']')));
    Some(unit.unwrap_or(dimension.units()[0]).to_internal(cell.parse().ok()?))
}

fn column<'a>(entry: &'a Entry, key: &str) -> &'a (String, String) {
    let found = entry.references.iter().find(|(header, _)| header.split(' ').next() == Some(key));
    found.unwrap_or_else(|| panic!("{} has no column {key}", entry.name))
}

/// The mean and the sample standard deviation.
pub fn mean_and_deviation(values: &[f64]) -> (f64, f64) {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    (mean, (squares / (values.len() - 1) as f64).sqrt())
}
