//! Sway beyond yield: the `ductility` check, the best-estimate curve and the loops.

mod cyclic;
mod inputs;
mod limit;
mod plots;

pub(crate) use inputs::{declarations, is_quick};
pub(crate) use limit::{Cause, Limit, outputs};
pub(crate) use plots::mark_limit;

use crate::assessment::{Term, Working, part, step};
use crate::codes::{direction_name, in_direction};
use crate::members::beam::analysis::Beam;
use crate::models::response::{Basis, Margins};
use crate::models::section::Section;
use crate::models::spandrel::{ColumnShear, Level};
use crate::response::Response;
use crate::{Assessment, InputError, Member, Request, text};
use inputs::Cyclic;

/// A beam, or a column in one direction.
pub(crate) struct Swaying<'a> {
    pub beam: &'a Beam,
    /// The sections at its start and, unless it is a cantilever, at its end.
    pub ends: (&'a Section, Option<&'a Section>),
    /// The least V_b or V_u, without a hinge, of the sections that differ from the beam's own.
    pub weakest_other: Option<f64>,
}

impl<'a> Swaying<'a> {
    pub fn uniform(beam: &'a Beam) -> Self {
        Self { beam, ends: (&beam.section, Some(&beam.section)), weakest_other: None }
    }

    fn loading(&self, w: &mut Working, axial_force: Term) -> [Term; 3] {
        [axial_force, part!(w, Length = self.beam.setting.length / 2), self.beam.setting.concrete_modulus]
    }

    /// Of the hinge that gives out first, under the greatest compression.
    fn limit(&self, w: &mut Working) -> Limit {
        let (beam, (start, end)) = (self.beam, self.ends);
        let end = end.filter(|end| (end.top, end.bottom, end.stirrups) != (start.top, start.bottom, start.stirrups));
        let both_ways = |section: &Section| [Some(*section), (!section.is_symmetric()).then(|| section.flipped())];
        let sections = [start].into_iter().chain(end).flat_map(both_ways).flatten();
        let (own, greatest) = (beam.setting.axial_force, beam.setting.axial_extremes[1]);
        let N = match own == greatest {
            true => own,
            false => step!(w, N_most: Force = given(*greatest), text!("Greatest compression of the rows")),
        };
        let loading = self.loading(w, N);
        let strength = beam.drift_capacity.map(|drift| (drift, beam.weaker_at(*drift).into()));
        Limit::of_hinges(w, sections, loading).or(strength)
    }

    fn margins(&self) -> Margins {
        let (beam, w) = (self.beam, &mut Working::silent());
        let (bond, shear, [N, a, _]) =
            (beam.bond_at(0.0), beam.shear_at(0.0), self.loading(w, beam.setting.axial_force));
        let name = ("Q_mean", text!("Mean shear capacity"));
        let mean = ColumnShear::new(w, &beam.section, N).capacity(w, &beam.section, Level::Mean, [Term::ONE, a], name);
        let ceiling = shear.max(mean * 1.3);
        let shear = self.weakest_other.filter(|other| *other < bond.min(shear)).unwrap_or(shear);
        let margin = |capacity: f64| (capacity - beam.gravity_shear()).max(0.0) / *beam.hinges.flexural_shear;
        Margins {
            bond: margin(bond),
            shear: margin(shear),
            hinged: margin(beam.bond_at(0.02).min(beam.shear_at(0.02)).min(shear)),
            ceiling: (ceiling - beam.gravity_shear()).max(0.05 * ceiling),
        }
    }

    /// Positive drift hogs the start.
    fn response(&self) -> Option<Response> {
        let (beam, (start, end), margins) = (self.beam, self.ends, self.margins());
        let loading = self.loading(&mut Working::silent(), beam.setting.axial_force);
        let basis = |start: Section, end: Option<Section>| {
            Basis::new(&Vec::from_iter([start].into_iter().chain(end)), loading, beam.sway.backbone.cracking, margins)
        };
        let bases = [basis(start.flipped(), end.copied())?, basis(*start, end.map(Section::flipped))?];
        Some(Response::new(bases, if end.is_some() { *beam.setting.length } else { *loading[1] }))
    }
}

/// Checks a beam, or a column's two `directions`, and adds to the plot of load and drift, which is for that `drawn`.
pub(crate) fn assess(
    member: &Member,
    directions: &[Swaying<'_>],
    drawn: usize,
    request: &Request,
    assessment: &mut Assessment,
) -> Result<(), InputError> {
    let (cyclic, is_column) = (Cyclic::of(member)?, directions.len() > 1);
    let required = directions[0].beam.setting.required_drift;
    if required > 0.0 {
        let place = |at| is_column.then(|| direction_name(at));
        Limit::check(assessment, required, directions.len(), |w, at| directions[at].limit(w), place);
    }
    if !request.plots {
        return Ok(());
    }
    let lean = |at: usize| if cyclic.p_delta { *directions[at].beam.setting.axial_force } else { 0.0 };
    let (response, driven) = (directions[drawn].response(), inputs::direction(member));
    if let Some((plot, response)) =
        assessment.plots.iter_mut().find(|plot| plot.key == "load_drift").zip(response.as_ref())
    {
        plots::add_estimate(plot, response, lean(drawn), directions[drawn].limit(&mut Working::silent()));
    }
    let Some(response) = (if driven == drawn { response } else { directions[driven].response() }) else {
        return Ok(());
    };
    let measured = cyclic.measured_record.as_ref().and_then(|rows| cyclic::measured(&response, rows, lean(driven)));
    let [loops, damping] = cyclic::under_protocol(&response, &cyclic.amplitudes(), lean(driven));
    for mut plot in measured.into_iter().chain([loops, damping, plots::drift_parts(&response)]) {
        plot.title = in_direction(plot.title, is_column.then_some(driven));
        assessment.plots.push(plot);
    }
    assessment.response = Some(Box::new(response));
    Ok(())
}
