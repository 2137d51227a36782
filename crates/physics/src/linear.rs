//! Small systems of linear equations.

/// A pivot below this share of its row's largest entry is only what rounding has left of a zero.
const LEAST_PIVOT: f64 = 1e-13;

/// Solves `matrix · x = right` by elimination with row pivoting. `None` if the matrix is singular.
pub fn solve(mut matrix: Vec<Vec<f64>>, mut right: Vec<f64>) -> Option<Vec<f64>> {
    let size = right.len();
    let largest = |row: &Vec<f64>| row.iter().fold(0.0, |largest, value| value.abs().max(largest));
    let mut scales: Vec<f64> = matrix.iter().map(largest).collect();
    for column in 0..size {
        let weight = |row: usize| if scales[row] > 0.0 { matrix[row][column].abs() / scales[row] } else { 0.0 };
        let pivot =
            (column..size).max_by(|&a, &b| weight(a).total_cmp(&weight(b))).filter(|&row| weight(row) > LEAST_PIVOT)?;
        matrix.swap(column, pivot);
        right.swap(column, pivot);
        scales.swap(column, pivot);
        let (done, below) = matrix.split_at_mut(column + 1);
        let pivot_row = &done[column];
        // Heat balances are mostly zeros; skipping them keeps a large one near quadratic.
        for (offset, row) in below.iter_mut().enumerate().filter(|(_, row)| row[column] != 0.0) {
            let factor = row[column] / pivot_row[column];
            for (value, above) in row[column..].iter_mut().zip(&pivot_row[column..]) {
                *value -= factor * above;
            }
            right[column + 1 + offset] -= factor * right[column];
        }
    }
    for row in (0..size).rev() {
        let known: f64 = (row + 1..size).map(|column| matrix[row][column] * right[column]).sum();
        right[row] = (right[row] - known) / matrix[row][row];
    }
    right.iter().all(|value| value.is_finite()).then_some(right)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn solves_a_system_that_needs_a_row_swap() {
        assert_eq!(solve(vec![vec![0.0, 2.0], vec![4.0, 1.0]], vec![6.0, 11.0]), Some(vec![2.0, 3.0]));
    }

    #[test]
    fn refuses_a_singular_system() {
        assert_eq!(solve(vec![vec![0.3, -0.3], vec![-0.3, 0.3]], vec![0.0, 0.0]), None);
    }
}
