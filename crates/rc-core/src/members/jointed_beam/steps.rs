//! The steps of a jointed beam's calculation.

use super::analysis::{Analysis, Blocks};
use super::inputs::LawKind;
use crate::assessment::{Standing, Working};
use crate::models::fracture::law::Law;
use crate::models::fracture::ligament::DIVISIONS;
use crate::models::fracture::stress_block::{PeakSoftening, StressBlock};
use crate::units::Dimension::{Force, ForcePerLength, Length, Moment, Number, Opening, Stress};
use crate::{Text, text};

const BEAM: [&str; 5] = ["b", "h", "a_0", "S", "E"];

fn paper(equation: u32) -> Text {
    text!("Satoh et al., Eq. {equation}", equation = equation)
}

pub(super) fn write(analysis: &Analysis<'_>, working: &mut Working) {
    let inputs = analysis.inputs;
    peak_softening(working, inputs.softening_law, &analysis.joint, false);
    working.scoped("ref", |working| peak_softening(working, inputs.reference_softening_law, &analysis.reference, true));
    if let Some(blocks) = &analysis.blocks {
        stress_blocks(analysis, blocks, working);
    }
    cohesive(analysis, working);

    let source = || text!("The lesser of the stress block's and the cohesive analysis's moments");
    let equation = if analysis.blocks.is_some() { "M_ud = min(M_sb, M_coh)/γ_b" } else { "M_ud = M_coh/γ_b" };
    working
        .formula(equation, text!("Design moment capacity"), Moment.of(analysis.moment_capacity()))
        .source(source())
        .standing(Standing::Ours);
}

/// f_t, W_px and G_Fpx where they are not inputs, and γ.
fn peak_softening(working: &mut Working, kind: LawKind, peak: &PeakSoftening, is_reference: bool) {
    let pick = |joint: Text, reference: Text| if is_reference { reference } else { joint };
    if kind == LawKind::Polyline {
        let label = pick(text!("Initial cohesion"), text!("Ref. initial cohesion"));
        working.given("f_t", label, Stress.of(peak.cohesion)).source(text!("The first point of the softening curve"));
    }
    if kind != LawKind::FiveValues {
        let law: &[&str] = if kind == LawKind::Bilinear { &["f_t", "G_F"] } else { &["f_t"] };
        let label = pick(text!("Crack width at peak"), text!("Ref. width at peak"));
        working
            .numerical("W_px", &[law, &BEAM].concat(), label, Opening.of(peak.width))
            .source(text!("The crack's width at the notch's tip, at the peak of the cohesive analysis"))
            .standing(Standing::Ours);
        let label = pick(text!("Energy up to peak"), text!("Ref. energy to peak"));
        working
            .numerical("G_Fpx", &[law, &["W_px"]].concat(), label, ForcePerLength.of(peak.energy))
            .source(text!("The area under the softening curve up to W_px"));
    }
    let label = pick(text!("Fullness of the softening curve"), text!("Fullness of the reference's curve"));
    working
        .formula("γ = G_Fpx/(f_t*W_px/2)", label, Number.of(peak.fullness()))
        .source(text!("Satoh et al., section 4.1"));
}

fn stress_blocks(analysis: &Analysis<'_>, blocks: &Blocks, working: &mut Working) {
    let Blocks { joint, reference, .. } = blocks;
    let arm_factor = analysis.inputs.arm_factor;
    working
        .formula("β = f_t/f_t.ref", text!("Cohesion ratio"), Number.of(joint.cohesion_ratio))
        .source(text!("Satoh et al., section 4.1"));
    working.formula("x = W_px/(560e-6*β)", text!("Crack height at peak"), Length.of(joint.crack)).source(paper(12));
    let labels = [text!("Height in elastic tension"), text!("Height in compression"), text!("Moment per unit width")];
    block(working, joint, arm_factor, labels, [4, 3, 5]);
    working.scoped("ref", |working| {
        working
            .formula("x = W_px/560e-6", text!("Reference's crack height"), Length.of(reference.crack))
            .source(paper(12));
        let labels = [
            text!("Reference's height in elastic tension"),
            text!("Reference's height in compression"),
            text!("Reference's moment per unit width"),
        ];
        block(working, reference, arm_factor, labels, [8, 7, 9]);
    });
    working
        .formula("r_f = M/M_ref", text!("Strength ratio"), Number.of(blocks.strength_ratio))
        .source(text!("Satoh et al., section 4.1"));
    working
        .formula("α = x/x_ref", text!("Crack height ratio"), Number.of(joint.crack_ratio(reference)))
        .source(paper(13));
    working
        .formula("r_G = α*β^2*γ/γ_ref", text!("Fracture energy ratio"), Number.of(joint.energy_ratio(reference)))
        .source(text!("Satoh et al., Eq. 14, which takes γ_ref as 1"));
    working
        .formula("f_b = r_f*f_b.ref", text!("Flexural strength"), Stress.of(blocks.flexural_strength))
        .source(text!("Satoh et al., section 4.2"));
    if let Some(moment) = analysis.block_moment() {
        working
            .formula("M_sb = f_b*b*h^2/6", text!("Moment by the stress block"), Moment.of(moment))
            .source(text!("The definition of flexural strength"))
            .standing(Standing::Ours);
    }
}

fn block(working: &mut Working, block: &StressBlock, arm_factor: f64, labels: [Text; 3], equations: [u32; 3]) {
    let steps = [
        ("e = (h - x)^2/(2*(h - x) + x*γ)", Length.of(block.tension)),
        ("z = h - x - e", Length.of(block.compression)),
        ("M = f_t/6*(2*e^2 + e*(2*z + 3*x*γ) + x*γ*(2*z + m*x))", Force.of(block.moment(arm_factor))),
    ];
    for (((equation, result), label), number) in steps.into_iter().zip(labels).zip(equations) {
        working.formula(equation, label, result).source(paper(number));
    }
}

fn cohesive(analysis: &Analysis<'_>, working: &mut Working) {
    let law: &[&str] = match (&analysis.law, analysis.inputs.softening_law) {
        (Law::FiveValues(law), _) => {
            let steps = [
                ("k = min(0.277, 0.4*γ)", text!("Stress at W_px over f_t"), law.knee),
                ("p = (1 - k)/(γ/2 - k) - 1", text!("Power of the curve up to W_px"), law.head_power),
                ("q = k*f_t*(W_cr - W_px)/(G_F - G_Fpx) - 1", text!("Power of the curve's tail"), law.tail_power),
            ];
            for (equation, label, value) in steps {
                working
                    .formula(equation, label, Number.of(value))
                    .source(text!("Two power curves with the areas G_Fpx and G_F"))
                    .standing(Standing::Ours);
            }
            &["f_t", "W_px", "W_cr", "k", "p", "q"]
        }
        (_, LawKind::Bilinear) => &["f_t", "G_F"],
        _ => &["f_t"],
    };
    working
        .numerical("P_coh", &[law, &BEAM].concat(), text!("Cohesive peak load"), Force.of(analysis.peak.state.load))
        .source(text!(
            "Fictitious-crack analysis (Satoh et al., section 2.2): the highest load as the crack's tip climbs {count} elements",
            count = DIVISIONS,
        ))
        .standing(Standing::Ours);
    working
        .formula("f_b.coh = 1.5*P_coh*S/(b*h^2)", text!("Cohesive strength"), Stress.of(analysis.cohesive_strength()))
        .source(text!("The definition of flexural strength"))
        .standing(Standing::Ours);
    working
        .formula("M_coh = P_coh*S/4", text!("Moment by the cohesive analysis"), Moment.of(analysis.cohesive_moment()))
        .source(text!("Statics of three-point bending"))
        .standing(Standing::Ours);
}
