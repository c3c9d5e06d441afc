//! What a workbook's sheets share: their list, their texts and their number formats.

use std::collections::HashMap;
use std::ops::ControlFlow;

use rc_core::Text;

use super::archive::{Archive, Node, check_count, cluttered, damaged};
use super::format::Format;
use crate::limits::{WORKBOOK_INDEX_BYTES, WORKBOOK_SHEETS, WORKBOOK_TEXTS};

/// Excel allows a number format 255 characters.
const LONGEST_FORMAT: usize = 1024;

#[derive(Default)]
pub(super) struct Book {
    /// The name and the part of each visible worksheet.
    pub(super) sheets: Vec<(String, String)>,
    /// Whether it asks to be calculated when it is opened, so that the results in it may be placeholders.
    pub(super) awaits_calculation: bool,
    pub(super) counts_from_1904: bool,
    texts: String,
    text_ends: Vec<u32>,
    /// The number format of each cell style.
    styles: Vec<u32>,
    formats: HashMap<u32, Format>,
}

/// From one part to another.
struct Link {
    kind: String,
    part: String,
}

fn links(archive: &mut Archive, from: &str) -> Result<HashMap<String, Link>, Text> {
    let (folder, file) = from.rsplit_once('/').unwrap_or(("", from));
    let (list, mut links) = (format!("{folder}/_rels/{file}.rels"), HashMap::new());
    if has_index(archive, &list)? {
        archive.tags(&list, |_, link| {
            if let [Some(id), Some(kind), Some(target)] = ["Id", "Type", "Target"].map(|name| link.get(name)) {
                let is_whole = target.starts_with('/') || starts_in(&target, folder);
                let part = if is_whole { target.into_owned() } else { format!("{folder}/{target}") };
                links.insert(id.into_owned(), Link { kind: kind.rsplit('/').next().unwrap_or_default().into(), part });
            }
            check_count(links.len())
        })?;
    }
    Ok(links)
}

/// Whether a target already starts with the folder that it should be relative to.
fn starts_in(target: &str, folder: &str) -> bool {
    target.strip_prefix(folder).is_some_and(|rest| rest.starts_with('/'))
}

fn linked(links: &HashMap<String, Link>, kind: &str, usual: &str) -> String {
    links.values().find(|link| link.kind == kind).map_or(usual, |link| &link.part).to_owned()
}

/// Whether there is such a list of sheets, styles or links. One that is too large is refused unread.
fn has_index(archive: &Archive, part: &str) -> Result<bool, Text> {
    match archive.size(part) {
        Some(size) if size > WORKBOOK_INDEX_BYTES => Err(cluttered()),
        size => Ok(size.is_some()),
    }
}

impl Book {
    pub(super) fn read(archive: &mut Archive) -> Result<Self, Text> {
        let main = linked(&links(archive, "")?, "officeDocument", "xl/workbook.xml");
        if !has_index(archive, &main)? || main.ends_with(".bin") {
            return Err(damaged("it has no list of sheets"));
        }
        let links = links(archive, &main)?;
        let mut book = Self::default();
        book.read_sheets(archive, &main, &links)?;
        let styles = linked(&links, "styles", "xl/styles.xml");
        if has_index(archive, &styles)? {
            book.read_styles(archive, &styles)?;
        }
        let texts = linked(&links, "sharedStrings", "xl/sharedStrings.xml");
        if archive.size(&texts).is_some() {
            book.read_texts(archive, &texts)?;
        }
        Ok(book)
    }

    fn read_sheets(&mut self, archive: &mut Archive, main: &str, links: &HashMap<String, Link>) -> Result<(), Text> {
        archive.tags(main, |tag, attributes| {
            let is_set = |name| attributes.flag(name) == Some(true);
            match tag {
                "workbookPr" => self.counts_from_1904 |= is_set("date1904"),
                "calcPr" => {
                    self.awaits_calculation =
                        is_set("fullCalcOnLoad") || attributes.flag("calcCompleted") == Some(false);
                }
                "sheet" if attributes.get("state").is_none_or(|state| state == "visible") => {
                    let link = attributes.get("id").and_then(|id| links.get(&*id));
                    if let Some(link) = link.filter(|link| link.kind == "worksheet")
                        && self.sheets.iter().all(|(_, part)| *part != link.part)
                    {
                        self.sheets.push((attributes.get("name").unwrap_or_default().into(), link.part.clone()));
                    }
                }
                _ => {}
            }
            if self.sheets.len() > WORKBOOK_SHEETS { Err(cluttered()) } else { Ok(()) }
        })
    }

    fn read_styles(&mut self, archive: &mut Archive, part: &str) -> Result<(), Text> {
        let mut is_in_cell_styles = false;
        archive.walk(part, |node| {
            match node {
                Node::Open("numFmt", format) => {
                    if let (Some(id), Some(code)) = (format.number("numFmtId"), format.get("formatCode")) {
                        if code.len() > LONGEST_FORMAT {
                            return Err(damaged("a number format is too long"));
                        }
                        self.formats.insert(id, Format::parse(&code));
                    }
                }
                Node::Open("cellXfs", _) => is_in_cell_styles = true,
                Node::Open("xf", style) if is_in_cell_styles => {
                    let id = style.number("numFmtId").unwrap_or(0);
                    self.formats.entry(id).or_insert_with(|| Format::built_in(id));
                    self.styles.push(id);
                }
                Node::Close("cellXfs") => return Ok(ControlFlow::Break(())),
                _ => {}
            }
            check_count(self.styles.len().max(self.formats.len())).map(ControlFlow::Continue)
        })
    }

    fn read_texts(&mut self, archive: &mut Archive, part: &str) -> Result<(), Text> {
        let mut rich = RichText::default();
        archive.walk(part, |node| {
            match node {
                Node::Close("si") if self.text_ends.len() == WORKBOOK_TEXTS => return Err(cluttered()),
                Node::Close("si") => {
                    self.texts.push_str(&rich.take());
                    self.text_ends.push(self.texts.len() as u32);
                }
                node => rich.add(&node)?,
            }
            Ok(ControlFlow::Continue(()))
        })
    }

    pub(super) fn text(&self, index: usize) -> Option<&str> {
        let end = *self.text_ends.get(index)?;
        let start = index.checked_sub(1).map_or(0, |before| self.text_ends[before]);
        self.texts.get(start as usize..end as usize)
    }

    pub(super) fn format(&self, style: usize) -> Option<&Format> {
        self.formats.get(self.styles.get(style)?)
    }
}

/// Gathers the runs of a text, without the readings that Japanese Excel keeps beside them.
#[derive(Default)]
pub(super) struct RichText {
    words: String,
    is_in_run: bool,
    is_in_reading: bool,
}

impl RichText {
    pub(super) fn add(&mut self, node: &Node<'_>) -> Result<(), Text> {
        match node {
            Node::Open("t", _) | Node::Close("t") => self.is_in_run = matches!(node, Node::Open(..)),
            Node::Open("rPh", _) | Node::Close("rPh") => self.is_in_reading = matches!(node, Node::Open(..)),
            Node::Text(words) if self.is_in_run && !self.is_in_reading => append(&mut self.words, words)?,
            _ => {}
        }
        Ok(())
    }

    /// The text so far, with escapes such as `_x000D_` undone.
    pub(super) fn take(&mut self) -> String {
        let words = std::mem::take(&mut self.words);
        let (mut plain, mut rest) = (String::new(), words.as_str());
        while let Some((before, after)) = rest.split_once("_x") {
            let code = after.get(..5).and_then(|code| u32::from_str_radix(code.strip_suffix('_')?, 16).ok());
            let letter = code.and_then(char::from_u32);
            plain.push_str(before);
            match letter {
                Some(letter) => plain.push(letter),
                None => plain.push_str("_x"),
            }
            rest = &after[if letter.is_some() { 5 } else { 0 }..];
        }
        plain + rest
    }
}

/// Adds to a cell's text, which may come in any number of pieces.
pub(super) fn append(words: &mut String, more: &str) -> Result<(), Text> {
    words.push_str(more);
    if words.len() > crate::limits::ROW_BYTES { Err(crate::table::row::too_long()) } else { Ok(()) }
}
