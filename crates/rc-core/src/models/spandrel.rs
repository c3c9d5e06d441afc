//! The strength of a column with spandrel walls (Shioya and Tokuhiro).

use super::section::Section;
use crate::units::KGF_PER_CM2;

/// k₁ k₃ of the column's stress block.
pub(crate) const STRESS_BLOCK: f64 = 0.85;

/// The column, without its walls.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BareColumn {
    pub width: f64,
    /// h, from the base to the head.
    pub height: f64,
    pub concrete_strength: f64,
    /// X, the depth of the compression zone at a hinge (Eq. 5).
    pub compression_depth: f64,
    /// M_T.
    pub head_moment: f64,
    /// M_u.
    pub hinge_moment: f64,
}

/// The wall that the column pushes against.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wall {
    /// h_w, or the wall's length if that is less.
    pub height: f64,
    /// κ t_s; 0 for no wall.
    pub thickness: f64,
    /// T, the yield force of the horizontal bars on both sides, per unit height.
    pub bar_force: f64,
    /// d_s.
    pub crush_length: f64,
}

impl BareColumn {
    /// The shear with hinges `length` apart.
    pub fn shear_over(&self, length: f64) -> f64 {
        (self.head_moment + self.hinge_moment) / length
    }

    /// The longer shear span between them.
    pub fn span_over(&self, length: f64) -> f64 {
        length * (self.head_moment.max(self.hinge_moment) / (self.head_moment + self.hinge_moment))
    }
}

/// The mechanism WF: a hinge η below the wall's top, and the wall above it yielding (Eq. 6).
#[derive(Clone, Copy, Debug)]
pub(crate) struct HingeSearch {
    /// C, the strut's horizontal force per unit height.
    pub strut_force: f64,
    /// The numerator's coefficients of η², η and 1.
    pub work: [f64; 3],
    /// h₀.
    pub opening: f64,
    wall_height: f64,
}

impl HingeSearch {
    pub fn new(column: &BareColumn, wall: &Wall) -> Self {
        let strut_force = column.concrete_strength * wall.thickness / 2.0;
        let square = ((1.0 - wall.thickness / (STRESS_BLOCK * column.width)) * strut_force + wall.bar_force) / 2.0;
        Self {
            strut_force,
            work: [square, strut_force * column.compression_depth, column.head_moment + column.hinge_moment],
            opening: column.height - wall.height,
            wall_height: wall.height,
        }
    }

    /// Q(η).
    pub fn shear(&self, depth: f64) -> f64 {
        let [a, b, c] = self.work;
        ((a * depth + b) * depth + c) / (depth + self.opening)
    }

    /// The η of the least Q. The root of Eq. 7 is only a candidate: for a thick wall it is a maximum, or not real.
    pub fn least_depth(&self) -> f64 {
        let ([a, b, c], opening) = (self.work, self.opening);
        let root = (opening * opening - (b * opening - c) / a).sqrt() - opening;
        let inside = (0.0..self.wall_height).contains(&root).then_some(root);
        let lower = |best: f64, depth: f64| if self.shear(depth) < self.shear(best) { depth } else { best };
        inside.into_iter().chain([0.0]).fold(self.wall_height, lower)
    }
}

/// m, the scale of the wall's moment about the base.
pub(crate) fn wall_moment(column: &BareColumn, wall: &Wall) -> f64 {
    column.concrete_strength * wall.thickness * wall.height * wall.height
}

/// Q_WUF: the base hinges once the wall has crushed (Eq. 9).
pub(crate) fn base_hinge_shear(column: &BareColumn, wall: &Wall) -> f64 {
    (column.head_moment + column.hinge_moment + 0.11 * wall_moment(column, wall)) / column.height
}

/// The mechanism WU: the wall crushes (Eq. 8).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Crushing {
    /// δ_B.
    pub crush_shortening: f64,
    /// δ_w.
    pub wall_shortening: f64,
    /// ω.
    pub restraint: f64,
    /// λ.
    pub lever: f64,
    /// Q_WU.
    pub shear: f64,
    /// δ₁ and δ₂: how far Q_WU would move the head and the wall's top without the wall.
    pub free_deflections: [f64; 2],
    /// The head's deflection, with the wall.
    pub deflection: f64,
    /// Whether that is held to the deflection of the opening alone, fixed at both ends.
    pub is_deflection_held: bool,
}

impl Crushing {
    /// `None` without a wall. `stiffness` is the column's EI.
    pub fn new(column: &BareColumn, wall: &Wall, stiffness: f64) -> Option<Self> {
        let moment = Some(wall_moment(column, wall)).filter(|&moment| moment > 0.0)?;
        let (height, top, head_moment) = (column.height, wall.height, column.head_moment);
        let (crush_shortening, wall_shortening) = (0.003 * wall.crush_length, 0.0015 * top);
        let shortening = 3.0 * crush_shortening + wall_shortening;
        let restraint = stiffness / (top * top);
        let lever = 0.45 + crush_shortening * restraint / moment;
        let shear = (shortening * restraint + 0.067 * moment + lever * head_moment) / (lever * height - 0.21 * top);

        let free = |y: f64| (shear * (height / 2.0 - y / 6.0) - head_moment / 2.0) * y * y / stiffness;
        let opening = height - top;
        let restrained = free(height) - (free(top) - shortening).max(0.0) * (1.0 + 4.0 * opening / (3.0 * top));
        let least = shear * opening.powi(3) / (12.0 * stiffness);
        Some(Self {
            crush_shortening,
            wall_shortening,
            restraint,
            lever,
            shear,
            free_deflections: [free(height), free(top)],
            deflection: restrained.max(least),
            is_deflection_held: restrained < least,
        })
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

/// The shear of each mechanism.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strengths {
    pub hinge: f64,
    pub wall_peak: Option<f64>,
    pub base_hinge: f64,
}

impl Strengths {
    /// The mechanism and Q_max (Eqs. 10, 11).
    pub fn governing(&self) -> (Mechanism, f64) {
        match self.wall_peak {
            Some(peak) if peak.max(self.base_hinge) < self.hinge && peak >= self.base_hinge => {
                (Mechanism::WallCrushes, peak)
            }
            Some(peak) if peak.max(self.base_hinge) < self.hinge => (Mechanism::BaseHinge, self.base_hinge),
            _ => (Mechanism::HingeInWall, self.hinge),
        }
    }
}

/// The terms of Eqs. 13 and 14 that do not depend on the shear span, each within its usual limits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ColumnShear {
    pub effective_depth: f64,
    /// p_t, as a fraction.
    pub steel_ratio: f64,
    pub stirrup_ratio: f64,
    /// σ₀.
    pub axial_stress: f64,
    width: f64,
    concrete_strength: f64,
    stirrup_yield: f64,
}

impl ColumnShear {
    /// The factor on p_t^0.23 in the lower bound for design (Eq. 14).
    pub const DESIGN: f64 = 0.053;
    /// The same in the mean (Eq. 13), with k_u = 0.72.
    pub const MEAN: f64 = 0.115 * 0.72 * 0.82;

    pub fn new(section: &Section, axial_force: f64) -> Self {
        let effective_depth = section.effective_depth(&section.bottom);
        let axial_stress = axial_force / (section.width * section.depth);
        Self {
            effective_depth,
            steel_ratio: section.bottom.area() / (section.width * effective_depth),
            stirrup_ratio: section.stirrup_ratio().min(0.012),
            axial_stress: axial_stress.max(0.0).min(0.4 * section.concrete_strength),
            width: section.width,
            concrete_strength: section.concrete_strength,
            stirrup_yield: section.stirrup_yield,
        }
    }

    /// M/Qd.
    pub fn span_ratio(&self, shear_span: f64) -> f64 {
        (shear_span / self.effective_depth).clamp(1.0, 3.0)
    }

    /// Q_su, with [`Self::DESIGN`] or [`Self::MEAN`] as the `factor`.
    pub fn capacity(&self, factor: f64, shear_span: f64) -> f64 {
        let k = factor * (100.0 * self.steel_ratio).powf(0.23);
        let concrete = k * (180.0 * KGF_PER_CM2 + self.concrete_strength) / (self.span_ratio(shear_span) + 0.12);
        let stirrups = 2.7 * (self.stirrup_ratio * self.stirrup_yield * KGF_PER_CM2).sqrt();
        (concrete + stirrups + 0.1 * self.axial_stress) * self.width * 7.0 / 8.0 * self.effective_depth
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::assessment::plot::evenly;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn the_hinge_is_at_the_brute_force_minimum_for_any_wall(
            thickness in 0.0..900.0, height in 100.0..2900.0, bar_force in 0.0..500.0,
            compression_depth in 0.0..500.0, head_moment in 0.0..1e9, hinge_moment in 1e7..1e9,
        ) {
            let column = BareColumn {
                width: 500.0, height: 3000.0, concrete_strength: 24.0, compression_depth, head_moment, hinge_moment,
            };
            let search = HingeSearch::new(&column, &Wall { height, thickness, bar_force, crush_length: 0.0 });
            let brute = evenly(0.0..=height, 4001).map(|depth| search.shear(depth)).fold(f64::INFINITY, f64::min);
            let found = search.shear(search.least_depth());
            prop_assert!((-1e-12..1e-5).contains(&((brute - found) / brute.abs())), "{found} against {brute}");
        }
    }
}
