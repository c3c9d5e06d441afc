//! Maeda's bond tests and columns.

use rc_core::units::Dimension::{Force, Length, Percent, Stress};
use rc_core::{Kind, Request, Text, text};

use super::{Test, axes, column_against};
use crate::evidence::tables::{BOND, COLUMNS};
use crate::evidence::{Specimen, Study};

pub(super) fn strength() -> Study {
    Study {
        key: "bond",
        kind: Kind::Beam,
        title: text!("Bond strength"),
        method: text!("Maeda's B series of bond tests, against τ_bu of Eq. 5-29 as the workbench computes it."),
        caveats: vec![
            text!(
                "Eq. 5-29 was fitted to these tests among others. Over all of its tests the thesis reports a mean of 1.06 and a standard deviation of 0.17."
            ),
            text!(
                "The bars, stirrups and concrete strength are inferred from printed results. The cover, span and bar yield are placeholders."
            ),
        ],
        axes: axes(Stress),
        specimens: bond_tests,
    }
}

fn bond_tests(request: &Request) -> Result<Vec<Specimen>, Text> {
    let specimen = |test: &Test| {
        let references = test.references();
        let is_top = references.word("ref_face") == Some("top");
        let result = if is_top { "bond_strength_top" } else { "bond_strength_bottom" };
        test.against(references.number("ref_test_bond", Stress), result)
    };
    Test::all(&BOND, request)?.iter().map(specimen).collect()
}

pub(super) fn column_peak() -> Study {
    Study {
        key: "column_peak",
        kind: Kind::Beam,
        title: text!("Columns: peak shear"),
        method: text!(
            "Maeda's six columns under cyclic load, against the expected peak of Eq. 4-4 with the workbench's V_b and V_f."
        ),
        caveats: vec![
            text!("Eq. 4-4 was fitted to five of these six columns. The sixth, C3, failed in shear."),
            inferred_bars(),
        ],
        axes: axes(Force),
        specimens: |request| column_against(&COLUMNS, ("ref_test_peak_shear", Force), "expected_peak_shear", request),
    }
}

pub(super) fn column_yield_drift() -> Study {
    Study {
        key: "column_yield_drift",
        kind: Kind::Beam,
        title: text!("Columns: yield drift"),
        method: text!(
            "The three of Maeda's columns whose bars yielded, against the workbench's own estimate by Sugano's secant stiffness."
        ),
        caveats: vec![
            text!("The thesis predicts no drift. Three tests are too few to measure the scatter."),
            inferred_bars(),
        ],
        axes: axes(Percent),
        specimens: |request| column_against(&COLUMNS, ("ref_test_yield_drift", Percent), "yield_drift", request),
    }
}

fn inferred_bars() -> Text {
    text!("The position of the bars, j_t = {distance}, is inferred from printed results.", distance = Length.of(240.0))
}
