//! The inputs of a jointed beam.

use std::sync::Arc;

use super::surface::Surface;
use crate::assessment::{Standing, Term};
use crate::input::declare::{choice, choices, input, inputs, number, read};
use crate::input::{Field, Input};
use crate::members::common::inputs as common;
use crate::models::fracture::NotchedBeam;
use crate::units::Dimension::{ForcePerLength, Length, Moment, Number, Opening, Stress};
use crate::{Member, Text, text};

pub(super) type Rows = Arc<Vec<Vec<f64>>>;

choices! {
    pub(super) enum LawKind {
        FiveValues = "five-values", text!("Five values");
        Bilinear = "bilinear", text!("Bilinear");
        Polyline = "polyline", text!("Polyline");
    }
}

const JOINT: bool = false;
const REFERENCE: bool = true;

inputs! {
    pub(super) struct Inputs {
        text!("Joint") => {
            surface: Option<Surface> = choice::<Surface>(
                None,
                text!("Surface"),
                text!("How the first pour was treated. It fills each softening value that is not given with the mean of three specimens."),
            )
            .improving_through(&["fractured", "untreated", "washed", "joint-sheet", "roughened", "monolithic"])
            .when(has_cohesion::<JOINT>),
            softening_law: LawKind = law(text!("Softening law")),
            initial_cohesion: Option<Term> = from_surface::<0>(cohesion("f_t", text!("Initial cohesion")))
                .tested(2.11..=7.28)
                .when(has_cohesion::<JOINT>),
            peak_crack_width: Option<Term> = from_surface::<1>(peak_width("W_px", text!("Crack width at peak")))
                .tested(0.003..=0.013)
                .when(has_five_values::<JOINT>),
            peak_energy: Option<Term> = from_surface::<2>(peak_energy("G_Fpx", text!("Energy up to peak")))
                .tested(0.0039..=0.0299)
                .when(has_five_values::<JOINT>),
            critical_crack_width: Option<Term> = from_surface::<3>(critical_width("W_cr", text!("Critical crack width")))
                .when(has_five_values::<JOINT>),
            fracture_energy: Option<Term> = from_surface::<4>(fracture_energy("G_F", text!("Fracture energy")))
                .when(has_cohesion::<JOINT>),
            softening_curve: Option<Rows> = curve(text!("Softening curve")).when(has_curve::<JOINT>),
        }
        text!("Demand") => {
            moment_demand: Option<Term> = number(
                "M_d", Moment, 0.0..=1e13, 0.0..=2.5e5,
                text!("Moment demand"),
                text!("The design moment at the joint."),
            )
            .optional(text!("no check")),
            member_factor: Term = common::member_factor(),
        }
        text!("Beam") => {
            width: Term = number(
                "b", Length, 10.0..=2e4, 50.0..=400.0,
                text!("Width"),
                text!("The width of the section."),
            ).designed_in_steps_of(10.0)
            .default(100.0),
            ligament_height: Term = number(
                "h", Length, 5.0..=1e4, 25.0..=200.0,
                text!("Ligament height"),
                text!("The height of the concrete above the notch."),
            ).designed_in_steps_of(5.0)
            .default(50.0)
            .tested(50.0..=50.0),
            notch_depth: Term = number(
                "a_0", Length, 0.0..=1e4, 0.0..=100.0,
                text!("Notch depth"),
                text!("The depth of the notch under the load, or zero for none."),
            )
            .default(50.0),
            span: Term = number(
                "S", Length, 10.0..=1e5, 200.0..=1200.0,
                text!("Span"),
                text!("The distance between the supports. The load is midway."),
            )
            .default(300.0)
            .standing(Standing::Inferred),
            concrete_modulus: Term = number(
                "E", Stress, 1e3..=2.5e5, 1.5e4..=4.5e4,
                text!("Concrete modulus"),
                text!("Young's modulus of the concrete, for the cohesive analysis."),
            )
            .default(26_990.0),
        }
        text!("Reference, cast whole") => {
            reference_flexural_strength: Term = number(
                "f_b.ref", Stress, 0.1..=60.0, 2.0..=8.0,
                text!("Ref. flexural strength"),
                text!("The measured strength 1.5 P S/(b h²) of the same beam without a joint. The strength ratio multiplies it."),
            )
            .default(4.85),
            reference_softening_law: LawKind = law(text!("Ref. softening law")),
            reference_initial_cohesion: Term = cohesion("f_t.ref", text!("Ref. initial cohesion"))
                .default(7.07)
                .when(has_cohesion::<REFERENCE>),
            reference_peak_crack_width: Term = peak_width("W_px.ref", text!("Ref. width at peak"))
                .default(0.007)
                .when(has_five_values::<REFERENCE>),
            reference_peak_energy: Term = peak_energy("G_Fpx.ref", text!("Ref. energy to peak"))
                .default(0.0261)
                .when(has_five_values::<REFERENCE>),
            reference_critical_crack_width: Term = Input {
                help: text!("The width at which the reference's crack carries no more stress. It shapes the plots, and changes no result."),
                ..critical_width("W_cr.ref", text!("Ref. critical width"))
            }
            .default(0.13)
            .when(has_five_values::<REFERENCE>),
            reference_fracture_energy: Term = Input {
                help: text!("The area under the reference's whole softening curve. With five values it shapes the plots, and changes no result."),
                ..fracture_energy("G_F.ref", text!("Ref. fracture energy"))
            }
            .default(0.0955)
            .when(has_cohesion::<REFERENCE>),
            reference_softening_curve: Option<Rows> = curve(text!("Ref. softening curve")).when(has_curve::<REFERENCE>),
        }
        text!("Stress block") => {
            arm_factor: Term = number(
                "m", Number, 1.0..=1.5, 1.0..=1.5,
                text!("Arm factor"),
                text!("Lengthens the lever arm of the crack's stresses: (1 + 2k)/(1 + k), where k is the stress at the notch over f_t."),
            )
            .default(1.217),
        }
    }
}

/// The beam, read without the rest.
pub(super) fn beam(member: &Member) -> Option<NotchedBeam> {
    let [width, ligament, notch, span] =
        ["width", "ligament_height", "notch_depth", "span"].map(|key| member.number(key));
    Some(NotchedBeam { width: width?, ligament: ligament?, notch: notch?, span: span? })
}

impl Inputs {
    pub fn beam(&self) -> NotchedBeam {
        NotchedBeam { width: *self.width, ligament: *self.ligament_height, notch: *self.notch_depth, span: *self.span }
    }
}

fn law_of(member: &Member, is_reference: bool) -> Option<LawKind> {
    read(member, if is_reference { "reference_softening_law" } else { "softening_law" }).ok()
}

fn has_five_values<const IS_REFERENCE: bool>(member: &Member) -> bool {
    law_of(member, IS_REFERENCE) == Some(LawKind::FiveValues)
}

fn has_curve<const IS_REFERENCE: bool>(member: &Member) -> bool {
    law_of(member, IS_REFERENCE) == Some(LawKind::Polyline)
}

fn has_cohesion<const IS_REFERENCE: bool>(member: &Member) -> bool {
    !has_curve::<IS_REFERENCE>(member)
}

fn from_surface<const VALUE: usize>(input: Input) -> Input {
    input.derived(text!("the surface's mean"), |member| Some(read::<Surface>(member, "surface").ok()?.means()[VALUE]))
}

fn law(label: Text) -> Input {
    let help = text!(
        "The shape of the softening curve: through the paper's five values, bilinear from f_t and G_F, or a table of points."
    );
    choice(Some(LawKind::FiveValues), label, help).standing(Standing::Ours)
}

fn cohesion(symbol: &'static str, label: Text) -> Input {
    let help = text!("The stress at which the crack starts to open.");
    number(symbol, Stress, 0.05..=100.0, 2.0..=8.0, label, help)
}

fn peak_width(symbol: &'static str, label: Text) -> Input {
    let help = text!("The crack's width at the tip of the notch when the load peaks.");
    number(symbol, Opening, 1e-4..=5.0, 0.003..=0.015, label, help)
}

fn peak_energy(symbol: &'static str, label: Text) -> Input {
    let help = text!("The area under the softening curve up to the crack's width at peak load.");
    number(symbol, ForcePerLength, 1e-5..=50.0, 0.003..=0.03, label, help)
}

fn critical_width(symbol: &'static str, label: Text) -> Input {
    let help = text!("The width at which the crack carries no more stress.");
    number(symbol, Opening, 1e-3..=50.0, 0.025..=0.3, label, help)
}

fn fracture_energy(symbol: &'static str, label: Text) -> Input {
    let help = text!("The area under the whole softening curve: the work that parts a unit area.");
    number(symbol, ForcePerLength, 1e-4..=100.0, 0.01..=0.15, label, help)
}

fn curve(label: Text) -> Input {
    let help =
        text!("Points of the softening curve, starting at a width of zero. Type them, or fit them to a test record.");
    input(Field::Table(vec![(text!("Crack width"), Opening), (text!("Stress"), Stress)]), label, help)
}
