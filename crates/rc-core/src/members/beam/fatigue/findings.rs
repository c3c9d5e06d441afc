//! The steps from the governing cycles of moment to the bars' strength, life and damage.
//!
//! The largest cycle has plain symbols. Any other has a suffix: `r` for the regular load, a block's number, or `e`.

use super::analysis::{Bars, Fatigue, Wear};
use super::faces::BarCycle;
use super::loading::{Load, Origin};
use crate::assessment::Standing::{Inferred, Ours};
use crate::assessment::{Term, Working, part, step, steps};
use crate::models::fatigue::service::crack_width;
use crate::models::fatigue::strength::{damage, life, million_cycle_strength, reduction};
use crate::models::fatigue::stress::{StressCycle, strain_growth, stress_ratio};
use crate::models::sources::{ueda, ueda_section};
use crate::{Text, text};

/// More blocks than this are summed in one step.
const MOST_LISTED_BLOCKS: usize = 12;

pub(super) struct Findings {
    pub largest: Option<Largest>,
    pub damage: Term,
    /// The demand and the capacity of Eq. 5.5.
    pub enduring: Option<[Term; 2]>,
    pub strain_growth: Option<Term>,
    /// The greatest static stress and the widest crack; `None` if no face is pulled.
    pub peaks: Option<[Term; 2]>,
}

#[derive(Clone, Copy)]
pub(super) struct Largest {
    pub stress: StressCycle,
    pub strength: Term,
    pub life: Option<Term>,
}

struct Writer<'a> {
    fatigue: &'a Fatigue<'a>,
    bars: &'a Bars,
}

pub(super) fn of(w: &mut Working, fatigue: &Fatigue, bars: &Bars) -> Findings {
    let writer = Writer { fatigue, bars };
    let regular = fatigue.loading.regular.map(|load| writer.load(w, load));
    let largest = bars.largest.map(|cycle| {
        let stress = writer.stresses(w, &cycle, "");
        Largest { stress, strength: strength(w, &stress), life: life(w, stress.range) }
    });
    let only_load = regular.filter(|_| !fatigue.loading.is_irregular());
    let damage = match largest.zip(only_load) {
        Some((largest, [.., N_d])) => damage(w, N_d, fatigue.inputs.fatigue_safety_factor, largest.stress.range),
        None => writer.summed_damage(w),
    };
    let enduring = writer.enduring(w, largest);
    let strain_growth = largest.map(|_| {
        let cycles = only_load.map(|[.., N_d]| N_d).unwrap_or_else(|| {
            steps! { w,
                N_t: Number = numerical(bars.worse().damage.cycles, []),
                    text!("Cycles in all"), text!("Every cycle that pulls the face with more damage"), Ours;
            }
            part!(w, Number = max(1, N_t))
        });
        strain_growth(w, cycles)
    });
    Findings { largest, damage, enduring, strain_growth, peaks: writer.peaks(w, only_load) }
}

fn strength(w: &mut Working, stress: &StressCycle) -> Term {
    let β_f = stress_ratio(w, stress.max, stress.min);
    million_cycle_strength(w, β_f)
}

impl Writer<'_> {
    /// A load's greater moment, lesser moment and count.
    fn load(&self, w: &mut Working, load: Load) -> [Term; 3] {
        let given = |w: &mut Working, [max, min]: [&'static str; 2]| {
            steps! { w,
                M_max as max: Moment = given(load.max), text!("Max moment");
                M_min as min: Moment = given(load.min), text!("Min moment");
                N_d: Number = given(load.count), text!("Cycles");
            }
            [M_max, M_min, N_d]
        };
        let counted = |w: &mut Working| {
            let source = || text!("A cycle of the history, by ASTM E1049 rainflow counting");
            steps! { w,
                M_max: Moment = numerical(load.max, self.scaling()), text!("Max moment"), source(), Ours;
                M_min: Moment = numerical(load.min, self.scaling()), text!("Min moment"), source(), Ours;
                N_d: Number = numerical(load.count, self.scaling()), text!("Cycles"), source(), Ours;
            }
            [M_max, M_min, N_d]
        };
        // The history's largest cycle takes `h`, and the one that Eq. 5.5 is checked for, if it is another, `he`.
        let is_second =
            self.bars.largest.is_some_and(|cycle| cycle.load.origin == Origin::History && cycle.load != load);
        match load.origin {
            Origin::Regular => given(w, ["M_r.max", "M_r.min"]),
            Origin::Block(number) => w.scoped(number, |w| given(w, ["M_max", "M_min"])),
            Origin::History => w.scoped(if is_second { "he" } else { "h" }, counted),
        }
    }

    fn scaling(&self) -> [Term; 3] {
        let inputs = self.fatigue.inputs;
        [inputs.history_scale, inputs.history_offset, inputs.history_repeats]
    }

    fn stresses(&self, w: &mut Working, cycle: &BarCycle, scope: impl std::fmt::Display) -> StressCycle {
        let [max, min, _] = self.load(w, cycle.load);
        w.scoped(scope, |w| self.bars.face(cycle.side).face.cycle(w, [max, min], cycle.load.origin))
    }

    fn summed_damage(&self, w: &mut Working) -> Term {
        let worse = self.bars.worse();
        let terms = self.damage_terms(w, worse);
        let [bottom, top] = self.bars.faces.each_ref().map(|wear| {
            let side = wear.face.side;
            let label = side.pick(text!("Damage of the bottom bars"), text!("Damage of the top bars"));
            if side != worse.face.side || terms.is_empty() {
                return self.summed(w, side.scope(), &[], label, wear.damage.total());
            }
            let sum = w.sum(terms.iter().copied());
            w.scoped(side.scope(), |w| step!(w, D_f: Number = sum, label, ueda("6.6")))
        });
        step!(w, D_f: Number = max(top, bottom), text!("Fatigue damage"))
    }

    /// The damage of each load to one face.
    fn damage_terms(&self, w: &mut Working, wear: &Wear) -> Vec<Term> {
        let (loading, γ_f) = (&self.fatigue.loading, self.fatigue.inputs.fatigue_safety_factor);
        let lists_blocks = loading.blocks.len() <= MOST_LISTED_BLOCKS;
        let listed = loading.typed().take_while(|load| lists_blocks || load.origin == Origin::Regular);
        let mut terms = Vec::new();
        for cycle in listed.filter_map(|load| wear.face.feel(load)) {
            let scope = if let Origin::Block(number) = cycle.load.origin { number.to_string() } else { "r".to_owned() };
            let (stress, [.., N_d]) = (self.stresses(w, &cycle, &scope), self.load(w, cycle.load));
            terms.push(w.scoped(scope, |w| damage(w, N_d, γ_f, stress.range)));
        }
        if !lists_blocks {
            terms.push(self.summed(w, "b", &[], text!("Damage of the load blocks"), wear.damage.blocks));
        }
        if loading.record.is_some() {
            terms.push(self.summed(w, "h", &self.scaling(), text!("Damage of the load history"), wear.damage.history));
        }
        terms
    }

    fn summed(&self, w: &mut Working, scope: &str, more: &[Term], label: Text, damage: f64) -> Term {
        let uses =
            self.bars.faces[1].face.response.inertias().into_iter().chain([self.fatigue.inputs.fatigue_safety_factor]);
        w.scoped(scope, |w| {
            step!(w, D_f: Number = numerical(damage, uses.chain(more.iter().copied())),
                label, text!("Ueda and Kojima, Eq. 6.6: n/N at γ_f times the stress range, summed over each cycle"), Inferred)
        })
    }

    fn enduring(&self, w: &mut Working, largest: Option<Largest>) -> Option<[Term; 2]> {
        let enduring = self.bars.enduring?;
        let (σ_max, σ_fat) = match largest.filter(|_| Some(enduring.cycle) == self.bars.largest) {
            Some(largest) => (largest.stress.max, largest.strength),
            None => {
                let stress = self.stresses(w, &enduring.cycle, "e");
                (stress.max, w.scoped("e", |w| strength(w, &stress)))
            }
        };
        let [.., mut count] = self.load(w, enduring.cycle.load);
        if count != enduring.count {
            count = step!(w, N_e: Number = numerical(enduring.count, []),
                text!("Cycles"), text!("Every cycle that is as severe as this one by Eq. 5.5, or more so"), Ours);
        }
        steps! { w,
            σ_fd: Stress = self.fatigue.inputs.fatigue_safety_factor*σ_max, text!("Factored bar stress"), ueda("6.1");
            σ_fa: Stress = reduction(w, count)*σ_fat, text!("Fatigue strength"), ueda_section("6.3");
        }
        Some([σ_fd, σ_fa])
    }

    /// The residual crack width is taken as the static width under the peak moment (section 6.7).
    fn peaks(&self, w: &mut Working, only_load: Option<[Term; 3]>) -> Option<[Term; 2]> {
        let [bottom, top] = self.bars.faces.each_ref().map(|Wear { face, peak_moment, .. }| {
            let label = text!("Greatest moment that pulls this face");
            (*peak_moment > 0.0).then(|| {
                w.for_layer(face.side.scope(), |w| {
                    let M_p = match only_load {
                        Some([max, min, _]) => step!(w, M_p: Moment = face.pulling(w, [max, min])[0], label),
                        None => step!(w, M_p: Moment = numerical(*peak_moment, []), label, text!("The extreme of all the repeated loads")),
                    };
                    steps! { w, σ_p: Stress = face.response.static_stress(w, M_p), text!("Greatest static bar stress"); }
                    [σ_p, crack_width(w, self.fatigue.section, &face.response.bars, σ_p)]
                })
            })
        });
        let none = [Term::UNBOUNDED.valued(f64::NEG_INFINITY); 2];
        let (top, bottom) = top.or(bottom).map(|_| (top.unwrap_or(none), bottom.unwrap_or(none)))?;
        steps! { w,
            σ_p: Stress = max(top[0], bottom[0]), text!("Greatest static bar stress");
            w_r: Opening = max(top[1], bottom[1]), text!("Residual crack width"), ueda_section("6.7");
        }
        Some([σ_p, w_r])
    }
}
