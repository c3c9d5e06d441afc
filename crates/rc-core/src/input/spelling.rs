//! Numbers as people type them: full-width, with separators, a decimal comma or a unit.

use unicode_normalization::UnicodeNormalization;

use crate::units::{Dimension, Unit, UnitSystem};
use crate::{Text, text};

/// What is known about the decimal mark where a number was written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `1.234` is a decimal, `1,5` too, and `1,234` is refused as ambiguous.
    #[default]
    Unknown,
    /// `1,234` is a thousand and more.
    Point,
    /// `1,234` is a decimal, and `1.234` is refused as ambiguous.
    Comma,
}

/// Trims, and turns full-width forms, superscripts, odd spaces and dashes into their plain forms.
pub fn normalise(spelling: &str) -> String {
    if spelling.is_ascii() {
        return spelling.trim().to_owned();
    }
    let plain = spelling.nfkc().filter(|c| !matches!(c, '\u{200b}' | '\u{feff}'));
    plain.map(|c| if "−‐‑–—".contains(c) { '-' } else { c }).collect::<String>().trim().to_owned()
}

/// Reads a finite number with an optional unit into internal units. Without one it is in `assumed`.
pub fn read_quantity(spelling: &str, dimension: Dimension, assumed: Unit, mark: DecimalMark) -> Result<f64, Text> {
    let not_a_number = || text!("“{entry}” is not a number", entry = spelling.trim());
    // Normalising would turn 10⁶ into 106.
    if spelling.trim_start().chars().take_while(|c| !c.is_alphabetic()).any(|c| "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c))
    {
        return Err(not_a_number());
    }
    let plain = normalise(spelling);
    let digits_end = plain.find(|c: char| !c.is_ascii_digit() && !"+-.,'’ ".contains(c)).unwrap_or(plain.len());
    // The unit of a curvature starts with a digit.
    let (digits, rest) = plain.split_at(plain.find(" 1/").map_or(digits_end, |unit| unit.min(digits_end)));
    let (exponent, unit) = split_exponent(rest);
    // Nobody groups thousands before an exponent.
    let mark = match (rest.len() > unit.len(), digits.contains('.')) {
        (true, true) => DecimalMark::Point,
        (true, false) => DecimalMark::Comma,
        (false, _) => mark,
    };
    let digits = plain_digits(digits.trim(), mark).ok_or_else(not_a_number)?.map_err(|Ambiguous| {
        text!(
            "“{entry}” is ambiguous: its separator may mark thousands or decimals. Write it without a thousands separator, or with more or fewer decimals",
            entry = spelling.trim()
        )
    })?;
    let unit = match unit.trim() {
        "" => assumed,
        name if name.starts_with([':', '/']) => return Err(not_a_number()),
        name => dimension.unit_named(name).ok_or_else(|| unknown_unit(name, dimension))?,
    };
    // Shifting the decimal exponent keeps 0.4 m exactly 400 mm.
    let shifted = format!("{digits}e{}", exponent.saturating_add(unit.exponent));
    let value = shifted.parse::<f64>().map_err(|_| not_a_number())? * unit.factor;
    if value.is_finite() { Ok(value) } else { Err(not_a_number()) }
}

/// Says that `name` is no unit of `dimension`, and lists those that are.
pub fn unknown_unit(name: &str, dimension: Dimension) -> Text {
    let mut known: Vec<String> = dimension.units().iter().map(|unit| unit.ascii()).collect();
    known.dedup();
    match dimension {
        Dimension::Number => text!("This number takes no unit, but has “{unit}”", unit = name),
        _ => text!("“{unit}” is not a unit of this quantity. Use {known}", unit = name, known = known.join(", ")),
    }
}

/// The shortest decimal, in the dimension's SI unit, that reads back as exactly `value`.
pub fn exact(value: f64, dimension: Dimension) -> String {
    let scientific = format!("{:e}", value.abs());
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent = exponent.parse().unwrap_or(0) - dimension.unit(UnitSystem::Si).exponent;
    let digits = mantissa.replace('.', "");
    let whole = (exponent + 1).max(0) as usize;
    let magnitude = match exponent {
        _ if value == 0.0 => return "0".to_owned(),
        -6..0 => format!("0.{}{digits}", "0".repeat((-exponent - 1) as usize)),
        0..12 if digits.len() <= whole => format!("{digits:0<whole$}"),
        0..12 => format!("{}.{}", &digits[..whole], &digits[whole..]),
        _ => format!("{mantissa}e{exponent}"),
    };
    if value < 0.0 { format!("-{magnitude}") } else { magnitude }
}

fn split_exponent(rest: &str) -> (i32, &str) {
    let exponent = rest.strip_prefix(['e', 'E']).and_then(|tail| {
        let end = tail.find(|c: char| !c.is_ascii_digit() && c != '+' && c != '-').unwrap_or(tail.len());
        Some((tail[..end].parse().ok()?, &tail[end..]))
    });
    exponent.unwrap_or((0, rest))
}

struct Ambiguous;

/// The digits with a decimal point and no thousands separators; `None` if they are not a number.
fn plain_digits(digits: &str, mark: DecimalMark) -> Option<Result<String, Ambiguous>> {
    let sign = if digits.starts_with('-') { "-" } else { "" };
    let body = digits.strip_prefix(['+', '-']).unwrap_or(digits).trim_start();
    let (whole, fraction) = match body.rfind(['.', ',']) {
        None => (body, ""),
        Some(at) => {
            let (before, separator, after) = (&body[..at], &body[at..=at], &body[at + 1..]);
            let could_group = is_grouped(body);
            let alone = before.bytes().all(|byte| byte.is_ascii_digit());
            match (separator, mark) {
                _ if could_group && !alone => (body, ""),
                (",", DecimalMark::Point) if could_group => (body, ""),
                (",", DecimalMark::Unknown) | (".", DecimalMark::Comma) if could_group => return Some(Err(Ambiguous)),
                _ if before.contains(separator) => return None,
                _ => (before, after),
            }
        }
    };
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let valid = (is_digits(whole) || is_grouped(whole)) && is_digits(fraction) && whole.len() + fraction.len() > 0;
    valid.then(|| Ok(format!("{sign}0{}.{fraction}0", whole.replace(|c: char| !c.is_ascii_digit(), ""))))
}

/// Whether these are digits in threes with one kind of separator between them.
fn is_grouped(body: &str) -> bool {
    let Some(separator) = body.chars().find(|c| ".,'’ ".contains(*c)) else { return false };
    let mut groups = body.split(separator);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn length(spelling: &str, mark: DecimalMark) -> Result<f64, Text> {
        read_quantity(spelling, Dimension::Length, Dimension::Length.unit(UnitSystem::Si), mark)
    }

    #[test]
    fn usual_spellings_are_read() {
        let cases = [
            ("400", 400.0),
            ("0.4 m", 400.0),
            ("0,4m", 400.0),
            ("４０ ｃｍ", 400.0),
            ("4E+2", 400.0),
            ("−.5", -0.5),
            ("1 200", 1200.0),
            ("1'200.5", 1200.5),
            ("1,200.5", 1200.5),
            ("1.200,5", 1200.5),
            ("1,200,000", 1.2e6),
            ("0,125", 0.125),
            ("1.234", 1.234),
            ("1,234E+03", 1234.0),
        ];
        for (spelling, value) in cases {
            assert_eq!(length(spelling, DecimalMark::Unknown), Ok(value), "{spelling}");
        }
    }

    #[test]
    fn a_lone_separator_before_three_digits_needs_a_known_decimal_mark() {
        assert!(length("1,234", DecimalMark::Unknown).unwrap_err().to_string().contains("ambiguous"));
        assert!(length("1.234", DecimalMark::Comma).unwrap_err().to_string().contains("ambiguous"));
        assert_eq!(length("1,234", DecimalMark::Point), Ok(1234.0));
        assert_eq!(length("1,234", DecimalMark::Comma), Ok(1.234));
    }

    #[test]
    fn a_curvature_keeps_its_unit_apart() {
        let per_metre = Dimension::Curvature.unit(UnitSystem::Si);
        assert_eq!(read_quantity("5 1/mm", Dimension::Curvature, per_metre, DecimalMark::Unknown), Ok(5.0));
    }

    #[test]
    fn what_is_not_a_number_is_refused() {
        for spelling in ["", "-", ".", "NaN", "inf", "1e999", "1.2.3", "4 00", "1-2", "5 kN", "--1", "10⁶", "1e"] {
            assert!(length(spelling, DecimalMark::Unknown).is_err(), "{spelling}");
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(512))]

        #[test]
        fn exact_spelling_reads_back(value in prop_oneof![-1e9..1e9, prop::num::f64::NORMAL]) {
            for dimension in [Dimension::Length, Dimension::Percent, Dimension::Moment] {
                let unit = dimension.unit(UnitSystem::Si);
                prop_assert_eq!(read_quantity(&exact(value, dimension), dimension, unit, DecimalMark::Unknown), Ok(value));
            }
        }
    }
}
