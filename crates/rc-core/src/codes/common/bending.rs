//! Bending with axial force, for any code that can say what a section resists.

use std::cell::OnceCell;

use super::checker::Candidate;
use super::{Checker, Load, Part, Rule};
use crate::assessment::NoteKind::Warning;
use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, part, step, steps};
use crate::models::search;
use crate::models::section::{Balance, Section};
use crate::{Text, text};

/// The stretches of a curve within which a root is sought.
const STRETCHES: usize = 32;

/// What one section resists with one face pulled.
pub(crate) trait Resistance {
    /// The design forces at `t`, which runs from pure tension at 0 to pure compression at 1. N is only printed.
    fn state(&self, w: &mut Working, t: f64, N: Term) -> Balance;

    /// The greatest tension and compression, both positive.
    fn limits(&self, w: &mut Working) -> [Term; 2];

    /// A beam's moment by a formula of its own, which stands alone without axial force and is a bound with it.
    fn beam_moment(&self, _: &mut Working) -> Option<Term> {
        None
    }

    /// The least moment that the axial force N is checked with.
    fn least_moment(&self, _: &mut Working, _: Term) -> Option<Term> {
        None
    }
}

/// A code's checks of bending at one level.
pub(crate) struct Bending {
    pub moment: Rule,
    pub axial: Rule,
    pub biaxial: Rule,
    /// Of the demand and the capacity of each of the three.
    pub symbols: [[&'static str; 2]; 3],
    /// The level, for a legend.
    pub name: Text,
}

/// A resistance, with what is needed to solve it quickly.
pub(crate) struct Curve<R> {
    pub resistance: R,
    pub limits: [f64; 2],
    beam_moment: Option<f64>,
    axial_forces: OnceCell<[[f64; 2]; STRETCHES + 1]>,
}

impl<R: Resistance> Curve<R> {
    fn new(resistance: R) -> Self {
        let w = &mut Working::silent();
        let (limits, beam_moment) =
            (resistance.limits(w).map(|limit| *limit), resistance.beam_moment(w).map(|moment| *moment));
        Self { resistance, limits, beam_moment, axial_forces: OnceCell::new() }
    }

    pub(super) fn at(&self, t: f64) -> Balance {
        self.resistance.state(&mut Working::silent(), t.clamp(1e-9, 1.0 - 1e-9), Term::ZERO)
    }

    /// Where it carries this axial force, and its moment there: of several places, that with the least moment.
    pub fn solve(&self, axial_force: f64) -> Option<[f64; 2]> {
        if !(-self.limits[0]..=self.limits[1]).contains(&axial_force) {
            return None;
        }
        let sample = |at: usize| (at as f64 / STRETCHES as f64).clamp(1e-9, 1.0 - 1e-9);
        let samples =
            self.axial_forces.get_or_init(|| std::array::from_fn(|at| [sample(at), self.at(sample(at)).axial_force]));
        let excess = |[t, force]: [f64; 2]| [t, force - axial_force];
        let crossed =
            samples.array_windows().map(|pair| pair.map(excess)).filter(|[a, b]| (a[1] > 0.0) != (b[1] > 0.0));
        let roots = crossed.map(|[a, b]| search::root(a, b, |t| self.at(t).axial_force - axial_force));
        // A bar that enters a stress block makes the force jump, and a jump across the axial force is no root.
        let states = roots
            .map(|t| (t, self.at(t)))
            .filter(|(_, state)| (state.axial_force - axial_force).abs() <= 1e-6 * self.limits[1]);
        let least = states.map(|(t, state)| [t, *state.moment]).min_by(|a, b| a[1].total_cmp(&b[1]));
        let end = samples[if axial_force < 0.0 { 0 } else { STRETCHES }][0];
        least.or_else(|| Some([end, *self.at(end).moment]))
    }

    pub(super) fn bounded(&self, moment: f64) -> f64 {
        moment.min(self.beam_moment.unwrap_or(f64::INFINITY))
    }

    /// The moment at this axial force, which is negative if the section needs the opposite one to carry it.
    pub(super) fn moment(&self, axial_force: f64) -> Option<f64> {
        match self.beam_moment {
            Some(moment) if axial_force == 0.0 => Some(moment),
            _ => Some(self.bounded(self.solve(axial_force)?[1])),
        }
    }
}

/// The curves of a member's sections, each made when it is first needed.
pub(crate) struct Curves<'a, R> {
    make: &'a dyn Fn(&mut Working, &Section, bool) -> R,
    made: Vec<[OnceCell<Curve<R>>; 2]>,
}

/// A load on the face that it pulls, or on the other.
#[derive(Clone, Copy)]
pub(super) struct Bent<'a> {
    pub load: Load<'a>,
    pub pulls_top: bool,
    /// `None` beyond the axial limits.
    pub moment: Option<f64>,
}

impl Candidate for Bent<'_> {
    fn place(&self) -> Option<Text> {
        self.load.name()
    }
}

impl Candidate for [Bent<'_>; 2] {
    fn place(&self) -> Option<Text> {
        self[0].load.station.position.map(|position| position.label())
    }
}

impl<'a, R: Resistance> Curves<'a, R> {
    pub fn new(sections: usize, make: &'a dyn Fn(&mut Working, &Section, bool) -> R) -> Self {
        Self { make, made: (0..sections).map(|_| Default::default()).collect() }
    }

    pub fn of(&self, load: &Load<'_>, pulls_top: bool) -> &Curve<R> {
        let pulls_top = pulls_top && !load.station.section.is_symmetric();
        let made = &self.made[load.station.shape][usize::from(pulls_top)];
        made.get_or_init(|| Curve::new((self.make)(&mut Working::silent(), load.station.section, pulls_top)))
    }

    /// Uses the resistance, made again with its steps if those are being written.
    pub fn written<T>(
        &self,
        w: &mut Working,
        load: &Load<'_>,
        pulls_top: bool,
        using: impl FnOnce(&mut Working, &R) -> T,
    ) -> T {
        if w.is_recording() {
            let resistance = (self.make)(w, load.station.section, pulls_top);
            using(w, &resistance)
        } else {
            using(w, &self.of(load, pulls_top).resistance)
        }
    }

    /// The moment that was found, as a part of a formula.
    fn resisted(&self, w: &mut Working, bent: &Bent<'_>, N: Term) -> Option<Term> {
        let moment = Term::of(crate::units::Dimension::Moment, bent.moment?);
        if !w.is_recording() {
            return Some(moment);
        }
        let mut written =
            self.written(w, &bent.load, bent.pulls_top, |w, resistance| match resistance.beam_moment(w) {
                Some(moment) if N == 0.0 => Some(moment),
                bound => {
                    let (found, bound) = (
                        resistance.state(w, self.of(&bent.load, bent.pulls_top).solve(*N)?[0], N),
                        bound.unwrap_or(Term::UNBOUNDED),
                    );
                    Some(part!(w, Moment = min(found.moment, bound)))
                }
            })?;
        written.dimension = moment.dimension;
        Some(written)
    }

    fn axial_sides(&self, w: &mut Working, load: &Load<'_>, [demand, capacity]: [&'static str; 2]) -> [Term; 2] {
        let N = load.term(w, Part::Axial);
        let limit = self.written(w, load, false, |w, resistance| resistance.limits(w))[usize::from(N >= 0.0)];
        steps! { w,
            N_d as demand: Force = abs(N), if N < 0.0 { text!("Design tension") } else { text!("Design compression") };
            N_R as capacity: Force = limit, text!("Axial strength");
        }
        [N_d, N_R]
    }

    fn moment_sides(&self, w: &mut Working, bent: &Bent<'_>, symbols: &[[&'static str; 2]; 3]) -> Option<[Term; 2]> {
        let (load, [demand, capacity]) = (&bent.load, symbols[0]);
        let is_pulled = load.pulled().contains(&bent.pulls_top);
        match bent.moment {
            None => return Some(self.axial_sides(w, load, symbols[1])),
            Some(moment) if !is_pulled && moment >= 0.0 => return None,
            Some(_) => {}
        }
        let (N, M) = (load.term(w, Part::Axial), load.term(w, Part::Moment));
        let resisted = self.resisted(w, bent, N)?;
        if resisted < 0.0 && (!is_pulled || M == 0.0) {
            steps! { w,
                M_d as demand: Moment = -resisted, text!("Least moment with which this section carries the axial force"), Ours;
                M_R as capacity: Moment = abs(M), text!("Design moment");
            }
            return Some([M_d, M_R]);
        }
        let least = self.written(w, load, bent.pulls_top, |w, resistance| resistance.least_moment(w, N));
        let nothing = Term::UNBOUNDED.valued(f64::NEG_INFINITY);
        let (least, floor) = (least.unwrap_or(nothing), if resisted < 0.0 { Term::ZERO } else { nothing });
        steps! { w,
            M_d as demand: Moment = max(abs(M), least), text!("Design moment");
            M_R as capacity: Moment = max(floor, resisted), text!("Moment capacity");
        }
        Some([M_d, M_R])
    }

    /// A section's true contour lies between the straight line and the ellipse through its two strengths.
    fn biaxial_sides(
        &self,
        w: &mut Working,
        [x, y]: &[Bent<'_>; 2],
        [demand, capacity]: [&'static str; 2],
    ) -> Option<[Term; 2]> {
        let N = x.load.term(w, Part::Axial);
        let (along, across) = (self.resisted(w, x, N)?, self.resisted(w, y, N)?);
        steps! { w,
            M_x: Moment = x.load.term(w, Part::Moment), text!("Moment in X");
            M_y: Moment = y.load.term(w, Part::Moment), text!("Moment in Y");
            M_Rx: Moment = along, text!("Moment capacity in X");
            M_Ry: Moment = across, text!("Moment capacity in Y");
            u as demand: Number = sqrt((M_x/M_Rx)^2 + (M_y/M_Ry)^2), text!("Both moments together"), Ours;
            one as capacity: Number = given(1.0), text!("Limit");
        }
        Some([u, one])
    }
}

impl Checker<'_> {
    /// Checks the `loads` for their moment, for their axial force, and a column's for both its moments together.
    pub fn bending<R: Resistance>(&mut self, bending: Bending, loads: &[Load<'_>], curves: &Curves<'_, R>) {
        if loads.is_empty() || !self.admits(&bending.moment) {
            return;
        }
        let mut bent = Vec::with_capacity(2 * loads.len());
        for load in loads {
            // An axial force bends a section whose faces differ, so the face that the moment pushes may fail too.
            let N = load.value(Part::Axial);
            let faces = if N != 0.0 && self.design.is_beam() { &[false, true] } else { load.pulled() };
            bent.extend(faces.iter().map(|&pulls_top| Bent {
                load: *load,
                pulls_top,
                moment: curves.of(load, pulls_top).moment(N),
            }));
        }
        let sides = |w: &mut Working, bent: &Bent<'_>| curves.moment_sides(w, bent, &bending.symbols);
        let Some(worst) = self.worst(bending.moment, bent.iter().copied(), sides) else { return };
        let loaded = loads.iter().copied().filter(|load| load.value(Part::Axial) != 0.0);
        self.worst(bending.axial, loaded, |w, load| Some(curves.axial_sides(w, load, bending.symbols[1])));
        if !self.design.is_beam() {
            let shares = |pair: &[Bent<'_>; 2]| {
                pair.map(|bent| bent.moment.map_or(f64::NAN, |moment| bent.load.value(Part::Moment).abs() / moment))
            };
            let is_biaxial = |pair: &[Bent<'_>; 2]| shares(pair).iter().all(|share| *share > 0.0 && share.is_finite());
            let (key, pairs) = (bending.biaxial.key, bent.as_chunks().0.iter().copied().filter(is_biaxial));
            self.worst(bending.biaxial.standing(Ours), pairs.clone(), |w, pair| {
                curves.biaxial_sides(w, pair, bending.symbols[2])
            });
            if self.made(key).is_some_and(|check| check.holds())
                && pairs.map(|pair| shares(&pair)).any(|[x, y]| x + y > 1.0)
            {
                let words = text!(
                    "A row's two moments use more than the whole capacity when their shares are added. Only an analysis of both together can settle it. If they do not act at once, give them separate rows."
                );
                self.assessment.note(Warning, &["forces"], words);
            }
        }
        if self.draws {
            let fails = |bent: &Bent<'_>| {
                sides(&mut Working::silent(), bent).is_some_and(|[demand, capacity]| demand > capacity)
            };
            self.draw_moments(&bending.name, &bent, curves);
            self.draw_interaction(&bending.name, &bent, &worst, curves, &fails);
        }
    }
}

/// A strain plane's neutral axis at `t`.
pub(crate) fn neutral_axis(w: &mut Working, section: &Section, t: f64, N: Term) -> Term {
    step!(w, x_u: Length = numerical(section.depth * t / (1.0 - t), section.steel_terms().chain([N])),
        text!("Depth of the neutral axis"), text!("By equilibrium, which is shown below"))
}

/// The depth of the gross section's centroid below the compressed face.
pub(crate) fn centroid(w: &mut Working, section: &Section, pulls_top: bool) -> Term {
    let (b, D) = (section.width, section.depth);
    let Some(slab) = section.slab else { return part!(w, Length = D / 2) };
    let (b_f, t_f) = (slab.width, slab.thickness);
    let middle = if slab.is_on_top == pulls_top { part!(w, Length = D - t_f / 2) } else { part!(w, Length = t_f / 2) };
    step!(w, y_g: Length = (b*D^2/2 + (b_f - b)*t_f*middle)/(b*D + (b_f - b)*t_f), text!("Depth of the gross centroid"))
}

/// The area of all the bars, with or without a slab's.
pub(crate) fn steel_area(w: &mut Working, section: &Section, counts_slab: bool) -> Term {
    let slab = section.slab.filter(|_| counts_slab).and_then(|slab| Some(slab.bars?[0]));
    let sum = w.sum(section.layers().map(|layer| layer.area).chain(section.side_area).chain(slab));
    step!(w, A_st: Area = sum, text!("Area of all the bars"))
}
