//! Earlier formulas for bond splitting strength, which Maeda's Table 3.16 compares. They read the outer layer.

use super::strength::Splitting;
use crate::materials::concrete::root_strength;
use crate::models::section::{Layer, Section};

/// MPa in one psi.
pub(crate) const PSI: f64 = 0.006_894_757;

/// The area of the stirrups' legs per unit length, over the bar diameter.
fn leg_area_ratio(section: &Section, layer: &Layer) -> f64 {
    section.stirrup_ratio() * section.width / layer.diameter()
}

/// Fujii and Morita.
pub(crate) fn fujii_morita(section: &Section, splitting: &Splitting, is_top_cast: bool) -> f64 {
    let stirrups = (24.9 * leg_area_ratio(section, &splitting.layer) / splitting.layer.count()).min(0.87);
    let top = (0.307 * splitting.side_index + 0.427 + stirrups) * root_strength(section.concrete_strength);
    if is_top_cast { top } else { 1.22 * top }
}

/// The inner bars that a tie holds, and those that none holds.
pub(crate) fn inner_bars(section: &Section, layer: &Layer) -> [f64; 2] {
    let inner = layer.bars.count.saturating_sub(2);
    let held = section.stirrup_legs().saturating_sub(2).min(inner);
    [held, inner - held].map(f64::from)
}

/// The AIJ guidelines of 1990.
pub(crate) fn aij_1990(section: &Section, splitting: &Splitting, is_top_cast: bool) -> f64 {
    let layer = &splitting.layer;
    let [held, unheld] = inner_bars(section, layer);
    let outer_legs = 2.0 * leg_area_ratio(section, layer) / f64::from(section.stirrup_legs().max(1));
    let stirrups = (20.0 + 5.0 * unheld + 15.0 * held) / layer.count() * outer_legs;
    let bottom = (0.4 * splitting.side_index + 0.5 + stirrups) * root_strength(section.concrete_strength);
    if is_top_cast { 0.8 * bottom } else { bottom }
}

/// C, the lesser of the clear cover and half the clear spacing.
pub(crate) fn least_cover(section: &Section, layer: &Layer) -> f64 {
    let cover = section.bar_cover();
    let clear = section.width - 2.0 * cover - layer.count() * layer.diameter();
    if layer.bars.count > 1 { cover.min(clear / (2.0 * (layer.count() - 1.0))) } else { cover }
}

/// Orangun, Jirsa and Breen, whose constants take psi.
pub(crate) fn orangun(section: &Section, layer: &Layer, bond_length: f64, is_top_cast: bool) -> f64 {
    let concrete = 1.2 + 3.0 * least_cover(section, layer) / layer.diameter() + 50.0 * layer.diameter() / bond_length;
    let stirrups = leg_area_ratio(section, layer) / layer.count() * section.stirrup_yield / (500.0 * PSI);
    let bottom = (concrete + stirrups) * (section.concrete_strength * PSI).sqrt();
    if is_top_cast { bottom / 1.3 } else { bottom }
}
