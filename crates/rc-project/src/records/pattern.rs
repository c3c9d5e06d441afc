//! What a record's rows of values look like, which tells them from its titles, repeated headers and footer.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::shape::{Shape, commonest, has_number, is_comment};
use crate::table::Row;
use crate::table::heading::lone_unit;

pub(super) struct Pattern {
    /// What each column mostly holds.
    pub(super) usual: Vec<Shape>,
    /// How many columns there are before any remarks.
    pub(super) width: usize,
    /// The wording of each row above the first values.
    titles: HashSet<String>,
}

impl Pattern {
    /// Titles hold numbers too, so the later rows decide.
    pub(super) fn of(rows: &[Row]) -> Self {
        let values: Vec<&Row> = rows.iter().filter(|row| has_number(row)).collect();
        // So does a summary at the end, whose rows start with a word.
        let unlabelled: Vec<&Row> = values.iter().copied().filter(|row| !is_labelled(row)).collect();
        let ends_in_values = unlabelled.len() > 2 && unlabelled.len() * 4 >= values.len();
        let values = if ends_in_values { unlabelled } else { values };
        let later = &values[values.len() / 2..];
        let measured = |row: &&Row| (0..row.width()).rfind(|&at| is_measured(row.cell(at).raw)).map(|at| at + 1);
        let width = commonest(later.iter().filter_map(measured).map(Reverse)).map_or(0, |width| width.0);
        let written = commonest(later.iter().map(|row| Reverse(row.width()))).map_or(0, |width| width.0);
        let usual_in = |column| commonest(later.iter().map(|row| Shape::of(row.cell(column).raw)));
        Self { usual: (0..written.max(width)).filter_map(usual_in).collect(), width, titles: HashSet::new() }
    }

    pub(super) fn remember_titles(&mut self, titles: &[Row]) {
        self.titles = titles.iter().map(wording).filter(|wording| !wording.is_empty()).collect();
    }

    /// Whether a row is one of values, be they faulty, rather than a title or a header.
    pub(super) fn holds_values(&self, row: &Row) -> bool {
        let usual = &self.usual;
        let shapes: Vec<Shape> = row.cells().map(|cell| Shape::of(cell.raw)).collect();
        let columns = || shapes.iter().copied().zip(usual.iter().copied());
        let has_remark = shapes.get(self.width) == Some(&Shape::Words) && self.width > 1;
        let is_full = shapes.len() == usual.len() || shapes.len() == self.width || has_remark;
        let has_letters = || row.cells().any(|cell| cell.raw.chars().any(char::is_alphabetic));
        let is_units = row.cells().all(|cell| lone_unit(cell.raw).is_some() && Shape::of(cell.raw) != Shape::Digits);
        if is_comment(row) || is_units || (usual.first() == Some(&Shape::Empty) && is_labelled(row)) {
            return false;
        }
        let leading = columns().find(|(_, usual)| matches!(usual, Shape::Number | Shape::Digits));
        if shapes.iter().enumerate().any(|(at, shape)| *shape == Shape::Words && usual.get(at) != Some(&Shape::Words)) {
            return is_full && leading.is_some_and(|(shape, usual)| shape == usual);
        }
        shapes.iter().any(|shape| matches!(shape, Shape::Number | Shape::Gap))
            || (!has_letters() && (is_full || leading == Some((Shape::Digits, Shape::Digits))))
    }

    /// Whether a row among the values has words where they have none. It is quick for one that starts with a digit.
    pub(super) fn is_stray(&self, row: &Row) -> bool {
        let first = row.cells().map(|cell| cell.raw).find(|cell| !cell.is_empty()).unwrap_or_default();
        let is_rule = || first.len() > 2 && first.bytes().all(|byte| b"-=*_".contains(&byte));
        !first.trim_start_matches(['+', '-', '.']).starts_with(|c: char| c.is_ascii_digit())
            && ((Shape::of(first) == Shape::Words && !self.holds_values(row)) || (row.width() == 1 && is_rule()))
    }

    /// Whether it repeats a row from above the first values, as test machines do before each block.
    pub(super) fn repeats_title(&self, row: &Row) -> bool {
        self.titles.contains(&wording(row))
    }
}

/// A number, or a logger's mark for one that is missing. `none` and `?` may as well be remarks.
fn is_measured(cell: &str) -> bool {
    match Shape::of(cell) {
        Shape::Gap => !["none", "?"].contains(&cell.to_lowercase().as_str()),
        Shape::Digits => !cell.contains(' ') || cell.contains(':'),
        shape => shape == Shape::Number,
    }
}

fn is_labelled(row: &Row) -> bool {
    Shape::of(row.cell(0).raw) == Shape::Words
}

/// A row's words. A title may count the blocks, but in a header the digits tell the channels apart.
fn wording(row: &Row) -> String {
    let words: Vec<&str> = row.cells().map(|cell| cell.text()).filter(|cell| Shape::of(cell) == Shape::Words).collect();
    match words[..] {
        [title] => title.replace(|c: char| c.is_ascii_digit(), ""),
        _ => words.join("\t"),
    }
}
