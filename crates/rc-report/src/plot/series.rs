//! How each style of series looks, on the axes and in the legend.

use rc_core::assessment::plot::{Series, Style};

use crate::canvas::{Canvas, Fill, INK, PAPER, Pen, Point};
use crate::palette;

/// How far a drawn curve may stray from its points, in px: less than a printer shows.
const TOLERANCE: f64 = 0.05;

pub(super) const SWATCH_WIDTH: f64 = 20.0;

/// Later layers cover earlier ones.
pub(super) fn layer(style: Style) -> u8 {
    match style {
        Style::Band | Style::Bars => 0,
        Style::Thin | Style::Dashed => 1,
        Style::Line => 2,
        Style::Marker => 4,
        _ => 3,
    }
}

/// Paints a series that is not bars or a band through these points of the canvas.
pub(super) fn paint(canvas: &mut Canvas, series: &Series, points: &[Point]) {
    let colour = palette::series(series.colour).light;
    let pen = match series.style {
        Style::Line => Some(Pen::new(colour, 2.0)),
        Style::Thin => Some(Pen::new(colour, 1.0)),
        Style::Dashed => Some(Pen::new(colour, 1.3).dashed()),
        _ => None,
    };
    if let Some(pen) = pen.filter(|_| points.len() > 1) {
        return canvas.line(thinned(points), pen);
    }
    for &[x, y] in points {
        match series.style {
            Style::Marker => {
                let diamond = vec![[x - 5.5, y], [x, y - 5.5], [x + 5.5, y], [x, y + 5.5]];
                canvas.area(diamond, Fill::solid(colour), Some(Pen::new(INK, 0.8)));
            }
            Style::RunOuts => {
                canvas.arrow([x, y], [x + 10.0, y], 4.5, Pen::new(colour, 1.0));
                canvas.disc([x, y], 2.3, Fill::solid(PAPER), Some(Pen::new(colour, 1.1)));
            }
            _ => canvas.disc([x, y], 2.3, Fill::solid(colour), None),
        }
    }
}

pub(super) fn bar(canvas: &mut Canvas, series: &Series, corner: Point, opposite: Point) {
    canvas.rectangle(corner, opposite, Fill::solid(palette::series(series.colour).light), None);
}

pub(super) fn band(canvas: &mut Canvas, series: &Series, outline: Vec<Point>) {
    canvas.area(outline, Fill { colour: palette::series(series.colour).light, opacity: palette::BAND_OPACITY }, None);
}

/// The series' sample in the legend, from `[x, y]` rightwards.
pub(super) fn swatch(canvas: &mut Canvas, series: &Series, [x, y]: Point) {
    match series.style {
        Style::Line | Style::Thin | Style::Dashed => paint(canvas, series, &[[x, y], [x + SWATCH_WIDTH, y]]),
        Style::Band => {
            let right = x + SWATCH_WIDTH;
            band(canvas, series, vec![[x, y - 5.0], [right, y - 5.0], [right, y + 5.0], [x, y + 5.0]]);
        }
        Style::Bars => bar(canvas, series, [x + 4.0, y - 4.5], [x + SWATCH_WIDTH - 4.0, y + 4.5]),
        _ => paint(canvas, series, &[[x + SWATCH_WIDTH / 2.0, y]]),
    }
}

/// The points that the curve's shape needs, after Douglas and Peucker.
fn thinned(points: &[Point]) -> Vec<Point> {
    let mut kept: Vec<Point> = points.iter().take(1).copied().collect();
    // Stretches of limited length keep a noisy record from taking quadratic time.
    let starts = (0..points.len().saturating_sub(1)).step_by(256).rev();
    let mut stretches: Vec<_> = starts.map(|start| (start, (start + 256).min(points.len() - 1))).collect();
    while let Some((first, last)) = stretches.pop() {
        let strays = (first + 1..last).map(|at| (at, distance(points[at], points[first], points[last])));
        match strays.max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((at, stray)) if stray > TOLERANCE => stretches.extend([(at, last), (first, at)]),
            _ => kept.push(points[last]),
        }
    }
    kept
}

/// From a point to the segment between two others.
fn distance([x, y]: Point, [x0, y0]: Point, [x1, y1]: Point) -> f64 {
    let (dx, dy) = (x1 - x0, y1 - y0);
    let along = (((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy).max(1e-12)).clamp(0.0, 1.0);
    (x - x0 - along * dx).hypot(y - y0 - along * dy)
}
