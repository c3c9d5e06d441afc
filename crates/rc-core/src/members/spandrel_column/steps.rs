//! The steps of a spandrel column's calculation. In a layout of two columns, each one's symbols end in 1 or 2.

use super::column::{Case, Column, Sway, halves_the_opening};
use super::frame::Frame;
use super::inputs::{Head, Layout};
use crate::assessment::Standing::{Inferred, Ours};
use crate::assessment::Working;
use crate::members::shared_steps as shared;
use crate::models::spandrel::{ColumnShear, Crushing, Mechanism, wall_moment};
use crate::units::Dimension::{Force, ForcePerLength, Length, Moment, Number, Percent, Stiffness, Stress};
use crate::{Text, text};

const BARS: &[&str] = &["a_t", "d_c"];

fn paper(equation: &str) -> Text {
    text!("Shioya and Tokuhiro, Eq. {number}", number = equation)
}

fn paper_section(number: &str) -> Text {
    text!("Shioya and Tokuhiro, section {number}", number = number)
}

fn table_2() -> Text {
    text!("Shioya and Tokuhiro, Table {number}", number = "2")
}

pub(super) fn write(frame: &Frame, working: &mut Working) {
    section(frame, working);
    bare_column(frame, working);
    let scopes = if frame.layout().has_two_columns() { ["1", "2"] } else { [""; 2] };
    for (scope, column) in scopes.into_iter().zip(frame.columns()) {
        working.scoped(scope, |working| {
            strength(frame, column, working);
            capacity(frame, column, working);
            drift(column, working);
        });
    }
    if frame.layout().has_two_columns() {
        totals(frame, working);
    }
}

fn section(frame: &Frame, working: &mut Working) {
    let (setup, shear) = (frame.setup, &frame.setup.shear);
    shared::stirrups(working, &setup.section);
    shared::layer(working, &setup.section.bottom.outer, shared::OUTER_INSET);
    shared::side_bars(working, &setup.section);
    working.formula("d = D - d_c", text!("Effective depth"), Length.of(shear.effective_depth));
    working.formula("j_t = D - 2*d_c", text!("Lever arm"), Length.of(setup.section.lever_arm()));
    working.formula("p_t = a_t/(b*d)", text!("Tension steel ratio"), Percent.of(shear.steel_ratio));
    working
        .formula("σ_0 = min(max(0, N/(b*D)), 0.4*σ_B)", text!("Axial stress"), Stress.of(shear.axial_stress))
        .standing(Ours);
    shared::splitting(working, &setup.bond.outer, false);
    if setup.inputs.column_moment.is_none() {
        shared::flexural_strength(working, "M_u", BARS, text!("Flexural strength"), setup.flexure.moment());
    }
}

fn bare_column(frame: &Frame, working: &mut Working) {
    let (inputs, bare) = (&frame.setup.inputs, &frame.bare);
    let has_wall_bars = frame.first.wall.bar_force > 0.0;
    let (label, moment) = (text!("Head moment"), Moment.of(bare.column.head_moment));
    match inputs.head() {
        _ if inputs.layout == Layout::D && has_wall_bars => {
            working.formula("M_T = M_u + σ_sh*p_sh*t_w*h_w^2/2", label, moment).source(paper_section("4.2"));
        }
        Head::Yielding => _ = working.formula("M_T = M_u", label, moment).source(paper_section("2.1")),
        Head::Free => _ = working.given("M_T", label, moment),
        Head::Given => {}
    }
    let equation = match inputs.layout {
        Layout::D => "Q_bare = 4*M_u/h",
        layout if layout.has_two_columns() => "Q_bare = 2*(M_T + M_u)/h",
        _ => "Q_bare = (M_T + M_u)/h",
    };
    working.formula(equation, text!("Shear without the wall"), Force.of(frame.bare_shear()));
    let depth = Length.of(bare.column.compression_depth);
    working
        .formula("X = max(0, a_t*σ_y + N)/(0.85*σ_B*b)", text!("Depth of the compression zone"), depth)
        .source(paper("5"));
    working.scoped("bare", |working| sway(working, &bare.sway, "h", "(M_T + M_u)/h"));
    if inputs.flexural_stiffness.is_none() {
        working
            .formula("EI = α_y.bare*E_c*b*D^3/12", text!("Flexural stiffness"), Stiffness.of(bare.stiffness))
            .standing(Inferred);
    }
}

/// Writes R_y, for hinges `length` apart that form at the shear `strength`.
fn sway(working: &mut Working, sway: &Sway, length: &str, strength: &str) {
    let equation = format!("a_y = {length}*max(M_T, M_u)/(M_T + M_u)");
    working.formula(&equation, text!("Shear span between the hinges"), Length.of(sway.shear_span));
    shared::secant(working, &sway.secant, ["a_y", "a_t/(b*D)", "d"]);
    let over_height = if length == "h" { String::new() } else { format!("*h/{length}") };
    let equation = format!("K_e = E_c*b*D/((2*a_y/D)^2 + 2.88){over_height}");
    working
        .formula(&equation, text!("Elastic shear per unit drift"), Force.of(sway.stiffness))
        .source(text!("Bending and shear of the gross section, with G = E_c/2.4"))
        .standing(Ours);
    let drift = Percent.of(sway.backbone.yielding[0]);
    working.formula(&format!("R_y = {strength}/(α_y*K_e)"), text!("Yield drift"), drift).standing(Ours);
}

fn strength(frame: &Frame, column: &Column, working: &mut Working) {
    let (inputs, strengths) = (&frame.setup.inputs, &column.strengths);
    let equation = if column.wall.height < inputs.wall_height { "h_e = L_w" } else { "h_e = h_w" };
    working
        .formula(equation, text!("Effective wall height"), Length.of(column.wall.height))
        .source(paper_section("4.2"));
    working.formula("h_0 = h - h_e", text!("Opening"), Length.of(column.search.opening));
    working.formula("Q_top = (M_T + M_u)/h_0", text!("Hinge at the wall's top"), Force.of(column.search.shear(0.0)));
    let maximum = if let Some(crushing) = &column.crushing {
        hinge_search(frame, column, working);
        wall_crushing(frame, column, crushing, working);
        "Q_max = min(Q_WF, max(Q_WU, Q_WUF))"
    } else {
        working.formula("η = h_e", text!("Hinge below the wall's top"), Length.of(column.hinge_depth));
        working.formula("Q_WF = (M_T + M_u)/h", text!("Hinge within the wall"), Force.of(strengths.hinge));
        working.formula("Q_WUF = Q_WF", text!("Base hinges after crushing"), Force.of(strengths.base_hinge));
        "Q_max = Q_WF"
    };
    working.formula(maximum, text!("Greatest shear"), Force.of(column.max_shear)).source(paper("11"));
}

fn hinge_search(frame: &Frame, column: &Column, working: &mut Working) {
    let (wall, search) = (&column.wall, &column.search);
    let strut = ForcePerLength.of(search.strut_force);
    working.formula("C_w = σ_B*κ*t_s/2", text!("Strut force per unit height"), strut).source(paper("6"));
    let (label, bars) = (text!("Wall bars' force per unit height"), ForcePerLength.of(wall.bar_force));
    if wall.bar_force > 0.0 {
        let equation =
            if frame.setup.inputs.has_both_walls() { "T_w = 2*σ_sh*p_sh*t_w" } else { "T_w = σ_sh*p_sh*t_w" };
        working.formula(equation, label, bars).source(paper("4"));
    } else {
        working.given("T_w", label, bars);
    }
    let square = ForcePerLength.of(search.work[0]);
    working.formula("a_η = ((1 - κ*t_s/(0.85*b))*C_w + T_w)/2", text!("Coefficient of η²"), square).source(paper("6"));
    let (label, depth) = (text!("Hinge below the wall's top"), Length.of(column.hinge_depth));
    if 0.0 < column.hinge_depth && column.hinge_depth < wall.height {
        working.formula("η = sqrt(h_0^2 - (C_w*X*h_0 - M_T - M_u)/a_η) - h_0", label, depth).source(paper("7"));
    } else {
        working
            .numerical("η", &["a_η", "C_w", "X", "M_T", "M_u", "h_0"], label, depth)
            .source(text!("Eq. 6 is least at this end of the wall's height"));
    }
    let shear = Force.of(column.strengths.hinge);
    working
        .formula("Q_WF = (a_η*η^2 + C_w*X*η + M_T + M_u)/(η + h_0)", text!("Hinge within the wall"), shear)
        .source(paper("6"));
}

fn wall_crushing(frame: &Frame, column: &Column, crushing: &Crushing, working: &mut Working) {
    let moment = Moment.of(wall_moment(&frame.bare.column, &column.wall));
    working.formula("m = κ*σ_B*t_s*h_e^2", text!("Scale of the wall's moment"), moment).source(paper("8"));
    working
        .formula("δ_B = 0.003*d_s", text!("Shortening of the crushed zone"), Length.of(crushing.crush_shortening))
        .source(paper("8"));
    for (equation, label, result) in [
        ("δ_w = 0.0015*h_e", text!("Shortening of the rest of the wall"), Length.of(crushing.wall_shortening)),
        ("ω = EI/h_e^2", text!("Column's restraint"), Force.of(crushing.restraint)),
        ("λ = 0.45 + δ_B*ω/m", text!("Lever factor"), Number.of(crushing.lever)),
        (
            "Q_WU = ((3*δ_B + δ_w)*ω + 0.067*m + λ*M_T)/(λ*h - 0.21*h_e)",
            text!("Wall crushes"),
            Force.of(crushing.shear),
        ),
    ] {
        working.formula(equation, label, result).source(paper("8")).standing(Inferred);
    }
    let shear = Force.of(column.strengths.base_hinge);
    working.formula("Q_WUF = (M_T + M_u + 0.11*m)/h", text!("Base hinges after crushing"), shear).source(paper("9"));
}

/// One way to take Q_su.
struct Capacity {
    symbol: &'static str,
    span: &'static str,
    case: Case,
    is_mean: bool,
    label: Text,
}

impl Capacity {
    fn all() -> [Self; 4] {
        let new = |symbol, span, case, is_mean, label| Self { symbol, span, case, is_mean, label };
        [
            new("Q_su", "a_II", Case::Midway, false, text!("Shear capacity")),
            new("Q_mean", "a_II", Case::Midway, true, text!("Mean shear capacity")),
            new("Q_suI", "a_I", Case::WallTop, false, text!("Shear capacity, case I")),
            new("Q_suIII", "a_III", Case::Hinge, false, text!("Shear capacity, case III")),
        ]
    }

    fn factor(&self) -> f64 {
        if self.is_mean { ColumnShear::MEAN } else { ColumnShear::DESIGN }
    }

    /// `columns` is a factor in front, and `span` the formula of the shear span.
    fn write(self, working: &mut Working, columns: &str, span: &str, shear: f64) {
        let (factor, number) = if self.is_mean { ("0.115*0.72*0.82", "13") } else { ("0.053", "14") };
        let concrete = format!("{factor}*(100*p_t)^0.23*(180 + σ_B)/(min(3, max(1, {span}/d)) + 0.12)");
        let equation =
            format!("{} = {columns}({concrete} + 2.7*sqrt(min(p_w, 0.012)*σ_wy) + 0.1*σ_0)*b*7*d/8", self.symbol);
        working.formula(&equation, self.label, Force.of(shear)).in_kgf().source(paper(number));
    }
}

fn capacity(frame: &Frame, column: &Column, working: &mut Working) {
    let setup = frame.setup;
    let spans = if column.crushing.is_none() {
        ["a_y.bare"; 3]
    } else {
        let inflection = Length.of(column.inflection);
        working.formula("a_1 = M_T/Q_WF", text!("Head to the point of inflection"), inflection).source(table_2());
        let at_wall_top = if halves_the_opening(frame.layout()) { "h_0/2" } else { "h_0*max(M_T, M_u)/(M_T + M_u)" };
        [at_wall_top, "max(a_1, h_0 + η/2 - a_1)", "max(a_1, h_0 + η - a_1)"]
    };
    let cases = [
        ("a_I", Case::WallTop, text!("Shear span to the wall's top")),
        ("a_II", Case::Midway, text!("Shear span")),
        ("a_III", Case::Hinge, text!("Shear span to the hinge")),
    ];
    for ((symbol, case, label), span) in cases.into_iter().zip(spans) {
        working.formula(&format!("{symbol} = {span}"), label, Length.of(column.span(case))).source(table_2());
    }
    for capacity in Capacity::all() {
        let (span, shear) = (capacity.span, setup.shear.capacity(capacity.factor(), column.span(capacity.case)));
        capacity.write(working, "", span, shear);
    }
    working.formula("L = 2*a_II", text!("Length in double curvature"), Length.of(column.member.length)).standing(Ours);
    shared::truss_and_arch(working, &column.member, setup.inputs.required_drift);
    shared::bond_capacity(working, &setup.bond, &column.member, setup.inputs.required_drift, "", "α_R*τ_d*ψ");
}

fn drift(column: &Column, working: &mut Working) {
    let equation = match column.crushing.filter(|_| column.mechanism != Mechanism::HingeInWall) {
        None => {
            sway(working, &column.sway, "(h_0 + η)", "Q_WF");
            "R_peak = R_y"
        }
        Some(Crushing { free_deflections: [head, wall_top], deflection, .. }) => {
            for (equation, label, deflection) in [
                ("δ_1 = (Q_WU*h^3/3 - M_T*h^2/2)/EI", text!("Head's deflection without the wall"), head),
                ("δ_2 = (Q_WU*(h*h_e^2/2 - h_e^3/6) - M_T*h_e^2/2)/EI", text!("The same at the wall's top"), wall_top),
                (
                    "δ_WU = max(δ_1 - max(0, δ_2 - 3*δ_B - δ_w)*(1 + 4*h_0/(3*h_e)), Q_WU*h_0^3/(12*EI))",
                    text!("Head's deflection as the wall crushes"),
                    deflection,
                ),
            ] {
                working.formula(equation, label, Length.of(deflection)).standing(Ours);
            }
            if column.mechanism == Mechanism::WallCrushes {
                "R_peak = δ_WU/h"
            } else {
                "R_peak = max(δ_WU/h, R_y.bare)"
            }
        }
    };
    working.formula(equation, text!("Drift at the peak"), Percent.of(column.peak_drift())).standing(Ours);
}

fn totals(frame: &Frame, working: &mut Working) {
    let total = |working: &mut Working, symbol: &str, label, shear| {
        let equation = match frame.second {
            Some(_) if frame.layout() == Layout::E => format!("{symbol} = {symbol}.1 + Q_max.2"),
            Some(_) => format!("{symbol} = {symbol}.1 + {symbol}.2"),
            None => format!("{symbol} = 2*{symbol}.1"),
        };
        working.formula(&equation, label, Force.of(shear)).source(paper_section("4.2"));
    };
    let strengths = frame.strengths();
    total(working, "Q_top", text!("Hinge at the wall's top"), frame.wall_top_shear());
    total(working, "Q_WF", text!("Hinge within the wall"), strengths.hinge);
    total(working, "Q_WUF", text!("Base hinges after crushing"), strengths.base_hinge);
    let maximum = strengths.wall_peak.map_or("Q_max = Q_WF", |shear| {
        total(working, "Q_WU", text!("Wall crushes"), shear);
        "Q_max = min(Q_WF, max(Q_WU, Q_WUF))"
    });
    working.formula(maximum, text!("Greatest shear"), Force.of(strengths.governing().1)).source(paper("11"));
    for capacity in Capacity::all() {
        let shear = frame.shear_capacity(capacity.factor(), capacity.case);
        if frame.averaged_with().is_some() {
            let span = format!("({0}.1 + {0}.2)/2", capacity.span);
            capacity.write(working, "2*", &span, shear);
        } else {
            total(working, capacity.symbol, capacity.label, shear);
        }
    }
    total(working, "V_b", text!("Bond capacity"), frame.total(|column| column.bond_capacity(frame.setup)));
    working.formula("η = η_1", text!("Hinge below the wall's top"), Length.of(frame.first.hinge_depth));
    working.formula("a_II = a_II.1", text!("Shear span"), Length.of(frame.first.span(Case::Midway)));
    let equation = if frame.second.is_some() { "R_peak = max(R_peak.1, R_peak.2)" } else { "R_peak = R_peak.1" };
    working.formula(equation, text!("Drift at the peak"), Percent.of(frame.peak_drift())).standing(Ours);
}
