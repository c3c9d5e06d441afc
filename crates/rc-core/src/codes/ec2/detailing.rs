//! Cover (4.4.1), anchorage (8.4), and the rules for beams and columns (8.2, 9.2 and 9.5).

use super::{Exposure, Factors, Inputs, clause, materials};
use crate::assessment::Standing::{OneSource, Ours, Printed};
use crate::assessment::{Term, Working, part, step, steps};
use crate::codes::common::bending::steel_area;
use crate::codes::common::detailing::{at_least, at_most, diameters, leg_pitch, millimetres, spacing};
use crate::codes::common::{Checker, Objection, Part, Rule, Tension};
use crate::input::LoadCase;
use crate::models::section::Section;
use crate::text;

/// c_min,dur of Tables 4.3N and 4.4N.
pub(super) fn durable_cover(w: &mut Working, inputs: &Inputs, f_ck: Term) -> Term {
    use Exposure::{X0, Xc1, Xc2, Xc3, Xc4, Xd1, Xd2, Xd3, Xs1, Xs2, Xs3};
    let (strong, extra) = match inputs.ec2_exposure {
        X0 => (30.0, -10.0),
        Xc1 => (30.0, -5.0),
        Xc2 | Xc3 => (35.0, 5.0),
        Xc4 => (40.0, 10.0),
        Xd1 | Xs1 => (40.0, 15.0),
        Xd2 => (40.0, 20.0),
        Xs2 => (45.0, 20.0),
        Xd3 | Xs3 => (45.0, 25.0),
    };
    let class = 4.0 + 2.0 * f64::from(inputs.ec2_long_life) - f64::from(f_ck >= strong);
    steps! { w,
        S: Number = given(class), text!("Structural class"), clause("4.4.1.2");
        c_dur: Length = si(max(10, 5*S + extra)), text!("Cover for durability"), clause("4.4.1.2");
    }
    c_dur
}

pub(super) fn check(checker: &mut Checker<'_>, inputs: &Inputs, γ_s: Term) {
    let coarse = if checker.aggregate > 32.0 { 5.0 } else { 0.0 };
    checker.cover(Rule::new("ec2_cover", text!("Least cover"), clause("4.4.1")), |w, section, φ| {
        let (c_dur, d_w) = (durable_cover(w, inputs, section.concrete_strength), section.web.diameter);
        step!(w, c_nom: Length = si(max(d_w + coarse, φ + coarse - d_w, c_dur) + 10), text!("Nominal cover to the stirrups"), clause("4.4.1"))
    });
    checker.clear_gap(Rule::new("ec2_bar_gap", text!("Gap between bars"), clause("8.2")), |w, layer, d_g| {
        step!(w, s_min: Length = si(max(layer.diameter, d_g + 5, 20)), text!("Gap between bars"), clause("8.2"))
    });
    if checker.design.is_beam() { beam(checker) } else { column(checker, γ_s) }
}

fn beam(checker: &mut Checker<'_>) {
    let design = checker.design;
    let rule = |key, label, number| Rule::new(key, label, clause(number));
    let least_depth = |w: &mut Working, section: &Section| {
        let [top, bottom] = [true, false].map(|is_top| Tension::of(w, section, is_top).depth);
        part!(w, Length = min(top, bottom))
    };
    checker.worst(rule("ec2_stirrup_ratio", text!("Least stirrups"), "9.2.2"), design.stations(), |w, station| {
        let (section, f_ck) = (station.section, station.section.concrete_strength);
        let f_yk = section.stirrup_yield.unwrap_or(section.bar_yield);
        steps! { w, ρ_w: Percent = si(0.08*sqrt(f_ck)/f_yk), text!("Least stirrups"), clause("9.2.2"); }
        at_least(w, ["p_wb", "p_wmin"], section.web.ratio, ρ_w)
    });
    checker.worst(rule("ec2_stirrup_spacing", text!("Stirrup spacing"), "9.2.2"), design.stations(), |w, station| {
        let d = least_depth(w, station.section);
        let limit = part!(w, Length = 0.75 * d);
        at_most(w, ["s_b", "s_lim"], spacing(station.section, design.length), limit)
    });
    checker.worst(rule("ec2_leg_spacing", text!("Spacing of the legs"), "9.2.2"), design.stations(), |w, station| {
        let (pitch, d, most) = (leg_pitch(w, station.section)?, least_depth(w, station.section), millimetres(w, 600.0));
        let limit = part!(w, Length = min(0.75 * d, most));
        at_most(w, ["s_tb", "s_tlim"], pitch, limit)
    });
    checker.worst(
        rule("ec2_least_steel", text!("Least bars"), "9.2.1.1"),
        design.pulled_faces(LoadCase::Ultimate),
        |w, (station, is_top)| {
            let (section, Tension { area, depth: d }) = (station.section, Tension::of(w, station.section, *is_top));
            let f_ctm = materials::tensile_strength(w, section.concrete_strength);
            let limit = part!(w, Area = max(0.26 * f_ctm / section.bar_yield, 0.0013) * section.width * d);
            at_least(w, ["A_b", "A_min"], area, limit)
        },
    );
    checker.worst(rule("ec2_most_steel", text!("Most bars"), "9.2.1.1"), design.faces(), |w, (station, is_top)| {
        let (area, limit) = (
            Tension::of(w, station.section, *is_top).area,
            part!(w, Area = 0.04 * station.section.width * station.section.depth),
        );
        at_most(w, ["A_bt", "A_max"], area, limit)
    });
}

/// The links have one spacing, so they are held to that next to a beam or slab.
fn column(checker: &mut Checker<'_>, γ_s: Term) {
    let design = checker.design;
    let rule = |key, label, number| Rule::new(key, label, clause(number));
    checker.worst(rule("ec2_stirrup_spacing", text!("Hoop spacing"), "9.5.3"), design.whole(), |w, station| {
        let (section, most, [_, thinnest]) = (station.section, millimetres(w, 400.0), diameters(w, station.section));
        let limit = part!(w, Length = 0.6 * min(20 * thinnest, section.width, section.depth, most));
        at_most(w, ["s_b", "s_lim"], spacing(section, design.length), limit)
    });
    checker.worst(rule("ec2_stirrup_size", text!("Least hoop size"), "9.5.3"), design.whole(), |w, station| {
        let (least, [thickest, _]) = (millimetres(w, 6.0), diameters(w, station.section));
        let limit = part!(w, Length = max(least, thickest / 4));
        at_least(w, ["d_wb", "d_wmin"], station.section.web.diameter, limit)
    });
    let loads = design.loads(LoadCase::Ultimate);
    let heaviest = loads.iter().max_by(|a, b| a.value(Part::Axial).total_cmp(&b.value(Part::Axial)));
    checker.worst(rule("ec2_least_steel", text!("Least bars"), "9.5.2"), design.whole(), |w, station| {
        let (section, N) = (station.section, heaviest.map_or(design.axial_force, |load| load.term(w, Part::Axial)));
        let (area, f_yd) = (steel_area(w, section, false), materials::steel(w, section.bar_yield, γ_s));
        let limit = part!(w, Area = max(0.1 * N / f_yd, 0.002 * section.width * section.depth));
        at_least(w, ["A_b", "A_min"], area, limit)
    });
    checker.worst(rule("ec2_most_steel", text!("Most bars"), "9.5.2"), design.whole(), |w, station| {
        let (area, limit) = (
            steel_area(w, station.section, false),
            part!(w, Area = 0.04 * station.section.width * station.section.depth),
        );
        at_most(w, ["A_bt", "A_max"], area, limit)
    });
}

/// Between the points of zero moment of an inner span, l_0 is 0.7 L.
pub(super) fn flange(checker: &mut Checker<'_>, gap: Option<Term>) {
    let (L, share) = (checker.design.length, if checker.design.is_cantilever { 1.0 } else { 0.7 });
    checker.flange(Rule::new("ec2_flange_width", text!("Flange width"), clause("5.3.2.1")), |w, _| {
        steps! { w, l_z: Length = share*L, text!("Distance between points of zero moment"), Ours; }
        let by_gap = gap.map_or(Term::UNBOUNDED, |s_w| part!(w, Length = min(0.2 * s_w / 2 + 0.1 * l_z, s_w / 2)));
        part!(w, Length = min(0.2 * l_z, by_gap))
    });
}

/// l_b,rqd of a face's outer bars at their design strength. Bond is poor under top-cast bars in a beam over 250 mm deep.
fn basic_length(w: &mut Working, section: &Section, is_top: bool, is_poor: bool, factors: &Factors) -> Term {
    let (φ, f_yd) = (section.face(is_top).outer.diameter, materials::steel(w, section.bar_yield, factors.ec2_gamma_s));
    let f_ck = if section.concrete_strength > 60.0 {
        step!(w, f_ck: Stress = given(60.0), text!("Concrete strength that bond counts"), clause("8.4.2"), OneSource)
    } else {
        section.concrete_strength
    };
    let (f_ctm, η_1) = (materials::tensile_strength(w, f_ck), if is_poor { 0.7 } else { 1.0 });
    steps! { w,
        f_bd: Stress = si(2.25*η_1*min(1, (132 - min(φ, 100))/100)*0.7*f_ctm/factors.ec2_gamma_c), text!("Design bond strength"), clause("8.4.2"), if is_poor { Ours } else { Printed };
        l_rqd: Length = φ*f_yd/(4*f_bd), text!("Basic anchorage length"), clause("8.4.3");
    }
    l_rqd
}

pub(super) fn anchorage(checker: &mut Checker<'_>, factors: &Factors, given: Option<Term>, scope: &Option<Objection>) {
    let design = checker.design;
    let basic = |w: &mut Working, section: &Section, is_top| {
        basic_length(w, section, is_top, design.top_cast && is_top && section.depth > 250.0, factors)
    };
    let rule = || Rule::new("ec2_anchorage", text!("Anchorage"), clause("8.4")).unless(scope);
    checker.anchorage(rule(), "ec2_anchorage_length", given, |w, section, is_top| {
        let (layer, d_w, l_rqd) = (section.face(is_top).outer, section.web.diameter, basic(w, section, is_top));
        let (φ, half_gap) = (layer.diameter, section.clear_gap(w, &layer).map_or(Term::UNBOUNDED, |gap| part!(w, Length = gap / 2)));
        steps! { w,
            c_d: Length = min(min(layer.cover, section.cover) + d_w, half_gap), text!("Least cover or half spacing"), Ours;
            α_2: Number = min(1, max(0.7, 1 - 0.15*(c_d - φ)/φ)), text!("Factor for the cover"), clause("8.4.4");
        }
        step!(w, l_bd: Length = si(max(α_2*l_rqd, 0.3*l_rqd, 10*φ, 100)), text!("EC2 anchorage in tension"), clause("8.4.4"))
    });
    checker.anchorage(rule(), "ec2_compression_anchorage", None, |w, section, is_top| {
        let (φ, l_rqd) = (section.face(is_top).outer.diameter, basic(w, section, is_top));
        step!(w, l_bdc: Length = si(max(l_rqd, 10*φ, 100)), text!("EC2 anchorage in compression"), clause("8.4.4"))
    });
}
