//! The small dense systems of a Newton step.
//!
//! One peak takes dozens, most with under 25 unknowns, so they are solved in place with no set-up or allocation.

/// Solves in place for `right`, by Gaussian elimination with partial pivoting. `None` if the matrix is singular.
///
/// `matrix` is square, row by row, and is spoilt.
pub(super) fn solve(matrix: &mut [f64], right: &mut [f64]) -> Option<()> {
    let size = right.len();
    for column in 0..size {
        let magnitude = |row: usize| matrix[row * size + column].abs();
        let largest = (column..size).reduce(|best, row| if magnitude(row) > magnitude(best) { row } else { best })?;
        let (above, below) = matrix.split_at_mut((column + 1) * size);
        let pivot = &mut above[column * size + column..];
        if largest > column {
            pivot.swap_with_slice(&mut below[(largest - column - 1) * size..][column..size]);
            right.swap(column, largest);
        }
        let (&mut known, later) = right[column..].split_first_mut()?;
        let inverse = 1.0 / pivot[0];
        for (row, value) in below.chunks_exact_mut(size).zip(later) {
            let factor = row[column] * inverse;
            row[column + 1..].iter_mut().zip(&pivot[1..]).for_each(|(entry, above)| *entry -= factor * above);
            *value -= factor * known;
        }
    }
    for (at, row) in matrix.chunks_exact(size).enumerate().rev() {
        right[at] = (right[at] - dot(&row[at + 1..], &right[at + 1..])) / row[at];
    }
    right.iter().all(|value| value.is_finite()).then_some(())
}

/// Over the shorter of the two.
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
