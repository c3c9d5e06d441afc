//! Where a section's bars lie, and what it is made of.

use super::{Face, Layer, Web};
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
    /// The sides' clear cover to the stirrups, or to the bars where there are none. Each face has its own.
    pub cover: Term,
    /// On each side face, evenly spaced between the outer layers.
    pub side_bars: Option<Bars>,
    pub stirrups: Option<Stirrups>,
    pub stirrup_yield: Option<Term>,
    pub bar_yield: Term,
    pub steel_modulus: Term,
    pub concrete_strength: Term,
    pub concrete_law: ConcreteLaw,
    pub slab: Option<Slab>,
}

/// A flange, flush with one face.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slab {
    /// With the web.
    pub width: Term,
    pub thickness: Term,
    /// Their area, and their depth from the slab's face.
    pub bars: Option<[Term; 2]>,
    pub is_on_top: bool,
}

/// What a face is given as: its cover, and each layer's bars with the key of their input.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stack {
    pub cover: Term,
    pub outer: (&'static str, Bars),
    pub inner: [Option<(&'static str, Bars)>; 2],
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

impl Outline {
    /// Each inner layer is the clear gap `g` further in.
    fn stacked(&self, w: &mut Working, web: &Web, stack: Stack, scopes: [&'static str; 3], g: Term) -> Face {
        let clear = part!(w, Length = stack.cover + web.diameter);
        let outer = Layer::new(w, scopes[0], stack.outer, [stack.cover, clear]);
        let d = w.for_layer(outer.scope, |w| step!(w, d: Length = self.depth - outer.inset, text!("Effective depth")));
        let mut inner = stack.inner.into_iter().flatten();
        let mut within = |last: Layer, scope| {
            let (bars, clear) = (inner.next()?, part!(w, Length = last.inset + last.diameter / 2 + g));
            Some(Layer::new(w, scope, bars, [stack.cover, clear]))
        };
        let second = within(outer, scopes[1]);
        Face { outer, second, third: second.and_then(|second| within(second, scopes[2])), effective_depth: d }
    }

    fn side_area(&self, w: &mut Working) -> Option<Term> {
        self.side_bars.map(|bars| step!(w, a_s: Area = given(2.0 * bars.area()), text!("Area of all side bars")))
    }
}

impl Section {
    /// From the top's bars and the bottom's, whose layers are the clear gap `g` apart.
    pub fn new(w: &mut Working, outline: Outline, [top, bottom]: [Stack; 2], g: Term) -> Self {
        let web = Web::new(w, &outline);
        let top = outline.stacked(w, &web, top, ["top", "top2", "top3"], g);
        let bottom = outline.stacked(w, &web, bottom, ["bot", "bot2", "bot3"], g);
        let side_area = outline.side_area(w);
        steps! { w,
            j_t: Length = outline.depth - top.bond_inset(w) - bottom.bond_inset(w), text!("Lever arm"), maeda("6-7");
        }
        Self { outline, web, top, bottom, side_area, lever_arm: j_t }
    }

    /// With the same layer of bars on both faces.
    pub fn symmetric(w: &mut Working, outline: Outline, outer: (&'static str, Bars)) -> Self {
        let web = Web::new(w, &outline);
        let face =
            outline.stacked(w, &web, Stack { cover: outline.cover, outer, inner: [None; 2] }, [""; 3], Term::ZERO);
        let side_area = outline.side_area(w);
        steps! { w, j_t: Length = outline.depth - 2*face.outer.inset, text!("Lever arm"); }
        Self { outline, web, top: face, bottom: face, side_area, lever_arm: j_t }
    }

    /// The section upside down.
    pub fn flipped(&self) -> Self {
        let slab = self.slab.map(|slab| Slab { is_on_top: !slab.is_on_top, ..slab });
        Self { top: self.bottom, bottom: self.top, outline: Outline { slab, ..self.outline }, ..*self }
    }

    /// Whether it is the same upside down.
    pub fn is_symmetric(&self) -> bool {
        self.top == self.bottom && self.slab.is_none()
    }

    pub fn face(&self, is_top: bool) -> &Face {
        if is_top { &self.top } else { &self.bottom }
    }

    /// Of the top, the bottom and the sides.
    pub fn covers(&self) -> [Term; 3] {
        [self.top.outer.cover, self.bottom.outer.cover, self.cover]
    }

    /// Between the bars of a layer; `None` for a lone bar.
    pub fn clear_gap(&self, w: &mut Working, layer: &Layer) -> Option<Term> {
        let (b, c, d_w) = (self.width, self.cover, self.web.diameter);
        (layer.count > 1.0).then(|| part!(w, Length = (b - 2 * (c + d_w) - layer.breadth) / (layer.count - 1)))
    }

    /// Between their centres; for a lone bar, the width.
    pub fn pitch(&self, w: &mut Working, layer: &Layer) -> Term {
        let edge = if layer.cover == self.cover {
            layer.inset
        } else {
            part!(w, Length = self.cover + self.web.diameter + layer.diameter / 2)
        };
        if layer.count > 1.0 { part!(w, Length = (self.width - 2 * edge) / (layer.count - 1)) } else { self.width }
    }

    /// From a side to the longitudinal bars.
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
        let slab = self
            .slab
            .into_iter()
            .flat_map(|slab| [slab.width, slab.thickness].into_iter().chain(slab.bars.into_iter().flatten()));
        [self.width, self.depth].into_iter().chain(self.side_area).chain(layers).chain(slab)
    }

    /// How far below the top each pair of side bars lies.
    pub fn side_bar_depths(&self) -> impl Iterator<Item = f64> + use<> {
        let count = self.side_bars.map_or(0, |bars| bars.count);
        let from = *self.top.outer.inset;
        let pitch = (self.bottom.effective_depth - from) / f64::from(count + 1);
        (1..=count).map(move |at| from + pitch * f64::from(at))
    }

    /// The flange beside the web, as its width and the depths of its top and its underside.
    pub fn overhang(&self) -> Option<[f64; 3]> {
        let slab = self.slab?;
        let from = if slab.is_on_top { 0.0 } else { self.depth - slab.thickness };
        Some([slab.width - self.width, from, slab.thickness + from])
    }

    /// Every level of steel, as `(depth below the top, area)`.
    pub fn steel(&self) -> impl Iterator<Item = (f64, f64)> + use<> {
        let (depth, pair) = (self.depth, self.side_bars.map_or(0.0, |bars| 2.0 * bars.mean(BarSize::area)));
        let top = self.top.layers().map(|layer| (*layer.inset, *layer.area));
        let bottom = self.bottom.layers().map(move |layer| (depth - layer.inset, *layer.area));
        let slab = self.slab.and_then(|slab| {
            slab.bars.map(|[area, inset]| (if slab.is_on_top { *inset } else { depth - inset }, *area))
        });
        top.chain(bottom).chain(slab).chain(self.side_bar_depths().map(move |depth| (depth, pair)))
    }
}
