//! The results and checks of fatigue.

use super::analysis::{Bars, Fatigue};
use super::faces::Side;
use crate::assessment::Standing::{Inferred, Ours, Printed};
use crate::assessment::{Output, check};
use crate::input::declare::Choices;
use crate::models::fatigue::service::SHEAR_FATIGUE_EXPECTED;
use crate::models::fatigue::strength::{TESTED_SHARE_OF_YIELD, life, million_cycle_strength};
use crate::models::fatigue::stress::strain_growth;
use crate::units::Dimension::{Force, Number, Opening, Stress};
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

pub(super) fn equation(number: &str) -> Text {
    text!("Ueda and Kojima, Eq. {number}", number = number)
}

pub(super) fn passage(number: &str) -> Text {
    text!("Ueda and Kojima, section {number}", number = number)
}

pub(super) fn record(fatigue: &Fatigue, assessment: &mut Assessment) {
    if let Some(bars) = &fatigue.bars {
        bar_results(bars, assessment);
        bar_checks(fatigue, bars, assessment);
    }
    if let Some(shear) = fatigue.shear {
        let stress = fatigue.stirrup_stress(shear);
        assessment.set("stirrup_stress", stress);
        let (dimension, demand, capacity, standing) = match stress {
            Some(stress) => (Stress, ("σ_w", stress), ("σ_wa", SHEAR_FATIGUE_EXPECTED), Printed),
            None => (Force, ("V_r", shear), ("V_w", 0.0), Ours),
        };
        let stirrups = check("stirrup_fatigue", text!("Stirrup fatigue"), dimension, demand, capacity, passage("5.1"));
        assessment.checks.push(stirrups.standing(standing));
    }
    let width = fatigue.crack_width();
    assessment.set("crack_width", width);
    if let Some((width, limit)) = width.zip(fatigue.inputs.exposure.crack_limit()) {
        let source = text!("JSCE's width, against the limit of Ueda and Kojima, section 5.4");
        let cracks = check("crack_width", text!("Crack width"), Opening, ("w_r", width), ("w_a", limit), source);
        assessment.checks.push(cracks.standing(Ours));
    }
}

fn bar_results(bars: &Bars, assessment: &mut Assessment) {
    let damage = bars.worse().damage;
    assessment.set("fatigue_damage", damage.total());
    let Some(cycle) = bars.largest else { return };
    assessment.set_word("fatigue_face", cycle.side);
    assessment.set("static_bar_stress", cycle.static_stress);
    assessment.set("fatigue_stress_max", cycle.stress.max);
    assessment.set("fatigue_stress_min", cycle.stress.min);
    assessment.set("fatigue_strength", million_cycle_strength(cycle.stress.ratio()));
    assessment.set("cycles_to_failure", life(cycle.stress.range()));
    assessment.set("strain_growth", strain_growth(damage.cycles));
}

fn bar_checks(fatigue: &Fatigue, bars: &Bars, assessment: &mut Assessment) {
    let (damage, limit) = (("D_f", bars.worse().damage.total()), ("η", fatigue.inputs.damage_limit));
    let source = text!("Ueda and Kojima, Eqs. 5.3 and 6.6");
    let life = check("fatigue_damage", text!("Fatigue damage"), Number, damage, limit, source);
    assessment.checks.push(life.standing(Inferred));
    if let Some(enduring) = &bars.enduring {
        let demand = ("σ_fd", fatigue.inputs.fatigue_safety_factor * enduring.cycle.stress.max);
        let capacity = ("σ_fa", enduring.strength());
        let label = text!("Fatigue strength");
        assessment.checks.push(check("fatigue_strength", label, Stress, demand, capacity, equation("5.5")));
    }
    // A few large cycles do little damage on the S–N curve, even if the first of them would yield the bars.
    let (peak, bar_yield) = (bars.peak_stress(), fatigue.section.bar_yield);
    if peak > TESTED_SHARE_OF_YIELD * bar_yield {
        let (label, source) = (text!("Bar yielding"), text!("The fatigue models assume elastic bars"));
        let yielding = check("fatigue_yield", label, Stress, ("σ_p", peak), ("σ_y", bar_yield), source);
        assessment.checks.push(yielding.standing(Ours));
    }
}
