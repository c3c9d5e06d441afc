//! Allowable bending: plane, linear sections with no tension in the concrete (Arts. 13 and 14).

use std::f64::consts::PI;

use super::allowable::{Duration, lever_arm, modular_ratio, thickest};
use super::{Scope, article};
use crate::assessment::{Term, Working, part, step, steps};
use crate::codes::common::bending::{Bending, Curves, Resistance, steel_area};
use crate::codes::common::cracked::cracked;
use crate::codes::common::{Checker, Rule, Tension};
use crate::models::section::{Balance, Level, Section, balance};
use crate::text;

struct Elastic {
    section: Section,
    pulls_top: bool,
    is_beam: bool,
    levels: std::cell::OnceCell<Vec<Level>>,
    n: Term,
    f_c: Term,
    f_t: Term,
}

pub(super) fn check(checker: &mut Checker<'_>, scope: &Scope, duration: Duration) {
    let (design, is_beam) = (checker.design, checker.design.is_beam());
    let make = |w: &mut Working, section: &Section, pulls_top: bool| {
        let side = section.side_bars.filter(|_| !is_beam).map_or(0.0, |bars| bars.size.diameter());
        let (F_c, diameter) = (section.concrete_strength, thickest(section.face(pulls_top)).max(side));
        let (n, f_c, f_t) =
            (modular_ratio(w, F_c), duration.compression(w, F_c), duration.tension(w, section, diameter));
        Elastic { section: *section, pulls_top, is_beam, levels: Default::default(), n, f_c, f_t }
    };
    let rule = |keys: [&'static str; 2], labels: [_; 2], number| {
        let [long, short] = labels;
        Rule::new(duration.pick(keys[0], keys[1]), duration.pick(long, short), article(number)).unless(&scope.bars)
    };
    let bending = Bending {
        moment: rule(
            ["aij_bending_long", "aij_bending_short"],
            [text!("Bending, long term"), text!("Bending, short term")],
            if is_beam { "13" } else { "14" },
        ),
        axial: rule(
            ["aij_axial_long", "aij_axial_short"],
            [text!("Axial force, long term"), text!("Axial force, short term")],
            "14",
        ),
        biaxial: rule(
            ["aij_biaxial_long", "aij_biaxial_short"],
            [text!("Both moments, long term"), text!("Both moments, short term")],
            "14",
        ),
        symbols: duration.pick(
            [["M_DL", "M_AL"], ["N_DL", "N_AL"], ["u_L", "u_AL"]],
            [["M_DS", "M_AS"], ["N_DS", "N_AS"], ["u_S", "u_AS"]],
        ),
        name: duration.pick(text!("Long term"), text!("Short term")),
    };
    checker.bending(bending, &design.loads(duration.case()), &Curves::new(design.sections.len(), &make));
}

impl Resistance for Elastic {
    fn state(&self, w: &mut Working, t: f64, N: Term) -> Balance {
        let Self { n, f_c, f_t, section, .. } = self;
        let (b, D, n) = (section.width, section.depth, *n);
        let levels = self.levels.get_or_init(|| section.levels(w, self.pulls_top, false));
        // The plane turns from even tension to even compression, and is scaled up to its first limit.
        let (bottom, top) = (PI * (t - 0.75)).sin_cos();
        let bars = levels.iter().map(|level| n * (top + (bottom - top) * (level.depth / D)).abs()).fold(0.0, f64::max);
        let scale = (*f_t / bars).min(*f_c / top.max(0.0));
        let source = || text!("By equilibrium, with the concrete at f_c or a bar at f_t");
        steps! { w,
            σ_1: Stress = numerical(scale * top, section.steel_terms().chain([n, *f_c, *f_t, N])), text!("Stress at the compressed face"), source();
            σ_2: Stress = numerical(scale * bottom, [σ_1]), text!("The same at the other face, if concrete took tension"), source();
        }
        let depth = if σ_1 > 0.0 && σ_2 < 0.0 { part!(w, Length = D * σ_1 / (σ_1 - σ_2)) } else { D };
        steps! { w,
            x_c: Length = depth, text!("Compressed depth");
            C_c: Force = b*x_c*(max(0, σ_1) + max(0, σ_2))/2, text!("Force of the concrete");
            M_cc: Moment = C_c*D/2 - b*x_c^2*(max(0, σ_1) + 2*max(0, σ_2))/6, text!("Moment of the concrete");
        }
        let middle = part!(w, Length = D / 2);
        balance(
            w,
            levels,
            [C_c, M_cc],
            [middle, N],
            |w, y_s| step!(w, σ_s: Stress = n*(σ_1 + (σ_2 - σ_1)*y_s/D), text!("Stress of the bars")),
        )
    }

    fn limits(&self, w: &mut Working) -> [Term; 2] {
        let Self { n, f_c, f_t, .. } = *self;
        let a_g = steel_area(w, &self.section, false);
        let (b, D) = (self.section.width, self.section.depth);
        [part!(w, Force = a_g * f_t), part!(w, Force = min(f_c, f_t / n) * (b * D + (n - 1) * a_g))]
    }

    fn beam_moment(&self, w: &mut Working) -> Option<Term> {
        let Self { n, f_c, f_t, pulls_top, .. } = *self;
        self.is_beam.then(|| {
            let Tension { area: a_t, depth: d } = Tension::of(w, &self.section, pulls_top);
            let (j, [x, I_cr]) = (lever_arm(w, d), cracked(w, &self.section, pulls_top, n));
            part!(w, Moment = min(a_t * f_t * j, f_c * I_cr / x))
        })
    }
}
