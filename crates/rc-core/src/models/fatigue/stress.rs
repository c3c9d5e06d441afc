//! The stresses between which a bar cycles (section 6.2). The paper takes n = 10 throughout.

use crate::assessment::Standing::{Ours, Printed};
use crate::assessment::{Term, Working, part, step, steps};
use crate::models::section::{Face, Section};
use crate::models::sources::{ueda, ueda_section};
use crate::{Text, text};

/// A cracked, elastic section.
#[derive(Clone, Copy, Debug)]
struct Cracked {
    neutral_axis: Term,
    inertia: Term,
}

impl Cracked {
    /// Under a moment that pulls the bottom, or else the top. A_n is the area of all the bars.
    fn new(w: &mut Working, section: &Section, A_n: Term, pulls_bottom: bool) -> Self {
        let (b, D, Section { top, bottom, .. }) = (section.width, section.depth, section);
        let (pulled, pushed) = if pulls_bottom { (bottom, top) } else { (top, bottom) };
        let mut levels = Vec::with_capacity(5);
        for (face, is_pulled) in [(top, !pulls_bottom), (bottom, pulls_bottom)] {
            for layer in face.layers() {
                levels.push([layer.area, if is_pulled { part!(w, Length = D - layer.inset) } else { layer.inset }]);
            }
        }
        levels.extend(
            section.side_area.map(|a_s| [a_s, part!(w, Length = (pushed.outer.inset + pulled.effective_depth) / 2)]),
        );
        let first = levels.iter().fold(Term::ZERO, |sum, &[a, y]| part!(w, Volume = sum + a * y));
        steps! { w,
            S_n: Volume = first, text!("First moment of the bars about the compressed face");
            x_n: Length = (sqrt((10*A_n)^2 + 20*b*S_n) - 10*A_n)/b, text!("Neutral axis, cracked, n = 10"), ueda_section("4.2");
        }
        let second = levels.iter().fold(Term::ZERO, |sum, &[a, y]| part!(w, Inertia = sum + a * (y - x_n) ^ 2));
        // The side bars' second moment about their own centre.
        let spread = section.side_area.zip(section.side_bars).map_or(Term::ZERO, |(a_s, bars)| {
            let [fewer, more] = [bars.count - 1, 12 * (bars.count + 1)].map(f64::from);
            part!(w, Inertia = a_s * (bottom.effective_depth - top.outer.inset) ^ 2 * fewer / more)
        });
        steps! { w,
            I_n: Inertia = b*x_n^3/3 + 10*(second + spread), text!("Second moment, cracked, n = 10"), ueda_section("4.2");
        }
        Self { neutral_axis: x_n, inertia: I_n }
    }
}

/// How the outer bars of one face answer to a moment.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Response {
    pub bars: Face,
    /// The section under a moment that pulls this face, and under the opposite one.
    pulled: Cracked,
    pushed: Cracked,
}

/// One cycle of bar stress, tension positive.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StressCycle {
    pub static_stress: Term,
    pub max: Term,
    pub min: Term,
    pub range: Term,
}

impl Response {
    /// Of the bottom face, then of the top.
    pub fn both(w: &mut Working, section: &Section) -> [Self; 2] {
        let areas = w.sum(section.layers().map(|layer| layer.area).chain(section.side_area));
        steps! { w, A_n: Area = areas, text!("Area of all the bars"); }
        let sagging = w.for_layer("bot", |w| Cracked::new(w, section, A_n, true));
        let hogging = w.for_layer("top", |w| Cracked::new(w, section, A_n, false));
        [
            Self { bars: section.bottom, pulled: sagging, pushed: hogging },
            Self { bars: section.top, pulled: hogging, pushed: sagging },
        ]
    }

    /// The second moments that a sum over many cycles rests on.
    pub fn inertias(&self) -> [Term; 2] {
        [self.pulled.inertia, self.pushed.inertia]
    }

    /// Under a moment M that pulls this face.
    #[inline(always)]
    pub fn static_stress(&self, w: &mut Working, M: Term) -> Term {
        part!(w, Stress = 10 * M * (self.bars.effective_depth - self.pulled.neutral_axis) / self.pulled.inertia)
    }

    /// The cycle between two moments, each positive when it pulls this face. r_Δ is read from Fig. 5.15, if at all.
    #[inline(always)]
    pub fn cycle(
        &self,
        w: &mut Working,
        [most, least]: [Term; 2],
        r_Δ: Option<Term>,
        label: impl Fn() -> Text,
    ) -> StressCycle {
        steps! { w,
            σ_s: Stress = self.static_stress(w, most), label(), ueda_section("6.3");
            σ_max: Stress = 1.2*σ_s, text!("Greatest bar stress in the cycle"), ueda_section("6.2");
        }
        let (label, source) = (|| text!("Least bar stress in the cycle"), || ueda_section("6.3"));
        let σ_min = if let Some(r_Δ) = r_Δ {
            step!(w, σ_min: Stress = σ_max*(1 - r_Δ), label(), source())
        } else if least < 0.0 {
            let Cracked { neutral_axis: x_n, inertia: I_n } = self.pushed;
            step!(w, σ_min: Stress = 1.5*10*least*max(0, x_n - self.bars.outer.inset)/I_n, label(), source())
        } else {
            // The paper's one-way loads return to zero; a minimum above zero is our addition.
            let σ_min = step!(w, σ_min: Stress = kgf(min(σ_max, max(200, 1.2*self.static_stress(w, least)))),
                label(), source(), if least == 0.0 { Printed } else { Ours });
            // A trip through kgf must not leave a range where there is none.
            let mut exact = σ_min;
            exact.value = if σ_min >= σ_max * (1.0 - 1e-14) { *σ_max } else { *σ_min };
            exact
        };
        steps! { w, Δσ_s: Stress = σ_max - σ_min, text!("Stress range"); }
        StressCycle { static_stress: σ_s, max: σ_max, min: σ_min, range: Δσ_s }
    }
}

/// β. Eq. 5.5 ends at −1, and would soon give a negative strength to bars that are mostly compressed.
#[inline]
pub(crate) fn stress_ratio(w: &mut Working, σ_max: Term, σ_min: Term) -> Term {
    step!(w, β_f: Number = max(-1, σ_min/σ_max), text!("Stress ratio"))
}

/// After N cycles. The slash that Eq. 5.1 prints is a misprint.
pub(crate) fn strain_growth(w: &mut Working, N: Term) -> Term {
    step!(w, r_ε: Number = 1.1 + 0.019*log10(N), text!("Bar strain over static strain"), ueda("5.1"))
}
