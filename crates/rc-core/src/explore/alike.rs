//! The lightest stirrups that serve several members alike.

use std::cell::Cell;

use super::stirrups::{self, Mix};
use crate::assessment::NoteKind;
use crate::{Assessment, Member, Request, Stirrups, Text, Value, text};

/// The members with the lightest buildable stirrups, the same in each, with which all their checks hold.
///
/// Where a beam's centre has stirrups of its own, they are then spaced as widely as holds. If no stirrups serve, the
/// error lists the members at fault by their place, each with its reason.
///
/// Whatever is returned has been assessed. To be quick, the search takes it that closer stirrups of the same size and
/// legs do no worse, so it may miss lighter ones that [`offers`](super::offers) finds.
pub fn alike_stirrups(
    members: &[&Member],
    request: &Request,
    abandoned: &dyn Fn() -> bool,
) -> Result<Vec<Member>, Vec<(usize, Text)>> {
    // A leg needs a bar in every member.
    let Some(fewest_bars) = members.iter().min_by_key(|member| stirrups::most_legs(member)) else {
        return Ok(Vec::new());
    };
    let mut keys: Vec<_> = members.iter().flat_map(|member| stirrups::inputs(member)).map(|input| input.key).collect();
    keys.sort_unstable();
    keys.dedup();
    let group = Group { members, keys, request, hardest: Cell::new(0) };
    let mixes = tying(fewest_bars, stirrups::mixes(fewest_bars, &group.keys));
    let mut strongest: Vec<&Mix> = Vec::new();
    mixes
        .iter()
        .rev()
        .for_each(|mix| strongest.extend((!strongest.iter().any(|other| outdoes(other, mix))).then_some(mix)));
    strongest.reverse();
    let Some(mix) = group.lightest(&mixes, &strongest, abandoned) else { return Err(group.faults(&strongest)) };
    let mut wider =
        mixes.iter().filter(|other| is_kin(other, mix) && other.set.spacing > mix.set.spacing).map(|other| other.set);
    let centre = group.keys.contains(&CENTRE).then(|| wider.find(|set| group.holds(mix, Some(*set)))).flatten();
    Ok(members.iter().map(|member| group.with(member, mix, centre)).collect())
}

const CENTRE: &str = "stirrups_centre";
/// No check sees that a column's bars buckle between legs that are far apart, so the design keeps them closer.
const WIDEST_TIES: f64 = 350.0;

/// Those of the mixes that tie a column's bars, or as many of them as it has.
fn tying(member: &Member, mut mixes: Vec<Mix>) -> Vec<Mix> {
    let most = |legs: fn(&Mix) -> f64| mixes.iter().map(legs).fold(0.0, f64::max);
    let needed =
        |side| 1.0 + (member.number(side).unwrap_or(0.0) - 2.0 * member.number("cover").unwrap_or(0.0)) / WIDEST_TIES;
    let along = needed("width").min(most(|mix| mix.set.legs.count.into()));
    let across = needed("depth").min(most(|mix| mix.across.unwrap_or(0.0)));
    mixes.retain(|mix| mix.across.is_none_or(|legs| legs >= across && f64::from(mix.set.legs.count) >= along));
    mixes
}

/// Whether they differ in their spacing alone.
fn is_kin(a: &Mix, b: &Mix) -> bool {
    (a.set.legs, a.across) == (b.set.legs, b.across)
}

/// Whether `a` is of the same size as `b`, with no fewer legs and no wider apart.
fn outdoes(a: &Mix, b: &Mix) -> bool {
    a.set.legs.size == b.set.legs.size
        && a.set.legs.count >= b.set.legs.count
        && a.across >= b.across
        && a.set.spacing <= b.set.spacing
}

struct Group<'a> {
    members: &'a [&'a Member],
    keys: Vec<&'static str>,
    request: &'a Request,
    /// The member that failed last, which is tried first.
    hardest: Cell<usize>,
}

/// Why this is no design: a check that fails or is not made, or stirrups that draw a warning.
fn objection(assessment: &Assessment) -> Option<Text> {
    if let Some(check) = assessment.governing_check().filter(|check| !check.holds()) {
        return Some(text!("It fails whatever its stirrups: {check}", check = &check.label));
    }
    let warning = || assessment.notes.iter().find(|note| note.kind == NoteKind::Warning && note.inputs == ["stirrups"]);
    assessment.unmade.first().map(|unmade| unmade.reason.clone()).or_else(|| Some(warning()?.text.clone()))
}

impl Group<'_> {
    /// Each set of legs is tried at its closest spacing that is lighter than the best so far, and then bisected.
    fn lightest<'m>(&self, mixes: &'m [Mix], strongest: &[&'m Mix], abandoned: &dyn Fn() -> bool) -> Option<&'m Mix> {
        let (mut best, mut tried, mut failed) = (mixes.len(), Vec::<&Mix>::new(), Vec::<&Mix>::new());
        let size_serves = |size| strongest.iter().any(|mix| mix.set.legs.size == size && self.hardest_holds(mix));
        for kind in mixes {
            if abandoned() || tried.iter().any(|other| is_kin(other, kind)) {
                continue;
            }
            let is_new_size = tried.iter().all(|other| other.set.legs.size != kind.set.legs.size);
            if best == mixes.len() && is_new_size && !size_serves(kind.set.legs.size) {
                failed.extend(strongest.iter().filter(|mix| mix.set.legs.size == kind.set.legs.size));
            }
            tried.push(kind);
            let is_open =
                |at: &usize| is_kin(&mixes[*at], kind) && !failed.iter().any(|other| outdoes(other, &mixes[*at]));
            let open: Vec<_> = (0..best).filter(is_open).collect();
            let Some(closest) = open.last().map(|at| &mixes[*at]) else { continue };
            let mut first = if self.hardest_holds(closest) {
                open.partition_point(|at| !self.hardest_holds(&mixes[*at]))
            } else {
                open.len()
            };
            first += open[first..].iter().take_while(|at| !self.holds(&mixes[**at], None)).count();
            failed.extend(first.checked_sub(1).map(|last| &mixes[open[last]]));
            best = open.get(first).copied().unwrap_or(best);
        }
        mixes.get(best)
    }

    fn with(&self, member: &Member, mix: &Mix, centre: Option<Stirrups>) -> Member {
        let mut member = member.clone();
        for (key, value) in mix.rung(&self.keys).into_iter().chain(centre.map(|set| (CENTRE, Value::Stirrups(set)))) {
            // A member without this input keeps its stirrups, and is assessed with them.
            let _ = member.set(key, value);
        }
        member
    }

    fn objection(&self, at: usize, mix: &Mix, centre: Option<Stirrups>) -> Option<Text> {
        let assessed = self.with(self.members[at], mix, centre).assess(self.request);
        assessed.map_or_else(|error| Some(error.with_keys()), |assessment| objection(&assessment))
    }

    fn hardest_holds(&self, mix: &Mix) -> bool {
        self.objection(self.hardest.get(), mix, None).is_none()
    }

    fn holds(&self, mix: &Mix, centre: Option<Stirrups>) -> bool {
        let (count, hardest) = (self.members.len(), self.hardest.get());
        let failing =
            (hardest..hardest + count).map(|at| at % count).find(|at| self.objection(*at, mix, centre).is_some());
        failing.inspect(|at| self.hardest.set(*at)).is_none()
    }

    /// The members that none of the `strongest` stirrups serves.
    fn faults(&self, strongest: &[&Mix]) -> Vec<(usize, Text)> {
        let fault = |at: usize| {
            let objections = strongest.iter().map(|mix| self.objection(at, mix, None)).collect::<Option<Vec<_>>>()?;
            // The thinnest may be too weak, and the thickest may not fit.
            Some((at, objections.get(objections.len().saturating_sub(1) / 2)?.clone()))
        };
        let faults: Vec<_> = (0..self.members.len()).filter_map(fault).collect();
        let apart = |at| (at, text!("No one set of stirrups serves all the members of its mark"));
        if faults.is_empty() { (0..self.members.len()).map(apart).collect() } else { faults }
    }
}
