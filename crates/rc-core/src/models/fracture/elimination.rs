//! The small dense systems of a Newton step.

use faer::linalg::solvers::Solve;
use faer::{MatMut, MatRef};

/// Solves in place for `right`. `matrix` is square, row by row, and is spoilt. `None` if it is singular.
pub(super) fn solve(matrix: &mut [f64], right: &mut [f64]) -> Option<()> {
    let size = right.len();
    let factors = MatRef::from_row_major_slice(matrix, size, size).partial_piv_lu();
    factors.solve_in_place(MatMut::from_column_major_slice_mut(right, size, 1));
    right.iter().all(|value| value.is_finite()).then_some(())
}
