//! The least cover that lasts, for a member that has an environment.

use super::solve::{Ladder, Offer, Rung, Search};
use crate::members::common::durability::{COVERS, inputs::is_exposed};
use crate::{Member, Request, Text, Value, text};

const STEP: f64 = 5.0;
const COVERS_TRIED: std::ops::RangeInclusive<u8> = 4..=30;

/// From thin to thick. A face changes only if it must: thinning cuts the thicker faces, and thickening raises the thinner.
fn rungs(member: &Member) -> Vec<Rung> {
    let given: Vec<_> = COVERS.iter().filter_map(|key| Some((*key, member.number(key)?))).collect();
    let least = given.iter().map(|(_, cover)| *cover).fold(f64::INFINITY, f64::min);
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
    match lasting(member, request).filter(|_| offers.is_empty()) {
        Some((covered, changed)) => offers.extend(others(search, &covered).into_iter().map(|mut offer| {
            offer.changed.splice(..0, changed.iter().copied());
            offer.cautions.push(caution());
            offer
        })),
        None => offers.extend(others(search, member)),
    }
    offers
}

fn caution() -> Text {
    text!("The years are not validated, and fire is not checked. Keep to the cover that your code asks for.")
}

/// If `cover_life` fails, the member with the least cover at which it holds, whatever the other checks then do.
fn lasting(member: &Member, request: &Request) -> Option<(Member, Vec<&'static str>)> {
    let lasts = |member: &Member| {
        Some(member.assess(request).ok()?.checks.iter().find(|check| check.key == "cover_life")?.holds())
    };
    if !is_exposed(member) || lasts(member)? {
        return None;
    }
    rungs(member).into_iter().find_map(|rung| {
        let mut covered = member.clone();
        let changed =
            rung.iter().filter(|(key, value)| member.given(key) != Some(value)).map(|(key, _)| *key).collect();
        rung.into_iter().try_for_each(|(key, value)| covered.set(key, value)).ok()?;
        lasts(&covered)?.then_some((covered, changed))
    })
}
