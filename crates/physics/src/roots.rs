//! Root finding that either converges or says that it did not.

/// The `x` between `low` and `high` where `f` changes sign, to within `tolerance`; 0 asks for the last digit.
///
/// `None` if the ends have the same sign or `f` gives NaN. Bisection is slower than Brent's method, but
/// copes with the steps that empirical correlations have between their ranges.
pub fn bisect(mut f: impl FnMut(f64) -> f64, mut low: f64, mut high: f64, tolerance: f64) -> Option<f64> {
    let (at_low, at_high) = (f(low), f(high));
    if at_low == 0.0 || at_high == 0.0 {
        return Some(if at_low == 0.0 { low } else { high });
    }
    if at_low.is_nan() || at_high.is_nan() || (at_low < 0.0) == (at_high < 0.0) || !(high - low).is_finite() {
        return None;
    }
    loop {
        let middle = low + (high - low) / 2.0;
        if (high - low).abs() <= tolerance || middle == low || middle == high {
            return Some(middle);
        }
        match f(middle) {
            0.0 => return Some(middle),
            value if value.is_nan() => return None,
            value if (value < 0.0) == (at_low < 0.0) => low = middle,
            _ => high = middle,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_root_in_either_direction() {
        assert!((bisect(|x| x * x - 2.0, 0.0, 9.0, 0.0).unwrap() - 2f64.sqrt()).abs() < 1e-15);
        assert!((bisect(|x| 2.0 - x * x, 9.0, 0.0, 1e-6).unwrap() - 2f64.sqrt()).abs() < 1e-6);
    }

    #[test]
    fn gives_no_number_without_a_root() {
        assert_eq!(bisect(|x| x * x + 1.0, -1.0, 1.0, 1e-9), None);
        assert_eq!(bisect(|x| if x.abs() < 1.0 { f64::NAN } else { x }, -2.0, 2.0, 1e-9), None);
    }
}
