//! A project from text. Nothing is invented and nothing is dropped: any fault names its line and field.

use std::borrow::Cow;
use std::sync::Arc;

use rc_core::input::spelling::{DecimalMark, read_quantity};
use rc_core::input::{Cycle, Field, History, Input};
use rc_core::units::{Dimension, UnitSystem};
use rc_core::{Kind, Member, Text, Value, text};

use super::VERSION;
use super::tree::{self, Node, line_of};
use crate::building::Site;
use crate::{Entry, Project};

pub(super) fn project(bytes: &[u8]) -> Result<Project, Text> {
    let source = decode(bytes)?;
    if source.trim().is_empty() {
        return Err(text!("The file is empty"));
    }
    let (tree, version) = tree::parse(&source);
    if let Some(version) = version.filter(|version| *version > f64::from(VERSION)) {
        return Err(text!(
            "This file has format version {version}, from a newer version of RC Workbench. This one reads up to version {known}",
            version = version,
            known = VERSION
        ));
    }
    let not_a_project = || text!("This is not an RC Workbench project: it does not start with “(version: 1,”");
    let tree = tree?;
    if !matches!(tree, Node::Fields(_)) {
        return Err(not_a_project());
    }
    read_project(Place { source: &source, key: &source[..0], node: &tree })
}

/// Whether the start of a file states a version that is newer than ours.
pub(super) fn is_newer(head: &[u8]) -> bool {
    tree::parse(&encoding_rs::UTF_8.decode(head).0).1.is_some_and(|version| version > f64::from(VERSION))
}

fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Text> {
    let (source, _, malformed) = encoding_rs::UTF_8.decode(bytes);
    if malformed {
        let line = source.split('\u{fffd}').next().unwrap_or_default().split('\n').count();
        return Err(text!("Line {line} is not UTF-8 text. Save the file as UTF-8", line = line));
    }
    // A carriage return that belongs to a user's text is always written escaped.
    Ok(if source.contains('\r') { source.replace("\r\n", "\n").replace('\r', "\n").into() } else { source })
}

/// A value with the field that holds it. The key is a slice of the source, which gives its line.
#[derive(Clone, Copy)]
struct Place<'a> {
    source: &'a str,
    key: &'a str,
    node: &'a Node<'a>,
}

impl<'a> Place<'a> {
    fn fault(self, cause: Text) -> Text {
        self.fault_at(self.key, cause)
    }

    fn fault_at(self, part: &str, cause: Text) -> Text {
        let line = line_of(self.source, part);
        match self.key {
            "" => text!("Line {line}: {cause}", line = line, cause = cause),
            field => text!("Line {line}, field “{field}”: {cause}", line = line, field = field, cause = cause),
        }
    }

    /// The fields within, each of which must pass `check` and come once.
    fn fields(self, check: impl Fn(&str) -> Result<(), Text>) -> Result<Vec<Self>, Text> {
        let fields = match self.node {
            Node::Fields(fields) => fields.as_slice(),
            Node::List(items) if items.is_empty() => &[],
            Node::Nothing => &[],
            _ => return Err(self.fault(text!("Fields in round brackets are expected here"))),
        };
        let mut places: Vec<Self> = Vec::new();
        for (key, node) in fields {
            let place = Self { key, node, ..self };
            check(key).map_err(|cause| place.fault(cause))?;
            if places.iter().any(|earlier| earlier.key == *key) {
                return Err(place.fault(text!("This field is given twice")));
            }
            places.push(place);
        }
        Ok(places)
    }

    /// The fields with these names, in their order.
    fn named<const N: usize>(self, names: [&str; N]) -> Result<[Option<Self>; N], Text> {
        let unknown = || text!("There is no such field. The fields here are {known}", known = names.join(", "));
        let fields = self.fields(|key| if names.contains(&key) { Ok(()) } else { Err(unknown()) })?;
        Ok(names.map(|name| fields.iter().copied().find(|field| field.key == name)))
    }

    fn require(self, field: Option<Self>, name: &str) -> Result<Self, Text> {
        let first = if let Node::Fields(fields) = self.node { fields.first().map(|field| field.0) } else { None };
        let missing = || text!("The field “{field}” is missing", field = name);
        field.ok_or_else(|| self.fault_at(first.unwrap_or(self.key), missing()))
    }

    fn items(self) -> Result<impl Iterator<Item = Self>, Text> {
        match self.node {
            Node::List(items) => Ok(items.iter().map(move |node| Self { node, ..self })),
            _ => Err(self.fault(text!("A list in square brackets is expected here"))),
        }
    }

    fn words(self) -> Result<&'a str, Text> {
        match self.node {
            Node::Words(words) => Ok(words),
            _ => Err(self.fault(text!("Text in quotation marks is expected here"))),
        }
    }

    fn count(self) -> Result<u64, Text> {
        match self.node {
            Node::Number(number) if *number >= 0.0 && number.fract() == 0.0 => Ok(*number as u64),
            _ => Err(self.fault(text!("A whole number is expected here"))),
        }
    }

    /// An input as it was typed, with or without quotation marks.
    fn spelling(self) -> Result<Cow<'a, str>, Text> {
        match self.node {
            Node::Number(number) => Ok(number.to_string().into()),
            Node::Flag(flag) => Ok(flag.to_string().into()),
            _ => self.words().map(Cow::Borrowed),
        }
    }

    /// Where a string lies in the source; one with escapes is a copy, and its field stands for it.
    fn start(self) -> &'a str {
        if let Node::Words(Cow::Borrowed(words)) = self.node { words } else { self.key }
    }
}

fn free_text(field: Option<Place<'_>>) -> Result<String, Text> {
    Ok(field.map(Place::words).transpose()?.unwrap_or_default().to_owned())
}

fn list<'a, T>(field: Option<Place<'a>>, read: impl Fn(Place<'a>) -> Result<T, Text>) -> Result<Vec<T>, Text> {
    field.map_or(Ok(Vec::new()), |field| field.items()?.map(read).collect())
}

fn read_project(place: Place<'_>) -> Result<Project, Text> {
    let [version, title, designer, notes, members, histories] =
        place.named(["version", "title", "designer", "notes", "members", "histories"])?;
    let version = place.require(version, "version")?;
    if version.count()? == 0 {
        return Err(version.fault(text!("Format versions start at 1")));
    }
    let histories = list(histories, |history| read_history(history).map(Arc::new))?;
    let members = Some(place.require(members, "members")?);
    Ok(Project {
        title: free_text(title)?,
        designer: free_text(designer)?,
        notes: free_text(notes)?,
        members: list(members, |entry| read_entry(entry, &histories).map(Arc::new))?,
    })
}

fn read_entry(place: Place<'_>, histories: &[Arc<History>]) -> Result<Entry, Text> {
    let [name, kind, notes, inputs, references, specimen, site] =
        place.named(["name", "kind", "notes", "inputs", "references", "specimen", "site"])?;
    let name = place.require(name, "name")?.words()?.to_owned();
    let kind_field = place.require(kind, "kind")?;
    let kind: Kind = kind_field.words()?.parse().map_err(|cause| kind_field.fault(cause))?;
    let member = read_member(place.require(inputs, "inputs")?, kind, histories)?;
    let entry = Entry { notes: free_text(notes)?, site: site.map(read_site).transpose()?, ..Entry::new(name, member) }
        .with_references(list(references, read_reference)?);
    let specimen = specimen.map(|specimen| read_member(specimen, kind, histories)).transpose()?;
    Ok(Entry { specimen: specimen.map(Arc::new).or(entry.specimen), ..entry })
}

fn read_site(place: Place<'_>) -> Result<Site, Text> {
    let [id, storey, level, mark, plan] = place.named(["id", "storey", "level", "mark", "plan"])?;
    let length = |place: Place<'_>| match place.node {
        Node::Number(number) if number.abs() < 1e10 => Ok(*number),
        _ => Err(place.fault(text!("A length in mm is expected here"))),
    };
    let plan = match (list(plan, length)?.as_slice(), plan) {
        (&[x0, y0, x1, y1], _) => [[x0, y0], [x1, y1]],
        (_, None) => [[0.0; 2]; 2],
        (_, Some(plan)) => return Err(plan.fault(text!("Four numbers are expected here: x and y of each end"))),
    };
    let level = level.map(length).transpose()?.unwrap_or(0.0);
    Ok(Site { id: free_text(id)?, storey: free_text(storey)?, level, mark: free_text(mark)?, plan })
}

fn read_member(inputs: Place<'_>, kind: Kind, histories: &[Arc<History>]) -> Result<Member, Text> {
    let is_input = |key: &str| match kind.input(key) {
        Some(_) => Ok(()),
        None => Member::new(kind).set(key, Value::None).map_err(|error| error.message),
    };
    let mut member = Member::new(kind);
    for field in inputs.fields(is_input)? {
        if let Some(input) = kind.input(field.key) {
            member.set(input.key, read_value(field, input, histories)?).map_err(|error| field.fault(error.message))?;
        }
    }
    Ok(member)
}

fn read_reference(place: Place<'_>) -> Result<(String, String), Text> {
    match place.items()?.collect::<Vec<_>>()[..] {
        [header, cell] => Ok((header.words()?.to_owned(), cell.spelling()?.into_owned())),
        _ => Err(place.fault(text!("A header and a cell are expected here"))),
    }
}

fn read_value(place: Place<'_>, input: &Input, histories: &[Arc<History>]) -> Result<Value, Text> {
    match (&input.field, place.node) {
        (Field::History, _) => {
            let [number] = place.named(["history"])?;
            let number = place.require(number, "history")?.count()?;
            let history = (number as usize).checked_sub(1).and_then(|at| histories.get(at));
            let missing = || place.fault(text!("The file has no history {number}", number = number));
            history.cloned().map(Value::History).ok_or_else(missing)
        }
        (Field::Table(columns), Node::List(_)) => {
            Ok(Value::Rows(Arc::new(list(Some(place), |row| read_row(row, columns))?)))
        }
        _ => input.read(&place.spelling()?, None, DecimalMark::Unknown).map_err(|cause| place.fault(cause)),
    }
}

fn read_row(row: Place<'_>, columns: &[(Text, Dimension)]) -> Result<Vec<f64>, Text> {
    let cells: Vec<_> = row.items()?.collect();
    if cells.len() != columns.len() {
        let start = cells.first().map_or(row.key, |cell| cell.start());
        return Err(row.fault_at(start, text!("Each row needs {count} numbers", count = columns.len())));
    }
    let number = |(cell, (_, dimension)): (Place<'_>, &(Text, Dimension))| {
        read_quantity(&cell.spelling()?, *dimension, dimension.unit(UnitSystem::Si), DecimalMark::Unknown)
            .map_err(|cause| cell.fault_at(cell.start(), cause))
    };
    cells.into_iter().zip(columns).map(number).collect()
}

fn read_history(place: Place<'_>) -> Result<History, Text> {
    let [source, samples, outline, cycles] = place.named(["source", "samples", "outline", "cycles"])?;
    let mut history = History::default();
    history.source = free_text(source)?;
    history.samples = place.require(samples, "samples")?.count()?;
    if let Some(outline) = outline {
        history.outline = read_lines(outline, |numbers| numbers.try_into().ok())?;
    }
    history.cycles = read_lines(place.require(cycles, "cycles")?, |numbers| match *numbers {
        [low, high] => Some(Cycle::new(low, high, 1.0)),
        [low, high, count] if count >= 0.0 => Some(Cycle::new(low, high, count)),
        _ => None,
    })?;
    Ok(history)
}

/// One item from each line of finite numbers in a string.
fn read_lines<T>(place: Place<'_>, item: impl Fn(&[f64]) -> Option<T>) -> Result<Vec<T>, Text> {
    let block = place.words()?;
    let (mut items, mut numbers) = (Vec::new(), Vec::new());
    for line in block.lines().filter(|line| !line.trim_ascii().is_empty()) {
        numbers.clear();
        numbers.extend(line.split_ascii_whitespace().take(4).map(|number| number.parse().unwrap_or(f64::NAN)));
        let Some(item) = item(&numbers).filter(|_| numbers.iter().all(|number| number.is_finite())) else {
            let start = if matches!(place.node, Node::Words(Cow::Borrowed(_))) { line } else { place.key };
            return Err(place.fault_at(start, text!("This line does not hold the numbers that are expected")));
        };
        items.push(item);
    }
    items.shrink_to_fit();
    Ok(items)
}
