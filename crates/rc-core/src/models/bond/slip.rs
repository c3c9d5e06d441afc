//! Local bond–slip laws, and their integration along a bar (Maeda, sections 5.2 and 5.3).
//!
//! Eqs. 5-10 to 5-13 step along S'' = 4 τ(S)/(d_b E_s). Every law is piecewise linear, so here each piece is solved
//! exactly instead, and there is no step length.

use super::reduction::confining_stress;
use super::strength::Splitting;
use crate::assessment::plot::evenly;
use crate::models::search;
use crate::models::section::Section;
use crate::units::KGF_PER_CM2;

/// tan θ, the ratio of bond stress to splitting stress (Eq. 5-15).
const WEDGE_SLOPE: f64 = 0.687;
/// The slip at which the concrete's share reaches τ_co.
const CRACKING_SLIP: f64 = 0.002;
/// The slip at which a brittle concrete's share is gone.
const BRITTLE_SLIP: f64 = 0.01;
/// The ribs' height over the bar's diameter.
const RIB_HEIGHT: f64 = 0.055;
const STIRRUP_MODULUS: f64 = 205_000.0;
/// Eq. 5-6.
const GREATEST_STIRRUP_STRESS: f64 = 2000.0 * KGF_PER_CM2;

/// The shape of the local law.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SlipLaw {
    /// Section 5.3: up to τ_bu, then down to nothing once the crack is as wide as the ribs are high.
    LimitCrack,
    /// Case 2 of section 5.2: the concrete keeps its share, and the stirrups add theirs.
    StirrupPlateau,
    /// Case 1: the concrete loses its share.
    Brittle,
}

/// An elastic bar, bonded over a length and pulled at one end.
#[derive(Clone, Debug)]
pub(crate) struct BondedBar {
    /// `[slip, bond stress]` from the origin on. The last stress holds for ever.
    corners: Vec<[f64; 2]>,
    /// 4/(d_b E_s).
    compliance: f64,
    steel_modulus: f64,
    pub length: f64,
    /// The stirrups' stress per unit of slip (Eqs. 5-6, 5-9).
    stirrup_stiffness: f64,
}

/// The state at one place along the bar.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Station {
    pub slip: f64,
    pub bar_stress: f64,
}

impl BondedBar {
    pub fn new(section: &Section, splitting: &Splitting, law: SlipLaw, length: f64) -> Self {
        let wedge_slope = if law == SlipLaw::Brittle { 1.0 } else { WEDGE_SLOPE };
        let stirrup_stiffness = 4.0 * STIRRUP_MODULUS * wedge_slope / *section.lever_arm;
        let corners = if law == SlipLaw::LimitCrack {
            limit_crack(splitting)
        } else {
            let confinement = section.stirrups.map_or(0.0, |set| confining_stress(splitting.layer.bars, set, 1.0));
            let stress = |slip: f64| {
                let falling = (BRITTLE_SLIP - slip) / (BRITTLE_SLIP - CRACKING_SLIP);
                let kept = if law == SlipLaw::Brittle { falling.clamp(0.0, 1.0) } else { 1.0 };
                splitting.resistance.concrete_share * kept.min(slip / CRACKING_SLIP)
                    + wedge_slope * confinement * (stirrup_stiffness * slip).min(GREATEST_STIRRUP_STRESS)
            };
            let mut slips = vec![0.0, CRACKING_SLIP, BRITTLE_SLIP];
            slips.extend(section.stirrups.map(|_| GREATEST_STIRRUP_STRESS / stirrup_stiffness));
            slips.sort_by(f64::total_cmp);
            slips.dedup();
            slips.into_iter().map(|slip| [slip, stress(slip)]).collect()
        };
        let (steel_modulus, diameter) = (*section.steel_modulus, *splitting.layer.diameter);
        Self { corners, compliance: 4.0 / (diameter * steel_modulus), steel_modulus, length, stirrup_stiffness }
    }

    /// The corners of the local law, as far as there is anything to see.
    pub fn local_law(&self) -> impl Iterator<Item = [f64; 2]> {
        let end = self.greatest_slip();
        self.corners.iter().copied().filter(move |corner| corner[0] < end).chain([[end, self.bond_stress(end)]])
    }

    /// Where the bond is gone, or well along its plateau.
    pub fn greatest_slip(&self) -> f64 {
        let [slip, stress] = self.last_corner();
        if stress > 0.0 { 2.0 * slip } else { slip }
    }

    pub fn bond_stress(&self, slip: f64) -> f64 {
        let piece = self.corners.array_windows().find(|[_, to]| slip < to[0]);
        piece.map_or(self.last_corner()[1], |[from, to]| from[1] + slope(from, to) * (slip - from[0]))
    }

    pub fn stirrup_stress(&self, slip: f64) -> f64 {
        (self.stirrup_stiffness * slip).min(GREATEST_STIRRUP_STRESS)
    }

    /// The mean bond stress over the whole length.
    pub fn mean_bond(&self, free_slip: f64) -> f64 {
        self.mean_bond_at(self.station(free_slip, self.length).bar_stress)
    }

    /// The mean bond stress that anchors this bar stress.
    pub fn mean_bond_at(&self, bar_stress: f64) -> f64 {
        bar_stress / (self.steel_modulus * self.compliance * self.length)
    }

    /// Free-end slips at even ratios. Below the first, the mean bond stress can gain no more than a millionth.
    pub fn free_slips(&self, count: usize) -> impl Iterator<Item = f64> + use<> {
        let end = self.greatest_slip();
        evenly((1e-3 * CRACKING_SLIP / end).ln()..=0.0, count).map(move |power| end * power.exp())
    }

    /// `[free-end slip, mean bond stress]` at the peak.
    pub fn peak(&self) -> [f64; 2] {
        search::maximum(self.free_slips(32), |slip| self.mean_bond(slip))
    }

    /// The state at `distance` from the free end.
    pub fn station(&self, free_slip: f64, distance: f64) -> Station {
        let (mut slip, mut strain, mut left) = (free_slip, 0.0, distance);
        let mut piece = Piece { stress: self.last_corner()[1], slope: 0.0, compliance: self.compliance };
        for [from, to] in self.corners.array_windows().filter(|[_, to]| free_slip < to[0]) {
            let slope = slope(from, to);
            let here = Piece { stress: from[1] + slope * (slip - from[0]), slope, ..piece };
            let (length, end_strain) = here.crossing(strain, to[0] - slip);
            if length >= left {
                piece = here;
                break;
            }
            (slip, strain, left) = (to[0], end_strain, left - length);
        }
        let (gain, strain) = piece.after(strain, left);
        Station { slip: slip + gain, bar_stress: strain * self.steel_modulus }
    }

    fn last_corner(&self) -> [f64; 2] {
        self.corners.last().copied().unwrap_or_default()
    }
}

fn limit_crack(splitting: &Splitting) -> Vec<[f64; 2]> {
    let strength = *splitting.strength;
    let end = (RIB_HEIGHT * *splitting.layer.diameter / WEDGE_SLOPE).max(2.0 * CRACKING_SLIP);
    let peak = end * (1.0 - strength / splitting.resistance.rib_strength());
    if peak > CRACKING_SLIP {
        vec![[0.0; 2], [CRACKING_SLIP, *splitting.resistance.concrete_share], [peak, strength], [end, 0.0]]
    } else {
        // The ribs crush the concrete before it splits.
        vec![[0.0; 2], [CRACKING_SLIP, strength], [end, 0.0]]
    }
}

fn slope(from: &[f64; 2], to: &[f64; 2]) -> f64 {
    (to[1] - from[1]) / (to[0] - from[0])
}

/// A straight piece of the law, entered at `stress`.
#[derive(Clone, Copy)]
struct Piece {
    stress: f64,
    slope: f64,
    compliance: f64,
}

impl Piece {
    /// The length over which the slip grows by `gain`, and the bar's strain there.
    fn crossing(&self, strain: f64, gain: f64) -> (f64, f64) {
        let end_stress = self.stress + self.slope * gain;
        let end_strain = (strain * strain + self.compliance * (self.stress + end_stress) * gain).sqrt();
        if strain <= 0.0 && self.stress <= 0.0 {
            return (f64::INFINITY, 0.0);
        }
        // The length at a constant bond stress, which the half-angle identities correct for the slope.
        let flat = 2.0 * gain / (strain + end_strain);
        let rate = (self.compliance * self.slope.abs()).sqrt();
        let half = rate * flat / 2.0;
        let length = if half < 1e-8 {
            flat
        } else if self.slope > 0.0 {
            2.0 * half.min(1.0).atanh() / rate
        } else {
            2.0 * half.atan() / rate
        };
        (length, end_strain)
    }

    /// The slip gained over `length`, and the bar's strain there.
    fn after(&self, strain: f64, length: f64) -> (f64, f64) {
        let rate = (self.compliance * self.slope.abs()).sqrt();
        // Held finite, for a bar at rest over a very long length.
        let half = (rate * length / 2.0).min(300.0);
        let (odd, even) = if half < 1e-8 {
            (length / 2.0, 1.0)
        } else if self.slope > 0.0 {
            (half.sinh() / rate, half.cosh())
        } else {
            (half.sin() / rate, half.cos())
        };
        let gain = 2.0 * odd * (strain * even + self.compliance * self.stress * odd);
        let growth = 2.0 * self.compliance * odd * (self.stress * even + self.slope * strain * odd);
        (gain, strain + growth)
    }
}

#[cfg(test)]
mod tests;
