//! Peak-oriented loops with pinching and decay. Every branch is straight, so the size of a step changes nothing.
//!
//! Each time that the shear changes sign, a path is laid from there to the backbone. The member loads along that path,
//! and unloads from it, or reloads to it, along one elastic line. Drifts and shears count in the path's direction.

use super::Estimate;
use super::estimate::between;

/// The power of the ductility by which the unloading stiffness falls.
pub(crate) const UNLOADING: f64 = 0.4;

pub(crate) struct Loops<'a> {
    /// For positive and for negative drift.
    sides: &'a [Estimate; 2],
    side: usize,
    path: Vec<[f64; 2]>,
    /// The furthest point along the path, and the index of the next corner.
    reached: [f64; 2],
    next: usize,
    /// The stiffness of the elastic line, while the member is on it.
    unloading: Option<f64>,
    furthest: [f64; 2],
    dissipated: f64,
    /// Where the other side last turned back, and the energy that it then gave up.
    released: [f64; 2],
}

/// ∫ V dR along straight lines through these points.
pub(crate) fn work(points: &[[f64; 2]]) -> f64 {
    points.array_windows().map(|[from, to]| (to[0] - from[0]) * from[1].midpoint(to[1])).sum()
}

impl<'a> Loops<'a> {
    pub fn new(sides: &'a [Estimate; 2]) -> Self {
        let path = sides[0].corners.to_vec();
        Self {
            sides,
            side: 0,
            path,
            reached: [0.0; 2],
            next: 1,
            unloading: None,
            furthest: [0.0; 2],
            dissipated: 0.0,
            released: [0.0; 2],
        }
    }

    /// Moves to `drift` and gives the shear there. `pass` is told each corner on the way.
    #[inline]
    pub fn go(&mut self, drift: f64, mut pass: impl FnMut([f64; 2])) -> f64 {
        loop {
            let sign = [1.0, -1.0][self.side];
            let (ahead, mut pass) = (sign * drift, |point: [f64; 2]| pass(point.map(|value| sign * value)));
            if ahead < self.reached[0] {
                let stiffness = self.unloading.unwrap_or_else(|| self.turn());
                let shear = self.reached[1] - stiffness * (self.reached[0] - ahead);
                if shear >= 0.0 {
                    return sign * shear;
                }
                let unloaded = (self.reached[0] - self.reached[1] / stiffness).max(ahead);
                pass([unloaded, 0.0]);
                self.cross(-unloaded, stiffness);
                continue;
            }
            if self.unloading.take().is_some() {
                pass(self.reached);
            }
            while let Some(corner) = self.path.get(self.next).filter(|corner| corner[0] < ahead) {
                pass(*corner);
                self.next += 1;
            }
            let last = self.path[self.next - 1];
            self.reached = [ahead, self.path.get(self.next).map_or(last[1], |next| between(last, *next, ahead))];
            return sign * self.reached[1];
        }
    }

    fn ductility(&self) -> f64 {
        (self.furthest[0] / self.sides[0].yield_drift()).max(self.furthest[1] / self.sides[1].yield_drift())
    }

    /// The share of the backbone that cycling has left.
    fn strength(&self) -> f64 {
        1.0 / (1.0 + self.sides[self.side].decay * self.dissipated)
    }

    /// What loading along the path has taken.
    fn absorbed(&self) -> f64 {
        work(&self.path[..self.next]) + work(&[self.path[self.next - 1], self.reached])
    }

    /// Starts to unload, and gives the stiffness.
    fn turn(&mut self) -> f64 {
        let [drift, shear] = self.reached;
        self.furthest[self.side] = self.furthest[self.side].max(drift);
        let (estimate, ductility) = (&self.sides[self.side], self.ductility());
        // A member that has lost strength has lost stiffness too, or its loops would fatten as it failed.
        let left = self.strength() * estimate.left_at(ductility * estimate.yield_drift());
        let mut stiffness = left * estimate.stiffness / ductility.max(1.0).powf(UNLOADING);
        let absorbed = self.absorbed();
        if absorbed > 0.0 {
            // Any softer, and it would give back more energy than it took, or end behind its start.
            stiffness = stiffness.max(shear * shear / (2.0 * absorbed)).max(shear / (drift - self.path[0][0]));
        }
        self.unloading = Some(stiffness);
        stiffness
    }

    /// Lays the other side's path from the drift `start`, to which the member has unloaded with this stiffness.
    fn cross(&mut self, start: f64, stiffness: f64) {
        let stored = self.reached[1].powi(2) / (2.0 * stiffness);
        let lost = (self.absorbed() - stored).max(0.0);
        let [turned, released] = std::mem::replace(&mut self.released, [self.reached[0], stored]);
        self.dissipated += lost;
        self.side = 1 - self.side;
        let (estimate, ductility) = (&self.sides[self.side], self.ductility());
        let strength = self.strength();
        let aim = self.furthest[self.side].max(ductility.min(1.0) * estimate.yield_drift()).max(estimate.corners[1][0]);
        let aim = aim.max(start + aim.min(strength * estimate.shear_at(aim) / stiffness));
        let shear = strength * estimate.shear_at(aim);
        let fullness = 1.0 + (estimate.fullness - 1.0) * (1.0 - 1.0 / ductility.max(1.0));
        let beyond = estimate.corners.iter().filter(|corner| corner[0] > aim);
        self.path.clear();
        self.path.extend([[start, 0.0], [start.midpoint(aim), fullness * shear / 2.0], [aim, shear]]);
        self.path.extend(beyond.map(|[drift, shear]| [*drift, strength * shear]));
        self.repay(turned, released - lost);
        (self.reached, self.next, self.unloading) = ([start, 0.0], 1, None);
    }

    /// Raises the path if it would take less energy than is `owed` to return to the drift where it last `turned` back.
    /// Without this, a loop that barely crosses zero would run backwards.
    fn repay(&mut self, turned: f64, owed: f64) {
        let (start, next) = (self.path[0][0], self.path.partition_point(|corner| corner[0] <= turned));
        if owed <= 0.0 || turned <= start {
            return;
        }
        let last = self.path[next - 1];
        let shear = self.path.get(next).map_or(last[1], |next| between(last, *next, turned));
        if work(&self.path[..next]) + work(&[last, [turned, shear]]) < owed {
            self.path.splice(1..next, [[turned, shear.max(2.0 * owed / (turned - start))]]);
        }
    }
}
