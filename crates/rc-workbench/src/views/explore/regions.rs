//! The regions of the design map: where each check governs, and with what verdict.

use eframe::egui::{Align, Color32, FontId, Rect, Ui, text::LayoutJob, vec2};
use rc_core::{Assessment, Text, Verdict};

use super::boundary::contour;
use crate::state::Summary;
use crate::theme::verdict_sign;
use crate::widgets::chart::Drawn;
use crate::words::{Words, append};

/// The utilisation of each of a cell's checks, by key.
pub type Utilisations = Vec<(&'static str, f64)>;

pub fn utilisations(assessment: &Assessment) -> Utilisations {
    assessment.checks.iter().map(|check| (check.key, check.utilisation())).collect()
}

/// The lines along which one check takes over from another. The cells run row by row.
pub fn borders(xs: &[f64], ys: &[f64], cells: &[Utilisations]) -> Vec<Vec<[f64; 2]>> {
    let governing = |cell: &Utilisations| Some(cell.iter().rev().max_by(|a, b| a.1.total_cmp(&b.1))?.0);
    let mut keys: Vec<_> = cells.iter().filter_map(governing).collect();
    keys.sort_unstable();
    keys.dedup();
    let lead = |key: &str, cell: &Utilisations| {
        let greatest = |is_own: bool| {
            let checks = cell.iter().filter(|check| (check.0 == key) == is_own);
            checks.map(|check| check.1).fold(0.0, f64::max)
        };
        // Rules that differ only by rounding would speckle the map.
        (!cell.is_empty()).then(|| greatest(true) - greatest(false) - 1e-9)
    };
    let border = |key: &&str| {
        let leads: Vec<_> = cells.iter().map(|cell| lead(key, cell)).collect();
        contour(xs, ys, 0.0, |column, row| *leads.get(row * xs.len() + column)?)
    };
    keys.iter().filter(|_| keys.len() > 1).flat_map(border).collect()
}

/// A region's name, at a point well inside it.
pub struct Sign {
    verdict: Verdict,
    check: Option<Text>,
    at: [f64; 2],
}

/// The largest region's first. A mere sliver has none.
pub fn signs(cells: &[Summary], points: &[[f64; 2]], width: usize) -> Vec<Sign> {
    let name = |at: usize| (cells[at].verdict, cells[at].utilisation.and(cells[at].reason.as_ref()));
    let (mut is_taken, mut regions) = (vec![false; cells.len()], Vec::new());
    for seed in 0..cells.len() {
        let mut region = Vec::new();
        let mut next = vec![seed];
        while let Some(at) = next.pop() {
            if !is_taken[at] && name(at) == name(seed) {
                is_taken[at] = true;
                region.push(at);
                next.extend(around(at, [1, 1], width, cells.len()).into_iter().flatten());
            }
        }
        regions.extend(Some(region).filter(|region| region.len() * 70 > cells.len()));
    }
    regions.sort_by_key(|region| std::cmp::Reverse(region.len()));
    let place = |at: &usize| vec2((at % width) as f32, (at / width) as f32);
    let sign = |region: &Vec<usize>| {
        let centre = region.iter().map(place).fold(vec2(0.0, 0.0), |sum, place| sum + place) / region.len() as f32;
        let crowding = |at: usize| {
            let near = around(at, [width / 12, width / 25], width, cells.len()).into_iter();
            near.filter(|other| other.is_none_or(|other| name(other) != name(at))).count()
        };
        let heart = *region.iter().min_by_key(|at| (crowding(**at), (place(at) - centre).length_sq() as u32))?;
        // A name must not lie mostly over its neighbours, where “Pass” could be read for a place that fails.
        let [left, right, ..] = around(heart, [width / 25, 0], width, cells.len());
        let has_room = [left, right].into_iter().flatten().all(|other| name(other).0 == name(heart).0);
        has_room.then(|| Sign { verdict: name(heart).0, check: name(heart).1.cloned(), at: points[heart] })
    };
    regions.iter().filter_map(sign).collect()
}

/// The cells this far to each side, above and below, where there are any.
fn around(at: usize, [across, up]: [usize; 2], width: usize, count: usize) -> [Option<usize>; 4] {
    let beside = |other: Option<usize>| other.filter(|other| other / width == at / width);
    [beside(at.checked_sub(across)), beside(Some(at + across)), at.checked_sub(up * width), Some(at + up * width)]
        .map(|other| other.filter(|other| *other < count))
}

/// A name that would cover that of a larger region is left to the pointer's read-out.
pub fn paint(ui: &Ui, drawn: &Drawn, signs: &[Sign]) {
    let (painter, ink) = (ui.painter_at(drawn.frame()), Color32::from_gray(25));
    let mut taken: Vec<Rect> = Vec::new();
    for Sign { verdict, check, at } in signs {
        let mut job = LayoutJob { halign: Align::Center, ..LayoutJob::default() };
        let words = format!("{} {}", verdict_sign(*verdict), ui.say(&verdict.label()));
        append(&mut job, &words, &FontId::proportional(13.0), ink);
        if let Some(check) = check {
            append(&mut job, &format!("\n{}", ui.say(check)), &FontId::proportional(11.0), ink);
        }
        let galley = painter.layout_job(job);
        let centre = drawn.frame().shrink2(galley.size() / 2.0 + vec2(2.0, 0.0)).clamp(drawn.position(*at));
        let rect = Rect::from_center_size(centre, galley.size());
        if taken.iter().all(|other| !other.intersects(rect)) {
            painter.galley(rect.center_top(), galley, ink);
            taken.push(rect);
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_border_runs_where_two_checks_are_equal() {
        let grid = [0.0, 1.0, 2.0];
        let cells: Vec<_> = grid.iter().flat_map(|_| grid.map(|x| vec![("rising", x), ("level", 1.25)])).collect();
        let lines = super::borders(&grid, &grid, &cells);
        assert!(!lines.is_empty() && lines.iter().flatten().all(|[x, _]| (x - 1.25).abs() < 1e-6));
    }
}
