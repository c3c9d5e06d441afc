//! Bars and stirrups, spelled as engineers write them: `4-D19`, `2-D25+1-D22`, `2-D10@100`.

use std::fmt;
use std::str::FromStr;

use crate::input::spelling::{DecimalMark, normalise, read_quantity};
use crate::units::{Dimension, UnitSystem};
use crate::{BarSize, Text, text};

const MOST_BARS: u32 = 200;

/// A layer of bars, of up to three sizes.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Bars {
    /// How many, of all sizes.
    pub count: u32,
    /// Their size, or that of the thickest.
    pub size: BarSize,
    /// How many of them are of each thinner size, the thicker first.
    thinner: [(u32, BarSize); 2],
}

impl Bars {
    /// This many bars of one size.
    pub fn new(count: u32, size: BarSize) -> Self {
        Self { count, size, thinner: [(0, size); 2] }
    }

    /// How many there are of each size, the thickest first. A change of `count` adds or takes the thickest, down to one.
    pub fn groups(self) -> impl Iterator<Item = (u32, BarSize)> + Clone {
        let mut spare = self.count.saturating_sub(1);
        let thinner = self.thinner.map(|(count, size)| {
            let count = if size.diameter() < self.size.diameter() { count.min(spare) } else { 0 };
            spare -= count;
            (count, size)
        });
        let thickest = (self.count - thinner[0].0 - thinner[1].0, self.size);
        std::iter::once(thickest).chain(thinner.into_iter().filter(|group| group.0 > 0))
    }

    /// The area of them all, mm².
    pub fn area(self) -> f64 {
        self.total(BarSize::area)
    }

    /// The perimeter of them all, mm.
    pub fn perimeter(self) -> f64 {
        self.total(BarSize::perimeter)
    }

    /// The width of them all, side by side.
    pub(crate) fn breadth(self) -> f64 {
        self.total(BarSize::diameter)
    }

    /// A property of one bar, averaged over mixed sizes.
    pub(crate) fn mean(self, of: fn(BarSize) -> f64) -> f64 {
        if self.is_mixed() { self.total(of) / f64::from(self.count) } else { of(self.size) }
    }

    pub(crate) fn is_mixed(self) -> bool {
        self.groups().nth(1).is_some()
    }

    pub(crate) fn thinnest(self) -> BarSize {
        self.groups().last().map_or(self.size, |group| group.1)
    }

    /// With each size replaced; `None` if one has no replacement.
    pub(crate) fn resized(self, replace: impl Fn(BarSize) -> Option<BarSize>) -> Option<Self> {
        Self::mixed(self.groups().map(|(count, size)| Some((count, replace(size)?))).collect::<Option<_>>()?).ok()
    }

    /// Whether the count is one that can be spelled and read back.
    pub(crate) fn is_spellable(self) -> bool {
        (1..=MOST_BARS).contains(&self.count)
    }

    fn total(self, of: fn(BarSize) -> f64) -> f64 {
        self.groups().map(|(count, size)| f64::from(count) * of(size)).sum()
    }

    pub(crate) fn mixed(mut groups: Vec<(u32, BarSize)>) -> Result<Self, Text> {
        groups.sort_by(|a, b| b.1.diameter().total_cmp(&a.1.diameter()));
        let total = |groups: &[(u32, BarSize)]| groups.iter().fold(0_u32, |sum, group| sum.saturating_add(group.0));
        let sizes: Vec<_> = groups.chunk_by(|a, b| a.1 == b.1).map(|same| (total(same), same[0].1)).collect();
        let are_distinct = sizes.array_windows().all(|[a, b]| a.1.diameter() > b.1.diameter());
        let Some(((_, size), thinner)) = sizes.split_first().filter(|_| sizes.len() <= 3 && are_distinct) else {
            return Err(text!("A layer can mix up to three sizes, each of another diameter"));
        };
        let mut bars = Self::new(total(&groups), *size);
        bars.thinner[..thinner.len()].copy_from_slice(thinner);
        if bars.is_spellable() && groups.iter().all(|group| group.0 > 0) {
            Ok(bars)
        } else {
            Err(text!("The count must be from 1 to {most}", most = MOST_BARS))
        }
    }
}

impl PartialEq for Bars {
    fn eq(&self, other: &Self) -> bool {
        self.groups().eq(other.groups())
    }
}

/// A count and what follows it, from text in capitals; `None` if it does not have both.
fn split_count(plain: &str) -> Option<(u32, String)> {
    let (count, size) = plain.split_at(plain.find(|c: char| !c.is_ascii_digit())?);
    let words = size.trim_start_matches([' ', '-', 'X', '×', 'ー']).split_whitespace();
    let is_one_size = words.clone().filter(|word| word.contains(|c: char| c.is_ascii_digit())).count() < 2;
    let size: String = words.collect();
    let is_size = is_one_size && !size.is_empty() && !size.starts_with(['.', ',']);
    Some((count.parse().ok().filter(|_| is_size)?, size))
}

impl FromStr for Bars {
    type Err = Text;

    fn from_str(spelling: &str) -> Result<Self, Text> {
        let group = |group: &str| match split_count(group.trim()) {
            Some((count, size)) => Ok((count, BarSize::read(&size)?)),
            None => Err(text!("“{entry}” is not a count and a bar size, such as 4-D19", entry = spelling.trim())),
        };
        Self::mixed(normalise(spelling).to_uppercase().split('+').map(group).collect::<Result<_, _>>()?)
    }
}

impl fmt::Display for Bars {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let groups: Vec<_> = self.groups().map(|(count, size)| format!("{count}-{size}")).collect();
        f.write_str(&groups.join("+"))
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
        // A size alone, or after the square that stands for a hoop, has two legs.
        let legs = legs.trim_matches([' ', '-', '□']);
        let size = BarSize::read(&legs.to_uppercase()).ok();
        Ok(Self { legs: size.map_or_else(|| legs.parse(), |size| Ok(Bars::new(2, size)))?, spacing })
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
    fn drawings_notations_are_read() {
        for (typed, meant) in [
            ("4T20", "4-20"),
            ("3H16", "3-16"),
            ("2HA12", "2-12"),
            ("2Ø12+1Ø10", "2-12+1-10"),
            ("1-D22 + 2-D25", "2-D25+1-D22"),
            ("2-D25+2-D25", "4-D25"),
        ] {
            assert_eq!(typed.parse::<Bars>().unwrap().to_string(), meant);
        }
        for (typed, meant) in [
            ("D13@150", "2-D13@150"),
            ("□-D10 @200", "2-D10@200"),
            ("T10@200", "2-10@200"),
            ("9φ@200", "2-9@200"),
            ("#3@100", "2-#3@100"),
            ("4-U9@80", "4-U9.0@80"),
            ("S13@100", "2-S13@100"),
        ] {
            assert_eq!(typed.parse::<Stirrups>().unwrap().to_string(), meant);
        }
    }

    #[test]
    fn a_mixed_layer_adds_up_its_sizes_whatever_its_count_becomes() {
        let mut bars: Bars = "2-D25+1-D22".parse().unwrap();
        assert_eq!((bars.count, bars.area(), bars.breadth()), (3, 2.0 * 506.7 + 387.1, 73.0));
        for (count, spelt) in [(5, "4-D25+1-D22"), (2, "1-D25+1-D22"), (1, "1-D25")] {
            bars.count = count;
            assert_eq!((bars.to_string().as_str(), spelt.parse()), (spelt, Ok(bars)));
        }
    }

    #[test]
    fn what_is_not_a_bar_is_refused() {
        for spelling in [
            "",
            "4",
            "419",
            "4.5",
            "D19",
            "0-D19",
            "4-D20",
            "4-NaN",
            "4-0",
            "4-2 4",
            "99999999999-D19",
            "5+2-D25",
            "2-D25+",
            "2-D25+0-D22",
            "1-D13+1-#4",
            "2-1E1",
            "1-6+1-8+1-10+1-12",
        ] {
            assert!(spelling.parse::<Bars>().is_err(), "{spelling}");
        }
    }
}
