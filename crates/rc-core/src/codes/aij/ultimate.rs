//! Ultimate strength after the commentary on the technical standards, and the rank of Notification 1792.

use super::Scope;
use super::allowable::lever_arm;
use crate::assessment::NoteKind::{Assumption, Remark};
use crate::assessment::Standing::{OneSource, Ours, Printed};
use crate::assessment::{Term, Working, part, step, steps};
use crate::codes::common::bending::steel_area;
use crate::codes::common::{Checker, Design, Objection, Part, Rule, Station, Tension};
use crate::input::LoadCase;
use crate::input::declare::choices;
use crate::models::section::Section;
use crate::units::Dimension::Force;
use crate::{Text, text};

choices! {
    enum Rank {
        A = "FA", Text::verbatim("FA");
        B = "FB", Text::verbatim("FB");
        C = "FC", Text::verbatim("FC");
        D = "FD", Text::verbatim("FD");
    }
}

/// A face in tension, under an axial force.
type Case<'a> = ((Station<'a>, bool), [f64; 1]);

fn commentary() -> Text {
    text!("After the commentary on Japan's technical standards, App. 1-3")
}

/// A beam's formula knows no axial force, so with one the column's is a bound on it.
fn ultimate_moment(w: &mut Working, is_beam: bool, section: &Section, pulls_top: bool, N: Term) -> Term {
    let (b, D, F_c, Tension { area: a_t, depth: d }) =
        (section.width, section.depth, section.concrete_strength, Tension::of(w, section, pulls_top));
    steps! { w, σ_u: Stress = 1.1*section.bar_yield, text!("Strength of the bars at yield"), Ours; }
    let slab = section.slab.filter(|slab| slab.is_on_top == pulls_top).and_then(|slab| slab.bars);
    let slab = slab.map_or(Term::ZERO, |[a_f, d_f]| part!(w, Volume = a_f * (D - d_f)));
    let as_beam = if is_beam { part!(w, Moment = 0.9 * σ_u * (a_t * d + slab)) } else { Term::ZERO };
    if is_beam && N == 0.0 {
        return step!(w, M_y: Moment = as_beam, text!("Ultimate moment"), commentary());
    }
    let (bars, N_0) = (part!(w, Moment = 0.8 * a_t * σ_u * D), part!(w, Force = b * D * F_c));
    let as_column = if N < 0.0 {
        part!(w, Moment = bars + 0.4 * N * D)
    } else if N <= N_0 * 0.4 {
        part!(w, Moment = bars + 0.5 * N * D * (1 - N / N_0))
    } else {
        steps! { w, N_max: Force = N_0 + steel_area(w, section, false)*σ_u, text!("Squash load"); }
        part!(w, Moment = (bars + 0.12 * N_0 * D) * (N_max - N) / (N_max - 0.4 * N_0))
    };
    step!(w, M_y: Moment = max(as_beam, as_column), text!("Ultimate moment"), commentary())
}

/// ΣM_y/L: for a beam, the top at one end with the bottom at the other, the larger way round.
pub(super) fn mechanism_shear(w: &mut Working, design: &Design<'_>, station: &Station<'_>, N: Term) -> Term {
    let [start, end] = [0, 2].map(|at| &design.sections[design.shapes[at]]);
    let mut moment = |section, pulls_top| ultimate_moment(w, design.is_beam(), section, pulls_top, N);
    let sum = if !design.is_beam() {
        let M_y = moment(station.section, false);
        part!(w, Moment = 2 * M_y)
    } else {
        let (top, bottom) = (moment(start, true), moment(start, false));
        if design.is_cantilever {
            part!(w, Moment = max(top, bottom))
        } else if design.shapes[2] == design.shapes[0] {
            part!(w, Moment = top + bottom)
        } else {
            let (end_top, end_bottom) = (moment(end, true), moment(end, false));
            part!(w, Moment = max(top + end_bottom, bottom + end_top))
        }
    };
    step!(w, Q_M: Force = sum/design.length, text!("Shear of the mechanism"))
}

/// Arakawa's formula, as its lower bound or its mean.
fn shear_strength(
    w: &mut Working,
    design: &Design<'_>,
    ((station, is_top), _): &Case<'_>,
    N: Term,
    is_mean: bool,
) -> Term {
    let (section, L) = (station.section, design.length);
    let (b, D, F_c, p_w, σ_wy) =
        (section.width, section.depth, section.concrete_strength, section.web.ratio, section.web.yield_strength);
    let Tension { area: a_t, depth: d } = Tension::of(w, section, *is_top);
    let (j, spans) = (lever_arm(w, d), if design.is_cantilever { 1.0 } else { 2.0 });
    let (k, symbol, label) = if is_mean {
        (0.068, "Q_mean", text!("AIJ ultimate shear, mean"))
    } else {
        (0.053, "Q_su", text!("AIJ ultimate shear"))
    };
    steps! { w,
        p_t: Percent = a_t/(b*d), text!("Tension steel ratio");
        r_M: Number = min(3, max(1, L/(spans*d))), text!("Shear span ratio, M/Qd");
        σ_0: Stress = min(N/(b*D), 0.4*F_c), text!("Axial stress"), if N == 0.0 { Printed } else { OneSource };
        Q_su as symbol: Force = si((k*(100*p_t)^0.23*(F_c + 18)/(r_M + 0.12) + 0.85*sqrt(min(p_w, 0.012)*σ_wy) + 0.1*σ_0)*b*j), label, commentary();
    }
    Q_su
}

fn axial_term(w: &mut Working, force: f64) -> Term {
    step!(w, N_M: Force = given(force), text!("Axial force with the mechanism"))
}

/// The gravity shear: as given, or else the greatest of the long term.
fn gravity(w: &mut Working, design: &Design<'_>) -> Term {
    let long =
        design.rows.iter().filter(|row| row.case == LoadCase::Long).map(|row| row.values[2].abs()).reduce(f64::max);
    let found = || {
        long.map(|shear| step!(w, Q_0: Force = given(shear), text!("Gravity shear"), text!("The greatest shear of the long-term rows")))
    };
    if design.is_beam() { design.gravity_shear.or_else(found).unwrap_or(Term::ZERO) } else { Term::ZERO }
}

pub(super) fn check(checker: &mut Checker<'_>, scope: &Scope, γ: Term) {
    let design = checker.design;
    let case = if design.has(LoadCase::Seismic) { LoadCase::Seismic } else { LoadCase::Long };
    let mut forces: Vec<_> = design.loads(case).iter().map(|load| load.value(Part::Axial)).collect();
    forces.extend(forces.is_empty().then_some(*design.axial_force));
    forces.sort_by(f64::total_cmp);
    forces.dedup();
    let in_tension = (forces[0] < 0.0).then(|| Objection {
        input: if design.rows.is_empty() { "axial_force" } else { "forces" },
        reason: text!(
            "A load is in tension, which Arakawa's formula does not cover. The ultimate shear is not checked."
        ),
    });
    let cases = || design.faces().into_iter().flat_map(|face| forces.iter().map(move |force| (face, [*force])));
    let rule =
        Rule::new("aij_shear_ultimate", text!("Shear, ultimate"), text!("After Notification 594")).standing(OneSource);
    let worst = checker.worst(rule.unless(&scope.stirrups).unless(&in_tension), cases(), |w, case| {
        let N = axial_term(w, case.1[0]);
        steps! { w,
            Q_Du: Force = gravity(w, design) + γ*mechanism_shear(w, design, &case.0.0, N), text!("Design shear"), text!("After Notification 594"), OneSource;
        }
        Some([Q_Du, shear_strength(w, design, case, N, false)])
    });
    let Some(worst) = worst else { return };
    for (key, is_mean) in [("aij_ultimate_shear", false), ("aij_mean_shear", true)] {
        let strength = checker.assessment.working.apart(|w| {
            let N = axial_term(w, worst.1[0]);
            shear_strength(w, design, &worst, N, is_mean)
        });
        checker.assessment.set(key, strength);
    }
    if !design.is_beam() && design.sections.iter().any(|section| section.side_bars.is_some()) {
        let words = text!(
            "The commentary's ultimate moment leaves out the bars between the faces, and so understates the shear. The papers' checks count them."
        );
        checker.assessment.note(Assumption, &["side_bars"], words);
    }
    let is_brittle = ["aij_shear_ultimate", "aij_bond_safety"]
        .iter()
        .any(|key| checker.made(key).is_some_and(|check| !check.holds()));
    let rank = cases().map(|case| rank(design, &case)).max_by_key(|rank| *rank as usize).filter(|_| !is_brittle);
    checker.assessment.set_word("aij_rank", rank.unwrap_or(Rank::D));
    let words = text!("The rank is an indication only: it takes the member's own mechanism, and not the frame's.");
    checker.assessment.note(Remark, &[], words);
}

/// The first rank whose limits are all met. The shear stress is over b j, the larger of the two readings.
fn rank(design: &Design<'_>, ((station, is_top), [force]): &Case<'_>) -> Rank {
    let (w, section) = (&mut Working::silent(), station.section);
    let (b, D, F_c, Tension { area, depth }) =
        (*section.width, *section.depth, *section.concrete_strength, Tension::of(w, section, *is_top));
    let shear = (gravity(w, design) + mechanism_shear(w, design, station, Term::of(Force, *force)))
        / (b * *lever_arm(w, depth) * F_c);
    if design.is_beam() {
        return [(Rank::A, 0.15), (Rank::B, 0.2)]
            .into_iter()
            .find(|(_, most)| shear <= *most)
            .map_or(Rank::C, |row| row.0);
    }
    let (slenderness, axial, steel) = (design.length / D, force / (b * D * F_c), area / (b * *depth));
    let limits =
        [(Rank::A, [2.5, 0.35, 0.008, 0.1]), (Rank::B, [2.0, 0.45, 0.01, 0.125]), (Rank::C, [0.0, 0.55, 1.0, 0.15])];
    let is_met = |[least, a, p, τ]: [f64; 4]| slenderness >= least && axial <= a && steel <= p && shear <= τ;
    limits.into_iter().find(|row| is_met(row.1)).map_or(Rank::D, |row| row.0)
}
