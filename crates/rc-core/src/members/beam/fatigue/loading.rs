//! Every cycle of moment that the beam meets, from whichever input it comes.

use super::inputs::{GREATEST_MOMENT, Inputs, MOST_CYCLES};
use crate::input::History;
use crate::units::Dimension::Moment;
use crate::{InputError, text};

/// Cycles between two moments, sagging positive.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Load {
    pub max: f64,
    pub min: f64,
    pub count: f64,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    /// The two repeated moments.
    Regular,
    /// A row of the load blocks, counted from 1.
    Block(usize),
    History,
}

pub(super) struct Loading<'a> {
    pub regular: Option<Load>,
    /// Without the rows that have no cycles.
    pub blocks: Vec<Load>,
    pub record: Option<Record<'a>>,
}

/// A history, and what turns it into moments.
#[derive(Clone, Copy)]
pub(super) struct Record<'a> {
    pub history: &'a History,
    scale: f64,
    offset: f64,
    repeats: f64,
}

impl Record<'_> {
    pub fn moment(self, reading: f64) -> f64 {
        self.offset + self.scale * reading
    }

    fn loads(self) -> impl Iterator<Item = Load> {
        self.history.cycles.iter().map(move |cycle| {
            let (low, high) = (self.moment(cycle.low), self.moment(cycle.high));
            let (min, max) = if self.scale < 0.0 { (high, low) } else { (low, high) };
            Load { max, min, count: cycle.count * self.repeats, origin: Origin::History }
        })
    }

    fn refuse_impossible(self) -> Result<(), InputError> {
        let is_possible = |reading: f64| self.moment(reading).abs() <= GREATEST_MOMENT;
        let History { cycles, outline, .. } = self.history;
        if !cycles.iter().all(|cycle| cycle.count > 0.0 && cycle.count <= MOST_CYCLES && cycle.low <= cycle.high) {
            return Err(InputError::new(&["load_history"], text!("The history holds a cycle that cannot be counted")));
        }
        if cycles.iter().all(|cycle| is_possible(cycle.low) && is_possible(cycle.high))
            && outline.iter().all(|point| is_possible(point[1]))
        {
            return Ok(());
        }
        let message = text!("The scaled history has a moment beyond {limit}", limit = Moment.of(GREATEST_MOMENT));
        Err(InputError::new(&["history_scale", "load_history"], message))
    }
}

impl<'a> Loading<'a> {
    pub fn new(inputs: &'a Inputs) -> Result<Self, InputError> {
        let record = inputs.load_history.as_deref().map(|history| Record {
            history,
            scale: *inputs.history_scale,
            offset: *inputs.history_offset,
            repeats: *inputs.history_repeats,
        });
        record.map(Record::refuse_impossible).transpose()?;
        let rows = inputs.load_blocks.iter().flat_map(|rows| rows.iter());
        let mut blocks = (1..).zip(rows).map(|(number, row)| block(number, row)).collect::<Result<Vec<_>, _>>()?;
        blocks.retain(|block| block.count > 0.0);
        Ok(Self { regular: regular(inputs)?, blocks, record })
    }

    pub fn is_irregular(&self) -> bool {
        self.record.is_some() || !self.blocks.is_empty()
    }

    /// The loads that were typed: the regular one, then the blocks.
    pub fn typed(&self) -> impl Iterator<Item = Load> {
        self.regular.into_iter().chain(self.blocks.iter().copied())
    }

    pub fn all(&self) -> impl Iterator<Item = Load> {
        self.typed().chain(self.record.into_iter().flat_map(Record::loads))
    }

    /// The moments of the history's outline, which a flat record has although it has no cycle.
    pub fn outline(&self) -> impl Iterator<Item = [f64; 2]> {
        let points =
            |record: Record<'a>| record.history.outline.iter().map(move |&[at, read]| [at, record.moment(read)]);
        self.record.into_iter().flat_map(points)
    }
}

fn regular(inputs: &Inputs) -> Result<Option<Load>, InputError> {
    let (max, min) = match (inputs.fatigue_moment_max, inputs.fatigue_moment_min) {
        (None, None) => return Ok(None),
        (max, min) => (max.unwrap_or(0.0), min.unwrap_or(0.0)),
    };
    if max < min {
        let message = text!(
            "The maximum repeated moment, {max}, is below the minimum, {min}",
            max = Moment.of(max),
            min = Moment.of(min)
        );
        return Err(InputError::new(&["fatigue_moment_max", "fatigue_moment_min"], message));
    }
    Ok(Some(Load { max, min, count: inputs.design_cycles, origin: Origin::Regular }))
}

fn block(number: usize, row: &[f64]) -> Result<Load, InputError> {
    let message = match *row {
        [max, min, _] if max < min => {
            text!("In load block {row} the maximum moment is below the minimum", row = number)
        }
        [max, min, _] if max > GREATEST_MOMENT || min < -GREATEST_MOMENT => {
            text!("Load block {row} has a moment beyond {limit}", row = number, limit = Moment.of(GREATEST_MOMENT))
        }
        [max, min, count] if (0.0..=MOST_CYCLES).contains(&count) => {
            return Ok(Load { max, min, count, origin: Origin::Block(number) });
        }
        _ => text!("The cycles of load block {row} must be from 0 to {most}", row = number, most = MOST_CYCLES),
    };
    Err(InputError::new(&["load_blocks"], message))
}
