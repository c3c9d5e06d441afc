//! Bars and stirrups, spelled as engineers write them: `4-D19`, `2-D10@100`.

use std::f64::consts::PI;
use std::fmt;
use std::str::FromStr;

use crate::input::spelling::{DecimalMark, normalise, read_quantity};
use crate::units::{Dimension, UnitSystem};
use crate::{Text, text};

const MOST_BARS: u32 = 200;
const DIAMETERS: std::ops::RangeInclusive<f64> = 0.5..=200.0;

/// A bar's size: a JIS or US designation, or a plain diameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BarSize {
    name: Option<&'static str>,
    diameter: f64,
    area: f64,
}

const fn named(name: &'static str, diameter: f64, area: f64) -> BarSize {
    BarSize { name: Some(name), diameter, area }
}

const JIS: &[BarSize] = &[
    named("D6", 6.35, 31.67),
    named("D10", 9.53, 71.33),
    named("D13", 12.7, 126.7),
    named("D16", 15.9, 198.6),
    named("D19", 19.1, 286.5),
    named("D22", 22.2, 387.1),
    named("D25", 25.4, 506.7),
    named("D29", 28.6, 642.4),
    named("D32", 31.8, 794.2),
    named("D35", 34.9, 956.6),
    named("D38", 38.1, 1140.0),
    named("D41", 41.3, 1340.0),
    named("D51", 50.8, 2027.0),
];

/// The nominal inch dimensions of ASTM A615, in mm.
const US: &[BarSize] = &[
    named("#3", 9.525, 70.97),
    named("#4", 12.7, 129.03),
    named("#5", 15.875, 200.0),
    named("#6", 19.05, 283.87),
    named("#7", 22.225, 387.1),
    named("#8", 25.4, 509.68),
    named("#9", 28.651, 645.16),
    named("#10", 32.258, 819.35),
    named("#11", 35.814, 1006.45),
];

const HOOPS: &[BarSize] = &[named("RB7.4", 7.4, 40.0)];

impl BarSize {
    /// Every named size: JIS, then the high-strength hoop, then US.
    pub fn catalogue() -> impl Iterator<Item = Self> {
        [JIS, HOOPS, US].into_iter().flatten().copied()
    }

    /// The sizes that could replace this one, ascending: US for a US bar, otherwise JIS.
    pub fn series(self) -> &'static [Self] {
        if US.contains(&self) { US } else { JIS }
    }

    /// Nominal diameter, mm.
    pub fn diameter(self) -> f64 {
        self.diameter
    }

    /// Nominal area, mm².
    pub fn area(self) -> f64 {
        self.area
    }

    /// Nominal perimeter, mm.
    pub fn perimeter(self) -> f64 {
        PI * self.diameter
    }

    fn read(spelling: &str) -> Result<Self, Text> {
        if let Some(size) = Self::catalogue().find(|size| size.name == Some(spelling)) {
            return Ok(size);
        }
        let diameter =
            spelling.trim_end_matches("MM").trim_matches(['Φ', 'Ø', '⌀', '∅']).replace(',', ".").parse::<f64>().ok();
        match diameter.filter(|diameter| DIAMETERS.contains(diameter)) {
            Some(diameter) => Ok(Self { name: None, diameter, area: PI * diameter * diameter / 4.0 }),
            None => Err(text!(
                "“{size}” is not a bar size. Use D6 to D51, #3 to #11, RB7.4 or a diameter from 0.5 to 200 mm",
                size = spelling
            )),
        }
    }
}

impl fmt::Display for BarSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.name {
            Some(name) => f.write_str(name),
            None => write!(f, "{}", self.diameter),
        }
    }
}

/// A layer of equal bars.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bars {
    /// How many.
    pub count: u32,
    /// Their size.
    pub size: BarSize,
}

impl Bars {
    /// The area of them all, mm².
    pub fn area(self) -> f64 {
        f64::from(self.count) * self.size.area
    }

    /// The perimeter of them all, mm.
    pub fn perimeter(self) -> f64 {
        f64::from(self.count) * self.size.perimeter()
    }

    /// Whether the count is one that can be spelled and read back.
    pub(crate) fn is_spellable(self) -> bool {
        (1..=MOST_BARS).contains(&self.count)
    }
}

impl FromStr for Bars {
    type Err = Text;

    fn from_str(spelling: &str) -> Result<Self, Text> {
        let plain = normalise(spelling).to_uppercase();
        let size_at = plain.find(|c: char| !c.is_ascii_digit()).unwrap_or(plain.len());
        let (count, size) = plain.split_at(size_at);
        let words = size.trim_start_matches([' ', '-', 'X', '×', 'ー']).split_whitespace();
        let is_one_size = words.clone().filter(|word| word.contains(|c: char| c.is_ascii_digit())).count() < 2;
        let size: String = words.collect();
        let count = count.parse().ok().filter(|_| is_one_size && !size.is_empty() && !size.starts_with(['.', ',']));
        let Some(count) = count else {
            return Err(text!("“{entry}” is not a count and a bar size, such as 4-D19", entry = spelling.trim()));
        };
        let bars = Self { count, size: BarSize::read(&size)? };
        if bars.is_spellable() { Ok(bars) } else { Err(text!("The count must be from 1 to {most}", most = MOST_BARS)) }
    }
}

impl fmt::Display for Bars {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{}", self.count, self.size)
    }
}

/// Sets of stirrups or hoops along a member.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stirrups {
    /// The legs of one set.
    pub legs: Bars,
    /// From one set to the next, mm.
    pub spacing: f64,
}

impl Stirrups {
    /// p_w in a member this wide.
    pub fn ratio(self, width: f64) -> f64 {
        self.legs.area() / (width * self.spacing)
    }
}

impl FromStr for Stirrups {
    type Err = Text;

    fn from_str(spelling: &str) -> Result<Self, Text> {
        let plain = normalise(spelling);
        let Some((legs, spacing)) = plain.split_once('@') else {
            return Err(text!("“{entry}” is not legs, size and spacing, such as 2-D10@100", entry = spelling.trim()));
        };
        let millimetres = Dimension::Length.unit(UnitSystem::Si);
        // The spacing is written back with a point, so a point is never a thousands separator here.
        let mark = if spacing.contains(',') { DecimalMark::Unknown } else { DecimalMark::Point };
        let spacing = read_quantity(spacing, Dimension::Length, millimetres, mark)?;
        Ok(Self { legs: legs.trim_end_matches([' ', '-']).parse()?, spacing })
    }
}

impl fmt::Display for Stirrups {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}@{}", self.legs, self.spacing)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bars_are_read_as_people_type_them() {
        for spelling in ["4-D19", "4D19", "4-d19", " 4 - D 19 ", "４－Ｄ１９", "4×D19", "4 D19"] {
            assert_eq!(spelling.parse::<Bars>().unwrap().area(), 4.0 * 286.5, "{spelling}");
        }
        assert_eq!("2-D10 @100".parse::<Stirrups>().unwrap().to_string(), "2-D10@100");
        assert_eq!("2-φ6@50".parse::<Stirrups>().unwrap().to_string(), "2-6@50");
        assert_eq!("2-RB7.4@5 cm".parse::<Stirrups>().unwrap().ratio(200.0), 0.008);
    }

    #[test]
    fn what_is_not_a_bar_is_refused() {
        for spelling in ["", "4", "419", "4.5", "D19", "0-D19", "4-D20", "4-NaN", "4-0", "4-2 4", "99999999999-D19"] {
            assert!(spelling.parse::<Bars>().is_err(), "{spelling}");
        }
    }
}
