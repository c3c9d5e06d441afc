//! What a section's shape and bars are as inputs.

mod beam;
mod column;

use std::collections::HashMap;

use rc_core::{Bars, Text, text};

pub(super) use self::beam::beam;
pub(super) use self::column::column;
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
