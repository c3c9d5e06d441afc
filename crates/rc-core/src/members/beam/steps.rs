//! The steps of a beam's calculation. Symbols of a layer end in `top`, `bot`, `top2` or `bot2`.

use super::analysis::Beam;
use crate::assessment::Standing::{Inferred, Ours};
use crate::assessment::Working;
use crate::members::shared_steps::{self as shared, maeda};
use crate::models::bond::capacity::FaceBond;
use crate::models::bond::comparison::{PSI, inner_bars, least_cover};
use crate::text;
use crate::units::Dimension::{Force, Length, Number, Percent, Stress};

/// The steps that place the bars in the section.
const BARS: &[&str] = &["a_t.top", "d_c.top", "a_t.top2", "d_c.top2", "a_t.bot", "d_c.bot", "a_t.bot2", "d_c.bot2"];

/// One face, with the scopes of its two layers.
struct Side<'a> {
    outer: &'static str,
    second: &'static str,
    bond: &'a FaceBond,
    is_top_cast: bool,
}

pub(super) fn write(beam: &Beam, working: &mut Working) {
    let sides = [
        Side { outer: "top", second: "top2", bond: &beam.top, is_top_cast: beam.advanced.top_cast },
        Side { outer: "bot", second: "bot2", bond: &beam.bottom, is_top_cast: false },
    ];
    geometry(beam, &sides, working);
    flexure(beam, working);
    bond_strength(beam, &sides, working);
    bond_capacity(beam, &sides, working);
    shear_capacity(beam, working);
    drift(beam, &sides, working);
    expected(beam, working);
    for side in &sides {
        working.for_layer(side.outer, |working| earlier_formulas(beam, side, working));
    }
}

fn geometry(beam: &Beam, sides: &[Side; 2], working: &mut Working) {
    shared::stirrups(working, &beam.section);
    let [top, bottom] = sides.each_ref().map(|&Side { outer, second, bond, .. }| {
        working.for_layer(outer, |working| {
            shared::layer(working, &bond.outer.layer, shared::OUTER_INSET);
            working.formula("d = D - d_c", text!("Effective depth"), Length.of(bond.effective_depth));
        });
        let Some(splitting) = &bond.second else { return format!("d_c.{outer}") };
        let inset = format!("d_c = d_c.{outer} + d_b.{outer}/2 + g + d_b/2");
        working.for_layer(second, |working| shared::layer(working, &splitting.layer, &inset));
        format!("(ψ_{outer}*d_c.{outer} + ψ_{second}*d_c.{second})/(ψ_{outer} + ψ_{second})")
    });
    shared::side_bars(working, &beam.section);
    let lever_arm = Length.of(beam.member.lever_arm);
    working.formula(&format!("j_t = D - {top} - {bottom}"), text!("Lever arm"), lever_arm).source(maeda("6-7"));
}

fn flexure(beam: &Beam, working: &mut Working) {
    shared::flexural_strength(working, "M_u.top", BARS, text!("Hogging strength"), beam.hogging.moment());
    shared::flexural_strength(working, "M_u.bot", BARS, text!("Sagging strength"), beam.sagging.moment());
    working.formula("V_f = (M_u.top + M_u.bot)/L", text!("Shear at flexural strength"), Force.of(beam.flexural_shear));
    working.formula("V_d = Ω*V_f", text!("Design shear"), Force.of(beam.design_shear()));
}

fn bond_strength(beam: &Beam, sides: &[Side; 2], working: &mut Working) {
    for side in sides {
        working.for_layer(side.outer, |working| {
            shared::splitting(working, &side.bond.outer, side.is_top_cast);
            let demand = Stress.of(beam.bond_demand(side.bond));
            working
                .formula("τ_f = d_b*σ_y/(2*(L - d))", text!("Bond stress at yield"), demand)
                .source(text!("Maeda, Table {number}", number = "4.13"));
        });
        if let Some(second) = &side.bond.second {
            working.for_layer(side.second, |working| shared::splitting(working, second, side.is_top_cast));
        }
    }
    let (corner, inner) = beam.bar_effectiveness();
    let bars = [
        ("corner", Some(corner), text!("Bond strength, corner bar")),
        ("inner", inner, text!("Bond strength, inner bar")),
    ];
    for (name, effectiveness, label) in bars {
        let Some(alpha) = effectiveness else { continue };
        let equation = format!("τ_bu.{name} = (τ_co.bot + 7.8e4*{alpha}*k'_bot)/(1 + 9.2e4*{alpha}*k'_bot/σ_B)");
        working
            .formula(&equation, label, Stress.of(beam.bottom.outer.strength_with(alpha)))
            .in_kgf()
            .source(maeda("5-29"));
    }
    let demand = Stress.of(beam.bond_demand(&beam.top).max(beam.bond_demand(&beam.bottom)));
    working.formula("τ_f = max(τ_f.top, τ_f.bot)", text!("Bond stress at yield"), demand);
    let margin = Number.of(beam.bond_stress_margin());
    working
        .formula("r_τ = min(τ_d.top/τ_f.top, τ_d.bot/τ_f.bot)", text!("τ_d/τ_f, not a check"), margin)
        .source(text!("Maeda, section {number}", number = "4.5.3"));
    let uses = ["τ_co.bot", "τ_bu.bot", "E_s", "l_b"];
    working
        .numerical("τ_max", &uses, text!("Peak mean bond stress"), Stress.of(beam.slip_peak[1]))
        .source(text!("Maeda, Eqs. 5-10 to 5-13: the local law integrated along the bar, at the best free-end slip"))
        .standing(Inferred);
}

fn bond_capacity(beam: &Beam, sides: &[Side; 2], working: &mut Working) {
    let drift = beam.inputs.required_drift;
    shared::truss_and_arch(working, &beam.member, drift);
    for &Side { outer, second, bond, .. } in sides {
        let force =
            if bond.second.is_some() { format!("(τ_d*ψ + 0.6*τ_d.{second}*ψ_{second})") } else { "τ_d*ψ".into() };
        working.for_layer(outer, |working| {
            shared::bond_capacity(working, bond, &beam.member, drift, "", &format!("α_R*{force}"));
            if drift > 0.0 {
                shared::bond_capacity(working, bond, &beam.member, 0.0, "0", &force);
            }
        });
    }
    let source = || text!("Maeda, section {number}", number = "6.4");
    let capacity = Force.of(beam.bond_capacity(drift));
    working.formula("V_b = min(V_b.top, V_b.bot)", text!("Bond capacity"), capacity).source(source());
    if drift > 0.0 {
        let capacity = Force.of(beam.bond_capacity(0.0));
        working
            .formula("V_b0 = min(V_b0.top, V_b0.bot)", text!("Bond capacity without a hinge"), capacity)
            .source(source());
    }
}

fn shear_capacity(beam: &Beam, working: &mut Working) {
    let mut at = |drift: f64, tag: &str, [left, flattest]: [&str; 2], label| {
        let shear = beam.member.shear_strength(drift);
        let cot = if tag.is_empty() { "cotφ".to_owned() } else { format!("cotφ_{tag}") };
        let (strut, tie) = (format!("f_u{tag}"), format!("t_u{tag}"));
        let by_crushing = if shear.tie > 0.0 { format!(", sqrt({strut}/{tie} - 1)") } else { String::new() };
        for (equation, label, result) in [
            (format!("{strut} = σ_e{left}"), text!("Strut strength in shear"), Stress.of(shear.strut)),
            (
                format!("{tie} = min(p_w*min(σ_wy, 25*σ_B), {strut}/2)"),
                text!("Stirrup strength in the truss"),
                Stress.of(shear.tie),
            ),
            (
                format!("{cot} = min({flattest}, j_t/(D*tanθ){by_crushing})"),
                text!("Angle of the truss's struts"),
                Number.of(shear.strut_cotangent),
            ),
            (
                format!("V_u{tag} = b*j_t*{tie}*{cot} + tanθ*({strut} - (1 + {cot}^2)*{tie})*b*D/2"),
                label,
                Force.of(shear.capacity),
            ),
        ] {
            working.formula(&equation, label, result).source(text!("AIJ 1990, method A")).standing(Ours);
        }
    };
    let drift = beam.inputs.required_drift;
    at(drift, "", ["*max(0.25, 1 - 15*R)", "max(1, 2 - 50*R)"], text!("Shear capacity"));
    if drift > 0.0 {
        at(0.0, "0", ["", "2"], text!("Shear capacity without a hinge"));
    }
}

fn drift(beam: &Beam, sides: &[Side; 2], working: &mut Working) {
    shared::cracking_moment(working, &beam.uncracked, BARS);
    working.formula("V_c = 2*M_c/L", text!("Shear at cracking"), Force.of(beam.cracking_shear));
    working
        .formula("K_e = E_c*b*D/((L/D)^2 + 2.88)", text!("Elastic shear per unit drift"), Force.of(beam.stiffness))
        .source(text!("Bending and shear of the gross section, with G = E_c/2.4"))
        .standing(Ours);
    let scopes = sides.iter().flat_map(|side| std::iter::once(side.outer).chain(side.bond.second.map(|_| side.second)));
    let areas = scopes.map(|scope| format!("a_t.{scope}")).collect::<Vec<_>>().join(" + ");
    shared::secant(working, &beam.secant, ["L/2", &format!("({areas})/(2*b*D)"), "(d_top + d_bot)/2"]);
    working.formula("R_y = V_f/(α_y*K_e)", text!("Yield drift"), Percent.of(beam.backbone.yielding[0])).standing(Ours);
    if let Some(limit) = beam.drift_capacity {
        working
            .numerical("R_u", &["V_c", "R_y", "V_b", "V_u"], text!("Drift capacity"), Percent.of(limit))
            .source(text!("The first drift at which the backbone meets V_b or V_u"))
            .standing(Ours);
    }
}

fn expected(beam: &Beam, working: &mut Working) {
    let (expected, tag) = (beam.expected(), if beam.inputs.required_drift > 0.0 { "0" } else { "" });
    working
        .formula(&format!("r_b = min(1.1, V_b{tag}/V_f)"), text!("Bond margin"), Number.of(expected.margin))
        .standing(Ours);
    let peak = format!("V_max = min((0.605*r_b + 0.509)*V_f, V_u{tag})");
    for (equation, label, shear, number) in [
        (peak.as_str(), text!("Expected peak shear"), expected.peak, "4-4"),
        ("V_50 = min((0.741*r_b + 0.198)*V_f, V_max)", text!("Second cycle at 1/50"), expected.at_fiftieth, "4-5"),
        (
            "V_25 = min(max(0, 0.768*r_b - 0.026)*V_f, V_max)",
            text!("Second cycle at 1/25"),
            expected.at_twenty_fifth,
            "4-6",
        ),
    ] {
        working.formula(equation, label, Force.of(shear)).source(maeda(number));
    }
}

fn earlier_formulas(beam: &Beam, side: &Side, working: &mut Working) {
    let (section, layer) = (&beam.section, &side.bond.outer.layer);
    let [fujii_morita, aij, orangun] =
        beam.earlier_strengths(section, side.bond, side.is_top_cast).map(|strength| Stress.of(strength));
    let factors = if side.is_top_cast { ["", "0.8*", "/1.3"] } else { ["1.22*", "", ""] };
    let source = || text!("Maeda, Table {number}", number = "3.16");

    let equation = format!("τ_FM = {}(0.307*b_si + 0.427 + min(0.87, 24.9*p_w*b/(n_b*d_b)))*sqrt(σ_B)", factors[0]);
    working
        .formula(&equation, text!("Bond strength by Fujii and Morita"), fujii_morita)
        .in_kgf()
        .source(source())
        .standing(Inferred);

    let [held, unheld] = inner_bars(section, layer).map(|count| Number.of(count));
    working.formula("N_s = max(0, min(n_w, n_b) - 2)", text!("Inner bars that a tie holds"), held);
    working.formula("N_u = max(0, n_b - 2) - N_s", text!("Inner bars that no tie holds"), unheld);
    let stirrups = if section.stirrups.is_some() { " + (20 + 5*N_u + 15*N_s)/n_b*2*a_w/(s*d_b)" } else { "" };
    let equation = format!("τ_AIJ = {}(0.4*b_si + 0.5{stirrups})*sqrt(σ_B)", factors[1]);
    working.formula(&equation, text!("Bond strength by AIJ 1990"), aij).in_kgf().source(source()).standing(Inferred);

    let equation = if layer.bars.count > 1 {
        "C_min = min(c + d_w, (b - 2*(c + d_w) - n_b*d_b)/(2*(n_b - 1)))"
    } else {
        "C_min = c + d_w"
    };
    working.formula(equation, text!("Least cover or half spacing"), Length.of(least_cover(section, layer)));
    let equation = format!(
        "τ_OJB = (1.2 + 3*C_min/d_b + 50*d_b/l_b + p_w*b*σ_wy/(500*{PSI}*n_b*d_b))*sqrt({PSI}*σ_B){}",
        factors[2]
    );
    working
        .formula(&equation, text!("Bond strength by Orangun"), orangun)
        .in_si()
        .source(text!("Orangun, Jirsa and Breen, converted from psi"))
        .standing(Ours);
}
