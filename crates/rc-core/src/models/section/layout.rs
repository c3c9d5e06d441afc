//! Where a section's bars lie, and what it is made of.

use crate::{Bars, Stirrups};

/// The stress–strain law of the concrete in bending.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ConcreteLaw {
    KentPark,
    ParabolaPlateau,
}

/// A row of bars across the width.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Layer {
    pub bars: Bars,
    /// d_c, from the layer's own face to the bars' centres.
    pub inset: f64,
}

/// The bars along the top or the bottom.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Face {
    pub outer: Layer,
    pub second: Option<Layer>,
}

/// A rectangular section and its materials.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Section {
    pub width: f64,
    pub depth: f64,
    /// Clear cover to the stirrups, or to the bars where there are none.
    pub cover: f64,
    pub top: Face,
    pub bottom: Face,
    /// On each side face, evenly spaced between the outer layers.
    pub side_bars: Option<Bars>,
    pub stirrups: Option<Stirrups>,
    /// 0 without stirrups.
    pub stirrup_yield: f64,
    pub bar_yield: f64,
    pub steel_modulus: f64,
    pub concrete_strength: f64,
    pub concrete_law: ConcreteLaw,
}

impl Layer {
    pub fn diameter(&self) -> f64 {
        self.bars.size.diameter()
    }

    pub fn count(&self) -> f64 {
        f64::from(self.bars.count)
    }
}

impl Face {
    /// Bars just inside the stirrups, and perhaps a second layer a clear `gap` further in.
    pub fn new(cover: f64, stirrups: Option<Stirrups>, outer: Bars, second: Option<Bars>, gap: f64) -> Self {
        let clear = cover + stirrup_diameter(stirrups);
        let layer = |bars: Bars, clear: f64| Layer { bars, inset: clear + bars.size.diameter() / 2.0 };
        Self { outer: layer(outer, clear), second: second.map(|bars| layer(bars, clear + outer.size.diameter() + gap)) }
    }

    /// The outer layer first.
    pub fn layers(&self) -> impl Iterator<Item = Layer> + use<> {
        std::iter::once(self.outer).chain(self.second)
    }

    pub fn area(&self) -> f64 {
        self.layers().map(|layer| layer.bars.area()).sum()
    }

    /// From the face to the centre of its bars, weighted by perimeter (Maeda, Eq. 6-7).
    pub fn bond_inset(&self) -> f64 {
        let perimeter: f64 = self.layers().map(|layer| layer.bars.perimeter()).sum();
        self.layers().map(|layer| layer.inset * layer.bars.perimeter()).sum::<f64>() / perimeter
    }
}

fn stirrup_diameter(stirrups: Option<Stirrups>) -> f64 {
    stirrups.map_or(0.0, |stirrups| stirrups.legs.size.diameter())
}

impl Section {
    /// The section upside down.
    pub fn flipped(&self) -> Self {
        Self { top: self.bottom, bottom: self.top, ..*self }
    }

    /// d, to the outer layer of `face`.
    pub fn effective_depth(&self, face: &Face) -> f64 {
        self.depth - face.outer.inset
    }

    /// j_t, between the top and the bottom bars.
    pub fn lever_arm(&self) -> f64 {
        self.depth - self.top.bond_inset() - self.bottom.bond_inset()
    }

    /// p_w.
    pub fn stirrup_ratio(&self) -> f64 {
        self.stirrups.map_or(0.0, |stirrups| stirrups.ratio(self.width))
    }

    pub fn stirrup_legs(&self) -> u32 {
        self.stirrups.map_or(0, |stirrups| stirrups.legs.count)
    }

    /// From the surface to the longitudinal bars.
    pub fn bar_cover(&self) -> f64 {
        self.cover + stirrup_diameter(self.stirrups)
    }

    /// How far below the top each pair of side bars lies.
    pub fn side_bar_depths(&self) -> impl Iterator<Item = f64> + use<> {
        let count = self.side_bars.map_or(0, |bars| bars.count);
        let from = self.top.outer.inset;
        let pitch = (self.effective_depth(&self.bottom) - from) / f64::from(count + 1);
        (1..=count).map(move |at| from + pitch * f64::from(at))
    }

    /// Every level of steel, as `(depth below the top, area)`.
    pub fn steel(&self) -> impl Iterator<Item = (f64, f64)> + use<> {
        let (depth, pair) = (self.depth, self.side_bars.map_or(0.0, |bars| 2.0 * bars.size.area()));
        let top = self.top.layers().map(|layer| (layer.inset, layer.bars.area()));
        let bottom = self.bottom.layers().map(move |layer| (depth - layer.inset, layer.bars.area()));
        top.chain(bottom).chain(self.side_bar_depths().map(move |depth| (depth, pair)))
    }
}
