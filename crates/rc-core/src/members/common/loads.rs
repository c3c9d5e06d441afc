//! What the papers' models take from a member's rows of forces.

use super::flexure::Flexure;
use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, check, step, steps};
use crate::input::{Forces, LoadCase};
use crate::models::section::{Section, axial_limits};
use crate::{Assessment, text};

/// The axial forces of a member: its own, if that is given or there are no rows, and that of each combination.
pub(crate) struct AxialForces {
    own: Term,
    all: Vec<f64>,
}

impl AxialForces {
    pub fn new(own: Term, rows: &[Forces]) -> Self {
        let of_case = |case| rows.iter().filter(move |row| row.case == case);
        let mut all: Vec<_> =
            rows.iter().filter(|row| row.case != LoadCase::Seismic).map(|row| row.values[0]).collect();
        for seismic in of_case(LoadCase::Seismic) {
            let long =
                of_case(LoadCase::Long).filter(|long| long.position == seismic.position).map(|long| long.values[0]);
            let [least, most] =
                [long.clone().reduce(f64::min), long.reduce(f64::max)].map(|force| force.unwrap_or(0.0));
            all.extend([least - seismic.values[0].abs(), most + seismic.values[0].abs()]);
        }
        all.extend((own != 0.0 || all.is_empty()).then_some(*own));
        all.sort_by(f64::total_cmp);
        all.dedup();
        Self { own, all }
    }

    pub fn least(&self) -> Term {
        self.own.valued(self.all[0])
    }

    pub fn greatest(&self) -> Term {
        self.own.valued(self.all[self.all.len() - 1])
    }

    /// The one under which the section is strongest, and so draws the most shear.
    pub fn strongest(&self, w: &mut Working, section: &Section) -> Term {
        if self.all == [*self.own] {
            return self.own;
        }
        // Strength peaks near the balance point, so the forces on either side of it and the extremes are enough.
        let balanced = 0.4 * (section.width * section.depth) * *section.concrete_strength;
        let above = self.all.partition_point(|force| *force < balanced);
        let last = self.all.len() - 1;
        let mut tried = vec![0, above.saturating_sub(1), above.min(last), last];
        tried.dedup();
        // A force that the section cannot carry when bent one way is left to the code's checks, which fail it.
        let carries_flipped = |force| section.is_symmetric() || Flexure::new(&section.flipped(), force).is_ok();
        let strength = |force: &f64| {
            let moment = Flexure::new(section, *force).ok()?.strength.peak.moment;
            carries_flipped(*force).then_some((*force, moment))
        };
        let found = tried.into_iter().filter_map(|at| strength(self.all.get(at)?)).max_by(|a, b| a.1.total_cmp(&b.1));
        found.filter(|found| self.own != found.0).map_or(self.own, |(force, _)| {
            step!(w, N_u: Force = given(force), text!("Axial force of the rows under which the section is strongest"), Ours)
        })
    }

    /// A row that the section cannot carry fails it, whatever the code.
    pub fn check_limits(&self, assessment: &mut Assessment, section: &Section) {
        if self.all == [*self.own] {
            return;
        }
        let ([tension, compression], least, greatest) = (axial_limits(section), *self.least(), *self.greatest());
        let (force, limit) =
            if least / tension > greatest / compression { (least, tension) } else { (greatest, compression) };
        if force / limit >= 1.0 {
            let source = || text!("Every bar yielding in tension, or a uniform strain of 0.002 in compression");
            steps! { assessment.working,
                N_row: Force = given(force.abs().next_up()), text!("Axial force of the rows");
                N_lim: Force = numerical(limit.abs(), section.steel_terms()), text!("Axial strength"), source(), Ours;
            }
            assessment.checks.push(check("axial_limit", text!("Axial force"), N_row, N_lim, source()).standing(Ours));
        }
    }
}

/// The greatest shear of the long-term rows, which stands in for a gravity shear that is not given.
pub(crate) fn long_term_shear(w: &mut Working, rows: &[Forces]) -> Option<Term> {
    let shears = rows.iter().filter(|row| row.case == LoadCase::Long).map(|row| row.values[2].abs());
    let shear = shears.reduce(f64::max)?;
    Some(
        step!(w, V_g: Force = given(shear), text!("Gravity shear"), text!("The greatest shear of the long-term rows"), Ours),
    )
}
