//! Dimensions and units. Values are held in N, mm and MPa; units matter only for reading and showing them.

mod known;

/// Newtons in one kilogram-force, exactly.
pub const KGF: f64 = 9.80665;

/// MPa in one kgf/cm².
pub const KGF_PER_CM2: f64 = KGF / 100.0;

/// Millimetres in one inch, exactly.
pub const INCH: f64 = 25.4;

/// Newtons in one pound-force, exactly.
pub const LBF: f64 = 4.448_221_615_260_5;

/// MPa in one psi.
pub const PSI: f64 = LBF / (INCH * INCH);

/// The units in which numbers are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UnitSystem {
    /// mm, MPa, kN.
    #[default]
    Si,
    /// cm, kgf/cm², tf.
    Kgf,
    /// in, ksi, kip.
    Us,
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
    /// A slip or a crack width: a length that is shown in mm in both metric systems.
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
    /// A fraction that is shown as it is, and may be typed in %.
    Ratio,
    /// A length on a map: held in mm, and shown in m.
    Distance,
    /// Years.
    Time,
    /// A mass in a volume of concrete, kg/m³.
    Concentration,
    /// mm² a year.
    Diffusivity,
    /// mm a year.
    Rate,
    /// mm per √year.
    RootRate,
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

impl Dimension {
    /// This much of the dimension.
    pub fn of(self, value: f64) -> Quantity {
        Quantity { value, dimension: self }
    }
}

impl Unit {
    /// As typeset: `kgf/cm²`, `kN·m`. Empty for a plain number.
    pub fn symbol(self) -> &'static str {
        self.symbol
    }

    /// As written in table headers: `kgf/cm2`, `kN*m`.
    pub fn ascii(self) -> String {
        let plain = self.symbol.replace('·', "*").replace('μ', "u").replace('√', "sqrt-");
        plain.replace('²', "2").replace('³', "3").replace('⁴', "4")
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
    fn other_names_give_their_exact_sizes() {
        // The US sizes are those of NIST Special Publication 811, to its seven digits.
        let cases = [
            (Dimension::Force, &["tonf", "TF"][..], 9806.65),
            (Dimension::Moment, &["tonf-m", "tonfm", "t·m", "ton-m"], 9.80665e6),
            (Dimension::Stress, &["kg/cm2", "kgf/cm^2"], 0.098_066_5),
            (Dimension::Force, &["kip", "kips"], 4448.222),
            (Dimension::Moment, &["kip·ft", "k-ft", "ft-kips"], 1.355_818e6),
            (Dimension::Moment, &["lbf*in", "in.-lb"], 112.9848),
            (Dimension::Stress, &["ksi", "kip/in²"], 6.894_757),
            (Dimension::Opening, &["µm", "um"], 0.001),
            (Dimension::Time, &["years", "Year", "yr", "年"], 1.0),
            (Dimension::Concentration, &["kg/m3", "kg/m³"], 1.0),
            (Dimension::Concentration, &["lb/yd3"], 0.593_276_4),
            (Dimension::Diffusivity, &["cm2/year", "cm²/年"], 100.0),
            (Dimension::Diffusivity, &["m2/s"], 1e6 * 365.25 * 86_400.0),
            (Dimension::Rate, &["um/year"], 0.001),
            (Dimension::RootRate, &["mm/√year", "mm/sqrt-yr", "mm/year^0.5"], 1.0),
        ];
        for (dimension, names, size) in cases {
            for name in names {
                assert!((dimension.unit_named(name).unwrap().to_internal(1.0) / size - 1.0).abs() < 1e-6, "{name}");
            }
        }
        assert_eq!(["ton", "k", "kg", "mN"].map(|name| Dimension::Force.unit_named(name)), [None; 4]);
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
