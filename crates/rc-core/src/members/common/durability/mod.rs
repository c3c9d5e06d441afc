//! How long the cover protects the steel, for any member that has an environment.

mod cover_life;
pub(crate) mod drawing;
mod exposure;
pub(crate) mod inputs;
pub(crate) mod life;
mod notes;
pub(crate) mod plots;
mod results;
mod trade_off;

pub(crate) use cover_life::assess;
pub(crate) use exposure::Exposure;
pub(crate) use notes::note_milder_class;
pub(crate) use results::outputs;

use crate::Assessment;
use crate::input::Input;
use life::{Cage, Life};

/// The inputs that set the cover of a face.
pub(crate) const COVERS: [&str; 4] = ["cover", "cover_top", "cover_bottom", "cover_side"];

/// The member's inputs with the environment's between them. Those of `after` that share its group join it.
pub(crate) fn declarations(before: &[Input], after: &[Input]) -> Vec<Input> {
    let (classes, others): (Vec<_>, Vec<_>) = after.iter().cloned().partition(|input| input.group == inputs::group());
    let mut own = inputs::Inputs::declarations();
    let at = own.iter().take_while(|input| input.key != "survey_age").count();
    own.splice(at..at, classes);
    [before, &own, &others].concat()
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
