//! Where the fatigue tests end, and what the checks assume.

use super::analysis::{Bars, Fatigue, Wear};
use super::faces::strength_at;
use crate::assessment::NoteKind::{Assumption, Cap, OutOfRange, Remark, Warning};
use crate::assessment::{Term, Working};
use crate::models::fatigue::service::{DOUBLED_STIRRUP_STRESS, SHEAR_FATIGUE_POSSIBLE, stirrup_stress};
use crate::models::fatigue::strength::{
    KNEE, MILLION, MOST_DESIGN_CYCLES, TESTED_LIVES, TESTED_SHARE_OF_YIELD, TESTED_STRESS_RATIOS, range_at,
};
use crate::units::Dimension::{Force, Percent, Stress};
use crate::units::KGF_PER_CM2;
use crate::{Assessment, text};

/// The strength below which only beams with doubled stirrups kept to the S–N curve (section 6.5).
const STRONG_CONCRETE: f64 = 330.0 * KGF_PER_CM2;

pub(super) fn write(fatigue: &Fatigue, peak_stress: f64, axial_force: f64, assessment: &mut Assessment) {
    if let Some(bars) = &fatigue.bars {
        materials(fatigue, assessment);
        bars.pulled().for_each(|wear| face(fatigue, wear, assessment));
        loads(fatigue, bars, peak_stress, axial_force, assessment);
        curve(fatigue, bars, assessment);
    }
    stirrups(fatigue, assessment);
}

/// The inputs that give the beam its repeated moments.
fn load_keys(fatigue: &Fatigue) -> Vec<&'static str> {
    let loading = &fatigue.loading;
    let keys = [
        ("fatigue_moment_max", loading.regular.is_some()),
        ("fatigue_moment_min", loading.regular.is_some()),
        ("load_blocks", !loading.blocks.is_empty()),
        ("load_history", loading.record.is_some()),
    ];
    keys.into_iter().filter_map(|(key, is_given)| is_given.then_some(key)).collect()
}

fn materials(fatigue: &Fatigue, assessment: &mut Assessment) {
    let section = fatigue.section;
    let (low, high) = (3500.0 * KGF_PER_CM2, 4500.0 * KGF_PER_CM2);
    if !(low * (1.0 - 1e-9)..=high * (1.0 + 1e-9)).contains(&*section.bar_yield) {
        let words = text!(
            "Bar yield is {value}; fatigue was tested only with SD35 bars, which yield at {low} to {high}.",
            value = section.bar_yield,
            low = Stress.of(low),
            high = Stress.of(high)
        );
        assessment.note(OutOfRange, &["bar_yield"], words);
    }
    let at_flexural_strength = (assessment.number("flexural_shear"))
        .and_then(|shear| stirrup_stress(&mut Working::silent(), section, Term::of(Force, shear)));
    let are_doubled = at_flexural_strength.is_some_and(|stress| stress <= DOUBLED_STIRRUP_STRESS);
    if section.concrete_strength < STRONG_CONCRETE * (1.0 - 1e-9) && !are_doubled {
        let words = text!(
            "The fatigue curves need concrete of {strength} or more, or else stirrups that carry the shear at flexural strength at {stress}.",
            strength = Stress.of(STRONG_CONCRETE),
            stress = Stress.of(DOUBLED_STIRRUP_STRESS)
        );
        assessment.note(OutOfRange, &["concrete_strength", "stirrups"], words);
    }
}

fn face(fatigue: &Fatigue, wear: &Wear, assessment: &mut Assessment) {
    let (section, bars) = (fatigue.section, &wear.face.response.bars);
    let key = bars.outer.key;
    let size = bars.outer.bars.size;
    if !(12.7..=19.1).contains(&size.diameter()) {
        let words = text!(
            "Fatigue was tested with bars from D13 to D19, and not with {bars}.",
            bars = bars.outer.bars.to_string()
        );
        assessment.note(OutOfRange, &[key], words);
    }
    let ratio = bars.area() / (section.width * bars.effective_depth);
    if wear.has_reversal && ratio > 0.015 {
        let words = text!(
            "A face has {ratio} of steel. Above 1.5 % the factor 1.5 underestimates the bars' compression under reversed load.",
            ratio = Percent.of(ratio)
        );
        assessment.note(OutOfRange, &[key, "relative_amplitude"], words);
    }
}

fn loads(fatigue: &Fatigue, bars: &Bars, peak_stress: f64, axial_force: f64, assessment: &mut Assessment) {
    if axial_force != 0.0 {
        let words = text!(
            "Fatigue was tested without axial force, and its stresses leave the axial force out. With tension they are too low."
        );
        assessment.note(OutOfRange, &["axial_force"], words);
    }
    let share = peak_stress / *fatigue.section.bar_yield;
    if share > TESTED_SHARE_OF_YIELD {
        let words = text!(
            "The static bar stress reaches {share} σ_y, and the fatigue curves hold up to 0.9 σ_y. A beam at 0.99 σ_y broke after 3000 cycles.",
            share = share
        );
        assessment.note(OutOfRange, &load_keys(fatigue), words);
    }
    if fatigue.inputs.fatigue_moment_max.is_some() != fatigue.inputs.fatigue_moment_min.is_some() {
        let words = text!("Only one repeated moment is given, so the other is taken as zero.");
        assessment.note(Assumption, &["fatigue_moment_min", "fatigue_moment_max"], words);
    }
    if [bars.largest, bars.enduring.map(|enduring| enduring.cycle)].iter().flatten().any(|cycle| cycle.min < -cycle.max)
    {
        let words = text!("σ_min/σ_max is below −1, where Eq. 5.5 ends, so its strength is taken at −1.");
        assessment.note(Cap, &load_keys(fatigue), words);
    }
    equation_5_5(fatigue, bars, assessment);
    if fatigue.loading.is_irregular() {
        let words = text!(
            "Irregular loads were not tested. Their damage is summed by Miner's rule, and the stresses and life shown are those of the largest cycle."
        );
        assessment.note(Assumption, &load_keys(fatigue), words);
    }
    if fatigue.inputs.exposure.crack_limit().is_some() {
        let words = text!(
            "The crack width is JSCE's static width under the greatest moment. Residual cracks in the tests were typically half as wide as under load."
        );
        assessment.note(Assumption, &["exposure"], words);
    }
}

/// Where Eq. 5.5 is not checked, or is read beyond its tests.
fn equation_5_5(fatigue: &Fatigue, bars: &Bars, assessment: &mut Assessment) {
    match (bars.enduring, bars.largest) {
        (Some(enduring), _) if !TESTED_STRESS_RATIOS.contains(&enduring.cycle.ratio()) => {
            let words = text!(
                "σ_min/σ_max is {ratio}. Eq. 5.5 covers −1 to 1, but its tests lie between −0.8 and 0.5.",
                ratio = enduring.cycle.ratio()
            );
            assessment.note(Assumption, &load_keys(fatigue), words);
        }
        (None, Some(cycle)) => {
            let stress = fatigue.inputs.fatigue_safety_factor * cycle.max;
            // Near a million cycles, the count alone should not turn a failure into a clean pass.
            let is_near_miss = cycle.load.count >= MILLION / 2.0 && stress > strength_at(cycle.ratio());
            if is_near_miss {
                let words = text!(
                    "Eq. 5.5 is checked from a million cycles up. This load comes near that count, and would fail it."
                );
                assessment.note(Warning, &["design_cycles"], words);
            } else {
                assessment.note(Remark, &["design_cycles"], text!("Below a million cycles, Eq. 5.5 is not checked."));
            }
        }
        _ => {}
    }
}

/// Which part of the S–N curve the damage comes from.
fn curve(fatigue: &Fatigue, bars: &Bars, assessment: &mut Assessment) {
    let damage = bars.worse().damage;
    let keys = if fatigue.loading.is_irregular() { load_keys(fatigue) } else { vec!["design_cycles"] };
    if damage.short_lived > 0.0 {
        let words = text!(
            "A factored stress range exceeds {range}. Eq. 5.3 was fitted to lives of 50000 cycles and more, and is extended beyond that.",
            range = Stress.of(range_at(*TESTED_LIVES.start()))
        );
        assessment.note(OutOfRange, &load_keys(fatigue), words);
    }
    if damage.cycles > MOST_DESIGN_CYCLES && damage.long_lived > damage.total() / 2.0 {
        let words = text!(
            "The bars meet {cycles} cycles, and the paper's procedures stop at 2e6. Most of the damage is read from our extension of its curve.",
            cycles = damage.cycles
        );
        assessment.note(OutOfRange, &keys, words);
    } else if damage.extended > 0.0 || bars.largest.is_some_and(|cycle| (1e-9..KNEE).contains(&cycle.range)) {
        let words = text!(
            "Lives at a stress range below {range} are read from our extension of the S–N curve, past the tests' million cycles.",
            range = Stress.of(KNEE)
        );
        assessment.note(Assumption, &keys, words);
    }
}

fn stirrups(fatigue: &Fatigue, assessment: &mut Assessment) {
    let keys = &["stirrups", "fatigue_shear_max", "fatigue_shear_min"];
    let Some(shear) = assessment.checks.iter().find(|check| check.key == "stirrup_fatigue") else {
        if fatigue.bars.is_some() {
            assessment.note(
                Remark,
                &keys[1..],
                text!("No repeated shear is given, so stirrup fatigue is not checked."),
            );
        }
        return;
    };
    let words = match assessment.number("stirrup_stress") {
        None if shear.demand > 0.0 => {
            text!("The fatigue check gives all of the repeated shear to stirrups, and there are none.")
        }
        Some(stress) if stress > SHEAR_FATIGUE_POSSIBLE => text!(
            "The stirrup stress is {stress}, and shear fatigue is possible above {possible}. The paper asks for stirrups sized at {sized} and concrete near {strength}.",
            stress = Stress.of(stress),
            possible = Stress.of(SHEAR_FATIGUE_POSSIBLE),
            sized = Stress.of(DOUBLED_STIRRUP_STRESS),
            strength = Stress.of(400.0 * KGF_PER_CM2)
        ),
        _ => return,
    };
    assessment.note(Warning, keys, words);
}
