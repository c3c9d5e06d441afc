//! Formulas as trees, so that the one that is printed is the one that a test evaluates.

use std::fmt;
use std::iter::Peekable;
use std::str::Chars;

use crate::units::significant;

const DEEPEST: usize = 64;

/// An arithmetic expression.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Formula {
    /// A number.
    Number(f64),
    /// A symbol such as `σ_B`.
    Symbol(String),
    /// π.
    Pi,
    /// The negative of an expression.
    Negative(Box<Formula>),
    /// Two expressions joined by `+`, `-`, `*`, `/` or `^`.
    Binary(Box<Formula>, char, Box<Formula>),
    /// `sqrt`, `abs`, `sign`, `exp`, `ln`, `log10`, `min` or `max`.
    Call(String, Vec<Formula>),
}

impl Formula {
    /// Reads a formula, as typed with `*` and `sqrt(…)` or as [displayed](fmt::Display).
    pub fn parse(source: &str) -> Option<Self> {
        let source = source.replace(['×', '·'], "*").replace('−', "-").replace('√', "sqrt").replace(' ', "");
        let mut chars = source.chars().peekable();
        let formula = parse_from(&mut chars, 0, 0)?;
        chars.next().is_none().then_some(formula)
    }

    /// Its value; `None` while it holds a symbol.
    pub fn evaluate(&self) -> Option<f64> {
        Some(match self {
            Self::Number(number) => *number,
            Self::Symbol(_) => return None,
            Self::Pi => std::f64::consts::PI,
            Self::Negative(inner) => -inner.evaluate()?,
            Self::Binary(left, operator, right) => match (left.evaluate()?, operator, right.evaluate()?) {
                (a, '+', b) => a + b,
                (a, '-', b) => a - b,
                (a, '*', b) => a * b,
                (a, '/', b) => a / b,
                (a, _, b) => a.powf(b),
            },
            Self::Call(name, args) => {
                let args = args.iter().map(Self::evaluate).collect::<Option<Vec<_>>>()?;
                match (name.as_str(), args.as_slice()) {
                    ("sqrt", [x]) => x.sqrt(),
                    ("abs", [x]) => x.abs(),
                    ("sign", [x]) => sign(*x),
                    ("exp", [x]) => x.exp(),
                    ("ln", [x]) => x.ln(),
                    ("log10", [x]) => x.log10(),
                    ("min", _) => args.into_iter().reduce(f64::min)?,
                    ("max", _) => args.into_iter().reduce(f64::max)?,
                    _ => return None,
                }
            }
        })
    }

    /// How tightly it binds: 1 a sum or a negative, 2 a product, 3 a power, 4 what never needs brackets.
    pub fn precedence(&self) -> u8 {
        match self {
            Self::Binary(_, operator, _) => binding(*operator).unwrap_or(1),
            Self::Negative(_) => 1,
            Self::Number(number) if *number < 0.0 => 1,
            _ => 4,
        }
    }

    /// Without factors of 1, summands of 0 and infinite bounds.
    pub(crate) fn simplified(self) -> Self {
        match self {
            Self::Negative(inner) => Self::Negative(Box::new(inner.simplified())),
            Self::Binary(left, operator, right) => match (left.simplified(), operator, right.simplified()) {
                (kept, '*' | '/', Self::Number(1.0))
                | (Self::Number(1.0), '*', kept)
                | (kept, '+' | '-', Self::Number(0.0))
                | (Self::Number(0.0), '+', kept) => kept,
                (Self::Number(0.0), '-', negated) => Self::Negative(Box::new(negated)),
                (left, _, right) => left.joined(operator, right),
            },
            Self::Call(name, args) => {
                let is_bound = |arg: &Self| !matches!(arg, Self::Number(number) if number.is_infinite());
                let mut args: Vec<_> = args.into_iter().map(Self::simplified).filter(is_bound).collect();
                if args.len() == 1 && ["min", "max"].contains(&name.as_str()) {
                    args.remove(0)
                } else {
                    Self::Call(name, args)
                }
            }
            _ => self,
        }
    }

    /// A product that is put into another reads from left to right, as if it had been typed there.
    fn joined(self, operator: char, right: Self) -> Self {
        match (operator, right) {
            ('*', Self::Binary(first, inner @ ('*' | '/'), last)) => {
                Self::Binary(Box::new(self.joined('*', *first)), inner, last)
            }
            (_, right) => Self::Binary(Box::new(self), operator, Box::new(right)),
        }
    }

    /// A copy with each symbol replaced; `None` if any replacement is.
    pub(crate) fn replacing(&self, replace: &mut dyn FnMut(&str) -> Option<Self>) -> Option<Self> {
        Some(match self {
            Self::Symbol(name) => replace(name)?,
            Self::Number(_) | Self::Pi => self.clone(),
            Self::Negative(inner) => Self::Negative(Box::new(inner.replacing(replace)?)),
            Self::Binary(left, operator, right) => {
                Self::Binary(Box::new(left.replacing(replace)?), *operator, Box::new(right.replacing(replace)?))
            }
            Self::Call(name, args) => {
                Self::Call(name.clone(), args.iter().map(|arg| arg.replacing(replace)).collect::<Option<_>>()?)
            }
        })
    }
}

pub(crate) fn sign(x: f64) -> f64 {
    f64::from(i8::from(x > 0.0) - i8::from(x < 0.0))
}

fn binding(operator: char) -> Option<u8> {
    match operator {
        '+' | '-' => Some(1),
        '*' | '/' => Some(2),
        '^' => Some(3),
        _ => None,
    }
}

/// Precedence climbing: reads operators that bind more tightly than `floor`.
fn parse_from(chars: &mut Peekable<Chars<'_>>, floor: u8, depth: usize) -> Option<Formula> {
    let mut left = if depth < DEEPEST { parse_operand(chars, depth + 1)? } else { return None };
    for length in 0.. {
        let Some(operator) = chars.next_if(|&c| binding(c).is_some_and(|binding| binding > floor)) else { break };
        let right = parse_from(chars, binding(operator)?.min(2), depth + 1).filter(|_| length < DEEPEST)?;
        left = Formula::Binary(Box::new(left), operator, Box::new(right));
    }
    Some(left)
}

fn parse_operand(chars: &mut Peekable<Chars<'_>>, depth: usize) -> Option<Formula> {
    let mut word = String::from(chars.next()?);
    match word.as_str() {
        "-" => return Some(Formula::Negative(Box::new(parse_from(chars, 2, depth)?))),
        "(" => return parse_from(chars, 0, depth).filter(|_| chars.next() == Some(')')),
        _ if !word.starts_with(char::is_alphanumeric) => return None,
        _ => {}
    }
    let is_number = word.starts_with(|c: char| c.is_ascii_digit());
    while let Some(c) =
        chars.next_if(|&c| c.is_alphanumeric() || "_.'".contains(c) || (is_number && c == '-' && word.ends_with('e')))
    {
        word.push(c);
    }
    if is_number {
        return word.parse().ok().map(Formula::Number);
    }
    if chars.next_if_eq(&'(').is_none() {
        return Some(if word == "π" { Formula::Pi } else { Formula::Symbol(word) });
    }
    let mut args = vec![parse_from(chars, 0, depth)?];
    while chars.next_if_eq(&',').is_some() {
        args.push(parse_from(chars, 0, depth)?);
    }
    chars.next_if_eq(&')').map(|_| Formula::Call(word, args))
}

/// On one line, with only the brackets that it needs.
impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let operand = |inner: &Self, least: u8| {
            if inner.precedence() < least { format!("({inner})") } else { inner.to_string() }
        };
        match self {
            Self::Number(number) => f.write_str(&significant(*number, 12).replace('-', "−")),
            Self::Symbol(name) => f.write_str(name),
            Self::Pi => f.write_str("π"),
            Self::Negative(inner) => write!(f, "−{}", operand(inner, 2)),
            Self::Binary(left, operator, right) => {
                let (sign, left_least, right_least) = match operator {
                    '+' => (" + ", 1, 2),
                    '-' => (" − ", 1, 2),
                    '*' => (" × ", 2, 2),
                    '/' => (" / ", 2, 3),
                    _ => ("^", 4, 4),
                };
                write!(f, "{}{sign}{}", operand(left, left_least), operand(right, right_least))
            }
            Self::Call(name, args) => {
                let args = args.iter().map(Self::to_string).collect::<Vec<_>>().join(", ");
                write!(f, "{}({args})", if name == "sqrt" { "√" } else { name })
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_follows_the_usual_rules_before_and_after_printing() {
        let cases = [
            ("1 + 2*3", 7.0),
            ("8 - 2 - 1", 5.0),
            ("8/(2*2)/2", 1.0),
            ("-2^2", -4.0),
            ("(-2)^2", 4.0),
            ("2^3^2", 512.0),
            ("4^-0.5*6", 3.0),
            ("max(1, min(2.5e-1*8, 3)) * sqrt(9)", 6.0),
        ];
        for (source, value) in cases {
            let formula = Formula::parse(source).unwrap();
            assert_eq!(formula.evaluate(), Some(value), "{source}");
            assert_eq!(Formula::parse(&formula.to_string()).unwrap().evaluate(), Some(value), "{formula}");
        }
    }

    #[test]
    fn bad_syntax_is_refused() {
        for source in ["", "1 +", "(1", "min(1,", "2a", &"(".repeat(10_000)] {
            assert_eq!(Formula::parse(source), None);
        }
    }
}
