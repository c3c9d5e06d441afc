//! Bond splitting strength of one layer of bars (Maeda, Eq. 5-29).

use crate::assessment::Standing::{Ours, Printed};
use crate::assessment::{Term, Working, part, step, steps};
use crate::models::section::{Layer, Section, Web};
use crate::models::sources::maeda;
use crate::{Text, text};

/// α of a bar that a stirrup's corner or a tie holds.
pub(crate) const HELD: f64 = 0.358;
/// α of a bar that none holds.
pub(crate) const UNHELD: f64 = 0.194;

/// The terms of Eq. 5-29.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Splitting {
    pub layer: Layer,
    /// b_si, the concrete across a crack through the whole layer.
    pub side_index: Term,
    /// Whether less concrete lies across a crack that cuts off a corner.
    pub splits_at_corner: bool,
    pub resistance: Resistance,
    /// τ_bu.
    pub strength: Term,
    /// τ_d, the tests' lower bound.
    pub design_strength: Term,
}

/// What resists splitting, before it is known how well the stirrups hold a bar.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Resistance {
    pub concrete_share: Term,
    confinement: Term,
    casting_factor: Term,
    concrete_strength: Term,
}

impl Splitting {
    pub fn new(w: &mut Working, section: &Section, layer: Layer, f_t: Term, is_top_cast: bool) -> Self {
        let (b, σ_B, j_t) = (section.width, section.concrete_strength, section.lever_arm);
        let Web { legs: n_w, ratio: p_w, .. } = section.web;
        let Layer { count: n_b, diameter: d_b, inset: d_c, .. } = layer;
        let corner = if layer.cover == section.cover {
            part!(w, Length = 2 * sqrt(2) * d_c)
        } else {
            part!(w, Length = sqrt(2) * (2 * d_c + section.cover - layer.cover))
        };
        steps! { w,
            b_si: Number = b/layer.breadth - 1,
                text!("Side splitting index"), maeda("5-29");
            b_ci: Number = corner/d_b - 1,
                text!("Corner splitting index"), text!("Fujii and Morita"), Ours;
            τ_co: Stress = (0.288*min(b_si, b_ci) + 0.153)*f_t,
                text!("Concrete's share of the bond"), maeda("5-27"), if b_ci < b_si { Ours } else { Printed };
            k as "k'": Number = (b_si + 1)*p_w*d_b/j_t,
                text!("Restraint by the stirrups"), maeda("5-29");
            α: Number = UNHELD + 0.164*min(n_w, n_b)/n_b,
                text!("Effectiveness of the stirrups"), maeda("5-29");
        }
        let λ = if is_top_cast {
            step!(w, λ: Number = kgf(min(1, 0.75 + σ_B/4000)), text!("Factor for top-cast bars"), maeda("5-29"))
        } else {
            Term::ONE
        };
        let resistance =
            Resistance { concrete_share: τ_co, confinement: k, casting_factor: λ, concrete_strength: σ_B };
        let τ_bu = resistance.strength(w, "τ_bu", α, text!("Bond splitting strength"));
        steps! { w, τ_d: Stress = 0.72*τ_bu, text!("Design bond strength"), maeda("6-1"); }
        Self {
            layer,
            side_index: b_si,
            splits_at_corner: b_ci < b_si,
            resistance,
            strength: τ_bu,
            design_strength: τ_d,
        }
    }
}

impl Resistance {
    /// τ_bu of bars with this α.
    pub fn strength(&self, w: &mut Working, symbol: &'static str, α: Term, label: Text) -> Term {
        let Self { concrete_share: τ_co, confinement: k, casting_factor: λ, concrete_strength: σ_B } = *self;
        step!(w, τ_bu as symbol: Stress = kgf(λ*(τ_co + 7.8e4*α*k)/(1 + 9.2e4*α*k/σ_B)), label, maeda("5-29"))
    }

    /// τ_rib, at which the concrete crushes against the ribs: what τ_bu tends to with ever more stirrups.
    pub fn rib_strength(&self) -> f64 {
        7.8 / 9.2 * *self.concrete_strength
    }
}
