//! Bending with axial force: the rectangular block, less the bars within it (22.2), times φ (21.2.2).

use super::clause;
use crate::assessment::Standing::OneSource;
use crate::assessment::{Term, Working, part, step, steps};
use crate::codes::common::bending::{Bending, Curves, Resistance, centroid, neutral_axis, steel_area};
use crate::codes::common::{Checker, Objection, Part, Rule};
use crate::input::LoadCase;
use crate::models::section::{Balance, Level, Section, Slab, balance, bar_stress};
use crate::text;

struct Block {
    section: Section,
    /// If it is on the compressed side.
    flange: Option<Slab>,
    levels: Vec<Level>,
    y_g: Term,
    β_1: Term,
    E_s: Term,
}

pub(super) fn check(checker: &mut Checker<'_>, scope: &Option<Objection>) {
    let design = checker.design;
    let make = |w: &mut Working, section: &Section, pulls_top: bool| {
        let f_c = section.concrete_strength;
        let share = if f_c >= 55.0 {
            Term::ONE.valued(0.65)
        } else {
            part!(w, Number = min(0.85, 0.85 - 0.05 * (f_c - 28) / 7))
        };
        steps! { w,
            β_1: Number = si(share), text!("Depth of the block over that of the neutral axis"), clause("22.2.2.4.3");
            E_s: Stress = given(200_000.0), text!("Steel modulus"), clause("20.2.2.2");
        }
        let flange = section.slab.filter(|slab| slab.is_on_top != pulls_top);
        Block {
            section: *section,
            flange,
            levels: section.levels(w, pulls_top, true),
            y_g: centroid(w, section, pulls_top),
            β_1,
            E_s,
        }
    };
    let rule = |key, label, number| Rule::new(key, label, clause(number)).unless(scope);
    let bending = Bending {
        moment: rule("aci_bending", text!("Bending"), "22.2"),
        axial: rule("aci_axial", text!("Axial force"), "22.4"),
        biaxial: rule("aci_biaxial", text!("Both moments"), "22.4"),
        symbols: [["M_f", "φM_n"], ["P_f", "φP_n"], ["u_f", "u_n"]],
        name: text!("Ultimate"),
    };
    let curves = Curves::new(design.sections.len(), &make);
    checker.bending(bending, &design.loads(LoadCase::Ultimate), &curves);

    let bent = design.pulls(LoadCase::Ultimate).into_iter().filter(|(load, _)| {
        let section = load.station.section;
        let is_light = load.value(Part::Axial) < 0.1 * (section.width * section.depth) * *section.concrete_strength;
        design.is_beam() && is_light && load.value(Part::Moment) != 0.0
    });
    checker.worst(
        rule("aci_tension_strain", text!("Strain of the tension bars"), "9.3.3.1").standing(OneSource),
        bent,
        |w, (load, pulls_top)| {
            let ([t, _], N) = (curves.of(load, *pulls_top).solve(load.value(Part::Axial))?, load.term(w, Part::Axial));
            curves.written(w, load, *pulls_top, |w, block| {
            let x = neutral_axis(w, &block.section, t, N);
            let ε_t = block.tension_strain(w, x);
            // Near pure tension the strain is without bound, and means nothing more than that it holds.
            steps! { w,
                ε_min: Number = block.section.bar_yield/block.E_s + 0.003, text!("Limit"), clause("9.3.3.1"), OneSource;
                ε_tb: Number = min(1, max(0, ε_t)), text!("Strain of the tension bars");
            }
            Some([ε_min, ε_tb])
        })
        },
    );
}

impl Block {
    fn tension_strain(&self, w: &mut Working, x: Term) -> Term {
        let d_t = self.levels.last().map_or(self.section.depth, |level| level.depth);
        step!(w, ε_t: Number = 0.003*(d_t - x)/x, text!("Strain of the farthest bars"), clause("21.2.2"))
    }
}

impl Resistance for Block {
    fn state(&self, w: &mut Working, t: f64, N: Term) -> Balance {
        let Self { y_g, β_1, E_s, ref section, .. } = *self;
        let (b, f_c, f_y, x) =
            (section.width, section.concrete_strength, section.bar_yield, neutral_axis(w, section, t, N));
        let ε_t = self.tension_strain(w, x);
        steps! { w,
            φ: Number = min(0.9, max(0.65, 0.65 + 0.25*(ε_t - f_y/E_s)/0.003)), text!("Strength reduction factor"), clause("21.2.2");
            a: Length = min(β_1*x, section.depth), text!("Depth of the block"), clause("22.2.2.4");
        }
        let flange = self.flange.map_or([Term::ZERO; 2], |slab| {
            let area = part!(w, Area = (slab.width - b) * min(a, slab.thickness));
            [area, part!(w, Volume = area * (y_g - min(a, slab.thickness) / 2))]
        });
        steps! { w,
            C_c: Force = 0.85*f_c*(b*a + flange[0]), text!("Force of the concrete"), clause("22.2.2.4");
            M_cc: Moment = 0.85*f_c*(b*a*(y_g - a/2) + flange[1]), text!("Moment of the concrete");
            P_n: Force = N/φ, text!("Nominal axial force");
        }
        let nominal = balance(w, &self.levels, [C_c, M_cc], [y_g, P_n], |w, y_s| {
            let strain = part!(w, Number = 0.003 * (x - y_s) / x);
            let σ_s = bar_stress(w, strain, E_s, f_y);
            if y_s < a { part!(w, Stress = σ_s - 0.85 * f_c) } else { σ_s }
        });
        steps! { w, M_n: Moment = nominal.moment, text!("Nominal moment"); }
        Balance { axial_force: φ * nominal.axial_force, moment: part!(w, Moment = φ * M_n) }
    }

    fn limits(&self, w: &mut Working) -> [Term; 2] {
        let (section, A_st) = (&self.section, steel_area(w, &self.section, true));
        let (b, D, f_c, f_y) = (section.width, section.depth, section.concrete_strength, section.bar_yield);
        [part!(w, Force = 0.9 * f_y * A_st), part!(w, Force = 0.52 * (0.85 * f_c * (b * D - A_st) + f_y * A_st))]
    }
}
