//! The smallest practical changes that make a failing member pass.
//!
//! Results are not monotonic, so nothing is bisected: each kind of change is a ladder of buildable steps, climbed
//! from the member as it is, and every rung is assessed.

use crate::input::{Fallback, Field, Input};
use crate::units::Dimension::Length;
use crate::{BarSize, Bars, Member, Request, Stirrups, Text, Value, Verdict, text};

const SPACING_STEP: f64 = 25.0;
const CLOSEST_SPACING: f64 = 50.0;
const WIDEST_SPACING: f64 = 300.0;
const MOST_LEGS: u32 = 8;
/// D19: thicker bars are not bent into stirrups.
const THICKEST_STIRRUP: f64 = 19.1;
const BAR_RUNGS: usize = 4;
const MOST_RUNGS: usize = 40;
/// 7850 kg/m³, for an area in mm².
const KG_PER_METRE: f64 = 7.85e-3;

/// A change after which every check holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Offer {
    /// The kind of change.
    pub title: Text,
    /// The keys of the inputs that change.
    pub changed: Vec<&'static str>,
    /// The member after it.
    pub member: Member,
    /// `Pass`, or `Caution` with the reasons in `cautions`.
    pub verdict: Verdict,
    /// The highest utilisation after it.
    pub utilisation: f64,
    /// What the designer should weigh before taking it.
    pub cautions: Vec<Text>,
    /// The step before it on its ladder, which does not pass; `None` if it is the first step.
    pub step_before: Option<Member>,
}

struct Ladder {
    title: Text,
    rungs: Vec<Vec<(&'static str, Value)>>,
    caution: Option<Text>,
}

/// One offer for each kind of change that works: passes first, then those that keep the section, then the least
/// steel. Empty if nothing in range works, or once `abandoned` returns true.
pub fn offers(member: &Member, request: &Request, abandoned: &dyn Fn() -> bool) -> Vec<Offer> {
    let mut offers: Vec<Offer> = Vec::new();
    for ladder in ladders(member) {
        let offer = climb(member, ladder, request, abandoned);
        offers.extend(offer.filter(|offer| offers.iter().all(|other| other.member != offer.member)));
    }
    let resizes = |key: &&str| member.kind().input(key).is_some_and(|input| input.design_step.is_some());
    let rank = |offer: &Offer| (offer.verdict, offer.cautions.len(), offer.changed.iter().any(resizes));
    offers
        .sort_by(|a, b| rank(a).cmp(&rank(b)).then(steel_per_metre(&a.member).total_cmp(&steel_per_metre(&b.member))));
    if abandoned() { Vec::new() } else { offers }
}

/// The mass of the bars and stirrups in one metre of the member, kg. Hooks and laps are not counted.
pub fn steel_per_metre(member: &Member) -> f64 {
    let area = |input: &Input| match member.value(input.key) {
        Some(Value::Bars(bars)) => input.layers * bars.area(),
        Some(Value::Stirrups(stirrups)) => smeared_area(member, stirrups),
        _ => 0.0,
    };
    KG_PER_METRE * member.kind().inputs().iter().map(area).sum::<f64>()
}

/// The stirrups' volume per unit length: the legs, and the two sides that close the set.
fn smeared_area(member: &Member, stirrups: Stirrups) -> f64 {
    let inside = |key| (member.number(key).unwrap_or(0.0) - 2.0 * member.number("cover").unwrap_or(0.0)).max(0.0);
    (stirrups.legs.area() * inside("depth") + 2.0 * stirrups.legs.size.area() * inside("width")) / stirrups.spacing
}

fn climb(start: &Member, ladder: Ladder, request: &Request, abandoned: &dyn Fn() -> bool) -> Option<Offer> {
    let mut step_before = None;
    for rung in ladder.rungs.into_iter().take_while(|_| !abandoned()) {
        let mut member = start.clone();
        let changed = rung.iter().map(|(key, _)| *key).collect();
        rung.into_iter().try_for_each(|(key, value)| member.set(key, value)).ok()?;
        match member.assess(request) {
            Ok(assessment) if matches!(assessment.verdict(), Verdict::Pass | Verdict::Caution) => {
                let notes = assessment.notes.iter().filter(|note| note.kind.is_caution()).map(|note| note.text.clone());
                return Some(Offer {
                    title: ladder.title,
                    changed,
                    member,
                    verdict: assessment.verdict(),
                    utilisation: assessment.utilisation()?,
                    cautions: ladder.caution.into_iter().chain(notes).collect(),
                    step_before,
                });
            }
            _ => step_before = Some(member),
        }
    }
    None
}

fn ladders(member: &Member) -> Vec<Ladder> {
    let inputs = || member.kind().inputs().iter().filter(|input| input.applies_to(member));
    let layers: Vec<(&'static str, Bars)> = inputs()
        .filter_map(
            |input| if let Value::Bars(bars) = member.value(input.key)? { Some((input.key, bars)) } else { None },
        )
        .collect();
    // A leg needs a bar to hold at each end, in the outer layers, which are the ones that must be given.
    let is_outer = |key| member.kind().input(key).is_some_and(|input| matches!(input.fallback, Fallback::Required));
    let outer_counts = layers.iter().filter(|(key, _)| is_outer(key)).map(|(_, bars)| bars.count);
    let most_legs = outer_counts.fold(MOST_LEGS, u32::min).max(2);
    let mut ladders = Vec::new();
    for input in inputs() {
        match (&input.field, member.value(input.key)) {
            (Field::Stirrups, Some(Value::Stirrups(now))) => {
                let mut held = now;
                held.legs.count = now.legs.count.min(most_legs);
                ladders.extend(stirrup_ladders(input.key, held, most_legs));
                ladders.push(any_stirrups(member, input.key, now.legs.size, most_legs));
            }
            (Field::Stirrups, _) => {
                ladders
                    .extend(BarSize::catalogue().next().map(|size| any_stirrups(member, input.key, size, most_legs)));
            }
            (Field::Number(_), Some(Value::Number(now))) => ladders.extend(size_ladders(input, now)),
            (Field::Choice(_), Some(Value::Choice(now))) => {
                let better = input.improvements.iter().skip_while(|key| **key != now).skip(1);
                let rungs = better.map(|key| vec![(input.key, Value::Choice(key))]).collect();
                ladders.push(Ladder { title: text!("{input}: better", input = &input.label), rungs, caution: None });
            }
            _ => {}
        }
    }
    ladders.extend(bar_ladders(&layers));
    ladders
}

fn spacings() -> impl DoubleEndedIterator<Item = f64> + Clone {
    ((CLOSEST_SPACING / SPACING_STEP) as u32..=(WIDEST_SPACING / SPACING_STEP) as u32)
        .map(|n| f64::from(n) * SPACING_STEP)
}

fn stirrup_sizes(like: BarSize) -> impl Iterator<Item = BarSize> + Clone {
    like.series().iter().copied().filter(|size| size.diameter() <= THICKEST_STIRRUP)
}

fn stirrup_ladder(title: Text, key: &'static str, rungs: impl Iterator<Item = Stirrups>) -> Ladder {
    Ladder { title, rungs: rungs.map(|stirrups| vec![(key, Value::Stirrups(stirrups))]).collect(), caution: None }
}

fn stirrup_ladders(key: &'static str, now: Stirrups, most_legs: u32) -> [Ladder; 3] {
    let closer = spacings().rev().filter(|spacing| *spacing < now.spacing).map(|spacing| Stirrups { spacing, ..now });
    let more = (now.legs.count + 1..=most_legs).map(|count| Stirrups { legs: Bars::new(count, now.legs.size), ..now });
    let thicker = stirrup_sizes(now.legs.size).filter(|size| size.area() > now.legs.size.area());
    [
        stirrup_ladder(text!("Closer stirrups"), key, closer),
        stirrup_ladder(text!("More stirrup legs"), key, more),
        stirrup_ladder(
            text!("Thicker stirrups"),
            key,
            thicker.map(|size| Stirrups { legs: Bars::new(now.legs.count, size), ..now }),
        ),
    ]
}

/// Every mix of legs, spacing and a size no thinner than `thinnest`, from the lightest up.
fn any_stirrups(member: &Member, key: &'static str, thinnest: BarSize, most_legs: u32) -> Ladder {
    let sizes = std::iter::once(thinnest).chain(stirrup_sizes(thinnest).filter(|size| size.area() > thinnest.area()));
    let sets = sizes.flat_map(|size| (2..=most_legs).map(move |count| Bars::new(count, size)));
    let mut mixes: Vec<_> = sets.flat_map(|legs| spacings().map(move |spacing| Stirrups { legs, spacing })).collect();
    mixes.sort_by(|a, b| smeared_area(member, *a).total_cmp(&smeared_area(member, *b)));
    stirrup_ladder(text!("The lightest stirrups that work"), key, mixes.into_iter())
}

fn size_ladders(input: &Input, now: f64) -> Vec<Ladder> {
    let (Some(step), Some(scale)) = (input.design_step, input.scale()) else { return Vec::new() };
    let ladder = |title: Text, nearest: f64, sign: f64, caution: Option<Text>| {
        let sizes = (1..=MOST_RUNGS).map(|rung| (nearest + sign * rung as f64) * step);
        let rungs = sizes.filter(|size| scale.usual.contains(size)).map(|size| vec![(input.key, Value::Number(size))]);
        Ladder { title, rungs: rungs.collect(), caution }
    };
    let mut ladders = vec![ladder(text!("{input}: larger", input = &input.label), (now / step).floor(), 1.0, None)];
    // A smaller section could pass just by being weaker. Less cover narrows cracks, and weakens nothing.
    if input.key == "cover" {
        let caution = text!(
            "The checks do not cover durability or fire, which may need the present {size}.",
            size = Length.of(now)
        );
        ladders.push(ladder(text!("{input}: smaller", input = &input.label), (now / step).ceil(), -1.0, Some(caution)));
    }
    ladders
}

/// All the layers change together, as a designer would change them.
fn bar_ladders(layers: &[(&'static str, Bars)]) -> Vec<Ladder> {
    let ladder = |title: Text, caution: Option<Text>, change: &dyn Fn(Bars, usize) -> Option<Bars>| {
        let rung = |steps| layers.iter().map(|(key, bars)| Some((*key, Value::Bars(change(*bars, steps)?)))).collect();
        Ladder { title, caution, rungs: (1..=BAR_RUNGS).map_while(rung).collect() }
    };
    let weaker = text!("This lowers the member's flexural strength, which must still carry its design loads.");
    if layers.is_empty() {
        return Vec::new();
    }
    vec![
        ladder(text!("Thicker bars"), None, &|bars, steps| {
            bars.resized(|now| now.series().iter().filter(|size| size.area() > now.area()).nth(steps - 1).copied())
        }),
        ladder(text!("Thinner bars"), Some(weaker), &|bars, steps| {
            bars.resized(|now| {
                now.series().iter().rev().filter(|size| size.area() < now.area()).nth(steps - 1).copied()
            })
        }),
    ]
}
