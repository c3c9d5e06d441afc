//! A file's members, each with the inputs that the file gives it.

use std::collections::{HashMap, HashSet};

use rc_core::{Kind, Member, Text, text};

use super::frame::{Frame, Line, Point, Span};
use super::sections::{self, Defaults, Reading};
use super::xml::Element;
use crate::building::{Findings, Site};

pub(super) struct Part {
    pub name: String,
    pub site: Site,
    pub member: Member,
    /// As in [`Reading`].
    pub legless: Vec<(String, String)>,
}

#[derive(Default)]
pub(super) struct Parts {
    pub parts: Vec<Part>,
    pub left_out: Findings,
    pub remarks: Findings,
}

struct Storey<'a> {
    name: &'a str,
    level: f64,
    concrete: Option<&'a str>,
}

struct Model<'a> {
    frame: Frame<'a>,
    defaults: Defaults<'a>,
    concrete: Option<&'a str>,
    /// From the lowest up.
    storeys: Vec<Storey<'a>>,
    storey_of_node: HashMap<&'a str, usize>,
    /// By the kind of section and its id.
    marks: HashMap<(&'a str, &'a str), String>,
    swaps_columns: bool,
}

/// A section as a member and what is said of it, by its kind, its id, its member's role and whether it is reversed.
type Sections<'a> = HashMap<(&'a str, &'a str, &'a str, bool), Result<(Member, Reading), Text>>;

/// The members of each list of this name within the model, such as its nodes.
pub(super) fn listed<'a>(root: &'a Element, list: &'a str) -> impl Iterator<Item = &'a Element> {
    root.named("stbmodel").flat_map(move |model| model.named(list)).flat_map(|list| &list.children)
}

fn concrete(element: &Element) -> Option<&str> {
    element.text("strength_concrete").filter(|grade| grade.contains(|c: char| ('1'..='9').contains(&c)))
}

fn name_of(element: &Element, role: &str) -> String {
    format!("{}-{}", element.text("name").unwrap_or(role), element.text("id").unwrap_or_default())
}

pub(super) fn read(root: &Element, swaps_columns: bool) -> Parts {
    let mut found = Parts::default();
    let model = Model::new(root, swaps_columns, &mut found.left_out);
    let (mut sections, mut names, mut ids) = (Sections::new(), HashSet::new(), HashSet::new());
    for span in model.frame.spans() {
        let line = &model.frame.lines[span.lines[0]];
        let mut name = name_of(line.element, line.role);
        if !names.insert(name.clone()) {
            name = format!("{name} ({})", line.role);
        }
        match model.part(&span, &name, &mut sections) {
            Ok((part, _)) if !ids.insert(part.site.id.clone()) => {
                found.left_out.add(text!("Another member has its id"), &name)
            }
            Ok((part, remarks)) => {
                remarks.into_iter().for_each(|remark| found.remarks.add(remark, &name));
                found.parts.push(part);
            }
            Err(reason) => found.left_out.add(reason, &name),
        }
    }
    found
}

impl<'a> Model<'a> {
    fn new(root: &'a Element, swaps_columns: bool, left_out: &mut Findings) -> Self {
        let place = |node: &Element| {
            let [x, y, z] =
                ["x", "y", "z"].map(|axis| node.text(axis).and(node.number(axis).ok()).map(|at| at.unwrap_or(0.0)));
            Some([x?, y?, z?])
        };
        let nodes: HashMap<&str, Point> =
            listed(root, "stbnodes").filter_map(|node| node.text("id").zip(place(node))).collect();
        let key = |section: &'a Element| Some((section.name.as_str(), section.text("id")?));
        let sections: HashMap<_, _> =
            listed(root, "stbsections").filter_map(|section| Some((key(section)?, section))).collect();

        let (members, mut lines) = (|| listed(root, "stbmembers").flat_map(|list| &list.children), Vec::new());
        for element in members() {
            let (role, family) = match element.name.strip_prefix("stb") {
                Some(role @ ("column" | "post")) => (role, "stbseccolumn"),
                Some(role @ ("girder" | "beam")) => (role, "stbsecbeam"),
                _ => continue,
            };
            let structure = element.text("kind_structure").unwrap_or_default().to_ascii_lowercase();
            let section = element
                .text("id_section")
                .and_then(|id| sections.get(&(&format!("{family}_{structure}"), id)).copied());
            let line = match structure.as_str() {
                "undefined" => Err(text!("It is a dummy, of no material")),
                _ => Line::new(role, element, section, |id| nodes.get(id).copied()),
            };
            match line {
                Ok(line) => lines.push(line),
                Err(reason) => left_out.add(reason, &name_of(element, role)),
            }
        }
        let is_foundation =
            |element: &&Element| ["stbfooting", "stbpile", "stbfoundationcolumn"].contains(&element.name.as_str());
        let founded =
            members().filter(is_foundation).filter_map(|element| nodes.get(element.text("id_node")?).copied());

        let level = |storey: &Element| storey.number("height").ok().flatten().unwrap_or(0.0);
        let mut storeys: Vec<_> = listed(root, "stbstories").collect();
        storeys.sort_by(|a, b| level(a).total_cmp(&level(b)));
        let nodes_of = |(at, storey): (usize, &&'a Element)| {
            storey.all().skip(1).filter_map(move |node| Some((node.text("id")?, at)))
        };
        let storey = |storey: &&'a Element| Storey {
            name: storey.text("name").unwrap_or_default(),
            level: level(storey),
            concrete: concrete(storey),
        };

        let common = || root.named("stbcommon").flat_map(Element::all);
        let grade = |row: &'a Element| row.text("d").zip(row.text("strength").or(row.text("sd")));
        let placing = |old: &str, new: &str| {
            common().find(|element| (element.name == old && element.flag("set_default")) || element.name == new)
        };
        let beams = "stbbeam_rc_rebarpositionapply";
        Self {
            frame: Frame::new(lines, founded),
            defaults: Defaults {
                grades: common()
                    .filter(|element| element.name.starts_with("stbreinforcement"))
                    .filter_map(grade)
                    .collect(),
                placing: [
                    placing("stbcolumn_rc_rebarpositionapply", "stbapply_rc_column"),
                    placing(beams, "stbapply_rc_girder"),
                    placing(beams, "stbapply_rc_beam"),
                ],
            },
            concrete: root.named("stbcommon").find_map(concrete),
            storey_of_node: storeys.iter().enumerate().flat_map(nodes_of).collect(),
            storeys: storeys.iter().map(storey).collect(),
            marks: marks(listed(root, "stbsections").filter_map(|section| Some((key(section)?, section)))),
            swaps_columns,
        }
    }

    /// The storey that lists the node, or else the highest that is not above it.
    fn storey(&self, span: &Span, end: usize) -> Option<&Storey<'a>> {
        let below = || {
            self.storeys
                .partition_point(|storey| storey.level <= self.frame.point(span, end)[2] + 1.0)
                .saturating_sub(1)
        };
        self.storeys.get(self.storey_of_node.get(self.frame.node(span, end)).copied().unwrap_or_else(below))
    }

    /// Which storey's concrete a column is cast in is not settled, so it takes the weaker of its two.
    fn concrete(&self, span: &Span, line: &Line<'a>, section: &'a Element) -> Option<&'a str> {
        let strength =
            |grade: &&str| grade.trim_start_matches(char::is_alphabetic).parse::<f64>().unwrap_or(0.0) as u32;
        let of_storey = || {
            [0, 1].into_iter().filter_map(|end| self.storey(span, end)?.concrete.or(self.concrete)).min_by_key(strength)
        };
        concrete(line.element).or_else(|| concrete(section)).or_else(of_storey).or(self.concrete)
    }

    fn part(&self, span: &Span, name: &str, sections: &mut Sections<'a>) -> Result<(Part, Vec<Text>), Text> {
        let (frame, line, mut remarks) = (&self.frame, &self.frame.lines[span.lines[0]], Vec::new());
        if !line.element.is("kind_structure", "rc") {
            let structure = line.element.text("kind_structure").unwrap_or("?");
            return Err(match structure {
                "S" => text!("It is of steel"),
                _ => text!("It is of {structure}, and not of reinforced concrete", structure = structure),
            });
        }
        let section = line.section.ok_or_else(|| text!("Its section is missing from the file"))?;
        if !line.is_upright() && line.element.number("rotate")?.is_some_and(|angle| angle.abs() > 0.5) {
            return Err(text!("It is turned about its own axis"));
        }
        let (is_cantilever, supported) = (!line.is_upright() && section.flag("iscanti"), frame.supported_ends(span));
        let is_flipped = is_cantilever && supported == [false, true];
        let is_outer_first = section.flag("isoutin") && !is_cantilever;
        let continued = frame.continued_ends(span);
        let is_reversed = is_outer_first && continued == [true, false];
        let remark_on = [
            (span.lines.len() > 1, text!("It is joined from several members that meet where nothing supports them")),
            (is_flipped, text!("It is a cantilever from the model's end node, which is its start here")),
            (
                is_outer_first && continued[0] == continued[1],
                text!("Its bars are given for an outer and an inner end, and which is which could not be told"),
            ),
            (
                !line.is_upright() && !is_cantilever && supported != [true; 2],
                text!(
                    "No column or beam supports one of its ends. It is taken as fixed at both: check its span and its support"
                ),
            ),
        ];
        remarks.extend(remark_on.into_iter().filter_map(|(applies, remark)| applies.then_some(remark)));

        let key = (section.name.as_str(), section.text("id").unwrap_or_default());
        let read = sections.entry((key.0, key.1, line.role, is_reversed)).or_insert_with(|| {
            let (kind, reading) = match line.is_upright() {
                true => (Kind::Column, sections::column(section, &self.defaults, self.swaps_columns)?),
                false => (Kind::Beam, sections::beam(section, &self.defaults, line.role == "girder", is_reversed)?),
            };
            let inputs: Vec<_> =
                reading.inputs.iter().map(|(key, spelling)| (key.as_str(), spelling.as_str())).collect();
            Ok((Member::new(kind).with(&inputs).map_err(|error| error.with_keys())?, reading))
        });
        let (member, reading) = read.as_ref().map_err(Text::clone)?;
        let length = frame.clear_length(span).to_string();
        let mut own = vec![(if line.is_upright() { "clear_height" } else { "clear_span" }, length.as_str())];
        own.extend(is_cantilever.then_some(("support", "cantilever")));
        let mut member = member.clone().with(&own).map_err(|error| error.with_keys())?;
        if let Some(grade) = self.concrete(span, line, section) {
            match member.clone().with(&[("concrete_strength", grade)]) {
                Ok(graded) => member = graded,
                Err(_) => remarks
                    .push(text!("The concrete {grade} is not understood, so its strength is asked for", grade = grade)),
            }
        }
        remarks.extend(reading.remarks.iter().cloned());

        let ids: Vec<_> =
            span.lines.iter().map(|line| frame.lines[*line].element.text("id").unwrap_or_default()).collect();
        let ends = if is_flipped { [1, 0] } else { [0, 1] };
        let storey = self.storey(span, ends[0]);
        let site = Site {
            id: format!("{} {}", line.role, ids.join("+")),
            storey: storey.map(|storey| storey.name.to_owned()).unwrap_or_default(),
            level: storey.map_or(0.0, |storey| storey.level),
            mark: self.marks.get(&key).cloned().unwrap_or_default(),
            plan: ends.map(|end| frame.point(span, end)).map(|[x, y, _]| [x.round() + 0.0, y.round() + 0.0]),
        };
        Ok((Part { name: name.to_owned(), site, member, legless: reading.legless.clone() }, remarks))
    }
}

/// A section's floor and name, as on drawings: 2G1. Its id tells apart two that share both.
fn marks<'a>(sections: impl Iterator<Item = ((&'a str, &'a str), &'a Element)>) -> HashMap<(&'a str, &'a str), String> {
    let mut used = HashSet::new();
    let mark = |(key, section): ((&'a str, &'a str), &'a Element)| {
        let (floor, name) = (section.text("floor").unwrap_or_default(), section.text("name").unwrap_or(key.1));
        let mark = match floor {
            _ if name.starts_with(floor) => name.to_owned(),
            _ if floor.bytes().all(|byte| byte.is_ascii_digit()) || floor == "R" => format!("{floor}{name}"),
            _ => format!("{floor} {name}"),
        };
        (key, if used.insert((key.0, mark.clone())) { mark } else { format!("{mark} ({})", key.1) })
    };
    sections.map(mark).collect()
}
