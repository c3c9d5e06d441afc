//! Words for users, kept as data so that they can be shown in any language and unit system.

use std::borrow::Cow;
use std::fmt;

use crate::units::{Dimension, Quantity, UnitSystem};

/// Builds a [`Text`] from an English template, which is also its key in the translations.
///
/// ```
/// use rc_core::{text, units::Dimension::Length};
/// assert_eq!(text!("Cover is {cover}", cover = Length.of(40.0)).to_string(), "Cover is 40 mm");
/// ```
#[macro_export]
macro_rules! text {
    ($template:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::Text::new($template)$(.with(stringify!($name), $value))*
    };
}

/// An English template with `{named}` gaps, and what fills them.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    template: &'static str,
    args: Vec<(&'static str, Arg)>,
}

/// What fills a gap in a [`Text`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Arg {
    /// Shown in the reader's units.
    Quantity(Quantity),
    /// Shown as it is, in every language.
    Verbatim(String),
    /// Translated in turn.
    Text(Text),
}

impl Text {
    /// Prefer [`text!`], by which the translation test finds templates.
    pub const fn new(template: &'static str) -> Self {
        Self { template, args: Vec::new() }
    }

    /// A name or a symbol, which no language translates.
    pub fn verbatim(words: impl Into<String>) -> Self {
        Self::new("{words}").with("words", words.into())
    }

    /// Fills the gap `{name}`.
    #[must_use]
    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Self {
        self.args.push((name, value.into()));
        self
    }

    /// The words, with `translate` mapping each English template to the reader's language.
    pub fn render(&self, translate: &dyn Fn(&'static str) -> Cow<'static, str>, units: UnitSystem) -> String {
        let template = translate(self.template);
        let mut words = String::new();
        let mut rest = template.as_ref();
        while let Some((before, after)) = rest.split_once('{') {
            words.push_str(before);
            let filled =
                after.split_once('}').and_then(|(name, tail)| Some((self.args.iter().find(|a| a.0 == name)?, tail)));
            let Some(((_, arg), tail)) = filled else {
                words.push('{');
                rest = after;
                continue;
            };
            match arg {
                Arg::Quantity(quantity) => words.push_str(&quantity.format(units)),
                Arg::Verbatim(verbatim) => words.push_str(verbatim),
                Arg::Text(text) => words.push_str(&text.render(translate, units)),
            }
            rest = tail;
        }
        words + rest
    }
}

/// English, in SI units.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(&Cow::Borrowed, UnitSystem::Si))
    }
}

impl std::error::Error for Text {}

macro_rules! arg_from {
    ($($source:ty => |$value:ident| $arg:expr;)*) => {
        $(impl From<$source> for Arg {
            fn from($value: $source) -> Self {
                $arg
            }
        })*
    };
}

arg_from! {
    Quantity => |quantity| Arg::Quantity(quantity);
    f64 => |number| Arg::Quantity(Dimension::Number.of(number));
    u32 => |count| Arg::Verbatim(count.to_string());
    u64 => |count| Arg::Verbatim(count.to_string());
    usize => |count| Arg::Verbatim(count.to_string());
    &str => |words| Arg::Verbatim(words.to_owned());
    String => |words| Arg::Verbatim(words);
    Text => |text| Arg::Text(text);
    &Text => |text| Arg::Text(text.clone());
}

/// Splits words into runs, flagging the subscripts of symbols such as `τ_bu` and `V_b.top`.
///
/// A symbol has one or two letters before its underscore, so keys such as `clear_span` stay whole.
pub fn subscript_runs(words: &str) -> Vec<(String, bool)> {
    let is_letter = |c: char| c.is_ascii_alphabetic() || ('Α'..='ω').contains(&c) || c == '\'';
    let mut runs: Vec<(String, bool)> = Vec::new();
    let mut plain = String::new();
    let mut chars = words.chars().peekable();
    while let Some(c) = chars.next() {
        let base = if c == '_' { plain.chars().rev().take_while(|&c| is_letter(c) || c == '_').count() } else { 0 };
        let in_subscript = |c: &char| is_letter(*c) || c.is_ascii_digit();
        if !(1..=2).contains(&base) || !chars.peek().is_some_and(in_subscript) {
            plain.push(c);
            continue;
        }
        let mut subscript = String::new();
        loop {
            subscript.extend(std::iter::from_fn(|| chars.next_if(in_subscript)));
            let mut ahead = chars.clone();
            if ahead.next() != Some('.') || !ahead.peek().is_some_and(in_subscript) {
                break;
            }
            chars = ahead;
            subscript.push(',');
        }
        runs.extend([(std::mem::take(&mut plain), false), (subscript, true)]);
    }
    runs.extend((!plain.is_empty()).then_some((plain, false)));
    runs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn braces_in_a_users_name_stay_text() {
        assert_eq!(text!("{name} has {count}", name = "{count}", count = 2_usize).to_string(), "{count} has 2");
    }

    #[test]
    fn symbols_get_subscripts_and_keys_do_not() {
        let runs = subscript_runs("clear_span sets τ_bu.top.");
        let expected = [("clear_span sets τ", false), ("bu,top", true), (".", false)];
        assert_eq!(runs, expected.map(|(words, sub)| (words.to_owned(), sub)));
    }
}
