//! The smallest practical changes that make a failing member pass, or a passing one lighter.
//!
//! Results are not monotonic, so nothing is bisected: each kind of change is a ladder of buildable steps, climbed
//! from its lightest rung, and every rung is assessed. A code's detailing is among the checks, so it limits them all.

use super::{cover, lighten, steel_per_metre, stirrups};
use crate::input::{Fallback, Field, Input};
use crate::units::Dimension::Length;
use crate::{Bars, Member, Request, Text, Value, Verdict, text};

const BAR_RUNGS: usize = 4;
const MOST_RUNGS: usize = 40;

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

pub(super) type Rung = Vec<(&'static str, Value)>;

pub(super) struct Ladder {
    title: Text,
    rungs: Vec<Rung>,
    caution: Option<Text>,
}

/// What a rung must reach.
pub(super) struct Search<'a> {
    request: &'a Request,
    abandoned: &'a dyn Fn() -> bool,
    /// No offer may escape a check by leaving its scope, and a lighter member may add no doubt.
    most_unmade: usize,
    most_cautions: usize,
}

/// One offer for each kind of change that works: passes first, then those that keep the section, then the least
/// steel. For a member whose checks hold already, they are the changes that lighten it.
///
/// Empty if nothing in range works, or once `abandoned` returns true.
pub fn offers(member: &Member, request: &Request, abandoned: &dyn Fn() -> bool) -> Vec<Offer> {
    let assessed = member.assess(request).ok();
    let most_unmade = assessed.as_ref().map_or(usize::MAX, |assessment| assessment.unmade.len());
    let search = Search { request, abandoned, most_unmade, most_cautions: usize::MAX };
    let found = match assessed.filter(|assessment| matches!(assessment.verdict(), Verdict::Pass | Verdict::Caution)) {
        Some(assessment) => {
            let most_cautions = assessment.notes.iter().filter(|note| note.kind.is_caution()).count();
            let search = Search { most_cautions, ..search };
            [lighten::offers(&search, member, &assessment), cover::least_that_lasts(&search, member)].concat()
        }
        None => cover::before(&search, member, request, strengthen),
    };
    let mut offers: Vec<Offer> = Vec::new();
    for offer in found {
        if offers.iter().all(|other| other.member != offer.member) {
            offers.push(offer);
        }
    }
    let resizes = |key: &&str| member.kind().input(key).is_some_and(|input| input.design_step.is_some());
    let rank = |offer: &Offer| (offer.verdict, offer.cautions.len(), offer.changed.iter().any(resizes));
    offers
        .sort_by(|a, b| rank(a).cmp(&rank(b)).then(steel_per_metre(&a.member).total_cmp(&steel_per_metre(&b.member))));
    if abandoned() { Vec::new() } else { offers }
}

impl Offer {
    /// With the changes of the offer that it builds on.
    pub(super) fn following(mut self, earlier: Option<Self>) -> Self {
        let mut changed = earlier.map_or_else(Vec::new, |earlier| earlier.changed);
        changed.retain(|key| !self.changed.contains(key));
        self.changed.splice(..0, changed);
        self
    }
}

impl Ladder {
    pub fn new(title: Text, rungs: impl Iterator<Item = Rung>) -> Self {
        Self { title, rungs: rungs.collect(), caution: None }
    }

    pub fn weighing(self, caution: Text) -> Self {
        Self { caution: Some(caution), ..self }
    }
}

impl Search<'_> {
    pub fn climb(&self, start: &Member, ladder: Ladder) -> Option<Offer> {
        let mut step_before = None;
        for rung in ladder.rungs.into_iter().take_while(|_| !(self.abandoned)()) {
            let (mut member, mut changed) = (start.clone(), Vec::new());
            for (key, value) in rung {
                if member.value(key).as_ref() != Some(&value) {
                    member.set(key, value).ok()?;
                    changed.push(key);
                }
            }
            if let Ok(assessment) = member.assess(self.request)
                && matches!(assessment.verdict(), Verdict::Pass | Verdict::Caution)
                && assessment.unmade.len() <= self.most_unmade
                && let notes = assessment.notes.iter().filter(|note| note.kind.is_caution())
                && notes.clone().count() <= self.most_cautions
            {
                return Some(Offer {
                    title: ladder.title,
                    changed,
                    member,
                    verdict: assessment.verdict(),
                    utilisation: assessment.utilisation()?,
                    cautions: ladder.caution.into_iter().chain(notes.map(|note| note.text.clone())).collect(),
                    step_before,
                });
            }
            step_before = Some(member);
        }
        None
    }
}

fn strengthen(search: &Search<'_>, member: &Member) -> Vec<Offer> {
    let keys: Vec<_> = stirrups::inputs(member).iter().map(|input| input.key).collect();
    let mut ladders: Vec<_> = keys.iter().flat_map(|key| stirrups::single_changes(member, key)).collect();
    // A size that follows from others is changed through them.
    let is_free = |input: &Input| !matches!(input.fallback, Fallback::Derived(..)) || member.given(input.key).is_some();
    let inputs = member.kind().inputs().iter().filter(|input| input.applies_to(member) && is_free(input));
    for input in inputs.filter(|input| !cover::is_chosen_for_life(member, input.key)) {
        match (&input.field, member.value(input.key)) {
            (Field::Number(_), Some(Value::Number(now))) => ladders.extend(size_ladders(input, now)),
            (Field::Choice(_), Some(Value::Choice(now))) => {
                let better = input.improvements.iter().skip_while(|key| **key != now).skip(1);
                let rungs = better.map(|key| vec![(input.key, Value::Choice(key))]);
                ladders.push(Ladder::new(text!("{input}: better", input = &input.label), rungs));
            }
            _ => {}
        }
    }
    ladders.extend(bar_ladders(member));
    let mut offers: Vec<_> = ladders.into_iter().filter_map(|ladder| search.climb(member, ladder)).collect();
    // Stirrups that differ along the member are made alike until they work, and each is then lightened.
    let alike = keys.first().and_then(|_| search.climb(member, stirrups::every_mix(member, &keys)));
    offers.extend(alike.map(
        |alike| match keys.get(1).and_then(|_| lighten::lightest_stirrups(search, &alike.member)) {
            Some(lighter) => lighter.following(Some(alike)),
            None => alike,
        },
    ));
    offers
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

/// The layers of the member's own bars.
pub(super) fn bar_inputs(member: &Member) -> impl Iterator<Item = (&'static Input, Bars)> {
    let inputs = member.kind().inputs().iter().filter(|input| input.layers > 0.0 && input.applies_to(member));
    inputs.filter_map(|input| if let Value::Bars(bars) = member.value(input.key)? { Some((input, bars)) } else { None })
}

/// All the layers change together, as a designer would change them.
fn bar_ladders(member: &Member) -> Vec<Ladder> {
    let layers: Vec<_> = bar_inputs(member).collect();
    let ladder = |title: Text, change: &dyn Fn(&Input, Bars, usize) -> Option<Bars>| {
        let rung = |steps| {
            layers.iter().map(|(input, bars)| Some((input.key, Value::Bars(change(input, *bars, steps)?)))).collect()
        };
        Ladder::new(title, (1..=BAR_RUNGS).filter(|_| !layers.is_empty()).map_while(rung))
    };
    let thinner = ladder(text!("Thinner bars"), &|_, bars, steps| {
        bars.resized(|now| now.series().iter().rev().filter(|size| size.area() < now.area()).nth(steps - 1).copied())
    });
    vec![
        ladder(text!("More bars"), &|input, mut bars, steps| {
            bars.count += if stirrups::is_outer(member, input) { steps as u32 } else { 0 };
            Some(bars).filter(|bars| bars.is_spellable())
        }),
        ladder(text!("Thicker bars"), &|_, bars, steps| {
            bars.resized(|now| now.series().iter().filter(|size| size.area() > now.area()).nth(steps - 1).copied())
        }),
        thinner.weighing(text!("This lowers the member's flexural strength, which must still carry its design loads.")),
    ]
}
