//! From a table's samples along a member to its rows of forces at the start, the centre and the end.

use rc_core::input::{Forces, LoadCase, Position};
use rc_core::{Text, text};

use super::Use;
use super::read::{Place, Sample};

type Values = [f64; 5];

fn row(case: LoadCase, position: Position, values: Values) -> Forces {
    let mut row = Forces::default();
    (row.case, row.position, row.values) = (case, position, values);
    row
}

fn larger(a: f64, b: f64) -> f64 {
    if b.abs() > a.abs() { b } else { a }
}

/// A member's rows. A beam's has no second direction.
pub(super) fn rows(samples: &[Sample], uses: &[Use], is_beam: bool) -> Result<Vec<Forces>, Text> {
    let mut samples = samples.to_vec();
    samples.sort_by_key(|sample| (sample.case, sample.step));
    let (mut rows, mut parts, mut last_part) = (Vec::new(), Vec::new(), None);
    for together in samples.chunk_by(|a, b| (a.case, a.step) == (b.case, b.step)) {
        let (source, purpose) = (together[0].case, uses.get(together[0].case).copied().unwrap_or_default());
        let Some(case) = purpose.case() else { continue };
        let mut own = Vec::new();
        for &position in Position::ALL {
            let mut found = at(together, position, case, is_beam);
            if together[0].is_envelope {
                found = corners(&found, case, is_beam);
            }
            own.extend(found.into_iter().map(|values| row(case, position, values)));
        }
        if purpose != Use::PartOfLong {
            rows.extend(own);
        } else if last_part.replace(source) == Some(source) {
            return Err(text!("A case that has several steps cannot be added to others"));
        } else {
            parts.push(own);
        }
    }
    rows.extend(sum(&parts)?);
    let mut distinct: Vec<Forces> = Vec::new();
    for mut row in rows {
        row.values[3..].iter_mut().filter(|_| is_beam).for_each(|value| *value = 0.0);
        // More than a member takes are refused later, so they need not be compared.
        distinct.extend((distinct.len() > 1000 || !distinct.contains(&row)).then_some(row));
    }
    Ok(distinct)
}

/// The forces that stand for this position.
fn at(samples: &[Sample], position: Position, case: LoadCase, is_beam: bool) -> Vec<Values> {
    let station = |sample: &Sample| if let Place::Station(station) = sample.place { Some(station) } else { None };
    let stations = || samples.iter().filter_map(station);
    let Some((first, last)) =
        stations().reduce(f64::min).zip(stations().reduce(f64::max)).filter(|(first, last)| first < last)
    else {
        let is_here = |sample: &&Sample| {
            sample.place == Place::At(position) || (station(sample).is_some() && position == Position::Start)
        };
        return samples.iter().filter(is_here).map(|sample| sample.values).collect();
    };
    let share = |sample: &Sample| (station(sample).unwrap_or(first) - first) / (last - first);
    let within = |from: f64, to: f64| {
        samples
            .iter()
            .filter(|sample| (from - 1e-9..=to + 1e-9).contains(&share(sample)))
            .map(|sample| sample.values)
            .collect::<Vec<_>>()
    };
    let nearest = samples.iter().map(|sample| (share(sample) - 0.5).abs()).fold(0.5, f64::min);
    let middle = if nearest < 0.3 { within(0.5 - nearest, 0.5 + nearest) } else { Vec::new() };
    let point = match position {
        Position::Start => within(0.0, 0.0),
        Position::Centre => middle,
        _ => within(1.0, 1.0),
    };
    let greatest = |values: &[Values], at: usize| values.iter().map(|values| values[at].abs()).fold(0.0, f64::max);
    match (position, case) {
        // A column's moments are greatest at its ends, unless it is loaded between them.
        (Position::Centre, _) if !is_beam => {
            let ends = [within(0.0, 0.0), within(1.0, 1.0)].concat();
            let exceeds = |values: &Values| [1, 3].into_iter().any(|at| values[at].abs() > greatest(&ends, at));
            within(0.0, 1.0).into_iter().filter(exceeds).collect()
        }
        // Factored forces need no other case, so each zone can take its own worst, wherever that is.
        (_, LoadCase::Ultimate) if is_beam => {
            let zone = [within(0.0, 0.25), within(0.25, 0.75), within(0.75, 1.0)];
            extremes(&[&point[..], &zone[Position::ALL.iter().position(|at| *at == position).unwrap_or(0)]].concat())
        }
        (Position::Centre, LoadCase::Long) if !point.is_empty() => {
            let sagging = within(1e-6, 1.0 - 1e-6).into_iter().map(|values| values[1]).fold(f64::MIN, f64::max);
            let mut worst = point[0];
            (worst[1], worst[2]) = (
                if sagging > 0.0 { sagging } else { worst[1] },
                point.iter().map(|values| values[2]).fold(0.0, larger),
            );
            if samples[0].is_envelope { [&point[..], &[worst]].concat() } else { vec![worst] }
        }
        _ => point,
    }
}

/// The most hogging and the most sagging, each with the greatest shear, and with each extreme of the axial force.
fn extremes(all: &[Values]) -> Vec<Values> {
    let of = |at: usize| all.iter().map(move |values| values[at]);
    let range = |at: usize| of(at).reduce(f64::min).zip(of(at).reduce(f64::max));
    let Some(((least, most), (tension, compression))) = range(1).zip(range(0)) else { return Vec::new() };
    let moments = if least < 0.0 && most > 0.0 { vec![least, most] } else { vec![larger(least, most)] };
    let shear = of(2).fold(0.0, larger);
    [tension, compression]
        .into_iter()
        .flat_map(|axial| moments.iter().map(move |moment| [axial, *moment, shear, 0.0, 0.0]))
        .collect()
}

/// An envelope does not say which forces act together, so the worst of each are taken together.
fn corners(all: &[Values], case: LoadCase, is_beam: bool) -> Vec<Values> {
    let worst = |at: usize| all.iter().map(|values| values[at]).fold(0.0, larger);
    let axial = all.iter().map(|values| values[0]);
    let forces = match case {
        _ if all.is_empty() => return Vec::new(),
        LoadCase::Seismic => [worst(0), 0.0 - worst(0)],
        _ if is_beam => return extremes(all),
        _ => [axial.clone().fold(f64::MAX, f64::min), axial.fold(f64::MIN, f64::max)],
    };
    forces.map(|axial| [axial, worst(1), worst(2), worst(3), worst(4)]).into()
}

/// The parts of the long term, added up at each position.
fn sum(parts: &[Vec<Forces>]) -> Result<Vec<Forces>, Text> {
    let mut rows = Vec::new();
    for &position in Position::ALL {
        let mut totals = vec![[0.0; 5]];
        let mut present = 0;
        for part in parts {
            let mut here: Vec<_> = part.iter().filter(|row| row.position == position).map(|row| row.values).collect();
            here.dedup();
            if here.len() * totals.len() > 16 {
                return Err(text!("A case that has several steps cannot be added to others"));
            } else if !here.is_empty() {
                present += 1;
                let add = |total: &Values| {
                    here.iter().map(|values| std::array::from_fn(|at| total[at] + values[at])).collect::<Vec<_>>()
                };
                totals = totals.iter().flat_map(add).collect();
            }
        }
        if present == parts.len() && present > 0 {
            rows.extend(totals.into_iter().map(|values| row(LoadCase::Long, position, values)));
        } else if present > 0 && position != Position::Centre {
            return Err(text!("The cases that are added up are not all given at the same positions"));
        }
    }
    Ok(rows)
}
