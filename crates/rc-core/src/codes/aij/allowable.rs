//! Allowable stresses (Art. 6), and the bars' nominal sizes.

use super::article;
use crate::BarSize;
use crate::assessment::{Term, Working, part, step};
use crate::input::LoadCase;
use crate::models::section::{Face, Layer, Section};
use crate::text;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Duration {
    Long,
    Short,
}

impl Duration {
    pub fn pick<T>(self, long: T, short: T) -> T {
        if self == Self::Long { long } else { short }
    }

    pub fn case(self) -> LoadCase {
        self.pick(LoadCase::Long, LoadCase::Seismic)
    }

    pub fn compression(self, w: &mut Working, F_c: Term) -> Term {
        step!(w, f_c: Stress = self.pick(1.0, 2.0)*F_c/3, text!("Allowable compression"), article("6"))
    }

    pub fn shear(self, w: &mut Working, F_c: Term) -> Term {
        step!(w, f_s: Stress = si(self.pick(1.0, 1.5)*min(F_c/30, 0.49 + F_c/100)), text!("Allowable shear stress"), article("6"))
    }

    pub fn bond(self, w: &mut Working, F_c: Term, is_top_bar: bool) -> Term {
        let casting = if is_top_bar { part!(w, Number = 2 / 3) } else { Term::ONE };
        step!(w, f_a: Stress = si(self.pick(1.0, 1.5)*casting*min(F_c/10, 1.35 + F_c/25)), text!("Allowable bond stress"), article("6"))
    }

    /// Of bars up to this `diameter`, in compression too.
    pub fn tension(self, w: &mut Working, section: &Section, diameter: f64) -> Term {
        let long = if section.bar_yield < 345.0 || diameter > 28.0 { 195.0 } else { 215.0 };
        step!(w, f_t: Stress = given(self.pick(long, *section.bar_yield)), text!("Allowable stress of the bars"), article("6"))
    }

    pub fn stirrups(self, w: &mut Working, section: &Section) -> Term {
        step!(w, f_wt: Stress = given(self.pick(195.0, section.web.yield_strength.min(390.0))), text!("Allowable stress of the stirrups"), article("6"))
    }
}

pub(super) fn modular_ratio(w: &mut Working, F_c: Term) -> Term {
    let ratio =
        [(27.0, 15.0), (36.0, 13.0), (48.0, 11.0)].into_iter().find(|(most, _)| F_c <= *most).map_or(9.0, |row| row.1);
    step!(w, n: Number = given(ratio), text!("Modular ratio"), article("12"))
}

pub(super) fn lever_arm(w: &mut Working, d: Term) -> Term {
    step!(w, j: Length = 7/8*d, text!("Lever arm"), article("13"))
}

/// The number in a JIS bar's name, and any other bar's diameter.
pub(super) fn name_of(size: BarSize) -> f64 {
    if size.is_jis() { size.diameter().round() } else { size.diameter() }
}

pub(super) fn nominal_diameter(w: &mut Working, layer: &Layer) -> Term {
    step!(w, d_n: Length = given(name_of(layer.bars.size)), text!("Bar size, by its name"))
}

/// JIS rounds a bar's perimeter to 10 mm.
pub(super) fn nominal_perimeter(w: &mut Working, face: &Face) -> Term {
    let each = |size: BarSize| if size.is_jis() { (size.perimeter() / 10.0).round() * 10.0 } else { size.perimeter() };
    let total =
        face.layers().flat_map(|layer| layer.bars.groups()).map(|(count, size)| f64::from(count) * each(size)).sum();
    step!(w, Σψ: Length = given(total), text!("Nominal perimeter of the tension bars"))
}

pub(super) fn thickest(face: &Face) -> f64 {
    face.layers().map(|layer| *layer.diameter).fold(0.0, f64::max)
}
