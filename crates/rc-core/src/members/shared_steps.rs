//! Steps of the calculation that the beam and the spandrel column share.

use crate::assessment::{Standing, Working};
use crate::models::bond::capacity::{DESIGN_FACTOR, FaceBond, hinge_reduction};
use crate::models::bond::strength::Splitting;
use crate::models::drift::Secant;
use crate::models::section::{Layer, Section, Uncracked};
use crate::models::shear::TrussArch;
use crate::units::Dimension::{Area, Force, Inertia, Length, Moment, Number, Percent, Stress, Volume};
use crate::{Text, text};

pub(super) fn maeda(equation: &str) -> Text {
    text!("Maeda, Eq. {number}", number = equation)
}

/// Writes d_w, n_w, a_w, s and p_w; without stirrups, only the zeros among them.
pub(super) fn stirrups(working: &mut Working, section: &Section) {
    let diameter = section.stirrups.map_or(0.0, |stirrups| stirrups.legs.size.diameter());
    working.given("d_w", text!("Stirrup diameter"), Length.of(diameter));
    working.given("n_w", text!("Stirrup legs"), Number.of(f64::from(section.stirrup_legs())));
    let ratio = Percent.of(section.stirrup_ratio());
    let Some(stirrups) = section.stirrups else {
        working.given("p_w", text!("Stirrup ratio"), ratio);
        working.given("σ_wy", text!("Stirrup yield"), Stress.of(0.0));
        return;
    };
    working.given("a_w", text!("Area of one leg"), Area.of(stirrups.legs.size.area()));
    working.given("s", text!("Stirrup spacing"), Length.of(stirrups.spacing));
    working.formula("p_w = n_w*a_w/(b*s)", text!("Stirrup ratio"), ratio);
}

/// Writes n_b, d_b, a_t, ψ and, by the equation `inset`, d_c.
pub(super) fn layer(working: &mut Working, layer: &Layer, inset: &str) {
    working.given("n_b", text!("Number of bars"), Number.of(layer.count()));
    working.given("d_b", text!("Bar diameter"), Length.of(layer.diameter()));
    working.given("a_t", text!("Area of the bars"), Area.of(layer.bars.area()));
    working.formula("ψ = n_b*π*d_b", text!("Perimeter of the bars"), Length.of(layer.bars.perimeter()));
    working.formula(inset, text!("Depth to the bars' centres"), Length.of(layer.inset));
}

pub(super) const OUTER_INSET: &str = "d_c = c + d_w + d_b/2";

/// Writes a_s, the side bars of both faces, if there are any.
pub(super) fn side_bars(working: &mut Working, section: &Section) {
    if let Some(bars) = section.side_bars {
        working.given("a_s", text!("Area of all side bars"), Area.of(2.0 * bars.area()));
    }
}

/// Writes the terms of Eq. 5-29, τ_bu and τ_d for one layer.
pub(super) fn splitting(working: &mut Working, splitting: &Splitting, is_top_cast: bool) {
    let source = || maeda("5-29");
    working
        .formula("b_si = b/(n_b*d_b) - 1", text!("Side splitting index"), Number.of(splitting.side_index))
        .source(source());
    working
        .formula("b_ci = 2*sqrt(2)*d_c/d_b - 1", text!("Corner splitting index"), Number.of(splitting.corner_index))
        .source(text!("Fujii and Morita"))
        .standing(Standing::Ours);
    let share = Stress.of(splitting.concrete_share);
    working
        .formula("τ_co = (0.288*min(b_si, b_ci) + 0.153)*f_t", text!("Concrete's share of the bond"), share)
        .source(maeda("5-27"))
        .standing(if splitting.splits_at_corner() { Standing::Ours } else { Standing::Printed });
    working
        .formula("k' = (b_si + 1)*p_w*d_b/j_t", text!("Restraint by the stirrups"), Number.of(splitting.confinement))
        .source(source());
    let effectiveness = Number.of(splitting.effectiveness);
    working
        .formula("α = 0.194 + 0.164*min(n_w, n_b)/n_b", text!("Effectiveness of the stirrups"), effectiveness)
        .source(source());
    let equation = if is_top_cast {
        let factor = Number.of(splitting.casting_factor);
        working
            .formula("λ = min(1, 0.75 + σ_B/4000)", text!("Factor for top-cast bars"), factor)
            .in_kgf()
            .source(source());
        "τ_bu = λ*(τ_co + 7.8e4*α*k')/(1 + 9.2e4*α*k'/σ_B)"
    } else {
        "τ_bu = (τ_co + 7.8e4*α*k')/(1 + 9.2e4*α*k'/σ_B)"
    };
    let strength = splitting.strength();
    working.formula(equation, text!("Bond splitting strength"), Stress.of(strength)).in_kgf().source(source());
    working
        .formula("τ_d = 0.72*τ_bu", text!("Design bond strength"), Stress.of(DESIGN_FACTOR * strength))
        .source(maeda("6-1"));
}

/// Writes σ_e, tanθ and α_R, for the length L and the drift R.
pub(super) fn truss_and_arch(working: &mut Working, member: &TrussArch, drift: f64) {
    working
        .formula("σ_e = 3.68*σ_B^(2/3)", text!("Strut strength, ν σ_B"), Stress.of(member.strut_strength))
        .in_kgf()
        .source(text!("Maeda, section {number}", number = "6.3.2"));
    working
        .formula("tanθ = sqrt((L/D)^2 + 1) - L/D", text!("Slope of the arch"), Number.of(member.arch_slope))
        .source(maeda("6-5"));
    let reduction = Number.of(hinge_reduction(drift));
    working
        .formula("α_R = min(1, max(0.4, 1.2 - 20*R))", text!("Bond left at the required drift"), reduction)
        .source(maeda("6-9"));
}

/// Writes q and V_b for one face, with `tag` after each symbol. `force` is the formula of α_R τ_d Σψ.
pub(super) fn bond_capacity(
    working: &mut Working,
    face: &FaceBond,
    member: &TrussArch,
    drift: f64,
    tag: &str,
    force: &str,
) {
    let stress = Stress.of(face.truss_stress(member, drift));
    working
        .formula(&format!("q_t{tag} = min({force}/b, σ_e/2)"), text!("Shear stress of the truss"), stress)
        .source(maeda("6-2"))
        .standing(if face.second.is_some() { Standing::Ours } else { Standing::Printed });
    let bonded = if member.length > face.effective_depth { "(L - d)" } else { "max(0, L - d)" };
    let equation = format!("V_b{tag} = q_t{tag}*b*j_t*{bonded}/L + (σ_e - 2*q_t{tag})*tanθ*b*D/2");
    let label = if tag.is_empty() { text!("Bond capacity") } else { text!("Bond capacity without a hinge") };
    let capacity = Force.of(face.capacity(member, drift));
    working.formula(&equation, label, capacity).source(maeda("6-6"));
}

/// Writes the flexural strength `symbol`, from the bars whose steps are `bars`.
pub(super) fn flexural_strength(working: &mut Working, symbol: &str, bars: &[&str], label: Text, moment: f64) {
    let uses = [&["b", "D", "c", "σ_B", "σ_y", "E_s", "p_w", "σ_wy", "N", "a_s"], bars].concat();
    let source = text!(
        "Plane sections: the largest moment until the bars have yielded and the concrete has passed 0.004, or it reaches 0.01"
    );
    working.numerical(symbol, &uses, label, Moment.of(moment)).source(source).standing(Standing::Ours);
}

/// Writes Z_e and M_c, from the bars whose steps are `bars`.
pub(super) fn cracking_moment(working: &mut Working, uncracked: &Uncracked, bars: &[&str]) {
    let uses = [&["b", "D", "a_s"], bars].concat();
    let source = || text!("The uncracked section, with the bars at n = 10");
    working.numerical("y_e", &uses, text!("Depth of the centroid"), Length.of(uncracked.centroid)).source(source());
    working.numerical("I_e", &uses, text!("Second moment of area"), Inertia.of(uncracked.inertia)).source(source());
    working.formula("Z_e = I_e/max(y_e, D - y_e)", text!("Section modulus"), Volume.of(uncracked.modulus));
    let moment = Moment.of(uncracked.cracking_moment);
    working
        .formula("M_c = max(0, 1.8*sqrt(σ_B)*Z_e + N*D/6)", text!("Cracking moment"), moment)
        .in_kgf()
        .source(maeda("4-1"));
}

/// Writes η_0, r_a and α_y. The arguments are the formulas of the shear span, of p_t and of d.
pub(super) fn secant(working: &mut Working, secant: &Secant, [shear_span, steel_ratio, depth]: [&str; 3]) {
    working.formula("η_0 = max(0, N)/(b*D*σ_B)", text!("Axial force ratio"), Number.of(secant.axial_ratio));
    let span_ratio = Number.of(secant.span_ratio);
    working.formula(&format!("r_a = max(1, {shear_span}/D)"), text!("Shear span ratio, a/D"), span_ratio);
    let fit = if Secant::is_squat(secant.span_ratio) {
        "0.159*r_a + 0.169*η_0 - 0.0836"
    } else {
        let label = text!("Tension steel over the gross area");
        working.formula(&format!("p_g = {steel_ratio}"), label, Percent.of(secant.steel_ratio));
        "0.043 + 1.64*E_s/E_c*p_g + 0.043*r_a + 0.33*η_0"
    };
    let equation = format!("α_y = min(1, ({fit})*({depth}/D)^2)");
    working
        .formula(&equation, text!("Stiffness at yield over the elastic"), Number.of(secant.ratio))
        .source(text!("Sugano"))
        .standing(Standing::Ours);
}
