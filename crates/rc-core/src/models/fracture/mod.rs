//! Fracture of a plain, notched beam in three-point bending, after Satoh, Yamada and Ishiyama.

pub(crate) mod cohesive;
mod elimination;
pub(crate) mod inverse;
pub(crate) mod law;
pub(crate) mod ligament;
pub(crate) mod record;
pub(crate) mod stress_block;
#[cfg(test)]
mod tests;

use crate::assessment::{Operand, Term, Working, part};

/// At midspan, under the load P.
pub(crate) fn moment(w: &mut Working, P: Term, S: Term) -> Term {
    part!(w, Moment = P * S / 4)
}

/// f_b, over a ligament of height h.
pub(crate) fn flexural_stress(w: &mut Working, P: Term, [b, h, S]: [Term; 3]) -> Term {
    part!(w, Stress = 1.5 * P * S / (b * h ^ 2))
}

/// A plain beam, loaded at midspan above a notch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct NotchedBeam {
    pub width: f64,
    pub ligament: f64,
    pub notch: f64,
    pub span: f64,
}

impl NotchedBeam {
    pub fn depth(&self) -> f64 {
        self.ligament + self.notch
    }

    pub fn moment(&self, load: f64) -> f64 {
        *moment(&mut Working::silent(), load.term(), self.span.term())
    }

    pub fn flexural_stress(&self, load: f64) -> f64 {
        *flexural_stress(&mut Working::silent(), load.term(), [self.width, self.ligament, self.span].map(f64::term))
    }

    /// A beam of the same width and proportions.
    pub fn scaled(&self, factor: f64) -> Self {
        Self { ligament: self.ligament * factor, notch: self.notch * factor, span: self.span * factor, ..*self }
    }
}

/// The value at `x` on the lines through `points`, whose first coordinates rise. The end segments extend beyond them.
pub(crate) fn interpolate(points: &[[f64; 2]], x: f64) -> f64 {
    let after = points.partition_point(|point| point[0] <= x).min(points.len().saturating_sub(1)).max(1);
    match points.get(after - 1..=after) {
        Some(&[[x0, y0], [x1, y1]]) if x1 > x0 => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        _ => points.get(after - 1).map_or(0.0, |point| point[1]),
    }
}
