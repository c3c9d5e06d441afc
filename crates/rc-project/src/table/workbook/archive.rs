//! The XML parts in a workbook's zip archive, read as streams so that no part decides how much memory is used.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{self, BufReader, Cursor, Read};
use std::ops::ControlFlow;

use quick_xml::escape::{resolve_predefined_entity, unescape};
use quick_xml::events::{BytesStart, Event};
use rc_core::{Text, text};
use zip::ZipArchive;

use crate::limits::{ROW_BYTES, WORKBOOK_BYTES, WORKBOOK_ITEMS};

/// Starts the entry of each part in an archive's directory.
const DIRECTORY_ENTRY: &[u8] = b"PK\x01\x02";
const DEEPEST_NESTING: usize = 64;

pub(super) struct Archive {
    zip: ZipArchive<Cursor<Vec<u8>>>,
    /// The index and the unpacked size of each part, by its [`key`].
    parts: HashMap<String, (usize, u64)>,
}

pub(super) enum Node<'a> {
    /// An element's name, without its prefix, and its attributes.
    Open(&'a str, Attributes<'a>),
    Close(&'a str),
    Text(&'a str),
}

#[derive(Clone, Copy)]
pub(super) struct Attributes<'a>(&'a BytesStart<'a>);

impl<'a> Attributes<'a> {
    pub(super) fn get(self, name: &str) -> Option<Cow<'a, str>> {
        let mut all = self.0.attributes();
        let found = all.with_checks(false).map_while(Result::ok).find(|one| one.key.local_name().as_ref() == name)?;
        if found.value.contains('&') {
            Some(unescape(&found.value).ok()?.into_owned().into())
        } else {
            Some(found.value)
        }
    }

    pub(super) fn number<T: std::str::FromStr>(self, name: &str) -> Option<T> {
        self.get(name)?.trim().parse().ok()
    }

    pub(super) fn flag(self, name: &str) -> Option<bool> {
        self.get(name).map(|value| value == "1" || value.eq_ignore_ascii_case("true"))
    }
}

/// Programs differ in the case and the slashes of a part's name.
fn key(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches('/').to_lowercase()
}

impl Archive {
    pub(super) fn open(bytes: Vec<u8>) -> Result<Self, Text> {
        check_count(bytes.windows(4).filter(|window| window[0] == b'P' && *window == DIRECTORY_ENTRY).count())?;
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let (mut parts, mut stated) = (HashMap::new(), 0_u64);
        for index in 0..zip.len() {
            let part = zip.by_index_raw(index).map_err(damaged)?;
            stated = stated.saturating_add(part.size());
            parts.insert(key(&String::from_utf8_lossy(part.name_raw())), (index, part.size()));
        }
        if stated > WORKBOOK_BYTES { Err(swollen()) } else { Ok(Self { zip, parts }) }
    }

    /// Holds that no part is larger than the archive states.
    pub(super) fn check_sizes(&mut self) -> Result<(), Text> {
        for index in 0..self.zip.len() {
            let part = self.zip.by_index(index).map_err(damaged)?;
            let size = part.size();
            if io::copy(&mut part.take(size + 1), &mut io::sink()).map_err(damaged)? > size {
                return Err(damaged("a part is larger than it states"));
            }
        }
        Ok(())
    }

    /// The unpacked size of a part, if there is one of that name.
    pub(super) fn size(&self, name: &str) -> Option<u64> {
        self.parts.get(&key(name)).map(|(_, size)| *size)
    }

    /// Visits each tag and each piece of text in a part.
    pub(super) fn walk(
        &mut self,
        name: &str,
        mut visit: impl FnMut(Node<'_>) -> Result<ControlFlow<()>, Text>,
    ) -> Result<(), Text> {
        let &(index, size) = self.parts.get(&key(name)).ok_or_else(|| damaged(format!("{name} is missing")))?;
        let part = self.zip.by_index(index).map_err(damaged)?.take(size);
        let decoded = encoding_rs_io::DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(part);
        let mut reader = quick_xml::Reader::from_reader(BufReader::with_capacity(1 << 16, decoded).take(0));
        reader.config_mut().expand_empty_elements = true;
        let (mut buffer, mut depth) = (Vec::new(), 0_usize);
        loop {
            buffer.clear();
            reader.get_mut().set_limit(2 * ROW_BYTES as u64);
            let event = reader.read_event_into(&mut buffer);
            if reader.get_ref().limit() == 0 || depth > DEEPEST_NESTING {
                return Err(damaged(format!("an item in {name} is too long or too deep")));
            }
            let flow = match event.map_err(damaged)? {
                Event::Start(tag) => {
                    depth += 1;
                    visit(Node::Open(tag.local_name().as_ref(), Attributes(&tag)))?
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    visit(Node::Close(tag.local_name().as_ref()))?
                }
                Event::Text(words) => visit(Node::Text(&words.xml10_content()))?,
                Event::CData(words) => visit(Node::Text(&words))?,
                Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                    Some(letter) => visit(Node::Text(letter.encode_utf8(&mut [0; 4])))?,
                    None => visit(Node::Text(resolve_predefined_entity(&entity).ok_or_else(|| damaged(&*entity))?))?,
                },
                Event::Eof if depth > 0 => return Err(damaged(format!("{name} is cut short"))),
                Event::Eof => return Ok(()),
                _ => ControlFlow::Continue(()),
            };
            if flow.is_break() {
                return Ok(());
            }
        }
    }

    /// Visits each opening tag in a part.
    pub(super) fn tags(
        &mut self,
        name: &str,
        mut visit: impl FnMut(&str, Attributes<'_>) -> Result<(), Text>,
    ) -> Result<(), Text> {
        self.walk(name, |node| match node {
            Node::Open(tag, attributes) => visit(tag, attributes).map(ControlFlow::Continue),
            _ => Ok(ControlFlow::Continue(())),
        })
    }
}

/// Refuses more parts or styles than a spreadsheet can make.
pub(super) fn check_count(count: usize) -> Result<(), Text> {
    if count > WORKBOOK_ITEMS { Err(cluttered()) } else { Ok(()) }
}

pub(super) fn cluttered() -> Text {
    text!(
        "The workbook has more styles, sheets, texts or merged cells than the limit. Copy the table to a new workbook, or save it as CSV"
    )
}

pub(super) fn swollen() -> Text {
    text!("The workbook unpacks to more than the limit of {limit} MB", limit = WORKBOOK_BYTES / 1_000_000)
}

pub(super) fn damaged(detail: impl ToString) -> Text {
    text!("This is not an xlsx workbook, or it is damaged ({detail})", detail = detail.to_string())
}
