//! Fatigue of the beam's bars and stirrups, and the cracks that repeated load leaves.

mod analysis;
mod enduring;
mod faces;
mod findings;
mod inputs;
mod load_plots;
mod loading;
mod notes;
mod plots;
mod results;
#[cfg(test)]
mod tests;

pub(super) use results::outputs;

use crate::input::Input;
use crate::models::section::Section;
use crate::{Assessment, InputError, Member, Request, Value};
use analysis::Fatigue;
use inputs::Inputs;

/// How many counted cycles and load blocks can be summed between two frames of the window.
const QUICK_CYCLES: usize = 20_000;

pub(super) fn declarations() -> Vec<Input> {
    Inputs::declarations()
}

pub(super) fn is_quick(member: &Member) -> bool {
    let size = |key| match member.given(key) {
        Some(Value::History(history)) => history.cycles.len(),
        Some(Value::Rows(rows)) => rows.len(),
        _ => 0,
    };
    size("load_history") + size("load_blocks") <= QUICK_CYCLES
}

/// Called after the beam's own results and steps are written, and builds on them.
///
/// Repeated loads have no position, so they are put on whichever of the `sections` they wear most.
pub(super) fn assess(
    member: &Member,
    sections: &[Section],
    request: &Request,
    assessment: &mut Assessment,
) -> Result<(), InputError> {
    let inputs = Inputs::read(member)?;
    let wear = |section: &Section| {
        let mut trial = Assessment::default();
        results::record(&Fatigue::new(&mut trial.working, &inputs, section).ok()?, &mut trial);
        trial.utilisation()
    };
    let worn = sections.iter().take_while(|_| sections.len() > 1).filter_map(|section| Some((section, wear(section)?)));
    let section = worn.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(&sections[0], |worst| worst.0);
    let fatigue = Fatigue::new(&mut assessment.working, &inputs, section)?;
    let peak_stress =
        results::record(&fatigue, assessment).and_then(|findings| findings.peaks).map_or(0.0, |peaks| *peaks[0]);
    notes::write(&fatigue, peak_stress, member.number("axial_force").unwrap_or(0.0), assessment);
    if request.plots {
        // With a load to show, they follow the beam's first plot.
        let at = assessment.plots.len().min(if fatigue.bars.is_some() { 1 } else { usize::MAX });
        let own = [plots::s_n(&fatigue), plots::limits(&fatigue)].into_iter().chain(load_plots::all(&fatigue));
        assessment.plots.splice(at..at, own);
    }
    Ok(())
}
