//! The steps of the cracked section, its cracks and its stirrups. They build on the beam's own geometry.

use super::analysis::{Bars, Fatigue, Wear};
use super::faces::Side;
use super::results::passage;
use crate::assessment::Standing::Ours;
use crate::assessment::Working;
use crate::models::fatigue::service::SHEAR_FATIGUE_EXPECTED;
use crate::models::section::Section;
use crate::text;
use crate::units::Dimension::{Area, Force, Inertia, Length, Moment, Number, Opening, Stress, Volume};

/// Writes x_n and I_n for a moment that pulls each face.
pub(super) fn cracked(section: &Section, bars: &Bars, working: &mut Working) {
    let areas: Vec<String> = levels(section, Side::Bottom).into_iter().map(|level| level.0).collect();
    let area = Area.of(bars.faces[0].face.cracked.steel_area);
    working.formula(&format!("A_n = {}", areas.join(" + ")), text!("Area of all the bars"), area);
    for Wear { face, .. } in &bars.faces {
        let sum = |term: fn(&(String, String)) -> String| {
            levels(section, face.side).iter().map(term).collect::<Vec<_>>().join(" + ")
        };
        let first = sum(|(area, depth)| format!("{area}*({depth})"));
        let mut second = sum(|(area, depth)| format!("{area}*({depth} - x_n)^2"));
        if let Some(count) = section.side_bars.map(|bars| bars.count) {
            second += &format!(" + a_s*(d_bot - d_c.top)^2*{}/{}", count - 1, 12 * (count + 1));
        }
        working.for_layer(face.side.scope(), |working| {
            let label = text!("First moment of the bars about the compressed face");
            working.formula(&format!("S_n = {first}"), label, Volume.of(face.cracked.steel_moment));
            let (label, depth) = (text!("Neutral axis, cracked, n = 10"), Length.of(face.cracked.neutral_axis));
            working.formula("x_n = (sqrt((10*A_n)^2 + 20*b*S_n) - 10*A_n)/b", label, depth).source(passage("4.2"));
            let (label, inertia) = (text!("Second moment, cracked, n = 10"), Inertia.of(face.cracked.inertia));
            working.formula(&format!("I_n = b*x_n^3/3 + 10*({second})"), label, inertia).source(passage("4.2"));
        });
    }
}

/// The area of each level of steel, and its depth below the face that is opposite `pulled`.
fn levels(section: &Section, pulled: Side) -> Vec<(String, String)> {
    let mut levels = Vec::new();
    for (side, face) in [(Side::Top, section.top), (Side::Bottom, section.bottom)] {
        for layer in ["", "2"].into_iter().take(face.layers().count()) {
            let scope = format!("{}{layer}", side.scope());
            levels.push((format!("a_t.{scope}"), format!("{}d_c.{scope}", if side == pulled { "D - " } else { "" })));
        }
    }
    let midway = format!("(d_c.{} + d_{})/2", pulled.opposite().scope(), pulled.scope());
    levels.extend(section.side_bars.map(|_| ("a_s".to_owned(), midway)));
    levels
}

/// Writes the greatest static stress and the crack width of each face that is pulled, then the worse of each.
pub(super) fn peaks(fatigue: &Fatigue, bars: &Bars, working: &mut Working) {
    let Some(width) = fatigue.crack_width() else { return };
    for wear in bars.pulled() {
        working.for_layer(wear.face.side.scope(), |working| peak(fatigue, wear, working));
    }
    let greatest = |symbol: &str| match bars.pulled().collect::<Vec<_>>()[..] {
        [only] => format!("{symbol} = {symbol}.{}", only.face.side.scope()),
        _ => format!("{symbol} = max({symbol}.top, {symbol}.bot)"),
    };
    working.formula(&greatest("σ_p"), text!("Greatest static bar stress"), Stress.of(bars.peak_stress()));
    working.formula(&greatest("w_r"), text!("Residual crack width"), Opening.of(width)).source(passage("6.7"));
    if let Some(limit) = fatigue.inputs.exposure.crack_limit() {
        working.given("w_a", text!("Allowed crack width"), Opening.of(limit)).source(passage("5.4"));
    }
}

fn peak(fatigue: &Fatigue, wear: &Wear, working: &mut Working) {
    let (label, moment) = (text!("Greatest moment that pulls this face"), Moment.of(wear.peak_moment));
    if fatigue.loading.is_irregular() {
        working.numerical("M_p", &[], label, moment).source(text!("The extreme of all the repeated loads"));
    } else {
        working.formula(wear.face.side.pick("M_p = M_r.max", "M_p = -M_r.min"), label, moment);
    }
    working.formula("σ_p = 10*M_p*(d - x_n)/I_n", text!("Greatest static bar stress"), Stress.of(wear.peak_stress()));

    let control = wear.face.crack_control(fatigue.section);
    let pitch = if wear.face.bars.outer.bars.count > 1 { "c_s = (b - 2*d_c)/(n_b - 1)" } else { "c_s = b" };
    working.formula(pitch, text!("Pitch of the bars"), Length.of(control.pitch));
    working.given("n_l", text!("Layers of bars"), Number.of(control.layers));
    working
        .formula(
            "w_r = 1.1*(15/(σ_B + 20) + 0.7)*5*(n_l + 2)/(7*n_l + 8)*(4*(c + d_w) + 0.7*(c_s - d_b))*(σ_p/E_s + 150e-6)",
            text!("Static crack width"),
            Opening.of(wear.crack_width(fatigue.section)),
        )
        .in_si()
        .source(text!("JSCE's formula, in place of those of Okamura and PHRI, which the paper does not print"))
        .standing(Ours);
}

pub(super) fn stirrups(fatigue: &Fatigue, working: &mut Working) {
    let Some(shear) = fatigue.shear else { return };
    let equation = match (fatigue.inputs.fatigue_shear_max, fatigue.inputs.fatigue_shear_min) {
        (Some(_), Some(_)) => "V_r = max(abs(V_r.max), abs(V_r.min))",
        (Some(_), None) => "V_r = abs(V_r.max)",
        (None, _) => "V_r = abs(V_r.min)",
    };
    working.formula(equation, text!("Repeated shear"), Force.of(shear));
    let Some(stress) = fatigue.stirrup_stress(shear) else {
        working.given("V_w", text!("Shear that stirrups carry"), Force.of(0.0));
        return;
    };
    working
        .formula("σ_w = V_r*s/(n_w*a_w*7*min(d_top, d_bot)/8)", text!("Stirrup stress"), Stress.of(stress))
        .source(passage("5.1"));
    let label = text!("Stirrup stress at which shear fatigue is expected");
    working.given("σ_wa", label, Stress.of(SHEAR_FATIGUE_EXPECTED)).source(passage("5.1"));
}
