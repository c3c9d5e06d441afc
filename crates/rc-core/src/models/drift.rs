//! The flexural backbone of a member bent in double curvature.

use super::section::Section;
use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, part, step, steps};
use crate::text;

/// Sugano's secant stiffness at yield.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Secant {
    /// a/D, at least 1.
    pub span_ratio: Term,
    /// α_y, the share of the elastic stiffness; at most 1.
    pub ratio: Term,
}

impl Secant {
    /// `a` is the shear span. The tension steel's ratio and its depth `d` are those of one face, or the mean of both.
    pub fn new(w: &mut Working, section: &Section, [E_c, N, a]: [Term; 3], [steel_ratio, d]: [Term; 2]) -> Self {
        let (b, D, σ_B, E_s) = (section.width, section.depth, section.concrete_strength, section.steel_modulus);
        steps! { w,
            η_0: Number = max(0, N)/(b*D*σ_B), text!("Axial force ratio");
            r_a: Number = max(1, a/D), text!("Shear span ratio, a/D");
        }
        // The two fits jump at 2, so rounding must not decide.
        let fit = if r_a < 2.0 - 1e-9 {
            part!(w, Number = 0.159 * r_a + 0.169 * η_0 - 0.0836)
        } else {
            steps! { w, p_g: Percent = steel_ratio, text!("Tension steel over the gross area"); }
            part!(w, Number = 0.043 + 1.64 * E_s / E_c * p_g + 0.043 * r_a + 0.33 * η_0)
        };
        steps! { w, α_y: Number = min(1, fit*(d/D)^2), text!("Stiffness at yield over the elastic"), text!("Sugano"), Ours; }
        Self { span_ratio: r_a, ratio: α_y }
    }

    /// R_y of a member that yields at the shear V.
    pub fn yield_drift(&self, w: &mut Working, V: Term, K_e: Term) -> Term {
        step!(w, R_y: Percent = V/(self.ratio*K_e), text!("Yield drift"), Ours)
    }
}

/// K_e of a length L in double curvature. Where only `bending` of its `height` bends, the drift is over the height.
pub(crate) fn elastic_stiffness(
    w: &mut Working,
    section: &Section,
    [E_c, L]: [Term; 2],
    [height, bending]: [Term; 2],
) -> Term {
    let (b, D) = (section.width, section.depth);
    step!(w, K_e: Force = E_c*b*D/((L/D)^2 + 2.88)*height/bending,
        text!("Elastic shear per unit drift"), text!("Bending and shear of the gross section, with G = E_c/2.4"), Ours)
}

/// Elastic to cracking, straight to yield, then flat. Points are `[drift, shear]`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Backbone {
    pub cracking: [f64; 2],
    pub yielding: [f64; 2],
}

impl Backbone {
    pub fn new(stiffness: f64, cracking_shear: f64, yielding: [f64; 2]) -> Self {
        let cracking_shear = cracking_shear.min(yielding[1]);
        Self { cracking: [cracking_shear / stiffness, cracking_shear], yielding }
    }

    pub fn shear_at(&self, drift: f64) -> f64 {
        let between = |[x0, y0]: [f64; 2], [x1, y1]: [f64; 2]| y0 + (y1 - y0) * (drift - x0) / (x1 - x0);
        if drift >= self.yielding[0] {
            self.yielding[1]
        } else if drift >= self.cracking[0] {
            between(self.cracking, self.yielding)
        } else {
            between([0.0; 2], self.cracking)
        }
    }

    /// Its corners, up to the drift `end`.
    pub fn up_to(&self, end: f64) -> impl Iterator<Item = [f64; 2]> + use<> {
        let corners = [[0.0; 2], self.cracking, self.yielding].into_iter().filter(move |corner| corner[0] < end);
        corners.chain([[end, self.shear_at(end)]])
    }
}
