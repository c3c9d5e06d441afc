//! Dimensions and units. Values are held in N, mm and MPa; units matter only for reading and showing them.

/// Newtons in one kilogram-force, exactly.
pub const KGF: f64 = 9.80665;

/// MPa in one kgf/cm².
pub const KGF_PER_CM2: f64 = KGF / 100.0;

/// The units in which numbers are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UnitSystem {
    /// mm, MPa, kN.
    #[default]
    Si,
    /// cm, kgf/cm², tf.
    Kgf,
}

/// What a number measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dimension {
    /// A factor or a count.
    Number,
    /// A fraction that is shown in %.
    Percent,
    /// mm.
    Length,
    /// A slip or a crack width: a length that is shown in mm in every system.
    Opening,
    /// mm².
    Area,
    /// mm³.
    Volume,
    /// mm⁴.
    Inertia,
    /// 1/mm.
    Curvature,
    /// MPa.
    Stress,
    /// N.
    Force,
    /// N/mm.
    ForcePerLength,
    /// N·mm.
    Moment,
    /// Flexural stiffness, N·mm².
    Stiffness,
}

/// A number with its dimension.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Quantity {
    /// In N, mm and MPa.
    pub value: f64,
    /// What it measures.
    pub dimension: Dimension,
}

/// A unit worth `factor` × 10^`exponent` internal units. The power of ten is apart so that it converts exactly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    symbol: &'static str,
    pub(crate) exponent: i32,
    pub(crate) factor: f64,
}

const fn si(symbol: &'static str, exponent: i32) -> Unit {
    Unit { symbol, exponent, factor: 1.0 }
}

const fn kgf(symbol: &'static str, exponent: i32) -> Unit {
    Unit { symbol, exponent, factor: KGF }
}

impl Dimension {
    /// This much of the dimension.
    pub fn of(self, value: f64) -> Quantity {
        Quantity { value, dimension: self }
    }

    /// The unit that is shown in `system`. The SI one is also assumed wherever a number has no unit.
    pub fn unit(self, system: UnitSystem) -> Unit {
        match system {
            UnitSystem::Si => self.units()[0],
            UnitSystem::Kgf => self.units()[1],
        }
    }

    /// The unit that `spelling` names (`N/mm²`, `kN*m`, `kNm`), if it is one of this dimension.
    pub fn unit_named(self, spelling: &str) -> Option<Unit> {
        let letters = |symbol: &str| -> String {
            let plain = crate::input::spelling::normalise(symbol).to_lowercase();
            plain.chars().filter(|c| !" *·・⋅∙.-^".contains(*c)).collect()
        };
        let wanted = letters(spelling);
        self.units().iter().copied().find(|unit| letters(unit.symbol) == wanted)
    }

    /// Every unit that is understood: the one shown in SI, the one shown in kgf–cm, then the rest.
    pub fn units(self) -> &'static [Unit] {
        match self {
            Self::Number => const { &[si("", 0), si("", 0)] },
            Self::Percent => const { &[si("%", -2), si("%", -2), si("rad", 0)] },
            Self::Length => const { &[si("mm", 0), si("cm", 1), si("m", 3)] },
            Self::Opening => const { &[si("mm", 0), si("mm", 0), si("cm", 1), si("m", 3), si("μm", -3), si("um", -3)] },
            Self::Area => const { &[si("mm²", 0), si("cm²", 2), si("m²", 6)] },
            Self::Volume => const { &[si("mm³", 0), si("cm³", 3)] },
            Self::Inertia => const { &[si("mm⁴", 0), si("cm⁴", 4)] },
            Self::Curvature => const { &[si("1/m", -3), si("1/m", -3), si("1/mm", 0), si("1/cm", -1)] },
            Self::Stress => {
                const {
                    &[
                        si("MPa", 0),
                        kgf("kgf/cm²", -2),
                        si("N/mm²", 0),
                        si("GPa", 3),
                        si("kN/mm²", 3),
                        kgf("kg/cm²", -2),
                    ]
                }
            }
            Self::Force => const { &[si("kN", 3), kgf("tf", 3), si("N", 0), kgf("kgf", 0), kgf("tonf", 3)] },
            Self::ForcePerLength => const { &[si("N/mm", 0), kgf("kgf/cm", -1), si("N/m", -3), si("kN/m", 0)] },
            Self::Moment => {
                const {
                    &[si("kN·m", 6), kgf("tf·m", 6), si("N·mm", 0), si("N·m", 3), kgf("kgf·cm", 1), kgf("tf·cm", 4)]
                }
            }
            Self::Stiffness => const { &[si("kN·m²", 9), kgf("tf·m²", 9), si("N·mm²", 0), kgf("kgf·cm²", 2)] },
        }
    }

    /// The coherent unit in which a formula takes this dimension: from N and mm, or from kgf and cm.
    pub fn formula_unit(self, system: UnitSystem) -> Unit {
        let (in_si, in_kgf) = match self {
            Self::Number | Self::Percent => ("", si("", 0)),
            Self::Length | Self::Opening => ("mm", si("cm", 1)),
            Self::Area => ("mm²", si("cm²", 2)),
            Self::Volume => ("mm³", si("cm³", 3)),
            Self::Inertia => ("mm⁴", si("cm⁴", 4)),
            Self::Curvature => ("1/mm", si("1/cm", -1)),
            Self::Stress => ("MPa", kgf("kgf/cm²", -2)),
            Self::Force => ("N", kgf("kgf", 0)),
            Self::ForcePerLength => ("N/mm", kgf("kgf/cm", -1)),
            Self::Moment => ("N·mm", kgf("kgf·cm", 1)),
            Self::Stiffness => ("N·mm²", kgf("kgf·cm²", 2)),
        };
        match system {
            UnitSystem::Si => si(in_si, 0),
            UnitSystem::Kgf => in_kgf,
        }
    }
}

impl Unit {
    /// As typeset: `kgf/cm²`, `kN·m`. Empty for a plain number.
    pub fn symbol(self) -> &'static str {
        self.symbol
    }

    /// As written in table headers: `kgf/cm2`, `kN*m`.
    pub fn ascii(self) -> String {
        self.symbol.replace('·', "*").replace('²', "2").replace('³', "3").replace('⁴', "4").replace('μ', "u")
    }

    /// How many of this unit an internal value is.
    pub fn express(self, value: f64) -> f64 {
        value / self.size()
    }

    /// The internal value of `amount` of this unit.
    pub fn to_internal(self, amount: f64) -> f64 {
        amount * self.size()
    }

    /// An internal value in this unit, with the unit's symbol.
    pub fn format(self, value: f64, digits: usize) -> String {
        let number = significant(self.express(value), digits);
        if self.symbol.is_empty() { number } else { format!("{number} {}", self.symbol) }
    }

    fn size(self) -> f64 {
        self.factor * 10_f64.powi(self.exponent)
    }
}

impl Quantity {
    /// Four significant digits and the unit.
    pub fn format(self, system: UnitSystem) -> String {
        self.dimension.unit(system).format(self.value, 4)
    }
}

/// `value` to at least `digits` significant digits, without trailing zeros; very large or small ones as `1.5e9`.
pub fn significant(value: f64, digits: usize) -> String {
    if value == 0.0 || !value.is_finite() {
        return if value == 0.0 { "0".to_owned() } else { value.to_string() };
    }
    let trimmed = |number: &str| {
        if number.contains('.') { number.trim_end_matches('0').trim_end_matches('.') } else { number }.to_owned()
    };
    let digits = digits.clamp(1, 17);
    let magnitude = value.abs().log10().floor() as i32;
    if (-4..6).contains(&magnitude) {
        let decimals = (digits as i32 - 1 - magnitude).max(0) as usize;
        return trimmed(&format!("{value:.decimals$}"));
    }
    let scientific = format!("{value:.*e}", digits - 1);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    format!("{}e{exponent}", trimmed(mantissa))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usual_spellings_name_the_same_unit() {
        for spelling in ["kN*m", "kN·m", "kNm", "KN-m", "ｋＮ・ｍ"] {
            assert_eq!(Dimension::Moment.unit_named(spelling).unwrap().to_internal(1.0), 1e6, "{spelling}");
        }
        assert_eq!(Dimension::Length.unit_named("kN"), None);
    }

    #[test]
    fn a_tonne_force_is_exact() {
        assert!((Dimension::Force.unit(UnitSystem::Kgf).to_internal(1.0) - 9806.65).abs() < 1e-9);
    }

    #[test]
    fn numbers_keep_their_significant_digits() {
        let shown = [7.12345, 205_000.0, 0.000_123_456, 1.5e9, -0.0, 9.99996].map(|value| significant(value, 4));
        assert_eq!(shown, ["7.123", "205000", "0.0001235", "1.5e9", "0", "10"]);
    }
}
