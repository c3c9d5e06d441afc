//! The one reader of tables: delimited text in any usual encoding, or an xlsx workbook, as rows of cells.

mod delimited;
mod encoding;
pub(crate) mod heading;
mod notation;
mod row;
mod workbook;

use std::io::{self, BufReader, Cursor, Read};
use std::ops::ControlFlow;

use encoding_rs::Encoding;
use rc_core::{Text, text};

pub(crate) use notation::Notation;
pub(crate) use row::{Cell, Merge, Origin, Row, column_letters};
use workbook::Workbook;

use crate::disk::explain;
use crate::limits;

/// How much of a text is searched for its layout.
const HEAD_BYTES: usize = 1 << 18;
/// How many rows that are not empty are searched for the layout.
const HEAD_ROWS: usize = 500;

/// Takes each row in turn, and may stop early.
pub(crate) type Visit<'v> = &'v mut dyn FnMut(&Row) -> Result<ControlFlow<()>, Text>;

/// One way to cut a file into rows. Whoever knows what the table should hold picks the one that fits.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum View {
    /// A space stands for any run of spaces and tabs.
    Delimited(u8),
    Sheet(String),
}

impl View {
    /// A row as the user's editor or spreadsheet numbers it.
    pub(crate) fn row_name(&self, row: u64) -> Text {
        match self {
            Self::Delimited(_) => text!("Line {line}", line = row),
            Self::Sheet(_) => text!("Row {row}", row = row),
        }
    }

    pub(crate) fn row_fault(&self, row: u64, cause: Text) -> Text {
        text!("{place}: {cause}", place = self.row_name(row), cause = cause)
    }

    pub(crate) fn cell_fault(&self, row: u64, column: usize, header: &str, cause: Text) -> Text {
        let cell = format!("{}{row}", column_letters(column));
        let place = match header {
            "" => text!("{row}, cell {cell}", row = self.row_name(row), cell = cell),
            _ => text!("{row}, cell {cell} ({header})", row = self.row_name(row), cell = cell, header = header),
        };
        text!("{place}: {cause}", place = place, cause = cause)
    }
}

pub(crate) struct Table<'a> {
    content: Content<'a>,
    /// What had to be guessed in opening it.
    pub(crate) warnings: Vec<Text>,
}

enum Content<'a> {
    /// The start is kept, so that even a pipe can be looked at before it is read.
    Text {
        head: Vec<u8>,
        rest: Option<Box<dyn Read + 'a>>,
        encoding: &'static Encoding,
    },
    Workbook(Box<Workbook>),
}

impl<'a> Table<'a> {
    /// Opens a stream, judging its encoding by its start.
    pub(crate) fn open(mut reader: impl Read + 'a) -> Result<Self, Text> {
        let mut head = Vec::new();
        reader.by_ref().take(HEAD_BYTES as u64).read_to_end(&mut head).map_err(|error| explain(&error))?;
        if head.starts_with(workbook::SIGNATURE) {
            reader.take(limits::WORKBOOK_BYTES).read_to_end(&mut head).map_err(|error| explain(&error))?;
            return Self::workbook(head);
        }
        let is_whole = head.len() < HEAD_BYTES;
        let detected = encoding::detect(&head, is_whole)?;
        Ok(Self::text(head, (!is_whole).then(|| Box::new(reader) as _), detected))
    }

    /// Opens a whole file, judging its encoding by all of it.
    pub(crate) fn from_bytes(bytes: &'a [u8]) -> Result<Self, Text> {
        if bytes.starts_with(workbook::SIGNATURE) {
            return Self::workbook(bytes.to_vec());
        }
        let detected = encoding::detect(bytes, true)?;
        let (head, rest) = bytes.split_at(bytes.len().min(HEAD_BYTES));
        Ok(Self::text(head.to_vec(), (!rest.is_empty()).then(|| Box::new(rest) as _), detected))
    }

    fn workbook(bytes: Vec<u8>) -> Result<Self, Text> {
        Ok(Self { content: Content::Workbook(Box::new(Workbook::open(bytes)?)), warnings: Vec::new() })
    }

    fn text(head: Vec<u8>, rest: Option<Box<dyn Read + 'a>>, encoding: &'static Encoding) -> Self {
        let guessed = (encoding.output_encoding() != encoding_rs::UTF_8).then(|| {
            text!(
                "The file is not Unicode, and was read as {encoding}. If names look wrong, save it as UTF-8",
                encoding = encoding.name()
            )
        });
        Self { content: Content::Text { head, rest, encoding }, warnings: guessed.into_iter().collect() }
    }

    /// The visible sheets, or the delimiters from the least ambiguous to the most.
    pub(crate) fn views(&self) -> Vec<View> {
        match &self.content {
            Content::Text { .. } => b"\t;,| ".map(View::Delimited).into(),
            Content::Workbook(workbook) => workbook.sheets().map(View::Sheet).collect(),
        }
    }

    /// The first rows that are not empty, and the fault that ended them early, if any.
    pub(crate) fn head(&mut self, view: &View) -> (Vec<Row>, Option<Text>) {
        let mut rows = Vec::new();
        let mut keep = |row: &Row| {
            rows.extend((row.width() > 0).then(|| row.clone()));
            Ok(if rows.len() < HEAD_ROWS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
        };
        let ended = match (&mut self.content, view) {
            (Content::Text { head, rest, encoding }, View::Delimited(delimiter)) => {
                let decoded = encoding.decode(head).0;
                let whole_lines = rest.as_ref().and_then(|_| decoded.rfind(['\n', '\r'])).unwrap_or(decoded.len());
                delimited::scan(&decoded.as_bytes()[..whole_lines], *delimiter, &mut keep)
            }
            (Content::Workbook(workbook), View::Sheet(sheet)) => workbook.skim(sheet, &mut keep),
            _ => Ok(()),
        };
        (rows, ended.err())
    }

    /// Visits every row, without holding more than one, and gives the warnings about what was visited.
    pub(crate) fn scan(self, view: &View, visit: Visit<'_>) -> Result<Vec<Text>, Text> {
        match (self.content, view) {
            (Content::Text { head, rest, encoding }, View::Delimited(delimiter)) => {
                let bytes = Cursor::new(head).chain(rest.unwrap_or_else(|| Box::new(io::empty())));
                let mut decoder = encoding_rs_io::DecodeReaderBytesBuilder::new();
                decoder.encoding((encoding != encoding_rs::UTF_8).then_some(encoding));
                let decoded = decoder.utf8_passthru(true).strip_bom(true).build(bytes);
                delimited::scan(BufReader::with_capacity(1 << 16, decoded), *delimiter, visit).map(|()| Vec::new())
            }
            (Content::Workbook(mut workbook), View::Sheet(sheet)) => workbook.scan(sheet, visit),
            _ => Ok(Vec::new()),
        }
    }
}
