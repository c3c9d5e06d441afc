//! What limits the model with stirrups: its tested ranges, the tests that fell short of it, and the anchorage.

use std::ops::RangeInclusive;

use super::capacity::Capacities;
use super::inputs::{Anchorage, Inputs, SpanBond};
use super::notes::RATIO_INPUTS;
use crate::assessment::NoteKind::{Assumption, Cap, OutOfRange, Remark, Warning};
use crate::assessment::Working;
use crate::models::corroded_stirrups::{Web, WebShear};
use crate::models::corrosion::capacity_at_loss;
use crate::units::Dimension::{Number, Percent};
use crate::{Assessment, Text, text};

pub(super) const TESTED_RATIO: RangeInclusive<f64> = 1.0..=4.7;
pub(super) const TESTED_BAR_LOSS: RangeInclusive<f64> = 0.0..=0.234;
pub(super) const TESTED_STIRRUP_LOSS: RangeInclusive<f64> = 0.0..=0.97;

/// No test failed below this share of its design shear.
const SURE_SHARE: f64 = 2.0 / 3.0;

pub(super) fn write(
    beam: &Inputs,
    ratio: f64,
    (web, shear): (&Web, &WebShear),
    capacities: &Capacities,
    assessment: &mut Assessment,
) {
    range(beam, ratio, web, assessment);
    let without = Capacities::silent(&Inputs { stirrups: None, ..beam.clone() }).expected;
    let words = text!(
        "The models with and without stirrups do not meet: with none at all, the paper's model expects {capacity}.",
        capacity = without
    );
    assessment.note(Assumption, &["stirrups"], words);
    if beam.losses() != [0.0; 2] {
        let is_near = beam.shear_demand.is_some_and(|demand| demand > capacities.design_shear * SURE_SHARE);
        let words =
            text!("Of 120 corroded beams and controls, 5 failed below the design shear, the weakest at 0.69 of it.");
        assessment.note(if is_near { Warning } else { Assumption }, &["shear_demand"], words);
    }
    if shear.spacing > beam.effective_depth * 0.75 {
        let words = text!("The stirrups are over 0.75 d apart. So few cross a crack that they may not act as a truss.");
        assessment.note(Warning, &["stirrups"], words);
    }
    if shear.truss >= shear.crushing {
        assessment.note(
            Cap,
            &["stirrups"],
            text!("The web crushes before the stirrups yield, so more add nothing to the truss."),
        );
    }
    if beam.span_bond == SpanBond::Unbonded {
        let words = text!("A truss needs bond. No beam with stirrups and unbonded bars was tested.");
        assessment.note(OutOfRange, &["span_bond"], words);
    }
    if beam.is_arch() {
        anchorage(beam, capacities, assessment);
    }
}

fn range(beam: &Inputs, ratio: f64, web: &Web, assessment: &mut Assessment) {
    let (depth, strength, steel) = (beam.effective_depth, beam.concrete_strength, web.stirrups.ratio(*beam.width));
    let is_sound_short_span = beam.losses() == [0.0; 2]
        && (0.27..=2.5).contains(&ratio)
        && (140.0..=2000.0).contains(&*depth)
        && (14.0..=120.0).contains(&*strength)
        && (0.0006..=0.029).contains(&steel);
    if is_sound_short_span {
        let words = text!("Of 494 sound short spans, one failed below the design shear, at 0.67 of it.");
        return assessment.note(Assumption, &["shear_demand"], words);
    }
    assessment.require_tested(RATIO_INPUTS, &Text::verbatim("a/d"), Number.of(ratio), TESTED_RATIO);
    let ranges = [
        ("width", text!("Width"), beam.width.quantity(), 120.0..=254.0),
        ("effective_depth", text!("Effective depth"), depth.quantity(), 167.0..=521.0),
        ("concrete_strength", text!("Concrete strength"), strength.quantity(), 20.9..=44.4),
        ("stirrups", text!("Stirrup ratio"), Percent.of(steel), 0.0014..=0.009),
        ("stirrup_yield", text!("Stirrup yield"), web.yield_strength.quantity(), 275.0..=626.0),
        ("mass_loss", text!("Mass loss"), beam.mass_loss.quantity(), TESTED_BAR_LOSS),
        ("stirrup_mass_loss", text!("Stirrup mass loss"), web.mass_loss.quantity(), TESTED_STIRRUP_LOSS),
    ];
    for (key, what, value, tested) in ranges {
        assessment.require_tested(&[key], &what, value, tested);
    }
}

/// The truss and the strut take the bars to be anchored. The paper's V_cor gives the stirrups no credit, so it is a floor.
fn anchorage(beam: &Inputs, capacities: &Capacities, assessment: &mut Assessment) {
    let sound = if beam.span_bond == SpanBond::Bonded { capacities.expected } else { capacities.shear.arch };
    let held = capacity_at_loss(&mut Working::silent(), sound, capacities.shear.anchorage, beam.mass_loss);
    let anchorage = match beam.anchorage {
        Anchorage::Hook => text!("a corroded hook cracked the top edge over the support"),
        Anchorage::Straight => text!("corroded straight bars split the concrete and pulled out"),
    };
    let is_weaker = held < capacities.expected;
    let (kind, words) = if is_weaker && beam.shear_demand.is_none_or(|demand| demand > held / beam.member_factor) {
        (
            Warning,
            text!(
                "The anchorage may govern. The capacities assume that it holds, but without stirrups {failure}: here at about {capacity}. Inspect it."
            ),
        )
    } else if is_weaker {
        (
            Remark,
            text!(
                "The anchorage may govern at failure, but carries this demand. Without stirrups {failure}: here at about {capacity}."
            ),
        )
    } else {
        (Remark, text!("The anchorage is unlikely to govern. Without stirrups {failure}: here at about {capacity}."))
    };
    let inputs = &["anchorage", "anchorage_length", "anchorage_bond"];
    assessment.note(kind, inputs, words.with("failure", anchorage).with("capacity", held));
}
