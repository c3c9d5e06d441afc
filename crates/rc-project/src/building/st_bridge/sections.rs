//! What a section's shape and bars are as inputs.

use std::collections::HashMap;

use rc_core::{Bars, Text, text};

use super::xml::Element;

/// A beam's width and depth, or a column's sides along its X and its Y. Where they vary, the greatest.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub sides: [f64; 2],
    pub is_round: bool,
    varies: bool,
}

/// What the file gives for one section.
#[derive(Clone, Debug, Default)]
pub(super) struct Reading {
    pub inputs: Vec<(String, String)>,
    /// Stirrups whose legs are not given: the key, and their size and spacing.
    pub legless: Vec<(String, String)>,
    pub remarks: Vec<Text>,
}

/// What the file states for the whole building.
pub(super) struct Defaults<'a> {
    pub grades: HashMap<&'a str, &'a str>,
    /// The places of the bars in a column, a girder and a beam.
    pub placing: [Option<&'a Element>; 3],
}

/// An element and those around it, from which an attribute is taken from the nearest that has it.
struct Scope<'a>(Vec<&'a Element>);

pub(super) fn shape(section: &Element) -> Result<Shape, Text> {
    let figures = section.named("stbsecfigure").flat_map(|figure| &figure.children);
    let (mut sizes, mut is_round) = (Vec::new(), false);
    for figure in figures {
        is_round |= figure.name.contains("circle");
        let pairs =
            [["width", "depth"], ["width_x", "width_y"], ["dx", "dy"], ["d", "d"]].map(|pair| pair.map(str::to_owned));
        let placed = ["start", "center", "end"].into_iter().flat_map(|at| {
            [[format!("width_{at}"), format!("depth_{at}")], [format!("{at}_width"), format!("{at}_depth")]]
        });
        for [first, second] in pairs.into_iter().chain(placed) {
            sizes.extend(figure.number(&first)?.zip(figure.number(&second)?).map(<[f64; 2]>::from));
        }
    }
    let sides = sizes.iter().copied().reduce(|a, b| [a[0].max(b[0]), a[1].max(b[1])]);
    let sides = sides.ok_or_else(|| text!("Its section has no size"))?;
    Ok(Shape { sides, is_round, varies: sizes.iter().any(|size| *size != sides) })
}

fn rectangle(section: &Element) -> Result<[f64; 2], Text> {
    match shape(section)? {
        Shape { is_round: true, .. } => Err(text!("It is round")),
        Shape { varies: true, .. } => Err(text!("It is haunched or tapered")),
        Shape { sides, .. } => Ok(sides),
    }
}

impl<'a> Scope<'a> {
    fn text(&self, name: &str) -> Option<&'a str> {
        self.0.iter().find_map(|element| element.text(name).filter(|text| *text != "0"))
    }

    fn number(&self, names: &[&str]) -> Result<Option<f64>, Text> {
        let mut found = self.0.iter().flat_map(|element| names.iter().map(|name| element.number(name)));
        found.find_map(Result::transpose).transpose()
    }

    /// The bars of one layer, with the size of each and its grade: `N_main…` of one size, `N_2nd_main…` of another.
    fn layer(&self, place: &str) -> Result<Layer<'a>, Text> {
        let mut layer = Layer::default();
        for main in ["main", "2nd_main"] {
            if let Some(count) = self.number(&[&format!("n_{main}_{place}")])? {
                layer.0.push((count, self.text(&format!("d_{main}")), self.text(&format!("strength_{main}"))));
            }
        }
        Ok(layer)
    }

    /// The clear cover to the stirrups on one face. If only the bars' centres are given, it follows from those.
    fn cover(&self, faces: &[&str], bar_and_stirrup: Option<f64>) -> Result<Option<f64>, Text> {
        for element in &self.0 {
            let first = |start: &str| {
                faces.iter().find_map(|face| element.number(&format!("{start}{face}")).transpose()).transpose()
            };
            let from_centre = first("center")?
                .zip(bar_and_stirrup)
                .map(|(centre, inside)| ((centre - inside) * 100.0).round() / 100.0);
            if let Some(cover) = first("depth_cover")?.or(from_centre) {
                return Ok(Some(cover));
            }
        }
        Ok(None)
    }
}

/// Of each size: the count, the size and the grade.
#[derive(Clone, Default, PartialEq)]
struct Layer<'a>(Vec<(f64, Option<&'a str>, Option<&'a str>)>);

impl Layer<'_> {
    /// `None` if it has no bars, or their size is not given.
    fn spell(&self) -> Option<String> {
        let groups = self.0.iter().map(|(count, size, _)| Some(format!("{count}-{}", (*size)?)));
        Some(groups.collect::<Option<Vec<_>>>()?.join("+")).filter(|spelling| !spelling.is_empty())
    }

    fn bars(&self) -> Option<Bars> {
        self.spell()?.parse().ok()
    }
}

/// Stirrups or hoops, as far as they are given.
#[derive(Clone, Copy, PartialEq)]
struct Ties<'a> {
    legs: Option<f64>,
    size: Option<&'a str>,
    spacing: Option<f64>,
    grade: Option<&'a str>,
}

impl<'a> Ties<'a> {
    fn of(scope: &Scope<'a>, name: &str, legs: &str) -> Result<Self, Text> {
        let (size, grade) = (scope.text(&format!("d_{name}")), scope.text(&format!("strength_{name}")));
        Ok(Self { legs: scope.number(&[legs])?, size, spacing: scope.number(&[&format!("pitch_{name}")])?, grade })
    }

    /// From the outside of the stirrups to the centre of these bars.
    fn inset_of(&self, layer: &Layer<'_>) -> Option<f64> {
        Some(format!("1-{}", self.size?).parse::<Bars>().ok()?.size.diameter() + layer.bars()?.size.diameter() / 2.0)
    }
}

impl Reading {
    fn give(&mut self, key: &str, spelling: Option<impl ToString>) {
        self.inputs.extend(spelling.map(|spelling| (key.to_owned(), spelling.to_string())));
    }

    fn give_ties(&mut self, key: &str, ties: Ties<'_>) {
        let Some(set) = ties.size.zip(ties.spacing).map(|(size, spacing)| format!("{size}@{spacing}")) else { return };
        match ties.legs {
            Some(legs) => self.give(key, Some(format!("{legs}-{set}"))),
            None => self.legless.push((key.to_owned(), set)),
        }
    }

    /// The one yield strength of these `(size, grade)`. Grades that differ are left for the user to settle.
    fn give_grade<'a>(&mut self, key: &str, bars: impl Iterator<Item = [Option<&'a str>; 2]>, defaults: &Defaults<'a>) {
        let grades: Vec<_> = bars
            .filter(|bar| *bar != [None; 2])
            .map(|[size, grade]| grade.or_else(|| defaults.grades.get(size?).copied()))
            .collect();
        let strength =
            |grade: &Option<&'a str>| (*grade)?.split(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty());
        let mut strengths: Vec<_> = grades.iter().map(strength).collect();
        strengths.dedup();
        match strengths[..] {
            [Some(strength)] if strength.len() > 2 => self.give(key, Some(strength)),
            [] | [None] => {}
            _ => {
                let named = grades.iter().flatten().fold(Vec::new(), |mut named, grade| {
                    named.extend((!named.contains(grade)).then_some(*grade));
                    named
                });
                self.remarks.push(text!(
                    "The grades {grades} give no single yield strength, so it is asked for",
                    grades = named.join(", ")
                ));
            }
        }
    }

    fn remark_on_sizes<'a>(&mut self, layers: impl Iterator<Item = &'a Layer<'a>>) {
        let is_unlikely = |size: &str| size.starts_with('R') || ["D6", "D8"].contains(&size);
        if layers.flat_map(|layer| &layer.0).any(|(_, size, _)| size.is_some_and(is_unlikely)) {
            self.remarks
                .push(text!("The main bars are D6, D8 or round, which is unlikely. Check them against the drawings"));
        }
    }
}

/// Each set of bars of a section, with the elements around it.
fn arrangements<'a>(section: &'a Element, placing: Option<&'a Element>) -> Result<Vec<Scope<'a>>, Text> {
    let mut found = Vec::new();
    for arrangement in section.named("stbsecbar") {
        for bars in &arrangement.children {
            if bars.name.contains("complex") || bars.name.contains("xreinforced") || bars.name.contains("x_reinforced")
            {
                return Err(text!("Its bars are placed one by one, or cross diagonally"));
            }
            let simple =
                bars.children.iter().filter(|child| child.name.contains("simple") && !child.name.contains("main"));
            let mut sets: Vec<_> = simple.map(|child| vec![child, bars]).collect();
            sets.extend(sets.is_empty().then(|| vec![bars]));
            found.extend(
                sets.into_iter()
                    .map(|set| Scope(set.into_iter().chain([arrangement, section]).chain(placing).collect())),
            );
        }
    }
    found.extend(found.is_empty().then(|| Scope(section.named("stbsecbar").chain([section]).chain(placing).collect())));
    Ok(found)
}

/// A beam's bars at one position.
#[derive(Clone, PartialEq)]
struct Cut<'a> {
    /// The top's three layers, then the bottom's.
    layers: [Layer<'a>; 6],
    ties: Ties<'a>,
}

impl<'a> Cut<'a> {
    fn of(scope: &Scope<'a>) -> Result<Self, Text> {
        let mut layers: [Layer<'_>; 6] = Default::default();
        for (at, layer) in layers.iter_mut().enumerate() {
            *layer = scope.layer(&format!("{}_{}", ["top", "bottom"][at / 3], ["1st", "2nd", "3rd"][at % 3]))?;
        }
        for bars in scope.0[0].children.iter().filter(|child| child.name.contains("main")) {
            let step = bars.number("step")?.unwrap_or(1.0) as usize;
            if !(1..=3).contains(&step) {
                return Err(text!("It has more than three layers of bars"));
            }
            let layer = &mut layers[step - 1 + if bars.is("pos", "top") { 0 } else { 3 }];
            layer.0.extend(bars.number("n")?.map(|count| (count, bars.text("d"), bars.text("strength"))));
        }
        Ok(Self { layers, ties: Ties::of(scope, "stirrup", "n_stirrup")? })
    }

    fn steel(&self) -> f64 {
        self.layers.iter().filter_map(Layer::bars).map(Bars::area).sum()
    }
}

/// `is_reversed` puts the section's END at the member's start.
pub(super) fn beam(
    section: &Element,
    defaults: &Defaults<'_>,
    is_girder: bool,
    is_reversed: bool,
) -> Result<Reading, Text> {
    let (mut reading, [width, depth]) = (Reading::default(), rectangle(section)?);
    reading.give("width", Some(width));
    reading.give("depth", Some(depth));
    let mut scopes = arrangements(section, defaults.placing[if is_girder { 1 } else { 2 }])?;
    let rank = |scope: &Scope<'_>| match ["start", "center", "end"].iter().position(|at| scope.0[0].is("pos", at)) {
        Some(rank) => rank,
        None => scope.0.get(1).and_then(|around| around.text("order")?.parse().ok()).unwrap_or(0),
    };
    scopes.sort_by_key(rank);
    if is_reversed {
        scopes.reverse();
    }
    let cuts = scopes.iter().map(Cut::of).collect::<Result<Vec<_>, _>>()?;
    let [start, centre, end] = match &cuts[..] {
        [same] => [same; 3],
        [start, end] => {
            reading.remarks.extend(
                (start != end)
                    .then(|| text!("The bars are given at the ends only. The centre takes those of the lighter end")),
            );
            [start, if end.steel() < start.steel() { end } else { start }, end]
        }
        [start, centre, end] => [start, centre, end],
        _ => return Err(text!("Its bars change at more than three places")),
    };
    for (cut, suffix) in [(start, ""), (centre, "_centre"), (end, "_end")] {
        for (at, (layer, first)) in cut.layers.iter().zip(&start.layers).enumerate() {
            let key = format!("{}_bars{}{suffix}", ["top", "bottom"][at / 3], ["", "_2", "_3"][at % 3]);
            if !layer.0.is_empty()
                && layer.spell().is_none()
                && (at % 3 > 0 || !suffix.is_empty())
                && start.layers[at / 3 * 3].spell().is_some()
            {
                return Err(text!("Some of its bars have no size"));
            } else if suffix.is_empty() {
                reading.give(&key, layer.spell());
            } else if layer.spell() != first.spell() {
                reading.give(&key, Some(layer.spell().unwrap_or_else(|| "none".to_owned())));
            }
        }
        if suffix.is_empty() || cut.ties != start.ties {
            reading.give_ties(&format!("stirrups{suffix}"), cut.ties);
            if cut.ties.size.and(cut.ties.spacing).is_none() && start.ties.size.and(start.ties.spacing).is_some() {
                reading
                    .remarks
                    .push(text!("The stirrups are not given at every position, and are taken as at the start"));
            }
        }
    }
    let layers = || cuts.iter().flat_map(|cut| &cut.layers);
    reading.give_grade("bar_yield", layers().flat_map(|layer| &layer.0).map(|bar| [bar.1, bar.2]), defaults);
    reading.give_grade("stirrup_yield", cuts.iter().map(|cut| [cut.ties.size, cut.ties.grade]), defaults);
    reading.remark_on_sizes(layers());
    beam_covers(&mut reading, &scopes[0], start)?;
    if layers().enumerate().any(|(at, layer)| at % 3 > 0 && !layer.0.is_empty()) {
        let thickest = start.layers.iter().filter_map(Layer::bars).map(|bars| bars.size.diameter()).reduce(f64::max);
        let from_centres = scopes[0].number(&["center_interval"])?.zip(thickest).map(|(centres, bar)| centres - bar);
        reading.give("layer_gap", scopes[0].number(&["interval"])?.or(from_centres));
    }
    if scopes.iter().any(|scope| scope.number(&["n_web"]).is_ok_and(|count| count.is_some())) {
        reading.remarks.push(text!(
            "The web bars are not counted, since they are seldom anchored. If they are, give them as side bars"
        ));
    }
    Ok(reading)
}

fn beam_covers(reading: &mut Reading, scope: &Scope<'_>, cut: &Cut<'_>) -> Result<(), Text> {
    let [to_top, to_bottom] = [0, 3].map(|outer| cut.ties.inset_of(&cut.layers[outer]));
    let (top, bottom) =
        (scope.cover(&["_top", "_top_bottom", ""], to_top)?, scope.cover(&["_bottom", "_top_bottom", ""], to_bottom)?);
    let sides = [scope.cover(&["_left", "_side", ""], to_top)?, scope.cover(&["_right", "_side", ""], to_top)?];
    let least = |covers: [Option<f64>; 2]| covers.into_iter().flatten().reduce(f64::min);
    let cover = least(sides).or(least([top, bottom]));
    reading.give("cover", cover);
    reading.give("cover_top", top.filter(|_| top != cover));
    reading.give("cover_bottom", bottom.filter(|_| bottom != cover));
    if cover.is_some() && (sides[0] != sides[1] || sides[0].and(top).and(bottom).is_none()) {
        reading.remarks.push(text!(
            "The cover is not given on every face, or differs between the sides. The least stands for the rest"
        ));
    }
    Ok(())
}

/// `is_swapped` takes the bars and the legs that the file calls X as those of Y.
pub(super) fn column(section: &Element, defaults: &Defaults<'_>, is_swapped: bool) -> Result<Reading, Text> {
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
