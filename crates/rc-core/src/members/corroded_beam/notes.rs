//! Tested ranges, caps and assumptions.

use std::ops::RangeInclusive;

use super::capacity::Capacities;
use super::inputs::{Anchorage, Inputs, SpanBond, Zone, preset};
use super::stirrup_notes;
use crate::assessment::NoteKind::{Assumption, Cap, OutOfRange, Remark, Warning};
use crate::models::corrosion::LEAST_TESTED_LOSS;
use crate::units::Dimension::Number;
use crate::{Assessment, Text, text};

pub(super) const TESTED_RATIO: RangeInclusive<f64> = 2.4..=4.42;
pub(super) const TESTED_LOSS: RangeInclusive<f64> = LEAST_TESTED_LOSS..=0.115;
/// What Eq. 2 gives backwards, over all the corroded beams.
pub(super) const TESTED_BOND: RangeInclusive<f64> = 0.86..=3.1;

pub(super) const RATIO_INPUTS: &[&str] = &["shear_span", "effective_depth"];

pub(super) fn write(beam: &Inputs, capacities: &Capacities, bond_is_preset: bool, assessment: &mut Assessment) {
    // The paper rounds a/d to two decimals: its 2.40 is 2.396.
    let ratio = (beam.span_ratio() * 100.0).round() / 100.0;
    if let Some((web, shear)) = beam.web().zip(capacities.web) {
        stirrup_notes::write(beam, ratio, (&web, &shear), capacities, assessment);
    } else if beam.is_arch() {
        arch_range(beam, ratio, assessment);
    } else if ratio < *TESTED_RATIO.start() {
        let words = text!("a/d is {ratio}, and V_c holds only from about 2.4 up.", ratio = ratio);
        assessment.note(OutOfRange, RATIO_INPUTS, words);
    }
    if beam.is_corroded() {
        flexure(beam, capacities, assessment);
        if beam.stirrups.is_none() {
            corrosion(beam, capacities, bond_is_preset, assessment);
        }
    } else {
        let words = text!("The bars have lost no mass, so V_cor only shows what corrosion would leave.");
        assessment.note(Remark, &["mass_loss", "anchorage_bond"], words);
    }
    if !beam.is_corroded() && beam.anchorage_length < 10.0 * beam.bars.size.diameter().min(40.0) {
        let words =
            text!("The anchorage is under ten diameters long. The capacities of a sound beam assume that it holds.");
        assessment.note(Warning, &["anchorage_length"], words);
    }
    if bond_is_preset {
        assessment.note(Assumption, &["anchorage_bond"], preset(beam.anchorage, beam.corroded_zone).1);
    } else if beam.corroded_zone == Zone::Span {
        let words = text!("The corroded zone only selects the preset, and has no effect once τ_cor is given.");
        assessment.note(Cap, &["corroded_zone", "anchorage_bond"], words);
    }
    if capacities.flexure_governs {
        let words = text!("The flexural capacity of the remaining bar area caps the expected capacity.");
        assessment.note(Cap, &["bars", "bar_yield", "mass_loss"], words);
    }
    if beam.stirrups.is_none() && capacities.expected > capacities.shear.diagonal_tension {
        let words = text!("The design capacity stops at V_c: it takes no credit for arch action.");
        assessment.note(Cap, &[], words);
    }
}

/// Where tests of corroded beams fell below the design capacity in flexure, which knows nothing of bond or pitting.
fn flexure(beam: &Inputs, capacities: &Capacities, assessment: &mut Assessment) {
    let governs = capacities.flexure_governs || capacities.design_flexure < capacities.design_shear;
    if governs {
        let (depth, strength) = (beam.effective_depth.quantity(), beam.concrete_strength.quantity());
        assessment.require_tested(
            &["effective_depth"],
            &text!("For flexure, the effective depth"),
            depth,
            80.0..=375.0,
        );
        assessment.require_tested(
            &["concrete_strength"],
            &text!("For flexure, the concrete strength"),
            strength,
            18.0..=67.0,
        );
    }
    let is_near = beam.shear_demand.map_or(governs, |demand| demand > capacities.design_flexure * 0.4);
    let (is_doubtful, words) = match beam.stirrups {
        Some(_) => (
            beam.mass_loss > 0.1 && is_near,
            text!(
                "Loss of bond is not modelled in flexure. Of 392 corroded beams with stirrups, 42 failed below M_u/1.3, some at 0.4 of it once a tenth of the mass was lost."
            ),
        ),
        None => (
            governs,
            text!(
                "Loss of bond is not modelled in flexure. Of 79 corroded beams without stirrups, 25 failed below M_u/1.3."
            ),
        ),
    };
    assessment.note(if is_doubtful { Warning } else { Assumption }, &["mass_loss"], words);
    if beam.mass_loss > 0.2 {
        let words = text!(
            "Pitting is not modelled. Bars that had lost over 20 % of their mass yielded at 0.7 to 0.8 of what their area gives."
        );
        assessment.note(Warning, &["mass_loss"], words);
    }
}

/// A cover that the section has no room for would give years that the beam does not have.
pub(super) fn cover(beam: &Inputs, room_below: Option<f64>, assessment: &mut Assessment) {
    let Some(cage) = beam.cage() else { return };
    let inset = cage.cover + cage.stirrup.map_or(0.0, |size| size.diameter());
    if beam.width < beam.bars.breadth() + 2.0 * inset {
        let words =
            text!("The bars do not fit in one layer with this cover at the sides. Give the least cover of any face.");
        assessment.note(Warning, &["cover", "width"], words);
    }
    if room_below.is_some_and(|room| beam.effective_depth > room + 2.0) {
        let words = text!(
            "The effective depth leaves less than this cover under the bars. Clear it, so that it follows the cover."
        );
        assessment.note(Warning, &["effective_depth", "cover"], words);
    }
}

fn arch_range(beam: &Inputs, ratio: f64, assessment: &mut Assessment) {
    assessment.require_tested(RATIO_INPUTS, &Text::verbatim("a/d"), Number.of(ratio), TESTED_RATIO);
    let (depth, length) = (beam.effective_depth.quantity(), beam.anchorage_length.quantity());
    assessment.require_tested(&["effective_depth"], &text!("Effective depth"), depth, 130.0..=240.0);
    assessment.require_tested(&["anchorage_length"], &text!("Anchorage length"), length, 400.0..=400.0);
    if beam.bars.count != 2 || beam.bars.size.diameter().round() != 19.0 {
        let words = text!("The bars are {bars}; only 2-D19 was tested.", bars = beam.bars.to_string());
        assessment.note(OutOfRange, &["bars"], words);
    }
    if beam.span_bond == SpanBond::Unbonded && beam.is_corroded() {
        let words = text!("No beam that was both unbonded and corroded was tested.");
        assessment.note(OutOfRange, &["span_bond", "mass_loss"], words);
    }
    if beam.span_bond == SpanBond::Unbonded && beam.anchorage == Anchorage::Straight {
        let words =
            text!("No unbonded beam with straight bars was tested. They may pull out before V_arch is reached.");
        assessment.note(OutOfRange, &["anchorage", "span_bond"], words);
    }
}

fn corrosion(beam: &Inputs, capacities: &Capacities, bond_is_preset: bool, assessment: &mut Assessment) {
    assessment.require_tested(&["mass_loss"], &text!("Mass loss"), beam.mass_loss.quantity(), TESTED_LOSS);
    let words = if beam.mass_loss < LEAST_TESTED_LOSS * (1.0 - 1e-9) {
        text!("Below a mass loss of 5.7 % the capacity is interpolated between the sound beam and V_cor.")
    } else {
        text!("The tests show no relation between mass loss and shear strength, so V_cor does not depend on it.")
    };
    assessment.note(Assumption, &["mass_loss"], words);
    if bond_is_preset {
        let strength = beam.concrete_strength.quantity();
        assessment.require_tested(&["concrete_strength"], &text!("Concrete strength"), strength, 24.0..=37.3);
    }
    if bond_is_preset && (beam.anchorage, beam.corroded_zone) == (Anchorage::Straight, Zone::Span) {
        let words =
            text!("Straight bars were tested only when corroded along their whole length; that preset is used.");
        assessment.note(OutOfRange, &["corroded_zone", "anchorage"], words);
    }
    if capacities.shear.anchorage >= capacities.shear.arch {
        let words = text!("The anchorage holds the full arch, so V_cor stops at V_arch and more bond adds nothing.");
        assessment.note(Cap, &["anchorage_bond", "anchorage_length"], words);
    }
}
