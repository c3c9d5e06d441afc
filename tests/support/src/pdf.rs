//! Reads a PDF back with a library that had no part in writing it.

use pdf_extract::{Document, MediaBox, OutputDev, OutputError, Transform};

#[derive(Default)]
pub struct Pdf {
    pub pages: Vec<Page>,
}

#[derive(Default)]
pub struct Page {
    /// In pt.
    pub size: [f64; 2],
    pub letters: Vec<Letter>,
}

pub struct Letter {
    pub text: String,
    /// The start of its baseline, from the lower left of the page.
    pub at: [f64; 2],
    pub right: f64,
    pub size: f64,
}

/// Without spaces, since a PDF does not say where they were.
pub fn squeezed(words: &str) -> String {
    words.replace(|c: char| c.is_whitespace() || c == '\u{200B}', "")
}

impl Pdf {
    pub fn read(bytes: &[u8]) -> Self {
        let mut pdf = Self::default();
        pdf_extract::output_doc(&Document::load_mem(bytes).unwrap(), &mut pdf).unwrap();
        pdf
    }

    pub fn text(&self) -> String {
        self.pages.iter().map(Page::text).collect()
    }
}

impl Page {
    pub fn text(&self) -> String {
        squeezed(&self.letters.iter().map(|letter| letter.text.as_str()).collect::<String>())
    }
}

impl OutputDev for Pdf {
    fn begin_page(&mut self, _: u32, media: &MediaBox, _: Option<(f64, f64, f64, f64)>) -> Result<(), OutputError> {
        self.pages.push(Page { size: [media.urx, media.ury], letters: Vec::new() });
        Ok(())
    }

    fn output_character(&mut self, to: &Transform, ems: f64, _: f64, size: f64, text: &str) -> Result<(), OutputError> {
        let (at, right) = ([to.m31, to.m32], to.m31 + ems * size * to.m11);
        let letter = Letter { text: text.to_owned(), at, right, size: size * to.m11.hypot(to.m12) };
        self.pages.last_mut().unwrap().letters.push(letter);
        Ok(())
    }

    fn end_page(&mut self) -> Result<(), OutputError> {
        Ok(())
    }

    fn begin_word(&mut self) -> Result<(), OutputError> {
        Ok(())
    }

    fn end_word(&mut self) -> Result<(), OutputError> {
        Ok(())
    }

    fn end_line(&mut self) -> Result<(), OutputError> {
        Ok(())
    }
}
