//! The spandrel column's checks. Each is for the column nearest to failure: in a total, one could hide the other.

use super::column::Column;
use super::curve::limit;
use super::frame::Frame;
use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, check, step};
use crate::members::common::ductility::Limit;
use crate::members::common::limit_notes::check_stirrup_spacing;
use crate::models::sources::{maeda_section, shioya_section};
use crate::models::spandrel::STRESS_BLOCK;
use crate::{Assessment, text};

pub(super) fn record(frame: &Frame, assessment: &mut Assessment) {
    let (inputs, w) = (&frame.setup.inputs, &mut assessment.working);
    let shear = |_: &mut Working, column: &Column| column.found.shear_capacities[0];
    let [demand, capacity] = worst(w, frame, ["Q_su.1", "Q_su.2"], shear);
    let mut checks = vec![check("shear", text!("Shear"), demand, capacity, shioya_section("5.3"))];
    let [demand, capacity] = worst(w, frame, ["V_b.1", "V_b.2"], |_, column| column.found.bond_capacity);
    checks.push(check("bond", text!("Bond splitting"), demand, capacity, maeda_section("6.4")).standing(Ours));
    if inputs.required_drift > 0.0 {
        let hinge = |w: &mut Working, column: &Column| column.hinge_capacity(w, frame.setup, inputs.required_drift);
        let [demand, capacity] = worst(w, frame, ["V_h.1", "V_h.2"], hinge);
        let source = text!("The beam's two checks, at the rotation that the required drift asks of the hinge");
        checks.push(check("hinge", text!("Hinge at the drift"), demand, capacity, source).standing(Ours));
    }
    let thickest = inputs.width * STRESS_BLOCK;
    if frame.columns().any(|column| column.wall.thickness() > thickest && column.found.hinge_depth > 0.0) {
        let demand = step!(w, Q_d_top: Force = inputs.overstrength*frame.found.wall_top_shear, text!("Design shear"));
        let source =
            text!("Beyond 0.85 b, Eq. 6 falls as the wall thickens. The hinge is taken at the wall's top instead");
        let thick =
            check("shear_wall_top", text!("Shear, thick wall"), demand, frame.found.shear_capacities[2], source);
        checks.push(thick.standing(Ours));
    }
    assessment.checks.extend(checks);
    if inputs.required_drift > 0.0 {
        let columns: Vec<_> = frame.columns().collect();
        Limit::check(assessment, inputs.required_drift, columns.len(), |w, at| limit(w, frame, columns[at]), |_| None);
    }
    check_stirrup_spacing(assessment, [&frame.setup.section]);
    assessment.omit([
        (inputs.required_drift == 0.0, text!("ductility")),
        (true, text!("the other direction")),
        (true, text!("the wall itself")),
    ]);
}

/// The demand and the capacity. `symbols` are those of the capacity of the first and the second of two columns.
fn worst(
    w: &mut Working,
    frame: &Frame,
    symbols: [&'static str; 2],
    capacity: impl Fn(&mut Working, &Column) -> Term,
) -> [Term; 2] {
    let sides = |w: &mut Working, column: &Column| {
        let demand = step!(w, Q_d: Force = frame.setup.inputs.overstrength*column.found.strengths.greatest, text!("Design shear"));
        [demand, capacity(w, column)]
    };
    if !frame.layout().has_two_columns() {
        return sides(w, &frame.first);
    }
    let [demand, capacity] = w.scoped(1, |w| sides(w, &frame.first));
    match frame.second.as_ref().map(|second| w.scoped(2, |w| sides(w, second))) {
        Some([other, its]) if other / its > demand / capacity => [other.named("Q_d.2"), its.named(symbols[1])],
        _ => [demand.named("Q_d.1"), capacity.named(symbols[0])],
    }
}
