//! The flexural backbone of a member bent in double curvature.

use super::section::Section;

/// Sugano's secant stiffness at yield, with the two faces averaged.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Secant {
    /// p_t.
    pub steel_ratio: f64,
    /// η₀, with tension counted as none.
    pub axial_ratio: f64,
    /// a/D, at least 1.
    pub span_ratio: f64,
    /// α_y, the share of the elastic stiffness; at most 1.
    pub ratio: f64,
}

impl Secant {
    pub fn new(section: &Section, concrete_modulus: f64, axial_force: f64, shear_span: f64) -> Self {
        let area = section.width * section.depth;
        let steel_ratio = section.top.area().midpoint(section.bottom.area()) / area;
        let axial_ratio = axial_force.max(0.0) / (area * section.concrete_strength);
        let span_ratio = (shear_span / section.depth).max(1.0);
        let depth = section.effective_depth(&section.top).midpoint(section.effective_depth(&section.bottom));
        let fit = if Self::is_squat(span_ratio) {
            -0.0836 + 0.159 * span_ratio + 0.169 * axial_ratio
        } else {
            let modular_ratio = section.steel_modulus / concrete_modulus;
            0.043 + 1.64 * modular_ratio * steel_ratio + 0.043 * span_ratio + 0.33 * axial_ratio
        };
        Self { steel_ratio, axial_ratio, span_ratio, ratio: (fit * (depth / section.depth).powi(2)).min(1.0) }
    }

    /// Whether the fit for short members applies. The two fits jump at 2, so rounding must not decide.
    pub fn is_squat(span_ratio: f64) -> bool {
        span_ratio < 2.0 - 1e-9
    }
}

/// E_c I of the gross section.
pub(crate) fn gross_stiffness(section: &Section, concrete_modulus: f64) -> f64 {
    concrete_modulus * section.width * section.depth.powi(3) / 12.0
}

/// Shear per unit of drift, from bending and shear of the gross section. The shear modulus is E_c/2.4.
pub(crate) fn elastic_stiffness(section: &Section, concrete_modulus: f64, length: f64) -> f64 {
    let bending = length * length / (12.0 * gross_stiffness(section, concrete_modulus));
    let shear = 1.2 * 2.4 / (concrete_modulus * section.width * section.depth);
    (bending + shear).recip()
}

/// Elastic to cracking, straight to yield, then flat. Points are `[drift, shear]`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Backbone {
    pub cracking: [f64; 2],
    pub yielding: [f64; 2],
}

impl Backbone {
    pub fn new(stiffness: f64, secant_ratio: f64, cracking_shear: f64, yield_shear: f64) -> Self {
        let cracking_shear = cracking_shear.min(yield_shear);
        Self {
            cracking: [cracking_shear / stiffness, cracking_shear],
            yielding: [yield_shear / (secant_ratio * stiffness), yield_shear],
        }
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
