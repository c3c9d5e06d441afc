//! Redoes each line of the sheet, as a checker would, from the very markup that the template is given.

#[path = "../../src/sheet/equation.rs"]
mod equation;

use rc_core::assessment::formula::Formula;
use rc_core::assessment::{Method, Step, Working};
use rc_core::units::{Dimension, UnitSystem};
use rc_core::{Kind, Member, Request};

const NOTATION: [(&str, &str); 18] = [
    ("\\ & quad \"\"", ""),
    ("\\ &", ""),
    ("\\(", "("),
    ("\\)", ")"),
    ("thick", ""),
    ("stretch(\\(, size: #2.3em)", "("),
    ("stretch(\\), size: #2.3em)", ")"),
    ("thin", "*"),
    ("times", "*"),
    ("slash", "/"),
    ("log_10", "log10"),
    ("op(\"sign\")", "sign"),
    ("sqrt", "sqrt"),
    ("abs", "abs"),
    ("min", "min"),
    ("max", "max"),
    ("exp", "exp"),
    ("ln", "ln"),
];

/// The value of one side of an equation, with `symbols` standing for their numbers.
fn calculate(side: &str, symbols: &[(String, String)]) -> f64 {
    let words: Vec<_> = NOTATION.into_iter().chain(symbols.iter().map(|(a, b)| (a.as_str(), b.as_str()))).collect();
    let (mut keys, mut rest) = (String::new(), side);
    while let Some(next) = rest.chars().next() {
        let alone = &rest[..next.len_utf8()];
        let longest = words.iter().filter(|word| rest.starts_with(word.0)).max_by_key(|word| word.0.len());
        let (read, typed) = longest.copied().unwrap_or((alone, alone));
        keys.push_str(typed);
        rest = &rest[read.len()..];
    }
    Formula::parse(&keys).and_then(|formula| formula.evaluate()).unwrap_or_else(|| panic!("cannot calculate {side}"))
}

/// The internal value of a printed result such as `1.5e9 mm⁴`.
fn read(printed: &str, dimension: Dimension) -> f64 {
    let (number, unit) = printed.split_once(' ').unwrap_or((printed, ""));
    dimension.unit_named(unit).unwrap().to_internal(number.parse().unwrap())
}

/// Holds every side of the step's equation to its printed result, and gives the markup.
fn redo(step: &Step, working: &Working, units: UnitSystem) -> String {
    let (markup, printed) = equation::equation(step, units);
    let in_formula = |step_of: &Step| step_of.result.dimension.formula_unit(step.formula_units(units));
    let number = |of: &Step| format!("({:e})", in_formula(of).express(of.result.value));
    let symbols: Vec<_> = working.steps().iter().map(|of| (equation::symbol(&of.symbol), number(of))).collect();
    let expected = in_formula(step).express(read(&printed, step.result.dimension));
    let sides: Vec<_> = markup.split(" = ").skip(1).collect();
    assert_eq!(sides.last(), Some(&"#result"));
    assert_eq!(sides.len() > 1, matches!(step.method, Method::Formula(_)), "{markup}");
    for side in &sides[..sides.len() - 1] {
        let unit = format!(" thin \"{}\"", step.unit(units).symbol());
        let value = calculate(side.strip_suffix(&unit).unwrap_or(side), &symbols);
        // Two in the fifth digit: the numbers put in are rounded, and so is the result.
        assert!(
            (value - expected).abs() <= 2e-4 * expected.abs() + 1e-12,
            "{side} is {value}, not {printed}: {markup}"
        );
    }
    markup
}

fn working(member: Member) -> Working {
    member.assess(&Request::everything()).unwrap().working
}

#[test]
fn every_printed_formula_gives_its_printed_result() {
    let mut formulas = 0;
    for working in crate::examples().map(working) {
        for step in working.steps() {
            redo(step, &working, UnitSystem::Si);
            redo(step, &working, UnitSystem::Kgf);
            redo(step, &working, UnitSystem::Us);
            formulas += usize::from(matches!(step.method, Method::Formula(_)));
        }
    }
    assert!(formulas > 150);
}

#[test]
fn brackets_and_line_breaks_keep_a_formulas_value() {
    let long = ["1234.5*(6.789 - 0.12345)"; 6].join(" + ");
    let cases = [
        ("8 - (2 - 1) + (-2)^2 - 2^(1/2*4)".to_owned(), false),
        ("2*(3/4)*(1.5e9)^2/(2e-7/(1 + 1))*-3".to_owned(), false),
        ("2^(8/2e9*1e9) + log10(100)*sign(-3)*abs(-2)".to_owned(), false),
        (format!("1 - ({long})"), true),
        (format!("7/({long})/(2*3)"), true),
        (format!("-sqrt({long})*({long})^(1/3)"), true),
        (format!("max(1, min({long}, 2*({long})))"), true),
    ];
    let working = working(Member::example(Kind::CorrodedBeam));
    for (source, is_broken) in cases {
        let formula = Formula::parse(&source).unwrap();
        let mut step = working.steps()[0].clone();
        step.result = Dimension::Number.of(formula.evaluate().unwrap());
        step.method = Method::Formula(formula);
        assert_eq!(redo(&step, &working, UnitSystem::Si).contains("quad"), is_broken, "{source}");
    }
}
