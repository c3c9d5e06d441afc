use std::path::PathBuf;

use rc_core::response::Response;
use rc_core::units::Dimension::{Force, Length, Percent};
use rc_core::units::UnitSystem;
use rc_core::{Text, text};

use super::Status;
use crate::{console, options};

/// Drive a beam or a column along a record's drifts: CSV `drift [%],shear [kN]`, a row a sample
///
/// The shear leaves out P–Δ. If the record has a load too, the loop error, the peaks and the energies go to standard
/// error.
#[derive(clap::Args)]
pub struct Respond {
    #[command(flatten)]
    members: options::Members,
    /// A table with a `drift` column in %, or a `displacement` column in mm, unless its header says otherwise
    record: PathBuf,
    /// The length over which a displacement was measured [default: the clear span or height]
    #[arg(long, value_name = "LENGTH", value_parser = height, allow_negative_numbers = true)]
    height: Option<f64>,
}

fn height(spelling: &str) -> Result<f64, Text> {
    Some(options::quantity(spelling, Length)?)
        .filter(|height| *height > 0.0)
        .ok_or_else(|| text!("The height must be over 0"))
}

/// The one member that was asked for, by its name.
pub(super) fn response(members: &options::Members) -> Result<(String, Response), Text> {
    let entry = members.open_one()?;
    let response = entry.assess(&Default::default()).and_then(|_| Response::of(&entry.member));
    let named = |cause| text!("{name}: {cause}", name = entry.name.as_str(), cause = cause);
    Ok((entry.name.clone(), response.map_err(|error| named(error.with_keys()))?))
}

impl Respond {
    pub fn run(self) -> Result<Status, Text> {
        let (_, response) = response(&self.members)?;
        let record = rc_project::records::load_drift(&self.record, self.height.unwrap_or(response.height()))?;
        console::warnings(&record.warnings);
        let points = record.value.points;
        let shears = response.along(points.iter().map(|point| point[0]));
        let [percent, kilonewtons] = [Percent, Force].map(|dimension| dimension.unit(UnitSystem::Si));
        console::print(|out| {
            writeln!(out, "drift [%],shear [kN]")?;
            points.iter().zip(&shears).try_for_each(|(point, shear)| {
                // Adding zero turns −0 into 0.
                writeln!(out, "{},{}", percent.express(point[0]), kilonewtons.express(*shear) + 0.0)
            })
        })?;
        response.compare(&points, &shears).into_iter().for_each(|comparison| console::note(comparison.summary()));
        Ok(Status::Done)
    }
}
