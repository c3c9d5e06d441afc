//! The strength of a column with spandrel walls (Shioya and Tokuhiro).

use super::section::{Section, Web};
use super::sources::shioya;
use crate::assessment::Standing::{Inferred, Ours};
use crate::assessment::{Term, Working, part, step, steps};
use crate::{Text, text};

/// k₁ k₃ of the column's stress block.
pub(crate) const STRESS_BLOCK: f64 = 0.85;

/// The column, without its walls.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BareColumn {
    pub width: Term,
    /// From the base to the head.
    pub height: Term,
    pub concrete_strength: Term,
    /// Of the compression zone at a hinge.
    pub compression_depth: Term,
    pub head_moment: Term,
    pub hinge_moment: Term,
}

/// The wall that the column pushes against.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wall {
    /// h_w, or the wall's length if that is less.
    pub height: Term,
    /// h₀, from its top to the column's head.
    pub opening: Term,
    pub slit_factor: Term,
    /// 0 for no wall.
    pub slit_thickness: Term,
    /// The yield force of the horizontal bars on both sides, per unit height.
    pub bar_force: Term,
    pub crush_length: Term,
}

impl Wall {
    pub fn thickness(&self) -> f64 {
        self.slit_factor * self.slit_thickness
    }
}

impl BareColumn {
    /// The shear with hinges `length` apart.
    pub fn shear_over(&self, w: &mut Working, length: Term) -> Term {
        part!(w, Force = (self.head_moment + self.hinge_moment) / length)
    }

    /// The longer shear span between them.
    pub fn span_over(&self, w: &mut Working, length: Term) -> Term {
        let (M_T, M_u) = (self.head_moment, self.hinge_moment);
        part!(w, Length = length * max(M_T, M_u) / (M_T + M_u))
    }
}

/// The mechanism WF: a hinge η below the wall's top, and the wall above it yielding.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HingeSearch {
    column: BareColumn,
    wall: Wall,
    strut_force: Term,
    square: Term,
}

impl HingeSearch {
    pub fn new(w: &mut Working, column: BareColumn, wall: Wall) -> Self {
        let (b, σ_B, κ, t_s) = (column.width, column.concrete_strength, wall.slit_factor, wall.slit_thickness);
        let label = text!("Wall bars' force per unit height");
        steps! { w, C_w: ForcePerLength = σ_B*κ*t_s/2, text!("Strut force per unit height"), shioya("6"); }
        let T_w = if wall.bar_force > 0.0 {
            step!(w, T_w: ForcePerLength = wall.bar_force, label, shioya("4"))
        } else {
            step!(w, T_w: ForcePerLength = given(0.0), label)
        };
        steps! { w,
            a_η: ForcePerLength = ((1 - κ*t_s/(STRESS_BLOCK*b))*C_w + T_w)/2, text!("Coefficient of η²"), shioya("6");
        }
        Self { column, wall, strut_force: C_w, square: a_η }
    }

    fn terms(&self) -> [Term; 6] {
        let BareColumn { compression_depth, head_moment, hinge_moment, .. } = self.column;
        [self.square, self.strut_force, compression_depth, head_moment, hinge_moment, self.wall.opening]
    }

    /// Q(η).
    pub fn shear(&self, w: &mut Working, η: Term) -> Term {
        let [a_η, C_w, X, M_T, M_u, h_0] = self.terms();
        step!(w, Q_WF: Force = (a_η*η^2 + C_w*X*η + M_T + M_u)/(η + h_0), text!("Hinge within the wall"), shioya("6"))
    }

    pub fn shear_at(&self, depth: f64) -> f64 {
        *self.shear(&mut Working::silent(), self.wall.height.valued(depth))
    }

    /// The η of the least Q. The root of Eq. 7 is only a candidate: for a thick wall it is a maximum, or not real.
    pub fn least_depth(&self, w: &mut Working) -> Term {
        let ([a_η, C_w, X, M_T, M_u, h_0], height) = (self.terms(), *self.wall.height);
        let root = part!(w, Length = sqrt(h_0 ^ 2 - (C_w * X * h_0 - M_T - M_u) / a_η) - h_0);
        let inside = (0.0..height).contains(&*root).then_some(*root);
        let lower = |best: f64, depth: f64| if self.shear_at(depth) < self.shear_at(best) { depth } else { best };
        let (depth, label) = (inside.into_iter().chain([0.0]).fold(height, lower), text!("Hinge below the wall's top"));
        if 0.0 < depth && depth < height {
            step!(w, η: Length = root, label, shioya("7"))
        } else {
            step!(w, η: Length = numerical(depth, self.terms()), label, text!("Eq. 6 is least at this end of the wall's height"))
        }
    }
}

/// The mechanisms WU, in which the wall crushes, and WUF, in which the base then hinges.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Crushing {
    /// δ_B and δ_w.
    shortenings: [Term; 2],
    pub shear: Term,
    pub base_hinge_shear: Term,
}

impl Crushing {
    pub fn new(w: &mut Working, column: &BareColumn, wall: &Wall, EI: Term) -> Self {
        let BareColumn { height: h, concrete_strength: σ_B, head_moment: M_T, hinge_moment: M_u, .. } = *column;
        let Wall { height: h_e, slit_factor: κ, slit_thickness: t_s, crush_length: d_s, .. } = *wall;
        steps! { w,
            m: Moment = κ*σ_B*t_s*h_e^2, text!("Scale of the wall's moment"), shioya("8");
            δ_B: Length = 0.003*d_s, text!("Shortening of the crushed zone"), shioya("8");
            δ_w: Length = 0.0015*h_e, text!("Shortening of the rest of the wall"), shioya("8"), Inferred;
            ω: Force = EI/h_e^2, text!("Column's restraint"), shioya("8"), Inferred;
            λ: Number = 0.45 + δ_B*ω/m, text!("Lever factor"), shioya("8"), Inferred;
            Q_WU: Force = ((3*δ_B + δ_w)*ω + 0.067*m + λ*M_T)/(λ*h - 0.21*h_e),
                text!("Wall crushes"), shioya("8"), Inferred;
            Q_WUF: Force = (M_T + M_u + 0.11*m)/h, text!("Base hinges after crushing"), shioya("9");
        }
        Self { shortenings: [δ_B, δ_w], shear: Q_WU, base_hinge_shear: Q_WUF }
    }

    /// The head's deflection at Q_WU, and whether it is held to that of the opening alone, fixed at both ends.
    pub fn deflection(&self, w: &mut Working, column: &BareColumn, wall: &Wall, EI: Term) -> (Term, bool) {
        let ([δ_B, δ_w], Q_WU) = (self.shortenings, self.shear);
        let (h, M_T, h_e, h_0) = (column.height, column.head_moment, wall.height, wall.opening);
        let least = part!(w, Length = Q_WU * h_0 ^ 3 / (12 * EI));
        steps! { w,
            δ_1: Length = (Q_WU*h^3/3 - M_T*h^2/2)/EI, text!("Head's deflection without the wall"), Ours;
            δ_2: Length = (Q_WU*(h*h_e^2/2 - h_e^3/6) - M_T*h_e^2/2)/EI, text!("The same at the wall's top"), Ours;
            δ_WU: Length = max(δ_1 - max(0, δ_2 - 3*δ_B - δ_w)*(1 + 4*h_0/(3*h_e)), least),
                text!("Head's deflection as the wall crushes"), Ours;
        }
        (δ_WU, δ_WU == least)
    }
}

/// What limits the lateral force.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mechanism {
    /// WF.
    HingeInWall,
    /// WU.
    WallCrushes,
    /// WUF.
    BaseHinge,
}

/// The shear of each mechanism, and the one that governs.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strengths {
    pub hinge: Term,
    pub wall_peak: Option<Term>,
    pub base_hinge: Term,
    pub greatest: Term,
    pub mechanism: Mechanism,
}

impl Strengths {
    /// Eqs. 10 and 11.
    pub fn new(w: &mut Working, Q_WF: Term, wall_peak: Option<Term>, Q_WUF: Term) -> Self {
        let crushed = wall_peak.map_or(Term::UNBOUNDED, |Q_WU| part!(w, Force = max(Q_WU, Q_WUF)));
        steps! { w, Q_max: Force = min(Q_WF, crushed), text!("Greatest shear"), shioya("11"); }
        let mechanism = match wall_peak.filter(|_| crushed < Q_WF) {
            Some(Q_WU) if Q_WU >= Q_WUF => Mechanism::WallCrushes,
            Some(_) => Mechanism::BaseHinge,
            None => Mechanism::HingeInWall,
        };
        Self { hinge: Q_WF, wall_peak, base_hinge: Q_WUF, greatest: Q_max, mechanism }
    }
}

/// The terms of Eqs. 13 and 14 that do not depend on the shear span.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ColumnShear {
    pub axial_stress: Term,
    steel_ratio: Term,
}

/// The mean (Eq. 13, with k_u = 0.72), or the lower bound for design (Eq. 14).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Mean,
    Design,
}

impl ColumnShear {
    pub const GREATEST_STIRRUP_RATIO: f64 = 0.012;

    pub fn new(w: &mut Working, section: &Section, N: Term) -> Self {
        let (b, D, σ_B, face) = (section.width, section.depth, section.concrete_strength, section.bottom);
        steps! { w,
            p_t: Percent = face.outer.area/(b*face.effective_depth), text!("Tension steel ratio");
            σ_0: Stress = min(max(0, N/(b*D)), 0.4*σ_B), text!("Axial stress"), Ours;
        }
        Self { axial_stress: σ_0, steel_ratio: p_t }
    }

    /// M/Qd for the shear span a, within its usual limits.
    pub fn span_ratio(w: &mut Working, section: &Section, a: Term) -> Term {
        part!(w, Number = min(3, max(1, a / section.bottom.effective_depth)))
    }

    /// Q_su of this many `columns` with the shear span a.
    pub fn capacity(
        &self,
        w: &mut Working,
        section: &Section,
        level: Level,
        [columns, a]: [Term; 2],
        name: (&'static str, Text),
    ) -> Term {
        let (b, d, σ_B) = (section.width, section.bottom.effective_depth, section.concrete_strength);
        let (Self { axial_stress: σ_0, steel_ratio: p_t }, Web { ratio: p_w, yield_strength: σ_wy, .. }) =
            (*self, section.web);
        let (r_a, p_most, (symbol, label)) = (Self::span_ratio(w, section, a), Self::GREATEST_STIRRUP_RATIO, name);
        let (k, equation) = match level {
            Level::Mean => (part!(w, Number = 0.115 * 0.72 * 0.82), "13"),
            Level::Design => (part!(w, Number = 0.053), "14"),
        };
        step!(w, Q_su as symbol: Force =
            kgf(columns*(k*(100*p_t)^0.23*(180 + σ_B)/(r_a + 0.12) + 2.7*sqrt(min(p_w, p_most)*σ_wy) + 0.1*σ_0)*b*7*d/8),
            label, shioya(equation))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::assessment::Operand;
    use crate::assessment::plot::evenly;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn the_hinge_is_at_the_brute_force_minimum_for_any_wall(
            thickness in 0.0..900.0, height in 100.0..2900.0, bar_force in 0.0..500.0,
            compression_depth in 0.0..500.0, head_moment in 0.0..1e9, hinge_moment in 1e7..1e9,
        ) {
            let [width, strength, column_height, opening] = [500.0, 24.0, 3000.0, 3000.0 - height].map(Operand::term);
            let column = BareColumn {
                width, height: column_height, concrete_strength: strength, compression_depth: f64::term(compression_depth),
                head_moment: f64::term(head_moment), hinge_moment: f64::term(hinge_moment),
            };
            let wall = Wall {
                height: f64::term(height), opening, slit_factor: Term::ONE, slit_thickness: f64::term(thickness),
                bar_force: f64::term(bar_force), crush_length: Term::ZERO,
            };
            let search = HingeSearch::new(&mut Working::silent(), column, wall);
            let brute = evenly(0.0..=height, 4001).map(|depth| search.shear_at(depth)).fold(f64::INFINITY, f64::min);
            let found = search.shear_at(*search.least_depth(&mut Working::silent()));
            prop_assert!((-1e-12..1e-5).contains(&((brute - found) / brute.abs())), "{found} against {brute}");
        }
    }
}
