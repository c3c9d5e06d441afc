//! The safe-side limit on a member's drift, and its check.

use crate::assessment::Standing::Ours;
use crate::assessment::{Output, Term, Working, check, part, step};
use crate::input::declare::{Choices, choices};
use crate::members::beam::analysis::FailureMode;
use crate::models::response::{Hinge, SAFETY_FACTOR};
use crate::models::section::Section;
use crate::units::Dimension::Percent;
use crate::{Assessment, Text, text};

choices! {
    pub(crate) enum Cause {
        Bond = "bond", text!("Bond splitting");
        Shear = "shear", text!("Shear");
        Crushing = "crushing", text!("Spalling and crushing");
        Rotation = "rotation", text!("Bar buckling or fracture");
    }
}

impl From<FailureMode> for Cause {
    fn from(mode: FailureMode) -> Self {
        if mode == FailureMode::Bond { Self::Bond } else { Self::Shear }
    }
}

pub(crate) fn outputs() -> Vec<Output> {
    vec![
        Output::number("ductility_limit", "R_lim", Percent, text!("Safe drift limit")).standing(Ours),
        Output {
            is_headline: false,
            ..Output::word("ductility_mode", text!("What sets the safe limit")).standing(Ours)
        },
    ]
}

/// The drifts at which a member gives out in each way.
pub(crate) struct Limit(Vec<(Term, Cause)>);

impl Limit {
    /// Of the worst of these sections, with their tops compressed. Only its steps are written.
    pub fn of_hinges(w: &mut Working, sections: impl Iterator<Item = Section>, loading: [Term; 3]) -> Self {
        let of = |w: &mut Working, section: &Section| match w.scoped("h", |w| Hinge::new(w, section, loading)) {
            Some(Hinge { rotation, crushing, .. }) => {
                Self(vec![(part!(w, Percent = rotation / SAFETY_FACTOR), Cause::Rotation)])
                    .or(crushing.map(|drift| (drift, Cause::Crushing)))
            }
            None => Self(vec![(Term::of(Percent, 0.0), Cause::Crushing)]),
        };
        let found = sections.map(|section| (of(&mut Working::silent(), &section), section));
        match found.min_by(|a, b| a.0.least().0.total_cmp(&b.0.least().0)) {
            Some((_, section)) if w.is_recording() => of(w, &section),
            worst => worst.map_or(Self(Vec::new()), |worst| worst.0),
        }
    }

    #[must_use]
    pub fn or(mut self, other: Option<(Term, Cause)>) -> Self {
        self.0.extend(other);
        self
    }

    /// Where only a `share` of the member's height sways, so that its hinges turn by more than it drifts.
    #[must_use]
    pub fn over(self, w: &mut Working, share: Term) -> Self {
        Self(self.0.into_iter().map(|(drift, cause)| (part!(w, Percent = drift * share), cause)).collect())
    }

    pub fn least(&self) -> (f64, Cause) {
        let drifts = self.0.iter().map(|(drift, cause)| (**drift, *cause));
        drifts.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((0.0, Cause::Crushing))
    }

    /// Checks the `required` drift against the least of `count` limits, such as those of a column's directions.
    pub fn check(
        assessment: &mut Assessment,
        required: Term,
        count: usize,
        limit: impl Fn(&mut Working, usize) -> Self,
        place: impl Fn(usize) -> Option<Text>,
    ) {
        let all = (0..count).map(|at| (at, limit(&mut Working::silent(), at)));
        let Some((at, worst)) = all.min_by(|a, b| a.1.least().0.total_cmp(&b.1.least().0)) else { return };
        let w = &mut assessment.working;
        let worst = if w.is_recording() { limit(w, at) } else { worst };
        let least = worst.0.iter().fold(Term::UNBOUNDED, |least, &(drift, _)| part!(w, Percent = min(least, drift)));
        let source = || text!("The least of the drifts at which bond, shear, the concrete and the bars give out");
        let (cause, R_lim) =
            (worst.least().1, step!(w, R_lim: Percent = least, text!("Safe drift limit"), source(), Ours));
        let place =
            place(at).map_or(cause.label(), |place| text!("{list}, {item}", list = place, item = cause.label()));
        assessment.set("ductility_limit", R_lim);
        assessment.set_word("ductility_mode", cause);
        assessment
            .checks
            .push(check("ductility", text!("Ductility"), required, R_lim, source()).standing(Ours).at(Some(place)));
    }
}
