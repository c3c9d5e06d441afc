//! Runs the template. It sees the embedded fonts and one JSON file, and nothing else of the computer.

use std::sync::LazyLock;

use rc_core::{Text, text};
use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Label, Selector};
use typst::introspection::Introspector;
use typst::layout::Frame;
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook};
use typst::utils::{LazyHash, PicoStr};
use typst::{Library, LibraryExt, World};
use typst_layout::{Page, PagedDocument};

use crate::fonts;

static TEMPLATE: LazyLock<Source> = LazyLock::new(|| Source::detached(include_str!("../../../../assets/sheet.typ")));
static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static BOOK: LazyLock<LazyHash<FontBook>> = LazyLock::new(|| LazyHash::new(FontBook::from_fonts(&*fonts::PARSED)));

/// The pages that the template makes of `data`, with `figures` put in the spaces that it leaves, in order.
pub(super) fn pages(data: &serde_json::Value, figures: Vec<Frame>) -> Result<Vec<Page>, Text> {
    let world = Sandbox { data: Bytes::from_string(data.to_string()) };
    let document: PagedDocument = typst::compile(&world).output.map_err(|errors| failure(&errors))?;
    let introspector = document.introspector();
    let spaces = Label::new(PicoStr::intern("figure")).map(|label| introspector.query(&Selector::Label(label)));
    let positions = spaces.iter().flatten().filter_map(|space| introspector.as_ref().position(space.location()?));
    let mut pages = document.pages().to_vec();
    for (position, figure) in positions.zip(figures) {
        if let Some(page) = pages.get_mut(position.page.get() - 1) {
            page.frame.push_frame(position.point, figure);
        }
    }
    Ok(pages)
}

pub(super) fn failure(errors: &[SourceDiagnostic]) -> Text {
    let cause = errors.first().map_or("", |error| &error.message);
    text!("The sheet could not be typeset: {cause}", cause = cause)
}

struct Sandbox {
    data: Bytes,
}

impl World for Sandbox {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        TEMPLATE.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == TEMPLATE.id() { Ok(TEMPLATE.clone()) } else { Err(FileError::AccessDenied) }
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Ok(self.data.clone())
    }

    fn font(&self, index: usize) -> Option<Font> {
        fonts::PARSED.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
