//! The parts of an ST-Bridge file that are read, as a tree. No entity is ever fetched or expanded.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use rc_core::{Text, text};

use crate::limits::{MODEL_ELEMENTS, MODEL_NESTING};

/// Large parts that hold nothing for us.
const SKIPPED: [&str; 5] = ["stbanamodels", "stbcaldata", "stbextensions", "stbfromifc", "stbjoints"];

/// Names are in lower case, and those of version 1 are spelt as in 2.0.
#[derive(Debug, Default)]
pub(super) struct Element {
    pub name: String,
    /// Names and values in turn, each ended by a zero, which XML cannot hold.
    attributes: String,
    pub children: Vec<Element>,
}

impl Element {
    fn of(tag: &BytesStart<'_>) -> Result<Self, String> {
        let mut attributes = String::new();
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(|error| error.to_string())?;
            let value = quick_xml::escape::unescape(&attribute.value).map_err(|error| error.to_string())?;
            attributes.extend([
                &*modern(attribute.key.local_name().as_ref()),
                "\0",
                value.replace('\0', "").trim(),
                "\0",
            ]);
        }
        Ok(Self { name: tag.local_name().as_ref().to_ascii_lowercase(), attributes, children: Vec::new() })
    }

    /// An empty value is not given.
    pub fn text(&self, name: &str) -> Option<&str> {
        let mut parts = self.attributes.split('\0');
        std::iter::from_fn(|| parts.next().zip(parts.next()))
            .find_map(|(key, value)| (key == name && !value.is_empty()).then_some(value))
    }

    /// Zero is not given either: writers put it where they have nothing to say.
    pub fn number(&self, name: &str) -> Result<Option<f64>, Text> {
        let Some(spelling) = self.text(name) else { return Ok(None) };
        match spelling.parse::<f64>() {
            Ok(number) if number.abs() < 1e9 => Ok(Some(number).filter(|number| *number != 0.0)),
            _ => Err(text!("{attribute} is “{entry}”, which is no usable number", attribute = name, entry = spelling)),
        }
    }

    pub fn is(&self, name: &str, word: &str) -> bool {
        self.text(name).is_some_and(|text| text.eq_ignore_ascii_case(word))
    }

    pub fn flag(&self, name: &str) -> bool {
        self.is(name, "true") || self.is(name, "1")
    }

    /// Itself and all within it, in the order of the file.
    pub fn all(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || waiting.pop().inspect(|element| waiting.extend(element.children.iter().rev())))
    }

    pub fn named<'a>(&'a self, start: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.name.starts_with(start))
    }
}

fn modern(name: &str) -> String {
    const RENAMED: [(&str, &str); 7] = [
        ("idnode", "id_node"),
        ("count_", "n_"),
        ("_reinforcement", ""),
        ("_dir_", "_direction_"),
        ("concrete_strength", "strength_concrete"),
        ("n_hoop_", "n_band_direction_"),
        ("_hoop", "_band"),
    ];
    let rename =
        |name: String, (old, new): &(&str, &str)| if name.contains(old) { name.replace(old, new) } else { name };
    RENAMED.iter().fold(name.to_ascii_lowercase(), rename)
}

/// The declared encoding is often wrong, so the bytes decide.
fn decode(bytes: &[u8]) -> (Cow<'_, str>, bool) {
    let (text, _, is_damaged) = encoding_rs::UTF_8.decode(bytes);
    if !is_damaged {
        return (text, false);
    }
    let (japanese, _, is_not_japanese) = encoding_rs::SHIFT_JIS.decode(bytes);
    let faults = |text: &str| text.matches('\u{fffd}').count();
    if faults(&japanese) <= faults(&text) { (japanese, is_not_japanese) } else { (text, true) }
}

/// The root, and whether some characters could not be decoded.
pub(super) fn parse(bytes: &[u8]) -> Result<(Element, bool), Text> {
    let (source, has_bad_characters) = decode(bytes);
    let foreign = || text!("This is not an ST-Bridge file: it does not start with <ST_BRIDGE>");
    let mut reader = quick_xml::Reader::from_str(&source);
    reader.config_mut().expand_empty_elements = true;
    let (mut open, mut count): (Vec<Element>, usize) = (Vec::new(), 0);
    loop {
        let at = reader.buffer_position() as usize;
        let damaged = |detail: String| {
            let line = source.as_bytes()[..at.min(source.len())].split(|byte| *byte == b'\n').count();
            text!("The file is damaged or cut short at line {line} ({detail})", line = line, detail = detail)
        };
        match reader.read_event() {
            Ok(Event::Start(tag)) => {
                let element = Element::of(&tag).map_err(damaged)?;
                count += 1;
                if open.is_empty() && element.name != "st_bridge" {
                    return Err(foreign());
                } else if count > MODEL_ELEMENTS || open.len() >= MODEL_NESTING {
                    let (elements, levels) = (MODEL_ELEMENTS, MODEL_NESTING);
                    return Err(text!(
                        "The file is beyond the limit of {elements} elements in {levels} levels",
                        elements = elements,
                        levels = levels
                    ));
                } else if SKIPPED.contains(&element.name.as_str()) {
                    reader.read_to_end(tag.name()).map_err(|error| damaged(error.to_string()))?;
                } else {
                    open.push(element);
                }
            }
            Ok(Event::End(_)) => match (open.pop(), open.last_mut()) {
                (Some(element), Some(parent)) => parent.children.push(element),
                (root, _) => return root.map(|root| (root, has_bad_characters)).ok_or_else(foreign),
            },
            Ok(Event::Eof) | Err(_) if open.is_empty() => return Err(foreign()),
            Ok(Event::Eof) => return Err(damaged("</ST_BRIDGE> is missing".to_owned())),
            Err(error) => return Err(damaged(error.to_string())),
            Ok(_) => {}
        }
    }
}
