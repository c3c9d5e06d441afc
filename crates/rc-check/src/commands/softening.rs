use std::path::PathBuf;

use rc_core::softening::{Fit, Specimen, fit};
use rc_core::units::Dimension::{self, Force};
use rc_core::{Cache, Text, text};

use super::Status;
use crate::{console, options};

/// Find the softening curve behind a load–CMOD record: CSV `crack_width [mm],stress [MPa]`
///
/// The record is from a notched beam in three-point bending. E, f_t, W_px, G_Fpx, G_F and any warnings go to standard
/// error. Lengths are in mm unless they carry a unit.
#[derive(clap::Args)]
pub struct Softening {
    /// The record: CMOD in mm, then load in N, unless its header says otherwise
    curve: PathBuf,
    /// The beam's width
    #[arg(long, value_name = "B", value_parser = length, allow_negative_numbers = true)]
    width: f64,
    /// The beam's whole depth, notch included
    #[arg(long, value_name = "D", value_parser = length, allow_negative_numbers = true)]
    depth: f64,
    /// The notch's depth
    #[arg(long, value_name = "A", value_parser = length, allow_negative_numbers = true)]
    notch: f64,
    /// The span between the supports
    #[arg(long, value_name = "S", value_parser = length, allow_negative_numbers = true)]
    span: f64,
}

fn length(spelling: &str) -> Result<f64, Text> {
    options::quantity(spelling, Dimension::Length)
}

impl Softening {
    pub fn run(self) -> Result<Status, Text> {
        let specimen = Specimen::new(self.width, self.depth, self.notch, self.span)?;
        let record = rc_project::records::load_cmod(&self.curve)?;
        console::warnings(&record.warnings);
        let fit = fit(&specimen, &record.value, &Cache::default())?;
        console::print(|out| {
            writeln!(out, "crack_width [mm],stress [MPa]")?;
            fit.curve.iter().try_for_each(|[width, stress]| writeln!(out, "{width},{stress}"))
        })?;
        summarise(&fit);
        Ok(Status::Done)
    }
}

fn summarise(fit: &Fit) {
    for (symbol, value) in fit.headline() {
        console::note(format_args!("{symbol} {}", value.format(Default::default())));
    }
    console::note(text!(
        "Peak load: {recorded} recorded, {computed} from this curve",
        recorded = Force.of(fit.recorded_peak_load),
        computed = Force.of(fit.computed_peak_load),
    ));
    console::warnings(&fit.notes);
}
