//! The models, applied to one beam.

use super::bond::{Bond, Capacity};
use super::hinges::Hinges;
use super::setting::Setting;
use crate::assessment::Standing::Ours;
use crate::assessment::plot::evenly;
use crate::assessment::{Term, Working, part, step, steps};
use crate::input::declare::choices;
use crate::models::bond::capacity::{Expected, FaceBond, hinge_reduction};
use crate::models::drift::{Backbone, Secant, elastic_stiffness};
use crate::models::search;
use crate::models::section::{Section, cracking_moment};
use crate::models::shear::{ShearStrength, TrussArch};
use crate::text;
use crate::units::Dimension::Percent;

/// Beyond this drift neither V_b nor V_u falls any further.
pub(crate) const LAST_DRIFT: f64 = 0.05;

choices! {
    pub(crate) enum FailureMode {
        Flexure = "flexure", text!("Flexure");
        Bond = "bond", text!("Bond splitting");
        Shear = "shear", text!("Shear");
    }
}

/// A beam, or a column in one direction.
pub(crate) struct Beam {
    pub setting: Setting,
    pub section: Section,
    pub hinges: Hinges,
    pub bond: Bond,
    pub member: TrussArch,
    pub bond_capacity: Capacity,
    /// At the required drift.
    pub shear_strength: ShearStrength,
    pub sway: Sway,
    /// Where the backbone, with gravity, first meets V_b or V_u, if it ever does.
    pub drift_capacity: Option<Term>,
    pub expected: Expected,
}

pub(crate) struct Sway {
    pub cracking_shear: Term,
    pub secant: Secant,
    pub yield_drift: Term,
    pub backbone: Backbone,
}

impl Beam {
    pub fn new(w: &mut Working, section: Section, setting: Setting, hinges: Hinges) -> Self {
        let Setting { length: L, axial_force: N, required_drift: R, .. } = setting;
        let (V_f, V_g) = (hinges.flexural_shear, setting.gravity_shear.unwrap_or(Term::ZERO));
        let bond = Bond::new(w, &section, &setting);
        let member = TrussArch::new(w, &section, L);
        let bond_capacity = bond.capacity(w, &member, R);
        let shear_strength = member.shear_strength(w, Some(R), text!("Shear capacity"));
        let unhinged = |w: &mut Working| member.shear_strength(w, None, text!("Shear capacity without a hinge"));
        let V_u0 = if R > 0.0 { w.tagged("0", unhinged) } else { shear_strength }.capacity;

        let sway = Sway::new(w, &section, [setting.concrete_modulus, N, L], V_f);
        let drifts = evenly(0.0..=LAST_DRIFT, 21).chain([sway.yield_drift.max(LAST_DRIFT)]);
        let has_failed =
            |drift| V_g + sway.backbone.shear_at(drift) > bond_at(&bond, &member, drift).min(shear_at(&member, drift));
        let drift_capacity = search::first(drifts, has_failed).map(|drift| {
            let uses = [sway.cracking_shear, sway.yield_drift, bond_capacity.required, shear_strength.capacity, V_g];
            step!(w, R_u: Percent = numerical(drift, uses),
                text!("Drift capacity"), text!("The first drift at which the backbone meets V_b or V_u"), Ours)
        });

        let expected = Expected::new(w, V_f, bond_capacity.without_hinge, V_u0);
        Self { setting, section, hinges, bond, member, bond_capacity, shear_strength, sway, drift_capacity, expected }
    }

    /// A column's section has one layer of bars for both faces, and no top or bottom.
    pub fn is_column(&self) -> bool {
        self.section.top.outer.scope.is_empty()
    }

    pub fn gravity_shear(&self) -> f64 {
        self.setting.gravity_shear.map_or(0.0, |shear| *shear)
    }

    /// With an axial force it is taken for a column, which has none.
    pub fn lacks_gravity(&self) -> bool {
        !self.is_column() && self.setting.gravity_shear.is_none() && self.setting.axial_force == 0.0
    }

    /// V_b of the weaker face.
    pub fn bond_at(&self, drift: f64) -> f64 {
        bond_at(&self.bond, &self.member, drift)
    }

    /// V_u.
    pub fn shear_at(&self, drift: f64) -> f64 {
        shear_at(&self.member, drift)
    }

    /// Whether the top bars have the lower V_b at the required drift.
    pub fn top_governs(&self) -> bool {
        self.bond_capacity.faces[0].shear < self.bond_capacity.faces[1].shear
    }

    pub fn governing_face(&self) -> &FaceBond {
        if self.top_governs() { &self.bond.top } else { &self.bond.bottom }
    }

    /// The least of V_f with gravity, V_b and V_u, without a hinge.
    pub fn failure_mode(&self) -> FailureMode {
        let holds = self.hinges.flexural_shear + self.gravity_shear() <= self.bond_at(0.0).min(self.shear_at(0.0));
        if holds { FailureMode::Flexure } else { self.weaker_at(0.0) }
    }

    /// Whether bond or shear is the weaker at this drift.
    pub fn weaker_at(&self, drift: f64) -> FailureMode {
        if self.bond_at(drift) <= self.shear_at(drift) { FailureMode::Bond } else { FailureMode::Shear }
    }
}

fn bond_at(bond: &Bond, member: &TrussArch, drift: f64) -> f64 {
    let w = &mut Working::silent();
    let α_R = hinge_reduction(w, Term::of(Percent, drift));
    let mut capacity = |face: &FaceBond| *face.capacity(w, member, α_R, text!("Bond capacity")).shear;
    capacity(&bond.top).min(capacity(&bond.bottom))
}

fn shear_at(member: &TrussArch, drift: f64) -> f64 {
    *member.shear_strength(&mut Working::silent(), Some(Term::of(Percent, drift)), text!("Shear capacity")).capacity
}

impl Sway {
    fn new(w: &mut Working, section: &Section, [E_c, N, L]: [Term; 3], V_f: Term) -> Self {
        let M_c = cracking_moment(w, section, N);
        steps! { w, V_c: Force = 2*M_c/L, text!("Shear at cracking"); }
        let K_e = elastic_stiffness(w, section, [E_c, L], [Term::ONE; 2]);
        let steel = w.sum(section.layers().map(|layer| layer.area));
        let means = [
            part!(w, Percent = steel / (2 * section.width * section.depth)),
            part!(w, Length = (section.top.effective_depth + section.bottom.effective_depth) / 2),
        ];
        let shear_span = part!(w, Length = L / 2);
        let secant = Secant::new(w, section, [E_c, N, shear_span], means);
        let R_y = secant.yield_drift(w, V_f, K_e);
        Self { cracking_shear: V_c, secant, yield_drift: R_y, backbone: Backbone::new(*K_e, *V_c, [*R_y, *V_f]) }
    }
}
