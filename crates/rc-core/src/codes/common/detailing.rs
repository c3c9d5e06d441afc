//! Rules of detailing that differ between codes only in their numbers.

use super::{Checker, Role, Rule, Station};
use crate::assessment::{Standing, Term, Working, part, step};
use crate::codes::{chosen, group};
use crate::input::Input;
use crate::input::declare::{inputs, number};
use crate::models::section::{Layer, Section};
use crate::units::Dimension::Length;
use crate::{Member, text};

inputs! {
    pub(crate) struct Anchorage {
        group() => {
            anchorage_length: Option<Term> = number("l_a", Length, 1.0..=1e5, 200.0..=2000.0, text!("Anchorage length"),
                text!("The straight length that the bars have beyond the support's face. Without it, the length needed is only reported."))
                .designed_in_steps_of(50.0).optional(text!("no check")).when(has_anchorage_rule),
        }
    }
}

inputs! {
    pub(crate) struct Floor {
        group() => {
            beam_gap: Option<Term> = number("s_w", Length, 1.0..=1e5, 1000.0..=8000.0, text!("Gap to the next beam"),
                text!("The clear distance between this beam and the next, which limits the flange's width."))
                .optional(text!("wide")).standing(Standing::Ours)
                .when(|member| has_anchorage_rule(member) && member.number("slab_thickness").is_some_and(|thickness| thickness > 0.0)),
        }
    }
}

fn has_anchorage_rule(member: &Member) -> bool {
    chosen(member).is_some_and(|code| code.has_anchorage_rule)
}

pub(crate) fn declarations(role: Role) -> Vec<Input> {
    match role {
        Role::Beam => [Anchorage::declarations(), Floor::declarations()].concat(),
        Role::Column => Anchorage::declarations(),
        Role::WalledColumn => Vec::new(),
    }
}

/// Writes the two sides of a rule, with these symbols: the lesser `value` and what it may reach.
pub(crate) fn at_most(
    w: &mut Working,
    [first, second]: [&'static str; 2],
    value: Term,
    limit: Term,
) -> Option<[Term; 2]> {
    Some([restated(w, first, value, false), restated(w, second, limit, true)])
}

/// Likewise for a `value` that must reach its `limit`, which is the demand.
pub(crate) fn at_least(
    w: &mut Working,
    [first, second]: [&'static str; 2],
    value: Term,
    limit: Term,
) -> Option<[Term; 2]> {
    Some([restated(w, second, limit, true), restated(w, first, value, false)])
}

/// Rounded to twelve digits, so that what is exactly at its limit holds.
fn restated(w: &mut Working, symbol: &'static str, term: Term, is_limit: bool) -> Term {
    let scale = 10_f64.powi(11 - term.abs().max(1e-9).log10().floor() as i32);
    let caption = || crate::assessment::Caption::new(if is_limit { text!("Limit") } else { text!("As built") });
    let named = term.valued((term * scale).round() / scale).named(symbol);
    if w.is_recording() { w.write_formula(named, "t0", &[term], None, caption()) } else { named }
}

/// A length that a code states.
pub(crate) fn millimetres(w: &mut Working, length: f64) -> Term {
    step!(w, l_0: Length = given(length), text!("A length that the code states"))
}

/// The diameter of the thickest bar and of the thinnest, side bars included.
pub(crate) fn diameters(w: &mut Working, section: &Section) -> [Term; 2] {
    let bars = || section.layers().map(|layer| layer.bars).chain(section.side_bars);
    [
        step!(w, d_max: Length = given(bars().map(|bars| bars.size.diameter()).fold(0.0, f64::max)), text!("Thickest bar")),
        step!(w, d_min: Length = given(bars().map(|bars| bars.thinnest().diameter()).fold(f64::MAX, f64::min)), text!("Thinnest bar")),
    ]
}

/// The stirrups' spacing; without any, the member's length.
pub(crate) fn spacing(section: &Section, length: Term) -> Term {
    section.web.set.map_or(length, |[_, s]| s)
}

/// Across the width, with the legs evenly spread.
pub(crate) fn leg_pitch(w: &mut Working, section: &Section) -> Option<Term> {
    let (b, c, d_w, n_w) = (section.width, section.cover, section.web.diameter, section.web.legs);
    section.web.set.map(|_| part!(w, Length = (b - 2 * c - d_w) / max(1, n_w - 1)))
}

impl<'a> Checker<'a> {
    /// The clear gap between bars, within each layer and between layers, against what their diameter `needs`.
    pub fn clear_gap(&mut self, rule: Rule, needs: impl Fn(&mut Working, &Layer, Term) -> Term) {
        let (design, aggregate) = (self.design, self.aggregate);
        let gaps = |(station, is_top): (Station<'a>, bool)| {
            let face = station.section.face(is_top);
            let across = face.layers().map(|layer| (layer, false));
            across
                .chain(face.layers().filter(|_| face.second.is_some()).map(|layer| (layer, true)))
                .map(move |gap| ((station, is_top), [gap]))
        };
        self.worst(rule, design.faces().into_iter().flat_map(gaps), |w, ((station, _), [(layer, is_between)])| {
            let gap = if *is_between { design.layer_gap? } else { station.section.clear_gap(w, layer)? };
            let (gap, limit) = (part!(w, Length = max(0, gap)), needs(w, layer, aggregate));
            at_least(w, ["g_b", "g_min"], gap, limit)
        });
    }

    /// The cover of each face, against what it `needs` with these bars inside it.
    pub fn cover(&mut self, rule: Rule, needs: impl Fn(&mut Working, &Section, Term) -> Term) {
        let faces = self.design.stations().into_iter().flat_map(|station| [0, 1, 2].map(|face| (station, [face])));
        self.worst(rule, faces, |w, (Station { section, .. }, [face])| {
            let bar = if *face < 2 { section.face(*face == 0).outer.diameter } else { diameters(w, section)[0] };
            let limit = needs(w, section, bar);
            at_least(w, ["c_b", "c_min"], section.covers()[*face], limit)
        });
    }

    /// Reports the greatest straight length that the bars of any face need, and checks it if one is given.
    pub fn anchorage(
        &mut self,
        rule: Rule,
        key: &'static str,
        given: Option<Term>,
        needed: impl Fn(&mut Working, &Section, bool) -> Term,
    ) {
        let length =
            |(station, is_top): &(Station<'_>, bool)| *needed(&mut Working::silent(), station.section, *is_top);
        let longest = self.design.faces().into_iter().max_by(|a, b| length(a).total_cmp(&length(b)));
        let Some(face) =
            longest.filter(|_| (given.is_none() && rule.is_made()) || (given.is_some() && self.admits(&rule)))
        else {
            return;
        };
        let length = self.assessment.working.apart(|w| needed(w, face.0.section, face.1));
        self.assessment.set(key, length);
        self.worst(rule, given.map(|_| face), |_, _| Some([length, given?]));
    }

    /// The flange's width against the web's and what each overhang may reach.
    pub fn flange(&mut self, rule: Rule, overhang: impl Fn(&mut Working, Term) -> Term) {
        let flanged = self.design.stations().into_iter().take(1).filter(|station| station.section.slab.is_some());
        self.worst(rule, flanged, |w, station| {
            let slab = station.section.slab?;
            let overhang = overhang(w, slab.thickness);
            let limit = part!(w, Length = station.section.width + 2 * overhang);
            at_most(w, ["b_eff", "b_max"], slab.width, limit)
        });
    }
}
