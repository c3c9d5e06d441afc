//! Strengths by the name of their grade, such as `Fc27`, `C30/37` and `SD345`.

use crate::characters::normalise;
use crate::units::PSI;
use crate::{Text, text};

/// What leads the yield strength, in MPa, in the names of Japanese, Korean, European, Chinese and Indian bars.
const STEELS: &[&str] = &[
    "SD", "SR", "USD", "SHD", "KSS", "KH", "KW", "MK", "OT", "SPR", "UHY", "SBPD", "SBPDN", "SBPDL", "B", "BST", "HRB",
    "HRBF", "HPB", "FE", "GRADE", "GR",
];
/// ASTM's grades, which are in ksi.
const US_GRADES: [f64; 7] = [40.0, 50.0, 60.0, 75.0, 80.0, 100.0, 120.0];
/// The weakest concrete that was named in kgf/cm², as Fc135.
const OLD_FC: f64 = 135.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Material {
    Concrete,
    Steel,
}

pub(super) struct Grade {
    pub(super) material: Material,
    /// The cylinder strength or the yield strength, or why the name does not settle it.
    pub(super) strength: Result<f64, Text>,
}

impl Grade {
    /// `None` if this is not written like a grade.
    pub(super) fn read(spelling: &str) -> Option<Self> {
        if !spelling.trim_start().starts_with(char::is_alphabetic) {
            return None;
        }
        let plain = normalise(spelling).to_uppercase();
        let (family, rest) = plain.split_at(plain.find(|c: char| c.is_ascii_digit())?);
        let family = family.trim_end_matches([' ', '-', '=', '.']);
        let (number, suffix) =
            rest.split_at(rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len()));
        let (number, suffix): (f64, _) = (number.parse().ok()?, suffix.trim());
        let second = suffix.strip_prefix('/').and_then(|second| second.trim().parse::<f64>().ok());
        let (material, strength) = match family {
            "FC" => (Material::Concrete, (suffix.is_empty() && number < OLD_FC).then_some(number)),
            // Without its second number, C30 is a cube strength in some countries and a cylinder strength in others.
            "C" => (Material::Concrete, second.filter(|cube| (1.1..1.35).contains(&(cube / number))).map(|_| number)),
            "GRADE" | "GR" if US_GRADES.contains(&number) && suffix.is_empty() => {
                (Material::Steel, Some(number * 1000.0 * PSI))
            }
            _ if STEELS.contains(&family) => {
                let is_class = suffix.len() <= 2 && suffix.bytes().all(|byte| byte.is_ascii_alphabetic());
                let has_tensile_strength = family.starts_with("SBPD") && second.is_some();
                // SD35 and its like are in kgf/mm².
                let is_megapascals = (200.0..=1500.0).contains(&number);
                (Material::Steel, ((is_class || has_tensile_strength) && is_megapascals).then_some(number))
            }
            _ => return None,
        };
        let unclear = || {
            text!(
                "“{entry}” does not say which strength it means. Write the strength with its unit, or a grade such as Fc27, C30/37 or SD345",
                entry = spelling.trim()
            )
        };
        Some(Self { material, strength: strength.ok_or_else(unclear) })
    }
}

/// Refuses a grade that is typed for anything but the strength which it names.
pub(super) fn check_suits(key: &str, spelling: &str) -> Result<(), Text> {
    let entry = spelling.trim();
    match Grade::read(spelling).map(|grade| grade.material) {
        Some(Material::Concrete) if !key.contains("concrete_strength") => {
            Err(text!("“{entry}” is a grade of concrete, and gives only its compressive strength", entry = entry))
        }
        Some(Material::Steel) if !key.contains("yield") => {
            Err(text!("“{entry}” is a grade of steel, and gives only its yield strength", entry = entry))
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use crate::input::spelling::DecimalMark;
    use crate::units::{Dimension, UnitSystem};
    use crate::{Kind, Text, Value};

    fn read(key: &str, spelling: &str) -> Result<Value, Text> {
        let shown = Dimension::Stress.unit(UnitSystem::Kgf);
        Kind::Beam.input(key).unwrap().read(spelling, Some(shown), DecimalMark::Unknown)
    }

    #[test]
    fn a_grade_is_its_strength_whatever_unit_is_shown() {
        for (grade, strength) in [("Fc27", 27.0), ("ＦＣ ２４", 24.0), ("Fc=13.5", 13.5), ("C30/37", 30.0)] {
            assert_eq!(read("concrete_strength", grade), Ok(Value::Number(strength)), "{grade}");
        }
        let steels = [
            ("SD345", 345.0),
            ("sd295a", 295.0),
            ("B500B", 500.0),
            ("KSS785", 785.0),
            ("SBPD1275/1420", 1275.0),
            ("Grade 420", 420.0),
        ];
        for (grade, strength) in steels {
            assert_eq!(read("stirrup_yield", grade), Ok(Value::Number(strength)), "{grade}");
        }
        assert!(matches!(read("bar_yield", "Gr. 60"), Ok(Value::Number(yields)) if (yields - 413.685).abs() < 1e-3));
    }

    #[test]
    fn a_grade_that_is_unclear_or_of_another_material_is_refused() {
        let cases = [
            ("concrete_strength", "Fc210", "which strength"),
            ("concrete_strength", "C30", "which strength"),
            ("concrete_strength", "C37/30", "which strength"),
            ("bar_yield", "SD35", "which strength"),
            ("bar_yield", "SD345/390", "which strength"),
            ("bar_yield", "A615", "not a number"),
            ("bar_yield", "Fc27", "grade of concrete"),
            ("concrete_modulus", "C30/37", "grade of concrete"),
            ("concrete_strength", "SD295", "grade of steel"),
            ("width", "B500", "not a number"),
        ];
        for (key, spelling, words) in cases {
            assert!(read(key, spelling).unwrap_err().to_string().contains(words), "{key}: {spelling}");
        }
    }
}
