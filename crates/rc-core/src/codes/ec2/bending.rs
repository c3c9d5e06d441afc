//! Bending with axial force: the parabola and rectangle, with the bars' area not deducted (6.1).

use super::{Factors, clause, materials};
use crate::assessment::NoteKind::Warning;
use crate::assessment::Standing::{OneSource, Printed};
use crate::assessment::{Term, Working, part, steps};
use crate::codes::common::bending::{Bending, Curves, Resistance, centroid, neutral_axis, steel_area};
use crate::codes::common::detailing::millimetres;
use crate::codes::common::{Checker, Load, Objection, Part, Rule};
use crate::input::LoadCase;
use crate::models::section::{Balance, Level, Section, Slab, balance, bar_stress};
use crate::text;

struct Ultimate {
    section: Section,
    /// If it is on the compressed side.
    flange: Option<Slab>,
    levels: Vec<Level>,
    y_g: Term,
    f_cd: Term,
    f_yd: Term,
    E_s: Term,
    parabola: [Term; 3],
}

pub(super) fn check(checker: &mut Checker<'_>, factors: &Factors, scope: &Option<Objection>) {
    let design = checker.design;
    let make = |w: &mut Working, section: &Section, pulls_top: bool| Ultimate {
        section: *section,
        flange: section.slab.filter(|slab| slab.is_on_top != pulls_top),
        f_cd: factors.concrete(w, section.concrete_strength),
        f_yd: materials::steel(w, section.bar_yield, factors.ec2_gamma_s),
        E_s: materials::steel_modulus(w),
        parabola: materials::parabola(w, section.concrete_strength),
        levels: section.levels(w, pulls_top, true),
        y_g: centroid(w, section, pulls_top),
    };
    let rule = |key, label| Rule::new(key, label, clause("6.1")).unless(scope);
    let bending = Bending {
        moment: rule("ec2_bending", text!("Bending")),
        axial: rule("ec2_axial", text!("Axial force")),
        biaxial: rule("ec2_biaxial", text!("Both moments")),
        symbols: [["M_Ed", "M_Rd"], ["N_Ed", "N_Rd"], ["u_Ed", "u_Rd"]],
        name: text!("Ultimate"),
    };
    let curves = Curves::new(design.sections.len(), &make);
    checker.bending(bending, &design.loads(LoadCase::Ultimate), &curves);
    let is_brittle = |(load, pulls_top): &(Load<'_>, bool)| {
        let curve = curves.of(load, *pulls_top);
        curve
            .solve(load.value(Part::Axial))
            .is_some_and(|[t, _]| load.value(Part::Moment) != 0.0 && !curve.resistance.yields(t))
    };
    if design.is_beam() && scope.is_none() && design.pulls(LoadCase::Ultimate).iter().any(is_brittle) {
        let words = text!(
            "At its design moment capacity the beam's tension bars have not yielded, so it would fail without warning."
        );
        checker.assessment.note(Warning, &["depth", "concrete_strength"], words);
    }
}

impl Ultimate {
    fn yields(&self, t: f64) -> bool {
        let x = self.section.depth * t / (1.0 - t);
        self.levels.last().is_some_and(|level| self.parabola[1] * (level.depth / x - 1.0) >= self.f_yd / self.E_s)
    }
}

impl Resistance for Ultimate {
    fn state(&self, w: &mut Working, t: f64, N: Term) -> Balance {
        let Self { y_g, f_cd, f_yd, E_s, parabola: [ε_c2, ε_cu2, n], .. } = *self;
        let (b, D, x) = (self.section.width, self.section.depth, neutral_axis(w, &self.section, t, N));
        // A wholly compressed section turns about the depth at which the strain is ε_c2.
        steps! { w,
            y_p: Length = (1 - ε_c2/ε_cu2)*min(x, D), text!("Depth at full stress"), clause("6.1"), if x > D { OneSource } else { Printed };
        }
        let span = part!(w, Length = x - y_p);
        let overhang = self.flange.map(|slab| (part!(w, Length = slab.width - b), slab.thickness));
        let mut block = |width: Term, depth: Term| {
            steps! { w,
                y_b: Length = min(x, depth), text!("Compressed depth");
                u: Number = max(0, y_b - y_p)/span, text!("Share of the parabola within it");
            }
            let lost = part!(w, Length = span * u ^ (n + 1));
            [
                part!(w, Force = f_cd * width * (y_b - lost / (n + 1))),
                part!(w, Moment = f_cd * width * (y_b ^ 2 / 2 - lost * (y_p / (n + 1) + span * u / (n + 2)))),
            ]
        };
        let web = block(b, D);
        let flange = overhang.map_or([Term::ZERO; 2], |(width, depth)| block(width, depth));
        steps! { w,
            C_c: Force = web[0] + flange[0], text!("Force of the concrete"), clause("3.1.7");
            M_cc: Moment = C_c*y_g - web[1] - flange[1], text!("Moment of the concrete"), clause("3.1.7");
        }
        balance(w, &self.levels, [C_c, M_cc], [y_g, N], |w, y_s| {
            let strain = part!(w, Number = ε_c2 * (x - y_s) / span);
            bar_stress(w, strain, E_s, f_yd)
        })
    }

    fn limits(&self, w: &mut Working) -> [Term; 2] {
        let Self { f_cd, f_yd, E_s, parabola: [ε_c2, ..], .. } = *self;
        let A_s = steel_area(w, &self.section, true);
        [
            part!(w, Force = A_s * f_yd),
            part!(w, Force = self.section.width * self.section.depth * f_cd + A_s * min(f_yd, E_s * ε_c2)),
        ]
    }

    fn least_moment(&self, w: &mut Working, N: Term) -> Option<Term> {
        (N > 0.0).then(|| {
            let least = millimetres(w, 20.0);
            part!(w, Moment = N * max(self.section.depth / 30, least))
        })
    }
}
