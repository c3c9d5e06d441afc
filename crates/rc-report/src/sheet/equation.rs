//! A step as typst's mathematics. Only the models' own symbols and numbers pass through here, never a user's words.

use rc_core::assessment::formula::Formula;
use rc_core::assessment::{Method, Step};
use rc_core::units::{UnitSystem, significant};

/// The width of the template's column of equations, in ems.
const COLUMN: f64 = 36.0;
const OPERATOR_WIDTH: f64 = 1.15;

/// Markup, and a generous estimate of its width in ems.
#[derive(Clone, Default)]
struct Piece {
    markup: String,
    width: f64,
}

impl Piece {
    fn new(markup: impl Into<String>, width: f64) -> Self {
        Self { markup: markup.into(), width }
    }

    fn then(self, next: &Self) -> Self {
        Self::new(format!("{} {}", self.markup, next.markup), self.width + next.width)
    }

    fn within(self, open: &str, close: &str, extra_width: f64) -> Self {
        Self::new(format!("{open}{}{close}", self.markup), self.width + extra_width)
    }
}

/// `symbol = formula = numbers = result`, in as few lines as fit. The last result is left to the template's `#result`,
/// and is the second value returned.
pub fn equation(step: &Step, units: UnitSystem) -> (String, String) {
    let name = symbol_piece(&step.symbol);
    let room = COLUMN - name.width - OPERATOR_WIDTH;
    let mut sides = Vec::new();
    if let (Method::Formula(formula), Some(numbers)) = (&step.method, step.substituted(units)) {
        sides.push(Setter { room: room - 1.0, juxtapose: true, flat: false }.pieces(formula));
        if numbers != *formula && !matches!(numbers, Formula::Number(_)) {
            sides.push(Setter { room: room - 1.0, juxtapose: false, flat: false }.pieces(&numbers));
        }
    }
    let printed = step.printed_result(units);
    let (own, result) = printed.split_once(" = ").map_or((None, printed.as_str()), |(own, last)| (Some(own), last));
    let result = readable(result);
    let mut results = Piece::new("#result", 0.62 * result.chars().count() as f64);
    if let Some(own) = own {
        let (value, unit) = own.split_once(' ').unwrap_or((own, ""));
        let unit = Piece::new(
            if unit.is_empty() { "=".to_owned() } else { format!("thin \"{unit}\" =") },
            0.6 * unit.len() as f64,
        );
        results = digits(value).then(&unit).within("", "", OPERATOR_WIDTH).then(&results);
    }
    sides.push(vec![results]);

    let mut markup = format!("{} &", name.markup);
    let mut used = 0.0;
    for side in sides {
        let width: f64 = side.iter().map(|piece| piece.width).sum();
        if used > 0.0 && used + width > room {
            markup.push_str(" \\ &");
            used = 0.0;
        }
        markup.push_str(" =");
        for (at, piece) in side.iter().enumerate() {
            if at > 0 && used + piece.width > room {
                // The empty string makes a leading sign an operator, spaced as one.
                markup.push_str(" \\ & quad \"\"");
                used = 1.0;
            }
            markup.push_str(&format!(" {}", piece.markup));
            used += piece.width;
        }
        used += OPERATOR_WIDTH;
    }
    (markup, result)
}

/// A symbol such as `τ_bu.top`.
pub fn symbol(name: &str) -> String {
    symbol_piece(name).markup
}

/// A number with its unit, with a true minus sign and `1.5e9` as `1.5×10⁹`.
pub fn readable(quantity: &str) -> String {
    let (value, unit) = quantity.split_at(quantity.find(' ').unwrap_or(quantity.len()));
    let raise = |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    let value = match value.split_once('e') {
        Some((mantissa, exponent)) => format!("{mantissa}×10{}", exponent.chars().map(raise).collect::<String>()),
        None => value.to_owned(),
    };
    value.replace('-', "−") + unit
}

fn symbol_piece(name: &str) -> Piece {
    let (base, subscript) = name.split_once('_').unwrap_or((name, ""));
    let ems = |letters: &str| {
        letters.chars().map(|c| if c.is_uppercase() || "mw".contains(c) { 0.85 } else { 0.55 }).sum::<f64>()
    };
    let letters = base.trim_end_matches('\'');
    let primes = &base[letters.len()..];
    let mut markup = match letters.chars().count() {
        ..=2 => letters.chars().map(String::from).collect::<Vec<_>>().join(" "),
        _ => format!("italic({letters:?})"),
    };
    markup.push_str(primes);
    if !subscript.is_empty() {
        markup.push_str(&format!("_\"{}\"", subscript.replace(['.', '_'], ",").replace('\'', "′")));
    }
    Piece::new(markup, ems(base) + 0.72 * ems(subscript))
}

/// A number as [`significant`] spells it.
fn digits(number: &str) -> Piece {
    let width = 0.5 * number.len() as f64 - 0.25 * number.matches('.').count() as f64 + 0.1;
    match number.split_once('e') {
        Some(("1", exponent)) => Piece::new(format!("10^({exponent})"), width),
        Some((mantissa, exponent)) => Piece::new(format!("{mantissa} times 10^({exponent})"), width + 1.8),
        None => Piece::new(number, width),
    }
}

/// As [`Formula::precedence`], but a number that is set with a power of ten is a product.
fn precedence(formula: &Formula) -> u8 {
    match formula {
        Formula::Number(number) if significant(*number, 12).contains('e') => formula.precedence().min(2),
        _ => formula.precedence(),
    }
}

/// Whether, as a second factor, it is clear without a multiplication sign.
fn may_follow_directly(formula: &Formula) -> bool {
    match formula {
        Formula::Number(_) | Formula::Binary(_, '/', _) => false,
        Formula::Binary(first, '*' | '^', _) => may_follow_directly(first),
        _ => true,
    }
}

#[derive(Clone, Copy)]
struct Setter {
    /// The widest that a piece may be.
    room: f64,
    /// Whether factors stand side by side, as symbols do.
    juxtapose: bool,
    /// Whether fractions are written with a slash, as in an exponent or within another fraction.
    flat: bool,
}

impl Setter {
    fn flattened(self) -> Self {
        Self { flat: true, ..self }
    }

    /// The formula in one piece if that fits, or else in pieces between which a line may break.
    fn pieces(self, formula: &Formula) -> Vec<Piece> {
        let whole = self.whole(formula);
        if whole.width <= self.room {
            return vec![whole];
        }
        // Leave room for the signs and brackets that are added below.
        let inner = Self { room: self.room - 1.5, ..self };
        match formula {
            Formula::Negative(negated) => led_by("-", inner.operand_pieces(negated, 2)),
            Formula::Binary(base, '^', exponent) => {
                let exponent = self.exponent(exponent);
                enclosed("\\(", inner.pieces(base), &Piece::new(format!("\\){}", exponent.markup), exponent.width))
            }
            Formula::Binary(left, operator, right) => {
                let (sign, left_least, right_least) = spelling(*operator);
                [inner.operand_pieces(left, left_least), led_by(sign, inner.operand_pieces(right, right_least))]
                    .concat()
            }
            Formula::Call(name, args) => {
                let mut pieces: Vec<Piece> = Vec::new();
                for arg in args {
                    if let Some(last) = pieces.pop() {
                        pieces.push(last.within("", ",", 0.5));
                    }
                    pieces.extend(inner.pieces(arg));
                }
                match name.as_str() {
                    "sqrt" => enclosed("\\(", pieces, &Piece::new("\\)^(0.5)", 1.4)),
                    _ => enclosed(&format!("{} \\(", function(name)), pieces, &Piece::new("\\)", 0.4)),
                }
            }
            _ => vec![whole],
        }
    }

    fn operand_pieces(self, operand: &Formula, least: u8) -> Vec<Piece> {
        let whole = self.operand(operand, least);
        match self.pieces(operand) {
            _ if whole.width <= self.room => vec![whole],
            pieces if precedence(operand) < least => enclosed("\\(", pieces, &Piece::new("\\)", 0.4)),
            pieces => pieces,
        }
    }

    /// In brackets if it binds less tightly than `least`.
    fn operand(self, operand: &Formula, least: u8) -> Piece {
        let whole = self.whole(operand);
        if precedence(operand) < least { whole.within("(", ")", 1.1) } else { whole }
    }

    fn exponent(self, exponent: &Formula) -> Piece {
        let exponent = self.flattened().whole(exponent);
        Piece::new(format!("^({})", exponent.markup), 0.75 * exponent.width)
    }

    fn whole(self, formula: &Formula) -> Piece {
        match formula {
            Formula::Number(number) => digits(&significant(*number, 12)),
            Formula::Symbol(name) => symbol_piece(name),
            Formula::Pi => Piece::new("π", 0.6),
            Formula::Negative(negated) => self.operand(negated, 2).within("-", "", 0.8),
            Formula::Binary(base, '^', exponent) => {
                let exponent = self.exponent(exponent);
                self.operand(base, 4).within("", &exponent.markup, exponent.width)
            }
            Formula::Binary(above, '/', below) if !self.flat => {
                let (above, below) = (self.flattened().whole(above), self.flattened().whole(below));
                let markup = format!("({})/({})", above.markup, below.markup);
                Piece::new(markup, above.width.max(below.width) + 0.4)
            }
            Formula::Binary(left, operator, right) => {
                let (sign, left_least, right_least) = spelling(*operator);
                // `a/b c` could be read either way.
                let follows_slash = self.flat && *operator == '*' && matches!(**left, Formula::Binary(_, '/', _));
                let left_least = if follows_slash { 3 } else { left_least };
                let sign = if *operator == '*' && self.juxtapose && may_follow_directly(right) {
                    Piece::new("thin", 0.2)
                } else {
                    Piece::new(sign, OPERATOR_WIDTH)
                };
                self.operand(left, left_least).then(&sign).then(&self.operand(right, right_least))
            }
            Formula::Call(name, args) => {
                let args = args.iter().map(|arg| self.whole(arg));
                let args = args.reduce(|list, arg| list.within("", ", thin", 0.7).then(&arg)).unwrap_or_default();
                match name.as_str() {
                    "sqrt" | "abs" => args.within(&format!("{name}("), ")", 1.2),
                    _ => args.within(&format!("{} (", function(name)), ")", 3.2),
                }
            }
            other => Piece::new(format!("{:?}", other.to_string()), 0.5 * other.to_string().len() as f64),
        }
    }
}

/// An operator's markup on one line, and how tightly its two operands must bind to need no brackets.
fn spelling(operator: char) -> (&'static str, u8, u8) {
    match operator {
        '+' => ("+", 1, 2),
        '-' => ("-", 1, 2),
        '*' => ("times", 2, 2),
        _ => ("slash", 2, 3),
    }
}

fn function(name: &str) -> String {
    match name {
        "log10" => "log_10".to_owned(),
        "min" | "max" | "exp" | "ln" => name.to_owned(),
        _ => format!("op({name:?})"),
    }
}

fn led_by(markup: &str, mut pieces: Vec<Piece>) -> Vec<Piece> {
    if let Some(first) = pieces.first_mut() {
        *first = Piece::new(markup, if markup.len() > 5 { 2.6 } else { OPERATOR_WIDTH }).then(first);
    }
    pieces
}

fn enclosed(open: &str, pieces: Vec<Piece>, close: &Piece) -> Vec<Piece> {
    let mut pieces = led_by(open, pieces);
    if let Some(last) = pieces.pop() {
        pieces.push(last.then(close));
    }
    pieces
}
