//! What cover buys and what it costs: the checks that it moves, in one picture.

use super::{COVERS, Forecast};
use crate::assessment::Check;
use crate::assessment::plot::{Axis, Plot, Style};
use crate::units::Dimension::{Length, Number};
use crate::{Member, Request, Value, text};

/// The member is assessed again at each of these many covers, so one with longer tables than this has no such plot.
const STATIONS: usize = 7;
const MOST_ROWS: usize = 30;
const COLOURS: [usize; 3] = [1, 2, 4];

struct Cost {
    check: Check,
    points: Vec<[f64; 2]>,
}

pub(super) fn plot(member: &Member, forecast: &Forecast, request: &Request) -> Option<Plot> {
    let is_long = |value: &Value| match value {
        Value::Rows(rows) => rows.len() > MOST_ROWS,
        Value::Forces(rows) => rows.len() > MOST_ROWS,
        Value::History(history) => history.cycles.len() > MOST_ROWS,
        _ => false,
    };
    if member.entries().any(|(_, given)| given.is_some_and(is_long)) {
        return None;
    }
    let axes = (Axis::linear(text!("Cover"), Length), Axis::linear(text!("Utilisation"), Number));
    let mut plot = Plot::new("cover_trade_off", text!("What cover buys and costs"), axes.0, axes.1);
    let (cage, age, covers) = (forecast.life.cage, forecast.exposure.inputs.design_life, forecast.covers(61));
    let used = |cover: f64| {
        [cover, cage.covered_by(cover).under(&forecast.exposure.attack).cracking.map_or(0.0, |cracking| age / cracking)]
    };
    let now = used(*cage.cover);
    let top = now[1].clamp(2.0, 4.0);
    plot.add(text!("Cover life"), Style::Line, 0, below(covers.iter().copied().map(used).collect(), top));
    for (cost, colour) in costs(member, forecast, request).into_iter().zip(COLOURS) {
        plot.add(cost.check.label, Style::Line, colour, below(cost.points, top));
    }
    plot.add(text!("Limit"), Style::Dashed, 7, [covers[0], covers[covers.len() - 1]].map(|cover| [cover, 1.0]));
    plot.add(text!("This cover"), Style::Marker, 3, (now[1] <= top).then_some(now));
    plot.caption = Some(text!(
        "More cover buys years, which are not validated, and costs effective depth and crack width. Choose one at which every curve is below 1."
    ));
    Some(plot)
}

/// The other checks that move with the cover, those that climb highest first.
fn costs(member: &Member, forecast: &Forecast, request: &Request) -> Vec<Cost> {
    let (request, least) = (Request::default().cached(&request.cache), *forecast.life.cage.cover);
    let mut costs: Vec<Cost> = Vec::new();
    for cover in forecast.covers(STATIONS) {
        // The faces keep their differences.
        let mut moved = member.clone();
        let mut faces = COVERS.iter().filter_map(|key| Some((key, member.number(key)?)));
        let set = faces.try_for_each(|(key, now)| moved.set(key, Value::Number((now - least + cover).max(0.0))));
        let checks = set.and_then(|()| moved.assess(&request)).into_iter().flat_map(|assessment| assessment.checks);
        for check in checks.filter(|check| check.key != "cover_life") {
            let point = [cover, check.utilisation()];
            match costs.iter_mut().find(|cost| cost.check.key == check.key) {
                Some(cost) => cost.points.push(point),
                None => costs.push(Cost { check, points: vec![point] }),
            }
        }
    }
    let peak = |cost: &Cost| cost.points.iter().map(|point| point[1]).fold(0.0, f64::max);
    costs.retain(|cost| cost.points.iter().any(|point| point[1] < 0.99 * peak(cost)));
    costs.sort_by(|a, b| peak(b).total_cmp(&peak(a)));
    costs
}

/// The curve, cut off where it leaves the picture.
fn below(points: Vec<[f64; 2]>, top: f64) -> Vec<[f64; 2]> {
    let mut shown = Vec::new();
    for (at, &[x, y]) in points.iter().enumerate() {
        if let Some(&[x0, y0]) = points[..at].last().filter(|before| (before[1] > top) != (y > top)) {
            shown.push([x0 + (x - x0) * (top - y0) / (y - y0), top]);
        }
        shown.extend((y <= top).then_some([x, y]));
    }
    shown
}
