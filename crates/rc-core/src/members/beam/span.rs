//! The papers' models over a whole span, whose sections may differ.

use super::analysis::Beam;
use super::bond::Bond;
use super::hinges::Hinges;
use super::layout::Layout;
use super::setting::Setting;
use crate::assessment::{Term, Working, part};
use crate::input::Position;
use crate::members::common::ductility::Swaying;
use crate::models::section::Section;
use crate::models::shear::TrussArch;
use crate::{InputError, text};

pub(super) struct Span {
    /// At the hinge that is nearer to failure. The results and the plots are its own.
    pub beam: Beam,
    pub position: Position,
    pub others: Vec<Other>,
}

/// A section that differs from the governing hinge's, or a second hinge.
pub(crate) struct Other {
    pub position: Position,
    pub section: Section,
    has_hinge: bool,
    bond: Bond,
    member: TrussArch,
}

impl Other {
    fn new(w: &mut Working, layout: &Layout, position: Position, setting: &Setting, has_hinge: bool) -> Self {
        let section = *layout.at(position);
        w.scoped(position.key(), |w| {
            let (bond, member) = (Bond::new(w, &section, setting), TrussArch::new(w, &section, setting.length));
            Self { position, section, has_hinge, bond, member }
        })
    }

    /// V_b and V_u at the drift R. A hinge weakens the bond of the whole span, but the struts only where it forms.
    pub fn capacities(&self, w: &mut Working, R: Term) -> [Term; 2] {
        w.scoped(self.position.key(), |w| {
            let shear = self.member.shear_strength(w, self.has_hinge.then_some(R), text!("Shear capacity"));
            [self.bond.capacity(w, &self.member, R).required, shear.capacity]
        })
    }

    pub fn least_capacity(&self, R: Term) -> f64 {
        let [bond, shear] = self.capacities(&mut Working::silent(), R);
        bond.min(*shear)
    }
}

impl Span {
    pub fn swaying<'a>(&'a self, layout: &'a Layout, is_cantilever: bool) -> Swaying<'a> {
        let unhinged = self.beam.setting.required_drift.valued(0.0);
        Swaying {
            beam: &self.beam,
            ends: (layout.at(Position::Start), (!is_cantilever).then(|| layout.at(Position::End))),
            weakest_other: self.others.iter().map(|other| other.least_capacity(unhinged)).reduce(f64::min),
        }
    }

    /// A `cantilever` of this length is half of a member in double curvature, which the setting describes.
    pub fn new(
        w: &mut Working,
        layout: &Layout,
        setting: Setting,
        cantilever: Option<Term>,
    ) -> Result<Self, InputError> {
        layout
            .sections
            .iter()
            .try_for_each(|section| setting.check_length(section, cantilever.unwrap_or(setting.length)))?;
        let (start, end) = (layout.at(Position::Start), layout.at(Position::End));
        let has_two_ends = cantilever.is_none() && layout.shapes[2] != 0;
        let hinges =
            Hinges::of_beam(w, start, has_two_ends.then_some(end), &setting, |w, [top, bottom]| match cantilever {
                Some(L) => part!(w, Force = max(top, bottom) / L),
                None => part!(w, Force = (top + bottom) / setting.length),
            })?;
        let least =
            |at| Other::new(&mut Working::silent(), layout, at, &setting, true).least_capacity(setting.required_drift);
        let position =
            if has_two_ends && least(Position::End) < least(Position::Start) { Position::End } else { Position::Start };
        let beam = Beam::new(w, *layout.at(position), setting, hinges);
        let differs = |other: &&Position| layout.shapes[**other as usize] != layout.shapes[position as usize];
        let other = |&at: &Position| {
            Other::new(w, layout, at, &setting, at == Position::Start || (at == Position::End && cantilever.is_none()))
        };
        Ok(Self { beam, position, others: Position::ALL.iter().filter(differs).map(other).collect() })
    }
}
