//! Words and numbers in the form that the template takes.

use rc_core::assessment::{Check, Standing, show_utilisation};
use rc_core::text::subscript_runs;
use rc_core::units::Quantity;
use rc_core::{Text, Verdict};
use serde_json::{Value as Json, json};

use crate::{Locale, fonts};

/// The longest word that is sure to fit a cell.
const LONGEST_WORD: usize = 15;

/// The workbench's words: runs that are plain and subscript by turns.
pub(super) fn runs(locale: Locale, text: &Text) -> Json {
    subscript_runs(&locale.say(text)).iter().map(|(run, _)| fonts::printable(run)).collect()
}

/// A user's words as they are, but free to break where one is too long for a line.
pub(super) fn literal(words: &str) -> String {
    let breakable = |word: &str| match word.chars().count() {
        ..=LONGEST_WORD => word.to_owned(),
        _ => word.chars().flat_map(|c| [Some(c), (c < '\u{300}').then_some('\u{200B}')]).flatten().collect(),
    };
    fonts::printable(words.trim()).split_inclusive([' ', '-', '\n']).map(breakable).collect()
}

/// As [`literal`], cut short after this many letters.
pub(super) fn shortened(words: &str, most: usize) -> String {
    words.char_indices().nth(most).map_or_else(|| literal(words), |(at, _)| literal(&words[..at]) + "…")
}

pub(super) fn quantity(locale: Locale, quantity: Quantity, digits: usize) -> Json {
    number(&quantity.dimension.unit(locale.units).format(quantity.value, digits))
}

/// A formatted number and its unit, with true minus signs and any power of ten apart.
pub(super) fn number(formatted: &str) -> Json {
    let formatted = formatted.replace('-', "−");
    let (value, unit) = formatted.split_at(formatted.find(' ').unwrap_or(formatted.len()));
    match value.split_once('e') {
        Some((mantissa, exponent)) => json!({ "mantissa": mantissa, "exponent": exponent, "unit": unit }),
        None => json!(formatted),
    }
}

pub(super) fn tag(locale: Locale, standing: Standing) -> Option<String> {
    standing.tag().map(|tag| locale.say(&tag))
}

pub(super) fn verdict(locale: Locale, verdict: Verdict) -> Json {
    json!({ "key": verdict.key(), "label": locale.say(&verdict.label()) })
}

pub(super) fn utilisation(check: &Check) -> String {
    show_utilisation(check.utilisation())
}
