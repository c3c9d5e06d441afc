//! The beam's results and checks.

use super::analysis::Beam;
use super::layout::Layout;
use super::span::Span;
use crate::assessment::Standing::{Inferred, Ours};
use crate::assessment::{Output, Term, Working, check, part, steps};
use crate::input::Position;
use crate::input::declare::choices;
use crate::members::common::flexure::Flexure;
use crate::members::common::limit_notes::check_stirrup_spacing;
use crate::models::bond::comparison;
use crate::models::sources::maeda_section;
use crate::units::Dimension::{Force, Moment, Number, Percent, Stress};
use crate::{Assessment, text};

choices! {
    enum SplittingMode {
        Side = "side", text!("Side splitting");
        Corner = "corner", text!("Corner splitting");
    }
}

pub(super) fn outputs() -> Vec<Output> {
    let number = Output::number;
    vec![
        Output::word("failure_mode", text!("Failure mode without a hinge")),
        number("flexural_shear", "V_f", Force, text!("Shear at flexural strength")),
        number("bond_capacity", "V_b", Force, text!("Bond capacity")),
        number("shear_capacity", "V_u", Force, text!("Shear capacity")).standing(Ours),
        number("drift_capacity", "R_u", Percent, text!("Drift capacity")).standing(Ours).headline(),
        Output::word("drift_limit_mode", text!("What limits the drift")).standing(Ours),
        number("yield_drift", "R_y", Percent, text!("Yield drift")).standing(Ours),
        number("cracking_shear", "V_c", Force, text!("Shear at cracking")),
        number("expected_peak_shear", "V_max", Force, text!("Expected peak shear")),
        number("second_cycle_shear_50", "V_50", Force, text!("Second cycle at 1/50")),
        number("second_cycle_shear_25", "V_25", Force, text!("Second cycle at 1/25")),
        number("moment_capacity_bottom", "M_u.bot", Moment, text!("Sagging strength")).standing(Ours),
        number("moment_capacity_top", "M_u.top", Moment, text!("Hogging strength")).standing(Ours),
        number("bond_strength_bottom", "τ_bu.bot", Stress, text!("Bond strength, bottom")).headline(),
        number("bond_strength_top", "τ_bu.top", Stress, text!("Bond strength, top")),
        number("bond_strength_corner", "τ_bu.corner", Stress, text!("Bond strength, corner bar")),
        number("bond_strength_inner", "τ_bu.inner", Stress, text!("Bond strength, inner bar")),
        Output::word("splitting_mode", text!("Splitting mode")).standing(Ours),
        number("bond_demand", "τ_f", Stress, text!("Bond stress at yield")),
        number("bond_stress_margin", "r_τ", Number, text!("τ_d/τ_f, not a check")),
        number("slip_peak_bond", "τ_max", Stress, text!("Peak mean bond stress")).standing(Inferred),
        number("fujii_morita_bottom", "τ_FM.bot", Stress, text!("Fujii–Morita, bottom")).standing(Inferred),
        number("fujii_morita_top", "τ_FM.top", Stress, text!("Fujii–Morita, top")).standing(Inferred),
        number("aij1990_bottom", "τ_AIJ.bot", Stress, text!("AIJ 1990, bottom")).standing(Inferred),
        number("aij1990_top", "τ_AIJ.top", Stress, text!("AIJ 1990, top")).standing(Inferred),
        number("orangun_bottom", "τ_OJB.bot", Stress, text!("Orangun, bottom")).standing(Ours),
        number("orangun_top", "τ_OJB.top", Stress, text!("Orangun, top")).standing(Ours),
    ]
}

pub(super) fn record(span: &Span, layout: &Layout, cantilever: Option<Term>, assessment: &mut Assessment) {
    record_member(&span.beam, assessment);
    record_checks(span, layout, assessment);
    record_bond(&span.beam, assessment);
    gravity_collapse(&span.beam, layout, cantilever, assessment);
    check_stirrup_spacing(assessment, &layout.sections);
}

/// Each check is for the position where its capacity is least.
fn record_checks(span: &Span, layout: &Layout, assessment: &mut Assessment) {
    const SYMBOLS: [[&str; 2]; 3] = [["V_b.start", "V_u.start"], ["V_b.centre", "V_u.centre"], ["V_b.end", "V_u.end"]];
    let (beam, demand) = (&span.beam, span.beam.hinges.design_shear);
    let mut least =
        [beam.bond_capacity.required, beam.shear_strength.capacity].map(|capacity| (capacity, span.position));
    for other in &span.others {
        let capacities = other.capacities(&mut assessment.working, beam.setting.required_drift);
        for ((least, capacity), symbol) in least.iter_mut().zip(capacities).zip(SYMBOLS[other.position as usize]) {
            if capacity < least.0 {
                *least = (capacity.named(symbol), other.position);
            }
        }
    }
    let [bond, shear] = least;
    assessment.checks.extend([
        check("bond", text!("Bond splitting"), demand, bond.0, maeda_section("6.4")).at(layout.place(bond.1)),
        check("shear", text!("Shear"), demand, shear.0, text!("AIJ 1990, method A"))
            .standing(Ours)
            .at(layout.place(shear.1)),
    ]);
}

/// Weaker bars lower V_f, so without this a beam that cannot carry its own load would pass the more easily.
fn gravity_collapse(beam: &Beam, layout: &Layout, cantilever: Option<Term>, assessment: &mut Assessment) {
    let Some(V_g) = beam.setting.gravity_shear.filter(|shear| *shear > 0.0) else { return };
    let (w, N, [M_u_top, M_u_bot]) = (&mut assessment.working, beam.setting.axial_force, beam.hinges.moments);
    let mut strength = |position: Position, pulls_top: bool| {
        let section = layout.at(position);
        let flexure = Flexure::new(&if pulls_top { section.flipped() } else { *section }, *N);
        let moment =
            |w: &mut Working, flexure: Flexure| flexure.moment(w, section, N, pulls_top, text!("Flexural strength"));
        flexure.map_or(Term::ZERO, |flexure| w.scoped(position.key(), |w| moment(w, flexure)))
    };
    let hinges = match (cantilever, layout.sections.len()) {
        (Some(_), _) => M_u_top,
        (None, 1) => part!(w, Moment = M_u_top + M_u_bot),
        (None, _) => {
            let [start, centre, end] =
                [Position::Start, Position::Centre, Position::End].map(|at| strength(at, at != Position::Centre));
            part!(w, Moment = (start + end) / 2 + centre)
        }
    };
    steps! { w,
        M_0: Moment = V_g*beam.setting.length/4, text!("Gravity moment"), text!("A uniform load, as a simple span or a cantilever"), Ours;
        M_col: Moment = hinges, text!("The same at collapse"), text!("Hinges at the supports, and between two at midspan"), Ours;
    }
    let source = text!("Collapse under a uniform load, with no margin. It does not replace a code's check of bending");
    assessment.checks.push(check("gravity_collapse", text!("Gravity collapse"), M_0, M_col, source).standing(Ours));
}

fn record_member(beam: &Beam, assessment: &mut Assessment) {
    let (bond, shear) = (beam.bond_capacity.required, beam.shear_strength.capacity);
    assessment.set_word("failure_mode", beam.failure_mode());
    assessment.set("flexural_shear", beam.hinges.flexural_shear);
    assessment.set("bond_capacity", bond);
    assessment.set("shear_capacity", shear);
    if let Some(limit) = beam.drift_capacity {
        assessment.set("drift_capacity", limit);
        assessment.set_word("drift_limit_mode", beam.weaker_at(*limit));
    }
    assessment.set("yield_drift", beam.sway.yield_drift);
    assessment.set("cracking_shear", beam.sway.cracking_shear);
    assessment.set("expected_peak_shear", beam.expected.peak);
    assessment.set("second_cycle_shear_50", beam.expected.at_fiftieth);
    assessment.set("second_cycle_shear_25", beam.expected.at_twenty_fifth);
    assessment.set("moment_capacity_bottom", beam.hinges.moments[1]);
    assessment.set("moment_capacity_top", beam.hinges.moments[0]);
}

fn record_bond(beam: &Beam, assessment: &mut Assessment) {
    let bond = &beam.bond;
    assessment.set("bond_strength_bottom", bond.bottom.outer.strength);
    assessment.set("bond_strength_top", bond.top.outer.strength);
    assessment.set("bond_strength_corner", bond.corner_bar);
    assessment.set("bond_strength_inner", bond.inner_bar);
    let at_corner = beam.governing_face().outer.splits_at_corner;
    assessment.set_word("splitting_mode", if at_corner { SplittingMode::Corner } else { SplittingMode::Side });
    assessment.set("bond_demand", bond.demand);
    assessment.set("bond_stress_margin", bond.margin);
    assessment.set("slip_peak_bond", bond.peak_stress);
    let earlier = [(&bond.top.outer, beam.setting.top_cast), (&bond.bottom.outer, false)].map(|(bars, is_top_cast)| {
        let strengths =
            |w: &mut Working| comparison::strengths(w, &beam.section, bars, beam.setting.bond_length, is_top_cast);
        assessment.working.for_layer(bars.layer.scope, strengths)
    });
    let keys =
        ["fujii_morita_top", "aij1990_top", "orangun_top", "fujii_morita_bottom", "aij1990_bottom", "orangun_bottom"];
    for (key, strength) in keys.into_iter().zip(earlier.as_flattened()) {
        assessment.set(key, *strength);
    }
}
