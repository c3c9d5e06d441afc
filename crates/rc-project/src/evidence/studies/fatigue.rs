//! Ueda and Kojima's beams under repeated load.

use rc_core::assessment::plot::Axis;
use rc_core::units::Dimension::Number;
use rc_core::{Kind, Request, Text, text};

use super::{Test, axes};
use crate::evidence::references::References;
use crate::evidence::tables::FATIGUE;
use crate::evidence::{Counting, Specimen, Study};

/// How a test ended.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::evidence) enum Ending {
    /// The paper's modes A and B.
    BarBroke,
    /// Its mode C.
    StirrupBroke,
    RunOut,
}

impl Ending {
    pub fn of(references: &References<'_>) -> Self {
        match references.word("ref_test_mode") {
            Some("runout") => Self::RunOut,
            Some("C") => Self::StirrupBroke,
            _ => Self::BarBroke,
        }
    }
}

pub(super) fn life() -> Study {
    Study {
        key: "fatigue_life",
        kind: Kind::Beam,
        title: text!("Fatigue life in cycles"),
        method: text!(
            "Ueda and Kojima's beams, against the cycles of Eq. 5.3 at the workbench's bar stresses, with no safety factor."
        ),
        caveats: vec![
            text!(
                "Eq. 5.3 was drawn through these same tests. Beyond a million cycles the prediction is the workbench's extension of it."
            ),
            text!(
                "Shown but not counted: run-outs, beams whose stirrups broke, beams with both the weaker concrete and the fewer stirrups, and RB1II-10, which was loaded to yield. Most of these failures came earlier than predicted."
            ),
            text!(
                "The rows were pieced together from a scrambled table, and beams whose load was lost are missing. The stirrups are placeholders."
            ),
        ],
        axes: axes(Number).map(|axis| Axis::logarithmic(axis.label, axis.dimension)),
        specimens,
    }
}

fn specimens(request: &Request) -> Result<Vec<Specimen>, Text> {
    let specimen = |test: &Test| {
        let specimen = test.against(test.references().number("ref_test_cycles", Number), "cycles_to_failure")?;
        Ok(Specimen { counting: counting(test), ..specimen })
    };
    Test::all(&FATIGUE, request)?.iter().map(specimen).collect()
}

fn counting(test: &Test) -> Counting {
    let (references, name) = (test.references(), &test.entry.name);
    // RA is the weaker concrete, and series I has half the stirrups of series II.
    let is_weak_in_shear = name.starts_with("RA") && references.word("ref_stirrup_series") == Some("I");
    match Ending::of(&references) {
        Ending::RunOut => Counting::RunOut,
        Ending::StirrupBroke => Counting::LeftOut(text!("Not counted: a stirrup broke, not a bar.")),
        Ending::BarBroke if is_weak_in_shear => {
            Counting::LeftOut(text!("Not counted: the weaker concrete with the fewer stirrups."))
        }
        Ending::BarBroke if name == "RB1II-10" => Counting::LeftOut(text!("Not counted: loaded to 0.99 σ_y.")),
        Ending::BarBroke => Counting::Counted,
    }
}
