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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::testing::{assess_traceably, seeded, varied};
    use crate::{Kind, Request};

    const SURVEYS: [&[(&str, &str)]; 4] = [
        &[],
        &[("survey_age", "20"), ("carbonation_depth", "0")],
        &[("survey_age", "20"), ("chloride_profile", "0 / 4; 10 / 6; 25 / 3; 40 / 1; 900 / 0")],
        &[("design_life", "0"), ("initial_chloride", "5"), ("corrosion_rate", "0")],
    ];

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn every_environment_is_traceable(
            member in prop::sample::select(&[Kind::Beam, Kind::Column, Kind::SpandrelColumn, Kind::CorrodedBeam, Kind::CorrodedBeam])
                .prop_flat_map(|kind| varied(kind, 8, true)),
            environment in prop::sample::select(&["sheltered", "rain", "coast", "splash"]),
            survey in prop::sample::select(&SURVEYS),
            has_stirrups in any::<bool>(),
        ) {
            let needs = [("cover", "30"), ("stirrup_yield", "295"), ("stirrups", "2-D10@100")];
            let lacking = needs.into_iter().take(if has_stirrups { 3 } else { 2 }).filter(|(key, _)| member.given(key).is_none());
            let entries: Vec<_> = lacking.chain(survey.iter().copied()).chain([("environment", environment)]).collect();
            let member = member.with(&entries).unwrap();
            match member.assess(&Request::default()) {
                Ok(_) => drop(assess_traceably(&member)),
                Err(error) => prop_assert!(!error.inputs.is_empty(), "{error}"),
            }
        }
    }
}
