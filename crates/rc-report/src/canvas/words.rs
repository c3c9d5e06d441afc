//! One line of words, measured with the embedded fonts.

use rc_core::text::subscript_runs;
use typst::text::FontInstance;

use super::INK;
use crate::fonts::{self, Glyph};
use crate::palette::Rgb;

const SCRIPT_SCALE: f64 = 0.75;

#[derive(Clone, Debug)]
pub(crate) struct Words {
    letters: Vec<Letter>,
    pub size: f64,
    pub colour: Rgb,
    pub bold: bool,
}

#[derive(Clone, Copy, Debug)]
struct Letter {
    character: char,
    level: Level,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Level {
    Base,
    Lowered,
    Raised,
}

/// A stretch of one font and size, placed from the start of the baseline.
pub(super) struct Run {
    pub font: &'static FontInstance,
    pub size: f64,
    pub offset: [f64; 2],
    pub glyphs: Vec<(char, Glyph)>,
}

impl Run {
    pub fn text(&self) -> String {
        self.glyphs.iter().map(|glyph| glyph.0).collect()
    }
}

impl Words {
    /// The words as they are.
    pub fn plain(words: &str, size: f64) -> Self {
        Self { letters: Vec::new(), size, colour: INK, bold: false }.then(words, Level::Base)
    }

    /// The words, with symbols such as `τ_bu` given their subscripts.
    pub fn new(words: &str, size: f64) -> Self {
        subscript_runs(words).iter().fold(Self::plain("", size), |words, (run, lowered)| {
            words.then(run, if *lowered { Level::Lowered } else { Level::Base })
        })
    }

    pub fn with_exponent(self, exponent: &str) -> Self {
        self.then(exponent, Level::Raised)
    }

    pub fn coloured(self, colour: Rgb) -> Self {
        Self { colour, ..self }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn width(&self) -> f64 {
        self.letters.iter().map(|letter| self.advance(*letter)).sum()
    }

    /// Lines no wider than `width`, broken at spaces, between Japanese characters or, failing those, anywhere.
    pub fn wrapped(&self, width: f64) -> Vec<Self> {
        let mut lines = Vec::new();
        let mut rest = self.letters.as_slice();
        while !rest.is_empty() {
            let fitting = self.fitting(rest, width).max(1);
            let may_break = |at: &usize| rest.get(*at).is_none_or(|next| breaks_between(rest[at - 1], *next));
            let (line, after) = rest.split_at((1..=fitting).rev().find(may_break).unwrap_or(fitting));
            lines.push(Self { letters: line.to_vec(), ..*self });
            rest = &after[after.iter().take_while(|letter| letter.character == ' ').count()..];
        }
        lines
    }

    /// Cut short with an ellipsis, if wider than `width`.
    pub fn shortened(mut self, width: f64) -> Self {
        if self.width() <= width {
            return self;
        }
        self.letters.truncate(self.fitting(&self.letters, width - self.size));
        self.then("…", Level::Base)
    }

    pub(super) fn runs(&self) -> Vec<Run> {
        let mut runs: Vec<Run> = Vec::new();
        let mut x = 0.0;
        for letter in &self.letters {
            let Some(glyph) = fonts::glyph(letter.character, self.bold) else { continue };
            let (size, drop) = self.size_and_drop(letter.level);
            let (font, advance) = (glyph.font, glyph.advance.get() * size);
            let glyph = (letter.character, glyph);
            match runs.last_mut().filter(|run| std::ptr::eq(run.font, font) && run.offset[1] == drop) {
                Some(run) => run.glyphs.push(glyph),
                None => runs.push(Run { font, size, offset: [x, drop], glyphs: vec![glyph] }),
            }
            x += advance;
        }
        runs
    }

    fn then(mut self, words: &str, level: Level) -> Self {
        let words = fonts::printable(words).replace('\n', " ");
        self.letters.extend(words.chars().map(|character| Letter { character, level }));
        self
    }

    fn size_and_drop(&self, level: Level) -> (f64, f64) {
        match level {
            Level::Base => (self.size, 0.0),
            Level::Lowered => (SCRIPT_SCALE * self.size, 0.2 * self.size),
            Level::Raised => (SCRIPT_SCALE * self.size, -0.38 * self.size),
        }
    }

    fn advance(&self, letter: Letter) -> f64 {
        let ems = fonts::glyph(letter.character, self.bold).map_or(0.0, |glyph| glyph.advance.get());
        ems * self.size_and_drop(letter.level).0
    }

    /// How many of the first letters fit in `width`.
    fn fitting(&self, letters: &[Letter], width: f64) -> usize {
        let mut used = 0.0;
        let fits = |letter: &&Letter| {
            used += self.advance(**letter);
            used <= width
        };
        letters.iter().take_while(fits).count()
    }
}

fn breaks_between(before: Letter, after: Letter) -> bool {
    let (before, after) = (before.character, after.character);
    let is_japanese = |character: char| character >= '\u{3000}';
    let clings = "、。，．・：）」ーっゃゅょッャュョ".contains(after) || "（「".contains(before);
    after == ' ' || ((is_japanese(before) || is_japanese(after)) && !clings)
}
