//! A column's section, which is the same from its foot to its head.

use rc_core::{Bars, Text, text};

use super::{Defaults, Element, Layer, Reading, Ties, arrangements, rectangle};

/// `is_swapped` takes the bars and the legs that the file calls X as those of Y.
pub fn column(section: &Element, defaults: &Defaults<'_>, is_swapped: bool) -> Result<Reading, Text> {
    let (mut reading, [along_x, along_y]) = (Reading::default(), rectangle(section)?);
    reading.give("depth", Some(along_x));
    reading.give("width", Some(along_y));
    let [x, y] = if is_swapped { ["y", "x"] } else { ["x", "y"] };
    let scopes = arrangements(section, defaults.placing[0])?;
    let mut cuts = Vec::new();
    for scope in &scopes {
        if !scope.layer("x_2nd")?.0.is_empty() || !scope.layer("y_2nd")?.0.is_empty() {
            return Err(text!("It has a second layer of bars"));
        }
        let face = |axis: &str| {
            let mut layer = scope.layer(&format!("{axis}_1st"))?;
            layer.0.extend(
                scope
                    .number(&[&format!("n_{axis}")])?
                    .map(|count| (count, scope.text("d_main"), scope.text("strength_main"))),
            );
            Ok::<_, Text>(layer)
        };
        let ties = |axis: &str| Ties::of(scope, "band", &format!("n_band_direction_{axis}"));
        cuts.push(([face(x)?, face(y)?], [ties(x)?, ties(y)?]));
    }
    if cuts.iter().any(|cut| cut.0 != cuts[0].0) {
        return Err(text!("Its bars differ between its foot and its head"));
    }
    let amount =
        |ties: &Ties<'_>| Some(format!("{}-{}", ties.legs?, ties.size?).parse::<Bars>().ok()?.area() / ties.spacing?);
    let is_lightest = |cut: &&([Layer<'_>; 2], [Ties<'_>; 2])| {
        cuts.iter().all(|other| {
            cut.1.iter().zip(&other.1).all(|(own, its)| amount(own) <= amount(its) && own.spacing >= its.spacing)
        })
    };
    let ([face, side], ties) =
        cuts.iter().find(is_lightest).ok_or_else(|| text!("Its hoops differ between its foot and its head"))?;
    reading.remarks.extend(
        cuts.iter()
            .any(|cut| cut.1 != *ties)
            .then(|| text!("The hoops differ between the foot and the head. The lighter are taken")),
    );

    let mut between = side.clone();
    between.0.iter_mut().take(1).for_each(|corners| corners.0 -= 2.0);
    between.0.retain(|bars| bars.0 != 0.0);
    reading.give("face_bars", face.spell());
    reading.give("side_bars", between.spell());
    reading.give_ties("stirrups", ties[0]);
    reading.give("legs_y", ties[1].legs);
    reading.give_grade("bar_yield", face.0.iter().chain(&side.0).map(|bar| [bar.1, bar.2]), defaults);
    reading.give_grade("stirrup_yield", cuts.iter().map(|cut| [cut.1[0].size, cut.1[0].grade]), defaults);
    reading.remark_on_sizes([face, side].into_iter());
    let counted: f64 = 2.0 * face.0.iter().chain(&between.0).map(|bars| bars.0).sum::<f64>();
    if scopes[0].number(&["n_main_total"])?.is_some_and(|total| total != counted)
        || scopes[0].number(&["n_axial"])?.is_some()
    {
        reading
            .remarks
            .push(text!("The file's total of bars is not that of the faces. Only the faces' bars are taken"));
    }
    let mut covers = Vec::new();
    for face_name in ["_start_x", "_end_x", "_start_y", "_end_y"] {
        covers.extend(scopes[0].cover(&[face_name, ""], ties[0].inset_of(face))?);
    }
    covers.dedup();
    match covers[..] {
        [] | [_] => reading.give("cover", covers.first()),
        _ => reading
            .remarks
            .push(text!("The cover differs between its faces. A column here has one, so it is asked for")),
    }
    Ok(reading)
}
