//! The best estimate of a backbone, and of the rules of its loops. Points are `[drift, shear]`.

use super::Hinge;
use crate::assessment::{Term, Working};
use crate::models::section::Section;

/// The share of its peak that a failed member keeps.
pub(crate) const RESIDUAL: f64 = 0.2;
/// The factors either way that the band allows on the strength, and on the drift of the fall.
pub(crate) const SCATTER: [f64; 2] = [1.1, 2.0];

/// The V_b/V_f that is as brittle as V_u = V_f. It is fitted to the six columns of Maeda.
const BRITTLE_BOND: f64 = 0.7;

/// A greater margin changes the loops no further.
const AMPLE_MARGIN: f64 = 1.5;

/// The rate of the fullness with the margin. The tests fix it only loosely.
const PINCHING: f64 = 0.3;

/// The constants that are fitted to column tests.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fit {
    /// On the flexural peak.
    pub strength: f64,
    /// On the drift from shear, since the web cracks.
    pub shear_drift: f64,
    /// The power of the steel ratio on the drift from bending and slip.
    pub steel: f64,
    /// On the chord rotation, or on the drift at crushing.
    pub limit: f64,
    /// Of the loops, with an ample margin and no axial force; and its rate with the axial ratio.
    pub fullness: [f64; 2],
    /// Of the strength, with the energy dissipated.
    pub decay: f64,
}

pub(crate) const FITTED: Fit =
    Fit { strength: 1.12, shear_drift: 3.3, steel: 0.28, limit: 1.62, fullness: [0.95, 0.52], decay: 0.052 };

/// What bond and shear leave to a member.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Margins {
    /// V_b/V_f without a hinge.
    pub bond: f64,
    /// V_u/V_f without a hinge.
    pub shear: f64,
    /// The lesser of the two at a drift of 1/50.
    pub hinged: f64,
    /// The most that the web can carry.
    pub ceiling: f64,
}

/// What mechanics gives for sway one way, before any fitted constant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Basis {
    flexural_peak: f64,
    /// Drift per unit shear, from bending, slip and shear.
    flexibilities: [f64; 3],
    /// The mean chord rotation, or the drift at crushing if that is less.
    rotation: f64,
    axial_ratio: f64,
    steel_ratio: f64,
    cracking: [f64; 2],
    margins: Margins,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Estimate {
    /// From the origin; it is flat after the last.
    pub corners: [[f64; 2]; 8],
    pub peak: f64,
    /// The secant at 0.7 of the peak.
    pub stiffness: f64,
    /// The yield drift from bending, slip and shear.
    pub parts: [f64; 3],
    /// Where a fifth of the peak is lost.
    pub limit: f64,
    /// The shear halfway through reloading, over that on a straight line. Below 1 the loops are pinched.
    pub fullness: f64,
    /// The loss of strength for each unit of shear times drift that is dissipated.
    pub decay: f64,
}

impl Basis {
    /// Of a member with a hinge of each of these sections, whose tops are compressed. `loading` is as for a [`Hinge`].
    pub fn new(sections: &[Section], loading: [Term; 3], cracking: [f64; 2], margins: Margins) -> Option<Self> {
        let ([N, a, _], share) = (loading, 1.0 / sections.len() as f64);
        let (mut flexural_peak, mut yield_shear, mut parts) = (0.0, 0.0, [0.0; 3]);
        let (mut rotation, mut steel_ratio, mut axial_ratio) = (f64::MAX, 0.0, 0.0);
        for section in sections {
            let (hinge, area) = (Hinge::new(&mut Working::silent(), section, loading)?, section.width * section.depth);
            flexural_peak += share * (Hinge::peak_moment(section, *N)? / *a).max(*hinge.yield_shear);
            yield_shear += share * *hinge.yield_shear;
            parts.iter_mut().zip(hinge.parts).for_each(|(sum, part)| *sum += share * *part);
            rotation = rotation.min(*hinge.rotation).min(*hinge.crushing.unwrap_or(hinge.rotation));
            steel_ratio += share * section.steel().map(|level| level.1).sum::<f64>() / area;
            axial_ratio += share * N.max(0.0) / (section.concrete_strength * area);
        }
        let flexibilities = parts.map(|part| part / yield_shear);
        Some(Self { flexural_peak, flexibilities, rotation, axial_ratio, steel_ratio, cracking, margins })
    }
}

impl Estimate {
    pub fn new(basis: &Basis, fit: &Fit) -> Self {
        let (Margins { bond, shear, hinged, ceiling }, axial_ratio) = (basis.margins, basis.axial_ratio.min(0.6));
        // Maeda, Eq. 4-4.
        let peak = (basis.flexural_peak * fit.strength.min(0.605 * bond.min(shear) + 0.509)).min(ceiling);

        // Much of the length stays uncracked, the more so under compression and with little steel.
        let cracked = (1.0 - axial_ratio) * (basis.steel_ratio.clamp(0.005, 0.06) / 0.02).powf(fit.steel);
        let [bending, slip, shearing] = basis.flexibilities;
        let parts = [cracked * bending, cracked * slip, fit.shear_drift * shearing].map(|part| part * peak);
        let yielding: f64 = parts.iter().sum();
        let stiffness = peak / yielding;

        let ductile = fit.limit * basis.rotation;
        let brittle = 2.5 * yielding * shear.min(bond / BRITTLE_BOND).max(1.0).powi(4);
        let limit = ductile.min(brittle).max(2.0 * yielding);

        let cracking = (0.7 * basis.cracking[1]).clamp(0.05 * peak, 0.35 * peak);
        let uncracked = (basis.cracking[1] / basis.cracking[0]).max(stiffness).min(2.0 * stiffness);
        let crest = (3.0 * yielding).min(yielding.midpoint(limit));
        let corners = [
            [0.0; 2],
            [cracking / uncracked, cracking],
            [0.7 * yielding, 0.7 * peak],
            [1.1 * yielding, 0.85 * peak],
            [crest, peak],
            [crest.midpoint(limit), peak],
            [limit, 0.8 * peak],
            [limit + 2.0 * limit.max(0.02), RESIDUAL * peak],
        ];
        let (margin, [ample, with_axial]) = (hinged.clamp(0.4, AMPLE_MARGIN), fit.fullness);
        let fullness = (ample + PINCHING * (margin - AMPLE_MARGIN) + with_axial * axial_ratio).clamp(0.1, 1.9);
        Self { corners, peak, stiffness, parts, limit, fullness, decay: fit.decay / (margin * peak * limit) }
    }

    pub fn yield_drift(&self) -> f64 {
        self.peak / self.stiffness
    }

    pub fn shear_at(&self, drift: f64) -> f64 {
        let piece = self.corners.array_windows().find(|[_, to]| drift <= to[0]);
        piece.map_or(RESIDUAL * self.peak, |[from, to]| between(*from, *to, drift))
    }

    /// The share of the peak that the fall has left.
    pub fn left_at(&self, drift: f64) -> f64 {
        self.shear_at(drift.max(self.corners[4][0])) / self.peak
    }

    /// The lower and the upper edge of the band of scatter.
    pub fn band_at(&self, drift: f64) -> [f64; 2] {
        let ([strength, fall], crest) = (SCATTER, self.corners[4][0]);
        let stretched = |factor: f64| {
            let rate = (self.limit - crest) / (factor * self.limit - crest).max(0.25 * (self.limit - crest));
            self.shear_at(drift.min(crest) + (drift - crest).max(0.0) * rate)
        };
        [stretched(1.0 / fall) / strength, stretched(fall) * strength]
    }
}

#[inline]
pub(super) fn between([x0, y0]: [f64; 2], [x1, y1]: [f64; 2], x: f64) -> f64 {
    if x1 > x0 { y0 + (y1 - y0) * (x - x0) / (x1 - x0) } else { y1 }
}
