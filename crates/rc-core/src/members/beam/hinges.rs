//! The flexural strengths at a member's ends, and the shear that they draw.

use super::setting::Setting;
use crate::assessment::{Term, Working, part, steps};
use crate::members::common::flexure::Flexure;
use crate::models::section::Section;
use crate::{InputError, text};

pub(crate) struct Hinges {
    /// With the bottom bars in tension.
    pub sagging: Flexure,
    pub hogging: Flexure,
    /// The hogging and the sagging strength.
    pub moments: [Term; 2],
    pub flexural_shear: Term,
    /// The demand of both checks.
    pub design_shear: Term,
}

impl Hinges {
    /// Where the `end` differs from the start, the top of one with the bottom of the other, the stronger way round.
    pub fn of_beam(
        w: &mut Working,
        start: &Section,
        end: Option<&Section>,
        setting: &Setting,
        shear: impl FnOnce(&mut Working, [Term; 2]) -> Term,
    ) -> Result<Self, InputError> {
        let N = setting.axial_force;
        let both = |section: &Section| {
            let sagging = Flexure::new(section, *N)?;
            Ok::<_, InputError>([
                if section.is_symmetric() { sagging.clone() } else { Flexure::new(&section.flipped(), *N)? },
                sagging,
            ])
        };
        let [hogging, sagging] = both(start)?;
        let ((top, hogging), (bottom, sagging)) = match end.map(|end| Ok((end, both(end)?))).transpose()? {
            None => ((start, hogging), (start, sagging)),
            Some((end, [end_hogging, end_sagging])) => {
                let sum = |a: &Flexure, b: &Flexure| a.strength.peak.moment + b.strength.peak.moment;
                match sum(&hogging, &end_sagging) >= sum(&end_hogging, &sagging) {
                    true => ((start, hogging), (end, end_sagging)),
                    false => ((end, end_hogging), (start, sagging)),
                }
            }
        };
        let moments = [
            w.scoped("top", |w| hogging.moment(w, top, N, true, text!("Hogging strength"))),
            w.scoped("bot", |w| sagging.moment(w, bottom, N, false, text!("Sagging strength"))),
        ];
        let shear = shear(w, moments);
        Ok(Self::drawing(w, setting, [hogging, sagging], moments, shear))
    }

    pub fn of_column(w: &mut Working, section: &Section, setting: &Setting) -> Result<Self, InputError> {
        let flexure = Flexure::new(section, *setting.axial_force)?;
        let M_u = flexure.moment(w, section, setting.axial_force, false, text!("Flexural strength"));
        let shear = part!(w, Force = 2 * M_u / setting.length);
        Ok(Self::drawing(w, setting, [flexure.clone(), flexure], [M_u; 2], shear))
    }

    fn drawing(
        w: &mut Working,
        setting: &Setting,
        [hogging, sagging]: [Flexure; 2],
        moments: [Term; 2],
        shear: Term,
    ) -> Self {
        let (Ω, V_g) = (setting.overstrength, setting.gravity_shear.unwrap_or(Term::ZERO));
        steps! { w,
            V_f: Force = shear, text!("Shear at flexural strength");
            V_d: Force = Ω*V_f + V_g, text!("Design shear");
        }
        Self { sagging, hogging, moments, flexural_shear: V_f, design_shear: V_d }
    }
}
