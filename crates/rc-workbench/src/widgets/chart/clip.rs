//! Cutting a line to what is near the view. Dashes are laid along all of a line, so zoomed in they would be millions.

type Point = [f64; 2];

/// The pieces of `line` that lie within the `[low, high]` of each axis.
pub fn pieces(line: &[Point], window: [[f64; 2]; 2]) -> Vec<Vec<Point>> {
    let [[left, right], [bottom, top]] = window;
    if line.len() > 1 && line.iter().all(|&[x, y]| left <= x && x <= right && bottom <= y && y <= top) {
        return vec![line.to_vec()];
    }
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    for [from, to] in line.windows(2).filter_map(|pair| segment(pair[0], pair[1], window)) {
        match pieces.last_mut().filter(|piece| piece.last() == Some(&from)) {
            Some(piece) => piece.push(to),
            None => pieces.push(vec![from, to]),
        }
    }
    pieces
}

/// Liang and Barsky's method.
fn segment(from: Point, to: Point, window: [[f64; 2]; 2]) -> Option<[Point; 2]> {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (axis, [low, high]) in window.into_iter().enumerate() {
        let run = to[axis] - from[axis];
        if run != 0.0 {
            let [a, b] = [low, high].map(|edge| (edge - from[axis]) / run);
            (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
        } else if !(low..=high).contains(&from[axis]) {
            return None;
        }
    }
    let at = |share: f64| {
        let point = if share < 1.0 { [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis])) } else { to };
        [0, 1].map(|axis| point[axis].max(window[axis][0]).min(window[axis][1]))
    };
    (enter <= leave).then(|| [at(enter), at(leave)])
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_line_that_leaves_and_returns_is_two_pieces() {
        let line = [[-2.0, 1.0], [1.0, 1.0], [1.0, 5.0], [2.0, 5.0], [2.0, 1.0]];
        let expected = [vec![[-0.5, 1.0], [1.0, 1.0], [1.0, 3.0]], vec![[2.0, 3.0], [2.0, 1.0]]];
        assert_eq!(super::pieces(&line, [[-0.5, 3.0], [0.0, 3.0]]), expected);
    }
}
