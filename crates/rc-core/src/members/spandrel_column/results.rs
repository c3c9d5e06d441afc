//! The spandrel column's results and checks.

use super::column::{Case, Column};
use super::frame::Frame;
use crate::assessment::Standing::{Inferred, Ours};
use crate::assessment::{Output, check};
use crate::input::declare::Choices;
use crate::models::spandrel::{ColumnShear, Mechanism, STRESS_BLOCK};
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
    let strengths = frame.strengths();
    let (mechanism, max_shear) = strengths.governing();
    assessment.set_word("mechanism", mechanism);
    assessment.set("max_shear", max_shear);
    assessment.set("bare_shear", frame.bare_shear());
    assessment.set("shear_capacity", frame.shear_capacity(ColumnShear::DESIGN, Case::Midway));
    assessment.set("bond_capacity", frame.total(|column| column.bond_capacity(frame.setup)));
    assessment.set("hinge_depth", frame.first.hinge_depth);
    assessment.set("hinge_shear", strengths.hinge);
    assessment.set("wall_peak_shear", strengths.wall_peak);
    assessment.set("base_hinge_shear", strengths.base_hinge);
    assessment.set("wall_top_hinge_shear", frame.wall_top_shear());
    assessment.set("peak_drift", frame.peak_drift());
    assessment.set("moment_capacity", frame.bare.column.hinge_moment);
    assessment.set("shear_span", frame.first.span(Case::Midway));
    assessment.set("mean_shear_capacity", frame.shear_capacity(ColumnShear::MEAN, Case::Midway));
    assessment.set("shear_capacity_wall_top", frame.shear_capacity(ColumnShear::DESIGN, Case::WallTop));
    assessment.set("shear_capacity_hinge", frame.shear_capacity(ColumnShear::DESIGN, Case::Hinge));

    let [demand, capacity] = worst(frame, ["Q_su", "Q_su.1", "Q_su.2"], |column| column.shear_capacity(frame.setup));
    let source = text!("Shioya and Tokuhiro, section {number}", number = "5.3");
    assessment.checks.push(check("shear", text!("Shear"), Force, demand, capacity, source));
    let [demand, capacity] = worst(frame, ["V_b", "V_b.1", "V_b.2"], |column| column.bond_capacity(frame.setup));
    let source = text!("Maeda, section {number}", number = "6.4");
    assessment.checks.push(check("bond", text!("Bond splitting"), Force, demand, capacity, source).standing(Ours));
    if frame
        .columns()
        .any(|column| column.wall.thickness > STRESS_BLOCK * frame.setup.inputs.width && column.hinge_depth > 0.0)
    {
        let demand = ("Q_top", frame.wall_top_shear());
        let capacity = ("Q_suI", frame.shear_capacity(ColumnShear::DESIGN, Case::WallTop));
        let source =
            text!("Beyond 0.85 b, Eq. 6 falls as the wall thickens. The hinge is taken at the wall's top instead");
        assessment
            .checks
            .push(check("shear_wall_top", text!("Shear, thick wall"), Force, demand, capacity, source).standing(Ours));
    }
}

/// The demand and capacity of the column nearest to failure: in a total, one column could hide the other's.
///
/// `symbols` are those of the capacity of a lone column, and of the first and the second of two.
fn worst(frame: &Frame, symbols: [&'static str; 3], capacity: impl Fn(&Column) -> f64) -> [(&'static str, f64); 2] {
    let utilisation = |column: &Column| column.max_shear / capacity(column);
    let (column, demand, symbol) = match &frame.second {
        Some(second) if utilisation(second) > utilisation(&frame.first) => (second, "Q_max.2", symbols[2]),
        _ if frame.layout().has_two_columns() => (&frame.first, "Q_max.1", symbols[1]),
        _ => (&frame.first, "Q_max", symbols[0]),
    };
    [(demand, column.max_shear), (symbol, capacity(column))]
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
