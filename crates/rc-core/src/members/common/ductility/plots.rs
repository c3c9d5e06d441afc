//! The best-estimate backbone, and what its drift is made of.

use super::Limit;
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::members::beam::analysis::LAST_DRIFT;
use crate::models::response::Estimate;
use crate::response::Response;
use crate::units::Dimension::{Force, Percent};
use crate::{Text, text};

pub(super) const ESTIMATE: usize = 6;
/// No test went further.
const GREATEST_DRAWN: f64 = 0.12;

pub(super) fn shear_and_drift(key: &'static str, title: Text) -> Plot {
    Plot::new(key, title, Axis::linear(text!("Drift R"), Percent), Axis::linear(text!("Shear V"), Force))
}

/// The lateral load that is left when the axial force `lean` acts through the drift.
pub(super) fn leaning(points: impl IntoIterator<Item = [f64; 2]>, lean: f64) -> impl Iterator<Item = [f64; 2]> {
    points.into_iter().map(move |[drift, shear]| [drift, shear - lean * drift])
}

pub(super) fn backbone(estimate: &Estimate, end: f64) -> Vec<[f64; 2]> {
    estimate.corners.into_iter().filter(|corner| corner[0] < end).chain([[end, estimate.shear_at(end)]]).collect()
}

/// The stronger way, as V_f is.
fn stronger(response: &Response) -> &Estimate {
    &response.sides[usize::from(response.sides[1].peak > response.sides[0].peak)]
}

pub(crate) fn mark_limit(plot: &mut Plot, drift: f64, height: f64) {
    plot.add(text!("Safe limit"), Style::Dashed, 3, [[drift, 0.0], [drift, height]]);
}

pub(super) fn add_estimate(plot: &mut Plot, response: &Response, lean: f64, limit: Limit) {
    let estimate = stronger(response);
    let end = (1.15 * estimate.limit).clamp(LAST_DRIFT, GREATEST_DRAWN);
    let line = backbone(estimate, end);
    let mut drifts: Vec<_> = line.iter().map(|corner| corner[0]).chain(evenly(0.0..=end, 31)).collect();
    drifts.sort_by(f64::total_cmp);
    let edge = |which: usize| drifts.iter().map(move |&drift| [drift, estimate.band_at(drift)[which]]);
    let standing = |[drift, load]: [f64; 2]| [drift, load.max(0.0)];
    plot.add(
        text!("Best estimate"),
        Style::Line,
        ESTIMATE,
        leaning(drifts.iter().map(|&drift| [drift, estimate.shear_at(drift)]), lean).map(standing),
    );
    plot.add(text!("Scatter"), Style::Band, ESTIMATE, leaning(edge(0).chain(edge(1).rev()), lean).map(standing));
    mark_limit(plot, limit.least().0, estimate.peak);
    plot.caption = Some(text!(
        "Best estimate: a peak of {peak}, and a fifth of it lost near {drift}, give or take a factor of 2.",
        peak = Force.of(estimate.peak),
        drift = Percent.of((estimate.limit * 1e3).round().max(1.0) / 1e3)
    ));
}

pub(super) fn drift_parts(response: &Response) -> Plot {
    let (estimate, names) = (stronger(response), vec![text!("Bending"), text!("Bar slip"), text!("Shear")]);
    let (x, y) = (Axis::categories(text!("Source of the drift"), names), Axis::linear(text!("Drift R"), Percent));
    let mut plot = Plot::new("drift_parts", text!("Parts of the yield drift"), x, y);
    plot.add(
        text!("Best estimate"),
        Style::Bars,
        ESTIMATE,
        estimate.parts.iter().zip(0..).map(|(part, at)| [f64::from(at), *part]),
    );
    let [bending, slip, shear] = estimate.parts.map(|part| format!("{:.0}", 100.0 * part / estimate.yield_drift()));
    plot.caption = Some(text!(
        "Of a yield drift of {drift}, bending gives {bending} %, bar slip {slip} % and shear {shear} %.",
        drift = Percent.of(estimate.yield_drift()),
        bending = bending,
        slip = slip,
        shear = shear
    ));
    plot
}
