//! What the workbench writes for people: translations, plots, result tables and the calculation sheet.

mod canvas;
pub mod drawing;
pub mod fonts;
mod locale;
pub mod opensees;
pub mod palette;
pub mod plot;
pub mod results;
pub mod sheet;

pub use locale::{Language, Locale};
