//! Shear: the concrete alone (6.2.2), or the truss at its best angle (6.2.3). The two are never added.

use super::{Factors, clause, materials};
use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, part, steps};
use crate::codes::common::{Checker, Objection, Part, Rule, Tension};
use crate::input::LoadCase;
use crate::models::section::Section;
use crate::text;

pub(super) fn check(checker: &mut Checker<'_>, factors: &Factors, scope: &Option<Objection>) {
    let (rule, loads) = (
        Rule::new("ec2_shear", text!("Shear, code"), clause("6.2")).unless(scope),
        checker.design.shears(LoadCase::Ultimate),
    );
    checker.shear(rule, text!("Ultimate"), &loads, |w, (load, pulls_top)| {
        let (section, N, V) = (load.station.section, load.term(w, Part::Axial), load.term(w, Part::Shear));
        let (b, D, f_ck, γ_c) = (section.width, section.depth, section.concrete_strength, factors.ec2_gamma_c);
        let (Tension { area: A_sl, depth: d }, f_cd) = (Tension::of(w, section, *pulls_top), factors.concrete(w, f_ck));
        steps! { w,
            k: Number = si(min(2, 1 + sqrt(200/d))), text!("Size factor"), clause("6.2.2");
            ρ_l: Percent = min(0.02, A_sl/(b*d)), text!("Tension steel ratio"), clause("6.2.2");
            σ_cp: Stress = min(N/(b*D), 0.2*f_cd), text!("Axial stress"), clause("6.2.2");
            V_Rd_c: Force = si(max(0, max(0.18/γ_c*k*(100*ρ_l*f_ck)^(1/3), 0.035*k^1.5*sqrt(f_ck)) + 0.15*σ_cp)*b*d),
                text!("Shear of the concrete alone"), clause("6.2.2");
        }
        let truss = truss(w, section, factors, [d, f_cd, N]).unwrap_or(Term::ZERO);
        steps! { w,
            V_Ed: Force = abs(V), text!("Design shear");
            V_Rd: Force = max(V_Rd_c, truss), text!("Shear capacity"), clause("6.2.1");
        }
        Some([V_Ed, V_Rd])
    });
}

fn truss(w: &mut Working, section: &Section, factors: &Factors, [d, f_cd, N]: [Term; 3]) -> Option<Term> {
    let ([a_w, s], n_w, b, f_ck) = (section.web.set?, section.web.legs, section.width, section.concrete_strength);
    let f_ywd = materials::steel(w, section.web.yield_strength, factors.ec2_gamma_s);
    steps! { w,
        z: Length = 0.9*d, text!("Lever arm"), clause("6.2.3");
        ν: Number = si(0.6*(1 - f_ck/250)), text!("Share of the strength that cracked struts keep"), clause("6.2.2");
        α_cw: Number = min(1, max(0, 2.5*(1 - N/(b*section.depth*f_cd)))), text!("The same under axial force"), clause("6.2.3"), Ours;
        cotθ: Number = sqrt(min(6.25, max(1, α_cw*b*s*ν*f_cd/(n_w*a_w*f_ywd) - 1))), text!("Angle of the truss's struts"), clause("6.2.3");
        V_Rd_s: Force = n_w*a_w/s*z*f_ywd*cotθ, text!("Shear at which the stirrups yield"), clause("6.2.3");
        V_Rd_max: Force = α_cw*b*z*ν*f_cd/(cotθ + 1/cotθ), text!("Shear at which the struts crush"), clause("6.2.3");
    }
    Some(part!(w, Force = min(V_Rd_s, V_Rd_max)))
}
