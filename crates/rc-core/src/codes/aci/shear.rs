//! Shear strength (22.5), and the stirrups that it calls for (9.6.3 and 9.7.6.2).

use super::clause;
use crate::assessment::NoteKind::Cap;
use crate::assessment::Standing::{OneSource, Ours, Printed};
use crate::assessment::{Term, Working, part, step, steps};
use crate::codes::common::detailing::{at_least, at_most, leg_pitch, millimetres};
use crate::codes::common::{Checker, Load, Objection, Part, Rule, Tension};
use crate::input::LoadCase;
use crate::models::section::Section;
use crate::text;

const STRONGEST_STIRRUP: f64 = 420.0;

/// What the three checks of one load share.
struct Shear {
    demand: Term,
    depth: Term,
    concrete: Term,
    /// Of the stirrups.
    least_ratio: Term,
    f_yt: Term,
}

impl Shear {
    fn of(w: &mut Working, (load, pulls_top): &(Load<'_>, bool)) -> Self {
        let (section, N, V) = (load.station.section, load.term(w, Part::Axial), load.term(w, Part::Shear));
        let (b, D, f_c, Tension { area: A_s, depth: d }) =
            (section.width, section.depth, section.concrete_strength, Tension::of(w, section, *pulls_top));
        let strength = section.stirrup_yield.unwrap_or(section.bar_yield);
        steps! { w,
            f_yt: Stress = si(min(strength, STRONGEST_STIRRUP)), text!("Strength of the stirrups that counts"), clause("20.2.2.4");
            ρ_v: Percent = si(max(0.062*sqrt(f_c), 0.35)/f_yt), text!("Least stirrups"), clause("9.6.3.4");
            ρ_w: Percent = A_s/(b*d), text!("Tension steel ratio");
            r: Stress = si(min(sqrt(f_c), 8.3)), text!("Root of the concrete's strength"), clause("22.5.3.1"), if f_c > 68.89 { Ours } else { Printed };
            σ_N: Stress = min(N/(6*b*D), 0.05*f_c), text!("Axial stress"), clause("22.5.5.1");
        }
        let k = if section.web.ratio >= ρ_v {
            part!(w, Number = max(0.17, 0.66 * ρ_w ^ (1 / 3)))
        } else {
            steps! { w, λ_s: Number = si(min(1, sqrt(2/(1 + 0.004*d)))), text!("Size factor"), clause("22.5.5.1.3"); }
            part!(w, Number = 0.66 * λ_s * ρ_w ^ (1 / 3))
        };
        steps! { w, V_cn: Force = min(0.42*r, max(0, k*r + σ_N))*b*d, text!("Shear of the concrete"), clause("22.5.5.1"); }
        Self { demand: part!(w, Force = abs(V)), depth: d, concrete: V_cn, least_ratio: ρ_v, f_yt }
    }

    fn needs_stirrups(&self, section: &Section) -> bool {
        self.demand > 0.75 * 0.083 * section.concrete_strength.sqrt() * (section.width * self.depth)
    }

    /// The limits on spacing are halved where the stirrups must carry much.
    fn spacing_divisor(&self, section: &Section) -> f64 {
        let carried = self.demand / 0.75 - *self.concrete;
        if carried > 0.33 * section.concrete_strength.sqrt() * (section.width * self.depth) { 2.0 } else { 1.0 }
    }
}

pub(super) fn check(checker: &mut Checker<'_>, scope: &Option<Objection>) {
    let (design, loads) = (checker.design, checker.design.shears(LoadCase::Ultimate));
    let rule = |key, label, number| Rule::new(key, label, clause(number)).unless(scope);
    checker.shear(rule("aci_shear", text!("Shear, code"), "22.5"), text!("Ultimate"), &loads, |w, each| {
        let (section, Shear { demand, depth: d, concrete: V_c, f_yt, .. }) = (each.0.station.section, Shear::of(w, each));
        let (b, f_c, p_w) = (section.width, section.concrete_strength, section.web.ratio);
        steps! { w, V_s: Force = si(min(p_w*f_yt, 0.66*sqrt(f_c))*b*d), text!("Shear of the stirrups"), clause("22.5.8.5"); }
        let V_f = step!(w, V_uf: Force = demand, text!("Design shear"));
        Some([V_f, step!(w, φV_n: Force = 0.75*(V_c + V_s), text!("Shear capacity"), clause("22.5.1"))])
    });
    let standing = if design.is_beam() { Printed } else { OneSource };
    checker.worst(
        rule("aci_stirrup_ratio", text!("Least stirrups"), "9.6.3").standing(standing),
        loads.iter().copied(),
        |w, each| {
            let (section, shear) = (each.0.station.section, Shear::of(w, each));
            shear
                .needs_stirrups(section)
                .then(|| at_least(w, ["p_wb", "p_wmin"], section.web.ratio, shear.least_ratio))?
        },
    );
    let applying = |w: &mut Working, each: &(Load<'_>, bool)| {
        Some(Shear::of(w, each)).filter(|shear| design.is_beam() || shear.needs_stirrups(each.0.station.section))
    };
    checker.worst(
        rule("aci_stirrup_spacing", text!("Stirrup spacing"), "9.7.6.2.2").standing(standing),
        loads.iter().copied(),
        |w, each| {
            let (section, shear, most) = (each.0.station.section, applying(w, each)?, millimetres(w, 600.0));
            let limit = part!(w, Length = min(shear.depth / 2, most) / shear.spacing_divisor(section));
            at_most(w, ["s_b", "s_lim"], section.web.set?[1], limit)
        },
    );
    checker.worst(
        rule("aci_leg_spacing", text!("Spacing of the legs"), "9.7.6.2.2"),
        loads.iter().copied().filter(|_| design.is_beam()),
        |w, each| {
            let (section, shear, most) = (each.0.station.section, Shear::of(w, each), millimetres(w, 600.0));
            let (pitch, limit) =
                (leg_pitch(w, section)?, part!(w, Length = min(shear.depth, most) / shear.spacing_divisor(section)));
            at_most(w, ["s_tb", "s_tlim"], pitch, limit)
        },
    );
    if checker.made("aci_shear").is_some() && design.sections[0].web.yield_strength > STRONGEST_STIRRUP {
        checker.assessment.note(
            Cap,
            &["stirrup_yield"],
            text!("The ACI checks count the stirrups' yield only up to 420 MPa."),
        );
    }
    checker.assessment.omit([(loads.is_empty(), text!("least stirrups"))]);
}
