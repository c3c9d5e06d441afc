//! A beam or a column under a history of drift. Points are `[drift, shear]`, and the shear leaves out P–Δ.
//!
//! ```
//! use rc_core::{Kind, Member, response::Response};
//!
//! let shears = Response::of(&Member::example(Kind::Column))?.along([0.02, 0.0, -0.02]);
//! assert!(shears[0] > 0.0 && shears[2] < 0.0);
//! # Ok::<(), rc_core::InputError>(())
//! ```

use std::sync::Arc;

use crate::input::Input;
use crate::models::response::{Basis, Estimate, FITTED, Loops, UNLOADING, work};
use crate::units::Dimension::{Force, Moment};
use crate::{InputError, Member, Request, Text, Value, text};

/// The key of the input that keeps a measured record.
pub const RECORD: &str = "measured_record";

/// The greatest drift, either way, that a history may have.
pub const GREATEST_DRIFT: f64 = 1.0;

/// The best estimate of how a member sways.
#[derive(Clone, Debug, PartialEq)]
pub struct Response {
    pub(crate) bases: [Basis; 2],
    pub(crate) sides: [Estimate; 2],
    height: f64,
}

/// A prediction beside the record whose drifts it followed. Each pair is the measured, then the predicted.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The root mean square of the difference in shear, weighted by the drift travelled, over the measured peak.
    pub loop_error: f64,
    /// The greatest shear either way.
    pub peaks: [f64; 2],
    /// The work done on the member, in N·mm.
    pub energies: [f64; 2],
}

impl Response {
    pub(crate) fn new(bases: [Basis; 2], height: f64) -> Self {
        Self { bases, sides: bases.map(|basis| Estimate::new(&basis, &FITTED)), height }
    }

    /// Of a beam, or of a column in its `drift_direction`.
    pub fn of(member: &Member) -> Result<Self, InputError> {
        if member.kind().input(RECORD).is_none() {
            return Err(InputError::new(&[], text!("Only a beam or a column has loops of load and drift")));
        }
        let cause =
            || InputError::new(&["axial_force"], text!("The section cannot carry this axial force at its mid-depth"));
        member.assess(&Request::plots())?.response.map(|response| *response).ok_or_else(cause)
    }

    /// The length over which a displacement is a drift: the clear span or height.
    pub fn height(&self) -> f64 {
        self.height
    }

    /// The backbone's corners after the origin, for positive and for negative drift. It is flat after the last.
    pub fn backbones(&self) -> [Vec<[f64; 2]>; 2] {
        let signed = |side: usize, sign: f64| {
            self.sides[side].corners[1..].iter().map(|corner| corner.map(|value| sign * value)).collect()
        };
        [signed(0, 1.0), signed(1, -1.0)]
    }

    /// The share of its target that the shear has reached halfway through reloading, far beyond yield.
    pub fn pinching(&self) -> f64 {
        self.sides[0].fullness.midpoint(self.sides[1].fullness) / 2.0
    }

    /// The power of the ductility by which the unloading stiffness falls.
    pub fn unloading_exponent(&self) -> f64 {
        UNLOADING
    }

    /// The shear at each drift in turn, starting from rest.
    pub fn along(&self, drifts: impl IntoIterator<Item = f64>) -> Vec<f64> {
        let mut loops = Loops::new(&self.sides);
        drifts.into_iter().map(|drift| loops.go(drift, |_| {})).collect()
    }

    /// Sets the `predicted` shears beside a record. `None` if the record never moves, or carries no load.
    pub fn compare(&self, record: &[[f64; 2]], predicted: &[f64]) -> Option<Comparison> {
        let predicted: Vec<_> = record.iter().zip(predicted).map(|(point, shear)| [point[0], *shear]).collect();
        let (mut squares, mut travel) = (0.0, 0.0);
        for ([from, to], predicted) in record.array_windows().zip(predicted.iter().skip(1)) {
            squares += (to[0] - from[0]).abs() * (to[1] - predicted[1]).powi(2);
            travel += (to[0] - from[0]).abs();
        }
        let both = [record, &predicted];
        let peaks = both.map(|points| points.iter().fold(0.0, |peak, point| point[1].abs().max(peak)));
        let loop_error = (squares / travel).sqrt() / peaks[0];
        loop_error.is_finite().then(|| Comparison {
            loop_error,
            peaks,
            energies: both.map(|points| work(points) * self.height),
        })
    }
}

impl Comparison {
    /// The figures in words.
    pub fn summary(&self) -> Text {
        text!(
            "Loop error {error}. Peak {peak} measured, {predicted_peak} predicted. Energy {energy} measured, {predicted_energy} predicted.",
            error = format!("{:.3}", self.loop_error),
            peak = Force.of(self.peaks[0]),
            predicted_peak = Force.of(self.peaks[1]),
            energy = Moment.of(self.energies[0]),
            predicted_energy = Moment.of(self.energies[1])
        )
    }
}

/// Gives the member a measured record, which its plots then show under the prediction.
pub fn keep_record(member: &mut Member, record: &[[f64; 2]]) -> Result<(), InputError> {
    member.set(RECORD, Value::Rows(Arc::new(record.iter().map(|point| point.to_vec()).collect())))
}

impl Input {
    /// Whether this table is a measured record, and so too long to list.
    pub fn is_record(&self) -> bool {
        self.key == RECORD
    }
}
