//! The units of each dimension, and the ways in which they are written.

use super::{Dimension, INCH, KGF, LBF, PSI, Unit, UnitSystem};
use crate::characters::normalise;

const FOOT: f64 = 304.8;

const fn scaled(symbol: &'static str, factor: f64, exponent: i32) -> Unit {
    Unit { symbol, exponent, factor }
}

const fn si(symbol: &'static str, exponent: i32) -> Unit {
    scaled(symbol, 1.0, exponent)
}

const fn kgf(symbol: &'static str, exponent: i32) -> Unit {
    scaled(symbol, KGF, exponent)
}

const fn us(symbol: &'static str, factor: f64) -> Unit {
    scaled(symbol, factor, 0)
}

const IN: Unit = us("in", INCH);
const IN2: Unit = us("in²", INCH * INCH);
const IN3: Unit = us("in³", INCH * INCH * INCH);
const IN4: Unit = us("in⁴", INCH * INCH * INCH * INCH);
const PER_IN: Unit = us("1/in", 1.0 / INCH);
const LBF_PER_IN: Unit = us("lbf/in", LBF / INCH);
const LBF_IN: Unit = us("lbf·in", LBF * INCH);
const LBF_IN2: Unit = us("lbf·in²", LBF * INCH * INCH);
const IN2_A_YEAR: Unit = us("in²/yr", INCH * INCH);
const IN_A_YEAR: Unit = us("in/yr", INCH);
const IN_A_ROOT_YEAR: Unit = us("in/√yr", INCH);
const LB_PER_YD3: Unit = us("lb/yd³", 0.453_592_37 / (0.9144 * 0.9144 * 0.9144));

const DIFFUSIVITIES: &[Unit] =
    &[si("mm²/yr", 0), si("cm²/yr", 2), IN2_A_YEAR, scaled("m²/s", 3.155_76, 13), scaled("cm²/s", 3.155_76, 9)];
const STRESSES: &[Unit] = &[
    si("MPa", 0),
    kgf("kgf/cm²", -2),
    scaled("ksi", PSI, 3),
    si("N/mm²", 0),
    si("GPa", 3),
    si("kN/mm²", 3),
    si("kN/cm²", 1),
    si("kN/m²", -3),
    si("kPa", -3),
    kgf("kgf/mm²", 0),
    kgf("tf/cm²", 1),
    kgf("tf/m²", -3),
    us("psi", PSI),
];
const FORCES: &[Unit] =
    &[si("kN", 3), kgf("tf", 3), scaled("kip", LBF, 3), si("N", 0), si("MN", 6), kgf("kgf", 0), us("lbf", LBF)];
const FORCES_PER_LENGTH: &[Unit] = &[
    si("N/mm", 0),
    kgf("kgf/cm", -1),
    LBF_PER_IN,
    si("N/m", -3),
    si("kN/m", 0),
    kgf("tf/m", 0),
    us("lbf/ft", LBF / FOOT),
    scaled("kip/in", LBF / INCH, 3),
    scaled("kip/ft", LBF / FOOT, 3),
];
const MOMENTS: &[Unit] = &[
    si("kN·m", 6),
    kgf("tf·m", 6),
    scaled("kip·ft", LBF * FOOT, 3),
    si("N·mm", 0),
    si("N·m", 3),
    si("kN·mm", 3),
    si("kN·cm", 4),
    si("MN·m", 9),
    kgf("kgf·cm", 1),
    kgf("kgf·m", 3),
    kgf("tf·cm", 4),
    scaled("kip·in", LBF * INCH, 3),
    us("lbf·ft", LBF * FOOT),
    LBF_IN,
];
const STIFFNESSES: &[Unit] = &[
    si("kN·m²", 9),
    kgf("tf·m²", 9),
    scaled("kip·in²", LBF * INCH * INCH, 3),
    si("N·mm²", 0),
    kgf("kgf·cm²", 2),
    scaled("kip·ft²", LBF * FOOT * FOOT, 3),
    LBF_IN2,
];

impl Dimension {
    /// The unit that is shown in `system`. The SI one is also assumed wherever a number has no unit.
    pub fn unit(self, system: UnitSystem) -> Unit {
        match system {
            UnitSystem::Si => self.units()[0],
            UnitSystem::Kgf => self.units()[1],
            UnitSystem::Us => self.units()[2],
        }
    }

    /// The unit that `spelling` names (`N/mm²`, `kN-m`, `tonf`, `ft-kips`), if it is one of this dimension.
    pub fn unit_named(self, spelling: &str) -> Option<Unit> {
        let plain = normalise(spelling);
        // Case is ignored, but a millinewton is no meganewton.
        if plain.starts_with("mN") {
            return None;
        }
        let mut words = words(&plain);
        if self == Self::Moment && matches!(&words[..], [length, _] if ["ft", "in", "m"].contains(&length.as_str())) {
            words.reverse();
        }
        let wanted = match words.concat() {
            name if name == "lbf/in2" => "psi".to_owned(),
            name if name == "kip/in2" => "ksi".to_owned(),
            name if name == "yr" => "years".to_owned(),
            name if name.ends_with("/yr05") => name.replace("yr05", "√yr"),
            // Here a kg and a lb are masses.
            name if self == Self::Concentration => name.replace("kgf", "kg").replace("lbf", "lb"),
            name => name.replace("tonf", "tf"),
        };
        self.units().iter().copied().find(|unit| letters(unit.symbol).eq(wanted.chars()))
    }

    /// Every unit that is understood: those shown in SI, in kgf–cm and in US units, then the rest.
    pub fn units(self) -> &'static [Unit] {
        match self {
            Self::Number => const { &[si("", 0); 3] },
            Self::Percent => const { &[si("%", -2), si("%", -2), si("%", -2), si("rad", 0)] },
            Self::Length => const { &[si("mm", 0), si("cm", 1), IN, si("m", 3), us("ft", FOOT)] },
            Self::Opening => const { &[si("mm", 0), si("mm", 0), IN, si("cm", 1), si("m", 3), si("μm", -3)] },
            Self::Area => const { &[si("mm²", 0), si("cm²", 2), IN2, si("m²", 6), us("ft²", FOOT * FOOT)] },
            Self::Volume => const { &[si("mm³", 0), si("cm³", 3), IN3] },
            Self::Inertia => const { &[si("mm⁴", 0), si("cm⁴", 4), IN4] },
            Self::Curvature => const { &[si("1/m", -3), si("1/m", -3), PER_IN, si("1/mm", 0), si("1/cm", -1)] },
            Self::Stress => STRESSES,
            Self::Force => FORCES,
            Self::ForcePerLength => FORCES_PER_LENGTH,
            Self::Moment => MOMENTS,
            Self::Stiffness => STIFFNESSES,
            Self::Ratio => const { &[si("", 0), si("", 0), si("", 0), si("%", -2)] },
            Self::Distance => const { &[si("m", 3), si("m", 3), us("ft", FOOT), si("km", 6), si("mm", 0)] },
            Self::Time => const { &[si("years", 0); 3] },
            Self::Concentration => const { &[si("kg/m³", 0), si("kg/m³", 0), LB_PER_YD3] },
            Self::Diffusivity => DIFFUSIVITIES,
            Self::Rate => const { &[si("mm/yr", 0), si("mm/yr", 0), IN_A_YEAR, si("cm/yr", 1), si("μm/yr", -3)] },
            Self::RootRate => const { &[si("mm/√yr", 0), si("mm/√yr", 0), IN_A_ROOT_YEAR, si("cm/√yr", 1)] },
        }
    }

    /// The coherent unit in which a formula takes this dimension: from N and mm, kgf and cm, or lbf and in.
    pub fn formula_unit(self, system: UnitSystem) -> Unit {
        let (in_si, in_kgf, in_us) = match self {
            Self::Number | Self::Percent | Self::Ratio => ("", si("", 0), si("", 0)),
            Self::Length | Self::Opening | Self::Distance => ("mm", si("cm", 1), IN),
            Self::Area => ("mm²", si("cm²", 2), IN2),
            Self::Volume => ("mm³", si("cm³", 3), IN3),
            Self::Inertia => ("mm⁴", si("cm⁴", 4), IN4),
            Self::Curvature => ("1/mm", si("1/cm", -1), PER_IN),
            Self::Stress => ("MPa", kgf("kgf/cm²", -2), us("psi", PSI)),
            Self::Force => ("N", kgf("kgf", 0), us("lbf", LBF)),
            Self::ForcePerLength => ("N/mm", kgf("kgf/cm", -1), LBF_PER_IN),
            Self::Moment => ("N·mm", kgf("kgf·cm", 1), LBF_IN),
            Self::Stiffness => ("N·mm²", kgf("kgf·cm²", 2), LBF_IN2),
            Self::Time => ("years", si("years", 0), si("years", 0)),
            Self::Concentration => ("kg/m³", si("kg/m³", 0), LB_PER_YD3),
            Self::Diffusivity => ("mm²/yr", si("cm²/yr", 2), IN2_A_YEAR),
            Self::Rate => ("mm/yr", si("cm/yr", 1), IN_A_YEAR),
            Self::RootRate => ("mm/√yr", si("cm/√yr", 1), IN_A_ROOT_YEAR),
        };
        match system {
            UnitSystem::Si => si(in_si, 0),
            UnitSystem::Kgf => in_kgf,
            UnitSystem::Us => in_us,
        }
    }
}

/// A symbol in lower case, with plain digits and without its dots.
fn letters(symbol: &str) -> impl Iterator<Item = char> {
    symbol.chars().filter(|c| *c != '·').map(|c| match c {
        '²' => '2',
        '³' => '3',
        '⁴' => '4',
        c => c.to_ascii_lowercase(),
    })
}

/// The words and signs of a unit, each word as the symbols above have it.
fn words(plain: &str) -> Vec<String> {
    let chars: Vec<char> = plain.to_lowercase().chars().collect();
    let runs = chars.chunk_by(|a, b| a.is_alphabetic() && b.is_alphabetic()).map(String::from_iter);
    let runs: Vec<String> = runs.filter(|run| !" *·・･⋅∙•×.-_^".contains(run.as_str())).collect();
    let is_metric = runs.iter().any(|run| ["m", "cm", "mm"].contains(&run.as_str()));
    let is_compound = runs.len() > 1;
    let usual = |run: &String| {
        match run.as_str() {
            // Alone, a ton may be a short ton, a kg a mass, and a k a thousand.
            "t" | "ton" if is_metric => "tf",
            "kg" if is_metric => "kgf",
            "k" if is_compound => "kip",
            "kips" => "kip",
            "lb" | "lbs" => "lbf",
            "inch" | "inches" | "\"" | "”" => "in",
            "foot" | "feet" => "ft",
            "um" | "micron" | "microns" => "μm",
            "year" | "years" | "yrs" | "年" => "yr",
            "sqrt" => "√",
            other => other,
        }
        .to_owned()
    };
    runs.iter().map(usual).collect()
}
