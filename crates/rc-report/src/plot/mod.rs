//! Plots out: as pictures, and as the numbers behind them.
//!
//! ```
//! use rc_core::assessment::plot::{Axis, Plot, Style};
//! use rc_core::{Text, units::Dimension};
//!
//! let x = Axis::linear(Text::verbatim("Slip"), Dimension::Opening);
//! let y = Axis::linear(Text::verbatim("Load"), Dimension::Force);
//! let mut plot = Plot::new("pull_out", Text::verbatim("Pull-out"), x, y);
//! plot.add(Text::verbatim("B1"), Style::Line, 0, [[0.5, 12_000.0]]);
//! assert_eq!(rc_report::plot::csv(&plot, Default::default()), "series,Slip [mm],Load [kN]\nB1,0.5,12\n");
//! ```

mod figure;
mod ruler;
mod scale;
mod series;
mod table;

pub(crate) use figure::paint;
pub use ruler::{Ruler, Tick};
pub use table::{csv, tsv};

use rc_core::assessment::plot::Plot;
use rc_core::{Text, text};

use crate::Locale;

const EXPORTED: [f64; 2] = [560.0, 320.0];
const PIXELS_PER_PX: f32 = 3.0;

/// The plot as an SVG document, with its title, legend and caption.
pub fn svg(plot: &Plot, locale: Locale) -> String {
    paint(plot, locale, EXPORTED).svg(&locale.say(&plot.title))
}

/// The same picture as [`svg`], as a PNG file 1680 pixels wide.
pub fn png(plot: &Plot, locale: Locale) -> Result<Vec<u8>, Text> {
    paint(plot, locale, EXPORTED).png(PIXELS_PER_PX).ok_or_else(|| text!("The plot could not be drawn as a PNG"))
}
