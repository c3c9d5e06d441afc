//! Allowable shear at three levels (Art. 15).

use super::allowable::{Duration, lever_arm};
use super::ultimate::mechanism_shear;
use super::{Scope, article};
use crate::assessment::NoteKind::Cap;
use crate::assessment::{Term, Working, part, step, steps};
use crate::codes::common::{Checker, Design, Load, Part, Rule, Tension};
use crate::text;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    /// With whether the stirrups count.
    Long(bool),
    Damage,
    Safety,
}

/// The member's greatest moment and shear in one load case, by direction.
fn greatest(design: &Design<'_>, duration: Duration) -> [[f64; 2]; 2] {
    let mut greatest = [[0.0_f64; 2]; 2];
    for load in design.loads(duration.case()) {
        let [moment, shear] = &mut greatest[load.station.direction.unwrap_or(0)];
        (*moment, *shear) = (moment.max(load.value(Part::Moment).abs()), shear.max(load.value(Part::Shear).abs()));
    }
    greatest
}

pub(super) fn check(checker: &mut Checker<'_>, scope: &Scope, k_E: Term, accepts_cracks: bool) {
    let design = checker.design;
    let levels = [
        (
            Level::Long(accepts_cracks),
            "aij_shear_long",
            text!("Shear, long term"),
            text!("Long term"),
            ["Q_DL", "Q_AL"],
        ),
        (Level::Damage, "aij_shear_damage", text!("Shear, damage control"), text!("Damage control"), ["Q_DS", "Q_AS"]),
        (Level::Safety, "aij_shear_safety", text!("Shear, safety"), text!("Safety"), ["Q_D", "Q_A"]),
    ];
    for (level, key, label, name, [demand, capacity]) in levels {
        let duration = if matches!(level, Level::Long(_)) { Duration::Long } else { Duration::Short };
        let (greatest, loads) = (greatest(design, duration), design.shears(duration.case()));
        let rule = Rule::new(key, label, article("15")).unless(if level == Level::Long(false) {
            &scope.bars
        } else {
            &scope.stirrups
        });
        checker.shear(rule, name, &loads, |w, (load, pulls_top)| {
            let acting = if level == Level::Safety { safety_shear(w, design, load, k_E) } else { abs_shear(w, load) };
            let allowed =
                allowed(w, design, load, *pulls_top, (level, duration), greatest[load.station.direction.unwrap_or(0)]);
            steps! { w,
                Q_D as demand: Force = acting, text!("Design shear"), article("15");
                Q_A as capacity: Force = allowed, text!("Allowable shear"), article("15");
            }
            Some([Q_D, Q_A])
        });
    }
    if checker.made("aij_shear_damage").is_some() && design.sections.iter().any(|section| section.web.ratio > 0.012) {
        checker.assessment.note(Cap, &["stirrups"], text!("The AIJ checks count p_w only up to 1.2 %."));
    }
}

pub(super) fn abs_shear(w: &mut Working, load: &Load<'_>) -> Term {
    let Q = load.term(w, Part::Shear);
    part!(w, Force = abs(Q))
}

/// The lesser of the mechanism's shear and the factored seismic one.
fn safety_shear(w: &mut Working, design: &Design<'_>, load: &Load<'_>, k_E: Term) -> Term {
    let (Q_L, seismic) = load.terms(w, Part::Shear);
    let (Q_E, Q_L) = (seismic.unwrap_or(Term::ZERO), part!(w, Force = abs(Q_L)));
    let Q_0 = if design.is_beam() { design.gravity_shear.unwrap_or(Q_L) } else { Term::ZERO };
    let N = load.term(w, Part::Axial);
    let Q_M = mechanism_shear(w, design, &load.station, N);
    part!(w, Force = min(Q_0 + Q_M, Q_L + k_E * abs(Q_E)))
}

fn allowed(
    w: &mut Working,
    design: &Design<'_>,
    load: &Load<'_>,
    pulls_top: bool,
    (level, duration): (Level, Duration),
    [moment, shear]: [f64; 2],
) -> Term {
    let (section, is_beam) = (load.station.section, design.is_beam());
    let d = Tension::of(w, section, pulls_top).depth;
    let (b, p_w, j, f_s) =
        (section.width, section.web.ratio, lever_arm(w, d), duration.shear(w, section.concrete_strength));
    let α = if shear == 0.0 || (level == Level::Safety && !is_beam) {
        Term::ONE
    } else {
        let most = if is_beam { 2.0 } else { 1.5 };
        steps! { w,
            M_max: Moment = given(moment), text!("The member's greatest moment in this case");
            Q_max: Force = given(shear), text!("The member's greatest shear in this case");
        }
        step!(w, α: Number = min(most, max(1, 4/(M_max/(Q_max*d) + 1))), text!("Factor for the shear span"), article("15"))
    };
    let stirrups = if level == Level::Long(false) || section.stirrups.is_none() {
        Term::ZERO
    } else {
        let (f_wt, most) = (duration.stirrups(w, section), duration.pick(0.006, 0.012));
        part!(w, Stress = 0.5 * f_wt * max(0, min(p_w, most) - 0.002))
    };
    let share = if level == Level::Damage { part!(w, Number = 2 / 3) } else { Term::ONE };
    part!(w, Force = b * j * (share * α * f_s + stirrups))
}
