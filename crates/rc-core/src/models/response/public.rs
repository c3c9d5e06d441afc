//! The model beside the measured histories of the public columns, which are not shipped.

use std::io::Write;
use std::path::Path;

use super::estimate::{Fit, between};
use super::{Estimate, FITTED};
use crate::response::Response;
use crate::{Kind, Member, Request, Verdict};

pub(super) struct Specimen {
    /// The first author, which stands for the test programme.
    pub programme: String,
    member: Member,
    response: Response,
    record: Vec<[f64; 2]>,
    stiffness: f64,
    limit: f64,
    pub lost_a_fifth: bool,
}

/// Each but the loop error is test over prediction.
#[derive(Clone, Copy)]
pub(super) struct Score {
    pub loop_error: f64,
    pub peak: f64,
    pub stiffness: f64,
    pub limit: f64,
}

pub(super) fn specimens() -> Option<Vec<Specimen>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/public");
    let read = |file: &str| std::fs::read_to_string(folder.join(file));
    let (Ok(columns), Ok(measured)) = (read("columns.csv"), read("column-records/measured.csv")) else {
        // Written past the harness's capture, so that a passing run still says so.
        writeln!(std::io::stderr(), "skipped: column-records is absent").unwrap();
        return None;
    };
    let keys: Vec<_> = columns.lines().next().unwrap().rsplit(',').collect();
    let specimen = |(row, found): (&str, &str)| {
        // Only the name, which comes first, holds commas.
        let (cells, found): (Vec<_>, Vec<_>) = (row.rsplitn(keys.len(), ',').collect(), found.split(',').collect());
        assert_eq!(cells[0], found[0]);
        let is_input = |(key, cell): &(&str, &str)| Kind::Beam.input(key).is_some() && !cell.is_empty();
        let entries: Vec<_> = keys.iter().copied().zip(cells.iter().copied()).filter(is_input).collect();
        let (member, number) =
            (Member::new(Kind::Beam).with(&entries).unwrap(), |cell: &str| cell.parse::<f64>().unwrap());
        let point =
            |line: &str| line.split_once(',').map(|(drift, shear)| [number(drift) / 100.0, number(shear) * 1e3]);
        Specimen {
            // The database spells one author in two ways.
            programme: cells[keys.len() - 1].trim_matches('"').chars().take(4).collect(),
            response: Response::of(&member).unwrap(),
            member,
            record: read(&format!("column-records/{:0>3}.csv", found[0]))
                .unwrap()
                .lines()
                .skip(1)
                .filter_map(point)
                .collect(),
            stiffness: number(found[2]) * 1e5,
            limit: number(found[3]) / 100.0,
            lost_a_fifth: found[4] == "true",
        }
    };
    Some(columns.lines().zip(measured.lines()).skip(1).map(specimen).collect())
}

impl Specimen {
    /// The peak and the stiffness are read from the prediction along the record, as they were from the test.
    pub fn score(&self, fit: &Fit) -> Score {
        let mut response = self.response.clone();
        response.sides = response.bases.map(|basis| Estimate::new(&basis, fit));
        let predicted = response.along(self.record.iter().map(|point| point[0]));
        let comparison = response.compare(&self.record, &predicted).unwrap();
        let (level, mut last, mut drift) = (0.7 * comparison.peaks[1], [0.0; 2], f64::NAN);
        for next in self.record.iter().zip(&predicted).map(|(point, shear)| [shear.abs(), point[0].abs()]) {
            if next[1] > last[1] && next[0] >= level {
                drift = between(last, next, level);
                break;
            } else if next[1] > last[1] {
                last = next;
            }
        }
        Score {
            loop_error: comparison.loop_error,
            peak: comparison.peaks[0] / comparison.peaks[1],
            stiffness: self.stiffness * drift / level,
            limit: self.limit / response.sides[0].limit,
        }
    }
}

/// Prints and gives the loop error's median and 90th percentile, then the peak's and the stiffness's mean and CoV.
pub(super) fn summarise(title: &str, specimens: &[Specimen], scores: &[Score]) -> [[f64; 2]; 3] {
    let spread = |values: Vec<f64>| {
        let (count, sum) = (values.len() as f64, values.iter().sum::<f64>());
        [sum / count, (values.iter().map(|value| (value - sum / count).powi(2)).sum::<f64>() / (count - 1.0)).sqrt()]
    };
    let relative = |of: fn(&Score) -> f64| {
        let [mean, deviation] = spread(scores.iter().map(of).collect());
        [mean, deviation / mean]
    };
    let mut errors: Vec<_> = scores.iter().map(|score| score.loop_error).collect();
    errors.sort_by(f64::total_cmp);
    let quantile = |share: f64| {
        let at = share * (errors.len() - 1) as f64;
        between([0.0, errors[at as usize]], [1.0, errors[at.ceil() as usize]], at.fract())
    };
    let figures = [[0.5, 0.9].map(quantile), relative(|score| score.peak), relative(|score| score.stiffness)];
    let failed = specimens.iter().zip(scores).filter(|(specimen, _)| specimen.lost_a_fifth);
    let limits: Vec<_> = failed.map(|(_, score)| score.limit.ln()).collect();
    let in_band = limits.iter().filter(|limit| limit.abs() <= super::SCATTER[1].ln()).count();
    println!("{title}: loop error {:.3?}, peak {:.3?}, stiffness {:.3?}", figures[0], figures[1], figures[2]);
    println!(
        "  of {} that failed, {in_band} did so in the band; ln(test/predicted drift) {:.2?}",
        limits.len(),
        spread(limits.clone())
    );
    figures
}

#[test]
fn the_prediction_follows_the_public_columns() {
    let Some(specimens) = specimens() else { return };
    let scores: Vec<_> = specimens.iter().map(|specimen| specimen.score(&FITTED)).collect();
    let [error, peak, stiffness] = summarise("As shipped", &specimens, &scores);
    assert!(error[0] <= 0.13 && error[1] <= 0.22);
    assert!((0.97..=1.07).contains(&peak[0]) && peak[1] <= 0.11);
    assert!((0.9..=1.1).contains(&stiffness[0]) && stiffness[1] <= 0.30);
}

#[test]
fn no_public_column_that_failed_early_passes() {
    let Some(specimens) = specimens() else { return };
    let assess = |specimen: &Specimen| {
        specimen.member.clone().with(&[("required_drift", "2")]).unwrap().assess(&Request::default()).unwrap()
    };
    let passed = |is_counted: fn(&&Specimen) -> bool| {
        let counted = || specimens.iter().filter(is_counted);
        [counted().filter(|specimen| assess(specimen).verdict() != Verdict::Fail).count(), counted().count()]
    };
    let (early, ductile) = (passed(|it| it.lost_a_fifth && it.limit < 0.02), passed(|it| it.limit >= 0.03));
    let is_unsafe = |it: &&Specimen| it.lost_a_fifth && assess(it).number("ductility_limit").unwrap() > it.limit;
    let unsafe_limits: Vec<_> =
        specimens.iter().filter(is_unsafe).map(|it| (it.limit, assess(it).number("ductility_limit"))).collect();
    println!(
        "Passed at 2 %: {early:?} that failed sooner, {ductile:?} that reached 3 %. Failed before the limit: {unsafe_limits:.4?}"
    );
    assert!(early == [0, 13] && ductile[0] >= 29);
}
