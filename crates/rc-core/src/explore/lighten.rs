//! What can be taken from a member that passes.

use super::solve::{Ladder, Offer, Search, bar_inputs};
use super::{steel_per_metre, stirrups};
use crate::input::Input;
use crate::{Assessment, Member, Value, text};

pub(super) fn offers(search: &Search<'_>, member: &Member, assessment: &Assessment) -> Vec<Offer> {
    // A check that is not made would let anything go.
    if !assessment.unmade.is_empty() {
        return Vec::new();
    }
    let mut offers: Vec<_> = lightest_stirrups(search, member).into_iter().collect();
    if !crate::codes::is_chosen(member) {
        let caution = text!("No code is chosen, so no rule of detailing limits this.");
        offers.iter_mut().for_each(|offer| offer.cautions.insert(0, caution.clone()));
    }
    // Weaker bars draw less shear, and so would always pass unless bending is checked for every load.
    let lacks_forces = assessment.notes.iter().any(|note| note.kind.is_caution() && note.inputs.contains(&"forces"));
    if !lacks_forces && assessment.checks.iter().any(|check| check.key.contains("_bending")) {
        let bars: Vec<_> = bar_inputs(member).map(|(input, _)| input).collect();
        offers.extend(one_after_another(search, member, &bars, fewer_bars));
        let sizes = ["depth", "width"].into_iter().filter_map(|key| member.kind().input(key));
        offers.extend(sizes.filter_map(|input| search.climb(member, smaller(member, input)?)));
    }
    offers
}

pub(super) fn lightest_stirrups(search: &Search<'_>, member: &Member) -> Option<Offer> {
    one_after_another(search, member, &stirrups::inputs(member), |member, input| {
        stirrups::every_mix(member, &[input.key])
    })
}

/// Climbs each input's ladder from where the last one ended, keeping only what saves steel.
fn one_after_another(
    search: &Search<'_>,
    member: &Member,
    inputs: &[&'static Input],
    ladder: fn(&Member, &Input) -> Ladder,
) -> Option<Offer> {
    let mut found: Option<Offer> = None;
    for input in inputs {
        let now = found.as_ref().map_or(member, |offer| &offer.member);
        let is_lighter = |offer: &Offer| steel_per_metre(&offer.member) < steel_per_metre(now) * (1.0 - 1e-9);
        if let Some(offer) = search.climb(now, ladder(now, input)).filter(is_lighter) {
            found = Some(offer.following(found));
        }
    }
    found
}

/// An outer layer keeps a bar for each leg, and an inner layer may go.
fn fewer_bars(member: &Member, input: &Input) -> Ladder {
    let legs = |key: &str| if let Some(Value::Stirrups(set)) = member.value(key) { set.legs.count } else { 2 };
    let least = match member.number("legs_y").filter(|_| input.key == "side_bars") {
        Some(across) => (across as u32).saturating_sub(2),
        None if stirrups::is_outer(member, input) => {
            stirrups::inputs(member).iter().map(|set| legs(set.key)).fold(2, u32::max)
        }
        None => 0,
    };
    let bars = if let Some(Value::Bars(bars)) = member.value(input.key) { Some(bars) } else { None };
    let fewer = bars.into_iter().flat_map(|bars| {
        (least..bars.count).filter(|count| *count != 1 || input.key == "side_bars").map(move |count| {
            let mut fewer = bars;
            fewer.count = count;
            vec![(input.key, if count == 0 { Value::None } else { Value::Bars(fewer) })]
        })
    });
    Ladder::new(text!("Fewer bars"), fewer)
}

fn smaller(member: &Member, input: &'static Input) -> Option<Ladder> {
    let (step, usual, now) = (input.design_step?, &input.scale()?.usual, member.number(input.key)?);
    let sizes =
        (1..).map(|steps| f64::from(steps) * step).take_while(|size| *size < now).filter(|size| usual.contains(size));
    let ladder = Ladder::new(
        text!("{input}: smaller", input = &input.label),
        sizes.map(|size| vec![(input.key, Value::Number(size))]),
    );
    Some(ladder.weighing(text!("A smaller section changes the frame's forces, and its deflection is not checked.")))
}
