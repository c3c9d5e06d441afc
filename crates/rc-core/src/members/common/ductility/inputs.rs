//! How a member is swayed in its plots. None of these inputs enters a check.

use std::sync::Arc;

use crate::input::declare::{choice, choices, input, inputs, read};
use crate::input::{Field, Input};
use crate::response::RECORD;
use crate::units::Dimension::{Force, Number, Percent};
use crate::{InputError, Member, Value, text};

/// `[drift, cycles]`.
const STANDARD_PROTOCOL: [[f64; 2]; 6] = [[0.0025, 2.], [0.005, 2.], [0.01, 2.], [0.02, 2.], [0.03, 2.], [0.04, 2.]];
const GREATEST_AMPLITUDE: f64 = 0.2;
const MOST_CYCLES: f64 = 200.0;
/// A longer record is followed in the background.
const MOST_QUICK_SAMPLES: usize = 20_000;

choices! {
    enum Direction {
        X = "x", text!("Direction {name}", name = "X");
        Y = "y", text!("Direction {name}", name = "Y");
    }
}

inputs! {
    pub(super) struct Cyclic {
        text!("Cyclic loading") => {
            p_delta: bool = input(Field::Flag, text!("P–Δ"),
                text!("Takes N times the drift from the best estimate and the loops, so that they show the lateral load. It does not enter the checks."))
                .default_value(Value::Flag(false)),
            drift_protocol: Option<Arc<Vec<Vec<f64>>>> = input(
                Field::Table(vec![(text!("Drift R"), Percent), (text!("Cycles"), Number)]),
                text!("Protocol"),
                text!("Each row is a drift, and how many full cycles go to it either way."),
            ).optional(text!("two cycles each at 0.25, 0.5, 1, 2, 3 and 4 %")),
            measured_record: Option<Arc<Vec<Vec<f64>>>> = input(
                Field::Table(vec![(text!("Drift R"), Percent), (text!("Shear V"), Force)]),
                text!("Measured record"),
                text!("A test's drift and load. It is drawn under the prediction, which follows the same drifts."),
            ).optional(text!("none")),
        }
    }
}

pub(crate) fn declarations(has_directions: bool) -> Vec<Input> {
    let help = text!("The direction of the loops, of the measured record and of the exported backbone.");
    let direction =
        choice(Some(Direction::X), text!("Direction"), help).placed("drift_direction", text!("Cyclic loading"));
    has_directions.then_some(direction).into_iter().chain(Cyclic::declarations()).collect()
}

pub(super) fn direction(member: &Member) -> usize {
    read::<Direction>(member, "drift_direction").map_or(0, |direction| direction as usize)
}

pub(crate) fn is_quick(member: &Member) -> bool {
    !matches!(member.given(RECORD), Some(Value::Rows(rows)) if rows.len() > MOST_QUICK_SAMPLES)
}

impl Cyclic {
    pub fn of(member: &Member) -> Result<Self, InputError> {
        let cyclic = Self::read(member)?;
        let steps = || cyclic.drift_protocol.iter().flat_map(|rows| rows.iter());
        let is_sound =
            |row: &Vec<f64>| (0.0..=GREATEST_AMPLITUDE).contains(&row[0]) && row[1] >= 0.0 && row[1].fract() == 0.0;
        if let Some(at) = steps().position(|row| !is_sound(row)) {
            let message = text!(
                "Row {row} of the protocol needs a drift from 0 to {most}, and a whole number of cycles",
                row = at + 1,
                most = Percent.of(GREATEST_AMPLITUDE)
            );
            return Err(InputError::new(&["drift_protocol"], message));
        }
        if steps().map(|row| row[1]).sum::<f64>() > MOST_CYCLES {
            return Err(InputError::new(
                &["drift_protocol"],
                text!("A protocol has up to {most} cycles", most = MOST_CYCLES),
            ));
        }
        Ok(cyclic)
    }

    /// The drift of each cycle in turn.
    pub fn amplitudes(&self) -> Vec<f64> {
        let cycles = |row: &[f64]| std::iter::repeat_n(row[0], if row[0] > 0.0 { row[1] as usize } else { 0 });
        let own: Vec<_> = self.drift_protocol.iter().flat_map(|rows| rows.iter()).flat_map(|row| cycles(row)).collect();
        if own.is_empty() { STANDARD_PROTOCOL.iter().flat_map(|row| cycles(row)).collect() } else { own }
    }
}
