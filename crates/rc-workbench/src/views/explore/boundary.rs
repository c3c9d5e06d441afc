//! The contour of a grid at one level, by marching squares.

type Point = [f64; 2];

/// The lines along which `value(column, row)` crosses `level`. Squares with a missing corner are left out.
pub fn contour(xs: &[f64], ys: &[f64], level: f64, value: impl Fn(usize, usize) -> Option<f64>) -> Vec<Vec<Point>> {
    // Each edge is always walked from its lower corner, so that neighbouring squares meet at the very same point.
    let crossing = |(i0, j0): (usize, usize), (i1, j1): (usize, usize)| {
        let (from, to) = (value(i0, j0)?, value(i1, j1)?);
        let share = ((from > level) != (to > level)).then(|| (level - from) / (to - from))?;
        Some([xs[i0] + share * (xs[i1] - xs[i0]), ys[j0] + share * (ys[j1] - ys[j0])])
    };
    let mut segments = Vec::new();
    for (i, j) in (1..xs.len()).flat_map(|i| (1..ys.len()).map(move |j| (i, j))) {
        let [a, b, c, d] = [(i - 1, j - 1), (i, j - 1), (i - 1, j), (i, j)];
        let points: Vec<Point> =
            [(a, b), (b, d), (c, d), (a, c)].into_iter().filter_map(|(from, to)| crossing(from, to)).collect();
        segments.extend(points.chunks_exact(2).map(|pair| [pair[0], pair[1]]));
    }
    join(segments)
}

fn join(mut segments: Vec<[Point; 2]>) -> Vec<Vec<Point>> {
    let mut lines = Vec::new();
    while let Some(first) = segments.pop() {
        let mut line = first.to_vec();
        for _ in 0..2 {
            while let Some(at) = segments.iter().position(|segment| segment.contains(&line[line.len() - 1])) {
                let [from, to] = segments.swap_remove(at);
                line.push(if from == line[line.len() - 1] { to } else { from });
            }
            line.reverse();
        }
        lines.push(line);
    }
    lines
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_contour_of_a_plane_is_one_straight_line() {
        let grid = [0.0, 1.0, 2.0, 3.0];
        let lines = super::contour(&grid, &grid, 2.5, |i, j| Some(grid[i] + grid[j]));
        assert_eq!(lines.len(), 1);
        assert_eq!(lines[0].len(), 6);
        assert!(lines[0].iter().all(|[x, y]| x + y == 2.5));
    }
}
