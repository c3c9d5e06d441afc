//! The bond of a beam's two faces. Symbols of a layer end in `top`, `bot`, `top2` or `bot2`.

use super::setting::Setting;
use crate::assessment::Standing::Inferred;
use crate::assessment::{Term, Working, step, steps};
use crate::models::bond::capacity::{BondCapacity, FaceBond, hinge_reduction};
use crate::models::bond::slip::BondedBar;
use crate::models::bond::strength::{HELD, Splitting, UNHELD};
use crate::models::section::{Face, Layer, Section};
use crate::models::shear::TrussArch;
use crate::models::sources::{maeda_section, maeda_table};
use crate::text;

pub(crate) struct Bond {
    pub top: FaceBond,
    pub bottom: FaceBond,
    /// τ_bu of a corner bar at the bottom, and of its weakest inner bar if it has any.
    pub corner_bar: Term,
    pub inner_bar: Option<Term>,
    /// τ_f, with the outer bars yielding in tension at one end and in compression at the other.
    pub demand: Term,
    pub margin: Term,
    /// A bottom bar, and the peak of its τ–S curve.
    pub bar: BondedBar,
    pub peak_slip: f64,
    pub peak_stress: Term,
}

/// V_b.
pub(crate) struct Capacity {
    /// The top's and the bottom's, at the required drift.
    pub faces: [BondCapacity; 2],
    pub required: Term,
    pub without_hinge: Term,
}

impl Bond {
    pub fn new(w: &mut Working, section: &Section, setting: &Setting) -> Self {
        let L = setting.length;
        let (f_t, l_b, σ_y) = (setting.concrete_tensile_strength, setting.bond_length, section.bar_yield);
        let mut face = |face: &Face, is_top_cast: bool| {
            let (d, d_b) = (face.effective_depth, face.outer.diameter);
            let (outer, τ_f) = w.for_layer(face.outer.scope, |w| {
                let outer = Splitting::new(w, section, face.outer, f_t, is_top_cast);
                (outer, step!(w, τ_f: Stress = d_b*σ_y/(2*(L - d)), text!("Bond stress at yield"), maeda_table("4.13")))
            });
            let mut within =
                |layer: Layer| w.for_layer(layer.scope, |w| Splitting::new(w, section, layer, f_t, is_top_cast));
            let inner = [face.second, face.third].map(|layer| layer.map(&mut within));
            (FaceBond { outer, inner, effective_depth: d }, τ_f)
        };
        let ((top, τ_f_top), (bottom, τ_f_bot)) = (face(&section.top, setting.top_cast), face(&section.bottom, false));

        let (Splitting { resistance, strength: τ_bu, .. }, n_b) = (bottom.outer, *section.bottom.outer.count);
        let when_held = |bars: f64| Term::ONE.valued(if section.web.legs >= bars { HELD } else { UNHELD });
        let corner_bar =
            resistance.strength(w, "τ_bu.corner", when_held(n_b.min(2.0)), text!("Bond strength, corner bar"));
        let inner_bar = (n_b > 2.0)
            .then(|| resistance.strength(w, "τ_bu.inner", when_held(n_b), text!("Bond strength, inner bar")));

        let bar = BondedBar::new(section, &bottom.outer, setting.slip_law, *l_b);
        let [peak_slip, peak_stress] = bar.peak();
        steps! { w,
            τ_f: Stress = max(τ_f_top, τ_f_bot), text!("Bond stress at yield");
            r_τ: Number = min(top.outer.design_strength/τ_f_top, bottom.outer.design_strength/τ_f_bot),
                text!("τ_d/τ_f, not a check"), maeda_section("4.5.3");
            τ_max: Stress = numerical(peak_stress, [resistance.concrete_share, τ_bu, section.steel_modulus, l_b]),
                text!("Peak mean bond stress"),
                text!("Maeda, Eqs. 5-10 to 5-13: the local law integrated along the bar, at the best free-end slip"),
                Inferred;
        }
        Self { top, bottom, corner_bar, inner_bar, demand: τ_f, margin: r_τ, bar, peak_slip, peak_stress: τ_max }
    }

    /// At the drift R, where the weaker face governs.
    pub fn capacity(&self, w: &mut Working, member: &TrussArch, R: Term) -> Capacity {
        let (α_R, unhinged) = (hinge_reduction(w, R), || text!("Bond capacity without a hinge"));
        let [(top, top_0), (bottom, bottom_0)] = [&self.top, &self.bottom].map(|face| {
            w.for_layer(face.outer.layer.scope, |w| {
                let required = face.capacity(w, member, α_R, text!("Bond capacity"));
                (required, (R > 0.0).then(|| w.tagged("0", |w| face.capacity(w, member, Term::ONE, unhinged()).shear)))
            })
        });
        steps! { w, V_b: Force = min(top.shear, bottom.shear), text!("Bond capacity"), maeda_section("6.4"); }
        let without_hinge = top_0
            .zip(bottom_0)
            .map_or(V_b, |(top, bottom)| step!(w, V_b0: Force = min(top, bottom), unhinged(), maeda_section("6.4")));
        Capacity { faces: [top, bottom], required: V_b, without_hinge }
    }
}
