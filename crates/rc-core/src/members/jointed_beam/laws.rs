//! The softening laws of the joint and the reference, from their inputs.

use super::inputs::{Inputs, LawKind, Rows};
use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, step, steps};
use crate::models::fracture::law::{Contradiction, FiveValues, Law};
use crate::models::fracture::stress_block::PeakSoftening;
use crate::units::Dimension::{ForcePerLength, Opening, Stress};
use crate::{InputError, text};

/// The inputs that give one softening law, each with its key.
pub(super) struct Softening<'a> {
    pub kind: LawKind,
    is_reference: bool,
    cohesion: (&'static str, Option<Term>),
    peak_width: (&'static str, Option<Term>),
    peak_energy: (&'static str, Option<Term>),
    critical_width: (&'static str, Option<Term>),
    fracture_energy: (&'static str, Option<Term>),
    curve: (&'static str, Option<&'a Rows>),
}

impl Inputs {
    pub fn joint(&self) -> Softening<'_> {
        Softening {
            kind: self.softening_law,
            is_reference: false,
            cohesion: ("initial_cohesion", self.initial_cohesion),
            peak_width: ("peak_crack_width", self.peak_crack_width),
            peak_energy: ("peak_energy", self.peak_energy),
            critical_width: ("critical_crack_width", self.critical_crack_width),
            fracture_energy: ("fracture_energy", self.fracture_energy),
            curve: ("softening_curve", self.softening_curve.as_ref()),
        }
    }

    pub fn reference(&self) -> Softening<'_> {
        Softening {
            kind: self.reference_softening_law,
            is_reference: true,
            cohesion: ("reference_initial_cohesion", Some(self.reference_initial_cohesion)),
            peak_width: ("reference_peak_crack_width", Some(self.reference_peak_crack_width)),
            peak_energy: ("reference_peak_energy", Some(self.reference_peak_energy)),
            critical_width: ("reference_critical_crack_width", Some(self.reference_critical_crack_width)),
            fracture_energy: ("reference_fracture_energy", Some(self.reference_fracture_energy)),
            curve: ("reference_softening_curve", self.reference_softening_curve.as_ref()),
        }
    }
}

fn require((key, value): (&'static str, Option<Term>)) -> Result<Term, InputError> {
    let message = || text!("A softening value is missing: give it, or choose a surface");
    value.ok_or_else(|| InputError::new(&[key, "surface"], message()))
}

impl Softening<'_> {
    /// The inputs that set how brittle the law is.
    pub fn keys(&self) -> Vec<&'static str> {
        match self.kind {
            LawKind::FiveValues => vec![self.peak_energy.0, self.cohesion.0, self.peak_width.0],
            LawKind::Bilinear => vec![self.fracture_energy.0, self.cohesion.0],
            LawKind::Polyline => vec![self.curve.0],
        }
    }

    /// f_t, W_px and G_Fpx as given, for a law of five values.
    pub fn peak(&self, w: &mut Working) -> Result<PeakSoftening, InputError> {
        let (cohesion, width, energy) =
            (require(self.cohesion)?, require(self.peak_width)?, require(self.peak_energy)?);
        if energy >= cohesion * width {
            let message = text!(
                "The energy up to the peak must be less than f_t W_px = {limit}, or the crack would not soften",
                limit = ForcePerLength.of(cohesion * width),
            );
            return Err(InputError::new(&self.keys(), message));
        }
        Ok(PeakSoftening::new(w, [cohesion, width, energy], self.is_reference))
    }

    /// The same as `found` by the cohesive analysis of a `beam`, for any other law.
    pub fn found_peak(&self, w: &mut Working, found: PeakSoftening, beam: [Term; 5]) -> PeakSoftening {
        let pick = |joint, reference| if self.is_reference { reference } else { joint };
        let f_t = self.cohesion.1.filter(|_| self.kind != LawKind::Polyline).unwrap_or_else(|| {
            step!(w, f_t: Stress = given(*found.cohesion),
                pick(text!("Initial cohesion"), text!("Ref. initial cohesion")), text!("The first point of the softening curve"))
        });
        let law = || std::iter::once(f_t).chain(self.bilinear_energy());
        steps! { w,
            W_px: Opening = numerical(*found.width, law().chain(beam)),
                pick(text!("Crack width at peak"), text!("Ref. width at peak")),
                text!("The crack's width at the notch's tip, at the peak of the cohesive analysis"), Ours;
            G_Fpx: ForcePerLength = numerical(*found.energy, law().chain([W_px])),
                pick(text!("Energy up to peak"), text!("Ref. energy to peak")),
                text!("The area under the softening curve up to W_px");
        }
        PeakSoftening::new(w, [f_t, W_px, G_Fpx], self.is_reference)
    }

    fn bilinear_energy(&self) -> Option<Term> {
        self.fracture_energy.1.filter(|_| self.kind == LawKind::Bilinear)
    }

    /// The terms that set the law.
    pub fn terms(&self, w: &mut Working, peak: &PeakSoftening) -> Vec<Term> {
        match self.critical_width.1.zip(self.fracture_energy.1).filter(|_| self.kind == LawKind::FiveValues) {
            Some((W_cr, G_F)) => [[peak.cohesion, peak.width, W_cr], FiveValues::shape(w, peak, [W_cr, G_F])].concat(),
            None => std::iter::once(peak.cohesion).chain(self.bilinear_energy()).collect(),
        }
    }

    pub fn law(&self) -> Result<Law, InputError> {
        match self.kind {
            LawKind::FiveValues => FiveValues::new(
                self.peak(&mut Working::silent())?,
                *require(self.critical_width)?,
                *require(self.fracture_energy)?,
            )
            .map(Law::FiveValues)
            .map_err(|contradiction| self.explain(contradiction)),
            LawKind::Bilinear => Ok(Law::bilinear(*require(self.cohesion)?, *require(self.fracture_energy)?)),
            LawKind::Polyline => self.polyline(),
        }
    }

    fn explain(&self, contradiction: Contradiction) -> InputError {
        match contradiction {
            Contradiction::Widths => InputError::new(
                &[self.critical_width.0, self.peak_width.0],
                text!("The critical crack width must exceed the crack width at peak load"),
            ),
            Contradiction::Energies => InputError::new(
                &[self.fracture_energy.0, self.peak_energy.0],
                text!("The fracture energy must exceed the energy up to the peak"),
            ),
            Contradiction::TailTooFull(limit) => InputError::new(
                &[self.fracture_energy.0, self.critical_width.0],
                text!(
                    "A curve that ends at this critical crack width holds less than {limit}: lower the fracture energy, or raise that width",
                    limit = ForcePerLength.of(limit),
                ),
            ),
        }
    }

    fn polyline(&self) -> Result<Law, InputError> {
        let refuse = |message| Err(InputError::new(&[self.curve.0], message));
        let rows = self.curve.1.into_iter().flat_map(|rows| rows.iter());
        let points: Vec<[f64; 2]> = rows.filter_map(|row| row.first_chunk().copied()).collect();
        let [[start, cohesion], .., [end, _]] = points[..] else {
            return refuse(text!("A softening curve needs at least two points"));
        };
        if start != 0.0 || !(0.05..=100.0).contains(&cohesion) {
            return refuse(text!(
                "A softening curve must start at a width of zero, with a stress from {low} to {high}",
                low = Stress.of(0.05),
                high = Stress.of(100.0),
            ));
        }
        for (row, [before, point]) in (2_usize..).zip(points.array_windows()) {
            if point[0] <= before[0] {
                return refuse(text!("The crack width in row {row} must exceed the one before it", row = row));
            }
            if !(0.0..=cohesion).contains(&point[1]) {
                return refuse(text!("The stress in row {row} must be from zero to that in the first row", row = row));
            }
        }
        if end > 50.0 {
            return refuse(text!("A softening curve cannot reach a width of {width}", width = Opening.of(end)));
        }
        Ok(Law::through(&points))
    }
}
