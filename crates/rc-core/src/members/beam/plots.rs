//! Load against drift, moment against curvature, and the bond formulas side by side.

use super::analysis::{Beam, LAST_DRIFT};
use super::span::Other;
use crate::assessment::Working;
use crate::assessment::plot::{Axis, Plot, Style, evenly};
use crate::members::common::flexure::Flexure;
use crate::members::common::limit_notes::TESTED_STIRRUP_RATIO;
use crate::models::bond::comparison;
use crate::models::bond::strength::Splitting;
use crate::models::section::{Outline, Section, State, Web};
use crate::units::Dimension::{Curvature, Force, Moment, Percent, Stress};
use crate::{Stirrups, text};

/// `others` are the sections of the span that differ from the governing hinge's.
pub(crate) fn load_drift(beam: &Beam, others: &[Other]) -> Plot {
    let (x, y) = (Axis::linear(text!("Drift R"), Percent), Axis::linear(text!("Shear V"), Force));
    let mut plot = Plot::new("load_drift", text!("Load and drift"), x, y);
    let (backbone, required) = (&beam.sway.backbone, *beam.setting.required_drift);
    let end = LAST_DRIFT.max(required).max(backbone.yielding[0]);
    let limit = beam.drift_capacity.map_or(end, |drift| *drift);
    let drifts = evenly(0.0..=LAST_DRIFT, 51).chain((end > LAST_DRIFT).then_some(end));
    plot.add(text!("Flexure"), Style::Line, 0, backbone.up_to(limit));
    if limit < end {
        let beyond = backbone.up_to(end).filter(|point| point[0] > limit);
        plot.add(text!("Flexure"), Style::Dashed, 0, std::iter::once([limit, backbone.shear_at(limit)]).chain(beyond));
    }
    plot.add(text!("Bond V_b"), Style::Thin, 1, drifts.clone().map(|drift| [drift, beam.bond_at(drift)]));
    let weakest = |drift| {
        others.iter().map(|other| other.least_capacity(beam.setting.required_drift.valued(drift))).reduce(f64::min)
    };
    plot.add(
        text!("Other sections"),
        Style::Thin,
        5,
        drifts.clone().filter_map(|drift| Some([drift, weakest(drift)?])),
    );
    plot.add(text!("Shear V_u"), Style::Thin, 2, drifts.map(|drift| [drift, beam.shear_at(drift)]));
    let expected = beam.expected;
    let peak = [backbone.yielding[0].min(0.02), *expected.peak];
    plot.add(
        text!("Expected"),
        Style::Dashed,
        7,
        [peak, [0.02, *expected.at_fiftieth], [0.04, *expected.at_twenty_fifth]],
    );
    let with_gravity = |[drift, shear]: [f64; 2]| [drift, shear + beam.gravity_shear()];
    if beam.gravity_shear() > 0.0 {
        plot.add(text!("With gravity"), Style::Line, 4, backbone.up_to(limit).map(with_gravity));
    }
    let failure = beam.drift_capacity.map(|drift| with_gravity([*drift, backbone.shear_at(*drift)]));
    plot.add(text!("Drift capacity"), Style::Marker, 3, failure);
    plot.add(text!("Demand"), Style::Marker, 4, [[required, *beam.hinges.design_shear]]);
    plot
}

pub(crate) fn moment_curvature(beam: &Beam) -> Plot {
    let (x, y) = (Axis::linear(text!("Curvature φ"), Curvature), Axis::linear(text!("Moment M"), Moment));
    let mut plot = Plot::new("moment_curvature", text!("Moment and curvature"), x, y);
    let mut faces = vec![(if beam.is_column() { text!("Moment") } else { text!("Sagging") }, 0, &beam.hinges.sagging)];
    if beam.hinges.moments[0] != beam.hinges.moments[1] && !beam.section.is_symmetric() {
        faces.push((text!("Hogging"), 5, &beam.hinges.hogging));
    }
    let point = |state: &State| [state.curvature, state.moment];
    let (mut yields, mut peaks) = (Vec::new(), Vec::new());
    for (label, colour, Flexure { bending, strength }) in faces {
        let first_yield = strength.first_yield(bending);
        let mut states: Vec<_> = bending.path(strength.start, strength.end.top_strain, 100).take(99).collect();
        states.extend(first_yield.into_iter().chain([strength.peak, strength.end]));
        states.sort_by(|a, b| a.top_strain.total_cmp(&b.top_strain));
        states.dedup_by_key(|state| state.top_strain);
        plot.add(label, Style::Line, colour, states.iter().map(point));
        yields.extend(first_yield.as_ref().map(point));
        peaks.push(point(&strength.peak));
    }
    plot.add(text!("Bars yield"), Style::Marker, 3, yields);
    plot.add(text!("Strength"), Style::Marker, 4, peaks);
    plot
}

/// The bottom bars' strength as the stirrups' spacing changes.
pub(crate) fn bond_formulas(beam: &Beam) -> Option<Plot> {
    let (x, y) = (Axis::linear(text!("Stirrup ratio p_w"), Percent), Axis::linear(text!("Bond strength τ_bu"), Stress));
    let mut plot = Plot::new("bond_formulas", text!("Bond formulas compared, bottom bars"), x, y);
    let (section, legs) = (&beam.section, beam.section.stirrups?.legs);
    let end = section.web.ratio.max(0.016);
    let strengths_at = |ratio: f64| {
        let stirrups = Stirrups { legs, spacing: legs.area() / (section.width * ratio) };
        let w = &mut Working::silent();
        let section =
            Section { web: Web::new(w, &Outline { stirrups: Some(stirrups), ..section.outline }), ..*section };
        let bars = Splitting::new(w, &section, section.bottom.outer, beam.setting.concrete_tensile_strength, false);
        let [fujii_morita, aij, orangun] = comparison::strengths(w, &section, &bars, beam.setting.bond_length, false);
        (ratio, [bars.strength, fujii_morita, aij, orangun].map(|strength| *strength))
    };
    let rows: Vec<_> = evenly(0.0..=end, 41).map(strengths_at).collect();
    let labels = [text!("Eq. 5-29"), text!("Fujii–Morita"), text!("AIJ 1990"), text!("Orangun")];
    for (at, label) in labels.into_iter().enumerate() {
        let style = if at == 0 { Style::Line } else { Style::Thin };
        plot.add(label, style, at, rows.iter().map(|(ratio, strengths)| [*ratio, strengths[at]]));
    }
    plot.add(text!("This beam"), Style::Marker, 0, [[*section.web.ratio, *beam.bond.bottom.outer.strength]]);
    plot.untested.push(TESTED_STIRRUP_RATIO..=1.0);
    Some(plot)
}
