//! What `1,234` and `1.234` mean in a table, going by its other numbers.

use rc_core::input::spelling::{DecimalMark, normalise};
use rc_core::{Text, text};

use super::{Cell, Origin, View};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Meaning {
    Decimal,
    Thousands,
    Unknown,
}

/// The meaning of a lone comma or point before three digits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Notation {
    comma: Meaning,
    point: Meaning,
}

/// How many numbers use a separator in each way.
#[derive(Clone, Copy, Default)]
struct Uses {
    decimal: usize,
    thousands: usize,
    unclear: usize,
}

impl Uses {
    /// One unclear number may be a slip of the hand. Several, beside the other decimal mark, are a habit.
    fn meaning(self, other: Self) -> Meaning {
        match (self.decimal > 0, other.decimal > 0) {
            (true, _) if self.thousands == 0 && self.decimal > other.decimal => Meaning::Decimal,
            (false, _) if self.thousands > 0 => Meaning::Thousands,
            (false, true) if self.unclear > 1 => Meaning::Thousands,
            (false, false) if other.thousands > 0 => Meaning::Decimal,
            _ => Meaning::Unknown,
        }
    }
}

impl Notation {
    pub(crate) fn infer<'a>(cells: impl Iterator<Item = Cell<'a>>, view: &View, warnings: &mut Vec<Text>) -> Self {
        let (mut commas, mut points) = (Uses::default(), Uses::default());
        for cell in cells.filter(|cell| !cell.is_typed()) {
            let plain = normalise(cell.raw);
            let digits = digits(&plain);
            let Some(last) = digits.rfind([',', '.']) else { continue };
            let (uses, other) =
                if digits[last..].starts_with(',') { (&mut commas, &mut points) } else { (&mut points, &mut commas) };
            if is_unclear(&plain) {
                uses.unclear += 1;
            } else if !digits[..last].contains(&digits[last..=last]) {
                uses.decimal += 1;
                other.thousands += usize::from(digits[..last].contains([',', '.']));
            } else if digits.split([',', '.']).skip(1).all(|group| group.len() == 3) {
                uses.thousands += 1;
            }
        }
        // A point is a decimal point unless something speaks against it, as semicolons between cells do.
        let is_doubted = *view == View::Delimited(b';') || (commas.decimal > 0 && *view != View::Delimited(b','));
        let point = match points.meaning(commas) {
            Meaning::Unknown if !is_doubted => Meaning::Decimal,
            Meaning::Thousands if !is_doubted && points.thousands == 0 => Meaning::Decimal,
            meaning => meaning,
        };
        let notation = Self { comma: commas.meaning(points), point };
        for (meaning, uses, example) in [(notation.comma, commas, "1,234"), (notation.point, points, "1.234")] {
            if meaning == Meaning::Thousands && uses.unclear > 0 {
                warnings.push(text!(
                    "Going by the table's other numbers, those like {example} were read as thousands",
                    example = example
                ));
            }
        }
        notation
    }

    /// Calls `read` with the cell's text and the decimal mark that gives it this table's meaning, or refuses it.
    pub(crate) fn read<T>(
        self,
        cell: Cell<'_>,
        read: impl FnOnce(&str, DecimalMark) -> Result<T, Text>,
    ) -> Result<T, Text> {
        cell.check()?;
        if cell.is_typed() {
            return read(cell.raw, DecimalMark::Point);
        }
        let plain = normalise(cell.raw);
        match (plain.contains(','), self.comma, self.point) {
            (true, Meaning::Decimal, _) | (false, _, Meaning::Unknown) => read(cell.raw, DecimalMark::Comma),
            (false, _, Meaning::Thousands) if is_unclear(&plain) => {
                read(&plain.replacen('.', "", 1), DecimalMark::Comma)
            }
            (false, _, Meaning::Thousands) => read(cell.raw, DecimalMark::Comma),
            (true, Meaning::Thousands, _) | (false, _, Meaning::Decimal) => read(cell.raw, DecimalMark::Point),
            (true, Meaning::Unknown, _) => read(cell.raw, DecimalMark::Unknown),
        }
    }

    /// The value of a cell that is nothing but a finite number in this notation: the fast way through a long record.
    pub(crate) fn plain_number(self, cell: Cell<'_>) -> Option<f64> {
        let number = if cell.origin == Origin::Unclear {
            return None;
        } else if cell.is_typed() || self.point == Meaning::Decimal {
            cell.raw.parse()
        } else if self.comma == Meaning::Decimal && !cell.raw.contains('.') {
            cell.raw.replace(',', ".").parse()
        } else {
            return None;
        };
        number.ok().filter(|number: &f64| number.is_finite())
    }
}

/// The digits and separators with which a number starts.
fn digits(plain: &str) -> &str {
    let unsigned = plain.trim_start_matches(['+', '-']);
    unsigned.split(|c: char| !c.is_ascii_digit() && !",.'’ ".contains(c)).next().unwrap_or_default().trim_end()
}

/// Whether a number's only separator could mark either thousands or decimals. Nobody groups before an exponent.
fn is_unclear(plain: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let digits = digits(plain);
    let has_exponent = plain.split_once(digits).is_some_and(|(_, rest)| rest.starts_with(['e', 'E']));
    digits.split_once([',', '.']).is_some_and(|(whole, fraction)| {
        let could_lead = (1..=3).contains(&whole.len()) && is_digits(whole) && !whole.starts_with('0');
        could_lead && fraction.len() == 3 && is_digits(fraction) && !has_exponent
    })
}
