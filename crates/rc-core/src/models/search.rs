//! Searches along one variable whose answers do not depend on the grid that starts them.

/// The first place where `has_happened` turns true: bracketed on the ascending `grid`, then bisected.
pub(crate) fn first(grid: impl IntoIterator<Item = f64>, has_happened: impl Fn(f64) -> bool) -> Option<f64> {
    let mut before = None;
    let mut after = grid.into_iter().find(|&x| {
        has_happened(x) || {
            before = Some(x);
            false
        }
    })?;
    let Some(mut before) = before else { return Some(after) };
    for _ in 0..40 {
        let middle = before.midpoint(after);
        if has_happened(middle) { after = middle } else { before = middle }
    }
    Some(after)
}

/// Where `f` is zero, between two `[x, f(x)]` of opposite signs. The Illinois method.
pub(crate) fn root([mut a, mut f_a]: [f64; 2], [mut b, mut f_b]: [f64; 2], f: impl Fn(f64) -> f64) -> f64 {
    let tolerance = 1e-11 * (f_a.abs() + f_b.abs());
    for _ in 0..100 {
        if f_b.abs() <= tolerance {
            break;
        }
        let x = (a * f_b - b * f_a) / (f_b - f_a);
        let f_x = f(x);
        (a, f_a) = if (f_x > 0.0) == (f_b > 0.0) { (a, f_a / 2.0) } else { (b, f_b) };
        (b, f_b) = (x, f_x);
    }
    b
}

/// `[x, f(x)]` where `f` is greatest. Every crest on the ascending `grid` is refined.
pub(crate) fn maximum(grid: impl IntoIterator<Item = f64>, f: impl Fn(f64) -> f64) -> [f64; 2] {
    let samples: Vec<_> = grid.into_iter().map(|x| [x, f(x)]).collect();
    let crests = samples.array_windows().filter(|[left, crest, right]| left[1] < crest[1] && crest[1] >= right[1]);
    let refined = crests.map(|[left, _, right]| golden_section(left[0], right[0], &f));
    // Along a plateau, rounding must not carry the answer away from where the plateau starts.
    let higher = |best: [f64; 2], next: [f64; 2]| if next[1] > best[1] + 1e-12 * best[1].abs() { next } else { best };
    samples.iter().copied().chain(refined).reduce(higher).unwrap_or_default()
}

fn golden_section(mut from: f64, mut to: f64, f: impl Fn(f64) -> f64) -> [f64; 2] {
    const SHORT: f64 = 0.381_966_011_250_105;
    let start = from + SHORT * (to - from);
    let mut best = [start, f(start)];
    for _ in 0..30 {
        // `to` is always the end further from the best point.
        let x = best[0] + SHORT * (to - best[0]);
        let value = f(x);
        if value > best[1] {
            (from, best) = (best[0], [x, value]);
        } else {
            (from, to) = (x, from);
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::assessment::plot::evenly;
    use crate::testing::assert_close;

    #[test]
    fn a_narrow_crest_beats_a_broad_one_that_looks_higher_on_the_grid() {
        let f = |x: f64| (1.0 - (x - 2.0).powi(2)).max(1.1 - 3.0 * (x - 6.4).abs());
        assert_close(maximum(evenly(0.0..=10.0, 11), f)[0], 6.4, 1e-6);
    }

    #[test]
    fn the_first_of_several_crossings_is_found() {
        assert_close(first(evenly(0.0..=20.0, 21), |x| x.sin() < 0.0).unwrap(), std::f64::consts::PI, 1e-10);
    }
}
