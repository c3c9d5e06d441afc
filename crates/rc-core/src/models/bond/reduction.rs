//! Turns the gauge readings of a bond test into stresses and forces, as Maeda's thesis does. In N, mm and MPa.
//!
//! ```
//! use rc_core::{Bars, Stirrups, reduction};
//!
//! let (bars, stirrups): (Bars, Stirrups) = ("4-20".parse()?, "2-10@100".parse()?);
//! // A bar that gains 200 MPa over 250 mm.
//! let bond = reduction::mean_bond_stress(bars.size, 200.0, 250.0);
//! assert!((bond - 4.0).abs() < 1e-9);
//! assert!((reduction::bond_stress_from_gradient(bars.size, 200.0 / 250.0) - bond).abs() < 1e-9);
//! assert!((reduction::truss_shear(bars, bond, 300.0) - 301_593.0).abs() < 1.0);
//! assert!((reduction::confining_stress(bars, stirrups, 100.0) - 1.9635).abs() < 1e-4);
//! # Ok::<(), rc_core::Text>(())
//! ```

use crate::{BarSize, Bars, Stirrups};

/// The mean bond stress that anchors `bar_stress` over `bond_length` (Eq. 3-6).
pub fn mean_bond_stress(size: BarSize, bar_stress: f64, bond_length: f64) -> f64 {
    bar_stress * size.area() / (size.perimeter() * bond_length)
}

/// The pressure with which stirrups at `stirrup_stress` hold a layer of bars (Eq. 3-8).
pub fn confining_stress(bars: Bars, stirrups: Stirrups, stirrup_stress: f64) -> f64 {
    stirrup_stress * stirrups.legs.area() / (f64::from(bars.count) * bars.size.diameter() * stirrups.spacing)
}

/// The bond stress where the bar's stress changes by `stress_gradient` per mm (Eq. 4-1 of section 4.5).
pub fn bond_stress_from_gradient(size: BarSize, stress_gradient: f64) -> f64 {
    size.diameter() / 4.0 * stress_gradient
}

/// The shear that the truss carries when one face's bars are at `bond_stress` (Eq. 4-3).
pub fn truss_shear(bars: Bars, bond_stress: f64, lever_arm: f64) -> f64 {
    bars.perimeter() * bond_stress * lever_arm
}
