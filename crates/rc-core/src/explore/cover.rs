//! The least cover that lasts, for a member that has an environment.

use super::solve::{Ladder, Offer, Rung, Search};
use crate::members::common::durability::{COVERS, inputs::is_exposed};
use crate::{Member, Request, Text, Value, text};

const STEP: f64 = 5.0;
const COVERS_TRIED: std::ops::RangeInclusive<u8> = 4..=30;
/// The lowest water–cement ratio at which both carbonation and chloride were tested.
const DENSE: f64 = 0.4;

/// From thin to thick. A face changes only if it must: thinning cuts the thicker faces, and thickening raises the thinner.
fn rungs(member: &Member) -> Vec<Rung> {
    let given: Vec<_> = COVERS.iter().filter_map(|key| Some((*key, member.number(key)?))).collect();
    let least = least_cover(member);
    let rung = |cover: f64| {
        let face = |now: f64| if cover < least { cover } else { now.max(cover) };
        given.iter().map(|(key, now)| (*key, Value::Number(face(*now)))).collect()
    };
    COVERS_TRIED.map(|steps| rung(f64::from(steps) * STEP)).collect()
}

/// Whether this input is left to the ladder here.
pub(super) fn is_chosen_for_life(member: &Member, key: &str) -> bool {
    COVERS.contains(&key) && is_exposed(member)
}

/// One offer, or none.
pub(super) fn least_that_lasts(search: &Search<'_>, member: &Member) -> Vec<Offer> {
    let ladder = || Ladder::new(text!("The least cover that lasts"), rungs(member).into_iter()).weighing(caution());
    let offer = is_exposed(member).then(|| search.climb(member, ladder())).flatten();
    offer.into_iter().filter(|offer| !offer.changed.is_empty()).collect()
}

/// The offers for a member that fails. If cover alone cannot mend it, the `others` start from a cover that lasts.
pub(super) fn before(
    search: &Search<'_>,
    member: &Member,
    request: &Request,
    others: fn(&Search<'_>, &Member) -> Vec<Offer>,
) -> Vec<Offer> {
    let mut offers = least_that_lasts(search, member);
    let is_short = is_exposed(member) && lasts(member, request) == Some(false);
    let lasting = is_short.then(|| lasting(member, request)).flatten();
    let to_beat = lasting.as_ref().map_or(f64::INFINITY, |(covered, _)| least_cover(covered));
    let denser = is_short.then(|| with_denser_concrete(search, member, to_beat)).flatten();
    match lasting.filter(|_| offers.is_empty()) {
        Some((covered, changed)) => offers.extend(others(search, &covered).into_iter().map(|mut offer| {
            offer.changed.splice(..0, changed.iter().copied());
            offer.cautions.push(caution());
            offer
        })),
        None => offers.extend(others(search, member)),
    }
    offers.into_iter().chain(denser).collect()
}

/// Only if it then needs less cover than `to_beat`. Concrete that was surveyed is cast already.
fn with_denser_concrete(search: &Search<'_>, member: &Member, to_beat: f64) -> Option<Offer> {
    member.number("water_cement_ratio").filter(|ratio| *ratio > DENSE && member.given("survey_age").is_none())?;
    let covers = least_cover(member)..to_beat;
    let is_wanted =
        |rung: &Rung| matches!(rung.iter().filter_map(number).reduce(f64::min), Some(it) if covers.contains(&it));
    let dense = |rung: Rung| [rung, vec![("water_cement_ratio", Value::Number(DENSE))]].concat();
    let rungs = rungs(member).into_iter().filter(is_wanted).map(dense);
    search.climb(member, Ladder::new(text!("Denser concrete"), rungs).weighing(caution()))
}

fn number((_, value): &(&str, Value)) -> Option<f64> {
    if let Value::Number(number) = value { Some(*number) } else { None }
}

fn least_cover(member: &Member) -> f64 {
    COVERS.iter().filter_map(|key| member.number(key)).fold(f64::INFINITY, f64::min)
}

/// `None` without the check.
fn lasts(member: &Member, request: &Request) -> Option<bool> {
    Some(member.assess(request).ok()?.checks.iter().find(|check| check.key == "cover_life")?.holds())
}

fn caution() -> Text {
    text!("The years are not validated, and fire is not checked. Keep to the cover that your code asks for.")
}

/// The member with the least cover at which `cover_life` holds, whatever the other checks then do.
fn lasting(member: &Member, request: &Request) -> Option<(Member, Vec<&'static str>)> {
    rungs(member).into_iter().find_map(|rung| {
        let mut covered = member.clone();
        let changed =
            rung.iter().filter(|(key, value)| member.given(key) != Some(value)).map(|(key, _)| *key).collect();
        rung.into_iter().try_for_each(|(key, value)| covered.set(key, value)).ok()?;
        lasts(&covered, request)?.then_some((covered, changed))
    })
}
