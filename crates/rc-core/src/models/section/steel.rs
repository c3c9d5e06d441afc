//! The stirrups and the layers of bars in a section, as terms.

use super::Outline;
use crate::assessment::{Term, Working, part, steps};
use crate::{BarSize, Bars, text};

/// The stirrups' numbers, which are zeros without stirrups.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Web {
    pub diameter: Term,
    pub legs: Term,
    /// The area of one leg, and the spacing.
    pub set: Option<[Term; 2]>,
    pub ratio: Term,
    pub yield_strength: Term,
}

/// A row of bars across the width.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layer {
    pub bars: Bars,
    /// The input that gives them.
    pub key: &'static str,
    /// Of their face.
    pub cover: Term,
    /// The suffix of its symbols.
    pub scope: &'static str,
    pub count: Term,
    /// Of the thickest bar.
    pub diameter: Term,
    /// Of all the bars, side by side.
    pub breadth: Term,
    pub area: Term,
    pub perimeter: Term,
    /// From the layer's own face to the bars' centres.
    pub inset: Term,
}

/// The bars along the top or the bottom.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Face {
    pub outer: Layer,
    pub second: Option<Layer>,
    pub third: Option<Layer>,
    /// To the outer layer.
    pub effective_depth: Term,
}

impl Web {
    pub fn new(w: &mut Working, outline: &Outline) -> Self {
        let legs = outline.stirrups.map(|stirrups| stirrups.legs);
        steps! { w,
            d_w: Length = given(legs.map_or(0.0, |legs| legs.size.diameter())), text!("Stirrup diameter");
            n_w: Number = given(legs.map_or(0.0, |legs| legs.count.into())), text!("Stirrup legs");
        }
        let Some((stirrups, σ_wy)) = outline.stirrups.zip(outline.stirrup_yield) else {
            steps! { w,
                p_w: Percent = given(0.0), text!("Stirrup ratio");
                σ_wy: Stress = given(0.0), text!("Stirrup yield");
            }
            return Self { diameter: d_w, legs: n_w, set: None, ratio: p_w, yield_strength: σ_wy };
        };
        steps! { w,
            a_w: Area = given(stirrups.legs.mean(BarSize::area)), text!("Area of one leg");
            s: Length = given(stirrups.spacing), text!("Stirrup spacing");
            p_w: Percent = n_w*a_w/(outline.width*s), text!("Stirrup ratio");
        }
        Self { diameter: d_w, legs: n_w, set: Some([a_w, s]), ratio: p_w, yield_strength: σ_wy }
    }
}

impl Layer {
    /// `clear` is from the face to the bars' surface.
    pub(super) fn new(
        w: &mut Working,
        scope: &'static str,
        (key, bars): (&'static str, Bars),
        [cover, clear]: [Term; 2],
    ) -> Self {
        w.for_layer(scope, |w| {
            steps! { w,
                n_b: Number = given(bars.count.into()), text!("Number of bars");
                d_b: Length = given(bars.size.diameter()), text!("Bar diameter");
                a_t: Area = given(bars.area()), text!("Area of the bars");
            }
            let (breadth, perimeter) = if bars.is_mixed() {
                steps! { w, Σd: Length = given(bars.breadth()), text!("Sum of the bars' diameters"); }
                (Σd, part!(w, Length = π * Σd))
            } else {
                (part!(w, Length = n_b * d_b), part!(w, Length = n_b * π * d_b))
            };
            steps! { w,
                ψ: Length = perimeter, text!("Perimeter of the bars");
                d_c: Length = clear + d_b/2, text!("Depth to the bars' centres");
            }
            Self { bars, key, cover, scope, count: n_b, diameter: d_b, breadth, area: a_t, perimeter: ψ, inset: d_c }
        })
    }
}

impl PartialEq for Layer {
    fn eq(&self, other: &Self) -> bool {
        self.bars == other.bars && self.inset == other.inset
    }
}

impl Face {
    /// From the face to the centre of its bars, weighted by perimeter (Maeda, Eq. 6-7).
    pub(super) fn bond_inset(&self, w: &mut Working) -> Term {
        self.mean_inset(w, |layer| layer.perimeter)
    }

    /// From the face to the centre of its layers, each with this `weight`.
    pub fn mean_inset(&self, w: &mut Working, weight: fn(&Layer) -> Term) -> Term {
        if self.second.is_none() {
            return self.outer.inset;
        }
        let moment = self.layers().fold(Term::ZERO, |sum, layer| part!(w, Number = sum + weight(&layer) * layer.inset));
        let total = w.sum(self.layers().map(|layer| weight(&layer)));
        part!(w, Length = moment / total)
    }

    /// The outer layer first.
    pub fn layers(&self) -> impl Iterator<Item = Layer> + use<> {
        std::iter::once(self.outer).chain(self.second).chain(self.third)
    }

    pub fn area(&self) -> f64 {
        self.layers().map(|layer| *layer.area).sum()
    }
}
