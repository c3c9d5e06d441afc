//! The results and checks of fatigue.

use super::analysis::{Bars, Fatigue};
use super::faces::Side;
use super::findings::{self, Findings};
use crate::assessment::Standing::{Inferred, Ours, Printed};
use crate::assessment::{Output, check, part, step, steps};
use crate::input::declare::Choices;
use crate::models::fatigue::service::{SHEAR_FATIGUE_EXPECTED, stirrup_stress};
use crate::models::fatigue::strength::TESTED_SHARE_OF_YIELD;
use crate::models::sources::{ueda, ueda_section};
use crate::units::Dimension::{Number, Opening, Stress};
use crate::{Assessment, Text, text};

pub(in crate::members::beam) fn outputs() -> Vec<Output> {
    let number = Output::number;
    vec![
        Output::word("fatigue_face", text!("Face with the largest stress range")),
        number("static_bar_stress", "σ_s", Stress, text!("Static bar stress")),
        number("fatigue_stress_max", "σ_max", Stress, text!("Greatest bar stress in the cycle")),
        number("fatigue_stress_min", "σ_min", Stress, text!("Least bar stress in the cycle")),
        number("fatigue_strength", "σ_fat", Stress, text!("Fatigue strength at a million cycles")),
        number("cycles_to_failure", "N_f", Number, text!("Cycles to failure")).standing(Inferred),
        number("fatigue_damage", "D_f", Number, text!("Fatigue damage")).standing(Inferred),
        number("strain_growth", "r_ε", Number, text!("Bar strain over static strain")),
        number("stirrup_stress", "σ_w", Stress, text!("Stirrup stress")),
        number("crack_width", "w_r", Opening, text!("Residual crack width")).standing(Ours),
    ]
}

impl Choices for Side {
    const ALL: &'static [Self] = &[Self::Bottom, Self::Top];

    fn key(self) -> &'static str {
        self.pick("bottom", "top")
    }

    fn label(self) -> Text {
        self.pick(text!("Bottom bars"), text!("Top bars"))
    }
}

/// Records the results and checks, and writes their steps.
pub(super) fn record(fatigue: &Fatigue, assessment: &mut Assessment) -> Option<Findings> {
    let findings = fatigue.bars.as_ref().map(|bars| findings::of(&mut assessment.working, fatigue, bars));
    if let Some((bars, findings)) = fatigue.bars.as_ref().zip(findings.as_ref()) {
        bar_results(bars, findings, assessment);
        bar_checks(fatigue, findings, assessment);
    }
    let width = findings.as_ref().and_then(|findings| Some(findings.peaks?[1]));
    assessment.set("crack_width", width);
    let cracks = width.zip(fatigue.inputs.exposure.crack_limit()).map(|(w_r, limit)| {
        steps! { assessment.working, w_a: Opening = given(limit), text!("Allowed crack width"), ueda_section("5.4"); }
        let source = text!("JSCE's width, against the limit of Ueda and Kojima, section 5.4");
        check("crack_width", text!("Crack width"), w_r, w_a, source).standing(Ours)
    });
    stirrups(fatigue, assessment);
    assessment.checks.extend(cracks);
    findings
}

fn bar_results(bars: &Bars, findings: &Findings, assessment: &mut Assessment) {
    assessment.set("fatigue_damage", findings.damage);
    let Some((cycle, largest)) = bars.largest.zip(findings.largest) else { return };
    assessment.set_word("fatigue_face", cycle.side);
    assessment.set("static_bar_stress", largest.stress.static_stress);
    assessment.set("fatigue_stress_max", largest.stress.max);
    assessment.set("fatigue_stress_min", largest.stress.min);
    assessment.set("fatigue_strength", largest.strength);
    assessment.set("cycles_to_failure", largest.life);
    assessment.set("strain_growth", findings.strain_growth);
}

fn bar_checks(fatigue: &Fatigue, findings: &Findings, assessment: &mut Assessment) {
    let source = text!("Ueda and Kojima, Eqs. 5.3 and 6.6");
    let life = check("fatigue_damage", text!("Fatigue damage"), findings.damage, fatigue.inputs.damage_limit, source);
    assessment.checks.push(life.standing(Inferred));
    if let Some([demand, capacity]) = findings.enduring {
        assessment.checks.push(check("fatigue_strength", text!("Fatigue strength"), demand, capacity, ueda("5.5")));
    }
    // A few large cycles do little damage on the S–N curve, even if the first of them would yield the bars.
    let σ_y = fatigue.section.bar_yield;
    if let Some([σ_p, _]) = findings.peaks.filter(|[σ_p, _]| *σ_p > σ_y * TESTED_SHARE_OF_YIELD) {
        let source = text!("The fatigue models assume elastic bars");
        assessment.checks.push(check("fatigue_yield", text!("Bar yielding"), σ_p, σ_y, source).standing(Ours));
    }
}

fn stirrups(fatigue: &Fatigue, assessment: &mut Assessment) {
    let w = &mut assessment.working;
    let larger = match (fatigue.inputs.fatigue_shear_max, fatigue.inputs.fatigue_shear_min) {
        (Some(max), Some(min)) => part!(w, Force = max(abs(max), abs(min))),
        (Some(only), None) | (None, Some(only)) => part!(w, Force = abs(only)),
        (None, None) => return,
    };
    steps! { w, V_r: Force = larger, text!("Repeated shear"); }
    let stress = stirrup_stress(w, fatigue.section, V_r);
    let capacity = match stress {
        Some(_) => step!(w, σ_wa: Stress = given(SHEAR_FATIGUE_EXPECTED),
            text!("Stirrup stress at which shear fatigue is expected"), ueda_section("5.1")),
        None => step!(w, V_w: Force = given(0.0), text!("Shear that stirrups carry")),
    };
    assessment.set("stirrup_stress", stress);
    let stirrups =
        check("stirrup_fatigue", text!("Stirrup fatigue"), stress.unwrap_or(V_r), capacity, ueda_section("5.1"));
    assessment.checks.push(stirrups.standing(if stress.is_some() { Printed } else { Ours }));
}
