//! Detailing after the AIJ standard and the Enforcement Order.

use super::allowable::{Duration, lever_arm, name_of, nominal_diameter, thickest};
use super::{Exposure, article};
use crate::assessment::Standing::{OneSource, Printed};
use crate::assessment::{part, step};
use crate::codes::common::bending::steel_area;
use crate::codes::common::detailing::{at_least, at_most, diameters, millimetres, spacing};
use crate::codes::common::{Checker, Part, Rule, Tension};
use crate::input::LoadCase;
use crate::{Text, text};

fn order(number: &str) -> Text {
    text!("After the Enforcement Order, Art. {number}", number = number)
}

pub(super) fn check(checker: &mut Checker<'_>, exposure: Exposure) {
    let design = checker.design;
    checker.worst(
        Rule::new("aij_stirrup_ratio", text!("Least stirrups"), article("15")),
        design.stations(),
        |w, station| {
            let limit = part!(w, Percent = 0.002);
            at_least(w, ["p_wb", "p_wmin"], station.section.web.ratio, limit)
        },
    );
    let (cover, standing) = match exposure {
        Exposure::Air => (30.0, Printed),
        Exposure::Soil => (40.0, OneSource),
        Exposure::Footing => (60.0, OneSource),
    };
    checker.cover(Rule::new("aij_cover", text!("Least cover"), order("79")).standing(standing), |w, _, _| {
        millimetres(w, cover)
    });
    checker.clear_gap(Rule::new("aij_bar_gap", text!("Gap between bars"), article("13")), |w, layer, d_g| {
        let (least, d_b) = (millimetres(w, 25.0), nominal_diameter(w, layer));
        part!(w, Length = max(least, 1.25 * d_g, 1.5 * d_b))
    });
    if design.is_beam() { beam(checker) } else { column(checker) }
}

fn beam(checker: &mut Checker<'_>) {
    let design = checker.design;
    checker.worst(
        Rule::new("aij_stirrup_spacing", text!("Stirrup spacing"), article("15")),
        design.stations(),
        |w, station| {
            let most = millimetres(w, 250.0);
            let limit = part!(w, Length = min(station.section.depth / 2, most));
            at_most(w, ["s_b", "s_lim"], spacing(station.section, design.length), limit)
        },
    );
    checker.worst(
        Rule::new("aij_bar_size", text!("Least bar size"), article("13")),
        design.faces(),
        |w, (station, is_top)| {
            let sizes = station.section.face(*is_top).layers().map(|layer| name_of(layer.bars.thinnest()));
            let (size, least) = (
                step!(w, d_n: Length = given(sizes.fold(f64::MAX, f64::min)), text!("Thinnest bar")),
                millimetres(w, 13.0),
            );
            at_least(w, ["d_nb", "d_nmin"], size, least)
        },
    );
    checker.worst(
        Rule::new("aij_least_steel", text!("Least bars"), article("13")),
        design.pulls(LoadCase::Long),
        |w, (load, pulls_top)| {
            let (section, M) = (load.station.section, load.term(w, Part::Moment));
            let Tension { area, depth: d } = Tension::of(w, section, *pulls_top);
            let (j, f_t) = (lever_arm(w, d), Duration::Long.tension(w, section, thickest(section.face(*pulls_top))));
            let limit = part!(w, Area = min(0.004 * section.width * d, 4 / 3 * abs(M) / (f_t * j)));
            at_least(w, ["A_b", "A_min"], area, limit)
        },
    );
}

/// The hoops have one spacing, so they are held to that of the ends.
fn column(checker: &mut Checker<'_>) {
    let design = checker.design;
    let rule = |key, label| Rule::new(key, label, order("77"));
    checker.worst(
        rule("aij_stirrup_spacing", text!("Hoop spacing")).standing(OneSource),
        design.whole(),
        |w, station| {
            let (most, [_, thinnest]) = (millimetres(w, 100.0), diameters(w, station.section));
            let limit = part!(w, Length = min(most, 15 * thinnest));
            at_most(w, ["s_b", "s_lim"], spacing(station.section, design.length), limit)
        },
    );
    checker.worst(rule("aij_stirrup_size", text!("Least hoop size")), design.whole(), |w, station| {
        let least = millimetres(w, 6.0);
        at_least(w, ["d_wb", "d_wmin"], station.section.web.diameter, least)
    });
    checker.worst(rule("aij_least_steel", text!("Least bars")), design.whole(), |w, station| {
        let (area, limit) = (
            steel_area(w, station.section, false),
            part!(w, Area = 0.008 * station.section.width * station.section.depth),
        );
        at_least(w, ["A_b", "A_min"], area, limit)
    });
    checker.worst(rule("aij_least_side", text!("Least side")), design.whole(), |w, station| {
        let (side, limit) = (
            part!(w, Length = min(station.section.width, station.section.depth)),
            part!(w, Length = design.length / 15),
        );
        at_least(w, ["b_b", "b_min"], side, limit)
    });
}
