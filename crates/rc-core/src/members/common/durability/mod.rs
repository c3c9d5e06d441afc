//! How long the cover protects the steel, for any member that has an environment.

pub(crate) mod drawing;
mod exposure;
pub(crate) mod inputs;
pub(crate) mod life;
mod notes;
pub(crate) mod plots;
mod results;

pub(crate) use exposure::Exposure;
pub(crate) use results::outputs;

use crate::Assessment;
use crate::input::Input;
use life::{Cage, Life};

pub(crate) fn declarations() -> Vec<Input> {
    inputs::Inputs::declarations()
}

/// One member's steel in its environment.
#[derive(Clone, Debug)]
pub(crate) struct Forecast {
    pub exposure: Exposure,
    pub life: Life,
}

impl Forecast {
    /// Records its steps, results and notes.
    pub fn record(exposure: Exposure, cage: Cage, assessment: &mut Assessment) -> Self {
        let life = Life::new(&mut assessment.working, &exposure.attack, cage);
        results::record(&exposure, &life, assessment);
        notes::write(&exposure, &life, assessment);
        Self { exposure, life }
    }
}
