//! The sizes of bars, by their JIS, US or makers' names, or by diameter.

use std::f64::consts::PI;
use std::fmt;

use crate::{Text, text};

const DIAMETERS: std::ops::RangeInclusive<f64> = 0.5..=200.0;

/// What drawings put before a diameter in mm: a sign, or the letter of a British, French or Australian bar type.
const DIAMETER_MARKS: &[&str] = &["Φ", "Ø", "⌀", "∅", "HA", "T", "H", "Y", "N", "R", "B"];

/// A bar's size: a JIS or US designation, or a plain diameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BarSize {
    /// With the nominal area.
    name: Option<&'static (&'static str, f64)>,
    diameter: f64,
}

macro_rules! sizes {
    ($($name:literal $diameter:literal $area:literal),* $(,)?) => {
        &[$(BarSize { name: Some(&($name, $area)), diameter: $diameter }),*]
    };
}

const JIS: &[BarSize] = sizes![
    "D6" 6.35 31.67, "D10" 9.53 71.33, "D13" 12.7 126.7, "D16" 15.9 198.6, "D19" 19.1 286.5, "D22" 22.2 387.1,
    "D25" 25.4 506.7, "D29" 28.6 642.4, "D32" 31.8 794.2, "D35" 34.9 956.6, "D38" 38.1 1140.0, "D41" 41.3 1340.0,
    "D51" 50.8 2027.0,
];

/// The nominal inch dimensions of ASTM A615, in mm.
const US: &[BarSize] = sizes![
    "#3" 9.525 70.97, "#4" 12.7 129.03, "#5" 15.875 200.0, "#6" 19.05 283.87, "#7" 22.225 387.1, "#8" 25.4 509.68,
    "#9" 28.651 645.16, "#10" 32.258 819.35, "#11" 35.814 1006.45,
];

/// The hoop of Maeda's columns.
const THESIS_HOOP: &[BarSize] = sizes!["RB7.4" 7.4 40.0];

/// A JIS size that is read, but never offered.
const RARE: &[BarSize] = sizes!["D8" 7.94 49.51];

/// High-strength hoops, a maker's range to a row. The areas are from memory, and not from the makers' tables.
const HOOPS: &[&[BarSize]] = &[
    sizes!["U7.1" 7.1 40.0, "U9.0" 9.0 64.0, "U10.7" 10.7 90.0, "U11.8" 11.8 110.1, "U12.6" 12.6 125.0],
    sizes!["RB7.1" 7.1 40.0, "RB9.0" 9.0 64.0, "RB10.7" 10.7 90.0, "RB11.8" 11.8 110.1, "RB12.6" 12.6 125.0],
    sizes!["S10" 9.53 71.33, "S13" 12.7 126.7, "S16" 15.9 198.6],
    sizes!["K10" 9.53 71.33, "K13" 12.7 126.7, "K16" 15.9 198.6],
    sizes!["UD10" 9.53 71.33, "UD13" 12.7 126.7, "UD16" 15.9 198.6],
    sizes!["UHD10" 9.53 71.33, "UHD13" 12.7 126.7, "UHD16" 15.9 198.6],
    sizes!["MD10" 9.53 71.33, "MD13" 12.7 126.7, "MD16" 15.9 198.6],
];

/// The preferred diameters of EN 10080.
const METRIC: &[BarSize] = &{
    let diameters = [6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 20.0, 25.0, 28.0, 32.0, 40.0];
    let (mut sizes, mut at) = ([BarSize { name: None, diameter: 0.0 }; 11], 0);
    while at < sizes.len() {
        sizes[at].diameter = diameters[at];
        at += 1;
    }
    sizes
};

impl BarSize {
    /// The usual named sizes: JIS, then the high-strength hoop, then US.
    pub fn catalogue() -> impl Iterator<Item = Self> {
        [JIS, THESIS_HOOP, US].into_iter().flatten().copied()
    }

    /// The sizes that could replace this one, ascending: those of its own standard or maker, otherwise JIS.
    pub fn series(self) -> &'static [Self] {
        [US, METRIC].iter().chain(HOOPS).find(|series| series.contains(&self)).unwrap_or(&JIS)
    }

    pub(crate) fn is_jis(self) -> bool {
        JIS.contains(&self)
    }

    pub(crate) fn is_us(self) -> bool {
        US.contains(&self)
    }

    /// Nominal diameter, mm.
    pub fn diameter(self) -> f64 {
        self.diameter
    }

    /// Nominal area, mm².
    pub fn area(self) -> f64 {
        self.name.map_or(PI * self.diameter * self.diameter / 4.0, |name| name.1)
    }

    /// Nominal perimeter, mm.
    pub fn perimeter(self) -> f64 {
        PI * self.diameter
    }

    /// `spelling` is in capitals, without spaces.
    pub(super) fn read(spelling: &str) -> Result<Self, Text> {
        let is_named = |size: &Self| {
            size.name.is_some_and(|name| name.0 == spelling || name.0.strip_suffix(".0") == Some(spelling))
        };
        if let Some(size) =
            Self::catalogue().chain(HOOPS.iter().chain([&RARE]).copied().flatten().copied()).find(is_named)
        {
            return Ok(size);
        }
        let bare = DIAMETER_MARKS.iter().find_map(|mark| spelling.strip_prefix(mark)).unwrap_or(spelling);
        let diameter = bare.trim_end_matches("MM").trim_end_matches(['Φ', 'Ø', '⌀', '∅']).replace(',', ".");
        let is_decimal = diameter.chars().all(|c| c.is_ascii_digit() || c == '.');
        match diameter.parse::<f64>().ok().filter(|diameter| is_decimal && DIAMETERS.contains(diameter)) {
            Some(diameter) => Ok(Self { name: None, diameter }),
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
            Some(name) => f.write_str(name.0),
            None => write!(f, "{}", self.diameter),
        }
    }
}
