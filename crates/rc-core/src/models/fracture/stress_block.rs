//! The stress-block model of the ligament at peak load (Satoh et al., section 4.1). It is good for ratios only.

use crate::assessment::{Term, Working, part, step, steps};
use crate::models::sources::satoh;
use crate::text;
use crate::units::Dimension::{ForcePerLength, Opening, Stress};

/// What the model needs of a softening curve.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PeakSoftening {
    /// f_t.
    pub cohesion: Term,
    /// W_px, the crack's width at peak load.
    pub width: Term,
    /// G_Fpx, the energy spent by then.
    pub energy: Term,
    /// γ: the area under the curve over that of a triangle.
    pub fullness: Term,
}

impl PeakSoftening {
    pub fn new(w: &mut Working, [f_t, W_px, G_Fpx]: [Term; 3], is_reference: bool) -> Self {
        steps! { w,
            γ: Number = G_Fpx/(f_t*W_px/2),
                if is_reference { text!("Fullness of the reference's curve") } else { text!("Fullness of the softening curve") },
                text!("Satoh et al., section 4.1");
        }
        Self { cohesion: f_t, width: W_px, energy: G_Fpx, fullness: γ }
    }

    /// From f_t, W_px and G_Fpx, without steps.
    pub fn of(cohesion: f64, width: f64, energy: f64) -> Self {
        let terms = [Term::of(Stress, cohesion), Term::of(Opening, width), Term::of(ForcePerLength, energy)];
        Self::new(&mut Working::silent(), terms, false)
    }

    /// The height of the crack at peak load. 560e-6 is its opening angle in the reference (Eqs. 11 and 12).
    pub fn crack_height(&self, w: &mut Working, β: Term) -> Term {
        part!(w, Length = self.width / (560e-6 * β))
    }
}

/// The stresses over the ligament: a crack, then elastic tension, then compression.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StressBlock {
    pub softening: PeakSoftening,
    pub crack: Term,
    /// At the top fibre (Eq. 2).
    pub top_stress: f64,
    /// Per unit width.
    moment: Term,
}

/// A joint beside its reference.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Blocks {
    pub joint: StressBlock,
    pub reference: StressBlock,
    /// M/M_ref, which is also the ratio of the flexural strengths.
    pub strength_ratio: Term,
    pub energy_ratio: Term,
}

impl StressBlock {
    /// `β` is `None` for the reference.
    fn new(w: &mut Working, softening: PeakSoftening, β: Option<Term>, [h, m]: [Term; 2]) -> Self {
        let PeakSoftening { cohesion: f_t, fullness: γ, .. } = softening;
        let pick = |joint, reference| if β.is_some() { joint } else { reference };
        let equation = |joint: u32| satoh(if β.is_some() { joint } else { joint + 4 });
        steps! { w,
            x: Length = softening.crack_height(w, β.unwrap_or(Term::ONE)),
                pick(text!("Crack height at peak"), text!("Reference's crack height")), satoh(12);
            e: Length = (h - x)^2/(2*(h - x) + x*γ),
                pick(text!("Height in elastic tension"), text!("Reference's height in elastic tension")), equation(4);
            z: Length = h - x - e,
                pick(text!("Height in compression"), text!("Reference's height in compression")), equation(3);
            M: Force = f_t/6*(2*e^2 + e*(2*z + 3*x*γ) + x*γ*(2*z + m*x)),
                pick(text!("Moment per unit width"), text!("Reference's moment per unit width")), equation(5);
        }
        Self { softening, crack: x, top_stress: -(f_t * z) / *e, moment: M }
    }
}

/// The heights of the joint's crack and of the reference's.
pub(crate) fn crack_heights(joint: &PeakSoftening, reference: &PeakSoftening) -> [f64; 2] {
    let β = Term::ONE.valued(joint.cohesion / reference.cohesion);
    [(joint, β), (reference, Term::ONE)].map(|(side, β)| *side.crack_height(&mut Working::silent(), β))
}

impl Blocks {
    /// In a ligament of height h, with the arm factor m; `None` if a crack would cross the whole ligament.
    pub fn new(w: &mut Working, joint: PeakSoftening, reference: PeakSoftening, [h, m]: [Term; 2]) -> Option<Self> {
        if !crack_heights(&joint, &reference).into_iter().all(|height| h > height) {
            return None;
        }
        let (γ, γ_ref, source) = (joint.fullness, reference.fullness, || text!("Satoh et al., section 4.1"));
        steps! { w, β: Number = joint.cohesion/reference.cohesion, text!("Cohesion ratio"), source(); }
        let joint = StressBlock::new(w, joint, Some(β), [h, m]);
        let reference = w.scoped("ref", |w| StressBlock::new(w, reference, None, [h, m]));
        let strength_ratio = step!(w, r_f: Number = joint.moment/reference.moment, text!("Strength ratio"), source());
        steps! { w,
            α: Number = joint.crack/reference.crack, text!("Crack height ratio"), satoh(13);
            r_G: Number = α*β^2*γ/γ_ref, text!("Fracture energy ratio"), text!("Satoh et al., Eq. 14, which takes γ_ref as 1");
        }
        Some(Self { joint, reference, strength_ratio, energy_ratio: r_G })
    }
}
