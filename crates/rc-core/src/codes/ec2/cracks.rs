//! The width of cracks under long-term moments (7.3.4).

use super::{Exposure, Factors, clause, materials};
use crate::assessment::NoteKind::Assumption;
use crate::assessment::Standing::{OneSource, Ours, Printed};
use crate::assessment::{Term, Working, part, steps};
use crate::codes::common::cracked::cracked;
use crate::codes::common::{Checker, Objection, Part, Rule, Tension};
use crate::input::LoadCase;
use crate::models::section::Section;
use crate::text;

/// The formula is for bending alone. Compression narrows a crack, so a beam's is left out, and a column's not checked.
pub(super) fn check(checker: &mut Checker<'_>, exposure: Exposure, factors: &Factors, scope: &Option<Objection>) {
    let (design, mut loads) = (checker.design, checker.design.pulls(LoadCase::Long));
    let in_tension = loads.iter().any(|(load, _)| load.value(Part::Axial) < 0.0).then(|| Objection {
        input: "forces",
        reason: text!("A long-term row is in tension, which the formula for crack width here does not cover."),
    });
    if loads.iter().any(|(load, _)| load.value(Part::Axial) > 0.0) {
        let words = match design.is_beam() {
            true => text!("The crack width leaves out the axial compression, which would narrow the cracks."),
            false => text!("The crack width is not checked for a column's rows in compression."),
        };
        checker.assessment.note(Assumption, &["forces"], words);
        loads.retain(|(load, _)| design.is_beam() || load.value(Part::Axial) <= 0.0);
    }
    let rule = Rule::new("ec2_crack_width", text!("Crack width"), clause("7.3.4")).unless(scope).unless(&in_tension);
    let made = checker.worst(rule, loads, |w, (load, pulls_top)| {
        let M = load.term(w, Part::Moment);
        let w_k = width(w, load.station.section, *pulls_top, M, factors.ec2_creep);
        steps! { w,
            w_max: Opening = given(if matches!(exposure, Exposure::X0 | Exposure::Xc1) { 0.4 } else { 0.3 }),
                text!("Allowed crack width"), clause("7.3.1"), if exposure == Exposure::Xd3 { OneSource } else { Printed };
        }
        Some([w_k, w_max])
    });
    checker.assessment.omit([(made.is_none() && in_tension.is_none() && !design.is_beam(), text!("crack width"))]);
}

fn width(w: &mut Working, section: &Section, pulls_top: bool, M: Term, creep: Term) -> Term {
    let (b, D, f_ck, face) = (section.width, section.depth, section.concrete_strength, section.face(pulls_top));
    let (Tension { area: A_s, depth: d }, E_s) = (Tension::of(w, section, pulls_top), materials::steel_modulus(w));
    let f_ctm = materials::tensile_strength(w, f_ck);
    steps! { w,
        E_cm: Stress = si(22000*((f_ck + 8)/10)^0.3), text!("Concrete modulus"), clause("3.1.3");
        n: Number = E_s*(1 + creep)/E_cm, text!("Modular ratio"), Ours;
    }
    let ([x, I_cr], φ, pitch) = (cracked(w, section, pulls_top, n), face.outer.diameter, section.pitch(w, &face.outer));
    steps! { w,
        σ_s: Stress = n*abs(M)*max(0, d - x)/I_cr, text!("Stress of the bars");
        ρ_p: Percent = A_s/(b*min(2.5*(D - d), (D - x)/3, D/2)), text!("Steel ratio of the concrete around the bars"), clause("7.3.2");
        c_l: Length = face.outer.cover + section.web.diameter, text!("Cover to the main bars");
    }
    let are_close = pitch <= 5.0 * (c_l + φ / 2.0);
    let spacing =
        if are_close { part!(w, Length = 3.4 * c_l + 0.17 * φ / ρ_p) } else { part!(w, Length = 1.3 * (D - x)) };
    steps! { w,
        s_r: Length = spacing, text!("Greatest spacing of cracks"), clause("7.3.4");
        w_k: Opening = s_r*max(σ_s - 0.4*f_ctm*(1/ρ_p + E_s/E_cm), 0.6*σ_s)/E_s, text!("Crack width"), clause("7.3.4");
    }
    w_k
}
