//! Cover, gaps, least and most steel, ties, crack control and development.

use super::{Exposure, clause};
use crate::assessment::Standing::{OneSource, Printed};
use crate::assessment::{Term, part, step, steps};
use crate::codes::common::bending::steel_area;
use crate::codes::common::detailing::{at_least, at_most, diameters, millimetres, spacing};
use crate::codes::common::{Checker, Objection, Rule, Tension};
use crate::input::LoadCase;
use crate::text;

/// The diameters of No. 16, No. 19 and No. 32, with room for the JIS and metric bars that match them.
const NO_16: f64 = 16.0;
const NO_19: f64 = 19.1;
const NO_32: f64 = 32.3;

pub(super) fn check(checker: &mut Checker<'_>, exposure: Exposure) {
    let is_beam = checker.design.is_beam();
    checker.cover(Rule::new("aci_cover", text!("Least cover"), clause("20.5.1.3.1")), |w, section, d_b| {
        let needed = |diameter: Term| match exposure {
            Exposure::Ground => 75.0,
            Exposure::Weather if diameter > NO_16 => 50.0,
            _ => 40.0,
        };
        let d_w = section.web.diameter;
        let (stirrups, bars) = (millimetres(w, needed(d_w)), millimetres(w, needed(d_b)));
        part!(w, Length = max(stirrups, bars - d_w))
    });
    let rule = Rule::new("aci_bar_gap", text!("Gap between bars"), clause("25.2")).standing(if is_beam {
        Printed
    } else {
        OneSource
    });
    checker.clear_gap(rule, |w, layer, d_g| {
        let (least, factor) = (millimetres(w, if is_beam { 25.0 } else { 40.0 }), if is_beam { 1.0 } else { 1.5 });
        part!(w, Length = max(least, factor * layer.diameter, 4 / 3 * d_g))
    });
    if is_beam { beam(checker) } else { column(checker) }
}

fn beam(checker: &mut Checker<'_>) {
    let faces = checker.design.pulled_faces(LoadCase::Ultimate);
    checker.worst(Rule::new("aci_least_steel", text!("Least bars"), clause("9.6.1.2")), faces.iter().copied(), |w, (station, is_top)| {
        let (section, Tension { area, depth: d }) = (station.section, Tension::of(w, station.section, *is_top));
        steps! { w,
            A_smin: Area = si(max(0.25*sqrt(section.concrete_strength), 1.4)*section.width*d/section.bar_yield), text!("Least bars"), clause("9.6.1.2");
        }
        at_least(w, ["A_b", "A_min"], area, A_smin)
    });
    checker.worst(Rule::new("aci_crack_control", text!("Bar pitch for cracks"), clause("24.3.2")), faces, |w, (station, is_top)| {
        let (section, layer) = (station.section, station.section.face(*is_top).outer);
        steps! { w,
            q: Number = si(280/(2/3*section.bar_yield)), text!("280 MPa over the service stress"), clause("24.3.2");
            s_cr: Length = si(max(0, min(380*q - 2.5*(layer.cover + section.web.diameter), 300*q))), text!("Bar pitch for cracks"), clause("24.3.2");
        }
        let pitch = section.pitch(w, &layer);
        at_most(w, ["s_pb", "s_plim"], pitch, s_cr)
    });
}

fn column(checker: &mut Checker<'_>) {
    let design = checker.design;
    let rule = |key, label, number| Rule::new(key, label, clause(number));
    checker.worst(rule("aci_tie_spacing", text!("Hoop spacing"), "25.7.2.1"), design.whole(), |w, station| {
        let (section, [_, thinnest]) = (station.section, diameters(w, station.section));
        let limit = part!(w, Length = min(16 * thinnest, 48 * section.web.diameter, section.width, section.depth));
        at_most(w, ["s_tb", "s_tlim"], spacing(section, design.length), limit)
    });
    checker.worst(
        rule("aci_tie_size", text!("Least hoop size"), "25.7.2.2").standing(OneSource),
        design.whole(),
        |w, station| {
            let [thickest, _] = diameters(w, station.section);
            let least = millimetres(w, if thickest > NO_32 { 12.7 } else { 9.5 });
            at_least(w, ["d_wb", "d_wmin"], station.section.web.diameter, least)
        },
    );
    checker.worst(rule("aci_least_steel", text!("Least bars"), "10.6.1.1"), design.whole(), |w, station| {
        let (area, limit) = (
            steel_area(w, station.section, false),
            part!(w, Area = 0.01 * station.section.width * station.section.depth),
        );
        at_least(w, ["A_b", "A_min"], area, limit)
    });
    checker.worst(rule("aci_most_steel", text!("Most bars"), "10.6.1.1"), design.whole(), |w, station| {
        let (area, limit) = (
            steel_area(w, station.section, false),
            part!(w, Area = 0.08 * station.section.width * station.section.depth),
        );
        at_most(w, ["A_bt", "A_max"], area, limit)
    });
}

/// With a slab on both sides.
pub(super) fn flange(checker: &mut Checker<'_>, gap: Option<Term>) {
    let l_n = checker.design.length;
    checker.flange(
        Rule::new("aci_flange_width", text!("Flange width"), clause("6.3.2.1")).standing(OneSource),
        |w, h_f| {
            let by_gap = gap.map_or(Term::UNBOUNDED, |s_w| part!(w, Length = s_w / 2));
            part!(w, Length = min(8 * h_f, by_gap, l_n / 8))
        },
    );
}

/// Of straight, uncoated bars.
pub(super) fn development(checker: &mut Checker<'_>, given: Option<Term>, scope: &Option<Objection>) {
    let design = checker.design;
    let rule = Rule::new("aci_anchorage", text!("Anchorage"), clause("25.4.2.4")).unless(scope);
    checker.anchorage(rule, "aci_development_length", given, |w, section, is_top| {
        let (layer, web, f_c, f_y) = (section.face(is_top).outer, section.web, section.concrete_strength, section.bar_yield);
        let (d_b, pitch) = (layer.diameter, section.pitch(w, &layer));
        let ties = web.set.map_or(Term::ZERO, |[a_w, s]| part!(w, Length = 40 * web.legs * a_w / (s * layer.count)));
        let factors = [(design.is_cast_over(section, is_top, 300.0_f64.next_up()), 1.3), (d_b <= NO_19, 0.8), (f_y > 420.0, 1.15)];
        let [ψ_t, ψ_s, ψ_g] = factors.map(|(applies, factor)| if applies { factor } else { 1.0 });
        steps! { w,
            c_bd: Length = min(min(layer.cover, section.cover) + web.diameter + d_b/2, pitch/2), text!("Least cover or half spacing"), clause("25.4.2.4");
            K_tr: Length = ties, text!("The same for the stirrups"), clause("25.4.2.4");
        }
        step!(w, l_d: Length = si(max(300, f_y*ψ_t*ψ_s*ψ_g*d_b/(1.1*min(sqrt(f_c), 8.3)*min((c_bd + K_tr)/d_b, 2.5)))),
            text!("ACI development length"), clause("25.4.2.4"))
    });
}
