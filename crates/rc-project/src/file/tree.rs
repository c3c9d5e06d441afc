//! RON text as a tree that borrows from it, so that a fault found later can still name its line.

use std::borrow::Cow;
use std::fmt;

use rc_core::{Text, text};
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};

use crate::limits::{PROJECT_NESTING, PROJECT_VALUES};

pub(super) enum Node<'a> {
    Words(Cow<'a, str>),
    Number(f64),
    Flag(bool),
    List(Vec<Node<'a>>),
    Fields(Vec<(&'a str, Node<'a>)>),
    /// `()`, or a word without quotation marks.
    Nothing,
}

/// The tree of a text, and the version that it states, even if it is damaged further on.
pub(super) fn parse(source: &str) -> (Result<Node<'_>, Text>, Option<f64>) {
    let mut state = State::default();
    let parsed = ron::Options::default().from_str_seed(source, Builder { state: &mut state, depth: 0 });
    let tree = parsed.map_err(|error| {
        let cause = state.refusal.take().unwrap_or_else(|| explain(&error.code));
        match state.last_field {
            Some(field) => text!(
                "Line {line}, in or after “{field}”: {cause}",
                line = error.span.end.line,
                field = field,
                cause = cause
            ),
            None => text!("Line {line}: {cause}", line = error.span.end.line, cause = cause),
        }
    });
    (tree, state.version)
}

/// The line of `source` on which `part`, a slice of it, starts.
pub(super) fn line_of(source: &str, part: &str) -> usize {
    let offset = part.as_ptr().addr().saturating_sub(source.as_ptr().addr());
    source.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
}

fn explain(error: &ron::Error) -> Text {
    use ron::Error;
    match error {
        Error::Eof => text!("The file ends too early"),
        Error::ExpectedStringEnd => text!("A closing quotation mark is missing"),
        Error::ExpectedComma => text!("A comma is missing, or a value lacks its quotation marks"),
        Error::ExpectedMapColon => text!("A colon is missing"),
        Error::ExpectedArrayEnd | Error::ExpectedStructLikeEnd => text!("A closing bracket is missing"),
        Error::TrailingCharacters => text!("There is more text after the end of the project"),
        other => text!("This is not valid RON ({detail})", detail = other.to_string()),
    }
}

#[derive(Default)]
struct State<'a> {
    values: usize,
    version: Option<f64>,
    last_field: Option<&'a str>,
    /// Our own reason for stopping, which serde can only carry as a string.
    refusal: Option<Text>,
}

struct Builder<'s, 'a> {
    state: &'s mut State<'a>,
    depth: usize,
}

impl<'a> Builder<'_, 'a> {
    fn inner(&mut self) -> Builder<'_, 'a> {
        Builder { state: self.state, depth: self.depth + 1 }
    }
}

impl<'a> DeserializeSeed<'a> for Builder<'_, 'a> {
    type Value = Node<'a>;

    fn deserialize<D: de::Deserializer<'a>>(self, deserializer: D) -> Result<Node<'a>, D::Error> {
        self.state.values += 1;
        self.state.refusal = if self.depth > PROJECT_NESTING {
            Some(text!("Brackets are nested deeper than the limit of {limit}", limit = PROJECT_NESTING))
        } else if self.state.values > PROJECT_VALUES {
            Some(text!("The file holds more than the limit of {limit} values", limit = PROJECT_VALUES))
        } else {
            return deserializer.deserialize_any(self);
        };
        Err(de::Error::custom("beyond a limit"))
    }
}

impl<'a> Visitor<'a> for Builder<'_, 'a> {
    type Value = Node<'a>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string, a number, a list or fields")
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Node<'a>, E> {
        Ok(Node::Flag(flag))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Node<'a>, E> {
        Ok(Node::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Node<'a>, E> {
        Ok(Node::Number(number as f64))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Node<'a>, E> {
        Ok(Node::Number(number))
    }

    fn visit_borrowed_str<E>(self, words: &'a str) -> Result<Node<'a>, E> {
        Ok(Node::Words(Cow::Borrowed(words)))
    }

    fn visit_str<E>(self, words: &str) -> Result<Node<'a>, E> {
        Ok(Node::Words(Cow::Owned(words.to_owned())))
    }

    fn visit_unit<E>(self) -> Result<Node<'a>, E> {
        Ok(Node::Nothing)
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut access: A) -> Result<Node<'a>, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = access.next_element_seed(self.inner())? {
            items.push(item);
        }
        Ok(Node::List(items))
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut access: A) -> Result<Node<'a>, A::Error> {
        let mut fields = Vec::new();
        while let Some(key) = access.next_key::<&'a str>()? {
            self.state.last_field = Some(key);
            let value = access.next_value_seed(self.inner())?;
            if let (0, "version", Node::Number(version)) = (self.depth, key, &value) {
                self.state.version = Some(*version);
            }
            fields.push((key, value));
        }
        Ok(Node::Fields(fields))
    }
}
