//! Satoh, Yamada and Ishiyama's beams with a construction joint.

use rc_core::units::Dimension::{self, Length, Number, Stress};
use rc_core::{Kind, Request, Text, text};

use super::{Test, axes, column_against};
use crate::evidence::tables::JOINTED;
use crate::evidence::{Specimen, Study};

const STRENGTH: (&str, Dimension) = ("ref_test_flexural_strength", Stress);

pub(super) fn stress_block() -> Study {
    Study {
        key: "joint_strength",
        kind: Kind::JointedBeam,
        title: text!("Joints: strength by the stress block"),
        method: text!(
            "Satoh, Yamada and Ishiyama's notched beams, against their strength ratio, as the workbench computes it, times the strength of N2."
        ),
        caveats: vec![
            own_softening(),
            reference_is_counted(),
            text!("The paper reports a correlation of {value}.", value = 0.91),
        ],
        axes: axes(Stress),
        specimens: |request| column_against(&JOINTED, STRENGTH, "flexural_strength", request),
    }
}

pub(super) fn energy() -> Study {
    Study {
        key: "joint_energy",
        kind: Kind::JointedBeam,
        title: text!("Joints: fracture energy ratio"),
        method: text!(
            "The fracture energy of Satoh, Yamada and Ishiyama's beams over that of N2, against their Eq. 14 as the workbench computes it."
        ),
        caveats: vec![
            own_softening(),
            reference_is_counted(),
            text!("The paper reports a correlation of {value}.", value = 0.94),
        ],
        axes: axes(Number),
        specimens: energy_ratios,
    }
}

fn energy_ratios(request: &Request) -> Result<Vec<Specimen>, Text> {
    let specimen = |test: &Test| {
        let [own, reference] =
            ["fracture_energy", "reference_fracture_energy"].map(|key| test.entry.member.number(key));
        test.against(own.zip(reference).map(|(own, reference)| own / reference), "fracture_energy_ratio")
    };
    Test::all(&JOINTED, request)?.iter().map(specimen).collect()
}

pub(super) fn cohesive() -> Study {
    Study {
        key: "joint_cohesive",
        kind: Kind::JointedBeam,
        title: text!("Joints: strength by cohesive cracking"),
        method: text!(
            "Satoh, Yamada and Ishiyama's notched beams, against the workbench's own cohesive-crack analysis."
        ),
        caveats: vec![
            own_softening(),
            text!("The shape of the softening curve between its five printed values is the workbench's own."),
            text!(
                "The span of {span} is inferred, and every ligament is taken at its nominal height.",
                span = Length.of(300.0)
            ),
        ],
        axes: axes(Stress),
        specimens: |request| column_against(&JOINTED, STRENGTH, "cohesive_flexural_strength", request),
    }
}

fn own_softening() -> Text {
    text!("Each beam's softening values were derived from its own test, so this shows consistency, not prediction.")
}

fn reference_is_counted() -> Text {
    text!("N2 is the reference, and agrees by definition.")
}
