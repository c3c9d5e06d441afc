//! How a result responds to a small change in each input.

use super::{Measure, assess_at};
use crate::input::Variable;
use crate::{Member, Request};

const NUDGE: f64 = 0.1;

/// The response to one variable.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Influence {
    /// What was changed: by 10 %, or by one if it is a count.
    pub variable: &'static Variable,
    /// The measure with the variable lowered, and raised; `None` where the member is then impossible.
    pub responses: [Option<f64>; 2],
}

impl Influence {
    /// The larger departure from `base`, by which influences are ranked.
    pub fn swing(&self, base: f64) -> f64 {
        self.responses.iter().flatten().map(|response| (response - base).abs()).fold(0.0, f64::max)
    }
}

/// Nudges one variable each way. `None` if the member has no such number, or it is zero and so has no 10 %.
pub fn influence(
    member: &Member,
    variable: &'static Variable,
    measure: Measure,
    request: &Request,
) -> Option<Influence> {
    let value = variable.get(member).filter(|value| *value != 0.0 && variable.applies_to(member))?;
    let nudge = if variable.scale.whole { 1.0 } else { NUDGE * value };
    let respond = |value| measure.of(&assess_at(member, &[(variable, value)], request).ok()?);
    Some(Influence { variable, responses: [respond(value - nudge), respond(value + nudge)] })
}
