//! Values as a reader sees and types them. A stirrup spacing is in mm, or in US units in inches.

use super::spelling::{DecimalMark, normalise, read_quantity};
use super::{Field, Input, Value};
use crate::Text;
use crate::units::{Dimension, UnitSystem};

impl Input {
    /// As [`describe`](Self::describe), for a reader who works in these `units`.
    pub fn describe_in(&self, value: &Value, units: UnitSystem) -> Text {
        match value {
            Value::Stirrups(stirrups) if units == UnitSystem::Us => Text::verbatim(format!(
                "{}@{}",
                stirrups.legs,
                Dimension::Length.unit(units).format(stirrups.spacing, 4)
            )),
            _ => self.describe(value),
        }
    }

    /// As [`read`](Self::read), for what is typed by a reader who works in these `units`.
    pub fn read_in(&self, spelling: &str, units: UnitSystem) -> Result<Value, Text> {
        let mark = DecimalMark::Unknown;
        let is_in_inches = matches!(self.field, Field::Stirrups) && units == UnitSystem::Us;
        match normalise(spelling).split_once('@').filter(|_| is_in_inches) {
            Some((legs, spacing)) => {
                let mark = if spacing.contains(',') { mark } else { DecimalMark::Point };
                let spacing = read_quantity(spacing, Dimension::Length, Dimension::Length.unit(units), mark)?;
                self.read(&format!("{legs}@{}", super::spelling::exact(spacing, Dimension::Length)), None, mark)
            }
            None => self.read(spelling, self.scale().map(|scale| scale.dimension.unit(units)), mark),
        }
    }
}
