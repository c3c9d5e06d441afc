//! The spandrel column's results and checks.

use super::frame::Frame;
use crate::assessment::Output;
use crate::assessment::Standing::{Inferred, Ours};
use crate::input::declare::Choices;
use crate::models::spandrel::Mechanism;
use crate::units::Dimension::{Force, Length, Moment, Percent};
use crate::{Assessment, Text, text};

pub(super) fn outputs() -> Vec<Output> {
    let number = Output::number;
    vec![
        Output::word("mechanism", text!("Mechanism")),
        number("max_shear", "Q_max", Force, text!("Greatest shear")).headline(),
        number("bare_shear", "Q_bare", Force, text!("Shear without the wall")).headline(),
        number("shear_capacity", "Q_su", Force, text!("Shear capacity")),
        number("bond_capacity", "V_b", Force, text!("Bond capacity")).standing(Ours),
        number("hinge_depth", "η", Length, text!("Hinge below the wall's top")).headline(),
        number("hinge_shear", "Q_WF", Force, text!("Hinge within the wall")),
        number("wall_peak_shear", "Q_WU", Force, text!("Wall crushes")).standing(Inferred),
        number("base_hinge_shear", "Q_WUF", Force, text!("Base hinges after crushing")),
        number("wall_top_hinge_shear", "Q_top", Force, text!("Hinge at the wall's top")),
        number("peak_drift", "R_peak", Percent, text!("Drift at the peak")).standing(Ours),
        number("moment_capacity", "M_u", Moment, text!("Flexural strength")).standing(Ours),
        number("shear_span", "a_II", Length, text!("Shear span")),
        number("mean_shear_capacity", "Q_mean", Force, text!("Mean shear capacity")),
        number("shear_capacity_wall_top", "Q_suI", Force, text!("Shear capacity, case I")),
        number("shear_capacity_hinge", "Q_suIII", Force, text!("Shear capacity, case III")),
    ]
}

pub(super) fn record(frame: &Frame, assessment: &mut Assessment) {
    let (found, strengths) = (frame.found, frame.found.strengths);
    let [design, mean, at_wall_top, at_hinge] = found.shear_capacities;
    assessment.set_word("mechanism", strengths.mechanism);
    assessment.set("max_shear", strengths.greatest);
    assessment.set("bare_shear", frame.bare.shear);
    assessment.set("shear_capacity", design);
    assessment.set("bond_capacity", found.bond_capacity);
    assessment.set("hinge_depth", found.hinge_depth);
    assessment.set("hinge_shear", strengths.hinge);
    assessment.set("wall_peak_shear", strengths.wall_peak);
    assessment.set("base_hinge_shear", strengths.base_hinge);
    assessment.set("wall_top_hinge_shear", found.wall_top_shear);
    assessment.set("peak_drift", found.peak_drift);
    assessment.set("moment_capacity", frame.setup.hinge_moment);
    assessment.set("shear_span", found.shear_span);
    assessment.set("mean_shear_capacity", mean);
    assessment.set("shear_capacity_wall_top", at_wall_top);
    assessment.set("shear_capacity_hinge", at_hinge);
}

impl Choices for Mechanism {
    const ALL: &'static [Self] = &[Self::HingeInWall, Self::WallCrushes, Self::BaseHinge];

    fn key(self) -> &'static str {
        match self {
            Self::HingeInWall => "WF",
            Self::WallCrushes => "WU",
            Self::BaseHinge => "WUF",
        }
    }

    fn label(self) -> Text {
        match self {
            Self::HingeInWall => text!("WF: the column hinges"),
            Self::WallCrushes => text!("WU: the wall crushes"),
            Self::BaseHinge => text!("WUF: the wall crushes, then the base hinges"),
        }
    }
}
