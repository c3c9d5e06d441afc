//! Inputs that several member types declare alike.

use crate::assessment::Standing;
use crate::input::declare::{Choices, choice, input, number, read};
use crate::input::{Field, Input};
use crate::materials::concrete;
use crate::models::section::ConcreteLaw;
use crate::units::Dimension::{Force, Length, Number, Percent, Stress};
use crate::units::KGF_PER_CM2;
use crate::{Bars, Member, Text, Value, text};

pub(crate) fn width() -> Input {
    number("b", Length, 10.0..=2e4, 100.0..=1200.0, text!("Width"), text!("The width of the section."))
}

pub(crate) fn concrete_strength() -> Input {
    let help = text!("The compressive strength of the concrete.");
    number("σ_B", Stress, 1.0..=300.0, 12.0..=110.0, text!("Concrete strength"), help)
}

pub(crate) fn bar_yield() -> Input {
    let help = text!("The yield strength of the longitudinal bars.");
    number("σ_y", Stress, 10.0..=3000.0, 235.0..=1000.0, text!("Bar yield"), help)
}

pub(crate) fn member_factor() -> Input {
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

/// For a member whose bond is checked, with the strengths behind Maeda's Eq. 5-29.
pub(crate) fn bond_concrete_strength() -> Input {
    concrete_strength().tested(181.0 * KGF_PER_CM2..=1056.0 * KGF_PER_CM2)
}

pub(crate) fn depth() -> Input {
    let help = text!("The overall depth of the section, in the plane of bending.");
    number("D", Length, 10.0..=2e4, 200.0..=1500.0, text!("Depth"), help)
}

pub(crate) fn cover() -> Input {
    let help = text!("The clear cover to the stirrups, or to the bars where there are no stirrups.");
    number("c", Length, 0.0..=1000.0, 10.0..=100.0, text!("Cover"), help)
}

pub(crate) fn side_bars() -> Input {
    let help = text!("The bars on each side face, evenly spaced between the outer layers. They count in bending only.");
    input(Field::Bars, text!("Side bars"), help).default_value(Value::None).on_both_faces()
}

pub(crate) fn stirrups() -> Input {
    let help = text!("Legs, size and spacing, such as 2-D10@100, or none. Each leg holds one bar.");
    input(Field::Stirrups, text!("Stirrups"), help)
}

pub(crate) fn stirrup_yield() -> Input {
    let help = text!("The yield strength of the stirrups.");
    number("σ_wy", Stress, 10.0..=3000.0, 235.0..=1450.0, text!("Stirrup yield"), help).when(|member| {
        let is_set = |key| matches!(member.given(key), Some(Value::Stirrups(_)));
        member.given("stirrups") != Some(&Value::None) || is_set("stirrups_centre") || is_set("stirrups_end")
    })
}

pub(crate) fn steel_modulus() -> Input {
    let help = text!("Young's modulus of the longitudinal bars.");
    number("E_s", Stress, 2e4..=1e6, 1.8e5..=2.1e5, text!("Steel modulus"), help).default(205_000.0)
}

pub(crate) fn concrete_tensile_strength() -> Input {
    let help = text!("The splitting tensile strength of the concrete, which sets its share of the bond strength.");
    number("f_t", Stress, 0.01..=30.0, 1.0..=6.0, text!("Tensile strength"), help)
        .derived(text!("1.8 √σ_B, in kgf/cm²"), |member| {
            member.number("concrete_strength").map(concrete::tensile_strength)
        })
}

pub(crate) fn concrete_modulus() -> Input {
    let help = text!("Young's modulus of the concrete, which sets the member's stiffness.");
    number("E_c", Stress, 1e3..=2e5, 1.5e4..=4.5e4, text!("Concrete modulus"), help)
        .derived(text!("33 500 ∛(σ_B/60) (23/24)², in MPa"), |member| {
            member.number("concrete_strength").map(concrete::modulus)
        })
        .standing(Standing::Ours)
}

pub(crate) fn concrete_law() -> Input {
    let help = text!("The stress–strain law in bending. Kent–Park softens, and the stirrups confine its core.");
    choice(Some(ConcreteLaw::KentPark), text!("Concrete law"), help)
}

pub(crate) fn axial_force() -> Input {
    let help = text!("The constant axial force at mid-depth. Compression is positive.");
    number("N", Force, -1e10..=1e10, -5e5..=5e6, text!("Axial force"), help).default(0.0)
}

pub(crate) fn required_drift() -> Input {
    let help = text!("The drift that a plastic hinge must reach; 0 where no hinge is planned.");
    number("R", Percent, 0.0..=0.2, 0.0..=0.05, text!("Required drift"), help).default(0.0)
}

pub(crate) fn overstrength() -> Input {
    let help = text!("The factor on the shear at flexural strength in the bond and shear checks.");
    number("Ω", Number, 1.0..=5.0, 1.0..=1.5, text!("Overstrength"), help).default(1.0).standing(Standing::Ours)
}

/// What lies beyond a hinge, for the bars and the length that these inputs give.
pub(crate) fn usual_bond_length(member: &Member, length: &'static str, bars: &'static str) -> Option<f64> {
    let beyond_hinge = member.number(length)? / 2.0 - member.number("depth")?;
    Some(beyond_hinge.max(10.0 * read::<Bars>(member, bars).ok()?.size.diameter()))
}

impl Choices for ConcreteLaw {
    const ALL: &'static [Self] = &[Self::KentPark, Self::ParabolaPlateau];

    fn key(self) -> &'static str {
        match self {
            Self::KentPark => "kent-park",
            Self::ParabolaPlateau => "parabola-plateau",
        }
    }

    fn label(self) -> Text {
        match self {
            Self::KentPark => text!("Modified Kent–Park"),
            Self::ParabolaPlateau => text!("Parabola and plateau"),
        }
    }
}
