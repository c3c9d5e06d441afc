//! A translucent band. It is one mesh, because polygons side by side would show their seams.

use std::ops::RangeInclusive;

use eframe::egui::{Color32, Mesh, Shape, Ui};
use egui_plot::{PlotBounds, PlotGeometry, PlotItem, PlotItemBase, PlotTransform};
use rc_report::palette::BAND_OPACITY;

pub(super) struct Band {
    base: PlotItemBase,
    /// Four corners to a piece.
    corners: Vec<[f64; 2]>,
    colour: Color32,
}

pub(super) fn band_fill(colour: Color32) -> Color32 {
    colour.gamma_multiply(BAND_OPACITY as f32)
}

impl Band {
    pub fn new(name: String, corners: Vec<[f64; 2]>, colour: Color32) -> Self {
        Self { base: PlotItemBase::new(name), corners, colour: band_fill(colour) }
    }
}

impl PlotItem for Band {
    fn shapes(&self, _: &Ui, transform: &PlotTransform, shapes: &mut Vec<Shape>) {
        let mut mesh = Mesh::default();
        for corner in &self.corners {
            mesh.colored_vertex(transform.position_from_point(&(*corner).into()), self.colour);
        }
        for first in (0..self.corners.len() as u32 / 4).map(|piece| 4 * piece) {
            mesh.add_triangle(first, first + 1, first + 2);
            mesh.add_triangle(first, first + 2, first + 3);
        }
        shapes.push(mesh.into());
    }

    fn initialize(&mut self, _: RangeInclusive<f64>) {}

    fn color(&self) -> Color32 {
        self.colour
    }

    fn geometry(&self) -> PlotGeometry<'_> {
        PlotGeometry::None
    }

    fn bounds(&self) -> PlotBounds {
        PlotBounds::NOTHING
    }

    fn base(&self) -> &PlotItemBase {
        &self.base
    }

    fn base_mut(&mut self) -> &mut PlotItemBase {
        &mut self.base
    }
}
