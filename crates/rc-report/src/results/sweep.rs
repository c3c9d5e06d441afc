//! The table of results for one member as its inputs vary.

use std::io::{self, Write};

use rayon::prelude::*;
use rc_core::explore::assess_at;
use rc_core::input::Variable;
use rc_core::{Member, Request};

use super::cell::{Cell, csv_line};
use super::columns::{Outcomes, header};
use super::explained;
use crate::Locale;

/// Points that are computed before any is written.
const BATCH: usize = 4096;

/// Writes CSV with a row for each combination of the values, the last variable changing fastest: the varied keys, then
/// the results. Gives the number of points at which the member is impossible.
pub fn write_sweep(
    member: &Member,
    axes: &[(&Variable, Vec<f64>)],
    locale: Locale,
    out: &mut dyn Write,
) -> io::Result<usize> {
    let varied = axes.iter().map(|(variable, _)| header(&variable.key, Some(variable.scale.dimension), locale.units));
    let varied: Vec<String> = varied.collect();
    let outcomes = Outcomes::new(&[member.kind()], &varied, locale);
    let headers: Vec<Cell> = varied.into_iter().chain(outcomes.headers()).map(Cell::words).collect();
    out.write_all(csv_line(&headers).as_bytes())?;

    let request = Request::default();
    let row = |point: usize| {
        let settings = settings_at(axes, point);
        let shown = |(variable, value): &(&Variable, f64)| variable.scale.dimension.unit(locale.units).express(*value);
        let mut cells: Vec<Cell> = settings.iter().map(shown).map(Cell::Number).collect();
        let assessed = explained(assess_at(member, &settings, &request));
        outcomes.fill(member.kind(), &assessed, &mut cells);
        (csv_line(&cells), assessed.is_err())
    };
    let points = axes.iter().fold(1_usize, |points, (_, values)| points.saturating_mul(values.len()));
    let mut impossible = 0;
    for start in (0..points).step_by(BATCH) {
        let rows: Vec<_> = (start..points.min(start.saturating_add(BATCH))).into_par_iter().map(row).collect();
        for (line, is_impossible) in rows {
            out.write_all(line.as_bytes())?;
            impossible += usize::from(is_impossible);
        }
    }
    Ok(impossible)
}

fn settings_at<'a>(axes: &[(&'a Variable, Vec<f64>)], mut point: usize) -> Vec<(&'a Variable, f64)> {
    let mut settings = Vec::new();
    for (variable, values) in axes.iter().rev() {
        settings.insert(0, (*variable, values[point % values.len()]));
        point /= values.len();
    }
    settings
}
