//! The softening curve behind a load–CMOD record, by poly-linear inverse analysis.
//!
//! ```
//! use rc_core::softening::{Specimen, fit};
//! use rc_core::{Kind, Member, Request};
//!
//! // A computed curve stands in for a test.
//! let entries = [("softening_law", "bilinear"), ("initial_cohesion", "3"), ("fracture_energy", "0.1")];
//! let mut member = Member::new(Kind::JointedBeam).with(&entries)?;
//! let request = Request::plots();
//! let record = &member.assess(&request)?.plots[0].series[0].points;
//!
//! let fit = fit(&Specimen::of(&member)?, record, &request.cache)?;
//! assert!((fit.fracture_energy - 0.1).abs() < 0.003);
//! fit.use_as_joint(&mut member)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::assessment::plot::{Plot, Style};
use crate::members::jointed_beam::{axes, check_proportions};
use crate::models::fracture::NotchedBeam;
use crate::models::fracture::cohesive::Crack;
use crate::models::fracture::inverse::{Solution, Test};
use crate::models::fracture::law::Law;
use crate::models::fracture::ligament::Ligament;
use crate::models::fracture::record::{FEWEST_SAMPLES, Flaw, Record};
use crate::units::Dimension::{Force, ForcePerLength, Length, Opening, Percent, Stress};
use crate::units::{Quantity, significant};
use crate::{Cache, Kind, Member, Text, Value, text};

/// What any mortar or concrete stays within, in MPa. A record beyond them is in other units.
const PLAUSIBLE_MODULUS: RangeInclusive<f64> = 2e3..=1.2e5;
const PLAUSIBLE_STRENGTH: RangeInclusive<f64> = 0.2..=50.0;

/// The share of the peak load by which a fit may miss, on average and at the peak.
const WORST_MISS: f64 = 0.05;

const MOST_DRAWN_POINTS: usize = 1500;

/// A notched beam, tested in three-point bending.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Specimen(NotchedBeam);

impl Specimen {
    /// In mm. The depth is the whole beam's, notch included.
    pub fn new(width: f64, depth: f64, notch: f64, span: f64) -> Result<Self, Text> {
        if ![width, depth, span].iter().all(|length| (1.0..=1e5).contains(length)) {
            return Err(text!("The specimen's width, depth and span must each be from 1 mm to 100 m"));
        }
        if !(0.05 * depth..=0.9 * depth).contains(&notch) {
            return Err(text!(
                "The notch must be from 5 % to 90 % of the depth of {depth}, but is {notch}",
                depth = Length.of(depth),
                notch = Length.of(notch),
            ));
        }
        let beam = NotchedBeam { width, ligament: depth - notch, notch, span };
        check_proportions(&beam).map_err(|error| error.message)?;
        Ok(Self(beam))
    }

    /// The specimen with a jointed beam's dimensions.
    pub fn of(member: &Member) -> Result<Self, Text> {
        require_jointed(member)?;
        let [width, ligament, notch, span] =
            ["width", "ligament_height", "notch_depth", "span"].map(|key| member.number(key).unwrap_or(0.0));
        Self::new(width, ligament + notch, notch, span)
    }

    /// The width, depth, notch and span, as [`new`](Self::new) takes them.
    pub fn dimensions(&self) -> [f64; 4] {
        [self.0.width, self.0.depth(), self.0.notch, self.0.span]
    }
}

/// A softening curve that reproduces a record. Numbers are in N, mm and MPa.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fit {
    /// `[crack width, stress]`, with widths that rise from zero.
    pub curve: Vec<[f64; 2]>,
    /// E.
    pub modulus: f64,
    /// f_t, the stress at which the crack starts. A record settles it less well than the other values.
    pub initial_cohesion: f64,
    /// W_px, the crack's width at the notch's tip at peak load.
    pub peak_crack_width: f64,
    /// G_Fpx, the area under the curve up to W_px.
    pub peak_energy: f64,
    /// G_F, the area under the whole curve.
    pub fracture_energy: f64,
    /// Whether the record ends while the crack still carries stress. G_F is then a lower bound.
    pub is_tail_missing: bool,
    /// The record's peak load, after smoothing.
    pub recorded_peak_load: f64,
    /// The peak load that the curve gives in a forward analysis.
    pub computed_peak_load: f64,
    /// f_b = 1.5 P S/(b h²), from the record's peak load.
    pub flexural_strength: f64,
    /// What the reader should know before trusting the curve.
    pub notes: Vec<Text>,
    drawn_record: Vec<[f64; 2]>,
    computed: Vec<[f64; 2]>,
}

/// Finds the softening curve behind `[CMOD in mm, load in N]` samples, in the order in which they were taken.
///
/// The record may be noisy, unload on the way, start off zero and stop early. It takes some tens of milliseconds. A
/// record that no curve explains gives the reason.
pub fn fit(specimen: &Specimen, record: &[[f64; 2]], cache: &Cache) -> Result<Fit, Text> {
    let unexplained =
        || text!("No softening curve reproduces this record. Check its columns and the specimen's dimensions");
    let beam = specimen.0;
    let record = Record::new(record).map_err(describe)?;
    let ligament = Ligament::cached(&beam, cache).ok_or_else(unexplained)?;
    let test = Test { beam, ligament: &ligament, record: &record };
    check_units(&test)?;
    let solution = test.solve().filter(|solution| solution.misfit <= WORST_MISS).ok_or_else(unexplained)?;

    // Rounded, since the numbers go into a form.
    let round = |value: f64| significant(value, 5).parse().unwrap_or(value);
    let curve: Vec<_> = solution.points.iter().map(|point| point.map(round)).collect();
    let (law, modulus) = (Law::through(&curve), round(solution.modulus));
    let crack = Crack { beam, ligament: &ligament, modulus, law: &law };
    let peak = crack.peak().filter(|peak| (peak.state.load / record.peak_load() - 1.0).abs() <= WORST_MISS);
    let peak = peak.filter(|peak| crack.resolves(peak)).ok_or_else(unexplained)?;
    let [last_width, last_stress] = curve.last().copied().ok_or_else(unexplained)?;
    let fracture_energy = law.energy(last_width);
    let is_tail_missing = last_stress * last_width > 0.03 * fracture_energy;
    Ok(Fit {
        modulus,
        initial_cohesion: law.cohesion(),
        peak_crack_width: peak.width,
        peak_energy: law.energy(peak.width),
        fracture_energy,
        is_tail_missing,
        recorded_peak_load: record.peak_load(),
        computed_peak_load: peak.state.load,
        flexural_strength: round(beam.flexural_stress(record.peak_load())),
        notes: notes(&record, &solution, is_tail_missing.then_some(last_stress)),
        drawn_record: thinned(&record.samples),
        computed: solution.computed,
        curve,
    })
}

fn describe(flaw: Flaw) -> Text {
    match flaw {
        Flaw::TooShort => text!("The record is too short: it needs at least {count} points", count = FEWEST_SAMPLES),
        Flaw::Scattered => text!("The record is too scattered to be a load–CMOD curve. Check its columns"),
        Flaw::NoRise => text!(
            "The record has too few points on its way up to the peak load to give E and f_t. CMOD comes first, then load"
        ),
        Flaw::NoPeak => text!("The record has no peak: it ends before the load has fallen, so it shows no softening"),
    }
}

fn check_units(test: &Test<'_>) -> Result<(), Text> {
    let load = test.record.peak_load();
    let (strength, modulus) = (test.beam.flexural_stress(load), test.initial_slope().0);
    if !PLAUSIBLE_STRENGTH.contains(&strength) {
        Err(text!(
            "A peak load of {load} means a flexural strength of {strength}, which no concrete has. Check the load's unit and the specimen's dimensions",
            load = Force.of(load),
            strength = Stress.of(strength),
        ))
    } else if !PLAUSIBLE_MODULUS.contains(&modulus) {
        Err(text!(
            "The record's initial slope means a modulus of {modulus}, which no concrete has. Check the record's units and the specimen's dimensions",
            modulus = Stress.of(modulus),
        ))
    } else {
        Ok(())
    }
}

fn notes(record: &Record, solution: &Solution, stress_left: Option<f64>) -> Vec<Text> {
    let mut notes = Vec::new();
    if let Some(stress) = stress_left {
        notes.push(text!(
            "The record ends while the crack still carries {stress}. The tail is missing, so G_F is a lower bound.",
            stress = Stress.of(stress),
        ));
    }
    if solution.misfit > 0.02 {
        notes.push(text!(
            "The fit is poor: it misses the record by {share} of the peak load on average.",
            share = Percent.of(solution.misfit),
        ));
    }
    if solution.zero.abs() > 0.02 * (record.first_peak()[0] - solution.zero) {
        notes
            .push(text!("The record starts off zero: CMOD is measured from {zero}.", zero = Opening.of(solution.zero)));
    }
    if record.left_out > 0 {
        notes.push(text!("Points left out as spikes or backward steps: {count}.", count = record.left_out));
    }
    notes.push(text!(
        "f_t is the least certain value: a curve that starts higher and falls faster fits almost as well."
    ));
    notes
}

/// The lowest and the highest load of each stretch, so that the noise still shows.
fn thinned(samples: &[[f64; 2]]) -> Vec<[f64; 2]> {
    if samples.len() <= MOST_DRAWN_POINTS {
        return samples.to_vec();
    }
    let extremes = |stretch: &[[f64; 2]]| {
        let by_load = |a: &usize, b: &usize| stretch[*a][1].total_cmp(&stretch[*b][1]);
        let mut ends = [(0..stretch.len()).min_by(by_load), (0..stretch.len()).max_by(by_load)];
        ends.sort();
        ends.map(|at| stretch[at.unwrap_or(0)])
    };
    samples.chunks(samples.len().div_ceil(MOST_DRAWN_POINTS / 2)).flat_map(extremes).collect()
}

fn require_jointed(member: &Member) -> Result<(), Text> {
    if member.kind() == Kind::JointedBeam { Ok(()) } else { Err(text!("Only a jointed beam has a softening curve")) }
}

impl Fit {
    /// The five main numbers, each after its symbol and sign: `G_F ≥` where the tail is missing.
    pub fn headline(&self) -> [(&'static str, Quantity); 5] {
        [
            ("E =", Stress.of(self.modulus)),
            ("f_t =", Stress.of(self.initial_cohesion)),
            ("W_px =", Opening.of(self.peak_crack_width)),
            ("G_Fpx =", ForcePerLength.of(self.peak_energy)),
            (if self.is_tail_missing { "G_F ≥" } else { "G_F =" }, ForcePerLength.of(self.fracture_energy)),
        ]
    }

    /// The computed curve over the record (`fit`), then the softening curve (`softening`).
    pub fn plots(&self) -> Vec<Plot> {
        let [x, y] = axes::load_cmod();
        let mut fit = Plot::new("fit", text!("Fit to the record"), x, y);
        fit.add(text!("Fit"), Style::Line, 0, self.computed.iter().copied());
        fit.add(text!("Record"), Style::Thin, 1, self.drawn_record.iter().copied());
        let [x, y] = axes::softening();
        let mut softening = Plot::new("softening", text!("Softening curve"), x, y);
        softening.add(text!("Fit"), Style::Line, 0, self.curve.iter().copied());
        let at_peak = [self.peak_crack_width, Law::through(&self.curve).stress(self.peak_crack_width)];
        softening.add(text!("At peak load"), Style::Marker, 0, [at_peak]);
        softening.caption = self.is_tail_missing.then(|| text!("The record ends before the stress reaches zero."));
        vec![fit, softening]
    }

    /// Makes the curve a jointed beam's joint, with the modulus that it was found with. The dimensions stay.
    pub fn use_as_joint(&self, member: &mut Member) -> Result<(), Text> {
        let replaced = [
            "surface",
            "initial_cohesion",
            "peak_crack_width",
            "peak_energy",
            "critical_crack_width",
            "fracture_energy",
        ];
        self.give(member, ["softening_law", "softening_curve"], ("concrete_modulus", self.modulus), &replaced)
    }

    /// Makes the curve a jointed beam's reference, with the record's flexural strength. The dimensions and E stay.
    pub fn use_as_reference(&self, member: &mut Member) -> Result<(), Text> {
        let replaced = [
            "reference_initial_cohesion",
            "reference_peak_crack_width",
            "reference_peak_energy",
            "reference_critical_crack_width",
            "reference_fracture_energy",
        ];
        let strength = ("reference_flexural_strength", self.flexural_strength);
        self.give(member, ["reference_softening_law", "reference_softening_curve"], strength, &replaced)
    }

    fn give(&self, member: &mut Member, keys: [&str; 2], number: (&str, f64), replaced: &[&str]) -> Result<(), Text> {
        require_jointed(member)?;
        let rows = Value::Rows(Arc::new(self.curve.iter().map(|point| point.to_vec()).collect()));
        for (key, value) in [(keys[1], rows), (keys[0], Value::Choice("polyline")), (number.0, Value::Number(number.1))]
        {
            member.set(key, value).map_err(|error| error.message)?;
        }
        replaced.iter().for_each(|key| member.clear(key));
        Ok(())
    }
}
