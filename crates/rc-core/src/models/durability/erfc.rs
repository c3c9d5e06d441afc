//! The complementary error function and its inverse, for arguments from 0 up.

use std::f64::consts::FRAC_2_SQRT_PI;

pub(super) fn erfc(z: f64) -> f64 {
    let slope = FRAC_2_SQRT_PI * (-z * z).exp();
    if z > 2.5 {
        // Laplace's continued fraction.
        return slope / 2.0 / (1..=30).rev().fold(z, |below, n| z + f64::from(n) / 2.0 / below);
    }
    // A series for erf whose terms are all positive.
    let (mut term, mut sum, mut odd) = (z, z, 1.0);
    while term > 1e-16 * sum {
        odd += 2.0;
        term *= 2.0 * z * z / odd;
        sum += term;
    }
    1.0 - slope * sum
}

/// The z at which erfc is `share`, from 0 to 1.
pub(super) fn inverse_erfc(share: f64) -> f64 {
    // Newton's method on ln erfc, which is concave: from this start, beyond the root, it cannot overshoot.
    let mut z = (-share.ln()).sqrt();
    for _ in 0..20 {
        let value = erfc(z);
        let change = (value / share).ln() * value / (FRAC_2_SQRT_PI * (-z * z).exp());
        z += change;
        if change.abs() < 1e-7 * z {
            break;
        }
    }
    z
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn both_ways_agree_with_the_c_library() {
        let table = [
            (0.01, 0.988_716_584_444_150_3),
            (0.5, 0.479_500_122_186_953_5),
            (1.0, 0.157_299_207_050_285_13),
            (2.49, 4.292_878_677_339_129e-4),
            (2.51, 3.857_054_817_242_799e-4),
            (6.0, 2.151_973_671_249_891_3e-17),
        ];
        for (z, share) in table {
            assert_close(erfc(z), share, 1e-10);
            assert_close(inverse_erfc(share), z, 1e-10);
        }
        assert_eq!([erfc(0.0), erfc(f64::INFINITY)], [1.0, 0.0]);
    }
}
