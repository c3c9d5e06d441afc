//! The check `cover_life`, for a member that is designed not to corrode.

use super::drawing::{close_up, mark_front};
use super::life::Cage;
use super::{Exposure, Forecast, trade_off};
use crate::assessment::Standing::{Ours, Unvalidated};
use crate::assessment::{Term, check, step};
use crate::models::durability::attack::Attack;
use crate::models::section::Section;
use crate::{Assessment, InputError, Member, Request, text};

/// What the check takes for a cover that never cracks: ten times the longest design life.
const FOREVER: f64 = 1e4;

/// Called once the member's other checks, plots and drawings are written.
pub(crate) fn assess(
    member: &Member,
    sections: &[Section],
    request: &Request,
    assessment: &mut Assessment,
) -> Result<(), InputError> {
    let Some(exposure) = Exposure::of(&mut assessment.working, member)? else { return Ok(()) };
    let Some(cage) = weakest(sections, &exposure.attack) else { return Ok(()) };
    let forecast = Forecast::record(exposure, cage, assessment);
    let (age, life) = (forecast.exposure.inputs.design_life, forecast.life);
    let cracking = life.cracking.unwrap_or_else(|| {
        step!(assessment.working, t_never: Time = given(FOREVER), text!("Stands for a cover that never cracks"), Ours)
    });
    let source = text!("Rust must not crack the least cover within the design life. The years are not validated");
    assessment.checks.push(check("cover_life", text!("Cover life"), age, cracking, source).standing(Unvalidated));
    assessment.omit([(sections.iter().any(|section| section.slab.is_some()), text!("the slab's cover"))]);
    if request.plots {
        assessment.plots.extend(trade_off::plot(member, &forecast, request));
        assessment.plots.extend(forecast.ages_against_cover(&[]));
        assessment.plots.extend(forecast.ingress());
        assessment.plots.push(forecast.losses_against_age(&forecast.ages(None), [0.0; 2]));
    }
    if request.drawings {
        for drawing in &mut assessment.drawings {
            mark_front(drawing, &forecast, [*sections[0].width, *sections[0].depth]);
        }
        assessment.drawings.push(close_up(cage, life.losses_at(*age), Some(&forecast)));
    }
    Ok(())
}

/// The least cover of any face over the thickest bars, which crack it soonest, in the section that lasts least.
fn weakest(sections: &[Section], attack: &Attack) -> Option<Cage> {
    let cage = |section: &Section| {
        let covers: [Term; 3] = [section.cover, section.top.outer.cover, section.bottom.outer.cover];
        let layers = [&section.top, &section.bottom].map(|face| [Some(face.outer), face.second, face.third]);
        let bars = layers.into_iter().flatten().flatten().map(|layer| layer.bars).chain(section.side_bars);
        Some(Cage {
            cover: covers.into_iter().min_by(|a, b| a.total_cmp(b))?,
            stirrup: section.stirrups.map(|stirrups| stirrups.legs.size),
            bars: bars.max_by(|a, b| a.size.diameter().total_cmp(&b.size.diameter()))?,
        })
    };
    let lasts = |cage: &Cage| cage.under(attack).cracking.map_or(f64::INFINITY, |age| *age);
    sections.iter().filter_map(cage).min_by(|a, b| lasts(a).total_cmp(&lasts(b)))
}
