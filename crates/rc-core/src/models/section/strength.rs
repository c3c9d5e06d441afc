//! The cracking moment and the flexural strength of a section.

use super::{Bending, Section, State};
use crate::assessment::plot::evenly;
use crate::assessment::{Term, Working, steps};
use crate::models::sources::maeda;
use crate::text;

/// The top strain of the ultimate state, once the tension bars have yielded (Maeda, chapter 4).
const ULTIMATE_STRAIN: f64 = 0.004;
/// Where the analysis stops if they have not.
const GREATEST_STRAIN: f64 = 0.01;
const BISECTIONS: usize = 26;

/// The landmarks of a moment–curvature curve.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strength {
    pub start: State,
    /// The largest moment.
    pub peak: State,
    pub end: State,
    /// The states on either side of first yield, if it comes before the end.
    yield_bracket: Option<[State; 2]>,
    /// Whether the curve ends because the section can no longer carry its axial force.
    pub collapses: bool,
}

impl Strength {
    /// Follows the curve until the tension bars have yielded and the top has passed 0.004, or the top reaches 0.01.
    pub fn of(bending: &Bending) -> Option<Self> {
        Self::scanned(bending, 16)
    }

    /// The scan only brackets each landmark, so `steps` does not move them.
    pub(super) fn scanned(bending: &Bending, steps: usize) -> Option<Self> {
        let start = bending.straight()?;
        let mut found = Self { start, peak: start, end: start, yield_bracket: None, collapses: false };
        let early = evenly(start.top_strain..=ULTIMATE_STRAIN, steps + 1).skip(1);
        for strain in early.chain(evenly(ULTIMATE_STRAIN..=GREATEST_STRAIN, 2 * steps + 1).skip(1)) {
            let last = found.end;
            let reached = bending.advance(&last, strain);
            let mut next = reached.unwrap_or_else(|| last_state(bending, last, strain, |_| true));
            found.collapses = reached.is_none();
            if found.yield_bracket.is_none() && bending.has_yielded(&next) {
                found.yield_bracket = Some([last, next]);
                if next.top_strain > ULTIMATE_STRAIN {
                    next = found.first_yield(bending)?;
                    found.collapses = false;
                }
            }
            if last.moment_rate > 0.0 && (next.moment_rate <= 0.0 || next.moment < last.moment || found.collapses) {
                let is_rising = |state: &State| state.moment_rate > 0.0 && state.moment >= last.moment;
                found.consider(last_state(bending, last, next.top_strain, is_rising));
            }
            found.consider(next);
            found.end = next;
            if found.collapses || (found.yields() && strain >= ULTIMATE_STRAIN) {
                break;
            }
        }
        Some(found)
    }

    pub fn yields(&self) -> bool {
        self.yield_bracket.is_some()
    }

    /// Where the outer tension bars yield.
    pub fn first_yield(&self, bending: &Bending) -> Option<State> {
        let [before, after] = self.yield_bracket?;
        Some(last_state(bending, before, after.top_strain, |state| !bending.has_yielded(state)))
    }

    fn consider(&mut self, state: State) {
        if state.moment > self.peak.moment {
            self.peak = state;
        }
    }
}

/// The last state from `last` on, short of the top strain `beyond`, that exists and for which `holds`.
fn last_state(bending: &Bending, mut last: State, mut beyond: f64, holds: impl Fn(&State) -> bool) -> State {
    for _ in 0..BISECTIONS {
        let strain = last.top_strain.midpoint(beyond);
        match bending.advance(&last, strain).filter(&holds) {
            Some(state) => last = state,
            None => beyond = strain,
        }
    }
    last
}

/// M_c under the axial force N; 0 if tension alone cracks the section.
pub(crate) fn cracking_moment(w: &mut Working, section: &Section, N: Term) -> Term {
    let (D, σ_B, gross) = (section.depth, section.concrete_strength, section.width * section.depth);
    let flange = section.overhang().map(|[width, from, to]| (from.midpoint(to), width * (to - from), to - from));
    let parts = || {
        section
            .steel()
            .map(|(at, area)| (at, 10.0 * area))
            .chain([(D / 2.0, gross)])
            .chain(flange.map(|it| (it.0, it.1)))
    };
    let centroid = parts().map(|(at, area)| at * area).sum::<f64>() / parts().map(|part| part.1).sum::<f64>();
    let own = gross * (D * D) / 12.0 + flange.map_or(0.0, |(_, area, thickness)| area * thickness * thickness / 12.0);
    let inertia = own + parts().map(|(at, area)| area * (at - centroid).powi(2)).sum::<f64>();
    let source = || text!("The uncracked section, with the bars at n = 10");
    steps! { w,
        y_e: Length = numerical(centroid, section.steel_terms()), text!("Depth of the centroid"), source();
        I_e: Inertia = numerical(inertia, section.steel_terms()), text!("Second moment of area"), source();
        Z_e: Volume = I_e/max(y_e, D - y_e), text!("Section modulus");
        M_c: Moment = kgf(max(0, 1.8*sqrt(σ_B)*Z_e + N*D/6)), text!("Cracking moment"), maeda("4-1");
    }
    M_c
}
