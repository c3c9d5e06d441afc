//! When steel under its cover starts to corrode and cracks it, and what it has lost at an age.
//!
//! An age that never comes is infinite here. It has no step, and drops out of the printed formulas.

use super::erfc::{erfc, inverse_erfc};
use crate::assessment::Standing::{Ours, Unvalidated};
use crate::assessment::{Term, Working, part, step, steps};
use crate::{Text, text};

const NEVER: Term = Term::UNBOUNDED;

/// A rate below this is none.
const NEGLIGIBLE: f64 = 1e-9;

/// What a concrete in its environment does to the steel in it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Attack {
    /// k.
    pub carbonation: Term,
    /// Of the steel's radius, once carbonation has reached it.
    pub rate: Term,
    pub chloride: Option<Chloride>,
}

/// Diffusion from a constant content at the surface.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Diffusion {
    pub surface: Term,
    pub initial: Term,
    pub coefficient: Term,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Chloride {
    pub diffusion: Diffusion,
    pub threshold: Term,
    /// Of the steel's radius, once the threshold has reached it.
    pub rate: Term,
    reach: Reach,
}

/// Where the chloride is above its threshold.
#[derive(Clone, Copy, Debug)]
enum Reach {
    Everywhere,
    /// To a depth of 2 z √(D t).
    Front(Term),
    Nowhere,
}

/// Bars or stirrups under their cover.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Steel {
    pub depth: Term,
    pub diameter: Term,
}

/// How one steel corrodes: for each cause, the age at which it starts and the rate from then on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Course {
    pub steel: Steel,
    causes: [(Term, Term); 2],
}

impl Diffusion {
    /// The chloride at depth x and age t.
    pub fn at(&self, x: f64, t: f64) -> f64 {
        let spread = 2.0 * (self.coefficient * t).sqrt();
        self.initial + if spread > 0.0 { self.surface * erfc(x / spread) } else { 0.0 }
    }
}

impl Chloride {
    pub fn new(w: &mut Working, diffusion: Diffusion, threshold: Term, rate: Term) -> Self {
        let Diffusion { surface, initial, coefficient } = diffusion;
        let share = (threshold - initial) / *surface;
        let reach = if initial >= threshold {
            Reach::Everywhere
        } else if share > 1.0 - NEGLIGIBLE || coefficient < NEGLIGIBLE {
            Reach::Nowhere
        } else {
            Reach::Front(
                step!(w, z_cl: Number = numerical(inverse_erfc(share.max(1e-30)), [threshold, initial, surface]),
                text!("Where the profile meets the threshold"), Text::verbatim("erfc z = (C_lim − C_i)/C_0")),
            )
        };
        Self { diffusion, threshold, rate, reach }
    }

    /// The depth to which the threshold is passed at age t.
    pub fn front(&self, t: f64) -> f64 {
        match self.reach {
            Reach::Everywhere => f64::INFINITY,
            Reach::Front(z) => z * 2.0 * (self.diffusion.coefficient * t).sqrt(),
            Reach::Nowhere => 0.0,
        }
    }

    fn arrival(&self, w: &mut Working, x: Term) -> Term {
        let label = || text!("Years until chloride reaches the steel");
        match self.reach {
            Reach::Everywhere => step!(w, t_cl: Time = given(0.0), label(), text!("The mix already holds too much")),
            Reach::Front(z) => {
                step!(w, t_cl: Time = x^2/(4*self.diffusion.coefficient*z^2), label(), text!("Fick's second law"))
            }
            Reach::Nowhere => NEVER,
        }
    }
}

impl Attack {
    pub fn carbonated_depth(&self, w: &mut Working, t: Term) -> Term {
        step!(w, x_ca: Length = self.carbonation*sqrt(t), text!("Carbonated depth"), Unvalidated)
    }

    pub fn on(&self, w: &mut Working, steel: Steel) -> Course {
        let carbonated = if self.carbonation < NEGLIGIBLE {
            NEVER
        } else {
            step!(w, t_ca: Time = (steel.depth/self.carbonation)^2, text!("Years until carbonation reaches the steel"))
        };
        let salted = self.chloride.map_or((NEVER, Term::ZERO), |salt| (salt.arrival(w, steel.depth), salt.rate));
        Course { steel, causes: [(carbonated, self.rate), salted] }
    }
}

impl Course {
    /// The age at which each cause starts: carbonation, then chloride.
    pub fn starts(&self) -> [Term; 2] {
        self.causes.map(|cause| cause.0)
    }

    /// The age at which each cause cracks the cover.
    pub fn cracks(&self, w: &mut Working) -> [Term; 2] {
        steps! { w,
            y_cr: Opening = si((7.53 + 9.32*self.steel.depth/self.steel.diameter)/1000),
                text!("Loss of radius at the first crack"), text!("Alonso et al. 1998");
        }
        self.causes.map(|(start, rate)| {
            if start.is_finite() && rate >= NEGLIGIBLE { part!(w, Time = start + y_cr / rate) } else { NEVER }
        })
    }

    /// The share of its mass that steel of diameter φ has lost at age t.
    pub fn mass_loss(&self, w: &mut Working, t: Term, φ: Term) -> Term {
        let [carbonated, salted] = self.causes.map(|(start, rate)| {
            if start.is_finite() { part!(w, Opening = rate * (t - start)) } else { NEVER.valued(f64::NEG_INFINITY) }
        });
        steps! { w,
            y_t: Opening = max(0, carbonated, salted), text!("Loss of radius at this age"), Ours;
        }
        part!(w, Percent = 1 - max(0, 1 - 2 * y_t / φ) ^ 2)
    }
}

/// The first of the ages as a step, unless none of them comes.
pub(crate) fn earliest(
    w: &mut Working,
    symbol: &'static str,
    ages: [Term; 4],
    label: impl Fn() -> Text,
) -> Option<Term> {
    let comes = ages.iter().any(|age| age.is_finite());
    comes.then(|| step!(w, t as symbol: Time = min(ages[0], ages[1], ages[2], ages[3]), label(), Unvalidated))
}
