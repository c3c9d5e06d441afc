//! Where a formula may be broken between lines.

const UNBREAKABLE: &str = "\u{a0}";

/// The formula with ordinary spaces only between terms. A term longer than a line of `letters` starts a new
/// one, and breaks between its own factors.
pub fn between_terms(formula: &str, letters: usize) -> String {
    let spaces = spaces(formula);
    let Some(loosest) = spaces.iter().map(|space| space.1).min() else { return formula.to_owned() };
    let fits = |term: &str| term.chars().filter(|letter| *letter != '_').count() <= letters;
    if fits(formula) {
        return formula.replace(' ', UNBREAKABLE);
    }
    let cuts = spaces.iter().filter(|space| space.1 == loosest).map(|space| space.0).chain([formula.len()]);
    let terms = cuts.scan(0, |from, to| Some(&formula[std::mem::replace(from, to + 1)..to]));
    terms.fold(String::new(), |mut lines, term| {
        if !lines.is_empty() {
            lines.push(if fits(term) || term.starts_with('=') { ' ' } else { '\n' });
        }
        lines + &between_terms(term, letters)
    })
}

/// Each space's place, and how tightly it binds: by its depth in brackets, and then by the sign beside it.
fn spaces(formula: &str) -> Vec<(usize, (bool, i32, u8))> {
    let (mut depth, mut found) = (0, Vec::new());
    for (at, letter) in formula.char_indices() {
        depth += i32::from("([{".contains(letter)) - i32::from(")]}".contains(letter));
        if letter == ' ' {
            let sign = match formula[at + 1..].split(' ').next() {
                Some("=") => 0,
                _ if formula[..at].ends_with(',') => 1,
                Some("+" | "−" | "-") => 2,
                Some("/") => 3,
                Some("×" | "·") => 4,
                _ => 5,
            };
            // A sign stays with what follows it, however deep the other places to break are.
            let follows_sign = formula[..at].ends_with(['=', '+', '−', '/', '×', '·']);
            found.push((at, (follows_sign, depth, sign)));
        }
    }
    found
}

#[cfg(test)]
mod tests {
    fn terms(formula: &str, letters: usize) -> Vec<String> {
        super::between_terms(formula, letters).split(' ').map(|term| term.replace('\u{a0}', " ")).collect()
    }

    #[test]
    fn a_formula_breaks_before_its_outermost_signs() {
        let formula = "V = 2 × (a + b) + c × d";
        assert_eq!(terms(formula, 30), [formula]);
        assert_eq!(terms(formula, 15), ["V", "= 2 × (a + b)", "+ c × d"]);
        assert_eq!(terms(formula, 9), ["V", "= 2", "× (a + b)", "+ c × d"]);
        assert_eq!(terms("= min(1 + 2, 3 × 4)", 14), ["= min(1 + 2,", "3 × 4)"]);
        assert_eq!(terms("a + b × c × d", 6), ["a\n+ b", "× c", "× d"]);
    }
}
