//! The ages and losses of a member's stirrups and bars together.

use crate::assessment::Standing::Unvalidated;
use crate::assessment::{Term, Working, part, step, steps};
use crate::models::durability::attack::{Attack, Course, Steel, earliest};
use crate::units::Dimension::Time;
use crate::{BarSize, Bars, Text, text};

/// The steel behind one face.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cage {
    /// To the outermost steel.
    pub cover: Term,
    pub stirrup: Option<BarSize>,
    pub bars: Bars,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Life {
    pub cage: Cage,
    stirrups: Option<Course>,
    bars: Course,
    /// `None` for an age that never comes.
    pub initiation: Option<Term>,
    pub cracking: Option<Term>,
}

impl Cage {
    pub fn covered_by(self, cover: f64) -> Self {
        Self { cover: self.cover.valued(cover), ..self }
    }

    /// Without any steps, for curves.
    pub fn under(self, attack: &Attack) -> Life {
        Life::new(&mut Working::silent(), attack, self)
    }
}

impl Life {
    pub fn new(w: &mut Working, attack: &Attack, cage: Cage) -> Self {
        let course = |w: &mut Working, steel| {
            let course = attack.on(w, steel);
            (course, course.cracks(w))
        };
        let stirrups = cage.stirrup.map(|size| {
            steps! { w, φ_st: Length = given(size.diameter()), text!("Stirrup diameter"); }
            w.scoped("st", |w| course(w, Steel { depth: cage.cover, diameter: φ_st }))
        });
        let between = stirrups.map_or(Term::ZERO, |(course, _)| course.steel.diameter);
        steps! { w,
            φ_bar: Length = given(cage.bars.size.diameter()), text!("Diameter of the thickest bar");
            x_bar: Length = cage.cover + between, text!("Cover to the bars");
        }
        let (bars, inner) = w.scoped("bar", |w| course(w, Steel { depth: x_bar, diameter: φ_bar }));
        let never = [Term::UNBOUNDED; 2];
        let outer = stirrups.map_or(never, |(_, cracks)| cracks);
        let stirrups = stirrups.map(|(course, _)| course);
        let [carbonated, salted] = stirrups.unwrap_or(bars).starts();
        Self {
            cage,
            stirrups,
            bars,
            initiation: earliest(w, "t_ini", [carbonated, salted, never[0], never[1]], || text!("Years to initiation")),
            cracking: earliest(w, "t_cr", [outer[0], outer[1], inner[0], inner[1]], || text!("Years to cracking")),
        }
    }

    /// The age at which carbonation reaches the outermost steel; infinite if it never does.
    pub fn carbonated(&self) -> f64 {
        *self.stirrups.unwrap_or(self.bars).starts()[0]
    }

    /// The mass losses of the bars and of the stirrups at age t, as parts of a formula.
    pub fn losses(&self, w: &mut Working, t: Term) -> [Term; 2] {
        // Thinner bars lose a larger share, so a mixed layer counts by its mean diameter.
        let mean = if self.cage.bars.is_mixed() {
            step!(w, φ_mean: Length = given(self.cage.bars.mean(BarSize::diameter)), text!("Bar diameter"))
        } else {
            self.bars.steel.diameter
        };
        let stirrups = self.stirrups.map(|course| w.scoped("st", |w| course.mass_loss(w, t, course.steel.diameter)));
        [w.scoped("bar", |w| self.bars.mass_loss(w, t, mean)), stirrups.unwrap_or(Term::ZERO)]
    }

    /// The same without any steps, for curves and drawings.
    pub fn losses_at(&self, age: f64) -> [f64; 2] {
        self.losses(&mut Working::silent(), Term::of(Time, age)).map(|loss| *loss)
    }
}

/// The years from the survey until `age`.
pub(crate) fn remaining(w: &mut Working, symbol: &'static str, age: Term, survey: Term, label: Text) -> Term {
    let left = part!(w, Time = age - survey);
    step!(w, t as symbol: Time = max(0, left), label, Unvalidated)
}
