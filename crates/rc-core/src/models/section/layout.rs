//! Where a section's bars lie, and what it is made of.

use crate::assessment::{Term, Working, part, step, steps};
use crate::models::sources::maeda;
use crate::{BarSize, Bars, Stirrups, text};

/// The stress–strain law of the concrete in bending.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ConcreteLaw {
    KentPark,
    ParabolaPlateau,
}

/// What a section is given as, apart from the bars of its faces.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Outline {
    pub width: Term,
    pub depth: Term,
    /// Clear cover to the stirrups, or to the bars where there are none.
    pub cover: Term,
    /// On each side face, evenly spaced between the outer layers.
    pub side_bars: Option<Bars>,
    pub stirrups: Option<Stirrups>,
    pub stirrup_yield: Option<Term>,
    pub bar_yield: Term,
    pub steel_modulus: Term,
    pub concrete_strength: Term,
    pub concrete_law: ConcreteLaw,
}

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
    /// To the outer layer.
    pub effective_depth: Term,
}

/// A rectangular section and its materials.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Section {
    pub outline: Outline,
    pub web: Web,
    pub top: Face,
    pub bottom: Face,
    /// Of the side bars of both faces.
    pub side_area: Option<Term>,
    /// j_t, between the top and the bottom bars.
    pub lever_arm: Term,
}

impl std::ops::Deref for Section {
    type Target = Outline;

    fn deref(&self) -> &Outline {
        &self.outline
    }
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
    fn new(w: &mut Working, scope: &'static str, bars: Bars, clear: Term) -> Self {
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
            Self { bars, scope, count: n_b, diameter: d_b, breadth, area: a_t, perimeter: ψ, inset: d_c }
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
    fn bond_inset(&self, w: &mut Working) -> Term {
        let Self { outer: a, second: Some(b), .. } = self else { return self.outer.inset };
        part!(w, Length = (a.perimeter * a.inset + b.perimeter * b.inset) / (a.perimeter + b.perimeter))
    }

    /// The outer layer first.
    pub fn layers(&self) -> impl Iterator<Item = Layer> + use<> {
        std::iter::once(self.outer).chain(self.second)
    }

    pub fn area(&self) -> f64 {
        self.layers().map(|layer| *layer.area).sum()
    }
}

impl Outline {
    fn outer_layer(&self, w: &mut Working, scope: &'static str, web: &Web, bars: Bars) -> Layer {
        let clear = part!(w, Length = self.cover + web.diameter);
        Layer::new(w, scope, bars, clear)
    }

    fn face(&self, w: &mut Working, outer: Layer) -> Face {
        let d = w.for_layer(outer.scope, |w| step!(w, d: Length = self.depth - outer.inset, text!("Effective depth")));
        Face { outer, second: None, effective_depth: d }
    }

    fn side_area(&self, w: &mut Working) -> Option<Term> {
        self.side_bars.map(|bars| step!(w, a_s: Area = given(2.0 * bars.area()), text!("Area of all side bars")))
    }
}

impl Section {
    /// A face is its outer bars, and perhaps a second layer the clear gap `g` further in.
    pub fn new(w: &mut Working, outline: Outline, faces: [(Bars, Option<Bars>); 2], g: Term) -> Self {
        let web = Web::new(w, &outline);
        let mut face = |(outer, second): (Bars, Option<Bars>), scopes: [&'static str; 2]| {
            let outer = outline.outer_layer(w, scopes[0], &web, outer);
            let face = outline.face(w, outer);
            let clear = part!(w, Length = outer.inset + outer.diameter / 2 + g);
            Face { second: second.map(|bars| Layer::new(w, scopes[1], bars, clear)), ..face }
        };
        let (top, bottom) = (face(faces[0], ["top", "top2"]), face(faces[1], ["bot", "bot2"]));
        let side_area = outline.side_area(w);
        steps! { w,
            j_t: Length = outline.depth - top.bond_inset(w) - bottom.bond_inset(w), text!("Lever arm"), maeda("6-7");
        }
        Self { outline, web, top, bottom, side_area, lever_arm: j_t }
    }

    /// With the same layer of bars on both faces.
    pub fn symmetric(w: &mut Working, outline: Outline, bars: Bars) -> Self {
        let web = Web::new(w, &outline);
        let outer = outline.outer_layer(w, "", &web, bars);
        let side_area = outline.side_area(w);
        let face = outline.face(w, outer);
        steps! { w, j_t: Length = outline.depth - 2*outer.inset, text!("Lever arm"); }
        Self { outline, web, top: face, bottom: face, side_area, lever_arm: j_t }
    }

    /// The section upside down.
    pub fn flipped(&self) -> Self {
        Self { top: self.bottom, bottom: self.top, ..*self }
    }

    /// From the surface to the longitudinal bars.
    pub fn bar_cover(&self) -> f64 {
        self.cover + self.web.diameter
    }

    /// From the top down, then the bottom's from the bottom up.
    pub fn layers(&self) -> impl Iterator<Item = Layer> + use<> {
        self.top.layers().chain(self.bottom.layers())
    }

    /// The terms that place the steel, for a step that is found numerically.
    pub fn steel_terms(&self) -> impl Iterator<Item = Term> + use<> {
        let layers = self.layers().flat_map(|layer| [layer.area, layer.inset]);
        [self.width, self.depth].into_iter().chain(self.side_area).chain(layers)
    }

    /// How far below the top each pair of side bars lies.
    pub fn side_bar_depths(&self) -> impl Iterator<Item = f64> + use<> {
        let count = self.side_bars.map_or(0, |bars| bars.count);
        let from = *self.top.outer.inset;
        let pitch = (self.bottom.effective_depth - from) / f64::from(count + 1);
        (1..=count).map(move |at| from + pitch * f64::from(at))
    }

    /// Every level of steel, as `(depth below the top, area)`.
    pub fn steel(&self) -> impl Iterator<Item = (f64, f64)> + use<> {
        let (depth, pair) = (self.depth, self.side_bars.map_or(0.0, |bars| 2.0 * bars.mean(BarSize::area)));
        let top = self.top.layers().map(|layer| (*layer.inset, *layer.area));
        let bottom = self.bottom.layers().map(move |layer| (depth - layer.inset, *layer.area));
        top.chain(bottom).chain(self.side_bar_depths().map(move |depth| (depth, pair)))
    }
}
