//! A section's forces, level by level, so that its strength can be redone by hand. Compression is positive.

use super::Section;
use crate::assessment::{Term, Working, part, step, steps};
use crate::{BarSize, text};

/// Bars at one depth below the compressed face.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Level {
    pub area: Term,
    pub depth: Term,
}

/// What a plane of strain adds up to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Balance {
    pub axial_force: f64,
    pub moment: Term,
}

impl Section {
    /// From the compressed face down, under a moment that pulls the top or the bottom.
    pub fn levels(&self, w: &mut Working, pulls_top: bool, counts_slab: bool) -> Vec<Level> {
        let (D, (pushed, pulled)) = (self.depth, (self.face(!pulls_top), self.face(pulls_top)));
        let mut levels = Vec::with_capacity(8);
        levels.extend(pushed.layers().map(|layer| Level { area: layer.area, depth: layer.inset }));
        levels
            .extend(pulled.layers().map(|layer| Level { area: layer.area, depth: part!(w, Length = D - layer.inset) }));
        if let Some(bars) = self.side_bars {
            let area =
                step!(w, a_p: Area = given(2.0 * bars.mean(BarSize::area)), text!("Area of a pair of side bars"));
            let (d, d_c, gaps) = (pulled.effective_depth, pushed.outer.inset, f64::from(bars.count + 1));
            let level = |at: f64| Level { area, depth: part!(w, Length = d_c + (d - d_c) * at / gaps) };
            levels.extend((1..=bars.count).map(f64::from).map(level));
        }
        if let Some((slab, [area, inset])) = self.slab.filter(|_| counts_slab).and_then(|slab| Some((slab, slab.bars?)))
        {
            levels.push(Level {
                area,
                depth: if slab.is_on_top == pulls_top { part!(w, Length = D - inset) } else { inset },
            });
        }
        levels.sort_by(|a, b| a.depth.total_cmp(&b.depth));
        for (number, level) in (1..).zip(&mut levels) {
            level.depth = w.scoped(
                number,
                |w| step!(w, y_s: Length = level.depth, text!("Depth of the bars below the compressed face")),
            );
        }
        levels
    }
}

/// Adds up the concrete's force and its moment about the depth y_g, and the bars at their `stress` for each depth.
///
/// The plane was found for the axial force N, and the two sides of the equilibrium are written to show it.
#[inline]
pub(crate) fn balance(
    w: &mut Working,
    levels: &[Level],
    [C_c, M_cc]: [Term; 2],
    [y_g, N]: [Term; 2],
    stress: impl Fn(&mut Working, Term) -> Term,
) -> Balance {
    let (mut pushing, mut pulling, mut moment) = (C_c, Term::ZERO, M_cc);
    for (number, level) in (1..).zip(levels) {
        let F_s =
            w.scoped(number, |w| step!(w, F_s: Force = level.area*stress(w, level.depth), text!("Force of the bars")));
        if F_s > 0.0 {
            pushing = part!(w, Force = pushing + F_s);
        } else {
            pulling = part!(w, Force = pulling + F_s);
        }
        moment = part!(w, Moment = moment + F_s * (y_g - level.depth));
    }
    let axial_force = pushing + pulling;
    if w.is_recording() {
        let (tension, compression) = if N < 0.0 { (N, Term::ZERO) } else { (Term::ZERO, N) };
        steps! { w,
            Σ_C: Force = pushing - tension, text!("Equilibrium: the forces that push");
            Σ_T: Force = compression - pulling, text!("Equilibrium: the forces that balance them");
        }
        moment = w.citing(moment, [Σ_C, Σ_T]);
    }
    Balance { axial_force, moment }
}

/// Elastic, then plastic.
#[inline]
pub(crate) fn bar_stress(w: &mut Working, strain: Term, E_s: Term, f_y: Term) -> Term {
    steps! { w,
        ε_s: Number = strain, text!("Strain of the bars");
        σ_s: Stress = max(-f_y, min(f_y, E_s*ε_s)), text!("Stress of the bars");
    }
    σ_s
}
