//! A cell as its number format shows it (ECMA-376, part 1, 18.8.31), but with none of its digits rounded away.

use rc_core::input::spelling::exact;
use rc_core::units::Dimension;

use crate::table::row::Origin;

/// “General”, as Excel writes it in several languages.
const GENERAL: &[&str] = &["general", "g/標準", "g/通用格式", "g/표준", "g/standard", "standard", "standaard", "geral"];
/// What marks a negative number.
const SIGNS: [char; 6] = ['-', '−', '(', ')', '▲', '△'];

/// Sections for positive numbers, negative ones, zero and text, as far as it has them.
pub(super) struct Format(Vec<Section>);

#[derive(Default)]
struct Section {
    /// A comparison such as `>=`, and its bound.
    condition: Option<(String, f64)>,
    before: String,
    after: String,
    /// The power of ten by which the number is shown: 2 for a per cent sign, −3 for each trailing comma.
    shift: i32,
    whole_digits: usize,
    decimals: usize,
    has_value: bool,
    is_for_text: bool,
    is_coloured: bool,
    is_date: bool,
    is_fraction: bool,
    /// Whether other signs stand among its digits.
    is_broken: bool,
}

impl Format {
    pub(super) fn built_in(id: u32) -> Self {
        Self::parse(match id {
            2 | 4 => "0.00",
            9 | 10 | 67 | 68 => "0%",
            12 | 13 | 69 | 70 => "# ?/?",
            14..=22 | 27..=36 | 45..=47 | 50..=58 | 71..=81 => "yyyy-mm-dd",
            _ => "General",
        })
    }

    pub(super) fn parse(code: &str) -> Self {
        let (mut sections, mut rest) = (Vec::new(), Some(if code.trim().is_empty() { "General" } else { code }));
        while let Some(code) = rest.filter(|_| sections.len() < 4) {
            let mut section = Section::default();
            rest = section.parse(code);
            sections.push(section);
        }
        Self(sections)
    }

    pub(super) fn text(&self, words: &str) -> String {
        match self.0.last().filter(|section| section.is_for_text && !words.is_empty()) {
            Some(section) => format!("{}{words}{}", section.before.trim_start(), section.after.trim_end()),
            None => words.to_owned(),
        }
    }

    pub(super) fn number(&self, value: f64, counts_from_1904: bool) -> (String, Origin) {
        let unclear = || (exact(value, Dimension::Number), Origin::Unclear);
        let Some((place, section)) = self.section(value) else { return unclear() };
        if section.is_date {
            return (date(value + if counts_from_1904 { 1462.0 } else { 0.0 }), Origin::Text);
        }
        // A later section writes its own sign, or shows it by colour.
        let signs_itself = value < 0.0 && (place > 0 || section.condition.is_some());
        let is_signed = section.is_coloured || section.before.contains(SIGNS) || section.after.contains(SIGNS);
        let [before, after] = [&section.before, &section.after].map(|words| match signs_itself {
            true => words.trim_matches(|c| SIGNS.contains(&c) || c == ' '),
            false => words.as_str(),
        });
        if !section.has_value {
            return match before.trim_matches([' ', '-', '－', '―', '—', '–']) {
                "" if value == 0.0 => ("0".to_owned(), Origin::Number),
                "" => unclear(),
                words => (words.to_owned(), Origin::Text),
            };
        }
        if value == 0.0 && before.trim() == "-" {
            return ("0".to_owned(), Origin::Number);
        }
        let is_digit = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
        let runs_on = before.ends_with(is_digit) || after.starts_with(is_digit);
        if section.is_broken || runs_on || (signs_itself && place == 1 && !is_signed && self.0[0].condition.is_none()) {
            return unclear();
        }
        let shown = format!("{before}{}{after}", section.digits(value)).trim().to_owned();
        (shown, if section.is_fraction { Origin::Fraction } else { Origin::Number })
    }

    fn section(&self, value: f64) -> Option<(usize, &Section)> {
        let count = self.0.iter().take(3).take_while(|section| !section.is_for_text).count().max(1);
        let has_conditions = self.0.iter().any(|section| section.condition.is_some());
        self.0[..count].iter().enumerate().find(|(place, section)| match (&section.condition, place) {
            (Some((test, bound)), _) => test.contains(if value < *bound {
                '<'
            } else if value > *bound {
                '>'
            } else {
                '='
            }),
            _ if place + 1 == count => true,
            (None, 0) => value > 0.0 || (value == 0.0 && count == 2 && !has_conditions),
            (None, _) => value < 0.0,
        })
    }
}

impl Section {
    /// Reads up to a semicolon, and gives what follows that.
    fn parse<'a>(&mut self, mut code: &'a str) -> Option<&'a str> {
        loop {
            let starts_with =
                |word: &&&str| code.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
            if let Some(general) = GENERAL.iter().find(starts_with) {
                (self.has_value, code) = (true, &code[general.len()..]);
                continue;
            }
            let sign = code.chars().next()?;
            let rest = &code[sign.len_utf8()..];
            let next = rest.chars().next().map_or(0, char::len_utf8);
            code = match sign {
                ';' => return Some(rest),
                '"' | '[' => {
                    let (inside, rest) = rest.split_once(if sign == '"' { '"' } else { ']' }).unwrap_or((rest, ""));
                    if sign == '"' {
                        self.words().push_str(inside)
                    } else {
                        self.bracket(inside)
                    }
                    rest
                }
                '\\' => {
                    self.words().push_str(&rest[..next]);
                    &rest[next..]
                }
                // Padding as wide as the next character, or made of it.
                '_' | '*' => &rest[next..],
                '@' => {
                    (self.has_value, self.is_for_text) = (true, true);
                    rest
                }
                '0' | '#' | '?' => self.placeholders(code),
                '.' if rest.starts_with(['0', '#', '?']) => self.placeholders(code),
                _ => {
                    self.is_date |= !self.has_value && "ymdhsegYMDHS".contains(sign);
                    self.shift += if sign == '%' { 2 } else { 0 };
                    self.words().push(sign);
                    rest
                }
            };
        }
    }

    fn words(&mut self) -> &mut String {
        if self.has_value { &mut self.after } else { &mut self.before }
    }

    fn bracket(&mut self, inside: &str) {
        let bound = inside.trim_start_matches(['<', '>', '=']);
        if let Some(currency) = inside.strip_prefix('$') {
            self.words().push_str(currency.split('-').next().unwrap_or_default());
        } else if bound.len() < inside.len() {
            self.condition = bound.trim().parse().ok().map(|at| (inside[..inside.len() - bound.len()].to_owned(), at));
        } else if inside.chars().all(|c| "hmsHMS".contains(c)) {
            self.is_date = true;
        } else {
            self.is_coloured = true;
        }
    }

    /// Reads a run such as `#,##0.0,`, `0.0E+00` or `??/100`, and gives what follows it.
    fn placeholders<'a>(&mut self, code: &'a str) -> &'a str {
        let (run, rest) = code.split_at(code.find(|c| !"0#?.,".contains(c)).unwrap_or(code.len()));
        let is_digit = |c: char| c.is_ascii_digit() || c == '#' || c == '?';
        let denominator = rest.trim_start_matches('\\').strip_prefix('/').filter(|below| below.starts_with(is_digit));
        let between = std::mem::take(&mut self.after);
        self.is_broken |= self.has_value && !between.trim().is_empty();
        self.has_value = true;
        if let Some(denominator) = denominator {
            (self.is_fraction, self.whole_digits) = (true, 0);
            return denominator.trim_start_matches(is_digit);
        }
        let digits = run.trim_end_matches(',');
        let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
        self.shift -= 3 * (run.len() - digits.len() + whole.len() - whole.trim_end_matches(',').len()) as i32;
        self.whole_digits += whole.matches('0').count();
        self.decimals = decimals.matches('0').count();
        let exponent = rest.strip_prefix(['E', 'e']).and_then(|rest| rest.strip_prefix(['+', '-']));
        exponent.map_or(rest, |exponent| exponent.trim_start_matches(is_digit))
    }

    /// The number, scaled, and padded with the zeros that the format asks for.
    fn digits(&self, value: f64) -> String {
        // Shifting the decimal exponent keeps 0.07 exactly 7 %.
        let scaled = if self.shift == 0 { value } else { format!("{value}e{}", self.shift).parse().unwrap_or(value) };
        let plain = exact(scaled.abs(), Dimension::Number);
        let (whole, decimals) = plain.split_once('.').unwrap_or((&plain, ""));
        let sign = if value < 0.0 { "-" } else { "" };
        match (self.whole_digits, self.decimals.max(decimals.len())) {
            _ if plain.contains('e') => format!("{sign}{plain}"),
            (width, 0) => format!("{sign}{whole:0>width$}"),
            (width, places) => format!("{sign}{whole:0>width$}.{decimals:0<places$}"),
        }
    }
}

/// A count of days from 1900 as an ISO date, which nothing takes for a number.
fn date(serial: f64) -> String {
    if !(0.0..3e6).contains(&serial) {
        return "#NUM!".to_owned();
    }
    let seconds = (serial * 86_400.0).round() as u64;
    // Spreadsheets count a 29 February 1900. The rest is Hinnant's `civil_from_days`, from 1 March of the year 0.
    let days = seconds / 86_400 + 693_899 + u64::from(serial < 60.0);
    let day_of_era = days % 146_097;
    let year_of_era = (day_of_era - day_of_era / 1460 + day_of_era / 36_524 - day_of_era / 146_096) / 365;
    let day_of_year = day_of_era - (365 * year_of_era + year_of_era / 4 - year_of_era / 100);
    let from_march = (5 * day_of_year + 2) / 153;
    let (day, month) = (day_of_year - (153 * from_march + 2) / 5 + 1, (from_march + 2) % 12 + 1);
    let date = format!("{}-{month:02}-{day:02}", days / 146_097 * 400 + year_of_era + u64::from(month <= 2));
    match seconds % 86_400 {
        0 => date,
        time => format!("{date} {:02}:{:02}:{:02}", time / 3600, time / 60 % 60, time % 60),
    }
}
