//! Bond of bars that run through the span (Art. 16).

use super::allowable::{Duration, lever_arm, nominal_diameter, nominal_perimeter};
use super::shear::abs_shear;
use super::{Scope, article};
use crate::assessment::Standing::{OneSource, Ours, Printed};
use crate::assessment::{Term, part, steps};
use crate::codes::common::{Checker, Rule, Tension};
use crate::text;

/// A top bar has this depth of concrete cast below it.
const TOP_BAR: f64 = 300.0;

pub(super) fn check(checker: &mut Checker<'_>, scope: &Scope) {
    let design = checker.design;
    for duration in [Duration::Long, Duration::Short] {
        let (key, label) =
            duration.pick(("aij_bond_long", text!("Bond, long term")), ("aij_bond_short", text!("Bond, short term")));
        let [demand, capacity] = duration.pick(["τ_aL", "f_aL"], ["τ_aS", "f_aS"]);
        checker.worst(Rule::new(key, label, article("16")).unless(&scope.bars), design.pulls(duration.case()), |w, (load, pulls_top)| {
            let (section, Q) = (load.station.section, abs_shear(w, load));
            let (d, is_top_bar) = (Tension::of(w, section, *pulls_top).depth, design.is_cast_over(section, *pulls_top, TOP_BAR));
            let (j, Σψ) = (lever_arm(w, d), nominal_perimeter(w, section.face(*pulls_top)));
            steps! { w,
                τ_a as demand: Stress = Q/(Σψ*j), text!("Bond stress from bending"), article("16");
                f_a as capacity: Stress = duration.bond(w, section.concrete_strength, is_top_bar),
                    if is_top_bar { text!("Allowable bond of top bars") } else { text!("Allowable bond stress") }, if is_top_bar { OneSource } else { Printed };
            }
            Some([τ_a, f_a])
        });
    }
    safety(checker, scope);
}

fn safety(checker: &mut Checker<'_>, scope: &Scope) {
    let design = checker.design;
    let layers = design
        .faces()
        .into_iter()
        .flat_map(|face| face.0.section.face(face.1).layers().enumerate().map(move |layer| (face, [layer])));
    let rule = Rule::new("aij_bond_safety", text!("Bond, safety"), article("16")).unless(&scope.bars);
    checker.worst(rule, layers, |w, ((station, is_top), [(rank, layer)])| {
        let (section, L, d_b) = (station.section, design.length, nominal_diameter(w, layer));
        let (F_c, σ_y, web, d) = (section.concrete_strength, section.bar_yield, section.web, Tension::of(w, section, *is_top).depth);
        let gap = section.clear_gap(w, layer).unwrap_or(Term::UNBOUNDED);
        let cover = if layer.cover < section.cover { layer.cover } else { section.cover };
        let ties = web.set.map_or(Term::ZERO, |[a_w, s]| part!(w, Length = min(80 * web.legs * a_w / (s * layer.count), 2.5 * d_b)));
        let m = if design.is_cantilever { 1.0 } else { 2.0 };
        let [top, inner] = [(design.is_cast_over(section, *is_top, TOP_BAR), 0.8), (*rank > 0, 0.6)].map(|(is, factor)| if is { factor } else { 1.0 });
        steps! { w,
            σ_u: Stress = 1.1*σ_y, text!("Strength of the bars at yield"), Ours;
            τ_y: Stress = m*σ_u*d_b/(4*(L - d)), text!("Bond stress at yield"), article("16");
            f_b: Stress = si(top*inner*(F_c/40 + 0.9)), text!("Basic splitting strength"), article("16");
            C: Length = min(gap, 3*(cover + web.diameter), 5*d_b), text!("Concrete that resists splitting"), article("16");
            W: Length = ties, text!("The same for the stirrups"), article("16");
            K: Number = min(2.5, 0.3*(C + W)/d_b + 0.4), text!("Factor for the layout"), article("16");
            τ_R: Stress = K*f_b, text!("Bond splitting strength"), article("16");
        }
        Some([τ_y, τ_R])
    });
}
