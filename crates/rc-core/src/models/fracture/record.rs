//! Turns a logger's load–CMOD samples into a curve that can be fitted.

use super::interpolate;

pub(crate) const FEWEST_SAMPLES: usize = 12;

/// Below this share of the peak the specimen is still seating itself.
const SEATED: f64 = 0.1;

/// Samples are averaged over this share of their CMOD.
const BIN: f64 = 0.04;

/// Why a record cannot be fitted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Flaw {
    TooShort,
    Scattered,
    NoRise,
    NoPeak,
}

/// A cleaned record. Its points are `[CMOD, load]`, with the logger's own zero.
#[derive(Clone, Debug)]
pub(crate) struct Record {
    /// Every finite sample in the order given, with the signs turned so that it opens under a positive load.
    pub samples: Vec<[f64; 2]>,
    /// The smoothed envelope from where the specimen has seated, with rising CMOD.
    pub envelope: Vec<[f64; 2]>,
    /// The position of the envelope's highest point.
    pub peak: usize,
    /// How many samples lie off the envelope: spikes, unloading and reloading.
    pub left_out: usize,
}

impl Record {
    pub fn new(raw: &[[f64; 2]]) -> Result<Self, Flaw> {
        let mut samples: Vec<_> = raw.iter().copied().filter(|point| point.iter().all(|v| v.abs() < 1e30)).collect();
        if samples.len() < FEWEST_SAMPLES {
            return Err(Flaw::TooShort);
        }
        turn_positive(&mut samples);
        let mut kept = advancing(&without_spikes(&samples));
        let left_out = samples.len() - kept.len();
        if kept.len() < FEWEST_SAMPLES {
            return Err(if 2 * left_out > samples.len() { Flaw::Scattered } else { Flaw::TooShort });
        }
        kept.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let highest = highest(&kept);
        let [peak_cmod, peak_load] = kept[highest];
        if scatter(&kept) > 0.08 * peak_load {
            return Err(Flaw::Scattered);
        }
        let seated = kept[..highest].iter().rposition(|point| point[1] < SEATED * peak_load).map_or(0, |at| at + 1);
        let envelope = binned(&kept[seated..], peak_cmod);
        let peak = self::highest(&envelope);
        let [first, top, last] = [0, peak, envelope.len() - 1].map(|at| envelope[at][1]);
        if peak < 4 || first > 0.6 * top {
            Err(Flaw::NoRise)
        } else if last > 0.95 * top || envelope.len() < peak + 3 {
            Err(Flaw::NoPeak)
        } else {
            Ok(Self { samples, envelope, peak, left_out })
        }
    }

    pub fn peak_load(&self) -> f64 {
        self.envelope[self.peak][1]
    }

    pub fn last(&self) -> [f64; 2] {
        self.envelope[self.envelope.len() - 1]
    }

    pub fn load_at(&self, cmod: f64) -> f64 {
        interpolate(&self.envelope, cmod)
    }

    /// The top of the rising branch. Where fibres bridge the crack, a higher peak may follow it.
    pub fn first_peak(&self) -> [f64; 2] {
        let mut top = self.envelope[0];
        for &point in &self.envelope {
            if point[1] > top[1] {
                top = point;
            } else if top[1] > 0.4 * self.peak_load() && point[1] < top[1] - 0.05 * self.peak_load() {
                break;
            }
        }
        top
    }

    /// The envelope until its load reaches this share of the first peak.
    pub fn rising_to(&self, share: f64) -> &[[f64; 2]] {
        let load = share * self.first_peak()[1];
        let end = self.envelope.iter().position(|point| point[1] >= load);
        &self.envelope[..=end.unwrap_or(self.peak)]
    }
}

/// Loggers differ on whether compression and opening are positive.
fn turn_positive(samples: &mut [[f64; 2]]) {
    let (early, late) = samples.split_at(samples.len() / 2);
    let middle = |part: &[[f64; 2]]| median(part.iter().map(|point| point[0]).collect());
    let signs = [middle(late) - middle(early), samples.iter().map(|point| point[1]).sum()].map(f64::signum);
    samples.iter_mut().for_each(|point| *point = [point[0] * signs[0], point[1] * signs[1]]);
}

/// Drops each lone sample that lies far beyond both of its neighbours.
fn without_spikes(samples: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let steady = |channel: usize| {
        samples.array_windows().map(move |[a, b, c]: &[[f64; 2]; 3]| middle_of(a[channel], b[channel], c[channel]))
    };
    let range = |channel| steady(channel).fold(f64::MIN, f64::max) - steady(channel).fold(f64::MAX, f64::min);
    let allowed = [0.01 * range(0), 0.15 * range(1)];
    let is_steady = |&at: &usize| {
        let Some(&[a, b, c]) = samples.get(at.wrapping_sub(1)..at + 2) else { return true };
        (0..2).all(|channel| (b[channel] - middle_of(a[channel], b[channel], c[channel])).abs() <= allowed[channel])
    };
    (0..samples.len()).filter(is_steady).map(|at| samples[at]).collect()
}

fn middle_of(a: f64, b: f64, c: f64) -> f64 {
    a.min(b).max(a.max(b).min(c))
}

/// Drops the samples whose CMOD has fallen back by more than the gauge's noise.
fn advancing(samples: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let jitters = samples.array_windows().map(|[a, b, c]| (b[0] - a[0].midpoint(c[0])).abs());
    let slack = 6.0 * median(jitters.collect());
    let mut furthest = f64::MIN;
    let is_advancing = |point: &[f64; 2]| {
        furthest = furthest.max(point[0]);
        point[0] >= furthest - slack
    };
    samples.iter().copied().filter(is_advancing).collect()
}

/// Means over short stretches of CMOD, which lengthen along the tail.
fn binned(sorted: &[[f64; 2]], peak_cmod: f64) -> Vec<[f64; 2]> {
    let start = sorted[0][0];
    let mut means = Vec::new();
    let mut rest = sorted;
    while let Some(&[from, _]) = rest.first() {
        let end = from + BIN * (from - start).max((peak_cmod - start) / 2.0);
        let (bin, later) = rest.split_at(rest.partition_point(|point| point[0] <= end).max(1));
        means.push([0, 1].map(|channel| bin.iter().map(|point| point[channel]).sum::<f64>() / bin.len() as f64));
        rest = later;
    }
    means
}

fn highest(points: &[[f64; 2]]) -> usize {
    (0..points.len()).max_by(|&a, &b| points[a][1].total_cmp(&points[b][1])).unwrap_or(0)
}

/// The standard deviation of the load's noise, from how far each point is from the line through its neighbours.
fn scatter(points: &[[f64; 2]]) -> f64 {
    /// The median of that distance under normal noise of unit deviation: 0.6745 √1.5.
    const MEDIAN_DISTANCE: f64 = 0.826;
    let distances = points.array_windows().map(|&[a, b, c]| (b[1] - interpolate(&[a, c], b[0])).abs());
    median(distances.collect()) / MEDIAN_DISTANCE
}

fn median(mut values: Vec<f64>) -> f64 {
    let middle = values.len() / 2;
    if values.is_empty() { 0.0 } else { *values.select_nth_unstable_by(middle, f64::total_cmp).1 }
}
