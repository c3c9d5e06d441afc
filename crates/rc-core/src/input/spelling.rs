//! Numbers as people type them: full-width, with separators, a decimal comma or a unit.

use super::grade::Grade;
pub use crate::characters::normalise;
use crate::units::{Dimension, INCH, KGF, Unit, UnitSystem};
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

/// Reads a finite number with an optional unit into internal units. Without one it is in `assumed`.
///
/// A stress may be a grade (`Fc27`, `SD345`), a ratio a fraction (`1/50`), and a length feet and inches (`20'-6 1/2"`).
pub fn read_quantity(spelling: &str, dimension: Dimension, assumed: Unit, mark: DecimalMark) -> Result<f64, Text> {
    let special = match dimension {
        Dimension::Stress => Grade::read(spelling).map(|grade| grade.strength),
        Dimension::Percent => ratio(spelling, mark).map(Ok),
        Dimension::Length | Dimension::Opening => feet_and_inches(spelling, assumed, mark).map(Ok),
        _ => None,
    };
    special.unwrap_or_else(|| decimal(spelling, dimension, assumed, mark))
}

fn bare(spelling: &str, mark: DecimalMark) -> Option<f64> {
    decimal(spelling, Dimension::Number, Dimension::Number.unit(UnitSystem::Si), mark).ok()
}

fn fraction(spelling: &str, mark: DecimalMark) -> Option<f64> {
    let (above, below) = spelling.split_once(['/', '／'])?;
    Some(bare(above, mark)? / bare(below, mark).filter(|below| *below > 0.0)?).filter(|value| value.is_finite())
}

/// A fraction is a plain ratio whatever unit is assumed, unless it has its own per cent sign.
fn ratio(spelling: &str, mark: DecimalMark) -> Option<f64> {
    match spelling.trim_end().strip_suffix(['%', '％']) {
        Some(per_cent) => Some(fraction(per_cent, mark)? / 100.0),
        None => fraction(spelling.trim_end().trim_end_matches("rad"), mark),
    }
}

/// `20'`, `20'-6"`, `20 ft 6 in` or `1 1/2"`, in mm.
fn feet_and_inches(spelling: &str, assumed: Unit, mark: DecimalMark) -> Option<f64> {
    if !spelling.contains(['\'', '’', '′', '″', '/', 'f', 'F']) || has_superscript(spelling) {
        return None;
    }
    let plain = normalise(spelling).to_lowercase().replace(['’', '′'], "'").replace("''", "\"").replace("ft", "'");
    let (feet, rest) = match plain.split_once('\'') {
        Some((feet, rest)) => (Some(bare(feet, mark)?), rest.trim_start_matches([' ', '-'])),
        None => (None, plain.as_str()),
    };
    let marked = ["\"", "”", "inches", "inch", "in.", "in"].iter().find_map(|unit| rest.strip_suffix(unit));
    let inches = match marked.or((feet.is_none() && assumed.factor == INCH).then_some(rest)).map(str::trim) {
        None if rest.is_empty() => 0.0,
        None => return None,
        Some(inches) if inches.contains('/') => {
            let (whole, part) = inches.split_once([' ', '-']).unwrap_or(("0", inches));
            bare(whole, mark)? + fraction(part, mark).filter(|part| (0.0..1.0).contains(part))?
        }
        Some(inches) => bare(inches, mark)?,
    };
    let millimetres = (12.0 * feet.unwrap_or(0.0) + inches) * INCH;
    (!plain.starts_with('-') && millimetres.is_finite()).then(|| without_noise(millimetres))
}

/// Keeps 6 in from being saved as 152.39999999999998 mm.
fn without_noise(value: f64) -> f64 {
    format!("{value:.14e}").parse().unwrap_or(value)
}

/// Normalising would turn 10⁶ into 106.
fn has_superscript(spelling: &str) -> bool {
    spelling.chars().take_while(|c| !c.is_alphabetic()).any(|c| "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c))
}

fn decimal(spelling: &str, dimension: Dimension, assumed: Unit, mark: DecimalMark) -> Result<f64, Text> {
    let not_a_number = || text!("“{entry}” is not a number", entry = spelling.trim());
    if has_superscript(spelling) {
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
    let value = if [1.0, KGF].contains(&unit.factor) { value } else { without_noise(value) };
    if value.is_finite() { Ok(value) } else { Err(not_a_number()) }
}

/// Says that `name` is no unit of `dimension`, and lists those that are.
pub fn unknown_unit(name: &str, dimension: Dimension) -> Text {
    let mut known: Vec<String> = dimension.units().iter().map(|unit| unit.ascii()).collect();
    known.dedup();
    known.retain(|unit| !unit.is_empty());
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
            ("6 in", 152.4),
            ("6\"", 152.4),
            ("20 ft", 6096.0),
            ("20'", 6096.0),
            ("20'-6\"", 6248.4),
            ("20 ft 6 in", 6248.4),
            ("1 1/2 in", 38.1),
            ("3/4″", 19.05),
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
    fn a_fraction_is_a_ratio_and_no_length() {
        let per_cent = Dimension::Percent.unit(UnitSystem::Si);
        let ratio = |spelling| read_quantity(spelling, Dimension::Percent, per_cent, DecimalMark::Unknown).ok();
        assert_eq!(["1/50", "１／５０", "1 / 50 rad", "4/2 %"].map(ratio), [Some(0.02); 4]);
        assert_eq!(["1/0", "1/-50", "1/2/3", "/50", "1/1,000", "1 1/2"].map(ratio), [None; 6]);
        for spelling in ["400/600", "3/4", "20'6", "1½ in", "11/2 in"] {
            assert!(length(spelling, DecimalMark::Unknown).is_err(), "{spelling}");
        }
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
