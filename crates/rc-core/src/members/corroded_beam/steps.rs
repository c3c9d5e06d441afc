//! The calculation, step by step.

use super::capacity::Capacities;
use super::inputs::{Inputs, SpanBond};
use crate::assessment::Standing::{Inferred, Ours, Printed};
use crate::assessment::Working;
use crate::text;
use crate::units::Dimension::{Area, Force, Length, Number, Stress};

pub(super) fn write(beam: &Inputs, capacities: &Capacities, bond_is_preset: bool, working: &mut Working) {
    working.given("n", text!("Number of bars"), Number.of(f64::from(beam.bars.count)));
    working.given("D", text!("Bar diameter"), Length.of(beam.bars.size.diameter()));
    working.given("A_s", text!("Nominal area of the bars"), Area.of(beam.bars.area()));
    shear(capacities, bond_is_preset, working);
    flexure(capacities, working);
    outcome(beam, capacities, working);
}

fn shear(capacities: &Capacities, bond_is_preset: bool, working: &mut Working) {
    let equation_2 = || text!("Kanazuka et al., Eq. 2");
    working
        .formula(
            "V_c = 0.2 * (σ_B * 100 * A_s/(b*d))^(1/3) * (1000/d)^(1/4) * (0.75 + 1.4*d/a) * b * d",
            text!("Diagonal tension capacity"),
            Force.of(capacities.diagonal_tension),
        )
        .in_si()
        .source(text!("Kanazuka et al., Eq. 1, after Niwa et al."));
    working
        .formula("V_arch = 4.861 * exp(-(0.402*a/d)) * V_c", text!("Arch capacity"), Force.of(capacities.arch))
        .source(equation_2());
    working
        .formula(
            "τ_arch = 1.256 * a * V_arch/(d * n * l_d * π * D)",
            text!("Bond that the arch needs"),
            Stress.of(capacities.arch_bond),
        )
        .source(equation_2());
    working
        .formula(
            "V_cor = V_arch * min(1, 1 - 0.941*(1 - τ_cor/τ_arch) + 0.0748*a/d)",
            text!("Capacity with a corroded anchorage"),
            Force.of(capacities.anchorage),
        )
        .source(equation_2())
        .standing(if bond_is_preset { Inferred } else { Printed });
}

fn flexure(capacities: &Capacities, working: &mut Working) {
    working
        .formula("A_r = A_s * (1 - C)", text!("Remaining area of the bars"), Area.of(capacities.remaining_area))
        .source(text!("The mass is lost evenly along the bars"))
        .standing(Ours);
    working
        .formula(
            "T_u = min(A_r * σ_y, sqrt((350*A_r)^2 + 476 * σ_B * b * d * A_r) - 350*A_r)",
            text!("Bar force when the concrete crushes"),
            Force.of(capacities.ultimate_bar_force),
        )
        .in_si()
        .source(text!("Plane sections: 0.85 σ_B over 0.8 of the neutral axis's depth, strain 0.0035, E_s 200 GPa"))
        .standing(Ours);
    working
        .formula(
            "V_f = T_u * (d - T_u/(1.7 * σ_B * b))/a",
            text!("Shear at flexural failure"),
            Force.of(capacities.flexural),
        )
        .source(text!("Rectangular stress block"))
        .standing(Ours);
}

fn outcome(beam: &Inputs, capacities: &Capacities, working: &mut Working) {
    let sound = if beam.span_bond == SpanBond::Bonded { "V_c" } else { "V_arch" };
    working
        .formula(
            &format!("V_s = (1 - min(1, C/0.057)) * {sound} + min(1, C/0.057) * V_cor"),
            text!("Shear capacity at this mass loss"),
            Force.of(capacities.shear),
        )
        .source(text!("A straight line from the sound beam to the least mass loss that was tested"))
        .standing(Ours);
    working
        .formula("V_exp = min(V_s, V_f)", text!("Expected capacity"), Force.of(capacities.expected))
        .source(text!("Shear or flexure, whichever comes first"))
        .standing(Ours);
    working
        .formula("V_des = min(V_c, V_exp)/γ_b", text!("Design capacity"), Force.of(capacities.design))
        .source(text!("No credit for arch action, which corrosion may not deliver"))
        .standing(Ours);
    let Some(tie) = capacities.tie else { return };
    working
        .formula("T = 1.256 * a * V_exp/d", text!("Bar force at the support"), Force.of(tie.force))
        .source(text!("Kanazuka et al., Eq. 2"));
    working
        .formula("A_top = T/(σ_B/10)", text!("Bar force over tensile strength"), Area.of(tie.over_tensile_strength))
        .source(text!("Kanazuka et al., section 4.3"));
}
