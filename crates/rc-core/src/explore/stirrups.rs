//! The stirrups that can be built in a member.

use super::solve::{Ladder, Rung};
use super::steel::smeared_area;
use crate::input::{Fallback, Field, Input};
use crate::{BarSize, Bars, Member, Stirrups, Text, Value, text};

const MOST_LEGS: u32 = 8;
/// Thinner bars do not stay in place, and bars thicker than D19 are not bent into stirrups.
const DIAMETERS: std::ops::RangeInclusive<f64> = 7.0..=19.1;

/// The member's own stirrups, and those that replace them along part of it.
pub(super) fn inputs(member: &Member) -> Vec<&'static Input> {
    let is_in_use = |input: &&Input| input.replaces.is_none() || member.given(input.key).is_some();
    member.kind().inputs().iter().filter(|input| matches!(input.field, Field::Stirrups)).filter(is_in_use).collect()
}

/// Whether these are the bars of an outer layer, which are the ones that must be given.
pub(super) fn is_outer(member: &Member, input: &Input) -> bool {
    let first = input.replaces.and_then(|(key, _)| member.kind().input(key)).unwrap_or(input);
    matches!((&input.field, &first.fallback), (Field::Bars, Fallback::Required))
}

fn count(member: &Member, key: &str) -> Option<u32> {
    if let Value::Bars(bars) = member.value(key)? { Some(bars.count) } else { None }
}

/// A leg needs a bar to hold at each of its ends.
pub(super) fn most_legs(member: &Member) -> u32 {
    let outer = member.kind().inputs().iter().filter(|input| is_outer(member, input));
    outer.filter_map(|input| count(member, input.key)).fold(MOST_LEGS, u32::min).max(2)
}

/// From 50 to 300 mm in steps of 25, or for US bars from 2 to 12 in.
fn spacings(size: BarSize) -> impl DoubleEndedIterator<Item = f64> + Clone {
    let tenths = if size.is_us() { 254 } else { 250 };
    (2..=12).map(move |steps| f64::from(steps * tenths) / 10.0)
}

fn sizes(like: BarSize) -> impl Iterator<Item = BarSize> + Clone {
    like.series().iter().copied().filter(|size| DIAMETERS.contains(&size.diameter()))
}

/// The member's stirrups at this input, with no more legs than have bars to hold.
fn held(member: &Member, key: &str) -> Option<Stirrups> {
    let Value::Stirrups(mut stirrups) = member.value(key)? else { return None };
    stirrups.legs.count = stirrups.legs.count.min(most_legs(member));
    Some(stirrups)
}

/// One change at a time: closer, with more legs, or thicker.
pub(super) fn single_changes(member: &Member, key: &'static str) -> Vec<Ladder> {
    let Some(now) = held(member, key) else { return Vec::new() };
    let ladder = |title: Text, rungs: &mut dyn Iterator<Item = Stirrups>| {
        Ladder::new(title, rungs.map(|set| vec![(key, Value::Stirrups(set))]))
    };
    let with_legs = |count, size| Stirrups { legs: Bars::new(count, size), ..now };
    let mut closer = spacings(now.legs.size)
        .rev()
        .filter(|spacing| *spacing < now.spacing)
        .map(|spacing| Stirrups { spacing, ..now });
    let mut more = (now.legs.count + 1..=most_legs(member)).map(|count| with_legs(count, now.legs.size));
    let mut thicker = sizes(now.legs.size)
        .filter(|size| size.area() > now.legs.size.area())
        .map(|size| with_legs(now.legs.count, size));
    vec![
        ladder(text!("Closer stirrups"), &mut closer),
        ladder(text!("More stirrup legs"), &mut more),
        ladder(text!("Thicker stirrups"), &mut thicker),
    ]
}

/// Stirrups, and in a column its legs in Y.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Mix {
    pub set: Stirrups,
    pub across: Option<f64>,
}

impl Mix {
    /// At all these `keys` alike.
    pub fn rung(&self, keys: &[&'static str]) -> Rung {
        let across = self.across.map(|legs| ("legs_y", Value::Number(legs)));
        keys.iter().map(|key| (*key, Value::Stirrups(self.set))).chain(across).collect()
    }
}

pub(super) fn every_mix(member: &Member, keys: &[&'static str]) -> Ladder {
    Ladder::new(text!("The lightest stirrups that work"), mixes(member, keys).iter().map(|mix| mix.rung(keys)))
}

/// Every mix of legs, size and spacing that could stand at these `keys`, from the lightest up.
pub(super) fn mixes(member: &Member, keys: &[&'static str]) -> Vec<Mix> {
    let own = keys.iter().find_map(|key| held(member, key)).map(|stirrups| stirrups.legs.size);
    let mut sizes: Vec<_> = own.or(BarSize::catalogue().next()).into_iter().flat_map(sizes).collect();
    sizes.extend(own.filter(|own| !sizes.contains(own)));
    let across: Vec<Option<f64>> = match member.kind().input("legs_y") {
        Some(_) => {
            (2..=(count(member, "side_bars").unwrap_or(0) + 2).min(MOST_LEGS)).map(|legs| Some(legs.into())).collect()
        }
        None => vec![None],
    };
    let sets = sizes.into_iter().flat_map(|size| (2..=most_legs(member)).map(move |count| Bars::new(count, size)));
    let spaced = sets.flat_map(|legs| spacings(legs.size).map(move |spacing| Stirrups { legs, spacing }));
    let mut mixes: Vec<_> = spaced
        .flat_map(|set| across.iter().map(move |across| (smeared_area(member, set, *across), set, *across)))
        .collect();
    mixes.sort_by(|a, b| a.0.total_cmp(&b.0));
    mixes.into_iter().map(|(_, set, across)| Mix { set, across }).collect()
}
