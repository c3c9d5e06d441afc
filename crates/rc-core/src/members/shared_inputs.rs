//! Inputs that several member types declare alike.

use crate::assessment::Standing;
use crate::input::Input;
use crate::input::declare::number;
use crate::text;
use crate::units::Dimension::{Length, Number, Stress};

pub(super) fn width() -> Input {
    number("b", Length, 10.0..=2e4, 100.0..=1200.0, text!("Width"), text!("The width of the section."))
}

pub(super) fn concrete_strength() -> Input {
    let help = text!("The compressive strength of the concrete.");
    number("σ_B", Stress, 1.0..=300.0, 12.0..=110.0, text!("Concrete strength"), help)
}

pub(super) fn bar_yield() -> Input {
    let help = text!("The yield strength of the longitudinal bars.");
    number("σ_y", Stress, 10.0..=3000.0, 235.0..=1000.0, text!("Bar yield"), help)
}

pub(super) fn member_factor() -> Input {
    number(
        "γ_b",
        Number,
        1.0..=10.0,
        1.0..=2.0,
        text!("Member factor"),
        text!("The capacity is divided by this factor."),
    )
    .default(1.3)
    .standing(Standing::Ours)
}
