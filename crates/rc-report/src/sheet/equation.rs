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
    let mut results = Piece::new("#result", 0.9 * ems(result) + if result.contains('e') { 2.0 } else { 0.5 });
    if let Some(own) = own {
        let (value, unit) = own.split_once(' ').unwrap_or((own, ""));
        let unit =
            Piece::new(if unit.is_empty() { "=".to_owned() } else { format!("thin \"{unit}\" =") }, ems(unit) + 0.2);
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
    (markup, result.to_owned())
}

/// A symbol such as `τ_bu.top`.
pub fn symbol(name: &str) -> String {
    symbol_piece(name).markup
}

/// The `tan` and the `θ` of a symbol such as `tanθ`.
fn as_trigonometric(name: &str) -> Option<(&str, &str)> {
    name.split_at_checked(3)
        .filter(|(function, angle)| ["sin", "cos", "tan", "cot"].contains(function) && !angle.is_empty())
}

fn symbol_piece(name: &str) -> Piece {
    if let Some((function, angle)) = as_trigonometric(name) {
        return Piece::new(function, 1.6).then(&symbol_piece(angle));
    }
    let (base, subscript) = name.split_once('_').unwrap_or((name, ""));
    let letters = base.trim_end_matches('\'');
    let mut markup = match letters.chars().count() {
        ..=2 => letters.chars().map(String::from).collect::<Vec<_>>().join(" "),
        _ => format!("italic({letters:?})"),
    };
    markup.push_str(&base[letters.len()..]);
    if !subscript.is_empty() {
        markup.push_str(&format!("_\"{}\"", subscript.replace(['.', '_'], ",").replace('\'', "′")));
    }
    Piece::new(markup, ems(base) + 0.74 * ems(subscript) + 0.1)
}

fn ems(letters: &str) -> f64 {
    let width = |letter: char| match letter {
        'M' | 'W' => 0.95,
        'f' | 'i' | 'j' | 'l' | 'r' | 't' | '.' | '/' | '·' | '\'' => 0.33,
        _ if letter.is_uppercase() || "mwψω".contains(letter) => 0.75,
        _ => 0.52,
    };
    letters.chars().map(width).sum()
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

/// As [`Formula::precedence`], but `1.5 × 10⁹` is a product, and `tan θ` needs brackets to be squared.
fn precedence(formula: &Formula) -> u8 {
    match formula {
        Formula::Symbol(name) if as_trigonometric(name).is_some() => 3,
        Formula::Number(number) if significant(*number, 12).contains('e') => formula.precedence().min(2),
        _ => formula.precedence(),
    }
}

/// Whether, as a first factor, it is clear without a multiplication sign.
fn may_lead_directly(formula: &Formula) -> bool {
    match formula {
        Formula::Symbol(name) => as_trigonometric(name).is_none(),
        Formula::Binary(_, '*', last) => may_lead_directly(last),
        _ => true,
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
            Formula::Negative(negated) => led_by(Piece::new("-", 0.8), inner.operand_pieces(negated, 2)),
            Formula::Binary(base, '^', exponent) => {
                let exponent = self.exponent(exponent);
                bracketed(inner.pieces(base), &exponent)
            }
            Formula::Binary(left, operator, right) => {
                let (sign, left_least, right_least) = spelling(*operator);
                [
                    self.operand_pieces(left, left_least),
                    led_by(Piece::new(sign, OPERATOR_WIDTH), inner.operand_pieces(right, right_least)),
                ]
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
                    "sqrt" => bracketed(pieces, &Piece::new("^(0.5)", 1.0)),
                    _ => led_by(Piece::new(function(name), 2.0), bracketed(pieces, &Piece::default())),
                }
            }
            _ => vec![whole],
        }
    }

    fn operand_pieces(self, operand: &Formula, least: u8) -> Vec<Piece> {
        let whole = self.operand(operand, least);
        match self.pieces(operand) {
            _ if whole.width <= self.room => vec![whole],
            pieces if precedence(operand) < least => bracketed(pieces, &Piece::default()),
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
                let sign =
                    if *operator == '*' && self.juxtapose && may_lead_directly(left) && may_follow_directly(right) {
                        Piece::new("thin", 0.2)
                    } else {
                        Piece::new(sign, OPERATOR_WIDTH)
                    };
                self.operand(left, left_least).then(&sign).then(&self.operand(right, right_least))
            }
            Formula::Call(name, args) => {
                let args = args.iter().map(|arg| self.whole(arg));
                let args = args.reduce(|list, arg| list.within("", ", thick", 0.7).then(&arg)).unwrap_or_default();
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

fn led_by(lead: Piece, mut pieces: Vec<Piece>) -> Vec<Piece> {
    if let Some(first) = pieces.first_mut() {
        *first = lead.then(first);
    }
    pieces
}

/// In brackets that may fall on different lines, and so cannot find their own height.
fn bracketed(pieces: Vec<Piece>, exponent: &Piece) -> Vec<Piece> {
    let is_tall = pieces.iter().any(|piece| piece.markup.contains(")/("));
    let [open, close] = ["\\(", "\\)"].map(|bracket| {
        Piece::new(if is_tall { format!("stretch({bracket}, size: #2.3em)") } else { bracket.to_owned() }, 0.6)
    });
    let mut pieces = led_by(open, pieces);
    if let Some(last) = pieces.pop() {
        pieces.push(last.then(&close).within("", &exponent.markup, exponent.width));
    }
    pieces
}
